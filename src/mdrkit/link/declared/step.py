"""Finds where transfer units start, though they have no sync word, and keeps in step with them.

Step is held for as long as counts run on. It is looked for at every byte only where they stop.
Each decision waits for a fixed stretch of the input, so none depends on where a stream is cut.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from mdrkit.kernels.frames import NO_HEADER
from mdrkit.kernels.scan import Ending
from mdrkit.kernels.units import NOISE
from mdrkit.link.batch import PacketIndex
from mdrkit.link.declared.cutters import Cut
from mdrkit.link.declared.zones import Zones
from mdrkit.link.fixed import FixedFields, sites_of
from mdrkit.link.streams import Bytes
from mdrkit.model.carrier import carrier_rules
from mdrkit.model.definition import Declaration
from mdrkit.model.evaluate import Array
from mdrkit.model.expr import FieldRef

UNIT = 0
"""The id that a cut gives a run of whole units."""

_APART = 16
"""How many units on the next of a channel is looked for."""
_RUN = 8
"""How many units from a place may vouch for it."""
_SPAN = 32
"""How many units' worth of places one search tries."""
_SKIPPED = 3
"""How many of a channel's counts may have gone with the damage, for the next still to vouch."""
_FOLLOWERS = 3
_PROOF_BITS = 24
"""How many bits of counts must run on, to prove a new step."""
_BLOCK = 4096


class Headers:
    """Reads the units of a framing with `framing_carries` at any places."""

    def __init__(self, declared: Declaration) -> None:
        self.rules = carrier_rules(declared)
        self._sites = sites_of(declared.packet.layout)

    def read(self, data: Bytes, starts: Array) -> list[Array]:
        """The channels, counts and pointers."""
        index = PacketIndex(8 * starts, 8 * (starts + self.rules.unit_bytes))
        fields = FixedFields(self._sites, -1, data, index)
        channels, counts, pointers = (
            np.broadcast_to(fields.resolve(FieldRef(name)).data, starts.shape).astype(np.int64)
            for name in ("virtual_channel", "frame_count", "first_header_pointer")
        )
        pointers[pointers == (1 << self.rules.pointer_bits) - 1] = NO_HEADER
        return [channels, counts, pointers]

    def zones(self, data: Bytes, starts: Array, base: int = 0) -> Zones:
        channels, counts, pointers = self.read(data, starts)
        firsts = starts + self.rules.zone_start
        zones = stretches(data, firsts, self.rules.zone_bytes)
        return Zones(zones, channels, counts, pointers, firsts + base)


def stretches(data: Bytes, starts: Array, size: int) -> Bytes:
    """A row of `size` bytes from each start."""
    if not len(starts):
        return np.zeros((0, size), np.uint8)
    return np.lib.stride_tricks.sliding_window_view(data, size)[starts]


