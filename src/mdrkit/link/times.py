"""The time of each packet, read from fixed positions without decoding the rest."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from mdrkit.link.batch import PacketIndex
from mdrkit.link.fixed import FixedFields, Sites, sites_of
from mdrkit.link.streams import Bytes
from mdrkit.model import times
from mdrkit.model.definition import Definition
from mdrkit.model.expr import FieldRef

_CALENDAR_MICROSECONDS = 2.5e17


def sequence_words(data: Bytes, index: PacketIndex) -> NDArray[np.int64]:
    """The two sequence flags and the 14-bit count of each packet."""
    at = index.starts >> 3
    return data[at + 2].astype(np.int64) << 8 | data[at + 3]


def leads_group(words: NDArray[np.int64]) -> NDArray[np.bool_]:
    """Where a packet is the first of its group, or stands alone."""
    return np.asarray(words & 0x4000 != 0)


class Clock:
    """Dates the packets of a release by their time columns."""

    def __init__(
        self, definition: Definition, leap_seconds: times.LeapSeconds = times.LEAP_SECONDS
    ) -> None:
        self._definition = definition
        self._leap_seconds = leap_seconds
        self._sites: dict[int, Sites] = {}

    def read(self, apid: int, data: Bytes, index: PacketIndex) -> NDArray[np.int64]:
        """UTC in microseconds from 1970; `NO_TIME` in a group's later packets, and wherever the
        time cannot be read."""
        ticks = np.full(len(index.starts), times.NO_TIME)
        packet = self._definition.packets.get(apid)
        if packet is None or packet.time is None:
            return ticks
        if (code := packet.fields[packet.time].time) is None:
            return ticks
        columns = FixedFields(self._sites_of(apid), apid, data, index)
        count = columns.resolve(FieldRef(packet.time, converted=True))
        with np.errstate(all="ignore"):
            span = np.broadcast_to(count.data.astype(np.float64) * (code.unit * 1e6), ticks.shape)
        dated = np.abs(span) < _CALENDAR_MICROSECONDS
        if count.missing is not None:
            dated &= ~count.missing
        if packet.grouping is not None:
            dated &= leads_group(sequence_words(data, index))
        ticks[dated] = np.rint(span[dated]).astype(np.int64) + times.epoch_microseconds(code)
        if code.scale == "continuous":
            return times.without_leap_seconds(ticks, code, self._leap_seconds)
        return ticks

    def _sites_of(self, apid: int) -> Sites:
        if apid not in self._sites:
            self._sites[apid] = sites_of(self._definition.packets[apid].layout)
        return self._sites[apid]
