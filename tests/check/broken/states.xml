<?xml version="1.0" encoding="UTF-8"?>
<!-- States that overlap or do not fit. -->
<MDR release="A" database="states">
  <TITLE_PAGE><doc_title>Made-up format</doc_title><doc_num>1</doc_num><cage_no>11982</cage_no><cdrl_number>A014</cdrl_number><revision>A</revision></TITLE_PAGE>
  <RCR_PAGE><revision>A</revision><document_date>2026-01-01</document_date><revision_description/><release_type>Full</release_type><part_1_release_version/></RCR_PAGE>
  <COMMON></COMMON>
  <INSTRUMENT name="Probe"><TELEMETRY><COMMON/>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="0x64"/>
      <VARIANT>
        <COMPONENT name="a" type="UInt" nbits="3"><ENUMERATIONS>
          <ENUM name="low" start="0" end="3"/>
          <ENUM name="three" value="3"/> <!-- error[state-overlap] overlaps "low" -->
          <ENUM name="eight" value="8"/> <!-- error[state-range] (0 to 7) -->
          <ENUM name="open" start="4"/> <!-- error[bad-state] a start and an end -->
          <ENUM name="backwards" start="6" end="5"/> <!-- error[bad-state] after its end -->
          <ENUM name="word" value="five"/> <!-- error[bad-number] "five" -->
        </ENUMERATIONS></COMPONENT>
        <COMPONENT name="b" type="SInt" nbits="5"><ENUMERATIONS><ENUM name="negative" start="-16" end="-1"/></ENUMERATIONS></COMPONENT>
      </VARIANT>
    </TELEMETRY_ITEM>
  </TELEMETRY></INSTRUMENT>
</MDR>
