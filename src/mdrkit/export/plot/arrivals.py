"""When each APID's packets came, and where the faults lie among them."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdrkit.link.batch import PacketBatch
from mdrkit.link.times import Clock
from mdrkit.report import Fault


class Track(NamedTuple):
    """One APID's packets: their numbers among all packets, and their times or NaT."""

    numbers: NDArray[np.int64]
    times: NDArray[np.datetime64]


class Mark(NamedTuple):
    """A fault, at the first packet that does not start before it."""

    number: int
    kind: str
    apid: int | None


class Arrivals:
    """Takes in batches without decoding them."""

    def __init__(self, clock: Clock, apids: Collection[int] | None = None) -> None:
        self.packets = 0
        self.marks: list[Mark] = []
        self._clock, self._apids = clock, apids
        self._tracks: dict[int, list[Track]] = {}

    def add(self, batch: PacketBatch) -> None:
        indexes = {apid: index for apid, index in batch.packets.items() if self._wanted(apid)}
        starts = np.sort(
            np.concatenate([np.zeros(0, np.int64), *(i.starts for i in indexes.values())])
        )
        for apid, index in indexes.items():
            times = self._clock.read(apid, batch.data, index).view("M8[us]")
            track = Track(self.packets + np.searchsorted(starts, index.starts), times)
            self._tracks.setdefault(apid, []).append(track)
        if faults := [fault for fault in batch.report.faults if self._wanted(fault.apid)]:
            self._mark(faults, batch.locate(starts) if len(starts) else starts)
        self.packets += len(starts)

    def tracks(self) -> dict[int, Track]:
        return {
            apid: Track(*map(np.concatenate, zip(*parts, strict=True)))
            for apid, parts in sorted(self._tracks.items())
        }

    def _wanted(self, apid: int | None) -> bool:
        return apid is None or self._apids is None or apid in self._apids

    def _mark(self, faults: Iterable[Fault], offsets: NDArray[np.int64]) -> None:
        # Packets of different virtual channels may finish in another order than they start.
        order = np.argsort(offsets, kind="stable")
        numbers, offsets = np.append(order, len(order)), offsets[order]
        for fault in faults:
            number = self.packets + int(numbers[np.searchsorted(offsets, fault.offset)])
            self.marks.append(Mark(number, fault.kind, fault.apid))
