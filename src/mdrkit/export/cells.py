"""Turns whole columns into UTF-8 text, with no Python object for each number."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdrkit.decode.column import Column, Counts, Index, offsets_of, total_of
from mdrkit.kernels.fields import join_ranges
from mdrkit.model.evaluate import Array, Mask
from mdrkit.model.times import DAY

_FOUR_DIGITS = np.array([b"%04d" % number for number in range(10_000)]).view(np.uint32)
_POWERS = np.array([10**power for power in range(1, 20)], np.uint64)
_UNUSUAL = {"nan": "NaN", "inf": "Infinity", "-inf": "-Infinity"}
_CLOCK = np.frombuffer(b"T00:00:00.000000Z", np.uint8)
_CLOCK_DIGITS = np.flatnonzero(np.equal(_CLOCK, ord("0")))


class Cells(NamedTuple):
    """Text `i` is `data[starts[i]:ends[i]]`."""

    data: NDArray[np.uint8]
    starts: Index
    ends: Index

    @classmethod
    def of(cls, texts: Iterable[str]) -> Cells:
        """No text may hold a NUL."""
        data = np.frombuffer("\0".join([*texts, ""]).encode(errors="replace"), np.uint8)
        ends = np.flatnonzero(data == 0)
        return cls(data, np.concatenate(([0], ends + 1))[:-1], ends)

    def take(self, rows: Index | slice) -> Cells:
        return Cells(self.data, self.starts[rows], self.ends[rows])

    def without(self, missing: Mask, blank: bytes) -> Cells:
        if missing is None or not missing.any():
            return self
        size = len(self.data)
        data = np.concatenate((self.data, np.frombuffer(blank, np.uint8)))
        return Cells(
            data, np.where(missing, size, self.starts), np.where(missing, len(data), self.ends)
        )


class Style(NamedTuple):
    """How a format spells what is no plain number. `quote` surrounds times, NaN and infinity."""

    null: bytes
    quote: str
    text: Callable[[str], str]
    bytes: Callable[[bytes], str]


def side_by_side(parts: Sequence[Cells | bytes]) -> Cells:
    """Each row's texts joined, where bytes are the same in every row. Rows lie end to end."""
    rows = next(len(part.starts) for part in parts if isinstance(part, Cells))
    starts, ends = np.empty((2, len(parts), rows), np.int64)
    buffers, size = [], 0
    for number, part in enumerate(parts):
        if isinstance(part, Cells):
            buffers.append(part.data)
            starts[number], ends[number] = part.starts + size, part.ends + size
        else:
            buffers.append(np.frombuffer(part, np.uint8))
            starts[number], ends[number] = size, size + len(part)
        size += len(buffers[-1])
    edges = offsets_of(ends.sum(0) - starts.sum(0), rows)
    data = join_ranges(np.concatenate(buffers), starts.T.ravel(), ends.T.ravel())
    return Cells(data, edges[:-1], edges[1:])


def values_as_cells(column: Column, style: Style) -> Cells:
    """A text for each of the column's flat values."""
    values, kind = column.values, column.values.dtype.kind
    if kind in "iu":
        cells = _integers(values)
    elif kind == "f":
        cells = _floats(values, style.quote)
    elif kind == "M":
        cells = _times(values, style.quote)
    elif kind == "U":
        cells = _by_distinct(values, lambda texts: map(style.text, texts.tolist()))
    else:
        cells = Cells.of(map(style.bytes, values.tolist()))
    return cells.without(column.missing, style.null)


def records_as_cells(column: Column, style: Style) -> Cells:
    """A text for each record, with brackets and commas for each axis."""
    cells, rows = values_as_cells(column, style), [column.records]
    for counts in column.axes:
        rows.append(total_of(counts, rows[-1]))
    for counts, size in zip(reversed(column.axes), reversed(rows[:-1]), strict=True):
        cells = _lists(cells, counts, size)
    return cells


def _lists(elements: Cells, counts: Counts, rows: int) -> Cells:
    items = side_by_side([elements, b","])
    edges = np.append(items.starts, len(items.data))[offsets_of(counts, rows)]
    less_last_comma = Cells(items.data, edges[:-1], np.maximum(edges[1:] - 1, edges[:-1]))
    return side_by_side([b"[", less_last_comma, b"]"])


def _digits(numbers: NDArray[np.uint64], groups: int) -> NDArray[np.uint8]:
    """Four digits a group, in a row for each number, with leading zeros."""
    matrix = np.empty((len(numbers), groups), np.uint32)
    for group in reversed(range(groups)):
        higher = numbers // 10_000
        matrix[:, group] = _FOUR_DIGITS[(numbers - higher * 10_000).view(np.int64)]
        numbers = higher
    return matrix.view(np.uint8)


def _integers(values: Array) -> Cells:
    negative = np.flatnonzero(values < 0)
    sizes = values.astype(np.uint64)
    sizes[negative] = -sizes[negative]
    longest = len(str(sizes.max(initial=0)))
    matrix = _digits(sizes, (longest + bool(len(negative)) + 3) // 4)
    ends = np.arange(1, len(values) + 1) * matrix.shape[1]
    starts = ends - 1
    for power in _POWERS[: longest - 1]:
        starts -= sizes >= power
    starts[negative] -= 1
    data = matrix.reshape(-1)
    data[starts[negative]] = ord("-")
    return Cells(data, starts, ends)


def _floats(values: Array, quote: str) -> Cells:
    """The shortest text that gives the same value as a float64, and so as a float32 too."""

    def spell(bits: Array) -> Iterable[str]:
        with np.errstate(invalid="ignore"):
            numbers = bits.view(values.dtype)
            texts = list(map(repr, numbers.tolist()))
        for row in np.flatnonzero(~np.isfinite(numbers)).tolist():
            texts[row] = quote + _UNUSUAL[texts[row]] + quote
        return texts

    return _by_distinct(values.view(f"u{values.itemsize}"), spell)


def _times(values: Array, quote: str) -> Cells:
    days, microseconds = np.divmod(values.view(np.int64), DAY)
    seconds = microseconds // 1_000_000
    hhmmss = seconds // 3600 * 10_000 + seconds // 60 % 60 * 100 + seconds % 60
    digits = hhmmss * 1_000_000 + microseconds % 1_000_000
    clocks = np.tile(_CLOCK, (len(values), 1))
    clocks[:, _CLOCK_DIGITS] = _digits(digits.view(np.uint64), 3)
    edges = offsets_of(len(_CLOCK), len(values))
    dates = _by_distinct(days, lambda found: (quote + str(day) for day in found.view("M8[D]")))
    return side_by_side([dates, Cells(clocks.reshape(-1), edges[:-1], edges[1:]), quote.encode()])


def _by_distinct(values: Array, spell: Callable[[NDArray[Any]], Iterable[str]]) -> Cells:
    distinct, places = np.unique(values, return_inverse=True)
    return Cells.of(spell(distinct)).take(places)
