<?xml version="1.0" encoding="UTF-8"?>
<MDR release="A" database="mdrkit/mdr/landsat8">
  <TITLE_PAGE>
    <doc_title>Landsat 8 mission data: ancillary data</doc_title>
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
  <COMMON/>
  <INSTRUMENT name="Spacecraft">
    <DESCRIPTION>Attitude, orbit and instrument telemetry, which the spacecraft puts among the frames once a second.</DESCRIPTION>
    <TELEMETRY>
      <COMMON>
        <COMPONENT name="gyro_mode" type="UInt" nbits="1" description="Force to rebalance, or whole angle">
          <ENUMERATIONS>
            <ENUM name="FTR" value="0"/>
            <ENUM name="WA" value="1"/>
          </ENUMERATIONS>
        </COMPONENT>

        <COMPONENT name="gyro_range" type="UInt" nbits="1" description="Rate range, which sets the step of the angle">
          <ENUMERATIONS>
            <ENUM name="low rate" value="0"/>
            <ENUM name="high rate" value="1"/>
          </ENUMERATIONS>
        </COMPONENT>

        <COMPONENT name="gyro_valid" type="UInt" nbits="1" description="Whether the gyro's sample is valid">
          <ENUMERATIONS>
            <ENUM name="invalid" value="0"/>
            <ENUM name="valid" value="1"/>
          </ENUMERATIONS>
        </COMPONENT>

        <CONVERSION name="gyro_angle">
          <VARIANT name="low_rate">
            <ATTRIBUTE name="when" value="high_rate == 0"/>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="0.05, 0"/>
          </VARIANT>
          <VARIANT name="high_rate">
            <ATTRIBUTE name="when" value="high_rate == 1"/>
            <ATTRIBUTE name="eu_type" value="polynomial"/>
            <ATTRIBUTE name="coefficients" value="1.6, 0"/>
          </VARIANT>
        </CONVERSION>

        <COMPONENT name="tracking_mode" type="UInt" nbits="8" description="The channel's tracking mode">
          <ENUMERATIONS>
            <ENUM name="code search" value="0"/>
            <ENUM name="code acquire" value="1"/>
            <ENUM name="AGC set" value="2"/>
            <ENUM name="frequency acquire" value="3"/>
            <ENUM name="bit sync detect" value="4"/>
            <ENUM name="message sync detect" value="5"/>
            <ENUM name="satellite time available" value="6"/>
            <ENUM name="ephemeris acquire" value="7"/>
            <ENUM name="available for position" value="8"/>
          </ENUMERATIONS>
        </COMPONENT>

        <COMPONENT name="virtual_tracker_state" type="UInt" nbits="4" description="State of the virtual tracker">
          <ATTRIBUTE name="note" value="The table numbers the last three states 12, 13 and 14, using 12 twice; their names show 13, 14 and 15."/>
          <ENUMERATIONS>
            <ENUM name="OFFLINE" value="0"/>
            <ENUM name="STANDBY" value="1"/>
            <ENUM name="ACQ1" value="2"/>
            <ENUM name="ACQ2" value="3"/>
            <ENUM name="ERROR_B04" value="4"/>
            <ENUM name="ERROR_B05" value="5"/>
            <ENUM name="HAND1" value="6"/>
            <ENUM name="HAND2" value="7"/>
            <ENUM name="HAND3" value="8"/>
            <ENUM name="HAND4" value="9"/>
            <ENUM name="ERROR_B10" value="10"/>
            <ENUM name="TRACK" value="11"/>
            <ENUM name="ERROR_B12" value="12"/>
            <ENUM name="ERROR_B13" value="13"/>
            <ENUM name="ERROR_B14" value="14"/>
            <ENUM name="AWAITING" value="15"/>
          </ENUMERATIONS>
        </COMPONENT>
      </COMMON>

      <TELEMETRY_ITEM name="Ancillary data" description="Attitude, orbit and instrument telemetry">
        <ATTRIBUTE name="apid" value="0x005"/>
        <ATTRIBUTE name="source" value="DFCB Table 4-3"/>
        <ATTRIBUTE name="coverage" value="full"/>
        <ATTRIBUTE name="nbits" value="32800"/>
        <ATTRIBUTE name="record_time" value="ephemeris_time"/>
        <ATTRIBUTE name="note" value="The tables count bytes from the end of the 4-byte header."/>
        <ATTRIBUTE name="note" value="Table 4-5 names the spacecraft epoch only as 1 January 2000 TAI, and the other time stamps name none. All but those of the OLI groups are taken to count from J2000, as the frame headers do."/>
        <VARIANT name="layout">
          <REF_COMPONENT name="mission_data_header" ref="mission_data_header"/>
          <AGGREGATE name="attitude" upperbound="50">
            <ATTRIBUTE name="description" value="Processed attitude, at 50 Hz"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-4"/>
            <ATTRIBUTE name="axis" value="attitude_sample"/>
            <ATTRIBUTE name="note" value="The book gives no scale for the elements, so they stay as counts."/>
            <ATTRIBUTE name="note" value="The text lists body rates too, which the table has no room for."/>
            <PARAMETERS>
              <P>
                <COMPONENT name="attitude_time" type="Float" nbits="64" description="When the attitude holds, UTC">
                  <ATTRIBUTE name="time_epoch" value="2000-01-01T11:58:55.816"/>
                  <ATTRIBUTE name="time_scale" value="continuous"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="attitude_q1" type="SInt" nbits="32" description="Fine attitude quaternion from the inertial frame to the body, element 1"/></P>
              <P><COMPONENT name="attitude_q2" type="SInt" nbits="32" description="Fine attitude quaternion from the inertial frame to the body, element 2"/></P>
              <P><COMPONENT name="attitude_q3" type="SInt" nbits="32" description="Fine attitude quaternion from the inertial frame to the body, element 3"/></P>
              <P><COMPONENT name="attitude_q4" type="SInt" nbits="32" description="Fine attitude quaternion from the inertial frame to the body, element 4"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="attitude_filter">
            <ATTRIBUTE name="description" value="Attitude filter states"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-5"/>
            <ATTRIBUTE name="note" value="The table prints the sub-second unit as 10E-7 s; Table 4-6 says that the counter runs at 10 MHz."/>
            <PARAMETERS>
              <P><COMPONENT name="filter_seconds" type="UInt" nbits="32" units="s" description="When the filter states hold: seconds since J2000"/></P>
              <P>
                <COMPONENT name="filter_subseconds" type="UInt" nbits="32" units="s" description="Its fraction, in steps of 100 ns">
                  <CONVERSION>
                    <ATTRIBUTE name="eu_type" value="polynomial"/>
                    <ATTRIBUTE name="coefficients" value="1e-7, 0"/>
                  </CONVERSION>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="filter_time" type="SInt" nbits="64" description="When the filter states hold, UTC">
                  <ATTRIBUTE name="compute" value="1000000 * filter_seconds + Math.round(filter_subseconds / 10)"/>
                  <ATTRIBUTE name="time_epoch" value="2000-01-01T11:58:55.816"/>
                  <ATTRIBUTE name="time_unit" value="1e-6"/>
                  <ATTRIBUTE name="time_scale" value="continuous"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="gyro_bias_x" type="Float" nbits="32" units="rad/s" description="Estimated gyro drift bias about body X"/></P>
              <P><COMPONENT name="gyro_bias_y" type="Float" nbits="32" units="rad/s" description="Estimated gyro drift bias about body Y"/></P>
              <P><COMPONENT name="gyro_bias_z" type="Float" nbits="32" units="rad/s" description="Estimated gyro drift bias about body Z"/></P>
              <P><COMPONENT name="gyro_scale_x" type="Float" nbits="32" description="Gyro correction matrix, element X,X: scale factor"/></P>
              <P><COMPONENT name="gyro_scale_y" type="Float" nbits="32" description="Gyro correction matrix, element Y,Y: scale factor"/></P>
              <P><COMPONENT name="gyro_scale_z" type="Float" nbits="32" description="Gyro correction matrix, element Z,Z: scale factor"/></P>
              <P><COMPONENT name="gyro_alignment_xy" type="Float" nbits="32" units="rad" description="Gyro correction matrix, element X,Y: alignment"/></P>
              <P><COMPONENT name="gyro_alignment_xz" type="Float" nbits="32" units="rad" description="Gyro correction matrix, element X,Z: alignment"/></P>
              <P><COMPONENT name="gyro_alignment_yx" type="Float" nbits="32" units="rad" description="Gyro correction matrix, element Y,X: alignment"/></P>
              <P><COMPONENT name="gyro_alignment_yz" type="Float" nbits="32" units="rad" description="Gyro correction matrix, element Y,Z: alignment"/></P>
              <P><COMPONENT name="gyro_alignment_zx" type="Float" nbits="32" units="rad" description="Gyro correction matrix, element Z,X: alignment"/></P>
              <P><COMPONENT name="gyro_alignment_zy" type="Float" nbits="32" units="rad" description="Gyro correction matrix, element Z,Y: alignment"/></P>
              <P><COMPONENT name="attitude_error_x" type="Float" nbits="32" units="rad" description="Estimated control error about body X"/></P>
              <P><COMPONENT name="attitude_error_y" type="Float" nbits="32" units="rad" description="Estimated control error about body Y"/></P>
              <P><COMPONENT name="attitude_error_z" type="Float" nbits="32" units="rad" description="Estimated control error about body Z"/></P>
              <P><COMPONENT name="attitude_variance_x" type="Float" nbits="32" units="rad^2" description="State covariance diagonal of the attitude error about body X"/></P>
              <P><COMPONENT name="attitude_variance_y" type="Float" nbits="32" units="rad^2" description="State covariance diagonal of the attitude error about body Y"/></P>
              <P><COMPONENT name="attitude_variance_z" type="Float" nbits="32" units="rad^2" description="State covariance diagonal of the attitude error about body Z"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="imu">
            <ATTRIBUTE name="description" value="Inertial measurement unit"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-6 and section 4.2.2.2.2"/>
            <PARAMETERS>
              <P><COMPONENT name="imu_sync_seconds" type="UInt" nbits="32" units="s" description="Last time sync pulse of the unit: seconds since J2000"/></P>
              <P>
                <COMPONENT name="imu_sync_subseconds" type="UInt" nbits="32" units="s" description="Its fraction, in steps of 100 ns">
                  <CONVERSION>
                    <ATTRIBUTE name="eu_type" value="polynomial"/>
                    <ATTRIBUTE name="coefficients" value="1e-7, 0"/>
                  </CONVERSION>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="imu_sync_time" type="SInt" nbits="64" description="Last time sync pulse of the unit, UTC">
                  <ATTRIBUTE name="compute" value="1000000 * imu_sync_seconds + Math.round(imu_sync_subseconds / 10)"/>
                  <ATTRIBUTE name="time_epoch" value="2000-01-01T11:58:55.816"/>
                  <ATTRIBUTE name="time_unit" value="1e-6"/>
                  <ATTRIBUTE name="time_scale" value="continuous"/>
                </COMPONENT>
              </P>
              <P>
                <AGGREGATE name="gyro_sample" upperbound="50">
                  <ATTRIBUTE name="description" value="Samples at 50 Hz, oldest first"/>
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="gyro_sync_tag" type="SInt" nbits="16" units="us" description="Time tag of the sync event">
                        <CONVERSION>
                          <ATTRIBUTE name="eu_type" value="polynomial"/>
                          <ATTRIBUTE name="coefficients" value="4, 0"/>
                        </CONVERSION>
                      </COMPONENT>
                    </P>
                    <P>
                      <COMPONENT name="gyro_time_tag" type="UInt" nbits="16" units="us" description="Time tag of the sample">
                        <CONVERSION>
                          <ATTRIBUTE name="eu_type" value="polynomial"/>
                          <ATTRIBUTE name="coefficients" value="4, 0"/>
                        </CONVERSION>
                      </COMPONENT>
                    </P>
                    <P><REF_COMPONENT name="gyro_a_mode" ref="gyro_mode"/></P>
                    <P><REF_COMPONENT name="gyro_b_mode" ref="gyro_mode"/></P>
                    <P><REF_COMPONENT name="gyro_c_mode" ref="gyro_mode"/></P>
                    <P><REF_COMPONENT name="gyro_d_mode" ref="gyro_mode"/></P>
                    <P><REF_COMPONENT name="gyro_a_range" ref="gyro_range"/></P>
                    <P><REF_COMPONENT name="gyro_b_range" ref="gyro_range"/></P>
                    <P><REF_COMPONENT name="gyro_c_range" ref="gyro_range"/></P>
                    <P><REF_COMPONENT name="gyro_d_range" ref="gyro_range"/></P>
                    <P><REF_COMPONENT name="gyro_a_valid" ref="gyro_valid"/></P>
                    <P><REF_COMPONENT name="gyro_b_valid" ref="gyro_valid"/></P>
                    <P><REF_COMPONENT name="gyro_c_valid" ref="gyro_valid"/></P>
                    <P><REF_COMPONENT name="gyro_d_valid" ref="gyro_valid"/></P>
                    <P><COMPONENT name="gyro_spare" type="Undef" nbits="4"/></P>
                    <P>
                      <COMPONENT name="gyro_a_angle" type="UInt" nbits="16" units="arcsec" description="Integrated angle counter of gyro A, which wraps">
                        <ATTRIBUTE name="let" value="high_rate = gyro_a_range"/>
                        <REF_CONVERSION name="gyro_angle"/>
                      </COMPONENT>
                    </P>
                    <P>
                      <COMPONENT name="gyro_b_angle" type="UInt" nbits="16" units="arcsec" description="Integrated angle counter of gyro B, which wraps">
                        <ATTRIBUTE name="let" value="high_rate = gyro_b_range"/>
                        <REF_CONVERSION name="gyro_angle"/>
                      </COMPONENT>
                    </P>
                    <P>
                      <COMPONENT name="gyro_c_angle" type="UInt" nbits="16" units="arcsec" description="Integrated angle counter of gyro C, which wraps">
                        <ATTRIBUTE name="let" value="high_rate = gyro_c_range"/>
                        <REF_CONVERSION name="gyro_angle"/>
                      </COMPONENT>
                    </P>
                    <P>
                      <COMPONENT name="gyro_d_angle" type="UInt" nbits="16" units="arcsec" description="Integrated angle counter of gyro D, which wraps">
                        <ATTRIBUTE name="let" value="high_rate = gyro_d_range"/>
                        <REF_CONVERSION name="gyro_angle"/>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="imu_latencies" upperbound="10">
            <ATTRIBUTE name="description" value="Latency of the inertial measurement unit, at 10 Hz"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-7"/>
            <ATTRIBUTE name="axis" value="latency_sample"/>
            <PARAMETERS>
              <P>
                <COMPONENT name="latency_time" type="Float" nbits="64" description="Time of the fine attitude solution, UTC">
                  <ATTRIBUTE name="time_epoch" value="2000-01-01T11:58:55.816"/>
                  <ATTRIBUTE name="time_scale" value="continuous"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="imu_latency" type="Float" nbits="32" units="s" description="Measured latency of the gyro data"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <COMPONENT name="spare_1" type="Undef" nbits="640"/>
          <AGGREGATE name="ephemeris">
            <ATTRIBUTE name="description" value="Orbit propagator solution"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-8"/>
            <ATTRIBUTE name="note" value="The text puts the residuals in the inertial J2000 frame, and the table in the orbit frame."/>
            <PARAMETERS>
              <P>
                <COMPONENT name="ephemeris_time" type="Float" nbits="64" description="When the position and velocity hold, UTC">
                  <ATTRIBUTE name="time_epoch" value="2000-01-01T11:58:55.816"/>
                  <ATTRIBUTE name="time_scale" value="continuous"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="position_x" type="Float" nbits="64" units="m" description="Position, Earth-centered Earth-fixed X">
                  <ATTRIBUTE name="plot" value="series"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="position_y" type="Float" nbits="64" units="m" description="Position, Earth-centered Earth-fixed Y"/></P>
              <P><COMPONENT name="position_z" type="Float" nbits="64" units="m" description="Position, Earth-centered Earth-fixed Z"/></P>
              <P><COMPONENT name="velocity_x" type="Float" nbits="64" units="m/s" description="Velocity, Earth-centered Earth-fixed X"/></P>
              <P><COMPONENT name="velocity_y" type="Float" nbits="64" units="m/s" description="Velocity, Earth-centered Earth-fixed Y"/></P>
              <P><COMPONENT name="velocity_z" type="Float" nbits="64" units="m/s" description="Velocity, Earth-centered Earth-fixed Z"/></P>
              <P><COMPONENT name="position_residual_x" type="Float" nbits="32" units="m" description="Orbit filter residual of the position, X"/></P>
              <P><COMPONENT name="position_residual_y" type="Float" nbits="32" units="m" description="Orbit filter residual of the position, Y"/></P>
              <P><COMPONENT name="position_residual_z" type="Float" nbits="32" units="m" description="Orbit filter residual of the position, Z"/></P>
              <P><COMPONENT name="velocity_residual_x" type="Float" nbits="32" units="m/s" description="Orbit filter residual of the velocity, X"/></P>
              <P><COMPONENT name="velocity_residual_y" type="Float" nbits="32" units="m/s" description="Orbit filter residual of the velocity, Y"/></P>
              <P><COMPONENT name="velocity_residual_z" type="Float" nbits="32" units="m/s" description="Orbit filter residual of the velocity, Z"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="gps_position">
            <ATTRIBUTE name="description" value="GPS position and channel status message"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-9"/>
            <ATTRIBUTE name="note" value="Table 4-3 starts this message at 2267; the lengths before it add up to 2268."/>
            <ATTRIBUTE name="note" value="The book gives no scale for the fraction, latitude, longitude, heights, speed and heading, so they stay as counts."/>
            <ATTRIBUTE name="note" value="The table prints the position as unitless; metres match its velocity."/>
            <PARAMETERS>
              <P><COMPONENT name="gps_function" type="UInt" nbits="8" description="Message function"/></P>
              <P><COMPONENT name="gps_subfunction" type="UInt" nbits="8" description="Message subfunction"/></P>
              <P><COMPONENT name="gps_month" type="UInt" nbits="8" description="Month"/></P>
              <P><COMPONENT name="gps_day" type="UInt" nbits="8" description="Day of the month"/></P>
              <P><COMPONENT name="gps_year" type="UInt" nbits="16" description="Year"/></P>
              <P><COMPONENT name="gps_hour" type="UInt" nbits="8" units="h" description="Hour"/></P>
              <P><COMPONENT name="gps_minute" type="UInt" nbits="8" units="min" description="Minute"/></P>
              <P><COMPONENT name="gps_second" type="UInt" nbits="8" units="s" description="Second"/></P>
              <P><COMPONENT name="gps_fraction" type="UInt" nbits="32" description="Fraction of the second"/></P>
              <P><COMPONENT name="gps_latitude" type="SInt" nbits="32" description="Latitude"/></P>
              <P><COMPONENT name="gps_longitude" type="SInt" nbits="32" description="Longitude"/></P>
              <P><COMPONENT name="gps_ellipsoid_height" type="SInt" nbits="32" description="Height above the ellipsoid"/></P>
              <P><COMPONENT name="gps_sea_level_height" type="SInt" nbits="32" description="Height above mean sea level"/></P>
              <P><COMPONENT name="gps_speed" type="UInt" nbits="32" description="Speed"/></P>
              <P><COMPONENT name="gps_heading" type="UInt" nbits="16" description="Heading"/></P>
              <P><COMPONENT name="gps_dop" type="UInt" nbits="16" description="Dilution of precision"/></P>
              <P><COMPONENT name="gps_dop_type" type="UInt" nbits="8" description="Type of that dilution; the book lists no codes"/></P>
              <P><COMPONENT name="gps_visible" type="UInt" nbits="8" description="Satellites visible"/></P>
              <P><COMPONENT name="gps_tracked" type="UInt" nbits="8" description="Satellites tracked"/></P>
              <P>
                <AGGREGATE name="gps_channel" upperbound="12">
                  <PARAMETERS>
                    <P><COMPONENT name="channel_satellite" type="UInt" nbits="8" description="Satellite id"/></P>
                    <P><REF_COMPONENT name="channel_mode" ref="tracking_mode"/></P>
                    <P><COMPONENT name="channel_strength" type="UInt" nbits="8" description="Signal strength"/></P>
                    <P>
                      <COMPONENT name="channel_used" type="UInt" nbits="1" description="Used for the position fix">
                        <ENUMERATIONS>
                          <ENUM name="no" value="0"/>
                          <ENUM name="yes" value="1"/>
                        </ENUMERATIONS>
                      </COMPONENT>
                    </P>
                    <P>
                      <COMPONENT name="channel_momentum_alert" type="UInt" nbits="1" description="Momentum alert flag set">
                        <ENUMERATIONS>
                          <ENUM name="no" value="0"/>
                          <ENUM name="yes" value="1"/>
                        </ENUMERATIONS>
                      </COMPONENT>
                    </P>
                    <P>
                      <COMPONENT name="channel_anti_spoof" type="UInt" nbits="1" description="Anti-spoof flag set">
                        <ENUMERATIONS>
                          <ENUM name="no" value="0"/>
                          <ENUM name="yes" value="1"/>
                        </ENUMERATIONS>
                      </COMPONENT>
                    </P>
                    <P>
                      <COMPONENT name="channel_health" type="UInt" nbits="1" description="What the satellite reports">
                        <ENUMERATIONS>
                          <ENUM name="healthy" value="0"/>
                          <ENUM name="unhealthy" value="1"/>
                        </ENUMERATIONS>
                      </COMPONENT>
                    </P>
                    <P>
                      <COMPONENT name="channel_inaccurate" type="UInt" nbits="1" description="The satellite reports an error over 16 m">
                        <ENUMERATIONS>
                          <ENUM name="no" value="0"/>
                          <ENUM name="yes" value="1"/>
                        </ENUMERATIONS>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="channel_spare" type="Undef" nbits="2"/></P>
                    <P>
                      <COMPONENT name="channel_parity_error" type="UInt" nbits="1" description="Parity error">
                        <ENUMERATIONS>
                          <ENUM name="no" value="0"/>
                          <ENUM name="yes" value="1"/>
                        </ENUMERATIONS>
                      </COMPONENT>
                    </P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
              <P>
                <COMPONENT name="gps_propagating" type="UInt" nbits="1" description="The position is propagated">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="gps_poor_geometry" type="UInt" nbits="1" description="The dilution of precision is over 20">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="gps_3d_fix" type="UInt" nbits="1" description="Three-dimensional fix">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="gps_altitude_hold" type="UInt" nbits="1" description="Two-dimensional fix">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="gps_acquiring" type="UInt" nbits="1" description="Acquiring satellites, or holding position">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="gps_storing_almanac" type="UInt" nbits="1" description="Storing a new almanac">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="gps_too_few_satellites" type="UInt" nbits="1" description="Fewer than three satellites are visible">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="gps_bad_almanac" type="UInt" nbits="1" description="Bad almanac">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P><COMPONENT name="gps_position_x" type="Float" nbits="64" units="m" description="Position, Earth-centered Earth-fixed X"/></P>
              <P><COMPONENT name="gps_position_y" type="Float" nbits="64" units="m" description="Position, Earth-centered Earth-fixed Y"/></P>
              <P><COMPONENT name="gps_position_z" type="Float" nbits="64" units="m" description="Position, Earth-centered Earth-fixed Z"/></P>
              <P><COMPONENT name="gps_velocity_x" type="Float" nbits="64" units="m/s" description="Velocity, Earth-centered Earth-fixed X"/></P>
              <P><COMPONENT name="gps_velocity_y" type="Float" nbits="64" units="m/s" description="Velocity, Earth-centered Earth-fixed Y"/></P>
              <P><COMPONENT name="gps_velocity_z" type="Float" nbits="64" units="m/s" description="Velocity, Earth-centered Earth-fixed Z"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="gps_range">
            <ATTRIBUTE name="description" value="GPS satellite range message"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-10"/>
            <PARAMETERS>
              <P><COMPONENT name="range_function" type="UInt" nbits="8" description="Message function"/></P>
              <P><COMPONENT name="range_subfunction" type="UInt" nbits="8" description="Message subfunction"/></P>
              <P><COMPONENT name="range_seconds" type="UInt" nbits="24" units="s" description="GPS local time"/></P>
              <P><COMPONENT name="range_fraction" type="UInt" nbits="32" description="Its fraction, of a scale that is not given"/></P>
              <P>
                <AGGREGATE name="range_channel" upperbound="12">
                  <ATTRIBUTE name="axis" value="gps_channel"/>
                  <PARAMETERS>
                    <P><COMPONENT name="range_satellite" type="UInt" nbits="8" description="Satellite id"/></P>
                    <P><REF_COMPONENT name="range_mode" ref="tracking_mode"/></P>
                    <P><COMPONENT name="satellite_time" type="UInt" nbits="24" description="Satellite time, whole part"/></P>
                    <P><COMPONENT name="satellite_time_fraction" type="UInt" nbits="32" description="Satellite time, fraction"/></P>
                    <P><COMPONENT name="carrier_phase" type="UInt" nbits="32" description="Integrated carrier phase, whole part"/></P>
                    <P><COMPONENT name="carrier_phase_fraction" type="UInt" nbits="16" description="Integrated carrier phase, fraction"/></P>
                    <P><COMPONENT name="code_phase" type="UInt" nbits="24" description="Raw code phase, in carrier cycles"/></P>
                    <P><COMPONENT name="code_discriminator" type="SInt" nbits="16" description="Code discriminator output at the measurement"/></P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="star_tracker">
            <ATTRIBUTE name="description" value="Star tracker quaternion message"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-11"/>
            <ATTRIBUTE name="note" value="The text says once that a packet has five of these; it has one, and five centroid messages."/>
            <ATTRIBUTE name="note" value="The book gives no scale for the quaternion, its time and the set point, so they stay as counts."/>
            <PARAMETERS>
              <P><COMPONENT name="tracker_reset_seconds" type="UInt" nbits="32" units="s" description="When the time tag was reset: seconds since J2000"/></P>
              <P>
                <COMPONENT name="tracker_reset_subseconds" type="UInt" nbits="32" units="s" description="Its fraction, in steps of 100 ns">
                  <CONVERSION>
                    <ATTRIBUTE name="eu_type" value="polynomial"/>
                    <ATTRIBUTE name="coefficients" value="1e-7, 0"/>
                  </CONVERSION>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tracker_reset_time" type="SInt" nbits="64" description="When the time tag was reset, UTC">
                  <ATTRIBUTE name="compute" value="1000000 * tracker_reset_seconds + Math.round(tracker_reset_subseconds / 10)"/>
                  <ATTRIBUTE name="time_epoch" value="2000-01-01T11:58:55.816"/>
                  <ATTRIBUTE name="time_unit" value="1e-6"/>
                  <ATTRIBUTE name="time_scale" value="continuous"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="tracker_time_tag" type="SInt" nbits="32" description="Time tag"/></P>
              <P><COMPONENT name="tracker_incomplete" type="UInt" nbits="1" description="1 if the message is incomplete"/></P>
              <P>
                <COMPONENT name="tracker_quaternion_status" type="UInt" nbits="3" description="State of the solution">
                  <ENUMERATIONS>
                    <ENUM name="no solution" value="0"/>
                    <ENUM name="pending" value="1"/>
                    <ENUM name="complete" value="2"/>
                    <ENUM name="invalid 3" value="3"/>
                    <ENUM name="ambiguous" value="4"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tracker_mode" type="UInt" nbits="4" description="Tracker mode">
                  <ENUMERATIONS>
                    <ENUM name="no response" value="0"/>
                    <ENUM name="start up" value="1"/>
                    <ENUM name="self test" value="2"/>
                    <ENUM name="nominal" value="3"/>
                    <ENUM name="diagnostic" value="4"/>
                    <ENUM name="attitude init" value="5"/>
                    <ENUM name="centroids" value="6"/>
                    <ENUM name="factory" value="7"/>
                    <ENUM name="invalid 8" value="8"/>
                    <ENUM name="invalid 9" value="9"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tracker_atm_mode" type="UInt" nbits="1" description="In ATM mode">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tracker_adm_mode" type="UInt" nbits="1" description="In ADM mode">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tracker_awaiting_catalog" type="UInt" nbits="1" description="Awaiting the catalog">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tracker_catalog_complete" type="UInt" nbits="1" description="The catalog is complete">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tracker_diagnostic_mode" type="UInt" nbits="4" description="Diagnostic sub-mode">
                  <ENUMERATIONS>
                    <ENUM name="off" value="0"/>
                    <ENUM name="simulated data" value="1"/>
                    <ENUM name="LED on" value="2"/>
                    <ENUM name="LED off" value="3"/>
                    <ENUM name="spare" value="4"/>
                    <ENUM name="raw data" value="5"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P><COMPONENT name="tracker_last_command" type="UInt" nbits="8" description="Id of the last command processed"/></P>
              <P><REF_COMPONENT name="virtual_tracker_5_state" ref="virtual_tracker_state"/></P>
              <P><REF_COMPONENT name="virtual_tracker_4_state" ref="virtual_tracker_state"/></P>
              <P><REF_COMPONENT name="virtual_tracker_3_state" ref="virtual_tracker_state"/></P>
              <P><REF_COMPONENT name="virtual_tracker_2_state" ref="virtual_tracker_state"/></P>
              <P><REF_COMPONENT name="virtual_tracker_1_state" ref="virtual_tracker_state"/></P>
              <P><REF_COMPONENT name="virtual_tracker_0_state" ref="virtual_tracker_state"/></P>
              <P>
                <COMPONENT name="tracker_fault" type="UInt" nbits="1" description="Fault detection summary">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tracker_cold_boot" type="UInt" nbits="1" description="Cold boot">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tracker_reset_received" type="UInt" nbits="1" description="A time tag reset was received">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tracker_snapshot_complete" type="UInt" nbits="1" description="The snapshot is complete">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tracker_bright_object" type="UInt" nbits="1" description="Bright object event">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tracker_invalid_command" type="UInt" nbits="1" description="Invalid command">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tracker_cooler_enabled" type="UInt" nbits="1" description="The thermoelectric cooler is enabled">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tracker_command_ignored" type="UInt" nbits="1" description="A command was ignored">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P><COMPONENT name="tracker_time_message" type="UInt" nbits="8" description="Time message value"/></P>
              <P><COMPONENT name="tracker_camera" type="UInt" nbits="8" description="Camera id"/></P>
              <P><COMPONENT name="tracker_software_version" type="UInt" nbits="8" description="Software version"/></P>
              <P><COMPONENT name="tracker_quaternion_time" type="SInt" nbits="32" description="Time of the quaternion"/></P>
              <P><COMPONENT name="tracker_q1" type="SInt" nbits="32" description="Quaternion, element 1"/></P>
              <P><COMPONENT name="tracker_q2" type="SInt" nbits="32" description="Quaternion, element 2"/></P>
              <P><COMPONENT name="tracker_q3" type="SInt" nbits="32" description="Quaternion, element 3"/></P>
              <P><COMPONENT name="tracker_q4" type="SInt" nbits="32" description="Quaternion, element 4"/></P>
              <P><COMPONENT name="tracker_loss" type="UInt" nbits="16" description="Loss function value"/></P>
              <P><COMPONENT name="tracker_frame_count" type="UInt" nbits="2" description="4 Hz ATM frame within the 1 Hz ADM cycle"/></P>
              <P><COMPONENT name="tracker_spare_1" type="Undef" nbits="6"/></P>
              <P><COMPONENT name="tracker_reserved" type="Undef" nbits="24"/></P>
              <P><COMPONENT name="tracker_writes" type="UInt" nbits="8" description="Subaddress writes"/></P>
              <P><COMPONENT name="tracker_reads" type="UInt" nbits="8" description="Subaddress reads"/></P>
              <P><COMPONENT name="tracker_command_writes" type="UInt" nbits="8" description="Writes to subaddress 15, standard commands"/></P>
              <P><COMPONENT name="tracker_centroid_reads" type="UInt" nbits="8" description="Reads of subaddress 15, centroid response"/></P>
              <P><COMPONENT name="tracker_upload_writes" type="UInt" nbits="8" description="Writes to subaddress 26, uploads and catalog"/></P>
              <P><COMPONENT name="tracker_response_reads" type="UInt" nbits="8" description="Reads of subaddress 29, standard response"/></P>
              <P><COMPONENT name="tracker_spare_2" type="Undef" nbits="5"/></P>
              <P>
                <COMPONENT name="tracker_led" type="UInt" nbits="1" description="Commanded state of the LED">
                  <ENUMERATIONS>
                    <ENUM name="off" value="0"/>
                    <ENUM name="on" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tracker_led_throughput" type="UInt" nbits="1" description="LED throughput test">
                  <ENUMERATIONS>
                    <ENUM name="pass" value="0"/>
                    <ENUM name="fail" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P><COMPONENT name="tracker_rom_checksum_fail" type="UInt" nbits="1" description="The boot ROM's checksum failed"/></P>
              <P><COMPONENT name="tracker_separation_tolerance" type="UInt" nbits="8" units="arcsec" description="ADM separation tolerance"/></P>
              <P><COMPONENT name="tracker_position_tolerance" type="UInt" nbits="8" units="arcsec" description="ADM position tolerance"/></P>
              <P><COMPONENT name="tracker_magnitude_tolerance" type="UInt" nbits="8" description="ADM tolerance of the instrument magnitude"/></P>
              <P><COMPONENT name="tracker_hot_pixels" type="UInt" nbits="8" description="Mapped hot pixels"/></P>
              <P><COMPONENT name="tracker_hot_pixel_threshold" type="UInt" nbits="8" description="Commanded threshold of a hot pixel"/></P>
              <P><COMPONENT name="tracker_track_threshold" type="UInt" nbits="8" description="Commanded pixel threshold in track mode"/></P>
              <P><COMPONENT name="tracker_acquisition_threshold" type="UInt" nbits="8" description="Commanded pixel threshold in acquisition mode"/></P>
              <P><COMPONENT name="tracker_cooler_setpoint" type="SInt" nbits="16" description="Commanded set point of the cooler"/></P>
              <P><COMPONENT name="tracker_boresight_column" type="SInt" nbits="16" description="Boresight column"/></P>
              <P><COMPONENT name="tracker_boresight_row" type="SInt" nbits="16" description="Boresight row"/></P>
              <P><COMPONENT name="tracker_ccd_temperature" type="UInt" nbits="16" description="CCD temperature, in counts"/></P>
              <P><COMPONENT name="tracker_lens_temperature" type="UInt" nbits="16" description="Lens cell temperature, in counts"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="centroids" upperbound="5">
            <ATTRIBUTE name="description" value="Star tracker centroid messages, made at 4 Hz and polled at 5 Hz, so that one is a repeat"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-12"/>
            <ATTRIBUTE name="axis" value="centroid_message"/>
            <ATTRIBUTE name="note" value="The table starts the second message at 2778; the first ends at 2775."/>
            <ATTRIBUTE name="note" value="The text speaks of a time tag in each message, which the table has no room for."/>
            <ATTRIBUTE name="note" value="The book gives no scale for the H and V components, so they stay as counts."/>
            <PARAMETERS>
              <P>
                <AGGREGATE name="virtual_tracker" upperbound="6">
                  <PARAMETERS>
                    <P>
                      <COMPONENT name="star_valid" type="UInt" nbits="1" description="Whether the star is valid">
                        <ENUMERATIONS>
                          <ENUM name="invalid" value="0"/>
                          <ENUM name="valid" value="1"/>
                        </ENUMERATIONS>
                      </COMPONENT>
                    </P>
                    <P><COMPONENT name="star_catalog_id" type="UInt" nbits="15" description="Catalog id"/></P>
                    <P><COMPONENT name="star_background" type="UInt" nbits="10" description="Background bias"/></P>
                    <P><COMPONENT name="star_magnitude" type="UInt" nbits="6" description="Magnitude"/></P>
                    <P><COMPONENT name="star_h" type="SInt" nbits="16" description="H component from the boresight"/></P>
                    <P><COMPONENT name="star_v" type="SInt" nbits="16" description="V component from the boresight"/></P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
              <P><COMPONENT name="focal_length" type="UInt" nbits="16" description="Effective focal length"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <COMPONENT name="spare_2" type="Undef" nbits="232"/>
          <AGGREGATE name="oli_group_3">
            <ATTRIBUTE name="description" value="OLI analog channels"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-13"/>
            <ATTRIBUTE name="note" value="The book gives no conversions, so the values are counts. That goes for the lamp current too, which it prints in mA."/>
            <PARAMETERS>
              <P><COMPONENT name="oli_group_3_sync" type="UInt" nbits="16" description="Sync word"/></P>
              <P><COMPONENT name="oli_group_3_id" type="UInt" nbits="16" description="Telemetry id"/></P>
              <P>
                <AGGREGATE name="oli_group_3_time">
                  <ATTRIBUTE name="description" value="Time of the group, UTC"/>
                  <ATTRIBUTE name="time_code" value="cds"/>
                  <ATTRIBUTE name="time_epoch" value="2000-01-01T00:00:00"/>
                  <ATTRIBUTE name="time_scale" value="continuous"/>
                  <ATTRIBUTE name="note" value="The book gives the epoch as midnight, on no time scale. It is taken as UTC; on TAI these times would be 32 s earlier."/>
                  <PARAMETERS>
                    <P><COMPONENT name="oli_group_3_day" type="UInt" nbits="16" units="d" description="Days since 2000-01-01"/></P>
                    <P><COMPONENT name="oli_group_3_millisecond" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
                    <P><COMPONENT name="oli_group_3_microsecond" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
              <P><COMPONENT name="oli_stim_lamp_output_current" type="UInt" nbits="16" description="Analog channel 0: Stim lamp output current"/></P>
              <P><COMPONENT name="oli_stim_lamp_bulb_a_voltage" type="UInt" nbits="16" description="Analog channel 1: Stim lamp bulb A voltage"/></P>
              <P><COMPONENT name="oli_stim_lamp_bulb_b_voltage" type="UInt" nbits="16" description="Analog channel 2: Stim lamp bulb B voltage"/></P>
              <P><COMPONENT name="oli_stim_lamp_thermistor_1" type="UInt" nbits="16" description="Analog channel 3: Stim lamp thermistor 1"/></P>
              <P><COMPONENT name="oli_stim_lamp_thermistor_2" type="UInt" nbits="16" description="Analog channel 4: Stim lamp thermistor 2"/></P>
              <P><COMPONENT name="oli_stim_lamp_photodiode_1" type="UInt" nbits="16" description="Analog channel 5: Stim lamp photodiode 1"/></P>
              <P><COMPONENT name="oli_focus_motor_1_lvdt" type="UInt" nbits="16" description="Analog channel 6: Focus motor 1 LVDT"/></P>
              <P><COMPONENT name="oli_focus_motor_2_lvdt" type="UInt" nbits="16" description="Analog channel 7: Focus motor 2 LVDT"/></P>
              <P><COMPONENT name="oli_focus_motor_3_lvdt" type="UInt" nbits="16" description="Analog channel 8: Focus motor 3 LVDT"/></P>
              <P><COMPONENT name="oli_plus_z_minus_y_temperature" type="UInt" nbits="16" description="Analog channel 9: Positive z/minus Y temperature (baseplate)"/></P>
              <P><COMPONENT name="oli_bench_1_temperature" type="UInt" nbits="16" description="Analog channel 10: Bench 1 temperature"/></P>
              <P><COMPONENT name="oli_bench_2_temperature" type="UInt" nbits="16" description="Analog channel 11: Bench 2 temperature"/></P>
              <P><COMPONENT name="oli_bench_3_temperature" type="UInt" nbits="16" description="Analog channel 12: Bench 3 temperature"/></P>
              <P><COMPONENT name="oli_bench_4_temperature" type="UInt" nbits="16" description="Analog channel 13: Bench 4 temperature"/></P>
              <P><COMPONENT name="oli_focal_plane_module_7_temperature" type="UInt" nbits="16" description="Analog channel 14: Focal plane module 7 temperature"/></P>
              <P><COMPONENT name="oli_bench_5_temperature" type="UInt" nbits="16" description="Analog channel 15: Bench 5 temperature"/></P>
              <P><COMPONENT name="oli_bench_7_temperature" type="UInt" nbits="16" description="Analog channel 16: Bench 7 temperature"/></P>
              <P><COMPONENT name="oli_bench_8_temperature" type="UInt" nbits="16" description="Analog channel 17: Bench 8 temperature"/></P>
              <P><COMPONENT name="oli_calibration_assembly_a_temperature" type="UInt" nbits="16" description="Analog channel 18: Calibration assembly A temperature"/></P>
              <P><COMPONENT name="oli_plus_z_plus_y_fitting_temperature" type="UInt" nbits="16" description="Analog channel 19: Positive z/positive Y fitting temperature (baseplate)"/></P>
              <P><COMPONENT name="oli_tertiary_mirror_temperature" type="UInt" nbits="16" description="Analog channel 20: Tertiary mirror temperature"/></P>
              <P><COMPONENT name="oli_focal_plane_electronics_chassis_temperature" type="UInt" nbits="16" description="Analog channel 21: Focal plane electronics chassis temperature"/></P>
              <P><COMPONENT name="oli_plus_y_fitting_temperature" type="UInt" nbits="16" description="Analog channel 22: Positive Y fitting temperature (baseplate)"/></P>
              <P><COMPONENT name="oli_focal_plane_assembly_hp_evap_temperature" type="UInt" nbits="16" description="Analog channel 23: Focal plane assembly HP evap temperature"/></P>
              <P><COMPONENT name="oli_focal_plane_assembly_window_temperature" type="UInt" nbits="16" description="Analog channel 24: Focal plane assembly window temperature"/></P>
              <P><COMPONENT name="oli_minus_z_plus_y_fitting_temperature" type="UInt" nbits="16" description="Analog channel 25: Minus z/positive Y fitting temperature (baseplate)"/></P>
              <P><COMPONENT name="oli_minus_z_minus_y_fitting_temperature" type="UInt" nbits="16" description="Analog channel 26: Minus z/minus Y fitting temperature (baseplate)"/></P>
              <P><COMPONENT name="oli_minus_y_fitting_temperature" type="UInt" nbits="16" description="Analog channel 27: Minus Y fitting temperature (baseplate)"/></P>
              <P><COMPONENT name="oli_focal_plane_module_14_interface_temperature" type="UInt" nbits="16" description="Analog channel 28: Focal plane module 14 interface temperature"/></P>
              <P><COMPONENT name="oli_lvps_temperature" type="UInt" nbits="16" description="Analog channel 29: LVPS temperature"/></P>
              <P><COMPONENT name="oli_group_3_reserved_1" type="Undef" nbits="16"/></P>
              <P><COMPONENT name="oli_group_3_reserved_2" type="Undef" nbits="16"/></P>
              <P><COMPONENT name="oli_stim_lamp_photodiode_2" type="UInt" nbits="16" description="Analog channel 32: Stim lamp photodiode 2"/></P>
              <P><COMPONENT name="oli_group_3_reserved_3" type="Undef" nbits="16"/></P>
              <P><COMPONENT name="oli_group_3_reserved_4" type="Undef" nbits="16"/></P>
              <P><COMPONENT name="oli_group_3_reserved_5" type="Undef" nbits="16"/></P>
              <P><COMPONENT name="oli_group_3_reserved_6" type="Undef" nbits="16"/></P>
              <P><COMPONENT name="oli_group_3_reserved_7" type="Undef" nbits="16"/></P>
              <P><COMPONENT name="oli_group_3_reserved_8" type="Undef" nbits="16"/></P>
              <P><COMPONENT name="oli_group_3_spare" type="Undef" nbits="304"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="oli_group_4">
            <ATTRIBUTE name="description" value="OLI mechanisms and stimulation lamp"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-14"/>
            <PARAMETERS>
              <P><COMPONENT name="oli_group_4_sync" type="UInt" nbits="16" description="Sync word"/></P>
              <P><COMPONENT name="oli_group_4_id" type="UInt" nbits="16" description="Telemetry id"/></P>
              <P>
                <AGGREGATE name="oli_group_4_time">
                  <ATTRIBUTE name="description" value="Time of the group, UTC"/>
                  <ATTRIBUTE name="time_code" value="cds"/>
                  <ATTRIBUTE name="time_epoch" value="2000-01-01T00:00:00"/>
                  <ATTRIBUTE name="time_scale" value="continuous"/>
                  <ATTRIBUTE name="note" value="The book gives the epoch as midnight, on no time scale. It is taken as UTC; on TAI these times would be 32 s earlier."/>
                  <PARAMETERS>
                    <P><COMPONENT name="oli_group_4_day" type="UInt" nbits="16" units="d" description="Days since 2000-01-01"/></P>
                    <P><COMPONENT name="oli_group_4_millisecond" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
                    <P><COMPONENT name="oli_group_4_microsecond" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
              <P><COMPONENT name="oli_mechanism_rejects" type="UInt" nbits="8" description="Mechanism commands rejected"/></P>
              <P><COMPONENT name="oli_mechanism_accepts" type="UInt" nbits="8" description="Mechanism commands accepted"/></P>
              <P>
                <COMPONENT name="oli_shutter_move" type="UInt" nbits="8" description="The move that the shutter is making">
                  <ENUMERATIONS>
                    <ENUM name="none" value="0"/>
                    <ENUM name="open loop" value="1"/>
                    <ENUM name="closed loop" value="2"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_mechanism_opcode" type="UInt" nbits="8" description="Last mechanism command accepted">
                  <ENUMERATIONS>
                    <ENUM name="NOOP" value="1"/>
                    <ENUM name="CLEAR_SOH" value="2"/>
                    <ENUM name="FOCUS_SET_PULSE_WIDTH" value="3"/>
                    <ENUM name="FOCUS_SET_DEAD_TIME" value="4"/>
                    <ENUM name="FOCUS_CTRL_PWR" value="5"/>
                    <ENUM name="FOCUS_MTR_SELECT" value="6"/>
                    <ENUM name="FOCUS_MTR_DIR" value="7"/>
                    <ENUM name="FOCUS_MTR_STEPS" value="8"/>
                    <ENUM name="FOCUS_START" value="9"/>
                    <ENUM name="FOCUS_STOP" value="10"/>
                    <ENUM name="SD_SET_PULSE_WIDTH" value="11"/>
                    <ENUM name="SD_SET_DEAD_TIME" value="12"/>
                    <ENUM name="SD_CTRL_PWR" value="13"/>
                    <ENUM name="SD_RELAY" value="14"/>
                    <ENUM name="SD_MV_STEP" value="15"/>
                    <ENUM name="SD_MV_POS" value="16"/>
                    <ENUM name="SD_MV_DFLT_POS" value="17"/>
                    <ENUM name="SD_STOP" value="18"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_diffuser_move" type="UInt" nbits="8" description="The move that the diffuser is making">
                  <ENUMERATIONS>
                    <ENUM name="none" value="0"/>
                    <ENUM name="open loop" value="1"/>
                    <ENUM name="closed loop" value="2"/>
                    <ENUM name="aborting" value="3"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P><COMPONENT name="oli_shutter_tries" type="UInt" nbits="8" description="Motor commands so far in this closed-loop move of the shutter"/></P>
              <P>
                <COMPONENT name="oli_focus_motor_1_selected" type="UInt" nbits="1" description="Focus motor 1 takes part in the next move">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_focus_motor_2_selected" type="UInt" nbits="1" description="Focus motor 2 takes part in the next move">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_focus_motor_3_selected" type="UInt" nbits="1" description="Focus motor 3 takes part in the next move">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_focus_direction" type="UInt" nbits="1" description="Direction of the focus move">
                  <ENUMERATIONS>
                    <ENUM name="forward" value="0"/>
                    <ENUM name="reverse" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_focus_status" type="UInt" nbits="1" description="State of the focus motors">
                  <ENUMERATIONS>
                    <ENUM name="inactive" value="0"/>
                    <ENUM name="moving" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_focus_lvdt_stays_on" type="UInt" nbits="1" description="The LVDT stays on during a focus move">
                  <ENUMERATIONS>
                    <ENUM name="no" value="0"/>
                    <ENUM name="yes" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_focus_relay_off_pulse" type="UInt" nbits="1" description="Pulse that turns the focus motor drive relay off">
                  <ENUMERATIONS>
                    <ENUM name="complete" value="0"/>
                    <ENUM name="active" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_focus_relay_on_pulse" type="UInt" nbits="1" description="Pulse that turns it on">
                  <ENUMERATIONS>
                    <ENUM name="complete" value="0"/>
                    <ENUM name="active" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P><COMPONENT name="oli_diffuser_tries" type="UInt" nbits="8" description="Motor commands so far in this closed-loop move of the diffuser"/></P>
              <P>
                <COMPONENT name="oli_focus_pulse_gap" type="UInt" nbits="8" units="us" description="Time between pulses of the focus motor">
                  <CONVERSION>
                    <ATTRIBUTE name="eu_type" value="polynomial"/>
                    <ATTRIBUTE name="coefficients" value="25, 0"/>
                  </CONVERSION>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_focus_pulse_width" type="UInt" nbits="8" units="ms" description="Length of a pulse of the focus motor">
                  <CONVERSION>
                    <ATTRIBUTE name="eu_type" value="polynomial"/>
                    <ATTRIBUTE name="coefficients" value="0.25, 0"/>
                  </CONVERSION>
                </COMPONENT>
              </P>
              <P><COMPONENT name="oli_focus_steps" type="UInt" nbits="16" description="Steps in a focus move"/></P>
              <P><COMPONENT name="oli_group_4_spare_1" type="Undef" nbits="7"/></P>
              <P>
                <COMPONENT name="oli_focus_lvdt_relay" type="UInt" nbits="1" description="Focus LVDT relay">
                  <ENUMERATIONS>
                    <ENUM name="closed" value="0"/>
                    <ENUM name="open" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P><COMPONENT name="oli_group_4_spare_2" type="Undef" nbits="7"/></P>
              <P>
                <COMPONENT name="oli_focus_drive_relay" type="UInt" nbits="1" description="Focus motor drive relay">
                  <ENUMERATIONS>
                    <ENUM name="closed" value="0"/>
                    <ENUM name="open" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_shutter_pulse_width" type="UInt" nbits="8" units="ms" description="Length of a pulse of the shutter motor">
                  <CONVERSION>
                    <ATTRIBUTE name="eu_type" value="polynomial"/>
                    <ATTRIBUTE name="coefficients" value="0.25, 0"/>
                  </CONVERSION>
                </COMPONENT>
              </P>
              <P><COMPONENT name="oli_group_4_spare_3" type="Undef" nbits="4"/></P>
              <P>
                <COMPONENT name="oli_inactive_side_open_pulse" type="UInt" nbits="1" description="Pulse that opens the shutter and diffuser relay of the inactive side">
                  <ENUMERATIONS>
                    <ENUM name="complete" value="0"/>
                    <ENUM name="active" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_active_side_close_pulse" type="UInt" nbits="1" description="Pulse that closes that of the active side">
                  <ENUMERATIONS>
                    <ENUM name="complete" value="0"/>
                    <ENUM name="active" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_shutter_status" type="UInt" nbits="1" description="State of the shutter motor">
                  <ENUMERATIONS>
                    <ENUM name="inactive" value="0"/>
                    <ENUM name="moving" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_shutter_direction" type="UInt" nbits="1" description="Direction of the shutter motor">
                  <ENUMERATIONS>
                    <ENUM name="close" value="0"/>
                    <ENUM name="open" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P><COMPONENT name="oli_group_4_spare_4" type="Undef" nbits="6"/></P>
              <P>
                <COMPONENT name="oli_diffuser_status" type="UInt" nbits="1" description="State of the diffuser motor">
                  <ENUMERATIONS>
                    <ENUM name="inactive" value="0"/>
                    <ENUM name="moving" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_diffuser_direction" type="UInt" nbits="1" description="Direction of the diffuser motor">
                  <ENUMERATIONS>
                    <ENUM name="close" value="0"/>
                    <ENUM name="open" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_shutter_pulse_gap" type="UInt" nbits="8" units="us" description="Time between pulses of the shutter motor">
                  <CONVERSION>
                    <ATTRIBUTE name="eu_type" value="polynomial"/>
                    <ATTRIBUTE name="coefficients" value="25, 0"/>
                  </CONVERSION>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_diffuser_pulse_gap" type="UInt" nbits="8" units="us" description="Time between pulses of the diffuser motor">
                  <CONVERSION>
                    <ATTRIBUTE name="eu_type" value="polynomial"/>
                    <ATTRIBUTE name="coefficients" value="25, 0"/>
                  </CONVERSION>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_diffuser_pulse_width" type="UInt" nbits="8" units="ms" description="Length of a pulse of the diffuser motor">
                  <CONVERSION>
                    <ATTRIBUTE name="eu_type" value="polynomial"/>
                    <ATTRIBUTE name="coefficients" value="0.25, 0"/>
                  </CONVERSION>
                </COMPONENT>
              </P>
              <P><COMPONENT name="oli_shutter_steps" type="UInt" nbits="16" description="Steps in a shutter move"/></P>
              <P><COMPONENT name="oli_shutter_position" type="UInt" nbits="16" description="Shutter resolver position"/></P>
              <P><COMPONENT name="oli_diffuser_steps" type="UInt" nbits="16" description="Steps in a diffuser move"/></P>
              <P><COMPONENT name="oli_diffuser_position" type="UInt" nbits="16" description="Diffuser resolver position"/></P>
              <P>
                <COMPONENT name="oli_motor_drive" type="UInt" nbits="1" description="Shutter and diffuser motor drive">
                  <ENUMERATIONS>
                    <ENUM name="on" value="0"/>
                    <ENUM name="off" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_active_side_relay" type="UInt" nbits="1" description="Shutter and diffuser relay of the active side">
                  <ENUMERATIONS>
                    <ENUM name="open" value="0"/>
                    <ENUM name="closed" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_inactive_side_relay" type="UInt" nbits="1" description="That of the inactive side">
                  <ENUMERATIONS>
                    <ENUM name="open" value="0"/>
                    <ENUM name="closed" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P><COMPONENT name="oli_group_4_spare_5" type="Undef" nbits="5"/></P>
              <P><COMPONENT name="oli_group_4_spare_6" type="Undef" nbits="8"/></P>
              <P><COMPONENT name="oli_group_4_reserved_1" type="Undef" nbits="16"/></P>
              <P><COMPONENT name="oli_lamp_rejects" type="UInt" nbits="8" description="Stimulation lamp commands rejected"/></P>
              <P><COMPONENT name="oli_lamp_accepts" type="UInt" nbits="8" description="Stimulation lamp commands accepted"/></P>
              <P><COMPONENT name="oli_group_4_spare_7" type="Undef" nbits="6"/></P>
              <P>
                <COMPONENT name="oli_lamp_actual_power" type="UInt" nbits="1" description="Actual main power of the lamp">
                  <ENUMERATIONS>
                    <ENUM name="off" value="0"/>
                    <ENUM name="on" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_lamp_actual_current" type="UInt" nbits="1" description="Actual output current of the lamp">
                  <ENUMERATIONS>
                    <ENUM name="off" value="0"/>
                    <ENUM name="on" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P><COMPONENT name="oli_lamp_opcode" type="UInt" nbits="8" description="Last lamp command accepted; the book lists no codes"/></P>
              <P><COMPONENT name="oli_group_4_reserved_2" type="Undef" nbits="8"/></P>
              <P><COMPONENT name="oli_group_4_spare_8" type="Undef" nbits="5"/></P>
              <P>
                <COMPONENT name="oli_lamp_power" type="UInt" nbits="1" description="Main power of the lamp">
                  <ENUMERATIONS>
                    <ENUM name="on" value="0"/>
                    <ENUM name="off" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="oli_lamp_bulbs" type="UInt" nbits="2" description="The pair of bulbs selected">
                  <ENUMERATIONS>
                    <ENUM name="pristine" value="0"/>
                    <ENUM name="backup" value="1"/>
                    <ENUM name="working" value="2"/>
                    <ENUM name="none" value="3"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P><COMPONENT name="oli_group_4_reserved_3" type="Undef" nbits="16"/></P>
              <P><COMPONENT name="oli_group_4_spare_9" type="Undef" nbits="96"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="oli_group_5">
            <ATTRIBUTE name="description" value="OLI focal plane electronics"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-15"/>
            <ATTRIBUTE name="note" value="The book gives ranges but no conversions, so the values are counts. That goes for the two that it prints in V and A."/>
            <PARAMETERS>
              <P><COMPONENT name="oli_group_5_sync" type="UInt" nbits="16" description="Sync word"/></P>
              <P><COMPONENT name="oli_group_5_id" type="UInt" nbits="16" description="Telemetry id"/></P>
              <P>
                <AGGREGATE name="oli_group_5_time">
                  <ATTRIBUTE name="description" value="Time of the group, UTC"/>
                  <ATTRIBUTE name="time_code" value="cds"/>
                  <ATTRIBUTE name="time_epoch" value="2000-01-01T00:00:00"/>
                  <ATTRIBUTE name="time_scale" value="continuous"/>
                  <ATTRIBUTE name="note" value="The book gives the epoch as midnight, on no time scale. It is taken as UTC; on TAI these times would be 32 s earlier."/>
                  <PARAMETERS>
                    <P><COMPONENT name="oli_group_5_day" type="UInt" nbits="16" units="d" description="Days since 2000-01-01"/></P>
                    <P><COMPONENT name="oli_group_5_millisecond" type="UInt" nbits="32" units="ms" description="Millisecond of the day"/></P>
                    <P><COMPONENT name="oli_group_5_microsecond" type="UInt" nbits="16" units="us" description="Microsecond of the millisecond"/></P>
                  </PARAMETERS>
                </AGGREGATE>
              </P>
              <P><COMPONENT name="oli_fpe_rejects" type="UInt" nbits="8" description="Focal plane commands rejected"/></P>
              <P><COMPONENT name="oli_fpe_accepts" type="UInt" nbits="8" description="Focal plane commands accepted"/></P>
              <P><COMPONENT name="oli_fpe_unacknowledged_limit" type="UInt" nbits="8" description="Unacknowledged telemetry requests in a row that lead to safe mode"/></P>
              <P>
                <COMPONENT name="oli_fpe_opcode" type="UInt" nbits="8" description="Last focal plane command accepted">
                  <ENUMERATIONS>
                    <ENUM name="NOOP" value="1"/>
                    <ENUM name="CLEAR_SOH" value="2"/>
                    <ENUM name="FPE_CMD" value="3"/>
                    <ENUM name="SET_FPE_IF" value="4"/>
                    <ENUM name="SET_NAK" value="5"/>
                    <ENUM name="TIME_MSG" value="6"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P><COMPONENT name="oli_fpe_corrected_errors" type="UInt" nbits="8" description="Single-bit EDAC errors in sending messages"/></P>
              <P><COMPONENT name="oli_fpe_unacknowledged" type="UInt" nbits="8" description="Unacknowledged telemetry requests in a row"/></P>
              <P><COMPONENT name="oli_fpe_message_errors" type="UInt" nbits="8" description="Errors in received messages"/></P>
              <P><COMPONENT name="oli_fpe_uncorrected_errors" type="UInt" nbits="8" description="Multiple-bit EDAC errors in sending messages"/></P>
              <P><COMPONENT name="oli_fpe_forwarded" type="UInt" nbits="16" description="Messages forwarded, other than the time of day"/></P>
              <P><COMPONENT name="oli_fpe_sequence" type="UInt" nbits="8" description="Command sequence count"/></P>
              <P><COMPONENT name="oli_fpe_mode_rejects" type="UInt" nbits="8" description="Messages rejected for an invalid mode"/></P>
              <P><COMPONENT name="oli_group_5_reserved_1" type="Undef" nbits="8"/></P>
              <P>
                <COMPONENT name="oli_fpe_telemetry_valid" type="UInt" nbits="8" description="Whether the hardware telemetry is valid">
                  <ENUMERATIONS>
                    <ENUM name="invalid" value="0"/>
                    <ENUM name="ok" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P><COMPONENT name="oli_group_5_reserved_2" type="Undef" nbits="16"/></P>
              <P><COMPONENT name="oli_dlvps_28v_voltage" type="UInt" nbits="32" description="Digital supply, +28 V relay voltage; 14 bits for 0 to 35 V"/></P>
              <P><COMPONENT name="oli_dlvps_5v_voltage" type="UInt" nbits="32" description="Digital supply, +5 V; range 0 to 6 V"/></P>
              <P><COMPONENT name="oli_dlvps_15v_voltage" type="UInt" nbits="32" description="Digital supply, +15 V; range 0 to 15 V"/></P>
              <P><COMPONENT name="oli_dlvps_minus_15v_voltage" type="UInt" nbits="32" description="Digital supply, -15 V; range 0 to -15 V"/></P>
              <P><COMPONENT name="oli_dlvps_3v3_voltage" type="UInt" nbits="32" description="Digital supply, +3.3 V; range 0 to 5 V"/></P>
              <P><COMPONENT name="oli_alvps_65v_voltage" type="UInt" nbits="32" description="Analog supply, +65 V bias; range 0 to 75 V"/></P>
              <P><COMPONENT name="oli_alvps_12v_voltage" type="UInt" nbits="32" description="Analog supply, +12 V; range 0 to 15 V"/></P>
              <P><COMPONENT name="oli_alvps_7v5_voltage" type="UInt" nbits="32" description="Analog supply, +7.5 V; range 0 to 10 V"/></P>
              <P><COMPONENT name="oli_alvps_minus_2v5_voltage" type="UInt" nbits="32" description="Analog supply, -2.5 V; range 0 to -4 V"/></P>
              <P><COMPONENT name="oli_alvps_12v_current" type="UInt" nbits="32" description="Analog supply, current at +12 V"/></P>
              <P><COMPONENT name="oli_alvps_7v5_current" type="UInt" nbits="32" description="Analog supply, current at +7.5 V"/></P>
              <P><COMPONENT name="oli_alvps_2v5_current" type="UInt" nbits="32" description="Analog supply, current at 2.5 V"/></P>
              <P><COMPONENT name="oli_fpe_lvps_temperature" type="UInt" nbits="32" description="LVPS temperature; range -20 to 100 degC"/></P>
              <P><COMPONENT name="oli_fpe_controller_temperature" type="UInt" nbits="32" description="Controller temperature; range -20 to 100 degC"/></P>
              <P><COMPONENT name="oli_fpe_analog_0_temperature" type="UInt" nbits="32" description="Analog 0 temperature; range -20 to 100 degC"/></P>
              <P><COMPONENT name="oli_fpe_analog_1_temperature" type="UInt" nbits="32" description="Analog 1 temperature; range -20 to 100 degC"/></P>
              <P>
                <COMPONENT name="oli_vpa_bias_voltage" type="UInt" nbits="32" description="VPA bias voltage in each channel of analog board 0; range 0 to 6 V">
                  <ATTRIBUTE name="count" value="8"/>
                  <ATTRIBUTE name="axis" value="vpa_channel"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="oli_group_5_spare" type="Undef" nbits="32"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="spacecraft_temperatures">
            <ATTRIBUTE name="description" value="Temperatures of OLI and TIRS that the spacecraft reads"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-16"/>
            <ATTRIBUTE name="note" value="The book gives no conversions, so the values are counts."/>
            <ATTRIBUTE name="note" value="&quot;Heat Ptpt&quot; is read as heat pipe, &quot;Chassi&quot; as chassis and &quot;Quat&quot; as quaternary."/>
            <PARAMETERS>
              <P>
                <COMPONENT name="sc_oli_primary_mirror_flexure_temperature" type="UInt" nbits="16" description="OLI 10 primary mirror flexure; board 1, channel 2">
                  <ATTRIBUTE name="mnemonic" value="ATT10"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_telescope_plus_z_minus_y_strut_tube_temperature" type="UInt" nbits="16" description="OLI 43 telescope positive Z negative Y strut tube; board 1, channel 3">
                  <ATTRIBUTE name="mnemonic" value="ATT58"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_fpe_heat_pipe_evaporator_temperature" type="UInt" nbits="16" description="OLI 44 FPE heat pipe evaporator; board 1, channel 4">
                  <ATTRIBUTE name="mnemonic" value="ATT00"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_baseplate_plus_z_temperature" type="UInt" nbits="16" description="OLI 41 baseplate positive Z; board 1, channel 5">
                  <ATTRIBUTE name="mnemonic" value="ATT56"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_baseplate_minus_z_temperature" type="UInt" nbits="16" description="OLI 42 baseplate negative Z; board 1, channel 6">
                  <ATTRIBUTE name="mnemonic" value="ATT57"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_primary_mirror_bench_at_flex_temperature" type="UInt" nbits="16" description="OLI 11 primary mirror bench at flex; board 1, channel 30">
                  <ATTRIBUTE name="mnemonic" value="ATT11"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_secondary_mirror_center_temperature" type="UInt" nbits="16" description="OLI 12 secondary mirror center; board 1, channel 31">
                  <ATTRIBUTE name="mnemonic" value="ATT12"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_secondary_mirror_edge_temperature" type="UInt" nbits="16" description="OLI 13 secondary mirror edge; board 1, channel 32">
                  <ATTRIBUTE name="mnemonic" value="ATT13"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_secondary_mirror_flexure_temperature" type="UInt" nbits="16" description="OLI 14 secondary mirror flexure; board 1, channel 33">
                  <ATTRIBUTE name="mnemonic" value="ATT14"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_secondary_mirror_bench_at_flex_temperature" type="UInt" nbits="16" description="OLI 15 secondary mirror bench at flex; board 1, channel 34">
                  <ATTRIBUTE name="mnemonic" value="ATT15"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_tertiary_mirror_center_temperature" type="UInt" nbits="16" description="OLI 16 tertiary mirror center; board 1, channel 35">
                  <ATTRIBUTE name="mnemonic" value="ATT16"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_tertiary_mirror_edge_temperature" type="UInt" nbits="16" description="OLI 17 tertiary mirror edge; board 1, channel 36">
                  <ATTRIBUTE name="mnemonic" value="ATT17"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_tertiary_mirror_flexure_temperature" type="UInt" nbits="16" description="OLI 18 tertiary mirror flexure; board 1, channel 37">
                  <ATTRIBUTE name="mnemonic" value="ATT18"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_tertiary_mirror_bench_at_flex_temperature" type="UInt" nbits="16" description="OLI 19 tertiary mirror bench at flex; board 1, channel 38">
                  <ATTRIBUTE name="mnemonic" value="ATT19"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_quaternary_mirror_center_temperature" type="UInt" nbits="16" description="OLI 20 quaternary mirror center; board 1, channel 39">
                  <ATTRIBUTE name="mnemonic" value="ATT20"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_quaternary_mirror_edge_temperature" type="UInt" nbits="16" description="OLI 21 quaternary mirror edge; board 1, channel 40">
                  <ATTRIBUTE name="mnemonic" value="ATT21"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_fpa_radiator_temperature" type="UInt" nbits="16" description="OLI FPA 1 radiator; board 2, channel 45">
                  <ATTRIBUTE name="mnemonic" value="ATT47"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_quaternary_mirror_flexure_temperature" type="UInt" nbits="16" description="OLI 22 quaternary mirror flexure; board 1, channel 41">
                  <ATTRIBUTE name="mnemonic" value="ATT22"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_fpa_heat_pipe_evaporator_temperature" type="UInt" nbits="16" description="OLI FPA 2 heat pipe evaporator; board 2, channel 46">
                  <ATTRIBUTE name="mnemonic" value="ATT48"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_fpa_heat_pipe_condenser_temperature" type="UInt" nbits="16" description="OLI FPA 3 heat pipe condenser; board 2, channel 47">
                  <ATTRIBUTE name="mnemonic" value="ATT49"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_fpa_moly_bp_primary_temperature" type="UInt" nbits="16" description="OLI FPA 4 moly BP primary; board 2, channel 48">
                  <ATTRIBUTE name="mnemonic" value="ATT42"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_fpa_moly_bp_redundant_temperature" type="UInt" nbits="16" description="OLI FPA 5 moly BP redundant; board 2, channel 49">
                  <ATTRIBUTE name="mnemonic" value="ATT43"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_fpa_sink_temperature" type="UInt" nbits="16" description="OLI FPA 6 sink; board 2, channel 50">
                  <ATTRIBUTE name="mnemonic" value="ATT32"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_fpa_cold_cable_radiator_temperature" type="UInt" nbits="16" description="OLI FPA 7 cold cable radiator; board 2, channel 51">
                  <ATTRIBUTE name="mnemonic" value="ATT35"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_fpa_mli_minus_y_bench_tedlar_temperature" type="UInt" nbits="16" description="OLI FPA 8 MLI negative Y bench tedlar; board 2, channel 52">
                  <ATTRIBUTE name="mnemonic" value="ATT39"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_fpa_foot_at_spacecraft_interface_temperature" type="UInt" nbits="16" description="OLI FPA 9 foot at spacecraft interface; board 2, channel 53">
                  <ATTRIBUTE name="mnemonic" value="ATT60"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_fpa_condenser_temperature" type="UInt" nbits="16" description="OLI FPA 10 condenser; board 2, channel 54">
                  <ATTRIBUTE name="mnemonic" value="ATT59"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="sc_tirs_7_temperature" type="UInt" nbits="16" description="TIRS 7; board 1, channel 49"/></P>
              <P><COMPONENT name="sc_tirs_8_temperature" type="UInt" nbits="16" description="TIRS 8; board 1, channel 50"/></P>
              <P>
                <COMPONENT name="sc_oli_fpe_radiator_temperature" type="UInt" nbits="16" description="OLI 01 FPE radiator; board 2, channel 55">
                  <ATTRIBUTE name="mnemonic" value="ATT01"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="sc_tirs_9_temperature" type="UInt" nbits="16" description="TIRS 9; board 1, channel 51"/></P>
              <P>
                <COMPONENT name="sc_oli_fpe_heat_pipe_condenser_temperature" type="UInt" nbits="16" description="OLI 02 FPE heat pipe condenser; board 2, channel 56">
                  <ATTRIBUTE name="mnemonic" value="ATT02"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="sc_tirs_10_temperature" type="UInt" nbits="16" description="TIRS 10; board 1, channel 52"/></P>
              <P>
                <COMPONENT name="sc_oli_fpe_chassis_primary_temperature" type="UInt" nbits="16" description="OLI 03 FPE chassis primary; board 2, channel 57">
                  <ATTRIBUTE name="mnemonic" value="ATT03"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_baseplate_plus_y_temperature" type="UInt" nbits="16" description="OLI 39 baseplate positive Y; board 2, channel 59">
                  <ATTRIBUTE name="mnemonic" value="ATT54"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_fpe_chassis_redundant_temperature" type="UInt" nbits="16" description="OLI 04 FPE chassis redundant; board 2, channel 58">
                  <ATTRIBUTE name="mnemonic" value="ATT04"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_ise_chassis_primary_temperature" type="UInt" nbits="16" description="OLI 05 ISE chassis primary; board 2, channel 60">
                  <ATTRIBUTE name="mnemonic" value="ATT05"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_ise_chassis_redundant_temperature" type="UInt" nbits="16" description="OLI 06 ISE chassis redundant; board 2, channel 61">
                  <ATTRIBUTE name="mnemonic" value="ATT06"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_ise_radiator_temperature" type="UInt" nbits="16" description="OLI 07 ISE radiator; board 2, channel 62">
                  <ATTRIBUTE name="mnemonic" value="ATT07"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_quaternary_mirror_bench_at_flex_temperature" type="UInt" nbits="16" description="OLI 23 quaternary mirror bench at flex; board 1, channel 60">
                  <ATTRIBUTE name="mnemonic" value="ATT23"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_bench_plus_y_1_temperature" type="UInt" nbits="16" description="OLI 24 bench positive Y (1); board 1, channel 61">
                  <ATTRIBUTE name="mnemonic" value="ATT24"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_bench_plus_y_2_temperature" type="UInt" nbits="16" description="OLI 25 bench positive Y (2); board 1, channel 62">
                  <ATTRIBUTE name="mnemonic" value="ATT25"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_bench_plus_y_3_temperature" type="UInt" nbits="16" description="OLI 26 bench positive Y (3); board 1, channel 63">
                  <ATTRIBUTE name="mnemonic" value="ATT26"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_bench_minus_y_1_temperature" type="UInt" nbits="16" description="OLI 27 bench negative Y (1); board 1, channel 64">
                  <ATTRIBUTE name="mnemonic" value="ATT27"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_bench_minus_y_2_temperature" type="UInt" nbits="16" description="OLI 28 bench negative Y (2); board 1, channel 65">
                  <ATTRIBUTE name="mnemonic" value="ATT28"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_bench_minus_x_temperature" type="UInt" nbits="16" description="OLI 29 bench negative X; board 1, channel 66">
                  <ATTRIBUTE name="mnemonic" value="ATT29"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_bench_plus_x_1_temperature" type="UInt" nbits="16" description="OLI 30 bench positive X (1); board 1, channel 67">
                  <ATTRIBUTE name="mnemonic" value="ATT30"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_bench_plus_x_2_temperature" type="UInt" nbits="16" description="OLI 31 bench positive X (2); board 1, channel 68">
                  <ATTRIBUTE name="mnemonic" value="ATT31"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_cal_assembly_diffuser_cover_temperature" type="UInt" nbits="16" description="OLI 32 cal assembly diffuser cover; board 1, channel 69">
                  <ATTRIBUTE name="mnemonic" value="ATT33"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_minus_x_focus_mechanism_temperature" type="UInt" nbits="16" description="OLI 33 negative X focus mechanism; board 1, channel 70">
                  <ATTRIBUTE name="mnemonic" value="ATT34"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_stimulation_lamp_1_diode_board_temperature" type="UInt" nbits="16" description="OLI 34 stimulation lamp 1 diode board; board 1, channel 71">
                  <ATTRIBUTE name="mnemonic" value="ATT36"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="sc_oli_interface_1_temperature" type="UInt" nbits="16" description="OLI Interface 1; board 1, channel 72"/></P>
              <P><COMPONENT name="sc_oli_interface_2_temperature" type="UInt" nbits="16" description="OLI Interface 2; board 1, channel 73"/></P>
              <P><COMPONENT name="sc_oli_interface_3_temperature" type="UInt" nbits="16" description="OLI Interface 3; board 1, channel 74"/></P>
              <P>
                <COMPONENT name="sc_oli_stimulation_lamp_2_diode_board_temperature" type="UInt" nbits="16" description="OLI 35 stimulation lamp 2 diode board; board 1, channel 83">
                  <ATTRIBUTE name="mnemonic" value="ATT37"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_bench_minus_x_panel_temperature" type="UInt" nbits="16" description="OLI 36 bench negative X panel; board 1, channel 84">
                  <ATTRIBUTE name="mnemonic" value="ATT38"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_diffuser_wheel_motor_temperature" type="UInt" nbits="16" description="OLI 37 diffuser wheel motor; board 1, channel 85">
                  <ATTRIBUTE name="mnemonic" value="ATT40"/>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="sc_oli_shutter_wheel_motor_temperature" type="UInt" nbits="16" description="OLI 38 shutter wheel motor; board 1, channel 86">
                  <ATTRIBUTE name="mnemonic" value="ATT41"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="sc_tirs_1_temperature" type="UInt" nbits="16" description="TIRS 1; board 1, channel 87"/></P>
              <P><COMPONENT name="sc_tirs_2_temperature" type="UInt" nbits="16" description="TIRS 2; board 1, channel 88"/></P>
              <P><COMPONENT name="sc_tirs_3_temperature" type="UInt" nbits="16" description="TIRS 3; board 1, channel 89"/></P>
              <P>
                <COMPONENT name="sc_oli_baseplate_minus_y_temperature" type="UInt" nbits="16" description="OLI 40 baseplate negative Y; board 2, channel 95">
                  <ATTRIBUTE name="mnemonic" value="ATT55"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="sc_tirs_4_temperature" type="UInt" nbits="16" description="TIRS 4; board 1, channel 90"/></P>
              <P>
                <COMPONENT name="sc_oli_primary_mirror_center_temperature" type="UInt" nbits="16" description="OLI 08 primary mirror center; board 2, channel 96">
                  <ATTRIBUTE name="mnemonic" value="ATT08"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="sc_tirs_5_temperature" type="UInt" nbits="16" description="TIRS 5; board 1, channel 91"/></P>
              <P>
                <COMPONENT name="sc_oli_primary_mirror_edge_temperature" type="UInt" nbits="16" description="OLI 09 primary mirror edge; board 1, channel 1">
                  <ATTRIBUTE name="mnemonic" value="ATT09"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="sc_tirs_6_temperature" type="UInt" nbits="16" description="TIRS 6; board 1, channel 92"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="gyro_temperatures" upperbound="4">
            <ATTRIBUTE name="description" value="Gyros A to D"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-17"/>
            <ATTRIBUTE name="axis" value="gyro"/>
            <ATTRIBUTE name="note" value="The book gives no conversions, so the values are counts."/>
            <PARAMETERS>
              <P><COMPONENT name="gyro_reserved_1" type="Undef" nbits="16"/></P>
              <P><COMPONENT name="gyro_resonator_temperature" type="UInt" nbits="16" description="Filtered resonator temperature"/></P>
              <P><COMPONENT name="gyro_resonator_temperature_rate" type="UInt" nbits="16" description="Its filtered derivative"/></P>
              <P><COMPONENT name="gyro_electronics_temperature" type="UInt" nbits="16" description="Filtered electronics temperature"/></P>
              <P><COMPONENT name="gyro_electronics_temperature_rate" type="UInt" nbits="16" description="Its filtered derivative"/></P>
              <P><COMPONENT name="gyro_diode_temperature" type="UInt" nbits="16" description="Filtered diode temperature"/></P>
              <P><COMPONENT name="gyro_diode_temperature_rate" type="UInt" nbits="16" description="Its filtered derivative"/></P>
              <P><COMPONENT name="gyro_case_temperature" type="UInt" nbits="16" description="Filtered case temperature"/></P>
              <P><COMPONENT name="gyro_case_temperature_rate" type="UInt" nbits="16" description="Its filtered derivative"/></P>
              <P><COMPONENT name="gyro_reserved_2" type="Undef" nbits="368"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="tirs_block_1">
            <ATTRIBUTE name="description" value="TIRS telemetry, block 1"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-18"/>
            <ATTRIBUTE name="note" value="The book gives no conversions, so the values are counts."/>
            <ATTRIBUTE name="note" value="Where the table repeats a name without a side, the side is taken from the rows around it."/>
            <ATTRIBUTE name="note" value="&quot;FPE BASIC&quot; is read as FPE B ASIC."/>
            <PARAMETERS>
              <P><COMPONENT name="tirs_rejects" type="UInt" nbits="8" description="Commands not accepted"/></P>
              <P><COMPONENT name="tirs_accepts" type="UInt" nbits="8" description="Commands accepted"/></P>
              <P><COMPONENT name="tirs_pulses" type="UInt" nbits="8" description="Pulse-per-second count"/></P>
              <P><COMPONENT name="tirs_time_commands" type="UInt" nbits="8" description="Time-of-day commands"/></P>
              <P><COMPONENT name="tirs_ssm_bearing_housing_forward_temperature" type="UInt" nbits="16" description="SSM bearing housing forward temperature"/></P>
              <P><COMPONENT name="tirs_ssm_bearing_housing_aft_temperature" type="UInt" nbits="16" description="SSM bearing housing aft temperature"/></P>
              <P><COMPONENT name="tirs_optical_deck_temperature" type="UInt" nbits="16" description="Optical deck temperature"/></P>
              <P><COMPONENT name="tirs_structure_foot_a_temperature" type="UInt" nbits="16" description="Structure foot A temperature"/></P>
              <P><COMPONENT name="tirs_structure_nadir_aperture_temperature" type="UInt" nbits="16" description="Structure nadir aperture temperature"/></P>
              <P><COMPONENT name="tirs_structure_foot_c_temperature" type="UInt" nbits="16" description="Structure foot C temperature"/></P>
              <P><COMPONENT name="tirs_tcb_board_temperature" type="UInt" nbits="12" description="TCB board temperature"/></P>
              <P><COMPONENT name="tirs_fpe_1_a_asic_temperature" type="UInt" nbits="12" description="FPE 1 A ASIC temperature"/></P>
              <P><COMPONENT name="tirs_fpe_2_b_asic_temperature" type="UInt" nbits="12" description="FPE 2 B ASIC temperature"/></P>
              <P><COMPONENT name="tirs_telescope_aft_barrel_plus_z_temperature" type="UInt" nbits="16" description="Telescope aft barrel +Z temperature"/></P>
              <P><COMPONENT name="tirs_telescope_aft_barrel_minus_z_temperature" type="UInt" nbits="16" description="Telescope aft barrel -Z temperature"/></P>
              <P><COMPONENT name="tirs_telescope_forward_barrel_plus_z_temperature" type="UInt" nbits="16" description="Telescope forward barrel +Z temperature"/></P>
              <P><COMPONENT name="tirs_telescope_forward_barrel_minus_z_temperature" type="UInt" nbits="16" description="Telescope forward barrel -Z temperature"/></P>
              <P><COMPONENT name="tirs_cryo_shroud_tunnel_temperature" type="UInt" nbits="16" description="Cryo shroud tunnel temperature"/></P>
              <P><COMPONENT name="tirs_cryo_shroud_flange_temperature" type="UInt" nbits="16" description="Cryo shroud flange temperature"/></P>
              <P><COMPONENT name="tirs_blackbody_1_temperature" type="UInt" nbits="16" description="Blackbody 1 temperature"/></P>
              <P><COMPONENT name="tirs_f2_fpa_fine_sensor_1_temperature" type="UInt" nbits="16" description="F2 FPA fine sensor 1 temperature"/></P>
              <P><COMPONENT name="tirs_blackbody_2_temperature" type="UInt" nbits="16" description="Blackbody 2 temperature"/></P>
              <P><COMPONENT name="tirs_blackbody_3_temperature" type="UInt" nbits="16" description="Blackbody 3 temperature"/></P>
              <P><COMPONENT name="tirs_blackbody_4_temperature" type="UInt" nbits="16" description="Blackbody 4 temperature"/></P>
              <P><COMPONENT name="tirs_f6_fpa_fine_sensor_1_temperature" type="UInt" nbits="16" description="F6 FPA fine sensor 1 temperature"/></P>
              <P><COMPONENT name="tirs_f7_fpa_fine_sensor_2_temperature" type="UInt" nbits="16" description="F7 FPA fine sensor 2 temperature"/></P>
              <P><COMPONENT name="tirs_fpe_a_12v_voltage" type="UInt" nbits="8" description="FPE A +12 V"/></P>
              <P><COMPONENT name="tirs_fpe_b_12v_voltage" type="UInt" nbits="8" description="FPE B +12 V"/></P>
              <P><COMPONENT name="tirs_fpe_a_sca_a_analog_supply" type="UInt" nbits="12" description="FPE A, read-out circuit of chip A: +5.5 V analog supply"/></P>
              <P><COMPONENT name="tirs_fpe_a_sca_a_substrate" type="UInt" nbits="12" description="FPE A, read-out circuit of chip A: detector substrate connection"/></P>
              <P><COMPONENT name="tirs_fpe_a_sca_b_analog_supply" type="UInt" nbits="12" description="FPE A, read-out circuit of chip B: +5.5 V analog supply"/></P>
              <P><COMPONENT name="tirs_fpe_a_sca_b_substrate" type="UInt" nbits="12" description="FPE A, read-out circuit of chip B: detector substrate connection"/></P>
              <P><COMPONENT name="tirs_fpe_a_sca_c_analog_supply" type="UInt" nbits="12" description="FPE A, read-out circuit of chip C: +5.5 V analog supply"/></P>
              <P><COMPONENT name="tirs_fpe_a_sca_c_logic_supply" type="UInt" nbits="12" description="FPE A, read-out circuit of chip C: +5.5 V logic supply"/></P>
              <P><COMPONENT name="tirs_fpe_a_sca_c_substrate" type="UInt" nbits="12" description="FPE A, read-out circuit of chip C: detector substrate connection"/></P>
              <P><COMPONENT name="tirs_fpe_a_vpd_current_1" type="UInt" nbits="8" description="FPE A A_VPD current 1"/></P>
              <P><COMPONENT name="tirs_fpe_a_vpd_current_2" type="UInt" nbits="8" description="FPE A A_VPD current 2"/></P>
              <P><COMPONENT name="tirs_fpe_a_vpd_current_3" type="UInt" nbits="8" description="FPE A A_VPD current 3"/></P>
              <P><COMPONENT name="tirs_fpe_a_sca_a_10v_current" type="UInt" nbits="8" description="FPE A, current of the 10 V supply of chip A; at most 500 mA"/></P>
              <P><COMPONENT name="tirs_fpe_a_sca_b_10v_current" type="UInt" nbits="8" description="FPE A, current of the 10 V supply of chip B; at most 500 mA"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="tirs_block_2">
            <ATTRIBUTE name="description" value="TIRS telemetry, block 2"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-19"/>
            <ATTRIBUTE name="note" value="The book gives no conversions, so the values are counts."/>
            <ATTRIBUTE name="note" value="Where the table repeats a name without a side, the side is taken from the rows around it."/>
            <PARAMETERS>
              <P><COMPONENT name="tirs_fpe_a_sca_c_10v_current" type="UInt" nbits="8" description="FPE A, current of the 10 V supply of chip C; at most 500 mA"/></P>
              <P><COMPONENT name="tirs_fpe_a_asic_temperature" type="UInt" nbits="8" description="FPE A ASIC temperature"/></P>
              <P><COMPONENT name="tirs_fpe_b_sca_a_analog_supply" type="UInt" nbits="12" description="FPE B, read-out circuit of chip A: +5.5 V analog supply"/></P>
              <P><COMPONENT name="tirs_fpe_b_sca_a_substrate" type="UInt" nbits="12" description="FPE B, read-out circuit of chip A: detector substrate connection"/></P>
              <P><COMPONENT name="tirs_fpe_b_sca_b_analog_supply" type="UInt" nbits="12" description="FPE B, read-out circuit of chip B: +5.5 V analog supply"/></P>
              <P><COMPONENT name="tirs_fpe_b_sca_b_substrate" type="UInt" nbits="12" description="FPE B, read-out circuit of chip B: detector substrate connection"/></P>
              <P><COMPONENT name="tirs_fpe_b_sca_c_analog_supply" type="UInt" nbits="12" description="FPE B, read-out circuit of chip C: +5.5 V analog supply"/></P>
              <P><COMPONENT name="tirs_fpe_b_sca_c_substrate" type="UInt" nbits="12" description="FPE B, read-out circuit of chip C: detector substrate connection"/></P>
              <P><COMPONENT name="tirs_fpe_b_sca_c_reference_5v5" type="UInt" nbits="12" description="FPE B, read-out circuit of chip C: 5.5 V output reference"/></P>
              <P><COMPONENT name="tirs_fpe_b_vpd_current_1" type="UInt" nbits="8" description="FPE B A_VPD current 1"/></P>
              <P><COMPONENT name="tirs_fpe_b_vpd_current_2" type="UInt" nbits="8" description="FPE B A_VPD current 2"/></P>
              <P><COMPONENT name="tirs_fpe_b_vpd_current_3" type="UInt" nbits="8" description="FPE B A_VPD current 3"/></P>
              <P>
                <COMPONENT name="tirs_fpe_b_sca_a_10v_current" type="UInt" nbits="8" description="FPE B, current of the 10 V supply of chip A; at most 500 mA">
                  <ATTRIBUTE name="note" value="The table prints chip C here and two rows on; side A runs A, B, C."/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="tirs_fpe_b_sca_b_10v_current" type="UInt" nbits="8" description="FPE B, current of the 10 V supply of chip B; at most 500 mA"/></P>
              <P><COMPONENT name="tirs_fpe_b_sca_c_10v_current" type="UInt" nbits="8" description="FPE B, current of the 10 V supply of chip C; at most 500 mA"/></P>
              <P><COMPONENT name="tirs_fpe_b_asic_temperature" type="UInt" nbits="8" description="FPE B ASIC temperature"/></P>
              <P><COMPONENT name="tirs_telescope_stage_op2_a_temperature" type="UInt" nbits="16" description="Telescope stage OP2 A temperature"/></P>
              <P><COMPONENT name="tirs_telescope_aft_op3_a_temperature" type="UInt" nbits="16" description="Telescope aft OP3 A temperature"/></P>
              <P><COMPONENT name="tirs_telescope_forward_op4_a_temperature" type="UInt" nbits="16" description="Telescope forward OP4 A temperature"/></P>
              <P><COMPONENT name="tirs_ssm_bh_op5_a_temperature" type="UInt" nbits="16" description="SSM BH OP5 A temperature"/></P>
              <P><COMPONENT name="tirs_fpe_op6_a_temperature" type="UInt" nbits="16" description="FPE OP6 A temperature"/></P>
              <P><COMPONENT name="tirs_blackbody_op7_a_temperature" type="UInt" nbits="16" description="Blackbody OP7 A temperature"/></P>
              <P><COMPONENT name="tirs_blackbody_supplemental_1_temperature" type="UInt" nbits="16" description="Blackbody supplemental 1 temperature"/></P>
              <P><COMPONENT name="tirs_telescope_stage_op2_b_temperature" type="UInt" nbits="16" description="Telescope stage OP2 B temperature"/></P>
              <P><COMPONENT name="tirs_telescope_aft_op3_b_temperature" type="UInt" nbits="16" description="Telescope aft OP3 B temperature"/></P>
              <P><COMPONENT name="tirs_telescope_forward_op4_b_temperature" type="UInt" nbits="16" description="Telescope forward OP4 B temperature"/></P>
              <P><COMPONENT name="tirs_ssm_bh_op5_b_temperature" type="UInt" nbits="16" description="SSM BH OP5 B temperature"/></P>
              <P><COMPONENT name="tirs_fpe_op6_b_temperature" type="UInt" nbits="16" description="FPE OP6 B temperature"/></P>
              <P><COMPONENT name="tirs_blackbody_op7_b_temperature" type="UInt" nbits="16" description="Blackbody OP7 B temperature"/></P>
              <P><COMPONENT name="tirs_day" type="UInt" nbits="16" units="d" description="Time of day: the day, from an epoch that is not given"/></P>
              <P>
                <COMPONENT name="tirs_millisecond" type="UInt" nbits="32" units="ms" description="Time of day: the millisecond">
                  <ATTRIBUTE name="note" value="The table gives its upper and lower halves as two rows."/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="tirs_ssm_position_select" type="UInt" nbits="4" description="Position selected for the scene select mirror (SSM), in the low 3 bits"/></P>
              <P><COMPONENT name="tirs_spare_bits_1" type="Undef" nbits="4"/></P>
              <P>
                <COMPONENT name="tirs_encoder_power" type="UInt" nbits="1" description="Encoder power">
                  <ENUMERATIONS>
                    <ENUM name="disabled" value="0"/>
                    <ENUM name="enabled" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tirs_encoder_ramp" type="UInt" nbits="1" description="Encoder ramp selected">
                  <ENUMERATIONS>
                    <ENUM name="ramp 0" value="0"/>
                    <ENUM name="ramp 1" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tirs_encoder_index" type="UInt" nbits="1" description="Encoder index">
                  <ENUMERATIONS>
                    <ENUM name="index 0" value="0"/>
                    <ENUM name="index 1" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tirs_encoder_index_acquired" type="UInt" nbits="1" description="Encoder index acquisition">
                  <ENUMERATIONS>
                    <ENUM name="acquired 0" value="0"/>
                    <ENUM name="acquired 1" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P><COMPONENT name="tirs_cosine_drive_current" type="UInt" nbits="12" description="Cosine motor drive current"/></P>
              <P><COMPONENT name="tirs_sine_drive_current" type="UInt" nbits="12" description="Sine motor drive current"/></P>
              <P><COMPONENT name="tirs_cosine_dac_voltage" type="UInt" nbits="12" description="Cosine converter voltage"/></P>
              <P><COMPONENT name="tirs_sine_dac_voltage" type="UInt" nbits="12" description="Sine converter voltage"/></P>
              <P><COMPONENT name="tirs_ssm_encoder_electronics" type="UInt" nbits="12" description="SSM encoder remote electronics"/></P>
              <P><COMPONENT name="tirs_ssm_motor_housing" type="UInt" nbits="12" description="SSM motor housing"/></P>
              <P><COMPONENT name="tirs_ssm_encoder_read_head_temperature" type="UInt" nbits="12" description="SSM encoder read head temperature"/></P>
              <P><COMPONENT name="tirs_spare_bits_2" type="Undef" nbits="4"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="tirs_block_3">
            <ATTRIBUTE name="description" value="TIRS telemetry, block 3"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-20"/>
            <ATTRIBUTE name="note" value="The book gives no conversions, so the values are counts."/>
            <PARAMETERS>
              <P>
                <COMPONENT name="tirs_20hz_sample" type="UInt" nbits="24" description="Samples at 20 Hz, of a quantity that the book does not name">
                  <ATTRIBUTE name="count" value="20"/>
                  <ATTRIBUTE name="axis" value="tirs_sample"/>
                </COMPONENT>
              </P>
              <P><COMPONENT name="tirs_ssm_bearing_housing_aft_hot_side" type="UInt" nbits="12" description="SSM bearing housing aft hot side"/></P>
              <P><COMPONENT name="tirs_ssm_bearing_housing_forward_hot_side" type="UInt" nbits="12" description="SSM bearing housing forward hot side"/></P>
              <P><COMPONENT name="tirs_spare_bits_3" type="Undef" nbits="8"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <AGGREGATE name="tirs_block_4">
            <ATTRIBUTE name="description" value="TIRS telemetry, block 4"/>
            <ATTRIBUTE name="source" value="DFCB Table 4-21"/>
            <ATTRIBUTE name="note" value="The book gives no conversions, so the values are counts. That goes for the cryo diodes too, which it prints in K."/>
            <ATTRIBUTE name="note" value="Where the table repeats a name without a side, the side is taken from the rows around it."/>
            <ATTRIBUTE name="note" value="The heat strap temperature is printed at 3934-3935; it starts in the middle of 3934 and ends in 3936."/>
            <PARAMETERS>
              <P><COMPONENT name="tirs_ssm_bearing_housing_aft_space_side" type="UInt" nbits="12" description="SSM bearing housing aft space side"/></P>
              <P><COMPONENT name="tirs_ssm_bearing_housing_forward_space_side" type="UInt" nbits="12" description="SSM bearing housing forward space side"/></P>
              <P><COMPONENT name="tirs_nadir_baffle_aft_hot_corner" type="UInt" nbits="12" description="Nadir baffle aft hot corner"/></P>
              <P><COMPONENT name="tirs_nadir_baffle_forward_hot_corner" type="UInt" nbits="12" description="Nadir baffle forward hot corner"/></P>
              <P><COMPONENT name="tirs_nadir_baffle_forward_space_corner" type="UInt" nbits="12" description="Nadir baffle forward space corner"/></P>
              <P><COMPONENT name="tirs_nadir_baffle_aft_space_corner" type="UInt" nbits="12" description="Nadir baffle aft space corner"/></P>
              <P><COMPONENT name="tirs_thermistor_spare_4" type="UInt" nbits="12" description="Thermistor spare 4"/></P>
              <P><COMPONENT name="tirs_thermistor_spare_5" type="UInt" nbits="12" description="Thermistor spare 5"/></P>
              <P><COMPONENT name="tirs_frame_capture_count" type="UInt" nbits="16" description="Science frames captured"/></P>
              <P><COMPONENT name="tirs_frame_rate" type="UInt" nbits="16" description="Science frame rate"/></P>
              <P><COMPONENT name="tirs_timing_pattern" type="UInt" nbits="4" description="Timing table pattern in use, 0 to 3"/></P>
              <P><COMPONENT name="tirs_mode_register" type="UInt" nbits="16" description="Mode register"/></P>
              <P><COMPONENT name="tirs_timing_pattern_id_1" type="UInt" nbits="8" description="Id of the timing table pattern, part 1 of 3"/></P>
              <P><COMPONENT name="tirs_timing_pattern_id_2" type="UInt" nbits="8" description="Id of the timing table pattern, part 2 of 3"/></P>
              <P><COMPONENT name="tirs_timing_pattern_id_3" type="UInt" nbits="8" description="Id of the timing table pattern, part 3 of 3"/></P>
              <P><COMPONENT name="tirs_cryo_diode_t4_temperature" type="UInt" nbits="16" description="Cryo diode T4 temperature"/></P>
              <P><COMPONENT name="tirs_cryo_diode_t3_temperature" type="UInt" nbits="16" description="Cryo diode T3 temperature"/></P>
              <P><COMPONENT name="tirs_fpa_fine_sensor_3_temperature" type="UInt" nbits="16" description="FPA fine sensor 3 temperature"/></P>
              <P><COMPONENT name="tirs_cold_stage_heat_strap_temperature" type="UInt" nbits="16" description="Cold stage heat strap temperature"/></P>
              <P><COMPONENT name="tirs_vpe_a_video_reference_a" type="UInt" nbits="12" description="VPE A video reference A"/></P>
              <P><COMPONENT name="tirs_vpe_a_video_reference_b" type="UInt" nbits="12" description="VPE A video reference B"/></P>
              <P><COMPONENT name="tirs_fpe_a_sca_c_driver_supply" type="UInt" nbits="12" description="FPE A, read-out circuit of chip C: +5.5 V output driver supply"/></P>
              <P><COMPONENT name="tirs_fpe_a_sca_c_reference_1v6" type="UInt" nbits="12" description="FPE A, read-out circuit of chip C: 1.6 V output reference"/></P>
              <P><COMPONENT name="tirs_fpe_a_sca_c_channel_reference" type="UInt" nbits="12" description="FPE A, read-out circuit of chip C: 1.6 V analog channel reference"/></P>
              <P><COMPONENT name="tirs_vpe_a_video_reference_c" type="UInt" nbits="12" description="VPE A video reference C"/></P>
              <P><COMPONENT name="tirs_fpe_a_sca_c_reference_5v5" type="UInt" nbits="12" description="FPE A, read-out circuit of chip C: 5.5 V output reference"/></P>
              <P><COMPONENT name="tirs_vpe_b_video_reference_a" type="UInt" nbits="12" description="VPE B video reference A"/></P>
              <P><COMPONENT name="tirs_vpe_b_video_reference_b" type="UInt" nbits="12" description="VPE B video reference B"/></P>
              <P><COMPONENT name="tirs_fpe_b_sca_c_logic_supply" type="UInt" nbits="12" description="FPE B, read-out circuit of chip C: +5.5 V logic supply"/></P>
              <P><COMPONENT name="tirs_fpe_b_sca_c_driver_supply" type="UInt" nbits="12" description="FPE B, read-out circuit of chip C: +5.5 V output driver supply"/></P>
              <P><COMPONENT name="tirs_fpe_b_sca_c_reference_1v6" type="UInt" nbits="12" description="FPE B, read-out circuit of chip C: 1.6 V output reference"/></P>
              <P><COMPONENT name="tirs_fpe_b_sca_c_channel_reference" type="UInt" nbits="12" description="FPE B, read-out circuit of chip C: 1.6 V analog channel reference"/></P>
              <P><COMPONENT name="tirs_vpe_b_video_reference_c" type="UInt" nbits="12" description="VPE B video reference C"/></P>
              <P><COMPONENT name="tirs_encoder_position" type="UInt" nbits="24" description="Encoder position"/></P>
              <P><COMPONENT name="tirs_hsib_3v3_current" type="UInt" nbits="12" description="HSIB current at +3.3 V"/></P>
              <P>
                <COMPONENT name="tirs_fpe_b_enable" type="UInt" nbits="1" description="FPE B">
                  <ENUMERATIONS>
                    <ENUM name="disabled" value="0"/>
                    <ENUM name="enabled" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tirs_fpe_a_enable" type="UInt" nbits="1" description="FPE A">
                  <ENUMERATIONS>
                    <ENUM name="disabled" value="0"/>
                    <ENUM name="enabled" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tirs_mce_b_enable" type="UInt" nbits="1" description="MCE B">
                  <ENUMERATIONS>
                    <ENUM name="disabled" value="0"/>
                    <ENUM name="enabled" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P>
                <COMPONENT name="tirs_mce_a_enable" type="UInt" nbits="1" description="MCE A">
                  <ENUMERATIONS>
                    <ENUM name="disabled" value="0"/>
                    <ENUM name="enabled" value="1"/>
                  </ENUMERATIONS>
                </COMPONENT>
              </P>
              <P><COMPONENT name="tirs_ssm_mode" type="UInt" nbits="4" description="Mode of the SSM mechanism"/></P>
              <P><COMPONENT name="tirs_spare_bits_4" type="Undef" nbits="64"/></P>
            </PARAMETERS>
          </AGGREGATE>
          <COMPONENT name="spare_3" type="Undef" nbits="888"/>
          <COMPONENT name="padding" type="Undef" nbits="112"/>
        </VARIANT>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
