"""The values that later records may draw on, carried from batch to batch."""

from __future__ import annotations

import numpy as np

from mdrkit.decode.column import Column, Index, concatenate
from mdrkit.decode.decoding import Decoding
from mdrkit.decode.finish import Columns, day_segments
from mdrkit.model.expr import FieldRef
from mdrkit.model.times import epoch_microseconds

Dated = tuple[Index, Column]


class History:
    """For each column of each APID, its latest records and their places in the stream.

    Every column is kept, because a packet type that draws on it may not have appeared yet.
    """

    def __init__(self) -> None:
        self._kept: dict[tuple[int, FieldRef], Dated] = {}

    def lend(self, apid: int, ref: FieldRef, current: Decoding | None) -> Dated | None:
        """The column's kept records, followed by those of the batch under way."""
        column = None if current is None else current.context.column(ref)
        new = None if current is None or column is None else _present(current.order, column)
        return _joined(self._kept.get((apid, ref)), new)

    def remember(self, decoding: Decoding, columns: dict[str, Columns], floor: int | None) -> None:
        """Keep what a record at or after `floor` in the stream, or after this batch, can need."""
        context = decoding.context
        for name, finished in columns.items():
            field = context.plan.sites[name][0].field
            tails: dict[int, Dated] = {}
            for ref, column in (
                (FieldRef(name), finished.raw),
                (FieldRef(name, True), finished.value),
            ):
                timed = field.time is not None and column.values.dtype.kind == "M"
                if timed and not (field.time and field.time.scale == "utc" and day_segments(field)):
                    column, timed = context.column(ref) or column, False
                if id(column) not in tails:
                    tails[id(column)] = _latest(decoding.order, column, floor)
                order, tail = tails[id(column)]
                if timed and field.time is not None:
                    counts = tail.values.view(np.int64) - epoch_microseconds(field.time)
                    tail = tail.like(counts, tail.missing)
                key = context.apid, ref
                if floor is None and len(order):
                    self._kept[key] = order, tail
                elif dated := _joined(self._kept.get(key), (order, tail)):
                    self._kept[key] = _tail(dated, floor)


def _present(order: Index, column: Column) -> Dated:
    """A record without a single value does not replace the one before; an array always does."""
    if column.axes or column.missing is None:
        return order, column
    records = np.flatnonzero(~column.missing)
    return order[records], column.take(records)


def _latest(order: Index, column: Column, floor: int | None) -> Dated:
    """The tail of the present records, which is most often just the last that has a value."""
    if floor is None and not column.axes and len(order):
        missing = column.missing
        last = len(order) - 1 - (0 if missing is None else int(missing[::-1].argmin()))
        if missing is None or not missing[last]:
            one = slice(last, last + 1)
            return order[one].copy(), Column(column.values[one].copy(), None, 1)
    return _tail(_present(order, column), floor)


def _tail(dated: Dated, floor: int | None) -> Dated:
    order, column = dated
    earlier = len(order) if floor is None else int(np.searchsorted(order, floor))
    records = np.arange(max(earlier - 1, 0), len(order))
    return order[records], column.take(records)


def _joined(old: Dated | None, new: Dated | None) -> Dated | None:
    if old is None or new is None:
        return old or new
    return np.concatenate([old[0], new[0]]), concatenate([old[1], new[1]])
