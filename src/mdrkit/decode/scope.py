"""Gives the names in an expression their values at one place in a batch."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import DTypeLike, NDArray

from mdrkit.decode.column import Column, Index, overlay, placeholder
from mdrkit.decode.holes import Holes
from mdrkit.decode.level import Cursor, Level, Piece
from mdrkit.decode.reading import packet_starts, read_field
from mdrkit.decode.rearrange import fixed_places, picked, rearranged
from mdrkit.decode.slices import bits_of, computed_bits
from mdrkit.decode.text import spelled
from mdrkit.errors import MdrError
from mdrkit.kernels import fields
from mdrkit.model.evaluate import (
    MISSING,
    Array,
    Value,
    binding,
    convert,
    either,
    evaluate,
    indexed_field,
)
from mdrkit.model.expr import Call, Expr, FieldRef, Var
from mdrkit.plan.steps import Plan
from mdrkit.plan.traits import whole_fields


class Borrowed(NamedTuple):
    """Another APID's column, and for each record here its latest earlier record there, or -1.

    `order` tells the column's records apart by their place in the stream.
    """

    column: Column
    records: Index
    order: Index


@dataclass(eq=False)
class Context:
    """What all the expressions of one APID's batch share."""

    plan: Plan
    apid: int
    data: NDArray[np.uint8]
    root: Level
    borrow: Callable[[int, FieldRef], Borrowed | None] = lambda apid, ref: None
    predict: Callable[[Piece, Value], Value] = lambda piece, sent: sent
    earlier: Callable[[FieldRef], tuple[Index, Column] | None] = lambda ref: None
    """The last records of this APID's earlier batches, and their places in the stream."""
    numbers: Index | None = None
    holes: Holes | None = None
    _busy: set[int] = field(default_factory=set)

    def raw(self, piece: Piece) -> Value:
        if piece.raw is None:
            piece.raw = self._guarded(piece, self._raw)
        return piece.raw

    def value(self, piece: Piece) -> Value:
        if piece.value is None:
            self.raw(piece)
            piece.value = self._guarded(piece, self._value)
        return piece.value

    def _guarded(self, piece: Piece, work: Callable[[Piece], Value]) -> Value:
        if id(piece) in self._busy:
            place = f"{piece.field.file}:{piece.field.line}"
            raise MdrError(f'{place}: the value of "{piece.field.name}" depends on itself')
        self._busy.add(id(piece))
        try:
            return work(piece)
        finally:
            self._busy.discard(id(piece))

    def _value(self, piece: Piece) -> Value:
        item, raw = piece.field, self.raw(piece)
        keep = item.value_mask if item.conversion is None else None
        kept = None if keep is None else bits_of(raw, raw.data.dtype, 0, keep)
        return kept or convert(item, raw, self.scope(piece))

    def _raw(self, piece: Piece) -> Value:
        item, value = piece.field, piece.stored
        if value is None:
            assert item.compute is not None
            value = computed_bits(item.compute, self.scope(piece), piece.dtype) or _as_stored(
                self._computed(piece, item.compute), piece.dtype, piece.level
            )
            if piece.cursor.active is not None:
                value = Value(value.data, either(value.missing, ~piece.cursor.active))
        elif item.text is not None:
            value = spelled(piece, value)
        if piece.spoilt is not None:
            value = Value(value.data, either(value.missing, piece.spoilt))
        if item.prediction is not None:
            value = self.predict(piece, value)
        if item.missing is not None and item.rice is None:
            gone = evaluate(item.missing, binding("x", value, self.scope(piece))).holds()
            if gone.any():
                value = Value(value.data, either(value.missing, piece.level.filled(gone)))
        return value

    def _computed(self, piece: Piece, expr: Expr) -> Value:
        counts = [level.counts for level in piece.level.lineage()][-2::-1]
        shape = tuple(count for count in counts if isinstance(count, int))
        even = shape and len(shape) == len(counts) and not piece.level.trial
        if even and (found := fixed_places(expr, shape)):
            column = self._flat_column(found[0])
            if value := column and rearranged(column, found[1]):
                return value
        if even and len(shape) == 1 and (value := picked(expr, shape[0], self._flat_column)):
            return value
        return self.scope(piece).evaluate(expr)

    def _flat_column(self, ref: FieldRef) -> Column | None:
        """The column of a field that has one repeat around it."""
        apart = all(piece.level.parent is self.root for piece in self.pieces(ref.name))
        return self.column(ref) if apart else None

    def scope(self, piece: Piece) -> Scope:
        return Scope(self, piece.cursor, piece.at)

    def pieces(self, name: str, level: Level | None = None) -> list[Piece]:
        family = (level or self.root).family()
        return [piece for inner in family for piece in inner.pieces.get(name, ())]

    def column(self, ref: FieldRef, level: Level | None = None) -> Column | None:
        """A field's values in the records, or in the rows of `level`, if it has any there."""
        get = self.value if ref.converted else self.raw
        parts = [piece.level.column(get(piece), level) for piece in self.pieces(ref.name, level)]
        return overlay(parts) if parts else None

    def homes(self, expr: Expr, level: Level) -> list[Level]:
        """The innermost levels, at or inside `level`, of the fields that `expr` takes whole."""
        found = [[p.level for p in self.pieces(name, level)] for name in whole_fields(expr)]
        return max(
            filter(None, found), key=lambda levels: len(list(levels[0].lineage())), default=[level]
        )


