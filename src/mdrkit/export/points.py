"""Telemetry points: the numeric fields, or elements of them, that plots and reports work on."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from mdrkit.decode.finish import day_segments
from mdrkit.decode.table import Table
from mdrkit.errors import MdrError
from mdrkit.export.schema import Axis, Entry, Schema, is_small
from mdrkit.export.selection import Selection
from mdrkit.model.ccsds import PRIMARY_HEADER_BITS
from mdrkit.model.definition import Definition
from mdrkit.model.expr import field_refs
from mdrkit.model.layout import Field

Masked: TypeAlias = "np.ma.MaskedArray[Any, Any]"
Ticks: TypeAlias = NDArray[np.int64]
"""Times or durations in microseconds."""

Aspect: TypeAlias = Literal["value", "raw", "label"]

GAP_FACTOR = 1.5
"""A silence longer than this many usual intervals is a gap."""

_QUALIFIED = re.compile(r"(?:(0[xX][0-9a-fA-F]+|[0-9]+):)?(.*)", re.DOTALL)
_INDEXED = re.compile(r"(.+?)((?:\[[0-9]{1,9}\])+)")


@dataclass(frozen=True)
class Point:
    """A column of one APID, or with an `index` a part of it.

    It is `routine` unless it is a header, a piece of a time, uninterpreted or a large array.
    """

    apid: int
    name: str
    entry: Entry = dataclasses.field(compare=False, repr=False)
    routine: bool = dataclasses.field(compare=False)
    index: tuple[int, ...] = ()

    def __str__(self) -> str:
        return self.name + subscripts(self.index)

    @property
    def fields(self) -> tuple[Field, ...]:
        return self.entry.fields

    @property
    def axes(self) -> tuple[Axis, ...]:
        return self.entry.axes[len(self.index) :]

    @property
    def has_states(self) -> bool:
        return any(field.states for field in self.fields)

    def element(self, index: Sequence[int]) -> Point:
        if len(index) > len(self.axes):
            raise MdrError(f"{self} is not repeated deeply enough for {subscripts(index)}")
        for number, axis in zip(index, self.axes, strict=False):
            if axis.size is not None and number >= axis.size:
                raise MdrError(f"{self} has no element {number}; the last is {axis.size - 1}")
        return dataclasses.replace(self, index=(*self.index, *index))

    def read(self, table: Table, aspect: Aspect = "value") -> Masked:
        """A row for each record. Labels are masked where a code is not listed."""
        if aspect == "label":
            return self._part(table.labels[self.name])
        return self._part((table if aspect == "value" else table.raw)[self.name])

    def shares(self, table: Table) -> Iterator[tuple[Field, NDArray[np.bool_]]]:
        """Each variant's field that has its own limits or states, and the values that it gave."""
        which = table._store.get(self.name).which
        if which is None:
            yield self.fields[0], ~np.ma.getmaskarray(self.read(table))
            return
        numbers = np.where(np.ma.getmaskarray(self.read(table)), -1, self._part(which.dense()).data)
        for number, field in enumerate(self.fields):
            yield field, numbers == number

    def _part(self, whole: NDArray[Any]) -> Masked:
        if all(number < size for number, size in zip(self.index, whole.shape[1:], strict=False)):
            place: Any = (slice(None), *self.index)
            return np.ma.asarray(whole[place])
        shape = (len(whole), *whole.shape[1 + len(self.index) :])
        return np.ma.MaskedArray(np.zeros(shape, whole.dtype), True)


def subscripts(index: Iterable[int]) -> str:
    return "".join(f"[{number}]" for number in index)


def points_of(table: Table) -> list[Point]:
    """Every numeric column of a table."""
    parts = (part for field in table.fields for part in day_segments(field) or ())
    in_times = {ref.name for part in parts for ref in field_refs(part)}
    header_bits = 0 if table._definition.framing_of(table.apid) else PRIMARY_HEADER_BITS
    points = []
    for entry in Schema(table, labels=False).entries:
        if entry.role == "value" and entry.dtype.kind in "iuf":
            field = entry.fields[0]
            in_header = field.width and field.position is not None and field.position < header_bits
            small = all(axis.size for axis in entry.axes) and is_small(entry.axes)
            routine = small and not (in_header or field.type == "Undef" or field.name in in_times)
            points.append(Point(table.apid, field.name, entry, routine))
    return points


def matching(patterns: Iterable[str], points: Sequence[Point]) -> list[Point]:
    """Those of one APID's points that the patterns name: `name`, `glob*`, `name[3]`, `528:name`."""
    by_name = {point.name: point for point in points}
    found: list[Point] = []
    for pattern in patterns if points else ():
        apid, name = (None, pattern) if pattern in by_name else qualified(pattern)
        if apid in (None, points[0].apid):
            base, index = _indexed(name)
            arrays = [by_name[n] for n in Selection((base,)).names(by_name) if by_name[n].axes]
            if index and arrays and name not in by_name:
                found += [point.element(index) for point in arrays]
            else:
                found += [by_name[each] for each in Selection((name,)).names(by_name)]
    return list(dict.fromkeys(found))


def qualified(pattern: str) -> tuple[int | None, str]:
    """The APID and the rest of `528:name`."""
    match = _QUALIFIED.fullmatch(pattern)
    assert match is not None
    return None if match[1] is None else int(
        match[1], 16 if "x" in match[1].lower() else 10
    ), match[2]


def _indexed(name: str) -> tuple[str, tuple[int, ...]]:
    match = _INDEXED.fullmatch(name)
    return (match[1], tuple(map(int, match[2][1:-1].split("][")))) if match else (name, ())


def check_defined(pattern: str, definition: Definition) -> None:
    """Refuse a pattern that matches no field of the release."""
    apid, name = qualified(pattern)
    if apid is not None and apid not in definition.packets:
        raise MdrError(f"release {definition.name} does not define APID {apid}")
    packets = definition.distinct_packets() if apid is None else [definition.packets[apid]]
    Selection((_indexed(name)[0],)).check(packets)


def check_found(
    patterns: Iterable[str], points: Iterable[Sequence[Point]], definition: Definition
) -> None:
    """Refuse a pattern that matches no point of any of these APIDs."""
    points = list(points)
    for pattern in patterns:
        if not any(matching([pattern], own) for own in points):
            check_defined(pattern, definition)
            raise MdrError(f'"{pattern}" is no numeric field of the records that were chosen')


def narrowed(table: Table, points: Iterable[Point]) -> Table:
    """The table with only its time and the columns of these points."""
    store = table._store
    names = {store.packet.time, *(point.name for point in points)}
    columns = {name: found for name, found in store.columns.items() if name in names}
    return Table(table.apid, table._definition, table.records, columns)


def usual_interval(intervals: NDArray[Any]) -> float:
    """The median of the intervals between distinct times; 0 if there is none."""
    positive = intervals[intervals > 0]
    return float(np.quantile(positive, 0.5, method="lower")) if len(positive) else 0.0
