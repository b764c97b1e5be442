<?xml version="1.0" encoding="UTF-8"?>
<MDR release="A" database="mdrkit/mdr/npoess">
  <TITLE_PAGE>
    <doc_title>NPOESS downlink data formats: low-rate VIIRS and CrIS</doc_title>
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
  <INSTRUMENT name="VIIRS">
    <TELEMETRY>
      <COMMON>
        <COMPONENT name="scan_content" type="UInt" nbits="1" description="Whether this scan of the image holds data, or the pattern sent while the mode changes between day and night">
          <ENUMERATIONS>
            <ENUM name="default pattern" value="0"/>
            <ENUM name="data" value="1"/>
          </ENUMERATIONS>
        </COMPONENT>
      </COMMON>

      <TELEMETRY_ITEM name="VIIRS low rate" description="One band of an image of 1, 2 or 4 scans, as tiles that the spacecraft compressed with JPEG 2000">
        <ATTRIBUTE name="apid" value="0x5E4-0x5F9"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 4.1.5 and Table 4.1.5.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="note" value="Figures 4.1.5.1-3 and 4.1.5.1-4, which lay out the packets, are missing from the text at hand. The metadata of the first packet and the tiles of the later ones stay bytes."/>
        <ATTRIBUTE name="note" value="The scan flags are &quot;bits 1 to 4&quot; of the spare octet of the secondary header; bit 1 is taken to be the most significant. They have meaning only around a change of mode."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="primary_header" ref="primary_header"/>
          <REF_COMPONENT name="packet_time" ref="packet_time"/>
          <REF_COMPONENT name="packets_to_follow" ref="packets_to_follow"/>
          <REF_COMPONENT name="scan_1_content" ref="scan_content"/>
          <REF_COMPONENT name="scan_2_content" ref="scan_content"/>
          <REF_COMPONENT name="scan_3_content" ref="scan_content"/>
          <REF_COMPONENT name="scan_4_content" ref="scan_content"/>
          <COMPONENT name="spare_1" type="Undef" nbits="4" value="0"/>
          <COMPONENT name="band" type="UInt" nbits="8" description="The band, by APID">
            <ATTRIBUTE name="compute" value="$apid - 0x5E4"/>
            <ENUMERATIONS>
              <ENUM name="M4" value="0"/>
              <ENUM name="M5" value="1"/>
              <ENUM name="M3" value="2"/>
              <ENUM name="M2" value="3"/>
              <ENUM name="M1" value="4"/>
              <ENUM name="M6" value="5"/>
              <ENUM name="M7" value="6"/>
              <ENUM name="M9" value="7"/>
              <ENUM name="M10" value="8"/>
              <ENUM name="M8" value="9"/>
              <ENUM name="M11" value="10"/>
              <ENUM name="M13" value="11"/>
              <ENUM name="M12" value="12"/>
              <ENUM name="I4" value="13"/>
              <ENUM name="M16" value="14"/>
              <ENUM name="M15" value="15"/>
              <ENUM name="M14" value="16"/>
              <ENUM name="I5" value="17"/>
              <ENUM name="I1" value="18"/>
              <ENUM name="I2" value="19"/>
              <ENUM name="I3" value="20"/>
              <ENUM name="DNB" value="21"/>
            </ENUMERATIONS>
          </COMPONENT>
          <REF_COMPONENT name="payload" ref="payload"/>
          <AGGREGATE name="tile_group" upperbound="50">
            <ATTRIBUTE name="description" value="The later packets, each with one group of tiles"/>
            <ATTRIBUTE name="per_packet" value="true"/>
            <PARAMETERS>
              <P><REF_COMPONENT name="segment_primary_header" ref="viirs_segment_primary_header"/></P>
              <P><REF_COMPONENT name="segment_payload" ref="payload"/></P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>

  <INSTRUMENT name="CrIS">
    <TELEMETRY>
      <COMMON>
        <!-- The long-wave and mid-wave bit trim tables of Table 4.2.3.1-2, and the I words that they fill -->
        <CONSTANT name="npoess_trim_lw" value="[[30, 10], [137, 12], [298, 10], [352, 11], [406, 12], [459, 18], [514, 12], [567, 11], [728, 10], [836, 12], [866, 10]]"/>
        <CONSTANT name="npoess_trim_mw" value="[[199, 11], [330, 17], [530, 11]]"/>
        <CONSTANT name="npoess_trim" value="[[npoess_trim_lw], [npoess_trim_mw]]"/>
        <CONSTANT name="npoess_words" value="[615, 414]"/>
      </COMMON>

      <TELEMETRY_ITEM name="CrIS low rate" description="One long-wave or mid-wave interferogram of an Earth scene, for the low-rate link">
        <ATTRIBUTE name="apid" value="0x511-0x522"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Sections 4.3.2.1 and 4.3.5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="The format is that of the science packets, which only the MDFCB lays out. Volume VII has trim tables of its own; a packet whose word count is not theirs is tried against the MDFCB's."/>
        <ATTRIBUTE name="note" value="The long-wave zones add up to 9839 bits, not the 9837 printed; either fills 615 words."/>
        <ATTRIBUTE name="note" value="The tables give packets of 2494 and 1690 octets. The book also prints 244 for the first, and 1686 and 1688 for the second."/>
        <ATTRIBUTE name="let" value="fov_number = ($apid - 0x511) % 9 + 1"/>
        <ATTRIBUTE name="let" value="band_number = Math.floor(($apid - 0x511) / 9)"/>
        <ATTRIBUTE name="let" value="view_number = 0"/>
        <ATTRIBUTE name="let" value="own_table = i_words == npoess_words[band_number]"/>
        <ATTRIBUTE name="let" value="default_trim = own_table ? npoess_trim[band_number] : cris_default_trim[band_number]"/>
        <ATTRIBUTE name="let" value="truncated_words = own_table ? i_words : cris_truncated_words[band_number]"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="cris_interferogram" ref="cris_interferogram"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
