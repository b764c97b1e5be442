"""Sums and cyclic redundancy checks, one for each row. CRCs follow the Rocksoft model."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from mdrkit.kernels import _checksum, runtime
from mdrkit.kernels.rows import Array, Each, Part, Rows

_SUMS = ("xor", "sum", "digits")

_crc_table = lru_cache(maxsize=64)(_checksum.crc_table)


def compute(
    data: Array,
    starts: Array,
    ends: Each,
    *,
    kind: str,
    width: int,
    word: int = 8,
    poly: int = 0,
    init: int = 0,
    reflect_in: bool = False,
    reflect_out: bool = False,
    xor_out: int = 0,
) -> Array:
    """The uint64 checksum of each range of bits; the greatest uint64 if it is not in the buffer.

    "xor" and "sum" take big-endian words of `word` bits, a short last one filled with zeros.
    "digits" adds decimal digits modulo 10, a minus sign counting 1. "crc" takes bytes counted from
    the range's start, and `reflect_in` reverses a short last one within its own bits.
    """
    if kind != "crc" and kind not in _SUMS:
        raise ValueError(f"there is no checksum of kind {kind!r}")
    rows = Rows(data, starts, ends)
    results = np.empty(rows.total, np.uint64)
    register = (width, init, reflect_out, xor_out)

    def task(part: Part, _begin: int, _end: int) -> None:
        if kind == "crc":
            table = _crc_table(width, poly, reflect_in)
            _checksum.crc_ranges(part, table, register, results, runtime.vector)
        else:
            _checksum.sums(part, _SUMS.index(kind), word, register, results, runtime.vector)

    rows.run(task, int((rows.ends - rows.starts).sum()) // 32)
    return results


def crc_start(rows: int, init: int) -> Array:
    """Registers for `crc_words`."""
    return np.full(rows, init, np.uint64)


def crc_words(
    values: Array, word_bits: int, state: Array, *, width: int, poly: int, reflect_in: bool
) -> Array:
    """New registers: `state[r]` continued over `values[r]`, as big-endian words of `word_bits`.

    `reflect_in` reverses the bits of each byte, or of each word if words are not whole bytes.
    """
    if values.ndim != 2 or values.dtype.kind not in "ui" or state.shape != values.shape[:1]:
        raise ValueError("the values must be a matrix of integers with a row for each register")
    states = np.array(state, np.uint64)
    if not values.size:
        return states
    flat, pitch = _flatten(values)
    shape = (values.itemsize, values.shape[1], pitch, word_bits)
    table = _crc_table(width, poly, reflect_in)

    def task(first: int, stop: int) -> None:
        rest = flat[first * pitch :]
        _checksum.crc_words(rest, *shape, table, width, states[first:stop], runtime.vector)

    runtime.in_parallel(task, len(states), values.nbytes // 2)
    return states


def crc_finish(state: Array, *, width: int, reflect_out: bool = False, xor_out: int = 0) -> Array:
    """The CRCs that registers stand for."""
    results = np.array(state, np.uint64)
    _checksum.crc_finish((width, 0, reflect_out, xor_out), results)
    return results


def _flatten(matrix: Array) -> tuple[Array, int]:
    """The memory under a matrix and the items from row to row; a slice of columns is not copied."""
    (rows, columns), size = matrix.shape, matrix.itemsize
    pitch, odd = divmod(matrix.strides[0], size)
    plain = matrix.dtype.isnative and matrix.flags.aligned and matrix.strides[1] == size
    if not plain or odd or pitch < columns:
        return matrix.astype(matrix.dtype.newbyteorder("="), order="C").ravel(), columns
    span = ((rows - 1) * pitch + columns,)
    return np.lib.stride_tricks.as_strided(matrix, span, (size,), writeable=False), pitch
