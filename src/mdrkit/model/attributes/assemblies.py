"""Attributes that tie the records of several APIDs together."""

from mdrkit.model.attributes.spec import Attribute

ATTRIBUTES = (
    Attribute(
        "table_apid",
        "TELEMETRY_ITEM",
        "expression",
        "Of the item's APIDs, the one whose table takes a packet of `$apid`, so that several "
        "make one table in order of arrival. Everywhere else `$apid` is the table's.",
        "$apid | 0x200",
    ),
    Attribute(
        "assembly",
        "TELEMETRY_ITEM",
        "text",
        "Each record of this item closes an assembly: one record of each of these APIDs, in this "
        "order. A field name after an APID or range says what a checksum takes of it; by default "
        "the bytes after its header. Several `assembly` attributes are alternatives, which share "
        "their first APID and no other. `latest` of that APID is missing in a record that has "
        "lost its own.",
        "0x20, 0x30-0x33 samples",
        repeatable=True,
    ),
    Attribute(
        "assembly_counter",
        "TELEMETRY_ITEM",
        "text",
        "A field at a fixed place in an assembly's first record that goes up by one each time. "
        "A jump forward is a gap. What follows a lost member stays in its assembly only if the "
        "next assembly's counter shows that no other came between.",
        "frame_number",
    ),
    Attribute(
        "checksum_assembly",
        "COMPONENT",
        "integer",
        "The CRC covers the members of the item's `assembly`, each raw value as a big-endian "
        "word of this many bits. If it fails, the fields that they name are masked, and all that "
        "is predicted from those. Where a value is missing already, it cannot be checked.",
        "16",
    ),
)
