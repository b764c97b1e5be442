<?xml version="1.0" encoding="UTF-8"?>
<MDR release="D" database="mdrkit/mdr/galileo">
  <TITLE_PAGE>
    <doc_title>Galileo telemetry formats: fields and particles packets</doc_title>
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
  <INSTRUMENT name="DDS">
    <DESCRIPTION>Dust detector.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <AGGREGATE name="data_sets">
          <ATTRIBUTE name="count" value="Math.ceil($remaining / 16)"/>
          <ATTRIBUTE name="axis" value="data_set"/>
          <PARAMETERS>
            <P>
              <COMPONENT name="dds" type="Bits" nbits="8" description="The DDS bytes of one minor frame">
                <ATTRIBUTE name="count" value="2"/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="DDS1 real time" description="Up to 91 samples, in real time">
        <ATTRIBUTE name="apid" value="0x30"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.3.1"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="packet_header" ref="packet_header"/>
          <COMPONENT name="format_id" type="UInt" nbits="4" description="The real-time rate: every 21st or every 7th minor frame">
            <ENUMERATIONS>
              <ENUM name="1.1 bps" value="1"/>
              <ENUM name="3.4 bps" value="2"/>
            </ENUMERATIONS>
          </COMPONENT>
          <REF_COMPONENT name="time_short_rim_frame" ref="time_short_rim_frame"/>
          <REF_COMPONENT name="data_sets" ref="data_sets"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="DDS2 playback" description="Up to 128 minor frames, played back">
        <ATTRIBUTE name="apid" value="0x09"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.3.2"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="data_sets" ref="data_sets"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="DDS3 record rate change" description="Up to 31 minor frames during a change of record rate">
        <ATTRIBUTE name="apid" value="0x19"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.3.3"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="data_sets" ref="data_sets"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
  <INSTRUMENT name="EPD">
    <DESCRIPTION>Energetic particles detector.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <AGGREGATE name="data_sets" upperbound="6">
          <ATTRIBUTE name="count" value="Math.ceil($remaining / 608)"/>
          <ATTRIBUTE name="axis" value="data_set"/>
          <PARAMETERS>
            <P>
              <COMPONENT name="epd" type="Bits" nbits="8" description="The EPD bytes of one minor frame">
                <ATTRIBUTE name="count" value="76"/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="EPD1 real time" description="Real-time rate data, which have a time, or the event data that follow them">
        <ATTRIBUTE name="apid" value="0x31"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.4.1"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="note" value="The processing is in GLL-3-310. The tables print 4060 bits for 4064, and the offset 37 for 72."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="packet_header" ref="packet_header"/>
          <REF_COMPONENT name="format_id" ref="format_id"/>
          <REF_COMPONENT name="time_short_rim_frame" ref="time_short_rim_frame"/>
          <VARIANT name="rates">
            <DEPENDENCY name="time_included" op="eq" value="1"/>
            <COMPONENT name="rate_data" type="Undef" nbits="$remaining" description="Log-compressed rates: 401 bytes with map 1, and 508 with map 2"/>
          </VARIANT>
          <VARIANT name="events">
            <COMPONENT name="status" type="Bits" nbits="8" description="Instrument status">
              <ATTRIBUTE name="count" value="5"/>
            </COMPONENT>
            <COMPONENT name="event_data" type="Undef" nbits="$remaining" description="CMA and PHA events: 30 bytes with map 1, and 60 with map 2"/>
          </VARIANT>
          <COMPONENT name="epd_map" type="UInt" nbits="8" description="The map in use, which the size shows">
            <ATTRIBUTE name="compute" value="packet_size == 401 || packet_size == 35 ? 1 : packet_size == 508 || packet_size == 65 ? 2 : NaN"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="EPD2 playback" description="Up to three minor frames, played back">
        <ATTRIBUTE name="apid" value="0x0A"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.4.2"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="note" value="The table prints &quot;476-byte&quot; for 76."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="data_sets" ref="data_sets"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="EPD3 record rate change" description="Up to three minor frames during a change of record rate">
        <ATTRIBUTE name="apid" value="0x1A"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.4.3"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="data_sets" ref="data_sets"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
  <INSTRUMENT name="HIC">
    <DESCRIPTION>Heavy ion counter.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <AGGREGATE name="data_sets">
          <ATTRIBUTE name="count" value="Math.ceil($remaining / 96)"/>
          <ATTRIBUTE name="axis" value="data_set"/>
          <PARAMETERS>
            <P><COMPONENT name="rate_data" type="Bits" nbits="36" description="Rate data"/></P>
            <P><COMPONENT name="tag_word" type="Bits" nbits="12" description="Tag word"/></P>
            <P><COMPONENT name="pha_data" type="Bits" nbits="36" description="Pulse height data"/></P>
            <P><COMPONENT name="crc" type="Bits" nbits="12" description="Not checked, as the book does not give the code"/></P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="HIC1 real time" description="Summed rates, pulse heights and status, in real time">
        <ATTRIBUTE name="apid" value="0x2B"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.5.1"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="let" value="ticks = 0"/>
        <ATTRIBUTE name="note" value="The book doubts its own least size of 94 bytes, and prints totals of 382 and 380 for 381 and 379."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="packet_header" ref="packet_header"/>
          <COMPONENT name="format_spare" type="Undef" nbits="2"/>
          <COMPONENT name="format_id" type="UInt" nbits="2" description="The real-time rate: sums over 50, 25 or 10 RIMs">
            <ENUMERATIONS>
              <ENUM name="1 bps" value="1"/>
              <ENUM name="2 bps" value="2"/>
              <ENUM name="5 bps" value="3"/>
            </ENUMERATIONS>
          </COMPONENT>
          <REF_COMPONENT name="time_short_rim" ref="time_short_rim"/>
          <REF_COMPONENT name="clock" ref="clock"/>
          <COMPONENT name="status" type="Bits" nbits="8" description="Instrument status">
            <ATTRIBUTE name="count" value="16"/>
          </COMPONENT>
          <COMPONENT name="rates" type="UInt" nbits="12" description="Summed rates">
            <ATTRIBUTE name="count" value="52"/>
          </COMPONENT>
          <COMPONENT name="pha_data" type="Undef" nbits="$remaining" description="Single, double and triple events in turn, from the pulse height stacks"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="HIC2 playback" description="Up to 20 minor frames, played back">
        <ATTRIBUTE name="apid" value="0x02"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.5.2"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.5.3"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="note" value="The table prints 192 bits for 1920."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="data_sets" ref="data_sets"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="HIC3 record rate change" description="Up to 18 minor frames during a change of record rate; they mean nothing while the instrument is off">
        <ATTRIBUTE name="apid" value="0x16"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.5.3"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="data_sets" ref="data_sets"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
  <INSTRUMENT name="MAG">
    <DESCRIPTION>Magnetometer.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <AGGREGATE name="vector">
          <ATTRIBUTE name="note" value="The book does not say whether these are signed. They are read as unsigned."/>
          <PARAMETERS>
            <P><COMPONENT name="field_x" type="UInt" nbits="16" description="Field along X, uncalibrated"/></P>
            <P><COMPONENT name="field_y" type="UInt" nbits="16" description="Field along Y, uncalibrated"/></P>
            <P><COMPONENT name="field_z" type="UInt" nbits="16" description="Field along Z, uncalibrated"/></P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="MAG1 real time" description="Up to 30 averaged field vectors, in real time">
        <ATTRIBUTE name="apid" value="0x32"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.7.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="packet_header" ref="packet_header"/>
          <COMPONENT name="format_id" type="UInt" nbits="4" description="The real-time rate: one minor frame in 36, 18, 12, 9, 6 or 4">
            <ENUMERATIONS>
              <ENUM name="2 bps" value="1"/>
              <ENUM name="4 bps" value="2"/>
              <ENUM name="6 bps" value="3"/>
              <ENUM name="8 bps" value="4"/>
              <ENUM name="12 bps" value="5"/>
              <ENUM name="18 bps" value="6"/>
            </ENUMERATIONS>
          </COMPONENT>
          <REF_COMPONENT name="time_short_rim_frame" ref="time_short_rim_frame"/>
          <AGGREGATE name="data_set">
            <ATTRIBUTE name="count" value="Math.ceil($remaining / 48)"/>
            <PARAMETERS>
              <P><REF_COMPONENT name="vector" ref="vector"/></P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="MAG2 playback" description="Up to 24 minor frames of three field vectors, played back">
        <ATTRIBUTE name="apid" value="0x0C"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.7.2"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="The table prints 384 bits for 3680."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <AGGREGATE name="data_set">
            <ATTRIBUTE name="count" value="Math.ceil($remaining / 160)"/>
            <PARAMETERS>
              <P><COMPONENT name="status" type="Bits" nbits="16" description="Instrument status"/></P>
              <P>
                <AGGREGATE name="sample">
                  <ATTRIBUTE name="count" value="3"/>
                  <PARAMETERS>
                    <P><REF_COMPONENT name="vector" ref="vector"/></P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="MAG3 compressed playback" description="8, 16 or 24 minor frames, played back and compressed">
        <ATTRIBUTE name="apid" value="0x23"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.7.3"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="compressed_frames" ref="compressed_frames"/>
          <COMPONENT name="status" type="Bits" nbits="16" description="Instrument status of each minor frame">
            <ATTRIBUTE name="count" value="compressed_frames"/>
            <ATTRIBUTE name="axis" value="data_set"/>
          </COMPONENT>
          <REF_COMPONENT name="rice_data" ref="rice_data"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="MAG4 record rate change" description="Up to 18 minor frames during a change of record rate">
        <ATTRIBUTE name="apid" value="0x1B"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.7.4"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="note" value="The book does not say that these have the layout of MAG2."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <AGGREGATE name="data_set">
            <ATTRIBUTE name="count" value="Math.ceil($remaining / 160)"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="mag" type="Bits" nbits="8" description="The MAG bytes of one minor frame">
                  <ATTRIBUTE name="count" value="20"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
  <INSTRUMENT name="PLS">
    <DESCRIPTION>Plasma subsystem.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <AGGREGATE name="data_sets" upperbound="10">
          <ATTRIBUTE name="count" value="Math.ceil($remaining / 408)"/>
          <ATTRIBUTE name="axis" value="data_set"/>
          <PARAMETERS>
            <P>
              <COMPONENT name="pls" type="Bits" nbits="8" description="The PLS bytes of one minor frame">
                <ATTRIBUTE name="count" value="51"/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="PLS1 real time" description="One pickup, in real time">
        <ATTRIBUTE name="apid" value="0x2D"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.9.1"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="note" value="The table shares its sequence count with PLS3. Section 3.10.5 and the table of PLS3 pair that with PLS2, and are followed."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="packet_header" ref="packet_header"/>
          <REF_COMPONENT name="format_id" ref="format_id"/>
          <REF_COMPONENT name="time_short_rim_frame" ref="time_short_rim_frame"/>
          <COMPONENT name="pls" type="Bits" nbits="8" description="The pickup without its handshake byte">
            <ATTRIBUTE name="count" value="225"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="PLS2 playback" description="Up to nine minor frames, played back">
        <ATTRIBUTE name="apid" value="0x04"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.9.2"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="data_sets" ref="data_sets"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="PLS3 compressed playback" description="Nine minor frames, played back and compressed">
        <ATTRIBUTE name="apid" value="0x22"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.9.3"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="compressed_frames" ref="compressed_frames"/>
          <REF_COMPONENT name="rice_data" ref="rice_data"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="PLS4 record rate change" description="Up to five minor frames during a change of record rate">
        <ATTRIBUTE name="apid" value="0x18"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.9.4"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="note" value="The table prints &quot;461-byte&quot; for 51."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="data_sets" ref="data_sets"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
  <INSTRUMENT name="PWS">
    <DESCRIPTION>Plasma wave subsystem.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <AGGREGATE name="waveform_header">
          <PARAMETERS>
            <P><REF_COMPONENT name="packet_header" ref="packet_header"/></P>
            <P><COMPONENT name="rti" type="UInt" nbits="4" description="The MOD10 count at which the data start"/></P>
            <P><COMPONENT name="frame_step" type="UInt" nbits="4" description="One frame in this many is returned"/></P>
            <P><REF_COMPONENT name="time_rim_frame" ref="time_rim_frame"/></P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="data_sets">
          <ATTRIBUTE name="count" value="Math.ceil($remaining / 160)"/>
          <ATTRIBUTE name="axis" value="data_set"/>
          <PARAMETERS>
            <P>
              <COMPONENT name="pws_low" type="Bits" nbits="8" description="The low-rate PWS bytes of one minor frame">
                <ATTRIBUTE name="count" value="20"/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="strip">
          <PARAMETERS>
            <P><REF_COMPONENT name="packet_header" ref="packet_header"/></P>
            <P><COMPONENT name="continuation" type="UInt" nbits="1" description="1 in a packet that carries on the strip before it"/></P>
            <P>
              <COMPONENT name="format_id" type="UInt" nbits="3" description="The real-time rate">
                <ENUMERATIONS>
                  <ENUM name="3 bps" value="0"/>
                  <ENUM name="5 bps" value="1"/>
                  <ENUM name="10 bps" value="2"/>
                  <ENUM name="15 bps" value="3"/>
                  <ENUM name="20 bps" value="4"/>
                  <ENUM name="30 bps" value="5"/>
                  <ENUM name="40 bps" value="6"/>
                </ENUMERATIONS>
              </COMPONENT>
            </P>
            <P><REF_COMPONENT name="time_short_rim_frame" ref="time_short_rim_frame"/></P>
            <P>
              <COMPONENT name="ict_data" type="Undef" nbits="$remaining" description="19 blocks of 8 by 8, from all the packets of the strip">
                <ATTRIBUTE name="note" value="The book gives neither the integer cosine transform nor its Huffman tables."/>
              </COMPONENT>
            </P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="PWH1 fill data" description="High-rate data that fill one VCDU when there is nothing else to send">
        <ATTRIBUTE name="apid" value="0x2F"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.11.1"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="note" value="435 bytes fill the VCDU, yet the table adds 24 bits of filler at bit 3512. The last three bytes may be that filler."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <COMPONENT name="pws" type="Undef" nbits="$remaining" description="Wideband waveform receiver data"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="PWH2 MPW playback" description="High-rate data of up to four MPW frames">
        <ATTRIBUTE name="apid" value="0x0F"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.11.2"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="waveform_header" ref="waveform_header"/>
          <AGGREGATE name="data_set" upperbound="7">
            <ATTRIBUTE name="count" value="Math.ceil($remaining / 512)"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="pws" type="Bits" nbits="8" description="The PWS bytes of one frame">
                  <ATTRIBUTE name="count" value="64"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="PWH3 MPP playback" description="High-rate data of one or two MPP frames">
        <ATTRIBUTE name="apid" value="0x10"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.11.3"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="waveform_header" ref="waveform_header"/>
          <AGGREGATE name="data_set" upperbound="3">
            <ATTRIBUTE name="count" value="Math.ceil($remaining / 1280)"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="pws" type="Bits" nbits="8" description="The PWS bytes of one frame">
                  <ATTRIBUTE name="count" value="160"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="PWH4 HPW playback" description="Half the high-rate data of an HPW frame; frame_step is 0 in the second half">
        <ATTRIBUTE name="apid" value="0x11"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.11.4"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="waveform_header" ref="waveform_header"/>
          <COMPONENT name="pws_half" type="Bits" nbits="3152" description="Half the PWS bytes of one frame">
            <ATTRIBUTE name="segment_of" value="0x204"/>
            <ATTRIBUTE name="segment_index" value="frame_step != 0 ? 2 * sequence_count : 2 * ((sequence_count + 127) % 128) + 1"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="PWH5 LPW playback" description="High-rate data of one or two LPW frames; rti is always 0">
        <ATTRIBUTE name="apid" value="0x08"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.11.5"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="waveform_header" ref="waveform_header"/>
          <AGGREGATE name="data_set" upperbound="2">
            <ATTRIBUTE name="count" value="Math.ceil($remaining / 1728)"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="pws" type="Bits" nbits="8" description="The high-rate PWS bytes of one frame">
                  <ATTRIBUTE name="count" value="216"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="PWL1 electric field" description="One strip of the electric field, in real time">
        <ATTRIBUTE name="apid" value="0x33"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.12.1"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="group" value="join"/>
        <ATTRIBUTE name="group_continues" value="continuation == 1"/>
        <ATTRIBUTE name="group_header_bytes" value="time_included ? 7 : 4"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="strip" ref="strip"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="PWL2 magnetic field" description="One strip of the magnetic field, in real time">
        <ATTRIBUTE name="apid" value="0x34"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.12.2"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="group" value="join"/>
        <ATTRIBUTE name="group_continues" value="continuation == 1"/>
        <ATTRIBUTE name="group_header_bytes" value="time_included ? 7 : 4"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="strip" ref="strip"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="PWL3 playback" description="Low-rate data of up to 12 minor frames, played back">
        <ATTRIBUTE name="apid" value="0x0D"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.12.3"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="data_sets" ref="data_sets"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="PWL4 record rate change" description="Low-rate data of up to 18 minor frames during a change of record rate">
        <ATTRIBUTE name="apid" value="0x1C"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.12.4"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="data_sets" ref="data_sets"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="PWH4 rebuilt frame" description="The high-rate data of an HPW frame, from two PWH4 packets">
        <ATTRIBUTE name="apid" value="0x204"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.11.4"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="inner_bits" value="6304"/>
        <VARIANT name="layout">
          <COMPONENT name="first_sequence_count" type="UInt" nbits="8" description="The sequence count of the first of them">
            <ATTRIBUTE name="compute" value="$record"/>
          </COMPONENT>
          <COMPONENT name="pws" type="Bits" nbits="8" description="The PWS bytes of the frame">
            <ATTRIBUTE name="count" value="788"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
