"""Attributes that put together what was sent in pieces."""

from mdrkit.model.attributes.spec import Attribute

ATTRIBUTES = (
    Attribute(
        "inner_bits",
        "TELEMETRY_ITEM",
        "integer",
        "The item's records have this many bits, and are rebuilt from segments in other records. "
        "A lost segment masks only the values that lie in it. `$record` is the record's number. "
        "If its segments come in a framing, that framing's `apid` lists it too.",
        "5120",
    ),
    Attribute(
        "segment_of",
        "COMPONENT",
        "integer",
        "The component's bytes are a segment of a record of this APID, which has `inner_bits`.",
        "0x200",
    ),
    Attribute(
        "segment_index",
        "COMPONENT",
        "expression",
        "The segment's running number. Divided by the number of such segments in a record, it "
        "gives the record's number, and the remainder is the segment's place. Where it is missing "
        "or negative, the component is no segment.",
        "10 * frame + tick - 10",
    ),
    Attribute(
        "parts",
        "COMPONENT",
        "text",
        "Fields, separated by commas, that make one in this order; the component takes no bits. "
        "Numbers give its bits, the first the highest. Arrays give its elements, and its `count` "
        "is theirs together.",
        "angle_high, angle_low",
    ),
    Attribute(
        "carry",
        "COMPONENT",
        "text",
        "A field that only some records have. The component takes no bits, and has that field's "
        "raw value in the latest record of its APID that has one, this one included.",
        "clock",
    ),
    Attribute(
        "carry_with",
        "COMPONENT",
        "expression",
        "Another APID, whose records count for `carry` as well.",
        "$apid ^ 1",
    ),
)