class Stepper:
    """Cuts an input into runs of units and noise. `fitting` tells the zones that make packets.

    A unit is let go only once the next is seen in step, as bytes may have been dropped from it
    or put into it. Until then it is the *anchor*, with which the data of each method start.
    """

    def __init__(self, headers: Headers, fitting: Callable[[Zones], Array]) -> None:
        self._headers, self._fitting = headers, fitting
        self._size, bits = headers.rules.unit_bytes, headers.rules.count_bits
        self._modulus = 1 << bits
        self._proof = min(max(-(-_PROOF_BITS // bits), 2), _RUN - 2)
        self._reach = (_SPAN + _RUN + _APART + 1) * self._size
        self._last: dict[int, int] = {}
        self._lost, self._begun = False, False

    def cut(self, data: Bytes, ending: Ending) -> Cut:
        """The next call must start with the bytes that this one left."""
        found, at = [], 0
        while len(data) - at >= (1 if self._lost and ending == Ending.FINAL else self._size):
            kind, size = UNIT, 0 if self._lost else self._in_step(data[at:], ending)
            if size < (1 if self._begun else _RUN * self._size):
                last = len(data) - at <= self._reach
                if last and ending == Ending.MORE:
                    break
                kind, size = self._doubted(data[at : at + self._reach], last, ending)
            if kind == UNIT:
                self._remember(data[at : at + size])
            if size:
                found.append((at, at + size, kind))
                at, self._begun = at + size, True
        starts, ends, ids = np.array(found, np.int64).reshape(-1, 3).T
        return Cut(starts, ends, ids, at)

    def _grid(self, data: Bytes) -> Array:
        return np.arange(len(data) // self._size) * self._size

    def _counted(self, data: Bytes) -> tuple[Array, Array]:
        """The channel and count of each unit. One that is all zeros has channel -1."""
        starts = self._grid(data)
        channels, counts, pointers = self._headers.read(data, starts)
        blank = np.flatnonzero((channels | counts | pointers) == 0)
        channels[blank[~stretches(data, starts[blank], self._size).any(axis=1)]] = -1
        return channels, counts

    def _remember(self, data: Bytes) -> None:
        channels, counts = self._counted(data)
        self._last.update(zip(channels.tolist(), counts.tolist(), strict=True))
        self._last.pop(-1, None)

    def _steps(self, channels: Array, counts: Array) -> Array:
        """How far each count is past the last of its channel that was let go; -1 if none was."""
        if not self._last:
            return np.full(len(counts), -1)
        known, lasts = np.array(sorted(self._last.items())).T
        places = np.minimum(np.searchsorted(known, channels), len(known) - 1)
        return np.where(known[places] == channels, (counts - lasts[places]) % self._modulus, -1)

    def _in_step(self, data: Bytes, ending: Ending) -> int:
        """The bytes of the units that are each followed by a few that are in step.

        One would not do: read a byte late, a count takes in part of the pointer and may run on.
        """
        channels, counts = self._counted(data[: _BLOCK * self._size])
        sure = (self._running(channels, counts) | (channels < 0))[1:]
        units = int(np.append(sure, False).argmin())
        if units < len(sure) or ending == Ending.MORE or len(data) > _BLOCK * self._size:
            units = max(units - (_FOLLOWERS - 1), 0)
        return self._size * units

    def _running(self, channels: Array, counts: Array) -> Array:
        """The units whose count runs on from the last of their channel, or into the next."""
        rows = np.argsort(channels, kind="stable")
        same = np.diff(channels[rows]) == 0
        follows = same & (np.diff(counts[rows]) % self._modulus == 1)
        sure = self._steps(channels, counts) == 1
        sure[rows[1:][same]] = follows[same]
        sure[rows[:-1][follows & (np.diff(rows) <= _APART)]] = True
        return np.asarray(sure)

    def _doubted(self, data: Bytes, last: bool, ending: Ending) -> tuple[int, int]:
        """What the data start with, and its size. If they are the `last`, nothing more has come."""
        size, spare = self._size, len(data) % self._size
        if not self._lost and len(data) < 2 * size and not (spare and ending == Ending.FINAL):
            return UNIT, size
        place = self._search(data, last)
        if not self._lost and (sound := self._still_in_step(data, place, last)):
            return UNIT, sound
        if place is not None:
            self._lost = False
            return NOISE, place
        self._lost = True
        tried = len(data) if ending == Ending.FINAL else len(data) - size + 1
        return NOISE, min(tried, _SPAN * size) if last else _SPAN * size

    def _still_in_step(self, data: Bytes, place: int | None, last: bool) -> int:
        """The bytes before the last unit that keeps the old step, if `place` is the next proven."""
        size = self._size
        if place is not None and not place % size:
            return place
        old = data[: _SPAN * size if place is None else place + size]
        channels, counts = self._counted(old)
        fitting = self._fitting(self._headers.zones(old, self._grid(old)))
        running = self._running(channels, counts)
        vouched = (running & fitting) | (np.logical_and.accumulate(running) & self._begun)
        if place is not None:
            theirs, later = self._counted(data[place : place + _APART * size])
            follows = (later - counts[:, None]) % self._modulus == 1
            vouched |= (follows & (theirs == channels[:, None])).any(axis=1)
        elif (last and not len(data) % size) or 4 * fitting[1:].sum() >= 3 * len(fitting[1:]):
            return size * max(len(fitting) // 2, 1)
        return size * int(np.flatnonzero(vouched).max(initial=0))

    def _search(self, data: Bytes, last: bool) -> int | None:
        """The first place past the anchor at which units are proven to start."""
        size = self._size
        if len(data) < size:
            return None
        votes, lone = self._votes(data)
        places = np.flatnonzero((votes[: _SPAN * size] > 0) | lone[: _SPAN * size])
        places = places[places >= (not self._lost)]
        runs = places[:, None] + size * np.arange(_RUN)
        proofs = np.append(votes, 0)[np.minimum(runs, len(votes))].sum(axis=1)
        if last:
            ends = (len(data) - places) % size == 0
            proofs += (self._proof - 1) * (ends & (len(data) - places <= _RUN * size))
        places, proofs = places[proofs >= self._proof], proofs[proofs >= self._proof]
        if not len(places):
            return None
        # Counters in the packets can mimic those of units, so the old step wins if it is near.
        old = places[(places % size == 0) & (places < places[0] + self._proof * size)]
        if len(old) and not self._lost:
            return int(old[0])
        return int(places[proofs[places < places[0] + size].argmax()])

    def _votes(self, data: Bytes) -> tuple[Array, Array]:
        """For each place, how many counts, before and after, that of a unit there runs on with.

        Also the places in the input's first unit where one may start whose channel is rare.
        A unit has neither unless its pointer leads to packets.
        """
        size, starts = self._size, np.arange(len(data) - self._size + 1)
        channels, counts, _ = self._headers.read(data, starts)
        keys = channels * self._modulus + counts
        due = channels * self._modulus + (counts + 1) % self._modulus
        followed, lone = np.zeros(len(starts), np.bool_), starts < size * (not self._begun)
        for gap in range(size, min(_APART * size + 1, len(starts)), size):
            followed[:-gap] |= keys[gap:] == due[:-gap]
            later = channels[gap : gap + size]
            lone[: len(later)] &= later != channels[: len(later)]
        steps = self._steps(channels, counts)
        votes = followed.astype(np.int64) + ((steps > 0) & (steps <= _SKIPPED + 1))
        places = np.flatnonzero(votes | lone)
        unfit = places[~self._fitting(self._headers.zones(data, places))]
        votes[unfit], lone[unfit] = 0, False
        return votes, lone
