"""Turns the pieces that a walk has left into the columns of a table."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from mdrkit.decode.column import Column, Index, overlay, placeholder
from mdrkit.decode.level import Piece
from mdrkit.decode.scope import Context
from mdrkit.kernels.fields import cds_microseconds
from mdrkit.kernels.values import slice_bits
from mdrkit.model import times
from mdrkit.model.evaluate import Array, Resolver, Value, binding, either, evaluate
from mdrkit.model.expr import Call, Expr
from mdrkit.model.layout import Field

_CDS_DTYPES = ("uint16", "uint32", "uint16")


class Columns(NamedTuple):
    """One name's columns. Where its fields differ in states or limits, `which` picks the field."""

    raw: Column
    value: Column
    which: Column | None = None

    def take(self, records: Index) -> Columns:
        raw = self.raw.take(records)
        value = raw if self.value is self.raw else self.value.take(records)
        return Columns(raw, value, self.which and self.which.take(records))


def day_segments(field: Field) -> tuple[Expr, ...] | None:
    """The days, milliseconds and microseconds of a time that is no more than those."""
    expr = field.compute
    if field.conversion is not None:
        formula, *others = field.conversion.formulas
        expr = None if others or formula.condition else formula.expr
    plain = field.time is not None and field.time.unit == 1e-6 and field.missing is None
    return expr.args if plain and isinstance(expr, Call) and expr.op == "cds" else None


def finish(context: Context, pieces: list[Piece], leap_seconds: times.LeapSeconds) -> Columns:
    pairs = [finish_piece(context, piece, leap_seconds) for piece in pieces]
    if len(pairs) == 1:
        return Columns(*pairs[0])
    raw = overlay([pair[0] for pair in pairs])
    same = all(first is second for first, second in pairs)
    value = raw if same else overlay([pair[1] for pair in pairs])
    if len({_judgement(piece.field) for piece in pieces}) == 1:
        return Columns(raw, value)
    fields = [id(site.field) for site in context.plan.sites[pieces[0].field.name]]
    numbers = [
        own.like(np.full(len(own.values), fields.index(id(piece.field)), np.int32), own.missing)
        for piece, (own, _) in zip(pieces, pairs, strict=True)
    ]
    return Columns(raw, value, overlay(numbers))


def _judgement(field: Field) -> object:
    limits = field.minimum, field.maximum, field.warning_minimum, field.warning_maximum
    return field.states, field.other_state, limits


def finish_piece(
    context: Context, piece: Piece, leap_seconds: times.LeapSeconds
) -> tuple[Column, Column]:
    level, field = piece.level, piece.field
    if field.time is not None:
        value = level.column(_time(context, piece, leap_seconds))
        if field.compute is not None and day_segments(field):
            return value, value
        return level.column(_sealed(context.raw(piece), piece)), value
    raw = level.column(_sealed(context.raw(piece), piece))
    converted = context.value(piece)
    return raw, raw if converted is piece.raw else level.column(_sealed(converted, piece))


def _sealed(value: Value, piece: Piece) -> Value:
    """The value with a placeholder under its mask. The kernels put theirs there as they read."""
    data = piece.level.filled(value.data)
    if value.missing is None or value is piece.stored or value.sealed or not value.missing.any():
        return Value(data, value.missing)
    missing = piece.level.filled(value.missing)
    if data.dtype.kind in "iuf":
        return Value(slice_bits(data, missing, data.dtype), missing)
    data = data.copy()
    np.putmask(data, missing, placeholder(data.dtype))
    return Value(data, value.missing)


def _time(context: Context, piece: Piece, leap_seconds: times.LeapSeconds) -> Value:
    field, level = piece.field, piece.level
    assert field.time is not None
    epoch = times.epoch_microseconds(field.time)
    missing = piece.spoilt
    if segments := day_segments(field):
        resolve: Resolver = context.scope(piece)
        if field.conversion is not None:
            resolve = binding("x", context.raw(piece), resolve)
        parts = [evaluate(segment, resolve) for segment in segments]
        columns = [
            _narrowed(level.filled(p.data), t) for p, t in zip(parts, _CDS_DTYPES, strict=True)
        ]
        ticks, valid = cds_microseconds(columns[0], columns[1], columns[2], epoch)
        for part in parts:
            missing = either(missing, part.missing)
        if field.compute is not None and piece.cursor.active is not None:
            missing = either(missing, ~piece.cursor.active)
        missing = missing if valid else either(missing, ticks == times.NO_TIME)
    else:
        count = context.value(piece)
        ticks, beyond = _microseconds(level.filled(count.data), field.time.unit)
        ticks, missing = ticks + epoch, either(count.missing, beyond)
    if missing is not None:
        ticks = np.where(missing, times.NO_TIME, ticks)
    if field.time.scale == "continuous":
        ticks = times.without_leap_seconds(ticks, field.time, leap_seconds)
    return Value(ticks.view("M8[us]"), missing)


def _narrowed(values: Array, dtype: str) -> Array:
    if not np.can_cast(values.dtype, dtype):
        values = np.clip(np.nan_to_num(values), 0, np.iinfo(dtype).max)
    return values.astype(dtype, copy=False)


def _microseconds(count: Array, unit: float) -> tuple[Index, Array]:
    """Whole counts of whole microseconds stay exact; a time beyond the calendar is missing."""
    step = round(unit * 1e6, 9)
    with np.errstate(all="ignore"):
        rough = count.astype(np.float64) * step
    beyond = ~(np.abs(rough) < 2.5e17)
    if count.dtype.kind in "iu" and step == int(step):
        return np.where(beyond, 0, count).astype(np.int64) * int(step), beyond
    return np.rint(np.where(beyond, 0, rough)).astype(np.int64), beyond
