<?xml version="1.0" encoding="UTF-8"?>
<MDR release="A" database="mdrkit/mdr/npoess">
  <TITLE_PAGE>
    <doc_title>NPOESS ancillary data, auxiliary data, messages and reports: manifests</doc_title>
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
  <INSTRUMENT name="Delivery">
    <DESCRIPTION>The manifests that come with delivered files, which mdr verify reads.</DESCRIPTION>
    <TELEMETRY>
      <COMMON/>

      <TELEMETRY_ITEM name="Data delivery checksum" description="The CRC-32 of one HDF5 file">
        <ATTRIBUTE name="manifest" value="delivery_checksum"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 4.30-1"/>
        <ATTRIBUTE name="note" value="The book does not say what parts the name from the sum."/>
        <ATTRIBUTE name="manifest_files" value="*.crc"/>
        <ATTRIBUTE name="manifest_line" value="name sum"/>
        <ATTRIBUTE name="manifest_algorithm" value="crc32"/>
        <ATTRIBUTE name="manifest_radix" value="10"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Data delivery report" description="The files sent to one destination in a stretch of time; a consolidated report (CDDR) covers several such stretches">
        <ATTRIBUTE name="manifest" value="delivery_report"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Tables 4.2-1 and 4.26-1"/>
        <ATTRIBUTE name="manifest_files" value="*.xml"/>
        <ATTRIBUTE name="manifest_root" value="DDR, CDDR"/>
        <ATTRIBUTE name="manifest_entry" value="file"/>
        <ATTRIBUTE name="manifest_name" value="filename"/>
        <ATTRIBUTE name="manifest_size" value="size"/>
        <ATTRIBUTE name="manifest_sum" value="checksum"/>
        <ATTRIBUTE name="manifest_algorithm" value="crc32"/>
        <ATTRIBUTE name="manifest_radix" value="10"/>
        <ATTRIBUTE name="manifest_count" value="num_files"/>
        <ATTRIBUTE name="manifest_failed" value="status=failure"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>

      <TELEMETRY_ITEM name="Release package delivery manifest" description="The files of a software or documentation release">
        <ATTRIBUTE name="manifest" value="release_manifest"/>
        <ATTRIBUTE name="source" value="CDFCB-X Volume VI Table 4.24-1"/>
        <ATTRIBUTE name="note" value="The schema has a file's name, size and sum as XML attributes and the example has them as elements; both are read."/>
        <ATTRIBUTE name="note" value="The packages that rp_matrix names have no size or sum, and need not be in the same delivery."/>
        <ATTRIBUTE name="manifest_files" value="*.xml"/>
        <ATTRIBUTE name="manifest_root" value="ReleasePackage"/>
        <ATTRIBUTE name="manifest_entry" value="file"/>
        <ATTRIBUTE name="manifest_name" value="filename"/>
        <ATTRIBUTE name="manifest_size" value="size"/>
        <ATTRIBUTE name="manifest_sum" value="checksum"/>
        <ATTRIBUTE name="manifest_algorithm" value="md5"/>
        <ATTRIBUTE name="manifest_count" value="num_files"/>
        <VARIANT name="layout"/>
      </TELEMETRY_ITEM>
    </TELEMETRY>
  </INSTRUMENT>
</MDR>
