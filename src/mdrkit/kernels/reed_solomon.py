"""Reed-Solomon codes over bytes, on interleaved and possibly shortened codewords."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdrkit.kernels import _frames, runtime

CODEWORD_SYMBOLS = 255
MAX_INTERLEAVE = 32
CCSDS_DUAL = 117


class Code(NamedTuple):
    """By default, the (255,223) code of CCSDS 131.0-B.

    The generator's roots are alpha ** (root_step * j), for `check_symbols` values of j from
    `first_root`. Unless `dual` is 0, symbols are in the basis dual to the powers of alpha ** dual.
    """

    interleave: int = 1
    check_symbols: int = 32
    field: int = 0x187
    first_root: int = 112
    root_step: int = 11
    dual: int = CCSDS_DUAL

    @property
    def check_bytes(self) -> int:
        return self.interleave * self.check_symbols


@lru_cache(maxsize=16)
def tables(code: Code) -> object:
    """What the kernels take for a code. Raises ValueError if its numbers make none."""
    return _frames.make_code(*code[1:])


def encode(code: Code, frames: NDArray[np.uint8]) -> NDArray[np.uint8]:
    """Each row with its check symbols appended."""
    blocks = np.empty((len(frames), frames.shape[1] + code.check_bytes), np.uint8)
    blocks[:, : frames.shape[1]] = frames
    _frames.apply_code(tables(code), blocks, blocks.shape[1], code.interleave, None, runtime.vector)
    return blocks


def correct(code: Code, blocks: NDArray[np.uint8]) -> NDArray[np.int64]:
    """Mend each row in place; gives the symbols corrected in it, or -1 if it is beyond repair."""
    results = np.empty(len(blocks), np.int64)
    size = blocks.shape[1]
    _frames.apply_code(tables(code), blocks, size, code.interleave, results, runtime.vector)
    return results
