"""Reads the calibrations and states in the cells of a field table."""

from __future__ import annotations

import json
import re

from mdrkit.model.expr import Call, Expr, Var, rewrite
from mdrkit.read.folding import MATH, fold
from mdrkit.read.mdrwriter import only_uses, polynomial
from mdrkit.read.problems import Refusal
from mdrkit.read.syntax import parse_expression, parse_number
from mdrkit.read.table_rows import Row, real_number

States = list[tuple[str, int, int]]

_CODE = r"[+-]?(?:0[xX][0-9a-fA-F]+|\d+)"
_CODES = re.compile(rf"\[?\s*({_CODE})\s*(?:,\s*({_CODE})\s*)?\]?")
_PAIR = re.compile(rf"\s*({_CODE})\s*[=:]\s*([^=:]+)")
_MOST_POWER = 64


def _mapping(text: str) -> dict[str, object]:
    """A JSON object, or pairs such as `0=OFF, 1=ON`; empty for anything else."""
    try:
        found = json.loads(text)
    except (ValueError, RecursionError):
        pairs = [_PAIR.fullmatch(each) for each in re.split(r"[,;|]", text.strip(",;| "))]
        return {pair[1]: pair[2].strip() for pair in pairs if pair} if all(pairs) else {}
    return found if isinstance(found, dict) else {}


def states_in(text: str) -> States:
    """Labels by code or by `[first, last]`; empty if the text is no such list."""
    states = []
    for key, label in _mapping(text).items():
        codes = _CODES.fullmatch(key.strip())
        if codes is None or not isinstance(label, str) or not label:
            return []
        low, high = (int(parse_number(code) or 0) for code in (codes[1], codes[2] or codes[1]))
        states.append((label, low, high))
    return states


def formula_in(text: str) -> Expr | None:
    """Coefficients by power, or arithmetic on `x`; None if the text is neither."""
    if terms := _mapping(text):
        numbers = {
            int(key): value
            for key, value in terms.items()
            if re.fullmatch(r"[0-9]{1,2}", key) and isinstance(value, int | float)
        }
        fits = len(numbers) == len(terms) and max(numbers) <= _MOST_POWER
        return polynomial(numbers) if fits else None
    text = re.sub(r"\b(?=(?:exp|sqrt|abs|log10|sin|cos|tan)\()", "Math.", text.lower())
    try:
        expr = rewrite(
            parse_expression(text.replace("ln(", "Math.log(").replace("^", "**")), _known
        )
    except Refusal:
        return None
    return expr if only_uses(expr, Var("x")) and not only_uses(expr) else None


def _known(node: Expr) -> Expr:
    if not isinstance(node, Call):
        return node
    if node.op in MATH and len(node.args) == 1:
        return Call(MATH[node.op], node.args)
    if node.op not in ("add", "sub", "mul", "div", "pow", "neg", "plus"):
        raise Refusal("bad-expression", node.op)
    return fold(node.op, node.args, 64)


def line_in(row: Row) -> Expr:
    """The straight line that the scale and intercept columns give."""
    return polynomial({1: real_number(row, "scale", 1), 0: real_number(row, "intercept")})
