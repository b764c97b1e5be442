<?xml version="1.0" encoding="UTF-8"?>
<MDR release="A" database="mdrkit/mdr/npoess">
  <TITLE_PAGE>
    <doc_title>NPOESS downlink data formats: spacecraft, A-DCS and SARSAT</doc_title>
    <doc_num>D34862-07-01</doc_num>
    <cage_no>11982</cage_no>
    <cdrl_number>A014</cdrl_number>
    <revision>A</revision>
  </TITLE_PAGE>
  <RCR_PAGE>
    <revision>A</revision>
    <document_date>2026-12-21</document_date>
    <revision_description>Transcribed from the NPOESS Common Data Format Control Book - External (CDFCB-X), Volume VII Part 1, Revision A.</revision_description>
    <release_type>Full</release_type>
    <part_1_release_version>A</part_1_release_version>
  </RCR_PAGE>
  <ATTRIBUTE name="extends" value="npp"/>
  <COMMON/>
  <INSTRUMENT name="Spacecraft">
    <DESCRIPTION>The NPOESS bus, whose APIDs 8, 11 and 32 are not the packets that they are on NPP.</DESCRIPTION>
    <TELEMETRY>
      <COMMON/>

      <TELEMETRY_ITEM name="Spacecraft SCP auxiliary data" description="Ephemeris, attitude and table indicators from the spacecraft control processor, every 2 s">
        <ATTRIBUTE name="apid" value="0x008"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 3.1"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="note" value="The book lists what the packet is expected to hold, and leaves its size and format to be determined."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft DSU auxiliary data" description="The maps of APIDs, channels and compression ratios in force in the data server unit, every 2 s">
        <ATTRIBUTE name="apid" value="0x00B"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 3.2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="note" value="The book lists what the packet is expected to hold, and leaves its size and format to be determined."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft recorder marker" description="Indexes one block of 1024 frames on the solid state recorder">
        <ATTRIBUTE name="apid" value="0x020"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 2.6 and Figure 2.6-3"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="2088"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="primary_header" ref="primary_header"/>
          <COMPONENT name="spare_1" type="Undef" nbits="7" value="0"/>
          <COMPONENT name="marker_id" type="UInt" nbits="17" description="The block's place in the recorder"/>
          <COMPONENT name="frame_count" type="UInt" nbits="32" description="For each of the virtual channels 0 to 62, the counter of its first frame in the block">
            <ATTRIBUTE name="count" value="63"/>
            <ATTRIBUTE name="axis" value="virtual_channel"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>

  <INSTRUMENT name="A-DCS">
    <DESCRIPTION>Advanced Data Collection System: receives the messages of Argos beacons, which the spacecraft passes on unopened.</DESCRIPTION>
    <TELEMETRY>
      <COMMON/>

      <TELEMETRY_ITEM name="A-DCS housekeeping" description="Analog and bi-level telemetry">
        <ATTRIBUTE name="apid" value="0x2A0"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 4.9.2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="note" value="A message block opens with a 12-bit sync word and a 4-bit block code. The book gives neither their values nor how blocks lie in a packet."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="A-DCS science" description="Beacon messages, once a second">
        <ATTRIBUTE name="apid" value="0x2B0"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 4.9.3"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="note" value="The 1953 octets that the book gives are an allocation, so any size is taken."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <REF_COMPONENT name="payload" ref="payload"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>

  <INSTRUMENT name="SARSAT">
    <DESCRIPTION>Search and Rescue Satellite Aided Tracking: a repeater (SARR) and a processor (SARP) for distress beacons. Only their housekeeping is sent in packets.</DESCRIPTION>
    <TELEMETRY>
      <COMMON/>

      <TELEMETRY_ITEM name="SARSAT SARR housekeeping" description="Telemetry of the repeater">
        <ATTRIBUTE name="apid" value="0x2C0"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 4.10.2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="nbits" value="1024"/>
        <ATTRIBUTE name="note" value="The book does not say which word is which."/>
        <ATTRIBUTE name="note" value="One paragraph has the spacecraft add a time stamp, but the format has no secondary header, and its 61 words fill the packet."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="primary_header" ref="primary_header"/>
          <COMPONENT name="words" type="UInt" nbits="16" description="Temperatures, voltages, gains, currents and status bits">
            <ATTRIBUTE name="count" value="61"/>
            <ATTRIBUTE name="axis" value="word"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="SARSAT SARP housekeeping" description="Telemetry of the processor">
        <ATTRIBUTE name="apid" value="0x2E0"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VII Section 4.10.2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="nbits" value="1024"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
