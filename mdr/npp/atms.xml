<?xml version="1.0" encoding="UTF-8"?>
<MDR release="J" database="mdrkit/mdr/npp">
  <TITLE_PAGE>
    <doc_title>NPP mission data formats: ATMS science, status, dump and test packets</doc_title>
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
    <DESCRIPTION>Advanced Technology Microwave Sounder: a 22-channel radiometer. A scan of 8/3 seconds has 148 epochs, of which 96 view the Earth, four cold space and four the warm calibration targets.</DESCRIPTION>
    <TELEMETRY>
      <COMMON/>

      <TELEMETRY_ITEM name="ATMS science" description="All channels at one scan position, stamped at the boundary pulse after it">
        <ATTRIBUTE name="apid" value="0x210, 0x218"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.1-5"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="496"/>
        <ATTRIBUTE name="note" value="APID 0x218 takes the place of 0x210 in continuous sampling and in point and stare."/>
        <ATTRIBUTE name="note" value="The state &quot;Command Transmit Timeout Error Occurred&quot; is printed with &quot;Occured&quot;."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <COMPONENT name="scan_angle" type="UInt" nbits="16" units="degree" description="Angle of the antenna beam">
            <ATTRIBUTE name="note" value="The offset is in the table only; the text gives just the scale."/>
            <CONVERSION>
              <ATTRIBUTE name="eu_type" value="polynomial"/>
              <ATTRIBUTE name="coefficients" value="5.493E-3, -0.4998812"/>
            </CONVERSION>
          </COMPONENT>
          <AGGREGATE name="error_status_word" choice="true">
            <PARAMETERS>
              <P>
                <COMPONENT name="error_status_flags" type="UInt" nbits="16" description="The flags that follow, as one word">
                  <ATTRIBUTE name="mnemonic" value="ESF"/>
                </COMPONENT>
              </P>
              <P>
                <AGGREGATE name="error_status_bits">
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="start_of_scan" type="Bits" nbits="1" description="Marks the first position of a scan">
                        <ENUMERATIONS><ENUM name="Any other scan position" value="0"/><ENUM name="Start of Scan position" value="1"/></ENUMERATIONS>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="spare_1" type="Undef" nbits="1" value="0" description="Reserved"/></P>
                    <P>
                      <COMPONENT name="time_error" type="Bits" nbits="2" description="Which timing signal was in error">
                        <ATTRIBUTE name="note" value="The table has no name for 0; it is that of ATTIME in Table 4.1-8."/>
                        <ENUMERATIONS>
                          <ENUM name="No Error" value="0"/>
                          <ENUM name="TOD Pulse" value="1"/>
                          <ENUM name="TOD Message" value="2"/>
                          <ENUM name="Boundary Pulse" value="3"/>
                        </ENUMERATIONS>
                      </COMPONENT>
                    </P>
                    <P>
                      <COMPONENT name="sde_data_parity_error" type="Bits" nbits="1" description="Parity of the data from the scan drive electronics (SDE)">
                        <ENUMERATIONS><ENUM name="No SDE Parity Error" value="0"/><ENUM name="SDE Parity Error Present" value="1"/></ENUMERATIONS>
                      </COMPONENT>
                    </P>
                    <P>
                      <COMPONENT name="sde_header_parity_error" type="Bits" nbits="1" description="Parity of the SDE telemetry header">
                        <ENUMERATIONS><ENUM name="No parity Error" value="0"/><ENUM name="9-bit header has parity error" value="1"/></ENUMERATIONS>
                      </COMPONENT>
                    </P>
                    <P>
                      <COMPONENT name="position_unavailable" type="Bits" nbits="1" description="The reflector position is missing">
                        <ENUMERATIONS><ENUM name="Position Data Available" value="0"/><ENUM name="SDE Position Data not Available" value="1"/></ENUMERATIONS>
                      </COMPONENT>
                    </P>
                    <P>
                      <COMPONENT name="sde_command_timeout" type="Bits" nbits="1" description="A command to the SDE timed out">
                        <ENUMERATIONS><ENUM name="No Timeout Error Occurred" value="0"/><ENUM name="Command Transmit Timeout Error Occurred" value="1"/></ENUMERATIONS>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="sde_header_code" type="UInt" nbits="8" description="Telemetry header code from the SDE"/></P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <COMPONENT name="counts" type="UInt" nbits="16" units="count" description="Radiometric counts of channels 1 to 22, uncalibrated">
            <ATTRIBUTE name="count" value="22"/>
            <ATTRIBUTE name="axis" value="channel"/>
            <ATTRIBUTE name="plot" value="series"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="ATMS diagnostic" description="The two test channels through the 148 epochs of a scan">
        <ATTRIBUTE name="apid" value="0x204"/>
        <ATTRIBUTE name="source" value="MDFCB Table 4.1-9"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="4976"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <AGGREGATE name="scan_start_time">
            <ATTRIBUTE name="description" value="Start of the scan, UTC"/>
            <ATTRIBUTE name="time_code" value="cds"/>
            <PARAMETERS>
              <P><COMPONENT name="scan_start_day" type="UInt" nbits="16" units="d" description="Days since 1958-01-01"/></P>
              <P><COMPONENT name="scan_start_millisecond" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
              <P><COMPONENT name="scan_start_microsecond" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="scan_sync_time">
            <ATTRIBUTE name="description" value="Scan synchronization pulse, UTC"/>
            <ATTRIBUTE name="time_code" value="cds"/>
            <PARAMETERS>
              <P><COMPONENT name="scan_sync_day" type="UInt" nbits="16" units="d" description="Days since 1958-01-01"/></P>
              <P><COMPONENT name="scan_sync_millisecond" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
              <P><COMPONENT name="scan_sync_microsecond" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="position" upperbound="148">
            <PARAMETERS>
              <P>
                <COMPONENT name="kav_test_counts" type="UInt" nbits="16" units="count" description="Test channel of the K, Ka and V shelves">
                  <ATTRIBUTE name="plot" value="curve"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="wg_test_counts" type="UInt" nbits="16" units="count" description="Test channel of the W and G shelves"/></P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="ATMS command status" description="The outcome of one command">
        <ATTRIBUTE name="apid" value="0x200"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 4.2.2"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="160"/>
        <ATTRIBUTE name="note" value="The MDFCB leaves this packet to the NPP Command and Telemetry Handbook; the fields are those of Volume VII."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <COMPONENT name="command_packet_id" type="UInt" nbits="16" description="Packet identification word of the command"/>
          <COMPONENT name="command_function" type="UInt" nbits="16" description="Function code of the command"/>
          <COMPONENT name="command_status" type="UInt" nbits="16" description="Status code; the books do not list the codes"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="ATMS hardware error" description="Report of an instrument fault">
        <ATTRIBUTE name="apid" value="0x21F"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 4.2.13"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="nbits" value="160"/>
        <ATTRIBUTE name="note" value="The MDFCB leaves this packet to the NPP Command and Telemetry Handbook; the fields are those of Volume VII."/>
        <ATTRIBUTE name="note" value="It states 20 octets and describes 18. The codes are taken to come first, and the rest is kept as bytes."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <COMPONENT name="error_code_1" type="UInt" nbits="16" description="First error status code; the books do not list the codes"/>
          <COMPONENT name="error_code_2" type="UInt" nbits="16" description="Second error status code; the books do not list the codes"/>
          <REF_COMPONENT name="payload" ref="payload"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="ATMS memory dump" description="One memory dump, joined from packets of up to 1024 octets">
        <ATTRIBUTE name="apid" value="0x20C"/>
        <ATTRIBUTE name="source" value="MDFCB Figures 4.1-11 to 4.1-14 and Table 4.1-11"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="Every packet is flagged standalone and only the first has the dump header, so nothing but the word count marks the end of a dump. A capture that starts inside a dump has memory contents where the header should be."/>
        <ATTRIBUTE name="note" value="The table prints memory type 0 as &quot;Pro&quot;; Volume VII spells it out."/>
        <ATTRIBUTE name="group" value="join"/>
        <ATTRIBUTE name="group_bytes" value="22 + 2 * word_count"/>
        <ATTRIBUTE name="group_header_bytes" value="14"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <COMPONENT name="memory_type" type="Bits" nbits="2" description="The memory that was dumped">
            <ENUMERATIONS>
              <ENUM name="Program" value="0"/>
              <ENUM name="Data" value="1"/>
              <ENUM name="I/O" value="2"/>
              <ENUM name="SDE" value="3"/>
            </ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="memory_address" type="UInt" nbits="30" description="Address of the first word"/>
          <COMPONENT name="word_count" type="UInt" nbits="32" description="16-bit words in the whole dump"/>
          <COMPONENT name="memory_data" type="UInt" nbits="16" description="Memory contents">
            <ATTRIBUTE name="count" value="word_count"/>
            <ATTRIBUTE name="axis" value="word"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="ATMS test" description="Fixed pattern, with no time stamp, 12 times a second on command">
        <ATTRIBUTE name="apid" value="0x202"/>
        <ATTRIBUTE name="source" value="MDFCB Figure 4.1-15"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="2048"/>
        <ATTRIBUTE name="let" value="pattern_octets = 250"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="primary_header" ref="primary_header"/>
          <REF_COMPONENT name="test_pattern" ref="test_pattern"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
