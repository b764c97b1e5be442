"""The columns that a table is written as. They follow from the definition, never from the data."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np

from mdrkit.decode.column import Column
from mdrkit.decode.table import Table
from mdrkit.export.selection import EVERYTHING, Selection
from mdrkit.model.definition import Definition, Packet
from mdrkit.model.expr import as_int
from mdrkit.model.layout import Field, Repeat, descend
from mdrkit.plan.traits import whole_fields

FORMAT_VERSION = 1
"""Rises when a file's meaning changes. Additions that a reader can ignore leave it alone."""

SMALL_ARRAY = 256
"""The most elements of an array that gets state labels, and a CSV column for each element."""

Role = Literal["time", "value", "raw", "label"]

_TYPES = {"M": "time", "U": "text", "O": "bytes"}


class Axis(NamedTuple):
    """A repeat. `size` is None where the data decide it."""

    name: str
    size: int | None


class Entry(NamedTuple):
    """One column. `fields` are those of its name in alternative variants."""

    name: str
    role: Role
    fields: tuple[Field, ...]
    dtype: np.dtype[Any]
    axes: tuple[Axis, ...] = ()

    @property
    def units(self) -> str:
        """Where variants or formulas differ in their units, all of them."""
        if self.role != "value" or self.dtype.kind == "M":
            return ""
        found = (units for field in self.fields for units in _units(field))
        return " or ".join(dict.fromkeys(filter(None, found)))

    @property
    def description(self) -> str:
        if self.role == "time":
            return "UTC time of the record"
        if self.role == "value":
            return " ".join(dict.fromkeys(f.description for f in self.fields if f.description))
        what = "Stored value" if self.role == "raw" else "State name"
        return f"{what} of {self.fields[0].name}"

    @property
    def states(self) -> list[tuple[int, int, str]]:
        """First code, last code and name. They are of raw values, so a conversion has none."""
        converts = any(field.conversion or field.type == "FixedPt" for field in self.fields)
        if self.role == "time" or (self.role == "value" and converts):
            return []
        return list(dict.fromkeys((s.start, s.end, s.name) for f in self.fields for s in f.states))

    def column(self, table: Table) -> Column:
        if self.role == "time":
            return Column(table.time, np.isnat(table.time), table.records)
        store, name = table._store, self.fields[0].name
        if self.role == "label":
            return store.labels(name)
        return store.get(name).raw if self.role == "raw" else store.get(name).value

    def facts(self) -> dict[str, Any]:
        """What every format's metadata says of the column."""
        found: dict[str, Any] = {
            "name": self.name,
            "role": self.role,
            "field": self.fields[0].name if self.fields else None,
            "type": _TYPES.get(self.dtype.kind, self.dtype.name),
            "shape": [axis.size for axis in self.axes],
            "axes": [axis.name for axis in self.axes],
            "units": self.units,
            "description": self.description,
        }
        if states := self.states:
            found["states"] = [{"start": a, "end": b, "name": name} for a, b, name in states]
        for limit in ("minimum", "maximum") if self.role == "value" else ():
            value, *others = {getattr(field, limit) for field in self.fields}
            if value is not None and math.isfinite(value) and not others:
                found[limit] = value
        return found


class Schema:
    """The record's time, then each chosen field with its raw values and labels beside it."""

    def __init__(
        self,
        table: Table,
        selection: Selection = EVERYTHING,
        raw: bool = False,
        labels: bool = True,
    ) -> None:
        self.apid = table.apid
        self._definition = table._definition
        self._packet = table._store.packet
        time, by_field = _entries(table)
        roles = {"value": True, "raw": raw, "label": labels}
        chosen = (entry for name in selection.names(table) for entry in by_field[name])
        self.entries = [time, *(e for e in chosen if roles[e.role] and e.name != time.name)]

    def identity(self) -> dict[str, Any]:
        """Which packet type of which release this is."""
        return {
            **release_facts(self._definition),
            "apid": self.apid,
            "name": self._packet.name,
            "description": self._packet.description,
        }

    def facts(self) -> dict[str, Any]:
        return {**self.identity(), "columns": [entry.facts() for entry in self.entries]}


def release_facts(definition: Definition) -> dict[str, Any]:
    from mdrkit.model.fingerprint import fingerprint

    settings = (info.setting for info in definition.settings)
    return {
        "format_version": FORMAT_VERSION,
        "release": definition.name,
        "revision": definition.release,
        "fingerprint": fingerprint(definition),
        "settings": {setting.name: _plain(setting.value) for setting in settings},
    }


