<?xml version="1.0" encoding="UTF-8"?>
<MDR release="D" database="mdrkit/mdr/galileo">
  <TITLE_PAGE>
    <doc_title>Galileo telemetry formats: virtual channel data units and packet headers</doc_title>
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
    <ATTRIBUTE name="setting" value="reference_rim: a RIM within a year of the data, which completes the 20-bit RIMs; with -1 that of the latest ENG1 packet serves"/>
    <CONSTANT name="reference_rim" value="-1"/>
    <ATTRIBUTE name="setting" value="nims_count_in_size: 1 if the size of NIMS2 to NIMS7 packets counts their half-frame byte; the totals of the book fit neither reading, and 0 fits the one with a time"/>
    <CONSTANT name="nims_count_in_size" value="0"/>

    <!-- By APID, eight to a row: the header bytes after the first three, without and with a time. Empty where the book has no packet. -->
    <CONSTANT name="optional_header_bytes" value="[
      [], [0, 4], [0, 4], [0, 4], [0, 4], [2, 4], [2, 4], [2, 4],
      [1, 5], [0, 4], [0, 4], [0, 4], [0, 4], [0, 4], [0, 4], [1, 5],
      [1, 5], [1, 5], [0, 4], [0, 4], [0, 4], [0, 3], [0, 4], [],
      [0, 4], [0, 4], [0, 4], [0, 4], [0, 4], [0, 4], [1, 4], [1, 4],
      [1, 4], [0, 4], [0, 4], [0, 4], [0, 4], [0, 4], [2, 4], [2, 4],
      [2, 4], [0, 3], [0, 3], [1, 3], [0, 3], [1, 4], [0, 4], [0, 4],
      [1, 4], [1, 4], [1, 4], [1, 4], [1, 4], [0, 3], [0, 4], [0, 4],
      [0, 4]]"/>

    <!-- By APID: the compressed or uncompressed twin with which it shares its sequence count, or else itself. -->
    <CONSTANT name="counter_partner" value="[
      0, 33, 2, 3, 34, 38, 39, 40,
      8, 9, 10, 36, 35, 13, 37, 15,
      16, 17, 18, 19, 20, 41, 22, 23,
      24, 25, 26, 27, 28, 29, 30, 31,
      32, 1, 4, 12, 11, 14, 5, 6,
      7, 21, 42, 43, 44, 45, 46, 47,
      48, 49, 50, 51, 52, 53, 54, 55,
      56]"/>

    <AGGREGATE name="packet_header">
      <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5"/>
      <PARAMETERS>
        <P><COMPONENT name="time_included" type="UInt" nbits="1" value="1" description="1 if the header has a time"/></P>
        <P><COMPONENT name="apid" type="UInt" nbits="7" description="Application identifier"/></P>
        <P><COMPONENT name="packet_size" type="UInt" nbits="9" description="Bytes after the header"/></P>
        <P><COMPONENT name="sequence_count" type="UInt" nbits="7" description="Counts the packets of this type, together with those of its compressed or uncompressed twin, and wraps to 0"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <COMPONENT name="last_rim" type="UInt" nbits="24" description="The RIM of the latest packet with a time, this one included">
      <ATTRIBUTE name="carry" value="rim"/>
      <ATTRIBUTE name="carry_with" value="counter_partner[$apid]"/>
    </COMPONENT>

    <COMPONENT name="last_mod91" type="UInt" nbits="8" description="The MOD91 count of the latest packet with a time, this one included">
      <ATTRIBUTE name="carry" value="mod91"/>
      <ATTRIBUTE name="carry_with" value="counter_partner[$apid]"/>
    </COMPONENT>

    <COMPONENT name="last_rim_low" type="UInt" nbits="20" description="The low 20 bits of the RIM of the latest packet with a time, this one included">
      <ATTRIBUTE name="carry" value="rim_low"/>
      <ATTRIBUTE name="carry_with" value="counter_partner[$apid]"/>
    </COMPONENT>

    <AGGREGATE name="short_rim">
      <PARAMETERS>
        <P><COMPONENT name="rim_low" type="UInt" nbits="20" description="The low 20 bits of the RIM, which repeat after two years"/></P>
        <P>
          <COMPONENT name="rim" type="UInt" nbits="24" description="The RIM with those low bits that is nearest the setting reference_rim, or else the latest ENG1 packet; missing without either">
            <ATTRIBUTE name="compute" value="rim_low + 0x100000 * Math.round((near - rim_low) / 0x100000)"/>
            <ATTRIBUTE name="let" value="near = reference_rim >= 0 ? reference_rim : latest_raw(0x38, rim)"/>
          </COMPONENT>
        </P>
      </PARAMETERS>
    </AGGREGATE>

    <!-- The forms of the time. Those with a short RIM follow a format identifier of 4 bits. -->
    <AGGREGATE name="time_rim">
      <ATTRIBUTE name="let" value="ticks = 0"/>
      <ATTRIBUTE name="description" value="R-R-R"/>
      <PARAMETERS>
        <P>
          <VARIANT name="timed">
            <DEPENDENCY name="time_included" op="eq" value="1"/>
            <REF_COMPONENT name="rim" ref="rim"/>
            <REF_COMPONENT name="clock" ref="clock"/>
          </VARIANT>
        </P>
        <P><REF_COMPONENT name="last_rim" ref="last_rim"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <AGGREGATE name="time_rim_frame">
      <ATTRIBUTE name="let" value="ticks = 80 * mod91"/>
      <ATTRIBUTE name="description" value="R-R-R-mf"/>
      <PARAMETERS>
        <P>
          <VARIANT name="timed">
            <DEPENDENCY name="time_included" op="eq" value="1"/>
            <REF_COMPONENT name="rim" ref="rim"/>
            <REF_COMPONENT name="mod91" ref="mod91"/>
            <REF_COMPONENT name="clock" ref="clock"/>
          </VARIANT>
        </P>
        <P><REF_COMPONENT name="last_rim" ref="last_rim"/></P>
        <P><REF_COMPONENT name="last_mod91" ref="last_mod91"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <AGGREGATE name="time_short_rim">
      <ATTRIBUTE name="description" value="1/2R-R-R"/>
      <PARAMETERS>
        <P>
          <VARIANT name="timed">
            <DEPENDENCY name="time_included" op="eq" value="1"/>
            <REF_COMPONENT name="short_rim" ref="short_rim"/>
          </VARIANT>
          <VARIANT name="untimed">
            <COMPONENT name="header_fill" type="Undef" nbits="4" value="0"/>
          </VARIANT>
        </P>
        <P><REF_COMPONENT name="last_rim_low" ref="last_rim_low"/></P>
        <P><REF_COMPONENT name="last_rim" ref="last_rim"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <AGGREGATE name="time_short_rim_frame">
      <ATTRIBUTE name="let" value="ticks = 80 * mod91"/>
      <ATTRIBUTE name="description" value="1/2R-R-R-mf"/>
      <PARAMETERS>
        <P>
          <VARIANT name="timed">
            <DEPENDENCY name="time_included" op="eq" value="1"/>
            <REF_COMPONENT name="short_rim" ref="short_rim"/>
            <REF_COMPONENT name="mod91" ref="mod91"/>
            <REF_COMPONENT name="clock" ref="clock"/>
          </VARIANT>
          <VARIANT name="untimed">
            <COMPONENT name="header_fill" type="Undef" nbits="4" value="0"/>
          </VARIANT>
        </P>
        <P><REF_COMPONENT name="last_rim_low" ref="last_rim_low"/></P>
        <P><REF_COMPONENT name="last_rim" ref="last_rim"/></P>
        <P><REF_COMPONENT name="last_mod91" ref="last_mod91"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <AGGREGATE name="header">
      <ATTRIBUTE name="description" value="The commonest header, without a format identifier"/>
      <PARAMETERS>
        <P><REF_COMPONENT name="packet_header" ref="packet_header"/></P>
        <P><REF_COMPONENT name="time_rim_frame" ref="time_rim_frame"/></P>
      </PARAMETERS>
    </AGGREGATE>

    <COMPONENT name="format_id" type="UInt" nbits="4" description="The real-time rate">
      <ENUMERATIONS>
        <ENUM name="5 bps" value="1"/>
        <ENUM name="10 bps" value="2"/>
        <ENUM name="15 bps" value="3"/>
        <ENUM name="20 bps" value="4"/>
        <ENUM name="30 bps" value="5"/>
        <ENUM name="40 bps" value="6"/>
      </ENUMERATIONS>
    </COMPONENT>

    <COMPONENT name="compressed_frames" type="UInt" nbits="8" description="Minor frames in the compressed data"/>

    <COMPONENT name="rice_data" type="Undef" nbits="$remaining" description="Rice-coded channels, each with its reference value">
      <ATTRIBUTE name="note" value="The book gives the order of the channels and the block sizes, but not the width of the coder identifier, the code options or the mapping of differences."/>
    </COMPONENT>
  </COMMON>
  <INSTRUMENT name="Downlink">
    <DESCRIPTION>Data sets are counted by the size of their packet, up to as many as it can hold. Phase 2 packets travel in virtual channel data units (VCDUs), four to a transfer frame. The book gives neither the marker nor the codes of that frame, so an input is a file of VCDUs or of packets.</DESCRIPTION>
    <TELEMETRY>
      <COMMON/>

      <TELEMETRY_ITEM name="Phase 2 packet" description="How packets divide">
        <ATTRIBUTE name="framing" value="packets"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5, Table 28"/>
        <ATTRIBUTE name="apid" value="0x01-0x16, 0x18-0x39, 0x202-0x204"/>
        <ATTRIBUTE name="let" value="nims_playback = apid >= 5 &amp;&amp; apid &lt;= 7 || apid >= 38 &amp;&amp; apid &lt;= 40"/>
        <ATTRIBUTE name="framing_id" value="apid"/>
        <ATTRIBUTE name="framing_bytes" value="3 + optional_header_bytes[apid][time_included] + packet_size - (nims_count_in_size &amp;&amp; nims_playback ? 1 : 0)"/>
        <ATTRIBUTE name="framing_counter" value="sequence_count"/>
        <ATTRIBUTE name="framing_counter_key" value="Math.min(apid, counter_partner[apid])"/>
        <ATTRIBUTE name="framing_fill" value="0x39"/>
        <ATTRIBUTE name="note" value="The length of a header goes by its APID, so a packet of an unknown type cannot be stepped over."/>
        <ATTRIBUTE name="note" value="Several hexadecimal APIDs in Table 28 are misprinted; these are its decimal ones."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="packet_header" ref="packet_header"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="VCDU" description="A virtual channel data unit, 446 bytes">
        <ATTRIBUTE name="framing" value="vcdu"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.4"/>
        <ATTRIBUTE name="framing_carries" value="packets"/>
        <ATTRIBUTE name="framing_replays" value="5: 1, 6: 2, 7: 3"/>
        <ATTRIBUTE name="nbits" value="3568"/>
        <VARIANT name="layout">
          <COMPONENT name="virtual_channel" type="UInt" nbits="3">
            <ATTRIBUTE name="mnemonic" value="VCID"/>
            <ENUMERATIONS>
              <ENUM name="priority" value="0"/>
              <ENUM name="real-time science" value="1"/>
              <ENUM name="playback" value="2"/>
              <ENUM name="record rate change" value="3"/>
              <ENUM name="PWS fill" value="4"/>
              <ENUM name="real-time science from tape" value="5"/>
              <ENUM name="playback from tape" value="6"/>
              <ENUM name="record rate change from tape" value="7"/>
            </ENUMERATIONS>
          </COMPONENT>
          <COMPONENT name="frame_count" type="UInt" nbits="20" description="Counts the units of this channel, and wraps to 0"/>
          <COMPONENT name="first_header_pointer" type="UInt" nbits="9" description="The byte of the zone at which its first packet header starts; 511 if none does"/>
          <COMPONENT name="packet_zone" type="Undef" nbits="3536"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Fill" description="One byte that stands for the rest of its VCDU. It counts as fill, and makes no record">
        <ATTRIBUTE name="apid" value="0x39"/>
        <ATTRIBUTE name="source" value="GLL-3-280 section 3.10.5.16"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="8"/>
        <ATTRIBUTE name="note" value="The flight software never sends it."/>
        <VARIANT name="layout">
          <COMPONENT name="fill_byte" type="Undef" nbits="8" value="0x39"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
