"""Attributes that say where a manifest keeps its names, sizes and sums."""

from mdrkit.model.attributes.spec import Attribute

ATTRIBUTES = (
    Attribute(
        "manifest",
        "TELEMETRY_ITEM",
        "text",
        "The item is the kind of manifest of this name, which `mdr verify` looks for. Its layout "
        "is an empty variant. It needs `manifest_files`, and `manifest_root` or `manifest_line`.",
        "packing_list",
    ),
    Attribute(
        "manifest_files",
        "TELEMETRY_ITEM",
        "text",
        "Patterns, separated by commas, for the names of such manifests, in either case.",
        "*.sha256, SHA256SUMS",
    ),
    Attribute(
        "manifest_line",
        "TELEMETRY_ITEM",
        "text",
        "The manifest is text with these words for each file: `name`, and `size` or `sum` or "
        "both. White space, commas, colons, semicolons or a line break part them.",
        "sum name",
    ),
    Attribute(
        "manifest_root",
        "TELEMETRY_ITEM",
        "text",
        "The manifest is XML with this root element, in any namespace. Like the other XML names "
        "of a manifest, it may be a comma list of spellings.",
        "shipment",
    ),
    Attribute(
        "manifest_entry",
        "TELEMETRY_ITEM",
        "text",
        "The element, at any depth, that stands for one file.",
        "file",
    ),
    Attribute(
        "manifest_name",
        "TELEMETRY_ITEM",
        "text",
        "The child or XML attribute of an entry that has the file's path from the manifest.",
        "path",
    ),
    Attribute(
        "manifest_size",
        "TELEMETRY_ITEM",
        "text",
        "The child or XML attribute of an entry that has the file's size in bytes.",
        "bytes",
    ),
    Attribute(
        "manifest_sum",
        "TELEMETRY_ITEM",
        "text",
        "The child or XML attribute of an entry that has the file's sum.",
        "digest",
    ),
    Attribute(
        "manifest_algorithm",
        "TELEMETRY_ITEM",
        "choice",
        "How the sums are made. `crc32` is that of ISO 3309 and zlib.",
        "sha256",
        choices=("crc32", "md5", "sha1", "sha256", "sha512"),
    ),
    Attribute(
        "manifest_radix",
        "TELEMETRY_ITEM",
        "choice",
        "How the sums are written; by default in hexadecimal.",
        "10",
        choices=("10", "16"),
    ),
    Attribute(
        "manifest_count",
        "TELEMETRY_ITEM",
        "text",
        "The element that says how many entries there are.",
        "total",
    ),
    Attribute(
        "manifest_failed",
        "TELEMETRY_ITEM",
        "text",
        "`child=text`. An entry with this records a failed attempt: it counts only if the file "
        "is there and has no other entry.",
        "outcome=lost",
    ),
)
