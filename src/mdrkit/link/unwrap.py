"""Puts one APID's packets from several passes on a single count that never wraps."""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from mdrkit.kernels.scan import COUNTS
from mdrkit.model.times import NO_TIME

Numbers: TypeAlias = NDArray[np.int64]


class Arrivals(NamedTuple):
    """Packets in arrival order, pass after pass. Equal packets have equal `digests`."""

    passes: Numbers
    counts: Numbers
    times: Numbers
    digests: Numbers


def unwrap(packets: Arrivals, dated_passes: bool) -> Numbers:
    """Each packet's place in the order of sending, the same for all its copies.

    A *run* is a stretch of one pass with no count missing. Times place the runs that have one;
    the others go by packets that they share with those, or else by their counts. `dated_passes`
    says that the passes are known to be in order.
    """
    breaks = (np.diff(packets.counts) % COUNTS != 1) | (np.diff(packets.passes) != 0)
    runs = np.concatenate(([0], np.cumsum(breaks)))
    places, placed = _place_dated(packets, runs)
    if not placed.all():
        _Undated(packets, places, placed, dated_passes).place(runs)
    return places


def last_marked(marks: NDArray[np.bool_]) -> Numbers:
    """For each row, the last marked row up to it; -1 before the first."""
    return np.maximum.accumulate(np.where(marks, np.arange(len(marks)), -1))


def next_marked(marks: NDArray[np.bool_]) -> Numbers:
    """For each row, the first marked row from it on; the length after the last."""
    return len(marks) - 1 - last_marked(marks[::-1])[::-1]


def _signed(steps: Numbers | int) -> Numbers:
    return np.asarray((steps + COUNTS // 2) % COUNTS - COUNTS // 2)


def _place_dated(packets: Arrivals, runs: Numbers) -> tuple[Numbers, NDArray[np.bool_]]:
    """An *anchor* is a packet that shows a new time; its run is counted on from it, or back."""
    rows = np.arange(len(runs))
    dated = np.flatnonzero(packets.times != NO_TIME)
    if not len(dated):
        return np.zeros_like(rows), np.zeros(len(rows), np.bool_)
    marks = np.zeros(len(rows), np.bool_)
    marks[dated[0]] = True
    marks[dated[1:]] = (np.diff(packets.times[dated]) != 0) | (np.diff(runs[dated]) != 0)
    before, after = last_marked(marks), next_marked(marks).clip(max=len(rows) - 1)
    follows = (before >= 0) & (runs[before] == runs)
    owners = np.where(follows, before, after)
    placed = marks[owners] & (runs[owners] == runs)

    anchors = np.flatnonzero(marks)
    anchors = anchors[np.argsort(packets.times[anchors], kind="stable")]
    later = np.concatenate(([True], np.diff(packets.times[anchors]) != 0))
    counts = packets.counts[anchors]
    anchors = anchors[np.lexsort((_signed(counts - counts[last_marked(later)]), np.cumsum(later)))]
    steps = np.diff(packets.counts[anchors], prepend=0) % COUNTS
    lengths = np.bincount(before[follows], minlength=len(rows))[anchors]
    # A later time on a count that the last anchor's run has used is a whole cycle on.
    overlaps = np.where(later[1:], (lengths[:-1] - steps[1:]).clip(min=0), 0)
    steps[1:] += -(-overlaps // COUNTS) * COUNTS
    places = np.zeros_like(rows)
    places[anchors] = np.cumsum(steps)
    return places[owners] + rows - owners, placed


class _Undated:
    """Places the runs without a time, one at a time."""

    def __init__(
        self, packets: Arrivals, places: Numbers, placed: NDArray[np.bool_], dated_passes: bool
    ) -> None:
        self._packets, self._places, self._placed = packets, places, placed
        self._dated_passes = dated_passes
        self._next_dated = next_marked(placed)
        taken = places[placed].tolist()
        self._by_digest = dict(zip(packets.digests[placed].tolist(), taken, strict=True))
        self._taken = set(taken)
        self._end: int | None = max(taken, default=None)

    def place(self, runs: Numbers) -> None:
        bounds = np.flatnonzero(np.diff(runs, prepend=-1, append=-1))
        loose = ~self._placed[bounds[:-1]]
        for first, stop in zip(
            bounds[:-1][loose].tolist(), bounds[1:][loose].tolist(), strict=True
        ):
            digests = self._packets.digests[first:stop].tolist()
            start = self._start(first, digests)
            places = range(start, start + stop - first)
            self._places[first:stop] = np.arange(start, places.stop)
            self._by_digest.update(zip(digests, places, strict=True))
            self._taken.update(places)
            self._end = places[-1] if self._end is None else max(self._end, places[-1])

    def _start(self, first: int, digests: list[int]) -> int:
        count = int(self._packets.counts[first])
        if self._end is None:
            return count
        if (near := self._by_neighbour(first, count)) is not None:
            return near
        for row, digest in enumerate(digests):
            if digest in self._by_digest:
                return int(self._by_digest[digest]) - row
        start = self._end + int(_signed(count - self._end))
        fresh = first and self._packets.passes[first - 1] != self._packets.passes[first]
        free = self._taken.isdisjoint(range(start, start + len(digests)))
        if free and not (fresh and self._dated_passes):
            return start
        return self._end + 1 + (count - self._end - 1) % COUNTS

    def _by_neighbour(self, first: int, count: int) -> int | None:
        """Counts on from the packet before in the pass, or back from a dated one after."""
        passes, counts = self._packets.passes, self._packets.counts
        steps = {}
        if first and passes[first - 1] == passes[first]:
            steps[first - 1] = int(count - counts[first - 1]) % COUNTS
        if (after := int(self._next_dated[first])) < len(passes) and passes[after] == passes[first]:
            steps[after] = -(int(counts[after] - count) % COUNTS)
        near = [row for row, step in steps.items() if 0 < abs(step) < COUNTS // 2]
        row = min(near, key=lambda row: abs(steps[row]), default=None)
        return None if row is None else int(self._places[row]) + steps[row]
