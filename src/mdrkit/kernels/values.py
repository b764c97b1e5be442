"""Arithmetic on whole columns, which leaves `missing_value` under the mask in the same pass."""

from __future__ import annotations

import numpy as np
from numpy.typing import DTypeLike

from mdrkit.kernels import _fields, runtime
from mdrkit.kernels.fields import missing_value
from mdrkit.kernels.rows import Array

_ALL_BITS = (1 << 64) - 1


def slice_bits(
    values: Array, missing: Array, dtype: DTypeLike, shift: int = 0, keep: int = _ALL_BITS
) -> Array:
    """A flat array of `dtype` with the bits `values >> shift & keep`; zeros are shifted in."""
    values, missing = values.ravel(), missing.ravel()
    out = np.empty(len(values), dtype)
    fill = int(missing_value(dtype).view(f"u{out.itemsize}"))
    how = values.itemsize, out.itemsize, shift, keep & _ALL_BITS, fill, runtime.vector

    def task(first: int, stop: int) -> None:
        _fields.slice(values[first:stop], missing[first:stop], out[first:stop], *how)

    runtime.in_parallel(task, len(out), out.nbytes)
    return out


def add_within(
    first: tuple[Array, Array | None], second: tuple[Array, Array | None], bias: int, width: int
) -> tuple[Array, Array]:
    """The sums less `bias` of two unsigned arrays of one type, each given with its mask.

    A sum wraps in that type, and is missing if it then has more than `width` bits.
    """
    shape, dtype = first[0].shape, first[0].dtype
    if dtype.kind != "u" or (second[0].shape, second[0].dtype) != (shape, dtype):
        raise ValueError("the terms must be unsigned, and of one type and shape")
    out, absent = np.empty(first[0].size, dtype), np.empty(first[0].size, np.bool_)
    masks = [mask.ravel() for _, mask in (first, second) if mask is not None]
    masks = masks or [np.zeros(len(out), np.bool_)]
    arrays = first[0].ravel(), masks[0], second[0].ravel(), masks[-1], out, absent
    how = dtype.itemsize, bias & _ALL_BITS, (1 << width) - 1, runtime.vector

    def task(begin: int, stop: int) -> None:
        one, one_missing, other, other_missing, sums, gone = (a[begin:stop] for a in arrays)
        _fields.add(one, one_missing, other, other_missing, sums, gone, *how)

    runtime.in_parallel(task, len(out), out.nbytes)
    return out.reshape(shape), absent.reshape(shape)


def gathered(rows: Array, places: Array) -> Array:
    """`rows[:, places]` of a matrix, on threads."""
    if rows.dtype.kind not in "biuf" or not rows.size:
        return rows.take(places, axis=1)
    rows, places = np.ascontiguousarray(rows), np.ascontiguousarray(places, np.int64)
    out = np.empty((len(rows), len(places)), rows.dtype)
    how = rows.shape[1], rows.itemsize, runtime.vector

    def task(first: int, stop: int) -> None:
        _fields.gather(rows[first:stop], places, out[first:stop], *how)

    runtime.in_parallel(task, len(rows), out.nbytes)
    return out


def copied(array: Array) -> Array:
    """`array.copy()`, on threads."""
    out = np.empty(array.shape, array.dtype)
    runtime.in_parallel(
        lambda first, stop: np.copyto(out[first:stop], array[first:stop]), len(out), out.nbytes // 4
    )
    return out
