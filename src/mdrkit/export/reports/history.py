"""Decoded records set aside on disk, to be played back in time order in flat memory."""

from __future__ import annotations

import pickle
from collections import deque
from collections.abc import Iterator
from typing import IO, NamedTuple

import numpy as np

from mdrkit.decode.table import Table, concat_tables
from mdrkit.export.points import GAP_FACTOR, Ticks, usual_interval
from mdrkit.model.definition import Definition
from mdrkit.model.times import NO_TIME

CHUNK_VALUES = 1 << 16
SLAB_VALUES = 1 << 18
_INTERVALS_KEPT = 1 << 14
_NEVER = np.iinfo(np.int64).max


class Stretch(NamedTuple):
    """Records of one APID in time order, and for how long each one's values hold."""

    table: Table
    times: Ticks
    holds: Ticks

    @property
    def dated(self) -> bool:
        """Either every record has a time, or none has."""
        return bool(self.times[0] != NO_TIME)


Slab = dict[int, Stretch]
"""All the records of some span of time, by APID."""


class _Chunk(NamedTuple):
    first: int
    offset: int
    apid: int
    records: int
    values: int


class Tally:
    """What is known of one APID's records without reading them back."""

    def __init__(self) -> None:
        self.dated = self.undated = 0
        self.first, self.last = _NEVER, NO_TIME
        self.shapes: dict[str, tuple[int, ...]] = {}
        self._early_times = np.zeros(0, np.int64)

    def add(self, table: Table, times: Ticks) -> None:
        known = times[times != NO_TIME]
        self.dated += len(known)
        self.undated += len(times) - len(known)
        self.first = int(known.min(initial=self.first))
        self.last = int(known.max(initial=self.last))
        room = _INTERVALS_KEPT - len(self._early_times)
        self._early_times = np.append(self._early_times, known[:room])
        for name, columns in table._store.columns.items():
            shape = columns.value.shape()[1:]
            self.shapes[name] = tuple(map(max, self.shapes.get(name, shape), shape))

    @property
    def interval(self) -> int:
        """The usual time between records; a microsecond if there is no second time."""
        return int(usual_interval(np.diff(np.sort(self._early_times)))) or 1


class History:
    """`spool` is a temporary file of its own. `gap` is the longest silence that is not a gap."""

    def __init__(self, definition: Definition, spool: IO[bytes], gap: int | None = None) -> None:
        self.tallies: dict[int, Tally] = {}
        self._definition, self._spool, self._gap = definition, spool, gap
        self._chunks: list[_Chunk] = []

    def add(self, table: Table) -> None:
        times = _ticks(table)
        self.tallies.setdefault(table.apid, Tally()).add(table, times)
        values = sum(len(columns.value.values) for columns in table._store.columns.values())
        per_record = values // table.records + 1
        size = max(CHUNK_VALUES // per_record, 1)
        order = np.argsort(times, kind="stable")
        for part in np.split(order, [np.count_nonzero(times == NO_TIME)]):
            for first in range(0, len(part), size):
                rows = part[first : first + size]
                place = int(times[rows[0]]), self._spool.tell(), table.apid
                self._chunks.append(_Chunk(*place, len(rows), len(rows) * per_record))
                pickle.dump(table.take(rows)._store.columns, self._spool, pickle.HIGHEST_PROTOCOL)

    def undated(self) -> Iterator[Slab]:
        """The records without a time, which hold for no time."""
        for chunk in self._chunks:
            if chunk.first == NO_TIME:
                table = self._load(chunk)
                yield {chunk.apid: Stretch(table, _ticks(table), np.zeros(table.records, np.int64))}

    def slabs(self, stop: int) -> Iterator[Slab]:
        """The dated records. No value holds beyond `stop`."""
        waiting = deque(sorted(chunk for chunk in self._chunks if chunk.first != NO_TIME))
        firsts = {a: deque(c.first for c in waiting if c.apid == a) for a in self.tallies}
        intervals = {apid: tally.interval for apid, tally in self.tallies.items()}
        loaded: dict[int, list[tuple[int, Table]]] = {}
        while waiting:
            values = 0
            while waiting and values < SLAB_VALUES:
                chunk = waiting.popleft()
                firsts[chunk.apid].popleft()
                loaded.setdefault(chunk.apid, []).append((chunk.offset, self._load(chunk)))
                values += chunk.values
            horizon, slab = waiting[0].first if waiting else _NEVER, {}
            for apid in sorted(loaded):
                table, loaded[apid] = _due(loaded[apid], horizon)
                if table is not None:
                    later = [int(_ticks(rest)[0]) for _, rest in loaded[apid]]
                    following = min([*later, firsts[apid][0] if firsts[apid] else stop])
                    times = _ticks(table)
                    slab[apid] = Stretch(
                        table, times, self._holds(times, following, intervals[apid])
                    )
                    np.clip(slab[apid].holds, 0, np.maximum(stop - times, 0), slab[apid].holds)
            if slab:
                yield slab

    def _holds(self, times: Ticks, following: int, interval: int) -> Ticks:
        """Until the next record, or for one usual interval if a gap follows."""
        steps = np.diff(times, append=following)
        longest = GAP_FACTOR * interval if self._gap is None else self._gap
        return np.where(steps > longest, int(min(interval, longest)), steps)

    def _load(self, chunk: _Chunk) -> Table:
        self._spool.seek(chunk.offset)
        return Table(chunk.apid, self._definition, chunk.records, pickle.load(self._spool))


def _due(
    loaded: list[tuple[int, Table]], horizon: int
) -> tuple[Table | None, list[tuple[int, Table]]]:
    """The records before `horizon`, by time and then by arrival, and what is left of each table."""
    due, left = [], []
    for arrival, table in sorted(loaded, key=lambda pair: pair[0]):
        count = int(np.searchsorted(_ticks(table), horizon))
        if count:
            due.append(table if count == table.records else table.take(slice(count)))
        if count < table.records:
            left.append((arrival, table.take(slice(count, None)) if count else table))
    if not due:
        return None, left
    whole = concat_tables(due)
    times = _ticks(whole)
    in_order = (times[1:] >= times[:-1]).all()
    return whole if in_order else whole.take(np.argsort(times, kind="stable")), left


def _ticks(table: Table) -> Ticks:
    return table.time.astype("M8[us]", copy=False).view(np.int64)
