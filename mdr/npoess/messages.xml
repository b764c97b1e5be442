<?xml version="1.0" encoding="UTF-8"?>
<MDR release="A" database="mdrkit/mdr/npoess">
  <TITLE_PAGE>
    <doc_title>NPOESS downlink data formats: messages and key transports</doc_title>
    <doc_num>D34862-07-01</doc_num>
    <cage_no>11982</cage_no>
    <cdrl_number>A014</cdrl_number>
    <revision>A</revision>
  </TITLE_PAGE>
  <RCR_PAGE>
    <revision>A</revision>
    <document_date>2026-12-21</document_date>
    <revision_description>Transcribed from the NPOESS Common Data Format Control Book - External (CDFCB-X), Volume VII Part 1, Revision A.</revision_description>
    <release_type>Full</release_type>
    <part_1_release_version>A</part_1_release_version>
  </RCR_PAGE>
  <ATTRIBUTE name="extends" value="npp"/>
  <COMMON/>
  <INSTRUMENT name="MSD">
    <DESCRIPTION>Mission support data: messages and keys that the ground uploads and the spacecraft broadcasts to field terminals. A time stamp says when the ground made the packet.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <COMPONENT name="signature_key_serial" type="UInt" nbits="16" description="Serial number of the digital signature key"/>
        <COMPONENT name="agreement_key_serial" type="UInt" nbits="16" description="Serial number of the key agreement key"/>
        <COMPONENT name="key_type" type="UInt" nbits="16" description="Kind of key that is carried"/>
        <COMPONENT name="signature" type="Bits" nbits="1024" description="Digital signature of the transport"/>

        <COMPONENT name="all_users" type="UInt" nbits="16" value="0xFFFF" description="0xFFFF, as the key is for every user">
          <ATTRIBUTE name="expect" value="0xFFFF"/>
          <ATTRIBUTE name="on_failure" value="report"/>
        </COMPONENT>
      </COMMON>

      <TELEMETRY_ITEM name="Direct mode data message" description="A mission notice, such as of an outage or a maneuver">
        <ATTRIBUTE name="apid" value="0x5C0"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 5.4"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="note" value="The XML, which Volume VI describes, is given as text."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <COMPONENT name="message" type="Char" nbits="$remaining" description="The notice, as XML of up to 2000 characters; up to 14 octets of fill may follow"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Digital signature key transport" description="A new public key for checking signatures, signed with the old key">
        <ATTRIBUTE name="apid" value="0x7ED"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 5.6"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="1712"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="signature_key_serial" ref="signature_key_serial"/>
          <COMPONENT name="updated_key_serial" type="UInt" nbits="16" description="Serial number of the new key"/>
          <REF_COMPONENT name="key_type" ref="key_type"/>
          <REF_COMPONENT name="user_id" ref="all_users"/>
          <COMPONENT name="updated_key" type="Bits" nbits="512" description="The new digital signature key"/>
          <REF_COMPONENT name="signature" ref="signature"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="AES2 key transports" description="The key to the encrypted broadcast, wrapped for each of up to 500 users">
        <ATTRIBUTE name="apid" value="0x7EE"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 5.5 and Figure 5.5-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="join"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="group_or_standalone_header"/>
          <AGGREGATE name="transport" upperbound="500">
            <ATTRIBUTE name="repeat_while" value="$remaining >= 1632 &amp;&amp; (peek(48) || peek(48, 48))"/>
            <ATTRIBUTE name="note" value="The packet does not count its transports. They are taken to end where less than one is left, or where all six numbers of one would be zero."/>
            <PARAMETERS>
              <P><REF_COMPONENT name="agreement_key_serial" ref="agreement_key_serial"/></P>
              <P><REF_COMPONENT name="signature_key_serial" ref="signature_key_serial"/></P>
              <P><REF_COMPONENT name="key_type" ref="key_type"/></P>
              <P><COMPONENT name="aes_key_serial" type="UInt" nbits="16" description="Serial number of the AES key"/></P>
              <P><COMPONENT name="user_key_serial" type="UInt" nbits="16" description="Serial number of the user's public key"/></P>
              <P><COMPONENT name="user_id" type="UInt" nbits="16" description="The user for whom the key is wrapped"/></P>
              <P><COMPONENT name="nonce" type="Bits" nbits="256" description="Random number"/></P>
              <P><COMPONENT name="encrypted_key" type="Bits" nbits="256" description="The AES key, encrypted"/></P>
              <P><REF_COMPONENT name="signature" ref="signature"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <COMPONENT name="fill" type="Undef" nbits="$remaining" description="Zeros that bring the size, headers included, to a multiple of 880 octets"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Key agreement key transport" description="The public key from which a field terminal derives the secret that unwraps its AES key">
        <ATTRIBUTE name="apid" value="0x7EF"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 5.7"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="1712"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="signature_key_serial" ref="signature_key_serial"/>
          <REF_COMPONENT name="agreement_key_serial" ref="agreement_key_serial"/>
          <REF_COMPONENT name="key_type" ref="key_type"/>
          <REF_COMPONENT name="user_id" ref="all_users"/>
          <COMPONENT name="agreement_key" type="Bits" nbits="512" description="The key agreement public key"/>
          <REF_COMPONENT name="signature" ref="signature"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
