<?xml version="1.0" encoding="UTF-8"?>
<MDR release="A" database="mdrkit/mdr/npoess">
  <TITLE_PAGE>
    <doc_title>NPOESS ancillary data, auxiliary data, messages and reports: text files</doc_title>
    <doc_num>D34862-06</doc_num>
    <cage_no>11982</cage_no>
    <cdrl_number>A014</cdrl_number>
    <revision>A</revision>
  </TITLE_PAGE>
  <RCR_PAGE>
    <revision>A</revision>
    <document_date>2026-12-21</document_date>
    <revision_description>Transcribed from the NPOESS Common Data Format Control Book - External (CDFCB-X), Volume VI, Revision F.</revision_description>
    <release_type>Full</release_type>
    <part_1_release_version>A</part_1_release_version>
  </RCR_PAGE>
  <ATTRIBUTE name="extends" value="npp"/>
  <COMMON/>
  <INSTRUMENT name="Support files">
    <DESCRIPTION>Files that the ground system makes or takes in. They are no packets: their ids, above 2047, are mdrkit's own. In a text file each line is a record.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <COMPONENT name="line_rest" type="Char" nbits="$remaining" description="Whatever follows the last column, which should be blanks at most">
          <ATTRIBUTE name="text_form" value="padded"/>
          <ATTRIBUTE name="expect" value="''"/>
          <ATTRIBUTE name="on_failure" value="report"/>
        </COMPONENT>
      </COMMON>

      <TELEMETRY_ITEM name="Two-line element file" description="Lines of 69 characters that begin with 1 or 2">
        <ATTRIBUTE name="framing" value="two_line_elements"/>
        <ATTRIBUTE name="apid" value="0x801, 0x802"/>
        <ATTRIBUTE name="framing_unit" value="line"/>
        <ATTRIBUTE name="framing_id" value="0x800 + first_character - 0x30"/>
        <ATTRIBUTE name="framing_when" value="second_character == 0x20 &amp;&amp; $remaining &gt;= 552"/>
        <VARIANT name="layout">
          <COMPONENT name="first_character" type="UInt" nbits="8"/>
          <COMPONENT name="second_character" type="UInt" nbits="8"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Element set, line 1" description="The satellite, the epoch and the drag">
        <ATTRIBUTE name="apid" value="0x801"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Sections 3.5 and 3.6"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <REF_COMPONENT name="line_1" ref="tle_line_1"/>
          <REF_COMPONENT name="line_rest" ref="line_rest"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Element set, line 2" description="The orbit at the epoch of the line before">
        <ATTRIBUTE name="apid" value="0x802"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Sections 3.5 and 3.6"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <COMPONENT name="line_2_number" type="UInt" nbits="8">
            <ATTRIBUTE name="text_form" value="decimal"/>
            <ATTRIBUTE name="expect" value="2"/>
          </COMPONENT>
          <COMPONENT name="satellite_number" type="UInt" nbits="48" max="99999" description="Catalogue number">
            <ATTRIBUTE name="text_form" value="decimal digits=5"/>
          </COMPONENT>
          <REF_COMPONENT name="orbit" ref="tle_orbit"/>
          <REF_COMPONENT name="line_rest" ref="line_rest"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Leap-second file" description="Lines with &quot;UTC=&quot; in columns 33 to 36">
        <ATTRIBUTE name="framing" value="leap_seconds"/>
        <ATTRIBUTE name="apid" value="0x803"/>
        <ATTRIBUTE name="framing_unit" value="line"/>
        <ATTRIBUTE name="framing_when" value="label_end == 0x5554433D"/>
        <VARIANT name="layout">
          <COMPONENT name="text" type="Undef" nbits="256"/>
          <COMPONENT name="label_end" type="UInt" nbits="32"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Leap second" description="TAI less UTC from one day on">
        <ATTRIBUTE name="apid" value="0x803"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.32-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="The table's ranges leave out the first entry, 10 s from 1972-01-01."/>
        <VARIANT name="layout">
          <COMPONENT name="separator" type="Undef" nbits="8" value="0x20"/>
          <COMPONENT name="calendar_date" type="Char" nbits="96" description="The day, such as 2017 JAN  1">
            <ATTRIBUTE name="text_form" value="padded"/>
          </COMPONENT>
          <COMPONENT name="julian_day_label" type="Char" nbits="32" value="=JD">
            <ATTRIBUTE name="text_form" value="padded"/>
          </COMPONENT>
          <COMPONENT name="julian_day" type="Float" nbits="72" units="d" min="2441317.5" description="The same day">
            <ATTRIBUTE name="text_form" value="decimal places=1"/>
          </COMPONENT>
          <COMPONENT name="date" type="Float" nbits="64" description="The midnight from which the entry holds">
            <ATTRIBUTE name="compute" value="julian_day - 2440587.5"/>
            <ATTRIBUTE name="time_epoch" value="1970-01-01"/>
            <ATTRIBUTE name="time_unit" value="86400"/>
          </COMPONENT>
          <COMPONENT name="offset_label" type="Char" nbits="80">
            <ATTRIBUTE name="expect" value="'  TAI-UTC='"/>
            <ATTRIBUTE name="on_failure" value="report"/>
          </COMPONENT>
          <COMPONENT name="tai_minus_utc" type="Float" nbits="104" units="s" min="10">
            <ATTRIBUTE name="text_form" value="decimal places=7"/>
          </COMPONENT>
          <COMPONENT name="correction_label" type="Char" nbits="32" value="S +">
            <ATTRIBUTE name="text_form" value="padded"/>
          </COMPONENT>
          <COMPONENT name="correction" type="Char" nbits="208" description="A drift, which is 0 from 1972 on">
            <ATTRIBUTE name="text_form" value="padded"/>
          </COMPONENT>
          <COMPONENT name="correction_units" type="Char" nbits="8" value="S"/>
          <REF_COMPONENT name="line_rest" ref="line_rest"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Revolution number file" description="Lines with a time in columns 12 to 34">
        <ATTRIBUTE name="framing" value="revolution_numbers"/>
        <ATTRIBUTE name="apid" value="0x804"/>
        <ATTRIBUTE name="framing_unit" value="line"/>
        <ATTRIBUTE name="framing_when" value="after_year == 0x20 &amp;&amp; after_month == 0x20 &amp;&amp; after_day == 0x20 &amp;&amp; after_hour == 0x20 &amp;&amp; point == 0x2E"/>
        <VARIANT name="layout">
          <COMPONENT name="text" type="Undef" nbits="120"/>
          <COMPONENT name="after_year" type="UInt" nbits="8"/>
          <COMPONENT name="text" type="Undef" nbits="16"/>
          <COMPONENT name="after_month" type="UInt" nbits="8"/>
          <COMPONENT name="text" type="Undef" nbits="16"/>
          <COMPONENT name="after_day" type="UInt" nbits="8"/>
          <COMPONENT name="text" type="Undef" nbits="16"/>
          <COMPONENT name="after_hour" type="UInt" nbits="8"/>
          <COMPONENT name="text" type="Undef" nbits="40"/>
          <COMPONENT name="point" type="UInt" nbits="8"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Revolution number" description="A predicted crossing of the ascending node">
        <ATTRIBUTE name="apid" value="0x804"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 3.13-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="The blank before a number is read with it."/>
        <VARIANT name="layout">
          <COMPONENT name="vehicle" type="Char" nbits="80" description="NPP, N01 or N02">
            <ATTRIBUTE name="text_form" value="padded"/>
          </COMPONENT>
          <AGGREGATE name="crossing_time">
            <ATTRIBUTE name="description" value="When the revolution starts, UTC"/>
            <ATTRIBUTE name="time_code" value="calendar"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="year" type="UInt" nbits="40" min="1958" max="2137">
                  <ATTRIBUTE name="text_form" value="decimal"/>
                  <ATTRIBUTE name="calendar" value="year"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="month" type="UInt" nbits="24">
                  <ATTRIBUTE name="text_form" value="decimal digits=2"/>
                  <ATTRIBUTE name="calendar" value="month"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="day" type="UInt" nbits="24">
                  <ATTRIBUTE name="text_form" value="decimal digits=2"/>
                  <ATTRIBUTE name="calendar" value="day"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="hour" type="UInt" nbits="24">
                  <ATTRIBUTE name="text_form" value="decimal digits=2"/>
                  <ATTRIBUTE name="calendar" value="hour"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="minute" type="UInt" nbits="24">
                  <ATTRIBUTE name="text_form" value="decimal digits=2"/>
                  <ATTRIBUTE name="calendar" value="minute"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="second" type="Float" nbits="56">
                  <ATTRIBUTE name="text_form" value="decimal digits=2 places=3"/>
                  <ATTRIBUTE name="calendar" value="second"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <COMPONENT name="revolution_number" type="UInt" nbits="80" max="999999999" description="1 from the first crossing on station">
            <ATTRIBUTE name="text_form" value="decimal"/>
          </COMPONENT>
          <REF_COMPONENT name="line_rest" ref="line_rest"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="CERES solar ephemeris file" description="Lines that begin with a quoted time">
        <ATTRIBUTE name="framing" value="solar_ephemeris"/>
        <ATTRIBUTE name="apid" value="0x805"/>
        <ATTRIBUTE name="framing_unit" value="line"/>
        <ATTRIBUTE name="framing_when" value="opening_quote == 0x22 &amp;&amp; after_year == 0x2D &amp;&amp; after_hour == 0x3A &amp;&amp; closing_quote == 0x22"/>
        <VARIANT name="layout">
          <COMPONENT name="opening_quote" type="UInt" nbits="8"/>
          <COMPONENT name="text" type="Undef" nbits="32"/>
          <COMPONENT name="after_year" type="UInt" nbits="8"/>
          <COMPONENT name="text" type="Undef" nbits="64"/>
          <COMPONENT name="after_hour" type="UInt" nbits="8"/>
          <COMPONENT name="text" type="Undef" nbits="96"/>
          <COMPONENT name="closing_quote" type="UInt" nbits="8"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="CERES solar ephemeris" description="Where the Sun is, seen from the spacecraft">
        <ATTRIBUTE name="apid" value="0x805"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 4.29-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <VARIANT name="layout">
          <AGGREGATE name="ephemeris_time">
            <ATTRIBUTE name="description" value="UTC"/>
            <ATTRIBUTE name="time_code" value="calendar"/>
            <PARAMETERS>
              <P><COMPONENT name="separator" type="Undef" nbits="8" value="0x22"/></P>
              <P>
                <COMPONENT name="year" type="UInt" nbits="32" min="1958" max="2137">
                  <ATTRIBUTE name="text_form" value="decimal"/>
                  <ATTRIBUTE name="calendar" value="year"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="separator" type="Undef" nbits="8" value="0x2D"/></P>
              <P>
                <COMPONENT name="month" type="UInt" nbits="16">
                  <ATTRIBUTE name="text_form" value="decimal digits=2"/>
                  <ATTRIBUTE name="calendar" value="month"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="separator" type="Undef" nbits="8" value="0x2D"/></P>
              <P>
                <COMPONENT name="day" type="UInt" nbits="16">
                  <ATTRIBUTE name="text_form" value="decimal digits=2"/>
                  <ATTRIBUTE name="calendar" value="day"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="separator" type="Undef" nbits="8" value="0x20"/></P>
              <P>
                <COMPONENT name="hour" type="UInt" nbits="16">
                  <ATTRIBUTE name="text_form" value="decimal digits=2"/>
                  <ATTRIBUTE name="calendar" value="hour"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="separator" type="Undef" nbits="8" value="0x3A"/></P>
              <P>
                <COMPONENT name="minute" type="UInt" nbits="16">
                  <ATTRIBUTE name="text_form" value="decimal digits=2"/>
                  <ATTRIBUTE name="calendar" value="minute"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="separator" type="Undef" nbits="8" value="0x3A"/></P>
              <P>
                <COMPONENT name="second" type="Float" nbits="72">
                  <ATTRIBUTE name="text_form" value="decimal digits=2 places=6"/>
                  <ATTRIBUTE name="calendar" value="second"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="separator" type="Undef" nbits="8" value="0x22"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <COMPONENT name="azimuth" type="Float" nbits="168" units="deg" min="0" max="360" description="In the spacecraft's X-Y plane, clockwise from -Y">
            <ATTRIBUTE name="text_form" value="decimal"/>
          </COMPONENT>
          <COMPONENT name="elevation" type="Float" nbits="168" units="deg" min="-90" max="90" description="From that plane, positive towards -Z">
            <ATTRIBUTE name="text_form" value="decimal"/>
          </COMPONENT>
          <REF_COMPONENT name="line_rest" ref="line_rest"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
