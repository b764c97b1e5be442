"""Soft symbols to bits."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from mdrkit.kernels import viterbi
from mdrkit.kernels.scan import Ending
from mdrkit.link.frames.profile import Profile

_SAMPLE = 1 << 16
_PIECE = 2 << 20
_SAVED_BYTES = 4 << 20


class SymbolDecoder:
    """Decodes by whichever of the profiles' codes the first symbols obey best."""

    def __init__(self, profiles: Sequence[Profile]) -> None:
        self._codes = list(dict.fromkeys(profile.convolutional_code for profile in profiles))
        self._held = np.empty(0, np.int8)
        self._saved: list[NDArray[np.uint8]] = []
        self._decoder: viterbi.Decoder | None = None

    def take(self, data: NDArray[np.uint8], ending: Ending) -> NDArray[np.uint8]:
        """While large pieces come, bits are saved up, since few batches decode faster than many."""
        pieces = [data[at : at + _PIECE] for at in range(0, len(data), _PIECE)] or [data]
        self._saved += [self._decode(piece.view(np.int8), ending) for piece in pieces]
        if len(data) >= _PIECE and sum(map(len, self._saved)) < _SAVED_BYTES:
            return data[:0]
        saved, self._saved = self._saved, []
        return np.concatenate(saved)

    def _decode(self, symbols: NDArray[np.int8], ending: Ending) -> NDArray[np.uint8]:
        if self._decoder is None:
            symbols = self._held = np.concatenate([self._held, symbols])
            if not len(symbols) or (len(symbols) < _SAMPLE and ending == Ending.MORE):
                return np.empty(0, np.uint8)
            code = max(self._codes, key=lambda code: viterbi.agreement(symbols[:_SAMPLE], code))
            self._decoder, self._held = viterbi.Decoder(code), np.empty(0, np.int8)
        return self._decoder.take(symbols, ending)
