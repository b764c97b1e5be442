<?xml version="1.0" encoding="UTF-8"?>
<!-- Attributes that are misspelt, misplaced or at odds. -->
<MDR release="A" database="attributes">
  <TITLE_PAGE><doc_title>Made-up format</doc_title><doc_num>1</doc_num><cage_no>11982</cage_no><cdrl_number>A014</cdrl_number><revision>A</revision></TITLE_PAGE>
  <RCR_PAGE><revision>A</revision><document_date>2026-01-01</document_date><revision_description/><release_type>Full</release_type><part_1_release_version/></RCR_PAGE>
  <COMMON></COMMON>
  <INSTRUMENT name="Probe"><TELEMETRY><COMMON/>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="0x64"/>
      <VARIANT>
        <COMPONENT name="a" type="UInt" nbits="8"><ATTRIBUTE name="start_bti" value="8"/></COMPONENT> <!-- warning[unknown-attribute] did you mean "start_bit" -->
        <COMPONENT name="b" type="UInt" nbits="8"><ATTRIBUTE name="vendor_colour" value="red"/></COMPONENT>
        <COMPONENT name="c" type="UInt" nbits="8"><ATTRIBUTE name="coefficients" value="2, 0"/></COMPONENT> <!-- error[misplaced-attribute] belongs on CONVERSION -->
        <COMPONENT name="d" type="UInt" nbits="8"><ATTRIBUTE name="order" value="little"/></COMPONENT> <!-- error[bad-value] did you mean "little-endian" -->
        <COMPONENT name="e" type="UInt" nbits="8"><ATTRIBUTE name="count" value="2"/><ATTRIBUTE name="count" value="3"/></COMPONENT> <!-- error[duplicate-attribute] contradicts -->
        <COMPONENT name="f" type="UInt" nbits="8"><ATTRIBUTE name="rice_bits" value="64"/></COMPONENT> <!-- error[conflict] needs rice -->
        <COMPONENT name="g" type="UInt" nbits="8" resolution="0.5"/> <!-- error[conflict] only a FixedPt -->
        <COMPONENT name="h" type="UInt" nbits="8"><ATTRIBUTE name="checksum" value="crc polly=7 poly=7"/></COMPONENT> <!-- error[bad-value] did you mean "poly" -->
        <COMPONENT name="i" type="UInt" nbits="8"><ATTRIBUTE name="nbits" value="16"/></COMPONENT> <!-- error[conflict] contradicts -->
        <COMPONENT name="j" type="UInt" nbits="8"><ATTRIBUTE name="compute" value="a +* 2"/></COMPONENT> <!-- error[bad-expression] found "*" at character 4 -->
        <COMPONENT name="k" type="UInt" nbits="8"><ATTRIBUTE name="compute" value="floor(a)"/></COMPONENT> <!-- error[bad-expression] did you mean "Math.floor" -->
        <COMPONENT name="l" type="UInt" nbits="8"><parse-basis>16</parse-basis></COMPONENT> <!-- error[conflict] parse-basis -->
        <COMPONENT name="m" type="UInt" nbits="8"><ATTRIBUTE name="time_epoch" value="yesterday"/></COMPONENT> <!-- error[bad-value] not a time -->
        <VARIANT><DEPENDENCY name="a" op="equals" value="1"/></VARIANT> <!-- error[bad-value] is not eq, ne -->
      </VARIANT>
    </TELEMETRY_ITEM>
  </TELEMETRY></INSTRUMENT>
</MDR>
