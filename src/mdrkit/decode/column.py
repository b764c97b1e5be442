"""A column stored flat, with the length of each row along each axis."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from mdrkit import limits
from mdrkit.errors import MdrError
from mdrkit.kernels.fields import missing_value, pad_rows
from mdrkit.kernels.memory import recycling
from mdrkit.kernels.values import copied
from mdrkit.model.evaluate import Array, Mask

Index: TypeAlias = NDArray[np.int64]
Counts: TypeAlias = int | Index

_MANY = 4096


def placeholder(dtype: np.dtype[Any]) -> Any:
    """What lies under a mask: never a number that could pass for zero."""
    if dtype.kind in "iuf":
        return missing_value(dtype)
    return {"M": np.datetime64("NaT", "us"), "U": "", "b": False}.get(dtype.kind, b"")


def offsets_of(counts: Counts, rows: int) -> Index:
    """Where each row's elements begin, and where the last row's end."""
    if isinstance(counts, int):
        return np.arange(rows + 1, dtype=np.int64) * counts
    offsets = np.zeros(rows + 1, np.int64)
    np.cumsum(counts, out=offsets[1:])
    return offsets


def total_of(counts: Counts, rows: int) -> int:
    return counts * rows if isinstance(counts, int) else int(counts.sum())


def total_length(starts: Index, ends: Index) -> int:
    """Found at once if both are views of one list of bounds, as those of a scan may be."""
    step = starts.itemsize
    contiguous = len(starts) > _MANY and starts.strides == ends.strides == (step,)
    if contiguous and ends.ctypes.data == starts.ctypes.data + step:
        return int(ends[-1] - starts[0])
    return int(ends.sum()) - int(starts.sum())


def ranges(starts: Index, counts: Counts, step: int | Index = 1) -> Index:
    """`counts` numbers from each start, `step` apart, one row after another."""
    if isinstance(counts, int):
        steps = step if isinstance(step, int) else step[:, None]
        return (starts[:, None] + np.arange(counts, dtype=np.int64) * steps).reshape(-1)
    offsets = offsets_of(counts, len(counts))
    numbers = np.arange(offsets[-1], dtype=np.int64)
    numbers *= step if isinstance(step, int) else np.repeat(step, counts)
    numbers += np.repeat(starts - offsets[:-1] * step, counts)
    return numbers


def evened(counts: Counts) -> Counts:
    """A single number if every row has the same count."""
    if not isinstance(counts, int) and len(counts) and counts[0] == counts.min() == counts.max():
        return int(counts[0])
    return counts


class Column(NamedTuple):
    """`axes` has, for each axis after the record, the count in every row of the axis before."""

    values: Array
    missing: Mask
    records: int
    axes: tuple[Counts, ...] = ()

    def like(self, values: Array, missing: Mask) -> Column:
        return self._replace(values=values, missing=missing)

    def masked(self) -> Array:
        """The flat values, as a masked array if any is missing."""
        return _with_mask(self.values, self.missing)

    def record_offsets(self) -> Index:
        offsets, rows = np.arange(self.records + 1, dtype=np.int64), self.records
        for counts in self.axes:
            even = isinstance(counts, int)
            offsets = offsets * counts if even else offsets_of(counts, rows)[offsets]
            rows = total_of(counts, rows)
        return offsets

    def shape(self) -> tuple[int, ...]:
        longest = (c if isinstance(c, int) else int(c.max(initial=0)) for c in self.axes)
        return (self.records, *longest)

    @recycling
    def dense(self) -> Array:
        """The array with one axis a repeat, uneven rows padded with masked values."""
        values, missing = self.padded()
        padded = values.size > len(self.values)
        return _with_mask(values, missing, shared=not padded)

    def padded(self) -> tuple[Array, Mask]:
        shape = self.shape()
        values, missing = self.values, self.missing
        added = (math.prod(shape) - len(values)) * values.itemsize
        if added > max(limits.COLUMN_BYTES, values.nbytes):
            raise MdrError(
                f"padding this column to shape {shape} would add {added >> 20} MiB; "
                "read it through table.flat, or decode in batches with stream()"
            )
        cell = 1
        for counts, width in zip(reversed(self.axes), reversed(shape), strict=False):
            if not isinstance(counts, int) and not (counts == width).all():
                values, missing = _pad(values, missing, counts * cell, width * cell)
            cell *= width
        return values.reshape(shape), None if missing is None else missing.reshape(shape)

    def take(self, records: Index) -> Column:
        rows, size = records, self.records
        axes = []
        if all(isinstance(counts, int) for counts in self.axes):
            shape = size, math.prod(self.shape()[1:])
            kept = None if self.missing is None else self.missing.reshape(shape)[records].ravel()
            return Column(
                self.values.reshape(shape)[records].ravel(), kept, len(records), self.axes
            )
        for counts in self.axes:
            axes.append(counts if isinstance(counts, int) else counts[rows])
            rows, size = ranges(offsets_of(counts, size)[rows], axes[-1]), total_of(counts, size)
        missing = None if self.missing is None else self.missing[rows]
        return Column(self.values[rows], missing, len(records), tuple(axes))

    def locate(self, records: Index, indices: Sequence[Array]) -> tuple[Index, Mask, Counts]:
        """The flat place of `[record][i][j]...`, where there is none, and the next axis length."""
        place, size = records, self.records
        outside: NDArray[np.bool_] = records < 0
        for counts, index in zip(self.axes, indices, strict=False):
            if not size:
                break
            place = np.where(outside, 0, place)
            length = counts if isinstance(counts, int) else counts[place]
            outside = outside | ~((index >= 0) & (index < length))
            first = place * counts if isinstance(counts, int) else offsets_of(counts, size)[place]
            place, size = (
                first + np.where(outside, 0, index).astype(np.int64),
                total_of(counts, size),
            )
        if not size:
            return np.zeros_like(place), np.ones(place.shape, np.bool_), 0
        place = np.where(outside, 0, place)
        further = self.axes[len(indices)] if len(indices) < len(self.axes) else 1
        return place, outside, further if isinstance(further, int) else further[place]

    def firsts(self) -> Column:
        """Each record's first value that is not missing."""
        if not self.axes:
            return self
        offsets, size = self.record_offsets(), len(self.values)
        present = np.arange(size) if self.missing is None else np.flatnonzero(~self.missing)
        if not len(present):
            return Column(np.zeros(self.records), np.ones(self.records, np.bool_), self.records)
        first = present[np.minimum(np.searchsorted(present, offsets[:-1]), len(present) - 1)]
        absent = (first < offsets[:-1]) | (first >= offsets[1:])
        return Column(self.values[first], absent, self.records)

    def equals(self, other: Column) -> bool:
        """Whether the same values are present in the same places."""
        if (self.shape(), self.values.dtype.kind) != (other.shape(), other.values.dtype.kind):
            return False
        mine, theirs = self.dense(), other.dense()
        absent = np.ma.getmaskarray(mine)
        if not np.array_equal(absent, np.ma.getmaskarray(theirs)):
            return False
        left, right = np.asarray(mine)[~absent], np.asarray(theirs)[~absent]
        return np.array_equal(left, right, equal_nan=left.dtype.kind in "fM")


