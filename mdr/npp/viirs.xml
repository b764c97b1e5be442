<?xml version="1.0" encoding="UTF-8"?>
<MDR release="J" database="mdrkit/mdr/npp">
  <TITLE_PAGE>
    <doc_title>NPP mission data formats: VIIRS shared parts, housekeeping and dumps</doc_title>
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
  <COMMON>
    <!-- Fields that several headers hold -->
    <COMPONENT name="viirs_running_count" type="UInt" nbits="32" description="Counts the packets of every type since power on"/>
    <COMPONENT name="viirs_format_version" type="UInt" nbits="8" value="2" description="Version of the packet format"/>
    <COMPONENT name="viirs_instrument_number" type="UInt" nbits="8" value="2" description="The unit that sent the packet: 1 is the engineering unit, 2 flies on Suomi NPP"/>
    <COMPONENT name="viirs_scan_number" type="UInt" nbits="32" description="Counts scans from 1"/>

    <COMPONENT name="viirs_ham_side" type="UInt" nbits="1" description="Side of the half-angle mirror in use">
      <ENUMERATIONS>
        <ENUM name="A" value="0"/>
        <ENUM name="B" value="1"/>
      </ENUMERATIONS>
    </COMPONENT>

    <COMPONENT name="viirs_scan_sync" type="UInt" nbits="1" description="State of the scan servo">
      <ENUMERATIONS>
        <ENUM name="off" value="0"/>
        <ENUM name="synchronized" value="1"/>
      </ENUMERATIONS>
    </COMPONENT>

    <COMPONENT name="viirs_self_test_pattern" type="UInt" nbits="4" value="0" description="Whether the samples are real or a test pattern">
      <ENUMERATIONS>
        <ENUM name="live" value="0"/>
        <ENUM name="test pattern" start="1" end="15"/>
      </ENUMERATIONS>
    </COMPONENT>

    <AGGREGATE name="viirs_fsw">
      <ATTRIBUTE name="description" value="Flight software"/>
      <ATTRIBUTE name="source" value="MDFCB Table 4.4-11"/>
      <ATTRIBUTE name="note" value="Table 4.4-19 reads the whole word as a revision letter instead. Flight data follow Table 4.4-11."/>
      <PARAMETERS>
        <P><COMPONENT name="fsw_instrument" type="UInt" nbits="4" description="The unit that the software was built for: 3 is the engineering unit, 4 the first flight unit"/></P>
        <P>
          <COMPONENT name="fsw_simulator" type="UInt" nbits="1" description="Whether it was built for the simulator">
            <ENUMERATIONS>
              <ENUM name="no" value="0"/>
              <ENUM name="yes" value="1"/>
            </ENUMERATIONS>
          </COMPONENT>
        </P>
        <P><COMPONENT name="fsw_version" type="UInt" nbits="11" description="Version number"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <AGGREGATE name="viirs_scan_terminus">
      <ATTRIBUTE name="description" value="End of the Earth view, UTC"/>
      <ATTRIBUTE name="time_code" value="cds"/>
      <PARAMETERS>
        <P><COMPONENT name="terminus_day" type="UInt" nbits="16" units="d" description="Days since 1958-01-01"/></P>
        <P><COMPONENT name="terminus_millisecond" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
        <P><COMPONENT name="terminus_microsecond" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <AGGREGATE name="viirs_format_header">
      <ATTRIBUTE name="description" value="Opens the user data of a first or standalone packet"/>
      <PARAMETERS>
        <P><REF_COMPONENT name="running_count" ref="viirs_running_count"/></P>
        <P>
          <AGGREGATE name="creation_time">
            <ATTRIBUTE name="description" value="When the instrument made the packet, UTC"/>
            <ATTRIBUTE name="time_code" value="cds"/>
            <PARAMETERS>
              <P><COMPONENT name="creation_day" type="UInt" nbits="16" units="d" description="Days since 1958-01-01"/></P>
              <P><COMPONENT name="creation_millisecond" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
              <P><COMPONENT name="creation_microsecond" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
            </PARAMETERS>
          </AGGREGATE>
        </P>
        <P><REF_COMPONENT name="format_version" ref="viirs_format_version"/></P>
        <P><REF_COMPONENT name="instrument_number" ref="viirs_instrument_number"/></P>
        <P><COMPONENT name="spare_1" type="Undef" nbits="16" value="0"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <!-- A segment is a middle or last packet of a group. Its headers have names of their own, so that
         they make columns apart from those of the first packet. -->
    <AGGREGATE name="viirs_segment_primary_header">
      <PARAMETERS>
        <P><COMPONENT name="segment_version" type="UInt" nbits="3" value="0" description="CCSDS packet version"/></P>
        <P><COMPONENT name="segment_packet_type" type="UInt" nbits="1" value="0" description="0 for telemetry"/></P>
        <P><COMPONENT name="segment_secondary_header_flag" type="UInt" nbits="1" value="0" description="0, as no secondary header follows"/></P>
        <P><COMPONENT name="segment_apid" type="UInt" nbits="11" description="Application process identifier"/></P>
        <P>
          <COMPONENT name="segment_sequence_flags" type="UInt" nbits="2" description="The packet's place in its group">
            <ENUMERATIONS>
              <ENUM name="middle" value="0"/>
              <ENUM name="last" value="2"/>
            </ENUMERATIONS>
          </COMPONENT>
        </P>
        <P><COMPONENT name="segment_sequence_count" type="UInt" nbits="14" description="Counts the packets of this APID, and wraps to 0"/></P>
        <P><COMPONENT name="segment_packet_length" type="UInt" nbits="16" description="Octets after the primary header, less 1"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <AGGREGATE name="viirs_segment_header">
      <ATTRIBUTE name="description" value="Primary header and format header of a middle or last packet"/>
      <ATTRIBUTE name="source" value="MDFCB Figures 4.4-16, 4.4-24 and 4.4-37"/>
      <ATTRIBUTE name="nbits" value="176"/>
      <PARAMETERS>
        <P><REF_COMPONENT name="segment_primary_header" ref="viirs_segment_primary_header"/></P>
        <P><REF_COMPONENT name="segment_running_count" ref="viirs_running_count"/></P>
        <P>
          <AGGREGATE name="segment_time">
            <ATTRIBUTE name="description" value="When the instrument made this packet, UTC"/>
            <ATTRIBUTE name="time_code" value="cds"/>
            <PARAMETERS>
              <P><COMPONENT name="segment_day" type="UInt" nbits="16" units="d" description="Days since 1958-01-01"/></P>
              <P><COMPONENT name="segment_millisecond" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
              <P><COMPONENT name="segment_microsecond" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
            </PARAMETERS>
          </AGGREGATE>
        </P>
        <P><REF_COMPONENT name="segment_format_version" ref="viirs_format_version"/></P>
        <P><REF_COMPONENT name="segment_instrument_number" ref="viirs_instrument_number"/></P>
        <P><COMPONENT name="segment_spare_1" type="Undef" nbits="16" value="0"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <!-- Parts of the science, diagnostic and calibration groups -->
    <AGGREGATE name="viirs_scan_identity">
      <ATTRIBUTE name="source" value="MDFCB Tables 4.4-11 and 4.4-14"/>
      <PARAMETERS>
        <P><REF_COMPONENT name="scan_number" ref="viirs_scan_number"/></P>
        <P><REF_COMPONENT name="scan_terminus" ref="viirs_scan_terminus"/></P>
        <P>
          <COMPONENT name="sensor_mode" type="UInt" nbits="8" description="Mode of the instrument">
            <ENUMERATIONS>
              <ENUM name="launch" value="0"/>
              <ENUM name="activation" value="1"/>
              <ENUM name="outgas" value="2"/>
              <ENUM name="diagnostic" value="3"/>
              <ENUM name="operational day" value="4"/>
              <ENUM name="operational night" value="5"/>
              <ENUM name="safe" value="6"/>
            </ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="viirs_model" type="UInt" nbits="8" description="Engineering unit or flight unit">
            <ENUMERATIONS>
              <ENUM name="EDU" value="1"/>
              <ENUM name="FU1" value="2"/>
              <ENUM name="FU2" value="3"/>
              <ENUM name="FU3" value="4"/>
            </ENUMERATIONS>
          </COMPONENT>
        </P>
        <P><REF_COMPONENT name="fsw" ref="viirs_fsw"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <AGGREGATE name="viirs_band_control" choice="true">
      <ATTRIBUTE name="description" value="How the digital preprocessor treated the band"/>
      <ATTRIBUTE name="source" value="MDFCB Tables 4.4-11, 4.4-14 and 4.4-19"/>
      <PARAMETERS>
        <P><COMPONENT name="band_control_word" type="Bits" nbits="32" description="The whole word"/></P>
        <P>
          <AGGREGATE name="band_control_fields">
            <PARAMETERS>
              <P><COMPONENT name="band_control_spare" type="Undef" nbits="9"/></P>
              <P>
                <COMPONENT name="band_id" type="UInt" nbits="5" description="The band's slot in the preprocessor's memory">
                  <ATTRIBUTE name="note" value="The names are those of Table 4.4-19; Table 4.4-11 calls this a memory location."/>
                  <ENUMERATIONS>
                    <ENUM name="DNB" value="1"/>
                    <ENUM name="M1" value="2"/>
                    <ENUM name="M2" value="3"/>
                    <ENUM name="M4" value="4"/>
                    <ENUM name="M3" value="5"/>
                    <ENUM name="I1" value="6"/>
                    <ENUM name="I2" value="7"/>
                    <ENUM name="M7" value="8"/>
                    <ENUM name="M5" value="9"/>
                    <ENUM name="M6" value="10"/>
                    <ENUM name="M13" value="11"/>
                    <ENUM name="M12" value="12"/>
                    <ENUM name="I4" value="13"/>
                    <ENUM name="I3" value="14"/>
                    <ENUM name="M10" value="15"/>
                    <ENUM name="M11" value="16"/>
                    <ENUM name="M8" value="17"/>
                    <ENUM name="M9" value="18"/>
                    <ENUM name="I5" value="19"/>
                    <ENUM name="M16A" value="20"/>
                    <ENUM name="M16B" value="21"/>
                    <ENUM name="M15" value="22"/>
                    <ENUM name="M14" value="23"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="band_width" type="UInt" nbits="2" description="How much of the scan is processed">
                  <ENUMERATIONS>
                    <ENUM name="inactive" start="0" end="1"/>
                    <ENUM name="normal" value="2"/>
                    <ENUM name="partial" value="3"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="asp_board" type="UInt" nbits="2" description="Analog signal processor board that reads the band">
                  <ENUMERATIONS>
                    <ENUM name="DNB" value="0"/>
                    <ENUM name="ASP1" value="1"/>
                    <ENUM name="ASP2" value="2"/>
                    <ENUM name="ASP3" value="3"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P><COMPONENT name="asp_channel" type="UInt" nbits="3" description="Channel on that board"/></P>
              <P>
                <COMPONENT name="resolution" type="UInt" nbits="1" description="Kind of band">
                  <ENUMERATIONS>
                    <ENUM name="imaging or day-night" value="0"/>
                    <ENUM name="moderate" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="stagger" type="UInt" nbits="1" description="Even rows are delayed by 3 samples">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="dual_gain" type="UInt" nbits="1" description="The band has two gains">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="aggregation" type="UInt" nbits="1" description="Samples are aggregated into pixels">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="bow_tie_deletion" type="UInt" nbits="1" description="Zones that overlap the next scan are deleted">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="save_as_predictor" type="UInt" nbits="1" description="The band is kept to predict, or be averaged with, a later one">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="spectral_dpcm" type="UInt" nbits="1" description="The band is sent as differences from its predictor">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="dual_out_sum" type="UInt" nbits="1" description="The band is averaged with the one that was kept">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="discontinuity_register" type="UInt" nbits="3" description="Register whose constant was subtracted from low-gain samples">
                  <ENUMERATIONS>
                    <ENUM name="none" value="0"/>
                    <ENUM name="register 1" value="1"/>
                    <ENUM name="register 2" value="2"/>
                    <ENUM name="register 3" value="3"/>
                    <ENUM name="register 4" value="4"/>
                    <ENUM name="register 5" value="5"/>
                    <ENUM name="register 6" value="6"/>
                    <ENUM name="register 7" value="7"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </P>
      </PARAMETERS>
    </AGGREGATE>

    <AGGREGATE name="viirs_segment_status">
      <ATTRIBUTE name="source" value="MDFCB Tables 4.4-12 and 4.4-14"/>
      <PARAMETERS>
        <P>
          <COMPONENT name="integrity_check" type="UInt" nbits="1" description="Set where the instrument found its detector data corrupted">
            <ATTRIBUTE name="expect" value="0"/>
            <ATTRIBUTE name="on_failure" value="report"/>
            <ATTRIBUTE name="failure_message" value="The instrument itself marks the samples of this packet as corrupted."/>
            <ENUMERATIONS>
              <ENUM name="no error" value="0"/>
              <ENUM name="error" value="1"/>
            </ENUMERATIONS>
          </COMPONENT>
        </P>
        <P><REF_COMPONENT name="segment_self_test_pattern" ref="viirs_self_test_pattern"/></P>
        <P><COMPONENT name="segment_spare_2" type="Undef" nbits="11" value="0"/></P>
        <P>
          <COMPONENT name="segment_band_id" type="UInt" nbits="8" description="The band's slot in the preprocessor's memory">
            <ATTRIBUTE name="note" value="The book calls this internal to the maker. In flight data for M2, M4 and M5 it equals band_id."/>
          </COMPONENT>
        </P>
      </PARAMETERS>
    </AGGREGATE>

    <AGGREGATE name="viirs_segment_sync">
      <PARAMETERS>
        <P>
          <COMPONENT name="segment_sync" type="Bits" nbits="32" description="Fixed pattern">
            <ATTRIBUTE name="expect" value="0xFF000063"/>
            <ATTRIBUTE name="on_failure" value="report"/>
          </COMPONENT>
        </P>
        <P><COMPONENT name="segment_spare_3" type="Undef" nbits="512"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <AGGREGATE name="viirs_block_head">
      <ATTRIBUTE name="description" value="Opens each zone of a detector, and each calibration view"/>
      <PARAMETERS>
        <P>
          <COMPONENT name="fill_word" type="Bits" nbits="16" value="0x0400" description="0x0400, or 0x0C00 where the last 16 bits of the data are padding">
            <ATTRIBUTE name="note" value="The text calls this a count of fill bits, and Table 4.4-20 puts the padding flag at 0x0010. Flight data follow Table 4.4-12. Decoding does not need it."/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="checksum_offset" type="UInt" nbits="16" units="byte" description="Length of the data, plus 4">
            <ATTRIBUTE name="note" value="Table 4.4-14 says 32-bit words; the stated sizes and flight data need octets."/>
          </COMPONENT>
        </P>
      </PARAMETERS>
    </AGGREGATE>

    <COMPONENT name="viirs_block_checksum" type="Bits" nbits="32" description="Exclusive or of the 32-bit words of the data">
      <ATTRIBUTE name="checksum" value="xor"/>
      <ATTRIBUTE name="checksum_over" value="counts"/>
      <ATTRIBUTE name="note" value="Figure 4.4-16 says that the checksum is always 0. In flight data it is that of the text."/>
    </COMPONENT>

    <COMPONENT name="viirs_packed_checksum" type="Bits" nbits="32" description="Exclusive or of the 32-bit words of the data">
      <ATTRIBUTE name="checksum" value="xor"/>
      <ATTRIBUTE name="checksum_over" value="packed"/>
    </COMPONENT>

    <COMPONENT name="viirs_block_sync" type="Bits" nbits="32" description="Fixed pattern">
      <ATTRIBUTE name="expect" value="0xFF000063"/>
    </COMPONENT>

    <AGGREGATE name="viirs_segment_end">
      <PARAMETERS>
        <P>
          <VARIANT name="padded">
            <ATTRIBUTE name="when" value="$remaining == 8"/>
            <COMPONENT name="pad" type="Undef" nbits="8" value="0" description="Optional pad octet"/>
          </VARIANT>
        </P>
      </PARAMETERS>
    </AGGREGATE>
  </COMMON>
  <INSTRUMENT name="VIIRS">
    <DESCRIPTION>Visible Infrared Imaging Radiometer Suite: a scanning radiometer with 16 moderate-resolution bands, 5 imaging bands and a day-night band. A scan takes 1.7864 s.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <AGGREGATE name="housekeeping">
          <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 4.1.8"/>
          <ATTRIBUTE name="note" value="The MDFCB leaves the contents to the NPP Command and Telemetry Handbook."/>
          <ATTRIBUTE name="note" value="Volume VII lists 404 octets of values, which leaves 2 of the 446 unexplained. They stay at the end of the payload."/>
          <PARAMETERS>
            <P><REF_COMPONENT name="header" ref="header"/></P>
            <P><REF_COMPONENT name="format_header" ref="viirs_format_header"/></P>
            <P><REF_COMPONENT name="fsw" ref="viirs_fsw"/></P>
            <P><COMPONENT name="spare_2" type="Undef" nbits="64"/></P>
            <P><REF_COMPONENT name="payload" ref="payload"/></P>
          </PARAMETERS>
        </AGGREGATE>

        <COMPONENT name="viirs_memory_address" type="Bits" nbits="32" description="Where this packet's data were read. For a table, its id in the upper half and an offset in words in the lower"/>
        <COMPONENT name="viirs_octets_remaining" type="UInt" nbits="32" units="byte" description="Data left to dump, in this packet and those after it"/>
        <COMPONENT name="viirs_memory_data" type="Undef" nbits="$remaining - 16" description="Contents of the memory"/>

        <COMPONENT name="viirs_memory_type" type="UInt" nbits="8" description="Kind of memory">
          <ENUMERATIONS>
            <ENUM name="RAM" value="0"/>
            <ENUM name="EEPROM" value="1"/>
            <ENUM name="table" value="2"/>
            <ENUM name="reserved" start="3" end="255"/>
          </ENUMERATIONS>
        </COMPONENT>
      </COMMON>

      <TELEMETRY_ITEM name="VIIRS housekeeping" description="Health and status, once a scan">
        <ATTRIBUTE name="apid" value="0x300"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.4"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="nbits" value="3568"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="housekeeping" ref="housekeeping"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS diagnostic housekeeping" description="Health and status in diagnostic mode, once a scan">
        <ATTRIBUTE name="apid" value="0x305"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.4"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="nbits" value="3568"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="housekeeping" ref="housekeeping"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS LEO&amp;A housekeeping" description="Health and status for launch, early orbit and anomalies">
        <ATTRIBUTE name="apid" value="0x301"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.4-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS reserved test" description="Reserved for operational (0x338) and diagnostic (0x356) tests, and not used">
        <ATTRIBUTE name="apid" value="0x338, 0x356"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.4-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS test" description="Fixed pattern that tests the link to the spacecraft">
        <ATTRIBUTE name="apid" value="0x302"/>
        <ATTRIBUTE name="source" value="MDFCB Figure 4.4-39"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="2048"/>
        <ATTRIBUTE name="let" value="pattern_octets = 250"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="primary_header" ref="primary_header"/>
          <REF_COMPONENT name="test_pattern" ref="test_pattern"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS memory dump" description="RAM, EEPROM or a table: one packet, or a group in which each packet has its own address and checksum">
        <ATTRIBUTE name="apid" value="0x30C"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.4.4.5, Figures 4.4-35 to 4.4-38 and Table 4.4-21"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="packets"/>
        <ATTRIBUTE name="note" value="The text of both books and Figure 4.4-38 sum octets for the checksum, while Figures 4.4-35 to 4.4-37 sum 16-bit words. Octets are summed here, and a mismatch keeps the data."/>
        <ATTRIBUTE name="note" value="Figures 4.4-36 and 4.4-37 print a packet length field of 0xFFDC; 65506 octets need 0xFFDB."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="group_or_standalone_header"/>
          <AGGREGATE name="user_data">
            <PARAMETERS>
              <P><REF_COMPONENT name="format_header" ref="viirs_format_header"/></P>
              <P><REF_COMPONENT name="memory_address" ref="viirs_memory_address"/></P>
              <P><REF_COMPONENT name="octets_remaining" ref="viirs_octets_remaining"/></P>
              <P><REF_COMPONENT name="memory_type" ref="viirs_memory_type"/></P>
              <P><COMPONENT name="spare_2" type="Undef" nbits="8" value="0"/></P>
              <P><REF_COMPONENT name="memory_data" ref="viirs_memory_data"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <COMPONENT name="checksum" type="UInt" nbits="16" description="Sum of the octets of the user data, modulo 65536">
            <ATTRIBUTE name="checksum" value="sum word=8"/>
            <ATTRIBUTE name="checksum_over" value="user_data"/>
            <ATTRIBUTE name="on_failure" value="report"/>
          </COMPONENT>
          <AGGREGATE name="segment" upperbound="64">
            <ATTRIBUTE name="description" value="The later packets of a group; the largest dump, 4 MB, has 64"/>
            <ATTRIBUTE name="per_packet" value="true"/>
            <ATTRIBUTE name="slot" value="known(sequence_count) ? (segment_sequence_count - sequence_count - 1) &amp; 0x3FFF : 64 - Math.ceil(segment_octets_remaining / 65472)"/>
            <ATTRIBUTE name="note" value="Where the first packet is lost, the others take the last places."/>
            <PARAMETERS>
              <P><REF_COMPONENT name="segment_header" ref="viirs_segment_header"/></P>
              <P><REF_COMPONENT name="segment_memory_address" ref="viirs_memory_address"/></P>
              <P><REF_COMPONENT name="segment_octets_remaining" ref="viirs_octets_remaining"/></P>
              <P><REF_COMPONENT name="segment_memory_type" ref="viirs_memory_type"/></P>
              <P><COMPONENT name="segment_spare_2" type="Undef" nbits="8" value="0"/></P>
              <P><REF_COMPONENT name="segment_memory_data" ref="viirs_memory_data"/></P>
              <P>
                <COMPONENT name="segment_checksum" type="UInt" nbits="16" description="Sum of the octets of the user data, modulo 65536">
                  <ATTRIBUTE name="checksum" value="sum word=8"/>
                  <ATTRIBUTE name="checksum_over" value="segment_running_count .. segment_memory_data"/>
                  <ATTRIBUTE name="on_failure" value="report"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
