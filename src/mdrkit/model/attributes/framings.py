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
    Attribute(
        "framing_fill",
        "TELEMETRY_ITEM",
        "text",
        "A byte, in hexadecimal, that is fill where a header is due. In a transfer unit the rest "
        "of the packet zone is fill too.",
        "0x55",
    ),
    Attribute(
        "framing_counter",
        "TELEMETRY_ITEM",
        "expression",
        "The header's field that counts units, and wraps at its width. A count that does not "
        "follow the one before is a fault.",
        "sequence_count",
    ),
    Attribute(
        "framing_counter_key",
        "TELEMETRY_ITEM",
        "expression",
        "Has one value in all units that share a counter; by default each id has its own. Where "
        "it is missing, the count is not checked.",
        "kind & 0x7E",
    ),
    Attribute(
        "framing_carries",
        "TELEMETRY_ITEM",
        "text",
        "The framing's layout is a whole transfer unit, which carries the units of the named "
        "framing and has no id of its own. It needs the fields `virtual_channel`, `frame_count`, "
        "`first_header_pointer` (all ones where no header starts) and `packet_zone`.",
        "packets",
    ),
    Attribute(
        "framing_replays",
        "TELEMETRY_ITEM",
        "text",
        "`replay: channel, ...`. Transfer units on a replay channel are late units of the other "
        "channel, with its counts, and are put back in their places.",
        "5: 1, 6: 2",
    ),
)
