"""Attributes for fixed-width text, compressed blocks and files inside a record."""

from mdrkit.model.attributes.spec import Attribute

_PARTS = ("year short_year", "month", "day day_of_year", "hour", "minute", "second")
CALENDAR_PLACES = {name: place for place, names in enumerate(_PARTS) for name in names.split()}
"""For each part of a calendar time, its argument of the `calendar` operator."""

ATTRIBUTES = (
    Attribute(
        "text_form",
        "COMPONENT",
        "text",
        "The component is ASCII text of 8 bits a character, and its raw value is what that "
        "spells. A `UInt`, `SInt` or `Float` is `decimal` (` -12`, `1.5`, `2E-3`). A `Float` may "
        "instead have an `implied_point` before its last `places` digits (by default all), or an "
        "`implied_exponent` (`-11606-4` is -0.11606E-4). A blank number is missing, and anything "
        "else is a fault. Encoding writes `places` digits after the point and at least `digits` "
        "(1) before it. A `padded` `Char` loses the blanks at its end.",
        "decimal places=4",
    ),
    Attribute(
        "charset",
        "COMPONENT",
        "choice",
        "How a `Char` spells its text; by default `latin-1`. Bytes that spell nothing become "
        "U+FFFD.",
        "utf-8",
        choices=("latin-1", "cp1252", "utf-8", "utf-16-be", "utf-16-le", "utf-32-be", "utf-32-le"),
    ),
    Attribute(
        "terminator",
        "COMPONENT",
        "text",
        "The bytes, in hexadecimal, before which the text of a `Char` ends. The component still "
        "takes all of its `nbits`.",
        "0x00",
    ),
    Attribute(
        "calendar",
        "COMPONENT",
        "choice",
        'The part that the component is of the `time_code="calendar"` around it. The finest may '
        "have a fraction. A `short_year` has two digits, and stands for 1957 to 2056.",
        "day_of_year",
        choices=tuple(CALENDAR_PLACES),
    ),
    Attribute(
        "compression",
        "AGGREGATE",
        "choice",
        "The aggregate's `block_bits` (by default all that remain) are compressed, and its "
        "children lay out what they expand to. A `zip` archive has one member. `detect` reads "
        "all four forms, and encodes as `zlib`. Fill after the compressed data is passed over.",
        "gzip",
        choices=("detect", "zip", "gzip", "zlib", "deflate"),
    ),
    Attribute(
        "file_name",
        "COMPONENT",
        "text",
        "The `Bits` or `Undef` component holds a file, which `mdr extract` names after this "
        "`Char` field. The two must have the same axes.",
        "table_name",
    ),
)
