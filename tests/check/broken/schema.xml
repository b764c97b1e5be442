<?xml version="1.0" encoding="UTF-8"?>
<!-- Elements and attributes that the schema does not allow. -->
<MDR release="A" database="schema">
  <TITLE_PAGE><doc_title>Made-up format</doc_title><doc_num>1</doc_num><cage_no>11982</cage_no><cdrl_number>A014</cdrl_number><revision>A</revision></TITLE_PAGE>
  <RCR_PAGE><revision>A</revision><document_date>2026-01-01</document_date><revision_description/><release_type>Full</release_type><part_1_release_version/></RCR_PAGE>
  <COMMON>
    <COMPONENT name="byte" type="UInt" nbits="8"/>
  </COMMON>
  <INSTRUMENT name="Probe"><TELEMETRY><COMMON/>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="0x64"/>
      <VARIANT>
        <COMPONENT name="a" type="Uint" nbits="8"/> <!-- error[schema] did you mean "UInt" -->
        <COMPONENT name="b" type="UInt"/> <!-- error[schema] needs the attribute "nbits" -->
        <COMPONENT name="c" type="UInt" nbits="8" unit="V"/> <!-- error[schema] did you mean "units" -->
        <COMPONENT name="d" type="UInt" nbits="8" start_bit="80"/> <!-- error[schema] write <ATTRIBUTE name="start_bit" -->
        <COMPONENT name="e" type="UInt" nbits="8"><CONVERSON/></COMPONENT> <!-- error[schema] did you mean "CONVERSION" -->
        <COMPONENT name="f" type="UInt" nbits="8"><ENUMERATIONS/></COMPONENT> <!-- error[schema] lacks -->
        <AGGREGATE name="g">
          <PARAMETERS>
            <P><COMPONENT name="h" type="UInt" nbits="8"/><COMPONENT name="i" type="UInt" nbits="8"/></P> <!-- error[schema] a <P> of its own -->
            <P>oops<COMPONENT name="j" type="UInt" nbits="8"/></P> <!-- error[schema] "oops" -->
          </PARAMETERS>
        </AGGREGATE>
        <REF_COMPONENT name="k" ref="byte"><ATTRIBUTE name="note" value="late"/></REF_COMPONENT> <!-- warning[schema-departure] wrap the clone -->
        <COMPONENT name="l" type="UInt" nbits="8"><CONVERSION><VARIANT name="v">
          <DEPENDENCY name="a" value="1"/> <!-- error[schema] needs the attribute "op" -->
          <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>x</ci></math> <!-- warning[schema-departure] namespace -->
        </VARIANT></CONVERSION></COMPONENT>
      </VARIANT>
    </TELEMETRY_ITEM>
  </TELEMETRY></INSTRUMENT>
</MDR>
