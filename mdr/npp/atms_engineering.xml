<?xml version="1.0" encoding="UTF-8"?>
<MDR release="J" database="mdrkit/mdr/npp">
  <TITLE_PAGE>
    <doc_title>NPP mission data formats: ATMS thermometers, health and dwell packets</doc_title>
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
  <INSTRUMENT name="ATMS">
    <TELEMETRY>
      <COMMON>
        <ATTRIBUTE name="setting" value="atms_reference: the reference resistor, 1 or 2, against which the ATMS 2-wire thermometers are converted"/>
        <CONSTANT name="atms_reference" value="1"/>

        <!-- Platinum resistance thermometers (PRTs), MDFCB Section 4.1.4. The equations are taken from
             CDFCB-X Volume VII Section 4.2.1.3, where they are legible. Each group of thermometers binds
             ground, its count at zero ohms, and ohms_per_count; each thermometer binds its own
             constants. -->
        <CONVERSION name="prt_resistance">
          <VARIANT name="equation 1">
            <math>
              <apply><minus/>
                <apply><times/>
                  <ci>ohms_per_count</ci>
                  <apply><minus/><ci>x</ci><ci>ground</ci></apply>
                </apply>
                <ci>cable</ci>
              </apply>
            </math>
          </VARIANT>
        </CONVERSION>
        <CONVERSION name="prt_callendar_van_dusen">
          <ATTRIBUTE name="note" value="Volume VII misplaces two brackets in equation 2; this is the standard form."/>
          <ATTRIBUTE name="note" value="The books keep the beta term above 0 degC, and so does this."/>
          <VARIANT name="equations 1 and 2">
            <ATTRIBUTE name="eu_type" value="implicit"/>
            <ATTRIBUTE name="initial_guess" value="20"/>
            <math>
              <apply><eq/>
                <apply><minus/>
                  <apply><times/>
                    <ci>ohms_per_count</ci>
                    <apply><minus/><ci>x</ci><ci>ground</ci></apply>
                  </apply>
                  <ci>cable</ci>
                </apply>
                <apply><times/>
                  <ci>r0</ci>
                  <apply><plus/>
                    <cn>1</cn>
                    <apply><times/>
                      <ci>alpha</ci>
                      <apply><minus/>
                        <ci>y</ci>
                        <apply><plus/>
                          <apply><times/>
                            <ci>delta</ci>
                            <apply><minus/>
                              <apply><divide/><ci>y</ci><cn>100</cn></apply>
                              <cn>1</cn>
                            </apply>
                            <apply><divide/><ci>y</ci><cn>100</cn></apply>
                          </apply>
                          <apply><times/>
                            <ci>beta</ci>
                            <apply><minus/>
                              <apply><divide/><ci>y</ci><cn>100</cn></apply>
                              <cn>1</cn>
                            </apply>
                            <apply><power/>
                              <apply><divide/><ci>y</ci><cn>100</cn></apply>
                              <cn>3</cn>
                            </apply>
                          </apply>
                        </apply>
                      </apply>
                    </apply>
                  </apply>
                </apply>
              </apply>
            </math>
          </VARIANT>
        </CONVERSION>
        <CONVERSION name="prt_linear">
          <VARIANT name="equation 3">
            <math>
              <apply><times/>
                <ci>a1</ci>
                <apply><minus/>
                  <apply><times/>
                    <ci>ohms_per_count</ci>
                    <apply><minus/><ci>x</ci><ci>ground</ci></apply>
                  </apply>
                  <ci>r0</ci>
                </apply>
              </apply>
            </math>
          </VARIANT>
        </CONVERSION>

        <!-- Conversions of MDFCB Table 4.1-8, which the health words and the dwell samples share. -->
        <CONVERSION name="scan_drive_temperature">
          <VARIANT name="formula">
            <math>
              <apply><divide/>
                <apply><times/>
                  <cn>1000000</cn>
                  <apply><minus/><ci>x</ci><cn>399.3371</cn></apply>
                </apply>
                <apply><minus/>
                  <cn>8905947</cn>
                  <apply><times/><cn>1907.3</cn><ci>x</ci></apply>
                </apply>
              </apply>
            </math>
          </VARIANT>
        </CONVERSION>
        <CONVERSION name="scan_drive_plus_5v">
          <VARIANT name="formula">
            <math><apply><divide/><cn>5008</cn><ci>x</ci></apply></math>
          </VARIANT>
        </CONVERSION>
        <CONVERSION name="scan_drive_plus_12v">
          <ATTRIBUTE name="note" value="The table divides only the second term by the 5 V count, which gives thousands of volts. Dividing both gives 12 V."/>
          <VARIANT name="formula">
            <math>
              <apply><plus/>
                <apply><divide/>
                  <apply><minus/>
                    <apply><times/><cn>4.284</cn><ci>x</ci></apply>
                    <apply><times/><cn>45.08657</cn><ci>count_minus_12v</ci></apply>
                  </apply>
                  <ci>count_5v</ci>
                </apply>
                <cn>43.30089</cn>
              </apply>
            </math>
          </VARIANT>
        </CONVERSION>
        <CONVERSION name="scan_drive_minus_12v">
          <VARIANT name="formula">
            <math>
              <apply><minus/>
                <apply><divide/>
                  <apply><times/><cn>63.096</cn><ci>x</ci></apply>
                  <ci>count_5v</ci>
                </apply>
                <cn>60.6212</cn>
              </apply>
            </math>
          </VARIANT>
        </CONVERSION>
        <CONVERSION name="feed_forward_voltage">
          <VARIANT name="formula">
            <math><apply><divide/><cn>458752</cn><ci>x</ci></apply></math>
          </VARIANT>
        </CONVERSION>
        <CONVERSION name="spa_plus_5v">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="8.5832E-05, 0"/>
        </CONVERSION>
        <CONVERSION name="spa_plus_15v">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="2.7466E-04, 0"/>
        </CONVERSION>
        <CONVERSION name="spa_minus_15v">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="-2.7466E-04, 0"/>
        </CONVERSION>
        <CONVERSION name="receiver_plus_6v">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="1.0717E-04, 0"/>
        </CONVERSION>
        <CONVERSION name="receiver_plus_12v">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="2.12505E-04, 0"/>
        </CONVERSION>
        <CONVERSION name="receiver_plus_15v">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="2.5628E-04, 0.70"/>
        </CONVERSION>
        <CONVERSION name="receiver_minus_15v">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="-2.5628E-04, -0.70"/>
        </CONVERSION>
        <CONVERSION name="analog_plus_15v">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="2.6560E-04, 0"/>
        </CONVERSION>
        <CONVERSION name="analog_minus_15v">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="-2.6560E-04, 0"/>
        </CONVERSION>
        <CONVERSION name="oscillator_lock">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="2.0399E-04, 0"/>
        </CONVERSION>
        <CONVERSION name="video_voltage">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="6.8666E-05, 0"/>
        </CONVERSION>
        <CONVERSION name="motor_current">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="0.021777, -0.3888"/>
        </CONVERSION>
        <CONVERSION name="resolver_voltage">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="0.008817, 0"/>
        </CONVERSION>
        <CONVERSION name="motor_velocity">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="0.0625, 0"/>
        </CONVERSION>
        <CONVERSION name="loop_error">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="0.005493, 0"/>
        </CONVERSION>
        <CONVERSION name="motor_voltage">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="0.0005493164, 0"/>
        </CONVERSION>
        <CONVERSION name="motor_position">
          <ATTRIBUTE name="eu_type" value="polynomial"/>
          <ATTRIBUTE name="coefficients" value="0.005493164, 0"/>
        </CONVERSION>

        <AGGREGATE name="health_words">
          <ATTRIBUTE name="source" value="MDFCB Table 4.1-8"/>
          <ATTRIBUTE name="nbits" value="1184"/>
          <ATTRIBUTE name="note" value="Thermometers other than those of the scan drive are missing until a calibration packet, APID 0x203, has arrived."/>
          <ATTRIBUTE name="note" value="The books do not say which bit selects the side of the reference resistors; ATSPA is taken to. Nor do they say which thermometers use reference 1 and which 2; the setting atms_reference chooses for all."/>
          <ATTRIBUTE name="note" value="The table describes words 35, 37 and 39 as side A and words 49 to 55 as module 1; their mnemonics are followed."/>
          <ATTRIBUTE name="note" value="The misspellings &quot;Compensatiion&quot; and &quot;Occured&quot; in its state names are corrected."/>
          <ATTRIBUTE name="let" value="ground = AT2WGNDT"/>
          <ATTRIBUTE name="let" value="side_b = ATSPA"/>
          <ATTRIBUTE name="let" value="scale_1 = (side_b ? latest(0x203, MUXREST1_B) : latest(0x203, MUXREST1_A)) / (ATHK2WREF1 - ground)"/>
          <ATTRIBUTE name="let" value="scale_2 = (side_b ? latest(0x203, MUXREST2_B) : latest(0x203, MUXREST2_A)) / (ATHK2WREF2 - ground)"/>
          <ATTRIBUTE name="let" value="ohms_per_count = atms_reference == 1 ? scale_1 : atms_reference == 2 ? scale_2 : NaN"/>
          <ATTRIBUTE name="let" value="count_5v = ATSDP5V"/>
          <ATTRIBUTE name="let" value="count_minus_12v = ATSDM12V"/>
          <PARAMETERS>
            <P>
              <COMPONENT name="serial_and_version" type="UInt" nbits="16" description="Serial number and software version (word 1)">
                <ATTRIBUTE name="mnemonic" value="ATSRLNO, ATSWVER1, ATSWVER2"/>
                <ATTRIBUTE name="note" value="The table gives three mnemonics and does not divide the word between them."/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSPAP5V" type="UInt" nbits="16" units="V" description="Signal processing assembly +5 V (word 2, SPA_P5V_A/B_VMON)">
                <REF_CONVERSION name="spa_plus_5v"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSPAP15V" type="UInt" nbits="16" units="V" description="Signal processing assembly +15 V (word 3, SPA_P15V_A/B_VMON)">
                <REF_CONVERSION name="spa_plus_15v"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSPAM15V" type="UInt" nbits="16" units="V" description="Signal processing assembly -15 V (word 4, SPA_N15V_A/B_VMON)">
                <REF_CONVERSION name="spa_minus_15v"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATRCVP6RF1V" type="UInt" nbits="16" units="V" description="Receiver RF +6 V (word 5, RCV_P6V_RF_VMON)">
                <REF_CONVERSION name="receiver_plus_6v"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATRCVP12RF2V" type="UInt" nbits="16" units="V" description="Receiver RF +12 V (word 6, RCV_P12V_RF2_VMON)">
                <REF_CONVERSION name="receiver_plus_12v"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATRCVP15RF1V" type="UInt" nbits="16" units="V" description="Receiver RF +15 V (word 7, RCV_P15V_RF_VMON)">
                <REF_CONVERSION name="receiver_plus_15v"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATRCVM15RF1V" type="UInt" nbits="16" units="V" description="Receiver RF -15 V (word 8, RCV_N15V_RF_VMON)">
                <REF_CONVERSION name="receiver_minus_15v"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATRCVP15ANAV" type="UInt" nbits="16" units="V" description="Receiver analog +15 V (word 9, RCV_P15V_ANA_VMON)">
                <REF_CONVERSION name="analog_plus_15v"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATRCVM15ANAV" type="UInt" nbits="16" units="V" description="Receiver analog -15 V (word 10, RCV_N15V_ANA_VMON)">
                <REF_CONVERSION name="analog_minus_15v"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATKRFET" type="UInt" nbits="16" units="degC" description="Temperature of the K-band receiver front end (word 11, K_RFE_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, K_RFE_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, K_RFE_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATKARFET" type="UInt" nbits="16" units="degC" description="Temperature of the Ka-band receiver front end (word 12, KA_RFE_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, KA_RFE_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, KA_RFE_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATVRFET" type="UInt" nbits="16" units="degC" description="Temperature of the V-band receiver front end (word 13, V_RFE_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, V_RFE_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, V_RFE_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATVPLO1T" type="UInt" nbits="16" units="degC" description="Temperature of the V-band phase-locked oscillator, primary (word 14, V_PRI_PLO_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, V_PRI_PLO_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, V_PRI_PLO_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATVPLO2T" type="UInt" nbits="16" units="degC" description="Temperature of the V-band phase-locked oscillator, redundant (word 15, V_RED_PLO_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, V_RED_PLO_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, V_RED_PLO_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATVIFT" type="UInt" nbits="16" units="degC" description="Temperature of the V-band IF module (word 16, V_IF_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, V_IF_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, V_IF_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATWRFPT" type="UInt" nbits="16" units="degC" description="Temperature of the W-band receiver front end (word 17, W_RFE_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, W_RFE_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, W_RFE_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSAWT" type="UInt" nbits="16" units="degC" description="Temperature of the SAW filter (word 18, SAW_FILT_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, SAW_FILT_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, SAW_FILT_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATWIFT" type="UInt" nbits="16" units="degC" description="Temperature of the W-band IF module (word 19, W_IF_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, W_IF_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, W_IF_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATWGDO1T" type="UInt" nbits="16" units="degC" description="Temperature of the W-band Gunn diode oscillator, primary (word 20, W_PRI_GDO_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, W_PRI_GDO_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, W_PRI_GDO_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATWGDO2T" type="UInt" nbits="16" units="degC" description="Temperature of the W-band Gunn diode oscillator, redundant (word 21, W_RED_GDO_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, W_RED_GDO_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, W_RED_GDO_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATGCSO1T" type="UInt" nbits="16" units="degC" description="Temperature of the G-band cavity-stabilized oscillator, primary (word 22, G_PRI_CSO_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, G_PRI_CSO_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, G_PRI_CSO_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATGCSO2T" type="UInt" nbits="16" units="degC" description="Temperature of the G-band cavity-stabilized oscillator, redundant (word 23, G_RED_CSO_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, G_RED_CSO_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, G_RED_CSO_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATG1IFT" type="UInt" nbits="16" units="degC" description="Temperature of the G-band IF module 1 (word 24, G1_IF_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, G1_IF_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, G1_IF_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATG2IFT" type="UInt" nbits="16" units="degC" description="Temperature of the G-band IF module 2 (word 25, G2_IF_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, G2_IF_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, G2_IF_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <AGGREGATE name="shelves">
                <ATTRIBUTE name="note" value="The table cites only equation 1, which gives ohms; Section 4.1.4.2 adds equation 2, without beta."/>
                <ATTRIBUTE name="let" value="beta = 0"/>
                <PARAMETERS>
                  <P>
                    <AGGREGATE name="w_shelf">
                      <ATTRIBUTE name="let" value="cable = latest(0x203, W_SHELF_PRT_RC)"/>
                      <PARAMETERS>
                        <P>
                          <COMPONENT name="ATWSHELFT" type="UInt" nbits="16" units="degC" description="Temperature of the W-band shelf (word 26, W_SHELF_PRT)">
                            <ATTRIBUTE name="let" value="r0 = latest(0x203, W_SHELF_PRT_R0)"/>
                            <ATTRIBUTE name="let" value="alpha = latest(0x203, W_SHELF_PRT_alpha)"/>
                            <ATTRIBUTE name="let" value="delta = latest(0x203, W_SHELF_PRT_delta)"/>
                            <REF_CONVERSION name="prt_callendar_van_dusen"/>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATWSHELFT_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer ATWSHELFT">
                            <ATTRIBUTE name="compute" value="ATWSHELFT"/>
                            <REF_CONVERSION name="prt_resistance"/>
                          </COMPONENT>
                        </P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                  <P>
                    <AGGREGATE name="k_shelf">
                      <ATTRIBUTE name="let" value="cable = latest(0x203, K_SHELF_PRT_RC)"/>
                      <PARAMETERS>
                        <P>
                          <COMPONENT name="ATKSHELFT" type="UInt" nbits="16" units="degC" description="Temperature of the K/Ka-band shelf (word 27, KKA_SHELF_PRT)">
                            <ATTRIBUTE name="let" value="r0 = latest(0x203, K_SHELF_PRT_R0)"/>
                            <ATTRIBUTE name="let" value="alpha = latest(0x203, K_SHELF_PRT_alpha)"/>
                            <ATTRIBUTE name="let" value="delta = latest(0x203, K_SHELF_PRT_delta)"/>
                            <ATTRIBUTE name="plot" value="series"/>
                            <REF_CONVERSION name="prt_callendar_van_dusen"/>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATKSHELFT_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer ATKSHELFT">
                            <ATTRIBUTE name="compute" value="ATKSHELFT"/>
                            <REF_CONVERSION name="prt_resistance"/>
                          </COMPONENT>
                        </P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                  <P>
                    <AGGREGATE name="g_shelf">
                      <ATTRIBUTE name="let" value="cable = latest(0x203, G_SHELF_PRT_RC)"/>
                      <PARAMETERS>
                        <P>
                          <COMPONENT name="ATGSHELFT" type="UInt" nbits="16" units="degC" description="Temperature of the G-band shelf (word 28, G_SHELF_PRT)">
                            <ATTRIBUTE name="let" value="r0 = latest(0x203, G_SHELF_PRT_R0)"/>
                            <ATTRIBUTE name="let" value="alpha = latest(0x203, G_SHELF_PRT_alpha)"/>
                            <ATTRIBUTE name="let" value="delta = latest(0x203, G_SHELF_PRT_delta)"/>
                            <REF_CONVERSION name="prt_callendar_van_dusen"/>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATGSHELFT_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer ATGSHELFT">
                            <ATTRIBUTE name="compute" value="ATGSHELFT"/>
                            <REF_CONVERSION name="prt_resistance"/>
                          </COMPONENT>
                        </P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                  <P>
                    <AGGREGATE name="v_shelf">
                      <ATTRIBUTE name="let" value="cable = latest(0x203, V_SHELF_PRT_RC)"/>
                      <PARAMETERS>
                        <P>
                          <COMPONENT name="ATVSHELFT" type="UInt" nbits="16" units="degC" description="Temperature of the V-band shelf (word 29, V_SHELF_PRT)">
                            <ATTRIBUTE name="let" value="r0 = latest(0x203, V_SHELF_PRT_R0)"/>
                            <ATTRIBUTE name="let" value="alpha = latest(0x203, V_SHELF_PRT_alpha)"/>
                            <ATTRIBUTE name="let" value="delta = latest(0x203, V_SHELF_PRT_delta)"/>
                            <REF_CONVERSION name="prt_callendar_van_dusen"/>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATVSHELFT_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer ATVSHELFT">
                            <ATTRIBUTE name="compute" value="ATVSHELFT"/>
                            <REF_CONVERSION name="prt_resistance"/>
                          </COMPONENT>
                        </P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <COMPONENT name="ATRCVAT" type="UInt" nbits="16" units="degC" description="Temperature of the receiver power supply, side A (word 30, RCVPS_A_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, RCVPS_A_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, RCVPS_A_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATRCVBT" type="UInt" nbits="16" units="degC" description="Temperature of the receiver power supply, side B (word 31, RCVPS_B_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, RCVPS_B_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, RCVPS_B_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATOCXO1T" type="UInt" nbits="16" units="degC" description="Temperature of the oven-controlled crystal oscillator, primary (word 32, OCXO_PRI_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, OCXO_PRI_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, OCXO_PRI_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATOCXO2T" type="UInt" nbits="16" units="degC" description="Temperature of the oven-controlled crystal oscillator, redundant (word 33, OCXO_RED_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, OCXO_RED_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, OCXO_RED_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATDSPAT" type="UInt" nbits="16" units="degC" description="Temperature of the signal processor 1553 interface, side A (word 34, DSPA_1553_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, DSPA_1553_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, DSPA_1553_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATDSPBT" type="UInt" nbits="16" units="degC" description="Temperature of the signal processor 1553 interface, side B (word 35, DSPB_1553_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, DSPB_1553_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, DSPB_1553_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSPAAT" type="UInt" nbits="16" units="degC" description="Temperature of the signal processing assembly power supply, side A (word 36, SPA_PS_A_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, SPA_PS_A_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, SPA_PS_A_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSPABT" type="UInt" nbits="16" units="degC" description="Temperature of the signal processing assembly power supply, side B (word 37, SPA_PS_B_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, SPA_PS_B_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, SPA_PS_B_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATDSPAPT" type="UInt" nbits="16" units="degC" description="Temperature of the digital signal processor, side A (word 38, DSPA_PROC_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, DSPA_PROC_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, DSPA_PROC_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATDSPBPT" type="UInt" nbits="16" units="degC" description="Temperature of the digital signal processor, side B (word 39, DSPB_PROC_PRT)">
                <ATTRIBUTE name="let" value="r0 = latest(0x203, DSPB_PROC_PRT_R0)"/>
                <ATTRIBUTE name="let" value="a1 = latest(0x203, DSPB_PROC_PRT_A1)"/>
                <REF_CONVERSION name="prt_linear"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSDMECHT" type="UInt" nbits="16" units="degC" description="Temperature of the scan drive mechanism (word 40, SD_MECH_TEMP)">
                <REF_CONVERSION name="scan_drive_temperature"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSDPST" type="UInt" nbits="16" units="degC" description="Temperature of the scan drive power supply (word 41, SD_PS_PRT)">
                <REF_CONVERSION name="scan_drive_temperature"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATVPLOAV" type="UInt" nbits="16" units="V" description="Lock voltage of the V-band oscillator, side A (word 42, V_PLO_A_LOCK_VMON)">
                <REF_CONVERSION name="oscillator_lock"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATVPLOBV" type="UInt" nbits="16" units="V" description="Lock voltage of the V-band oscillator, side B (word 43, V_PLO_B_LOCK_VMON)">
                <REF_CONVERSION name="oscillator_lock"/>
              </COMPONENT>
            </P>
            <P><COMPONENT name="ATHK2WREF1" type="UInt" nbits="16" units="count" description="Reading of 2-wire reference resistor 1 (word 44, HK_2WREST1_A/B)"/></P>
            <P><COMPONENT name="ATHK2WREF2" type="UInt" nbits="16" units="count" description="Reading of 2-wire reference resistor 2 (word 45, HK_2WREST2_A/B)"/></P>
            <P><COMPONENT name="AT4WGNDT" type="UInt" nbits="16" units="count" description="Reading of the 4-wire ground (word 46, 4W_GND_A/B)"/></P>
            <P><COMPONENT name="AT2WGNDT" type="UInt" nbits="16" units="count" description="Reading of the 2-wire ground (word 47, 2W_GND_A/B)"/></P>
            <P>
              <COMPONENT name="ATVDREF1" type="UInt" nbits="16" units="V" description="Reference voltage of video digitizer module 1 (word 48, VD_REF_A/B)">
                <REF_CONVERSION name="video_voltage"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATVDREF2" type="UInt" nbits="16" units="V" description="Reference voltage of video digitizer module 2 (word 49, VD_REF_A/B)">
                <REF_CONVERSION name="video_voltage"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATVDREF3" type="UInt" nbits="16" units="V" description="Reference voltage of video digitizer module 3 (word 50, VD_REF_A/B)">
                <REF_CONVERSION name="video_voltage"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATVDREF4" type="UInt" nbits="16" units="V" description="Reference voltage of video digitizer module 4 (word 51, VD_REF_A/B)">
                <REF_CONVERSION name="video_voltage"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATVDGND1" type="UInt" nbits="16" units="V" description="Ground voltage of video digitizer module 1 (word 52, VD_GND_A/B)">
                <REF_CONVERSION name="video_voltage"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATVDGND2" type="UInt" nbits="16" units="V" description="Ground voltage of video digitizer module 2 (word 53, VD_GND_A/B)">
                <REF_CONVERSION name="video_voltage"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATVDGND3" type="UInt" nbits="16" units="V" description="Ground voltage of video digitizer module 3 (word 54, VD_GND_A/B)">
                <REF_CONVERSION name="video_voltage"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATVDGND4" type="UInt" nbits="16" units="V" description="Ground voltage of video digitizer module 4 (word 55, VD_GND_A/B)">
                <REF_CONVERSION name="video_voltage"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSDP5V" type="UInt" nbits="16" units="V" description="Scan drive +5 V (word 56, SD_P5V_VMON)">
                <REF_CONVERSION name="scan_drive_plus_5v"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSDP12V" type="UInt" nbits="16" units="V" description="Scan drive +12 V (word 57, SD_P12V_VMON)">
                <REF_CONVERSION name="scan_drive_plus_12v"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSDM12V" type="UInt" nbits="16" units="V" description="Scan drive -12 V (word 58, SD_N12V_VMON)">
                <REF_CONVERSION name="scan_drive_minus_12v"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSDMMI" type="SInt" nbits="16" units="A" description="Main motor current (word 59, MAIN_MOTOR_CUR)">
                <REF_CONVERSION name="motor_current"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSDCMI" type="SInt" nbits="16" units="A" description="Compensation motor current (word 60, COMP_MOTOR_CUR)">
                <REF_CONVERSION name="motor_current"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATRESV" type="SInt" nbits="16" units="V" description="Resolver voltage (word 61, RESOLVER_VMON)">
                <REF_CONVERSION name="resolver_voltage"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSDMMVEL" type="SInt" nbits="16" units="degree/s" description="Main motor velocity (word 62, SD_MAIN_MOTOR_VEL)">
                <REF_CONVERSION name="motor_velocity"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSDCMVEL" type="SInt" nbits="16" units="degree/s" description="Compensation motor velocity (word 63, SD_COMP_MOTOR_VEL)">
                <REF_CONVERSION name="motor_velocity"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSDMLPERR" type="SInt" nbits="16" units="degree" description="Main motor loop error (word 64, SD_MAIN_LOOP_ERROR)">
                <REF_CONVERSION name="loop_error"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSDMINTERR" type="SInt" nbits="16" units="degree" description="Main motor loop integral error (word 65, SD_MAIN_LOOP_INT_ERROR)">
                <REF_CONVERSION name="loop_error"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSDMVELERR" type="SInt" nbits="16" units="degree/s" description="Main motor velocity error (word 66, SD_MAIN_LOOP_VEL_ERROR)">
                <REF_CONVERSION name="motor_velocity"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSDCVELERR" type="SInt" nbits="16" units="degree/s" description="Compensation motor velocity error (word 67, SD_COMP_LOOP_VEL_ERROR)">
                <REF_CONVERSION name="motor_velocity"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSDMMRV" type="SInt" nbits="16" units="V" description="Voltage requested for the main motor (word 68, SD_MAIN_MOTOR_REQ_VOLTAGE)">
                <REF_CONVERSION name="motor_voltage"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSCDMRV" type="SInt" nbits="16" units="V" description="Voltage requested for the compensation motor (word 69, SD_COMP_MOTOR_REQ_VOLTAGE)">
                <REF_CONVERSION name="motor_voltage"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATSDFFVR" type="SInt" nbits="16" units="V" description="Scan drive feed-forward voltage (word 70, SD_FEED_FORWARD_VOLTAGE)">
                <REF_CONVERSION name="feed_forward_voltage"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ATCMPOS" type="SInt" nbits="16" units="degree" description="Compensation motor position (word 71, COMP_MOTOR_POS)">
                <REF_CONVERSION name="motor_position"/>
              </COMPONENT>
            </P>
            <P>
              <AGGREGATE name="scan_drive_word" choice="true">
                <PARAMETERS>
                  <P><COMPONENT name="ATSDMODE" type="UInt" nbits="16" description="Mode and errors of the scan drive electronics, SDE (word 72, SD_MODE_ERRORS)"/></P>
                  <P>
                    <AGGREGATE name="scan_drive_bits">
                      <PARAMETERS>
                        <P>
                          <COMPONENT name="ATPWCYC" type="Bits" nbits="1" description="Cause of the last reset">
                            <ENUMERATIONS><ENUM name="Reset command received" value="0"/><ENUM name="Power on Reset occurred" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATSTNDBY" type="Bits" nbits="1" description="Standby mode">
                            <ENUMERATIONS><ENUM name="Other Mode" value="0"/><ENUM name="Standby Mode" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATSCANP" type="Bits" nbits="1" description="Scan profile from PROM">
                            <ENUMERATIONS><ENUM name="SDE Scan not from PROM" value="0"/><ENUM name="SDE is using Scan from PROM" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATSCANR" type="Bits" nbits="1" description="Scan profile from RAM">
                            <ENUMERATIONS><ENUM name="SDE Scan not from RAM" value="0"/><ENUM name="SDE is using Scan from RAM" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P><COMPONENT name="spare_1" type="Undef" nbits="1" value="0"/></P>
                        <P><COMPONENT name="spare_2" type="Undef" nbits="1" value="0"/></P>
                        <P>
                          <COMPONENT name="ATSTATE" type="Bits" nbits="1" description="Stare mode">
                            <ENUMERATIONS><ENUM name="Scan Drive not in Stare mode" value="0"/><ENUM name="Scan Drive is in Stare mode" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P><COMPONENT name="spare_3" type="Undef" nbits="1" value="0"/></P>
                        <P>
                          <COMPONENT name="ATCMDPAR" type="Bits" nbits="1" description="Command parity error">
                            <ENUMERATIONS><ENUM name="Command Received with proper parity" value="0"/><ENUM name="Command Received with illegal parity" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATCMDLEN" type="Bits" nbits="1" description="Command length error">
                            <ENUMERATIONS><ENUM name="Proper length command received" value="0"/><ENUM name="Command received with illegal length" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATCMDILL" type="Bits" nbits="1" description="Illegal command">
                            <ENUMERATIONS><ENUM name="SDE received valid command" value="0"/><ENUM name="SDE received illegal command" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATMMINHIB" type="Bits" nbits="1" description="Main motor inhibited">
                            <ENUMERATIONS><ENUM name="Power to Main Motor On" value="0"/><ENUM name="No Power to Main Motor" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATSIDE" type="Bits" nbits="1" description="Side of the SDE in use">
                            <ENUMERATIONS><ENUM name="SDE Redundancy set to Side B" value="0"/><ENUM name="SDE Redundancy set to Side A" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATCOMPMOTOR" type="Bits" nbits="1" description="Compensation motor off">
                            <ENUMERATIONS><ENUM name="Compensation Motor On" value="0"/><ENUM name="Compensation Motor Off" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P><COMPONENT name="spare_4" type="Undef" nbits="1" value="0"/></P>
                        <P>
                          <COMPONENT name="AT64RTD" type="Bits" nbits="1" description="64X RTD error">
                            <ENUMERATIONS><ENUM name="No SDE Error" value="0"/><ENUM name="SDE Error Present" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="instrument_mode_word" choice="true">
                <PARAMETERS>
                  <P><COMPONENT name="ATIMODE" type="UInt" nbits="16" description="Instrument mode (word 73, INSTRUMENT_MODE)"/></P>
                  <P>
                    <AGGREGATE name="instrument_mode_bits">
                      <PARAMETERS>
                        <P><COMPONENT name="spare_5" type="Undef" nbits="1" value="0"/></P>
                        <P>
                          <COMPONENT name="ATSAFEHOLD" type="Bits" nbits="1" description="Safe hold">
                            <ENUMERATIONS><ENUM name="Instrument not in Safe Hold" value="0"/><ENUM name="Instrument is in Safe Hold Mode" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATCSAMP" type="Bits" nbits="1" description="Continuous sampling">
                            <ENUMERATIONS><ENUM name="Other mode selected" value="0"/><ENUM name="Continuous Sampling Selected" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATDEWLLEN" type="Bits" nbits="1" description="Output of dwell packets">
                            <ENUMERATIONS><ENUM name="Dwell packets disabled" value="0"/><ENUM name="Dwell packets enabled" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATDIAGEN" type="Bits" nbits="1" description="Output of diagnostic packets">
                            <ENUMERATIONS><ENUM name="Diagnostic Data Disabled" value="0"/><ENUM name="Diagnostic Data Enabled" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATSYNC" type="Bits" nbits="1" description="Source of synchronization">
                            <ENUMERATIONS><ENUM name="Using 8-second pulse" value="0"/><ENUM name="Using 1 second message" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATSCANID" type="Bits" nbits="3" description="Scan pattern">
                            <ATTRIBUTE name="note" value="The table has no code 6."/>
                            <ENUMERATIONS>
                              <ENUM name="PROM Default Profile" value="0"/>
                              <ENUM name="RAM Profile 1" value="1"/>
                              <ENUM name="RAM Profile 2" value="2"/>
                              <ENUM name="RAM Profile 3" value="3"/>
                              <ENUM name="RAM Profile 4" value="4"/>
                              <ENUM name="Stare" value="5"/>
                              <ENUM name="Off" value="7"/>
                            </ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATPLOLOCK" type="Bits" nbits="1" description="Lock of the phase-locked oscillator">
                            <ENUMERATIONS><ENUM name="PLO not locked" value="0"/><ENUM name="PLO Lock signal detected" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATRXST" type="Bits" nbits="1" description="Receiver enable">
                            <ENUMERATIONS><ENUM name="Receiver Subsystem Disabled" value="0"/><ENUM name="Receiver Subsystem Enabled" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATSDCEN" type="Bits" nbits="1" description="Compensation motor enable">
                            <ENUMERATIONS><ENUM name="SD Compensator Motor Disabled" value="0"/><ENUM name="SD Compensator Motor Enabled" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATSDST" type="Bits" nbits="1" description="Scan drive enable">
                            <ENUMERATIONS><ENUM name="SDE disabled" value="0"/><ENUM name="SDE enabled" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATSPA" type="Bits" nbits="1" description="Signal processing assembly in use">
                            <ENUMERATIONS><ENUM name="SPA A selected" value="0"/><ENUM name="SPA B selected" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATSAWF" type="Bits" nbits="1" description="SAW filter in use">
                            <ENUMERATIONS><ENUM name="SAW Filter A selected" value="0"/><ENUM name="SAW Filter B selected" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATBLOCK" type="Bits" nbits="1" description="Redundancy block in use">
                            <ENUMERATIONS><ENUM name="Redundancy A Block selected" value="0"/><ENUM name="Redundancy B Block selected" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P>
              <AGGREGATE name="error_status_word" choice="true">
                <PARAMETERS>
                  <P><COMPONENT name="ATERROR1" type="UInt" nbits="16" description="Error status (word 74, ERROR_STATUS)"/></P>
                  <P>
                    <AGGREGATE name="error_status_bits">
                      <PARAMETERS>
                        <P>
                          <COMPONENT name="ATHADCLU" type="Bits" nbits="1" description="Latch-up of the housekeeping converter">
                            <ENUMERATIONS><ENUM name="No Housekeeping Latch-up" value="0"/><ENUM name="Latch-up condition on Housekeeping CCA" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATVADCLU" type="Bits" nbits="1" description="Latch-up of the video converter">
                            <ENUMERATIONS><ENUM name="No Video Digitizer Latch-up" value="0"/><ENUM name="Latch-up condition on Video Digitizer CCA" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATTIME" type="Bits" nbits="2" description="Which timing signal was in error">
                            <ENUMERATIONS>
                              <ENUM name="No Error" value="0"/>
                              <ENUM name="TOD Pulse" value="1"/>
                              <ENUM name="TOD Message" value="2"/>
                              <ENUM name="Boundary Pulse" value="3"/>
                            </ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATDPAR" type="Bits" nbits="1" description="Parity of the SDE data">
                            <ENUMERATIONS><ENUM name="No parity Error" value="0"/><ENUM name="17-bit telemetry has parity error" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATSDETHPAR" type="Bits" nbits="1" description="Parity of the SDE telemetry header">
                            <ENUMERATIONS><ENUM name="No parity Error" value="0"/><ENUM name="9-bit header has parity error" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATSDEDNA" type="Bits" nbits="1" description="The reflector position is missing">
                            <ENUMERATIONS><ENUM name="Position Data Available" value="0"/><ENUM name="SDE Position Data not Available" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATSDECTO" type="Bits" nbits="1" description="A command to the SDE timed out">
                            <ENUMERATIONS><ENUM name="No Timeout Error Occurred" value="0"/><ENUM name="Command Transmit Timeout Error Occurred" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P>
                          <COMPONENT name="ATSPECORR" type="Bits" nbits="1" description="A scan phase correction was sent">
                            <ENUMERATIONS><ENUM name="No Scan Phase Correction was necessary" value="0"/><ENUM name="Scan Phase Error Correction was transmitted" value="1"/></ENUMERATIONS>
                          </COMPONENT>
                        </P>
                        <P><COMPONENT name="ATSCLTLM" type="UInt" nbits="7" description="Word number of the safety-critical item that is out of limits"/></P>
                      </PARAMETERS>
                    </AGGREGATE>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="ATMS health and status" description="Voltages, temperatures and status, every 8 seconds">
        <ATTRIBUTE name="apid" value="0x213"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.1-8"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="1296"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="health_words" ref="health_words"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="ATMS housekeeping" description="The health words, as housekeeping">
        <ATTRIBUTE name="apid" value="0x206"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.1.4.7"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 4.2.7"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="1296"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="health_words" ref="health_words"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="ATMS LEO&amp;A housekeeping" description="The health words with no time stamp, for launch, early orbit and anomalies">
        <ATTRIBUTE name="apid" value="0x201"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.1.4.7"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 4.2.3"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="1232"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="primary_header" ref="primary_header"/>
          <REF_COMPONENT name="health_words" ref="health_words"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="ATMS hot calibration temperatures" description="Temperatures of the two warm calibration targets, once a scan">
        <ATTRIBUTE name="apid" value="0x212"/>
        <ATTRIBUTE name="source" value="MDFCB Tables 4.1-4 and 4.1-7"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="384"/>
        <ATTRIBUTE name="note" value="The temperatures and resistances are missing until a calibration packet, APID 0x203, and a health packet, APID 0x213, have arrived."/>
        <ATTRIBUTE name="let" value="ground = latest_raw(0x213, AT4WGNDT)"/>
        <ATTRIBUTE name="let" value="cable = 0"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <AGGREGATE name="kav_target">
            <ATTRIBUTE name="let" value="ohms_per_count = latest(0x203, pam_resistance_kav) / (KV_WL_4WRES - ground)"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="KV_WL_4WPRT_1" type="UInt" nbits="16" units="degC" description="Temperature 1 of the K/Ka/V warm target">
                  <ATTRIBUTE name="let" value="r0 = latest(0x203, PRT_KAV_1_R0)"/>
                  <ATTRIBUTE name="let" value="alpha = latest(0x203, PRT_KAV_1_alpha)"/>
                  <ATTRIBUTE name="let" value="delta = latest(0x203, PRT_KAV_1_delta)"/>
                  <ATTRIBUTE name="let" value="beta = latest(0x203, PRT_KAV_1_beta)"/>
                  <ATTRIBUTE name="plot" value="series"/>
                  <REF_CONVERSION name="prt_callendar_van_dusen"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="KV_WL_4WPRT_2" type="UInt" nbits="16" units="degC" description="Temperature 2 of the K/Ka/V warm target">
                  <ATTRIBUTE name="let" value="r0 = latest(0x203, PRT_KAV_2_R0)"/>
                  <ATTRIBUTE name="let" value="alpha = latest(0x203, PRT_KAV_2_alpha)"/>
                  <ATTRIBUTE name="let" value="delta = latest(0x203, PRT_KAV_2_delta)"/>
                  <ATTRIBUTE name="let" value="beta = latest(0x203, PRT_KAV_2_beta)"/>
                  <REF_CONVERSION name="prt_callendar_van_dusen"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="KV_WL_4WPRT_3" type="UInt" nbits="16" units="degC" description="Temperature 3 of the K/Ka/V warm target">
                  <ATTRIBUTE name="let" value="r0 = latest(0x203, PRT_KAV_3_R0)"/>
                  <ATTRIBUTE name="let" value="alpha = latest(0x203, PRT_KAV_3_alpha)"/>
                  <ATTRIBUTE name="let" value="delta = latest(0x203, PRT_KAV_3_delta)"/>
                  <ATTRIBUTE name="let" value="beta = latest(0x203, PRT_KAV_3_beta)"/>
                  <REF_CONVERSION name="prt_callendar_van_dusen"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="KV_WL_4WPRT_4" type="UInt" nbits="16" units="degC" description="Temperature 4 of the K/Ka/V warm target">
                  <ATTRIBUTE name="let" value="r0 = latest(0x203, PRT_KAV_4_R0)"/>
                  <ATTRIBUTE name="let" value="alpha = latest(0x203, PRT_KAV_4_alpha)"/>
                  <ATTRIBUTE name="let" value="delta = latest(0x203, PRT_KAV_4_delta)"/>
                  <ATTRIBUTE name="let" value="beta = latest(0x203, PRT_KAV_4_beta)"/>
                  <REF_CONVERSION name="prt_callendar_van_dusen"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="KV_WL_4WPRT_5" type="UInt" nbits="16" units="degC" description="Temperature 5 of the K/Ka/V warm target">
                  <ATTRIBUTE name="let" value="r0 = latest(0x203, PRT_KAV_5_R0)"/>
                  <ATTRIBUTE name="let" value="alpha = latest(0x203, PRT_KAV_5_alpha)"/>
                  <ATTRIBUTE name="let" value="delta = latest(0x203, PRT_KAV_5_delta)"/>
                  <ATTRIBUTE name="let" value="beta = latest(0x203, PRT_KAV_5_beta)"/>
                  <REF_CONVERSION name="prt_callendar_van_dusen"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="KV_WL_4WPRT_6" type="UInt" nbits="16" units="degC" description="Temperature 6 of the K/Ka/V warm target">
                  <ATTRIBUTE name="let" value="r0 = latest(0x203, PRT_KAV_6_R0)"/>
                  <ATTRIBUTE name="let" value="alpha = latest(0x203, PRT_KAV_6_alpha)"/>
                  <ATTRIBUTE name="let" value="delta = latest(0x203, PRT_KAV_6_delta)"/>
                  <ATTRIBUTE name="let" value="beta = latest(0x203, PRT_KAV_6_beta)"/>
                  <REF_CONVERSION name="prt_callendar_van_dusen"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="KV_WL_4WPRT_7" type="UInt" nbits="16" units="degC" description="Temperature 7 of the K/Ka/V warm target">
                  <ATTRIBUTE name="let" value="r0 = latest(0x203, PRT_KAV_7_R0)"/>
                  <ATTRIBUTE name="let" value="alpha = latest(0x203, PRT_KAV_7_alpha)"/>
                  <ATTRIBUTE name="let" value="delta = latest(0x203, PRT_KAV_7_delta)"/>
                  <ATTRIBUTE name="let" value="beta = latest(0x203, PRT_KAV_7_beta)"/>
                  <REF_CONVERSION name="prt_callendar_van_dusen"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="KV_WL_4WPRT_8" type="UInt" nbits="16" units="degC" description="Temperature 8 of the K/Ka/V warm target">
                  <ATTRIBUTE name="let" value="r0 = latest(0x203, PRT_KAV_8_R0)"/>
                  <ATTRIBUTE name="let" value="alpha = latest(0x203, PRT_KAV_8_alpha)"/>
                  <ATTRIBUTE name="let" value="delta = latest(0x203, PRT_KAV_8_delta)"/>
                  <ATTRIBUTE name="let" value="beta = latest(0x203, PRT_KAV_8_beta)"/>
                  <REF_CONVERSION name="prt_callendar_van_dusen"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="KV_WL_4WRES" type="UInt" nbits="16" units="count" description="Reading of the reference resistor of the K/Ka/V thermometers"/></P>
              <P>
                <COMPONENT name="KV_WL_4WPRT_1_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer KV_WL_4WPRT_1">
                  <ATTRIBUTE name="compute" value="KV_WL_4WPRT_1"/>
                  <REF_CONVERSION name="prt_resistance"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="KV_WL_4WPRT_2_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer KV_WL_4WPRT_2">
                  <ATTRIBUTE name="compute" value="KV_WL_4WPRT_2"/>
                  <REF_CONVERSION name="prt_resistance"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="KV_WL_4WPRT_3_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer KV_WL_4WPRT_3">
                  <ATTRIBUTE name="compute" value="KV_WL_4WPRT_3"/>
                  <REF_CONVERSION name="prt_resistance"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="KV_WL_4WPRT_4_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer KV_WL_4WPRT_4">
                  <ATTRIBUTE name="compute" value="KV_WL_4WPRT_4"/>
                  <REF_CONVERSION name="prt_resistance"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="KV_WL_4WPRT_5_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer KV_WL_4WPRT_5">
                  <ATTRIBUTE name="compute" value="KV_WL_4WPRT_5"/>
                  <REF_CONVERSION name="prt_resistance"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="KV_WL_4WPRT_6_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer KV_WL_4WPRT_6">
                  <ATTRIBUTE name="compute" value="KV_WL_4WPRT_6"/>
                  <REF_CONVERSION name="prt_resistance"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="KV_WL_4WPRT_7_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer KV_WL_4WPRT_7">
                  <ATTRIBUTE name="compute" value="KV_WL_4WPRT_7"/>
                  <REF_CONVERSION name="prt_resistance"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="KV_WL_4WPRT_8_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer KV_WL_4WPRT_8">
                  <ATTRIBUTE name="compute" value="KV_WL_4WPRT_8"/>
                  <REF_CONVERSION name="prt_resistance"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="wg_target">
            <ATTRIBUTE name="let" value="ohms_per_count = latest(0x203, pam_resistance_wg) / (WG_WL_4WRES - ground)"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="WG_WL_4WPRT_1" type="UInt" nbits="16" units="degC" description="Temperature 1 of the W/G warm target">
                  <ATTRIBUTE name="let" value="r0 = latest(0x203, PRT_WG_1_R0)"/>
                  <ATTRIBUTE name="let" value="alpha = latest(0x203, PRT_WG_1_alpha)"/>
                  <ATTRIBUTE name="let" value="delta = latest(0x203, PRT_WG_1_delta)"/>
                  <ATTRIBUTE name="let" value="beta = latest(0x203, PRT_WG_1_beta)"/>
                  <REF_CONVERSION name="prt_callendar_van_dusen"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="WG_WL_4WPRT_2" type="UInt" nbits="16" units="degC" description="Temperature 2 of the W/G warm target">
                  <ATTRIBUTE name="let" value="r0 = latest(0x203, PRT_WG_2_R0)"/>
                  <ATTRIBUTE name="let" value="alpha = latest(0x203, PRT_WG_2_alpha)"/>
                  <ATTRIBUTE name="let" value="delta = latest(0x203, PRT_WG_2_delta)"/>
                  <ATTRIBUTE name="let" value="beta = latest(0x203, PRT_WG_2_beta)"/>
                  <REF_CONVERSION name="prt_callendar_van_dusen"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="WG_WL_4WPRT_3" type="UInt" nbits="16" units="degC" description="Temperature 3 of the W/G warm target">
                  <ATTRIBUTE name="let" value="r0 = latest(0x203, PRT_WG_3_R0)"/>
                  <ATTRIBUTE name="let" value="alpha = latest(0x203, PRT_WG_3_alpha)"/>
                  <ATTRIBUTE name="let" value="delta = latest(0x203, PRT_WG_3_delta)"/>
                  <ATTRIBUTE name="let" value="beta = latest(0x203, PRT_WG_3_beta)"/>
                  <REF_CONVERSION name="prt_callendar_van_dusen"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="WG_WL_4WPRT_4" type="UInt" nbits="16" units="degC" description="Temperature 4 of the W/G warm target">
                  <ATTRIBUTE name="let" value="r0 = latest(0x203, PRT_WG_4_R0)"/>
                  <ATTRIBUTE name="let" value="alpha = latest(0x203, PRT_WG_4_alpha)"/>
                  <ATTRIBUTE name="let" value="delta = latest(0x203, PRT_WG_4_delta)"/>
                  <ATTRIBUTE name="let" value="beta = latest(0x203, PRT_WG_4_beta)"/>
                  <REF_CONVERSION name="prt_callendar_van_dusen"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="WG_WL_4WPRT_5" type="UInt" nbits="16" units="degC" description="Temperature 5 of the W/G warm target">
                  <ATTRIBUTE name="let" value="r0 = latest(0x203, PRT_WG_5_R0)"/>
                  <ATTRIBUTE name="let" value="alpha = latest(0x203, PRT_WG_5_alpha)"/>
                  <ATTRIBUTE name="let" value="delta = latest(0x203, PRT_WG_5_delta)"/>
                  <ATTRIBUTE name="let" value="beta = latest(0x203, PRT_WG_5_beta)"/>
                  <REF_CONVERSION name="prt_callendar_van_dusen"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="WG_WL_4WPRT_6" type="UInt" nbits="16" units="degC" description="Temperature 6 of the W/G warm target">
                  <ATTRIBUTE name="let" value="r0 = latest(0x203, PRT_WG_6_R0)"/>
                  <ATTRIBUTE name="let" value="alpha = latest(0x203, PRT_WG_6_alpha)"/>
                  <ATTRIBUTE name="let" value="delta = latest(0x203, PRT_WG_6_delta)"/>
                  <ATTRIBUTE name="let" value="beta = latest(0x203, PRT_WG_6_beta)"/>
                  <REF_CONVERSION name="prt_callendar_van_dusen"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="WG_WL_4WPRT_7" type="UInt" nbits="16" units="degC" description="Temperature 7 of the W/G warm target">
                  <ATTRIBUTE name="let" value="r0 = latest(0x203, PRT_WG_7_R0)"/>
                  <ATTRIBUTE name="let" value="alpha = latest(0x203, PRT_WG_7_alpha)"/>
                  <ATTRIBUTE name="let" value="delta = latest(0x203, PRT_WG_7_delta)"/>
                  <ATTRIBUTE name="let" value="beta = latest(0x203, PRT_WG_7_beta)"/>
                  <REF_CONVERSION name="prt_callendar_van_dusen"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="WG_WL_4WRES" type="UInt" nbits="16" units="count" description="Reading of the reference resistor of the W/G thermometers"/></P>
              <P>
                <COMPONENT name="WG_WL_4WPRT_1_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer WG_WL_4WPRT_1">
                  <ATTRIBUTE name="compute" value="WG_WL_4WPRT_1"/>
                  <REF_CONVERSION name="prt_resistance"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="WG_WL_4WPRT_2_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer WG_WL_4WPRT_2">
                  <ATTRIBUTE name="compute" value="WG_WL_4WPRT_2"/>
                  <REF_CONVERSION name="prt_resistance"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="WG_WL_4WPRT_3_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer WG_WL_4WPRT_3">
                  <ATTRIBUTE name="compute" value="WG_WL_4WPRT_3"/>
                  <REF_CONVERSION name="prt_resistance"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="WG_WL_4WPRT_4_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer WG_WL_4WPRT_4">
                  <ATTRIBUTE name="compute" value="WG_WL_4WPRT_4"/>
                  <REF_CONVERSION name="prt_resistance"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="WG_WL_4WPRT_5_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer WG_WL_4WPRT_5">
                  <ATTRIBUTE name="compute" value="WG_WL_4WPRT_5"/>
                  <REF_CONVERSION name="prt_resistance"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="WG_WL_4WPRT_6_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer WG_WL_4WPRT_6">
                  <ATTRIBUTE name="compute" value="WG_WL_4WPRT_6"/>
                  <REF_CONVERSION name="prt_resistance"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="WG_WL_4WPRT_7_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the thermometer WG_WL_4WPRT_7">
                  <ATTRIBUTE name="compute" value="WG_WL_4WPRT_7"/>
                  <REF_CONVERSION name="prt_resistance"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="ATMS dwell" description="One health word, sampled in each of the 148 epochs of a scan">
        <ATTRIBUTE name="apid" value="0x205"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.1.4.9 and Table 4.1-10"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="2496"/>
        <ATTRIBUTE name="note" value="Where a conversion draws on other health words, they come from the latest health packet, APID 0x213."/>
        <ATTRIBUTE name="let" value="ground = latest_raw(0x213, AT2WGNDT)"/>
        <ATTRIBUTE name="let" value="side_b = latest_raw(0x213, ATSPA)"/>
        <ATTRIBUTE name="let" value="scale_1 = (side_b ? latest(0x203, MUXREST1_B) : latest(0x203, MUXREST1_A)) / (latest_raw(0x213, ATHK2WREF1) - ground)"/>
        <ATTRIBUTE name="let" value="scale_2 = (side_b ? latest(0x203, MUXREST2_B) : latest(0x203, MUXREST2_A)) / (latest_raw(0x213, ATHK2WREF2) - ground)"/>
        <ATTRIBUTE name="let" value="ohms_per_count = atms_reference == 1 ? scale_1 : atms_reference == 2 ? scale_2 : NaN"/>
        <ATTRIBUTE name="let" value="count_5v = latest_raw(0x213, ATSDP5V)"/>
        <ATTRIBUTE name="let" value="count_minus_12v = latest_raw(0x213, ATSDM12V)"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <COMPONENT name="dwell_word" type="UInt" nbits="16" value="2" description="Number of the health word that is sampled">
            <ENUMERATIONS>
              <ENUM name="ATSPAP5V" value="2"/>
              <ENUM name="ATSPAP15V" value="3"/>
              <ENUM name="ATSPAM15V" value="4"/>
              <ENUM name="ATRCVP6RF1V" value="5"/>
              <ENUM name="ATRCVP12RF2V" value="6"/>
              <ENUM name="ATRCVP15RF1V" value="7"/>
              <ENUM name="ATRCVM15RF1V" value="8"/>
              <ENUM name="ATRCVP15ANAV" value="9"/>
              <ENUM name="ATRCVM15ANAV" value="10"/>
              <ENUM name="ATKRFET" value="11"/>
              <ENUM name="ATKARFET" value="12"/>
              <ENUM name="ATVRFET" value="13"/>
              <ENUM name="ATVPLO1T" value="14"/>
              <ENUM name="ATVPLO2T" value="15"/>
              <ENUM name="ATVIFT" value="16"/>
              <ENUM name="ATWRFPT" value="17"/>
              <ENUM name="ATSAWT" value="18"/>
              <ENUM name="ATWIFT" value="19"/>
              <ENUM name="ATWGDO1T" value="20"/>
              <ENUM name="ATWGDO2T" value="21"/>
              <ENUM name="ATGCSO1T" value="22"/>
              <ENUM name="ATGCSO2T" value="23"/>
              <ENUM name="ATG1IFT" value="24"/>
              <ENUM name="ATG2IFT" value="25"/>
              <ENUM name="ATRCVAT" value="30"/>
              <ENUM name="ATRCVBT" value="31"/>
              <ENUM name="ATOCXO1T" value="32"/>
              <ENUM name="ATOCXO2T" value="33"/>
              <ENUM name="ATDSPAT" value="34"/>
              <ENUM name="ATDSPBT" value="35"/>
              <ENUM name="ATSPAAT" value="36"/>
              <ENUM name="ATSPABT" value="37"/>
              <ENUM name="ATDSPAPT" value="38"/>
              <ENUM name="ATDSPBPT" value="39"/>
              <ENUM name="ATSDMECHT" value="40"/>
              <ENUM name="ATSDPST" value="41"/>
              <ENUM name="ATVPLOAV" value="42"/>
              <ENUM name="ATVPLOBV" value="43"/>
              <ENUM name="ATHK2WREF1" value="44"/>
              <ENUM name="ATHK2WREF2" value="45"/>
              <ENUM name="AT4WGNDT" value="46"/>
              <ENUM name="AT2WGNDT" value="47"/>
              <ENUM name="ATSDP5V" value="56"/>
              <ENUM name="ATSDP12V" value="57"/>
              <ENUM name="ATSDM12V" value="58"/>
              <ENUM name="ATSDMMI" value="59"/>
              <ENUM name="ATSDCMI" value="60"/>
              <ENUM name="ATRESV" value="61"/>
              <ENUM name="ATSDMMVEL" value="62"/>
              <ENUM name="ATSDCMVEL" value="63"/>
              <ENUM name="ATSDMLPERR" value="64"/>
              <ENUM name="ATSDMINTERR" value="65"/>
              <ENUM name="ATSDMVELERR" value="66"/>
              <ENUM name="ATSDCVELERR" value="67"/>
              <ENUM name="ATSDMMRV" value="68"/>
              <ENUM name="ATSCDMRV" value="69"/>
              <ENUM name="ATSDFFVR" value="70"/>
              <ENUM name="ATCMPOS" value="71"/>
              <ENUM name="ATSDMODE" value="72"/>
            </ENUMERATIONS>
          </COMPONENT>
          <AGGREGATE name="sample" upperbound="148">
            <PARAMETERS>
              <P><COMPONENT name="counts" type="UInt" nbits="16" units="count" description="The samples as sent"/></P>
              <P>
                <COMPONENT name="samples" type="SInt" nbits="32" description="The samples, converted as the word that dwell_word names and in its units">
                  <ATTRIBUTE name="compute" value="dwell_word &gt;= 59 &amp;&amp; dwell_word &lt;= 71 &amp;&amp; counts &gt;= 32768 ? counts - 65536 : counts"/>
                  <ATTRIBUTE name="note" value="Words 59 to 71 are two's complement."/>
                  <ATTRIBUTE name="plot" value="curve"/>
                  <CONVERSION>
                    <VARIANT name="ATSPAP5V">
                      <ATTRIBUTE name="when" value="dwell_word == 2"/>
                      <ATTRIBUTE name="units" value="V"/>
                      <ATTRIBUTE name="use_conversion" value="spa_plus_5v"/>
                    </VARIANT>
                    <VARIANT name="ATSPAP15V">
                      <ATTRIBUTE name="when" value="dwell_word == 3"/>
                      <ATTRIBUTE name="units" value="V"/>
                      <ATTRIBUTE name="use_conversion" value="spa_plus_15v"/>
                    </VARIANT>
                    <VARIANT name="ATSPAM15V">
                      <ATTRIBUTE name="when" value="dwell_word == 4"/>
                      <ATTRIBUTE name="units" value="V"/>
                      <ATTRIBUTE name="use_conversion" value="spa_minus_15v"/>
                    </VARIANT>
                    <VARIANT name="ATRCVP6RF1V">
                      <ATTRIBUTE name="when" value="dwell_word == 5"/>
                      <ATTRIBUTE name="units" value="V"/>
                      <ATTRIBUTE name="use_conversion" value="receiver_plus_6v"/>
                    </VARIANT>
                    <VARIANT name="ATRCVP12RF2V">
                      <ATTRIBUTE name="when" value="dwell_word == 6"/>
                      <ATTRIBUTE name="units" value="V"/>
                      <ATTRIBUTE name="use_conversion" value="receiver_plus_12v"/>
                    </VARIANT>
                    <VARIANT name="ATRCVP15RF1V">
                      <ATTRIBUTE name="when" value="dwell_word == 7"/>
                      <ATTRIBUTE name="units" value="V"/>
                      <ATTRIBUTE name="use_conversion" value="receiver_plus_15v"/>
                    </VARIANT>
                    <VARIANT name="ATRCVM15RF1V">
                      <ATTRIBUTE name="when" value="dwell_word == 8"/>
                      <ATTRIBUTE name="units" value="V"/>
                      <ATTRIBUTE name="use_conversion" value="receiver_minus_15v"/>
                    </VARIANT>
                    <VARIANT name="ATRCVP15ANAV">
                      <ATTRIBUTE name="when" value="dwell_word == 9"/>
                      <ATTRIBUTE name="units" value="V"/>
                      <ATTRIBUTE name="use_conversion" value="analog_plus_15v"/>
                    </VARIANT>
                    <VARIANT name="ATRCVM15ANAV">
                      <ATTRIBUTE name="when" value="dwell_word == 10"/>
                      <ATTRIBUTE name="units" value="V"/>
                      <ATTRIBUTE name="use_conversion" value="analog_minus_15v"/>
                    </VARIANT>
                    <VARIANT name="ATKRFET">
                      <ATTRIBUTE name="when" value="dwell_word == 11"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, K_RFE_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, K_RFE_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATKARFET">
                      <ATTRIBUTE name="when" value="dwell_word == 12"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, KA_RFE_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, KA_RFE_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATVRFET">
                      <ATTRIBUTE name="when" value="dwell_word == 13"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, V_RFE_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, V_RFE_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATVPLO1T">
                      <ATTRIBUTE name="when" value="dwell_word == 14"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, V_PRI_PLO_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, V_PRI_PLO_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATVPLO2T">
                      <ATTRIBUTE name="when" value="dwell_word == 15"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, V_RED_PLO_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, V_RED_PLO_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATVIFT">
                      <ATTRIBUTE name="when" value="dwell_word == 16"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, V_IF_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, V_IF_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATWRFPT">
                      <ATTRIBUTE name="when" value="dwell_word == 17"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, W_RFE_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, W_RFE_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATSAWT">
                      <ATTRIBUTE name="when" value="dwell_word == 18"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, SAW_FILT_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, SAW_FILT_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATWIFT">
                      <ATTRIBUTE name="when" value="dwell_word == 19"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, W_IF_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, W_IF_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATWGDO1T">
                      <ATTRIBUTE name="when" value="dwell_word == 20"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, W_PRI_GDO_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, W_PRI_GDO_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATWGDO2T">
                      <ATTRIBUTE name="when" value="dwell_word == 21"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, W_RED_GDO_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, W_RED_GDO_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATGCSO1T">
                      <ATTRIBUTE name="when" value="dwell_word == 22"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, G_PRI_CSO_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, G_PRI_CSO_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATGCSO2T">
                      <ATTRIBUTE name="when" value="dwell_word == 23"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, G_RED_CSO_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, G_RED_CSO_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATG1IFT">
                      <ATTRIBUTE name="when" value="dwell_word == 24"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, G1_IF_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, G1_IF_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATG2IFT">
                      <ATTRIBUTE name="when" value="dwell_word == 25"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, G2_IF_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, G2_IF_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATRCVAT">
                      <ATTRIBUTE name="when" value="dwell_word == 30"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, RCVPS_A_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, RCVPS_A_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATRCVBT">
                      <ATTRIBUTE name="when" value="dwell_word == 31"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, RCVPS_B_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, RCVPS_B_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATOCXO1T">
                      <ATTRIBUTE name="when" value="dwell_word == 32"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, OCXO_PRI_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, OCXO_PRI_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATOCXO2T">
                      <ATTRIBUTE name="when" value="dwell_word == 33"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, OCXO_RED_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, OCXO_RED_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATDSPAT">
                      <ATTRIBUTE name="when" value="dwell_word == 34"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, DSPA_1553_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, DSPA_1553_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATDSPBT">
                      <ATTRIBUTE name="when" value="dwell_word == 35"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, DSPB_1553_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, DSPB_1553_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATSPAAT">
                      <ATTRIBUTE name="when" value="dwell_word == 36"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, SPA_PS_A_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, SPA_PS_A_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATSPABT">
                      <ATTRIBUTE name="when" value="dwell_word == 37"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, SPA_PS_B_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, SPA_PS_B_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATDSPAPT">
                      <ATTRIBUTE name="when" value="dwell_word == 38"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, DSPA_PROC_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, DSPA_PROC_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATDSPBPT">
                      <ATTRIBUTE name="when" value="dwell_word == 39"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="let" value="r0 = latest(0x203, DSPB_PROC_PRT_R0)"/>
                      <ATTRIBUTE name="let" value="a1 = latest(0x203, DSPB_PROC_PRT_A1)"/>
                      <ATTRIBUTE name="use_conversion" value="prt_linear"/>
                    </VARIANT>
                    <VARIANT name="ATSDMECHT, ATSDPST">
                      <ATTRIBUTE name="when" value="dwell_word == 40 || dwell_word == 41"/>
                      <ATTRIBUTE name="units" value="degC"/>
                      <ATTRIBUTE name="use_conversion" value="scan_drive_temperature"/>
                    </VARIANT>
                    <VARIANT name="ATVPLOAV, ATVPLOBV">
                      <ATTRIBUTE name="when" value="dwell_word == 42 || dwell_word == 43"/>
                      <ATTRIBUTE name="units" value="V"/>
                      <ATTRIBUTE name="use_conversion" value="oscillator_lock"/>
                    </VARIANT>
                    <VARIANT name="ATHK2WREF1, ATHK2WREF2, AT4WGNDT, AT2WGNDT, ATSDMODE">
                      <ATTRIBUTE name="when" value="dwell_word == 44 || dwell_word == 45 || dwell_word == 46 || dwell_word == 47 || dwell_word == 72"/>
                      <ATTRIBUTE name="units" value="count"/>
                      <math><ci>x</ci></math>
                    </VARIANT>
                    <VARIANT name="ATSDP5V">
                      <ATTRIBUTE name="when" value="dwell_word == 56"/>
                      <ATTRIBUTE name="units" value="V"/>
                      <ATTRIBUTE name="use_conversion" value="scan_drive_plus_5v"/>
                    </VARIANT>
                    <VARIANT name="ATSDP12V">
                      <ATTRIBUTE name="when" value="dwell_word == 57"/>
                      <ATTRIBUTE name="units" value="V"/>
                      <ATTRIBUTE name="use_conversion" value="scan_drive_plus_12v"/>
                    </VARIANT>
                    <VARIANT name="ATSDM12V">
                      <ATTRIBUTE name="when" value="dwell_word == 58"/>
                      <ATTRIBUTE name="units" value="V"/>
                      <ATTRIBUTE name="use_conversion" value="scan_drive_minus_12v"/>
                    </VARIANT>
                    <VARIANT name="ATSDMMI, ATSDCMI">
                      <ATTRIBUTE name="when" value="dwell_word == 59 || dwell_word == 60"/>
                      <ATTRIBUTE name="units" value="A"/>
                      <ATTRIBUTE name="use_conversion" value="motor_current"/>
                    </VARIANT>
                    <VARIANT name="ATRESV">
                      <ATTRIBUTE name="when" value="dwell_word == 61"/>
                      <ATTRIBUTE name="units" value="V"/>
                      <ATTRIBUTE name="use_conversion" value="resolver_voltage"/>
                    </VARIANT>
                    <VARIANT name="ATSDMMVEL, ATSDCMVEL, ATSDMVELERR, ATSDCVELERR">
                      <ATTRIBUTE name="when" value="dwell_word == 62 || dwell_word == 63 || dwell_word == 66 || dwell_word == 67"/>
                      <ATTRIBUTE name="units" value="degree/s"/>
                      <ATTRIBUTE name="use_conversion" value="motor_velocity"/>
                    </VARIANT>
                    <VARIANT name="ATSDMLPERR, ATSDMINTERR">
                      <ATTRIBUTE name="when" value="dwell_word == 64 || dwell_word == 65"/>
                      <ATTRIBUTE name="units" value="degree"/>
                      <ATTRIBUTE name="use_conversion" value="loop_error"/>
                    </VARIANT>
                    <VARIANT name="ATSDMMRV, ATSCDMRV">
                      <ATTRIBUTE name="when" value="dwell_word == 68 || dwell_word == 69"/>
                      <ATTRIBUTE name="units" value="V"/>
                      <ATTRIBUTE name="use_conversion" value="motor_voltage"/>
                    </VARIANT>
                    <VARIANT name="ATSDFFVR">
                      <ATTRIBUTE name="when" value="dwell_word == 70"/>
                      <ATTRIBUTE name="units" value="V"/>
                      <ATTRIBUTE name="use_conversion" value="feed_forward_voltage"/>
                    </VARIANT>
                    <VARIANT name="ATCMPOS">
                      <ATTRIBUTE name="when" value="dwell_word == 71"/>
                      <ATTRIBUTE name="units" value="degree"/>
                      <ATTRIBUTE name="use_conversion" value="motor_position"/>
                    </VARIANT>
                  </CONVERSION>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
