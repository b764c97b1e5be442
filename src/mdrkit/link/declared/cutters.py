"""The three ways to cut an input into stretches: by headers, by lines, or not at all."""

from __future__ import annotations

import codecs
from typing import NamedTuple, Protocol

import numpy as np

from mdrkit import limits
from mdrkit.kernels.rows import Array
from mdrkit.kernels.scan import Ending
from mdrkit.kernels.units import NOISE
from mdrkit.link.declared.framing import Framing
from mdrkit.link.streams import Bytes

_LF, _CR = 10, 13
_NONE = np.zeros(0, np.int64)


class Cut(NamedTuple):
    """Units and losses, in order, in the first `size` bytes. What lies between is overhead."""

    starts: Array = _NONE
    ends: Array = _NONE
    ids: Array = _NONE
    size: int = 0


class Cutter(Protocol):
    def cut(self, data: Bytes, ending: Ending) -> Cut:
        """The next call must start with the bytes that this one left."""


def cutter_for(framing: Framing) -> Cutter:
    if not framing.rules.unit:
        return _Headers(framing)
    return _Lines(framing) if framing.rules.unit == "line" else _Whole(framing)


class _Headers(Cutter):
    def __init__(self, framing: Framing) -> None:
        self._walker = framing.walker
        self._lost = 0

    def cut(self, data: Bytes, ending: Ending) -> Cut:
        ends, ids, self._lost = self._walker.walk(data, ending, self._lost)
        return Cut(np.append(0, ends[:-1]), ends, ids, int(ends[-1])) if len(ends) else Cut()


class _Lines(Cutter):
    """Line ends, empty lines and a byte order mark are overhead, except after a bad line."""

    def __init__(self, framing: Framing) -> None:
        self._framing = framing
        self._begun = self._overlong = False

    def cut(self, data: Bytes, ending: Ending) -> Cut:
        stops = np.flatnonzero(data == _LF) + 1
        rest = len(data) - (stops[-1] if len(stops) else 0)
        endless = rest > limits.UNIT_BYTES + len(codecs.BOM_UTF8) + 1
        if rest and (ending == Ending.FINAL or endless):
            stops = np.append(stops, len(data))
        if not len(stops):
            return Cut()
        starts = np.append(0, stops[:-1])
        if not self._begun and data[:3].tobytes() == codecs.BOM_UTF8:
            starts[0] = 3
        ends = stops - (data[stops - 1] == _LF)
        ends -= (ends > starts) & (data[ends - 1] == _CR)
        ids = self._framing.measure(data, starts, ends)[0]
        bad = (ends > starts) & (ids < 0) | (ends - starts > limits.UNIT_BYTES)
        bad[0] |= self._overlong
        self._begun, self._overlong = True, bool(endless)
        kept = bad | (ends > starts)
        ends, ids = np.where(bad, stops, ends), np.where(bad, NOISE, ids)
        return Cut(starts[kept], ends[kept], ids[kept], int(stops[-1]))


class _Whole(Cutter):
    def __init__(self, framing: Framing) -> None:
        self._framing = framing

    def cut(self, data: Bytes, ending: Ending) -> Cut:
        if ending != Ending.FINAL or not len(data):
            return Cut()
        starts, ends = np.array([[0], [len(data)]])
        ids = self._framing.measure(data, starts, ends)[0]
        return Cut(starts, ends, np.where(ids < 0, NOISE, ids), len(data))
