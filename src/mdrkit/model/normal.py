"""One spelling for an expression, however its sums, products and comparisons were written.

Sums and products are multiplied out in exact rationals, a float standing for the decimal that it
prints as. Anything else is an atom of the polynomial. Nothing cancels, so `x/x` is not `1`.
"""

from __future__ import annotations

import functools
import hashlib
import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import TypeAlias

from mdrkit.model.expr import Call, Const, Expr, FieldRef, Literal, Setting, Var

_Polynomial: TypeAlias = dict[tuple[str, ...], Fraction]
"""From a product of atoms, sorted, to its coefficient."""

_TERM_STEPS = 20_000
_COEFFICIENT_BITS = 8192
_DEGREE = 64
_ATOM_LENGTH = 200

_MIRRORED = {"gt": "lt", "ge": "le"}
_UNORDERED = frozenset(
    ("eq", "ne", "and", "or", "xor", "min", "max", "hypot", "bitand", "bitor", "bitxor")
)


class _TooLarge(Exception):
    pass


def rational(value: float) -> Fraction:
    """A finite number as it was written: 0.1 is a tenth."""
    whole = abs(value) < 1 << 64 and value == int(value)
    return Fraction(int(value)) if whole else Fraction(repr(float(value)))


def literal_form(value: Literal) -> str:
    """The same text for 1 and 1.0, and a different one for any other value."""
    if isinstance(value, tuple):
        return f"[{','.join(map(literal_form, value))}]"
    if isinstance(value, str):
        return f"{len(value)}'{value}"
    return str(int(value)) if abs(value) < 1 << 64 and value == int(value) else repr(value)


@functools.lru_cache(maxsize=4096)
def normal_form(expr: Expr) -> str:
    """Text that equal polynomials share. One too large to multiply out stays as written."""
    try:
        return _text(_Expansion().of(expr))
    except (_TooLarge, OverflowError):
        return _as_written(expr)


def _as_written(expr: Expr) -> str:
    if isinstance(expr, Call):
        return f"{expr.op}({','.join(map(_as_written, expr.args))})"
    if isinstance(expr, Var):
        return f"var({expr.name},{expr.up})"
    if isinstance(expr, FieldRef):
        return f"field({literal_form(expr.name)},{expr.converted:d},{expr.apid})"
    return literal_form(expr.value)


def _text(polynomial: _Polynomial) -> str:
    terms = (
        "*".join([literal_form(int(factor) if factor.denominator == 1 else float(factor)), *atoms])
        for atoms, factor in sorted(polynomial.items())
    )
    return "+".join(terms) or "0"


def _atom(text: str) -> _Polynomial:
    if len(text) > _ATOM_LENGTH:
        text = "#" + hashlib.sha256(text.encode(errors="surrogatepass")).hexdigest()
    return {(text,): Fraction(1)}


def _constant(value: Fraction | int) -> _Polynomial:
    return {(): Fraction(value)} if value else {}


def _operands(call: Call) -> Iterable[Expr]:
    """The arguments, with those of a nested `and` or `or` of the same kind taken in."""
    for arg in call.args:
        if call.op in ("and", "or") and isinstance(arg, Call) and arg.op == call.op:
            yield from _operands(arg)
        else:
            yield arg


class _Expansion:
    """Multiplies out one expression, within a fixed amount of work."""

    def __init__(self) -> None:
        self.steps = _TERM_STEPS

    def of(self, expr: Expr) -> _Polynomial:
        if isinstance(expr, Call):
            return self._call(expr.op, [self.of(arg) for arg in _operands(expr)])
        value = expr.value if isinstance(expr, Const | Setting) else None
        if isinstance(value, int | float) and math.isfinite(value):
            return _constant(rational(value))
        return _atom(_as_written(expr))

    def _call(self, op: str, args: Sequence[_Polynomial]) -> _Polynomial:
        if op == "add":
            return self._sum(args)
        if op == "neg":
            return self._product(_constant(-1), args[0])
        if op == "sub":
            return self._sum([args[0], self._call("neg", args[1:])])
        if op == "mul":
            return functools.reduce(self._product, args, _constant(1))
        if op == "div":
            return self._product(args[0], self._reciprocal(args[1]))
        if op == "poly":
            total: _Polynomial = {}
            for coefficient in args[1:]:
                total = self._sum([self._product(total, args[0]), coefficient])
            return total
        if op == "pow" and args[1].keys() <= {()}:
            exponent = args[1].get((), Fraction(0))
            if exponent.denominator == 1 and abs(exponent) <= _DEGREE:
                power = self._call("mul", [args[0]] * abs(exponent.numerator))
                return power if exponent >= 0 else self._reciprocal(power)
            if exponent == Fraction(1, 2):
                op, args = "sqrt", args[:1]
        texts = [_text(arg) for arg in args]
        if op in _MIRRORED:
            op, texts = _MIRRORED[op], texts[::-1]
        return _atom(f"{op}({','.join(sorted(texts) if op in _UNORDERED else texts)})")

    def _reciprocal(self, polynomial: _Polynomial) -> _Polynomial:
        if len(polynomial) != 1:
            return _atom(f"reciprocal({_text(polynomial)})")
        [(atoms, factor)] = polynomial.items()
        return {tuple(sorted(f"reciprocal({atom})" for atom in atoms)): 1 / factor}

    def _sum(self, polynomials: Sequence[_Polynomial]) -> _Polynomial:
        terms = (term for polynomial in polynomials for term in polynomial.items())
        return self._collect(terms)

    def _product(self, left: _Polynomial, right: _Polynomial) -> _Polynomial:
        return self._collect(
            (tuple(sorted(a + b)), p * q) for a, p in left.items() for b, q in right.items()
        )

    def _collect(self, terms: Iterable[tuple[tuple[str, ...], Fraction]]) -> _Polynomial:
        total: _Polynomial = {}
        for atoms, factor in terms:
            if atoms in total:
                factor += total[atoms]
            total[atoms] = factor
            self.steps -= 1
            bits = factor.numerator.bit_length() + factor.denominator.bit_length()
            if self.steps < 0 or len(atoms) > _DEGREE or bits > _COEFFICIENT_BITS:
                raise _TooLarge
        return {atoms: factor for atoms, factor in total.items() if factor}
