"""Reads calibrators into formulas, and alarm ranges into limits."""

from __future__ import annotations

import itertools
import math
from typing import TypeAlias

from mdrkit import limits
from mdrkit.model.expr import OPERATORS, Call, Const, Expr, Var
from mdrkit.read.mdrwriter import polynomial
from mdrkit.read.xmlfile import XmlNode
from mdrkit.read.xtce.source import Broken, Unsupported, Xtce, flag, integer, number, text_of
from mdrkit.read.xtce.terms import RELATIONS, TRUE, Terms, joined, plus

Piece: TypeAlias = tuple[Expr, Expr]
"""A condition, and the formula that applies where it holds."""

X = Var("x")
NO_VALUE = Const(math.nan)

_SAME = "ln tan cos sin atan acos asin tanh cosh sinh atanh acosh asinh abs min max"
STACK_OPERATORS = {
    **{name: name for name in _SAME.split()},
    **{"+": "add", "-": "sub", "*": "mul", "/": "div", "%": "rem", "^": "pow", "log": "log10"},
    **{"e^x": "exp", "x!": "factorial", "int": "trunc", "<<": "shl", ">>": "shr", "&": "bitand"},
    **{"|": "bitor", "xor": "bitxor", "~": "invert", "&&": "and", "||": "or", "!": "not"},
    **RELATIONS,
}
_REVERSED = {"y^x": "pow", "atan2": "atan2"}
_SHUFFLES = {"swap": (2, (1, 0)), "drop": (1, ()), "dup": (1, (0, 0)), "over": (2, (0, 1, 0))}
_MOST_POWER = 64
_MOST_TERMS = 2000
_GRAVE = ("CriticalRange", "DistressRange", "SevereRange")
_MILD = ("WarningRange", "WatchRange")


def calibration(encoding: XmlNode, terms: Terms) -> list[Piece]:
    """Where no context matches and there is no default, the raw value stands, as XTCE has it."""
    xtce = terms.xtce
    pieces: list[Piece] = []
    for context in xtce.each(encoding, "ContextCalibratorList/ContextCalibrator"):
        match = terms.criteria(xtce.need(context, "ContextMatch"))
        own = _calibrator(xtce.need(context, "Calibrator"), terms)
        own += [(TRUE, NO_VALUE)] * (own[-1][0] != TRUE)
        pieces += ((joined("and", [match, test]), formula) for test, formula in own)
    default = xtce.find(encoding, "DefaultCalibrator")
    for holder in (encoding, *xtce.each(encoding, "ContextCalibratorList")):
        for stray in xtce.unread(holder):
            if stray.tag != "ErrorDetectCorrect":
                raise Unsupported(stray)
    if default is not None and len(default):
        return pieces + _calibrator(default, terms)
    return [*pieces, (TRUE, X)] if pieces else []


def _calibrator(holder: XmlNode, terms: Terms) -> list[Piece]:
    xtce = terms.xtce
    node = xtce.find(holder, "PolynomialCalibrator", "SplineCalibrator", "MathOperationCalibrator")
    if node is None:
        raise Unsupported(holder[-1] if len(holder) else holder)
    if node.tag == "MathOperationCalibrator":
        return [(TRUE, operation(node, terms))]
    parts = xtce.each(node, "Term" if node.tag == "PolynomialCalibrator" else "SplinePoint")
    for stray in xtce.unread(node):
        if stray.tag != "AncillaryDataSet":
            raise Unsupported(stray)
    if not parts:
        raise Unsupported(node, f"<{node.tag}> is empty")
    return [(TRUE, _polynomial(parts))] if parts[0].tag == "Term" else _spline(node, parts)


def _polynomial(terms: list[XmlNode]) -> Expr:
    powers: dict[float, float] = {}
    for term in terms:
        power = number(term, "exponent")
        powers[power] = powers.get(power, 0) + number(term, "coefficient")
    if any(factor != factor for factor in powers.values()):
        return NO_VALUE
    if all(power in range(_MOST_POWER + 1) for power in powers):
        return polynomial({int(power): factor for power, factor in powers.items()})
    products = ((Const(factor), Call("pow", (X, Const(n)))) for n, factor in powers.items())
    return Call("add", tuple(Call("mul", pair) for pair in products))


