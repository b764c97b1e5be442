<?xml version="1.0" encoding="UTF-8"?>
<MDR release="J" database="mdrkit/mdr/npp">
  <TITLE_PAGE>
    <doc_title>NPP mission data formats: VIIRS engineering</doc_title>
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
        <CONSTANT name="source_amperes" value="0.0013795"/>
        <CONSTANT name="offset_volts" value="4.145"/>
        <CONSTANT name="counts_per_volt" value="16384 / 5"/>
        <CONSTANT name="parallel_ohms" value="5000"/>

        <CONVERSION name="blackbody_ohms">
          <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 4.1.4"/>
          <ATTRIBUTE name="note" value="The step from resistance to temperature, 1/T = a cubic in ln R, is left out: neither book gives its coefficients."/>
          <VARIANT name="resistance">
            <math>
              <apply><divide/>
                <cn>1</cn>
                <apply><minus/>
                  <apply><divide/>
                    <ci>source_amperes</ci>
                    <apply><minus/><ci>offset_volts</ci><apply><divide/><ci>x</ci><ci>counts_per_volt</ci></apply></apply>
                  </apply>
                  <apply><divide/><cn>1</cn><ci>parallel_ohms</ci></apply>
                </apply>
              </apply>
            </math>
          </VARIANT>
        </CONVERSION>

        <CONSTANT name="self_test_volts_per_count" value="6 / 4095"/>
        <CONVERSION name="self_test_volts">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="self_test_volts_per_count, -5.3"/>
          <ATTRIBUTE name="note" value="The table gives this formula for the long-wave focal plane only. It reaches 0.7 V, though the range is said to end at 0.3 V."/>
        </CONVERSION>

        <CONVERSION name="encoder_microseconds">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="0.4957, 0"/>
        </CONVERSION>

        <COMPONENT name="detector_offsets" type="UInt" nbits="16" description="Offset applied to each detector of the band">
          <ATTRIBUTE name="count" value="16"/>
          <ATTRIBUTE name="axis" value="detector"/>
        </COMPONENT>

        <AGGREGATE name="engineering">
          <ATTRIBUTE name="source" value="MDFCB Figure 4.4-26 and Table 4.4-15"/>
          <ATTRIBUTE name="source" value="ViirsStructures.h, in the calibration software of NASA's VIIRS Characterization Support Team"/>
          <ATTRIBUTE name="note" value="The figure gives only blocks and the table no positions, so every position after the scan number is inferred. Fields mostly follow the table's T_IDs within a block. NASA's software confirms this, and gives the places of the flags."/>
          <ATTRIBUTE name="note" value="An analog reading is 14 bits below 2 status bits, which the book says to ignore. The book does not give its sign. It is two's complement: only so do the three reference resistors read their stated values in flight data."/>
          <ATTRIBUTE name="note" value="Neither book has the scale factors of the analog readings, so most stay counts, and their spans are only a guide."/>
          <ATTRIBUTE name="note" value="These have no known place, and lie somewhere in the spares and the *_other fields: EC_CP_CHK_SYS_MEM, EC_CP_HRDT_MUXADDR, EC_CP_MEM_*_ERR_CNT, EC_CP_PERS_MEM_CNTL, ES_CP_RESET_TYPE_2, ES_CP_WDT_*, EC_DP_BND_TRANSMIT_*, EC_SD_PREAMP_*_PWR, EC_SD_SDSM_MTR_AT_HOME and EC_SD_SDSM_MTR_HOLD."/>
          <ATTRIBUTE name="note" value="Volume VII gives the size as 9319 octets in one place; it is 9318."/>
          <ATTRIBUTE name="waive" value="gap"/>
          <PARAMETERS>
            <P><REF_COMPONENT name="header" ref="header"/></P>
            <P><REF_COMPONENT name="S_CP_SEQ_CNT" ref="viirs_running_count"/></P>
            <P>
              <AGGREGATE name="creation_time">
                <ATTRIBUTE name="description" value="When the instrument made the packet, UTC"/>
                <ATTRIBUTE name="time_code" value="cds"/>
                <PARAMETERS>
                  <P><COMPONENT name="S_CP_PKT_TIME_DAY" type="UInt" nbits="16" units="d" description="Days since 1958-01-01"/></P>
                  <P><COMPONENT name="S_CP_PKT_TIME_MILLISEC" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
                  <P><COMPONENT name="S_CP_PKT_TIME_MICROSEC" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P><REF_COMPONENT name="C_CP_FORMAT_VER" ref="viirs_format_version"/></P>
            <P><REF_COMPONENT name="C_CP_INSTR_NUM" ref="viirs_instrument_number"/></P>
            <P><COMPONENT name="spare_1" type="Undef" nbits="16" value="0"/></P>
            <P>
              <AGGREGATE name="software" choice="true">
                <PARAMETERS>
                  <P><COMPONENT name="C_CP_FSW_VERSION" type="Bits" nbits="16" description="Flight software: the whole word"/></P>
                  <P><REF_COMPONENT name="fsw" ref="viirs_fsw"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P><COMPONENT name="spare_2" type="Undef" nbits="64"/></P>
            <P>
              <AGGREGATE name="scan_terminus">
                <ATTRIBUTE name="description" value="End of the Earth view, UTC"/>
                <ATTRIBUTE name="time_code" value="cds"/>
                <PARAMETERS>
                  <P><COMPONENT name="S_CP_END_SCAN_DAY" type="UInt" nbits="16" units="d" description="Days since 1958-01-01"/></P>
                  <P><COMPONENT name="S_CP_END_SCAN_MILLISEC" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
                  <P><COMPONENT name="S_CP_END_SCAN_MICROSEC" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P><REF_COMPONENT name="S_CP_SCAN_NUM" ref="viirs_scan_number"/></P>
            <P>
              <AGGREGATE name="status">
                <ATTRIBUTE name="description" value="State of the instrument in this scan"/>
                <ATTRIBUTE name="nbits" value="64"/>
                <PARAMETERS>
                  <P>
                    <COMPONENT name="S_CP_SENSOR_MODE" type="UInt" nbits="4" description="Mode of the instrument">
                      <ENUMERATIONS>
                        <ENUM name="invalid" value="0"/>
                        <ENUM name="activation" value="1"/>
                        <ENUM name="outgas" value="2"/>
                        <ENUM name="diagnostic" value="3"/>
                        <ENUM name="operational day" value="4"/>
                        <ENUM name="operational night" value="5"/>
                        <ENUM name="safe" value="6"/>
                        <ENUM name="invalid" value="7"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="S_CP_SERVO_LOCKED" type="UInt" nbits="1" description="Scan servo">
                      <ENUMERATIONS>
                        <ENUM name="not locked" value="0"/>
                        <ENUM name="locked" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><REF_COMPONENT name="S_CP_HAM_SIDE" ref="viirs_ham_side"/></P>
                  <P>
                    <COMPONENT name="S_CP_SDSM_ACTIVE" type="UInt" nbits="1" description="Solar diffuser stability monitor">
                      <ENUMERATIONS>
                        <ENUM name="inactive" value="0"/>
                        <ENUM name="active" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="S_CP_FPA_CAL_DATA_GAIN" type="UInt" nbits="1" description="Gain of the calibration data">
                      <ENUMERATIONS>
                        <ENUM name="low" value="0"/>
                        <ENUM name="high" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_3" type="Undef" nbits="2"/></P>
                  <P>
                    <COMPONENT name="S_CP_SELF_TEST_DATA" type="UInt" nbits="4" description="Whether the samples are real or a test pattern">
                      <ENUMERATIONS>
                        <ENUM name="live" value="0"/>
                        <ENUM name="test pattern 1" value="1"/>
                        <ENUM name="reserved" start="2" end="15"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ES_SE_A_TELEHAM_SCANSYN" type="UInt" nbits="1" description="Servo A holds the telescope and half-angle mirror in step">
                      <ENUMERATIONS>
                        <ENUM name="no sync" value="0"/>
                        <ENUM name="sync" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ES_SE_B_TELEHAM_SCANSYN" type="UInt" nbits="1" description="Servo B holds the telescope and half-angle mirror in step">
                      <ENUMERATIONS>
                        <ENUM name="no sync" value="0"/>
                        <ENUM name="sync" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_4" type="Undef" nbits="1"/></P>
                  <P>
                    <COMPONENT name="ES_SD_SDSM_MTR_STEP_CNT" type="UInt" nbits="7" description="Stability monitor motor, in steps of 3.75 degrees">
                      <ENUMERATIONS>
                        <ENUM name="home" value="0"/>
                        <ENUM name="solar diffuser" value="28"/>
                        <ENUM name="sun" value="67"/>
                        <ENUM name="unknown" value="127"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_5" type="Undef" nbits="40"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="dpp_configuration">
                <ATTRIBUTE name="description" value="Digital preprocessor, power supplies and servos"/>
                <ATTRIBUTE name="start_bit_origin" value="480"/>
                <ATTRIBUTE name="nbits" value="1024"/>
                <PARAMETERS>
                  <P><COMPONENT name="C_DP_REG_TBL_REV" type="UInt" nbits="8" description="Revision of the preprocessor register table; 0 after a reboot"/></P>
                  <P><COMPONENT name="C_DP_STATE_TRAN_TBL_REV" type="UInt" nbits="8" description="Revision of the state transition table; 0 after a reboot"/></P>
                  <P><COMPONENT name="C_DP_BAND_PROC_TBL_REV" type="UInt" nbits="8" description="Revision of the band processing table; 0 after a reboot"/></P>
                  <P><COMPONENT name="C_DP_HEAT_CTRL_TBL_REV" type="UInt" nbits="8" description="Revision of the heater control table; 0 after a reboot"/></P>
                  <P><COMPONENT name="C_DP_MACRO_CMD_TBL_REV" type="UInt" nbits="8" description="Revision of the macro command table; 0 after a reboot"/></P>
                  <P><COMPONENT name="C_DP_CRIT_TELE_TBL_REV" type="UInt" nbits="8" description="Revision of the critical telemetry table; 0 after a reboot"/></P>
                  <P><COMPONENT name="C_DP_STOR_CMD_TBL_REV" type="UInt" nbits="16" description="Revision of the stored command table; 0 after a reboot"/></P>
                  <P>
                    <COMPONENT name="EC_DP_DN_M_L_GAIN_PKT" type="UInt" nbits="1" description="Packets of the medium and low day-night gain stages">
                      <ENUMERATIONS>
                        <ENUM name="not sent" value="0"/>
                        <ENUM name="sent" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_DP_HRD_PKT_NORM_TEST" type="UInt" nbits="1" description="Science packets hold real or test values">
                      <ENUMERATIONS>
                        <ENUM name="normal" value="0"/>
                        <ENUM name="test" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_DP_NONRDT_FPIE_PWR" type="UInt" nbits="1" description="Supply of the focal plane interface electronics">
                      <ENUMERATIONS>
                        <ENUM name="PS1" value="0"/>
                        <ENUM name="PS2" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_DP_SERVO_IN_USE" type="UInt" nbits="1" description="Servo in use">
                      <ENUMERATIONS>
                        <ENUM name="A" value="0"/>
                        <ENUM name="B" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_PS_SEC_B_APFP_ON" type="UInt" nbits="1" description="Power supply section B">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_PS_SEC_C_SE_ON" type="UInt" nbits="1" description="Power supply section C">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_PS_SEC_D_CSOG_ON" type="UInt" nbits="1" description="Power supply section D">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_PS_SEC_E_ISOG_ON" type="UInt" nbits="1" description="Power supply section E">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_SE_A_ANLG_PWR_ON" type="UInt" nbits="1" description="Analog power at servo A">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_SE_A_MTR_COIL_DRIVER" type="UInt" nbits="1" description="What drives the motor coils of servo A; not valid until commanded">
                      <ENUMERATIONS>
                        <ENUM name="spacecraft safehold" value="0"/>
                        <ENUM name="servo card" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_SE_A_MTRS_STOPPED" type="UInt" nbits="1" description="Motors of servo A">
                      <ENUMERATIONS>
                        <ENUM name="not stopped" value="0"/>
                        <ENUM name="stopped" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_SE_A_TELE_POS_KNOWN" type="UInt" nbits="1" description="Telescope position at servo A">
                      <ENUMERATIONS>
                        <ENUM name="unknown" value="0"/>
                        <ENUM name="known" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_SE_B_ANLG_PWR_ON" type="UInt" nbits="1" description="Analog power at servo B">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_SE_B_MTR_COIL_DRIVER" type="UInt" nbits="1" description="What drives the motor coils of servo B; not valid until commanded">
                      <ENUMERATIONS>
                        <ENUM name="spacecraft safehold" value="0"/>
                        <ENUM name="servo card" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_SE_B_MTRS_STOPPED" type="UInt" nbits="1" description="Motors of servo B">
                      <ENUMERATIONS>
                        <ENUM name="not stopped" value="0"/>
                        <ENUM name="stopped" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_SE_B_TELE_POS_KNOWN" type="UInt" nbits="1" description="Telescope position at servo B">
                      <ENUMERATIONS>
                        <ENUM name="unknown" value="0"/>
                        <ENUM name="known" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_DP_DN_AGGREG_MODE" type="UInt" nbits="6" description="Day-night aggregation in the Earth view: all modes in turn, or the one of this number">
                      <ATTRIBUTE name="note" value="The table lists 36 as both a test mode and invalid; there are 36 modes."/>
                      <ENUMERATIONS>
                        <ENUM name="normal" value="0"/>
                        <ENUM name="single test mode" start="1" end="36"/>
                        <ENUM name="invalid" start="37" end="63"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_CP_BLK_PWR_SEL" type="UInt" nbits="1" description="How the two supplies feed the two processor blocks">
                      <ENUMERATIONS>
                        <ENUM name="normal" value="0"/>
                        <ENUM name="cross-strapped" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_DP_AP_M16_TDI_ON" type="UInt" nbits="1" description="Time-delay integration of M16">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="EC_DP_SCAN_ENCDR_DELTA" type="UInt" nbits="16" description="Shift of the scan encoder from its normal value"/></P>
                  <P><COMPONENT name="spare_6" type="Undef" nbits="6"/></P>
                  <P>
                    <COMPONENT name="EC_DP_AP_SELF_TEST" type="UInt" nbits="1" description="Self test of the analog signal processor">
                      <ENUMERATIONS>
                        <ENUM name="disabled" value="0"/>
                        <ENUM name="enabled" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_SE_SERVO_PWR_SEL" type="UInt" nbits="1" description="How the two supplies feed the two servos">
                      <ENUMERATIONS>
                        <ENUM name="normal" value="0"/>
                        <ENUM name="cross-strapped" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_DP_DNB_1A_1B_STAGE" type="UInt" nbits="2" description="Which halves of day-night stage 1 are sent">
                      <ENUMERATIONS>
                        <ENUM name="A and B" value="0"/>
                        <ENUM name="A" value="1"/>
                        <ENUM name="B" value="2"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_DP_DNB_TMG_MODE" type="UInt" nbits="1" description="Day-night timing">
                      <ENUMERATIONS>
                        <ENUM name="normal" value="0"/>
                        <ENUM name="test" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_DP_DNB_DARK_SUB_CAL" type="UInt" nbits="1" description="Dark pixel subtraction in the calibration views">
                      <ENUMERATIONS>
                        <ENUM name="disabled" value="0"/>
                        <ENUM name="enabled" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_DP_DNB_DARK_SUB_ETH" type="UInt" nbits="1" description="Dark pixel subtraction in the Earth view">
                      <ENUMERATIONS>
                        <ENUM name="disabled" value="0"/>
                        <ENUM name="enabled" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_AP_DC_FAST_RESTORE" type="UInt" nbits="1" description="DC restore algorithm">
                      <ENUMERATIONS>
                        <ENUM name="slow, high resolution" value="0"/>
                        <ENUM name="fast, low resolution" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ES_SE_A_HAM_MIR_SIDE" type="UInt" nbits="1" description="Side of the half-angle mirror, by servo A">
                      <ENUMERATIONS>
                        <ENUM name="A" value="0"/>
                        <ENUM name="B" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ES_SE_B_HAM_MIR_SIDE" type="UInt" nbits="1" description="Side of the half-angle mirror, by servo B">
                      <ENUMERATIONS>
                        <ENUM name="A" value="0"/>
                        <ENUM name="B" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EI_SE_A_HAM_MTR_CURR" type="SInt" nbits="14" units="count" description="Current of the half-angle mirror motor, servo A; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="122"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EI_SE_A_TELE_MTR_CURR" type="SInt" nbits="14" units="count" description="Current of the telescope motor, servo A; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="138"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EI_SE_B_HAM_MTR_CURR" type="SInt" nbits="14" units="count" description="Current of the half-angle mirror motor, servo B; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="154"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EI_SE_B_TELE_MTR_CURR" type="SInt" nbits="14" units="count" description="Current of the telescope motor, servo B; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="170"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_CT_PREC_TREF_MUX1CA1" type="SInt" nbits="14" units="count" description="Reference resistor for the precision thermistors, 4176.30 ohm on side A and 4420.062 on side B; spans about 1.4 to 6.4 V">
                      <ATTRIBUTE name="start_bit" value="186"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_CT_PREC_TREF_MUX1CA2" type="SInt" nbits="14" units="count" description="Reference resistor for the precision thermistors, 2869.854 ohm on side A and 2869.763 on side B; spans about 1.4 to 6.4 V">
                      <ATTRIBUTE name="start_bit" value="202"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_CT_PREC_TREF_MUX1CA3" type="SInt" nbits="14" units="count" description="Reference resistor for the precision thermistors, 1470.090 ohm on side A and 1470.008 on side B; spans about 1.4 to 6.4 V">
                      <ATTRIBUTE name="start_bit" value="218"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_FT_ADC_REF" type="SInt" nbits="14" units="count" description="5 V reference of the focal plane temperature controller; spans about -2.8 to 2.8 V">
                      <ATTRIBUTE name="start_bit" value="234"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_FT_ADC_REF_LW_STPT" type="SInt" nbits="14" units="count" description="The controller's reference for the long-wave set point; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="250"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_FT_CKT_GND" type="SInt" nbits="14" units="count" description="The controller's circuit ground; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="266"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_FT_LW_CFPA_HTR_PWR" type="SInt" nbits="14" units="count" description="Heater voltage of the long-wave focal plane; spans about -10 to 10 V">
                      <ATTRIBUTE name="start_bit" value="282"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_FT_LW_SETPT_REF" type="SInt" nbits="14" units="count" description="Set point of the long-wave focal plane; spans about -5.5 to 5.5 V">
                      <ATTRIBUTE name="start_bit" value="298"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_FT_SM_CFPA_HTR_PWR" type="SInt" nbits="14" units="count" description="Heater voltage of the short and mid-wave focal plane; spans about -10 to 10 V">
                      <ATTRIBUTE name="start_bit" value="314"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_FT_SM_SETPT_REF" type="SInt" nbits="14" units="count" description="Set point of the short and mid-wave focal plane; spans about -5.5 to 5.5 V">
                      <ATTRIBUTE name="start_bit" value="330"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_SE_A_HAM_RATE_ERROR" type="SInt" nbits="14" units="count" description="Rate error of the half-angle mirror, servo A; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="346"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_SE_A_TELE_RATE_ERROR" type="SInt" nbits="14" units="count" description="Rate error of the telescope, servo A; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="362"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_SE_B_HAM_RATE_ERROR" type="SInt" nbits="14" units="count" description="Rate error of the half-angle mirror, servo B; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="378"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_SE_B_TELE_RATE_ERROR" type="SInt" nbits="14" units="count" description="Rate error of the telescope, servo B; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="394"/>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="dpp_other" type="Undef" nbits="616" description="Rest of the block"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="asp_configuration">
                <ATTRIBUTE name="description" value="Analog signal processor and focal plane temperatures"/>
                <ATTRIBUTE name="start_bit_origin" value="1504"/>
                <ATTRIBUTE name="nbits" value="1024"/>
                <PARAMETERS>
                  <P><COMPONENT name="C_AP_VISNIR_REG_TBL_REV" type="UInt" nbits="8" description="Revision of the visible and near-infrared register table; 0 after a reboot"/></P>
                  <P><COMPONENT name="C_AP_SMWIR_REG_TBL_REV" type="UInt" nbits="8" description="Revision of the short and mid-wave register table; 0 after a reboot"/></P>
                  <P><COMPONENT name="C_AP_LWIR_REG_TBL_REV" type="UInt" nbits="8" description="Revision of the long-wave register table; 0 after a reboot"/></P>
                  <P><COMPONENT name="C_AP_FPA_IDEAL_TBL_REV" type="UInt" nbits="8" description="Revision of the ideal focal plane offsets table; 0 after a reboot"/></P>
                  <P>
                    <COMPONENT name="EC_AP_DC_RESTORE" type="UInt" nbits="1" description="DC restore of all bands">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_AP_DET_CONNECTED" type="UInt" nbits="1" description="Detectors">
                      <ENUMERATIONS>
                        <ENUM name="disconnected" value="0"/>
                        <ENUM name="connected" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="EC_AP_LW_IFS_WIDTH" type="UInt" nbits="6" description="Width of the long-wave imaging frame sync, which sets the integration time, in ticks"/></P>
                  <P>
                    <COMPONENT name="EC_AP_DUAL_GAIN_3_OPS" type="UInt" nbits="2" description="Gain of the dual-gain bands">
                      <ENUMERATIONS>
                        <ENUM name="automatic" value="0"/>
                        <ENUM name="low" value="1"/>
                        <ENUM name="high" value="2"/>
                        <ENUM name="invalid" value="3"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="EC_AP_LW_RFS_WIDTH" type="UInt" nbits="6" description="Width of the long-wave radiometric frame sync, which sets the integration time, in ticks"/></P>
                  <P>
                    <COMPONENT name="EC_AP_FPA_ST_3_OPS" type="UInt" nbits="2" description="Focal plane self test, and its timing">
                      <ENUMERATIONS>
                        <ENUM name="disabled" value="0"/>
                        <ENUM name="imaging" value="1"/>
                        <ENUM name="moderate" value="2"/>
                        <ENUM name="invalid" value="3"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="EC_AP_SM_IFS_WIDTH" type="UInt" nbits="6" description="Width of the short and mid-wave imaging frame sync, which sets the integration time, in ticks"/></P>
                  <P><COMPONENT name="spare_7" type="Undef" nbits="2"/></P>
                  <P><COMPONENT name="EC_AP_SM_RFS_WIDTH" type="UInt" nbits="6" description="Width of the short and mid-wave radiometric frame sync, which sets the integration time, in ticks"/></P>
                  <P><COMPONENT name="spare_8" type="Undef" nbits="2"/></P>
                  <P><COMPONENT name="EC_AP_VN_IFS_WIDTH" type="UInt" nbits="6" description="Width of the visible and near-infrared imaging frame sync, which sets the integration time, in ticks"/></P>
                  <P><COMPONENT name="spare_9" type="Undef" nbits="2"/></P>
                  <P><COMPONENT name="EC_AP_VN_RFS_WIDTH" type="UInt" nbits="6" description="Width of the visible and near-infrared radiometric frame sync, which sets the integration time, in ticks"/></P>
                  <P>
                    <COMPONENT name="ETA_FT_LW_CFPA_HI_RSL" type="SInt" nbits="14" units="count" description="Temperature of the long-wave focal plane, fine; spans about 70 to 90 K">
                      <ATTRIBUTE name="start_bit" value="82"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETA_FT_LW_CFPA_LO_RSL" type="SInt" nbits="14" units="count" description="Temperature of the long-wave focal plane, coarse; spans about 50 to 330 K">
                      <ATTRIBUTE name="start_bit" value="98"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETA_FT_SM_CFPA_HI_RSL" type="SInt" nbits="14" units="count" description="Temperature of the short and mid-wave focal plane, fine; spans about 70 to 90 K">
                      <ATTRIBUTE name="start_bit" value="114"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETA_FT_SM_CFPA_LO_RSL" type="SInt" nbits="14" units="count" description="Temperature of the short and mid-wave focal plane, coarse; spans about 50 to 330 K">
                      <ATTRIBUTE name="start_bit" value="130"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETA_FT_VIS_NIR_FPA" type="SInt" nbits="14" units="count" description="Temperature of the visible and near-infrared focal plane; spans about 233 to 321 K">
                      <ATTRIBUTE name="start_bit" value="146"/>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="asp_other" type="Undef" nbits="864" description="Rest of the block"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="dnb_configuration">
                <ATTRIBUTE name="description" value="Day-night band"/>
                <ATTRIBUTE name="start_bit_origin" value="2528"/>
                <ATTRIBUTE name="nbits" value="1024"/>
                <PARAMETERS>
                  <P><COMPONENT name="C_DP_AGGREG_MODE_REV" type="UInt" nbits="8" description="Revision of the aggregation mode table; 0 after a reboot"/></P>
                  <P><COMPONENT name="C_DP_THRESHOLD_TBL_REV" type="UInt" nbits="8" description="Revision of the threshold table; 0 after a reboot"/></P>
                  <P><COMPONENT name="C_DP_1A_OFFSETS_TBL_REV" type="UInt" nbits="8" description="Revision of the stage 1A offsets table; 0 after a reboot"/></P>
                  <P>
                    <COMPONENT name="ETA_DP_DNB_CCD" type="SInt" nbits="14" units="count" description="Temperature of the CCD; spans about 217 to 338 K">
                      <ATTRIBUTE name="start_bit" value="26"/>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="C_DP_1B_OFFSETS_TBL_REV" type="UInt" nbits="8" description="Revision of the stage 1B offsets table; 0 after a reboot"/></P>
                  <P><COMPONENT name="C_DP_2_OFFSETS_TBL_REV" type="UInt" nbits="8" description="Revision of the stage 2 offsets table; 0 after a reboot"/></P>
                  <P><COMPONENT name="C_DP_3_OFFSETS_TBL_REV" type="UInt" nbits="8" description="Revision of the stage 3 offsets table; 0 after a reboot"/></P>
                  <P><COMPONENT name="dnb_other" type="Undef" nbits="960" description="Rest of the block"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="asp_offsets">
                <ATTRIBUTE name="description" value="Detector offsets and the event log"/>
                <ATTRIBUTE name="nbits" value="24576"/>
                <PARAMETERS>
                  <P>
                    <AGGREGATE name="mirror_side" upperbound="2">
                      <ATTRIBUTE name="note" value="C_AP_M1[s][d] is the C_AP_M1_HAMs_DETnn of the table, with nn = d + 1. The imaging bands have an even (E) and an odd (O) row."/>
                      <PARAMETERS>
                        <P><REF_COMPONENT name="C_AP_M1" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_M2" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_M3" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_M4" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_M5" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_M6" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_M7" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_M8" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_M9" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_M10" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_M11" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_M12" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_M13" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_M14" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_M15" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_M16A" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_M16B" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_I1E" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_I1O" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_I2E" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_I2O" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_I3E" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_I3O" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_I4E" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_I4O" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_I5E" ref="detector_offsets"/></P>
                        <P><REF_COMPONENT name="C_AP_I5O" ref="detector_offsets"/></P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                  <P>
                    <AGGREGATE name="event" upperbound="64">
                      <ATTRIBUTE name="description" value="The latest events"/>
                      <ATTRIBUTE name="mnemonic" value="S_CP_EVENTS_TABLE"/>
                      <ATTRIBUTE name="source" value="MDFCB Table 4.4-15, note 10"/>
                      <ATTRIBUTE name="note" value="The book gives this table no place. In flight data it follows the offsets."/>
                      <PARAMETERS>
                        <P><COMPONENT name="event_id" type="UInt" nbits="16" description="What happened"/></P>
                        <P>
                          <AGGREGATE name="event_time">
                            <ATTRIBUTE name="description" value="When it happened, UTC; missing in an unused entry"/>
                            <ATTRIBUTE name="time_code" value="cds"/>
                            <PARAMETERS>
                              <P>
                                <COMPONENT name="event_day" type="UInt" nbits="16" units="d" description="Days since 1958-01-01">
                                  <ATTRIBUTE name="missing" value="x == 0"/>
                                </COMPONENT>
                              </P>
                              <P><COMPONENT name="event_millisecond" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
                              <P><COMPONENT name="event_microsecond" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
                            </PARAMETERS>
                          </AGGREGATE>
                        </P>
                        <P><COMPONENT name="event_data_1" type="Bits" nbits="32" description="First parameter"/></P>
                        <P><COMPONENT name="event_data_2" type="Bits" nbits="32" description="Second parameter"/></P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                  <P><COMPONENT name="offsets_other" type="Undef" nbits="1536" description="Rest of the block"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="asp_analog">
                <ATTRIBUTE name="description" value="Focal plane biases"/>
                <ATTRIBUTE name="start_bit_origin" value="28128"/>
                <ATTRIBUTE name="nbits" value="1024"/>
                <ATTRIBUTE name="note" value="The order is that of the T_IDs alone, E_AP0884 to E_AP0928. In flight data the five pairs that note 11 of the table calls equal are so."/>
                <ATTRIBUTE name="note" value="The figure gives the words after the biases as both 200 bits and 28 octets; they fill 28."/>
                <PARAMETERS>
                  <P>
                    <COMPONENT name="EV_AP_P30_VISPIN" type="SInt" nbits="14" units="count" description="30 V supply of the visible and near-infrared diodes; spans about -34.3 to 34.3 V">
                      <ATTRIBUTE name="start_bit" value="2"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_LWIR_ADJ_BIAS_1V" type="SInt" nbits="14" units="count" description="Adjustable bias 1 of the long-wave focal plane; spans about -6.6 to 6.6 V">
                      <ATTRIBUTE name="start_bit" value="18"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_LWIR_ADJ_BIAS_2V" type="SInt" nbits="14" units="count" description="Adjustable bias 2 of the long-wave focal plane; spans about -6.6 to 6.6 V">
                      <ATTRIBUTE name="start_bit" value="34"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_LW_VDET_COM1" type="SInt" nbits="14" units="count" description="Bias VDET_COM1 of the long-wave focal plane; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="50"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_LW_VDET_COM2" type="SInt" nbits="14" units="count" description="Bias VDET_COM2 of the long-wave focal plane; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="66"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_LW_VR_CLAMP" type="SInt" nbits="14" units="count" description="Bias VR_CLAMP of the long-wave focal plane; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="82"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_LW_VI_CLAMP" type="SInt" nbits="14" units="count" description="Bias VI_CLAMP of the long-wave focal plane; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="98"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_LW_VPO" type="SInt" nbits="14" units="count" description="Bias VPO of the long-wave focal plane; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="114"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_LW_VNA" type="SInt" nbits="14" units="count" description="Bias VNA of the long-wave focal plane; spans about -6.3 to 6.3 V">
                      <ATTRIBUTE name="start_bit" value="130"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_LW_VND" type="SInt" nbits="14" units="count" description="Bias VND of the long-wave focal plane; spans about -6.3 to 6.3 V">
                      <ATTRIBUTE name="start_bit" value="146"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_LW_VN_STAT" type="SInt" nbits="14" units="count" description="Bias VN_STAT of the long-wave focal plane; spans about -8 to 8 V">
                      <ATTRIBUTE name="start_bit" value="162"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_SMWIR_ADJ_BIAS_1V" type="SInt" nbits="14" units="count" description="Adjustable bias 1 of the short and mid-wave focal plane; spans about -6.6 to 6.6 V">
                      <ATTRIBUTE name="start_bit" value="178"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_SMWIR_ADJ_BIAS_2V" type="SInt" nbits="14" units="count" description="Adjustable bias 2 of the short and mid-wave focal plane; spans about -6.6 to 6.6 V">
                      <ATTRIBUTE name="start_bit" value="194"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_SM_VNRST" type="SInt" nbits="14" units="count" description="Bias VNRST of the short and mid-wave focal plane; spans about -3.7 to 3.7 V">
                      <ATTRIBUTE name="start_bit" value="210"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_SM_FIXED_BIAS_2" type="SInt" nbits="14" units="count" description="Bias FIXED_BIAS_2 of the short and mid-wave focal plane; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="226"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_SM_VR_CLAMP" type="SInt" nbits="14" units="count" description="Bias VR_CLAMP of the short and mid-wave focal plane; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="242"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_SM_VI_CLAMP" type="SInt" nbits="14" units="count" description="Bias VI_CLAMP of the short and mid-wave focal plane; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="258"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_SM_VPO" type="SInt" nbits="14" units="count" description="Bias VPO of the short and mid-wave focal plane; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="274"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_SM_VNA" type="SInt" nbits="14" units="count" description="Bias VNA of the short and mid-wave focal plane; spans about -6.3 to 6.3 V">
                      <ATTRIBUTE name="start_bit" value="290"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_SM_VND" type="SInt" nbits="14" units="count" description="Bias VND of the short and mid-wave focal plane; spans about -6.3 to 6.3 V">
                      <ATTRIBUTE name="start_bit" value="306"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_SM_VN_STAT" type="SInt" nbits="14" units="count" description="Bias VN_STAT of the short and mid-wave focal plane; spans about -8 to 8 V">
                      <ATTRIBUTE name="start_bit" value="322"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_VISNIR_ADJ_BIAS_1V" type="SInt" nbits="14" units="count" description="Adjustable bias 1 of the visible and near-infrared focal plane; spans about -6.6 to 6.6 V">
                      <ATTRIBUTE name="start_bit" value="338"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_AP_VN_DGAIN_SW_VREF" type="SInt" nbits="14" units="count" description="Level at which the visible and near-infrared bands switch gain; spans about -6.6 to 6.6 V">
                      <ATTRIBUTE name="start_bit" value="354"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_VN_VDET_COM1" type="SInt" nbits="14" units="count" description="Bias VDET_COM1 of the visible and near-infrared focal plane; spans about -34.3 to 34.3 V">
                      <ATTRIBUTE name="start_bit" value="370"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_VN_VDET_COM2" type="SInt" nbits="14" units="count" description="Bias VDET_COM2 of the visible and near-infrared focal plane; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="386"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_VN_VR_CLAMP" type="SInt" nbits="14" units="count" description="Bias VR_CLAMP of the visible and near-infrared focal plane; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="402"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_VN_VI_CLAMP" type="SInt" nbits="14" units="count" description="Bias VI_CLAMP of the visible and near-infrared focal plane; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="418"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_VN_VPO" type="SInt" nbits="14" units="count" description="Bias VPO of the visible and near-infrared focal plane; spans about -2.5 to 2.5 V">
                      <ATTRIBUTE name="start_bit" value="434"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_VN_VNA" type="SInt" nbits="14" units="count" description="Bias VNA of the visible and near-infrared focal plane; spans about -6.3 to 6.3 V">
                      <ATTRIBUTE name="start_bit" value="450"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_VN_VND" type="SInt" nbits="14" units="count" description="Bias VND of the visible and near-infrared focal plane; spans about -6.3 to 6.3 V">
                      <ATTRIBUTE name="start_bit" value="466"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="V_AP_VN_VN_STAT" type="SInt" nbits="14" units="count" description="Bias VN_STAT of the visible and near-infrared focal plane; spans about -8 to 8 V">
                      <ATTRIBUTE name="start_bit" value="482"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_AP_LW_SELFTEST_VB" type="UInt" nbits="12" units="V" description="Commanded base voltage of the long-wave self test">
                      <ATTRIBUTE name="start_bit" value="500"/>
                      <REF_CONVERSION name="self_test_volts"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_AP_LW_SELFTEST_VS_CM" type="UInt" nbits="12" units="V" description="Commanded step voltage of the long-wave self test">
                      <ATTRIBUTE name="start_bit" value="516"/>
                      <REF_CONVERSION name="self_test_volts"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_AP_LW_SELFTEST_VS_TL" type="SInt" nbits="14" units="count" description="Measured step voltage of the long-wave self test; spans about -6.6 to 6.6 V">
                      <ATTRIBUTE name="start_bit" value="530"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_AP_LW_VAB_ADJ" type="SInt" nbits="14" units="count" description="The same signal as V_AP_LWIR_ADJ_BIAS_1V; spans about -6.6 to 6.6 V">
                      <ATTRIBUTE name="start_bit" value="546"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_AP_LW_VDET_ADJ" type="SInt" nbits="14" units="count" description="The same signal as V_AP_LWIR_ADJ_BIAS_2V; spans about -6.6 to 6.6 V">
                      <ATTRIBUTE name="start_bit" value="562"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_AP_SM_SELFTEST_VB" type="UInt" nbits="12" units="count" description="Commanded base voltage of the short and mid-wave self test; spans about -5.3 to 0.3 V">
                      <ATTRIBUTE name="start_bit" value="580"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_AP_SM_SELFTEST_VS_CM" type="UInt" nbits="12" units="count" description="Commanded step voltage of the short and mid-wave self test; spans about -5.3 to 0.3 V">
                      <ATTRIBUTE name="start_bit" value="596"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_AP_SM_SELFTEST_VS_TL" type="SInt" nbits="14" units="count" description="Measured step voltage of the short and mid-wave self test; spans about -6.6 to 6.6 V">
                      <ATTRIBUTE name="start_bit" value="610"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_AP_SM_VAB_ADJ" type="SInt" nbits="14" units="count" description="The same signal as V_AP_SMWIR_ADJ_BIAS_1V; spans about -6.6 to 6.6 V">
                      <ATTRIBUTE name="start_bit" value="626"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_AP_SM_DGAIN_SW_VREF" type="SInt" nbits="14" units="count" description="Level at which M13 switches gain; the same signal as V_AP_SMWIR_ADJ_BIAS_2V; spans about -6.6 to 6.6 V">
                      <ATTRIBUTE name="start_bit" value="642"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_AP_VN_SELFTEST_VB" type="UInt" nbits="12" units="count" description="Commanded base voltage of the visible and near-infrared self test; spans about -5.3 to 0.3 V">
                      <ATTRIBUTE name="start_bit" value="660"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_AP_VN_SELFTEST_VS_CM" type="UInt" nbits="12" units="count" description="Commanded step voltage of the visible and near-infrared self test; spans about -5.3 to 0.3 V">
                      <ATTRIBUTE name="start_bit" value="676"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_AP_VN_SELFTEST_VS_TL" type="SInt" nbits="14" units="count" description="Measured step voltage of the visible and near-infrared self test; spans about -6.6 to 6.6 V">
                      <ATTRIBUTE name="start_bit" value="690"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EV_AP_VN_VAB_ADJ" type="SInt" nbits="14" units="count" description="The same signal as V_AP_VISNIR_ADJ_BIAS_1V; spans about -6.6 to 6.6 V">
                      <ATTRIBUTE name="start_bit" value="706"/>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_10" type="Undef" nbits="304"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="temperatures">
                <ATTRIBUTE name="description" value="Thermometers and heaters"/>
                <ATTRIBUTE name="start_bit_origin" value="29152"/>
                <ATTRIBUTE name="nbits" value="1024"/>
                <PARAMETERS>
                  <P>
                    <COMPONENT name="ETP_BB_1" type="SInt" nbits="14" units="ohm" description="Resistance of blackbody thermistor 1">
                      <ATTRIBUTE name="start_bit" value="2"/>
                      <ATTRIBUTE name="plot" value="series"/>
                      <REF_CONVERSION name="blackbody_ohms"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_BB_2" type="SInt" nbits="14" units="ohm" description="Resistance of blackbody thermistor 2">
                      <ATTRIBUTE name="start_bit" value="18"/>
                      <REF_CONVERSION name="blackbody_ohms"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_BB_3" type="SInt" nbits="14" units="ohm" description="Resistance of blackbody thermistor 3">
                      <ATTRIBUTE name="start_bit" value="34"/>
                      <REF_CONVERSION name="blackbody_ohms"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_BB_4" type="SInt" nbits="14" units="ohm" description="Resistance of blackbody thermistor 4">
                      <ATTRIBUTE name="start_bit" value="50"/>
                      <REF_CONVERSION name="blackbody_ohms"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_BB_5" type="SInt" nbits="14" units="ohm" description="Resistance of blackbody thermistor 5">
                      <ATTRIBUTE name="start_bit" value="66"/>
                      <REF_CONVERSION name="blackbody_ohms"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_BB_6" type="SInt" nbits="14" units="ohm" description="Resistance of blackbody thermistor 6">
                      <ATTRIBUTE name="start_bit" value="82"/>
                      <REF_CONVERSION name="blackbody_ohms"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_SE_HAM_MIRR_T1" type="SInt" nbits="14" units="count" description="Half-angle mirror, thermistor 1; spans about -31 to 63 degC">
                      <ATTRIBUTE name="start_bit" value="98"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_SE_HAM_MIRR_T2" type="SInt" nbits="14" units="count" description="Half-angle mirror, thermistor 2; spans about -31 to 63 degC">
                      <ATTRIBUTE name="start_bit" value="114"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETA_HM_CR_CS_PRT" type="SInt" nbits="14" units="count" description="Cryoradiator, cold stage; spans about -222 to 104 degC">
                      <ATTRIBUTE name="start_bit" value="130"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETA_HM_CR_IS_PRT" type="SInt" nbits="14" units="count" description="Cryoradiator, intermediate stage; spans about -222 to 106 degC">
                      <ATTRIBUTE name="start_bit" value="146"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETA_HM_CR_OS_PRT" type="SInt" nbits="14" units="count" description="Cryoradiator, outer stage; spans about -241 to 60 degC">
                      <ATTRIBUTE name="start_bit" value="162"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_AP_VN_VREF_INHIBIT" type="UInt" nbits="12" units="count" description="Commanded inhibit reference of the visible and near-infrared focal plane; spans about -5.2 to 0.2 V">
                      <ATTRIBUTE name="start_bit" value="180"/>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_11" type="Undef" nbits="32"/></P>
                  <P>
                    <COMPONENT name="ETP_HM_HAM_DB_OP_HTR_A" type="SInt" nbits="14" units="count" description="Heater A of the half-angle mirror bearing; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="226"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_HM_HAM_DB_OP_HTR_B" type="SInt" nbits="14" units="count" description="Heater B of the half-angle mirror bearing; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="242"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_HM_TELE_DB_OP_HTR_A" type="SInt" nbits="14" units="count" description="Heater A of the telescope bearing; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="258"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_HM_TELE_DB_OP_HTR_B" type="SInt" nbits="14" units="count" description="Heater B of the telescope bearing; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="274"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_AO_BLKHD_NX_PZ" type="SInt" nbits="14" units="count" description="Aft optics bulkhead, -X +Z; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="290"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_AO_BLKHD_PX_NZ" type="SInt" nbits="14" units="count" description="Aft optics bulkhead, +X -Z; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="306"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_AO_KM2_NX" type="SInt" nbits="14" units="count" description="Aft optics kinematic mount, -X; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="322"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_AO_KM2_NY" type="SInt" nbits="14" units="count" description="Aft optics kinematic mount, -Y; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="338"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_AO_KM3_PX" type="SInt" nbits="14" units="count" description="Aft optics kinematic mount, +X; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="354"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_FOLD_MIR_BKHD_CT" type="SInt" nbits="14" units="count" description="Center of the fold mirror bulkhead; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="370"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_HAM_BLKHD" type="SInt" nbits="14" units="count" description="Half-angle mirror bulkhead; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="386"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_KM2_NXNY" type="SInt" nbits="14" units="count" description="Mainframe kinematic mount, -X -Y; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="402"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_KM2_NXPY" type="SInt" nbits="14" units="count" description="Mainframe kinematic mount, -X +Y; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="418"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_KM1_PXNY" type="SInt" nbits="14" units="count" description="Mainframe kinematic mount, +X -Y; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="434"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_KM2_PXPY" type="SInt" nbits="14" units="count" description="Mainframe kinematic mount, +X +Y; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="450"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_NADIR_RADITR_NXP" type="SInt" nbits="14" units="count" description="Nadir radiator, -X +Y; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="466"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_NADIR_RADITR_PXN" type="SInt" nbits="14" units="count" description="Nadir radiator, +X -Y; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="482"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_SCAN_CAVITY_NX_N" type="SInt" nbits="14" units="count" description="Scan cavity, -X -Z; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="498"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_SCAN_CAVITY_NX_P" type="SInt" nbits="14" units="count" description="Scan cavity, -X +Z; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="514"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_SCAN_CVTY_BAF_NZ" type="SInt" nbits="14" units="count" description="Scan cavity baffle, -Z; spans about -40 to 58 degC">
                      <ATTRIBUTE name="start_bit" value="530"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_SCAN_CVTY_BAF_PZ" type="SInt" nbits="14" units="count" description="Scan cavity baffle, +Z; spans about -40 to 58 degC">
                      <ATTRIBUTE name="start_bit" value="546"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_SCAN_CVTY_BKHD_N" type="SInt" nbits="14" units="count" description="Scan cavity bulkhead, -Y; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="562"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_SPACE_RADIATOR_N" type="SInt" nbits="14" units="count" description="Space radiator, -Z; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="578"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_SPACE_RADIATOR_P" type="SInt" nbits="14" units="count" description="Space radiator, +Z; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="594"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_STOPASSY_BAFF_NZ" type="SInt" nbits="14" units="count" description="Baffle of the aperture stop, -Z; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="610"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_TEL_BLKHD_NYPZ" type="SInt" nbits="14" units="count" description="Telescope bulkhead, -Y +Z; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="626"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_MF_TEL_BLKHD_PY" type="SInt" nbits="14" units="count" description="Telescope bulkhead, +Y; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="642"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_SE_A_HAMMTR_DFBEAR" type="SInt" nbits="14" units="count" description="Bearing of half-angle mirror motor A; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="658"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_SE_A_TELEMTR_DFBEAR" type="SInt" nbits="14" units="count" description="Bearing of telescope motor A; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="674"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_SE_B_HAMMTR_DFBEAR" type="SInt" nbits="14" units="count" description="Bearing of half-angle mirror motor B; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="690"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_SE_B_TELEMTR_DFBEAR" type="SInt" nbits="14" units="count" description="Bearing of telescope motor B; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="706"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_AP_LW_CCA" type="SInt" nbits="14" units="count" description="Long-wave signal processor card; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="722"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_AP_SM_CCA" type="SInt" nbits="14" units="count" description="Short and mid-wave signal processor card; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="738"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_AP_VN_CCA" type="SInt" nbits="14" units="count" description="Visible and near-infrared signal processor card; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="754"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_DP_DNB_CCA" type="SInt" nbits="14" units="count" description="Day-night band card; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="770"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_DP_DPP_CCA" type="SInt" nbits="14" units="count" description="Digital preprocessor card; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="786"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_DP_FPIE_AD_CCA" type="SInt" nbits="14" units="count" description="Converter card of the focal plane interface; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="802"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_DP_FPIE_CLK_CCA" type="SInt" nbits="14" units="count" description="Clock card of the focal plane interface; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="818"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_FT_CCA" type="SInt" nbits="14" units="count" description="Focal plane temperature controller card; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="834"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_PS1" type="SInt" nbits="14" units="count" description="Power supply 1; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="850"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_PS2" type="SInt" nbits="14" units="count" description="Power supply 2; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="866"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_SE_A_CCA" type="SInt" nbits="14" units="count" description="Card of servo A; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="882"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_SE_B_CCA" type="SInt" nbits="14" units="count" description="Card of servo B; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="898"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_FT_LW_80K_SETPT" type="UInt" nbits="1" description="80 K set point of the long-wave focal plane; with neither on it is 78 K">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_FT_LW_82K_SETPT" type="UInt" nbits="1" description="82 K set point of the long-wave focal plane; with neither on it is 78 K">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_FT_SM_80K_SETPT" type="UInt" nbits="1" description="80 K set point of the short and mid-wave focal plane; with neither on it is 78 K">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_FT_SM_82K_SETPT" type="UInt" nbits="1" description="82 K set point of the short and mid-wave focal plane; with neither on it is 78 K">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_FT_LW_HTR_ON" type="UInt" nbits="1" description="Heater of the long-wave focal plane">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_FT_SM_HTR_ON" type="UInt" nbits="1" description="Heater of the short and mid-wave focal plane">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_HM_DNB_HTR_CNTL" type="UInt" nbits="1" description="Heater of the day-night band">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_HM_HAM_OP_HTR_CNTL" type="UInt" nbits="1" description="Heater of the half-angle mirror">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="spare_12" type="Undef" nbits="7"/></P>
                  <P>
                    <COMPONENT name="EC_HM_TEL_OP_HTR_CNTL" type="UInt" nbits="1" description="Heater of the telescope">
                      <ENUMERATIONS>
                        <ENUM name="off" value="0"/>
                        <ENUM name="on" value="1"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_HM_HAM_OPHTR_TEMP_SE" type="UInt" nbits="14" units="count" description="Set point of the half-angle mirror heater; spans about -26 to 62 degC">
                      <ATTRIBUTE name="start_bit" value="930"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_HM_TEL_OPHTR_TEMP_SET" type="UInt" nbits="14" units="count" description="Set point of the telescope heater; spans about -26 to 62 degC">
                      <ATTRIBUTE name="start_bit" value="946"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="ETP_BB_AVG_TEMP" type="UInt" nbits="14" units="count" description="Average of the selected blackbody thermistors; spans about 234 to 331 K">
                      <ATTRIBUTE name="start_bit" value="962"/>
                      <ATTRIBUTE name="note" value="In flight data this is the mean of their signed counts, plus 8192."/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="EC_BB_HTR_TEMP_SET" type="UInt" nbits="14" units="count" description="Set point of the blackbody heater; spans about 234 to 331 K">
                      <ATTRIBUTE name="start_bit" value="978"/>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="EC_BB_SELECT" type="Bits" nbits="16" description="The blackbody thermistors that go into the average"/></P>
                  <P><COMPONENT name="spare_13" type="Undef" nbits="16"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="sdsm">
                <ATTRIBUTE name="description" value="Solar diffuser stability monitor"/>
                <ATTRIBUTE name="start_bit_origin" value="30176"/>
                <ATTRIBUTE name="nbits" value="2048"/>
                <PARAMETERS>
                  <P><COMPONENT name="S_SD_POSITION" type="UInt" nbits="8" description="Position of the monitor's mirror"/></P>
                  <P>
                    <AGGREGATE name="sdsm_sample" upperbound="5">
                      <ATTRIBUTE name="note" value="V_SD_SDSM_AMP1[n] is the V_SD_SDSM_AMP1_SMPLm of the table, with m = n + 1."/>
                      <PARAMETERS>
                        <P>
                          <COMPONENT name="V_SD_SDSM_AMP1" type="SInt" nbits="14" units="count" description="Detector 1; spans about -2.5 to 2.5 V">
                            <ATTRIBUTE name="start_bit" value="2"/>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="V_SD_SDSM_AMP2" type="SInt" nbits="14" units="count" description="Detector 2; spans about -2.5 to 2.5 V">
                            <ATTRIBUTE name="start_bit" value="18"/>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="V_SD_SDSM_AMP3" type="SInt" nbits="14" units="count" description="Detector 3; spans about -2.5 to 2.5 V">
                            <ATTRIBUTE name="start_bit" value="34"/>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="V_SD_SDSM_AMP4" type="SInt" nbits="14" units="count" description="Detector 4; spans about -2.5 to 2.5 V">
                            <ATTRIBUTE name="start_bit" value="50"/>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="V_SD_SDSM_AMP5" type="SInt" nbits="14" units="count" description="Detector 5; spans about -2.5 to 2.5 V">
                            <ATTRIBUTE name="start_bit" value="66"/>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="V_SD_SDSM_AMP6" type="SInt" nbits="14" units="count" description="Detector 6; spans about -2.5 to 2.5 V">
                            <ATTRIBUTE name="start_bit" value="82"/>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="V_SD_SDSM_AMP7" type="SInt" nbits="14" units="count" description="Detector 7; spans about -2.5 to 2.5 V">
                            <ATTRIBUTE name="start_bit" value="98"/>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="V_SD_SDSM_AMP8" type="SInt" nbits="14" units="count" description="Detector 8; spans about -2.5 to 2.5 V">
                            <ATTRIBUTE name="start_bit" value="114"/>
                          </COMPONENT>
                        </P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                  <P>
                    <COMPONENT name="ETP_SD_SDSM_PREAMP" type="SInt" nbits="14" units="count" description="Temperature of the preamplifier; spans about -70 to 120 degC">
                      <ATTRIBUTE name="start_bit" value="650"/>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="sdsm_other" type="Undef" nbits="1384" description="Rest of the block"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="encoders">
                <ATTRIBUTE name="nbits" value="41280"/>
                <ATTRIBUTE name="note" value="The 16-bit count wraps every 32.5 ms, and is not unwrapped here."/>
                <ATTRIBUTE name="note" value="The figure's caption names the mirror first. The T_IDs and NASA's software put the telescope first."/>
                <PARAMETERS>
                  <P>
                    <COMPONENT name="S_SE_TELE_TIMESTMP" type="UInt" nbits="16" units="us" description="Arrival of each encoder pulse of the telescope, from the start of the scan">
                      <ATTRIBUTE name="count" value="1290"/>
                      <ATTRIBUTE name="axis" value="pulse"/>
                      <REF_CONVERSION name="encoder_microseconds"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="S_SE_HAM_TIMESTMP" type="UInt" nbits="16" units="us" description="Arrival of each encoder pulse of the half-angle mirror, from the start of the scan">
                      <ATTRIBUTE name="count" value="1290"/>
                      <ATTRIBUTE name="axis" value="pulse"/>
                      <REF_CONVERSION name="encoder_microseconds"/>
                    </COMPONENT>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="scan_start">
                <ATTRIBUTE name="description" value="The block that the figure calls reserved"/>
                <ATTRIBUTE name="nbits" value="1024"/>
                <PARAMETERS>
                  <P><COMPONENT name="S_DP_TELE_ANG_SCAN_STRT" type="UInt" nbits="16" description="Telescope encoder count at the start of the Earth view"/></P>
                  <P><COMPONENT name="S_DP_HAM_ANG_SCAN_STRT" type="UInt" nbits="16" description="Half-angle mirror encoder count at the start of the Earth view"/></P>
                  <P>
                    <AGGREGATE name="dwell_sample" upperbound="16">
                      <ATTRIBUTE name="note" value="ES_CP_HRDT_VALUE[n] is the ES_CP_HRDT_VALUE_m of the table, with m = n + 1. Note 4 speaks of 18; the table and the figure have 16."/>
                      <PARAMETERS>
                        <P>
                          <COMPONENT name="dwell_status" type="UInt" nbits="2" description="Outcome of the reading">
                            <ENUMERATIONS>
                              <ENUM name="good" value="0"/>
                              <ENUM name="analog error" value="1"/>
                              <ENUM name="unrecognized request" value="2"/>
                              <ENUM name="skipped" value="3"/>
                            </ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P><COMPONENT name="ES_CP_HRDT_VALUE" type="UInt" nbits="14" description="Reading of the point chosen for high-rate dwell"/></P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                  <P><COMPONENT name="scan_start_other" type="Undef" nbits="736" description="Rest of the block"/></P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <COMPONENT name="S_CP_CHECKSUM" type="UInt" nbits="16" value="0" description="Zero if not used, as in flight data">
                <ATTRIBUTE name="note" value="Not checked: the book does not say how it is formed."/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="VIIRS engineering" description="Configuration, voltages, temperatures and encoder times of one scan">
        <ATTRIBUTE name="apid" value="0x33A"/>
        <ATTRIBUTE name="source" value="MDFCB Figure 4.4-26 and Table 4.4-15"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="74544"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="engineering" ref="engineering"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VIIRS diagnostic engineering" description="The engineering packet in diagnostic mode">
        <ATTRIBUTE name="apid" value="0x358"/>
        <ATTRIBUTE name="source" value="MDFCB Figure 4.4-26 and Table 4.4-15"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="74544"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="engineering" ref="engineering"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
