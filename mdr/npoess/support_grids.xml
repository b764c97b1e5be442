<?xml version="1.0" encoding="UTF-8"?>
<MDR release="A" database="mdrkit/mdr/npoess">
  <TITLE_PAGE>
    <doc_title>NPOESS ancillary data, auxiliary data, messages and reports: binary grids</doc_title>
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
  <INSTRUMENT name="Support grids">
    <DESCRIPTION>Static grids for science processing. Each file is one record, under an id of mdrkit's own. Nothing in such a file says which it is, so its framing must be named. Axes are in the order in which the book lists them, the last varying fastest. Left out are the TUG87 surface pressure (2.1.3.12) and the surface reflectivity (2.1.3.13), whose sizes contradict their dimensions, and the planetary ephemeris (2.1.3.33), whose fields do not add up to its size.</DESCRIPTION>
    <TELEMETRY>
      <COMMON/>

      <TELEMETRY_ITEM name="Aerosol optical thickness climatology file">
        <ATTRIBUTE name="framing" value="aerosol_climatology"/>
        <ATTRIBUTE name="apid" value="0x810"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Aerosol optical thickness climatology" description="15 regional climate models, by month and band">
        <ATTRIBUTE name="apid" value="0x810"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.1-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="77216"/>
        <VARIANT name="layout">
          <COMPONENT name="wavelength" type="Float" nbits="32" units="nm" min="412" max="3750">
            <ATTRIBUTE name="count" value="13"/>
            <ATTRIBUTE name="axis" value="band"/>
            <ATTRIBUTE name="note" value="The table gives 42 octets for 13 floats; the file's size agrees with 52."/>
          </COMPONENT>
          <AGGREGATE name="longitude_bounds_model">
            <ATTRIBUTE name="count" value="15"/>
            <ATTRIBUTE name="axis" value="model"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="longitude_bounds" type="Float" nbits="32" units="rad">
                  <ATTRIBUTE name="count" value="2"/>
                  <ATTRIBUTE name="axis" value="bound"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="latitude_bounds_model">
            <ATTRIBUTE name="count" value="15"/>
            <ATTRIBUTE name="axis" value="model"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="latitude_bounds" type="Float" nbits="32" units="rad">
                  <ATTRIBUTE name="count" value="2"/>
                  <ATTRIBUTE name="axis" value="bound"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="optical_thickness_model">
            <ATTRIBUTE name="count" value="15"/>
            <ATTRIBUTE name="axis" value="model"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="optical_thickness_month">
                  <ATTRIBUTE name="count" value="12"/>
                  <ATTRIBUTE name="axis" value="month"/>
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="optical_thickness" type="Float" nbits="32" min="0" max="1">
                        <ATTRIBUTE name="count" value="13"/>
                        <ATTRIBUTE name="axis" value="band"/>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Cloud top pressure climatology file">
        <ATTRIBUTE name="framing" value="cloud_top_pressure"/>
        <ATTRIBUTE name="apid" value="0x811"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Cloud top pressure climatology" description="Monthly, on a 1-degree grid whose first point the book does not give">
        <ATTRIBUTE name="apid" value="0x811"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.3-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="24883200"/>
        <VARIANT name="layout">
          <AGGREGATE name="cloud_top_pressure_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="cloud_top_pressure_latitude">
                  <ATTRIBUTE name="count" value="180"/>
                  <ATTRIBUTE name="axis" value="latitude"/>
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="cloud_top_pressure" type="Float" nbits="32" units="hPa" min="0" max="1000">
                        <ATTRIBUTE name="count" value="360"/>
                        <ATTRIBUTE name="axis" value="longitude"/>
                        <ATTRIBUTE name="missing" value="x == Math.fround(-99.99)"/>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Nitrate depletion temperature file">
        <ATTRIBUTE name="framing" value="nitrate_depletion"/>
        <ATTRIBUTE name="apid" value="0x812"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Nitrate depletion temperature" description="On an even grid from 90 N and 0 E">
        <ATTRIBUTE name="apid" value="0x812"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.8-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="67108864"/>
        <ATTRIBUTE name="note" value="The heading gives the file 8.207 MiB; the table's 8 MiB agree with its dimensions."/>
        <VARIANT name="layout">
          <AGGREGATE name="temperature_latitude">
            <ATTRIBUTE name="count" value="1024"/>
            <ATTRIBUTE name="axis" value="latitude"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="temperature" type="Float" nbits="32" units="K" min="269" max="302">
                  <ATTRIBUTE name="count" value="2048"/>
                  <ATTRIBUTE name="axis" value="longitude"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Ozone profile climatology file">
        <ATTRIBUTE name="framing" value="ozone_profile"/>
        <ATTRIBUTE name="apid" value="0x813"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Ozone profile climatology" description="Monthly, on a 1-degree grid from 90 N and 180 W, in four Umkehr layers from 1013 to 31.3 hPa">
        <ATTRIBUTE name="apid" value="0x813"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.9-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="99532800"/>
        <VARIANT name="layout">
          <AGGREGATE name="ozone_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="ozone_layer">
                  <ATTRIBUTE name="count" value="4"/>
                  <ATTRIBUTE name="axis" value="layer"/>
                  <PARAMETERS>
                    <P>
                      <AGGREGATE name="ozone_latitude">
                        <ATTRIBUTE name="count" value="180"/>
                        <ATTRIBUTE name="axis" value="latitude"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="ozone" type="Float" nbits="32" units="ppm" min="0" max="150">
                              <ATTRIBUTE name="count" value="360"/>
                              <ATTRIBUTE name="axis" value="longitude"/>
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

      <TELEMETRY_ITEM name="Isobaric level temperature climatology file">
        <ATTRIBUTE name="framing" value="level_temperature"/>
        <ATTRIBUTE name="apid" value="0x814"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Isobaric level temperature climatology" description="Monthly, on a 1-degree grid from January, 90 N and 0 E, and from 1000 hPa up">
        <ATTRIBUTE name="apid" value="0x814"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.16-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="646963200"/>
        <VARIANT name="layout">
          <AGGREGATE name="temperature_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="temperature_level">
                  <ATTRIBUTE name="count" value="26"/>
                  <ATTRIBUTE name="axis" value="level"/>
                  <PARAMETERS>
                    <P>
                      <AGGREGATE name="temperature_latitude">
                        <ATTRIBUTE name="count" value="180"/>
                        <ATTRIBUTE name="axis" value="latitude"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="temperature" type="Float" nbits="32" units="K" min="150" max="320">
                              <ATTRIBUTE name="count" value="360"/>
                              <ATTRIBUTE name="axis" value="longitude"/>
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

      <TELEMETRY_ITEM name="Tropopause geopotential height climatology file">
        <ATTRIBUTE name="framing" value="tropopause_height"/>
        <ATTRIBUTE name="apid" value="0x815"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Tropopause geopotential height climatology" description="Monthly, on a 1-degree grid from January, 90 N and 0 E">
        <ATTRIBUTE name="apid" value="0x815"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.17-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="24883200"/>
        <VARIANT name="layout">
          <AGGREGATE name="geopotential_height_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="geopotential_height_latitude">
                  <ATTRIBUTE name="count" value="180"/>
                  <ATTRIBUTE name="axis" value="latitude"/>
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="geopotential_height" type="Float" nbits="32" units="gpm" min="5000" max="20000">
                        <ATTRIBUTE name="count" value="360"/>
                        <ATTRIBUTE name="axis" value="longitude"/>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Total ozone climatology file">
        <ATTRIBUTE name="framing" value="total_ozone"/>
        <ATTRIBUTE name="apid" value="0x816"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Total ozone climatology" description="Monthly, on a 1-degree grid from January, 90 N and 0 E">
        <ATTRIBUTE name="apid" value="0x816"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.18-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="24883200"/>
        <VARIANT name="layout">
          <AGGREGATE name="ozone_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="ozone_latitude">
                  <ATTRIBUTE name="count" value="180"/>
                  <ATTRIBUTE name="axis" value="latitude"/>
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="ozone" type="Float" nbits="32" units="DU" min="50" max="650">
                        <ATTRIBUTE name="count" value="360"/>
                        <ATTRIBUTE name="axis" value="longitude"/>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Surface wind climatology file">
        <ATTRIBUTE name="framing" value="surface_wind"/>
        <ATTRIBUTE name="apid" value="0x817"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Surface wind climatology" description="Monthly, on a 1-degree grid from January, 90 N and 0 E">
        <ATTRIBUTE name="apid" value="0x817"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.19-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="49766400"/>
        <VARIANT name="layout">
          <AGGREGATE name="wind_u_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="wind_u_latitude">
                  <ATTRIBUTE name="count" value="180"/>
                  <ATTRIBUTE name="axis" value="latitude"/>
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="wind_u" type="Float" nbits="32" units="m/s" min="0" max="120">
                        <ATTRIBUTE name="count" value="360"/>
                        <ATTRIBUTE name="axis" value="longitude"/>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="wind_v_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="wind_v_latitude">
                  <ATTRIBUTE name="count" value="180"/>
                  <ATTRIBUTE name="axis" value="latitude"/>
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="wind_v" type="Float" nbits="32" units="m/s" min="0" max="120">
                        <ATTRIBUTE name="count" value="360"/>
                        <ATTRIBUTE name="axis" value="longitude"/>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Surface air temperature climatology file">
        <ATTRIBUTE name="framing" value="surface_air_temperature"/>
        <ATTRIBUTE name="apid" value="0x818"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Surface air temperature climatology" description="Monthly, on a 1-degree grid from January, 90 N and 0 E">
        <ATTRIBUTE name="apid" value="0x818"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.20-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="74649600"/>
        <ATTRIBUTE name="note" value="The heading gives the file 2278.125 KiB, a quarter of what the table's sizes and dimensions agree on."/>
        <VARIANT name="layout">
          <AGGREGATE name="temperature_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="temperature_latitude">
                  <ATTRIBUTE name="count" value="180"/>
                  <ATTRIBUTE name="axis" value="latitude"/>
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="temperature" type="Float" nbits="32" units="K" min="183" max="328">
                        <ATTRIBUTE name="count" value="360"/>
                        <ATTRIBUTE name="axis" value="longitude"/>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="min_temperature_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="min_temperature_latitude">
                  <ATTRIBUTE name="count" value="180"/>
                  <ATTRIBUTE name="axis" value="latitude"/>
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="min_temperature" type="Float" nbits="32" units="K" min="183" max="328">
                        <ATTRIBUTE name="count" value="360"/>
                        <ATTRIBUTE name="axis" value="longitude"/>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="max_temperature_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="max_temperature_latitude">
                  <ATTRIBUTE name="count" value="180"/>
                  <ATTRIBUTE name="axis" value="latitude"/>
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="max_temperature" type="Float" nbits="32" units="K" min="183" max="328">
                        <ATTRIBUTE name="count" value="360"/>
                        <ATTRIBUTE name="axis" value="longitude"/>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Skin temperature climatology file">
        <ATTRIBUTE name="framing" value="skin_temperature"/>
        <ATTRIBUTE name="apid" value="0x819"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Skin temperature climatology" description="Monthly, on a 1-degree grid from January, 90 N and 0 E">
        <ATTRIBUTE name="apid" value="0x819"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.21-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="24883200"/>
        <VARIANT name="layout">
          <AGGREGATE name="temperature_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="temperature_latitude">
                  <ATTRIBUTE name="count" value="180"/>
                  <ATTRIBUTE name="axis" value="latitude"/>
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="temperature" type="Float" nbits="32" units="K" min="180" max="350">
                        <ATTRIBUTE name="count" value="360"/>
                        <ATTRIBUTE name="axis" value="longitude"/>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Surface pressure climatology file">
        <ATTRIBUTE name="framing" value="surface_pressure"/>
        <ATTRIBUTE name="apid" value="0x81A"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Surface pressure climatology" description="Monthly, on a 1-degree grid from January, 90 N and 0 E">
        <ATTRIBUTE name="apid" value="0x81A"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.22-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="24883200"/>
        <ATTRIBUTE name="note" value="The table says hPa, but its range is in Pa."/>
        <VARIANT name="layout">
          <AGGREGATE name="pressure_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="pressure_latitude">
                  <ATTRIBUTE name="count" value="180"/>
                  <ATTRIBUTE name="axis" value="latitude"/>
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="pressure" type="Float" nbits="32" units="Pa" min="30000" max="108000">
                        <ATTRIBUTE name="count" value="360"/>
                        <ATTRIBUTE name="axis" value="longitude"/>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Precipitable water climatology file">
        <ATTRIBUTE name="framing" value="precipitable_water"/>
        <ATTRIBUTE name="apid" value="0x81B"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Precipitable water climatology" description="Monthly, on a 1-degree grid from January, 90 N and 0 E">
        <ATTRIBUTE name="apid" value="0x81B"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.23-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="24883200"/>
        <VARIANT name="layout">
          <AGGREGATE name="precipitable_water_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="precipitable_water_latitude">
                  <ATTRIBUTE name="count" value="180"/>
                  <ATTRIBUTE name="axis" value="latitude"/>
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="precipitable_water" type="Float" nbits="32" units="kg/m^2" min="0" max="130">
                        <ATTRIBUTE name="count" value="360"/>
                        <ATTRIBUTE name="axis" value="longitude"/>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Surface specific humidity climatology file">
        <ATTRIBUTE name="framing" value="surface_humidity"/>
        <ATTRIBUTE name="apid" value="0x81C"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Surface specific humidity climatology" description="Monthly, on a 1-degree grid from January, 90 N and 0 E">
        <ATTRIBUTE name="apid" value="0x81C"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.24-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="24883200"/>
        <VARIANT name="layout">
          <AGGREGATE name="specific_humidity_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="specific_humidity_latitude">
                  <ATTRIBUTE name="count" value="180"/>
                  <ATTRIBUTE name="axis" value="latitude"/>
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="specific_humidity" type="Float" nbits="32" units="kg/kg" min="0.002" max="0.04">
                        <ATTRIBUTE name="count" value="360"/>
                        <ATTRIBUTE name="axis" value="longitude"/>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Pressure level geopotential height climatology file">
        <ATTRIBUTE name="framing" value="level_height"/>
        <ATTRIBUTE name="apid" value="0x81D"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Pressure level geopotential height climatology" description="Monthly, on a 1-degree grid from January, 90 N and 0 E, and from 1000 hPa up">
        <ATTRIBUTE name="apid" value="0x81D"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.25-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="646963200"/>
        <VARIANT name="layout">
          <AGGREGATE name="geopotential_height_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="geopotential_height_level">
                  <ATTRIBUTE name="count" value="26"/>
                  <ATTRIBUTE name="axis" value="level"/>
                  <PARAMETERS>
                    <P>
                      <AGGREGATE name="geopotential_height_latitude">
                        <ATTRIBUTE name="count" value="180"/>
                        <ATTRIBUTE name="axis" value="latitude"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="geopotential_height" type="Float" nbits="32" units="gpm" min="10" max="33000">
                              <ATTRIBUTE name="count" value="360"/>
                              <ATTRIBUTE name="axis" value="longitude"/>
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

      <TELEMETRY_ITEM name="Pressure level specific humidity climatology file">
        <ATTRIBUTE name="framing" value="level_humidity"/>
        <ATTRIBUTE name="apid" value="0x81E"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Pressure level specific humidity climatology" description="Monthly, on a 1-degree grid from January, 90 N and 0 E, and from 1000 hPa up">
        <ATTRIBUTE name="apid" value="0x81E"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.26-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="522547200"/>
        <VARIANT name="layout">
          <AGGREGATE name="specific_humidity_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="specific_humidity_level">
                  <ATTRIBUTE name="count" value="21"/>
                  <ATTRIBUTE name="axis" value="level"/>
                  <PARAMETERS>
                    <P>
                      <AGGREGATE name="specific_humidity_latitude">
                        <ATTRIBUTE name="count" value="180"/>
                        <ATTRIBUTE name="axis" value="latitude"/>
                        <PARAMETERS>
                          <P>
                            <COMPONENT name="specific_humidity" type="Float" nbits="32" units="kg/kg" min="0" max="0.04">
                              <ATTRIBUTE name="count" value="360"/>
                              <ATTRIBUTE name="axis" value="longitude"/>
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

      <TELEMETRY_ITEM name="Surface geopotential height climatology file">
        <ATTRIBUTE name="framing" value="surface_height"/>
        <ATTRIBUTE name="apid" value="0x81F"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Surface geopotential height climatology" description="Monthly, on a 1-degree grid from January, 90 N and 0 E">
        <ATTRIBUTE name="apid" value="0x81F"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.28-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="24883200"/>
        <ATTRIBUTE name="note" value="The table's range, 5000 to 20000 gpm, is that of the tropopause, and is left out."/>
        <VARIANT name="layout">
          <AGGREGATE name="geopotential_height_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="geopotential_height_latitude">
                  <ATTRIBUTE name="count" value="180"/>
                  <ATTRIBUTE name="axis" value="latitude"/>
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="geopotential_height" type="Float" nbits="32" units="gpm">
                        <ATTRIBUTE name="count" value="360"/>
                        <ATTRIBUTE name="axis" value="longitude"/>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="TOMS V8 temperature climatology file">
        <ATTRIBUTE name="framing" value="toms_temperature"/>
        <ATTRIBUTE name="apid" value="0x820"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="TOMS V8 temperature climatology" description="Monthly, in 11 Umkehr layers from the top and 18 zones from 90 N">
        <ATTRIBUTE name="apid" value="0x820"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.34-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="76032"/>
        <VARIANT name="layout">
          <AGGREGATE name="temperature_month">
            <ATTRIBUTE name="count" value="12"/>
            <ATTRIBUTE name="axis" value="month"/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="temperature_layer">
                  <ATTRIBUTE name="count" value="11"/>
                  <ATTRIBUTE name="axis" value="layer"/>
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="temperature" type="Float" nbits="32" units="K" min="185" max="290">
                        <ATTRIBUTE name="count" value="18"/>
                        <ATTRIBUTE name="axis" value="latitude"/>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
        </VARIANT>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Terrain tile file">
        <ATTRIBUTE name="framing" value="terrain_tile"/>
        <ATTRIBUTE name="apid" value="0x830"/>
        <ATTRIBUTE name="framing_unit" value="input"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
      <TELEMETRY_ITEM name="Terrain tile" description="One of the 32 by 32 tiles of a hemisphere's terrain database">
        <ATTRIBUTE name="apid" value="0x830"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 2.1.3.14-1"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="record_time" value="store_time"/>
        <ATTRIBUTE name="nbits" value="265815040"/>
        <ATTRIBUTE name="note" value="The book gives the value that marks a void, but not the one that marks a point beyond the equator."/>
        <VARIANT name="layout">
          <AGGREGATE name="surface_height_row">
            <ATTRIBUTE name="count" value="1664"/>
            <ATTRIBUTE name="axis" value="row"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="surface_height" type="SInt" nbits="16" units="m" min="-500" max="9400" description="Above mean sea level">
                  <ATTRIBUTE name="count" value="1664"/>
                  <ATTRIBUTE name="axis" value="column"/>
                  <ATTRIBUTE name="mnemonic" value="mslhgt"/>
                  <ATTRIBUTE name="missing" value="x == -32768"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="max_height_row">
            <ATTRIBUTE name="count" value="1664"/>
            <ATTRIBUTE name="axis" value="row"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="max_height" type="SInt" nbits="16" units="m" min="-500" max="9400" description="The highest ground within 28 km">
                  <ATTRIBUTE name="count" value="1664"/>
                  <ATTRIBUTE name="axis" value="column"/>
                  <ATTRIBUTE name="mnemonic" value="maxhgt"/>
                  <ATTRIBUTE name="missing" value="x == -32768"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="min_height_row">
            <ATTRIBUTE name="count" value="1664"/>
            <ATTRIBUTE name="axis" value="row"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="min_height" type="SInt" nbits="16" units="m" min="-500" max="9400" description="The lowest ground within 28 km">
                  <ATTRIBUTE name="count" value="1664"/>
                  <ATTRIBUTE name="axis" value="column"/>
                  <ATTRIBUTE name="mnemonic" value="minhgt"/>
                  <ATTRIBUTE name="missing" value="x == -32768"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="depth_row">
            <ATTRIBUTE name="count" value="1664"/>
            <ATTRIBUTE name="axis" value="row"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="depth" type="SInt" nbits="16" units="m" min="-12000" max="1" description="Of the water, negative downward">
                  <ATTRIBUTE name="count" value="1664"/>
                  <ATTRIBUTE name="axis" value="column"/>
                  <ATTRIBUTE name="mnemonic" value="bathy"/>
                  <ATTRIBUTE name="missing" value="x == -32768"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="geopotential_height_row">
            <ATTRIBUTE name="count" value="1664"/>
            <ATTRIBUTE name="axis" value="row"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="geopotential_height" type="SInt" nbits="16" units="m" min="-500" max="9400" description="Of the surface">
                  <ATTRIBUTE name="count" value="1664"/>
                  <ATTRIBUTE name="axis" value="column"/>
                  <ATTRIBUTE name="mnemonic" value="sfcgp"/>
                  <ATTRIBUTE name="missing" value="x == -32768"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="geoid_separation_row">
            <ATTRIBUTE name="count" value="1664"/>
            <ATTRIBUTE name="axis" value="row"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="geoid_separation" type="SInt" nbits="8" units="m" min="-126" max="78" description="Between geoid and ellipsoid">
                  <ATTRIBUTE name="count" value="1664"/>
                  <ATTRIBUTE name="axis" value="column"/>
                  <ATTRIBUTE name="mnemonic" value="egSep"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="surface_type_row">
            <ATTRIBUTE name="count" value="1664"/>
            <ATTRIBUTE name="axis" value="row"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="surface_type" type="UInt" nbits="8" min="0" max="20" description="Initial quarterly surface type">
                  <ATTRIBUTE name="count" value="1664"/>
                  <ATTRIBUTE name="axis" value="column"/>
                  <ATTRIBUTE name="mnemonic" value="sfcType"/>
                </COMPONENT>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <COMPONENT name="surface_height_updated" type="UInt" nbits="64">
            <ATTRIBUTE name="mnemonic" value="upIET_mslhgt"/>
            <ATTRIBUTE name="time_epoch" value="1958-01-01"/>
            <ATTRIBUTE name="time_unit" value="1e-6"/>
            <ATTRIBUTE name="time_scale" value="continuous"/>
          </COMPONENT>
          <COMPONENT name="height_range_updated" type="UInt" nbits="64">
            <ATTRIBUTE name="mnemonic" value="upIET_mmhgt"/>
            <ATTRIBUTE name="time_epoch" value="1958-01-01"/>
            <ATTRIBUTE name="time_unit" value="1e-6"/>
            <ATTRIBUTE name="time_scale" value="continuous"/>
          </COMPONENT>
          <COMPONENT name="depth_updated" type="UInt" nbits="64">
            <ATTRIBUTE name="mnemonic" value="upIET_bathy"/>
            <ATTRIBUTE name="time_epoch" value="1958-01-01"/>
            <ATTRIBUTE name="time_unit" value="1e-6"/>
            <ATTRIBUTE name="time_scale" value="continuous"/>
          </COMPONENT>
          <COMPONENT name="geopotential_height_updated" type="UInt" nbits="64">
            <ATTRIBUTE name="mnemonic" value="upIET_sfcgp"/>
            <ATTRIBUTE name="time_epoch" value="1958-01-01"/>
            <ATTRIBUTE name="time_unit" value="1e-6"/>
            <ATTRIBUTE name="time_scale" value="continuous"/>
          </COMPONENT>
          <COMPONENT name="geoid_separation_updated" type="UInt" nbits="64">
            <ATTRIBUTE name="mnemonic" value="upIET_egs"/>
            <ATTRIBUTE name="time_epoch" value="1958-01-01"/>
            <ATTRIBUTE name="time_unit" value="1e-6"/>
            <ATTRIBUTE name="time_scale" value="continuous"/>
          </COMPONENT>
          <COMPONENT name="surface_type_updated" type="UInt" nbits="64">
            <ATTRIBUTE name="mnemonic" value="upIET_qst"/>
            <ATTRIBUTE name="time_epoch" value="1958-01-01"/>
            <ATTRIBUTE name="time_unit" value="1e-6"/>
            <ATTRIBUTE name="time_scale" value="continuous"/>
          </COMPONENT>
          <COMPONENT name="resolution_time" type="UInt" nbits="64" description="When conflicts were resolved">
            <ATTRIBUTE name="mnemonic" value="upIET_resolv"/>
            <ATTRIBUTE name="time_epoch" value="1958-01-01"/>
            <ATTRIBUTE name="time_unit" value="1e-6"/>
            <ATTRIBUTE name="time_scale" value="continuous"/>
          </COMPONENT>
          <COMPONENT name="store_time" type="UInt" nbits="64">
            <ATTRIBUTE name="mnemonic" value="updated_IET"/>
            <ATTRIBUTE name="time_epoch" value="1958-01-01"/>
            <ATTRIBUTE name="time_unit" value="1e-6"/>
            <ATTRIBUTE name="time_scale" value="continuous"/>
          </COMPONENT>
          <COMPONENT name="box_file" type="Char" nbits="256" description="The tile's file name">
            <ATTRIBUTE name="text_form" value="padded"/>
            <ATTRIBUTE name="mnemonic" value="boxfile"/>
          </COMPONENT>
          <COMPONENT name="box_number" type="SInt" nbits="32" min="11" max="1012"/>
          <COMPONENT name="box_row" type="SInt" nbits="32" min="0" max="32"/>
          <COMPONENT name="box_column" type="SInt" nbits="32" min="0" max="32"/>
          <COMPONENT name="first_row" type="SInt" nbits="32" description="The database's row at the upper left corner"/>
          <COMPONENT name="first_column" type="SInt" nbits="32" description="The database's column at the upper left corner"/>
          <COMPONENT name="unfilled_points" type="SInt" nbits="32" min="0" max="1536" description="Points so far beyond the equator that they hold no data"/>
          <COMPONENT name="hemisphere" type="Char" nbits="8" value="N" description="N or S"/>
          <COMPONENT name="pad" type="Undef" nbits="56" value="0"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
