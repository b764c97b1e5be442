<?xml version="1.0" encoding="UTF-8"?>
<MDR release="J" database="mdrkit/mdr/npp">
  <TITLE_PAGE>
    <doc_title>NPP mission data formats: OMPS</doc_title>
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
  <INSTRUMENT name="OMPS">
    <DESCRIPTION>Ozone Mapping and Profiler Suite: a nadir sensor with two CCD spectrometers and a limb sensor with one. An image or a dump is one record, joined from one or more groups of up to 256 packets. Only the first group has engineering data, but the first packet of every group repeats the 20 octets of headers.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <!-- Conversions -->
        <CONVERSION name="thermistor">
          <ATTRIBUTE name="source" value="MDFCB Table 4.3-4"/>
          <VARIANT name="up_to_83">
            <ATTRIBUTE name="when" value="x &lt;= 83"/>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="-8.469E-5, 0.02033, -1.99, 128.8"/>
          </VARIANT>
          <VARIANT name="84_to_343">
            <ATTRIBUTE name="when" value="x &lt;= 343"/>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="-1.465E-6, 0.001323, -0.4741, 86.11"/>
          </VARIANT>
          <VARIANT name="344_to_1795">
            <ATTRIBUTE name="when" value="x &lt;= 1795"/>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="-1.044E-8, 4.681E-5, -0.08272, 43.02"/>
          </VARIANT>
          <VARIANT name="from_1796">
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="-9.53E-11, 1.817E-6, -0.01566, 7.7"/>
          </VARIANT>
        </CONVERSION>

        <CONVERSION name="board_temperature">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="0.0486, -273.15"/>
        </CONVERSION>

        <CONVERSION name="ccd_temperature">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="-0.0238, 58.05"/>
        </CONVERSION>

        <CONVERSION name="window_temperature">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="0.0483, -273.15"/>
        </CONVERSION>

        <CONVERSION name="heater_power">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="5.76E-8, 0, 0"/>
        </CONVERSION>

        <CONVERSION name="supply_12v">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="0.00311, 0"/>
        </CONVERSION>

        <CONVERSION name="hold_time">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="0.1, 0"/>
        </CONVERSION>

        <!-- Blocks that several kinds of packet share -->
        <AGGREGATE name="omps_header">
          <ATTRIBUTE name="description" value="Headers of a standalone packet, and of the first packet of each group"/>
          <ATTRIBUTE name="source" value="MDFCB Section 4.3.4"/>
          <ATTRIBUTE name="note" value="Standalone packets have the 10-octet secondary header too."/>
          <ATTRIBUTE name="nbits" value="160"/>
          <PARAMETERS>
            <P><REF_COMPONENT name="group_header" ref="group_header"/></P>
            <P><COMPONENT name="CCSDS_RDR_VER" type="UInt" nbits="16" description="Version of the raw data record format"/></P>
            <P><COMPONENT name="CCSDS_CONT_COUNT" type="UInt" nbits="8" description="Packet groups that follow this one in the same record"/></P>
            <P><COMPONENT name="CCSDS_CONT_FLAG" type="UInt" nbits="8" description="0 in the first group of a record, 1 in later groups"/></P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="sensor_info">
          <ATTRIBUTE name="description" value="Identity and boot state of the instrument"/>
          <ATTRIBUTE name="nbits" value="64"/>
          <ATTRIBUTE name="source" value="MDFCB Table 4.3-4"/>
          <ATTRIBUTE name="note" value="Each version has one mnemonic for two octets, named here _major and _minor."/>
          <PARAMETERS>
            <P><COMPONENT name="SENSOR_ID" type="UInt" nbits="8" description="Identifies the OMPS unit"/></P>
            <P>
              <COMPONENT name="fsw_version_major" type="UInt" nbits="8" description="Flight software version, major number">
                <ATTRIBUTE name="mnemonic" value="FSW_VERSION"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="fsw_version_minor" type="UInt" nbits="8" description="Flight software version, minor number">
                <ATTRIBUTE name="mnemonic" value="FSW_VERSION"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="MEB_BOOT_IMG_ID" type="UInt" nbits="2" description="Software image that was booted">
                <ENUMERATIONS>
                  <ENUM name="Not Used" value="0"/>
                  <ENUM name="As-Launched" value="1"/>
                  <ENUM name="Modifiable" value="2"/>
                </ENUMERATIONS>
              </COMPONENT>
            </P>
            <P><COMPONENT name="MEB_SBC_ID" type="UInt" nbits="5" description="Identifies the single-board computer"/></P>
            <P>
              <COMPONENT name="MEB_SIDE" type="UInt" nbits="1" description="Main electronics box in use">
                <ENUMERATIONS><ENUM name="MEB2" value="0"/><ENUM name="MEB1" value="1"/></ENUMERATIONS>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="FSW_INIT_STATUS" type="SInt" nbits="8" description="Outcome of software initialization">
                <ENUMERATIONS><ENUM name="OK" value="0"/><ENUM name="ERROR" value="-1"/></ENUMERATIONS>
              </COMPONENT>
            </P>
            <P><COMPONENT name="FSW_INIT_CODE" type="UInt" nbits="8" description="Result code of software initialization"/></P>
            <P>
              <COMPONENT name="FSW_PROTECTED" type="UInt" nbits="8" description="Whether the instrument is in its protected state">
                <ENUMERATIONS><ENUM name="PROTECTED" value="1"/><ENUM name="UNPROTECTED" value="0"/></ENUMERATIONS>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="MEB_FLASH_PWR" type="UInt" nbits="4" description="Power to the computer's flash memory">
                <ENUMERATIONS><ENUM name="OFF" value="0"/><ENUM name="ON" value="1"/></ENUMERATIONS>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="EEPROM_SIDE" type="UInt" nbits="4" description="EEPROM side that was booted">
                <ENUMERATIONS><ENUM name="Boot Side 1" value="0"/><ENUM name="Boot Side 2" value="1"/></ENUMERATIONS>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="mechanisms">
          <ATTRIBUTE name="source" value="MDFCB Table 4.3-4"/>
          <ATTRIBUTE name="note" value="The tables list states for some unused bits, here and in the motor registers; they repeat a neighbour's and are left out."/>
          <ATTRIBUTE name="nbits" value="112"/>
          <PARAMETERS>
            <P>
              <AGGREGATE name="miscellaneous_control">
                <ATTRIBUTE name="description" value="Miscellaneous control register"/>
                <ATTRIBUTE name="nbits" value="32"/>
                <PARAMETERS>
                  <P><COMPONENT name="M_MCR_SPARE6" type="Undef" nbits="7" value="0"/></P>
                  <P>
                    <COMPONENT name="M_MCR_L_SP_CTRL" type="UInt" nbits="1" description="Spare control line of the limb signal processing">
                      <ENUMERATIONS><ENUM name="OFF" value="0"/><ENUM name="ON" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_MCR_SPARE5" type="Undef" nbits="3" value="0"/></P>
                  <P>
                    <COMPONENT name="M_MCR_N_SP_CTRL" type="UInt" nbits="1" description="Spare control line of the nadir signal processing">
                      <ENUMERATIONS><ENUM name="OFF" value="0"/><ENUM name="ON" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_MCR_SPARE4" type="Undef" nbits="3" value="0"/></P>
                  <P>
                    <COMPONENT name="M_MCR_TEST_2" type="UInt" nbits="1" description="Test connector line">
                      <ENUMERATIONS><ENUM name="OFF" value="0"/><ENUM name="ON" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_MCR_SPARE3" type="Undef" nbits="7" value="0"/></P>
                  <P>
                    <COMPONENT name="M_CAL_LED_STATE" type="UInt" nbits="9" description="Which calibration LED is lit">
                      <ENUMERATIONS>
                        <ENUM name="ALL_OFF" value="0"/>
                        <ENUM name="NADIR_TC_ON" value="257"/>
                        <ENUM name="NADIR_NP_ON" value="272"/>
                        <ENUM name="LIMB_ON" value="273"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="thermal_control">
                <ATTRIBUTE name="description" value="Control and status register of the thermo-electric coolers and heaters"/>
                <ATTRIBUTE name="nbits" value="32"/>
                <PARAMETERS>
                  <P><COMPONENT name="M_THCR_SPARE7" type="Undef" nbits="7" value="0"/></P>
                  <P>
                    <COMPONENT name="M_THCR_DAC_BUSY" type="UInt" nbits="1" description="DAC busy line">
                      <ENUMERATIONS><ENUM name="NOT_BUSY" value="0"/><ENUM name="BUSY" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_THCR_SPARE6" type="Undef" nbits="3" value="0"/></P>
                  <P>
                    <COMPONENT name="M_TC_TEC_STATE" type="UInt" nbits="1" description="Total column cooler control">
                      <ENUMERATIONS><ENUM name="OFF" value="0"/><ENUM name="ON" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_THCR_SPARE5" type="Undef" nbits="3" value="0"/></P>
                  <P>
                    <COMPONENT name="M_NP_TEC_STATE" type="UInt" nbits="1" description="Nadir profiler cooler control">
                      <ENUMERATIONS><ENUM name="OFF" value="0"/><ENUM name="ON" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_THCR_SPARE4" type="Undef" nbits="3" value="0"/></P>
                  <P>
                    <COMPONENT name="M_LP_TEC_STATE" type="UInt" nbits="1" description="Limb profiler cooler control">
                      <ENUMERATIONS><ENUM name="OFF" value="0"/><ENUM name="ON" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_THCR_SPARE3" type="Undef" nbits="3" value="0"/></P>
                  <P>
                    <COMPONENT name="M_TC_HTR_STATE" type="UInt" nbits="1" description="Total column CCD window heater control">
                      <ENUMERATIONS><ENUM name="OFF" value="0"/><ENUM name="ON" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_THCR_SPARE2" type="Undef" nbits="3" value="0"/></P>
                  <P>
                    <COMPONENT name="M_NP_HTR_STATE" type="UInt" nbits="1" description="Nadir profiler CCD window heater control">
                      <ENUMERATIONS><ENUM name="OFF" value="0"/><ENUM name="ON" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_THCR_SPARE1" type="Undef" nbits="3" value="0"/></P>
                  <P>
                    <COMPONENT name="M_LP_HTR_STATE" type="UInt" nbits="1" description="Limb profiler CCD window heater control">
                      <ENUMERATIONS><ENUM name="OFF" value="0"/><ENUM name="ON" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="relays">
                <ATTRIBUTE name="description" value="Power switches and relays of the main electronics box"/>
                <ATTRIBUTE name="nbits" value="16"/>
                <PARAMETERS>
                  <P>
                    <COMPONENT name="MEB_LP_HTR_PWR" type="UInt" nbits="1" description="Power to the limb profiler window heater">
                      <ENUMERATIONS><ENUM name="PWR_ENABLED" value="0"/><ENUM name="PWR_DISABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="MEB_NP_HTR_PWR" type="UInt" nbits="1" description="Power to the nadir profiler window heater">
                      <ENUMERATIONS><ENUM name="PWR_ENABLED" value="0"/><ENUM name="PWR_DISABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="MEB_TC_HTR_PWR" type="UInt" nbits="1" description="Power to the total column window heater">
                      <ENUMERATIONS><ENUM name="PWR_ENABLED" value="0"/><ENUM name="PWR_DISABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="MEB_LP_TEC_PWR" type="UInt" nbits="1" description="Power to the limb profiler cooler">
                      <ENUMERATIONS><ENUM name="PWR_ENABLED" value="0"/><ENUM name="PWR_DISABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="MEB_NP_TEC_PWR" type="UInt" nbits="1" description="Power to the nadir profiler cooler">
                      <ENUMERATIONS><ENUM name="PWR_ENABLED" value="0"/><ENUM name="PWR_DISABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="MEB_TC_TEC_PWR" type="UInt" nbits="1" description="Power to the total column cooler">
                      <ENUMERATIONS><ENUM name="PWR_ENABLED" value="0"/><ENUM name="PWR_DISABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="MEB_L_MTR_RELAY" type="UInt" nbits="1" description="Limb motor relay">
                      <ENUMERATIONS><ENUM name="CLOSED" value="0"/><ENUM name="OPEN" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="MEB_N_MTR_RELAY" type="UInt" nbits="1" description="Nadir motor relay">
                      <ENUMERATIONS><ENUM name="CLOSED" value="0"/><ENUM name="OPEN" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="MEB_L_PWR" type="UInt" nbits="1" description="Limb power supply">
                      <ENUMERATIONS><ENUM name="PWR_ENABLED" value="0"/><ENUM name="PWR_DISABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="MEB_N_PWR" type="UInt" nbits="1" description="Nadir power supply">
                      <ENUMERATIONS><ENUM name="PWR_ENABLED" value="0"/><ENUM name="PWR_DISABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="MEB_BOOT_SEL_1" type="UInt" nbits="1" description="Relay for boot select bit 1">
                      <ENUMERATIONS><ENUM name="CLOSED" value="0"/><ENUM name="OPEN" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="MEB_BOOT_SEL_0" type="UInt" nbits="1" description="Relay for boot select bit 0">
                      <ENUMERATIONS><ENUM name="CLOSED" value="0"/><ENUM name="OPEN" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="MEB_L_CLKDRV_RED" type="UInt" nbits="1" description="Redundant relay of the limb clock drive">
                      <ENUMERATIONS><ENUM name="ALL_REDUNDANT" value="0"/><ENUM name="NOT_REDUNDANT" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="MEB_L_CLKDRV_PRI" type="UInt" nbits="1" description="Primary relay of the limb clock drive">
                      <ENUMERATIONS><ENUM name="ALL_PRIMARY" value="0"/><ENUM name="NOT_PRIMARY" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="MEB_N_CLKDRV_RED" type="UInt" nbits="1" description="Redundant relay of the nadir clock drive">
                      <ENUMERATIONS><ENUM name="ALL_REDUNDANT" value="0"/><ENUM name="NOT_REDUNDANT" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="MEB_N_CLKDRV_PRI" type="UInt" nbits="1" description="Primary relay of the nadir clock drive">
                      <ENUMERATIONS><ENUM name="ALL_PRIMARY" value="0"/><ENUM name="NOT_PRIMARY" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="motor_control">
                <ATTRIBUTE name="description" value="Motor control and status register"/>
                <ATTRIBUTE name="nbits" value="32"/>
                <PARAMETERS>
                  <P><COMPONENT name="M_MCSR_SPARE6" type="Undef" nbits="10" value="0"/></P>
                  <P>
                    <COMPONENT name="M_L_XMEB_RELAY" type="UInt" nbits="1" description="Limb motor relay of the idle electronics box">
                      <ENUMERATIONS><ENUM name="CLOSED" value="0"/><ENUM name="OPEN" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="M_N_XMEB_RELAY" type="UInt" nbits="1" description="Nadir motor relay of the idle electronics box">
                      <ENUMERATIONS><ENUM name="CLOSED" value="0"/><ENUM name="OPEN" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_MCSR_SPARE5" type="Undef" nbits="3" value="0"/></P>
                  <P>
                    <COMPONENT name="M_MTR_ACTIVE" type="UInt" nbits="1" description="Whether the motor control circuit is active">
                      <ENUMERATIONS><ENUM name="INACTIVE" value="0"/><ENUM name="ACTIVE" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_MCSR_SPARE4" type="Undef" nbits="3" value="0"/></P>
                  <P>
                    <COMPONENT name="M_RELAY_POS" type="UInt" nbits="1" description="Relay position in the motor control register">
                      <ENUMERATIONS><ENUM name="OPEN" value="0"/><ENUM name="CLOSED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_MCSR_SPARE3" type="Undef" nbits="3" value="0"/></P>
                  <P>
                    <COMPONENT name="M_MTR_SELECT" type="UInt" nbits="1" description="Motor that is selected">
                      <ENUMERATIONS><ENUM name="NADIR" value="0"/><ENUM name="LIMB" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_MCSR_SPARE2" type="Undef" nbits="3" value="0"/></P>
                  <P>
                    <COMPONENT name="M_RES_ENABLE" type="UInt" nbits="1" description="Whether the resolver circuit is enabled">
                      <ENUMERATIONS><ENUM name="DISABLED" value="0"/><ENUM name="ENABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_MCSR_SPARE1" type="Undef" nbits="3" value="0"/></P>
                  <P>
                    <COMPONENT name="M_MTR_RES_PWR" type="UInt" nbits="1" description="Power to the motor and resolver">
                      <ENUMERATIONS><ENUM name="OFF" value="0"/><ENUM name="ON" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="motor_driver">
          <ATTRIBUTE name="description" value="Calibration LED and motor driver board"/>
          <ATTRIBUTE name="nbits" value="32"/>
          <PARAMETERS>
            <P>
              <COMPONENT name="M_I_CAL_LED" type="SInt" nbits="16" units="mA" description="Current through the lit calibration LED">
                <CONVERSION>
                  <ATTRIBUTE name="eu_type" value="polynomial"/>
                  <ATTRIBUTE name="coefficients" value="0.006125, 0"/>
                </CONVERSION>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="M_T_MTR_DRV_BD" type="SInt" nbits="16" units="degC" description="Motor driver board temperature">
                <REF_CONVERSION name="board_temperature"/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="motor_supplies">
          <ATTRIBUTE name="description" value="Supplies of the motor and resolver electronics"/>
          <ATTRIBUTE name="nbits" value="48"/>
          <PARAMETERS>
            <P>
              <COMPONENT name="M_V_MTR_RES_5V" type="SInt" nbits="16" units="V" description="+5 V supply of the motor and resolver electronics">
                <CONVERSION>
                  <ATTRIBUTE name="eu_type" value="polynomial"/>
                  <ATTRIBUTE name="coefficients" value="0.000949, 0"/>
                </CONVERSION>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="M_V_RES_12V" type="SInt" nbits="16" units="V" description="+12 V supply of the resolver electronics">
                <REF_CONVERSION name="supply_12v"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="M_V_RES_M12V" type="SInt" nbits="16" units="V" description="-12 V supply of the resolver electronics">
                <REF_CONVERSION name="supply_12v"/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="ccd_data">
          <ATTRIBUTE name="description" value="The image, which runs on through all packets of all groups"/>
          <ATTRIBUTE name="source" value="MDFCB Table 4.3-2"/>
          <ATTRIBUTE name="note" value="Hardware tags frame an image only when no sample table is used. The book names no field that says so, so a start tag is recognized by its value. Any of the four is taken in any image, as limb calibration packets carry both exposures."/>
          <ATTRIBUTE name="note" value="The place of each pixel on the CCD is set by the uploaded sample table, which the book does not give, so the pixels form one row."/>
          <PARAMETERS>
            <P>
              <VARIANT name="tagged">
                <ATTRIBUTE name="when" value="peek(32) == 0x81000000 || peek(32) == 0x82000000 || peek(32) == 0x91000000 || peek(32) == 0x92000000"/>
                <COMPONENT name="hw_start_tag" type="UInt" nbits="32" description="Marks the start of an image that no sample table has reduced">
                  <ENUMERATIONS>
                    <ENUM name="total column" value="0x81000000"/>
                    <ENUM name="nadir profiler" value="0x82000000"/>
                    <ENUM name="limb short" value="0x91000000"/>
                    <ENUM name="limb long" value="0x92000000"/>
                  </ENUMERATIONS>
                </COMPONENT>
                <COMPONENT name="counts" type="UInt" nbits="32" units="count" description="CCD pixels or macro-pixels in the order sent, uncalibrated">
                  <ATTRIBUTE name="repeat_to_end" value="40"/>
                  <ATTRIBUTE name="axis" value="pixel"/>
                  <ATTRIBUTE name="plot" value="curve"/>
                </COMPONENT>
                <COMPONENT name="hw_end_tag" type="UInt" nbits="32" description="Marks the end of that image">
                  <ATTRIBUTE name="expect" value="hw_start_tag | 0x40000000"/>
                  <ATTRIBUTE name="on_failure" value="report"/>
                </COMPONENT>
              </VARIANT>
              <VARIANT name="sampled">
                <COMPONENT name="counts" type="UInt" nbits="32" units="count" description="CCD pixels or macro-pixels in the order sent, uncalibrated">
                  <ATTRIBUTE name="repeat_to_end" value="8"/>
                  <ATTRIBUTE name="axis" value="pixel"/>
                  <ATTRIBUTE name="plot" value="curve"/>
                </COMPONENT>
              </VARIANT>
            </P>
            <P><COMPONENT name="pad" type="Undef" nbits="8" value="0"/></P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="observation">
          <ATTRIBUTE name="description" value="An image is stamped after it has been read out. Each profile for which the book gives an offset binds offset_ms; for any other, both fields are missing"/>
          <ATTRIBUTE name="source" value="MDFCB Table 4.3-3"/>
          <ATTRIBUTE name="note" value="The book warns that the profiles used in orbit no longer match this table, so records are dated by packet_time."/>
          <PARAMETERS>
            <P>
              <COMPONENT name="timestamp_offset" type="UInt" nbits="32" units="us" description="From the start of the observation to the time stamp, for the profiles of December 2008">
                <ATTRIBUTE name="compute" value="Math.round(1000 * offset_ms)"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="observation_time" type="SInt" nbits="64" description="Start of the observation, UTC, for the profiles of December 2008">
                <ATTRIBUTE name="compute" value="(packet_day * 86400000 + packet_millisecond) * 1000 + packet_microsecond - timestamp_offset"/>
                <ATTRIBUTE name="time_epoch" value="1958-01-01T00:00:00"/>
                <ATTRIBUTE name="time_unit" value="1e-6"/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <!-- Nadir sensor: total column (TC) and nadir profiler (NP) -->
        <AGGREGATE name="nadir_status">
          <ATTRIBUTE name="source" value="MDFCB Table 4.3-4"/>
          <ATTRIBUTE name="nbits" value="776"/>
          <PARAMETERS>
            <P><REF_COMPONENT name="sensor_info" ref="sensor_info"/></P>
            <P><REF_COMPONENT name="mechanisms" ref="mechanisms"/></P>
            <P>
              <AGGREGATE name="nadir_motor">
                <ATTRIBUTE name="description" value="Resolver and motor of the nadir diffuser"/>
                <ATTRIBUTE name="nbits" value="88"/>
                <PARAMETERS>
                  <P>
                    <COMPONENT name="M_N_RESOLV_BUSY" type="UInt" nbits="1" description="Whether the nadir resolver is busy">
                      <ENUMERATIONS><ENUM name="NOT_BUSY" value="0"/><ENUM name="BUSY" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_N_RESOLV_SPARE" type="Undef" nbits="15" value="0"/></P>
                  <P><COMPONENT name="M_N_RESOLV_DATA" type="UInt" nbits="16" description="Nadir resolver reading"/></P>
                  <P><COMPONENT name="M_NMP_SPARE4" type="Undef" nbits="7" value="0"/></P>
                  <P>
                    <COMPONENT name="M_N_DIRECTION" type="UInt" nbits="1" description="Direction of the nadir motor">
                      <ENUMERATIONS><ENUM name="CW" value="0"/><ENUM name="CCW" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_NMP_SPARE3" type="Undef" nbits="2" value="0"/></P>
                  <P>
                    <COMPONENT name="M_N_SPEED" type="UInt" nbits="2" description="Step rate of the nadir motor">
                      <ENUMERATIONS>
                        <ENUM name="STEPS_SEC_300" value="0"/>
                        <ENUM name="STEPS_SEC_200" value="1"/>
                        <ENUM name="STEPS_SEC_100" value="2"/>
                        <ENUM name="STEPS_SEC_10" value="3"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_NMP_SPARE2" type="Undef" nbits="2" value="0"/></P>
                  <P>
                    <COMPONENT name="M_N_PHASE" type="UInt" nbits="2" description="Phase of the nadir motor">
                      <ENUMERATIONS>
                        <ENUM name="INVALID" value="0"/>
                        <ENUM name="A_MINUS_B_PLUS" value="1"/>
                        <ENUM name="A_MINUS_B_MINUS" value="2"/>
                        <ENUM name="A_PLUS_B_MINUS" value="3"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_NMP_SPARE1" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="M_N_STEP_COUNT" type="UInt" nbits="12" description="Steps of the nadir motor"/></P>
                  <P><COMPONENT name="M_N_RETRIES" type="UInt" nbits="8" description="Retries of the nadir motor"/></P>
                  <P><COMPONENT name="M_N_DESTINATION" type="UInt" nbits="16" description="Where the nadir diffuser is moving to"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="nadir_settings">
                <ATTRIBUTE name="description" value="Thermal set points, diffuser position and timing"/>
                <ATTRIBUTE name="nbits" value="152"/>
                <PARAMETERS>
                  <P><COMPONENT name="M_TC_TEC_SETPT" type="UInt" nbits="16" description="Set point commanded for the total column cooler"/></P>
                  <P><COMPONENT name="M_TC_HTR_SETPT" type="UInt" nbits="16" description="Set point commanded for the total column CCD window heater"/></P>
                  <P><COMPONENT name="M_NP_TEC_SETPT" type="UInt" nbits="16" description="Set point commanded for the nadir profiler cooler"/></P>
                  <P><COMPONENT name="M_NP_HTR_SETPT" type="UInt" nbits="16" description="Set point commanded for the nadir profiler CCD window heater"/></P>
                  <P><COMPONENT name="M_N_POSITION" type="UInt" nbits="16" description="Position of the nadir diffuser motor"/></P>
                  <P><COMPONENT name="M_N_POS_ID" type="UInt" nbits="8" description="Identifies the nadir diffuser's position"/></P>
                  <P>
                    <COMPONENT name="n_tim_pat_ver_major" type="UInt" nbits="8" description="Version of the nadir timing pattern table in use, major number">
                      <ATTRIBUTE name="mnemonic" value="N_TIM_PAT_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="n_tim_pat_ver_minor" type="UInt" nbits="8" description="Version of the nadir timing pattern table in use, minor number">
                      <ATTRIBUTE name="mnemonic" value="N_TIM_PAT_VER"/>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="N_IMG_STATUS" type="UInt" nbits="16" description="Status word of nadir image processing"/></P>
                  <P>
                    <COMPONENT name="N_INT_HOLD_TIME" type="UInt" nbits="32" units="ms" description="Integration hold time of the nadir timing pattern generator">
                      <REF_CONVERSION name="hold_time"/>
                    </COMPONENT>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="nadir_profile">
                <ATTRIBUTE name="description" value="The imaging profile and its tables"/>
                <ATTRIBUTE name="nbits" value="360"/>
                <PARAMETERS>
                  <P><COMPONENT name="N_PROFILE_ID" type="UInt" nbits="8" description="Nadir imaging profile in use"/></P>
                  <P>
                    <COMPONENT name="n_profile_ver_major" type="UInt" nbits="8" description="Version of the nadir imaging profile table, major number">
                      <ATTRIBUTE name="mnemonic" value="N_PROFILE_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="n_profile_ver_minor" type="UInt" nbits="8" description="Version of the nadir imaging profile table, minor number">
                      <ATTRIBUTE name="mnemonic" value="N_PROFILE_VER"/>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="N_TIM_PAT_TBL" type="UInt" nbits="16" description="Nadir timing pattern table in use"/></P>
                  <P><COMPONENT name="TC_APID" type="UInt" nbits="16" description="APID given to total column data"/></P>
                  <P><COMPONENT name="NP_APID" type="UInt" nbits="16" description="APID given to nadir profiler data"/></P>
                  <P>
                    <COMPONENT name="TC_LIN_CORR" type="UInt" nbits="8" description="Whether total column linearity is corrected on board">
                      <ENUMERATIONS><ENUM name="DISABLED" value="0"/><ENUM name="ENABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="TC_LIN_CORR_TBL" type="UInt" nbits="16" description="Total column linearity table in use"/></P>
                  <P><COMPONENT name="TC_FIXED_COADDS" type="UInt" nbits="16" description="Fixed number of total column frames co-added"/></P>
                  <P>
                    <COMPONENT name="TC_REORDER_IMG" type="UInt" nbits="8" description="Whether the total column image is reordered on board">
                      <ENUMERATIONS><ENUM name="DISABLED" value="0"/><ENUM name="ENABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="TC_GAIN_CORR" type="UInt" nbits="8" description="Whether total column gain is corrected on board">
                      <ENUMERATIONS><ENUM name="DISABLED" value="0"/><ENUM name="ENABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="TC_GAIN_CORR_TBL" type="UInt" nbits="16" description="Total column gain table in use"/></P>
                  <P>
                    <COMPONENT name="TC_BIN_IMG" type="UInt" nbits="8" description="Whether total column pixels are binned">
                      <ENUMERATIONS><ENUM name="DISABLED" value="0"/><ENUM name="ENABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="TC_SAMP_TBL" type="UInt" nbits="16" description="Total column sample table in use"/></P>
                  <P>
                    <COMPONENT name="NP_LIN_CORR" type="UInt" nbits="8" description="Whether nadir profiler linearity is corrected on board">
                      <ENUMERATIONS><ENUM name="DISABLED" value="0"/><ENUM name="ENABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="NP_LIN_CORR_TBL" type="UInt" nbits="16" description="Nadir profiler linearity table in use"/></P>
                  <P><COMPONENT name="NP_FIXED_COADDS" type="UInt" nbits="16" description="Fixed number of nadir profiler frames co-added"/></P>
                  <P>
                    <COMPONENT name="NP_REORDER_IMG" type="UInt" nbits="8" description="Whether the nadir profiler image is reordered on board">
                      <ENUMERATIONS><ENUM name="DISABLED" value="0"/><ENUM name="ENABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="NP_GAIN_CORR" type="UInt" nbits="8" description="Whether nadir profiler gain is corrected on board">
                      <ENUMERATIONS><ENUM name="DISABLED" value="0"/><ENUM name="ENABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="NP_GAIN_CORR_TBL" type="UInt" nbits="16" description="Nadir profiler gain table in use"/></P>
                  <P>
                    <COMPONENT name="NP_BIN_IMG" type="UInt" nbits="8" description="Whether nadir profiler pixels are binned">
                      <ENUMERATIONS><ENUM name="DISABLED" value="0"/><ENUM name="ENABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="NP_SAMP_TBL" type="UInt" nbits="16" description="Nadir profiler sample table in use"/></P>
                  <P>
                    <COMPONENT name="tc_gain_tbl_ver_major" type="UInt" nbits="8" description="Version of the total column gain table, major number">
                      <ATTRIBUTE name="mnemonic" value="TC_GAIN_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="tc_gain_tbl_ver_minor" type="UInt" nbits="8" description="Version of the total column gain table, minor number">
                      <ATTRIBUTE name="mnemonic" value="TC_GAIN_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="np_gain_tbl_ver_major" type="UInt" nbits="8" description="Version of the nadir profiler gain table, major number">
                      <ATTRIBUTE name="mnemonic" value="NP_GAIN_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="np_gain_tbl_ver_minor" type="UInt" nbits="8" description="Version of the nadir profiler gain table, minor number">
                      <ATTRIBUTE name="mnemonic" value="NP_GAIN_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="tc_lin_tbl_ver_major" type="UInt" nbits="8" description="Version of the total column linearity table, major number">
                      <ATTRIBUTE name="mnemonic" value="TC_LIN_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="tc_lin_tbl_ver_minor" type="UInt" nbits="8" description="Version of the total column linearity table, minor number">
                      <ATTRIBUTE name="mnemonic" value="TC_LIN_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="np_lin_tbl_ver_major" type="UInt" nbits="8" description="Version of the nadir profiler linearity table, major number">
                      <ATTRIBUTE name="mnemonic" value="NP_LIN_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="np_lin_tbl_ver_minor" type="UInt" nbits="8" description="Version of the nadir profiler linearity table, minor number">
                      <ATTRIBUTE name="mnemonic" value="NP_LIN_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="tc_samp_tbl_ver_major" type="UInt" nbits="8" description="Version of the total column sample table, major number">
                      <ATTRIBUTE name="mnemonic" value="TC_SAMP_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="tc_samp_tbl_ver_minor" type="UInt" nbits="8" description="Version of the total column sample table, minor number">
                      <ATTRIBUTE name="mnemonic" value="TC_SAMP_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="np_samp_tbl_ver_major" type="UInt" nbits="8" description="Version of the nadir profiler sample table, major number">
                      <ATTRIBUTE name="mnemonic" value="NP_SAMP_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="np_samp_tbl_ver_minor" type="UInt" nbits="8" description="Version of the nadir profiler sample table, minor number">
                      <ATTRIBUTE name="mnemonic" value="NP_SAMP_TBL_VER"/>
                    </COMPONENT>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="nadir_analogs">
          <ATTRIBUTE name="source" value="MDFCB Table 4.3-4"/>
          <ATTRIBUTE name="nbits" value="336"/>
          <PARAMETERS>
            <P><REF_COMPONENT name="motor_driver" ref="motor_driver"/></P>
            <P>
              <COMPONENT name="N_T_TELESCOPE" type="SInt" nbits="16" units="degC" description="Nadir telescope temperature">
                <REF_CONVERSION name="thermistor"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TC_T_CCD" type="SInt" nbits="16" units="degC" description="Total column CCD temperature">
                <REF_CONVERSION name="ccd_temperature"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="NP_T_CCD" type="SInt" nbits="16" units="degC" description="Nadir profiler CCD temperature">
                <REF_CONVERSION name="ccd_temperature"/>
              </COMPONENT>
            </P>
            <P><REF_COMPONENT name="motor_supplies" ref="motor_supplies"/></P>
            <P>
              <COMPONENT name="N_T_MOTOR" type="SInt" nbits="16" units="degC" description="Nadir diffuser motor temperature">
                <REF_CONVERSION name="thermistor"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="N_T_HOUSING" type="SInt" nbits="16" units="degC" description="Nadir calibration housing temperature">
                <REF_CONVERSION name="thermistor"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="N_T_SUN_SIDE" type="SInt" nbits="16" units="degC" description="Temperature of the nadir sensor's sunlit side">
                <REF_CONVERSION name="thermistor"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="N_T_DARK_SIDE" type="SInt" nbits="16" units="degC" description="Temperature of the nadir sensor's dark side">
                <REF_CONVERSION name="thermistor"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TC_T_COND_BAR" type="SInt" nbits="16" units="degC" description="Total column conductor bar temperature">
                <REF_CONVERSION name="thermistor"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="NP_T_COND_BAR" type="SInt" nbits="16" units="degC" description="Nadir profiler conductor bar temperature">
                <REF_CONVERSION name="thermistor"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TC_P_HTR_SET" type="SInt" nbits="16" units="W" description="Power set for the total column window heater">
                <ATTRIBUTE name="note" value="Only Tables 4.3-4 and 4.3-5 give this field a type, and they are followed."/>
                <REF_CONVERSION name="heater_power"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="NP_P_HTR_SET" type="SInt" nbits="16" units="W" description="Power set for the nadir profiler window heater">
                <REF_CONVERSION name="heater_power"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="N_T_SIG_BD" type="SInt" nbits="16" units="degC" description="Nadir signal board temperature">
                <CONVERSION>
                  <ATTRIBUTE name="eu_type" value="polynomial"/>
                  <ATTRIBUTE name="coefficients" value="0.1233, -273.15"/>
                </CONVERSION>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="N_T_TIM_BD" type="SInt" nbits="16" units="degC" description="Nadir timing board temperature">
                <REF_CONVERSION name="board_temperature"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TC_T_HOUSING" type="SInt" nbits="16" units="degC" description="Total column housing temperature">
                <REF_CONVERSION name="thermistor"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="NP_T_WINDOW" type="SInt" nbits="16" units="degC" description="Nadir profiler window temperature">
                <REF_CONVERSION name="window_temperature"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="TC_T_WINDOW" type="SInt" nbits="16" units="degC" description="Total column window temperature">
                <REF_CONVERSION name="window_temperature"/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <!-- Limb sensor: image 1 is the short exposure, image 2 the long one -->
        <AGGREGATE name="limb_status">
          <ATTRIBUTE name="source" value="MDFCB Table 4.3-6"/>
          <ATTRIBUTE name="nbits" value="680"/>
          <PARAMETERS>
            <P><REF_COMPONENT name="sensor_info" ref="sensor_info"/></P>
            <P><REF_COMPONENT name="mechanisms" ref="mechanisms"/></P>
            <P>
              <AGGREGATE name="limb_motor">
                <ATTRIBUTE name="description" value="Resolver and motor of the limb diffuser"/>
                <ATTRIBUTE name="nbits" value="88"/>
                <PARAMETERS>
                  <P>
                    <COMPONENT name="M_L_RESOLV_BUSY" type="UInt" nbits="1" description="Whether the limb resolver is busy">
                      <ENUMERATIONS><ENUM name="NOT_BUSY" value="0"/><ENUM name="BUSY" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_L_RESOLV_SPARE" type="Undef" nbits="15" value="0"/></P>
                  <P><COMPONENT name="M_L_RESOLV_DATA" type="UInt" nbits="16" description="Limb resolver reading"/></P>
                  <P><COMPONENT name="M_LMP_SPARE4" type="Undef" nbits="7" value="0"/></P>
                  <P>
                    <COMPONENT name="M_L_DIRECTION" type="UInt" nbits="1" description="Direction of the limb motor">
                      <ENUMERATIONS><ENUM name="CW" value="0"/><ENUM name="CCW" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_LMP_SPARE3" type="Undef" nbits="2" value="0"/></P>
                  <P>
                    <COMPONENT name="M_L_SPEED" type="UInt" nbits="2" description="Step rate of the limb motor">
                      <ENUMERATIONS>
                        <ENUM name="STEPS_SEC_300" value="0"/>
                        <ENUM name="STEPS_SEC_200" value="1"/>
                        <ENUM name="STEPS_SEC_100" value="2"/>
                        <ENUM name="STEPS_SEC_10" value="3"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_LMP_SPARE2" type="Undef" nbits="2" value="0"/></P>
                  <P>
                    <COMPONENT name="M_L_PHASE" type="UInt" nbits="2" description="Phase of the limb motor">
                      <ENUMERATIONS>
                        <ENUM name="INVALID" value="0"/>
                        <ENUM name="A_MINUS_B_PLUS" value="1"/>
                        <ENUM name="A_MINUS_B_MINUS" value="2"/>
                        <ENUM name="A_PLUS_B_MINUS" value="3"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="M_LMP_SPARE1" type="Undef" nbits="4" value="0"/></P>
                  <P><COMPONENT name="M_L_STEP_COUNT" type="UInt" nbits="12" description="Steps of the limb motor"/></P>
                  <P><COMPONENT name="M_L_RETRIES" type="UInt" nbits="8" description="Retries of the limb motor"/></P>
                  <P><COMPONENT name="M_L_DESTINATION" type="UInt" nbits="16" description="Where the limb diffuser is moving to"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="limb_settings">
                <ATTRIBUTE name="description" value="Thermal set points, diffuser position, image size and timing"/>
                <ATTRIBUTE name="nbits" value="152"/>
                <PARAMETERS>
                  <P><COMPONENT name="M_LP_TEC_SETPT" type="UInt" nbits="16" description="Set point commanded for the limb profiler cooler"/></P>
                  <P><COMPONENT name="M_LP_HTR_SETPT" type="UInt" nbits="16" description="Set point commanded for the limb profiler CCD window heater"/></P>
                  <P><COMPONENT name="M_L_POSITION" type="UInt" nbits="16" description="Position of the limb diffuser motor"/></P>
                  <P><COMPONENT name="M_L_POS_ID" type="UInt" nbits="8" description="Identifies the limb diffuser's position"/></P>
                  <P>
                    <COMPONENT name="l_tim_pat_ver_major" type="UInt" nbits="8" description="Version of the limb timing pattern table in use, major number">
                      <ATTRIBUTE name="mnemonic" value="L_TIM_PAT_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="l_tim_pat_ver_minor" type="UInt" nbits="8" description="Version of the limb timing pattern table in use, minor number">
                      <ATTRIBUTE name="mnemonic" value="L_TIM_PAT_VER"/>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="L_ROWS" type="UInt" nbits="16" description="Rows in the limb CCD data"/></P>
                  <P><COMPONENT name="L_COLS" type="UInt" nbits="16" description="Columns in the limb CCD data"/></P>
                  <P><COMPONENT name="L_IMG_STATUS" type="UInt" nbits="16" description="Status word of limb image processing"/></P>
                  <P>
                    <COMPONENT name="L_INT_HOLD_TIME" type="UInt" nbits="32" units="ms" description="Integration hold time of the limb timing pattern generator">
                      <REF_CONVERSION name="hold_time"/>
                    </COMPONENT>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="limb_profile">
                <ATTRIBUTE name="description" value="The imaging profile and its tables"/>
                <ATTRIBUTE name="nbits" value="264"/>
                <ATTRIBUTE name="note" value="Table 4.3-7 calls both octets of each table version major; Table 4.3-10 has major, then minor."/>
                <PARAMETERS>
                  <P><COMPONENT name="L_PROFILE_ID" type="UInt" nbits="8" description="Limb imaging profile in use"/></P>
                  <P>
                    <COMPONENT name="l_profile_ver_major" type="UInt" nbits="8" description="Version of the limb imaging profile table, major number">
                      <ATTRIBUTE name="mnemonic" value="L_PROFILE_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="l_profile_ver_minor" type="UInt" nbits="8" description="Version of the limb imaging profile table, minor number">
                      <ATTRIBUTE name="mnemonic" value="L_PROFILE_VER"/>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="L_TIM_PAT_TBL" type="UInt" nbits="16" description="Limb timing pattern table in use"/></P>
                  <P><COMPONENT name="L1_APID" type="UInt" nbits="16" description="APID given to limb image 1 (short) data"/></P>
                  <P><COMPONENT name="L2_APID" type="UInt" nbits="16" description="APID given to limb image 2 (long) data"/></P>
                  <P>
                    <COMPONENT name="L_LIN_CORR" type="UInt" nbits="8" description="Whether limb linearity is corrected on board">
                      <ENUMERATIONS><ENUM name="DISABLED" value="0"/><ENUM name="ENABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="L_LIN_CORR_TBL" type="UInt" nbits="16" description="Limb linearity table in use"/></P>
                  <P><COMPONENT name="L_FIXED_COADDS" type="UInt" nbits="16" description="Fixed number of limb frames co-added"/></P>
                  <P>
                    <COMPONENT name="L_REORDER_IMG" type="UInt" nbits="8" description="Whether the limb image is reordered on board">
                      <ENUMERATIONS><ENUM name="DISABLED" value="0"/><ENUM name="ENABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="L_GAIN_CORR" type="UInt" nbits="8" description="Whether limb gain is corrected on board">
                      <ENUMERATIONS><ENUM name="DISABLED" value="0"/><ENUM name="ENABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="L_GAIN_CORR_TBL" type="UInt" nbits="16" description="Limb gain table in use"/></P>
                  <P>
                    <COMPONENT name="L1_BIN_IMG" type="UInt" nbits="8" description="Whether limb image 1 (short) pixels are binned">
                      <ENUMERATIONS><ENUM name="DISABLED" value="0"/><ENUM name="ENABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="L1_SAMP_TBL" type="UInt" nbits="16" description="Limb image 1 (short) sample table in use"/></P>
                  <P>
                    <COMPONENT name="L2_BIN_IMG" type="UInt" nbits="8" description="Whether limb image 2 (long) pixels are binned">
                      <ENUMERATIONS><ENUM name="DISABLED" value="0"/><ENUM name="ENABLED" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="L2_SAMP_TBL" type="UInt" nbits="16" description="Limb image 2 (long) sample table in use"/></P>
                  <P>
                    <COMPONENT name="L_2ND_IMAGE" type="UInt" nbits="8" description="Whether the limb profile has a second image">
                      <ENUMERATIONS><ENUM name="FALSE" value="0"/><ENUM name="TRUE" value="1"/></ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="l_gain_tbl_ver_major" type="UInt" nbits="8" description="Version of the limb gain table, major number">
                      <ATTRIBUTE name="mnemonic" value="L_GAIN_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="l_gain_tbl_ver_minor" type="UInt" nbits="8" description="Version of the limb gain table, minor number">
                      <ATTRIBUTE name="mnemonic" value="L_GAIN_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="l_lin_tbl_ver_major" type="UInt" nbits="8" description="Version of the limb linearity table, major number">
                      <ATTRIBUTE name="mnemonic" value="L_LIN_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="l_lin_tbl_ver_minor" type="UInt" nbits="8" description="Version of the limb linearity table, minor number">
                      <ATTRIBUTE name="mnemonic" value="L_LIN_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="l1_samp_tbl_ver_major" type="UInt" nbits="8" description="Version of the limb image 1 (short) sample table, major number">
                      <ATTRIBUTE name="mnemonic" value="L1_SAMP_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="l1_samp_tbl_ver_minor" type="UInt" nbits="8" description="Version of the limb image 1 (short) sample table, minor number">
                      <ATTRIBUTE name="mnemonic" value="L1_SAMP_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="l2_samp_tbl_ver_major" type="UInt" nbits="8" description="Version of the limb image 2 (long) sample table, major number">
                      <ATTRIBUTE name="mnemonic" value="L2_SAMP_TBL_VER"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="l2_samp_tbl_ver_minor" type="UInt" nbits="8" description="Version of the limb image 2 (long) sample table, minor number">
                      <ATTRIBUTE name="mnemonic" value="L2_SAMP_TBL_VER"/>
                    </COMPONENT>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="l1_last_image_time">
          <ATTRIBUTE name="description" value="Time stamp of the last good limb image 1 (short)"/>
          <ATTRIBUTE name="note" value="The tables say &quot;day of year&quot;, but Section 4.3.4 makes this the stamp of the secondary header, so the day is taken to count from 1958."/>
          <ATTRIBUTE name="time_code" value="cds"/>
          <PARAMETERS>
            <P><COMPONENT name="L1_LAST_IMG_DOY" type="UInt" nbits="16" units="d" description="Day of the time stamp"/></P>
            <P><COMPONENT name="L1_LAST_IMG_MSEC" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
            <P><COMPONENT name="L1_LAST_IMG_USEC" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="l2_last_image_time">
          <ATTRIBUTE name="description" value="Time stamp of the last good limb image 2 (long)"/>
          <ATTRIBUTE name="note" value="The tables say &quot;day of year&quot;, but Section 4.3.4 makes this the stamp of the secondary header, so the day is taken to count from 1958."/>
          <ATTRIBUTE name="time_code" value="cds"/>
          <PARAMETERS>
            <P><COMPONENT name="L2_LAST_IMG_DOY" type="UInt" nbits="16" units="d" description="Day of the time stamp"/></P>
            <P><COMPONENT name="L2_LAST_IMG_MSEC" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
            <P><COMPONENT name="L2_LAST_IMG_USEC" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="limb_analogs">
          <ATTRIBUTE name="source" value="MDFCB Table 4.3-6"/>
          <ATTRIBUTE name="nbits" value="288"/>
          <PARAMETERS>
            <P><REF_COMPONENT name="motor_driver" ref="motor_driver"/></P>
            <P>
              <COMPONENT name="L_T_TELESCOPE" type="SInt" nbits="16" units="degC" description="Limb telescope temperature">
                <REF_CONVERSION name="thermistor"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="L_T_PRISM_1" type="SInt" nbits="16" units="degC" description="Limb prism 1 temperature">
                <REF_CONVERSION name="thermistor"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="L_T_PRISM_2" type="SInt" nbits="16" units="degC" description="Limb prism 2 temperature">
                <REF_CONVERSION name="thermistor"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="L_T_CCD" type="SInt" nbits="16" units="degC" description="Limb CCD temperature">
                <REF_CONVERSION name="ccd_temperature"/>
              </COMPONENT>
            </P>
            <P><REF_COMPONENT name="motor_supplies" ref="motor_supplies"/></P>
            <P>
              <COMPONENT name="L_T_MOTOR" type="SInt" nbits="16" units="degC" description="Limb diffuser motor temperature">
                <REF_CONVERSION name="thermistor"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="L_T_HOUSING" type="SInt" nbits="16" units="degC" description="Limb housing temperature">
                <REF_CONVERSION name="thermistor"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="L_T_SUN_SIDE" type="SInt" nbits="16" units="degC" description="Temperature of the limb sensor's sunlit side">
                <REF_CONVERSION name="thermistor"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="L_T_DARK_SIDE" type="SInt" nbits="16" units="degC" description="Temperature of the limb sensor's dark side">
                <REF_CONVERSION name="thermistor"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="L_T_COND_BAR" type="SInt" nbits="16" units="degC" description="Limb conductor bar temperature">
                <REF_CONVERSION name="thermistor"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="L_T_WINDOW" type="SInt" nbits="16" units="degC" description="Limb window temperature">
                <REF_CONVERSION name="window_temperature"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="L_P_HTR_SET" type="SInt" nbits="16" units="W" description="Power set for the limb window heater">
                <REF_CONVERSION name="heater_power"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="L_T_SIG_BD" type="SInt" nbits="16" units="degC" description="Limb signal board temperature">
                <ATTRIBUTE name="note" value="The tables call this a nadir board; its mnemonic and its packets are the limb sensor's. The nadir signal board has another slope, 0.1233."/>
                <REF_CONVERSION name="board_temperature"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="L_T_TIM_BD" type="SInt" nbits="16" units="degC" description="Limb timing board temperature">
                <ATTRIBUTE name="note" value="The tables call this a nadir board; its mnemonic and its packets are the limb sensor's."/>
                <REF_CONVERSION name="board_temperature"/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="OMPS housekeeping" description="Health and status, every 5 s">
        <ATTRIBUTE name="apid" value="0x220"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.3-1"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 4.4.10"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="note" value="The MDFCB leaves this packet to the OMPS Command and Telemetry Handbook. The headers are those of Volume VII. Its size, 968 octets, is for an earlier instrument, so a payload of any length is taken."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="omps_header" ref="omps_header"/>
          <REF_COMPONENT name="payload" ref="payload"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OMPS LEO&amp;A housekeeping" description="Launch, early orbit and anomaly housekeeping, every 5 s">
        <ATTRIBUTE name="apid" value="0x221"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.3-1"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 4.4.11"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="note" value="The MDFCB leaves this packet to the OMPS Command and Telemetry Handbook. Volume VII gives 27 octets, the last 7 being sensor information without fields. That block has 8 octets in the MDFCB, so a payload of any length is taken."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="omps_header" ref="omps_header"/>
          <REF_COMPONENT name="payload" ref="payload"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OMPS test" description="Test pattern, every 5 s when commanded">
        <ATTRIBUTE name="apid" value="0x222"/>
        <ATTRIBUTE name="source" value="MDFCB Figure 4.3-69"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="Volume VII gives the size as both 6 and 8 octets; the MDFCB is followed."/>
        <ATTRIBUTE name="nbits" value="2048"/>
        <ATTRIBUTE name="let" value="pattern_octets = 250"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="primary_header" ref="primary_header"/>
          <REF_COMPONENT name="test_pattern" ref="test_pattern"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OMPS dwell" description="Dwell on 16 telemetry points, every second when commanded">
        <ATTRIBUTE name="apid" value="0x225"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.3-18"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="1952"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="omps_header" ref="omps_header"/>
          <AGGREGATE name="dwell_point" upperbound="16">
            <ATTRIBUTE name="note" value="The book numbers the points from 1: DWL_01_VALUE is element 0 of DWL_VALUE."/>
            <PARAMETERS>
              <P><COMPONENT name="DWL_TBL_ID" type="UInt" nbits="16" description="Table that holds the point"/></P>
              <P><COMPONENT name="DWL_OFFSET" type="UInt" nbits="32" units="byte" description="Place of the point in that table"/></P>
              <P><COMPONENT name="DWL_ADDR" type="UInt" nbits="32" description="Address of the point in RAM"/></P>
              <P>
                <COMPONENT name="DWL_VALUE" type="UInt" nbits="32" description="Value read">
                  <ATTRIBUTE name="plot" value="series"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OMPS boot status" description="Flight software status at boot">
        <ATTRIBUTE name="apid" value="0x226"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.3-1"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 4.4.4"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="note" value="The MDFCB leaves this packet to the OMPS Command and Telemetry Handbook. The layout is that of Volume VII, which describes an earlier instrument and gives no types. Its sensor information has 7 octets where the MDFCB has 8, so a packet of any size but its 192 octets stays bytes."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="omps_header" ref="omps_header"/>
          <VARIANT name="192 octets">
            <DEPENDENCY name="packet_length" op="eq" value="185"/>
            <COMPONENT name="sensor_information" type="Undef" nbits="56" description="Sensor identification, for which the book gives no fields"/>
            <COMPONENT name="unreported_faults" type="UInt" nbits="16" description="Faults not yet reported">
              <ATTRIBUTE name="plot" value="series"/>
            </COMPONENT>
            <COMPONENT name="next_fault_number" type="UInt" nbits="16" description="Sequence number of the next fault"/>
            <COMPONENT name="core_file_present" type="UInt" nbits="8" description="Flags that a core file exists"/>
            <AGGREGATE name="fault" upperbound="10">
              <ATTRIBUTE name="description" value="The ten latest faults"/>
              <PARAMETERS>
                <P><COMPONENT name="fault_number" type="UInt" nbits="16" description="Sequence number of the fault"/></P>
                <P><COMPONENT name="fault_code" type="UInt" nbits="32" description="What went wrong"/></P>
                <P><COMPONENT name="fault_file" type="UInt" nbits="32" description="Number of the source file that raised it"/></P>
                <P><COMPONENT name="fault_line" type="UInt" nbits="16" description="Line in that file"/></P>
                <P><COMPONENT name="fault_parameter" type="UInt" nbits="32" description="Parameter of the fault"/></P>
              </PARAMETERS>
            </AGGREGATE>
          </VARIANT>
          <VARIANT name="another size">
            <REF_COMPONENT name="payload" ref="payload"/>
          </VARIANT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OMPS memory dump" description="Memory or table dump of up to 4 MiB, in up to 17 packet groups">
        <ATTRIBUTE name="apid" value="0x22C"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.3-19"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="The pad is inferred: the largest dump adds up to 4,219,287 octets, and Table 4.3-1 gives 4,219,288 (Section 4.3.7 says 4,219,290)."/>
        <ATTRIBUTE name="group" value="join"/>
        <ATTRIBUTE name="group_continues" value="CCSDS_CONT_FLAG == 1"/>
        <ATTRIBUTE name="group_more" value="CCSDS_CONT_COUNT &gt; 0"/>
        <ATTRIBUTE name="group_header_bytes" value="sequence_flags &amp; 1 ? 20 : 6"/>
        <ATTRIBUTE name="group_even_packets" value="packets_to_follow"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="omps_header" ref="omps_header"/>
          <REF_COMPONENT name="sensor_info" ref="sensor_info"/>
          <COMPONENT name="DMP_TBL_ID" type="UInt" nbits="16" description="Table that was dumped last"/>
          <COMPONENT name="memory_type" type="UInt" nbits="8" description="Memory that was dumped: volatile or non-volatile">
            <ATTRIBUTE name="mnemonic" value="DMP_MEM_TYPE"/>
            <ENUMERATIONS><ENUM name="RAM" value="0"/><ENUM name="NVM" value="1"/></ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="DMP_OFFSET" type="UInt" nbits="32" units="byte" description="Where the dump starts"/>
          <COMPONENT name="DMP_SIZE" type="UInt" nbits="32" units="byte" description="Length of the dump"/>
          <COMPONENT name="memory_data" type="UInt" nbits="8" description="Contents of the memory or table">
            <ATTRIBUTE name="count" value="DMP_SIZE"/>
            <ATTRIBUTE name="axis" value="octet"/>
          </COMPONENT>
          <COMPONENT name="pad" type="Undef" nbits="$remaining" description="Whatever follows the dumped octets"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OMPS total column" description="Nadir total column image: Earth view (0x230), calibration (0x234) and their diagnostic forms (0x240, 0x244)">
        <ATTRIBUTE name="apid" value="0x230, 0x234, 0x240, 0x244"/>
        <ATTRIBUTE name="source" value="MDFCB Tables 4.3-4, 4.3-8, 4.3-11 and 4.3-15"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="The prose gives 153 octets of engineering data; the tables and figures add up to 151."/>
        <ATTRIBUTE name="note" value="Table 4.3-11 prints the start tag at bit 1040; the widths add up to 1240."/>
        <ATTRIBUTE name="note" value="Figure 4.3-5 prints 0x1C packets to follow; its 30 packets need 0x1D. Most figures of 0x240 to 0x243 print the APIDs of the diagnostic calibration packets."/>
        <ATTRIBUTE name="group" value="join"/>
        <ATTRIBUTE name="group_continues" value="CCSDS_CONT_FLAG == 1"/>
        <ATTRIBUTE name="group_more" value="CCSDS_CONT_COUNT &gt; 0"/>
        <ATTRIBUTE name="group_header_bytes" value="sequence_flags &amp; 1 ? 20 : 6"/>
        <ATTRIBUTE name="group_even_packets" value="packets_to_follow"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="omps_header" ref="omps_header"/>
          <REF_COMPONENT name="nadir_status" ref="nadir_status"/>
          <COMPONENT name="TC_ROWS" type="UInt" nbits="16" description="Rows in the total column CCD data"/>
          <COMPONENT name="TC_COLS" type="UInt" nbits="16" description="Columns in the total column CCD data"/>
          <AGGREGATE name="tc_last_image_time">
            <ATTRIBUTE name="description" value="Time stamp of the last good total column image"/>
            <ATTRIBUTE name="note" value="The tables say &quot;day of year&quot;, but Section 4.3.4 makes this the stamp of the secondary header, so the day is taken to count from 1958."/>
            <ATTRIBUTE name="time_code" value="cds"/>
            <PARAMETERS>
              <P><COMPONENT name="TC_LAST_IMG_DOY" type="UInt" nbits="16" units="d" description="Day of the time stamp"/></P>
              <P><COMPONENT name="TC_LAST_IMG_MSEC" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
              <P><COMPONENT name="TC_LAST_IMG_USEC" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <REF_COMPONENT name="nadir_analogs" ref="nadir_analogs"/>
          <REF_COMPONENT name="ccd_data" ref="ccd_data"/>
          <VARIANT name="earth_view">
            <ATTRIBUTE name="let" value="offset_ms = 8727.6"/>
            <DEPENDENCY name="apid" op="eq" value="0x230"/>
            <DEPENDENCY name="N_PROFILE_ID" op="eq" value="0"/>
            <REF_COMPONENT name="observation" ref="observation"/>
          </VARIANT>
          <VARIANT name="solar">
            <ATTRIBUTE name="let" value="offset_ms = 6047.9"/>
            <DEPENDENCY name="apid" op="eq" value="0x234"/>
            <DEPENDENCY name="N_PROFILE_ID" op="ge" value="21"/>
            <DEPENDENCY name="N_PROFILE_ID" op="le" value="27"/>
            <REF_COMPONENT name="observation" ref="observation"/>
          </VARIANT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OMPS nadir profiler" description="Nadir profiler image: Earth view (0x231), calibration (0x235) and their diagnostic forms (0x241, 0x245)">
        <ATTRIBUTE name="apid" value="0x231, 0x235, 0x241, 0x245"/>
        <ATTRIBUTE name="source" value="MDFCB Tables 4.3-5, 4.3-9, 4.3-12 and 4.3-16"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="The prose gives 153 octets of engineering data; the tables and figures add up to 151."/>
        <ATTRIBUTE name="note" value="Table 4.3-12 prints the start tag at bit 1040; the widths add up to 1240."/>
        <ATTRIBUTE name="note" value="Table 4.3-5 describes the NP_ size and time fields as the total column's; the mnemonics are followed."/>
        <ATTRIBUTE name="group" value="join"/>
        <ATTRIBUTE name="group_continues" value="CCSDS_CONT_FLAG == 1"/>
        <ATTRIBUTE name="group_more" value="CCSDS_CONT_COUNT &gt; 0"/>
        <ATTRIBUTE name="group_header_bytes" value="sequence_flags &amp; 1 ? 20 : 6"/>
        <ATTRIBUTE name="group_even_packets" value="packets_to_follow"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="omps_header" ref="omps_header"/>
          <REF_COMPONENT name="nadir_status" ref="nadir_status"/>
          <COMPONENT name="NP_ROWS" type="UInt" nbits="16" description="Rows in the nadir profiler CCD data"/>
          <COMPONENT name="NP_COLS" type="UInt" nbits="16" description="Columns in the nadir profiler CCD data"/>
          <AGGREGATE name="np_last_image_time">
            <ATTRIBUTE name="description" value="Time stamp of the last good nadir profiler image"/>
            <ATTRIBUTE name="note" value="The tables say &quot;day of year&quot;, but Section 4.3.4 makes this the stamp of the secondary header, so the day is taken to count from 1958."/>
            <ATTRIBUTE name="time_code" value="cds"/>
            <PARAMETERS>
              <P><COMPONENT name="NP_LAST_IMG_DOY" type="UInt" nbits="16" units="d" description="Day of the time stamp"/></P>
              <P><COMPONENT name="NP_LAST_IMG_MSEC" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
              <P><COMPONENT name="NP_LAST_IMG_USEC" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <REF_COMPONENT name="nadir_analogs" ref="nadir_analogs"/>
          <REF_COMPONENT name="ccd_data" ref="ccd_data"/>
          <VARIANT name="earth_view">
            <ATTRIBUTE name="let" value="offset_ms = 39437.7"/>
            <DEPENDENCY name="apid" op="eq" value="0x231"/>
            <DEPENDENCY name="N_PROFILE_ID" op="eq" value="0"/>
            <REF_COMPONENT name="observation" ref="observation"/>
          </VARIANT>
          <VARIANT name="solar">
            <ATTRIBUTE name="let" value="offset_ms = 5779.3"/>
            <DEPENDENCY name="apid" op="eq" value="0x235"/>
            <DEPENDENCY name="N_PROFILE_ID" op="eq" value="20"/>
            <REF_COMPONENT name="observation" ref="observation"/>
          </VARIANT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OMPS limb long exposure" description="Limb profiler long exposure: Earth view (0x232) and its diagnostic form (0x242)">
        <ATTRIBUTE name="apid" value="0x232, 0x242"/>
        <ATTRIBUTE name="source" value="MDFCB Tables 4.3-6 and 4.3-13"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="Figures 4.3-39 and 4.3-40 give 0x242 the 137 engineering octets of a calibration packet; its table, with 129, is followed."/>
        <ATTRIBUTE name="note" value="The figure of the first packet prints 0xA5 packets to follow; its 168 packets need 0xA7."/>
        <ATTRIBUTE name="group" value="join"/>
        <ATTRIBUTE name="group_continues" value="CCSDS_CONT_FLAG == 1"/>
        <ATTRIBUTE name="group_more" value="CCSDS_CONT_COUNT &gt; 0"/>
        <ATTRIBUTE name="group_header_bytes" value="sequence_flags &amp; 1 ? 20 : 6"/>
        <ATTRIBUTE name="group_even_packets" value="packets_to_follow"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="omps_header" ref="omps_header"/>
          <REF_COMPONENT name="limb_status" ref="limb_status"/>
          <REF_COMPONENT name="l2_last_image_time" ref="l2_last_image_time"/>
          <REF_COMPONENT name="limb_analogs" ref="limb_analogs"/>
          <REF_COMPONENT name="ccd_data" ref="ccd_data"/>
          <VARIANT name="earth_view">
            <ATTRIBUTE name="let" value="offset_ms = 19959.7"/>
            <DEPENDENCY name="apid" op="eq" value="0x232"/>
            <DEPENDENCY name="L_PROFILE_ID" op="eq" value="0"/>
            <REF_COMPONENT name="observation" ref="observation"/>
          </VARIANT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OMPS limb short exposure" description="Limb profiler short exposure: Earth view (0x233) and its diagnostic form (0x243)">
        <ATTRIBUTE name="apid" value="0x233, 0x243"/>
        <ATTRIBUTE name="source" value="MDFCB Tables 4.3-7 and 4.3-14"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="The figure of the first packet prints 0x6C packets to follow; its 106 packets need 0x69."/>
        <ATTRIBUTE name="group" value="join"/>
        <ATTRIBUTE name="group_continues" value="CCSDS_CONT_FLAG == 1"/>
        <ATTRIBUTE name="group_more" value="CCSDS_CONT_COUNT &gt; 0"/>
        <ATTRIBUTE name="group_header_bytes" value="sequence_flags &amp; 1 ? 20 : 6"/>
        <ATTRIBUTE name="group_even_packets" value="packets_to_follow"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="omps_header" ref="omps_header"/>
          <REF_COMPONENT name="limb_status" ref="limb_status"/>
          <REF_COMPONENT name="l1_last_image_time" ref="l1_last_image_time"/>
          <REF_COMPONENT name="limb_analogs" ref="limb_analogs"/>
          <REF_COMPONENT name="ccd_data" ref="ccd_data"/>
          <VARIANT name="earth_view">
            <ATTRIBUTE name="let" value="offset_ms = 18336.7"/>
            <DEPENDENCY name="apid" op="eq" value="0x233"/>
            <DEPENDENCY name="L_PROFILE_ID" op="eq" value="0"/>
            <REF_COMPONENT name="observation" ref="observation"/>
          </VARIANT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OMPS limb calibration" description="Limb profiler calibration image (0x236) and its diagnostic form (0x246)">
        <ATTRIBUTE name="apid" value="0x236, 0x246"/>
        <ATTRIBUTE name="source" value="MDFCB Tables 4.3-10 and 4.3-17"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="join"/>
        <ATTRIBUTE name="group_continues" value="CCSDS_CONT_FLAG == 1"/>
        <ATTRIBUTE name="group_more" value="CCSDS_CONT_COUNT &gt; 0"/>
        <ATTRIBUTE name="group_header_bytes" value="sequence_flags &amp; 1 ? 20 : 6"/>
        <ATTRIBUTE name="group_even_packets" value="packets_to_follow"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="omps_header" ref="omps_header"/>
          <REF_COMPONENT name="limb_status" ref="limb_status"/>
          <REF_COMPONENT name="l1_last_image_time" ref="l1_last_image_time"/>
          <REF_COMPONENT name="l2_last_image_time" ref="l2_last_image_time"/>
          <REF_COMPONENT name="limb_analogs" ref="limb_analogs"/>
          <REF_COMPONENT name="ccd_data" ref="ccd_data"/>
          <VARIANT name="solar">
            <ATTRIBUTE name="let" value="offset_ms = 8381.7"/>
            <DEPENDENCY name="apid" op="eq" value="0x236"/>
            <DEPENDENCY name="L_PROFILE_ID" op="ge" value="20"/>
            <DEPENDENCY name="L_PROFILE_ID" op="le" value="22"/>
            <REF_COMPONENT name="observation" ref="observation"/>
          </VARIANT>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
