"""Formulas in sympy, built node by node, with a bound on the work that sympy may do."""

from __future__ import annotations

import functools
import importlib
import math
import sys
from collections.abc import Callable, Mapping
from types import FrameType
from typing import Any, TypeVar

import numpy as np

from mdrkit import limits
from mdrkit.model.bounds import ANY, Interval
from mdrkit.model.evaluate import Value, evaluate
from mdrkit.model.expr import Call, Const, Expr, FieldRef, Setting, Var, rewrite, walk
from mdrkit.model.normal import normal_form, rational

_T = TypeVar("_T")

_SAMPLES = 64
_EXPONENT = 64
_NUMBER_BITS = 8192
_FOLDING = 5e-16
_EXPONENTIAL = ("exp", "sin", "cos", "tan", "sinh", "cosh", "tanh")
_SAME_NAME = " ".join((*_EXPONENTIAL, "asin acos atan asinh acosh atanh sqrt atan2 sign"))


class _TooHard(BaseException):
    """No `except Exception` inside sympy may swallow it."""


def equal(left: Expr, right: Expr, ranges: Mapping[Expr, Interval] | None = None) -> bool:
    """Whether two formulas are proven equal. Decimal coefficients count as exact.

    `ranges` gives what is known of the variables and fields. A pair that sympy cannot settle
    within its bound counts as different.
    """
    if normal_form(left) == normal_form(right):
        return True
    inputs = {node for side in (left, right) for node in walk(side) if _is_input(node)}
    known = tuple((node, (ranges or {}).get(node, ANY)) for node in sorted(inputs, key=repr))
    return _equal(left, right, known)


@functools.lru_cache(maxsize=1024)
def _equal(left: Expr, right: Expr, known: tuple[tuple[Expr, Interval], ...]) -> bool:
    ranges = dict(known)
    if not _agree(left, right, ranges):
        return False
    return bool(bounded(lambda: _proven(left, right, ranges)))


def bounded(work: Callable[[], _T]) -> _T | None:
    """The result of `work`, or None if it runs more than `limits.SYMBOLIC_STEPS` lines.

    Counting lines instead of seconds needs no signal or process, and so works in any thread.
    """
    importlib.import_module("sympy")
    steps = limits.SYMBOLIC_STEPS

    def count(frame: FrameType, event: str, argument: object) -> Any:
        nonlocal steps
        steps -= 1
        if steps < 0 and event == "line":
            raise _TooHard
        return count

    tracer = sys.gettrace()
    sys.settrace(count)
    try:
        return work()
    except (_TooHard, ArithmeticError, RecursionError, TypeError, ValueError):
        return None
    finally:
        sys.settrace(tracer)


def _is_input(node: Expr) -> bool:
    return isinstance(node, Var | FieldRef)


def _agree(left: Expr, right: Expr, ranges: Mapping[Expr, Interval]) -> bool:
    """Trying some values settles most differences without importing sympy."""
    random = np.random.default_rng(0)

    @functools.cache
    def sample(node: Expr) -> Value:
        low, high = ranges.get(node, ANY)
        spread = random.choice([-1, 1], _SAMPLES) * 4 ** random.uniform(-1, 8, _SAMPLES)
        return Value(np.clip(np.round(spread), low, high))

    values = [evaluate(side, sample) for side in (left, right)]
    if any(value.tables is not None or value.data.dtype.kind in "UO" for value in values):
        return False
    a, b = (
        np.where(np.isfinite(value.data) & ~np.asarray(value.missing, bool), value.data, np.nan)
        for value in values
    )
    return bool(np.allclose(a, b, rtol=1e-6, atol=1e-9, equal_nan=True))


def _proven(left: Expr, right: Expr, ranges: Mapping[Expr, Interval]) -> bool:
    """Clears fractions and multiplies out. It takes no common divisor, whose cost has no bound."""
    import sympy

    sides = [to_sympy(left, ranges), to_sympy(right, ranges)]
    tolerance = _FOLDING if _folded(left, right) else 0
    if _same_terms(sides, tolerance):
        return True
    circular = (sympy.sin, sympy.cos, sympy.tan, sympy.sinh, sympy.cosh, sympy.tanh)
    sides = [sympy.expand_log(side.rewrite(circular, sympy.exp), factor=True) for side in sides]
    return _same_terms(sides, tolerance)


