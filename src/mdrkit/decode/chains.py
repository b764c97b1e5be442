"""Rebuilds values that were each sent as a difference from the record before."""

from __future__ import annotations

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from mdrkit.decode.column import Index
from mdrkit.kernels import rice
from mdrkit.model.evaluate import Array, Mask
from mdrkit.model.layout import Field

Rows: TypeAlias = NDArray[np.bool_]


def is_mapped(field: Field) -> bool:
    """Whether the field holds the mapped errors of CCSDS 121, not plain differences."""
    return field.rice is not None and field.rice.predictor == "external"


def chain_origins(predicted: Rows) -> Index:
    """For each record, the last one up to it that is not predicted, or else the first."""
    return np.maximum.accumulate(np.arange(len(predicted)) * ~predicted)


def unchain(
    field: Field, sent: Array, missing: Mask, predicted: Rows, lost: Rows, earlier: Array | None
) -> tuple[Array, Mask]:
    """The values of matrix `sent`, whose first row follows `earlier`.

    A predicted row is missing unless it and the row before are whole, and so is a `lost` one.
    """
    flawed = lost if missing is None else lost | missing.any(axis=1)
    values, absent = np.empty_like(sent), lost | predicted
    values[~predicted] = sent[~predicted]
    bounded = np.concatenate([[False], predicted, [False]])
    edges = np.flatnonzero(bounded[1:] != bounded[:-1]).reshape(-1, 2)
    for first, stop in edges.tolist():
        base = earlier if not first else None if flawed[first - 1] else values[first - 1]
        good = first + int(np.append(flawed[first:stop], True).argmax())
        if base is not None and good > first:
            absent[first : first + _add_up(field, sent[first:good], base, values[first:good])] = 0
    if not absent.any():
        return values, missing
    missing = np.zeros(sent.shape, np.bool_) if missing is None else missing.copy()
    missing[absent] = True
    return values, missing


def _add_up(field: Field, sent: Array, base: Array, out: Array) -> int:
    """Counts the rows before the first with a value that the field cannot hold."""
    assert field.prediction is not None
    width = field.width or 8 * sent.itemsize
    least = 0 if sent.dtype.kind == "u" else -(1 << width - 1)
    if is_mapped(field):
        totals = rice.unmap_rows(sent, base, width, out)
        if not (totals[-1] >= 1 << width).any():  # A wrong sample spoils all below it.
            return len(sent)
    else:
        totals = np.cumsum(sent.astype(np.int64) - field.prediction.bias, axis=0)
        totals += base.astype(np.int64)
        out[:] = totals
    wrong = ((totals < least) | (totals >= least + (1 << width))).any(axis=1)
    return int(np.append(wrong, True).argmax())