def _with_mask(values: Array, missing: Mask, shared: bool = True) -> Array:
    if missing is None or not missing.any():
        return values
    # Columns share masks until here, where a user could write to one.
    own = copied(missing) if shared else missing
    return np.ma.MaskedArray(values, own, fill_value=_fill_value(values.dtype))


def _fill_value(dtype: np.dtype[Any]) -> Any:
    return None if dtype.kind in "OU" else placeholder(dtype)


def _pad(values: Array, missing: Mask, counts: Index, width: int) -> tuple[Array, Mask]:
    if values.dtype.kind in "iuf":
        padded, padding = pad_rows(values, counts, width, placeholder(values.dtype))
    else:
        padding = np.arange(width) >= counts[:, None]
        padded = np.full(padding.shape, placeholder(values.dtype), values.dtype)
        padded[~padding] = values
    if missing is not None:
        padding = pad_rows(missing.view(np.uint8), counts, width, 1)[0].view(np.bool_)
    return padded.reshape(-1), padding.reshape(-1)


@recycling
def concatenate(parts: Sequence[Column]) -> Column:
    """The records of several columns, one after another."""
    if len(parts) == 1:
        return parts[0]
    missing = None
    if any(part.missing is not None for part in parts):
        missing = np.concatenate(
            [np.zeros(len(p.values), np.bool_) if p.missing is None else p.missing for p in parts]
        )
    axes: list[Counts] = []
    sizes = [part.records for part in parts]
    for found in zip(*(part.axes for part in parts), strict=True):
        if all(isinstance(counts, int) for counts in found) and len(set(found)) == 1:
            axes.append(found[0])
        else:
            axes.append(np.concatenate(list(map(np.broadcast_to, found, sizes))))
        sizes = list(map(total_of, found, sizes))
    values = np.concatenate([part.values for part in parts])
    return Column(values, missing, sum(part.records for part in parts), tuple(axes))


def overlay(parts: Sequence[Column]) -> Column:
    """One column of those of alternative variants, at most one of which has each value."""
    first = parts[0]
    if len(parts) == 1:
        return first
    dtype = np.result_type(*(part.values.dtype for part in parts))
    aligned = all(
        mine is theirs or np.array_equal(mine, theirs)
        for part in parts
        for mine, theirs in zip(part.axes, first.axes, strict=True)
    )
    axes, size, places = (first.axes, len(first.values), None) if aligned else _union(parts)
    values = np.full(size, placeholder(dtype), dtype)
    missing = np.ones(size, np.bool_)
    for number, part in enumerate(parts):
        here = slice(None) if part.missing is None else np.flatnonzero(~part.missing)
        place = here if places is None else places[number][here]
        values[place] = part.values[here]
        missing[place] = False
    return Column(values, missing if missing.any() else None, first.records, axes)


def _union(parts: Sequence[Column]) -> tuple[tuple[Counts, ...], int, list[Index]]:
    """Axes long enough for every part, their size, and where each part's values fall in them."""
    size = parts[0].records
    places = [np.arange(size, dtype=np.int64)] * len(parts)
    axes: list[Counts] = []
    for found in zip(*(part.axes for part in parts), strict=True):
        longest = np.zeros(size, np.int64)
        for place, counts in zip(places, found, strict=True):
            longest[place] = np.maximum(longest[place], counts)
        offsets = offsets_of(longest, size)
        places = [
            ranges(offsets[place], counts) for place, counts in zip(places, found, strict=True)
        ]
        axes.append(evened(longest))
        size = int(offsets[-1])
    return tuple(axes), size, places
