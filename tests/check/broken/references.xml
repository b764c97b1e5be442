<?xml version="1.0" encoding="UTF-8"?>
<!-- References that dangle, loop or could mean two things. -->
<MDR release="A" database="references">
  <TITLE_PAGE><doc_title>Made-up format</doc_title><doc_num>1</doc_num><cage_no>11982</cage_no><cdrl_number>A014</cdrl_number><revision>A</revision></TITLE_PAGE>
  <RCR_PAGE><revision>A</revision><document_date>2026-01-01</document_date><revision_description/><release_type>Full</release_type><part_1_release_version/></RCR_PAGE>
  <COMMON>
    <COMPONENT name="byte" type="UInt" nbits="8"/>
    <COMPONENT name="byte" type="UInt" nbits="4"/> <!-- error[duplicate-name] already defined -->
    <CONSTANT name="WIDTH" value="8"/>
    <CONSTANT name="A" value="B + 1"/> <!-- error[circular-ref] A -> B -> A -->
    <CONSTANT name="B" value="A + 1"/>
    <CONVERSION name="prt_2wire"><ATTRIBUTE name="coefficients" value="1, 0"/></CONVERSION>
    <AGGREGATE name="ping"><PARAMETERS><P><REF_COMPONENT name="p" ref="pong"/></P></PARAMETERS></AGGREGATE>
    <AGGREGATE name="pong"><PARAMETERS><P><REF_COMPONENT name="p" ref="ping"/></P></PARAMETERS></AGGREGATE> <!-- error[circular-ref] ping -> pong -> ping -->
    <AGGREGATE name="unused"><PARAMETERS><P><REF_COMPONENT name="p" ref="gone"/></P></PARAMETERS></AGGREGATE> <!-- error[unknown-ref] "gone" -->
  </COMMON>
  <INSTRUMENT name="Probe"><TELEMETRY><COMMON/>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="0x64"/>
      <VARIANT>
        <REF_COMPONENT name="a" ref="bite"/> <!-- error[unknown-ref] did you mean "byte" -->
        <REF_COMPONENT name="b" ref="ping"/>
        <REF_VARIANT name="c" ref="byte"/> <!-- error[unknown-ref] that is a component -->
        <COMPONENT name="d" type="UInt" nbits="8"><REF_CONVERSION name="prt_2wir"/></COMPONENT> <!-- error[unknown-ref] above d; did you mean "prt_2wire" -->
        <COMPONENT name="e" type="UInt" nbits="WIDHT"/> <!-- error[unknown-name] did you mean "WIDTH" -->
        <COMPONENT name="f" type="UInt" nbits="8" pointsto="rows"/> <!-- error[unknown-name] no aggregate -->
        <COMPONENT name="g" type="UInt" nbits="8"><ATTRIBUTE name="compute" value="latest(0x70, a)"/></COMPONENT> <!-- error[unknown-apid] 0x70 -->
        <COMPONENT name="h" type="UInt" nbits="8"><ATTRIBUTE name="compute" value="latest(0x65, frist)"/></COMPONENT> <!-- error[unknown-name] did you mean "first" -->
        <COMPONENT name="WIDTH" type="UInt" nbits="8"/>
        <COMPONENT name="i" type="UInt" nbits="8"><ATTRIBUTE name="compute" value="WIDTH"/></COMPONENT> <!-- error[ambiguous-name] a constant or a field -->
        <COMPONENT name="j" type="UInt" nbits="8"><ATTRIBUTE name="let" value="p = q + 1"/>
          <ATTRIBUTE name="let" value="q = p + 1"/> <!-- error[circular-ref] p -> q -> p -->
          <ATTRIBUTE name="compute" value="p"/>
        </COMPONENT>
      </VARIANT>
    </TELEMETRY_ITEM>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="0x65"/>
      <VARIANT>
        <COMPONENT name="first" type="UInt" nbits="8"><ATTRIBUTE name="compute" value="second"/></COMPONENT> <!-- error[circular-ref] depends on itself -->
        <COMPONENT name="second" type="UInt" nbits="8"><ATTRIBUTE name="compute" value="first"/></COMPONENT>
      </VARIANT>
    </TELEMETRY_ITEM>
    <TELEMETRY_ITEM name="sample"><ATTRIBUTE name="apid" value="0x66"/>
      <VARIANT>
        <COMPONENT name="a" type="UInt" nbits="8"><ATTRIBUTE name="count" value="n"/></COMPONENT> <!-- error[forward-ref] no fixed position -->
        <COMPONENT name="n" type="UInt" nbits="8"/>
        <COMPONENT name="b" type="UInt" nbits="8"><ATTRIBUTE name="count" value="a"/></COMPONENT> <!-- error[repeated-field] write a[i] -->
      </VARIANT>
    </TELEMETRY_ITEM>
  </TELEMETRY></INSTRUMENT>
</MDR>
