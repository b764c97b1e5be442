<?xml version="1.0" encoding="UTF-8"?>
<MDR release="A" database="mdrkit/mdr/landsat8">
  <TITLE_PAGE>
    <doc_title>Landsat 8 mission data: packets</doc_title>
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
    <AGGREGATE name="mission_data_header">
      <ATTRIBUTE name="source" value="DFCB Table 4-1"/>
      <PARAMETERS>
        <P><COMPONENT name="data_id" type="UInt" nbits="16" description="Mission data id, which stands for the APID"/></P>
        <P><COMPONENT name="data_length" type="UInt" nbits="16" description="Octets after this header"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <AGGREGATE name="frame_time">
      <ATTRIBUTE name="description" value="Time of the frame, UTC"/>
      <ATTRIBUTE name="source" value="DFCB section 4.2.3.1"/>
      <ATTRIBUTE name="note" value="The spacecraft counts from J2000, noon Terrestrial Time, and runs on through leap seconds."/>
      <ATTRIBUTE name="time_code" value="cds"/>
      <ATTRIBUTE name="time_epoch" value="2000-01-01T11:58:55.816"/>
      <ATTRIBUTE name="time_scale" value="continuous"/>
      <PARAMETERS>
        <P><COMPONENT name="frame_day" type="UInt" nbits="16" units="d" description="Days since J2000"/></P>
        <P><COMPONENT name="frame_millisecond" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
        <P><COMPONENT name="frame_microsecond" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
      </PARAMETERS>
    </AGGREGATE>
  </COMMON>
  <INSTRUMENT name="Common">
    <DESCRIPTION>Mission data files are a series of packets that are not CCSDS: an id, a length and the data.</DESCRIPTION>
    <TELEMETRY>
      <COMMON/>

      <TELEMETRY_ITEM name="Mission data packet" description="The packets of a mission data file">
        <ATTRIBUTE name="framing" value="mission_data"/>
        <ATTRIBUTE name="framing_id" value="data_id"/>
        <ATTRIBUTE name="framing_bytes" value="4 + data_length"/>
        <ATTRIBUTE name="source" value="DFCB Tables 4-1 and 4-2"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
