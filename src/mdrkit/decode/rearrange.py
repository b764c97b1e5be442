"""Computed fields that only put other fields' elements in a fixed new order."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache, partial

import numpy as np

from mdrkit.decode.column import Column, Index
from mdrkit.kernels.values import gathered
from mdrkit.model.evaluate import MISSING, Array, Value, evaluate, indexed_field
from mdrkit.model.expr import Call, Expr, FieldRef, Var
from mdrkit.plan.traits import reads_data


@lru_cache(maxsize=32)
def fixed_places(expr: Expr, shape: tuple[int, ...]) -> tuple[FieldRef, Index] | None:
    """For `field[e]`, where `e` goes by the indices of repeats of this shape alone: the field,
    and the value of `e` in each element."""
    ref, indices = indexed_field(expr) or (None, [])
    if ref is None or ref.apid is not None or len(indices) != 1 or reads_data(indices[0]):
        return None
    grids = np.indices(shape, sparse=True)[::-1]
    variables: dict[Expr, Value] = {Var("$index", up): Value(g) for up, g in enumerate(grids)}
    value = evaluate(indices[0], lambda node: variables.get(node, MISSING))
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
    if len(places) == width and (places[1:] > places[:-1]).all():
        return Value(column.values, column.missing)

    def take(flat: Array) -> Array:
        return gathered(flat.reshape(-1, width), places).reshape(-1)

    return Value(take(column.values), None if column.missing is None else take(column.missing))


def picked(expr: Expr, count: int, column_of: Callable[[FieldRef], Column | None]) -> Value | None:
    """The same for a choice, by `$index` alone, among the elements of several fields."""
    if not isinstance(expr, Call) or expr.op != "piecewise" or len(expr.args) % 2 == 0:
        return None
    index: dict[Expr, Value] = {Var("$index"): Value(np.arange(count))}
    tests = [evaluate(test, partial(_looked_up, index)) for test in expr.args[:-1:2]]
    if any(test.missing is not None for test in tests):
        return None
    chosen = np.select(
        [np.broadcast_to(t.holds(), count) for t in tests], range(len(tests)), len(tests)
    )
    values = []
    for number, choice in enumerate([*expr.args[1::2], expr.args[-1]]):
        own: dict[Expr, Value] = {Var("$index"): Value(np.flatnonzero(chosen == number))}
        ref, indices = indexed_field(choice) or (None, [])
        if ref is None or ref.apid is not None or len(indices) != 1:
            return None
        at, column = evaluate(indices[0], partial(_looked_up, own)), column_of(ref)
        if column is None or at.missing is not None or at.data.shape != (np.sum(chosen == number),):
            return None
        exact = at.data.dtype.kind in "iuf" and (at.data == np.abs(at.data) // 1 % 2**40).all()
        if not exact or not (value := rearranged(column, at.data.astype(np.int64))):
            return None
        values.append(value)
    return _side_by_side(values, chosen)


def _looked_up(variables: dict[Expr, Value], node: Expr) -> Value:
    return variables.get(node, MISSING)


def _side_by_side(values: list[Value], chosen: Index) -> Value:
    """Each value has, for every record, the elements for which it was chosen."""
    widths, order = np.bincount(chosen), np.argsort(np.argsort(chosen, kind="stable"))

    def join(flats: list[Array]) -> Array:
        rows = [flat.reshape(-1, width) for flat, width in zip(flats, widths, strict=True)]
        return np.hstack(rows).take(order, axis=1).reshape(-1)

    masks = [np.zeros(len(v.data), np.bool_) if v.missing is None else v.missing for v in values]
    whole = all(value.missing is None for value in values)
    return Value(join([value.data for value in values]), None if whole else join(masks))
