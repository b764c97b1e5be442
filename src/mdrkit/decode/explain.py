"""How one record was decoded, line by line, from the engine's own trace."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from mdrkit.decode import judging
from mdrkit.decode.decoding import Decoding
from mdrkit.decode.finish import Columns, finish_piece
from mdrkit.decode.level import Level, Piece
from mdrkit.decode.scope import Scope
from mdrkit.model.expr import Expr, field_refs
from mdrkit.model.layout import Aggregate, Field, Node, Repeat, Switch
from mdrkit.model.text import expr_text
from mdrkit.model.times import LeapSeconds


class Line(NamedTuple):
    """A field, or a remark if `kind` is not "field". `position` counts bits from the packet."""

    kind: str
    name: str
    position: int | None = None
    width: int | None = None
    data: bytes = b""
    raw: Any = None
    value: Any = None
    units: str = ""
    label: str = ""
    note: str = ""


class Explainer:
    """Shows the first `elements` of each repeat, or all of them if that is None."""

    def __init__(self, decoding: Decoding, leap_seconds: LeapSeconds, elements: int | None) -> None:
        self._decoding = decoding
        self._context = decoding.context
        self._leap_seconds = leap_seconds
        self._elements = elements
        self._finished: dict[int, Columns] = {}
        self._reached = 0
        self._expanded = 0
        self._stopped: set[tuple[int, int]] = set()

    def lines(self, record: int) -> list[Line]:
        root = self._context.root
        start, end = int(root.entry.base[record]), int(root.entry.end[record])
        self._reached = start
        lines = list(self._node(self._context.plan.packet.layout, root, record, ""))
        if self._reached + 8 <= end and not self._stopped:
            note = f"the layout ends here; {(end - self._reached) // 8} more bytes are not decoded"
            rest = self._bytes(self._reached, end)
            lines.append(Line("stop", "", self._reached - start, data=rest, note=note))
        return lines

    def _node(self, node: Node, level: Level, row: int, suffix: str) -> Iterator[Line]:
        if isinstance(node, Field):
            yield from self._field(node, level, row, suffix)
        elif isinstance(node, Aggregate) and node.compression:
            yield from self._block(node, level, row, suffix)
        elif isinstance(node, Aggregate):
            for child in node.children:
                yield from self._node(child, level, row, suffix)
        elif isinstance(node, Switch):
            yield from self._switch(node, level, row, suffix)
        else:
            yield from self._repeat(node, level, row, suffix)

    def _block(self, block: Aggregate, level: Level, row: int, suffix: str) -> Iterator[Line]:
        yield Line("block", block.name + suffix, note="compressed; what it expands to follows")
        self._expanded += 1
        yield from self._node(block.contents, level, row, suffix)
        self._expanded -= 1
        if not self._expanded:
            self._reached = max(self._reached, int(level.marks[block.path, True][row]))

    def _switch(self, switch: Switch, level: Level, row: int, suffix: str) -> Iterator[Line]:
        choices = self._decoding.walker.choices
        taken = next(c.taken for c in choices if c.switch is switch and c.level is level)
        for number, (variant, rows) in enumerate(zip(switch.variants, taken, strict=True), 1):
            why = "it has no condition"
            if variant.condition is not None:
                why = self._reason(variant.condition, bool(rows[row]), level, row)
            verdict = "taken" if rows[row] else "not taken"
            yield Line("variant", variant.name or f"variant {number}", note=f"{verdict}: {why}")
            if rows[row]:
                yield from self._node(variant.body, level, row, suffix)
                return

    def _reason(self, condition: Expr, holds: bool, level: Level, row: int) -> str:
        verdict = "holds" if holds else "does not hold"
        return f"{expr_text(condition)} {verdict}{self._inputs(condition, level, row)}"

    def _inputs(self, expr: Expr, level: Level, row: int) -> str:
        scope, parts = Scope(self._context, level.entry), []
        for ref in dict.fromkeys(field_refs(expr)):
            value = level.column(scope(ref), level).masked()[row : row + 1].tolist()[0]
            parts.append(f"{expr_text(ref)} is {'missing' if value is None else value}")
        return f" ({', '.join(parts)})" if parts else ""

    def _repeat(self, repeat: Repeat, level: Level, row: int, suffix: str) -> Iterator[Line]:
        inner = next(child for child in level.children if child.repeat is repeat)
        first, stop = inner.offsets[row : row + 2].tolist()
        why = "" if repeat.count is None else self._inputs(repeat.count, level, row)
        note = f"{stop - first} elements{why}"
        only = repeat.body.children[0] if len(repeat.body.children) == 1 else None
        if isinstance(only, Field) and only.rice is not None:
            note += ", decompressed"
        yield Line("repeat", repeat.name + suffix, note=note)
        shown = stop if self._elements is None else min(stop, first + self._elements)
        for element in range(first, shown):
            name = f"{suffix}[{element - first}]"
            if repeat.per_packet and not inner.entry.end[element]:
                yield Line("stop", repeat.name + name, note="this packet is lost")
            else:
                yield from self._node(repeat.body, inner, element, name)
        if shown < stop:
            yield Line("more", repeat.name + suffix, note=f"{stop - shown} more not shown")
            hidden = Explainer(self._decoding, self._leap_seconds, 1)
            hidden._finished, hidden._expanded = self._finished, self._expanded
            list(hidden._node(repeat.body, inner, stop - 1, ""))
            self._reached = max(self._reached, hidden._reached)

    def _field(self, field: Field, level: Level, row: int, suffix: str) -> Iterator[Line]:
        piece = next((p for p in level.pieces.get(field.name, ()) if p.field is field), None)
        if piece is None:
            yield Line("field", field.name, note="computed for each element of a repeat")
            return
        if id(piece) not in self._finished:
            pair = finish_piece(self._context, piece, self._leap_seconds)
            self._finished[id(piece)] = Columns(*(c._replace(axes=()) for c in pair))
        one = self._finished[id(piece)]
        one = Columns(*(c._replace(records=level.size).take(np.array([row])) for c in one[:2]))
        raw, value = one.raw.masked().tolist()[0], one.value.masked().tolist()[0]
        label = judging.labels([field], one).values[0] if field.states else ""
        line = Line("field", field.name + suffix, None, None, b"", raw, value, field.units, label)
        if judging.alarms([field], one).values[0]:
            line = line._replace(note="leap second" if field.time else "outside its limits")
        elif value is None:
            spoilt = piece.spoilt is not None and piece.spoilt[row]
            line = line._replace(note="masked by a failed check" if spoilt else "missing")
        if field.compute is None and field.rice is None:
            yield from self._placed(line, piece, row)
        else:
            yield line._replace(note=line.note or ("computed" if field.compute else ""))

    def _placed(self, line: Line, piece: Piece, row: int) -> Iterator[Line]:
        level, top = piece.level, piece.level.packet_level()
        origin = int(level.spread(top.entry.base, top)[row])
        start, end = int(piece.cursor.base[row]) + piece.at, int(piece.cursor.end[row])
        width = piece.field.width
        if piece.widths is not None:
            each = len(piece.widths) == level.size
            width = int((piece.widths if each else level.spread(piece.widths))[row])
        stop = start + (width or 0)
        if self._expanded:
            yield line._replace(width=width, data=self._bytes(start, stop) if stop <= end else b"")
            return
        if stop <= end:
            self._reached = max(self._reached, stop if top.parent is None else 0)
            yield line._replace(position=start - origin, width=width, data=self._bytes(start, stop))
            return
        if (id(top), origin) not in self._stopped:
            self._stopped.add((id(top), origin))
            place = max(end - origin, 0)
            yield Line(
                "stop", "", place, note=f'decoding stopped: the data end before "{line.name}"'
            )
        yield line

    def _bytes(self, start: int, stop: int) -> bytes:
        return self._context.data[start // 8 : -(-stop // 8)].tobytes()
