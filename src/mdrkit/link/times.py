"""The time of each packet, read from fixed positions without decoding the rest."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from mdrkit.kernels import fields
from mdrkit.link.batch import PacketIndex
from mdrkit.link.streams import Bytes
from mdrkit.model import times
from mdrkit.model.definition import Definition
from mdrkit.model.evaluate import MISSING, Value, binding, convert, evaluate
from mdrkit.model.expr import Call, Expr, FieldRef, Var
from mdrkit.model.layout import Aggregate, Field, Node, Switch
from mdrkit.plan.traits import is_number, order_name, raw_dtype

_CALENDAR_MICROSECONDS = 2.5e17

_Sites: TypeAlias = dict[str, list[tuple[Field, tuple[Expr, ...]]]]


def sequence_words(data: Bytes, index: PacketIndex) -> NDArray[np.int64]:
    """The two sequence flags and the 14-bit count of each packet."""
    at = index.starts >> 3
    return data[at + 2].astype(np.int64) << 8 | data[at + 3]


def leads_group(words: NDArray[np.int64]) -> NDArray[np.bool_]:
    """Where a packet is the first of its group, or stands alone."""
    return np.asarray(words & 0x4000 != 0)


class Clock:
    """Dates the packets of a release by their time columns."""

    def __init__(
        self, definition: Definition, leap_seconds: times.LeapSeconds = times.LEAP_SECONDS
    ) -> None:
        self._definition = definition
        self._leap_seconds = leap_seconds
        self._sites: dict[int, _Sites] = {}

    def read(self, apid: int, data: Bytes, index: PacketIndex) -> NDArray[np.int64]:
        """UTC in microseconds from 1970; `NO_TIME` in a group's later packets, and wherever the
        time cannot be read."""
        ticks = np.full(len(index.starts), times.NO_TIME)
        packet = self._definition.packets.get(apid)
        if packet is None or packet.time is None:
            return ticks
        if (code := packet.fields[packet.time].time) is None:
            return ticks
        columns = _Columns(self._sites_of(apid), apid, data, index)
        count = columns.resolve(FieldRef(packet.time, converted=True))
        with np.errstate(all="ignore"):
            span = np.broadcast_to(count.data.astype(np.float64) * (code.unit * 1e6), ticks.shape)
        dated = np.abs(span) < _CALENDAR_MICROSECONDS
        if count.missing is not None:
            dated &= ~count.missing
        if packet.grouping is not None:
            dated &= leads_group(sequence_words(data, index))
        ticks[dated] = np.rint(span[dated]).astype(np.int64) + times.epoch_microseconds(code)
        if code.scale == "continuous":
            return times.without_leap_seconds(ticks, code, self._leap_seconds)
        return ticks

    def _sites_of(self, apid: int) -> _Sites:
        if apid not in self._sites:
            sites = self._sites[apid] = {}
            for field, conditions in _unrepeated(self._definition.packets[apid].layout, ()):
                sites.setdefault(field.name, []).append((field, conditions))
        return self._sites[apid]


class _Columns:
    """The values of fields at fixed positions. Any other is missing."""

    def __init__(self, sites: _Sites, apid: int, data: Bytes, index: PacketIndex) -> None:
        self._sites, self._data, self._index = sites, data, index
        self._known: dict[Expr, Value] = {Var("$apid"): Value(np.asarray(apid))}

    def resolve(self, expr: Expr) -> Value:
        if expr not in self._known:
            self._known[expr] = MISSING
            if isinstance(expr, FieldRef) and expr.apid is None:
                for field, conditions in self._sites.get(expr.name, ()):
                    self._take(expr, field, conditions)
        return self._known[expr]

    def _take(self, ref: FieldRef, field: Field, conditions: tuple[Expr, ...]) -> None:
        value = self._raw(field) if field.compute is None else evaluate(field.compute, self.resolve)
        absent = np.asarray(False) if value.missing is None else value.missing
        if field.missing is not None:
            absent = absent | evaluate(field.missing, binding("x", value, self.resolve)).holds()
        for condition in conditions:
            absent = absent | ~evaluate(condition, self.resolve).holds()
        value = Value(value.data, absent)
        if ref.converted:
            value = convert(field, value, self.resolve)
        if (other := self._known[ref]) is not MISSING:
            absent = np.asarray(value.missing)
            value = Value(
                np.where(absent, other.data, value.data), absent & np.asarray(other.missing)
            )
        self._known[ref] = value

    def _raw(self, field: Field) -> Value:
        width, starts = field.width, self._index.starts
        if field.position is None or not width or not is_number(dtype := raw_dtype(field, {})):
            return MISSING
        at, ends = starts + field.position, self._index.ends
        order, word, origins = order_name(field), field.order.wordsize, starts + field.order.origin
        return Value(*fields.unpack(self._data, at, ends, width, dtype, 1, order, word, origins))


def _unrepeated(
    node: Node, conditions: tuple[Expr, ...]
) -> Iterator[tuple[Field, tuple[Expr, ...]]]:
    """The fields outside any repeat, each with what must hold for it to be present."""
    if isinstance(node, Field):
        yield node, conditions
    elif isinstance(node, Aggregate):
        for child in node.children:
            yield from _unrepeated(child, conditions)
    elif isinstance(node, Switch):
        for variant in node.variants:
            if variant.condition is None:
                yield from _unrepeated(variant.body, conditions)
                return
            yield from _unrepeated(variant.body, (*conditions, variant.condition))
            conditions = (*conditions, Call("not", (variant.condition,)))
