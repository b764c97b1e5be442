<?xml version="1.0" encoding="UTF-8"?>
<MDR release="D" database="mdrkit/mdr/galileo">
  <TITLE_PAGE>
    <doc_title>Galileo telemetry formats: time-division multiplexed frames</doc_title>
    <doc_num>GLL-3-280 Appendix D</doc_num>
    <cage_no>11982</cage_no>
    <cdrl_number>A014</cdrl_number>
    <revision>D</revision>
  </TITLE_PAGE>
  <RCR_PAGE>
    <revision>D</revision>
    <document_date>2026-12-21</document_date>
    <revision_description>Transcribed from GLL-3-280, Telemetry Measurements and Data Formats, Revision D, Appendix D (Phase 2). No real telemetry has checked it.</revision_description>
    <release_type>Full</release_type>
    <part_1_release_version>A</part_1_release_version>
  </RCR_PAGE>
  <COMMON/>
  <INSTRUMENT name="TDM">
    <DESCRIPTION>Time-division multiplexed frames: engineering in real time, and the formats of the tape recorder. Each has the id 0x100 plus its record identifier. The blocks of the instruments stay bytes, as the appendices that lay them out are not in the book. The modes LPB, KPR and LMF have no frames of their own.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <ATTRIBUTE name="setting" value="engineering_only: 1 takes every frame for an engineering frame, as on the test connector, where the real-time identifier is not valid"/>
        <CONSTANT name="engineering_only" value="0"/>
        <ATTRIBUTE name="setting" value="bpt_frame_bytes: the length of a BPT frame, 320 by Table 10E or 640 by section 3.8.3.1"/>
        <CONSTANT name="bpt_frame_bytes" value="320"/>
        <ATTRIBUTE name="setting" value="lpw_segment_offset: the constant of section 3.9.15.3.1, which places the 1/80 LPW segments; its formula has 7194, and its table suggests 7192"/>
        <CONSTANT name="lpw_segment_offset" value="7194"/>

        <!-- By record identifier; 0 where there is no such format. -->
        <CONSTANT name="frame_bytes" value="[100, 0, 0, 640, 640, 960, 960, 960, 320, 640, 0, 0, 0, 0, 240, 0, 960, 960, 0, 640, 240, 0, 840, 840, 0, 420, 0, 0, 640, 640]"/>

        <AGGREGATE name="frame_identity">
          <ATTRIBUTE name="source" value="GLL-3-280 Tables 4 and 5"/>
          <PARAMETERS>
            <P>
              <COMPONENT name="sync_word" type="Bits" nbits="32" value="0x03915ED3" description="Frame synchronization code">
                <ATTRIBUTE name="mnemonic" value="FSC"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="real_time_id" type="UInt" nbits="5" description="The format being sent in real time; 0 on tape">
                <ATTRIBUTE name="mnemonic" value="RT"/>
                <ENUMERATIONS>
                  <ENUM name="none" value="0"/>
                  <ENUM name="EHR" value="1"/>
                  <ENUM name="ESS" value="0x1D"/>
                  <ENUM name="ELS" value="0x1E"/>
                </ENUMERATIONS>
              </COMPONENT>
            </P>
            <P><REF_COMPONENT name="commutation" ref="commutation"/></P>
            <P>
              <COMPONENT name="record_id" type="UInt" nbits="5" description="The format being recorded">
                <ATTRIBUTE name="mnemonic" value="REC"/>
                <ATTRIBUTE name="note" value="Table 1A lacks EOTR and BOTR, whose own tables call the format identifier an APID."/>
                <ENUMERATIONS>
                  <ENUM name="none" value="0x00"/>
                  <ENUM name="LNR" value="0x03"/>
                  <ENUM name="LPU" value="0x04"/>
                  <ENUM name="HIS" value="0x05"/>
                  <ENUM name="HMA" value="0x06"/>
                  <ENUM name="HCA" value="0x07"/>
                  <ENUM name="BPT" value="0x08"/>
                  <ENUM name="BDT" value="0x09"/>
                  <ENUM name="MPP" value="0x0E"/>
                  <ENUM name="HPW" value="0x10"/>
                  <ENUM name="HIM" value="0x11"/>
                  <ENUM name="LPW" value="0x13"/>
                  <ENUM name="MPW" value="0x14"/>
                  <ENUM name="IM8" value="0x16"/>
                  <ENUM name="AI8" value="0x17"/>
                  <ENUM name="IM4" value="0x19"/>
                  <ENUM name="LPW (Phase 1)" value="0x1B"/>
                  <ENUM name="EOTR" value="0x1C"/>
                  <ENUM name="BOTR" value="0x1D"/>
                </ENUMERATIONS>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="clock_counts">
          <ATTRIBUTE name="source" value="GLL-3-280 section 3.9.2.3"/>
          <ATTRIBUTE name="note" value="Figure 5 is lost; the counts are in the order of the text."/>
          <PARAMETERS>
            <P><REF_COMPONENT name="rim" ref="rim"/></P>
            <P><REF_COMPONENT name="mod91" ref="mod91"/></P>
            <P><COMPONENT name="mod10" type="UInt" nbits="8" max="9" description="Tenth of the minor frame, 1/15 s each"/></P>
            <P><COMPONENT name="mod8" type="UInt" nbits="8" max="7" description="Eighth of that, 1/120 s each"/></P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="frame_header">
          <ATTRIBUTE name="let" value="ticks = 80 * mod91 + 8 * mod10 + mod8"/>
          <PARAMETERS>
            <P><REF_COMPONENT name="frame_identity" ref="frame_identity"/></P>
            <P><REF_COMPONENT name="clock_counts" ref="clock_counts"/></P>
            <P><REF_COMPONENT name="clock" ref="clock"/></P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="track_mark">
          <PARAMETERS>
            <P><REF_COMPONENT name="frame_identity" ref="frame_identity"/></P>
            <P><COMPONENT name="clock_fill_1" type="Undef" nbits="16" value="0xAAAA"/></P>
            <P><COMPONENT name="track_count" type="UInt" nbits="8" value="0xAA" description="Counts from 1 to 4 in the four frames nearest the middle of the tape; else 0xAA"/></P>
            <P><COMPONENT name="clock_fill_2" type="Undef" nbits="24" value="0xAAAAAA"/></P>
            <P>
              <COMPONENT name="fill_pattern" type="Undef" nbits="8" value="0xAA">
                <ATTRIBUTE name="count" value="628"/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <COMPONENT name="uvs" type="Bits" nbits="8" description="Ultraviolet spectrometer data">
          <ATTRIBUTE name="count" value="84"/>
        </COMPONENT>

        <COMPONENT name="ppr" type="Bits" nbits="8" description="Photopolarimeter radiometer data">
          <ATTRIBUTE name="count" value="18"/>
        </COMPONENT>

        <COMPONENT name="nims" type="Bits" nbits="8" description="One bus-transfer unit of the near-infrared mapping spectrometer">
          <ATTRIBUTE name="count" value="96"/>
        </COMPONENT>

        <AGGREGATE name="low_rate_start">
          <PARAMETERS>
            <P><REF_COMPONENT name="engineering" ref="engineering"/></P>
            <P><REF_COMPONENT name="uvs" ref="uvs"/></P>
            <P>
              <COMPONENT name="hic_euv" type="Bits" nbits="8" description="Heavy ion counter or extreme ultraviolet spectrometer data">
                <ATTRIBUTE name="count" value="12"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="ssi_status" type="Bits" nbits="8" description="Imaging subsystem status">
                <ATTRIBUTE name="count" value="12"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="pls" type="Bits" nbits="8" description="Plasma subsystem data">
                <ATTRIBUTE name="count" value="51"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="nims_status" type="Bits" nbits="8" description="NIMS status">
                <ATTRIBUTE name="count" value="3"/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="lpw">
          <ATTRIBUTE name="note" value="In Table 10A the names slip by a row from &quot;EPD (2of2)&quot; on. This follows Table 10C, which section 3.9.4C says is the same but for NIMS in the place of PWS."/>
          <PARAMETERS>
            <P><REF_COMPONENT name="frame_header" ref="frame_header"/></P>
            <P><REF_COMPONENT name="low_rate_start" ref="low_rate_start"/></P>
            <P>
              <COMPONENT name="pws_high_1" type="Bits" nbits="8" description="PWS high-rate data, part 1 of 4">
                <ATTRIBUTE name="count" value="54"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="dds" type="Bits" nbits="8" description="Dust detector data">
                <ATTRIBUTE name="count" value="2"/>
              </COMPONENT>
            </P>
            <P><COMPONENT name="coded_reserve" type="Undef" nbits="16"/></P>
            <P>
              <COMPONENT name="epd_1" type="Bits" nbits="8" description="EPD data, part 1 of 2">
                <ATTRIBUTE name="count" value="50"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="pws_high_2" type="Bits" nbits="8" description="PWS high-rate data, part 2 of 4">
                <ATTRIBUTE name="count" value="54"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="epd_2" type="Bits" nbits="8" description="EPD data, part 2 of 2">
                <ATTRIBUTE name="count" value="26"/>
              </COMPONENT>
            </P>
            <P><REF_COMPONENT name="ppr" ref="ppr"/></P>
            <P>
              <COMPONENT name="mag_1" type="Bits" nbits="8" description="MAG data, part 1 of 2">
                <ATTRIBUTE name="count" value="10"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="pws_high_3" type="Bits" nbits="8" description="PWS high-rate data, part 3 of 4">
                <ATTRIBUTE name="count" value="54"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="mag_2" type="Bits" nbits="8" description="MAG data, part 2 of 2">
                <ATTRIBUTE name="count" value="10"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="pws_low" type="Bits" nbits="8" description="PWS low-rate data">
                <ATTRIBUTE name="count" value="20"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="aacs" type="Bits" nbits="8" description="Attitude position and rate data">
                <ATTRIBUTE name="count" value="24"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="pws_high_4" type="Bits" nbits="8" description="PWS high-rate data, part 4 of 4">
                <ATTRIBUTE name="count" value="54"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="epd" type="Bits" nbits="8" description="Energetic particles detector data">
                <ATTRIBUTE name="count" value="76"/>
                <ATTRIBUTE name="parts" value="epd_1, epd_2"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="mag" type="Bits" nbits="8" description="Magnetometer data">
                <ATTRIBUTE name="count" value="20"/>
                <ATTRIBUTE name="parts" value="mag_1, mag_2"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="pws_high" type="Bits" nbits="8" description="Plasma wave high-rate data">
                <ATTRIBUTE name="count" value="216"/>
                <ATTRIBUTE name="parts" value="pws_high_1, pws_high_2, pws_high_3, pws_high_4"/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <COMPONENT name="lpw_tenth" type="Bits" nbits="512" description="A tenth of the LPW frame of 2/3 s before">
          <ATTRIBUTE name="source" value="GLL-3-280 section 3.9.5.3"/>
          <ATTRIBUTE name="segment_of" value="0x200"/>
          <ATTRIBUTE name="segment_index" value="910 * rim + 10 * mod91 + mod10 - 10"/>
        </COMPONENT>

        <COMPONENT name="lpw_eightieth" type="Bits" nbits="64" description="An eightieth of an earlier LPW frame">
          <ATTRIBUTE name="source" value="GLL-3-280 section 3.9.15.3.1"/>
          <ATTRIBUTE name="segment_of" value="0x200"/>
          <ATTRIBUTE name="segment_index" value="7280 * rim + 80 * mod91 + 8 * mod10 + mod8 + lpw_segment_offset - 7280"/>
          <ATTRIBUTE name="note" value="The table there prints RIM i+1 for i-1."/>
        </COMPONENT>

        <COMPONENT name="nims_eighth" type="Bits" nbits="96" description="An eighth of the NIMS unit of 1/15 s before">
          <ATTRIBUTE name="source" value="GLL-3-280 section 3.9.15.3.2"/>
          <ATTRIBUTE name="segment_of" value="0x201"/>
          <ATTRIBUTE name="segment_index" value="7280 * rim + 80 * mod91 + 8 * mod10 + mod8 - 8"/>
        </COMPONENT>

        <!-- "slot" counts lines from the start of the RIM, and each image has "cycle_lines", the first "preparation_lines" of them no picture. -->
        <AGGREGATE name="line_numbers">
          <PARAMETERS>
            <P>
              <COMPONENT name="image_number" type="UInt" nbits="8" description="The image in this RIM, from 1; 0 for the last line of the RIM before">
                <ATTRIBUTE name="compute" value="Math.floor(slot / cycle_lines) + 1"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="line_number" type="SInt" nbits="16" description="The line of the image, from 1; lines up to 0 are the camera's preparation, and no picture">
                <ATTRIBUTE name="compute" value="(slot + cycle_lines) % cycle_lines - preparation_lines + 1"/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="compressed_line">
          <ATTRIBUTE name="note" value="The book gives neither the compression nor the code. Compressed lines come one line late."/>
          <PARAMETERS>
            <P>
              <COMPONENT name="compressed_pixels" type="Bits" nbits="8" description="One line of 800 pixels, BARC compressed">
                <ATTRIBUTE name="count" value="324"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="line_parity" type="Bits" nbits="8" description="Reed-Solomon check symbols of the line">
                <ATTRIBUTE name="count" value="64"/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="TDM frame" description="How a stream of time-division multiplexed frames divides">
        <ATTRIBUTE name="framing" value="tdm"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.9.2, Tables 1 and 1A"/>
        <ATTRIBUTE name="apid" value="0x100, 0x103, 0x104, 0x105, 0x106, 0x107, 0x108, 0x109, 0x10E, 0x110, 0x111, 0x113, 0x114, 0x116, 0x117, 0x119, 0x11C, 0x11D, 0x200, 0x201"/>
        <ATTRIBUTE name="let" value="format = engineering_only || real_time_id != 0 ? 0 : record_id == 0x1B ? 0x13 : record_id"/>
        <ATTRIBUTE name="framing_sync" value="0x03915ED3"/>
        <ATTRIBUTE name="framing_id" value="0x100 + format"/>
        <ATTRIBUTE name="framing_bytes" value="format == 0x08 ? bpt_frame_bytes : frame_bytes[format]"/>
        <ATTRIBUTE name="framing_when" value="engineering_only || (real_time_id == 0 ? record_id != 0 : real_time_id == 0x01 || real_time_id == 0x1D || real_time_id == 0x1E)"/>
        <ATTRIBUTE name="note" value="A frame with a real-time identifier is an engineering frame, whatever is being recorded. On tape that identifier is 0, and the record identifier gives the format."/>
        <ATTRIBUTE name="note" value="The input is decoded bytes in byte step. The book names the convolutional code without its polynomials."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="frame_identity" ref="frame_identity"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="ENG frame" description="Engineering, at 1200 bit/s or as snapshots of every 30th or 120th frame">
        <ATTRIBUTE name="apid" value="0x100"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Table 8"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="800"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <REF_COMPONENT name="engineering" ref="engineering"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="LPW frame" description="Low-rate science with high-rate PWS; also under the record identifier 0x1B of Phase 1">
        <ATTRIBUTE name="apid" value="0x113"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Tables 10A and 10C"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="5120"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="lpw" ref="lpw"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="LNR frame" description="Low-rate science with NIMS">
        <ATTRIBUTE name="apid" value="0x103"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Table 10C"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="5120"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <REF_COMPONENT name="low_rate_start" ref="low_rate_start"/>
          <COMPONENT name="nims_1" type="Bits" nbits="8" description="NIMS data, part 1 of 4">
            <ATTRIBUTE name="count" value="54"/>
          </COMPONENT>
          <COMPONENT name="dds" type="Bits" nbits="8" description="Dust detector data">
            <ATTRIBUTE name="count" value="2"/>
          </COMPONENT>
          <COMPONENT name="coded_reserve" type="Undef" nbits="16"/>
          <COMPONENT name="epd_1" type="Bits" nbits="8" description="EPD data, part 1 of 2">
            <ATTRIBUTE name="count" value="50"/>
          </COMPONENT>
          <COMPONENT name="nims_2" type="Bits" nbits="8" description="NIMS data, part 2 of 4">
            <ATTRIBUTE name="count" value="54"/>
          </COMPONENT>
          <COMPONENT name="epd_2" type="Bits" nbits="8" description="EPD data, part 2 of 2">
            <ATTRIBUTE name="count" value="26"/>
          </COMPONENT>
          <REF_COMPONENT name="ppr" ref="ppr"/>
          <COMPONENT name="mag_1" type="Bits" nbits="8" description="MAG data, part 1 of 2">
            <ATTRIBUTE name="count" value="10"/>
          </COMPONENT>
          <COMPONENT name="nims_3" type="Bits" nbits="8" description="NIMS data, part 3 of 4">
            <ATTRIBUTE name="count" value="54"/>
          </COMPONENT>
          <COMPONENT name="mag_2" type="Bits" nbits="8" description="MAG data, part 2 of 2">
            <ATTRIBUTE name="count" value="10"/>
          </COMPONENT>
          <COMPONENT name="pws_low" type="Bits" nbits="8" description="PWS low-rate data">
            <ATTRIBUTE name="count" value="20"/>
          </COMPONENT>
          <COMPONENT name="aacs" type="Bits" nbits="8" description="Attitude position and rate data">
            <ATTRIBUTE name="count" value="24"/>
          </COMPONENT>
          <COMPONENT name="nims_4" type="Bits" nbits="8" description="NIMS data, part 4 of 4">
            <ATTRIBUTE name="count" value="54"/>
          </COMPONENT>
          <COMPONENT name="epd" type="Bits" nbits="8" description="Energetic particles detector data">
            <ATTRIBUTE name="count" value="76"/>
            <ATTRIBUTE name="parts" value="epd_1, epd_2"/>
          </COMPONENT>
          <COMPONENT name="mag" type="Bits" nbits="8" description="Magnetometer data">
            <ATTRIBUTE name="count" value="20"/>
            <ATTRIBUTE name="parts" value="mag_1, mag_2"/>
          </COMPONENT>
          <COMPONENT name="nims" type="Bits" nbits="8" description="Near-infrared mapping spectrometer data">
            <ATTRIBUTE name="count" value="216"/>
            <ATTRIBUTE name="parts" value="nims_1, nims_2, nims_3, nims_4"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="LPU frame" description="NIMS, UVS, PPR and attitude">
        <ATTRIBUTE name="apid" value="0x104"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Table 10D"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="5120"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <COMPONENT name="nims" type="Bits" nbits="8" description="Near-infrared mapping spectrometer data">
            <ATTRIBUTE name="count" value="514"/>
          </COMPONENT>
          <REF_COMPONENT name="uvs" ref="uvs"/>
          <REF_COMPONENT name="ppr" ref="ppr"/>
          <COMPONENT name="aacs" type="Bits" nbits="8" description="Attitude position and rate data">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="note" value="The table prints the offset 4880; the widths give 5024."/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="BPT frame" description="PPR burst to tape: PPR and the platform position of 14 minor frames, the first at the header's clock">
        <ATTRIBUTE name="apid" value="0x108"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Table 10E"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="note" value="The table gives 18 bytes of PPR and 4 of AACS for each set. Their fields are those of the PPR3 packet, which carries this frame's contents."/>
        <ATTRIBUTE name="note" value="The table has 2560 bits and section 3.8.3.1 has 5120; see the setting bpt_frame_bytes. Its 14 minor frames take 9 1/3 s, where it prints 4 2/3."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <REF_COMPONENT name="ppr_burst_set" ref="ppr_burst_set"/>
          <VARIANT name="long">
            <ATTRIBUTE name="when" value="bpt_frame_bytes > 320"/>
            <COMPONENT name="undescribed" type="Bits" nbits="8" description="What a frame holds beyond the 320 bytes of the table">
              <ATTRIBUTE name="count" value="bpt_frame_bytes - 320"/>
            </COMPONENT>
          </VARIANT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="BDT frame" description="Buffer dump to tape">
        <ATTRIBUTE name="apid" value="0x109"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Table 10G"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="nbits" value="5120"/>
        <ATTRIBUTE name="note" value="The clock has no defined use here."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="frame_identity" ref="frame_identity"/>
          <REF_COMPONENT name="clock_counts" ref="clock_counts"/>
          <COMPONENT name="data" type="Bits" nbits="8" description="VCDUs, packed in a way that the book does not give">
            <ATTRIBUTE name="count" value="628"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="EOTR frame" description="End of a tape track">
        <ATTRIBUTE name="apid" value="0x11C"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Table 10H"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="5120"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="track_mark" ref="track_mark"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="BOTR frame" description="Beginning of a tape track">
        <ATTRIBUTE name="apid" value="0x11D"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Table 10I"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="5120"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="track_mark" ref="track_mark"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="MPW frame" description="Medium-rate science with NIMS and PWS">
        <ATTRIBUTE name="apid" value="0x114"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Table 11"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="1920"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <REF_COMPONENT name="lpw_tenth" ref="lpw_tenth"/>
          <REF_COMPONENT name="nims" ref="nims"/>
          <COMPONENT name="pws" type="Bits" nbits="8" description="Plasma wave data">
            <ATTRIBUTE name="count" value="64"/>
          </COMPONENT>
          <COMPONENT name="filler" type="Undef" nbits="32" value="0"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="MPP frame" description="Medium-rate science with PWS">
        <ATTRIBUTE name="apid" value="0x10E"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Table 11A"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="1920"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <REF_COMPONENT name="lpw_tenth" ref="lpw_tenth"/>
          <COMPONENT name="pws" type="Bits" nbits="8" description="Plasma wave data">
            <ATTRIBUTE name="count" value="160"/>
          </COMPONENT>
          <COMPONENT name="filler" type="Undef" nbits="32" value="0"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="HPW frame" description="High-rate science with PWS">
        <ATTRIBUTE name="apid" value="0x110"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Table 19"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="7680"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <REF_COMPONENT name="lpw_tenth" ref="lpw_tenth"/>
          <REF_COMPONENT name="nims" ref="nims"/>
          <COMPONENT name="pws" type="Bits" nbits="8" description="Plasma wave data">
            <ATTRIBUTE name="count" value="788"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="HIM frame" description="One image of 800 lines of 788 pixels in each RIM">
        <ATTRIBUTE name="apid" value="0x111"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Tables 17 and 17A"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="7680"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <REF_COMPONENT name="lpw_tenth" ref="lpw_tenth"/>
          <REF_COMPONENT name="nims" ref="nims"/>
          <AGGREGATE name="image_line">
            <ATTRIBUTE name="let" value="slot = 10 * mod91 + mod10"/>
            <ATTRIBUTE name="let" value="cycle_lines = 910"/>
            <ATTRIBUTE name="let" value="preparation_lines = 110"/>
            <PARAMETERS>
              <P><REF_COMPONENT name="line_numbers" ref="line_numbers"/></P>
              <P>
                <COMPONENT name="pixels" type="UInt" nbits="8" units="count" description="Pixels, uncalibrated">
                  <ATTRIBUTE name="count" value="788"/>
                  <ATTRIBUTE name="axis" value="sample"/>
                  <ATTRIBUTE name="plot" value="image"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="HMA frame" description="Two images of 400 lines of 788 pixels in each RIM">
        <ATTRIBUTE name="apid" value="0x106"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Tables 20C and 20D"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="7680"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <REF_COMPONENT name="lpw_tenth" ref="lpw_tenth"/>
          <REF_COMPONENT name="nims" ref="nims"/>
          <AGGREGATE name="image_line">
            <ATTRIBUTE name="let" value="slot = 10 * mod91 + mod10"/>
            <ATTRIBUTE name="let" value="cycle_lines = 455"/>
            <ATTRIBUTE name="let" value="preparation_lines = 55"/>
            <ATTRIBUTE name="note" value="Table 20D prints -58 for line -53."/>
            <PARAMETERS>
              <P><REF_COMPONENT name="line_numbers" ref="line_numbers"/></P>
              <P>
                <COMPONENT name="pixels" type="UInt" nbits="8" units="count" description="Pixels, uncalibrated">
                  <ATTRIBUTE name="count" value="788"/>
                  <ATTRIBUTE name="axis" value="sample"/>
                  <ATTRIBUTE name="plot" value="image"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="HCA frame" description="Seven compressed images of 200 lines in each RIM, two lines to a frame">
        <ATTRIBUTE name="apid" value="0x107"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Tables 20E and 20F"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="7680"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <REF_COMPONENT name="lpw_tenth" ref="lpw_tenth"/>
          <REF_COMPONENT name="nims" ref="nims"/>
          <AGGREGATE name="image_line">
            <ATTRIBUTE name="let" value="slot = 2 * (10 * mod91 + mod10) + $index - 1"/>
            <ATTRIBUTE name="let" value="cycle_lines = 260"/>
            <ATTRIBUTE name="let" value="preparation_lines = 60"/>
            <ATTRIBUTE name="count" value="2"/>
            <ATTRIBUTE name="axis" value="line"/>
            <ATTRIBUTE name="note" value="Table 20F prints the image number one too low at MOD91 26, 39 and 78 with MOD10 1."/>
            <PARAMETERS>
              <P><REF_COMPONENT name="line_numbers" ref="line_numbers"/></P>
              <P><REF_COMPONENT name="compressed_line" ref="compressed_line"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <COMPONENT name="filler" type="Undef" nbits="96"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="HIS frame" description="Four images of 400 lines of 394 summed pixels in each RIM, two lines to a frame">
        <ATTRIBUTE name="apid" value="0x105"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Tables 20G and 20H"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="7680"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <REF_COMPONENT name="lpw_tenth" ref="lpw_tenth"/>
          <REF_COMPONENT name="nims" ref="nims"/>
          <AGGREGATE name="image_line">
            <ATTRIBUTE name="let" value="slot = 2 * (10 * mod91 + mod10) + $index"/>
            <ATTRIBUTE name="let" value="cycle_lines = 455"/>
            <ATTRIBUTE name="let" value="preparation_lines = 55"/>
            <ATTRIBUTE name="count" value="2"/>
            <ATTRIBUTE name="axis" value="line"/>
            <ATTRIBUTE name="note" value="Table 20H prints MOD91 23, 24 and 44 for 22, 25 and 45, and line -0 for -2."/>
            <PARAMETERS>
              <P><REF_COMPONENT name="line_numbers" ref="line_numbers"/></P>
              <P>
                <COMPONENT name="pixels" type="UInt" nbits="8" units="count" description="Means of 2 by 2 pixels, uncalibrated">
                  <ATTRIBUTE name="count" value="394"/>
                  <ATTRIBUTE name="axis" value="sample"/>
                  <ATTRIBUTE name="plot" value="image"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="IM8 frame" description="Seven images of 800 lines of 800 pixels in each RIM">
        <ATTRIBUTE name="apid" value="0x116"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Tables 21 and 22a"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="6720"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <REF_COMPONENT name="lpw_eightieth" ref="lpw_eightieth"/>
          <REF_COMPONENT name="nims_eighth" ref="nims_eighth"/>
          <COMPONENT name="filler" type="Undef" nbits="64" value="0"/>
          <AGGREGATE name="image_line">
            <ATTRIBUTE name="let" value="slot = 80 * mod91 + 8 * mod10 + mod8"/>
            <ATTRIBUTE name="let" value="cycle_lines = 1040"/>
            <ATTRIBUTE name="let" value="preparation_lines = 240"/>
            <PARAMETERS>
              <P><REF_COMPONENT name="line_numbers" ref="line_numbers"/></P>
              <P>
                <COMPONENT name="pixels" type="UInt" nbits="8" units="count" description="Pixels, uncalibrated">
                  <ATTRIBUTE name="count" value="800"/>
                  <ATTRIBUTE name="axis" value="sample"/>
                  <ATTRIBUTE name="plot" value="image"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="AI8 frame" description="26 images of 400 lines of 400 summed pixels in each RIM, two lines to a frame">
        <ATTRIBUTE name="apid" value="0x117"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Tables 22A and 22C"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="6720"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <REF_COMPONENT name="lpw_eightieth" ref="lpw_eightieth"/>
          <REF_COMPONENT name="nims_eighth" ref="nims_eighth"/>
          <COMPONENT name="filler" type="Undef" nbits="64" value="0"/>
          <AGGREGATE name="image_line">
            <ATTRIBUTE name="let" value="slot = 2 * (80 * mod91 + 8 * mod10 + mod8) + $index"/>
            <ATTRIBUTE name="let" value="cycle_lines = 560"/>
            <ATTRIBUTE name="let" value="preparation_lines = 160"/>
            <ATTRIBUTE name="count" value="2"/>
            <ATTRIBUTE name="axis" value="line"/>
            <ATTRIBUTE name="note" value="Table 22C starts image 26 at MOD8 7, a misprint for 0."/>
            <PARAMETERS>
              <P><REF_COMPONENT name="line_numbers" ref="line_numbers"/></P>
              <P>
                <COMPONENT name="pixels" type="UInt" nbits="8" units="count" description="Means of 2 by 2 pixels, uncalibrated">
                  <ATTRIBUTE name="count" value="400"/>
                  <ATTRIBUTE name="axis" value="sample"/>
                  <ATTRIBUTE name="plot" value="image"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="IM4 frame" description="Seven compressed images of 800 lines in each RIM">
        <ATTRIBUTE name="apid" value="0x119"/>
        <ATTRIBUTE name="source" value="GLL-3-280 Tables 24 and 24a"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="3360"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="frame_header" ref="frame_header"/>
          <REF_COMPONENT name="lpw_eightieth" ref="lpw_eightieth"/>
          <REF_COMPONENT name="nims_eighth" ref="nims_eighth"/>
          <AGGREGATE name="image_line">
            <ATTRIBUTE name="let" value="slot = 80 * mod91 + 8 * mod10 + mod8 - 1"/>
            <ATTRIBUTE name="let" value="cycle_lines = 1040"/>
            <ATTRIBUTE name="let" value="preparation_lines = 240"/>
            <PARAMETERS>
              <P><REF_COMPONENT name="line_numbers" ref="line_numbers"/></P>
              <P><REF_COMPONENT name="compressed_line" ref="compressed_line"/></P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="LPW rebuilt frame" description="An LPW frame, rebuilt from the segments in the faster frames">
        <ATTRIBUTE name="apid" value="0x200"/>
        <ATTRIBUTE name="source" value="GLL-3-280 sections 3.9.5.3 and 3.9.15.3.1"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="inner_bits" value="5120"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="lpw" ref="lpw"/>
          <COMPONENT name="due_rim" type="UInt" nbits="24" description="The RIM of this frame, by the clock of those that carried it">
            <ATTRIBUTE name="compute" value="$record / 91"/>
          </COMPONENT>
          <COMPONENT name="due_mod91" type="UInt" nbits="8" description="Its MOD91 count, likewise">
            <ATTRIBUTE name="compute" value="$record % 91"/>
          </COMPONENT>
          <COMPONENT name="sync_found" type="Bits" nbits="32" description="The sync word, which shows that the segments are in their right places">
            <ATTRIBUTE name="compute" value="sync_word"/>
            <ATTRIBUTE name="expect" value="0x03915ED3"/>
            <ATTRIBUTE name="note" value="A frame that lacks its first segment cannot be checked."/>
            <ATTRIBUTE name="failure_message" value="If IM4, IM8 or AI8 frames carried it, try --set lpw_segment_offset=7192"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="NIMS rebuilt unit" description="A NIMS bus-transfer unit, rebuilt from the segments in IM4, IM8 and AI8 frames">
        <ATTRIBUTE name="apid" value="0x201"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.9.15.3.2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="inner_bits" value="768"/>
        <VARIANT name="layout">
          <COMPONENT name="rim" type="UInt" nbits="24" description="The RIM of this unit, by the clock of the frames that carried it">
            <ATTRIBUTE name="compute" value="$record / 910"/>
          </COMPONENT>
          <COMPONENT name="nims_frame" type="UInt" nbits="16" description="Its number in the RIM, which is 10 MOD91 + MOD10">
            <ATTRIBUTE name="compute" value="$record % 910"/>
          </COMPONENT>
          <REF_COMPONENT name="nims" ref="nims"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
