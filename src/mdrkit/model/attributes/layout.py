"""Attributes that place, size and repeat the parts of a packet."""

from mdrkit.model.attributes.spec import NODES, SCOPES, Attribute

ATTRIBUTES = (
    Attribute(
        "start_bit",
        NODES,
        "integer",
        "The element's place from the packet's first bit; inside a repeat, or a clone that is "
        "itself placed, from the start of that element.",
        "112",
    ),
    Attribute(
        "start_bit_origin",
        f"{SCOPES} TELEMETRY_ITEM AGGREGATE VARIANT",
        "integer",
        "The packet bit from which `start_bit` counts, in this element and below, for books "
        "that count from the user data. It does not reach into a repeat or a placed clone.",
        "112",
    ),
    Attribute(
        "nbits",
        "TELEMETRY_ITEM AGGREGATE",
        "integer",
        "The size that the element is said to have, which `mdr validate` holds against its "
        "layout. A packet longer than its only item says is decoded, and draws a fault.",
        "496",
    ),
    Attribute(
        "order",
        NODES,
        "choice",
        "Byte order of the element and all below it. Words count from the element's start if "
        "that is fixed, else from the end of the primary header.",
        "little-endian",
        choices=("big-endian", "little-endian", "swab"),
    ),
    Attribute(
        "wordsize",
        NODES,
        "integer",
        "Bits in the words that `order` and `bit_order` work on.",
        "16",
    ),
    Attribute(
        "bit_order",
        NODES,
        "choice",
        "`lsb_first` fills each big-endian word from its least significant bit, and sends each "
        "value's least significant bit first.",
        "lsb_first",
        choices=("msb_first", "lsb_first"),
    ),
    Attribute(
        "count",
        "AGGREGATE COMPONENT",
        "expression",
        "Repeats the element this many times, which gives its columns an axis. `upperbound` "
        "still caps it.",
        "zone_samples[$index]",
    ),
    Attribute(
        "repeat_to_end",
        "AGGREGATE COMPONENT",
        "integer",
        "Repeats the element to the end of the record or block, less a trailer of this many bits.",
        "8",
    ),
    Attribute(
        "repeat_while",
        "AGGREGATE",
        "expression",
        "Repeats while this holds at the start of an element and bits remain. It may name the "
        "element's own fields at fixed offsets.",
        "record_type != 0",
    ),
    Attribute(
        "join_axis",
        "AGGREGATE COMPONENT",
        "flag",
        "Makes one axis of this repeat and the repeat around it, as when zones of samples form "
        "one row.",
        "true",
    ),
    Attribute(
        "axis",
        "AGGREGATE COMPONENT",
        "text",
        "The name of this repeat's axis in outputs; by default the element's name.",
        "detector",
    ),
    Attribute(
        "block_bits",
        "AGGREGATE",
        "expression",
        "The aggregate (each element, if it repeats) takes exactly this many bits, and its "
        "children cannot read past them.",
        "8 * length",
    ),
    Attribute(
        "pad_to",
        "AGGREGATE",
        "integer",
        "Pads the aggregate (each element, if it repeats) to a multiple of this many bits.",
        "16",
    ),
    Attribute(
        "when",
        "VARIANT FORMULA",
        "expression",
        "A condition that must hold as well as the variant's dependencies.",
        "counter % 4 == 1",
    ),
    Attribute(
        "subcom",
        "COMPONENT",
        "text",
        "`field, period: slot, slot, ...`. The component takes no bits. Its values are the "
        "elements of an earlier field with one fixed axis whose index, modulo the period, is "
        "one of the slots.",
        "analog, 220: 5, 60",
    ),
    Attribute(
        "rice",
        "COMPONENT",
        "text",
        "The repeated component is one CCSDS 121 stream of `rice_bits` bits. Keys: `block` "
        "(samples), `interval` (blocks from one reference sample to the next), `predictor` "
        "(`unit_delay`, `none`, or `external` to leave the mapped residuals to the `predictor` "
        "attribute) and `restricted` (`true` for the restricted code options).",
        "block=8 interval=128",
    ),
    Attribute(
        "rice_bits",
        "COMPONENT",
        "expression",
        "The length of the `rice` stream; by default all that remains.",
        "8 * (length - 4)",
    ),
    Attribute(
        "rice_when",
        "COMPONENT",
        "expression",
        "Where this fails, the `rice_bits` hold the values uncompressed.",
        "compressed == 1",
    ),
)