def _as_stored(value: Value, wanted: DTypeLike, level: Level) -> Value:
    """A computed value in its field's dtype; what does not fit is missing."""
    data, dtype = level.filled(value.data), np.dtype(wanted)
    missing = None if value.missing is None else level.filled(value.missing)
    if dtype.kind in "iu" and not np.can_cast(data.dtype, dtype) and len(data):
        if data.dtype.kind in "UO":
            return Value(np.full(len(data), placeholder(dtype)), np.ones(len(data), np.bool_))
        least, beyond = np.iinfo(dtype.name).min, np.iinfo(dtype.name).max + 1
        data = np.floor(data) if data.dtype.kind == "f" else data
        if not (least <= data.min().item() and data.max().item() < beyond):
            fits = (data >= least) & (data < beyond)
            data, missing = np.where(fits, data, 0), either(missing, ~fits)
    elif dtype.kind == "f":
        with np.errstate(over="ignore"):
            data = data.astype(dtype)
        missing = either(missing, None if np.isfinite(data).all() else ~np.isfinite(data))
    return Value(data.astype(dtype, copy=False), missing)


class Scope:
    """A resolver for `evaluate`, standing `at` bits past a cursor."""

    def __init__(self, context: Context, cursor: Cursor, at: int = 0) -> None:
        self._context = context
        self._cursor = cursor
        self._level = cursor.level
        self._at = at
        self._consulted: list[Piece] = []

    def cut_off(self) -> NDArray[np.bool_]:
        """The rows in which a field named so far lies past the end of the data."""
        rows = np.zeros(self._level.size, np.bool_)
        for piece in self._consulted:
            if piece.stored is not None and piece.stored.missing is not None:
                rows |= self._level.spread(piece.cursor.within(piece.stored.missing), piece.level)
        return rows

    def evaluate(self, expr: Expr) -> Value:
        return evaluate(expr, self)

    def __call__(self, node: Expr) -> Value:
        if isinstance(node, Var):
            return self._variable(node)
        if isinstance(node, FieldRef):
            return self._field(node) if node.apid is None else self._element(node, [], False)
        assert isinstance(node, Call)
        if node.op == "peek":
            return self._peek(*map(self.evaluate, node.args))
        if node.op == "newest":
            return self._newest(node.args)
        found = indexed_field(node.args[0] if node.op == "length" else node)
        assert found is not None
        return self._element(*found, node.op == "length")

    def _variable(self, node: Var) -> Value:
        cursor, level = self._cursor, self._level
        if node.name == "$apid":
            return Value(np.asarray(self._context.apid))
        if node.name == "$record":
            numbers = self._context.numbers
            return MISSING if numbers is None else Value(level.spread(numbers, self._context.root))
        if node.name == "$index":
            outer = list(level.lineage())[node.up]
            return Value(level.spread(outer.index(), outer))
        room = cursor.room(self._at)
        gone = room < 0
        if node.name == "$position":
            room = cursor.position(self._at) - packet_starts(level)
        return Value(room, gone if gone.any() else None)

    def _peek(self, nbits: Value, skip: Value) -> Value:
        widths, distance = (self._level.filled(_whole(part)) for part in (nbits, skip))
        starts = self._cursor.position(self._at) + distance
        ends = np.where(starts < packet_starts(self._level), 0, self._cursor.end)
        values, missing = fields.unpack(
            self._context.data, starts, ends, widths, np.dtype(np.uint64)
        )
        if self._context.holes is not None:
            missing = either(missing, self._context.holes.touch(starts, starts + widths))
        return Value(values, either(missing, either(nbits.missing, skip.missing)))

    def _newest(self, refs: tuple[Expr, ...]) -> Value:
        best, places = MISSING, np.asarray(-1)
        for ref in refs:
            assert isinstance(ref, FieldRef) and ref.apid is not None
            if borrowed := self._context.borrow(ref.apid, FieldRef(ref.name, ref.converted)):
                order = np.where(borrowed.records < 0, -1, borrowed.order[borrowed.records])
                order, value = self._level.spread(order, self._context.root), self(ref)
                data = (
                    value.data
                    if best is MISSING
                    else np.where(order > places, value.data, best.data)
                )
                places = np.maximum(places, order)
                best = Value(data, places < 0)
        return best

    def _field(self, ref: FieldRef) -> Value:
        context = self._context
        get = context.value if ref.converted else context.raw
        for outer in self._level.lineage():
            if pieces := outer.pieces.get(ref.name) or self._ahead(ref.name, outer):
                self._consulted += pieces
                if len(pieces) == 1:
                    return self._level.inherit(get(pieces[0]), outer)
                merged = overlay([outer.column(get(piece), outer) for piece in pieces])
                return self._level.inherit(Value(merged.values, merged.missing), outer)
        return MISSING

    def _ahead(self, name: str, outer: Level) -> list[Piece]:
        """A field of `outer` that the cursor has not reached, read at its fixed offset."""
        for item, repeat, dtype in self._context.plan.sites.get(name, ()):
            if repeat is not outer.repeat or not (item.compute or item.offset is not None):
                continue
            piece = Piece(item, outer.entry, item.offset or 0, dtype)
            if item.compute is None and item.width is not None:
                span = outer.entry.position(piece.at), outer.entry.end
                piece.stored = read_field(self._context.data, outer, item, dtype, span, item.width)
            elif item.compute is None:
                continue
            if self._context.holes is not None:
                self._context.holes.mask(piece)
            return [piece]
        return []

    def _element(self, ref: FieldRef, indices: list[Expr], length: bool) -> Value:
        found = self._indexable(ref)
        if found is None:
            return MISSING
        column, rows = found
        places = [self.evaluate(index) for index in indices]
        place, missing, further = column.locate(rows, [index.data for index in places])
        for index in places:
            missing = either(missing, index.missing)
        if length:
            return Value(np.asarray(further), missing)
        if not len(column.values) or len(indices) != len(column.axes):
            return MISSING
        if column.missing is not None:
            missing = either(missing, column.missing[place])
        return Value(column.values[place], missing if missing is None or missing.any() else None)

    def _indexable(self, ref: FieldRef) -> tuple[Column, Index] | None:
        """A field's column, and the record of it that each row here draws on."""
        context, level = self._context, self._level
        if ref.apid is not None:
            borrowed = context.borrow(ref.apid, FieldRef(ref.name, ref.converted))
            return borrowed and (borrowed.column, level.spread(borrowed.records, context.root))
        for outer in level.lineage():
            if ref.name not in outer.pieces and (column := context.column(ref, outer)) is not None:
                return column, level.spread(np.arange(outer.size), outer)
        return None


def _whole(value: Value) -> NDArray[Any]:
    data: Array = np.nan_to_num(value.data.astype(np.float64))
    return np.asarray(np.clip(data, -(1 << 40), 1 << 40), np.int64)
