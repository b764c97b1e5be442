"""CCSDS 121.0-B-2 lossless decompression, with every code option."""

from __future__ import annotations

import numpy as np

from mdrkit.kernels import _rice, runtime
from mdrkit.kernels.fields import dtype_for
from mdrkit.kernels.rows import Array, Each, Part, Rows

_COST = 4  # of a decompressed byte, in bytes copied


def decode(
    data: Array,
    starts: Array,
    ends: Each,
    counts: Each,
    *,
    bits: int,
    block: int,
    interval: int,
    predictor: str = "unit_delay",
    signed: bool = False,
    restricted: bool = False,
) -> tuple[Array, Array]:
    """The first `counts[r]` samples of a stream a row, flat, and which rows failed.

    A row fails, and is all `fields.missing_value`, if its stream is empty, too short or invalid.
    `interval` is in blocks. With the predictor "none" there are no reference samples, but runs of
    zero blocks still end with the interval.
    """
    if predictor not in ("unit_delay", "none"):
        raise ValueError(f'the predictor must be "unit_delay" or "none", not {predictor!r}')
    rows = Rows(data, starts, ends, counts)
    samples = np.empty(rows.total, dtype_for("i" if signed else "u", bits))
    failed = np.empty(len(starts), np.bool_)
    coding = (bits, block, interval, predictor == "unit_delay", signed, restricted)

    def task(part: Part, begin: int, end: int) -> None:
        _rice.decode(part, coding, samples[begin:end], failed, runtime.vector)

    rows.run(task, _COST * samples.nbytes)
    return samples, failed


def unmap_rows(residuals: Array, first: Array, bits: int, out: Array | None = None) -> Array:
    """Unsigned samples from mapped errors, each row predicted by the last and row 0 by `first`.

    A residual or prediction too large for `bits` makes its sample, and all below it, missing.
    """
    if residuals.ndim != 2 or first.shape != residuals.shape[1:]:
        raise ValueError(f"a row of shape {first.shape} cannot predict {residuals.shape}")
    samples = np.empty(residuals.shape, dtype_for("u", bits)) if out is None else out
    residuals, first = (np.ascontiguousarray(array, samples.dtype) for array in (residuals, first))
    _rice.unmap_rows(residuals, first, bits, samples, runtime.vector)
    return samples
