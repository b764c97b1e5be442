"""Typesets expressions as presentation MathML, in the form in which they were written."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import NamedTuple

from mdrkit.export.html import Content, Html, joined, markup, tag
from mdrkit.model.expr import Call, Const, Expr, FieldRef, Var, rewrite
from mdrkit.model.layout import Formula
from mdrkit.model.text import expr_text, literal_text

_MINUS, _TIMES, _DOT = "\N{MINUS SIGN}", "\N{MULTIPLICATION SIGN}", "\N{DOT OPERATOR}"
_TABLE_TEXT = 60
_CASE = "\N{GREEK SMALL LETTER KAPPA}"
_OR, _AND, _RELATION, _BITS, _SUM, _PRODUCT, _POWER, _ATOM = range(8)
_INFIX = {
    "or": ("or", _OR),
    "xor": ("xor", _OR),
    "and": ("and", _AND),
    "eq": ("=", _RELATION),
    "ne": ("≠", _RELATION),
    "lt": ("<", _RELATION),
    "le": ("≤", _RELATION),
    "gt": (">", _RELATION),
    "ge": ("≥", _RELATION),
    "bitand": ("&", _BITS),
    "bitor": ("|", _BITS),
    "bitxor": ("⊕", _BITS),
    "shl": ("≪", _BITS),
    "shr": ("≫", _BITS),
    "ushr": ("⋙", _BITS),
    "rem": ("rem", _BITS),
}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}


class _Set(NamedTuple):
    """One MathML element, and how tightly it binds."""

    element: Html
    level: int = _ATOM


def typeset(expr: Expr) -> Html:
    """A sum is set term by term, because browsers break no line inside one `math` element."""
    return _line(_signed(_terms(expr)), expr_text(expr))


def equation(formula: Formula) -> Html:
    """`y = ...`, or the equation that `y` solves. Cases inside it are named and set below."""
    cases: dict[Expr, Expr] = {}

    def named(node: Expr) -> Expr:
        if not (isinstance(node, Call) and node.op == "piecewise"):
            return node
        return cases.setdefault(node, Var(f"{_CASE}{len(cases) + 1}"))

    expr = rewrite(formula.expr, named)
    if formula.guess is None:
        first = _defined(Var("y"), expr)
    else:
        zero = markup([_operator("="), tag("mn", "0")])
        first = _line([*_signed(_terms(expr)), zero], expr_text(expr))
    below = (
        tag("span", "with ", _defined(name, value), class_="with")
        for value, name in reversed(cases.items())
    )
    return markup([first, below])


def _defined(name: Expr, expr: Expr) -> Html:
    first, *rest = _signed(_terms(expr))
    start = markup([_set(name).element, _operator("="), tag("mrow", first)])
    return _line([start, *rest], expr_text(expr))


def _line(pieces: Sequence[Html], text: str) -> Html:
    elements = (tag("math", piece, displaystyle="true") for piece in pieces)
    return tag("span", joined("\N{ZERO WIDTH SPACE}", elements), class_="formula", title=text)


def _operator(symbol: str) -> Html:
    return tag("mo", symbol, lspace="0.25em", rspace="0.25em")


def _terms(expr: Expr, negative: bool = False) -> list[tuple[bool, Expr]]:
    """The terms of a sum, each without its sign."""
    if isinstance(expr, Const) and isinstance(expr.value, int | float) and expr.value < 0:
        return [(not negative, Const(-expr.value))]
    if not isinstance(expr, Call) or not expr.args:
        return [(negative, expr)]
    first, *rest = expr.args
    if expr.op == "add" and not negative:
        return [term for arg in expr.args for term in _terms(arg)]
    if expr.op == "sub" and not negative:
        return _terms(first) + _terms(rest[0], True)
    if expr.op == "poly" and not negative:
        return _terms(_multiplied_out(first, rest))
    if expr.op == "neg":
        return _terms(first, not negative) if not negative else [(True, expr)]
    if expr.op == "mul" and isinstance(first, Const):
        [(sign, factor)] = _terms(first, negative)
        factors = rest if factor == Const(1) and rest else [factor, *rest]
        if len(factors) == 1:
            return _terms(factors[0], sign)
        return [(sign, Call("mul", tuple(factors)))]
    return [(negative, expr)]


def _multiplied_out(x: Expr, coefficients: Sequence[Expr]) -> Expr:
    terms = [
        Call("mul", (factor, x if power == 1 else Call("pow", (x, Const(power)))))
        if power
        else factor
        for power, factor in reversed(list(enumerate(reversed(coefficients))))
        if factor != Const(0)
    ]
    return Call("add", tuple(terms)) if terms else Const(0)


def _signed(terms: Sequence[tuple[bool, Expr]]) -> list[Html]:
    if len(terms) == 1 and not terms[0][0]:
        return [_unsigned(terms[0][1]).element]
    signs = [_operator(_MINUS if negative else "+") for negative, _ in terms]
    signs[0] = tag("mo", _MINUS, lspace="0", rspace="0") if terms[0][0] else Html()
    return [
        markup([sign, _inside(term, _PRODUCT)])
        for sign, (_, term) in zip(signs, terms, strict=True)
    ]


def _set(expr: Expr) -> _Set:
    terms = _terms(expr)
    if len(terms) == 1 and not terms[0][0]:
        return _unsigned(terms[0][1])
    return _Set(tag("mrow", _signed(terms)), _SUM)


def _inside(expr: Expr, least: int) -> Html:
    element, level = _set(expr)
    return element if level >= least else _fenced(element)


def _fenced(content: Content, fences: str = "()") -> Html:
    return tag("mrow", tag("mo", fences[0]), content, tag("mo", fences[1]))


def _unsigned(expr: Expr) -> _Set:
    if isinstance(expr, Const):
        return _constant(expr)
    if isinstance(expr, Call):
        return _call(expr)
    text = expr_text(expr)
    if isinstance(expr, FieldRef) and expr.apid is not None:
        origin = f"{expr.apid:#x}{'' if expr.converted else ', raw'}"
        return _Set(tag("msub", tag("mi", expr.name, class_="name"), tag("mtext", origin)))
    if isinstance(expr, Var) and text.startswith(_CASE):
        return _Set(tag("msub", tag("mi", _CASE), tag("mn", text.removeprefix(_CASE))))
    return _Set(tag("mi", text, class_="name" if len(text) > 1 else None))


def _constant(constant: Const) -> _Set:
    text = literal_text(constant.value)
    if not isinstance(constant.value, int | float):
        return _Set(tag("mtext", text if len(text) <= _TABLE_TEXT else f"{text[:_TABLE_TEXT]}…"))
    digits, _, exponent = text.partition("e")
    if not exponent:
        return _Set(tag("mn", text))
    power = tag("msup", tag("mn", "10"), tag("mn", str(int(exponent)).replace("-", _MINUS)))
    times = tag("mo", _TIMES, lspace="0.05em", rspace="0.05em")
    return _Set(tag("mrow", tag("mn", digits), times, power), _PRODUCT)


def _call(call: Call) -> _Set:
    op, args = call.op, call.args
    if op in _INFIX and len(args) > 1:
        symbol, level = _INFIX[op]
        least = _PRODUCT if level == _BITS else _SUM if level == _RELATION else level + 1
        return _Set(
            tag("mrow", joined(_operator(symbol), (_inside(a, least) for a in args))), level
        )
    if op == "mul" and args:
        return _Set(tag("mrow", _factors(args)), _PRODUCT)
    if op == "pow":
        return _Set(tag("msup", _inside(args[0], _ATOM), _set(args[1]).element), _POWER)
    if op == "at":
        return _Set(tag("mrow", _inside(args[0], _ATOM), _fenced(_set(args[1]).element, "[]")))
    inner = [_set(arg).element for arg in args]
    if op == "div":
        return _Set(tag("mfrac", inner), _POWER)
    if op == "sqrt":
        return _Set(tag("msqrt", inner), _POWER)
    if op in _FENCES:
        return _Set(_fenced(inner, _FENCES[op]))
    if op == "piecewise":
        return _Set(_cases(inner), _OR)
    return _Set(tag("mrow", tag("mi", op), _fenced(joined(tag("mo", ","), inner))), _POWER)


def _factors(args: Sequence[Expr]) -> list[Html]:
    """A number stands right before `x` or a power of it; other factors get a dot."""
    parts = [_inside(args[0], _PRODUCT)]
    for before, arg in itertools.pairwise(args):
        base = arg.args[0] if isinstance(arg, Call) and arg.op == "pow" else arg
        plain = isinstance(before, Const) and base in (Var("x"), Var("y"))
        gap = tag("mspace", width="0.15em") if plain else tag("mo", _DOT)
        parts += [gap, _inside(arg, _PRODUCT)]
    return parts


def _cases(inner: Sequence[Html]) -> Html:
    rows = [
        (value, [tag("mtext", "if\N{NO-BREAK SPACE}"), condition])
        for condition, value in zip(inner[::2], inner[1::2], strict=False)
    ]
    if len(inner) % 2:
        rows.append((inner[-1], [tag("mtext", "otherwise")]))
    lines = (tag("mtr", tag("mtd", value), tag("mtd", when)) for value, when in rows)
    return tag("mtable", lines, class_="cases", displaystyle="true")
