<?xml version="1.0" encoding="UTF-8"?>
<!-- Overlaps, gaps, sizes and names. -->
<MDR release="A" database="placement">
  <TITLE_PAGE><doc_title>Made-up format</doc_title><doc_num>1</doc_num><cage_no>11982</cage_no><cdrl_number>A014</cdrl_number><revision>A</revision></TITLE_PAGE>
  <RCR_PAGE><revision>A</revision><document_date>2026-01-01</document_date><revision_description/><release_type>Full</release_type><part_1_release_version/></RCR_PAGE>
  <COMMON></COMMON>
  <INSTRUMENT name="Probe"><TELEMETRY><COMMON/>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="0x64"/>
      <VARIANT>
        <COMPONENT name="header" type="UInt" nbits="48"/>
        <COMPONENT name="word" type="UInt" nbits="16"/>
        <COMPONENT name="flag0" type="UInt" nbits="1"><ATTRIBUTE name="start_bit" value="48"/></COMPONENT> <!-- warning[overlap] and 2 more overlap "word" -->
        <COMPONENT name="flag1" type="UInt" nbits="1"/>
        <COMPONENT name="flag2" type="UInt" nbits="1"/>
        <COMPONENT name="flag3" type="UInt" nbits="1"/>
        <COMPONENT name="late" type="UInt" nbits="16"><ATTRIBUTE name="start_bit" value="72"/></COMPONENT> <!-- warning[gap] bits 64-71 -->
        <COMPONENT name="early" type="UInt" nbits="16"><ATTRIBUTE name="start_bit" value="84"/></COMPONENT> <!-- error[overlap] "early" (bits 84-99) overlaps "late" (bits 72-87 -->
        <COMPONENT name="early" type="UInt" nbits="4"/> <!-- warning[duplicate-name] "early_2" -->
        <COMPONENT name="spare" type="Undef" nbits="4"/>
        <COMPONENT name="spare" type="Undef" nbits="4"/>
      </VARIANT>
    </TELEMETRY_ITEM>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="0x65"/><ATTRIBUTE name="nbits" value="112"/> <!-- error[size-mismatch] has 104, 8 too few -->
      <VARIANT>
        <COMPONENT name="header" type="UInt" nbits="48"/>
        <AGGREGATE name="block"><ATTRIBUTE name="block_bits" value="8"/> <!-- error[size-mismatch] its parts need 16 -->
          <PARAMETERS><P><COMPONENT name="a" type="UInt" nbits="16"/></P></PARAMETERS>
        </AGGREGATE>
        <AGGREGATE name="row" upperbound="2"><PARAMETERS>
          <P><COMPONENT name="b" type="UInt" nbits="8"/></P>
          <P><COMPONENT name="c" type="UInt" nbits="8"><ATTRIBUTE name="start_bit" value="16"/></COMPONENT></P> <!-- warning[gap] bits 8-15 -->
        </PARAMETERS></AGGREGATE>
      </VARIANT>
    </TELEMETRY_ITEM>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="0x66"/><ATTRIBUTE name="start_bit" value="112"/>
      <VARIANT>
        <COMPONENT name="point" type="UInt" nbits="8"><ATTRIBUTE name="start_bit" value="0"/></COMPONENT> <!-- warning[outside-parent] before "sample" -->
      </VARIANT>
    </TELEMETRY_ITEM>
    <TELEMETRY_ITEM name="sound"><ATTRIBUTE name="apid" value="0x67"/><ATTRIBUTE name="waive" value="gap"/>
      <VARIANT>
        <COMPONENT name="header" type="UInt" nbits="48"/>
        <AGGREGATE name="union" choice="true"><PARAMETERS><P><COMPONENT name="whole" type="UInt" nbits="16"/></P><P><COMPONENT name="half" type="UInt" nbits="8"/></P></PARAMETERS></AGGREGATE>
        <VARIANT><DEPENDENCY name="half" op="eq" value="1"/><COMPONENT name="one" type="UInt" nbits="8"><ATTRIBUTE name="start_bit" value="64"/></COMPONENT></VARIANT>
        <VARIANT><COMPONENT name="other" type="UInt" nbits="8"><ATTRIBUTE name="start_bit" value="64"/></COMPONENT></VARIANT>
        <COMPONENT name="alias" type="UInt" nbits="4"><ATTRIBUTE name="start_bit" value="64"/><ATTRIBUTE name="waive" value="overlap"/></COMPONENT>
        <COMPONENT name="far" type="UInt" nbits="8"><ATTRIBUTE name="start_bit" value="800"/></COMPONENT>
      </VARIANT>
    </TELEMETRY_ITEM>
  </TELEMETRY></INSTRUMENT>
</MDR>
