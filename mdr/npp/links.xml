<?xml version="1.0" encoding="UTF-8"?>
<MDR release="J" database="mdrkit/mdr/npp">
  <TITLE_PAGE>
    <doc_title>NPP mission data formats: link profiles</doc_title>
    <doc_num>GSFC 429-05-02-42</doc_num>
    <cage_no>11982</cage_no>
    <cdrl_number>A014</cdrl_number>
    <revision>J</revision>
  </TITLE_PAGE>
  <RCR_PAGE>
    <revision>J</revision>
    <document_date>2026-12-21</document_date>
    <revision_description>From CDFCB-X Volume VII section 2, and from frames of the spacecraft that flew.</revision_description>
    <release_type>Full</release_type>
    <part_1_release_version>A</part_1_release_version>
  </RCR_PAGE>
  <COMMON/>
  <INSTRUMENT name="Downlink">
    <DESCRIPTION>The frames that carry packets to the ground. This file stands on its own, so a copy of it can be edited and given to --link.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <AGGREGATE name="frame_header">
          <ATTRIBUTE name="source" value="CDFCB-X Volume VII Table 2.3.1-1"/>
          <PARAMETERS>
            <P><COMPONENT name="version" type="UInt" nbits="2" value="1" description="1 for an AOS frame"/></P>
            <P><COMPONENT name="spacecraft_id" type="UInt" nbits="8"/></P>
            <P><COMPONENT name="virtual_channel" type="UInt" nbits="6"/></P>
            <P><COMPONENT name="frame_count" type="UInt" nbits="24" description="Counts the frames of this virtual channel, and wraps to 0"/></P>
            <P><COMPONENT name="replay_flag" type="UInt" nbits="1" value="0"/></P>
            <P><COMPONENT name="signalling_spare" type="Undef" nbits="7" value="0"/></P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="mpdu_header">
          <ATTRIBUTE name="source" value="CDFCB-X Volume VII Table 2.2.1-1"/>
          <ATTRIBUTE name="note" value="The table gives the pointer as the offset minus 1. In Suomi NPP frames it is the plain offset, 0 for the zone's first octet."/>
          <PARAMETERS>
            <P><COMPONENT name="mpdu_spare" type="Undef" nbits="5" value="0"/></P>
            <P><COMPONENT name="first_header_pointer" type="UInt" nbits="11" description="Where the first packet header in the zone starts; 0x7FF if none does, 0x7FE in a zone of fill"/></P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="npoess_frame" description="The low-rate, high-rate and stored mission data links of NPOESS C1 and C2">
        <ATTRIBUTE name="link" value="npoess"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII sections 2.2 to 2.6"/>
        <ATTRIBUTE name="spacecraft_ids" value="0x7B, 0x7C"/>
        <ATTRIBUTE name="sync_marker" value="0x1ACFFC1D"/>
        <ATTRIBUTE name="randomizer" value="0x1A9"/>
        <ATTRIBUTE name="reed_solomon" value="interleave=4"/>
        <ATTRIBUTE name="convolutional_code" value="0b1111001, 0b1011011"/>
        <ATTRIBUTE name="nrz_m" value="true"/>
        <ATTRIBUTE name="fill_channel" value="63"/>
        <ATTRIBUTE name="marker_apid" value="0x20"/>
        <VARIANT name="frame">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <COMPONENT name="frame_count_extension" type="UInt" nbits="8" description="The high bits of the frame count"/>
          <COMPONENT name="encryption_key" type="UInt" nbits="16" value="0" description="Serial number of the AES key; 0 if the packet zone is not encrypted"/>
          <COMPONENT name="insert_spare" type="Undef" nbits="8" value="0"/>
          <REF_COMPONENT name="mpdu_header" ref="mpdu_header"/>
          <COMPONENT name="packet_zone" type="Undef" nbits="8 * 880"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="snpp_frame" description="Suomi NPP, which has no insert zone">
        <ATTRIBUTE name="link" value="snpp"/>
        <ATTRIBUTE name="source" value="MDFCB section 3.1.4; real frames"/>
        <ATTRIBUTE name="note" value="The convolutional code and NRZ-M are taken from CDFCB-X Volume VII section 2.4.2, and not checked on real symbols."/>
        <ATTRIBUTE name="spacecraft_ids" value="157"/>
        <ATTRIBUTE name="sync_marker" value="0x1ACFFC1D"/>
        <ATTRIBUTE name="randomizer" value="0x1A9"/>
        <ATTRIBUTE name="reed_solomon" value="interleave=4"/>
        <ATTRIBUTE name="convolutional_code" value="0b1111001, 0b1011011"/>
        <ATTRIBUTE name="nrz_m" value="true"/>
        <ATTRIBUTE name="fill_channel" value="63"/>
        <VARIANT name="frame">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <REF_COMPONENT name="mpdu_header" ref="mpdu_header"/>
          <COMPONENT name="packet_zone" type="Undef" nbits="8 * 884"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="noaa20_frame" description="NOAA-20, framed as Suomi NPP is">
        <ATTRIBUTE name="link" value="noaa20"/>
        <ATTRIBUTE name="source" value="The settings of public decoders"/>
        <ATTRIBUTE name="note" value="Not checked on real frames."/>
        <ATTRIBUTE name="spacecraft_ids" value="159"/>
        <ATTRIBUTE name="sync_marker" value="0x1ACFFC1D"/>
        <ATTRIBUTE name="randomizer" value="0x1A9"/>
        <ATTRIBUTE name="reed_solomon" value="interleave=4"/>
        <ATTRIBUTE name="convolutional_code" value="0b1111001, 0b1011011"/>
        <ATTRIBUTE name="nrz_m" value="true"/>
        <ATTRIBUTE name="fill_channel" value="63"/>
        <VARIANT name="frame">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <REF_COMPONENT name="mpdu_header" ref="mpdu_header"/>
          <COMPONENT name="packet_zone" type="Undef" nbits="8 * 884"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="noaa21_frame" description="NOAA-21">
        <ATTRIBUTE name="link" value="noaa21"/>
        <ATTRIBUTE name="source" value="One real frame; the settings of public decoders"/>
        <ATTRIBUTE name="note" value="The frame confirms the id, the interleave and the insert zone. The size of the trailer is not checked, and the contents of both are unknown."/>
        <ATTRIBUTE name="note" value="The convolutional code and NRZ-M are taken from CDFCB-X Volume VII section 2.4.2, and not checked on real symbols."/>
        <ATTRIBUTE name="spacecraft_ids" value="177"/>
        <ATTRIBUTE name="sync_marker" value="0x1ACFFC1D"/>
        <ATTRIBUTE name="randomizer" value="0x1A9"/>
        <ATTRIBUTE name="reed_solomon" value="interleave=5"/>
        <ATTRIBUTE name="convolutional_code" value="0b1111001, 0b1011011"/>
        <ATTRIBUTE name="nrz_m" value="true"/>
        <ATTRIBUTE name="fill_channel" value="63"/>
        <VARIANT name="frame">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <COMPONENT name="insert_zone" type="Undef" nbits="8 * 9"/>
          <REF_COMPONENT name="mpdu_header" ref="mpdu_header"/>
          <COMPONENT name="packet_zone" type="Undef" nbits="8 * 1094"/>
          <COMPONENT name="trailer" type="Undef" nbits="8 * 4"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
