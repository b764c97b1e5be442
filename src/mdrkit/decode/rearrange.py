"""Computed fields that only put another field's elements in a fixed new order."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from mdrkit.decode.column import Column, Index
from mdrkit.kernels import runtime
from mdrkit.model.evaluate import Array, Value, evaluate, indexed_field
from mdrkit.model.expr import Expr, FieldRef, Var, walk
from mdrkit.plan.traits import reads_data


@lru_cache(maxsize=32)
def fixed_places(expr: Expr, shape: tuple[int, ...]) -> tuple[FieldRef, Index] | None:
    """For `field[e]`, where `e` goes by the indices of repeats of this shape alone: the field,
    and the value of `e` in each element."""
    ref, indices = indexed_field(expr) or (None, [])
    if ref is None or ref.apid is not None or len(indices) != 1 or reads_data(indices[0]):
        return None
    if Var("$apid") in walk(indices[0]):
        return None
    grids = np.indices(shape, sparse=True)[::-1]
    variables: dict[Expr, Value] = {Var("$index", up): Value(g) for up, g in enumerate(grids)}
    value = evaluate(indices[0], variables.__getitem__)
    if value.tables is not None or value.data.dtype.kind not in "iuf":
        return None
    if not Value((value.data >= 0) & (value.data < 1 << 40), value.missing).holds().all():
        return None
    return ref, np.broadcast_to(value.data, shape).astype(np.int64).reshape(math.prod(shape))


def rearranged(column: Column, places: Index) -> Value | None:
    """These elements of every record; None unless each has one axis that holds them all."""
    width = column.axes[0] if len(column.axes) == 1 else None
    if not isinstance(width, int) or not len(places) or places.max() >= width:
        return None
    if len(places) == width and (places == np.arange(width)).all():
        return Value(column.values, column.missing)

    def take(flat: Array) -> Array:
        rows, out = flat.reshape(-1, width), np.empty((column.records, len(places)), flat.dtype)
        runtime.in_parallel(
            lambda first, stop: np.take(rows[first:stop], places, 1, out[first:stop], "clip"),
            len(rows),
            out.nbytes,
        )
        return out.reshape(-1)

    return Value(take(column.values), None if column.missing is None else take(column.missing))
