<?xml version="1.0" encoding="UTF-8"?>
<MDR release="D" database="mdrkit/mdr/galileo">
  <TITLE_PAGE>
    <doc_title>Galileo telemetry formats: what frames and packets share</doc_title>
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
  <COMMON>
    <COMPONENT name="rim" type="UInt" nbits="24" description="Real-time image count, which steps every 60 2/3 s">
      <ATTRIBUTE name="source" value="GLL-3-280 section 3.9.2.3.1"/>
    </COMPONENT>

    <COMPONENT name="mod91" type="UInt" nbits="8" max="90" description="Minor frame of the RIM, 2/3 s each; also the subcommutation index"/>

    <COMPONENT name="clock" type="Float" nbits="64" units="s" description="Spacecraft clock">
      <ATTRIBUTE name="compute" value="rim * 182 / 3 + ticks / 120"/>
      <ATTRIBUTE name="note" value="The book gives the clock no epoch and no correlation, so there is no UTC. Where this is used, &quot;ticks&quot; names the 1/120 s since the RIM began."/>
    </COMPONENT>

    <AGGREGATE name="commutation">
      <ATTRIBUTE name="source" value="GLL-3-280 Tables 5 and 6"/>
      <PARAMETERS>
        <P>
          <COMPONENT name="memory_readout" type="UInt" nbits="1" description="Whether a memory readout replaces part of the engineering data">
            <ATTRIBUTE name="mnemonic" value="MRO"/>
            <ATTRIBUTE name="note" value="Section 3.9.2.2.2 gives the readout bytes 56 to 90, which are 35; sections 3.10.5.1.1 and 3.10.5.1.2 call it 32 bytes long. Its layout is not given."/>
            <ENUMERATIONS>
              <ENUM name="engineering" value="0"/>
              <ENUM name="memory readout" value="1"/>
            </ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="commutation_map" type="UInt" nbits="2" description="The commutation map in use">
            <ATTRIBUTE name="mnemonic" value="CMI"/>
            <ENUMERATIONS>
              <ENUM name="anomaly investigation" value="0"/>
              <ENUM name="calibration" value="1"/>
              <ENUM name="maneuvers" value="2"/>
              <ENUM name="cruise, encounter and orbital operations" value="3"/>
            </ENUMERATIONS>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="map_sequence" type="UInt" nbits="3" description="How often that map has changed since it was loaded">
            <ATTRIBUTE name="mnemonic" value="MSN"/>
          </COMPONENT>
        </P>
      </PARAMETERS>
    </AGGREGATE>

    <COMPONENT name="engineering" type="Bits" nbits="8" description="One engineering minor frame">
      <ATTRIBUTE name="count" value="88"/>
      <ATTRIBUTE name="note" value="The commutation maps and calibrations are in appendix A2.2, which the book lacks. What a byte measures goes by commutation_map, map_sequence and the frame's MOD91 count."/>
    </COMPONENT>

    <COMPONENT name="platform_ra" type="UInt" nbits="16" description="Scan platform right ascension">
      <ATTRIBUTE name="mnemonic" value="E-1419"/>
    </COMPONENT>

    <COMPONENT name="platform_dec" type="UInt" nbits="16" description="Scan platform declination">
      <ATTRIBUTE name="mnemonic" value="E-1420"/>
    </COMPONENT>

    <COMPONENT name="platform_twist" type="UInt" nbits="16" description="Scan platform twist">
      <ATTRIBUTE name="mnemonic" value="E-1422"/>
    </COMPONENT>

    <AGGREGATE name="ppr_science">
      <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.10.1"/>
      <PARAMETERS>
        <P><COMPONENT name="ppr_status_science" type="Bits" nbits="8" description="PPR status and science byte"/></P>
        <P>
          <COMPONENT name="ppr_science_1" type="Bits" nbits="8" description="PPR science data group 1">
            <ATTRIBUTE name="count" value="3"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="ppr_science_2" type="Bits" nbits="8" description="PPR science data group 2">
            <ATTRIBUTE name="count" value="4"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="ppr_science_3" type="Bits" nbits="8" description="PPR science data group 3">
            <ATTRIBUTE name="count" value="4"/>
          </COMPONENT>
        </P>
      </PARAMETERS>
    </AGGREGATE>

    <AGGREGATE name="ppr_burst_set">
      <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.10.3"/>
      <ATTRIBUTE name="count" value="14"/>
      <PARAMETERS>
        <P><COMPONENT name="set_mod91" type="UInt" nbits="8" max="90" description="MOD91 count of this set"/></P>
        <P>
          <COMPONENT name="ppr_status" type="Bits" nbits="8" description="PPR instrument status, without its second byte">
            <ATTRIBUTE name="count" value="5"/>
          </COMPONENT>
        </P>
        <P><REF_COMPONENT name="ppr_science" ref="ppr_science"/></P>
        <P><REF_COMPONENT name="platform_ra" ref="platform_ra"/></P>
        <P><REF_COMPONENT name="platform_dec" ref="platform_dec"/></P>
      </PARAMETERS>
    </AGGREGATE>
  </COMMON>
  <INSTRUMENT name="Common">
    <DESCRIPTION>Packets keep the APIDs of the book, 0x01 to 0x39. A TDM frame has 0x100 plus its record identifier, and the engineering frame 0x100. Records that are rebuilt from parts of others start at 0x200. The book lacks its appendices A2.2 to A2.13, so it gives no commutation map, calibration or decompression rule: those parts stay bytes. It never says that a number is signed, and all are read as unsigned.</DESCRIPTION>
  </INSTRUMENT>
</MDR>
