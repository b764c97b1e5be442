<?xml version="1.0" encoding="UTF-8"?>
<MDR release="A" database="mdrkit/mdr/landsat8">
  <TITLE_PAGE>
    <doc_title>Landsat 8 mission data: OLI</doc_title>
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
  <COMMON>
    <ATTRIBUTE name="setting" value="oli_reversed_chips: the chips, numbered from 1, that image mirrors: 0 for the even, 1 for the odd"/>
    <CONSTANT name="oli_reversed_chips" value="0"/>
  </COMMON>
  <INSTRUMENT name="OLI">
    <DESCRIPTION>The Operational Land Imager, a push-broom imager with 14 sensor chip assemblies. A frame is a header, 13 band packets and a CRC; frame 0 has the image header in place of the bands. A band has one table, under its uncompressed id.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <AGGREGATE name="oli_band">
          <PARAMETERS>
            <P>
              <COMPONENT name="frame_time" type="SInt" nbits="64" description="Time in the frame's header, UTC">
                <ATTRIBUTE name="compute" value="latest(0x002, frame_time)"/>
                <ATTRIBUTE name="time_epoch" value="2000-01-01T11:58:55.816"/>
                <ATTRIBUTE name="time_unit" value="1e-6"/>
                <ATTRIBUTE name="time_scale" value="continuous"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="frame_number" type="UInt" nbits="32" description="Number in the frame's header">
                <ATTRIBUTE name="compute" value="latest_raw(0x002, frame_number)"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="compressed" type="UInt" nbits="1" description="Whether the packet came compressed">
                <ATTRIBUTE name="compute" value="data_id &lt; 0x300"/>
                <ENUMERATIONS>
                  <ENUM name="no" value="0"/>
                  <ENUM name="yes" value="1"/>
                </ENUMERATIONS>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="counts" type="UInt" nbits="12" units="count" description="Uncalibrated samples in transmitted order: detector 1 of the 14 chips, then detector 2, and so on">
                <ATTRIBUTE name="count" value="14 * 506"/>
                <ATTRIBUTE name="axis" value="sample"/>
                <ATTRIBUTE name="rice" value="block=16 interval=443 predictor=external"/>
                <ATTRIBUTE name="rice_when" value="compressed"/>
                <ATTRIBUTE name="rice_bits" value="compressed ? 8 * data_length : 12 * 14 * 506"/>
                <ATTRIBUTE name="predictor" value="$apid"/>
                <ATTRIBUTE name="predictor_when" value="compressed"/>
                <ATTRIBUTE name="predictor_key" value="frame_number"/>
                <ATTRIBUTE name="predictor_advance" value="1"/>
                <ATTRIBUTE name="note" value="A compressed packet codes the four pad pixels too, which fill its last block."/>
              </COMPONENT>
            </P>
            <P>
              <VARIANT name="uncompressed">
                <DEPENDENCY name="compressed" op="eq" value="0"/>
                <COMPONENT name="padding" type="Undef" nbits="48" description="The last pixel four times over"/>
              </VARIANT>
            </P>
          </PARAMETERS>
        </AGGREGATE>

        <AGGREGATE name="oli_picture">
          <ATTRIBUTE name="source" value="DFCB sections 3.1.2 and 3.1.5"/>
          <PARAMETERS>
            <P>
              <COMPONENT name="image" type="UInt" nbits="12" units="count" description="Imaging detectors of the 14 chips side by side, in their order across the track">
                <ATTRIBUTE name="count" value="14 * 494"/>
                <ATTRIBUTE name="axis" value="column"/>
                <ATTRIBUTE name="let" value="sca = Math.floor($index / 494)"/>
                <ATTRIBUTE name="let" value="across = $index % 494"/>
                <ATTRIBUTE name="let" value="detector = 6 + ((sca + 1) % 2 == oli_reversed_chips ? 493 - across : across)"/>
                <ATTRIBUTE name="compute" value="counts[14 * detector + sca]"/>
                <ATTRIBUTE name="plot" value="image"/>
                <ATTRIBUTE name="note" value="Every other chip reads backwards. Only Figure 3-7 says which, and the transcribed copy of the book lacks it, so oli_reversed_chips chooses."/>
                <ATTRIBUTE name="note" value="The chips overlap, and are staggered along the track. The book gives neither amount, so neither is corrected."/>
              </COMPONENT>
            </P>
            <P>
              <AGGREGATE name="chip" upperbound="14">
                <PARAMETERS>
                  <P>
                    <COMPONENT name="pixels" type="UInt" nbits="12" units="count" description="The image by chip and imaging detector, both in their order across the track">
                      <ATTRIBUTE name="count" value="494"/>
                      <ATTRIBUTE name="axis" value="detector"/>
                      <ATTRIBUTE name="compute" value="image[494 * index(chip) + $index]"/>
                    </COMPONENT>
                  </P>
                  <P>
                    <COMPONENT name="reference_pixels" type="UInt" nbits="12" units="count" description="Each chip's video reference pixels: the 6 read first, then the 6 read last">
                      <ATTRIBUTE name="count" value="12"/>
                      <ATTRIBUTE name="axis" value="reference"/>
                      <ATTRIBUTE name="compute" value="counts[14 * ($index &lt; 6 ? $index : 494 + $index) + index(chip)]"/>
                    </COMPONENT>
                  </P>
                </PARAMETERS>
              </AGGREGATE>
            </P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="OLI frame header" description="Opens each frame; its time is the end of the integration">
        <ATTRIBUTE name="apid" value="0x002"/>
        <ATTRIBUTE name="source" value="DFCB Table 4-22"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="160"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <COMPONENT name="frame_number" type="UInt" nbits="32" description="0 for the image header, then 1 and up"/>
          <REF_COMPONENT name="frame_time" ref="frame_time"/>
          <COMPONENT name="time_error" type="UInt" nbits="8" description="Whether the time may be degraded">
            <ENUMERATIONS>
              <ENUM name="good" value="0"/>
              <ENUM name="degraded" value="1"/>
            </ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="reserved_1" type="Undef" nbits="8"/>
          <COMPONENT name="blind_data" type="UInt" nbits="8" description="Whether the frame has the blind band">
            <ENUMERATIONS>
              <ENUM name="absent" value="0"/>
              <ENUM name="present" value="1"/>
            </ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="reserved_2" type="Undef" nbits="8"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OLI frame CRC" description="Closes each frame">
        <ATTRIBUTE name="apid" value="0x003"/>
        <ATTRIBUTE name="source" value="DFCB Table 4-23"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="64"/>
        <ATTRIBUTE name="assembly" value="0x002, 0x300-0x30C counts"/>
        <ATTRIBUTE name="assembly" value="0x002, 0x004"/>
        <ATTRIBUTE name="assembly_counter" value="frame_number"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <COMPONENT name="crc" type="UInt" nbits="32" description="CRC-32 of the frame header and the decompressed bands, or of both headers">
            <ATTRIBUTE name="order" value="little-endian"/>
            <ATTRIBUTE name="checksum" value="crc32"/>
            <ATTRIBUTE name="checksum_assembly" value="16"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OLI image header" description="The settings of an interval, in its frame 0">
        <ATTRIBUTE name="apid" value="0x004"/>
        <ATTRIBUTE name="source" value="DFCB Table 4-24"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="448"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <COMPONENT name="frame_time" type="SInt" nbits="64" description="Time in the frame's header, UTC">
            <ATTRIBUTE name="compute" value="latest(0x002, frame_time)"/>
            <ATTRIBUTE name="time_epoch" value="2000-01-01T11:58:55.816"/>
            <ATTRIBUTE name="time_unit" value="1e-6"/>
            <ATTRIBUTE name="time_scale" value="continuous"/>
          </COMPONENT>
          <COMPONENT name="image_frames" type="UInt" nbits="32" max="1048575" description="Length of the image in frames"/>
          <COMPONENT name="image_content" type="UInt" nbits="32" value="0" description="0 by default; other values are the builder's own"/>
          <COMPONENT name="ms_integration_time" type="UInt" nbits="16" min="14" max="4133" description="Multispectral integration time, in clock cycles"/>
          <COMPONENT name="pan_integration_time" type="UInt" nbits="16" min="14" max="2015" description="Panchromatic integration time, in clock cycles"/>
          <COMPONENT name="ms_data_word" type="UInt" nbits="32" description="For debugging"/>
          <COMPONENT name="pan_data_word" type="UInt" nbits="32" description="For debugging"/>
          <COMPONENT name="line_time" type="UInt" nbits="8" description="Normal, or 8 times as long">
            <ENUMERATIONS>
              <ENUM name="normal" value="0"/>
              <ENUM name="long_8" value="1"/>
            </ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="blind_band_rate" type="UInt" nbits="8" description="How often the blind band is recorded">
            <ENUMERATIONS>
              <ENUM name="never" value="0"/>
              <ENUM name="every frame" value="1"/>
            </ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="test_pattern" type="UInt" nbits="8" description="What the bands hold">
            <ENUMERATIONS>
              <ENUM name="video" value="0"/>
              <ENUM name="test pattern" value="1"/>
            </ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="detector_select_table" type="UInt" nbits="8" description="The group of detectors in use; all but memory are for tests">
            <ENUMERATIONS>
              <ENUM name="all select 0" value="1"/>
              <ENUM name="all select 1" value="2"/>
              <ENUM name="all select 2" value="3"/>
              <ENUM name="all select 3" value="4"/>
              <ENUM name="memory" value="5"/>
            </ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="reserved_1" type="Undef" nbits="24"/>
          <COMPONENT name="detector_select_table_id" type="UInt" nbits="32" max="255" description="Which table is in memory">
            <ATTRIBUTE name="note" value="The table says that this counts when it is itself 5; it means detector_select_table."/>
          </COMPONENT>
          <COMPONENT name="truncation" type="UInt" nbits="8" description="Which 12 of an imaging detector's 14 bits are sent. Reference, blind and shutter pixels always have the lower">
            <ENUMERATIONS>
              <ENUM name="upper" value="0"/>
              <ENUM name="lower" value="1"/>
            </ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="reserved_2" type="Undef" nbits="160"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OLI pan 1 odd" description="Panchromatic band, first line of the frame, odd detectors">
        <ATTRIBUTE name="apid" value="0x300, 0x100"/>
        <ATTRIBUTE name="table_apid" value="$apid | 0x200"/>
        <ATTRIBUTE name="source" value="DFCB sections 4.2.3.4 and 4.2.3.5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <REF_COMPONENT name="band" ref="oli_band"/>
          <REF_COMPONENT name="picture" ref="oli_picture"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OLI pan 1 even" description="Panchromatic band, first line of the frame, even detectors">
        <ATTRIBUTE name="apid" value="0x301, 0x101"/>
        <ATTRIBUTE name="table_apid" value="$apid | 0x200"/>
        <ATTRIBUTE name="source" value="DFCB sections 4.2.3.4 and 4.2.3.5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <REF_COMPONENT name="band" ref="oli_band"/>
          <REF_COMPONENT name="picture" ref="oli_picture"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OLI blue" description="Blue band">
        <ATTRIBUTE name="apid" value="0x302, 0x102"/>
        <ATTRIBUTE name="table_apid" value="$apid | 0x200"/>
        <ATTRIBUTE name="source" value="DFCB sections 4.2.3.4 and 4.2.3.5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <REF_COMPONENT name="band" ref="oli_band"/>
          <REF_COMPONENT name="picture" ref="oli_picture"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OLI coastal aerosol" description="Coastal and aerosol band">
        <ATTRIBUTE name="apid" value="0x303, 0x103"/>
        <ATTRIBUTE name="table_apid" value="$apid | 0x200"/>
        <ATTRIBUTE name="source" value="DFCB sections 4.2.3.4 and 4.2.3.5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <REF_COMPONENT name="band" ref="oli_band"/>
          <REF_COMPONENT name="picture" ref="oli_picture"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OLI NIR" description="Near infrared band">
        <ATTRIBUTE name="apid" value="0x304, 0x104"/>
        <ATTRIBUTE name="table_apid" value="$apid | 0x200"/>
        <ATTRIBUTE name="source" value="DFCB sections 4.2.3.4 and 4.2.3.5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <REF_COMPONENT name="band" ref="oli_band"/>
          <REF_COMPONENT name="picture" ref="oli_picture"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OLI red" description="Red band">
        <ATTRIBUTE name="apid" value="0x305, 0x105"/>
        <ATTRIBUTE name="table_apid" value="$apid | 0x200"/>
        <ATTRIBUTE name="source" value="DFCB sections 4.2.3.4 and 4.2.3.5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <REF_COMPONENT name="band" ref="oli_band"/>
          <REF_COMPONENT name="picture" ref="oli_picture"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OLI green" description="Green band">
        <ATTRIBUTE name="apid" value="0x306, 0x106"/>
        <ATTRIBUTE name="table_apid" value="$apid | 0x200"/>
        <ATTRIBUTE name="source" value="DFCB sections 4.2.3.4 and 4.2.3.5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <REF_COMPONENT name="band" ref="oli_band"/>
          <REF_COMPONENT name="picture" ref="oli_picture"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OLI pan 2 odd" description="Panchromatic band, second line of the frame, odd detectors">
        <ATTRIBUTE name="apid" value="0x307, 0x107"/>
        <ATTRIBUTE name="table_apid" value="$apid | 0x200"/>
        <ATTRIBUTE name="source" value="DFCB sections 4.2.3.4 and 4.2.3.5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <REF_COMPONENT name="band" ref="oli_band"/>
          <REF_COMPONENT name="picture" ref="oli_picture"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OLI pan 2 even" description="Panchromatic band, second line of the frame, even detectors">
        <ATTRIBUTE name="apid" value="0x308, 0x108"/>
        <ATTRIBUTE name="table_apid" value="$apid | 0x200"/>
        <ATTRIBUTE name="source" value="DFCB sections 4.2.3.4 and 4.2.3.5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <REF_COMPONENT name="band" ref="oli_band"/>
          <REF_COMPONENT name="picture" ref="oli_picture"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OLI SWIR 2" description="Short-wave infrared band 2">
        <ATTRIBUTE name="apid" value="0x309, 0x109"/>
        <ATTRIBUTE name="table_apid" value="$apid | 0x200"/>
        <ATTRIBUTE name="source" value="DFCB sections 4.2.3.4 and 4.2.3.5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <REF_COMPONENT name="band" ref="oli_band"/>
          <REF_COMPONENT name="picture" ref="oli_picture"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OLI SWIR 1" description="Short-wave infrared band 1">
        <ATTRIBUTE name="apid" value="0x30A, 0x10A"/>
        <ATTRIBUTE name="table_apid" value="$apid | 0x200"/>
        <ATTRIBUTE name="source" value="DFCB sections 4.2.3.4 and 4.2.3.5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <REF_COMPONENT name="band" ref="oli_band"/>
          <REF_COMPONENT name="picture" ref="oli_picture"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OLI cirrus" description="Cirrus band">
        <ATTRIBUTE name="apid" value="0x30B, 0x10B"/>
        <ATTRIBUTE name="table_apid" value="$apid | 0x200"/>
        <ATTRIBUTE name="source" value="DFCB sections 4.2.3.4 and 4.2.3.5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <REF_COMPONENT name="band" ref="oli_band"/>
          <REF_COMPONENT name="picture" ref="oli_picture"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="OLI blind" description="Covered detectors of the SWIR2, SWIR1 and cirrus bands, for calibration">
        <ATTRIBUTE name="apid" value="0x30C, 0x10C"/>
        <ATTRIBUTE name="table_apid" value="$apid | 0x200"/>
        <ATTRIBUTE name="source" value="DFCB sections 4.2.3.4 and 4.2.3.5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="Each chip has 13 sets of SWIR2, SWIR1 and cirrus groups, each of 5 reference and 8 covered pixels; the last group lacks one. Their order is in Figure 3-4, which the transcribed copy of the book lacks, so they are not parted."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <REF_COMPONENT name="band" ref="oli_band"/>
          <AGGREGATE name="chip" upperbound="14">
            <PARAMETERS>
              <P>
                <COMPONENT name="pixels" type="UInt" nbits="12" units="count" description="The counts by chip, in the order that each reads them">
                  <ATTRIBUTE name="count" value="506"/>
                  <ATTRIBUTE name="axis" value="detector"/>
                  <ATTRIBUTE name="compute" value="counts[14 * $index + index(chip)]"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
