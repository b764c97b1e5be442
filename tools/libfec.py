"""Phil Karn's libfec through ctypes: the peer for Reed-Solomon and Viterbi decoding."""

from __future__ import annotations

import ctypes
import ctypes.util
from ctypes import c_int, c_void_p

import numpy as np
from numpy.typing import NDArray

CHECK_SYMBOLS = 32


class Libfec:
    def __init__(self, path: str) -> None:
        self._library = library = ctypes.CDLL(path)
        library.encode_rs_ccsds.argtypes = [c_void_p, c_void_p, c_int]
        library.decode_rs_ccsds.argtypes = [c_void_p, c_void_p, c_int, c_int]
        library.init_rs_char.restype = library.create_viterbi27.restype = c_void_p
        library.encode_rs_char.argtypes = [c_void_p, c_void_p, c_void_p]
        library.init_viterbi27.argtypes = [c_void_p, c_int]
        library.update_viterbi27_blk.argtypes = [c_void_p, c_void_p, c_int]
        library.chainback_viterbi27.argtypes = [c_void_p, c_void_p, c_int, c_int]
        library.delete_viterbi27.argtypes = library.free_rs_char.argtypes = [c_void_p]

    def check_symbols(self, data: bytes) -> bytes:
        """Those of the CCSDS (255,223) code in the dual basis, for at most 223 bytes."""
        out = ctypes.create_string_buffer(CHECK_SYMBOLS)
        self._library.encode_rs_ccsds(data, out, 255 - CHECK_SYMBOLS - len(data))
        return out.raw

    def conventional_check_symbols(
        self, data: bytes, count: int, field: int, first_root: int, root_step: int
    ) -> bytes:
        out, pad = ctypes.create_string_buffer(count), 255 - count - len(data)
        code = self._library.init_rs_char(8, field, first_root, root_step, count, pad)
        self._library.encode_rs_char(code, data, out)
        self._library.free_rs_char(code)
        return out.raw

    def correct(self, codewords: NDArray[np.uint8]) -> list[int]:
        """Mend each row in place; gives the symbols corrected in it, negative if too many."""
        decode, first, size = (
            self._library.decode_rs_ccsds,
            codewords.ctypes.data,
            codewords.shape[1],
        )
        return [
            decode(at, None, 0, 255 - size) for at in range(first, first + codewords.size, size)
        ]

    def viterbi(self, symbols: NDArray[np.int8]) -> NDArray[np.uint8]:
        """The bytes, but for the last, behind CCSDS symbols that are positive for 1."""
        library, pairs = self._library, len(symbols) // 2
        offset_binary, out = symbols.view(np.uint8) ^ 0x80, np.zeros(pairs // 8, np.uint8)
        library.set_viterbi27_polynomial((c_int * 2)(0x4F, -0x6D))
        decoder = library.create_viterbi27(pairs)
        library.init_viterbi27(decoder, 0)
        library.update_viterbi27_blk(decoder, offset_binary.ctypes.data, pairs)
        library.chainback_viterbi27(decoder, out.ctypes.data, pairs - 6, 0)
        library.delete_viterbi27(decoder)
        return out[:-1]


def find_libfec() -> Libfec | None:
    path = ctypes.util.find_library("fec")
    return Libfec(path) if path else None
