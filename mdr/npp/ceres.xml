<?xml version="1.0" encoding="UTF-8"?>
<MDR release="J" database="mdrkit/mdr/npp">
  <TITLE_PAGE>
    <doc_title>NPP mission data formats: CERES</doc_title>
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
  <INSTRUMENT name="CERES">
    <DESCRIPTION>Clouds and the Earth's Radiant Energy System: a scanning radiometer with three broadband channels. One packet holds a scan, stamped at its start, with its engineering data and the instrument's status.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <!-- Fields that share their states -->
        <COMPONENT name="instrument_mode" type="UInt" nbits="5" description="Instrument mode, as the internal sequence: ISEQMODE the present one, ISEQPMODE the one before">
          <ATTRIBUTE name="note" value="State 8 is printed &quot;Contamination Safte Mode&quot;."/>
          <ATTRIBUTE name="note" value="The mode numbers of Table 4.5-2 are another list, and are not these codes."/>
          <ENUMERATIONS>
            <ENUM name="Safe Mode" value="0"/>
            <ENUM name="Standby Mode" value="1"/>
            <ENUM name="Crosstrack Mode" value="2"/>
            <ENUM name="Biaxial Mode" value="3"/>
            <ENUM name="Solar Calibration Mode" value="4"/>
            <ENUM name="Diagnostic Configuration Mode" value="5"/>
            <ENUM name="Internal Calibration Mode" value="6"/>
            <ENUM name="Special Short Scan Mode" value="7"/>
            <ENUM name="Contamination Safe Mode" value="8"/>
            <ENUM name="Hold Mode" value="9"/>
            <ENUM name="Abbrev'd Internal Cal Mode" value="10"/>
            <ENUM name="Internal Sequence 11 (Unused)" value="11"/>
            <ENUM name="Internal Sequence 12 (Unused)" value="12"/>
            <ENUM name="Internal Sequence 13 (Unused)" value="13"/>
            <ENUM name="Internal Sequence 14 (Unused)" value="14"/>
            <ENUM name="Internal Sequence 15 (Unused)" value="15"/>
            <ENUM name="Not Available" start="16" end="31"/>
          </ENUMERATIONS>
        </COMPONENT>

        <COMPONENT name="scan_profile" type="UInt" nbits="5" description="Elevation scan profile: ELSCAN the present one, DECKELEV the one on deck">
          <ENUMERATIONS>
            <ENUM name="Stow" value="0"/>
            <ENUM name="Normal Earth Scan" value="1"/>
            <ENUM name="Short Earth Scan" value="2"/>
            <ENUM name="MAM Scan" value="3"/>
            <ENUM name="Nadir Scan" value="4"/>
            <ENUM name="Noise Test 1" value="5"/>
            <ENUM name="Noise Test 2" value="6"/>
            <ENUM name="Cal Mode 5" value="7"/>
            <ENUM name="Cal Mode 6A" value="8"/>
            <ENUM name="Cal Mode 6B" value="9"/>
            <ENUM name="Cal Mode 7" value="10"/>
            <ENUM name="Cal Mode 8A" value="11"/>
            <ENUM name="Cal Mode 8B" value="12"/>
            <ENUM name="Cal Mode 11" value="13"/>
            <ENUM name="Cal Mode 12" value="14"/>
            <ENUM name="Cal Mode 14" value="15"/>
            <ENUM name="Not Available" start="16" end="31"/>
          </ENUMERATIONS>
        </COMPONENT>

        <COMPONENT name="bridge_control" type="UInt" nbits="3" description="State of the channel's bridge balance control">
          <ENUMERATIONS>
            <ENUM name="Bridge Balance Off" value="0"/>
            <ENUM name="Bridge Balance Maintenance" value="1"/>
            <ENUM name="Bridge Balance Reset" value="2"/>
            <ENUM name="Not Used" start="3" end="7"/>
          </ENUMERATIONS>
        </COMPONENT>

        <COMPONENT name="cover_command" type="UInt" nbits="4" description="Command given to the cover">
          <ENUMERATIONS>
            <ENUM name="Stop" value="0"/>
            <ENUM name="Open" value="1"/>
            <ENUM name="Close" value="2"/>
            <ENUM name="Not Used" value="3"/>
            <ENUM name="Fixed Step Towards Open" value="4"/>
            <ENUM name="Fixed Step Towards Closed" value="5"/>
            <ENUM name="Not Used" start="6" end="15"/>
          </ENUMERATIONS>
        </COMPONENT>

        <COMPONENT name="cover_motion" type="UInt" nbits="4" description="How the cover is moving">
          <ENUMERATIONS>
            <ENUM name="Cover Stopped" value="0"/>
            <ENUM name="Cover Opening" value="1"/>
            <ENUM name="Cover Closing" value="2"/>
            <ENUM name="Not Used" value="3"/>
            <ENUM name="Cover Stepping Forward" value="4"/>
            <ENUM name="Cover Stepping Reverse" value="5"/>
            <ENUM name="Not Used" start="6" end="14"/>
            <ENUM name="Cover Start Moving" value="15"/>
          </ENUMERATIONS>
        </COMPONENT>

        <COMPONENT name="cover_position" type="UInt" nbits="4" description="Where the cover stands">
          <ENUMERATIONS>
            <ENUM name="Not @ Opened or Closed" value="0"/>
            <ENUM name="@ Open" value="1"/>
            <ENUM name="@ Closed" value="2"/>
            <ENUM name="Not Used" value="3"/>
            <ENUM name="Potential Bad Sensor" value="4"/>
            <ENUM name="Not Used" start="5" end="15"/>
          </ENUMERATIONS>
        </COMPONENT>

        <COMPONENT name="cover_sensor" type="UInt" nbits="2" description="Which of the cover's position sensors is in use">
          <ENUMERATIONS>
            <ENUM name="Cover Sensor 1 Active" value="0"/>
            <ENUM name="Cover Sensor 2 Active" value="1"/>
            <ENUM name="Not Used" start="2" end="3"/>
          </ENUMERATIONS>
        </COMPONENT>

        <!-- The parts of a 10 ms sample -->
        <COMPONENT name="engineering" type="UInt" nbits="12" units="count" description="Multiplexed engineering channel"/>

        <AGGREGATE name="radiometers">
          <PARAMETERS>
            <P><COMPONENT name="shortwave" type="UInt" nbits="12" units="count" description="Shortwave channel, 0.3-5.0 um, uncalibrated"/></P>
            <P><COMPONENT name="longwave" type="UInt" nbits="12" units="count" description="Longwave window channel, 8.2-11.8 um, uncalibrated"/></P>
            <P>
              <COMPONENT name="total" type="UInt" nbits="12" units="count" description="Total channel, 0.3-100 um, uncalibrated">
                <ATTRIBUTE name="plot" value="curve"/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="gimbals">
          <PARAMETERS>
            <P><COMPONENT name="elevation" type="UInt" nbits="16" units="count" description="Position of the elevation gimbal"/></P>
            <P><COMPONENT name="azimuth" type="UInt" nbits="16" units="count" description="Position of the azimuth gimbal"/></P>
          </PARAMETERS>
        </AGGREGATE>

        <!-- The blocks around the samples -->
        <AGGREGATE name="identification">
          <ATTRIBUTE name="description" value="What the packet holds and who sent it"/>
          <ATTRIBUTE name="nbits" value="80"/>
          <ATTRIBUTE name="source" value="MDFCB Table 4.5-3"/>
          <PARAMETERS>
            <P><COMPONENT name="spare_1" type="Undef" nbits="6" value="0"/></P>
            <P>
              <COMPONENT name="QLOOKFLG" type="UInt" nbits="1" description="Marks the packet for quick-look processing">
                <ENUMERATIONS><ENUM name="Quick Look Flag Not Set" value="0"/><ENUM name="Quick Look Flag Set" value="1"/></ENUMERATIONS>
              </COMPONENT>
            </P>
            <P><COMPONENT name="spare_2" type="Undef" nbits="1" value="0"/></P>
            <P><COMPONENT name="spare_3" type="Undef" nbits="8" value="0"/></P>
            <P>
              <COMPONENT name="PKTIND" type="UInt" nbits="4" description="Kind of data in the samples">
                <ENUMERATIONS>
                  <ENUM name="Normal Science Data" value="0"/>
                  <ENUM name="Calibration Data" value="1"/>
                  <ENUM name="Memory Dump Data" value="2"/>
                  <ENUM name="Gimbal Data" value="3"/>
                  <ENUM name="Execution Time Data" value="4"/>
                  <ENUM name="No Archive Data" value="5"/>
                  <ENUM name="Fixed Pattern" value="6"/>
                  <ENUM name="Not Used" start="7" end="15"/>
                </ENUMERATIONS>
              </COMPONENT>
            </P>
            <P><COMPONENT name="PKTVERS" type="UInt" nbits="5" description="Version of the packet format"/></P>
            <P>
              <COMPONENT name="INSTR_ID" type="UInt" nbits="5" description="Which CERES unit sent the packet; the list ends at FM5, which flies on Suomi NPP">
                <ENUMERATIONS>
                  <ENUM name="FTM" value="0"/>
                  <ENUM name="PFM" value="1"/>
                  <ENUM name="FM1" value="2"/>
                  <ENUM name="FM2" value="3"/>
                  <ENUM name="FM3" value="4"/>
                  <ENUM name="FM4" value="5"/>
                  <ENUM name="FM5" value="6"/>
                  <ENUM name="Not Used" start="7" end="31"/>
                </ENUMERATIONS>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="quick_look_status" type="UInt" nbits="1" description="Status of the quick-look flag">
                <ATTRIBUTE name="mnemonic" value="QLOOKFLG"/>
                <ENUMERATIONS><ENUM name="Quick Look Flag Not Set" value="0"/><ENUM name="Quick Look Flag Set" value="1"/></ENUMERATIONS>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TIME_ID" type="UInt" nbits="1" description="Clock that the time stamp comes from">
                <ENUMERATIONS>
                  <ENUM name="Based on Spacecraft Timing" value="0"/>
                  <ENUM name="Based on Instrument Timing" value="1"/>
                </ENUMERATIONS>
              </COMPONENT>
            </P>
            <P><COMPONENT name="PKTCOUNT" type="UInt" nbits="16" description="Counts the instrument's packets"/></P>
            <P><COMPONENT name="spare_4" type="Undef" nbits="32" value="0"/></P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="instrument_status">
          <ATTRIBUTE name="description" value="Housekeeping that ends every mission data packet"/>
          <ATTRIBUTE name="source" value="MDFCB Tables 4.5-3 and 4.5-5"/>
          <ATTRIBUTE name="note" value="The book gives numbers neither a sign nor a scale, even where it names a unit. All are read as unsigned counts, so a negative offset or position error would show as a large one."/>
          <ATTRIBUTE name="nbits" value="2960"/>
          <PARAMETERS>
            <P>
              <AGGREGATE name="sequencing">
                <ATTRIBUTE name="description" value="Mode and internal command sequence"/>
                <ATTRIBUTE name="nbits" value="32"/>
                <PARAMETERS>
                  <P><REF_COMPONENT name="ISEQMODE" ref="instrument_mode"/></P>
                  <P><REF_COMPONENT name="ISEQPMODE" ref="instrument_mode"/></P>
                  <P>
                    <COMPONENT name="SEQCHG" type="UInt" nbits="3" description="What caused the last change of mode">
                      <ENUMERATIONS>
                        <ENUM name="Command" value="0"/>
                        <ENUM name="Safe Hold" value="1"/>
                        <ENUM name="Solar Avoidance" value="2"/>
                        <ENUM name="Scan Timeout" value="3"/>
                        <ENUM name="Not Used" start="4" end="7"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="mode_changed" type="UInt" nbits="2" description="Flags a change of mode"/></P>
                  <P><COMPONENT name="spare_5" type="Undef" nbits="1" value="0"/></P>
                  <P><COMPONENT name="SEQINDEX" type="UInt" nbits="5" units="count" description="Place in the running command sequence"/></P>
                  <P>
                    <COMPONENT name="SEQEXEC" type="UInt" nbits="3" description="Progress of the command sequence">
                      <ENUMERATIONS>
                        <ENUM name="Executing Sequence Cmds" value="0"/>
                        <ENUM name="Waiting for Next Scan Period" value="1"/>
                        <ENUM name="Waiting For Azimuth" value="2"/>
                        <ENUM name="Sequence Complete" value="3"/>
                        <ENUM name="Not Used" start="4" end="7"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="SEQTIME" type="UInt" nbits="8" units="count" description="Time until the sequence's next command; the book gives no unit"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="timing">
                <ATTRIBUTE name="description" value="Time mark and time code"/>
                <ATTRIBUTE name="nbits" value="80"/>
                <PARAMETERS>
                  <P><COMPONENT name="time_mark_sample" type="UInt" nbits="16" description="Sample number of the time mark"/></P>
                  <P><COMPONENT name="time_mark_microseconds" type="UInt" nbits="16" units="us" description="Microseconds of the time mark"/></P>
                  <P><COMPONENT name="time_code_sample" type="UInt" nbits="16" description="Sample number of the time code"/></P>
                  <P><COMPONENT name="time_code_microseconds" type="UInt" nbits="16" units="us" description="Microseconds of the time code"/></P>
                  <P><COMPONENT name="spare_6" type="Undef" nbits="16" value="0"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="commands">
                <ATTRIBUTE name="nbits" value="400"/>
                <PARAMETERS>
                  <P><COMPONENT name="CMDCOUNT" type="UInt" nbits="16" units="count" description="Counts commands"/></P>
                  <P>
                    <AGGREGATE name="command_stack" upperbound="8">
                      <ATTRIBUTE name="description" value="The eight latest commands"/>
                      <ATTRIBUTE name="note" value="The book numbers the items in their mnemonics: ICMAIN_3 is element 3 of ICMAIN."/>
                      <PARAMETERS>
                        <P><COMPONENT name="ICMAIN" type="UInt" nbits="16" description="Main word of the command"/></P>
                        <P><COMPONENT name="ICPARM" type="UInt" nbits="16" description="Parameter word of the command"/></P>
                        <P><COMPONENT name="ICSMPL" type="UInt" nbits="10" units="count" description="Sample number of the command"/></P>
                        <P>
                          <COMPONENT name="ICSTAT" type="UInt" nbits="5" description="Whether the command was accepted, or why not">
                            <ENUMERATIONS>
                              <ENUM name="Cmd Accepted" value="0"/>
                              <ENUM name="Cmd Not Used" value="1"/>
                              <ENUM name="Cmd Index Out of Range" value="2"/>
                              <ENUM name="Cmd Param Out of Range" value="3"/>
                              <ENUM name="Not a Valid Short Command" value="4"/>
                              <ENUM name="Not a Valid Long Command" value="5"/>
                              <ENUM name="Incorrect Checksum" value="6"/>
                              <ENUM name="Cmd Exceeded Mode Index" value="7"/>
                              <ENUM name="Not Accepted in Current mode" value="8"/>
                              <ENUM name="Not Accepted in Seq Execution" value="9"/>
                              <ENUM name="Can't Use Brake w- Az Moving" value="10"/>
                              <ENUM name="Can't Cage Az in Current Pos" value="11"/>
                              <ENUM name="Can't Move Az w- Brake On" value="12"/>
                              <ENUM name="Mode Not Allowed in this Mode" value="13"/>
                              <ENUM name="Pos A Must Be &lt; Pos B" value="14"/>
                              <ENUM name="Not Used" start="15" end="31"/>
                            </ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ICSRC" type="UInt" nbits="1" description="Where the command came from">
                            <ENUMERATIONS><ENUM name="Spacecraft" value="0"/><ENUM name="Internal Sequence" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="errors">
                <ATTRIBUTE name="nbits" value="224"/>
                <PARAMETERS>
                  <P><COMPONENT name="ERRCOUNT" type="UInt" nbits="16" units="count" description="Counts errors"/></P>
                  <P>
                    <AGGREGATE name="error_stack" upperbound="8">
                      <ATTRIBUTE name="description" value="The eight latest errors"/>
                      <ATTRIBUTE name="note" value="The book numbers the items in their mnemonics: ERTYPE_3 is element 3 of ERTYPE."/>
                      <PARAMETERS>
                        <P><COMPONENT name="ERSMPL" type="UInt" nbits="10" units="count" description="Sample number of the error"/></P>
                        <P>
                          <COMPONENT name="ERTYPE" type="UInt" nbits="6" description="What went wrong">
                            <ENUMERATIONS>
                              <ENUM name="No Error" value="0"/>
                              <ENUM name="Unexpected Interrupt" value="1"/>
                              <ENUM name="Illegal Intern'l Seq Control Value" value="2"/>
                              <ENUM name="Process Short Cmd Illegal Cmd" value="3"/>
                              <ENUM name="Process Long Cmd Illegal Cmd" value="4"/>
                              <ENUM name="Check Illegal Cmd" value="5"/>
                              <ENUM name="Rcvd 1553 Msg With an Error" value="6"/>
                              <ENUM name="Incorrect Init DMA Sync" value="7"/>
                              <ENUM name="Illegal Pack Data Indicat'r Val" value="8"/>
                              <ENUM name="Int Seq Index Limit Exceeded" value="9"/>
                              <ENUM name="Failed At Least 1 DMA Com" value="10"/>
                              <ENUM name="Illegal Hskpg Destination Size" value="11"/>
                              <ENUM name="Spurious DAP Clk Interrupt" value="12"/>
                              <ENUM name="Spurious ICP Clk Interrupt" value="13"/>
                              <ENUM name="ICA Got To DMA Transfer Late" value="14"/>
                              <ENUM name="Not Used" start="15" end="19"/>
                              <ENUM name="Potent Fail Brake Pos Sensor" value="20"/>
                              <ENUM name="Potent Fail Cover Pos Sensor" value="21"/>
                              <ENUM name="Main Cvr Lag Exceeded" value="22"/>
                              <ENUM name="Science Pkt Xfer Lockup Det" value="23"/>
                              <ENUM name="DAA &amp; ICA Samp # No Match" value="24"/>
                              <ENUM name="DAA Reset bec Cont Com Fail" value="25"/>
                              <ENUM name="Science Packet Transfer OK" value="26"/>
                              <ENUM name="Not Used" start="27" end="62"/>
                              <ENUM name="Undefined Error" value="63"/>
                            </ENUMERATIONS>
                          </COMPONENT>
                        </P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                  <P><COMPONENT name="spare_7" type="Undef" nbits="80" value="0"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="total_bridge">
                <ATTRIBUTE name="description" value="Bridge balance of the total channel"/>
                <ATTRIBUTE name="nbits" value="64"/>
                <PARAMETERS>
                  <P><REF_COMPONENT name="TBRDGCS" ref="bridge_control"/></P>
                  <P>
                    <COMPONENT name="TBRDGDVS" type="UInt" nbits="1" description="Whether the total balance DACs were updated">
                      <ENUMERATIONS><ENUM name="DAC Value Unchanged" value="0"/><ENUM name="DAC Value Updated" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="TOTBRST" type="UInt" nbits="5" units="count" description="Counter of the total balance reset calculation"/></P>
                  <P><COMPONENT name="spare_8" type="Undef" nbits="7" value="0"/></P>
                  <P><COMPONENT name="TOTBSLA" type="UInt" nbits="12" units="count" description="Mean total signal in the space look"/></P>
                  <P><COMPONENT name="spare_9" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="TBBDACC" type="UInt" nbits="12" units="count" description="Coarse balance DAC of the total channel"/></P>
                  <P><COMPONENT name="spare_10" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="TBBDACF" type="UInt" nbits="12" units="count" description="Fine balance DAC of the total channel"/></P>
                  <P><COMPONENT name="spare_11" type="Undef" nbits="4" value="0"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="shortwave_bridge">
                <ATTRIBUTE name="description" value="Bridge balance of the shortwave channel"/>
                <ATTRIBUTE name="nbits" value="64"/>
                <PARAMETERS>
                  <P><REF_COMPONENT name="SBRDGCS" ref="bridge_control"/></P>
                  <P>
                    <COMPONENT name="SBRDGDVS" type="UInt" nbits="1" description="Whether the shortwave balance DACs were updated">
                      <ENUMERATIONS><ENUM name="DAC Value Unchanged" value="0"/><ENUM name="DAC Value Updated" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="SWBRST" type="UInt" nbits="5" units="count" description="Counter of the shortwave balance reset calculation"/></P>
                  <P><COMPONENT name="spare_12" type="Undef" nbits="7" value="0"/></P>
                  <P><COMPONENT name="SWBSLA" type="UInt" nbits="12" units="count" description="Mean shortwave signal in the space look"/></P>
                  <P><COMPONENT name="spare_13" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="SWBBDACC" type="UInt" nbits="12" units="count" description="Coarse balance DAC of the shortwave channel"/></P>
                  <P><COMPONENT name="spare_14" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="SWBBDACF" type="UInt" nbits="12" units="count" description="Fine balance DAC of the shortwave channel"/></P>
                  <P><COMPONENT name="spare_15" type="Undef" nbits="4" value="0"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="longwave_bridge">
                <ATTRIBUTE name="description" value="Bridge balance of the longwave channel"/>
                <ATTRIBUTE name="nbits" value="64"/>
                <PARAMETERS>
                  <P><REF_COMPONENT name="LBRDGCS" ref="bridge_control"/></P>
                  <P>
                    <COMPONENT name="LBRDGDVS" type="UInt" nbits="1" description="Whether the longwave balance DACs were updated">
                      <ENUMERATIONS><ENUM name="DAC Value Unchanged" value="0"/><ENUM name="DAC Value Updated" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="LWBRST" type="UInt" nbits="5" units="count" description="Counter of the longwave balance reset calculation"/></P>
                  <P><COMPONENT name="spare_16" type="Undef" nbits="7" value="0"/></P>
                  <P><COMPONENT name="LWBSLA" type="UInt" nbits="12" units="count" description="Mean longwave signal in the space look"/></P>
                  <P><COMPONENT name="spare_17" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="LWBBDACC" type="UInt" nbits="12" units="count" description="Coarse balance DAC of the longwave channel"/></P>
                  <P><COMPONENT name="spare_18" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="LWBBDACF" type="UInt" nbits="12" units="count" description="Fine balance DAC of the longwave channel"/></P>
                  <P><COMPONENT name="spare_19" type="Undef" nbits="4" value="0"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="bridge_settings">
                <ATTRIBUTE name="description" value="Bridge balance settings of all channels"/>
                <ATTRIBUTE name="nbits" value="96"/>
                <PARAMETERS>
                  <P><COMPONENT name="BRDGSLS" type="UInt" nbits="10" description="Sample at which the space look starts"/></P>
                  <P><COMPONENT name="spare_20" type="Undef" nbits="6" value="0"/></P>
                  <P><COMPONENT name="BRDGSLE" type="UInt" nbits="10" description="Sample at which the space look ends"/></P>
                  <P><COMPONENT name="spare_21" type="Undef" nbits="6" value="0"/></P>
                  <P><COMPONENT name="BRDGUSN" type="UInt" nbits="10" description="Sample at which the balance DACs are updated"/></P>
                  <P><COMPONENT name="spare_22" type="Undef" nbits="6" value="0"/></P>
                  <P><COMPONENT name="BRDGWINH" type="UInt" nbits="12" units="count" description="Top of the balance window"/></P>
                  <P><COMPONENT name="spare_23" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="BRDGWINL" type="UInt" nbits="12" units="count" description="Bottom of the balance window"/></P>
                  <P><COMPONENT name="spare_24" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="BRDGWINS" type="UInt" nbits="12" units="count" description="Set point of the balance window"/></P>
                  <P><COMPONENT name="spare_25" type="Undef" nbits="4" value="0"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="heaters_and_lamp">
                <ATTRIBUTE name="description" value="Temperature control and the shortwave internal calibration source (SWICS)"/>
                <ATTRIBUTE name="nbits" value="96"/>
                <PARAMETERS>
                  <P><COMPONENT name="TSTPTT" type="UInt" nbits="12" units="count" description="Temperature set point of the total detector"/></P>
                  <P>
                    <COMPONENT name="TOTTCTRL" type="UInt" nbits="1" description="Temperature control of the total detector">
                      <ENUMERATIONS><ENUM name="Temperature Control Off" value="0"/><ENUM name="Temperature Control On" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_26" type="Undef" nbits="3" value="0"/></P>
                  <P><COMPONENT name="SWSTPTT" type="UInt" nbits="12" units="count" description="Temperature set point of the shortwave detector"/></P>
                  <P>
                    <COMPONENT name="SWTCTRL" type="UInt" nbits="1" description="Temperature control of the shortwave detector">
                      <ENUMERATIONS><ENUM name="Temperature Control Off" value="0"/><ENUM name="Temperature Control On" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_27" type="Undef" nbits="3" value="0"/></P>
                  <P><COMPONENT name="LWSTPTT" type="UInt" nbits="12" units="count" description="Temperature set point of the longwave detector"/></P>
                  <P>
                    <COMPONENT name="LWTCTRL" type="UInt" nbits="1" description="Temperature control of the longwave detector">
                      <ENUMERATIONS><ENUM name="Temperature Control Off" value="0"/><ENUM name="Temperature Control On" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_28" type="Undef" nbits="3" value="0"/></P>
                  <P><COMPONENT name="BBSETT" type="UInt" nbits="12" units="count" description="Temperature set point of the blackbody"/></P>
                  <P>
                    <COMPONENT name="BBCTRL" type="UInt" nbits="1" description="Temperature control of the blackbody">
                      <ENUMERATIONS><ENUM name="Temperature Control Off" value="0"/><ENUM name="Temperature Control On" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_29" type="Undef" nbits="3" value="0"/></P>
                  <P>
                    <COMPONENT name="SWICSI" type="UInt" nbits="2" description="Brightness of the shortwave calibration lamp">
                      <ENUMERATIONS>
                        <ENUM name="SWICS Lamp Off" value="0"/>
                        <ENUM name="SWICS Lamp @ Level 1" value="1"/>
                        <ENUM name="SWICS Lamp @ Level 2" value="2"/>
                        <ENUM name="SWICS Lamp @ Level 3" value="3"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_30" type="Undef" nbits="30" value="0"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="elevation_gimbal">
                <ATTRIBUTE name="description" value="Elevation gimbal"/>
                <ATTRIBUTE name="nbits" value="112"/>
                <PARAMETERS>
                  <P><REF_COMPONENT name="ELSCAN" ref="scan_profile"/></P>
                  <P><REF_COMPONENT name="DECKELEV" ref="scan_profile"/></P>
                  <P>
                    <COMPONENT name="ELEVSTAT" type="UInt" nbits="3" description="State of the elevation scan">
                      <ENUMERATIONS>
                        <ENUM name="Nominal Scan Operation" value="0"/>
                        <ENUM name="Initialization In-Progress" value="1"/>
                        <ENUM name="Elevation @ Initialized Position" value="2"/>
                        <ENUM name="Scan Abort In-Progress" value="3"/>
                        <ENUM name="Elevation @ Aborted Position" value="4"/>
                        <ENUM name="Not Used" start="5" end="7"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ELMDRV" type="UInt" nbits="1" description="Drive of the elevation motor">
                      <ENUMERATIONS><ENUM name="Drive Disabled" value="0"/><ENUM name="Drive Enabled" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ELEVLED" type="UInt" nbits="1" description="Brightness of the elevation encoder's LED">
                      <ENUMERATIONS>
                        <ENUM name="Low Encoder LED Intensity" value="0"/>
                        <ENUM name="High Encoder LED Intensity" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ELSTALL" type="UInt" nbits="1" description="Whether the elevation gimbal has stalled">
                      <ENUMERATIONS><ENUM name="Gimbal Not Stalled" value="0"/><ENUM name="Gimbal Stalled" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="ELPOFFC" type="UInt" nbits="16" units="count" description="Correction for the elevation offset; no scale to degree is given"/></P>
                  <P><COMPONENT name="ELSTERR" type="UInt" nbits="16" units="count" description="Elevation error threshold for a stall"/></P>
                  <P><COMPONENT name="ELSTCNT" type="UInt" nbits="10" units="count" description="Elevation count threshold for a stall"/></P>
                  <P><COMPONENT name="spare_31" type="Undef" nbits="6" value="0"/></P>
                  <P><COMPONENT name="ELPERR1" type="UInt" nbits="16" units="count" description="First elevation position error"/></P>
                  <P><COMPONENT name="ELPERR2" type="UInt" nbits="16" units="count" description="Second elevation position error"/></P>
                  <P><COMPONENT name="ELPERR3" type="UInt" nbits="16" units="count" description="Third elevation position error"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="main_cover">
                <ATTRIBUTE name="description" value="Main contamination cover"/>
                <ATTRIBUTE name="nbits" value="144"/>
                <PARAMETERS>
                  <P><REF_COMPONENT name="MAINCCMD" ref="cover_command"/></P>
                  <P><REF_COMPONENT name="MAINCOVM" ref="cover_motion"/></P>
                  <P><REF_COMPONENT name="MAINPSTAT" ref="cover_position"/></P>
                  <P><REF_COMPONENT name="MAINACTS" ref="cover_sensor"/></P>
                  <P><COMPONENT name="spare_32" type="Undef" nbits="2" value="0"/></P>
                  <P><COMPONENT name="MAINCMDP" type="UInt" nbits="12" units="count" description="Position commanded for the main cover"/></P>
                  <P><COMPONENT name="spare_33" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="MAINLAG1" type="UInt" nbits="8" units="count" description="Lag built up by the main cover's sensor 1"/></P>
                  <P><COMPONENT name="spare_34" type="Undef" nbits="8" value="0"/></P>
                  <P><COMPONENT name="MAINLAG2" type="UInt" nbits="8" units="count" description="Lag built up by the main cover's sensor 2"/></P>
                  <P><COMPONENT name="spare_35" type="Undef" nbits="8" value="0"/></P>
                  <P><COMPONENT name="MAINSTEPC" type="UInt" nbits="16" units="count" description="Steps of the main cover"/></P>
                  <P><COMPONENT name="MAINCLOS" type="UInt" nbits="12" units="count" description="Position set as closed for the main cover"/></P>
                  <P><COMPONENT name="spare_36" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="MAINOPEN" type="UInt" nbits="12" units="count" description="Position set as open for the main cover"/></P>
                  <P><COMPONENT name="spare_37" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="MAINCMAR" type="UInt" nbits="12" units="count" description="Margin around the main cover's closed position"/></P>
                  <P><COMPONENT name="spare_38" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="MAINOMAR" type="UInt" nbits="12" units="count" description="Margin around the main cover's open position"/></P>
                  <P><COMPONENT name="spare_39" type="Undef" nbits="4" value="0"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="mam_cover">
                <ATTRIBUTE name="description" value="Cover of the mirror attenuator mosaic (MAM)"/>
                <ATTRIBUTE name="nbits" value="144"/>
                <PARAMETERS>
                  <P><REF_COMPONENT name="MAMCCMD" ref="cover_command"/></P>
                  <P><REF_COMPONENT name="MAMCOVM" ref="cover_motion"/></P>
                  <P><REF_COMPONENT name="MAMPSTAT" ref="cover_position"/></P>
                  <P><REF_COMPONENT name="MAMACTS" ref="cover_sensor"/></P>
                  <P><COMPONENT name="spare_40" type="Undef" nbits="2" value="0"/></P>
                  <P><COMPONENT name="MAMCMDP" type="UInt" nbits="12" units="count" description="Position commanded for the MAM cover"/></P>
                  <P><COMPONENT name="spare_41" type="Undef" nbits="36" value="0"/></P>
                  <P><COMPONENT name="MAMSTEPC" type="UInt" nbits="16" units="count" description="Steps of the MAM cover"/></P>
                  <P><COMPONENT name="MAMCLOS" type="UInt" nbits="12" units="count" description="Position set as closed for the MAM cover"/></P>
                  <P><COMPONENT name="spare_42" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="MAMOPEN" type="UInt" nbits="12" units="count" description="Position set as open for the MAM cover"/></P>
                  <P><COMPONENT name="spare_43" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="MAMCMAR" type="UInt" nbits="12" units="count" description="Margin around the MAM cover's closed position"/></P>
                  <P><COMPONENT name="spare_44" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="MAMOMAR" type="UInt" nbits="12" units="count" description="Margin around the MAM cover's open position"/></P>
                  <P><COMPONENT name="spare_45" type="Undef" nbits="4" value="0"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="dap">
                <ATTRIBUTE name="description" value="Data acquisition processor (DAP)"/>
                <ATTRIBUTE name="nbits" value="320"/>
                <PARAMETERS>
                  <P>
                    <COMPONENT name="DWDGBOOT" type="UInt" nbits="1" description="Whether the watchdog caused the DAP's reset">
                      <ENUMERATIONS>
                        <ENUM name="Reset Not bec. W/D Timeout" value="0"/>
                        <ENUM name="Reset bec. Watchdog Timeout" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="DWDGENBL" type="UInt" nbits="1" description="Whether the DAP's watchdog is armed">
                      <ENUMERATIONS><ENUM name="Disarm Watchdog Timer" value="0"/><ENUM name="Arm Watchdog Timer" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="DPROMPWR" type="UInt" nbits="1" description="Power to the DAP's PROM">
                      <ENUMERATIONS><ENUM name="PROM Power On" value="0"/><ENUM name="PROM Power Off" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="dap_clock_interrupt" type="UInt" nbits="2" description="Flags a sample clock interrupt in the DAP"/></P>
                  <P><COMPONENT name="spare_46" type="Undef" nbits="11" value="0"/></P>
                  <P><COMPONENT name="DSCANPER" type="UInt" nbits="16" units="count" description="Scan periods counted by the DAP"/></P>
                  <P><COMPONENT name="DMEMSOFF" type="UInt" nbits="16" description="Offset at which the DAP dump starts"/></P>
                  <P><COMPONENT name="DMEMSSEG" type="UInt" nbits="16" description="Segment in which the DAP dump starts"/></P>
                  <P><COMPONENT name="DMEMEOFF" type="UInt" nbits="16" description="Offset at which the DAP dump ends"/></P>
                  <P><COMPONENT name="DMEMESEG" type="UInt" nbits="16" description="Segment in which the DAP dump ends"/></P>
                  <P><COMPONENT name="DPCKSOFF" type="UInt" nbits="16" description="Offset at which this packet's part of the DAP dump starts"/></P>
                  <P><COMPONENT name="DPCKSSEG" type="UInt" nbits="16" description="Segment in which this packet's part of the DAP dump starts"/></P>
                  <P><COMPONENT name="dap_dump_address_changed" type="UInt" nbits="16" description="Flags a change of the DAP's dump address"/></P>
                  <P><COMPONENT name="DPMINET" type="UInt" nbits="16" units="count" description="Shortest execution time of the DAP; no scale to ms is given"/></P>
                  <P><COMPONENT name="DPMINESN" type="UInt" nbits="11" units="count" description="Sample with the DAP's shortest execution time"/></P>
                  <P><COMPONENT name="spare_47" type="Undef" nbits="5" value="0"/></P>
                  <P><COMPONENT name="DPMAXET" type="UInt" nbits="16" units="count" description="Longest execution time of the DAP; no scale to ms is given"/></P>
                  <P><COMPONENT name="DPMAXESN" type="UInt" nbits="11" units="count" description="Sample with the DAP's longest execution time"/></P>
                  <P><COMPONENT name="spare_48" type="Undef" nbits="5" value="0"/></P>
                  <P><COMPONENT name="DCODCKSUM" type="UInt" nbits="16" description="Checksum of the DAP's code in RAM"/></P>
                  <P><COMPONENT name="DROMCKSUM" type="UInt" nbits="16" description="Checksum of the DAP's ROM"/></P>
                  <P><COMPONENT name="spare_49" type="Undef" nbits="80" value="0"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="azimuth_gimbal">
                <ATTRIBUTE name="description" value="Azimuth gimbal"/>
                <ATTRIBUTE name="nbits" value="240"/>
                <PARAMETERS>
                  <P>
                    <COMPONENT name="AZMODE" type="UInt" nbits="5" description="What the azimuth gimbal is set to do">
                      <ENUMERATIONS>
                        <ENUM name="Go to Crosstrack" value="0"/>
                        <ENUM name="Go to Position A" value="1"/>
                        <ENUM name="Go to Position B" value="2"/>
                        <ENUM name="Go to Solar Calibration Angle" value="3"/>
                        <ENUM name="Go to Caged" value="4"/>
                        <ENUM name="Go to Spare Position 1" value="5"/>
                        <ENUM name="Go to Spare Position 2" value="6"/>
                        <ENUM name="Go to Spare Position 3" value="7"/>
                        <ENUM name="Scan A to B Asynchronous" value="8"/>
                        <ENUM name="Scan A to B Synchronous" value="9"/>
                        <ENUM name="Stop Azimuth" value="10"/>
                        <ENUM name="Not Used" start="11" end="15"/>
                        <ENUM name="Not Available" start="16" end="31"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="AZMOT" type="UInt" nbits="1" description="Whether the azimuth gimbal is moving">
                      <ENUMERATIONS><ENUM name="Stopped" value="0"/><ENUM name="Moving" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="AZDIR" type="UInt" nbits="1" description="Direction of azimuth motion">
                      <ENUMERATIONS><ENUM name="Forward" value="0"/><ENUM name="Reverse" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="AZPOSSTAT" type="UInt" nbits="4" description="Where the azimuth gimbal stands">
                      <ENUMERATIONS>
                        <ENUM name="At Go to Position" value="0"/>
                        <ENUM name="At Stopped" value="1"/>
                        <ENUM name="At Initial Position" value="2"/>
                        <ENUM name="At Scan Position" value="3"/>
                        <ENUM name="In Motion" value="4"/>
                        <ENUM name="Not Used" start="5" end="15"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="AZMDRV" type="UInt" nbits="1" description="Drive of the azimuth motor">
                      <ENUMERATIONS><ENUM name="Drive Disabled" value="0"/><ENUM name="Drive Enabled" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="AZLED" type="UInt" nbits="1" description="Brightness of the azimuth encoder's LED">
                      <ENUMERATIONS>
                        <ENUM name="Low Encoder LED Intensity" value="0"/>
                        <ENUM name="High Encoder LED Intensity" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="AZSTALL" type="UInt" nbits="1" description="Whether the azimuth gimbal has stalled">
                      <ENUMERATIONS><ENUM name="Gimbal Not Stalled" value="0"/><ENUM name="Gimbal Stalled" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_50" type="Undef" nbits="2" value="0"/></P>
                  <P><COMPONENT name="AZFIX0" type="UInt" nbits="16" units="count" description="Azimuth set for cross-track scans; no scale to degree is given"/></P>
                  <P><COMPONENT name="AZFIX1" type="UInt" nbits="16" units="count" description="Azimuth set as position A; no scale to degree is given"/></P>
                  <P><COMPONENT name="AZFIX2" type="UInt" nbits="16" units="count" description="Azimuth set as position B; no scale to degree is given"/></P>
                  <P><COMPONENT name="AZFIX3" type="UInt" nbits="16" units="count" description="Azimuth set for solar calibration; no scale to degree is given"/></P>
                  <P><COMPONENT name="AZFIX4" type="UInt" nbits="16" units="count" description="Azimuth set for caging; no scale to degree is given"/></P>
                  <P><COMPONENT name="AZFIX5" type="UInt" nbits="16" units="count" description="Azimuth set as spare position 1; no scale to degree is given"/></P>
                  <P><COMPONENT name="AZFIX6" type="UInt" nbits="16" units="count" description="Azimuth set as spare position 2; no scale to degree is given"/></P>
                  <P><COMPONENT name="AZFIX7" type="UInt" nbits="16" units="count" description="Azimuth set as spare position 3; no scale to degree is given"/></P>
                  <P><COMPONENT name="AZRATE0" type="UInt" nbits="16" units="count" description="Azimuth rate set for moves to a position; no scale to degree/s is given"/></P>
                  <P><COMPONENT name="AZRATE1" type="UInt" nbits="16" units="count" description="Azimuth rate set for asynchronous scans; no scale to degree/s is given"/></P>
                  <P><COMPONENT name="AZRATE2" type="UInt" nbits="16" units="count" description="Azimuth rate set for synchronous scans; no scale to degree/s is given"/></P>
                  <P><COMPONENT name="AZCORR" type="UInt" nbits="16" units="count" description="Correction for the azimuth offset; no scale to degree is given"/></P>
                  <P><COMPONENT name="AZSTERR" type="UInt" nbits="16" units="count" description="Azimuth error threshold for a stall"/></P>
                  <P><COMPONENT name="AZSTCNT" type="UInt" nbits="10" units="count" description="Azimuth count threshold for a stall"/></P>
                  <P><COMPONENT name="spare_51" type="Undef" nbits="6" value="0"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="brake">
                <ATTRIBUTE name="description" value="Azimuth brake"/>
                <ATTRIBUTE name="nbits" value="176"/>
                <PARAMETERS>
                  <P>
                    <COMPONENT name="BRAKECMD" type="UInt" nbits="4" description="Command given to the brake">
                      <ENUMERATIONS>
                        <ENUM name="Stop" value="0"/>
                        <ENUM name="Cage" value="1"/>
                        <ENUM name="Apply" value="2"/>
                        <ENUM name="Release" value="3"/>
                        <ENUM name="Fixed Step Towards Cage" value="4"/>
                        <ENUM name="Fixed Step Towards Applied" value="5"/>
                        <ENUM name="Not Used" start="6" end="15"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="BRAKEMOT" type="UInt" nbits="4" description="How the brake is moving">
                      <ENUMERATIONS>
                        <ENUM name="Stopped" value="0"/>
                        <ENUM name="Caging" value="1"/>
                        <ENUM name="Applying" value="2"/>
                        <ENUM name="Releasing" value="3"/>
                        <ENUM name="Forward Stepping" value="4"/>
                        <ENUM name="Reverse Stepping" value="5"/>
                        <ENUM name="Not Used" start="6" end="14"/>
                        <ENUM name="Start Moving" value="15"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="BRAKEPOS" type="UInt" nbits="4" description="Where the brake stands">
                      <ATTRIBUTE name="note" value="State 0 is printed &quot;Not @ Relessd, Appld or Caged&quot;."/>
                      <ENUMERATIONS>
                        <ENUM name="Not @ Released, Applied or Caged" value="0"/>
                        <ENUM name="@ Caged" value="1"/>
                        <ENUM name="@ Applied" value="2"/>
                        <ENUM name="@ Released" value="3"/>
                        <ENUM name="Potential Bad Position Sensor" value="4"/>
                        <ENUM name="Not Used" start="5" end="15"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_52" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="BRKCMDPS" type="UInt" nbits="12" units="count" description="Position commanded for the brake"/></P>
                  <P><COMPONENT name="spare_53" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="BRKCURPS" type="UInt" nbits="12" units="count" description="Present position of the brake"/></P>
                  <P><COMPONENT name="spare_54" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="BRKPSMUX" type="UInt" nbits="8" description="Sub-multiplexer channel of the brake position"/></P>
                  <P><COMPONENT name="spare_55" type="Undef" nbits="8" value="0"/></P>
                  <P><COMPONENT name="BRKSCNT" type="UInt" nbits="16" units="count" description="Steps of the brake"/></P>
                  <P><COMPONENT name="BRKRELEA" type="UInt" nbits="12" units="count" description="Brake position set as released"/></P>
                  <P><COMPONENT name="spare_56" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="BRKAPPLY" type="UInt" nbits="12" units="count" description="Brake position set as applied"/></P>
                  <P><COMPONENT name="spare_57" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="BRKCAGED" type="UInt" nbits="12" units="count" description="Brake position set as caged"/></P>
                  <P><COMPONENT name="spare_58" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="BRKRMAR" type="UInt" nbits="12" units="count" description="Margin around the released position"/></P>
                  <P><COMPONENT name="spare_59" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="BRKAMAR" type="UInt" nbits="12" units="count" description="Margin around the applied position"/></P>
                  <P><COMPONENT name="spare_60" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="BRKCMAR" type="UInt" nbits="12" units="count" description="Margin around the caged position"/></P>
                  <P><COMPONENT name="spare_61" type="Undef" nbits="4" value="0"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P><COMPONENT name="AZPERR" type="UInt" nbits="16" units="count" description="Error in azimuth position"/></P>
            <P>
              <AGGREGATE name="time_bus">
                <ATTRIBUTE name="description" value="Time mark and frequency bus"/>
                <ATTRIBUTE name="nbits" value="16"/>
                <PARAMETERS>
                  <P><COMPONENT name="spare_62" type="Undef" nbits="5" value="0"/></P>
                  <P>
                    <COMPONENT name="TMFBUS" type="UInt" nbits="1" description="Bus that supplies the time mark and frequency">
                      <ENUMERATIONS><ENUM name="Bus A Selected" value="0"/><ENUM name="Bus B Selected" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="TMFINT" type="UInt" nbits="1" description="Whether a time mark interrupt occurred">
                      <ENUMERATIONS>
                        <ENUM name="No Time Mark &amp; Freq Interrupt" value="0"/>
                        <ENUM name="TM &amp; Freq Interrupt Occurred" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_63" type="Undef" nbits="9" value="0"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="icp">
                <ATTRIBUTE name="description" value="Instrument control processor (ICP)"/>
                <ATTRIBUTE name="nbits" value="320"/>
                <PARAMETERS>
                  <P>
                    <COMPONENT name="IWDGBOOT" type="UInt" nbits="1" description="Whether the watchdog caused the ICP's reset">
                      <ENUMERATIONS>
                        <ENUM name="Reset Not bec. W/D Timeout" value="0"/>
                        <ENUM name="Reset bec. Watchdog Timeout" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="IWDGENBL" type="UInt" nbits="1" description="Whether the ICP's watchdog is armed">
                      <ENUMERATIONS><ENUM name="Disarm Watchdog Timer" value="0"/><ENUM name="Arm Watchdog Timer" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="IPROMPWR" type="UInt" nbits="1" description="Power to the ICP's PROM">
                      <ENUMERATIONS><ENUM name="PROM Power On" value="0"/><ENUM name="PROM Power Off" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="icp_clock_interrupt" type="UInt" nbits="2" description="Flags a sample clock interrupt in the ICP"/></P>
                  <P>
                    <COMPONENT name="COMMSTAT" type="UInt" nbits="3" description="State of DMA communication">
                      <ENUMERATIONS>
                        <ENUM name="DMA Communication OK" value="0"/>
                        <ENUM name="DMA Transmit Timed Out" value="1"/>
                        <ENUM name="DMA Receive Timed Out" value="2"/>
                        <ENUM name="Sample Numbers Out of Sync" value="3"/>
                        <ENUM name="Not Used (TRMM only)" start="4" end="7"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_64" type="Undef" nbits="8" value="0"/></P>
                  <P><COMPONENT name="ISCANPER" type="UInt" nbits="16" units="count" description="Scan periods counted by the ICP"/></P>
                  <P><COMPONENT name="IMEMSOFF" type="UInt" nbits="16" description="Offset at which the ICP dump starts"/></P>
                  <P><COMPONENT name="IMEMSSEG" type="UInt" nbits="16" description="Segment in which the ICP dump starts"/></P>
                  <P><COMPONENT name="IMEMEOFF" type="UInt" nbits="16" description="Offset at which the ICP dump ends"/></P>
                  <P><COMPONENT name="IMEMESEG" type="UInt" nbits="16" description="Segment in which the ICP dump ends"/></P>
                  <P><COMPONENT name="IPCKSOFF" type="UInt" nbits="16" description="Offset at which this packet's part of the ICP dump starts"/></P>
                  <P><COMPONENT name="IPCKSSEG" type="UInt" nbits="16" description="Segment in which this packet's part of the ICP dump starts"/></P>
                  <P><COMPONENT name="icp_dump_address_changed" type="UInt" nbits="16" description="Flags a change of the ICP's dump address"/></P>
                  <P><COMPONENT name="IPMINET" type="UInt" nbits="16" units="count" description="Shortest execution time of the ICP; no scale to ms is given"/></P>
                  <P><COMPONENT name="IPMINESN" type="UInt" nbits="11" units="count" description="Sample with the ICP's shortest execution time"/></P>
                  <P><COMPONENT name="spare_65" type="Undef" nbits="5" value="0"/></P>
                  <P><COMPONENT name="IPMAXET" type="UInt" nbits="16" units="count" description="Longest execution time of the ICP; no scale to ms is given"/></P>
                  <P><COMPONENT name="IPMAXESN" type="UInt" nbits="11" units="count" description="Sample with the ICP's longest execution time"/></P>
                  <P><COMPONENT name="spare_66" type="Undef" nbits="5" value="0"/></P>
                  <P><COMPONENT name="ICODCKSUM" type="UInt" nbits="16" description="Checksum of the ICP's code in RAM"/></P>
                  <P><COMPONENT name="IROMCKSUM" type="UInt" nbits="16" description="Checksum of the ICP's ROM"/></P>
                  <P><COMPONENT name="spare_67" type="Undef" nbits="80" value="0"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="solar_avoidance">
                <ATTRIBUTE name="description" value="Solar warning and scan timeout"/>
                <ATTRIBUTE name="nbits" value="64"/>
                <PARAMETERS>
                  <P>
                    <COMPONENT name="SPS1STAT" type="UInt" nbits="1" description="Whether sun sensor 1 finds the Sun present">
                      <ENUMERATIONS><ENUM name="Sun is Not Present" value="0"/><ENUM name="Sun is Present" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="SPS2STAT" type="UInt" nbits="1" description="Whether sun sensor 2 finds the Sun present">
                      <ENUMERATIONS><ENUM name="Sun is Not Present" value="0"/><ENUM name="Sun is Present" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="SPS1RESP" type="UInt" nbits="1" description="Whether sun sensor 1 is acted on">
                      <ENUMERATIONS>
                        <ENUM name="Solar Pres Response Disabled" value="0"/>
                        <ENUM name="Solar Pres Response Enabled" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="SPS2RESP" type="UInt" nbits="1" description="Whether sun sensor 2 is acted on">
                      <ENUMERATIONS>
                        <ENUM name="Solar Pres Response Disabled" value="0"/>
                        <ENUM name="Solar Pres Response Enabled" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="SOLWARN" type="UInt" nbits="2" description="Whether a solar warning was issued">
                      <ENUMERATIONS>
                        <ENUM name="Solar Warning Not Issued" value="0"/>
                        <ENUM name="Solar Warning Issued" value="1"/>
                        <ENUM name="Unused" start="2" end="3"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="STOUTRSP" type="UInt" nbits="1" description="Whether a scan timeout is acted on">
                      <ENUMERATIONS>
                        <ENUM name="Scan T/O Response Disabled" value="0"/>
                        <ENUM name="Scan T/O Response Enabled" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="STOUTAC" type="UInt" nbits="2" description="Whether the scan timeout is counting">
                      <ENUMERATIONS>
                        <ENUM name="Scan T/O Not Actively Counting" value="0"/>
                        <ENUM name="Scan T/O Actively Counting" value="1"/>
                        <ENUM name="Unused" start="2" end="3"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="STOUTOCC" type="UInt" nbits="2" description="Whether the scan timed out">
                      <ENUMERATIONS>
                        <ENUM name="No Scan Timeout" value="0"/>
                        <ENUM name="Scan Timeout Occurred" value="1"/>
                        <ENUM name="Unused" start="2" end="3"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_68" type="Undef" nbits="5" value="0"/></P>
                  <P><COMPONENT name="SWRNSMPL" type="UInt" nbits="16" units="count" description="Sample of the solar warning"/></P>
                  <P><COMPONENT name="SWRNSCAN" type="UInt" nbits="16" units="count" description="Scan period of the solar warning"/></P>
                  <P><COMPONENT name="STOUTSCN" type="UInt" nbits="16" units="count" description="Scan period of the scan timeout"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="sun_sensor_1">
                <ATTRIBUTE name="description" value="Sun presence sensor 1"/>
                <ATTRIBUTE name="nbits" value="128"/>
                <PARAMETERS>
                  <P><COMPONENT name="SPSS1" type="UInt" nbits="12" units="count" description="Narrow (signal) output of sun sensor 1"/></P>
                  <P><COMPONENT name="spare_69" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="SPST1" type="UInt" nbits="12" units="count" description="Wide (threshold) output of sun sensor 1"/></P>
                  <P><COMPONENT name="spare_70" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="SPS1TNOI" type="UInt" nbits="12" units="count" description="Noise threshold of sun sensor 1"/></P>
                  <P><COMPONENT name="spare_71" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="SPS1TNUM" type="UInt" nbits="6" units="count" description="Ratio threshold of sun sensor 1"/></P>
                  <P><COMPONENT name="spare_72" type="Undef" nbits="10" value="0"/></P>
                  <P>
                    <COMPONENT name="SPS1DETS" type="UInt" nbits="1" description="Whether sun sensor 1 detects the Sun">
                      <ENUMERATIONS><ENUM name="Sun Not Detected" value="0"/><ENUM name="Sun Detected" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_73" type="Undef" nbits="15" value="0"/></P>
                  <P><COMPONENT name="SPS1DETC" type="UInt" nbits="10" units="count" description="Detections by sun sensor 1"/></P>
                  <P><COMPONENT name="spare_74" type="Undef" nbits="6" value="0"/></P>
                  <P><COMPONENT name="SPS1CNTT" type="UInt" nbits="10" units="count" description="Threshold on the detections by sun sensor 1"/></P>
                  <P><COMPONENT name="spare_75" type="Undef" nbits="6" value="0"/></P>
                  <P><COMPONENT name="SPS1MAXC" type="UInt" nbits="10" units="count" description="Highest detection count of sun sensor 1 in the scan"/></P>
                  <P><COMPONENT name="spare_76" type="Undef" nbits="6" value="0"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="sun_sensor_2">
                <ATTRIBUTE name="description" value="Sun presence sensor 2"/>
                <ATTRIBUTE name="nbits" value="128"/>
                <PARAMETERS>
                  <P><COMPONENT name="SPSS2" type="UInt" nbits="12" units="count" description="Narrow (signal) output of sun sensor 2"/></P>
                  <P><COMPONENT name="spare_77" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="SPST2" type="UInt" nbits="12" units="count" description="Wide (threshold) output of sun sensor 2"/></P>
                  <P><COMPONENT name="spare_78" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="SPS2TNOI" type="UInt" nbits="12" units="count" description="Noise threshold of sun sensor 2"/></P>
                  <P><COMPONENT name="spare_79" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="SPS2TNUM" type="UInt" nbits="6" units="count" description="Ratio threshold of sun sensor 2"/></P>
                  <P><COMPONENT name="spare_80" type="Undef" nbits="10" value="0"/></P>
                  <P>
                    <COMPONENT name="SPS2DETS" type="UInt" nbits="1" description="Whether sun sensor 2 detects the Sun">
                      <ENUMERATIONS><ENUM name="Sun Not Detected" value="0"/><ENUM name="Sun Detected" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_81" type="Undef" nbits="15" value="0"/></P>
                  <P><COMPONENT name="SPS2DETC" type="UInt" nbits="10" units="count" description="Detections by sun sensor 2"/></P>
                  <P><COMPONENT name="spare_82" type="Undef" nbits="6" value="0"/></P>
                  <P><COMPONENT name="SPS2CNTT" type="UInt" nbits="10" units="count" description="Threshold on the detections by sun sensor 2"/></P>
                  <P><COMPONENT name="spare_83" type="Undef" nbits="6" value="0"/></P>
                  <P><COMPONENT name="SPS2MAXC" type="UInt" nbits="10" units="count" description="Highest detection count of sun sensor 2 in the scan"/></P>
                  <P><COMPONENT name="spare_84" type="Undef" nbits="6" value="0"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P><COMPONENT name="SCNTINIT" type="UInt" nbits="10" units="count" description="Initial value of the scan count"/></P>
            <P><COMPONENT name="spare_85" type="Undef" nbits="6" value="0"/></P>
            <P><COMPONENT name="SCNTCRNT" type="UInt" nbits="10" units="count" description="Present value of the scan count"/></P>
            <P><COMPONENT name="spare_86" type="Undef" nbits="6" value="0"/></P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="engineering_variables">
          <ATTRIBUTE name="description" value="The engineering channel by variable. Its order repeats every 220 samples, three times a scan. DAA and ICA are the data acquisition and instrument control assemblies"/>
          <ATTRIBUTE name="source" value="MDFCB Table 4.5-4"/>
          <ATTRIBUTE name="note" value="The table prints samples 110-164 twice and omits 165-219. So only 64 of the 75 variables are named, and none takes a value from those 55 places; they are in the engineering column alone."/>
          <ATTRIBUTE name="note" value="The book gives units but no coefficients, so every variable is in counts."/>
          <ATTRIBUTE name="note" value="The sun sensor outputs share their mnemonics with fields of the status block, which keep them."/>
          <PARAMETERS>
            <P>
              <COMPONENT name="sps1_narrow" type="UInt" nbits="12" units="count" description="Narrow (signal) output of sun sensor 1">
                <ATTRIBUTE name="mnemonic" value="SPSS1"/>
                <ATTRIBUTE name="subcom" value="engineering, 220: 0, 11, 22, 33, 44, 55, 66, 77, 88, 99, 110, 121, 132, 143, 154"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="sps1_wide" type="UInt" nbits="12" units="count" description="Wide (threshold) output of sun sensor 1">
                <ATTRIBUTE name="mnemonic" value="SPST1"/>
                <ATTRIBUTE name="subcom" value="engineering, 220: 1, 12, 23, 34, 45, 56, 67, 78, 89, 100, 111, 122, 133, 144, 155"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="sps2_narrow" type="UInt" nbits="12" units="count" description="Narrow (signal) output of sun sensor 2">
                <ATTRIBUTE name="mnemonic" value="SPSS2"/>
                <ATTRIBUTE name="subcom" value="engineering, 220: 2, 13, 24, 35, 46, 57, 68, 79, 90, 101, 112, 123, 134, 145, 156"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="sps2_wide" type="UInt" nbits="12" units="count" description="Wide (threshold) output of sun sensor 2">
                <ATTRIBUTE name="mnemonic" value="SPST2"/>
                <ATTRIBUTE name="subcom" value="engineering, 220: 3, 14, 25, 36, 47, 58, 69, 80, 91, 102, 113, 124, 135, 146, 157"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="THTOT" type="UInt" nbits="12" units="count" description="Control temperature of the total channel; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 4, 59, 114"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TSTOT" type="UInt" nbits="12" units="count" description="Monitor temperature of the total sensor; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 5, 60, 115"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="THSW" type="UInt" nbits="12" units="count" description="Control temperature of the shortwave channel; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 6, 61, 116"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TSSW" type="UInt" nbits="12" units="count" description="Monitor temperature of the shortwave sensor; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 7, 62, 117"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="THLW" type="UInt" nbits="12" units="count" description="Control temperature of the longwave channel; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 8, 63, 118"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TSLW" type="UInt" nbits="12" units="count" description="Monitor temperature of the longwave sensor; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 9, 64, 119"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ETRQ" type="UInt" nbits="12" units="count" description="Torque of the elevation drive; no scale to inch-ounce is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 10, 65, 120"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="HDACTOT" type="UInt" nbits="12" units="count" description="Heater DAC of the total channel">
                <ATTRIBUTE name="subcom" value="engineering, 220: 15, 70, 125"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="HDACSW" type="UInt" nbits="12" units="count" description="Heater DAC of the shortwave channel">
                <ATTRIBUTE name="subcom" value="engineering, 220: 16, 71, 126"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="HDACLW" type="UInt" nbits="12" units="count" description="Heater DAC of the longwave channel">
                <ATTRIBUTE name="subcom" value="engineering, 220: 17, 72, 127"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TBBTOTM" type="UInt" nbits="12" units="count" description="Temperature of the total channel's blackbody; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 18, 73, 128"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TBBLWM" type="UInt" nbits="12" units="count" description="Temperature of the longwave channel's blackbody; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 19, 74, 129"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="HDACBB" type="UInt" nbits="12" units="count" description="Heater DAC of the blackbody">
                <ATTRIBUTE name="subcom" value="engineering, 220: 20, 75, 130"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATRQ" type="UInt" nbits="12" units="count" description="Torque of the azimuth drive; no scale to inch-ounce is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 21, 76, 131"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="MCP1" type="UInt" nbits="12" units="count" description="First position reading of the main cover">
                <ATTRIBUTE name="subcom" value="engineering, 220: 26"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="MCP2" type="UInt" nbits="12" units="count" description="Second position reading of the main cover">
                <ATTRIBUTE name="subcom" value="engineering, 220: 27"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="MAMCP" type="UInt" nbits="12" units="count" description="Position of the MAM cover">
                <ATTRIBUTE name="subcom" value="engineering, 220: 28"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TMCM" type="UInt" nbits="12" units="count" description="Temperature of the main cover's motor; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 29"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TSWCS" type="UInt" nbits="12" units="count" description="Temperature of the calibration lamp's photodiode; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 30"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="SWCSMON" type="UInt" nbits="12" units="count" description="Output of the calibration lamp's photodiode">
                <ATTRIBUTE name="subcom" value="engineering, 220: 31"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="LAMPC" type="UInt" nbits="12" units="count" description="Current through the calibration lamp; no scale to mA is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 32"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TSMOD" type="UInt" nbits="12" units="count" description="Temperature of the sensor module; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 37"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TESPC" type="UInt" nbits="12" units="count" description="Temperature of the elevation spindle, cable wrap end; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 38"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TESPM" type="UInt" nbits="12" units="count" description="Temperature of the elevation spindle, motor end; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 39"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TELBC" type="UInt" nbits="12" units="count" description="Temperature of the elevation bearing, cable wrap end; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 40"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TELBM" type="UInt" nbits="12" units="count" description="Temperature of the elevation bearing, motor end; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 41"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TECA" type="UInt" nbits="12" units="count" description="Temperature of the elevation control electronics; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 42"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TERAD" type="UInt" nbits="12" units="count" description="Temperature of the elevation control radiator; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 43"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TSEA" type="UInt" nbits="12" units="count" description="Temperature of the sensor electronics; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 48"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TMAMBT1" type="UInt" nbits="12" units="count" description="First temperature of the total channel's MAM baffle; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 49"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TMAMBT2" type="UInt" nbits="12" units="count" description="Second temperature of the total channel's MAM baffle; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 50"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TMAMT" type="UInt" nbits="12" units="count" description="Temperature of the total channel's MAM; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 51"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TMAMSW" type="UInt" nbits="12" units="count" description="Temperature of the shortwave channel's MAM; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 52"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TAZBU" type="UInt" nbits="12" units="count" description="Temperature of the upper azimuth bearing; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 53"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ECTRKF" type="UInt" nbits="12" units="count" description="Clear track A of the elevation encoder">
                <ATTRIBUTE name="subcom" value="engineering, 220: 81"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ECTRKC" type="UInt" nbits="12" units="count" description="Clear track B of the elevation encoder">
                <ATTRIBUTE name="subcom" value="engineering, 220: 82"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TDPRO" type="UInt" nbits="12" units="count" description="Temperature of the DAA processor board; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 83"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TDADC" type="UInt" nbits="12" units="count" description="Temperature of the DAA's ADC; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 86"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TDRAD" type="UInt" nbits="12" units="count" description="Temperature of the DAA radiator; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 87"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="daa_plus_12v" type="UInt" nbits="12" units="count" description="+12 V supply of the DAA; no scale to V is given">
                <ATTRIBUTE name="mnemonic" value="+12VDMON"/>
                <ATTRIBUTE name="subcom" value="engineering, 220: 92"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="daa_minus_12v" type="UInt" nbits="12" units="count" description="-12 V supply of the DAA; no scale to V is given">
                <ATTRIBUTE name="mnemonic" value="-12VDMON"/>
                <ATTRIBUTE name="subcom" value="engineering, 220: 93"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="daa_plus_15v" type="UInt" nbits="12" units="count" description="+15 V supply of the DAA; no scale to V is given">
                <ATTRIBUTE name="mnemonic" value="+15VDMON"/>
                <ATTRIBUTE name="subcom" value="engineering, 220: 94"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="daa_minus_15v" type="UInt" nbits="12" units="count" description="-15 V supply of the DAA; no scale to V is given">
                <ATTRIBUTE name="mnemonic" value="-15VDMON"/>
                <ATTRIBUTE name="subcom" value="engineering, 220: 95"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="daa_plus_130v" type="UInt" nbits="12" units="count" description="+130 V supply of the DAA; no scale to V is given">
                <ATTRIBUTE name="mnemonic" value="+130MON"/>
                <ATTRIBUTE name="subcom" value="engineering, 220: 96"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="daa_minus_130v" type="UInt" nbits="12" units="count" description="-130 V supply of the DAA; no scale to V is given">
                <ATTRIBUTE name="mnemonic" value="-130MON"/>
                <ATTRIBUTE name="subcom" value="engineering, 220: 97"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="bias_plus_120v" type="UInt" nbits="12" units="count" description="+120 V bias of the sensors; no scale to V is given">
                <ATTRIBUTE name="mnemonic" value="+VBMON"/>
                <ATTRIBUTE name="subcom" value="engineering, 220: 103"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="bias_minus_120v" type="UInt" nbits="12" units="count" description="-120 V bias of the sensors; no scale to V is given">
                <ATTRIBUTE name="mnemonic" value="-VBMON"/>
                <ATTRIBUTE name="subcom" value="engineering, 220: 104"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="daa_plus_5v" type="UInt" nbits="12" units="count" description="+5 V supply of the DAA; no scale to V is given">
                <ATTRIBUTE name="mnemonic" value="+5VDMON"/>
                <ATTRIBUTE name="subcom" value="engineering, 220: 105"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="reference_plus_10v" type="UInt" nbits="12" units="count" description="+10 V reference of the DAA; no scale to V is given">
                <ATTRIBUTE name="mnemonic" value="+10VRMON"/>
                <ATTRIBUTE name="subcom" value="engineering, 220: 106"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="reference_minus_10v" type="UInt" nbits="12" units="count" description="-10 V reference of the DAA; no scale to V is given">
                <ATTRIBUTE name="mnemonic" value="-10VRMON"/>
                <ATTRIBUTE name="subcom" value="engineering, 220: 107"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="DAAGND1" type="UInt" nbits="12" units="count" description="Ground 1 of the DAA; no scale to V is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 108"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="DAAGND2" type="UInt" nbits="12" units="count" description="Ground 2 of the DAA; no scale to V is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 109"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="BRPOS" type="UInt" nbits="12" units="count" description="Position of the azimuth brake and cage">
                <ATTRIBUTE name="subcom" value="engineering, 220: 147"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TAZBL" type="UInt" nbits="12" units="count" description="Temperature of the lower azimuth bearing; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 149"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TACA" type="UInt" nbits="12" units="count" description="Temperature of the azimuth control electronics; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 151"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ACTRKF" type="UInt" nbits="12" units="count" description="Clear track A of the azimuth encoder">
                <ATTRIBUTE name="subcom" value="engineering, 220: 152"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ACTRKC" type="UInt" nbits="12" units="count" description="Clear track B of the azimuth encoder">
                <ATTRIBUTE name="subcom" value="engineering, 220: 153"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TIPRO" type="UInt" nbits="12" units="count" description="Temperature of the ICA processor board; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 159"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TIADC" type="UInt" nbits="12" units="count" description="Temperature of the ICA's ADC; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 161"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TPCA" type="UInt" nbits="12" units="count" description="Temperature of the power converter electronics; no scale to degC is given">
                <ATTRIBUTE name="subcom" value="engineering, 220: 162"/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="scan">
          <ATTRIBUTE name="source" value="MDFCB Table 4.5-3"/>
          <ATTRIBUTE name="note" value="The table's row &quot;Samples 3-658&quot; spans samples 2-658."/>
          <PARAMETERS>
            <P><REF_COMPONENT name="header" ref="header"/></P>
            <P><REF_COMPONENT name="identification" ref="identification"/></P>
            <P>
              <AGGREGATE name="sample" upperbound="660">
                <PARAMETERS>
                  <P><REF_COMPONENT name="engineering" ref="engineering"/></P>
                  <P><REF_COMPONENT name="radiometers" ref="radiometers"/></P>
                  <P><REF_COMPONENT name="gimbals" ref="gimbals"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P><REF_COMPONENT name="instrument_status" ref="instrument_status"/></P>
            <P><REF_COMPONENT name="engineering_variables" ref="engineering_variables"/></P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="CERES housekeeping" description="Housekeeping, a subset of the science packet, every 6.6 s">
        <ATTRIBUTE name="apid" value="0x092"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.5-1"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="note" value="The book leaves the layout to the NPP Command and Telemetry Handbook. Section 4.5.2 gives 2048 bits a scan, without saying whether that counts the headers."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="CERES science" description="One scan of 660 samples in 6.6 s">
        <ATTRIBUTE name="apid" value="0x095"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.5.4.1 and Table 4.5-3"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="55952"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="CERES calibration" description="One scan in solar calibration mode">
        <ATTRIBUTE name="apid" value="0x093"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.5.4.2 and Table 4.5-3"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="55952"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="scan" ref="scan"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="CERES fixed pattern" description="Fixed pattern, not used in orbit">
        <ATTRIBUTE name="apid" value="0x094"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.5-1"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="nbits" value="55952"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="payload" ref="payload"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="CERES diagnostic" description="Diagnostic scan: PKTIND says what stands in place of the radiometer outputs">
        <ATTRIBUTE name="apid" value="0x096"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.5-5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="The table lays out the memory dump form only."/>
        <ATTRIBUTE name="nbits" value="55952"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="identification" ref="identification"/>
          <AGGREGATE name="sample" upperbound="660">
            <PARAMETERS>
              <P><REF_COMPONENT name="engineering" ref="engineering"/></P>
              <P>
                <VARIANT name="no_archive">
                  <ATTRIBUTE name="note" value="Inferred: Section 4.5.4.3 says that these are sensor data, and they fill the 36 bits as in a science packet."/>
                  <DEPENDENCY name="PKTIND" op="eq" value="5"/>
                  <REF_COMPONENT name="radiometers" ref="radiometers"/>
                </VARIANT>
                <VARIANT name="gimbal_or_execution_time">
                  <DEPENDENCY name="PKTIND" op="eq" value="3" type="or"/>
                  <DEPENDENCY name="PKTIND" op="eq" value="4" type="or"/>
                  <COMPONENT name="diagnostic_data" type="Bits" nbits="36" description="Gimbal errors or execution times, which the book does not lay out"/>
                </VARIANT>
                <VARIANT name="memory_dump">
                  <COMPONENT name="spare_87" type="Undef" nbits="4" value="0"/>
                  <COMPONENT name="dap_memory" type="UInt" nbits="16" description="Word dumped from the data acquisition processor"/>
                  <COMPONENT name="icp_memory" type="UInt" nbits="16" description="Word dumped from the instrument control processor"/>
                </VARIANT>
              </P>
              <P><REF_COMPONENT name="gimbals" ref="gimbals"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <REF_COMPONENT name="instrument_status" ref="instrument_status"/>
          <REF_COMPONENT name="engineering_variables" ref="engineering_variables"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="CERES LEO&amp;A housekeeping" description="Launch, early orbit and anomaly housekeeping">
        <ATTRIBUTE name="apid" value="0x09B"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.5-1"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="note" value="The book leaves the layout to the NPP Command and Telemetry Handbook."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
