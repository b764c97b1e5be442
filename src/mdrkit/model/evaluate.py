"""Evaluates expressions and conversions on whole NumPy columns."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from mdrkit.model import calendar
from mdrkit.model.expr import Call, Const, Expr, FieldRef, Literal, Setting, Var
from mdrkit.model.layout import Field, Formula

Array: TypeAlias = NDArray[Any]
Mask: TypeAlias = NDArray[np.bool_] | None

_NEWTON_STEPS = 60


class Value(NamedTuple):
    """A scalar or a column, and where it is missing (nowhere, if None). Both broadcast.

    If the values are lookup tables, `data` indexes `tables`. `sealed` promises that a placeholder
    lies under every masked value.
    """

    data: Array
    missing: Mask = None
    tables: tuple[Literal, ...] | None = None
    sealed: bool = False

    def holds(self) -> NDArray[np.bool_]:
        """Where the value is present and true."""
        truth = _truth(self.data)
        return truth if self.missing is None else truth & ~self.missing


MISSING = Value(np.asarray(np.nan), np.asarray(True))

Resolver: TypeAlias = Callable[[Expr], Value]
"""Gives the value of a `Var`, a `FieldRef`, a `peek` or `newest`, or a field's `at` or `length`."""


def either(first: Mask, second: Mask) -> Mask:
    if first is None or second is None or first is second:
        return second if first is None else first
    return first | second


def indexed_field(expr: Expr) -> tuple[FieldRef, list[Expr]] | None:
    """The field and indices of `field[i][j]...`, or None if `expr` is something else."""
    indices: list[Expr] = []
    while isinstance(expr, Call) and expr.op == "at":
        indices.insert(0, expr.args[1])
        expr = expr.args[0]
    return (expr, indices) if isinstance(expr, FieldRef) else None


def evaluate(expr: Expr, resolve: Resolver) -> Value:
    """Arithmetic is float64; comparisons and bit operators keep integers exact."""
    with np.errstate(all="ignore"):
        return _evaluate(expr, resolve)


def _evaluate(expr: Expr, resolve: Resolver) -> Value:
    if isinstance(expr, Const | Setting):
        return _literal(expr.value)
    if not isinstance(expr, Call) or expr.op in ("peek", "newest"):
        return resolve(expr)
    if expr.op in ("at", "length") and indexed_field(expr.args[0]):
        return resolve(expr)
    args = [_evaluate(arg, resolve) for arg in expr.args]
    if expr.op in _SPECIAL:
        return _SPECIAL[expr.op](args)
    missing = functools.reduce(either, (arg.missing for arg in args), None)
    data = [arg.data for arg in args]
    if any(arg.tables is not None for arg in args):
        return MISSING
    if expr.op in _EXACT:
        return Value(np.asarray(_EXACT[expr.op](*data)), missing)
    return Value(np.asarray(_ARITHMETIC[expr.op](*map(_float, data))), missing)


def _literal(value: Literal) -> Value:
    if isinstance(value, tuple):
        return Value(np.asarray(0), None, (value,))
    if isinstance(value, int) and not -(1 << 63) <= value < 1 << 64:
        value = float(value)
    return Value(np.asarray(value))


def _float(data: Array) -> NDArray[np.float64]:
    if data.dtype.kind in "SUO":
        return np.full(data.shape, np.nan)
    return data.astype(np.float64, copy=False)


def _truth(data: Array) -> NDArray[np.bool_]:
    if data.dtype.kind == "f":
        return np.asarray((data != 0) & (data == data))
    return data.astype(np.bool_, copy=False)


def _compare(test: np.ufunc) -> Callable[[Array, Array], Array]:
    def compare(left: Array, right: Array) -> Array:
        if left.dtype.kind == right.dtype.kind == "U":
            return np.asarray(test(np.strings.rstrip(left), np.strings.rstrip(right)))
        if left.dtype.kind in "SUO" or right.dtype.kind in "SUO":
            return np.asarray(test(_float(left), _float(right)))
        if left.dtype.kind in "iu" and right.ndim == 0 and right.dtype.kind in "iu":
            return np.asarray(test(left, right.item()))  # A Python int widens no column.
        return np.asarray(test(left, right))

    return compare


def _bitwise(op: np.ufunc, *, narrows: bool = False, unsigned: bool = False) -> Any:
    """`narrows` says that a small constant on the right keeps the result in the left's dtype."""

    def apply(left: Array, right: Array) -> Array:
        if narrows and left.dtype.kind == "u" and right.ndim == 0 and right.dtype.kind in "iu":
            constant = right.item()
            if 0 <= constant <= np.iinfo(left.dtype).max:
                return np.asarray(op(left, constant))
        wide = np.uint64 if unsigned or np.uint64 in (left.dtype, right.dtype) else np.int64
        return np.asarray(op(_integer(left).astype(wide), _integer(right).astype(wide)))

    return apply


def _integer(data: Array) -> Array:
    if data.dtype.kind in "iu":
        return data
    data = _float(data)
    return np.where(np.isfinite(data), data, 0).astype(np.int64)


