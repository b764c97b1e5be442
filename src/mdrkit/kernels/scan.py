"""Finds CCSDS space packets in bytes, follows their sequence counts and sorts them by APID."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from enum import IntEnum
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from mdrkit.kernels import _scan, runtime
from mdrkit.kernels.memory import recycling

APIDS = 2048
FILL_APID = 2047
COUNTS = 1 << 14
SMALLEST_PACKET = 7
LARGEST_PACKET = 65542

_SKIP = APIDS
_UNRESOLVED, _SINGLE, _GROUPED = 1, 2, 3
_EVENTS_A_CALL = 1024
_MOST_ENTRIES = 1 << 23
_FIRST_ENTRIES = 1 << 13
_ALIKE = 64
_COST = 32  # of a packet in a run, in bytes copied

Cursors: TypeAlias = NDArray[np.int64]
Sizes: TypeAlias = Callable[[int], tuple[int, int] | None]
"""The least and most bytes of a defined APID's packets; None if they come in groups."""


class Ending(IntEnum):
    """What lies past the end of the data: more, more that may be long in coming, or nothing."""

    MORE = 0
    QUIET = 1
    FINAL = 2


class Happening(IntEnum):
    PADDING = 0
    NOISE = 1
    TRUNCATED = 2
    BAD_LENGTH = 3
    STEP = 4
    STUCK = 5


class Event(NamedTuple):
    """A loss of `size` bytes, or a sequence count that went from `before` to `value`.

    In a loss, `value` is the size that the packet's header declares. Where there is no header it
    is 0, and `apid` is -1.
    """

    kind: int
    offset: int
    size: int
    apid: int
    value: int
    before: int


class Found(NamedTuple):
    """What the first `size` bytes hold. `full` says that the same data have more to give."""

    packets: dict[int, tuple[Cursors, Cursors]]
    events: list[Event]
    size: int
    full: bool


class Scanner:
    """Remembers the counts and sizes of a stream's packets from one stretch of it to the next."""

    def __init__(self, defined: Iterable[int] = (), sizes: Sizes = lambda apid: None) -> None:
        self._sizes = sizes
        self._state = np.zeros(_scan.state_bytes() // 8, np.int64)
        self._events = np.empty((_EVENTS_A_CALL, len(Event._fields)), np.int64)
        self._shapes = np.zeros((APIDS, 3), np.int32)
        self._shapes[[apid for apid in defined if 0 <= apid < FILL_APID], 0] = _UNRESOLVED

    @recycling
    def scan(
        self,
        data: NDArray[np.uint8],
        ending: Ending = Ending.FINAL,
        *,
        base: int = 0,
        prefix: int = 0,
        seams: Sequence[int] = (),
    ) -> Found:
        """Go as far as the first of the `seams` between inputs, or as the data allow.

        The next call must start with the bytes that this one left. Events count from `base`.
        """
        room = min(len(data) // SMALLEST_PACKET + 8, _MOST_ENTRIES)
        bounds, ids = np.empty(room + 1, np.int64), np.empty(room, np.uint16)
        bounds[0] = count = 0
        stream = (data, np.array(seams, np.int64), base, prefix, ending)
        events: list[Event] = []
        reach = min(_FIRST_ENTRIES, room)
        while True:
            count, new, wanted, full = _scan.scan(
                self._state, self._shapes, *stream, bounds, ids[:reach], count, self._events
            )
            events += self._take_events(new)
            if wanted >= 0:
                self._resolve(wanted)
            elif full and not new and reach < room:
                count += self._run(data[: min(seams, default=None)], prefix, bounds, ids, count)
                reach = min(count + max(count // 2, _FIRST_ENTRIES), room)
            elif not (full and new):
                break
        packets = split(ids[:count], bounds[:count], bounds[1 : count + 1], 8 * prefix)
        return Found(packets, events, int(bounds[count]) // 8, bool(full))

    def follow(self, data: NDArray[np.uint8], starts: Cursors) -> list[Event]:
        """Check the counts of packets found elsewhere. An event's offset indexes `starts`."""
        events: list[Event] = []
        done, starts = 0, np.ascontiguousarray(starts)
        while done < len(starts):
            done, new = _scan.sequence(self._state, data, starts, done, self._events)
            events += self._take_events(new)
        return events

    def _run(
        self,
        data: NDArray[np.uint8],
        prefix: int,
        bounds: Cursors,
        ids: NDArray[np.uint16],
        count: int,
    ) -> int:
        """If the last entries were all alike, enter those like them that follow, on threads."""
        sizes = np.diff(bounds[max(count - _ALIKE, 0) : count + 1]) // 8
        if len(sizes) < _ALIKE or (sizes != sizes[0]).any():
            return 0
        at, out = int(bounds[count]) // 8, (bounds[count + 1 :], ids[count:])

        def task(first: int, stop: int) -> tuple[int, int]:
            return _scan.run(self._state, data, prefix, at, first, stop, *out), stop

        most = min((len(data) - at) // int(sizes[0]), len(ids) - count)
        parts = runtime.in_parallel(task, most, most * _COST)
        taken = next((reached for reached, stop in parts if reached < stop), most)
        if taken:
            _scan.run_taken(self._state, data[int(bounds[count + taken - 1]) // 8 + prefix :])
        return taken

    def _take_events(self, count: int) -> Iterable[Event]:
        return map(Event._make, self._events[:count].tolist())

    def _resolve(self, apid: int) -> None:
        sizes = self._sizes(apid)
        least, most = (min(size, LARGEST_PACKET + 1) for size in sizes or (0, 0))
        self._shapes[apid] = (_SINGLE if sizes else _GROUPED, least, most)


def split(
    ids: NDArray[np.uint16], starts: Cursors, ends: Cursors, prefix_bits: int = 0
) -> dict[int, tuple[Cursors, Cursors]]:
    """The starts, moved on by `prefix_bits`, and the ends of each APID's packets."""
    if not len(ids):
        return {}
    if ids[0] == ids[-1] != _SKIP and ids.min() == ids.max() and not prefix_bits:
        return {int(ids[0]): (starts, ends)}
    tallies, out = np.empty(APIDS, np.int64), np.empty((2, len(ids)), np.int64)
    _scan.split(ids, starts, ends, prefix_bits, tallies, out)
    packets, first = {}, 0
    for apid in np.flatnonzero(tallies).tolist():
        stop = first + int(tallies[apid])
        packets[apid] = (out[0, first:stop], out[1, first:stop])
        first = stop
    return packets
