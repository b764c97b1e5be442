"""The rows that a plan runs over, the cursors into them, and the values found there."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import DTypeLike, NDArray

from mdrkit.decode.column import Column, Counts, Index, evened, offsets_of, ranges, total_of
from mdrkit.kernels import fields
from mdrkit.model.evaluate import Array, Mask, Value
from mdrkit.model.layout import Field, Repeat

LOST = 1 << 56
"""A cursor whose place is unknown. It lies past the end of any input, so nothing is read there."""


class Level:
    """The records of a batch, or all the elements of one repeat in them, in order.

    A trial level stands for one element of some of its parent's rows while their sizes are
    found. Its parent does not know it, so nothing read there is kept.
    """

    def __init__(self, size: int, parent: Level | None = None, repeat: Repeat | None = None):
        self.size = size
        self.parent = parent
        self.repeat = repeat
        self.counts: Counts = 1
        self.trial: bool = parent is not None and parent.trial
        self.children: list[Level] = []
        self.pieces: dict[str, list[Piece]] = {}
        self.marks: dict[tuple[str, bool], Index] = {}
        self.packet_rows: Index | None = None
        """The packet that each row starts with, where packets are grouped."""
        self.entry: Cursor
        self._chosen: tuple[Index, int] | None = None

    def child(self, repeat: Repeat, counts: Counts) -> Level:
        level = Level(total_of(counts, self.size), self, repeat)
        level.counts = counts
        self.children.append(level)
        return level

    def trial_child(self, repeat: Repeat, rows: Index, index: int) -> Level:
        level = Level(len(rows), self, repeat)
        level.trial, level._chosen = True, (rows, index)
        return level

    def lineage(self) -> Iterator[Level]:
        """This level, then each around it."""
        level: Level | None = self
        while level is not None:
            yield level
            level = level.parent

    def packet_level(self) -> Level:
        """The innermost level, this or one around it, whose rows begin where packets do."""
        return next(o for o in self.lineage() if o.parent is None or o.packet_rows is not None)

    def family(self) -> Iterator[Level]:
        """This level and all inside it."""
        yield self
        for child in self.children:
            yield from child.family()

    @cached_property
    def offsets(self) -> Index:
        assert self.parent is not None
        return offsets_of(self.counts, self.parent.size)

    def index(self) -> Array:
        """Each element's number within its repeat."""
        if self._chosen is not None:
            return np.asarray(self._chosen[1])
        assert self.parent is not None
        return ranges(np.zeros(self.parent.size, np.int64), self.counts)

    def spread(self, values: Array, outer: Level | None = None) -> Array:
        """For each row, the value of the row that it lies in, in the parent or in `outer`."""
        if self is outer or not values.ndim or self.parent is None:
            return values
        if outer is not None:
            values = self.parent.spread(values, outer)
        return np.repeat(values, self.counts) if self._chosen is None else values[self._chosen[0]]

    def inherit(self, value: Value, outer: Level) -> Value:
        missing = None if value.missing is None else self.spread(value.missing, outer)
        return Value(self.spread(value.data, outer), missing)

    def owners(self, rows: Index) -> Index:
        """The parent's row for each of these."""
        if isinstance(self.counts, int):
            return rows // max(self.counts, 1)
        return np.searchsorted(self.offsets, rows, "right") - 1

    def column(self, value: Value, outer: Level | None = None) -> Column:
        """Values of this level, shaped by the repeats between it and `outer` or the records."""
        axes: list[Counts] = []
        level, joined = self, False
        while level.parent is not None and level is not outer:
            assert level.repeat is not None
            if not joined:
                axes.insert(0, level.counts)
            elif isinstance(axes[0], int):
                axes[0] = level.counts * axes[0]
            else:
                axes[0] = evened(np.diff(offsets_of(axes[0], level.size)[level.offsets]))
            joined = level.repeat.joined
            level = level.parent
        missing = None if value.missing is None else self.filled(value.missing)
        return Column(self.filled(value.data), missing, level.size, tuple(axes))

    def filled(self, values: Array) -> Array:
        return values if values.ndim else np.full(self.size, values)


class Cursor:
    """For each row of a level, a bit position and the bit at which reading must stop.

    `active` is false in rows that belong to another variant or a lost packet; their `end` is 0.
    """

    def __init__(self, level: Level, base: Index, end: Index, active: Mask) -> None:
        self.level = level
        self.base = base
        self.end = end
        self.active = active

    def moved(self, base: Index) -> Cursor:
        return Cursor(self.level, base, self.end, self.active)

    def position(self, at: int) -> Index:
        return self.base + at if at else self.base

    def room(self, at: int = 0) -> Index:
        return self.end - self.position(at)

    def within(self, rows: NDArray[np.bool_]) -> NDArray[np.bool_]:
        return rows if self.active is None else rows & self.active

    def extract(
        self, data: NDArray[np.uint8], table: fields.FieldTable
    ) -> tuple[list[Array], bool]:
        return fields.extract(data, self.base, self.end, table)

    def absent(self, span: int) -> Mask:
        """The inactive rows, if every active one has `span` bits before it; else None."""
        if self.active is None or self.within(self.room() < span).any():
            return None
        return ~self.active


class StridedCursor(Cursor):
    """The cursors of evenly spaced elements, which are only written out if a step needs them."""

    def __init__(self, level: Level, outer: Cursor, at: int, stride: int | Index) -> None:
        self.level = level
        self._outer = outer
        self._at = at
        self._stride = stride

    @cached_property
    def base(self) -> Index:  # type: ignore[override]
        return ranges(self._outer.position(self._at), self.level.counts, self._stride)

    @cached_property
    def end(self) -> Index:  # type: ignore[override]
        return self.level.spread(self._outer.end)

    @cached_property
    def active(self) -> Mask:  # type: ignore[override]
        return None if self._outer.active is None else self.level.spread(self._outer.active)

    def extract(
        self, data: NDArray[np.uint8], table: fields.FieldTable
    ) -> tuple[list[Array], bool]:
        if not isinstance(self._stride, int):
            return super().extract(data, table)
        outer, counts = self._outer, self.level.counts
        return fields.extract(data, outer.base, outer.end, table, self._at, counts, self._stride)

    def absent(self, span: int) -> Mask:
        needed = self._at + (self.level.counts - 1) * self._stride + span
        if self.active is None or self._outer.within(self._outer.room() < needed).any():
            return None
        return ~self.active


@dataclass(eq=False, slots=True)
class Piece:
    """One field's values over one level: `stored` as read, then `raw`, then `value`.

    A computed field stores nothing. `widths` is kept for a field that has no fixed width, and
    `spoilt` marks the rows that a failed check has masked.
    """

    field: Field
    cursor: Cursor
    at: int
    dtype: DTypeLike
    stored: Value | None = None
    widths: Index | None = None
    spoilt: Mask = None
    origins: Index | None = None
    """Where each record is predicted by the one before, the first record of its chain."""
    raw: Value | None = None
    value: Value | None = None

    @property
    def level(self) -> Level:
        return self.cursor.level