def _fold(op: np.ufunc, empty: float) -> Callable[..., Any]:
    return lambda *args: functools.reduce(op, args) if args else empty


def _polynomial(x: Array, *coefficients: Array) -> Array:
    total = np.zeros(np.broadcast_shapes(x.shape, *(c.shape for c in coefficients)))
    for power, coefficient in enumerate(coefficients):
        if power:
            total *= x
        total += coefficient
    return total


def _factorial(x: Array) -> Array:
    known = np.array([float(math.factorial(n)) for n in range(171)] + [np.nan])
    whole = (x >= 0) & (x <= 170) & (x == np.floor(x))
    return np.asarray(known[np.where(whole, x, 171).astype(np.intp)])


def _gcd(a: Array, b: Array) -> Array:
    whole = (a % 1 == 0) & (b % 1 == 0)
    return np.where(whole, np.gcd(_integer(a), _integer(b)), np.nan)


def _lcm(a: Array, b: Array) -> Array:
    return np.asarray(np.abs(a * b) / np.maximum(_gcd(a, b), 1))


def _round(x: Array) -> Array:
    low = np.floor(x)
    return np.asarray(low + (x - low >= 0.5))


def _cds(days: Array, milliseconds: Array, microseconds: Array) -> Array:
    whole = _integer(days).astype(np.int64) * 86_400_000 + _integer(milliseconds).astype(np.int64)
    return np.asarray(whole * 1000 + _integer(microseconds).astype(np.int64))


_SAME_NAME = "abs sign floor ceil trunc sqrt cbrt exp expm1 log1p log10 log2 sin cos tan"
_ARITHMETIC: dict[str, Callable[..., Any]] = {
    **{name: getattr(np, name) for name in f"{_SAME_NAME} sinh cosh tanh".split()},
    **{
        f"a{name}": getattr(np, f"arc{name}")
        for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "tan2")
    },
    "ln": np.log,
    "neg": np.negative,
    "sub": np.subtract,
    "div": np.divide,
    "rem": np.fmod,
    "pow": np.power,
    "add": _fold(np.add, 0),
    "mul": _fold(np.multiply, 1),
    "min": _fold(np.minimum, np.inf),
    "max": _fold(np.maximum, -np.inf),
    "hypot": lambda *args: functools.reduce(np.hypot, args, np.asarray(0.0)),
    "round": _round,
    "fround": lambda x: x.astype(np.float32).astype(np.float64),
    "factorial": _factorial,
    "gcd": lambda *args: functools.reduce(_gcd, args, np.asarray(0.0)),
    "lcm": lambda *args: functools.reduce(_lcm, args, np.asarray(1.0)),
    "poly": _polynomial,
}
_EXACT: dict[str, Callable[..., Any]] = {
    "eq": _compare(np.equal),
    "ne": _compare(np.not_equal),
    "lt": _compare(np.less),
    "le": _compare(np.less_equal),
    "gt": _compare(np.greater),
    "ge": _compare(np.greater_equal),
    "bitand": _bitwise(np.bitwise_and, narrows=True),
    "bitor": _bitwise(np.bitwise_or, narrows=True),
    "bitxor": _bitwise(np.bitwise_xor, narrows=True),
    "shl": _bitwise(np.left_shift),
    "shr": _bitwise(np.right_shift, narrows=True),
    "ushr": _bitwise(np.right_shift, narrows=True, unsigned=True),
    "invert": lambda x: ~_integer(x).astype(np.int64),
    "not": lambda x: ~_truth(x),
    "xor": lambda *args: functools.reduce(np.logical_xor, map(_truth, args), np.asarray(False)),
    "cds": _cds,
}


def _any(args: Sequence[Value]) -> Value:
    """One true argument settles the answer even if others are missing."""
    result: Array = np.asarray(False)
    missing = None
    for arg in args:
        result = result | arg.holds()
        missing = either(missing, arg.missing)
    return Value(np.asarray(result), None if missing is None else missing & ~result)


def _all(args: Sequence[Value]) -> Value:
    fails = _any([Value(np.asarray(~_truth(arg.data)), arg.missing) for arg in args])
    return Value(np.asarray(~fails.data), fails.missing)


def _known(args: Sequence[Value]) -> Value:
    missing = args[0].missing
    return Value(np.asarray(True if missing is None else ~missing))


def _where(test: Array, chosen: Value, other: Value) -> Value:
    tables = None
    if other is MISSING:
        other = Value(chosen.data, other.missing)
        tables = chosen.tables
    elif chosen.tables is not None and other.tables is not None:
        tables = chosen.tables + other.tables
        other = Value(other.data + len(chosen.tables), other.missing)
    elif chosen.tables is not None or other.tables is not None:
        return MISSING
    missing = None
    if chosen.missing is not None or other.missing is not None:
        masks = [False if side.missing is None else side.missing for side in (chosen, other)]
        missing = np.where(test, masks[0], masks[1])
    return Value(np.where(test, chosen.data, other.data), missing, tables)


