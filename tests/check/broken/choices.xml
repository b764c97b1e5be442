<?xml version="1.0" encoding="UTF-8"?>
<!-- Variants that cannot be chosen. -->
<MDR release="A" database="choices">
  <TITLE_PAGE><doc_title>Made-up format</doc_title><doc_num>1</doc_num><cage_no>11982</cage_no><cdrl_number>A014</cdrl_number><revision>A</revision></TITLE_PAGE>
  <RCR_PAGE><revision>A</revision><document_date>2026-01-01</document_date><revision_description/><release_type>Full</release_type><part_1_release_version/></RCR_PAGE>
  <COMMON>
    <ATTRIBUTE name="setting" value="side: the side in use"/>
    <CONSTANT name="side" value="1"/>
  </COMMON>
  <INSTRUMENT name="Probe"><TELEMETRY><COMMON/>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="0x64"/>
      <VARIANT>
        <COMPONENT name="mode" type="UInt" nbits="2"><ENUMERATIONS><ENUM name="idle" value="0"/></ENUMERATIONS></COMPONENT>
        <COMPONENT name="level" type="UInt" nbits="6"/>
        <VARIANT name="wide"><DEPENDENCY name="mode" op="eq" value="4"/></VARIANT> <!-- error[never-holds] runs from 0 to 3 -->
        <VARIANT name="both"><DEPENDENCY name="level" op="lt" value="5"/><DEPENDENCY name="level" op="gt" value="4"/></VARIANT> <!-- error[never-holds] level < 5 && level > 4 -->
        <VARIANT name="masked"><ATTRIBUTE name="when" value="(level &amp; 8) == 4"/></VARIANT> <!-- error[never-holds] (level & 8) == 4 -->
        <VARIANT name="low"><DEPENDENCY name="mode" op="lt" value="2"/>
          <VARIANT name="inner"><DEPENDENCY name="mode" op="eq" value="3"/></VARIANT> <!-- error[never-holds] conditions around it -->
        </VARIANT>
        <VARIANT name="one"><DEPENDENCY name="mode" op="eq" value="1"/></VARIANT> <!-- error[unreachable-variant] "one" -->
        <VARIANT name="high"><DEPENDENCY name="mode" op="ge" value="2"/></VARIANT>
        <VARIANT name="rest"/> <!-- warning[unreachable-variant] "rest" -->
        <COMPONENT name="a" type="UInt" nbits="8"/>
        <VARIANT name="always"/>
        <VARIANT name="after"><DEPENDENCY name="a" op="eq" value="1"/></VARIANT> <!-- error[unreachable-variant] must come last -->
        <COMPONENT name="b" type="UInt" nbits="8"/>
        <VARIANT name="typo"><DEPENDENCY name="mode" op="eq" value="idel"/></VARIANT> <!-- error[bad-number] did you mean "idle" -->
        <COMPONENT name="c" type="UInt" nbits="8"/>
        <VARIANT name="side 1"><DEPENDENCY name="side" op="eq" value="1"/></VARIANT>
        <VARIANT name="side 2"><DEPENDENCY name="side" op="eq" value="2"/></VARIANT>
      </VARIANT>
    </TELEMETRY_ITEM>
  </TELEMETRY></INSTRUMENT>
</MDR>
