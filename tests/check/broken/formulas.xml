<?xml version="1.0" encoding="UTF-8"?>
<!-- Formulas that are malformed, incomplete or at odds with their coefficients. -->
<MDR release="A" database="formulas">
  <TITLE_PAGE><doc_title>Made-up format</doc_title><doc_num>1</doc_num><cage_no>11982</cage_no><cdrl_number>A014</cdrl_number><revision>A</revision></TITLE_PAGE>
  <RCR_PAGE><revision>A</revision><document_date>2026-01-01</document_date><revision_description/><release_type>Full</release_type><part_1_release_version/></RCR_PAGE>
  <COMMON></COMMON>
  <INSTRUMENT name="Probe"><TELEMETRY><COMMON/>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="0x64"/>
      <VARIANT>
        <COMPONENT name="a" type="UInt" nbits="8"><CONVERSION><VARIANT name="v">
          <math><apply><devide/><ci>x</ci><cn>2</cn></apply></math> <!-- error[bad-mathml] did you mean "divide" -->
        </VARIANT></CONVERSION></COMPONENT>
        <COMPONENT name="b" type="UInt" nbits="8"><CONVERSION><VARIANT name="v">
          <math><apply><divide/><ci>x</ci></apply></math> <!-- error[bad-mathml] takes 2 -->
        </VARIANT></CONVERSION></COMPONENT>
        <COMPONENT name="c" type="UInt" nbits="8"><CONVERSION><VARIANT name="v">
          <math><cn>1,5</cn></math> <!-- error[bad-number] "1,5" -->
        </VARIANT></CONVERSION></COMPONENT>
        <COMPONENT name="d" type="UInt" nbits="8"><CONVERSION><VARIANT name="v">
          <math><ci>gain</ci></math> <!-- error[unknown-name] "gain" -->
        </VARIANT></CONVERSION></COMPONENT>
        <COMPONENT name="e" type="UInt" nbits="8"><CONVERSION><VARIANT name="v">
          <math><mrow><mi>x</mi></mrow></math> <!-- error[bad-mathml] presentation -->
        </VARIANT></CONVERSION></COMPONENT>
        <COMPONENT name="f" type="UInt" nbits="8"><CONVERSION><VARIANT name="v">
          <math>2 * x</math> <!-- error[bad-mathml] outside a <cn> -->
        </VARIANT></CONVERSION></COMPONENT>
        <COMPONENT name="g" type="UInt" nbits="8"><CONVERSION><VARIANT name="v"><ATTRIBUTE name="coefficients" value="3, 2"/> <!-- error[coefficient-mismatch] highest power first -->
          <math><apply><plus/><apply><times/><cn>2</cn><ci>x</ci></apply><cn>3</cn></apply></math>
        </VARIANT></CONVERSION></COMPONENT>
        <COMPONENT name="h" type="UInt" nbits="8"><CONVERSION><VARIANT name="v"><ATTRIBUTE name="coefficients" value="2.000001, 3"/> <!-- error[coefficient-mismatch] give 5.000001 -->
          <math><apply><plus/><apply><times/><cn>2</cn><ci>x</ci></apply><cn>3</cn></apply></math>
        </VARIANT></CONVERSION></COMPONENT>
        <COMPONENT name="i" type="UInt" nbits="8"><CONVERSION><VARIANT name="v"><ATTRIBUTE name="coefficients" value="2, 3"/>
          <math><apply><plus/><apply><times/><cn>2</cn><ci>x</ci></apply><cn>3</cn></apply></math>
        </VARIANT></CONVERSION></COMPONENT>
        <COMPONENT name="j" type="UInt" nbits="8"><CONVERSION><VARIANT name="v"> <!-- warning[piecewise-hole] x = 100 -->
          <math><piecewise><piece><cn>0</cn><apply><lt/><ci>x</ci><cn>100</cn></apply></piece><piece><ci>x</ci><apply><gt/><ci>x</ci><cn>100</cn></apply></piece></piecewise></math>
        </VARIANT></CONVERSION></COMPONENT>
        <COMPONENT name="k" type="UInt" nbits="8"><CONVERSION><VARIANT name="v">
          <math><piecewise><piece><cn>0</cn><apply><lt/><ci>x</ci><cn>100</cn></apply></piece><piece><ci>x</ci><apply><geq/><ci>x</ci><cn>100</cn></apply></piece></piecewise></math>
        </VARIANT></CONVERSION></COMPONENT>
        <COMPONENT name="l" type="UInt" nbits="8"><CONVERSION><VARIANT name="v"><ATTRIBUTE name="eu_type" value="implicit"/>
          <math><ci>x</ci></math> <!-- error[bad-conversion] unknown y -->
        </VARIANT></CONVERSION></COMPONENT>
        <COMPONENT name="m" type="UInt" nbits="8"><CONVERSION/></COMPONENT> <!-- error[bad-conversion] one <math>, or coefficients -->
        <COMPONENT name="n" type="UInt" nbits="8"><CONVERSION><ATTRIBUTE name="eu_type" value="spline"/><ATTRIBUTE name="coefficients" value="1, 0"/></CONVERSION></COMPONENT> <!-- error[bad-value] polynomial or implicit -->
        <COMPONENT name="o" type="UInt" nbits="8"><CONVERSION>
          <VARIANT name="low"><DEPENDENCY name="o" op="lt" value="10"/><ATTRIBUTE name="coefficients" value="1, 0"/></VARIANT> <!-- warning[piecewise-hole] x = 10 -->
          <VARIANT name="high"><DEPENDENCY name="o" op="ge" value="20"/><ATTRIBUTE name="coefficients" value="2, 0"/></VARIANT>
          <VARIANT name="top"><DEPENDENCY name="o" op="ge" value="30"/><ATTRIBUTE name="coefficients" value="3, 0"/></VARIANT> <!-- error[unreachable-variant] "top" -->
        </CONVERSION></COMPONENT>
        <COMPONENT name="p" type="FixedPt" nbits="8" resolution="0.5"><CONVERSION><ATTRIBUTE name="coefficients" value="1, 0"/></CONVERSION></COMPONENT> <!-- warning[unused-resolution] before resolution -->
      </VARIANT>
    </TELEMETRY_ITEM>
  </TELEMETRY></INSTRUMENT>
</MDR>
