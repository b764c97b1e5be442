<?xml version="1.0" encoding="UTF-8"?>
<MDR release="D" database="mdrkit/mdr/galileo">
  <TITLE_PAGE>
    <doc_title>Galileo telemetry formats: engineering and attitude packets</doc_title>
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
  <INSTRUMENT name="ENG">
    <DESCRIPTION>Engineering minor frames in packets.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <AGGREGATE name="engineering_frames" upperbound="5">
          <ATTRIBUTE name="count" value="Math.ceil($remaining / 712)"/>
          <ATTRIBUTE name="axis" value="minor_frame"/>
          <PARAMETERS>
            <P>
              <COMPONENT name="rate" type="UInt" nbits="2" description="The engineering rate: every 600th, 120th or 30th frame, or all">
                <ENUMERATIONS>
                  <ENUM name="2 bps" value="0"/>
                  <ENUM name="10 bps" value="1"/>
                  <ENUM name="40 bps" value="2"/>
                  <ENUM name="1200 bps" value="3"/>
                </ENUMERATIONS>
              </COMPONENT>
            </P>
            <P><REF_COMPONENT name="commutation" ref="commutation"/></P>
            <P><REF_COMPONENT name="engineering" ref="engineering"/></P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="ENG1 real time" description="Four snapshots of the engineering frame, in real time">
        <ATTRIBUTE name="apid" value="0x38"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.1.1"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="engineering_frames" ref="engineering_frames"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="ENG2 playback" description="Up to four engineering frames, played back">
        <ATTRIBUTE name="apid" value="0x14"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.1.2"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="engineering_frames" ref="engineering_frames"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
  <INSTRUMENT name="AACS">
    <DESCRIPTION>Attitude and articulation control. The book gives the angles no scale.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <AGGREGATE name="attitude">
          <PARAMETERS>
            <P>
              <COMPONENT name="rotor_ra" type="UInt" nbits="16" description="Rotor right ascension">
                <ATTRIBUTE name="mnemonic" value="E-1417"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="rotor_dec" type="UInt" nbits="16" description="Rotor declination">
                <ATTRIBUTE name="mnemonic" value="E-1418"/>
              </COMPONENT>
            </P>
            <P>
              <COMPONENT name="rotor_twist" type="UInt" nbits="16" description="Rotor twist">
                <ATTRIBUTE name="mnemonic" value="E-1421"/>
              </COMPONENT>
            </P>
            <P><REF_COMPONENT name="platform_ra" ref="platform_ra"/></P>
            <P><REF_COMPONENT name="platform_dec" ref="platform_dec"/></P>
            <P><REF_COMPONENT name="platform_twist" ref="platform_twist"/></P>
          </PARAMETERS>
        </AGGREGATE>
      </COMMON>

      <TELEMETRY_ITEM name="AACS1 real time" description="Up to 18 attitudes and spin rates, in real time">
        <ATTRIBUTE name="apid" value="0x35"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.2.1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="packet_header" ref="packet_header"/>
          <REF_COMPONENT name="time_rim" ref="time_rim"/>
          <AGGREGATE name="data_set">
            <ATTRIBUTE name="count" value="Math.ceil($remaining / 112)"/>
            <PARAMETERS>
              <P><REF_COMPONENT name="attitude" ref="attitude"/></P>
              <P>
                <COMPONENT name="spin_rate" type="UInt" nbits="16" description="Spin rate">
                  <ATTRIBUTE name="mnemonic" value="S-1958"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="AACS2 playback" description="Up to 40 attitudes, played back">
        <ATTRIBUTE name="apid" value="0x0E"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.2.2"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="The table prints 3744 bits for 40 sets, which have 3840."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <AGGREGATE name="data_set">
            <ATTRIBUTE name="count" value="Math.ceil($remaining / 96)"/>
            <PARAMETERS>
              <P><REF_COMPONENT name="attitude" ref="attitude"/></P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="AACS3 compressed playback" description="20 or 40 attitudes, played back and compressed">
        <ATTRIBUTE name="apid" value="0x25"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.2.3"/>
        <ATTRIBUTE name="coverage" value="partial"/>
        <ATTRIBUTE name="note" value="The table prints the offset 83 for 84, and a total of 494 bytes for 487."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="compressed_frames" ref="compressed_frames"/>
          <REF_COMPONENT name="rice_data" ref="rice_data"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="AACS4 record rate change" description="Up to 18 attitudes during a change of record rate">
        <ATTRIBUTE name="apid" value="0x1D"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.2.4"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="The table prints the offset 142 for 152."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <AGGREGATE name="data_set">
            <ATTRIBUTE name="count" value="Math.ceil($remaining / 96)"/>
            <PARAMETERS>
              <P><REF_COMPONENT name="attitude" ref="attitude"/></P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
