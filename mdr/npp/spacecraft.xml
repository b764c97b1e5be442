<?xml version="1.0" encoding="UTF-8"?>
<MDR release="J" database="mdrkit/mdr/npp">
  <TITLE_PAGE>
    <doc_title>NPP mission data formats: spacecraft</doc_title>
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
  <INSTRUMENT name="Spacecraft">
    <DESCRIPTION>The spacecraft bus. Of its packets the MDFCB lays out only the attitude and ephemeris message, which geolocates the science data. It leaves the rest of the bus telemetry to the NPP Command and Telemetry Handbook.</DESCRIPTION>
    <TELEMETRY>
      <COMMON/>

      <TELEMETRY_ITEM name="Spacecraft attitude and ephemeris" description="Position, velocity and attitude of the spacecraft, once a second">
        <ATTRIBUTE name="apid" value="0x00B"/>
        <ATTRIBUTE name="source" value="MDFCB Figure 4.6-2 and Table 4.6-2"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="568"/>
        <ATTRIBUTE name="note" value="Figure 4.6-2 prints a packet length field of 0x38; 71 octets need 0x40."/>
        <ATTRIBUTE name="note" value="The book says only 'floating point'; flight data are IEEE 754."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <COMPONENT name="spacecraft_id" type="UInt" nbits="8" value="157" description="157 for Suomi NPP, 159 for NOAA-20"/>
          <AGGREGATE name="ephemeris_time">
            <ATTRIBUTE name="description" value="When the position and velocity hold, UTC"/>
            <ATTRIBUTE name="time_code" value="cds"/>
            <PARAMETERS>
              <P><COMPONENT name="ephemeris_day" type="UInt" nbits="16" units="d" description="Days since 1958-01-01"/></P>
              <P><COMPONENT name="ephemeris_millisecond" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
              <P><COMPONENT name="ephemeris_microsecond" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <COMPONENT name="position_x" type="Float" nbits="32" units="m" description="Position, Earth-centered Earth-fixed X">
            <ATTRIBUTE name="plot" value="series"/>
          </COMPONENT>
          <COMPONENT name="position_y" type="Float" nbits="32" units="m" description="Position, Earth-centered Earth-fixed Y">
            <ATTRIBUTE name="plot" value="series"/>
          </COMPONENT>
          <COMPONENT name="position_z" type="Float" nbits="32" units="m" description="Position, Earth-centered Earth-fixed Z">
            <ATTRIBUTE name="plot" value="series"/>
          </COMPONENT>
          <COMPONENT name="velocity_x" type="Float" nbits="32" units="m/s" description="Velocity, Earth-centered Earth-fixed X">
            <ATTRIBUTE name="plot" value="series"/>
          </COMPONENT>
          <COMPONENT name="velocity_y" type="Float" nbits="32" units="m/s" description="Velocity, Earth-centered Earth-fixed Y">
            <ATTRIBUTE name="plot" value="series"/>
          </COMPONENT>
          <COMPONENT name="velocity_z" type="Float" nbits="32" units="m/s" description="Velocity, Earth-centered Earth-fixed Z">
            <ATTRIBUTE name="plot" value="series"/>
          </COMPONENT>
          <AGGREGATE name="attitude_time">
            <ATTRIBUTE name="description" value="When the attitude holds, UTC"/>
            <ATTRIBUTE name="time_code" value="cds"/>
            <PARAMETERS>
              <P><COMPONENT name="attitude_day" type="UInt" nbits="16" units="d" description="Days since 1958-01-01"/></P>
              <P><COMPONENT name="attitude_millisecond" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
              <P><COMPONENT name="attitude_microsecond" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <COMPONENT name="attitude_q1" type="Float" nbits="32" description="Quaternion of the control frame relative to J2000, i part">
            <ATTRIBUTE name="plot" value="series"/>
          </COMPONENT>
          <COMPONENT name="attitude_q2" type="Float" nbits="32" description="Quaternion of the control frame relative to J2000, j part">
            <ATTRIBUTE name="plot" value="series"/>
          </COMPONENT>
          <COMPONENT name="attitude_q3" type="Float" nbits="32" description="Quaternion of the control frame relative to J2000, k part">
            <ATTRIBUTE name="plot" value="series"/>
          </COMPONENT>
          <COMPONENT name="attitude_q4" type="Float" nbits="32" description="Quaternion of the control frame relative to J2000, scalar part">
            <ATTRIBUTE name="plot" value="series"/>
          </COMPONENT>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft test" description="Fixed pattern that pushes the last packet of a virtual channel out of a part-filled frame">
        <ATTRIBUTE name="apid" value="0x064-0x083"/>
        <ATTRIBUTE name="source" value="MDFCB Section 4.6.4.1 and Table 4.6-1"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <ATTRIBUTE name="nbits" value="16440"/>
        <ATTRIBUTE name="note" value="The tables list APIDs 100 to 121 and the text 100 to 131. The pattern is not given."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft critical telemetry" description="Bus telemetry of critical items">
        <ATTRIBUTE name="apid" value="0x000"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft health and status, high rate" description="Bus health and status, high rate">
        <ATTRIBUTE name="apid" value="0x001"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft health and status, low rate" description="Bus health and status, low rate">
        <ATTRIBUTE name="apid" value="0x002"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft DTU telemetry" description="Bus DTU telemetry">
        <ATTRIBUTE name="apid" value="0x003"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft thermal telemetry" description="Bus temperatures">
        <ATTRIBUTE name="apid" value="0x004"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft recorder telemetry" description="Solid state recorder telemetry">
        <ATTRIBUTE name="apid" value="0x005"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft PUMA telemetry" description="PUMA telemetry">
        <ATTRIBUTE name="apid" value="0x006"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft DSEP telemetry" description="DSEP telemetry">
        <ATTRIBUTE name="apid" value="0x007"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft ADCS housekeeping, high rate" description="Attitude control housekeeping, high rate">
        <ATTRIBUTE name="apid" value="0x008"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft ADCS housekeeping, low rate" description="Attitude control housekeeping, low rate">
        <ATTRIBUTE name="apid" value="0x009"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft time of day" description="Time-of-day message">
        <ATTRIBUTE name="apid" value="0x00A"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft ADCS diagnostic" description="Attitude control diagnostics">
        <ATTRIBUTE name="apid" value="0x00C, 0x014, 0x015"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft software telemetry, fast" description="Bus flight software telemetry, fast">
        <ATTRIBUTE name="apid" value="0x00D"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft software telemetry, slow" description="Bus flight software telemetry, slow">
        <ATTRIBUTE name="apid" value="0x00E"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft star tracker" description="Star tracker telemetry, high rate">
        <ATTRIBUTE name="apid" value="0x010"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft software diagnostic" description="Flight software diagnostics">
        <ATTRIBUTE name="apid" value="0x011, 0x012, 0x016-0x018"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft 1394 diagnostic" description="Diagnostics of the 1394 bus">
        <ATTRIBUTE name="apid" value="0x013"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft spare" description="Assigned to the spacecraft and not in use">
        <ATTRIBUTE name="apid" value="0x019"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft SCC short table dump" description="Short table dump of the SCC">
        <ATTRIBUTE name="apid" value="0x01A"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft CDP short table dump" description="Short table dump of the CDP">
        <ATTRIBUTE name="apid" value="0x01B"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft SCC long table dump" description="Long table dump of the SCC">
        <ATTRIBUTE name="apid" value="0x01C"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft CDP long table dump" description="Long table dump of the CDP">
        <ATTRIBUTE name="apid" value="0x01D"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft SCC start-up" description="Start-up and kernel frame of the SCC flight software">
        <ATTRIBUTE name="apid" value="0x01E"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft DTU test" description="DTU telemetry in test mode">
        <ATTRIBUTE name="apid" value="0x01F"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft SCC fault" description="Fault frames of the SCC">
        <ATTRIBUTE name="apid" value="0x020-0x027"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft CDP start-up" description="Start-up frame of the CDP flight software">
        <ATTRIBUTE name="apid" value="0x028"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft CDP fault" description="Fault frames of the CDP">
        <ATTRIBUTE name="apid" value="0x029-0x031"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft maneuver go/no-go" description="Go or no-go for a maneuver">
        <ATTRIBUTE name="apid" value="0x032"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft gyro" description="Gyro data, high rate">
        <ATTRIBUTE name="apid" value="0x041"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Spacecraft 1394 housekeeping" description="Housekeeping of the 1394 bus">
        <ATTRIBUTE name="apid" value="0x046"/>
        <ATTRIBUTE name="source" value="MDFCB Table 3.1-2"/>
        <ATTRIBUTE name="coverage" value="opaque"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="undescribed_packet" ref="undescribed_packet"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
