<?xml version="1.0" encoding="UTF-8"?>
<MDR release="A" database="mdrkit/mdr/npoess">
  <TITLE_PAGE>
    <doc_title>NPOESS ancillary data, auxiliary data, messages and reports: mission support packets</doc_title>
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
  <COMMON>
    <AGGREGATE name="tle_line_1">
      <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 3.5-1"/>
      <ATTRIBUTE name="nbits" value="552"/>
      <ATTRIBUTE name="note" value="The blank before a number is read with it."/>
      <ATTRIBUTE name="note" value="The book says only that a point is assumed in columns 45-52 and 54-61. They are read in the NORAD form that it cites, with a power of ten in the last two columns."/>
      <PARAMETERS>
        <P>
          <COMPONENT name="line_1_number" type="UInt" nbits="8">
            <ATTRIBUTE name="text_form" value="decimal"/>
            <ATTRIBUTE name="expect" value="1"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="satellite_number" type="UInt" nbits="48" max="99999" description="Catalogue number">
            <ATTRIBUTE name="text_form" value="decimal digits=5"/>
          </COMPONENT>
        </P>
        <P><COMPONENT name="classification" type="Char" nbits="8" value="U" description="U for unclassified"/></P>
        <P>
          <COMPONENT name="launch_year" type="UInt" nbits="24" max="99" description="International designator: last two digits of the year">
            <ATTRIBUTE name="text_form" value="decimal digits=2"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="launch_number" type="UInt" nbits="24" description="International designator: launch of that year">
            <ATTRIBUTE name="text_form" value="decimal digits=3"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="launch_piece" type="Char" nbits="24" description="International designator: piece of the launch">
            <ATTRIBUTE name="text_form" value="padded"/>
          </COMPONENT>
        </P>
        <P>
          <AGGREGATE name="epoch">
            <ATTRIBUTE name="description" value="When the elements hold, UTC"/>
            <ATTRIBUTE name="time_code" value="calendar"/>
            <ATTRIBUTE name="note" value="The book gives no century. As is usual for element sets, 57 to 99 are in the 1900s."/>
            <PARAMETERS>
              <P>
                <COMPONENT name="epoch_year" type="UInt" nbits="24" description="Last two digits of the year">
                  <ATTRIBUTE name="text_form" value="decimal digits=2"/>
                  <ATTRIBUTE name="calendar" value="short_year"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="epoch_day" type="Float" nbits="96" units="d" description="Day of the year, from 1">
                  <ATTRIBUTE name="text_form" value="decimal digits=3 places=8"/>
                  <ATTRIBUTE name="calendar" value="day_of_year"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </P>
        <P>
          <COMPONENT name="mean_motion_dot" type="Float" nbits="88" units="rev/d^2" min="-0.99999999" max="0.99999999" description="Half the first derivative of the mean motion">
            <ATTRIBUTE name="text_form" value="decimal digits=0 places=8"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="mean_motion_ddot" type="Float" nbits="72" units="rev/d^3" description="A sixth of the second derivative of the mean motion">
            <ATTRIBUTE name="text_form" value="implied_exponent places=5"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="bstar" type="Float" nbits="72" units="1/earth_radius" description="Drag term">
            <ATTRIBUTE name="text_form" value="implied_exponent places=5"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="ephemeris_type" type="UInt" nbits="16" value="0">
            <ATTRIBUTE name="text_form" value="decimal"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="element_number" type="UInt" nbits="40" max="9999" description="Counts the satellite's element sets">
            <ATTRIBUTE name="text_form" value="decimal"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="line_1_checksum" type="UInt" nbits="8" description="The line's digits added modulo 10, a minus sign counting 1">
            <ATTRIBUTE name="text_form" value="decimal"/>
            <ATTRIBUTE name="checksum" value="digits"/>
            <ATTRIBUTE name="checksum_over" value="line_1_number .. element_number"/>
          </COMPONENT>
        </P>
      </PARAMETERS>
    </AGGREGATE>

    <AGGREGATE name="tle_orbit">
      <ATTRIBUTE name="description" value="Line 2 of an element set, from column 8 on"/>
      <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 3.5-2"/>
      <ATTRIBUTE name="nbits" value="496"/>
      <ATTRIBUTE name="note" value="The blank before a number is read with it."/>
      <PARAMETERS>
        <P>
          <COMPONENT name="inclination" type="Float" nbits="72" units="deg" min="0" max="180">
            <ATTRIBUTE name="text_form" value="decimal places=4"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="right_ascension" type="Float" nbits="72" units="deg" min="0" max="360" description="Right ascension of the ascending node">
            <ATTRIBUTE name="text_form" value="decimal places=4"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="eccentricity" type="Float" nbits="64" min="0" max="0.95">
            <ATTRIBUTE name="text_form" value="implied_point places=7"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="argument_of_perigee" type="Float" nbits="72" units="deg" min="0" max="360">
            <ATTRIBUTE name="text_form" value="decimal places=4"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="mean_anomaly" type="Float" nbits="72" units="deg" min="0" max="360">
            <ATTRIBUTE name="text_form" value="decimal places=4"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="mean_motion" type="Float" nbits="96" units="rev/d" min="0" max="99.99999999">
            <ATTRIBUTE name="text_form" value="decimal places=8"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="revolution_number" type="UInt" nbits="40" description="Revolution at the epoch">
            <ATTRIBUTE name="text_form" value="decimal"/>
          </COMPONENT>
        </P>
        <P>
          <COMPONENT name="line_2_checksum" type="UInt" nbits="8" description="The line's digits added modulo 10, a minus sign counting 1">
            <ATTRIBUTE name="text_form" value="decimal"/>
            <ATTRIBUTE name="checksum" value="digits"/>
            <ATTRIBUTE name="checksum_over" value="line_2_number .. revolution_number"/>
          </COMPONENT>
        </P>
      </PARAMETERS>
    </AGGREGATE>
  </COMMON>
  <INSTRUMENT name="MSD">
    <DESCRIPTION>It also holds orbits, weather and files for processing at a field terminal.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <COMPONENT name="line_end" type="Undef" nbits="16" value="0x0D0A" description="CR LF"/>
      </COMMON>

      <TELEMETRY_ITEM name="Constellation two-line elements" description="The element sets of all NPOESS satellites, with any that are predicted for after a maneuver">
        <ATTRIBUTE name="apid" value="0x5C1"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 3.9-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="7040"/>
        <ATTRIBUTE name="note" value="The table's bit pattern is APID 1472, which is the direct mode data message; its comment says 1473."/>
        <ATTRIBUTE name="note" value="The book makes packet_length the size of the whole packet. It is read as CCSDS has it."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="header" ref="header"/>
          <AGGREGATE name="element_set" upperbound="6">
            <ATTRIBUTE name="repeat_while" value="peek(64) != 0"/>
            <ATTRIBUTE name="note" value="The packet does not count its sets. They are taken to end where zeros begin."/>
            <PARAMETERS>
              <P><REF_COMPONENT name="line_1" ref="tle_line_1"/></P>
              <P><REF_COMPONENT name="line_1_end" ref="line_end"/></P>
              <P>
                <COMPONENT name="line_2_number" type="UInt" nbits="8">
                  <ATTRIBUTE name="text_form" value="decimal"/>
                  <ATTRIBUTE name="expect" value="2"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="line_2_satellite_number" type="UInt" nbits="48">
                  <ATTRIBUTE name="text_form" value="decimal digits=5"/>
                  <ATTRIBUTE name="expect" value="satellite_number"/>
                </COMPONENT>
              </P>
              <P><REF_COMPONENT name="orbit" ref="tle_orbit"/></P>
              <P><REF_COMPONENT name="line_2_end" ref="line_end"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <COMPONENT name="fill" type="Undef" nbits="$remaining" value="0" description="Zeros"/>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Geographically constrained weather grid" description="Forecast fields on 2 by 33 points, 99.2 km apart, under the spacecraft">
        <ATTRIBUTE name="apid" value="0x5C2"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 3.10-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="note" value="The table's bit pattern is APID 1473; its comment and the text say 1474."/>
        <ATTRIBUTE name="note" value="The book makes packet_length the size of the whole packet. It is read as CCSDS has it."/>
        <ATTRIBUTE name="note" value="Degrees are 0.006 times the stored number less 32767."/>
        <VARIANT name="layout">
          <AGGREGATE name="packet">
            <ATTRIBUTE name="pad_to" value="7040"/>
            <PARAMETERS>
              <P><REF_COMPONENT name="header" ref="header"/></P>
              <P><COMPONENT name="compressed_size" type="UInt" nbits="16" units="B" description="Octets of the compressed grid"/></P>
              <P>
                <COMPONENT name="latitude" type="UInt" nbits="16" units="deg" min="-90" max="90" description="Latitude of the first point, at the lower left">
                  <CONVERSION>
                    <ATTRIBUTE name="eu_type" value="polynomial"/>
                    <ATTRIBUTE name="coefficients" value="0.006, -196.602"/>
                  </CONVERSION>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="longitude" type="UInt" nbits="16" units="deg" description="Longitude of the first point, east positive">
                  <CONVERSION>
                    <ATTRIBUTE name="eu_type" value="polynomial"/>
                    <ATTRIBUTE name="coefficients" value="0.006, -196.602"/>
                  </CONVERSION>
                </COMPONENT>
              </P>
              <P>
                <AGGREGATE name="grid">
                  <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.4-1"/>
                  <ATTRIBUTE name="compression" value="detect"/>
                  <ATTRIBUTE name="block_bits" value="8 * compressed_size"/>
                  <ATTRIBUTE name="note" value="The book says only &quot;zip&quot;, and marks that as to be resolved."/>
                  <ATTRIBUTE name="note" value="Table 3.10-2, to which the book points for the contents, is not in it."/>
                  <PARAMETERS>
                    <P>
                      <AGGREGATE name="temperature_level">
                        <ATTRIBUTE name="count" value="14"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="temperature_pressure" type="UInt" nbits="16" units="hPa" description="The level">
                              <ATTRIBUTE name="compute" value="[1000, 925, 850, 800, 700, 600, 500, 400, 300, 200, 100, 50, 30, 10][$index]"/>
                            </COMPONENT>
                          </P>
                          <P>
                            <AGGREGATE name="temperature_rows">
                              <ATTRIBUTE name="count" value="2"/>
                              <ATTRIBUTE name="axis" value="along_track"/>
                              <PARAMETERS>
                                <P>
                                  <COMPONENT name="temperature" type="UInt" nbits="16" units="K" min="150" max="320" description="Air temperature">
                                    <ATTRIBUTE name="count" value="33"/>
                                    <ATTRIBUTE name="axis" value="cross_track"/>
                                    <CONVERSION>
                                      <ATTRIBUTE name="eu_type" value="polynomial"/>
                                      <ATTRIBUTE name="coefficients" value="0.01, 0"/>
                                    </CONVERSION>
                                  </COMPONENT>
                                </P>
                              </PARAMETERS>
                            </AGGREGATE>
                          </P>
                        </PARAMETERS>
                      </AGGREGATE>
                    </P>
                    <P>
                      <AGGREGATE name="humidity_level">
                        <ATTRIBUTE name="count" value="10"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="humidity_pressure" type="UInt" nbits="16" units="hPa" description="The level">
                              <ATTRIBUTE name="compute" value="[1000, 925, 850, 700, 600, 500, 400, 300, 200, 100][$index]"/>
                            </COMPONENT>
                          </P>
                          <P>
                            <AGGREGATE name="specific_humidity_rows">
                              <ATTRIBUTE name="count" value="2"/>
                              <ATTRIBUTE name="axis" value="along_track"/>
                              <PARAMETERS>
                                <P>
                                  <COMPONENT name="specific_humidity" type="UInt" nbits="16" units="kg/kg" min="0" max="0.04">
                                    <ATTRIBUTE name="count" value="33"/>
                                    <ATTRIBUTE name="axis" value="cross_track"/>
                                    <CONVERSION>
                                      <ATTRIBUTE name="eu_type" value="polynomial"/>
                                      <ATTRIBUTE name="coefficients" value="1e-6, 0"/>
                                    </CONVERSION>
                                  </COMPONENT>
                                </P>
                              </PARAMETERS>
                            </AGGREGATE>
                          </P>
                        </PARAMETERS>
                      </AGGREGATE>
                    </P>
                    <P>
                      <AGGREGATE name="wind_u_rows">
                        <ATTRIBUTE name="count" value="2"/>
                        <ATTRIBUTE name="axis" value="along_track"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="wind_u" type="UInt" nbits="16" units="m/s" min="0" max="120" description="Eastward wind at 10 m">
                              <ATTRIBUTE name="count" value="33"/>
                              <ATTRIBUTE name="axis" value="cross_track"/>
                              <ATTRIBUTE name="note" value="The book gives both wind components no sign and no offset."/>
                              <CONVERSION>
                                <ATTRIBUTE name="eu_type" value="polynomial"/>
                                <ATTRIBUTE name="coefficients" value="0.005, 0"/>
                              </CONVERSION>
                            </COMPONENT>
                          </P>
                        </PARAMETERS>
                      </AGGREGATE>
                    </P>
                    <P>
                      <AGGREGATE name="wind_v_rows">
                        <ATTRIBUTE name="count" value="2"/>
                        <ATTRIBUTE name="axis" value="along_track"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="wind_v" type="UInt" nbits="16" units="m/s" min="0" max="120" description="Northward wind at 10 m">
                              <ATTRIBUTE name="count" value="33"/>
                              <ATTRIBUTE name="axis" value="cross_track"/>
                              <CONVERSION>
                                <ATTRIBUTE name="eu_type" value="polynomial"/>
                                <ATTRIBUTE name="coefficients" value="0.005, 0"/>
                              </CONVERSION>
                            </COMPONENT>
                          </P>
                        </PARAMETERS>
                      </AGGREGATE>
                    </P>
                    <P>
                      <AGGREGATE name="surface_pressure_rows">
                        <ATTRIBUTE name="count" value="2"/>
                        <ATTRIBUTE name="axis" value="along_track"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="surface_pressure" type="UInt" nbits="16" units="Pa" min="30000" max="108000">
                              <ATTRIBUTE name="count" value="33"/>
                              <ATTRIBUTE name="axis" value="cross_track"/>
                              <CONVERSION>
                                <ATTRIBUTE name="eu_type" value="polynomial"/>
                                <ATTRIBUTE name="coefficients" value="2, 0"/>
                              </CONVERSION>
                            </COMPONENT>
                          </P>
                        </PARAMETERS>
                      </AGGREGATE>
                    </P>
                    <P>
                      <AGGREGATE name="skin_temperature_rows">
                        <ATTRIBUTE name="count" value="2"/>
                        <ATTRIBUTE name="axis" value="along_track"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="skin_temperature" type="UInt" nbits="16" units="K" min="180" max="350" description="Temperature of the land or water">
                              <ATTRIBUTE name="count" value="33"/>
                              <ATTRIBUTE name="axis" value="cross_track"/>
                              <CONVERSION>
                                <ATTRIBUTE name="eu_type" value="polynomial"/>
                                <ATTRIBUTE name="coefficients" value="0.01, 0"/>
                              </CONVERSION>
                            </COMPONENT>
                          </P>
                        </PARAMETERS>
                      </AGGREGATE>
                    </P>
                    <P>
                      <AGGREGATE name="surface_air_temperature_rows">
                        <ATTRIBUTE name="count" value="2"/>
                        <ATTRIBUTE name="axis" value="along_track"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="surface_air_temperature" type="UInt" nbits="16" units="K" min="183" max="328" description="Air temperature at 2 m">
                              <ATTRIBUTE name="count" value="33"/>
                              <ATTRIBUTE name="axis" value="cross_track"/>
                              <CONVERSION>
                                <ATTRIBUTE name="eu_type" value="polynomial"/>
                                <ATTRIBUTE name="coefficients" value="0.01, 0"/>
                              </CONVERSION>
                            </COMPONENT>
                          </P>
                        </PARAMETERS>
                      </AGGREGATE>
                    </P>
                    <P>
                      <AGGREGATE name="precipitable_water_rows">
                        <ATTRIBUTE name="count" value="2"/>
                        <ATTRIBUTE name="axis" value="along_track"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="precipitable_water" type="UInt" nbits="16" units="kg/m^2" min="0" max="130">
                              <ATTRIBUTE name="count" value="33"/>
                              <ATTRIBUTE name="axis" value="cross_track"/>
                              <CONVERSION>
                                <ATTRIBUTE name="eu_type" value="polynomial"/>
                                <ATTRIBUTE name="coefficients" value="0.005, 0"/>
                              </CONVERSION>
                            </COMPONENT>
                          </P>
                        </PARAMETERS>
                      </AGGREGATE>
                    </P>
                    <P>
                      <AGGREGATE name="surface_height_rows">
                        <ATTRIBUTE name="count" value="2"/>
                        <ATTRIBUTE name="axis" value="along_track"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="surface_height" type="UInt" nbits="16" units="gpm" min="-400" max="8850" description="Geopotential height at 0 m">
                              <ATTRIBUTE name="count" value="33"/>
                              <ATTRIBUTE name="axis" value="cross_track"/>
                              <CONVERSION>
                                <ATTRIBUTE name="eu_type" value="polynomial"/>
                                <ATTRIBUTE name="coefficients" value="1, -1000"/>
                              </CONVERSION>
                            </COMPONENT>
                          </P>
                        </PARAMETERS>
                      </AGGREGATE>
                    </P>
                    <P>
                      <AGGREGATE name="surface_specific_humidity_rows">
                        <ATTRIBUTE name="count" value="2"/>
                        <ATTRIBUTE name="axis" value="along_track"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="surface_specific_humidity" type="UInt" nbits="16" units="kg/kg" min="0.002" max="0.04" description="Specific humidity at 2 m">
                              <ATTRIBUTE name="count" value="33"/>
                              <ATTRIBUTE name="axis" value="cross_track"/>
                              <CONVERSION>
                                <ATTRIBUTE name="eu_type" value="polynomial"/>
                                <ATTRIBUTE name="coefficients" value="1e-6, 0"/>
                              </CONVERSION>
                            </COMPONENT>
                          </P>
                        </PARAMETERS>
                      </AGGREGATE>
                    </P>
                    <P>
                      <AGGREGATE name="tropopause_height_rows">
                        <ATTRIBUTE name="count" value="2"/>
                        <ATTRIBUTE name="axis" value="along_track"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="tropopause_height" type="UInt" nbits="16" units="gpm" min="5000" max="20000" description="Geopotential height of the tropopause">
                              <ATTRIBUTE name="count" value="33"/>
                              <ATTRIBUTE name="axis" value="cross_track"/>
                              <CONVERSION>
                                <ATTRIBUTE name="eu_type" value="polynomial"/>
                                <ATTRIBUTE name="coefficients" value="0.5, 0"/>
                              </CONVERSION>
                            </COMPONENT>
                          </P>
                        </PARAMETERS>
                      </AGGREGATE>
                    </P>
                    <P>
                      <AGGREGATE name="total_ozone_rows">
                        <ATTRIBUTE name="count" value="2"/>
                        <ATTRIBUTE name="axis" value="along_track"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="total_ozone" type="UInt" nbits="16" units="DU" min="80" max="650">
                              <ATTRIBUTE name="count" value="33"/>
                              <ATTRIBUTE name="axis" value="cross_track"/>
                              <CONVERSION>
                                <ATTRIBUTE name="eu_type" value="polynomial"/>
                                <ATTRIBUTE name="coefficients" value="0.02, 0"/>
                              </CONVERSION>
                            </COMPONENT>
                          </P>
                        </PARAMETERS>
                      </AGGREGATE>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Globally relevant data" description="A bundle of files, such as coefficient tables and Earth orientation: 1475 for all field terminals, 1476 for high-rate ones">
        <ATTRIBUTE name="apid" value="0x5C3, 0x5C4"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Tables 3.11-1 and 3.11-3"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="group" value="join"/>
        <ATTRIBUTE name="note" value="The book makes packet_length the size of the whole packet. It is read as CCSDS has it."/>
        <ATTRIBUTE name="note" value="The book does not say whether its NumberOfPackets, here packets_to_follow, takes in the first packet. Groups are joined by their sequence flags."/>
        <VARIANT name="layout">
          <AGGREGATE name="group">
            <ATTRIBUTE name="pad_to" value="7040"/>
            <PARAMETERS>
              <P><REF_COMPONENT name="group_header" ref="group_header"/></P>
              <P><COMPONENT name="compressed_size" type="UInt" nbits="16" units="B" description="Octets of the compressed bundle"/></P>
              <P>
                <AGGREGATE name="bundle">
                  <ATTRIBUTE name="compression" value="detect"/>
                  <ATTRIBUTE name="let" value="oversize = known($remaining) &amp;&amp; $remaining &gt;= 8 * 65536"/>
                  <ATTRIBUTE name="block_bits" value="oversize ? $remaining : 8 * compressed_size"/>
                  <ATTRIBUTE name="note" value="The book says only &quot;zip&quot;, and marks that as to be resolved."/>
                  <ATTRIBUTE name="note" value="A bundle may have 160160 octets, which compressed_size cannot count. One so large is read to the end of its compressed data."/>
                  <PARAMETERS>
                    <P><COMPONENT name="file_count" type="UInt" nbits="8" min="1"/></P>
                    <P>
                      <AGGREGATE name="directory" pointer="file_count">
                        <ATTRIBUTE name="axis" value="file"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="file_name" type="Char" nbits="2032" description="The name under which the ground system takes the file in">
                              <ATTRIBUTE name="text_form" value="padded"/>
                            </COMPONENT>
                          </P>
                          <P><COMPONENT name="file_offset" type="UInt" nbits="16" units="B" description="Where the file starts in the decompressed bundle"/></P>
                        </PARAMETERS>
                      </AGGREGATE>
                    </P>
                    <P>
                      <COMPONENT name="directory_padding" type="Undef" nbits="gap == 2 ? 0 : 8 * gap" value="0" description="Any octets between the directory and the first file">
                        <ATTRIBUTE name="let" value="gap = file_offset[0] - (1 + 256 * file_count)"/>
                        <ATTRIBUTE name="note" value="The book counts offsets from the start of the user data, which may or may not take in compressed_size. A first file that seems to lie 2 octets after the directory shows that it does."/>
                      </COMPONENT>
                    </P>
                    <P>
                      <AGGREGATE name="file" pointer="file_count">
                        <ATTRIBUTE name="note" value="The book gives no file sizes. Each file is taken to end where the next begins."/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="file_contents" type="Bits" nbits="$index + 1 &lt; file_count ? 8 * (file_offset[$index + 1] - file_offset[$index]) : $remaining">
                              <ATTRIBUTE name="file_name" value="file_name"/>
                            </COMPONENT>
                          </P>
                        </PARAMETERS>
                      </AGGREGATE>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