def _piecewise(args: Sequence[Value]) -> Value:
    result = args[-1] if len(args) % 2 else MISSING
    for first in reversed(range(0, len(args) - 1, 2)):
        condition = args[first]
        result = _where(_truth(condition.data), args[first + 1], result)
        result = result._replace(missing=either(result.missing, condition.missing))
    return result


def _lengths(table: Value) -> NDArray[np.int64]:
    rows = table.tables or ((),)
    return np.array([len(row) if isinstance(row, tuple) else 0 for row in rows], np.int64)


def _length(args: Sequence[Value]) -> Value:
    table = args[0]
    if table.tables is None:
        return MISSING
    return Value(np.asarray(_lengths(table)[table.data]), table.missing)


def _entry(args: Sequence[Value]) -> Value:
    table, index = args
    entries = tuple(entry for row in table.tables or () if isinstance(row, tuple) for entry in row)
    if not entries:
        return MISSING
    lengths = _lengths(table)
    place = _float(index.data)
    inside = (place >= 0) & (place < lengths[table.data]) & (place == np.floor(place))
    flat = np.where(inside, (np.cumsum(lengths) - lengths)[table.data] + place, 0).astype(np.intp)
    missing = either(either(table.missing, index.missing), None if inside.all() else ~inside)
    if any(isinstance(entry, tuple) for entry in entries):
        return Value(flat, missing, entries)
    return Value(np.asarray(np.array(entries)[flat]), missing)


def _calendar(args: Sequence[Value], ordinal: bool = False) -> Value:
    ticks, bad = calendar.microseconds(*(_float(arg.data) for arg in args), ordinal=ordinal)
    masks = (arg.missing for arg in args)
    return Value(np.asarray(ticks), functools.reduce(either, masks, bad if bad.any() else None))


_SPECIAL: dict[str, Callable[[Sequence[Value]], Value]] = {
    "and": _all,
    "or": _any,
    "known": _known,
    "piecewise": _piecewise,
    "at": _entry,
    "length": _length,
    "calendar": _calendar,
    "ordinal": functools.partial(_calendar, ordinal=True),
}


def binding(name: str, value: Value, resolve: Resolver) -> Resolver:
    """`resolve`, with one more variable."""
    variable = Var(name)
    return lambda node: value if node == variable else resolve(node)


def for_apid(expr: Expr, apid: int) -> int | None:
    """The whole number that an expression of `$apid` and constants gives, if it gives one."""
    found = evaluate(expr, binding("$apid", Value(np.asarray(apid)), lambda _: MISSING))
    number = Value(np.isfinite(_float(found.data)), found.missing).holds() and not found.tables
    return int(found.data) if number else None


def convert(field: Field, raw: Value, resolve: Resolver) -> Value:
    """A field's engineering value, short of turning a count into a time."""
    if field.conversion is None:
        if field.value_mask is not None:
            keep = np.asarray(field.value_mask & (1 << 64) - 1, np.uint64).astype(raw.data.dtype)
            return Value(np.asarray(raw.data & keep), raw.missing)
        if field.type == "FixedPt":
            step = 1.0 if field.resolution is None else field.resolution
            return Value(np.asarray(_float(raw.data) * step), raw.missing)
        return raw
    resolve = binding("x", raw, resolve)
    pieces: list[Value] = []
    with np.errstate(all="ignore"):
        for formula in field.conversion.formulas:
            if formula.condition is None:
                pieces.append(_apply(formula, resolve))
                break
            pieces += [_evaluate(formula.condition, resolve), _apply(formula, resolve)]
    result = _piecewise(pieces)
    data = np.broadcast_to(result.data, raw.data.shape) if not result.data.ndim else result.data
    finite = np.isfinite(data)
    missing = either(either(result.missing, raw.missing), None if finite.all() else ~finite)
    return Value(data, missing)


def _apply(formula: Formula, resolve: Resolver) -> Value:
    if formula.guess is not None:
        return _solve(formula.expr, _evaluate(formula.guess, resolve), resolve)
    value = _evaluate(formula.expr, resolve)
    return Value(_float(value.data), value.missing)


def _solve(expr: Expr, guess: Value, resolve: Resolver) -> Value:
    """Newton's method on a whole column; what does not settle is NaN.

    Each value stops at its own step, so that it does not depend on the others in its batch.
    """
    resolve = functools.cache(resolve)

    def residual(y: Array) -> Value:
        return _evaluate(expr, binding("y", Value(y), resolve))

    root = _float(guess.data)
    settled: Array = np.asarray(False)
    missing = guess.missing
    for _ in range(_NEWTON_STEPS):
        here = residual(root)
        missing = either(guess.missing, here.missing)
        reach = 1e-6 * np.maximum(np.abs(root), 1e-3)
        rise = _float(residual(root + reach).data) - _float(residual(root - reach).data)
        step = np.where(settled | (here.data == 0), 0, _float(here.data) * 2 * reach / rise)
        root = np.asarray(root - step)
        settled = (np.abs(step) <= 1e-10 * np.maximum(np.abs(root), 1e-3)) | ~np.isfinite(root)
        if np.all(either(settled, missing)):
            break
    return Value(np.where(settled, root, np.nan), missing)
