"""Reads content MathML 2.0 into an expression tree whose names are not yet resolved."""

from __future__ import annotations

import dataclasses
import itertools
import math
import re
from collections.abc import Callable
from typing import NamedTuple

from mdrkit import limits
from mdrkit.model.expr import Call, Const, Expr, Var, rewrite
from mdrkit.model.layout import Source
from mdrkit.read.problems import Problems, Refusal, shortened, suggestion
from mdrkit.read.syntax import parse_number
from mdrkit.read.xmlfile import XmlNode, describe_tag, line_of, local_name

UNKNOWN = Var("?")
"""Stands for what could not be read, once that has been reported."""

_NAMESPACE = "{http://www.w3.org/1998/Math/MathML}"
_CONSTANTS = {
    "pi": math.pi,
    "exponentiale": math.e,
    "eulergamma": 0.5772156649015329,
    "infinity": math.inf,
    "notanumber": math.nan,
    "true": 1,
    "false": 0,
}
_SYMBOLS = {"\u03c0": "pi", "\u2147": "exponentiale", "e": "exponentiale"}
_SYMBOLS |= {"\u03b3": "eulergamma", "\u221e": "infinity", "NaN": "notanumber"}
_QUALIFIERS = {"degree": "root", "logbase": "log"}


class _Operator(NamedTuple):
    fewest: int
    most: int | None
    build: Callable[..., Expr]


def _call(op: str, *args: Expr) -> Expr:
    return Call(op, args)


def _direct(op: str, fewest: int, most: int | None) -> _Operator:
    return _Operator(fewest, most, lambda *args: Call(op, args))


def _inverse(value: Expr) -> Expr:
    return _call("div", Const(1), value)


def _reciprocal_of(op: str) -> _Operator:
    return _Operator(1, 1, lambda x: _inverse(_call(op, x)))


def _of_reciprocal(op: str) -> _Operator:
    return _Operator(1, 1, lambda x: _call(op, _inverse(x)))


def _relation(op: str) -> _Operator:
    def build(*args: Expr) -> Expr:
        links = tuple(Call(op, pair) for pair in itertools.pairwise(args))
        return links[0] if len(links) == 1 else Call("and", links)

    return _Operator(2, None, build)


def _root(x: Expr, degree: Expr | None = None) -> Expr:
    if degree is None or degree in (Const(2), Const(3)):
        return _call("cbrt" if degree == Const(3) else "sqrt", x)
    odd = _call("eq", _call("abs", _call("rem", degree, Const(2))), Const(1))
    real = _call("mul", _call("sign", x), _call("pow", _call("abs", x), _inverse(degree)))
    return _call("piecewise", odd, real, _call("pow", x, _inverse(degree)))


def _log(x: Expr, base: Expr | None = None) -> Expr:
    if base is None or base in (Const(10), Const(2)):
        return _call("log2" if base == Const(2) else "log10", x)
    return _call("div", _call("ln", x), _call("ln", base))


_CIRCULAR = {"sec": "cos", "csc": "sin", "cot": "tan"}
_TRIGONOMETRY = _CIRCULAR | {f"{name}h": f"{op}h" for name, op in _CIRCULAR.items()}
_OPERATORS: dict[str, _Operator] = {
    **{op: _direct(op, 1, 1) for op in ("abs", "exp", "ln", "floor", "factorial", "not")},
    **{op: _direct(op, 1, 1) for op in _TRIGONOMETRY.values()},
    **{f"arc{op}": _direct(f"a{op}", 1, 1) for op in _TRIGONOMETRY.values()},
    **{name: _reciprocal_of(op) for name, op in _TRIGONOMETRY.items()},
    **{f"arc{name}": _of_reciprocal(f"a{op}") for name, op in _TRIGONOMETRY.items()},
    **{op: _direct(op, 1, None) for op in ("min", "max", "gcd", "lcm", "and", "or", "xor")},
    **{op: _relation(op) for op in ("eq", "lt", "gt")},
    "leq": _relation("le"),
    "geq": _relation("ge"),
    "neq": _direct("ne", 2, 2),
    "plus": _direct("add", 1, None),
    "times": _direct("mul", 1, None),
    "minus": _Operator(1, 2, lambda *args: Call("sub" if len(args) == 2 else "neg", args)),
    "divide": _direct("div", 2, 2),
    "power": _direct("pow", 2, 2),
    "rem": _direct("rem", 2, 2),
    "quotient": _Operator(2, 2, lambda a, b: _call("trunc", _call("div", a, b))),
    "ceiling": _direct("ceil", 1, 1),
    "root": _Operator(1, 1, _root),
    "log": _Operator(1, 1, _log),
    "implies": _Operator(2, 2, lambda a, b: _call("or", _call("not", a), b)),
    "equivalent": _Operator(2, 2, lambda a, b: _call("not", _call("xor", a, b))),
    "factorof": _Operator(2, 2, lambda a, b: _call("eq", _call("rem", b, a), Const(0))),
    "mean": _Operator(1, None, lambda *args: _call("div", Call("add", args), Const(len(args)))),
    "ident": _Operator(1, 1, lambda x: x),
}


