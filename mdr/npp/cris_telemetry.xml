<?xml version="1.0" encoding="UTF-8"?>
<MDR release="J" database="mdrkit/mdr/npp">
  <TITLE_PAGE>
    <doc_title>NPP mission data formats: CrIS telemetry, dwell, dump and test packets</doc_title>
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
  <INSTRUMENT name="CrIS">
    <TELEMETRY>
      <COMMON>
        <ATTRIBUTE name="setting" value="cris_side: the side of the CrIS electronics in use, 1 or 2, which chooses the coefficients of APID 0x509"/>
        <CONSTANT name="cris_side" value="1"/>
        <CONVERSION name="calibration_resistor">
          <VARIANT name="side 1">
            <ATTRIBUTE name="when" value="cris_side == 1"/>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="0.00632450851228198, 23.6157147848609"/>
          </VARIANT>
          <VARIANT name="side 2">
            <ATTRIBUTE name="when" value="cris_side == 2"/>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="0.0062993081297153, 23.9436702010479"/>
          </VARIANT>
        </CONVERSION>
        <COMPONENT name="dwell_address" type="UInt" nbits="8" description="Address of the point that this dwell channel samples"/>
        <COMPONENT name="housekeeping_dwell_address" type="UInt" nbits="16" description="Address of the point that this dwell channel samples"/>
        <AGGREGATE name="module_error_flags">
          <ATTRIBUTE name="note" value="The book prefixes each mnemonic with SSM_ or IFM_."/>
          <PARAMETERS>
            <P><COMPONENT name="spare_4" type="Undef" nbits="12" value="0"/></P>
            <P>
              <COMPONENT name="telemetry_valid" type="UInt" nbits="1" description="Whether the module's telemetry is valid">
                <ATTRIBUTE name="mnemonic" value="ErrFlags(Tele Validity)"/>
                <ENUMERATIONS><ENUM name="Invalid" value="0"/><ENUM name="Valid" value="1"/></ENUMERATIONS>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="command_processor_error" type="UInt" nbits="1" description="The command processor met an error">
                <ATTRIBUTE name="mnemonic" value="ErrFlags(Cmd Proc Err)"/>
                <ENUMERATIONS><ENUM name="False" value="0"/><ENUM name="True" value="1"/></ENUMERATIONS>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="packet_reception_error" type="UInt" nbits="2" description="What was wrong with a packet that the module received">
                <ATTRIBUTE name="mnemonic" value="ErrFlags(Packet Reception Err)"/>
                <ENUMERATIONS>
                  <ENUM name="No Error" value="0"/>
                  <ENUM name="CRC Error" value="1"/>
                  <ENUM name="Invalid Packet Format" value="2"/>
                  <ENUM name="Invalid Cmd Word" value="3"/>
                </ENUMERATIONS>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="CrIS housekeeping" description="Housekeeping, in eight sub-packets a scan">
        <ATTRIBUTE name="apid" value="0x500-0x507"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.2-2"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 4.3.11"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="note" value="The MDFCB leaves the contents to the NPP Command and Telemetry Handbook."/>
        <ATTRIBUTE name="note" value="Volume VII gives 98 octets, and for the last sub-packet also 1336."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="payload" ref="payload"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="CrIS LEO&amp;A housekeeping" description="Power and thermal status for launch, early orbit and anomalies">
        <ATTRIBUTE name="apid" value="0x508"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.2-2"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 4.3.12"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="note" value="The MDFCB leaves the contents to the NPP Command and Telemetry Handbook."/>
        <ATTRIBUTE name="note" value="Only Volume VII gives a size, 24 octets, so a payload of any length is taken."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="payload" ref="payload"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="CrIS science telemetry" description="Calibration temperatures and pointing errors of one 8-second scan">
        <ATTRIBUTE name="apid" value="0x509"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.2-6"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="4480"/>
        <ATTRIBUTE name="note" value="The coefficients are those that the book gives for the unit on Suomi NPP. Section 4.2.4.3 has each unit send its own in APID 0x50A."/>
        <ATTRIBUTE name="start_bit_origin" value="112"/>
        <ATTRIBUTE name="note" value="The table gives no units."/>
        <ATTRIBUTE name="note" value="It has coefficients for each side of the electronics, and names no field that tells the side. The setting cris_side chooses."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="fsw_version" ref="cris_fsw_version"/>
          <REF_COMPONENT name="instrument_id" ref="cris_instrument_id"/>
          <!-- Epoch 39 has twelve more words, one before its usual five and eleven after. The repeat steps
               over them and they are placed on their own, so that each is one value a packet. -->
          <AGGREGATE name="scan" choice="true">
            <PARAMETERS>
              <P>
                <AGGREGATE name="epoch" upperbound="40">
                  <ATTRIBUTE name="description" value="The epochs of the scan; the book numbers them from 1"/>
                  <PARAMETERS>
                    <P>
                      <AGGREGATE name="laser_current_gap">
                        <ATTRIBUTE name="block_bits" value="$index == 38 ? 16 : 0"/>
                      </AGGREGATE>
                    </P>
                    <P><COMPONENT name="spare_1" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="calibration_resistor_temperature" type="SInt" nbits="14" description="Temperature of the calibration resistors on the IE card">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_IECCACalibResistorTemp"/>
                        <CONVERSION>
                          <VARIANT name="side 1">
                            <ATTRIBUTE name="when" value="cris_side == 1"/>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="0.0062985, 21.052"/>
                          </VARIANT>
                          <VARIANT name="side 2">
                            <ATTRIBUTE name="when" value="cris_side == 2"/>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="0.00632057, 22.89"/>
                          </VARIANT>
                        </CONVERSION>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="spare_2" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="low_range_resistor" type="SInt" nbits="14" description="Reading of the low-range calibration resistor">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_LowRangeCalibResistor"/>
                        <REF_CONVERSION name="calibration_resistor"/>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="spare_3" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="high_range_resistor" type="SInt" nbits="14" description="Reading of the high-range calibration resistor">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_HighRangeCalibResistor"/>
                        <REF_CONVERSION name="calibration_resistor"/>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="spare_4" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="ict_temperature_1" type="SInt" nbits="14" description="Temperature 1 of the internal calibration target">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_ICTTemp#1"/>
                        <ATTRIBUTE name="plot" value="series"/>
                        <CONVERSION>
                          <VARIANT name="side 1">
                            <ATTRIBUTE name="when" value="cris_side == 1"/>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="0.00629693, 21.475"/>
                          </VARIANT>
                          <VARIANT name="side 2">
                            <ATTRIBUTE name="when" value="cris_side == 2"/>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="0.00631454, 23.618"/>
                          </VARIANT>
                        </CONVERSION>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="spare_5" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="ict_temperature_2" type="SInt" nbits="14" description="Temperature 2 of the internal calibration target">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_ICTTemp#2"/>
                        <CONVERSION>
                          <VARIANT name="side 1">
                            <ATTRIBUTE name="when" value="cris_side == 1"/>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="0.00631254, 22.144"/>
                          </VARIANT>
                          <VARIANT name="side 2">
                            <ATTRIBUTE name="when" value="cris_side == 2"/>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="0.00631525, 23.481"/>
                          </VARIANT>
                        </CONVERSION>
                      </COMPONENT>
                    </P>
                    <P>
                      <VARIANT name="earth_scene">
                        <ATTRIBUTE name="when" value="$index &gt;= 3 &amp;&amp; $index &lt;= 32"/>
                        <COMPONENT name="cross_track_servo_error" type="SInt" nbits="16" description="Cross-track pointing error at sample 21; epochs 4 to 33 only">
                          <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_CrossTrkServoErr"/>
                          <CONVERSION>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="2.996, 0"/>
                          </CONVERSION>
                        </COMPONENT>
                        <COMPONENT name="in_track_servo_error" type="SInt" nbits="16" description="In-track pointing error at sample 21; epochs 4 to 33 only">
                          <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_InTrkServoErr"/>
                          <CONVERSION>
                            <VARIANT name="side 1">
                              <ATTRIBUTE name="when" value="cris_side == 1"/>
                              <ATTRIBUTE name="eu_type" value="polynomial"/>
                              <ATTRIBUTE name="coefficients" value="0.5645, 0"/>
                            </VARIANT>
                            <VARIANT name="side 2">
                              <ATTRIBUTE name="when" value="cris_side == 2"/>
                              <ATTRIBUTE name="eu_type" value="polynomial"/>
                              <ATTRIBUTE name="coefficients" value="0.5653, 0"/>
                            </VARIANT>
                          </CONVERSION>
                        </COMPONENT>
                      </VARIANT>
                    </P>
                    <P>
                      <AGGREGATE name="temperatures_gap">
                        <ATTRIBUTE name="block_bits" value="$index == 38 ? 176 : 0"/>
                      </AGGREGATE>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
              <P>
                <AGGREGATE name="laser_current_word">
                  <ATTRIBUTE name="start_bit" value="4016"/>
                  <PARAMETERS>
                    <P><COMPONENT name="spare_6" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="laser_diode_current" type="SInt" nbits="14" description="Current of the metrology laser diode">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_LaserDiodeCurrent"/>
                        <CONVERSION>
                          <ATTRIBUTE name="eu_type" value="polynomial"/>
                          <ATTRIBUTE name="coefficients" value="3.0517578125E-6, 0.035"/>
                        </CONVERSION>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
              <P>
                <AGGREGATE name="scan_temperatures">
                  <ATTRIBUTE name="start_bit" value="4112"/>
                  <PARAMETERS>
                    <P><COMPONENT name="spare_7" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="laser_diode_temperature" type="SInt" nbits="14" description="Temperature of the metrology laser diode">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_LaserDiodeTemp"/>
                        <CONVERSION>
                          <VARIANT name="side 1">
                            <ATTRIBUTE name="when" value="cris_side == 1"/>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="0.00631698, 21.929"/>
                          </VARIANT>
                          <VARIANT name="side 2">
                            <ATTRIBUTE name="when" value="cris_side == 2"/>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="0.00630896, 22.864"/>
                          </VARIANT>
                        </CONVERSION>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="spare_8" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="beamsplitter_temperature_1" type="SInt" nbits="14" description="Temperature 1 of the beamsplitter">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_BeamsplitterTemp#1"/>
                        <CONVERSION>
                          <VARIANT name="side 1">
                            <ATTRIBUTE name="when" value="cris_side == 1"/>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="0.00630965, 21.598"/>
                          </VARIANT>
                          <VARIANT name="side 2">
                            <ATTRIBUTE name="when" value="cris_side == 2"/>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="0.00631155, 23.122"/>
                          </VARIANT>
                        </CONVERSION>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="spare_9" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="oma_input_temperature_1" type="SInt" nbits="14" description="Temperature 1 at the input of the opto-mechanical assembly">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_OMAStructureInputTemp#1"/>
                        <CONVERSION>
                          <VARIANT name="side 1">
                            <ATTRIBUTE name="when" value="cris_side == 1"/>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="0.00631732, 21.886"/>
                          </VARIANT>
                          <VARIANT name="side 2">
                            <ATTRIBUTE name="when" value="cris_side == 2"/>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="0.00630348, 22.727"/>
                          </VARIANT>
                        </CONVERSION>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="spare_10" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="oma_input_temperature_2" type="SInt" nbits="14" description="Temperature 2 at the input of the opto-mechanical assembly">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_OMAStructureInputTemp#2"/>
                        <CONVERSION>
                          <VARIANT name="side 1">
                            <ATTRIBUTE name="when" value="cris_side == 1"/>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="0.0063153, 21.93"/>
                          </VARIANT>
                          <VARIANT name="side 2">
                            <ATTRIBUTE name="when" value="cris_side == 2"/>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="0.00631298, 23.021"/>
                          </VARIANT>
                        </CONVERSION>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="spare_11" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="scan_mirror_temperature" type="SInt" nbits="14" units="count" description="Temperature of the scan mirror, unconverted">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_SSMScanMirrorTemp"/>
                        <ATTRIBUTE name="note" value="The book gives no coefficients."/>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="spare_12" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="scan_baffle_temperature" type="SInt" nbits="14" description="Temperature of the scan mirror baffle">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_SSMScanMirrorBaffleTemp"/>
                        <CONVERSION>
                          <VARIANT name="side 1">
                            <ATTRIBUTE name="when" value="cris_side == 1"/>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="0.006357116699, 29.02"/>
                          </VARIANT>
                          <VARIANT name="side 2">
                            <ATTRIBUTE name="when" value="cris_side == 2"/>
                            <ATTRIBUTE name="eu_type" value="polynomial"/>
                            <ATTRIBUTE name="coefficients" value="0.006328, 27.49"/>
                          </VARIANT>
                        </CONVERSION>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="spare_13" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="cooler_stage_2_temperature" type="SInt" nbits="14" description="Temperature of stage 2 of the detector cooler">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_Stage2CoolerTemp"/>
                        <CONVERSION>
                          <ATTRIBUTE name="eu_type" value="polynomial"/>
                          <ATTRIBUTE name="coefficients" value="-4.20953E-20, 2.04113E-15, -3.80786E-11, 3.3213E-7, 0.0286777, 70.7661"/>
                        </CONVERSION>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="spare_14" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="cooler_stage_4_temperature" type="SInt" nbits="14" description="Temperature of stage 4 of the detector cooler">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_Stage4CoolerTemp"/>
                        <CONVERSION>
                          <ATTRIBUTE name="eu_type" value="polynomial"/>
                          <ATTRIBUTE name="coefficients" value="0.0072903872, 33.48383"/>
                        </CONVERSION>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="spare_15" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="cooler_stage_1_temperature" type="SInt" nbits="14" description="Temperature of stage 1 of the detector cooler">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_Stage1CoolerTemp"/>
                        <CONVERSION>
                          <ATTRIBUTE name="eu_type" value="polynomial"/>
                          <ATTRIBUTE name="coefficients" value="0.030142016, 25.544758"/>
                        </CONVERSION>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="spare_16" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="cooler_stage_3_temperature" type="SInt" nbits="14" description="Temperature of stage 3 of the detector cooler">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_Stage3CoolerTemp"/>
                        <CONVERSION>
                          <ATTRIBUTE name="eu_type" value="polynomial"/>
                          <ATTRIBUTE name="coefficients" value="0.0098569651, 33.344107"/>
                        </CONVERSION>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="spare_17" type="Undef" nbits="2" value="0"/></P>
                    <P>
                      <COMPONENT name="telescope_temperature_1" type="SInt" nbits="14" description="Temperature 1 of the telescope">
                        <ATTRIBUTE name="mnemonic" value="8Sec_SciCalib_TelescopeTemp#1"/>
                        <CONVERSION>
                          <ATTRIBUTE name="eu_type" value="polynomial"/>
                          <ATTRIBUTE name="coefficients" value="1.220703125E-2, 0"/>
                        </CONVERSION>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="CrIS engineering" description="Calibration tables and bit trim parameters, every four minutes">
        <ATTRIBUTE name="apid" value="0x50A"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.2.4.3"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="nbits" value="61840"/>
        <ATTRIBUTE name="note" value="Figure 4.2-11 and Table 4.2-7, which lay this packet out, are not legible in the copy transcribed."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="payload" ref="payload"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="CrIS housekeeping dwell" description="Six housekeeping points, each sampled 80 times in one epoch">
        <ATTRIBUTE name="apid" value="0x50B"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.2-11"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="7904"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="fsw_version" ref="cris_fsw_version"/>
          <REF_COMPONENT name="instrument_id" ref="cris_instrument_id"/>
          <REF_COMPONENT name="HK_DwellChanAddr1" ref="housekeeping_dwell_address"/>
          <REF_COMPONENT name="HK_DwellChanAddr2" ref="housekeeping_dwell_address"/>
          <REF_COMPONENT name="HK_DwellChanAddr3" ref="housekeeping_dwell_address"/>
          <REF_COMPONENT name="HK_DwellChanAddr5" ref="housekeeping_dwell_address"/>
          <REF_COMPONENT name="HK_DwellChanAddr6" ref="housekeeping_dwell_address"/>
          <REF_COMPONENT name="HK_DwellChanAddr7" ref="housekeeping_dwell_address"/>
          <AGGREGATE name="sample" upperbound="80">
            <PARAMETERS>
              <P>
                <COMPONENT name="counts" type="UInt" nbits="16" units="count" description="Samples of channels 1, 2, 3, 5, 6 and 7">
                  <ATTRIBUTE name="mnemonic" value="HK_Chan#Sample"/>
                  <ATTRIBUTE name="count" value="6"/>
                  <ATTRIBUTE name="axis" value="channel"/>
                  <ATTRIBUTE name="plot" value="curve"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="CrIS scene selection dwell" description="Seven points of the scene selection module, each sampled 80 times in one epoch">
        <ATTRIBUTE name="apid" value="0x50C"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.2-12"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="9200"/>
        <ATTRIBUTE name="note" value="The state &quot;Relay Disconnect Failure&quot; is printed with &quot;Dissconnect&quot;."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="fsw_version" ref="cris_fsw_version"/>
          <REF_COMPONENT name="instrument_id" ref="cris_instrument_id"/>
          <REF_COMPONENT name="SSM_DwellChanAddr2" ref="dwell_address"/>
          <REF_COMPONENT name="SSM_DwellChanAddr1" ref="dwell_address"/>
          <REF_COMPONENT name="SSM_DwellChanAddr4" ref="dwell_address"/>
          <REF_COMPONENT name="SSM_DwellChanAddr3" ref="dwell_address"/>
          <REF_COMPONENT name="SSM_DwellChanAddr6" ref="dwell_address"/>
          <REF_COMPONENT name="SSM_DwellChanAddr5" ref="dwell_address"/>
          <COMPONENT name="spare_1" type="Undef" nbits="8" value="0"/>
          <REF_COMPONENT name="SSM_DwellChanAddr7" ref="dwell_address"/>
          <AGGREGATE name="sample" upperbound="80">
            <PARAMETERS>
              <P>
                <COMPONENT name="counts" type="UInt" nbits="16" units="count" description="Samples of channels 1 to 7">
                  <ATTRIBUTE name="mnemonic" value="SSM_Chan#Sample"/>
                  <ATTRIBUTE name="count" value="7"/>
                  <ATTRIBUTE name="axis" value="channel"/>
                  <ATTRIBUTE name="plot" value="curve"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <COMPONENT name="spare_2" type="Undef" nbits="16" value="0"/>
          <COMPONENT name="cross_track_overspeed" type="UInt" nbits="1" description="Cross-track over-speed trip">
            <ATTRIBUTE name="mnemonic" value="SSM_StatFlags(CT Over-Speed Trip)"/>
            <ENUMERATIONS><ENUM name="CT Assembly speed OK" value="0"/><ENUM name="CT Assembly speed Unsafe" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="spare_3" type="Undef" nbits="1" value="0"/>
          <COMPONENT name="drive_relay_fault" type="UInt" nbits="1" description="State of the redundant drive relays">
            <ATTRIBUTE name="mnemonic" value="SSM_StatFlags(Redundant Drv Relay Fault)"/>
            <ENUMERATIONS><ENUM name="Relays OK" value="0"/><ENUM name="Relay Disconnect Failure" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="scan_sync_lost" type="UInt" nbits="1" description="State of the 8-second sync">
            <ATTRIBUTE name="mnemonic" value="SSM_StatFlags(Loss 8 Sec Sync Stat)"/>
            <ENUMERATIONS><ENUM name="Sync OK" value="0"/><ENUM name="Sync Out" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="velocity_compensation_idle" type="UInt" nbits="1" description="In-track velocity compensation">
            <ATTRIBUTE name="mnemonic" value="SSM_StatFlags(IT Vel Comp Active/Idle)"/>
            <ENUMERATIONS><ENUM name="Enabled" value="0"/><ENUM name="Disabled" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="cross_track_winding_fault" type="UInt" nbits="1" description="Temperature check of the cross-track motor winding">
            <ATTRIBUTE name="mnemonic" value="SSM_StatFlags(CT Axis Motor Winding Temp Go/No Go)"/>
            <ENUMERATIONS><ENUM name="Temp OK" value="0"/><ENUM name="Temp Not OK" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="in_track_winding_fault" type="UInt" nbits="1" description="Temperature check of the in-track motor winding">
            <ATTRIBUTE name="mnemonic" value="SSM_StatFlags(IT Axis Motor Winding Temp Go/No Go)"/>
            <ENUMERATIONS><ENUM name="Temp OK" value="0"/><ENUM name="Temp Not OK" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="primary_power_fault" type="UInt" nbits="1" description="Current check of the primary power">
            <ATTRIBUTE name="mnemonic" value="SSM_StatFlags(Primary Power Current Monitor Go/No Go)"/>
            <ENUMERATIONS><ENUM name="Pos 28 V OK" value="0"/><ENUM name="Pos 28 V Not OK" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="ssm_mode" type="UInt" nbits="2" description="Mode of the scene selection module">
            <ATTRIBUTE name="mnemonic" value="SSM_StatFlags(SSM Mode Status)"/>
            <ENUMERATIONS>
              <ENUM name="Safe" value="0"/>
              <ENUM name="Normal" value="1"/>
              <ENUM name="EEPROM Upload" value="2"/>
              <ENUM name="Scan Interrupt Mode" value="3"/>
            </ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="motion_compensation_idle" type="UInt" nbits="1" description="Motion compensation">
            <ATTRIBUTE name="mnemonic" value="SSM_StatFlags(Motion Comp Active/Idle)"/>
            <ENUMERATIONS><ENUM name="Enabled" value="0"/><ENUM name="Disabled" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="cross_track_overload" type="UInt" nbits="1" description="Overload trip of the cross-track motor drive">
            <ATTRIBUTE name="mnemonic" value="SSM_StatFlags(CT Motor Drv Overload Trip)"/>
            <ENUMERATIONS><ENUM name="Current OK" value="0"/><ENUM name="Current Not OK" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="in_track_overload" type="UInt" nbits="1" description="Overload trip of the in-track motor drive">
            <ATTRIBUTE name="mnemonic" value="SSM_StatFlags(IT Motor Drv Overload Trip)"/>
            <ENUMERATIONS><ENUM name="Current OK" value="0"/><ENUM name="Current Not OK" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="epoch_sync_lost" type="UInt" nbits="1" description="State of the 200 ms sync">
            <ATTRIBUTE name="mnemonic" value="SSM_StatFlags(Loss 200ms Sync Stat)"/>
            <ENUMERATIONS><ENUM name="Sync OK" value="0"/><ENUM name="Sync Out" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="motor_drives_off" type="UInt" nbits="1" description="Power to the motor drives">
            <ATTRIBUTE name="mnemonic" value="SSM_StatFlags(Motor Drvs On/Off)"/>
            <ENUMERATIONS><ENUM name="On" value="0"/><ENUM name="Off" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="encoder_pulse_missing" type="UInt" nbits="1" description="State of the cross-track encoder">
            <ATTRIBUTE name="mnemonic" value="SSM_StatFlags(CT Encoder Stat)"/>
            <ENUMERATIONS><ENUM name="Pulse Found" value="0"/><ENUM name="No Pulse Found" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <REF_COMPONENT name="error_flags" ref="module_error_flags"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="CrIS interferometer dwell" description="Seven points of the interferometer module, each sampled 80 times in one epoch">
        <ATTRIBUTE name="apid" value="0x50D"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.2-10"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="9200"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="fsw_version" ref="cris_fsw_version"/>
          <REF_COMPONENT name="instrument_id" ref="cris_instrument_id"/>
          <REF_COMPONENT name="IFM_DwellChanAddr2" ref="dwell_address"/>
          <REF_COMPONENT name="IFM_DwellChanAddr1" ref="dwell_address"/>
          <REF_COMPONENT name="IFM_DwellChanAddr4" ref="dwell_address"/>
          <REF_COMPONENT name="IFM_DwellChanAddr3" ref="dwell_address"/>
          <REF_COMPONENT name="IFM_DwellChanAddr6" ref="dwell_address"/>
          <REF_COMPONENT name="IFM_DwellChanAddr5" ref="dwell_address"/>
          <COMPONENT name="spare_1" type="Undef" nbits="8" value="0"/>
          <REF_COMPONENT name="IFM_DwellChanAddr7" ref="dwell_address"/>
          <AGGREGATE name="sample" upperbound="80">
            <PARAMETERS>
              <P>
                <COMPONENT name="counts" type="UInt" nbits="16" units="count" description="Samples of channels 1 to 7">
                  <ATTRIBUTE name="mnemonic" value="IFM_Chan#Sample"/>
                  <ATTRIBUTE name="count" value="7"/>
                  <ATTRIBUTE name="axis" value="channel"/>
                  <ATTRIBUTE name="plot" value="curve"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <COMPONENT name="spare_2" type="Undef" nbits="16" value="0"/>
          <COMPONENT name="spare_3" type="Undef" nbits="5" value="0"/>
          <COMPONENT name="interferometer_mode" type="UInt" nbits="2" description="Mode of the interferometer module">
            <ATTRIBUTE name="mnemonic" value="IFM_StatFlag(Infer Mode Stat)"/>
            <ENUMERATIONS>
              <ENUM name="Standby" value="0"/>
              <ENUM name="Nominal" value="1"/>
              <ENUM name="EEPROM" value="2"/>
              <ENUM name="Invalid" value="3"/>
            </ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="spare_5" type="Undef" nbits="1" value="0"/>
          <COMPONENT name="sweep_forward" type="UInt" nbits="1" description="Direction of the porchswing sweep">
            <ATTRIBUTE name="mnemonic" value="IFM_StatFlags(Porchswing Sweep Dir)"/>
            <ENUMERATIONS><ENUM name="reverse direction" value="0"/><ENUM name="forward direction" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="sweep_locked" type="UInt" nbits="1" description="Lock of the porchswing sweep">
            <ATTRIBUTE name="mnemonic" value="IFM_StatFlag(Porchswing Sweep Lock)"/>
            <ENUMERATIONS><ENUM name="Position Error" value="0"/><ENUM name="Sweeps Synced" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="frame_sync_received" type="UInt" nbits="1" description="Frame sync pulse from the PCE">
            <ATTRIBUTE name="mnemonic" value="IFM_StatFlags(Loss PCE Frame Sync Pulse Stat)"/>
            <ENUMERATIONS><ENUM name="No Sync Received" value="0"/><ENUM name="Sync Received" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="mpd_switch" type="UInt" nbits="1" description="Porchswing switch at maximum path difference">
            <ATTRIBUTE name="mnemonic" value="IFM_StatFlags(Porchswing MPD Switch Stat)"/>
            <ENUMERATIONS><ENUM name="No Limit Reached" value="0"/><ENUM name="Limit Reached" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="zpd_switch" type="UInt" nbits="1" description="Porchswing switch at zero path difference">
            <ATTRIBUTE name="mnemonic" value="IFM_StatFlags(Porchswing ZPD Switch Stat)"/>
            <ENUMERATIONS><ENUM name="Away from BmSp" value="0"/><ENUM name="Towards BmSp" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="alignment_servo_on" type="UInt" nbits="1" description="Dynamic alignment servo">
            <ATTRIBUTE name="mnemonic" value="IFM_StatFlags(DA Servo Status)"/>
            <ENUMERATIONS><ENUM name="Off" value="0"/><ENUM name="On" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="alignment_y_locked" type="UInt" nbits="1" description="Lock of the dynamic alignment servo in Y">
            <ATTRIBUTE name="mnemonic" value="IFM_StatFlags(DA-Y servo locked)"/>
            <ENUMERATIONS><ENUM name="Phase Unlocked" value="0"/><ENUM name="Phase Locked" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="alignment_x_locked" type="UInt" nbits="1" description="Lock of the dynamic alignment servo in X">
            <ATTRIBUTE name="mnemonic" value="IFM_StatFlags(DA-X servo locked)"/>
            <ENUMERATIONS><ENUM name="Phase Unlocked" value="0"/><ENUM name="Phase Locked" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <REF_COMPONENT name="error_flags" ref="module_error_flags"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="CrIS memory dump" description="One memory dump, joined from packets of up to 32768 data octets">
        <ATTRIBUTE name="apid" value="0x575"/>
        <ATTRIBUTE name="source" value="MDFCB Figure 4.2-16 and Table 4.2-13"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="Every packet is flagged standalone and repeats the dump header. The book does not say where the sequence ID starts; it is taken to run from 1 to the total."/>
        <ATTRIBUTE name="note" value="Types other than SRAM, ROM and EEPROM carry fixed module information, which the book leaves to an appendix that the copy transcribed lacks."/>
        <ATTRIBUTE name="group" value="join"/>
        <ATTRIBUTE name="group_continues" value="MemoryDump_SeqID &gt; 1"/>
        <ATTRIBUTE name="group_more" value="MemoryDump_SeqID &lt; MemoryDump_SeqTotal"/>
        <ATTRIBUTE name="group_key" value="256 * memory_type + MemoryDump_SeqTotal"/>
        <ATTRIBUTE name="group_header_bytes" value="24"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="fsw_version" ref="cris_fsw_version"/>
          <REF_COMPONENT name="instrument_id" ref="cris_instrument_id"/>
          <COMPONENT name="spare_1" type="Undef" nbits="8" value="0"/>
          <COMPONENT name="memory_type" type="UInt" nbits="8" description="The memory that was dumped">
            <ATTRIBUTE name="mnemonic" value="MemoryDump_Type"/>
            <ATTRIBUTE name="note" value="The table calls type 2 Boot RAM; the text and CDFCB-X Volume VII say Boot ROM."/>
            <ENUMERATIONS>
              <ENUM name="IFC SRAM" value="1"/>
              <ENUM name="Boot ROM" value="2"/>
              <ENUM name="Program EEPROM" value="3"/>
              <ENUM name="BAE PCI Bridge Chip" value="4"/>
              <ENUM name="Aux Bridge Chip" value="5"/>
              <ENUM name="Housekeeping CCA" value="6"/>
              <ENUM name="Signal Processor LW" value="7"/>
              <ENUM name="Signal Processor MW" value="8"/>
              <ENUM name="Signal Processor SW" value="9"/>
              <ENUM name="Firewire CCA A" value="10"/>
              <ENUM name="Firewire CCA B" value="11"/>
              <ENUM name="APID Table" value="12"/>
              <ENUM name="SSM EEPROM" value="13"/>
              <ENUM name="IM EEPROM" value="14"/>
              <ENUM name="1394 Fault Log" value="15"/>
            </ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="MemoryDump_SeqID" type="UInt" nbits="8" value="1" description="Number, within the dump, of the record's first packet"/>
          <COMPONENT name="MemoryDump_SeqTotal" type="UInt" nbits="8" value="1" description="Packets in the dump"/>
          <COMPONENT name="memory_address" type="UInt" nbits="32" description="Address of the first octet">
            <ATTRIBUTE name="mnemonic" value="MemoryDump_Address"/>
          </COMPONENT>
          <COMPONENT name="memory_data" type="UInt" nbits="8" description="Memory contents; DMA buffers in SRAM read 0xCC">
            <ATTRIBUTE name="repeat_to_end" value="0"/>
            <ATTRIBUTE name="axis" value="octet"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="CrIS test" description="Fixed pattern, once a scan on command">
        <ATTRIBUTE name="apid" value="0x576"/>
        <ATTRIBUTE name="source" value="MDFCB Figure 4.2-17"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="2048"/>
        <ATTRIBUTE name="let" value="pattern_octets = 240"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="fsw_version" ref="cris_fsw_version"/>
          <REF_COMPONENT name="instrument_id" ref="cris_instrument_id"/>
          <REF_COMPONENT name="test_pattern" ref="test_pattern"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
