<?xml version="1.0" encoding="UTF-8"?>
<MDR release="J" database="mdrkit/mdr/npp">
  <TITLE_PAGE>
    <doc_title>NPP mission data formats: ATMS calibration packet</doc_title>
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
        <COMPONENT name="pam_resistance" type="UInt" nbits="16" units="ohm" description="Resistance of the passive analog monitor, the reference of the 4-wire thermometers">
          <CONVERSION>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="0.006, 2300"/>
          </CONVERSION>
        </COMPONENT>
        <COMPONENT name="prt_r0" type="UInt" nbits="16" units="ohm" description="Resistance of this thermometer at the ice point">
          <CONVERSION>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="0.003, 1900"/>
          </CONVERSION>
        </COMPONENT>
        <COMPONENT name="prt_alpha" type="UInt" nbits="16" units="1/degC" description="Callendar-Van Dusen alpha of this thermometer">
          <CONVERSION>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="5.0E-8, 0.0020"/>
          </CONVERSION>
        </COMPONENT>
        <COMPONENT name="prt_delta" type="UInt" nbits="16" units="degC" description="Callendar-Van Dusen delta of this thermometer">
          <CONVERSION>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="5.0E-5, 0.0"/>
          </CONVERSION>
        </COMPONENT>
        <COMPONENT name="prt_beta" type="UInt" nbits="16" units="degC" description="Callendar-Van Dusen beta of this thermometer">
          <CONVERSION>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="6.0E-5, -2.0"/>
          </CONVERSION>
        </COMPONENT>
        <COMPONENT name="prt_cable" type="UInt" nbits="16" units="ohm" description="Resistance of the cable to this thermometer">
          <CONVERSION>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="0.0003, 0.0"/>
          </CONVERSION>
        </COMPONENT>
        <COMPONENT name="linear_prt_r0" type="UInt" nbits="16" units="ohm" description="Resistance of this thermometer at the ice point, with its cable">
          <CONVERSION>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="0.003, 1900"/>
          </CONVERSION>
        </COMPONENT>
        <COMPONENT name="linear_prt_a1" type="UInt" nbits="16" units="degC/ohm" description="Slope of this thermometer">
          <CONVERSION>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="3.0E-6, 0.0"/>
          </CONVERSION>
        </COMPONENT>
        <COMPONENT name="target_offset" type="UInt" nbits="16" units="degC" description="Offset of the warm calibration target in this band">
          <CONVERSION>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="-7.5E-6, 0.0"/>
          </CONVERSION>
        </COMPONENT>
        <COMPONENT name="cold_offset" type="UInt" nbits="16" units="degC" description="Offset of the cold calibration in this band">
          <CONVERSION>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="1.5E-5, 0.0"/>
          </CONVERSION>
        </COMPONENT>
        <COMPONENT name="alignment" type="UInt" nbits="16" units="degree" description="Beam alignment of this band (A is Ka) at this scan position, on this axis">
          <CONVERSION>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="2.0E-5, -0.655"/>
          </CONVERSION>
        </COMPONENT>
        <COMPONENT name="reference_resistance" type="UInt" nbits="16" units="ohm" description="Reference resistor of the 2-wire thermometers, by number and side">
          <CONVERSION>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="0.003, 1900"/>
          </CONVERSION>
        </COMPONENT>
      </COMMON>

      <TELEMETRY_ITEM name="ATMS calibration" description="Constants of this ATMS unit, every 8 seconds">
        <ATTRIBUTE name="apid" value="0x203"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.1-6"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="3552"/>
        <ATTRIBUTE name="note" value="The SD_ constants are not used: the scan drive thermometers have a formula of their own in Table 4.1-8."/>
        <ATTRIBUTE name="note" value="Figure 4.1-6 puts the W/G thermometers at words 33 to 62; they start at 35."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="pam_resistance_kav" ref="pam_resistance"/>
          <REF_COMPONENT name="pam_resistance_wg" ref="pam_resistance"/>

          <!-- Words 3-62: 4-wire thermometers of the K/Ka/V and W/G warm targets -->
          <REF_COMPONENT name="PRT_KAV_1_R0" ref="prt_r0"/>
          <REF_COMPONENT name="PRT_KAV_1_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="PRT_KAV_1_delta" ref="prt_delta"/>
          <REF_COMPONENT name="PRT_KAV_1_beta" ref="prt_beta"/>
          <REF_COMPONENT name="PRT_KAV_2_R0" ref="prt_r0"/>
          <REF_COMPONENT name="PRT_KAV_2_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="PRT_KAV_2_delta" ref="prt_delta"/>
          <REF_COMPONENT name="PRT_KAV_2_beta" ref="prt_beta"/>
          <REF_COMPONENT name="PRT_KAV_3_R0" ref="prt_r0"/>
          <REF_COMPONENT name="PRT_KAV_3_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="PRT_KAV_3_delta" ref="prt_delta"/>
          <REF_COMPONENT name="PRT_KAV_3_beta" ref="prt_beta"/>
          <REF_COMPONENT name="PRT_KAV_4_R0" ref="prt_r0"/>
          <REF_COMPONENT name="PRT_KAV_4_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="PRT_KAV_4_delta" ref="prt_delta"/>
          <REF_COMPONENT name="PRT_KAV_4_beta" ref="prt_beta"/>
          <REF_COMPONENT name="PRT_KAV_5_R0" ref="prt_r0"/>
          <REF_COMPONENT name="PRT_KAV_5_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="PRT_KAV_5_delta" ref="prt_delta"/>
          <REF_COMPONENT name="PRT_KAV_5_beta" ref="prt_beta"/>
          <REF_COMPONENT name="PRT_KAV_6_R0" ref="prt_r0"/>
          <REF_COMPONENT name="PRT_KAV_6_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="PRT_KAV_6_delta" ref="prt_delta"/>
          <REF_COMPONENT name="PRT_KAV_6_beta" ref="prt_beta"/>
          <REF_COMPONENT name="PRT_KAV_7_R0" ref="prt_r0"/>
          <REF_COMPONENT name="PRT_KAV_7_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="PRT_KAV_7_delta" ref="prt_delta"/>
          <REF_COMPONENT name="PRT_KAV_7_beta" ref="prt_beta"/>
          <REF_COMPONENT name="PRT_KAV_8_R0" ref="prt_r0"/>
          <REF_COMPONENT name="PRT_KAV_8_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="PRT_KAV_8_delta" ref="prt_delta"/>
          <REF_COMPONENT name="PRT_KAV_8_beta" ref="prt_beta"/>
          <REF_COMPONENT name="PRT_WG_1_R0" ref="prt_r0"/>
          <REF_COMPONENT name="PRT_WG_1_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="PRT_WG_1_delta" ref="prt_delta"/>
          <REF_COMPONENT name="PRT_WG_1_beta" ref="prt_beta"/>
          <REF_COMPONENT name="PRT_WG_2_R0" ref="prt_r0"/>
          <REF_COMPONENT name="PRT_WG_2_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="PRT_WG_2_delta" ref="prt_delta"/>
          <REF_COMPONENT name="PRT_WG_2_beta" ref="prt_beta"/>
          <REF_COMPONENT name="PRT_WG_3_R0" ref="prt_r0"/>
          <REF_COMPONENT name="PRT_WG_3_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="PRT_WG_3_delta" ref="prt_delta"/>
          <REF_COMPONENT name="PRT_WG_3_beta" ref="prt_beta"/>
          <REF_COMPONENT name="PRT_WG_4_R0" ref="prt_r0"/>
          <REF_COMPONENT name="PRT_WG_4_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="PRT_WG_4_delta" ref="prt_delta"/>
          <REF_COMPONENT name="PRT_WG_4_beta" ref="prt_beta"/>
          <REF_COMPONENT name="PRT_WG_5_R0" ref="prt_r0"/>
          <REF_COMPONENT name="PRT_WG_5_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="PRT_WG_5_delta" ref="prt_delta"/>
          <REF_COMPONENT name="PRT_WG_5_beta" ref="prt_beta"/>
          <REF_COMPONENT name="PRT_WG_6_R0" ref="prt_r0"/>
          <REF_COMPONENT name="PRT_WG_6_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="PRT_WG_6_delta" ref="prt_delta"/>
          <REF_COMPONENT name="PRT_WG_6_beta" ref="prt_beta"/>
          <REF_COMPONENT name="PRT_WG_7_R0" ref="prt_r0"/>
          <REF_COMPONENT name="PRT_WG_7_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="PRT_WG_7_delta" ref="prt_delta"/>
          <REF_COMPONENT name="PRT_WG_7_beta" ref="prt_beta"/>

          <!-- Words 63-94: radiometric corrections -->
          <REF_COMPONENT name="target_offset_k" ref="target_offset"/>
          <REF_COMPONENT name="target_offset_ka" ref="target_offset"/>
          <REF_COMPONENT name="target_offset_v" ref="target_offset"/>
          <REF_COMPONENT name="target_offset_w" ref="target_offset"/>
          <REF_COMPONENT name="target_offset_g" ref="target_offset"/>
          <REF_COMPONENT name="cold_offset_k" ref="cold_offset"/>
          <REF_COMPONENT name="cold_offset_ka" ref="cold_offset"/>
          <REF_COMPONENT name="cold_offset_v" ref="cold_offset"/>
          <REF_COMPONENT name="cold_offset_w" ref="cold_offset"/>
          <REF_COMPONENT name="cold_offset_g" ref="cold_offset"/>
          <COMPONENT name="quadratic_coefficient" type="UInt" nbits="16" units="K" description="Quadratic coefficients of channels 1 to 22">
            <ATTRIBUTE name="count" value="22"/>
            <ATTRIBUTE name="axis" value="channel"/>
            <ATTRIBUTE name="plot" value="curve"/>
            <CONVERSION>
              <ATTRIBUTE name="eu_type" value="polynomial"/>
              <ATTRIBUTE name="coefficients" value="2.6E-5, -0.850"/>
            </CONVERSION>
          </COMPONENT>

          <!-- Words 95-139: alignment -->
          <REF_COMPONENT name="Alignment_K_01_X" ref="alignment"/>
          <REF_COMPONENT name="Alignment_K_01_Y" ref="alignment"/>
          <REF_COMPONENT name="Alignment_K_01_Z" ref="alignment"/>
          <REF_COMPONENT name="Alignment_K_48_X" ref="alignment"/>
          <REF_COMPONENT name="Alignment_K_48_Y" ref="alignment"/>
          <REF_COMPONENT name="Alignment_K_48_Z" ref="alignment"/>
          <REF_COMPONENT name="Alignment_K_96_X" ref="alignment"/>
          <REF_COMPONENT name="Alignment_K_96_Y" ref="alignment"/>
          <REF_COMPONENT name="Alignment_K_96_Z" ref="alignment"/>
          <REF_COMPONENT name="Alignment_A_01_X" ref="alignment"/>
          <REF_COMPONENT name="Alignment_A_01_Y" ref="alignment"/>
          <REF_COMPONENT name="Alignment_A_01_Z" ref="alignment"/>
          <REF_COMPONENT name="Alignment_A_48_X" ref="alignment"/>
          <REF_COMPONENT name="Alignment_A_48_Y" ref="alignment"/>
          <REF_COMPONENT name="Alignment_A_48_Z" ref="alignment"/>
          <REF_COMPONENT name="Alignment_A_96_X" ref="alignment"/>
          <REF_COMPONENT name="Alignment_A_96_Y" ref="alignment"/>
          <REF_COMPONENT name="Alignment_A_96_Z" ref="alignment"/>
          <REF_COMPONENT name="Alignment_V_01_X" ref="alignment"/>
          <REF_COMPONENT name="Alignment_V_01_Y" ref="alignment"/>
          <REF_COMPONENT name="Alignment_V_01_Z" ref="alignment"/>
          <REF_COMPONENT name="Alignment_V_48_X" ref="alignment"/>
          <REF_COMPONENT name="Alignment_V_48_Y" ref="alignment"/>
          <REF_COMPONENT name="Alignment_V_48_Z" ref="alignment"/>
          <REF_COMPONENT name="Alignment_V_96_X" ref="alignment"/>
          <REF_COMPONENT name="Alignment_V_96_Y" ref="alignment"/>
          <REF_COMPONENT name="Alignment_V_96_Z" ref="alignment"/>
          <REF_COMPONENT name="Alignment_W_01_X" ref="alignment"/>
          <REF_COMPONENT name="Alignment_W_01_Y" ref="alignment"/>
          <REF_COMPONENT name="Alignment_W_01_Z" ref="alignment"/>
          <REF_COMPONENT name="Alignment_W_48_X" ref="alignment"/>
          <REF_COMPONENT name="Alignment_W_48_Y" ref="alignment"/>
          <REF_COMPONENT name="Alignment_W_48_Z" ref="alignment"/>
          <REF_COMPONENT name="Alignment_W_96_X" ref="alignment"/>
          <REF_COMPONENT name="Alignment_W_96_Y" ref="alignment"/>
          <REF_COMPONENT name="Alignment_W_96_Z" ref="alignment"/>
          <REF_COMPONENT name="Alignment_G_01_X" ref="alignment"/>
          <REF_COMPONENT name="Alignment_G_01_Y" ref="alignment"/>
          <REF_COMPONENT name="Alignment_G_01_Z" ref="alignment"/>
          <REF_COMPONENT name="Alignment_G_48_X" ref="alignment"/>
          <REF_COMPONENT name="Alignment_G_48_Y" ref="alignment"/>
          <REF_COMPONENT name="Alignment_G_48_Z" ref="alignment"/>
          <REF_COMPONENT name="Alignment_G_96_X" ref="alignment"/>
          <REF_COMPONENT name="Alignment_G_96_Y" ref="alignment"/>
          <REF_COMPONENT name="Alignment_G_96_Z" ref="alignment"/>

          <!-- Words 140-155: thermometers of the receiver shelves -->
          <REF_COMPONENT name="K_SHELF_PRT_R0" ref="prt_r0"/>
          <REF_COMPONENT name="K_SHELF_PRT_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="K_SHELF_PRT_delta" ref="prt_delta"/>
          <REF_COMPONENT name="K_SHELF_PRT_RC" ref="prt_cable"/>
          <REF_COMPONENT name="V_SHELF_PRT_R0" ref="prt_r0"/>
          <REF_COMPONENT name="V_SHELF_PRT_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="V_SHELF_PRT_delta" ref="prt_delta"/>
          <REF_COMPONENT name="V_SHELF_PRT_RC" ref="prt_cable"/>
          <REF_COMPONENT name="W_SHELF_PRT_R0" ref="prt_r0"/>
          <REF_COMPONENT name="W_SHELF_PRT_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="W_SHELF_PRT_delta" ref="prt_delta"/>
          <REF_COMPONENT name="W_SHELF_PRT_RC" ref="prt_cable"/>
          <REF_COMPONENT name="G_SHELF_PRT_R0" ref="prt_r0"/>
          <REF_COMPONENT name="G_SHELF_PRT_alpha" ref="prt_alpha"/>
          <REF_COMPONENT name="G_SHELF_PRT_delta" ref="prt_delta"/>
          <REF_COMPONENT name="G_SHELF_PRT_RC" ref="prt_cable"/>

          <!-- Words 156-211: other 2-wire thermometers -->
          <REF_COMPONENT name="K_RFE_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="K_RFE_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="KA_RFE_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="KA_RFE_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="V_RFE_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="V_RFE_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="V_PRI_PLO_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="V_PRI_PLO_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="V_RED_PLO_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="V_RED_PLO_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="V_IF_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="V_IF_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="W_RFE_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="W_RFE_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="SAW_FILT_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="SAW_FILT_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="W_IF_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="W_IF_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="W_PRI_GDO_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="W_PRI_GDO_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="W_RED_GDO_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="W_RED_GDO_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="G_PRI_CSO_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="G_PRI_CSO_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="G_RED_CSO_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="G_RED_CSO_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="G1_IF_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="G1_IF_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="G2_IF_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="G2_IF_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="RCVPS_A_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="RCVPS_A_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="RCVPS_B_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="RCVPS_B_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="OCXO_PRI_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="OCXO_PRI_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="OCXO_RED_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="OCXO_RED_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="DSPA_1553_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="DSPA_1553_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="DSPB_1553_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="DSPB_1553_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="SPA_PS_A_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="SPA_PS_A_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="SPA_PS_B_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="SPA_PS_B_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="DSPA_PROC_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="DSPA_PROC_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="DSPB_PROC_PRT_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="DSPB_PROC_PRT_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="SD_MECH_TEMP_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="SD_MECH_TEMP_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="SD_PS_PRTA_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="SD_PS_PRTA_A1" ref="linear_prt_a1"/>
          <REF_COMPONENT name="SD_PS_PRTB_R0" ref="linear_prt_r0"/>
          <REF_COMPONENT name="SD_PS_PRTB_A1" ref="linear_prt_a1"/>

          <!-- Words 212-215 -->
          <REF_COMPONENT name="MUXREST1_A" ref="reference_resistance"/>
          <REF_COMPONENT name="MUXREST2_A" ref="reference_resistance"/>
          <REF_COMPONENT name="MUXREST1_B" ref="reference_resistance"/>
          <REF_COMPONENT name="MUXREST2_B" ref="reference_resistance"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