class Math(NamedTuple):
    """`lines` gives the line on which each name first stands."""

    expr: Expr
    lines: dict[str, int]


def read_math(node: XmlNode, source: Source, problems: Problems) -> Math:
    reader = _Reader(source, problems)
    return Math(reader.read(node, 0), reader.lines)


def _tag(node: XmlNode) -> str:
    return node.tag.removeprefix(_NAMESPACE)


def _malformed(message: str) -> Refusal:
    return Refusal("bad-mathml", message)


class _Reader:
    def __init__(self, source: Source, problems: Problems) -> None:
        self.source = source
        self.problems = problems
        self.lines: dict[str, int] = {}

    def read(self, node: XmlNode, depth: int) -> Expr:
        try:
            if depth > limits.EXPRESSION_DEPTH:
                raise Refusal("limit", f"the formula nests over {limits.EXPRESSION_DEPTH} deep")
            return self._element(node, depth + 1)
        except Refusal as refusal:
            self._report(node, refusal)
            return UNKNOWN

    def _report(self, node: XmlNode, refusal: Refusal) -> None:
        where = dataclasses.replace(self.source, line=line_of(node))
        self.problems.error(where, refusal.code, refusal.message)

    def _element(self, node: XmlNode, depth: int) -> Expr:
        tag = _tag(node)
        if tag == "cn":
            return Const(_cn(node))
        if tag == "ci":
            name = "".join(map(str, node.itertext())).strip()
            if not name or any(local_name(child) != "mi" for child in node):
                raise _malformed("<ci> must hold a plain name")
            self.lines.setdefault(name, line_of(node))
            return Var(name)
        if stray := "".join(filter(None, (node.text, *(child.tail for child in node)))).strip():
            raise _malformed(f'<{tag}> holds the text "{shortened(stray)}" outside a <cn> or <ci>')
        if tag in _CONSTANTS:
            return Const(_CONSTANTS[tag])
        if tag in ("apply", "reln"):
            return self._apply(node, depth)
        if tag == "piecewise":
            return self._piecewise(node, depth)
        if tag == "lambda" and depth <= 3:
            return self._lambda(node, depth)
        if tag == "math" or (tag == "semantics" and len(node)):
            return self.read(node[0], depth) if tag != "math" else self._parts(node, 1, depth)[0]
        if tag in _OPERATORS:
            raise _malformed(f"<{tag}> must be the first child of an <apply>")
        hint = suggestion(tag, ("apply", "piecewise", "semantics", "cn", "ci", *_CONSTANTS), 0.7)
        if tag in ("mrow", "mi", "mn", "mo", "mfrac", "msup"):
            hint = "; it is presentation MathML, and content MathML is needed"
        raise _malformed(f"{describe_tag(tag)} has no value that can be worked out{hint}")

    def _parts(self, node: XmlNode, count: int, depth: int) -> list[Expr]:
        if len(node) != count:
            raise _malformed(f"<{_tag(node)}> must hold {count} expression(s), not {len(node)}")
        return [self.read(child, depth) for child in node]

    def _apply(self, node: XmlNode, depth: int) -> Expr:
        if not len(node):
            raise _malformed("<apply> has no operator")
        head, *rest = node
        name = _tag(head)
        qualifiers = [child for child in rest if _QUALIFIERS.get(_tag(child)) == name]
        args = [self.read(child, depth) for child in rest if child not in qualifiers]
        if name not in _OPERATORS or len(head):
            hint = suggestion(name, _OPERATORS) if name not in ("ci", "cn", "apply") else ""
            hint = "; write it as an empty element" if name in _OPERATORS else hint
            message = f"{describe_tag(name)} is no operator that can be worked out{hint}"
            self._report(head, _malformed(message))
            return UNKNOWN
        fewest, most, build = _OPERATORS[name]
        if len(args) < fewest or len(args) > (most or len(args)) or len(qualifiers) > 1:
            wanted = fewest if most == fewest else f"{fewest} or {most or 'more'}"
            raise _malformed(f"<{name}> takes {wanted} argument(s), not {len(rest)}")
        return build(*args, *(self._parts(each, 1, depth)[0] for each in qualifiers))

    def _piecewise(self, node: XmlNode, depth: int) -> Expr:
        pieces = [child for child in node if _tag(child) == "piece"]
        others = [child for child in node if _tag(child) != "piece"]
        if not len(node) or [_tag(child) for child in others] not in ([], ["otherwise"]):
            raise _malformed("<piecewise> holds <piece>s and at most one <otherwise>")
        args = [arg for piece in pieces for arg in reversed(self._parts(piece, 2, depth))]
        return Call("piecewise", (*args, *(self._parts(each, 1, depth)[0] for each in others)))

    def _lambda(self, node: XmlNode, depth: int) -> Expr:
        if len(node) != 2 or _tag(node[0]) != "bvar":
            raise _malformed("<lambda> must hold one <bvar>, the raw value, and an expression")
        (variable,) = self._parts(node[0], 1, depth)
        body = self.read(node[1], depth)
        return rewrite(body, lambda each: Var("x") if each == variable else each)


