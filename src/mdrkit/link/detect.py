"""Tells what an input holds from its first bytes."""

from __future__ import annotations

from typing import NamedTuple

from mdrkit.kernels.scan import SMALLEST_PACKET, Ending, Happening, Scanner
from mdrkit.link.packets import scanner_for
from mdrkit.link.sources import starts_with
from mdrkit.link.streams import Bytes, Stream
from mdrkit.model.definition import Definition

LONGEST_PREFIX = 64
"""The longest prefix that is detected; a longer one must be given."""

_HDF5_MAGIC = b"\x89HDF\r\n\x1a\n"
_WINDOW_BYTES = 1 << 18
_REACH_BYTES = 1 << 26


class Guess(NamedTuple):
    """`kind` is None where nothing is recognised, and `prefix` where packets do not show it."""

    kind: str | None = None
    prefix: int | None = None


class _Trial(NamedTuple):
    """`sound` says that packets fill most of the window, and that their counts mostly run on."""

    packets: int
    losses: int
    sound: bool
    defined: int


def detect(stream: Stream, definition: Definition, packets_only: bool = False) -> Guess:
    """Look at the start of the input, then further and further in while there is only noise."""
    if not packets_only and starts_with(stream, _HDF5_MAGIC):
        return Guess("rdr")
    reach = _WINDOW_BYTES
    while True:
        head = stream.peek(reach)
        whole = not stream.holds_more_than(len(head))
        early = len(head) < reach and not (whole or stream.quiet)
        ending = Ending.MORE if early else Ending.FINAL if whole else Ending.QUIET
        probe = _Probe(head[-_WINDOW_BYTES:], ending, definition)
        guess = probe.guess(packets_only, prefixes=reach == _WINDOW_BYTES)
        if guess.kind or whole or len(head) >= _REACH_BYTES:
            return guess
        if len(head) == reach:
            reach *= 4


def plainly_packets(stream: Stream, definition: Definition) -> bool:
    """Whether the input starts with CCSDS packets that are mostly back to back."""
    head = stream.peek(_WINDOW_BYTES)
    ending = Ending.QUIET if stream.holds_more_than(len(head)) else Ending.FINAL
    plain = _Probe(head, ending, definition).trial(0)
    return plain.packets > 2 * plain.losses


class _Probe:
    """Trial scans of a stretch of input. They build no layout until a prefix is in question."""

    def __init__(self, window: Bytes, ending: Ending, definition: Definition) -> None:
        self._window = window
        self._ending = ending
        self._definition = definition
        self._apids = list(definition.ccsds_apids)

    def guess(self, packets_only: bool, prefixes: bool) -> Guess:
        # A scan of what is not packets is slow, so it waits unless a telemetry header comes first.
        plain = None if self._window[:1].tobytes() >= b"\x10" else self.trial(0)
        if plain is not None and plain.packets and not plain.losses:
            return Guess("packets", 0)
        if not packets_only and len(self._window):
            from mdrkit.link.frames import sniff

            if kind := sniff(self._window.tobytes()):
                return Guess(kind)
        plain = plain or self.trial(0)
        if plain.packets > 2 * plain.losses:
            return Guess("packets", 0)
        if prefixes and (prefix := self._prefix(max(plain.packets, 2))):
            return Guess("packets", prefix)
        return Guess("packets" if plain.packets and self._ending != Ending.MORE else None)

    def _prefix(self, fewest: int) -> int | None:
        trials = {prefix: self.trial(prefix) for prefix in range(1, LONGEST_PREFIX + 1)}
        scores = {
            prefix: trial.packets - trial.losses
            for prefix, trial in trials.items()
            if trial.sound and trial.packets >= max(fewest, 2 * trial.losses + 1)
        }
        best = max(scores, key=scores.__getitem__, default=None)
        return best if best and not self._plainly_holds(2 * trials[best].defined) else None

    def _plainly_holds(self, packets: int) -> bool:
        """Whether that many packets of defined APIDs fill most of the window, with no prefix."""
        found = scanner_for(self._definition).scan(self._window, self._ending).packets
        places = [found[apid] for apid in self._apids if apid in found]
        bits = sum(int((ends - starts).sum()) for starts, ends in places)
        return sum(len(starts) for starts, _ in places) >= packets and bits > 4 * len(self._window)

    def trial(self, prefix: int) -> _Trial:
        found = Scanner(self._apids).scan(self._window, self._ending, prefix=prefix)
        packets = sum(len(starts) for starts, _ in found.packets.values())
        losses = [event.size for event in found.events if event.kind < Happening.STEP]
        jumps = sum(e.kind == Happening.STEP and e.value != e.before for e in found.events)
        kept = found.size - sum(losses)
        # The rows of many a table of small numbers would pass for tiny packets, or for APID 0.
        tabular = kept <= packets * (prefix + SMALLEST_PACKET)
        tabular |= 0 in found.packets and 2 * len(found.packets[0][0]) > packets
        sound = not tabular and 2 * kept > found.size and 2 * jumps < packets
        defined = sum(len(found.packets[apid][0]) for apid in self._apids if apid in found.packets)
        return _Trial(packets, len(losses), sound, defined)
