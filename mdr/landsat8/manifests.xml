<?xml version="1.0" encoding="UTF-8"?>
<MDR release="A" database="mdrkit/mdr/landsat8">
  <TITLE_PAGE>
    <doc_title>Landsat 8 mission data: manifests</doc_title>
    <doc_num>LDCM-DFCB-001</doc_num>
    <cage_no>11982</cage_no>
    <cdrl_number>A014</cdrl_number>
    <revision>A</revision>
  </TITLE_PAGE>
  <RCR_PAGE>
    <revision>A</revision>
    <document_date>2026-12-21</document_date>
    <revision_description>Transcribed from the Landsat Data Continuity Mission (LDCM) Mission Data Data Format Control Book (DFCB), Version 6.0.</revision_description>
    <release_type>Full</release_type>
    <part_1_release_version>A</part_1_release_version>
  </RCR_PAGE>
  <COMMON/>
  <INSTRUMENT name="Delivery">
    <DESCRIPTION>The manifests that come with delivered files, which mdr verify reads.</DESCRIPTION>
    <TELEMETRY>
      <COMMON/>

      <TELEMETRY_ITEM name="Interval definition file" description="The mission data files and scenes of one interval">
        <ATTRIBUTE name="manifest" value="interval_definition"/>
        <ATTRIBUTE name="source" value="LDCM Mission Data DFCB Section 4.1"/>
        <ATTRIBUTE name="note" value="The book's prose calls the element file_record; its examples and real files call it file."/>
        <ATTRIBUTE name="manifest_files" value="*.xml"/>
        <ATTRIBUTE name="manifest_root" value="idf"/>
        <ATTRIBUTE name="manifest_entry" value="file, file_record"/>
        <ATTRIBUTE name="manifest_name" value="file_name"/>
        <ATTRIBUTE name="manifest_size" value="file_size"/>
        <ATTRIBUTE name="manifest_sum" value="file_checksum"/>
        <ATTRIBUTE name="manifest_algorithm" value="md5"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Checksum file" description="The MD5 sum of each file of an interval, the interval definition file included">
        <ATTRIBUTE name="manifest" value="md5_list"/>
        <ATTRIBUTE name="source" value="LDCM Mission Data DFCB Section 4.3"/>
        <ATTRIBUTE name="manifest_files" value="*MD5.txt"/>
        <ATTRIBUTE name="manifest_line" value="sum name"/>
        <ATTRIBUTE name="manifest_algorithm" value="md5"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
