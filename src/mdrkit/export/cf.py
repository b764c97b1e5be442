"""Columns as the variables of netCDF and xarray, by the CF conventions."""

from __future__ import annotations

import json
import math
import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from mdrkit.decode.column import Column, evened, placeholder
from mdrkit.export.schema import Axis, Entry, Names, Schema

TIME_ATTRIBUTES = {"units": "microseconds since 1970-01-01", "calendar": "proleptic_gregorian"}

_NAME_BYTES = 200
_LISTED_CODES = 1024


class Variable(NamedTuple):
    """`fill` stands for a missing value, and is None where there is none or where it is text."""

    name: str
    dimensions: tuple[str, ...]
    shape: tuple[int, ...]
    dtype: np.dtype[Any]
    fill: Any
    attributes: dict[str, Any]

    def filled(self, column: Column) -> Any:
        """The column's values with the fill, padded to the column's own shape."""
        values, missing = column.padded()
        if self.dtype.kind == "U":
            return values
        values = values.astype(self.dtype, copy=False)
        return (
            values if missing is None or self.fill is None else np.where(missing, self.fill, values)
        )


class Extent:
    """What a column comes to over all its batches."""

    def __init__(self, entry: Entry) -> None:
        self.entry = entry
        self.axes = (*entry.axes, Axis(f"{entry.name}_byte", None))[: _rank(entry)]
        self.shape = [0] + [axis.size or 0 for axis in self.axes]
        self.dtype = np.dtype(np.uint8) if entry.dtype.kind == "O" else entry.dtype
        self.present = 0
        self.holds_placeholder = False

    def add(self, column: Column) -> None:
        """`column` has come through `as_numbers`."""
        records, *sizes = column.shape()
        self.shape = [self.shape[0] + records, *map(max, self.shape[1:], sizes)]
        absent = 0 if column.missing is None else np.count_nonzero(column.missing)
        self.present += len(column.values) - int(absent)
        if self.dtype.kind in "iu" and not self.holds_placeholder:
            self.holds_placeholder = holds(column, placeholder(self.dtype))


def as_numbers(column: Column) -> Column:
    """Bytes become one more axis, of uint8, since no string type keeps every byte."""
    if column.values.dtype.kind != "O":
        return column
    pieces = [piece or b"" for piece in column.masked().tolist()]
    counts = evened(np.fromiter(map(len, pieces), np.int64, len(pieces)))
    values = np.frombuffer(b"".join(pieces), np.uint8)
    return Column(values, None, column.records, (*column.axes, counts))


def holds(column: Column, value: Any) -> bool:
    equal = column.values == value
    return bool((equal if column.missing is None else equal & ~column.missing).any())


def variables(extents: list[Extent], columns: Callable[[int], Iterable[Column]]) -> list[Variable]:
    """`columns` gives the batches of the column of that number again, which is seldom needed."""
    legal = [_legal(extent.entry.name) for extent in extents]
    names = Names(extent.entry.name for extent in extents)
    own = [
        e.entry.name if n == e.entry.name else names.claim(n)
        for e, n in zip(extents, legal, strict=True)
    ]
    dimensions: dict[tuple[str, int], str] = {}

    def dimension(name: str, size: int) -> str:
        if (name, size) not in dimensions:
            wanted = _legal(name or "element")
            dimensions[name, size] = names.claim(f"{wanted}_index" if wanted in names else wanted)
        return dimensions[name, size]

    found = []
    for number, (name, extent) in enumerate(zip(own, extents, strict=True)):
        along: list[str] = []
        for axis, size in zip((Axis("record", None), *extent.axes), extent.shape, strict=True):
            again = dimension(axis.name, size) in along
            along.append(dimension(f"{axis.name}_{len(along)}" if again else axis.name, size))
        dtype, fill = _storage(extent, partial(columns, number))
        attributes = _attributes(extent.entry, dtype)
        found.append(Variable(name, tuple(along), tuple(extent.shape), dtype, fill, attributes))
    return found


def global_attributes(schema: Schema) -> dict[str, Any]:
    facts = schema.identity()
    title, comment = facts.pop("name"), facts.pop("description")
    facts["settings"] = json.dumps(facts["settings"])
    found = {"Conventions": "CF-1.11", "title": title, "comment": comment, "source": "mdrkit"}
    return {name: value for name, value in (found | facts).items() if value != ""}


def _rank(entry: Entry) -> int:
    return len(entry.axes) + (entry.dtype.kind == "O")


def _storage(extent: Extent, columns: Callable[[], Iterable[Column]]) -> tuple[np.dtype[Any], Any]:
    """The fill is never a value that the column holds: if need be, the type is widened."""
    dtype = extent.dtype
    if extent.present == math.prod(extent.shape) or dtype.kind == "U":
        return dtype, None
    if extent.holds_placeholder and dtype.itemsize < 8:
        dtype = np.dtype(f"{dtype.kind}{2 * dtype.itemsize}")
        return dtype, placeholder(dtype)
    fill = placeholder(dtype)
    draws = np.random.default_rng(0)
    while extent.holds_placeholder and any(holds(column, fill) for column in columns()):
        fill = placeholder(dtype) ^ dtype.type(draws.integers(1 << 60))
    return dtype, fill


def _attributes(entry: Entry, dtype: np.dtype[Any]) -> dict[str, Any]:
    facts = entry.facts()
    found = {"long_name": entry.description or entry.name, "field": facts["field"]}
    if entry.role == "time":
        found["standard_name"] = "time"
    # Readers take "x since y" for a date, and refuse the whole file if y is none.
    found["source_units" if "since" in entry.units else "units"] = entry.units
    found |= {limit: facts.get(limit) for limit in ("minimum", "maximum")}
    if entry.states:
        found |= {"states": json.dumps(facts["states"]), **_flags(entry, dtype)}
    return {name: value for name, value in found.items() if value is not None and str(value)}


def _flags(entry: Entry, dtype: np.dtype[Any]) -> dict[str, Any]:
    """CF lists single codes, each with one meaning."""
    states = entry.states
    if dtype.kind not in "iu" or sum(end - start + 1 for start, end, _ in states) > _LISTED_CODES:
        return {}
    span = np.iinfo(entry.dtype.name)
    pairs = [
        (code, re.sub(r"[^A-Za-z0-9_.+@-]+", "_", name) or "_")
        for start, end, name in states
        for code in range(max(start, span.min), min(end, span.max) + 1)
    ]
    if not pairs or len(dict(pairs)) < len(pairs):
        return {}
    codes, meanings = zip(*sorted(pairs), strict=True)
    return {"flag_values": np.array(codes, dtype), "flag_meanings": " ".join(meanings)}


def _legal(name: str) -> str:
    """A slash would make a group, and a space split a list of names."""
    name = re.sub(r"[/\s\x00-\x1f\x7f-\x9f]", "_", unicodedata.normalize("NFC", name))
    name = name if name[:1].isalnum() else f"x{name}"
    return name.encode()[:_NAME_BYTES].decode(errors="ignore")
