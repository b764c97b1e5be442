"""Supplies a record from the values that a caller gives."""

from __future__ import annotations

import difflib
from collections.abc import Mapping
from datetime import datetime
from typing import Any

import numpy as np

from mdrkit.decode.finish import day_segments
from mdrkit.encode import inverse
from mdrkit.encode.contents import calendar_part
from mdrkit.encode.draft import Frame, Indices, Span
from mdrkit.errors import EncodeError
from mdrkit.model.evaluate import Array, Resolver
from mdrkit.model.expr import Call, Expr, FieldRef, as_int, field_refs
from mdrkit.model.layout import Field, Node, Repeat, Switch, descend
from mdrkit.model.times import LeapSeconds
from mdrkit.plan.steps import Plan


def time_parts(plan: Plan) -> dict[str, tuple[Field, int]]:
    """For each field that is a part of a day-segmented or calendar time: the time, and which."""
    return {
        part.name: (field, number)
        for field in plan.packet.fields
        for number, part in enumerate(day_segments(field) or _calendar_parts(field))
        if isinstance(part, FieldRef)
    }


def _calendar_parts(field: Field) -> list[FieldRef]:
    return field_refs(field.compute) if field.compute and field.is_calendar else []


def part_value(clock: Field, field: Field, number: int, microseconds: int) -> int | float:
    """The raw value of one of `time_parts`, where its time is this far from its epoch."""
    if clock.is_calendar:
        return calendar_part(clock, field, microseconds)
    return inverse.day_parts(microseconds)[number]


def time_value(field: Field, microseconds: int, resolve: Resolver) -> int | float:
    """The raw value of a stored time that is this far from its epoch."""
    assert field.time is not None
    if day_segments(field):
        day, millisecond, microsecond = inverse.day_parts(microseconds)
        return (day << 48 | millisecond << 16 | microsecond) >> 64 - (field.width or 64)
    count = microseconds / round(field.time.unit * 1e6, 9)
    if field.conversion is None and field.type == "Float":
        return count
    return inverse.raw_for(field, count, resolve)