def _same_terms(sides: list[Any], tolerance: float) -> bool:
    import sympy

    (a, b), (c, d) = (side.as_numer_denom() for side in sides)
    products = [sympy.expand(a * d), sympy.expand(c * b)]
    if not tolerance:
        return bool(products[0] == products[1])
    left, right = (product.evalf(30).as_coefficients_dict() for product in products)
    return all(abs(left[k] - right[k]) <= tolerance * abs(left[k]) for k in {*left, *right})


def _folded(left: Expr, right: Expr) -> bool:
    """Whether a formula was rearranged around a constant that reading rounded, as 0.1 * 3 is."""
    shapes = [
        rewrite(side, lambda node: Const(0) if isinstance(node, Const) else node)
        for side in (left, right)
    ]
    values = (
        node.value for side in (left, right) for node in walk(side) if isinstance(node, Const)
    )
    return shapes[0] != shapes[1] and any(
        isinstance(value, float) and float(f"{value:.15g}") != value for value in values
    )


def to_sympy(expr: Expr, ranges: Mapping[Expr, Interval] | None = None) -> Any:
    """The formula in exact arithmetic; call it inside `bounded`.

    An operator outside algebra and analysis becomes an unknown function of its arguments, as does
    a power that would be too large to work out.
    """
    import sympy

    if isinstance(expr, Call):
        return _call(expr.op, [to_sympy(arg, ranges) for arg in expr.args])
    value = expr.value if isinstance(expr, Const | Setting) else None
    if isinstance(value, int | float) and math.isfinite(value):
        return sympy.Rational(*rational(value).as_integer_ratio())
    if (ranges or {}).get(expr, ANY)[0] >= 0:
        return sympy.Symbol(normal_form(expr), positive=True)
    return sympy.Symbol(normal_form(expr), real=True)


def _call(op: str, args: list[Any]) -> Any:
    import sympy

    rules: dict[str, Callable[..., Any]] = {
        **{name: getattr(sympy, name) for name in _SAME_NAME.split()},
        "add": sympy.Add,
        "mul": sympy.Mul,
        "neg": lambda a: -a,
        "sub": lambda a, b: a - b,
        "div": lambda a, b: a / b,
        "pow": sympy.Pow,
        "poly": lambda x, *rest: functools.reduce(lambda sum, c: sum * x + c, rest, sympy.S.Zero),
        "abs": sympy.Abs,
        "hypot": lambda *sides: sympy.sqrt(sympy.Add(*(side * side for side in sides))),
        "ln": sympy.log,
        "log10": lambda a: sympy.log(a) / sympy.log(10),
        "log2": lambda a: sympy.log(a) / sympy.log(2),
        "log1p": lambda a: sympy.log(1 + a),
    }
    raises = op == "pow" or (op in _EXPONENTIAL and args[0].has(sympy.log))
    if op not in rules or (raises and _largest_number(args[-1]) > _EXPONENT):
        return sympy.Function(f"mdr_{op}")(*map(sympy.expand, args))
    value = rules[op](*args)
    if _bits(value) > _NUMBER_BITS:
        raise _TooHard
    return value


def _largest_number(value: Any) -> int:
    """The greatest numerator or denominator once `value` is multiplied out."""
    import sympy

    numbers = sympy.expand(value).atoms(sympy.Rational)
    return max((int(max(abs(number.p), number.q)) for number in numbers), default=1)


def _bits(value: Any) -> int:
    """About how large the numbers get when `value` is multiplied out.

    One operation on huge integers is one line, which `bounded` could not stop.
    """
    if value.is_Rational:
        return int(value.p.bit_length() + value.q.bit_length())
    if value.is_Pow:
        return _bits(value.base) * _largest_number(value.exp)
    inner = [_bits(arg) for arg in value.args]
    return 1 + (sum(inner) if value.is_Mul else max(inner, default=0))