class Names:
    """Hands out names that differ from all before them, by `_2`, `_3`..."""

    def __init__(self, taken: Iterable[str] = ()) -> None:
        self._taken = set(taken)

    def __contains__(self, name: str) -> bool:
        return name in self._taken

    def claim(self, wanted: str) -> str:
        name, number = wanted, 1
        while name in self._taken:
            number += 1
            name = f"{wanted}_{number}"
        self._taken.add(name)
        return name


def is_small(axes: Sequence[Axis]) -> bool:
    """An axis of unknown size counts as the longest that is still small."""
    return math.prod(SMALL_ARRAY if size is None else size for _, size in axes) <= SMALL_ARRAY


def in_slices(columns: list[Column], most_values: int) -> Iterator[list[Column]]:
    """The same columns, some records at a time: about `most_values` in all, or one record."""
    reach = np.zeros(columns[0].records + 1, np.int64)
    for column in columns:
        reach += column.record_offsets()
    cuts = np.flatnonzero(np.diff(reach[:-1] // most_values)) + 1
    if not len(cuts):
        yield columns
        return
    for rows in np.split(np.arange(columns[0].records), cuts):
        yield [column.take(rows) for column in columns]


def _entries(table: Table) -> tuple[Entry, dict[str, list[Entry]]]:
    """A field always keeps its name, and added columns give way, whichever of them are written."""
    packet, names = table._store.packet, Names(table)
    alternatives: dict[str, tuple[Field, ...]] = {}
    for field in packet.fields:
        alternatives[field.name] = (*alternatives.get(field.name, ()), field)
    time = "time"
    if packet.time != "time":
        time = names.claim("record_time" if "time" in table else "time")
    declared, found = _declared_axes(packet), {}
    for name in table:
        columns, fields = table._store.get(name), alternatives[name]
        axes, rank = declared.get(name, ()), len(columns.value.axes)
        axes = axes if len(axes) == rank else (Axis(name, None),) * rank
        found[name] = entries = [Entry(name, "value", fields, columns.value.values.dtype, axes)]
        if columns.raw is not columns.value:
            dtype = columns.raw.values.dtype
            entries.append(Entry(names.claim(f"{name}_raw"), "raw", fields, dtype, axes))
        if is_small(axes) and any(field.states for field in fields):
            label = names.claim(f"{name}_label")
            entries.append(Entry(label, "label", fields, np.dtype(np.str_), axes))
    dated_by = alternatives.get(packet.time or "", ())
    return Entry(time, "time", dated_by, np.dtype("M8[us]")), found


def _units(field: Field) -> list[str]:
    formulas = field.conversion.formulas if field.conversion else ()
    return [formula.units or field.units for formula in formulas] or [field.units]


def _declared_axes(packet: Packet) -> dict[str, tuple[Axis, ...]]:
    """A computed field takes the axes of the deepest field that it is made of."""
    found: dict[str, tuple[Axis, ...]] = {}
    placed = [(node, around) for node, around in descend(packet.layout) if isinstance(node, Field)]
    for field, repeats in sorted(placed, key=lambda pair: pair[0].compute is not None):
        inputs = whole_fields(field.compute) if field.compute else ()
        axes = max([_axes(repeats), *(found.get(name, ()) for name in inputs)], key=len)
        found[field.name] = tuple(map(_longer, found.get(field.name, axes), axes))
    return found


def _axes(repeats: tuple[Repeat, ...]) -> tuple[Axis, ...]:
    axes: list[Axis] = []
    for repeat in repeats:
        size = as_int(repeat.count)
        if size is None or repeat.trailer_bits is not None or repeat.condition is not None:
            size = None
        else:
            size = max(size if repeat.limit is None else min(size, repeat.limit), 0)
        if repeat.joined and axes:
            outer = axes.pop().size
            size = None if outer is None or size is None else outer * size
        axes.append(Axis(repeat.name, size))
    return tuple(axes)


def _longer(one: Axis, other: Axis) -> Axis:
    if one.size is None or other.size is None:
        return Axis(one.name, None)
    return Axis(one.name, max(one.size, other.size))


def _plain(value: object) -> object:
    """A setting's value as JSON can hold it."""
    if isinstance(value, tuple):
        return [_plain(each) for each in value]
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value
