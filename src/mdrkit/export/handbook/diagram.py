"""Bit-layout diagrams, 32 bits to a row."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from mdrkit.export.html import Html, markup, tag
from mdrkit.model.describe import bits_text, holder_text, part_name, place_text
from mdrkit.model.layout import Field, Repeat, Switch, Variant
from mdrkit.model.outline import Part

_ROW = 32
_Link = Callable[[Part], str]


@dataclass(frozen=True, slots=True)
class _Cell:
    """The piece of a part that lies in one row, or in several whole ones."""

    part: Part
    row: int
    column: int
    width: int
    labelled: bool


def diagram(root: Part, link: _Link) -> Html:
    """Each repeat, variant and block is a band, with a diagram of its own below."""
    return markup([_grid(root, link), [_inner(part, link) for part in _holders(root)]])


def _holders(holder: Part) -> Iterator[Part]:
    for part in holder.parts:
        if isinstance(part.node, Switch):
            yield from part.parts
        elif part.parts and _only_field(part) is None:
            yield part


def _only_field(part: Part) -> Field | None:
    """The field, if the part is one or only repeats one."""
    while isinstance(part.node, Repeat) and len(taking := _taking_bits(part)) == 1:
        part = taking[0]
    return part.node if isinstance(part.node, Field) else None


def _taking_bits(holder: Part) -> list[Part]:
    return [part for part in holder.parts if part.bits != 0]


def _inner(part: Part, link: _Link) -> Html:
    if not _taking_bits(part):
        return Html()
    word = {Repeat: "Each ", Variant: "Variant "}.get(type(part.node), "Block ")
    caption = [word, tag("code", part_name(part)), " ", tag("span", holder_text(part.node))]
    few = part.parent is None or len(part.parent.parts) <= 8 or isinstance(part.node, Repeat)
    return tag("details", tag("summary", caption), diagram(part, link), class_="inner", open=few)


def _grid(holder: Part, link: _Link) -> Html:
    rows: list[Html] = []
    for after, run in itertools.groupby(_taking_bits(holder), key=lambda part: part.start.after):
        origin = 0 if after is None else after.start.bits
        cells = [cell for part in run for cell in _cells(part, part.start.bits - origin)]
        for lane in _lanes(cells):
            octet = f"{'' if after is None else '+'}{lane[0].row * _ROW // 8}"
            rows.append(tag("div", tag("i", octet), (_box(cell, link) for cell in lane)))
    if not rows:
        return Html()
    ruler = tag("div", tag("i", "octet"), (tag("b", bit) for bit in range(_ROW)), class_="ruler")
    return tag("div", ruler, rows, class_="bits")


def _cells(part: Part, start: int) -> list[_Cell]:
    """A part of varying size runs to the end of its row."""
    row, column = divmod(start, _ROW)
    left = _ROW - column if part.bits is None else part.bits
    pieces = []
    while left > 0:
        whole_rows = 0 if column else left // _ROW
        width = min(left, _ROW - column)
        pieces.append((row, column, width))
        row, column, left = row + (whole_rows or 1), 0, left - (whole_rows * _ROW or width)
    widest = max(pieces, key=lambda piece: piece[2], default=None)
    return [_Cell(part, *piece, piece is widest) for piece in pieces]


def _lanes(cells: Sequence[_Cell]) -> Iterator[list[_Cell]]:
    """The cells row by row; those that overlap others go on further lines."""
    ordered = sorted(cells, key=lambda cell: (cell.row, cell.column))
    for _, row in itertools.groupby(ordered, key=lambda cell: cell.row):
        lanes: list[list[_Cell]] = []
        for cell in row:
            free = (lane for lane in lanes if lane[-1].column + lane[-1].width <= cell.column)
            if (lane := next(free, None)) is None:
                lanes.append([cell])
            else:
                lane.append(cell)
        yield from lanes


def _box(cell: _Cell, link: _Link) -> Html:
    part = cell.part
    field = _only_field(part)
    name, size = field.name if field else part_name(part), _size(part, field)
    fields = part.fields()
    target = next((each for each in fields if each.bits != 0), None)
    classes = [field.type if field else "holder", "varying" * (part.bits is None)]
    wide = cell.labelled and cell.width >= 12
    return tag(
        "a",
        name if cell.labelled else "…",
        tag("small", size) if wide and (part.bits != cell.width or part.parts) else None,
        href=link(target) if target else None,
        title=f"{name}: {size}, at {place_text(part)}",
        class_=" ".join(filter(None, classes)),
        style=f"grid-column:{cell.column + 2}/span {cell.width}",
    )


def _size(part: Part, field: Field | None) -> str:
    if isinstance(part.node, Field):
        return bits_text(part.node.nbits)
    count = len(part.parts)
    what = f"{count} variant{'s' * (count != 1)}" if isinstance(part.node, Switch) else ""
    each = bits_text(field.nbits) if field else ""
    total = "" if part.bits is None else f"{part.bits} bits in all"
    return ", ".join(filter(None, (each, what or holder_text(part.node), total)))
