"""Expressions as short text for people, in the syntax that definitions use."""

from __future__ import annotations

import math
import re

from mdrkit.model.expr import Call, Const, Expr, FieldRef, Literal, Setting, Var

_CHOICE, _SUM, _PRODUCT, _UNARY, _POWER, _ATOM = 0, 9, 10, 11, 12, 13
_INFIX = {
    "or": (" || ", 1),
    "and": (" && ", 2),
    "bitor": (" | ", 3),
    "bitxor": (" ^ ", 4),
    "bitand": (" & ", 5),
    "eq": (" == ", 6),
    "ne": (" != ", 6),
    "lt": (" < ", 7),
    "le": (" <= ", 7),
    "gt": (" > ", 7),
    "ge": (" >= ", 7),
    "shl": (" << ", 8),
    "shr": (" >> ", 8),
    "ushr": (" >>> ", 8),
    "add": (" + ", _SUM),
    "sub": (" - ", _SUM),
    "mul": ("*", _PRODUCT),
    "div": ("/", _PRODUCT),
    "rem": (" % ", _PRODUCT),
}
_PREFIX = {"neg": "-", "not": "!", "invert": "~"}
_NAME = re.compile(r"[^\W\d]\w*(\.[^\W\d]\w*)*")


def expr_text(expr: Expr) -> str:
    """Such as `5008/x`. Numbers keep every digit, so different values read differently."""
    return _text(expr)[0]


def literal_text(value: Literal) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(literal_text, value))}]"
    if isinstance(value, str):
        return repr(value)
    if isinstance(value, float) and not math.isfinite(value):
        return "NaN" if value != value else "Infinity" if value > 0 else "-Infinity"
    return repr(value + 0).removesuffix(".0")


def _text(expr: Expr) -> tuple[str, int]:
    """The text, and how tightly it binds."""
    if isinstance(expr, Const):
        text = literal_text(expr.value)
        return text, _UNARY if text.startswith("-") else _ATOM
    if isinstance(expr, Setting):
        return expr.name, _ATOM
    if isinstance(expr, Var):
        return f"{expr.name}({-expr.up})" if expr.up else expr.name, _ATOM
    if isinstance(expr, FieldRef):
        return _field(expr), _ATOM
    return _call(expr)


def _inside(expr: Expr, least: int) -> str:
    text, level = _text(expr)
    return text if level >= least else f"({text})"


def _field(ref: FieldRef) -> str:
    plain = _NAME.fullmatch(ref.name) and ref.name not in ("x", "y")
    name = ref.name if plain else repr(ref.name)
    if ref.apid is not None:
        return f"{'latest' if ref.converted else 'latest_raw'}({ref.apid:#x}, {name})"
    if ref.converted:
        return f"value({name})"
    return name if plain else f"field({name})"


def _call(call: Call) -> tuple[str, int]:
    op, args = call.op, call.args
    if op in _INFIX and len(args) > 1:
        symbol, level = _INFIX[op]
        parts = [_inside(args[0], level), *(_inside(arg, level + 1) for arg in args[1:])]
        return symbol.join(parts), level
    if op in _PREFIX:
        return _PREFIX[op] + _inside(args[0], _ATOM), _UNARY
    if op == "pow":
        return f"{_inside(args[0], _ATOM)}**{_inside(args[1], _UNARY)}", _POWER
    if op == "at":
        return f"{_inside(args[0], _ATOM)}[{expr_text(args[1])}]", _ATOM
    if op == "length":
        return f"{_inside(args[0], _ATOM)}.length", _ATOM
    if op == "piecewise":
        pairs = zip(args[::2], args[1::2], strict=False)
        choices = "".join(f"{_inside(test, 1)} ? {_inside(value, 1)} : " for test, value in pairs)
        return choices + (expr_text(args[-1]) if len(args) % 2 else "missing"), _CHOICE
    if op == "poly":
        return _polynomial(args[0], args[1:]), _SUM
    return f"{op}({', '.join(map(expr_text, args))})", _ATOM


def _polynomial(argument: Expr, coefficients: tuple[Expr, ...]) -> str:
    x = _inside(argument, _ATOM)
    text = ""
    for power, coefficient in zip(reversed(range(len(coefficients))), coefficients, strict=True):
        factor = _inside(coefficient, _PRODUCT)
        if factor == "0":
            continue
        if power:
            factor = {"1": "", "-1": "-"}.get(factor, f"{factor}*")
            factor += x if power == 1 else f"{x}**{power}"
        sign = " - " if factor.startswith("-") else " + "
        text += sign + factor.removeprefix("-") if text else factor
    return text or "0"