def _cn(node: XmlNode) -> int | float:
    kind = node.get("type", "real")
    texts = [(text or "").strip() for text in (node.text, *(child.tail for child in node))]
    if kind == "constant" and _SYMBOLS.get(texts[0], texts[0]) in _CONSTANTS:
        return _CONSTANTS[_SYMBOLS.get(texts[0], texts[0])]
    if kind == "e-notation" and len(texts) == 1:
        kind = "real"
    paired = kind in ("e-notation", "rational", "complex-cartesian", "complex-polar")
    if not paired and kind not in ("real", "integer", "double"):
        raise _malformed(f'<cn type="{kind}">{shortened(texts[0])}</cn> is no known number')
    if [_tag(child) for child in node] != ["sep"] * paired:
        wanted = "two numbers around a <sep/>" if paired else "one number"
        raise _malformed(f'<cn type="{kind}"> must hold {wanted}')
    base = node.get("base", "10").strip()
    if not (base.isascii() and base.isdigit() and len(base) < 3 and 2 <= int(base) <= 36):
        raise _malformed(f'base="{base}" is not between 2 and 36')
    numbers = [_digits(text, int(base)) for text in texts]
    if kind == "integer" and numbers[0] % 1:
        raise _malformed(f'"{texts[0]}" is no integer')
    try:
        return _combined(kind, numbers[0], numbers[1], int(base)) if paired else numbers[0]
    except (ZeroDivisionError, OverflowError, ValueError):
        raise _malformed(f'<cn type="{kind}"> {" <sep/> ".join(texts)} is no real number') from None


def _digits(text: str, base: int) -> int | float:
    number = parse_number(text) if base == 10 else None
    match = re.fullmatch(r"([+-]?[0-9a-zA-Z]{1,64})(?:\.([0-9a-zA-Z]{1,64}))?", text)
    if number is None and match:
        try:
            whole = int(match[1] + (match[2] or ""), base)
            number = whole / base ** len(match[2]) if match[2] else whole
        except ValueError:
            pass
    if number is None:
        raise Refusal("bad-number", f'<cn> holds "{shortened(text)}", which is no number')
    return number


def _combined(kind: str, first: float, second: float, base: int) -> float:
    if kind == "rational":
        return first / second
    if kind == "e-notation":
        exact = base == 10 and isinstance(second, int) and "e" not in repr(first)
        return float(f"{first!r}e{second}") if exact else first * math.pow(base, second)
    if kind == "complex-polar":
        first, second = first * math.cos(second), round(math.sin(second), 12)
    if second:
        raise ValueError
    return first