def _spline(node: XmlNode, given: list[XmlNode]) -> list[Piece]:
    """A point's order holds from it to the next. Order 0 is a step, and order 1 a line."""
    order, extrapolates = integer(node, "order", 1), flag(node, "extrapolate")
    points = [
        (number(p, "raw"), number(p, "calibrated"), integer(p, "order", order)) for p in given
    ]
    points.sort(key=lambda point: point[0])
    if any(point[2] not in (0, 1) for point in points):
        raise Unsupported(node, "a spline of an order above 1 is not supported")
    pieces: list[Piece] = []
    if not extrapolates:
        pieces.append((Call("lt", (X, Const(points[0][0]))), NO_VALUE))
    last_x, last_y, _ = points[-1]
    line: Expr = Const(last_y)
    for (x0, y0, sloped), (x1, y1, _) in itertools.pairwise(points):
        if x0 < x1:
            rise = Call("mul", (Const((y1 - y0) / (x1 - x0)), plus(X, -x0)))
            line = plus(rise, y0) if sloped else Const(y0)
            pieces.append((Call("lt", (X, Const(x1))), line))
    if extrapolates:
        return [*pieces, (TRUE, line if isinstance(line, Call) else Const(last_y))]
    return [*pieces, (Call("eq", (X, Const(last_x))), Const(last_y))]


def operation(node: XmlNode, terms: Terms) -> Expr:
    """A formula in postfix order. The stack holds each term with its size and its depth."""
    stack: list[tuple[Expr, int, int]] = []
    for step in terms.xtce.each(node, "*"):
        if step.tag == "Operator":
            _apply(step, stack)
        elif step.tag == "ValueOperand":
            stack.append((Const(number(step)), 1, 1))
        elif step.tag == "ParameterInstanceRefOperand":
            stack.append((terms.operand(step), 1, 1))
        elif step.tag == "ThisParameterOperand":
            stack.append((X, 1, 1))
        elif step.tag not in ("TriggerSet", "AncillaryDataSet"):
            raise Unsupported(step)
    if len(stack) != 1:
        raise Broken(node, "bad-conversion", f"<{node.tag}> leaves {len(stack)} values, not 1")
    return stack[0][0]


def _apply(step: XmlNode, stack: list[tuple[Expr, int, int]]) -> None:
    word = text_of(step)
    op = STACK_OPERATORS.get(word) or _REVERSED.get(word, "div")
    if word not in (*STACK_OPERATORS, *_REVERSED, *_SHUFFLES, "1/x", "div"):
        raise Unsupported(step, f'the operator "{word}" is not supported')
    count = _SHUFFLES[word][0] if word in _SHUFFLES else 1 if word == "1/x" else OPERATORS[op] or 2
    if len(stack) < count:
        raise Broken(step, "bad-conversion", f'the operator "{word}" lacks an operand')
    taken, stack[-count:] = stack[-count:], []
    if word in _SHUFFLES:
        stack += (taken[place] for place in _SHUFFLES[word][1])
        return
    args, sizes, depths = zip(*taken, strict=True)
    if sum(sizes) > _MOST_TERMS or max(depths) > limits.EXPRESSION_DEPTH // 2:
        raise Unsupported(step, "the formula is too large")
    expr = Call(op, (Const(1), *args) if word == "1/x" else args[:: -1 if word in _REVERSED else 1])
    stack.append(
        (Call("floor", (expr,)) if word == "div" else expr, sum(sizes) + 1, max(depths) + 1)
    )


def alarm_limits(xtce: Xtce, kinds: list[XmlNode], *, calibrated: bool) -> dict[str, float]:
    """`min` and `max` from the grave range, or else from the mild or the valid one."""
    grave = mild = valid = None
    for kind in reversed(kinds):
        ranges = kind.find("DefaultAlarm/StaticAlarmRanges")
        if ranges is not None and ranges.get("rangeForm", "outside") == "outside":
            xtce.find(kind, "DefaultAlarm/StaticAlarmRanges")
            grave, mild = xtce.find(ranges, *_GRAVE), xtce.find(ranges, *_MILD)
            if (alarm := ranges.getparent()) is not None and integer(alarm, "minViolations", 1) > 1:
                xtce.lose(alarm, "minViolations is ignored: each value outside a limit is an alarm")
    for kind in kinds if grave is None and mild is None else ():
        found = kind.find("ValidRange")
        key = "validRangeAppliesToCalibrated"
        if found is not None and (not calibrated or flag(found, key, flag(kind, key, True))):
            valid = xtce.find(kind, "ValidRange")
            break
    warnings = _ends(mild)
    ends = _ends(valid) | warnings | _ends(grave)
    return ends | {f"warning_{side}": limit for side, limit in warnings.items()}


def _ends(node: XmlNode | None) -> dict[str, float]:
    ends: dict[str, float] = {}
    for side, inward in (("min", math.inf), ("max", -math.inf)) if node is not None else ():
        assert node is not None
        if node.get(f"{side}Inclusive") is not None:
            ends[side] = number(node, f"{side}Inclusive")
        elif node.get(f"{side}Exclusive") is not None:
            ends[side] = math.nextafter(number(node, f"{side}Exclusive"), inward)
    return ends
