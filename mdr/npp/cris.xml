<?xml version="1.0" encoding="UTF-8"?>
<MDR release="J" database="mdrkit/mdr/npp">
  <TITLE_PAGE>
    <doc_title>NPP mission data formats: CrIS interferograms</doc_title>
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
    <!-- Bit trim tables, MDFCB Table 4.2-4. Each zone is [its last sample, counted from 1; bits in a
         sample]. The tables in force are sent in APID 0x50A, whose layout the book does not give. -->
    <CONSTANT name="cris_lw_truncated" value="[[50, 11], [91, 13], [375, 12], [421, 13], [445, 18], [491, 13], [775, 12], [816, 13], [866, 11]]"/>
    <CONSTANT name="cris_lw_full" value="[[54, 11], [95, 13], [379, 12], [425, 13], [449, 18], [495, 13], [779, 12], [820, 13], [874, 11]]"/>
    <CONSTANT name="cris_mw_truncated" value="[[134, 13], [209, 14], [315, 17], [390, 14], [530, 13]]"/>
    <CONSTANT name="cris_mw_full" value="[[116, 10], [316, 11], [509, 12], [543, 17], [736, 12], [936, 11], [1052, 10]]"/>
    <CONSTANT name="cris_sw_truncated" value="[[42, 10], [77, 10], [125, 15], [161, 10], [202, 10]]"/>
    <CONSTANT name="cris_sw_full" value="[[94, 8], [149, 9], [243, 8], [324, 9], [379, 10], [429, 15], [484, 10], [565, 9], [659, 8], [714, 9], [808, 8]]"/>
    <CONSTANT name="cris_default_trim" value="[[cris_lw_truncated, cris_lw_full], [cris_mw_truncated, cris_mw_full], [cris_sw_truncated, cris_sw_full]]"/>
    <CONSTANT name="cris_truncated_words" value="[664, 467, 142]"/>

    <ATTRIBUTE name="setting" value="cris_trim_lw: the long-wave bit trim table, as [[end sample, bits], ...] for up to 16 zones; [] takes the book's"/>
    <CONSTANT name="cris_trim_lw" value="[]"/>
    <ATTRIBUTE name="setting" value="cris_trim_mw: the mid-wave bit trim table, as [[end sample, bits], ...] for up to 16 zones; [] takes the book's"/>
    <CONSTANT name="cris_trim_mw" value="[]"/>
    <ATTRIBUTE name="setting" value="cris_trim_sw: the short-wave bit trim table, as [[end sample, bits], ...] for up to 16 zones; [] takes the book's"/>
    <CONSTANT name="cris_trim_sw" value="[]"/>

    <COMPONENT name="cris_fsw_version" type="UInt" nbits="11" description="Version of the PCE application flight software">
      <ATTRIBUTE name="mnemonic" value="PCEAppFSWVer"/>
    </COMPONENT>
    <COMPONENT name="cris_instrument_id" type="UInt" nbits="5" description="Which CrIS unit this is">
      <ATTRIBUTE name="mnemonic" value="InstrumentID"/>
    </COMPONENT>
    <COMPONENT name="cris_band" type="UInt" nbits="8" description="Infrared band">
      <ATTRIBUTE name="compute" value="band_number"/>
      <ENUMERATIONS>
        <ENUM name="LW" value="0"/>
        <ENUM name="MW" value="1"/>
        <ENUM name="SW" value="2"/>
      </ENUMERATIONS>
    </COMPONENT>
    <COMPONENT name="cris_converter_timeout" type="UInt" nbits="1" description="The A/D converter of this number stayed busy too long">
      <ATTRIBUTE name="mnemonic" value="FilterStatLowerReg(Busy TO AD#n)"/>
      <ENUMERATIONS><ENUM name="No Timeout" value="0"/><ENUM name="Timeout" value="1"/></ENUMERATIONS>
    </COMPONENT>

    <AGGREGATE name="cris_scan_status">
      <ATTRIBUTE name="description" value="Scan information, scan status flags and impulse noise count"/>
      <ATTRIBUTE name="source" value="MDFCB Tables 4.2-5 and 4.2-9"/>
      <ATTRIBUTE name="note" value="The book prefixes each mnemonic with the band, field of view and view, as in INF_SW1ES_ or LW_."/>
      <PARAMETERS>
        <P>
          <COMPONENT name="field_of_regard" type="UInt" nbits="6" description="Where the mirror points; 1 to 30 number the Earth scenes of a scan">
            <ATTRIBUTE name="mnemonic" value="ScanInfo(Field of Regard)"/>
            <ENUMERATIONS>
              <ENUM name="ICT" value="0"/>
              <ENUM name="Earth Scene" start="1" end="30"/>
              <ENUM name="Deep Space" value="31"/>
              <ENUM name="Unknown FOR" value="32"/>
              <ENUM name="Nadir" value="33"/>
            </ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="sweep_direction" type="UInt" nbits="2" description="Direction of the interferometer sweep">
            <ATTRIBUTE name="mnemonic" value="ScanInfo(Sweep Dir)"/>
            <ENUMERATIONS>
              <ENUM name="Forward" value="0"/>
              <ENUM name="Reverse" value="1"/>
              <ENUM name="Unknown" start="2" end="3"/>
            </ENUMERATIONS>
          </COMPONENT>
        </P>
        <P><COMPONENT name="spare_1" type="Undef" nbits="2" value="0"/></P>
        <P>
          <COMPONENT name="memory_end_reached" type="UInt" nbits="1" description="PCI system memory ran out before the end-of-data mark">
            <ATTRIBUTE name="mnemonic" value="ScanInfo(End of PCI Sys Mem reached w/o end of dat ID)"/>
            <ENUMERATIONS><ENUM name="False" value="0"/><ENUM name="True" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="iq_count_mismatch" type="UInt" nbits="1" description="The I and Q counts differ">
            <ATTRIBUTE name="mnemonic" value="ScanInfo(I and Q Cnt Stat)"/>
            <ENUMERATIONS><ENUM name="IQ Match" value="0"/><ENUM name="IQ Not Match" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="padded_zeros" type="UInt" nbits="4" value="0" description="Zero bits that fill the last word of a block">
            <ATTRIBUTE name="mnemonic" value="ScanInfo(Num Padded Zeros Added)"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="zpd_saturated" type="UInt" nbits="1" description="The signal at zero path difference passed the saturation limit">
            <ATTRIBUTE name="mnemonic" value="ScanStatFlg(Invld Interferogram Dat-Exceed ZPD Sat Limit)"/>
            <ENUMERATIONS><ENUM name="Valid" value="0"/><ENUM name="Invalid" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="i_trim_failure" type="UInt" nbits="1" description="Bit trimming of I failed">
            <ATTRIBUTE name="mnemonic" value="ScanStatFlg(I Dat Bit Trim Failure)"/>
            <ENUMERATIONS><ENUM name="False" value="0"/><ENUM name="True" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="q_trim_failure" type="UInt" nbits="1" description="Bit trimming of Q failed">
            <ATTRIBUTE name="mnemonic" value="ScanStatFlg(Q Dat Bit Trim Failure)"/>
            <ENUMERATIONS><ENUM name="False" value="0"/><ENUM name="True" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="fringe_count_error" type="UInt" nbits="1" description="The number of sample pulses was wrong">
            <ATTRIBUTE name="mnemonic" value="ScanStatFlg(Fringe Cnt Err-Smple Pulse Err)"/>
            <ATTRIBUTE name="note" value="Table 4.2-9 types this one-bit flag as signed; Table 4.2-5 is followed."/>
            <ENUMERATIONS><ENUM name="False" value="0"/><ENUM name="True" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P><COMPONENT name="spare_2" type="Undef" nbits="1" value="0"/></P>
        <P>
          <COMPONENT name="i_coefficient_memory_error" type="UInt" nbits="1" description="Memory error in the I coefficient table">
            <ATTRIBUTE name="mnemonic" value="ScanStatFlg(I Coef Tbl mem Err)"/>
            <ENUMERATIONS><ENUM name="False" value="0"/><ENUM name="True" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="q_coefficient_memory_error" type="UInt" nbits="1" description="Memory error in the Q coefficient table">
            <ATTRIBUTE name="mnemonic" value="ScanStatFlg(Q Coef Tbl Mem Err)"/>
            <ENUMERATIONS><ENUM name="False" value="0"/><ENUM name="True" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="trim_table_memory_error" type="UInt" nbits="1" description="Memory error in the bit trim table">
            <ATTRIBUTE name="mnemonic" value="ScanStatFlg(Bit Trim Tbl Mem Err)"/>
            <ENUMERATIONS><ENUM name="False" value="0"/><ENUM name="True" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="impulse_table_memory_error" type="UInt" nbits="1" description="Memory error in the impulse table">
            <ATTRIBUTE name="mnemonic" value="ScanStatFlg(Impulse Tbl Mem Err)"/>
            <ENUMERATIONS><ENUM name="False" value="0"/><ENUM name="True" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P><COMPONENT name="spare_3" type="Undef" nbits="7" value="0"/></P>
        <P><COMPONENT name="spare_4" type="Undef" nbits="6" value="0"/></P>
        <P>
          <COMPONENT name="impulse_count" type="UInt" nbits="10" description="Noise impulses detected">
            <ATTRIBUTE name="mnemonic" value="ImpulseNoiseCnt(Number Impulses Detected)"/>
          </COMPONENT>
        </P>
        <P><COMPONENT name="spare_5" type="Undef" nbits="6" value="0"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <AGGREGATE name="cris_filter_status">
      <ATTRIBUTE name="description" value="Upper and lower filter status registers"/>
      <ATTRIBUTE name="source" value="MDFCB Tables 4.2-5 and 4.2-9"/>
      <ATTRIBUTE name="nbits" value="32"/>
      <PARAMETERS>
        <P>
          <COMPONENT name="fir_revision" type="UInt" nbits="3" description="Revision of the FIR filter">
            <ATTRIBUTE name="mnemonic" value="FilterStatUpperReg(FIR Revision Reg)"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="last_bank_filled" type="UInt" nbits="1" description="The bank that the system processor filled last">
            <ATTRIBUTE name="mnemonic" value="FilterStatUpperReg(System Processor Last Bank Filled)"/>
            <ENUMERATIONS><ENUM name="Bank 1" value="0"/><ENUM name="Bank 2" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P><COMPONENT name="spare_6" type="Undef" nbits="1" value="0" description="Reserved"/></P>
        <P>
          <COMPONENT name="diagnostic_channel" type="UInt" nbits="5" description="The field of view that diagnostic mode sends">
            <ATTRIBUTE name="mnemonic" value="FilterStatUpperReg(Diag Mode Chan Sel)"/>
            <ENUMERATIONS>
              <ATTRIBUTE name="other_state" value="Invalid"/>
              <ENUM name="Channel 1" value="24"/>
              <ENUM name="Channel 2" value="25"/>
              <ENUM name="Channel 3" value="26"/>
              <ENUM name="Channel 4" value="27"/>
              <ENUM name="Channel 5" value="20"/>
              <ENUM name="Channel 6" value="21"/>
              <ENUM name="Channel 7" value="22"/>
              <ENUM name="Channel 8" value="23"/>
              <ENUM name="Channel 9" value="12"/>
              <ENUM name="Not Used" start="13" end="15"/>
            </ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="diagnostic_mode" type="UInt" nbits="1" description="Diagnostic mode">
            <ATTRIBUTE name="mnemonic" value="FilterStatUpperReg(Diag Mode En/Disable)"/>
            <ENUMERATIONS><ENUM name="Disabled" value="0"/><ENUM name="Enabled" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="byte_swap_mode" type="UInt" nbits="1" description="Byte swap mode">
            <ATTRIBUTE name="mnemonic" value="FilterStatUpperReg(Byte Swap Mode)"/>
            <ATTRIBUTE name="note" value="The book does not say what this mode does, and decoding takes no account of it."/>
            <ENUMERATIONS><ENUM name="Disabled" value="0"/><ENUM name="Enabled" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="sample_pulse_error" type="UInt" nbits="1" description="The filter received the wrong number of sample pulses">
            <ATTRIBUTE name="mnemonic" value="FilterStatUpperReg(Num of Sample Pulse Err)"/>
            <ENUMERATIONS><ENUM name="No Error" value="0"/><ENUM name="Error" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="coefficient_set_2_error" type="UInt" nbits="1" description="Checksum of coefficient set 2">
            <ATTRIBUTE name="mnemonic" value="FilterStatUpperReg(Coef Set 2 Checksum Err)"/>
            <ENUMERATIONS><ENUM name="No Error" value="0"/><ENUM name="Error" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="coefficient_set_1_error" type="UInt" nbits="1" description="Checksum of coefficient set 1">
            <ATTRIBUTE name="mnemonic" value="FilterStatUpperReg(Coef Set 1 Checksum Err)"/>
            <ENUMERATIONS><ENUM name="No Error" value="0"/><ENUM name="Error" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="impulse_mask_error" type="UInt" nbits="1" description="State of the impulse mask">
            <ATTRIBUTE name="mnemonic" value="FilterStatUpperReg(Impuse Mask Err)"/>
            <ENUMERATIONS><ENUM name="No Error" value="0"/><ENUM name="Error" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P><COMPONENT name="spare_7" type="Undef" nbits="5" value="0"/></P>
        <P>
          <COMPONENT name="output_sample_error" type="UInt" nbits="1" description="The filter gave the wrong number of samples">
            <ATTRIBUTE name="mnemonic" value="FilterStatLowerReg(Num Output Filter Smpl err)"/>
            <ENUMERATIONS><ENUM name="False" value="0"/><ENUM name="True" value="1"/></ENUMERATIONS>
          </COMPONENT>
        </P>
        <P><COMPONENT name="spare_8" type="Undef" nbits="1" value="0"/></P>
        <P><REF_COMPONENT name="converter_9_timeout" ref="cris_converter_timeout"/></P>
        <P><REF_COMPONENT name="converter_8_timeout" ref="cris_converter_timeout"/></P>
        <P><REF_COMPONENT name="converter_7_timeout" ref="cris_converter_timeout"/></P>
        <P><REF_COMPONENT name="converter_6_timeout" ref="cris_converter_timeout"/></P>
        <P><REF_COMPONENT name="converter_5_timeout" ref="cris_converter_timeout"/></P>
        <P><REF_COMPONENT name="converter_4_timeout" ref="cris_converter_timeout"/></P>
        <P><REF_COMPONENT name="converter_3_timeout" ref="cris_converter_timeout"/></P>
        <P><REF_COMPONENT name="converter_2_timeout" ref="cris_converter_timeout"/></P>
        <P><REF_COMPONENT name="converter_1_timeout" ref="cris_converter_timeout"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <!-- A whole interferogram packet. The item that uses it binds band_number (0 LW, 1 MW, 2 SW),
         fov_number (1 to 9) and view_number (0 Earth, 1 deep space, 2 internal calibration target).
         It also binds default_trim, the [truncated, full spectral] tables of its band, and
         truncated_words, the I word count that selects the first of them. -->
    <AGGREGATE name="cris_interferogram">
      <ATTRIBUTE name="source" value="MDFCB Figure 4.2-9 and Table 4.2-5"/>
      <ATTRIBUTE name="let" value="supplied_trim = band_number == 0 ? cris_trim_lw : band_number == 1 ? cris_trim_mw : cris_trim_sw"/>
      <ATTRIBUTE name="let" value="zones = trim_table == 2 ? supplied_trim : default_trim[trim_table]"/>
      <ATTRIBUTE name="let" value="trim_words = Math.ceil(trim_bits / 16)"/>
      <PARAMETERS>
        <P><REF_COMPONENT name="header" ref="header"/></P>
        <P><REF_COMPONENT name="band" ref="cris_band"/></P>
        <P>
          <COMPONENT name="fov" type="UInt" nbits="8" description="Field of view, 1 to 9">
            <ATTRIBUTE name="compute" value="fov_number"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="view" type="UInt" nbits="8" description="What the instrument looks at">
            <ATTRIBUTE name="compute" value="view_number"/>
            <ENUMERATIONS>
              <ENUM name="Earth Scene" value="0"/>
              <ENUM name="Deep Space" value="1"/>
              <ENUM name="Internal Calibration Target" value="2"/>
            </ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="trim_table" type="UInt" nbits="8" description="The bit trim table that was tried">
            <ATTRIBUTE name="compute" value="supplied_trim.length &gt; 0 ? 2 : i_words == truncated_words ? 0 : 1"/>
            <ATTRIBUTE name="note" value="The book names no field that tells its two tables apart; their word counts do."/>
            <ENUMERATIONS>
              <ENUM name="truncated" value="0"/>
              <ENUM name="full spectral" value="1"/>
              <ENUM name="supplied" value="2"/>
            </ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <AGGREGATE name="trim_zone" upperbound="16">
            <ATTRIBUTE name="description" value="The trim table; zones that it does not use are missing"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="zone_samples" type="UInt" nbits="16" description="Samples in each zone of the trim table">
                  <ATTRIBUTE name="compute" value="zones[$index][0] - ($index &gt; 0 ? zones[$index - 1][0] : 0)"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="zone_width" type="UInt" nbits="5" units="bit" description="Bits in a sample of each zone">
                  <ATTRIBUTE name="compute" value="Math.min(zones[$index][1], 31)"/>
                  <ATTRIBUTE name="note" value="No sample is wider than 18 bits before trimming (Table 4.2-3). The cap keeps I and Q in 32-bit columns."/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="zone_bits" type="UInt" nbits="32" units="bit" description="Bits that each zone takes in I, and again in Q">
                  <ATTRIBUTE name="compute" value="known(zone_samples * zone_width) ? zone_samples * zone_width : 0"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </P>
        <P>
          <COMPONENT name="trim_bits" type="UInt" nbits="32" units="bit" description="Bits that the trim table takes in I, and again in Q">
            <ATTRIBUTE name="compute" value="zone_bits[0] + zone_bits[1] + zone_bits[2] + zone_bits[3] + zone_bits[4] + zone_bits[5] + zone_bits[6] + zone_bits[7] + zone_bits[8] + zone_bits[9] + zone_bits[10] + zone_bits[11] + zone_bits[12] + zone_bits[13] + zone_bits[14] + zone_bits[15]"/>
          </COMPONENT>
        </P>
        <P><REF_COMPONENT name="fsw_version" ref="cris_fsw_version"/></P>
        <P><REF_COMPONENT name="instrument_id" ref="cris_instrument_id"/></P>
        <P><REF_COMPONENT name="scan_status" ref="cris_scan_status"/></P>
        <P>
          <COMPONENT name="zpd_amplitude" type="SInt" nbits="10" units="count" description="Signal at zero path difference; bits 4 to 13 of the A/D converter are sent">
            <ATTRIBUTE name="mnemonic" value="ZPDAmpChan(ZPD Amp)"/>
            <CONVERSION>
              <ATTRIBUTE name="eu_type" value="polynomial"/>
              <ATTRIBUTE name="coefficients" value="16, 0"/>
            </CONVERSION>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="zpd_location" type="SInt" nbits="16" description="Where zero path difference lies">
            <ATTRIBUTE name="mnemonic" value="ZPDLocChan(ZPD Location)"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="convert_pulses" type="UInt" nbits="16" description="Convert pulses received from the interferometer">
            <ATTRIBUTE name="mnemonic" value="NumConvPulses"/>
          </COMPONENT>
        </P>
        <P><REF_COMPONENT name="filter_status" ref="cris_filter_status"/></P>
        <P>
          <COMPONENT name="i_words" type="UInt" nbits="16" description="16-bit words in the I block, and so in the Q block">
            <ATTRIBUTE name="mnemonic" value="NumIDatWrdAftrBitTrim"/>
            <ATTRIBUTE name="expect" value="trim_words"/>
            <ATTRIBUTE name="on_failure" value="report"/>
            <ATTRIBUTE name="failure_message" value="The bit trim table does not fit this packet, so I and Q are masked. Supply the table in force for the band as the setting cris_trim_lw, cris_trim_mw or cris_trim_sw: [end sample, bits] for each zone, as in --set 'cris_trim_sw=[[64, 6], [137, 15], [202, 6]]'."/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="trim_padding" type="UInt" nbits="8" units="bit" description="Bits of the last word of a block that the trim table leaves unused">
            <ATTRIBUTE name="compute" value="16 * trim_words - trim_bits"/>
            <ATTRIBUTE name="expect" value="padded_zeros"/>
            <ATTRIBUTE name="check_when" value="i_words == trim_words &amp;&amp; padded_zeros != 0"/>
            <ATTRIBUTE name="on_failure" value="report"/>
            <ATTRIBUTE name="failure_message" value="The bit trim table does not fit this packet, so I and Q are masked. Supply the table in force for the band as the setting cris_trim_lw, cris_trim_mw or cris_trim_sw: [end sample, bits] for each zone, as in --set 'cris_trim_sw=[[64, 6], [137, 15], [202, 6]]'."/>
            <ATTRIBUTE name="note" value="This tells apart tables of the same word count. That padded_zeros counts these bits is inferred from its name and from a flight packet, so a zero there is not held against a table."/>
          </COMPONENT>
        </P>
        <P>
          <VARIANT name="unpacked">
            <ATTRIBUTE name="when" value="i_words == trim_words &amp;&amp; (padded_zeros == 0 || padded_zeros == trim_padding)"/>
            <AGGREGATE name="interferogram">
              <ATTRIBUTE name="bit_order" value="lsb_first"/>
              <ATTRIBUTE name="wordsize" value="16"/>
              <ATTRIBUTE name="mnemonic" value="DetectorData"/>
              <ATTRIBUTE name="note" value="The book types the samples as unsigned and gives no bit order. In flight data they are two's complement, least significant bit first in big-endian 16-bit words."/>
              <ATTRIBUTE name="note" value="Samples are as trimmed. Which bits of the filter accumulator each zone keeps is sent in APID 0x50A, so zones are not brought to one scale."/>
              <PARAMETERS>
                <P>
                  <AGGREGATE name="i_block">
                    <ATTRIBUTE name="pad_to" value="16"/>
                    <PARAMETERS>
                      <P>
                        <AGGREGATE name="i_zone" upperbound="16">
                          <ATTRIBUTE name="count" value="zones.length"/>
                          <ATTRIBUTE name="axis" value="sample"/>
                          <PARAMETERS>
                            <P>
                              <COMPONENT name="I" type="SInt" nbits="zone_width[$index]" units="count" description="In-phase part of the filtered and decimated interferogram, uncalibrated">
                                <ATTRIBUTE name="count" value="zone_samples[$index]"/>
                                <ATTRIBUTE name="join_axis" value="true"/>
                                <ATTRIBUTE name="axis" value="sample"/>
                                <ATTRIBUTE name="plot" value="curve"/>
                              </COMPONENT>
                            </P>
                          </PARAMETERS>
                        </AGGREGATE>
                      </P>
                    </PARAMETERS>
                  </AGGREGATE>
                </P>
                <P>
                  <AGGREGATE name="q_block">
                    <ATTRIBUTE name="pad_to" value="16"/>
                    <PARAMETERS>
                      <P>
                        <AGGREGATE name="q_zone" upperbound="16">
                          <ATTRIBUTE name="count" value="zones.length"/>
                          <ATTRIBUTE name="axis" value="sample"/>
                          <PARAMETERS>
                            <P>
                              <COMPONENT name="Q" type="SInt" nbits="zone_width[$index]" units="count" description="Quadrature part of the filtered and decimated interferogram, uncalibrated">
                                <ATTRIBUTE name="count" value="zone_samples[$index]"/>
                                <ATTRIBUTE name="join_axis" value="true"/>
                                <ATTRIBUTE name="axis" value="sample"/>
                                <ATTRIBUTE name="plot" value="curve"/>
                              </COMPONENT>
                            </P>
                          </PARAMETERS>
                        </AGGREGATE>
                      </P>
                    </PARAMETERS>
                  </AGGREGATE>
                </P>
              </PARAMETERS>
            </AGGREGATE>
          </VARIANT>
          <VARIANT name="trim_table_does_not_fit">
            <COMPONENT name="packed_samples" type="Undef" nbits="$remaining" description="The I and Q blocks as sent, where the trim table does not fit them"/>
          </VARIANT>
        </P>
      </PARAMETERS>
    </AGGREGATE>
  </COMMON>
  <INSTRUMENT name="CrIS">
    <DESCRIPTION>Cross-track Infrared Sounder: a Michelson interferometer with nine fields of view in each of three bands. An 8-second scan has 40 epochs, of which 30 view the Earth, two deep space and two the internal calibration target (ICT).</DESCRIPTION>
    <TELEMETRY>
      <COMMON/>

      <TELEMETRY_ITEM name="CrIS interferogram" description="One interferogram of one band and field of view, stamped at the end of its sweep">
        <ATTRIBUTE name="apid" value="0x523-0x573"/>
        <ATTRIBUTE name="source" value="MDFCB Tables 4.2-2 to 4.2-5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="APIDs run through the nine fields of view, then the three bands, then the three views."/>
        <ATTRIBUTE name="note" value="With the default tables a packet has 2690, 1902 or 602 octets (LW, MW, SW truncated), or 2710, 3018 or 1862 (full spectral). Table 4.2-4 prints 2688 for the first; its zones need 2690, as Table 4.2-2 says."/>
        <ATTRIBUTE name="note" value="CDFCB-X Volume VII has other default trim tables, which give 2494, 1690 and 502 octets. Packets trimmed so need those tables as settings."/>
        <ATTRIBUTE name="let" value="fov_number = ($apid - 0x523) % 9 + 1"/>
        <ATTRIBUTE name="let" value="band_number = Math.floor(($apid - 0x523) / 9) % 3"/>
        <ATTRIBUTE name="let" value="view_number = Math.floor(($apid - 0x523) / 27)"/>
        <ATTRIBUTE name="let" value="default_trim = cris_default_trim[band_number]"/>
        <ATTRIBUTE name="let" value="truncated_words = cris_truncated_words[band_number]"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="cris_interferogram" ref="cris_interferogram"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="CrIS diagnostic" description="One unfiltered interferogram of the commanded field of view">
        <ATTRIBUTE name="apid" value="0x50E-0x510"/>
        <ATTRIBUTE name="source" value="MDFCB Tables 4.2-8 and 4.2-9"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="A packet has 42106, 21738 or 11042 octets (LW, MW, SW truncated), or 42490, 42618 or 42554 (full spectral)."/>
        <ATTRIBUTE name="note" value="The text says that only the I word count is left out of the header. Table 4.2-9 leaves out the convert pulses too, and the packet sizes agree with the table."/>
        <ATTRIBUTE name="note" value="The ZPD amplitude and location are unsigned as Table 4.2-9 types them, though Table 4.2-5 has them signed."/>
        <ATTRIBUTE name="let" value="band_number = $apid - 0x50E"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="band" ref="cris_band"/>
          <REF_COMPONENT name="fsw_version" ref="cris_fsw_version"/>
          <REF_COMPONENT name="instrument_id" ref="cris_instrument_id"/>
          <REF_COMPONENT name="scan_status" ref="cris_scan_status"/>
          <COMPONENT name="zpd_amplitude" type="UInt" nbits="10" units="count" description="Signal at zero path difference; bits 4 to 13 of the A/D converter are sent">
            <ATTRIBUTE name="mnemonic" value="ZPDAmpChan(ZPD Amp)"/>
            <CONVERSION>
              <ATTRIBUTE name="eu_type" value="polynomial"/>
              <ATTRIBUTE name="coefficients" value="16, 0"/>
            </CONVERSION>
          </COMPONENT>
          <COMPONENT name="zpd_location" type="UInt" nbits="16" description="Where zero path difference lies">
            <ATTRIBUTE name="mnemonic" value="ZPDLocChan(ZPD Location)"/>
          </COMPONENT>
          <REF_COMPONENT name="filter_status" ref="cris_filter_status"/>
          <COMPONENT name="counts" type="SInt" nbits="16" units="count" description="Detector samples, neither decimated nor trimmed">
            <ATTRIBUTE name="mnemonic" value="DIA_DetectorData"/>
            <ATTRIBUTE name="repeat_to_end" value="0"/>
            <ATTRIBUTE name="axis" value="sample"/>
            <ATTRIBUTE name="plot" value="curve"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
