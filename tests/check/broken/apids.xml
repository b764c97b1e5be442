<?xml version="1.0" encoding="UTF-8"?>
<!-- Items that do not say clearly which packet they lay out. -->
<MDR release="A" database="apids">
  <TITLE_PAGE><doc_title>Made-up format</doc_title><doc_num>1</doc_num><cage_no>11982</cage_no><cdrl_number>A014</cdrl_number><revision>A</revision></TITLE_PAGE>
  <RCR_PAGE><revision>A</revision><document_date>2026-01-01</document_date><revision_description/><release_type>Full</release_type><part_1_release_version/></RCR_PAGE>
  <COMMON></COMMON>
  <INSTRUMENT name="Probe"><TELEMETRY><COMMON/>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="0x64"/>
      <VARIANT>
        <COMPONENT name="a" type="UInt" nbits="8"/>
      </VARIANT>
    </TELEMETRY_ITEM>
    <TELEMETRY_ITEM name="again"><ATTRIBUTE name="apid" value="0x64"/> <!-- error[duplicate-apid] already laid out by "sample" -->
      <VARIANT>
        <COMPONENT name="b" type="UInt" nbits="8"/>
      </VARIANT>
    </TELEMETRY_ITEM>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="210"/> <!-- warning[ambiguous-apid] 0x210 (528), not as decimal 210 -->
      <VARIANT>
        <COMPONENT name="a" type="UInt" nbits="8"/>
      </VARIANT>
    </TELEMETRY_ITEM>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="211"/><ATTRIBUTE name="apid_radix" value="10"/>
      <VARIANT>
        <COMPONENT name="a" type="UInt" nbits="8"/>
      </VARIANT>
    </TELEMETRY_ITEM>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="0x800"/> <!-- error[bad-apid] end at 0x7ff -->
      <VARIANT>
        <COMPONENT name="a" type="UInt" nbits="8"/>
      </VARIANT>
    </TELEMETRY_ITEM>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="0x20-0x10"/> <!-- error[bad-apid] backwards -->
      <VARIANT>
        <COMPONENT name="a" type="UInt" nbits="8"/>
      </VARIANT>
    </TELEMETRY_ITEM>
    <TELEMETRY_ITEM name="lost"><VARIANT/></TELEMETRY_ITEM> <!-- error[missing-apid] "lost" -->
  </TELEMETRY></INSTRUMENT>
</MDR>
