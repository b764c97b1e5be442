"""Interval analysis: the least and greatest value that an expression can take."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TypeAlias

from mdrkit.model.expr import Call, Const, Expr, FieldRef, Literal, Setting, Var
from mdrkit.model.layout import Field
from mdrkit.model.numerals import written_range

Interval: TypeAlias = tuple[float, float]

ANY: Interval = (-math.inf, math.inf)
_NATURAL: Interval = (0, math.inf)
_TRUTH = frozenset(("eq", "ne", "lt", "le", "gt", "ge", "and", "or", "xor", "not", "known"))


def raw_range(field: Field) -> Interval:
    """The raw values that a field's type and width allow. Whole limits are exact `int`s."""
    if field.type in ("Float", "Char") or field.prediction is not None:
        return ANY
    if field.text is not None:
        return written_range(field)
    width = bounds(field.nbits, {})[1]
    signed = field.type in ("SInt", "FixedPt")
    if not width <= 64:
        return ANY if signed else _NATURAL
    if width < 1:
        return (0, 0)
    size = 1 << int(width)
    return (-size // 2, size // 2 - 1) if signed else (0, size - 1)


def bounds(expr: Expr, fields: Mapping[str, Field]) -> Interval:
    """An interval that holds every value of `expr`; infinite where nothing is known.

    `fields` maps column names to their fields, and may give one for the variable `x`.
    """
    if isinstance(expr, Const | Setting):
        return _literal(expr.value)
    if isinstance(expr, Var):
        if expr.name.startswith("$"):
            return _NATURAL
        return raw_range(fields[expr.name]) if expr.name in fields else ANY
    if isinstance(expr, FieldRef):
        return _field(expr, fields)
    low, high = _call(expr, [bounds(arg, fields) for arg in expr.args])
    return (low, high) if low <= high else ANY


def hull(intervals: Iterable[Interval]) -> Interval:
    listed = list(intervals) or [ANY]
    return min(low for low, _ in listed), max(high for _, high in listed)


def _literal(value: Literal) -> Interval:
    if isinstance(value, tuple):
        return hull(map(_literal, value))
    return ANY if isinstance(value, str) or value != value else (value, value)


def _field(ref: FieldRef, fields: Mapping[str, Field]) -> Interval:
    field = fields.get(ref.name) if ref.apid is None else None
    if field is None:
        return ANY
    converts = field.conversion or field.type == "FixedPt" or field.value_mask is not None
    return ANY if ref.converted and converts else raw_range(field)


def _call(call: Call, args: Sequence[Interval]) -> Interval:
    if call.op in _TRUTH:
        return (0, 1)
    if call.op == "piecewise":
        return hull([*args[1::2], *args[len(args) - len(args) % 2 :]])
    if call.op == "length":
        table = call.args[0]
        if isinstance(table, Const | Setting) and isinstance(table.value, tuple):
            return (len(table.value), len(table.value))
        return _NATURAL
    try:
        return _RULES[call.op](*args) if call.op in _RULES and args else ANY
    except (OverflowError, ValueError, ZeroDivisionError):
        return ANY


def _add(*args: Interval) -> Interval:
    return sum(low for low, _ in args), sum(high for _, high in args)


def _product(left: Interval, right: Interval) -> Interval:
    corners = [a * b if a and b else 0 for a in left for b in right]
    if any(abs(corner) > 1e300 for corner in corners):
        corners = [float(corner) for corner in corners]
    return min(corners), max(corners)


def _divide(left: Interval, right: Interval) -> Interval:
    if right[0] <= 0 <= right[1]:
        return ANY
    corners = [a / b for a in left for b in right]
    return ANY if any(map(math.isnan, corners)) else (min(corners), max(corners))


def _absolute(arg: Interval) -> Interval:
    return max(arg[0], -arg[1], 0), max(-arg[0], arg[1])


def _remainder(left: Interval, right: Interval) -> Interval:
    most = _absolute(right)[1]
    return max(min(left[0], 0), -most), min(max(left[1], 0), most)


def _rising(function: Callable[[float], float]) -> Callable[[Interval], Interval]:
    def apply(arg: Interval) -> Interval:
        low, high = (function(end) if math.isfinite(end) else end for end in arg)
        return low, high

    return apply


def _power(base: Interval, exponent: Interval) -> Interval:
    if base[0] <= 0 and (base[0] < 0 or exponent[0] <= 0):
        return ANY
    corners = [math.pow(a, b) for a in base for b in exponent]
    return min(corners), max(corners)


def _bit_and(*args: Interval) -> Interval:
    highs = [high for low, high in args if low >= 0]
    return (0, min(highs)) if highs else ANY


def _bit_or(*args: Interval) -> Interval:
    low, high = hull(args)
    return (0, (1 << int(high).bit_length()) - 1) if low >= 0 and high < 1 << 63 else ANY


def _shift_left(value: Interval, by: Interval) -> Interval:
    if value[0] < 0 or by[0] < 0 or by[1] > 63 or int(value[1]) << int(by[1]) >= 1 << 63:
        return ANY
    return int(value[0]) << int(by[0]), int(value[1]) << int(by[1])


def _shift_right(value: Interval, by: Interval) -> Interval:
    if value[0] < 0 or by[0] < 0:
        return ANY
    high = int(value[1]) >> int(by[0]) if math.isfinite(value[1]) else math.inf
    return int(value[0]) >> int(min(by[1], 64)), high


def _polynomial(x: Interval, *coefficients: Interval) -> Interval:
    total: Interval = (0, 0)
    for coefficient in coefficients:
        total = _add(_product(total, x), coefficient)
    return total


_RULES: dict[str, Callable[..., Interval]] = {
    "add": _add,
    "neg": lambda a: (-a[1], -a[0]),
    "sub": lambda a, b: (a[0] - b[1], a[1] - b[0]),
    "mul": lambda *args: functools.reduce(_product, args),
    "div": _divide,
    "rem": _remainder,
    "pow": _power,
    "abs": _absolute,
    "min": lambda *args: (min(a[0] for a in args), min(a[1] for a in args)),
    "max": lambda *args: (max(a[0] for a in args), max(a[1] for a in args)),
    "floor": _rising(math.floor),
    "ceil": _rising(math.ceil),
    "trunc": _rising(math.trunc),
    "round": _rising(lambda value: math.floor(value + 0.5)),
    "sqrt": _rising(math.sqrt),
    "exp": _rising(math.exp),
    "sign": lambda a: (-1, 1),
    "sin": lambda a: (-1, 1),
    "cos": lambda a: (-1, 1),
    "bitand": _bit_and,
    "bitor": _bit_or,
    "bitxor": _bit_or,
    "shl": _shift_left,
    "shr": _shift_right,
    "ushr": _shift_right,
    "poly": _polynomial,
    "at": lambda table, index: table,
    "peek": lambda nbits, skip: (0, (1 << int(min(nbits[1], 64))) - 1),
}
