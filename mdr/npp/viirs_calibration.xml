<?xml version="1.0" encoding="UTF-8"?>
<MDR release="J" database="mdrkit/mdr/npp">
  <TITLE_PAGE>
    <doc_title>NPP mission data formats: VIIRS calibration views</doc_title>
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
        <!-- Where bands 1 to 23 go in a group whose first packet is lost. The book gives no order for the
             calibration packets, so this is that of the science packets, Table 4.4-8. -->
        <CONSTANT name="usual_place" value="[22, 4, 3, 0, 2, 19, 20, 6, 1, 5, 11, 12, 13, 21, 8, 10, 9, 7, 18, 14, 15, 16, 17]"/>

        <AGGREGATE name="first_packet">
          <ATTRIBUTE name="description" value="Describes the scan. Its time stamp is the start of the scan"/>
          <ATTRIBUTE name="source" value="MDFCB Figure 4.4-23 and Table 4.4-14"/>
          <ATTRIBUTE name="nbits" value="1344"/>
          <PARAMETERS>
            <P><REF_COMPONENT name="group_header" ref="group_header"/></P>
            <P><REF_COMPONENT name="format_header" ref="viirs_format_header"/></P>
            <P><REF_COMPONENT name="ham_side" ref="viirs_ham_side"/></P>
            <P><REF_COMPONENT name="scan_sync" ref="viirs_scan_sync"/></P>
            <P><REF_COMPONENT name="self_test_pattern" ref="viirs_self_test_pattern"/></P>
            <P><COMPONENT name="dnb_aggregation_mode" type="UInt" nbits="6" description="The day-night band's mode in these views, 1 to 36, which moves on every second scan; 0 during a change of sensor mode"/></P>
            <P><COMPONENT name="spare_2" type="Undef" nbits="4"/></P>
            <P><REF_COMPONENT name="scan_identity" ref="viirs_scan_identity"/></P>
            <P><COMPONENT name="fsw_diagnostic" type="Bits" nbits="32" description="Base address of the band in the preprocessor's memory"/></P>
            <P><COMPONENT name="spare_3" type="Undef" nbits="896"/></P>
            <P><COMPONENT name="metadata_checksum" type="UInt" nbits="16" value="0" description="Zero, as it is not used"/></P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="band_header">
          <ATTRIBUTE name="source" value="MDFCB Figure 4.4-24 and Table 4.4-14"/>
          <ATTRIBUTE name="nbits" value="784"/>
          <PARAMETERS>
            <P><REF_COMPONENT name="segment_header" ref="viirs_segment_header"/></P>
            <P><REF_COMPONENT name="segment_status" ref="viirs_segment_status"/></P>
            <P>
              <COMPONENT name="samples_per_view" type="UInt" nbits="8" value="48" description="48 in a moderate-resolution band and 96 in an imaging band. The day-night band has 64 or 16, a quarter each from high gain A, high gain B, medium gain and low gain">
                <ATTRIBUTE name="note" value="The packet does not count its detectors. Only the imaging bands have 32, and only they have 96 samples."/>
                <ATTRIBUTE name="note" value="The day-night band has 16 samples in aggregation modes 35 and 36 by the text, and in 34 and 35 by Table 4.4-13. Its first sample in a view is not valid."/>
              </COMPONENT>
            </P>
            <P><REF_COMPONENT name="segment_sync" ref="viirs_segment_sync"/></P>
            <P><REF_COMPONENT name="band_control" ref="viirs_band_control"/></P>
          </PARAMETERS>
        </AGGREGATE>

        <COMPONENT name="calibration_gain" type="UInt" nbits="8" description="Gain of each sample; 0 throughout a band that has no gain bit">
          <ATTRIBUTE name="compute" value="(counts >> 14) &amp; 1"/>
          <ATTRIBUTE name="source" value="MDFCB Table 4.4-13"/>
          <ENUMERATIONS>
            <ENUM name="high or single" value="0"/>
            <ENUM name="low" value="1"/>
          </ENUMERATIONS>
        </COMPONENT>
      </COMMON>

      <TELEMETRY_ITEM name="VIIRS calibration" description="Views of space, the blackbody and the solar diffuser in every band, compressed">
        <ATTRIBUTE name="apid" value="0x339"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.2"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="Table 4.4-2 gives the uncompressed group 186118 octets by day and 188806 by night. Its fields add up to 336 fewer, as the diagnostic group does."/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <ATTRIBUTE name="note" value="Volume VII has 23 packets in a group; the MDFCB has 24, as here."/>
        <ATTRIBUTE name="note" value="On command, the medium and low gain stages of the day-night band take the places of M4 and M5. NASA's l1agen_viirs finds the headers unreliable then, and tells such a band by its being a copy of the day-night packet; that is not done here."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="first_packet" ref="first_packet"/>
          <AGGREGATE name="segment" upperbound="23">
            <ATTRIBUTE name="description" value="One band, in the order sent; band_id says which. M16A and M16B come apart"/>
            <ATTRIBUTE name="per_packet" value="true"/>
            <ATTRIBUTE name="slot" value="known(sequence_count) ? (segment_sequence_count - sequence_count - 1) &amp; 0x3FFF : usual_place[segment_band_id - 1]"/>
            <PARAMETERS>
              <P><REF_COMPONENT name="band_header" ref="band_header"/></P>
              <P>
                <AGGREGATE name="detector" upperbound="32">
                  <ATTRIBUTE name="count" value="samples_per_view == 96 ? 32 : 16"/>
                  <PARAMETERS>
                    <P>
                      <AGGREGATE name="view" upperbound="3">
                        <ATTRIBUTE name="description" value="Space, blackbody and solar diffuser, in this order"/>
                        <PARAMETERS>
                          <P><REF_COMPONENT name="block_head" ref="viirs_block_head"/></P>
                          <P>
                            <COMPONENT name="counts" type="UInt" nbits="15" units="count" description="A view without its gain bit. Counts are uncalibrated, and compare only within one gain">
                              <ATTRIBUTE name="count" value="samples_per_view"/>
                              <ATTRIBUTE name="axis" value="sample"/>
                              <ATTRIBUTE name="rice" value="block=8 interval=128"/>
                              <ATTRIBUTE name="rice_bits" value="8 * (checksum_offset - 4)"/>
                              <ATTRIBUTE name="value_mask" value="0x3FFF"/>
                            </COMPONENT>
                          </P>
                          <P><REF_COMPONENT name="view_checksum" ref="viirs_block_checksum"/></P>
                          <P><REF_COMPONENT name="view_sync" ref="viirs_block_sync"/></P>
                        </PARAMETERS>
                      </AGGREGATE>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
              <P><REF_COMPONENT name="segment_end" ref="viirs_segment_end"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <REF_COMPONENT name="gain" ref="calibration_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS diagnostic calibration" description="Views of space, the blackbody and the solar diffuser in every band, not compressed">
        <ATTRIBUTE name="apid" value="0x357"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.2"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="group_key" value="((sequence_flags == 1 ? peek(32, 128) : peek(32, 48)) - sequence_count) &amp; 0x3FFF"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="first_packet" ref="first_packet"/>
          <AGGREGATE name="segment" upperbound="23">
            <ATTRIBUTE name="description" value="One band, in the order sent; band_id says which. M16A and M16B come apart"/>
            <ATTRIBUTE name="per_packet" value="true"/>
            <ATTRIBUTE name="slot" value="known(sequence_count) ? (segment_sequence_count - sequence_count - 1) &amp; 0x3FFF : usual_place[segment_band_id - 1]"/>
            <PARAMETERS>
              <P><REF_COMPONENT name="band_header" ref="band_header"/></P>
              <P>
                <AGGREGATE name="detector" upperbound="32">
                  <ATTRIBUTE name="count" value="samples_per_view == 96 ? 32 : 16"/>
                  <PARAMETERS>
                    <P>
                      <AGGREGATE name="view" upperbound="3">
                        <ATTRIBUTE name="description" value="Space, blackbody and solar diffuser, in this order"/>
                        <PARAMETERS>
                          <P><REF_COMPONENT name="block_head" ref="viirs_block_head"/></P>
                          <P>
                            <AGGREGATE name="packed">
                              <ATTRIBUTE name="block_bits" value="8 * (checksum_offset - 4)"/>
                              <PARAMETERS>
                                <P>
                                  <COMPONENT name="counts" type="UInt" nbits="15" units="count" description="A view without its gain bit. Counts are uncalibrated, and compare only within one gain">
                                    <ATTRIBUTE name="count" value="samples_per_view"/>
                                    <ATTRIBUTE name="axis" value="sample"/>
                                    <ATTRIBUTE name="value_mask" value="0x3FFF"/>
                                  </COMPONENT>
                                </P>
                              </PARAMETERS>
                            </AGGREGATE>
                          </P>
                          <P><REF_COMPONENT name="view_checksum" ref="viirs_packed_checksum"/></P>
                          <P><REF_COMPONENT name="view_sync" ref="viirs_block_sync"/></P>
                        </PARAMETERS>
                      </AGGREGATE>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
              <P><REF_COMPONENT name="segment_end" ref="viirs_segment_end"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <REF_COMPONENT name="gain" ref="calibration_gain"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