class Given:
    """A field that is left out takes its default, or else zero."""

    exact = True

    def __init__(
        self, plan: Plan, values: Mapping[str, Any], raw: Mapping[str, Any], leaps: LeapSeconds
    ) -> None:
        self._plan = plan
        self._leaps = leaps
        self._raw = {name: _plain(value) for name, value in raw.items()}
        self._values = {name: _plain(value) for name, value in values.items()}
        self._parts = time_parts(plan)
        self._used: set[str] = set()
        for name in (*values, *raw):
            if name not in plan.sites:
                close = difflib.get_close_matches(str(name), plan.sites, 1)
                hint = f'; did you mean "{close[0]}"?' if close else ""
                raise EncodeError(f'{plan.packet.name} has no field "{name}"{hint}')

    def _at(self, name: str, indices: Indices) -> tuple[Any, bool]:
        """What was given there, and whether it is raw."""
        for source in (self._raw, self._values):
            value = source.get(name)
            for index in indices:
                if value is not None and not isinstance(value, list):
                    raise EncodeError(
                        f'"{name}" is repeated, so it takes a sequence, not {value!r}'
                    )
                value = value[index] if value and index < len(value) else None
            if value is not None:
                return value, source is self._raw
        return None, False

    def one(self, field: Field, frame: Frame, resolve: Resolver) -> Any:
        value, is_raw = self._at(field.name, frame.indices)
        if value is None and field.name in self._parts:
            clock, part = self._parts[field.name]
            moment = self._at(clock.name, frame.indices)[0]
            if moment is not None and clock.time is not None:
                self._used.add(clock.name)
                since = inverse.microseconds_since(clock.time, moment, self._leaps)
                return part_value(clock, field, part, since)
        if value is None:
            return None
        self._used.add(field.name)
        if isinstance(value, list):
            raise EncodeError(f'"{field.name}" takes one value here, not a sequence')
        return value if is_raw else self._to_raw(field, value, frame.indices, resolve)

    def _to_raw(self, field: Field, value: Any, indices: Indices, resolve: Resolver) -> Any:
        if field.time is not None and isinstance(value, datetime | str):
            since = inverse.microseconds_since(field.time, value, self._leaps)
            return time_value(field, since, resolve)
        if isinstance(value, str) and field.type != "Char":
            codes = [state.start for state in field.states if state.name == value]
            if not codes:
                raise EncodeError(f'"{field.name}" has no state "{value}"')
            return codes[0]
        if not isinstance(value, int | float):
            return value
        if field.conversion is not None or field.type == "FixedPt":
            if not np.isfinite(value):
                raise EncodeError(f'"{field.name}" cannot be {value}')
            return inverse.raw_for(field, value, resolve)
        return value if field.value_mask is None else int(value) | self._other_bits(field, indices)

    def _other_bits(self, field: Field, indices: Indices) -> int:
        """The bits outside a value mask, from the computed fields that were cut from them."""
        bits = 0
        for other in self._plan.packet.fields:
            shift = _shift_of(other.compute, field.name)
            if shift is not None and (value := self._at(other.name, indices)[0]) is not None:
                bits |= int(value) << shift
        return bits

    def many(self, span: Span, resolve: Resolver) -> Array:
        field = span.field
        row, is_raw = self._at(field.name, span.indices)
        if row is not None and not isinstance(row, list):
            raise EncodeError(f'"{field.name}" is repeated, so it takes a sequence, not {row!r}')
        self._used.add(field.name)
        row = (row or [])[span.offset : span.offset + span.size]
        row += [None] * (span.size - len(row))
        found: dict[Any, Any] = {None: field.default or 0}
        values = []
        for number, value in enumerate(row, span.offset):
            if value not in found or (field.value_mask is not None and value is not None):
                place = (*span.indices, number)
                found[value] = value if is_raw else self._to_raw(field, value, place, resolve)
            values.append(found[value])
        wide = span.width == 64 and all(isinstance(v, int) and 0 <= v < 1 << 64 for v in values)
        return np.array(values, np.uint64 if wide else None)

    def fallback(self, field: Field, frame: Frame) -> Any:
        if field.default is not None:
            return field.default
        return "" if field.type == "Char" else 0

    def _fields(self, node: Node) -> list[Field]:
        return [n for n, _ in descend(node) if isinstance(n, Field) and n.compute is None]

    def length(self, repeat: Repeat, indices: Indices) -> int | None:
        rows = [
            self._at(node.name, indices)[0]
            for node, inner in descend(repeat.body)
            if isinstance(node, Field) and node.compute is None and not (inner and inner[0].joined)
        ]
        lengths = [len(_trimmed(row)) for row in rows if isinstance(row, list)]
        return max(lengths, default=None)

    def variants(self, switch: Switch, frame: Frame) -> list[int]:
        given = [
            sum(_holds_any(self._at(f.name, frame.indices)[0]) for f in self._fields(variant.body))
            for variant in switch.variants
        ]
        return sorted((n for n, count in enumerate(given) if count), key=lambda n: -given[n])

    def check_all_used(self) -> None:
        """A value that reaches no bit of the packet would be lost without a word."""
        for name, value in (*self._values.items(), *self._raw.items()):
            field = self._plan.sites[name][0].field
            if name in self._used or not _holds_any(value):
                continue
            if field.compute is None:
                raise EncodeError(f'"{name}" lies in a variant or repeat that this record lacks')
            sources = [ref.name for ref in field_refs(field.compute) if ref.apid is None]
            if sources and not any(s in self._values or s in self._raw for s in sources):
                raise EncodeError(f'"{name}" is computed from "{sources[0]}"; give that instead')


def _shift_of(expr: Expr | None, name: str) -> int | None:
    """`n`, if the expression is `(name >> n) & mask` or `name >> n`."""
    if isinstance(expr, Call) and expr.op == "bitand":
        expr = expr.args[0]
    if isinstance(expr, Call) and expr.op in ("shr", "ushr") and expr.args[0] == FieldRef(name):
        return as_int(expr.args[1])
    return None


def _plain(value: Any) -> Any:
    """Python values, with None for what is masked."""
    if value is np.ma.masked:
        return None
    if isinstance(value, np.ndarray | np.generic):
        return (value.astype("M8[us]") if value.dtype.kind == "M" else value).tolist()
    if isinstance(value, list | tuple | range):
        return [_plain(item) for item in value]
    return bytes(value) if isinstance(value, bytearray | memoryview) else value


def _holds_any(value: Any) -> bool:
    return any(map(_holds_any, value)) if isinstance(value, list) else value is not None


def _trimmed(row: list[Any]) -> list[Any]:
    end = len(row)
    while end and row[end - 1] != [] and not _holds_any(row[end - 1]):
        end -= 1
    return row[:end]
