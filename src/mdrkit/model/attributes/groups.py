"""Attributes that make one record of several packets."""

from mdrkit.model.attributes.spec import Attribute

ATTRIBUTES = (
    Attribute(
        "group",
        "TELEMETRY_ITEM",
        "choice",
        "A record is a packet group, by the sequence flags. `join` decodes the first packet "
        "followed by the data of the later ones. `packets` decodes the first packet, and the "
        "later ones through a `per_packet` aggregate. The units of a framing have no flags: "
        "a record starts where `group_continues` fails or `group_key` changes, and ends where "
        "`group_more` fails; if neither of those two marks is given, a gap ends it too.",
        "join",
        choices=("join", "packets"),
    ),
    Attribute(
        "group_continues",
        "TELEMETRY_ITEM",
        "expression",
        "Holds in a first or standalone packet that carries on the record before it. Like the "
        "other `group_` expressions it reads fields at their fixed positions in each single "
        "packet.",
        "continuation_flag == 1",
    ),
    Attribute(
        "group_more",
        "TELEMETRY_ITEM",
        "expression",
        "Holds in a first or standalone packet after whose group the record goes on.",
        "groups_remaining > 0",
    ),
    Attribute(
        "group_bytes",
        "TELEMETRY_ITEM",
        "expression",
        "The size of the joined record, from its first packet. Standalone packets are joined "
        "until it is reached.",
        "22 + 2 * word_count",
    ),
    Attribute(
        "group_header_bytes",
        "TELEMETRY_ITEM",
        "expression",
        "Bytes at the start of each later packet that joining leaves out; by default the "
        "primary header, or that of the framing.",
        "sequence_flags & 1 ? 20 : 6",
    ),
    Attribute(
        "group_even_packets",
        "TELEMETRY_ITEM",
        "expression",
        "How many packets follow a first one, all but the last being its size. A lost middle "
        "packet then masks only its own bytes of a joined record, and not all that follow.",
        "packets_to_follow",
    ),
    Attribute(
        "group_key",
        "TELEMETRY_ITEM",
        "expression",
        "Has one value in all packets of a group, which keeps groups apart when their ends are "
        "lost. In CCSDS packets it is compared only across a gap in the sequence count.",
        "sequence_flags == 1 ? peek(32, 128) : peek(32, 48)",
    ),
    Attribute(
        "per_packet",
        "AGGREGATE",
        "flag",
        "Repeats over the group's later packets, each from its own first bit. `upperbound` or "
        "`count` gives the number of places, and a lost packet leaves its place masked.",
        "true",
    ),
    Attribute(
        "slot",
        "AGGREGATE",
        "expression",
        "A packet's place in a `per_packet` aggregate, from its own fields at fixed offsets; by "
        "default its order in the group.",
        "detector",
    ),
)
