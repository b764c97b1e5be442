<?xml version="1.0" encoding="UTF-8"?>
<MDR release="A" database="mdrkit/mdr/landsat8">
  <TITLE_PAGE>
    <doc_title>Landsat 8 mission data: TIRS</doc_title>
    <doc_num>LDCM-DFCB-001</doc_num>
    <cage_no>11982</cage_no>
    <cdrl_number>A014</cdrl_number>
    <revision>A</revision>
  </TITLE_PAGE>
  <RCR_PAGE>
    <revision>A</revision>
    <document_date>2026-12-21</document_date>
    <revision_description>Transcribed from the LDCM Mission Data Data Format Control Book (DFCB), Version 6.0. No real telemetry has checked it.</revision_description>
    <release_type>Full</release_type>
    <part_1_release_version>A</part_1_release_version>
  </RCR_PAGE>
  <COMMON/>
  <INSTRUMENT name="TIRS">
    <DESCRIPTION>The Thermal Infrared Sensor, a push-broom imager with 3 sensor chip assemblies. A frame is a header, 3 band packets and a CRC.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <AGGREGATE name="tirs_band">
          <PARAMETERS>
            <P>
              <COMPONENT name="frame_time" type="SInt" nbits="64" description="Time in the frame's header, UTC">
                <ATTRIBUTE name="compute" value="latest(0x402, frame_time)"/>
                <ATTRIBUTE name="time_epoch" value="2000-01-01T11:58:55.816"/>
                <ATTRIBUTE name="time_unit" value="1e-6"/>
                <ATTRIBUTE name="time_scale" value="continuous"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="line_number" type="UInt" nbits="24" description="Number in the frame's header">
                <ATTRIBUTE name="compute" value="latest_raw(0x402, line_number)"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="counts" type="UInt" nbits="12" units="count" description="Uncalibrated samples in transmitted order: 4 header words, then 647 for each of 2 rows of 3 chips">
                <ATTRIBUTE name="count" value="3886"/>
                <ATTRIBUTE name="axis" value="sample"/>
                <ATTRIBUTE name="plot" value="image"/>
                <ATTRIBUTE name="note" value="Of each 647, 640 are detectors. The text lists only 6 of the other 7 words, and leaves their places and the order of rows and chips to Figure 4-3, which the transcribed copy of the book lacks. So the samples are not parted by chip."/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="header_sync" type="UInt" nbits="12" description="The band header's sync byte">
                <ATTRIBUTE name="compute" value="counts[0]"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="roic_crc_status" type="UInt" nbits="12" description="The read-out circuit's CRC status">
                <ATTRIBUTE name="compute" value="counts[1]"/>
              </COMPONENT>
            </P>
            <P><COMPONENT name="padding" type="Undef" nbits="24" description="Two pad pixels"/></P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="TIRS frame header" description="Opens each frame">
        <ATTRIBUTE name="apid" value="0x402"/>
        <ATTRIBUTE name="source" value="DFCB Table 4-25"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="320"/>
        <ATTRIBUTE name="note" value="This table counts bytes from 1, and all the others from 0."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <COMPONENT name="sync_byte" type="UInt" nbits="8" description="Sync byte, whose value the book does not give"/>
          <COMPONENT name="reserved" type="Undef" nbits="8"/>
          <REF_COMPONENT name="frame_time" ref="frame_time"/>
          <COMPONENT name="data_type" type="UInt" nbits="8" description="What the bands hold">
            <ENUMERATIONS>
              <ENUM name="imagery" value="0x30"/>
              <ENUM name="diagnostic" value="0x0C"/>
              <ENUM name="test pattern" value="0x03"/>
            </ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="integration_duration" type="UInt" nbits="8" units="us" description="Integration time">
            <CONVERSION>
              <ATTRIBUTE name="eu_type" value="polynomial"/>
              <ATTRIBUTE name="coefficients" value="31.25, 0"/>
            </CONVERSION>
          </COMPONENT>
          <COMPONENT name="line_number" type="UInt" nbits="24" description="Line sequence number"/>
          <COMPONENT name="total_frames" type="UInt" nbits="24" description="Total number of frames"/>
          <COMPONENT name="blind_sca_a_row_1" type="UInt" nbits="8" description="Blind band, chip A: row 1 of the two sent"/>
          <COMPONENT name="blind_sca_a_row_2" type="UInt" nbits="8" description="Blind band, chip A: row 2 of the two sent"/>
          <COMPONENT name="blind_sca_b_row_1" type="UInt" nbits="8" description="Blind band, chip B: row 1 of the two sent"/>
          <COMPONENT name="blind_sca_b_row_2" type="UInt" nbits="8" description="Blind band, chip B: row 2 of the two sent"/>
          <COMPONENT name="blind_sca_c_row_1" type="UInt" nbits="8" description="Blind band, chip C: row 1 of the two sent"/>
          <COMPONENT name="blind_sca_c_row_2" type="UInt" nbits="8" description="Blind band, chip C: row 2 of the two sent"/>
          <COMPONENT name="band_10_8_sca_a_row_1" type="UInt" nbits="8" description="10.8 um band, chip A: row 1 of the two sent"/>
          <COMPONENT name="band_10_8_sca_a_row_2" type="UInt" nbits="8" description="10.8 um band, chip A: row 2 of the two sent"/>
          <COMPONENT name="band_10_8_sca_b_row_1" type="UInt" nbits="8" description="10.8 um band, chip B: row 1 of the two sent"/>
          <COMPONENT name="band_10_8_sca_b_row_2" type="UInt" nbits="8" description="10.8 um band, chip B: row 2 of the two sent"/>
          <COMPONENT name="band_10_8_sca_c_row_1" type="UInt" nbits="8" description="10.8 um band, chip C: row 1 of the two sent"/>
          <COMPONENT name="band_10_8_sca_c_row_2" type="UInt" nbits="8" description="10.8 um band, chip C: row 2 of the two sent"/>
          <COMPONENT name="band_12_0_sca_a_row_1" type="UInt" nbits="8" description="12.0 um band, chip A: row 1 of the two sent"/>
          <COMPONENT name="band_12_0_sca_a_row_2" type="UInt" nbits="8" description="12.0 um band, chip A: row 2 of the two sent"/>
          <COMPONENT name="band_12_0_sca_b_row_1" type="UInt" nbits="8" description="12.0 um band, chip B: row 1 of the two sent"/>
          <COMPONENT name="band_12_0_sca_b_row_2" type="UInt" nbits="8" description="12.0 um band, chip B: row 2 of the two sent"/>
          <COMPONENT name="band_12_0_sca_c_row_1" type="UInt" nbits="8" description="12.0 um band, chip C: row 1 of the two sent"/>
          <COMPONENT name="band_12_0_sca_c_row_2" type="UInt" nbits="8" description="12.0 um band, chip C: row 2 of the two sent"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="TIRS frame CRC" description="Closes each frame">
        <ATTRIBUTE name="apid" value="0x403"/>
        <ATTRIBUTE name="source" value="DFCB Table 4-26"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="48"/>
        <ATTRIBUTE name="assembly" value="0x402, 0x700-0x702 counts"/>
        <ATTRIBUTE name="assembly_counter" value="line_number"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <COMPONENT name="spare" type="Undef" nbits="4"/>
          <COMPONENT name="crc" type="UInt" nbits="12" description="CRC-12 of the frame header and the bands">
            <ATTRIBUTE name="checksum" value="crc poly=0x80F init=0xFFF xor_out=0xFFF"/>
            <ATTRIBUTE name="checksum_assembly" value="12"/>
            <ATTRIBUTE name="note" value="The table gives no final complement, but its residue of 0x03A arises only with one."/>
            <ATTRIBUTE name="note" value="The field has two octets by the frame size in section 3.2.2. The CRC is taken to fill their low 12 bits."/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="TIRS blind" description="Blind band">
        <ATTRIBUTE name="apid" value="0x700"/>
        <ATTRIBUTE name="source" value="DFCB sections 3.2.2 and 4.2.4.3"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="46688"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <REF_COMPONENT name="band" ref="tirs_band"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="TIRS 10.8 um" description="10.8 um band">
        <ATTRIBUTE name="apid" value="0x701"/>
        <ATTRIBUTE name="source" value="DFCB sections 3.2.2 and 4.2.4.3"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="46688"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <REF_COMPONENT name="band" ref="tirs_band"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="TIRS 12.0 um" description="12.0 um band">
        <ATTRIBUTE name="apid" value="0x702"/>
        <ATTRIBUTE name="source" value="DFCB sections 3.2.2 and 4.2.4.3"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="46688"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <REF_COMPONENT name="band" ref="tirs_band"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
