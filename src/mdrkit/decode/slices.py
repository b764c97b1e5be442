"""Values that are some of the bits of another, taken in one pass."""

from __future__ import annotations

import numpy as np
from numpy.typing import DTypeLike

from mdrkit.kernels.values import slice_bits
from mdrkit.model.evaluate import Resolver, Value
from mdrkit.model.expr import Call, Const, Expr, FieldRef


def computed_bits(expr: Expr, resolve: Resolver, dtype: DTypeLike) -> Value | None:
    """The value of `(field >> shift) & keep`, or of either half, if `dtype` is sure to hold it."""
    inner, keep = _operands(expr, "bitand", -1)
    ref, shift = _operands(inner, "shr", 0)
    if ref is expr or not isinstance(ref, FieldRef):
        return None
    return bits_of(resolve(ref), dtype, shift, keep)


def bits_of(value: Value, dtype: DTypeLike, shift: int, keep: int) -> Value | None:
    """None unless both types are unsigned, and there is a mask to fill in."""
    data, missing, wanted = value.data, value.missing, np.dtype(dtype)
    if missing is None or data.ndim != 1 or missing.shape != data.shape:
        return None
    if not data.dtype.kind == wanted.kind == "u" or shift >= 8 * data.itemsize:
        return None
    keep &= (1 << 8 * data.itemsize - shift) - 1
    if keep >> 8 * wanted.itemsize:
        return None
    return Value(slice_bits(data, missing, wanted, shift, keep), missing, sealed=True)


def _operands(expr: Expr, op: str, neutral: int) -> tuple[Expr, int]:
    """The two sides of `left op constant`; else `expr`, and the constant that changes nothing."""
    if isinstance(expr, Call) and expr.op == op and len(expr.args) == 2:
        left, right = expr.args
        if isinstance(right, Const) and isinstance(right.value, int) and 0 <= right.value < 1 << 63:
            return left, right.value
    return expr, neutral
