"""Attributes that declare how an input without CCSDS packets divides into units."""

from mdrkit.model.attributes.spec import Attribute

ATTRIBUTES = (
    Attribute(
        "framing",
        "TELEMETRY_ITEM",
        "text",
        "The item is the framing of this name, and its layout is the header of each unit. Its "
        "`apid` lists the ids that belong to it. Without that it has its `framing_id` if that is "
        "a number, and otherwise every id that no other framing lists. The APIDs of no framing "
        "are CCSDS packets.",
        "mission_data",
    ),
    Attribute(
        "framing_id",
        "TELEMETRY_ITEM",
        "expression",
        "The id that stands for a unit's APID, from the header's fields; by default the item's "
        "only `apid`. Where it is missing, no unit starts.",
        "0x100 + frame_type",
    ),
    Attribute(
        "framing_bytes",
        "TELEMETRY_ITEM",
        "expression",
        "The length of the whole unit, header included. Where it is missing, no unit starts.",
        "4 + data_length",
    ),
    Attribute(
        "framing_unit",
        "TELEMETRY_ITEM",
        "choice",
        "Stands for `framing_bytes`. A `line` of text ends at LF, CR LF or the end of the input, "
        "which are no part of it. With `input`, each input is one unit.",
        "line",
        choices=("line", "input"),
    ),
    Attribute(
        "framing_sync",
        "TELEMETRY_ITEM",
        "text",
        "The bytes with which every unit begins, in hexadecimal. They are part of the unit.",
        "0xEB90",
    ),
    Attribute(
        "framing_when",
        "TELEMETRY_ITEM",
        "expression",
        "Holds in every true header, and so helps to detect the framing and to regain step. With "
        "`framing_unit`, `$remaining` is the size of the unit in bits.",
        "version == 2",
    ),
)
