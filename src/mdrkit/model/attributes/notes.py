"""Attributes that organise a release or describe it to people."""

from mdrkit.model.attributes.spec import ANYWHERE, NODES, SCOPES, Attribute

ATTRIBUTES = (
    Attribute(
        "extends",
        "MDR",
        "text",
        "The base release: a bundled name, or a path from this file. Its COMMONs are searched "
        "last, and its APIDs are kept unless defined again, whole.",
        "npp",
    ),
    Attribute(
        "apid",
        "TELEMETRY_ITEM",
        "text",
        "The packets that the item belongs to: one APID, a comma list or a range.",
        "0x210, 0x320-0x337",
    ),
    Attribute(
        "apid_radix",
        f"{SCOPES} TELEMETRY_ITEM",
        "choice",
        "How an `apid` without `0x` is read, here and below.",
        "10",
        choices=("10", "16"),
    ),
    Attribute(
        "setting",
        "COMMON",
        "text",
        "`name: description`. Lets a user override the CONSTANT of that name in this COMMON, "
        "with `settings=` or `--set`.",
        "side: the electronics side in use, 1 or 2",
        repeatable=True,
    ),
    Attribute(
        "let",
        f"{NODES} VARIANT CONVERSION FORMULA",
        "text",
        "`name = expression`. Names an expression for this element and all below it, clones and "
        "referenced conversions included, so it also passes parameters to them. The nearest "
        "binding wins.",
        "ohms = latest(0x203, reference_ohms) * x / reference",
        repeatable=True,
    ),
    Attribute(
        "waive",
        ANYWHERE,
        "text",
        "Diagnostic codes, separated by commas, that this element and all below it do not draw. "
        "Errors that stop a definition from loading cannot be waived.",
        "overlap, gap",
        repeatable=True,
    ),
    Attribute(
        "description",
        ANYWHERE,
        "text",
        "What the element is.",
        "Scan mirror angle",
    ),
    Attribute(
        "note",
        ANYWHERE,
        "text",
        "A remark for readers, such as a corrected misprint or a hole in the source.",
        "The table prints 1040; the widths add up to 1240.",
        repeatable=True,
    ),
    Attribute(
        "source",
        ANYWHERE,
        "text",
        "The book and table that the element came from.",
        "MDFCB Table 4.1-5",
        repeatable=True,
    ),
    Attribute(
        "coverage",
        "TELEMETRY_ITEM",
        "choice",
        "How much of the packet is laid out.",
        "partial",
        choices=("full", "partial", "opaque"),
    ),
    Attribute(
        "units",
        "TELEMETRY_ITEM COMPONENT CONVERSION FORMULA",
        "text",
        "Engineering units, for a component that has no `units` of its own. On an item, they go "
        "to its only component.",
        "K",
    ),
    Attribute(
        "mnemonic",
        "AGGREGATE COMPONENT",
        "text",
        "The source's mnemonic, where the name differs from it.",
        "ATSPAP5V",
    ),
    Attribute(
        "display_name",
        NODES,
        "text",
        "A name for displays.",
        "Scan angle",
    ),
    Attribute(
        "telemetry_point_id",
        NODES,
        "text",
        "The point's id in the command and telemetry database.",
        "4711",
    ),
    Attribute(
        "detector",
        NODES,
        "text",
        "The detector that the element belongs to.",
        "7",
    ),
    Attribute(
        "plot",
        "COMPONENT",
        "choice",
        "Makes this a field that `mdr plot` draws for its packet, in this form. "
        "`image_flipped` draws the rows of each record last to first. `image_scale` marks a field "
        "of the image's shape, such as a gain, within whose states alone the image's values "
        "compare: each state gets its own part of the colours, brighter as the code rises.",
        "image",
        choices=("series", "curve", "image", "image_flipped", "image_scale"),
    ),
)
