"""Tells what an input holds from its first bytes."""

from __future__ import annotations

from typing import NamedTuple

from mdrkit.kernels.scan import Ending, Happening, Scanner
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
    packets: int
    losses: int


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
        guess = _Probe(head[-_WINDOW_BYTES:], ending, definition).guess(packets_only)
        if guess.kind or whole or len(head) >= _REACH_BYTES:
            return guess
        if len(head) == reach:
            reach *= 4


class _Probe:
    """Trial scans of a stretch of input. They use the APIDs of the definition but build none."""

    def __init__(self, window: Bytes, ending: Ending, definition: Definition) -> None:
        self._window = window
        self._ending = ending
        self._apids = list(definition.packets)

    def guess(self, packets_only: bool) -> Guess:
        plain = self._trial(0)
        if plain.packets and not plain.losses:
            return Guess("packets", 0)
        if not packets_only and len(self._window):
            from mdrkit.link.frames import sniff

            if kind := sniff(self._window.tobytes()):
                return Guess(kind)
        if plain.packets > 2 * plain.losses:
            return Guess("packets", 0)
        trials = {prefix: self._trial(prefix) for prefix in range(1, LONGEST_PREFIX + 1)}
        prefix = max(trials, key=lambda each: trials[each].packets - trials[each].losses)
        best = trials[prefix]
        if best.packets >= max(plain.packets, 2) and best.packets > 2 * best.losses:
            return Guess("packets", prefix)
        if self._ending == Ending.MORE or not plain.packets:
            return Guess()
        return Guess("packets")

    def _trial(self, prefix: int) -> _Trial:
        found = Scanner(self._apids).scan(self._window, self._ending, prefix=prefix)
        packets = sum(len(starts) for starts, _ in found.packets.values())
        return _Trial(packets, sum(event.kind < Happening.STEP for event in found.events))
