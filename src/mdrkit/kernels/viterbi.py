"""Soft-decision decoding of rate-1/2 convolutional codes of constraint length 7."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdrkit.kernels import _viterbi, runtime
from mdrkit.kernels.scan import Ending

SYMBOLS_A_BYTE = 16

# These follow viterbi.h.
_WORD = 64
_BLOCK = 128 * _WORD
_UNSETTLED = (512 + 4 + 1) * _WORD
_TRACKER_ITEMS = 18


class Code(NamedTuple):
    """Connection vectors with the newest bit first, by default those of CCSDS 131.0-B."""

    g1: int = 0b1111001
    g2: int = 0b1011011

    @property
    def supported(self) -> bool:
        """Whether both use the end bits, and inverting all symbols only inverts the bits."""
        return self.g1 != self.g2 and all(g & ~0x3E == 0x41 and g.bit_count() % 2 for g in self)


def agreement(symbols: NDArray[np.int8], code: Code) -> float:
    """How far the symbols' signs obey the code in their best phase, in standard deviations."""
    phases = np.empty(len(symbols) // _WORD + 1, np.uint8)
    tracker = np.zeros(_TRACKER_ITEMS, np.uint32)
    excess = _viterbi.track(_stream(symbols, phases, code), 0, tracker)
    return float(excess / max(len(symbols) / 2, 1) ** 0.5)


def decode(symbols: NDArray[np.int8], code: Code) -> NDArray[np.uint8]:
    """The bits of a whole stream."""
    return Decoder(code).take(symbols, Ending.FINAL)


class Decoder:
    """Turns symbols into bits, and follows their pairing, order and inversion as these change.

    Bit n comes from about symbol 2n, whatever slips there are. The bits may all be inverted.
    """

    def __init__(self, code: Code) -> None:
        self._code = code
        self._symbols = np.empty(0, np.int8)  # From the start of a block.
        self._phases = np.empty(0, np.uint8)
        self._tracker = np.zeros(_TRACKER_ITEMS, np.uint32)
        self._done = 0

    def take(self, symbols: NDArray[np.int8], ending: Ending) -> NDArray[np.uint8]:
        """The bytes that are settled now. At the `FINAL` call the last one is padded."""
        self._track(symbols)
        count = len(self._symbols)
        if ending == Ending.MORE:
            stop = (count - _UNSETTLED) // _BLOCK * _BLOCK
        else:
            stop = count + (SYMBOLS_A_BYTE - 2 if ending == Ending.FINAL else 0)
            stop -= stop % SYMBOLS_A_BYTE
        if stop <= self._done:
            return np.empty(0, np.uint8)
        bits = self._decode(self._done, stop)
        spent = max(stop // _BLOCK - 1, 0) * _BLOCK
        self._symbols, self._phases = self._symbols[spent:], self._phases[spent // _WORD :]
        self._done = stop - spent
        return bits

    def _track(self, symbols: NDArray[np.int8]) -> None:
        tracked = len(self._symbols) // _WORD
        self._symbols = np.concatenate([self._symbols, symbols])
        fresh = np.empty(len(self._symbols) // _WORD + 1 - tracked, np.uint8)
        self._phases = np.concatenate([self._phases[:tracked], fresh])
        _viterbi.track(_stream(self._symbols, self._phases, self._code), tracked, self._tracker)
        self._phases[-1] = self._tracker[0]

    def _decode(self, start: int, stop: int) -> NDArray[np.uint8]:
        first, stream = start // _BLOCK, _stream(self._symbols, self._phases, self._code)
        out = np.empty((-(-stop // _BLOCK) - first, _BLOCK // SYMBOLS_A_BYTE), np.uint8)

        def part(low: int, high: int) -> None:
            _viterbi.decode(stream, (first + low) * _BLOCK // _WORD, out[low:high])

        runtime.in_parallel(part, len(out), 4 * (stop - start))
        return out.ravel()[start % _BLOCK // SYMBOLS_A_BYTE :][: (stop - start) // SYMBOLS_A_BYTE]


def _stream(symbols: NDArray[np.int8], phases: NDArray[np.uint8], code: Code) -> tuple[object, ...]:
    g1, g2 = (int(f"{vector:07b}"[::-1], 2) for vector in code)
    return symbols, phases, g1, g2, runtime.vector
