<?xml version="1.0" encoding="UTF-8"?>
<MDR release="J" database="mdrkit/mdr/npp">
  <TITLE_PAGE>
    <doc_title>NPP mission data formats: VIIRS Earth view</doc_title>
    <doc_num>GSFC 429-05-02-42</doc_num>
    <cage_no>11982</cage_no>
    <cdrl_number>A014</cdrl_number>
    <revision>J</revision>
  </TITLE_PAGE>
  <RCR_PAGE>
    <revision>J</revision>
    <document_date>2026-12-21</document_date>
    <revision_description>Transcribed from the NPP Mission Data Format Control Book (MDFCB), Revision J.</revision_description>
    <release_type>Full</release_type>
    <part_1_release_version>A</part_1_release_version>
  </RCR_PAGE>
  <COMMON/>
  <INSTRUMENT name="VIIRS">
    <TELEMETRY>
      <COMMON>
        <!-- Samples in each of the six zones of a scan line: Tables 4.4-6, 4.4-7 and 4.4-18 -->
        <CONSTANT name="single_gain_zones" value="[640, 368, 592, 592, 368, 640]"/>
        <CONSTANT name="dual_gain_zones" value="[640, 736, 1776, 1776, 736, 640]"/>
        <CONSTANT name="imaging_zones" value="[1280, 736, 1184, 1184, 736, 1280]"/>
        <CONSTANT name="day_night_zones" value="[784, 488, 760, 760, 488, 784]"/>

        <!-- Table 4.4-8 gives some bands no predictor, but an upload can change that table. Such a band is
             masked if it comes as differences after all. -->
        <CONSTANT name="no_predictor" value="NaN"/>

        <AGGREGATE name="first_packet">
          <ATTRIBUTE name="description" value="Describes the scan and the band. Its time stamp is the start of the scan"/>
          <ATTRIBUTE name="source" value="MDFCB Figures 4.4-15 and 4.4-32, Tables 4.4-11 and 4.4-19"/>
          <ATTRIBUTE name="note" value="Volume VII gives this packet 90 octets; the MDFCB and flight data have 180."/>
          <ATTRIBUTE name="nbits" value="1440"/>
          <PARAMETERS>
            <P><REF_COMPONENT name="group_header" ref="group_header"/></P>
            <P><REF_COMPONENT name="format_header" ref="viirs_format_header"/></P>
            <P><REF_COMPONENT name="ham_side" ref="viirs_ham_side"/></P>
            <P><REF_COMPONENT name="scan_sync" ref="viirs_scan_sync"/></P>
            <P><REF_COMPONENT name="self_test_pattern" ref="viirs_self_test_pattern"/></P>
            <P><COMPONENT name="spare_2" type="Undef" nbits="10"/></P>
            <P><REF_COMPONENT name="scan_identity" ref="viirs_scan_identity"/></P>
            <P><REF_COMPONENT name="band_control" ref="viirs_band_control"/></P>
            <P><COMPONENT name="partial_start" type="UInt" nbits="16" description="First sample taken; it has meaning only in diagnostic mode"/></P>
            <P><COMPONENT name="number_of_samples" type="UInt" nbits="16" description="Samples in a diagnostic scan line; in operational mode it is not the width of the line"/></P>
            <P>
              <COMPONENT name="sample_delay" type="UInt" nbits="16" description="The band's delay, from uploaded table 7">
                <ATTRIBUTE name="note" value="Table 4.4-19 counts this word as reserved; Figures 4.4-15 and 4.4-32 and flight data have it."/>
              </COMPONENT>
            </P>
            <P><COMPONENT name="spare_3" type="Undef" nbits="944"/></P>
            <P>
              <COMPONENT name="metadata_checksum" type="UInt" nbits="16" value="0" description="Zero, as it is not used">
                <ATTRIBUTE name="note" value="Not checked: the book does not say what size of word it would sum."/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="detector_header">
          <ATTRIBUTE name="source" value="MDFCB Figures 4.4-16 and 4.4-33, Tables 4.4-12 and 4.4-20"/>
          <ATTRIBUTE name="nbits" value="752"/>
          <PARAMETERS>
            <P><REF_COMPONENT name="segment_header" ref="viirs_segment_header"/></P>
            <P><REF_COMPONENT name="segment_status" ref="viirs_segment_status"/></P>
            <P><COMPONENT name="detector_number" type="UInt" nbits="8" description="The detector, from 0"/></P>
            <P><REF_COMPONENT name="segment_sync" ref="viirs_segment_sync"/></P>
          </PARAMETERS>
        </AGGREGATE>

        <!-- The 15-bit word of each kind of band: Table 4.4-5 -->
        <COMPONENT name="single_gain" type="UInt" nbits="8" description="The band has one gain">
          <ATTRIBUTE name="compute" value="counts &amp; 0"/>
          <ENUMERATIONS>
            <ENUM name="single" value="0"/>
          </ENUMERATIONS>
        </COMPONENT>

        <COMPONENT name="high_or_low_gain" type="UInt" nbits="8" description="Gain of each sample">
          <ATTRIBUTE name="compute" value="(counts >> 12) &amp; 1"/>
          <ATTRIBUTE name="plot" value="image_scale"/>
          <ATTRIBUTE name="note" value="A constant from uploaded table 7 was subtracted from low-gain samples. The books do not give it, so it is not put back."/>
          <ENUMERATIONS>
            <ENUM name="high" value="0"/>
            <ENUM name="low" value="1"/>
          </ENUMERATIONS>
        </COMPONENT>

        <COMPONENT name="gain_stage" type="UInt" nbits="8" description="Gain stage of each sample">
          <ATTRIBUTE name="compute" value="Math.max(counts >> 13, 1)"/>
          <ATTRIBUTE name="plot" value="image_scale"/>
          <ENUMERATIONS>
            <ENUM name="high" value="1"/>
            <ENUM name="medium" value="2"/>
            <ENUM name="low" value="3"/>
          </ENUMERATIONS>
        </COMPONENT>

        <CONVERSION name="day_night_counts">
          <ATTRIBUTE name="description" value="Stage 1 has a 0 and 14 bits of counts; stages 2 and 3 have 10 and 11, and 13 bits"/>
          <ATTRIBUTE name="let" value="without_stage = x &lt; 0x4000 ? x : x &amp; 0x1FFF"/>
          <VARIANT name="strip">
            <math><ci>without_stage</ci></math>
          </VARIANT>
        </CONVERSION>

        <!-- Operational scans. An item binds detectors, zone_samples and predictor_apid.

             A predictor must be of the same scan. That is judged by the detector packets' own time
             stamps, which outlive a lost first packet: a band follows its predictor within
             milliseconds, and the next scan after 1.7864 s. Where those stamps are left zero, the start
             of the scan stands in. -->
        <AGGREGATE name="scan">
          <ATTRIBUTE name="description" value="One scan of a band whose predictor, if any, has the same resolution"/>
          <ATTRIBUTE name="source" value="MDFCB Tables 4.4-9 and 4.4-10"/>
          <PARAMETERS>
            <P><REF_COMPONENT name="first_packet" ref="first_packet"/></P>
            <P>
              <AGGREGATE name="detector">
                <ATTRIBUTE name="per_packet" value="true"/>
                <ATTRIBUTE name="count" value="detectors"/>
                <ATTRIBUTE name="slot" value="detector_number"/>
                <PARAMETERS>
                  <P><REF_COMPONENT name="detector_header" ref="detector_header"/></P>
                  <P>
                    <AGGREGATE name="zone" upperbound="6">
                      <PARAMETERS>
                        <P><REF_COMPONENT name="block_head" ref="viirs_block_head"/></P>
                        <P>
                          <COMPONENT name="counts" type="UInt" nbits="15" units="count" description="Earth view without its gain bits. Counts are uncalibrated, and compare only within one gain">
                            <ATTRIBUTE name="count" value="zone_samples[$index]"/>
                            <ATTRIBUTE name="join_axis" value="true"/>
                            <ATTRIBUTE name="axis" value="sample"/>
                            <ATTRIBUTE name="rice" value="block=8 interval=128"/>
                            <ATTRIBUTE name="rice_bits" value="8 * (checksum_offset - 4)"/>
                            <ATTRIBUTE name="missing" value="checksum_offset == 8 &amp;&amp; (peek(32) == 0x800 || peek(32) == 0)"/>
                            <ATTRIBUTE name="note" value="A zone deleted as bow-tie overlap holds one word: 0x00000800 in flight and in Volume VII, though the MDFCB says zero."/>
                            <ATTRIBUTE name="predictor" value="predictor_apid"/>
                            <ATTRIBUTE name="predictor_when" value="known(spectral_dpcm) ? spectral_dpcm : predictor_apid > 0"/>
                            <ATTRIBUTE name="predictor_bias" value="16383"/>
                            <ATTRIBUTE name="predictor_key" value="segment_day ? segment_time : packet_time"/>
                            <ATTRIBUTE name="predictor_tolerance" value="800000"/>
                            <ATTRIBUTE name="value_mask" value="0x0FFF"/>
                            <ATTRIBUTE name="plot" value="image_flipped"/>
                          </COMPONENT>
                        </P>
                        <P><REF_COMPONENT name="zone_checksum" ref="viirs_block_checksum"/></P>
                        <P><REF_COMPONENT name="zone_sync" ref="viirs_block_sync"/></P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                  <P><REF_COMPONENT name="segment_end" ref="viirs_segment_end"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="scan_from_moderate">
          <ATTRIBUTE name="description" value="One scan of an imaging band in which a moderate-resolution sample predicts 2 by 2 samples"/>
          <ATTRIBUTE name="source" value="MDFCB Tables 4.4-9 and 4.4-10, Figure 4.4-10"/>
          <PARAMETERS>
            <P><REF_COMPONENT name="first_packet" ref="first_packet"/></P>
            <P>
              <AGGREGATE name="detector">
                <ATTRIBUTE name="per_packet" value="true"/>
                <ATTRIBUTE name="count" value="detectors"/>
                <ATTRIBUTE name="slot" value="detector_number"/>
                <PARAMETERS>
                  <P><REF_COMPONENT name="detector_header" ref="detector_header"/></P>
                  <P>
                    <AGGREGATE name="zone" upperbound="6">
                      <PARAMETERS>
                        <P><REF_COMPONENT name="block_head" ref="viirs_block_head"/></P>
                        <P>
                          <COMPONENT name="counts" type="UInt" nbits="15" units="count" description="Earth view without its gain bits. Counts are uncalibrated, and compare only within one gain">
                            <ATTRIBUTE name="count" value="zone_samples[$index]"/>
                            <ATTRIBUTE name="join_axis" value="true"/>
                            <ATTRIBUTE name="axis" value="sample"/>
                            <ATTRIBUTE name="rice" value="block=8 interval=128"/>
                            <ATTRIBUTE name="rice_bits" value="8 * (checksum_offset - 4)"/>
                            <ATTRIBUTE name="missing" value="checksum_offset == 8 &amp;&amp; (peek(32) == 0x800 || peek(32) == 0)"/>
                            <ATTRIBUTE name="note" value="A zone deleted as bow-tie overlap holds one word: 0x00000800 in flight and in Volume VII, though the MDFCB says zero."/>
                            <ATTRIBUTE name="predictor" value="predictor_apid"/>
                            <ATTRIBUTE name="predictor_when" value="known(spectral_dpcm) ? spectral_dpcm : predictor_apid > 0"/>
                            <ATTRIBUTE name="predictor_bias" value="16383"/>
                            <ATTRIBUTE name="predictor_key" value="segment_day ? segment_time : packet_time"/>
                            <ATTRIBUTE name="predictor_tolerance" value="800000"/>
                            <ATTRIBUTE name="predictor_step" value="2, 2"/>
                            <ATTRIBUTE name="value_mask" value="0x0FFF"/>
                            <ATTRIBUTE name="plot" value="image_flipped"/>
                          </COMPONENT>
                        </P>
                        <P><REF_COMPONENT name="zone_checksum" ref="viirs_block_checksum"/></P>
                        <P><REF_COMPONENT name="zone_sync" ref="viirs_block_sync"/></P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                  <P><REF_COMPONENT name="segment_end" ref="viirs_segment_end"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="day_night_scan">
          <ATTRIBUTE name="description" value="One scan of the day-night band, which has no bow-tie deletion"/>
          <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1.6"/>
          <PARAMETERS>
            <P><REF_COMPONENT name="first_packet" ref="first_packet"/></P>
            <P>
              <AGGREGATE name="detector">
                <ATTRIBUTE name="per_packet" value="true"/>
                <ATTRIBUTE name="count" value="detectors"/>
                <ATTRIBUTE name="slot" value="detector_number"/>
                <PARAMETERS>
                  <P><REF_COMPONENT name="detector_header" ref="detector_header"/></P>
                  <P>
                    <AGGREGATE name="zone" upperbound="6">
                      <PARAMETERS>
                        <P><REF_COMPONENT name="block_head" ref="viirs_block_head"/></P>
                        <P>
                          <COMPONENT name="counts" type="UInt" nbits="15" units="count" description="Earth view without its gain bits. Counts are uncalibrated, and compare only within one gain">
                            <ATTRIBUTE name="count" value="zone_samples[$index]"/>
                            <ATTRIBUTE name="join_axis" value="true"/>
                            <ATTRIBUTE name="axis" value="sample"/>
                            <ATTRIBUTE name="rice" value="block=8 interval=128"/>
                            <ATTRIBUTE name="rice_bits" value="8 * (checksum_offset - 4)"/>
                            <ATTRIBUTE name="predictor" value="predictor_apid"/>
                            <ATTRIBUTE name="predictor_when" value="known(spectral_dpcm) ? spectral_dpcm : predictor_apid > 0"/>
                            <ATTRIBUTE name="predictor_bias" value="16383"/>
                            <ATTRIBUTE name="predictor_key" value="segment_day ? segment_time : packet_time"/>
                            <ATTRIBUTE name="predictor_tolerance" value="800000"/>
                            <ATTRIBUTE name="plot" value="image_flipped"/>
                            <REF_CONVERSION name="day_night_counts"/>
                          </COMPONENT>
                        </P>
                        <P><REF_COMPONENT name="zone_checksum" ref="viirs_block_checksum"/></P>
                        <P><REF_COMPONENT name="zone_sync" ref="viirs_block_sync"/></P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                  <P><REF_COMPONENT name="segment_end" ref="viirs_segment_end"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <!-- Diagnostic scans: one zone, neither compressed nor predicted. An item binds detectors. -->
        <AGGREGATE name="packed_head">
          <PARAMETERS>
            <P><COMPONENT name="fill_word" type="Bits" nbits="16" value="0x0400" description="Flags padding at the end of the data; decoding does not need it"/></P>
            <P>
              <COMPONENT name="checksum_offset" type="UInt" nbits="16" units="byte" description="Length of the data, plus 4">
                <ATTRIBUTE name="expect" value="stated_offset"/>
                <ATTRIBUTE name="check_when" value="known(number_of_samples)"/>
                <ATTRIBUTE name="on_failure" value="report"/>
                <ATTRIBUTE name="failure_message" value="The length of the data does not fit number_of_samples in the first packet."/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="diagnostic_scan">
          <ATTRIBUTE name="description" value="One diagnostic scan of a moderate-resolution or imaging band"/>
          <ATTRIBUTE name="let" value="stated_offset = 4 + 4 * Math.ceil(15 * number_of_samples / 32)"/>
          <PARAMETERS>
            <P><REF_COMPONENT name="first_packet" ref="first_packet"/></P>
            <P>
              <AGGREGATE name="detector">
                <ATTRIBUTE name="per_packet" value="true"/>
                <ATTRIBUTE name="count" value="detectors"/>
                <ATTRIBUTE name="slot" value="detector_number"/>
                <PARAMETERS>
                  <P><REF_COMPONENT name="detector_header" ref="detector_header"/></P>
                  <P><REF_COMPONENT name="packed_head" ref="packed_head"/></P>
                  <P>
                    <AGGREGATE name="packed">
                      <ATTRIBUTE name="block_bits" value="8 * (checksum_offset - 4)"/>
                      <PARAMETERS>
                        <P>
                          <COMPONENT name="counts" type="UInt" nbits="15" units="count" description="Earth view without its gain bits. Counts are uncalibrated, and compare only within one gain">
                            <ATTRIBUTE name="count" value="(known(number_of_samples) ? checksum_offset == stated_offset : 0) ? number_of_samples : Math.floor(8 * (checksum_offset - 8) / 15) + 1"/>
                            <ATTRIBUTE name="axis" value="sample"/>
                            <ATTRIBUTE name="plot" value="image_flipped"/>
                            <ATTRIBUTE name="note" value="Where the first packet is lost, or its number of samples does not fit the data, all that cannot be padding are taken."/>
                            <ATTRIBUTE name="value_mask" value="0x0FFF"/>
                          </COMPONENT>
                        </P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                  <P><REF_COMPONENT name="zone_checksum" ref="viirs_packed_checksum"/></P>
                  <P><REF_COMPONENT name="zone_sync" ref="viirs_block_sync"/></P>
                  <P><REF_COMPONENT name="segment_end" ref="viirs_segment_end"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="diagnostic_day_night_scan">
          <ATTRIBUTE name="description" value="One diagnostic scan of the day-night band"/>
          <ATTRIBUTE name="let" value="stated_offset = 4 + 4 * Math.ceil(15 * number_of_samples / 32)"/>
          <PARAMETERS>
            <P><REF_COMPONENT name="first_packet" ref="first_packet"/></P>
            <P>
              <AGGREGATE name="detector">
                <ATTRIBUTE name="per_packet" value="true"/>
                <ATTRIBUTE name="count" value="detectors"/>
                <ATTRIBUTE name="slot" value="detector_number"/>
                <PARAMETERS>
                  <P><REF_COMPONENT name="detector_header" ref="detector_header"/></P>
                  <P><REF_COMPONENT name="packed_head" ref="packed_head"/></P>
                  <P>
                    <AGGREGATE name="packed">
                      <ATTRIBUTE name="block_bits" value="8 * (checksum_offset - 4)"/>
                      <PARAMETERS>
                        <P>
                          <COMPONENT name="counts" type="UInt" nbits="15" units="count" description="Earth view without its gain bits. Counts are uncalibrated, and compare only within one gain">
                            <ATTRIBUTE name="count" value="(known(number_of_samples) ? checksum_offset == stated_offset : 0) ? number_of_samples : Math.floor(8 * (checksum_offset - 8) / 15) + 1"/>
                            <ATTRIBUTE name="axis" value="sample"/>
                            <ATTRIBUTE name="plot" value="image_flipped"/>
                            <ATTRIBUTE name="note" value="Where the first packet is lost, or its number of samples does not fit the data, all that cannot be padding are taken."/>
                            <REF_CONVERSION name="day_night_counts"/>
                          </COMPONENT>
                        </P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                  <P><REF_COMPONENT name="zone_checksum" ref="viirs_packed_checksum"/></P>
                  <P><REF_COMPONENT name="zone_sync" ref="viirs_block_sync"/></P>
                  <P><REF_COMPONENT name="segment_end" ref="viirs_segment_end"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <!-- Every group_key is the instrument's running count less the CCSDS count. Both go up by 1 from
           packet to packet of a group, and only the first runs on between groups. -->
      <!-- Operational mode, in the order of transmission. Table 4.4-3 lists the day-only APIDs
           under night; the descriptions follow Tables 4.4-2 and 4.4-8. -->
      <TELEMETRY_ITEM name="VIIRS M4" description="Dual-gain moderate-resolution band at 0.555 um, by day">
        <ATTRIBUTE name="apid" value="0x320"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = dual_gain_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = no_predictor"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="high_or_low_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS M5" description="Dual-gain moderate-resolution band at 0.672 um, by day; sent as differences from M4">
        <ATTRIBUTE name="apid" value="0x321"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = dual_gain_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = 0x320"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="high_or_low_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS M3" description="Dual-gain moderate-resolution band at 0.488 um, by day; sent as differences from M4">
        <ATTRIBUTE name="apid" value="0x322"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = dual_gain_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = 0x320"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="high_or_low_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS M2" description="Dual-gain moderate-resolution band at 0.445 um, by day; sent as differences from M3">
        <ATTRIBUTE name="apid" value="0x323"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = dual_gain_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = 0x322"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="high_or_low_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS M1" description="Dual-gain moderate-resolution band at 0.412 um, by day; sent as differences from M2">
        <ATTRIBUTE name="apid" value="0x324"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = dual_gain_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = 0x323"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="high_or_low_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS M6" description="Moderate-resolution band at 0.746 um, by day">
        <ATTRIBUTE name="apid" value="0x325"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = single_gain_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = no_predictor"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="single_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS M7" description="Dual-gain moderate-resolution band at 0.865 um, day and night">
        <ATTRIBUTE name="apid" value="0x326"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = dual_gain_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = no_predictor"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="high_or_low_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS M9" description="Moderate-resolution band at 1.378 um, by day">
        <ATTRIBUTE name="apid" value="0x327"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = single_gain_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = no_predictor"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="single_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS M10" description="Moderate-resolution band at 1.61 um, day and night">
        <ATTRIBUTE name="apid" value="0x328"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = single_gain_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = no_predictor"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="single_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS M8" description="Moderate-resolution band at 1.24 um, day and night; sent as differences from M10">
        <ATTRIBUTE name="apid" value="0x329"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = single_gain_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = 0x328"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="single_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS M11" description="Moderate-resolution band at 2.25 um, day and night; sent as differences from M10">
        <ATTRIBUTE name="apid" value="0x32A"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="Sent at night only on command."/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = single_gain_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = 0x328"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="single_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS M13" description="Dual-gain moderate-resolution band at 4.05 um, day and night">
        <ATTRIBUTE name="apid" value="0x32B"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = dual_gain_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = no_predictor"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="high_or_low_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS M12" description="Moderate-resolution band at 3.7 um, day and night">
        <ATTRIBUTE name="apid" value="0x32C"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="Table 4.4-8 prints M13's wavelength beside this band's predictor NONE. It has none."/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = single_gain_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = no_predictor"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="single_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS I4" description="Imaging band at 3.74 um, day and night; sent as differences from M12">
        <ATTRIBUTE name="apid" value="0x32D"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 32"/>
        <ATTRIBUTE name="let" value="zone_samples = imaging_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = 0x32C"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan_from_moderate"/>
          <REF_COMPONENT name="gain" ref="single_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS M16" description="Moderate-resolution band at 12.013 um, day and night">
        <ATTRIBUTE name="apid" value="0x32E"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="The average of the detector rows M16A and M16B."/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = single_gain_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = no_predictor"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="single_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS M15" description="Moderate-resolution band at 10.763 um, day and night">
        <ATTRIBUTE name="apid" value="0x32F"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = single_gain_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = no_predictor"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="single_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS M14" description="Moderate-resolution band at 8.55 um, day and night; sent as differences from M15">
        <ATTRIBUTE name="apid" value="0x330"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="Table 4.4-8 prints 9.55 um; Table 4.4-4 has 8.55."/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = single_gain_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = 0x32F"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="single_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS I5" description="Imaging band at 11.45 um, day and night; sent as differences from M15">
        <ATTRIBUTE name="apid" value="0x331"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 32"/>
        <ATTRIBUTE name="let" value="zone_samples = imaging_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = 0x32F"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan_from_moderate"/>
          <REF_COMPONENT name="gain" ref="single_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS I1" description="Imaging band at 0.64 um, by day">
        <ATTRIBUTE name="apid" value="0x332"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 32"/>
        <ATTRIBUTE name="let" value="zone_samples = imaging_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = no_predictor"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="single_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS I2" description="Imaging band at 0.865 um, by day; sent as differences from I1">
        <ATTRIBUTE name="apid" value="0x333"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 32"/>
        <ATTRIBUTE name="let" value="zone_samples = imaging_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = 0x332"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="single_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS I3" description="Imaging band at 1.61 um, by day; sent as differences from I2">
        <ATTRIBUTE name="apid" value="0x334"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 32"/>
        <ATTRIBUTE name="let" value="zone_samples = imaging_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = 0x333"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
          <REF_COMPONENT name="gain" ref="single_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS DNB" description="Day-night band, in the gain stage that suits each sample">
        <ATTRIBUTE name="apid" value="0x335"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = day_night_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = no_predictor"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="day_night_scan"/>
          <REF_COMPONENT name="gain" ref="gain_stage"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS DNB MGS" description="Day-night band, medium gain stage only; at night, on command">
        <ATTRIBUTE name="apid" value="0x336"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = day_night_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = no_predictor"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="day_night_scan"/>
          <REF_COMPONENT name="gain" ref="gain_stage"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS DNB LGS" description="Day-night band, low gain stage only; at night, on command">
        <ATTRIBUTE name="apid" value="0x337"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <ATTRIBUTE name="let" value="zone_samples = day_night_zones"/>
        <ATTRIBUTE name="let" value="predictor_apid = no_predictor"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="day_night_scan"/>
          <REF_COMPONENT name="gain" ref="gain_stage"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <!-- Diagnostic mode. A band has its operational APID plus 30. -->
      <TELEMETRY_ITEM name="VIIRS diagnostic dual gain" description="Part of a scan without aggregation or compression. In order of APID: M4, M5, M3, M2, M1, M7, M13">
        <ATTRIBUTE name="apid" value="0x33E-0x342, 0x344, 0x349"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.3"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="The books give a line 2048 samples, 1480 and 1376. An upload sets the number, so it is read from the first packet in every diagnostic band."/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="diagnostic_scan"/>
          <REF_COMPONENT name="gain" ref="high_or_low_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS diagnostic single gain" description="Part of a scan without aggregation or compression. In order of APID: M6, M9, M10, M8, M11, M12, M16, M15, M14">
        <ATTRIBUTE name="apid" value="0x343, 0x345-0x348, 0x34A, 0x34C-0x34E"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.3"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="diagnostic_scan"/>
          <REF_COMPONENT name="gain" ref="single_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS diagnostic imaging" description="Part of a scan without aggregation or compression. In order of APID: I4, I5, I1, I2, I3">
        <ATTRIBUTE name="apid" value="0x34B, 0x34F-0x352"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.3"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 32"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="diagnostic_scan"/>
          <REF_COMPONENT name="gain" ref="single_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS diagnostic DNB" description="Part of a scan without aggregation or compression. In order of APID: DNB, DNB MGS, DNB LGS">
        <ATTRIBUTE name="apid" value="0x353-0x355"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.3"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="let" value="detectors = 16"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="diagnostic_day_night_scan"/>
          <REF_COMPONENT name="gain" ref="gain_stage"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
