"""Bit fields read as columns.

Cursors are int64 arrays of bit positions into `data`, and any cursor value is safe. A value that
does not lie wholly in the buffer and before its row's end is written as `missing_value`. Outputs
are flat, row after row.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import DTypeLike

from mdrkit.kernels import _fields, runtime
from mdrkit.kernels.rows import Array, Each, Part, Rows, counted, each

_ORDERS = ("big-endian", "little-endian", "swab", "lsb_first")
_FAR = 1 << 60
_LINE_BYTES = 64
_CACHED_BYTES = 1 << 24  # A larger output is written past the cache.


class Spec(NamedTuple):
    """A field `offset` bits into an element. `kind` is "u", "i" or "f"; `little` reverses bytes."""

    offset: int
    width: int
    kind: str
    little: bool = False


def dtype_for(kind: str, width: int) -> np.dtype[Any]:
    """The smallest type that holds a field; a 16-bit float widens to 32 bits."""
    if kind == "f" and width in (16, 32, 64):
        return np.dtype(np.float64 if width == 64 else np.float32)
    if kind in ("u", "i") and 1 <= width <= 64:
        return np.dtype(f"{kind}{next(size for size in (1, 2, 4, 8) if width <= 8 * size)}")
    raise ValueError(f"there is no field of kind {kind!r} and {width} bits")


def missing_value(dtype: DTypeLike) -> Any:
    """NaN for floats, the maximum for unsigned integers, the minimum for signed."""
    of: np.dtype[Any] = np.dtype(dtype)
    if of.kind == "f":
        return of.type(np.nan)
    return of.type(np.iinfo(of).max if of.kind == "u" else np.iinfo(of).min)


class FieldTable:
    """Fields that are read together, compiled once."""

    def __init__(self, specs: Iterable[Spec]) -> None:
        self.specs = tuple(specs)
        self.dtypes = tuple(dtype_for(spec.kind, spec.width) for spec in self.specs)
        # Columns share one allocation, those of a type side by side as the rows of a matrix.
        members: dict[np.dtype[Any], list[int]] = {}
        for index, dtype in enumerate(self.dtypes):
            members.setdefault(dtype, []).append(index)
        self._matrices: list[tuple[np.dtype[Any], int, list[int]]] = []
        self._value_bytes = 0
        entries = []
        for dtype, indices in members.items():
            self._matrices.append((dtype, self._value_bytes, indices))
            for index in indices:
                entries.append(
                    (*_entry(self.specs[index]), dtype.itemsize, self._value_bytes, index)
                )
                self._value_bytes += dtype.itemsize
        self._compiled = np.array(sorted(entries), np.int64)

    def _columns(self, block: Array, pitch: int, length: int) -> list[Array]:
        columns = [block] * len(self.specs)
        for dtype, slot, indices in self._matrices:
            size = dtype.itemsize
            shape, strides = (len(indices), length), (pitch * size, size)
            matrix = np.ndarray(shape, dtype, block, slot * pitch, strides)
            for row, index in enumerate(indices):
                columns[index] = matrix[row]
        return columns


def _entry(spec: Spec) -> tuple[int, int, int, bool]:
    if spec.little and spec.width % 8:
        raise ValueError(f"a field of {spec.width} bits has no whole bytes to reverse")
    return max(-_FAR, min(spec.offset, _FAR)), spec.width, ord(spec.kind), spec.little


def _allocate(length: int, value_bytes: int) -> tuple[Array, int]:
    """Room for columns, and the values from one to the next."""
    if length < 1024:
        pitch = (length | 7) + 1
        return np.empty(pitch * value_bytes, np.uint8), pitch
    # An odd number of cache lines, so that columns fall in different cache sets.
    pitch = (-(-length // _LINE_BYTES) | 1) * _LINE_BYTES
    block = np.empty(pitch * value_bytes + _LINE_BYTES, np.uint8)
    skip = -block.ctypes.data % _LINE_BYTES
    return block[skip : skip + pitch * value_bytes], pitch


def extract(
    data: Array,
    starts: Array,
    ends: Each,
    table: FieldTable,
    base: int = 0,
    counts: Each = 1,
    stride: int = 0,
) -> tuple[list[Array], bool]:
    """A column for each of the table's specs, and whether every value was present.

    Element j of row r begins at bit `starts[r] + base + j * stride`.
    """
    rows = Rows(data, starts, ends, counts)
    block, pitch = _allocate(rows.total, table._value_bytes)
    job = table._compiled, int(base), int(stride), block, pitch

    def task(part: Part, begin: int, end: int) -> bool:
        return _fields.extract(part, *job, begin, end, runtime.vector, block.size > _CACHED_BYTES)

    complete = all(rows.run(task, block.size))
    return table._columns(block, pitch, rows.total), complete


def extract_one(data: bytes | bytearray | memoryview, table: FieldTable) -> tuple[Any, ...] | None:
    """The Python numbers of one record at bit 0, or None if it is too short."""
    return _fields.extract_one(data, table._compiled)


def unpack(
    data: Array,
    starts: Array,
    ends: Each,
    widths: Each,
    dtype: DTypeLike,
    counts: Each = 1,
    order: str = "big-endian",
    wordsize: int = 32,
    origins: Each = 0,
) -> tuple[Array, Array | None]:
    """`counts[r]` consecutive values of `widths[r]` bits a row, and which are missing, if any.

    A width of 0 gives 0. A value is also missing if its width is impossible or `dtype` cannot hold
    it. Bytes and words are counted from bit `origins[r]`, and `order` is one of:

    - "big-endian".
    - "little-endian": a value of whole bytes has them reversed; any other is read from the top of
      words whose bytes have been reversed.
    - "swab": big-endian, once each pair of bytes has been swapped.
    - "lsb_first": big-endian words are filled from their least significant bit, and so are values.
    """
    if order not in _ORDERS:
        raise ValueError(f"the order must be one of {', '.join(_ORDERS)}, not {order!r}")
    rows = Rows(data, starts, ends, counts)
    values = np.empty(rows.total, np.dtype(dtype).newbyteorder("="))
    missing = np.zeros(rows.total, np.bool_)
    shape = (each(widths), each(origins), _ORDERS.index(order), wordsize)

    def task(part: Part, begin: int, end: int) -> bool:
        out = (values.dtype.kind, values.itemsize, values[begin:end], missing[begin:end])
        return _fields.unpack(part, *shape, *out, runtime.vector)

    return values, None if all(rows.run(task, values.nbytes)) else missing


def take_bytes(data: Array, starts: Array, nbits: Each) -> Array:
    """An object array of `bytes`, the last byte of each filled with zeros; b"" if out of range."""
    rows = Rows(data, starts, _FAR)
    taken = _fields.take_bytes((rows.data, rows.starts, _FAR, each(nbits), 0, len(starts)))
    return np.fromiter(taken, object, len(taken))


def join_ranges(data: Array, starts: Array, ends: Array) -> Array:
    """Ranges of bytes (not bits), each cut to the buffer, one after another in a new array."""
    rows = Rows(data, starts, ends)

    def size(stop: int) -> int:
        return _fields.join(rows.part(0, stop), None)

    def task(first: int, stop: int) -> int:
        return _fields.join(rows.part(first, stop), joined[size(first) :])

    joined = np.empty(size(len(starts)), np.uint8)
    runtime.in_parallel(task, len(starts), joined.size)
    return joined


def cds_microseconds(
    days: Array, milliseconds: Array, microseconds: Array, epoch_us: int
) -> tuple[Array, bool]:
    """Day-segmented times as int64 microseconds, and whether all were valid.

    A leap second is held at the day's last microsecond. An impossible time is the least int64.
    """
    times = np.empty(days.shape, np.int64)
    out = times.reshape(-1)
    day, ms, us = (
        column.astype(dtype, casting="safe", copy=False).ravel()
        for column, dtype in ((days, "u2"), (milliseconds, "u4"), (microseconds, "u2"))
    )

    def task(first: int, stop: int) -> bool:
        part = slice(first, stop)
        return _fields.cds(day[part], ms[part], us[part], epoch_us, out[part], runtime.vector)

    return times, all(runtime.in_parallel(task, out.size, out.nbytes))


def pad_rows(values: Array, counts: Array, width: int, fill: Any) -> tuple[Array, Array]:
    """Flat values as rows of `width`, cut or padded with `fill`, and where the padding is."""
    if values.dtype.hasobject:
        raise TypeError("only values of a fixed size can be padded")
    lengths = np.asarray(counted(counts, len(counts))[0])
    padded = np.empty((len(lengths), width), values.dtype)
    mask = np.empty(padded.shape, np.bool_)
    flat, filler = values.ravel(), np.array(fill, values.dtype).tobytes()

    def task(first: int, stop: int) -> None:
        rest = flat[lengths[:first].sum() :].view(np.uint8)
        out = padded[first:stop].reshape(-1).view(np.uint8)
        _fields.pad(rest, lengths[first:stop], filler, out, mask[first:stop])

    runtime.in_parallel(task, len(lengths), padded.nbytes)
    return padded, mask
