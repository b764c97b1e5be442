<?xml version="1.0" encoding="UTF-8"?>
<MDR release="J" database="mdrkit/mdr/npp">
  <TITLE_PAGE>
    <doc_title>NPP mission data formats: common headers</doc_title>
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
  <COMMON>
    <AGGREGATE name="primary_header">
      <ATTRIBUTE name="description" value="CCSDS space packet primary header"/>
      <ATTRIBUTE name="source" value="CDFCB-X Volume VII Table 2.1.2.1-1"/>
      <PARAMETERS>
        <P><COMPONENT name="version" type="UInt" nbits="3" value="0" description="CCSDS packet version"/></P>
        <P><COMPONENT name="packet_type" type="UInt" nbits="1" value="0" description="0 for telemetry"/></P>
        <P><COMPONENT name="secondary_header_flag" type="UInt" nbits="1" description="1 if a secondary header follows"/></P>
        <P><COMPONENT name="apid" type="UInt" nbits="11" description="Application process identifier"/></P>
        <P>
          <COMPONENT name="sequence_flags" type="UInt" nbits="2" value="3" description="The packet's place in its group">
            <ENUMERATIONS>
              <ENUM name="middle" value="0"/>
              <ENUM name="first" value="1"/>
              <ENUM name="last" value="2"/>
              <ENUM name="standalone" value="3"/>
            </ENUMERATIONS>
          </COMPONENT>
        </P>
        <P><COMPONENT name="sequence_count" type="UInt" nbits="14" description="Counts the packets of this APID, and wraps to 0"/></P>
        <P><COMPONENT name="packet_length" type="UInt" nbits="16" description="Octets after the primary header, less 1"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <AGGREGATE name="packet_time">
      <ATTRIBUTE name="description" value="Time stamp of the packet, UTC"/>
      <ATTRIBUTE name="source" value="MDFCB Table 4.1-3"/>
      <ATTRIBUTE name="time_code" value="cds"/>
      <PARAMETERS>
        <P><COMPONENT name="packet_day" type="UInt" nbits="16" units="d" description="Days since 1958-01-01"/></P>
        <P><COMPONENT name="packet_millisecond" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
        <P><COMPONENT name="packet_microsecond" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <!-- User data follow at octet 14. -->
    <AGGREGATE name="header">
      <ATTRIBUTE name="source" value="CDFCB-X Volume VII Table 2.1.2.2.1-1"/>
      <PARAMETERS>
        <P><REF_COMPONENT name="primary_header" ref="primary_header"/></P>
        <P><REF_COMPONENT name="packet_time" ref="packet_time"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <COMPONENT name="packets_to_follow" type="UInt" nbits="8" description="Packets in the group, less 1"/>

    <!-- The first packet of a group. User data follow at octet 16. -->
    <AGGREGATE name="group_header">
      <ATTRIBUTE name="source" value="CDFCB-X Volume VII Table 2.1.2.2.2-1"/>
      <PARAMETERS>
        <P><REF_COMPONENT name="primary_header" ref="primary_header"/></P>
        <P><REF_COMPONENT name="packet_time" ref="packet_time"/></P>
        <P><REF_COMPONENT name="packets_to_follow" ref="packets_to_follow"/></P>
        <P><COMPONENT name="header_spare" type="Undef" nbits="8" value="0"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <!-- Data that are sent in a group only when one packet cannot hold them. -->
    <AGGREGATE name="group_or_standalone_header">
      <PARAMETERS>
        <P><REF_COMPONENT name="header" ref="header"/></P>
        <P>
          <VARIANT name="grouped">
            <DEPENDENCY name="sequence_flags" op="eq" value="1"/>
            <REF_COMPONENT name="packets_to_follow" ref="packets_to_follow"/>
            <COMPONENT name="header_spare" type="Undef" nbits="8" value="0"/>
          </VARIANT>
        </P>
      </PARAMETERS>
    </AGGREGATE>

    <!-- The item that uses this binds pattern_octets. -->
    <COMPONENT name="test_pattern" type="UInt" nbits="8" value="0xCC" description="Octets of 0xCC">
      <ATTRIBUTE name="count" value="pattern_octets"/>
      <ATTRIBUTE name="axis" value="octet"/>
      <ATTRIBUTE name="expect" value="0xCC"/>
      <ATTRIBUTE name="on_failure" value="report"/>
    </COMPONENT>

    <COMPONENT name="payload" type="Undef" nbits="$remaining" description="Data for which the book gives no layout"/>

    <AGGREGATE name="undescribed_packet">
      <ATTRIBUTE name="note" value="The book gives neither contents nor headers, so the flag decides whether a time stamp is read. It is taken to be the time code of CDFCB-X Volume VII Table 2.1.2.2.1-1."/>
      <PARAMETERS>
        <P><REF_COMPONENT name="primary_header" ref="primary_header"/></P>
        <P>
          <VARIANT name="time_stamped">
            <DEPENDENCY name="secondary_header_flag" op="eq" value="1"/>
            <REF_COMPONENT name="packet_time" ref="packet_time"/>
          </VARIANT>
        </P>
        <P><REF_COMPONENT name="payload" ref="payload"/></P>
      </PARAMETERS>
    </AGGREGATE>
  </COMMON>
  <INSTRUMENT name="Common">
    <DESCRIPTION>Headers and time codes that the packets of every instrument share.</DESCRIPTION>
  </INSTRUMENT>
</MDR>
