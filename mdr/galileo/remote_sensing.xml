<?xml version="1.0" encoding="UTF-8"?>
<MDR release="D" database="mdrkit/mdr/galileo">
  <TITLE_PAGE>
    <doc_title>Galileo telemetry formats: remote sensing packets</doc_title>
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
  <INSTRUMENT name="EUV">
    <DESCRIPTION>Extreme ultraviolet spectrometer.</DESCRIPTION>
    <TELEMETRY>
      <COMMON/>

      <TELEMETRY_ITEM name="EUV1 real time" description="An eighth of the summed buffer. The first has the time at which the sum began, and the last that at which it ended">
        <ATTRIBUTE name="apid" value="0x2C"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.6.1"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="note" value="The table gives the eighth packet the count 1 modulo 8, a misprint for 7."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="packet_header" ref="packet_header"/>
          <REF_COMPONENT name="time_rim" ref="time_rim"/>
          <COMPONENT name="buffer_part" type="Bits" nbits="2184" description="273 bytes of the buffer">
            <ATTRIBUTE name="segment_of" value="0x202"/>
            <ATTRIBUTE name="segment_index" value="sequence_count"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="EUV2 playback" description="Up to 21 minor frames, played back">
        <ATTRIBUTE name="apid" value="0x03"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.6.2"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <AGGREGATE name="data_set">
            <ATTRIBUTE name="count" value="Math.ceil($remaining / 96)"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="euv" type="Bits" nbits="8" description="The EUV bytes of one minor frame">
                  <ATTRIBUTE name="count" value="12"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="EUV summed buffer" description="The summed buffer, from eight EUV1 packets">
        <ATTRIBUTE name="apid" value="0x202"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.6.1"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="inner_bits" value="17472"/>
        <VARIANT name="layout">
          <COMPONENT name="first_sequence_count" type="UInt" nbits="8" description="The sequence count of the first of them">
            <ATTRIBUTE name="compute" value="8 * $record"/>
          </COMPONENT>
          <COMPONENT name="buffer" type="Bits" nbits="8" description="The buffer, which the book does not lay out">
            <ATTRIBUTE name="count" value="2184"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
  <INSTRUMENT name="NIMS">
    <DESCRIPTION>Near-infrared mapping spectrometer.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <COMPONENT name="half_frame" type="UInt" nbits="8" max="181" description="Half minor frame of the RIM, 1/3 s each"/>

        <AGGREGATE name="playback">
          <ATTRIBUTE name="let" value="ticks = 40 * half_frame"/>
          <ATTRIBUTE name="note" value="The tables give totals of 518 and 514 bytes. With the half-frame byte outside the size they are 518 and 516, and with it inside 517 and 515; see the setting nims_count_in_size."/>
          <PARAMETERS>
            <P><REF_COMPONENT name="packet_header" ref="packet_header"/></P>
            <P>
              <COMPONENT name="format_id" type="UInt" nbits="4" value="format" description="The record rate">
                <ENUMERATIONS>
                  <ENUM name="11.52 kbps" value="0"/>
                  <ENUM name="6.168 kbps" value="4"/>
                  <ENUM name="2.592 kbps" value="8"/>
                </ENUMERATIONS>
              </COMPONENT>
            </P>
            <P><REF_COMPONENT name="time_short_rim" ref="time_short_rim"/></P>
            <P><REF_COMPONENT name="half_frame" ref="half_frame"/></P>
            <P><REF_COMPONENT name="clock" ref="clock"/></P>
            <P>
              <AGGREGATE name="subpacket">
                <ATTRIBUTE name="repeat_to_end" value="0"/>
                <ATTRIBUTE name="note" value="The book lays out neither the sensor data nor their Rice coding."/>
                <PARAMETERS>
                  <P>
                    <COMPONENT name="subpacket_type" type="UInt" nbits="2">
                      <ENUMERATIONS>
                        <ENUM name="zero count" value="0"/>
                        <ENUM name="data" value="1"/>
                        <ENUM name="remaining data" value="2"/>
                        <ENUM name="observation start or RIM rollover" value="3"/>
                      </ENUMERATIONS>
                    </COMPONENT>
                  </P>
                  <P>
                    <VARIANT name="zero_count">
                      <DEPENDENCY name="subpacket_type" op="eq" value="0"/>
                      <COMPONENT name="skipped_half_frames" type="UInt" nbits="6" description="Half minor frames in a row without data"/>
                    </VARIANT>
                    <VARIANT name="data">
                      <DEPENDENCY name="subpacket_type" op="eq" value="1"/>
                      <COMPONENT name="subpacket_length" type="UInt" nbits="9" description="Bytes of the whole subpacket"/>
                      <COMPONENT name="mask_present" type="UInt" nbits="1" description="1 if the detector mask follows"/>
                      <COMPONENT name="error_flag" type="UInt" nbits="2" description="From the instrument"/>
                      <COMPONENT name="mirror_direction" type="UInt" nbits="1" description="From the instrument"/>
                      <VARIANT name="masked">
                        <DEPENDENCY name="mask_present" op="eq" value="1"/>
                        <COMPONENT name="detector_mask" type="Bits" nbits="17" description="A bit for each detector in the data"/>
                      </VARIANT>
                      <VARIANT name="unmasked">
                        <COMPONENT name="mask_fill" type="Undef" nbits="1" value="0"/>
                      </VARIANT>
                      <COMPONENT name="sensor_data" type="Undef" nbits="8 * (subpacket_length - (mask_present ? 4 : 2))" description="The data of one half minor frame, or the rest of them"/>
                    </VARIANT>
                    <VARIANT name="remaining_data">
                      <DEPENDENCY name="subpacket_type" op="eq" value="2"/>
                      <COMPONENT name="subpacket_length" type="UInt" nbits="9" description="Bytes of the whole subpacket"/>
                      <COMPONENT name="length_fill" type="Undef" nbits="5" value="0"/>
                      <COMPONENT name="sensor_data" type="Undef" nbits="8 * (subpacket_length - 2)" description="The data of one half minor frame, or the rest of them"/>
                    </VARIANT>
                    <VARIANT name="observation">
                      <DEPENDENCY name="subpacket_type" op="eq" value="3"/>
                      <COMPONENT name="spare_1" type="Undef" nbits="1"/>
                      <COMPONENT name="blocking_mask" type="Bits" nbits="5" description="Rate control RTI blocking mask, for scans with the mirror going down"/>
                      <COMPONENT name="spare_2" type="Undef" nbits="2"/>
                      <COMPONENT name="commanded_direction" type="UInt" nbits="1" description="Mirror direction of the commanded mask">
                        <ENUMERATIONS>
                          <ENUM name="up" value="0"/>
                          <ENUM name="down" value="1"/>
                        </ENUMERATIONS>
                      </COMPONENT>
                      <COMPONENT name="commanded_mask" type="Bits" nbits="5" description="The latest commanded RTI mask"/>
                    </VARIANT>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="NIMS1 real time" description="A whole or half instrument cycle, in real time">
        <ATTRIBUTE name="apid" value="0x2E"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.8.1"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="let" value="ticks = 40 * half_frame"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="packet_header" ref="packet_header"/>
          <VARIANT name="timed">
            <DEPENDENCY name="time_included" op="eq" value="1"/>
            <REF_COMPONENT name="rim" ref="rim"/>
            <REF_COMPONENT name="half_frame" ref="half_frame"/>
            <REF_COMPONENT name="clock" ref="clock"/>
          </VARIANT>
          <REF_COMPONENT name="last_rim" ref="last_rim"/>
          <COMPONENT name="last_half_frame" type="UInt" nbits="8" description="The half frame of the latest packet with a time, this one included">
            <ATTRIBUTE name="carry" value="half_frame"/>
            <ATTRIBUTE name="carry_with" value="counter_partner[$apid]"/>
          </COMPONENT>
          <COMPONENT name="nims" type="Undef" nbits="$remaining" description="The valid bytes of the pickups"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="NIMS2 11.52 kbps playback" description="Data recorded at 11.52 kbit/s, played back">
        <ATTRIBUTE name="apid" value="0x05"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.8.2"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.8.8"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="let" value="format = 0"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="playback" ref="playback"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="NIMS3 6.168 kbps playback" description="Data recorded at 6.168 kbit/s, played back">
        <ATTRIBUTE name="apid" value="0x06"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.8.3"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.8.8"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="let" value="format = 4"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="playback" ref="playback"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="NIMS4 2.592 kbps playback" description="Data recorded at 2.592 kbit/s, played back">
        <ATTRIBUTE name="apid" value="0x07"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.8.4"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.8.8"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="let" value="format = 8"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="playback" ref="playback"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="NIMS5 11.52 kbps compressed playback" description="Data recorded at 11.52 kbit/s, played back with the sensor data Rice coded">
        <ATTRIBUTE name="apid" value="0x26"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.8.5"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.8.8"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="let" value="format = 0"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="playback" ref="playback"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="NIMS6 6.168 kbps compressed playback" description="Data recorded at 6.168 kbit/s, played back with the sensor data Rice coded">
        <ATTRIBUTE name="apid" value="0x27"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.8.6"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.8.8"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="let" value="format = 4"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="playback" ref="playback"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="NIMS7 2.592 kbps compressed playback" description="Data recorded at 2.592 kbit/s, played back with the sensor data Rice coded">
        <ATTRIBUTE name="apid" value="0x28"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.8.7"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.8.8"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="let" value="format = 8"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="playback" ref="playback"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
  <INSTRUMENT name="PPR">
    <DESCRIPTION>Photopolarimeter radiometer.</DESCRIPTION>
    <TELEMETRY>
      <COMMON/>

      <TELEMETRY_ITEM name="PPR1 playback" description="Up to 20 minor frames, played back">
        <ATTRIBUTE name="apid" value="0x0B"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.10.1"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <AGGREGATE name="data_set">
            <ATTRIBUTE name="count" value="Math.ceil($remaining / 144)"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="ppr_status" type="Bits" nbits="8" description="PPR instrument status">
                  <ATTRIBUTE name="count" value="6"/>
                </COMPONENT>
              </P>
              <P><REF_COMPONENT name="ppr_science" ref="ppr_science"/></P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="PPR2 compressed playback" description="20 minor frames, played back and compressed">
        <ATTRIBUTE name="apid" value="0x24"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.10.2"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="compressed_frames" ref="compressed_frames"/>
          <REF_COMPONENT name="rice_data" ref="rice_data"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="PPR3 burst playback" description="The 14 sets of a BPT frame">
        <ATTRIBUTE name="apid" value="0x15"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.10.3"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="packet_header" ref="packet_header"/>
          <REF_COMPONENT name="time_rim" ref="time_rim"/>
          <REF_COMPONENT name="ppr_burst_set" ref="ppr_burst_set"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="PPR4 compressed burst playback" description="The 14 sets of a BPT frame, compressed">
        <ATTRIBUTE name="apid" value="0x29"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.10.4"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="note" value="One table has the platform's declination before its right ascension, and the next has it after."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="packet_header" ref="packet_header"/>
          <REF_COMPONENT name="time_rim" ref="time_rim"/>
          <COMPONENT name="subpacket_count" type="UInt" nbits="8" value="1" description="A spare, which holds 1"/>
          <REF_COMPONENT name="rice_data" ref="rice_data"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
  <INSTRUMENT name="SSI">
    <DESCRIPTION>Solid-state imaging. Uncompressed lines are in the TDM frames.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <AGGREGATE name="image_header">
          <PARAMETERS>
            <P><REF_COMPONENT name="packet_header" ref="packet_header"/></P>
            <P><COMPONENT name="image_number" type="UInt" nbits="4" description="Numbers the images, and wraps to 0"/></P>
            <P><REF_COMPONENT name="time_short_rim_frame" ref="time_short_rim_frame"/></P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="SSI1 compressed image" description="One compressed image, or as much of it as came without a gap">
        <ATTRIBUTE name="apid" value="0x1E"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.13.1"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="group" value="join"/>
        <ATTRIBUTE name="group_key" value="image_number"/>
        <ATTRIBUTE name="group_header_bytes" value="time_included ? 7 : 4"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="image_header" ref="image_header"/>
          <COMPONENT name="first_slice" type="UInt" nbits="8" description="The number of the slice of eight lines with which the data begin; missing if they begin inside one">
            <ATTRIBUTE name="compute" value="peek(25) == 0x24AAAB ? peek(7, 25) : NaN"/>
          </COMPONENT>
          <COMPONENT name="ict_data" type="Undef" nbits="$remaining" description="Slices, each a sync code of 25 bits, a number of 7 and up to 100 coded blocks of 8 by 8">
            <ATTRIBUTE name="note" value="The book gives neither the integer cosine transform, nor its Huffman tables, nor the lossless code, so only a search for the sync code finds the later slices."/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="SSI2 image line" description="One line of an HCA or IM4 frame">
        <ATTRIBUTE name="apid" value="0x1F"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.13.2"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="image_header" ref="image_header"/>
          <COMPONENT name="line_count" type="UInt" nbits="16" max="799" description="The line, from 0"/>
          <COMPONENT name="compressed_pixels" type="Bits" nbits="8" description="The line, BARC compressed">
            <ATTRIBUTE name="count" value="324"/>
            <ATTRIBUTE name="note" value="The book does not give the compression."/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="SSI3 housekeeping" description="Housekeeping of one image; the 2 1/3 s mode leaves out the temperatures">
        <ATTRIBUTE name="apid" value="0x20"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.13.3"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="image_header" ref="image_header"/>
          <REF_COMPONENT name="platform_ra" ref="platform_ra"/>
          <REF_COMPONENT name="platform_dec" ref="platform_dec"/>
          <REF_COMPONENT name="platform_twist" ref="platform_twist"/>
          <COMPONENT name="clock_angle" type="UInt" nbits="16" description="Spin bearing encoder angle">
            <ATTRIBUTE name="mnemonic" value="E-1293"/>
          </COMPONENT>
          <VARIANT name="standard_mode">
            <DEPENDENCY name="packet_size" op="eq" value="15"/>
            <COMPONENT name="ccd_fine_temperature" type="UInt" nbits="8" description="CCD fine temperature, uncalibrated">
              <ATTRIBUTE name="mnemonic" value="S-1889"/>
            </COMPONENT>
            <COMPONENT name="ccd_coarse_temperature" type="UInt" nbits="8" description="CCD coarse temperature, uncalibrated">
              <ATTRIBUTE name="mnemonic" value="S-1894"/>
            </COMPONENT>
          </VARIANT>
          <COMPONENT name="picture_count" type="UInt" nbits="8" description="Picture count">
            <ATTRIBUTE name="mnemonic" value="S-1912"/>
          </COMPONENT>
          <COMPONENT name="spare_1" type="Undef" nbits="1"/>
          <COMPONENT name="commanded_gain" type="UInt" nbits="2" description="Commanded gain state">
            <ATTRIBUTE name="mnemonic" value="S-1897"/>
          </COMPONENT>
          <COMPONENT name="exposure_number" type="UInt" nbits="5" description="Exposure number">
            <ATTRIBUTE name="mnemonic" value="S-1875"/>
          </COMPONENT>
          <COMPONENT name="spare_2" type="Undef" nbits="1"/>
          <COMPONENT name="commanded_exposure_cycle" type="UInt" nbits="1" description="Commanded exposure cycle">
            <ATTRIBUTE name="mnemonic" value="S-1898"/>
          </COMPONENT>
          <COMPONENT name="commanded_exposure_mode" type="UInt" nbits="1" description="Commanded exposure mode">
            <ATTRIBUTE name="mnemonic" value="S-1876"/>
          </COMPONENT>
          <COMPONENT name="commanded_blemish_protection" type="UInt" nbits="1" description="Commanded blemish protection status">
            <ATTRIBUTE name="mnemonic" value="S-1877"/>
          </COMPONENT>
          <COMPONENT name="commanded_filter_stepping" type="UInt" nbits="1" description="Commanded filter stepping mode">
            <ATTRIBUTE name="mnemonic" value="S-1878"/>
          </COMPONENT>
          <COMPONENT name="commanded_filter_step" type="UInt" nbits="3" description="Commanded filter position step">
            <ATTRIBUTE name="mnemonic" value="S-1879"/>
          </COMPONENT>
          <COMPONENT name="imaging_mode" type="UInt" nbits="3" description="Imaging mode">
            <ATTRIBUTE name="mnemonic" value="S-1913"/>
            <ENUMERATIONS>
              <ENUM name="60-2/3 s" value="0"/>
              <ENUM name="8-2/3 s" value="2"/>
              <ENUM name="30-1/3 s" value="4"/>
              <ENUM name="15-1/6 s" value="5"/>
              <ENUM name="2-1/3 s" value="6"/>
            </ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="long_exposure_cycle" type="UInt" nbits="1" description="Long exposure cycle"/>
          <COMPONENT name="compressor_status" type="UInt" nbits="2" description="Compressor status">
            <ATTRIBUTE name="mnemonic" value="S-1914"/>
          </COMPONENT>
          <COMPONENT name="state_used" type="UInt" nbits="2" description="State used">
            <ATTRIBUTE name="mnemonic" value="S-1916"/>
          </COMPONENT>
          <COMPONENT name="memory_write_protect" type="UInt" nbits="1" description="Memory write protect">
            <ATTRIBUTE name="mnemonic" value="S-1900"/>
          </COMPONENT>
          <COMPONENT name="parallel_clock_state" type="UInt" nbits="1" description="Parallel clock state">
            <ATTRIBUTE name="mnemonic" value="S-1907"/>
          </COMPONENT>
          <COMPONENT name="watchdog_tripped" type="UInt" nbits="1" description="Watchdog trip flag">
            <ATTRIBUTE name="mnemonic" value="S-1908"/>
          </COMPONENT>
          <COMPONENT name="blemish_protection" type="UInt" nbits="1" description="Blemish protection status">
            <ATTRIBUTE name="mnemonic" value="S-1909"/>
          </COMPONENT>
          <COMPONENT name="actual_filter" type="UInt" nbits="3" description="Actual filter">
            <ATTRIBUTE name="mnemonic" value="S-1910"/>
          </COMPONENT>
          <COMPONENT name="odd_parity" type="UInt" nbits="1" description="Not checked, as the book does not say which bits it covers"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
  <INSTRUMENT name="OPNAV">
    <DESCRIPTION>Optical navigation: parts of images. In real time the clock is that of the command, and in playback that of the image.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <AGGREGATE name="limb_terminator">
          <ATTRIBUTE name="note" value="The size runs from 1 to 511 and a set has 32 bytes, so sets may run on from one packet to the next. The book does not say so, and each packet is read from its own start."/>
          <PARAMETERS>
            <P><REF_COMPONENT name="header" ref="header"/></P>
            <P>
              <AGGREGATE name="data_set">
                <ATTRIBUTE name="repeat_to_end" value="0"/>
                <PARAMETERS>
                  <P><COMPONENT name="limb_sample" type="UInt" nbits="16" description="The pixel at which the limb segment starts"/></P>
                  <P><COMPONENT name="line_number" type="UInt" nbits="16" description="The line of both segments"/></P>
                  <P>
                    <COMPONENT name="limb_pixels" type="UInt" nbits="8" units="count" description="Pixels around the limb">
                      <ATTRIBUTE name="count" value="13"/>
                    </COMPONENT>
                  </P>
                  <P><COMPONENT name="terminator_sample" type="UInt" nbits="16" description="The pixel at which the terminator segment starts"/></P>
                  <P>
                    <COMPONENT name="terminator_pixels" type="UInt" nbits="8" units="count" description="Pixels around the terminator">
                      <ATTRIBUTE name="count" value="13"/>
                    </COMPONENT>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
            <P><COMPONENT name="remainder" type="Undef" nbits="$remaining" description="Bytes after the last whole set"/></P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="star_window">
          <PARAMETERS>
            <P><REF_COMPONENT name="header" ref="header"/></P>
            <P><COMPONENT name="first_sample" type="UInt" nbits="16" description="The pixel at which the window starts"/></P>
            <P><COMPONENT name="first_line" type="UInt" nbits="16" description="The line at which it starts"/></P>
            <P><COMPONENT name="window_width" type="UInt" nbits="8" value="10" min="1" description="Pixels in each of its lines"/></P>
            <P>
              <AGGREGATE name="window_line">
                <ATTRIBUTE name="count" value="Math.ceil($remaining / (8 * window_width))"/>
                <ATTRIBUTE name="axis" value="line"/>
                <PARAMETERS>
                  <P>
                    <COMPONENT name="pixels" type="UInt" nbits="8" units="count" description="Pixels, uncalibrated">
                      <ATTRIBUTE name="count" value="window_width"/>
                      <ATTRIBUTE name="axis" value="sample"/>
                      <ATTRIBUTE name="plot" value="image"/>
                    </COMPONENT>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="OPN1 real-time limb" description="Up to 15 crossings of a limb and terminator, in real time">
        <ATTRIBUTE name="apid" value="0x36"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.14.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="limb_terminator" ref="limb_terminator"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OPN2 real-time star" description="A window around a star, in real time">
        <ATTRIBUTE name="apid" value="0x37"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.14.2"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="star_window" ref="star_window"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OPN3 playback limb" description="Up to 15 crossings of a limb and terminator, played back">
        <ATTRIBUTE name="apid" value="0x12"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.14.3"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="limb_terminator" ref="limb_terminator"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OPN4 playback star" description="A window around a star, played back">
        <ATTRIBUTE name="apid" value="0x13"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.14.4"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="star_window" ref="star_window"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
  <INSTRUMENT name="UVS">
    <DESCRIPTION>Ultraviolet spectrometer.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <ATTRIBUTE name="setting" value="uvs_first_count: the sequence count, modulo 8, of the first UVS1 packet of a buffer; the book does not give it, but packets come in eights from 0"/>
        <CONSTANT name="uvs_first_count" value="0"/>
      </COMMON>

      <TELEMETRY_ITEM name="UVS1 real time" description="An eighth of the summed buffer. The first has the time at which the sum began, and the last that at which it ended">
        <ATTRIBUTE name="apid" value="0x2A"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.15.1"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="packet_header" ref="packet_header"/>
          <REF_COMPONENT name="time_rim" ref="time_rim"/>
          <COMPONENT name="buffer_part" type="Bits" nbits="2184" description="273 bytes of the buffer">
            <ATTRIBUTE name="segment_of" value="0x203"/>
            <ATTRIBUTE name="segment_index" value="(sequence_count + 128 - uvs_first_count) % 128"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="UVS2 playback" description="Up to five minor frames, played back">
        <ATTRIBUTE name="apid" value="0x01"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.15.2"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <AGGREGATE name="data_set" upperbound="6">
            <ATTRIBUTE name="count" value="Math.ceil($remaining / 672)"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="uvs" type="Bits" nbits="8" description="The UVS bytes of one minor frame">
                  <ATTRIBUTE name="count" value="84"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="UVS3 compressed playback" description="Up to five minor frames, played back and compressed">
        <ATTRIBUTE name="apid" value="0x21"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.15.3"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="compressed_frames" ref="compressed_frames"/>
          <REF_COMPONENT name="rice_data" ref="rice_data"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="UVS summed buffer" description="The sums of one instrument cycle, from eight UVS1 packets">
        <ATTRIBUTE name="apid" value="0x203"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.15.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="inner_bits" value="17472"/>
        <VARIANT name="layout">
          <COMPONENT name="first_sequence_count" type="UInt" nbits="8" description="The sequence count of the first of them">
            <ATTRIBUTE name="compute" value="8 * $record + uvs_first_count"/>
          </COMPONENT>
          <COMPONENT name="sums" type="UInt" nbits="16" units="count" description="The 1092 measurements of a cycle, each summed over 29, 59 or 1423 RIMs without regard to overflow">
            <ATTRIBUTE name="count" value="1092"/>
            <ATTRIBUTE name="axis" value="measurement"/>
            <ATTRIBUTE name="plot" value="curve"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
