<?xml version="1.0" encoding="UTF-8"?>
<!-- Bad numbers and impossible widths. -->
<MDR release="A" database="numbers">
  <TITLE_PAGE><doc_title>Made-up format</doc_title><doc_num>1</doc_num><cage_no>11982</cage_no><cdrl_number>A014</cdrl_number><revision>A</revision></TITLE_PAGE>
  <RCR_PAGE><revision>A</revision><document_date>2026-01-01</document_date><revision_description/><release_type>Full</release_type><part_1_release_version/></RCR_PAGE>
  <COMMON>
    <CONSTANT name="HALF" value="1/2" type="UInt"/> <!-- error[bad-value] 0.5 is no UInt -->
  </COMMON>
  <INSTRUMENT name="Probe"><TELEMETRY><COMMON/>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="0x64"/>
      <VARIANT>
        <COMPONENT name="a" type="UInt" nbits="65"/> <!-- error[bad-width] at most 64 -->
        <COMPONENT name="b" type="UInt" nbits="0"/> <!-- error[bad-width] from 1 -->
        <COMPONENT name="c" type="Float" nbits="24"/> <!-- error[bad-width] 32 or 64 -->
        <COMPONENT name="d" type="Char" nbits="12"/> <!-- error[bad-width] whole bytes -->
        <COMPONENT name="e" type="UInt" nbits="7.5"/> <!-- error[bad-width] whole number -->
        <COMPONENT name="f" type="UInt" nbits="8" min="1,5"/> <!-- error[bad-number] min="1,5" -->
        <COMPONENT name="g" type="UInt" nbits="8"><ATTRIBUTE name="start_bit" value="-8"/></COMPONENT> <!-- error[bad-number] less than 0 -->
        <COMPONENT name="h" type="UInt" nbits="8"><CONVERSION><ATTRIBUTE name="coefficients" value="1.O, 2"/></CONVERSION></COMPONENT> <!-- error[bad-number] "1.O" -->
        <COMPONENT name="i" type="UInt" nbits="8"><ATTRIBUTE name="count" value="1e11"/></COMPONENT> <!-- error[limit] more than the limit -->
        <AGGREGATE name="j" pointer="f" divisor="0"><PARAMETERS/></AGGREGATE> <!-- error[bad-number] divisor -->
        <COMPONENT name="k" type="UInt" nbits="4" value="16"/> <!-- error[value-range] (0 to 15) -->
        <COMPONENT name="l" type="UInt" nbits="8"><ATTRIBUTE name="expect" value="0x100"/></COMPONENT> <!-- error[value-range] expected 256 -->
        <COMPONENT name="m" type="UInt" nbits="8" min="10" max="5"/> <!-- error[crossed-limits] min 10 above max 5 -->
        <COMPONENT name="n" type="UInt" nbits="8" max="50"><ATTRIBUTE name="warning_max" value="60"/></COMPONENT> <!-- error[crossed-limits] warning_max 60 -->
        <COMPONENT name="o" type="UInt" nbits="8" min="5" max="5"/>
      </VARIANT>
    </TELEMETRY_ITEM>
  </TELEMETRY></INSTRUMENT>
</MDR>
