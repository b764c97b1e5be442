"""Reads the attributes for fixed-width text, compressed blocks and files inside a record."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, cast

from mdrkit.model.layout import Checksum, Field, TextForm
from mdrkit.model.numerals import MOST_DIGITS
from mdrkit.read.coding import keyed
from mdrkit.read.columns import column_names, find_column
from mdrkit.read.elements import choice
from mdrkit.read.outline import Part, axes
from mdrkit.read.problems import Refusal, suggestion
from mdrkit.read.resolve import Context, Site, report

_FORMS = {
    "decimal": ("UInt", "SInt", "Float"),
    "implied_point": ("Float",),
    "implied_exponent": ("Float",),
    "padded": ("Char",),
}
_LONGEST_REAL = 255


def read_text_form(part: Part, site: Site, width: int | None) -> TextForm | None:
    text = part.element.attributes.get("text_form")
    if text is None:
        return None
    first, *words = text.value.replace(",", " ").split() or [""]
    checked = choice(text._replace(value=first), tuple(_FORMS))
    if checked is None:
        return None
    form, kind, size = checked.value, part.element.get("type"), (width or 0) // 8
    known = ["places"] * (kind == "Float") + ["digits"] * (form == "decimal")
    keys = keyed(text, words, known)
    least = 3 if form == "implied_exponent" else 1
    most = _LONGEST_REAL if (kind, form) == ("Float", "decimal") else MOST_DIGITS
    if kind not in _FORMS[form]:
        text.scope.problems.error(text.source, "conflict", f"{text} does not apply to a {kind}")
        return None
    if form != "padded" and not (width == 8 * size and least <= size <= most):
        message = f"{text} needs a fixed width of {least} to {most} characters, at 8 bits each"
        text.scope.problems.error(text.source, "bad-width", message)
        return None
    digits = site.integer(keys.get("digits"), 0, size)
    places = site.integer(keys.get("places"), 0, size)
    return TextForm(cast(Any, form), places, 1 if digits is None else digits)


def read_terminator(part: Part) -> str:
    """Its bytes in hexadecimal; empty if there is none."""
    text = part.element.attributes.get("terminator")
    try:
        return "" if text is None else bytes.fromhex(text.value.lower().removeprefix("0x")).hex()
    except ValueError:
        message = f"{text} is not whole bytes in hexadecimal"
        part.element.problems.error(part.source, "bad-value", message)
        return ""


def read_file_name(part: Part, context: Context) -> str | None:
    """The column that names the files of a component."""
    text = part.element.attributes.get("file_name")
    if text is None or context.loose:
        return None
    try:
        found = find_column(text.value, part.parent or part, part)
        if found is None:
            hint = suggestion(text.value, column_names(part))
            raise Refusal("unknown-name", f'no field "{text.value}"{hint}')
        if found.element.get("type") != "Char" or axes(found.repeats) != axes(part.repeats):
            raise Refusal("bad-value", f'{text} needs a Char with the axes of "{part.name}"')
    except Refusal as refusal:
        report(text, refusal)
        return None
    return found.column


def check_compressed(block: Part, fields: Mapping[Part, Field]) -> None:
    """Refuse what counts bits across the edge of a compressed block, where they mean nothing."""
    for part in block.walk():
        if part is not block and _block_of(part) is block:
            for cause in _needs_a_place(part, block, fields.get(part)):
                message = f'"{part.name}" lies in the compressed "{block.name}", so it {cause}'
                part.element.problems.error(part.source, "conflict", message)


def check_covered(checksum: Part, ends: Sequence[Part]) -> None:
    if any(_block_of(end) is not _block_of(checksum) for end in ends):
        message = f'the checksum "{checksum.name}" reaches across the edge of a compressed block'
        checksum.element.problems.error(checksum.source, "conflict", message)


def _block_of(part: Part) -> Part | None:
    outer = part.parent
    while outer and not (outer.kind == "aggregate" and "compression" in outer.element.attributes):
        outer = outer.parent
    return outer


def _needs_a_place(part: Part, block: Part, field: Field | None) -> Iterator[str]:
    given = part.element.attributes
    if part.kind in ("time", "switch"):
        return
    if "start_bit" in given and part.around == block.repeats:
        yield "cannot have a start_bit"
    if part.element.flag("per_packet"):
        yield "cannot be per_packet"
    if any("$position" in text.value for text in part.element.written if text.name != "note"):
        yield "cannot use $position"
    if field is None or field.compute is not None:
        return
    order, rule = field.order, field.check and field.check.expected
    if isinstance(rule, Checksum) and rule.first is None and part.repeats == block.repeats:
        yield "needs a checksum_over"
    in_a_word = order.bytes == "little-endian" and (field.width or 0) % 8
    if order.lsb_first or order.bytes == "swab" or in_a_word:
        yield "must be big-endian, or little-endian and whole bytes"
