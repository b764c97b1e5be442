"""Writes expressions as XTCE's criteria, dynamic values and postfix operations."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from mdrkit.model.expr import Call, Const, Expr, FieldRef, Setting, Var, as_int, rewrite
from mdrkit.model.text import expr_text
from mdrkit.read.folding import fold
from mdrkit.read.mdrwriter import Tag, conjuncts, tag
from mdrkit.read.problems import Refusal, shortened
from mdrkit.read.xtce.calibrators import STACK_OPERATORS
from mdrkit.read.xtce.terms import RELATIONS, joined, negated

_SYMBOLS = {op: word for word, op in STACK_OPERATORS.items()} | {"ushr": ">>"}
_MIRRORED = {"eq": "eq", "ne": "ne", "lt": "gt", "gt": "lt", "le": "ge", "ge": "le"}


class Unsayable(Exception):
    """XTCE has no way to say this."""


class Held(NamedTuple):
    """The parameters with a field's raw and its engineering value; empty where there is none.

    `bits` has the field's bits where XTCE cannot read them as its raw value.
    """

    raw: str
    value: str
    bits: str = ""


def unsayable(expr: Expr) -> Unsayable:
    return Unsayable(f'XTCE cannot say "{shortened(expr_text(expr))}"')


def settled(expr: Expr, apid: int | None) -> Expr:
    """With the settings in force, and the APID if there is only one, worked in."""

    def step(node: Expr) -> Expr:
        if isinstance(node, Setting):
            return Const(node.value)
        if node == Var("$apid") and apid is not None:
            return Const(apid)
        try:
            return fold(node.op, node.args, 64) if isinstance(node, Call) else node
        except Refusal:
            return node

    return rewrite(expr, step)


def linear(expr: Expr) -> tuple[Expr | None, float, float]:
    """The one term that varies, its factor and the constant."""
    if isinstance(expr, Const) and isinstance(expr.value, int | float):
        return None, 0, expr.value
    if not isinstance(expr, Call) or expr.op not in ("add", "sub", "neg", "mul", "div"):
        return expr, 1, 0
    term, slope, constant = linear(expr.args[0])
    if expr.op == "neg":
        return term, -slope, -constant
    for other, rise, value in map(linear, expr.args[1:]):
        if expr.op in ("add", "sub") and (None in (term, other) or term == other):
            sign = 1 if expr.op == "add" else -1
            slope, constant = slope + sign * rise, constant + sign * value
        elif expr.op == "mul" and None in (term, other):
            slope, constant = slope * value + rise * constant, constant * value
        elif expr.op == "div" and other is None and value:
            slope, constant = slope / value, constant / value
        else:
            return expr, 1, 0
        term = other if term is None else term
    return term, slope, constant


class Speaker:
    """Spells expressions over the fields in `held`. In a calibrator, `x` is the parameter `own`."""

    def __init__(self, held: Mapping[str, Held], own: str = "") -> None:
        self._held = held
        self._own = own

    def _reference(self, name: str, expr: Expr, **more: Any) -> Tag:
        parameter, calibrated = self._own if expr == Var("x") else "", False
        if isinstance(expr, FieldRef) and expr.apid is None and expr.name in self._held:
            held, calibrated = self._held[expr.name], expr.converted
            parameter = held.value if calibrated else held.raw
        if not parameter:
            raise unsayable(expr)
        use = "true" if calibrated else "false"
        return tag(name, parameterRef=parameter, useCalibratedValue=use, **more)

    def criteria(self, test: Expr) -> Tag:
        tests = [_compared(each) for each in conjuncts(test)]
        if all(t.op in _MIRRORED and isinstance(t.args[1], Const) for t in tests):
            found = [
                self._reference(
                    "Comparison",
                    each.args[0],
                    comparisonOperator=_SYMBOLS[each.op],
                    value=_literal(each.args[1]),
                )
                for each in tests
            ]
            return found[0] if len(found) == 1 else tag("ComparisonList", *found)
        return tag("BooleanExpression", self._condition(test))

    def _condition(self, test: Expr) -> Tag:
        call = _compared(test)
        if call.op in ("and", "or"):
            return tag(f"{call.op.upper()}edConditions", *map(self._condition, call.args))
        left, right = call.args
        return tag(
            "Condition",
            self._reference("ParameterInstanceRef", left),
            tag("ComparisonOperator", text=_SYMBOLS[call.op]),
            tag("Value", text=_literal(right))
            if isinstance(right, Const)
            else self._reference("ParameterInstanceRef", right),
        )

    def amount(self, expr: Expr) -> Tag:
        """A whole number: fixed, linear in one field and rounded down, or chosen by criteria."""
        if isinstance(expr, Call) and expr.op == "piecewise":
            return self._lookups(expr)
        if isinstance(expr, Call) and expr.op == "floor":
            expr = expr.args[0]
        term, slope, intercept = linear(expr)
        if term is None:
            return tag("FixedValue", text=str(int(intercept)))
        if slope * 2**20 % 1:
            intercept += 1e-6  # So that a quotient that should be whole is not rounded down.
        line = tag("LinearAdjustment", slope=slope, intercept=intercept)
        reference = self._reference("ParameterInstanceRef", term)
        return tag("DynamicValue", reference, *([] if (slope, intercept) == (1, 0) else [line]))

    def _lookups(self, expr: Call) -> Tag:
        lookups, earlier = [], list[Expr]()
        rest: Expr | None = expr
        while rest is not None:
            args = rest.args if isinstance(rest, Call) and rest.op == "piecewise" else (rest,)
            if len(args) == 1:
                args = (joined("and", [negated(test) for test in earlier]), *args)
            for test, value in zip(args[::2], args[1::2], strict=False):
                if as_int(value) is None:
                    raise unsayable(expr)
                lookups.append(tag("DiscreteLookup", self.criteria(test), value=as_int(value)))
                earlier.append(test)
            rest = args[-1] if len(args) % 2 else None
            if isinstance(rest, Const) and rest.value != rest.value:
                break
        return tag("DiscreteLookupList", *lookups)

    def postfix(self, expr: Expr) -> Iterator[Tag]:
        if isinstance(expr, Const):
            yield tag("ValueOperand", text=_literal(expr))
        elif not isinstance(expr, Call):
            yield self._reference("ParameterInstanceRefOperand", expr)
        elif (plainer := _plainer(expr)) is not None:
            yield from self.postfix(plainer)
        elif expr.op not in _SYMBOLS:
            raise unsayable(expr)
        else:
            for position, arg in enumerate(expr.args):
                yield from self.postfix(arg)
                if position or (
                    len(expr.args) == 1 and expr.op not in ("add", "mul", "min", "max")
                ):
                    yield tag("Operator", text=_SYMBOLS[expr.op])


def _plainer(call: Call) -> Expr | None:
    """The same in operators that XTCE has."""
    first, *rest = call.args
    if call.op == "neg":
        return Call("mul", (Const(-1), first))
    if call.op == "sqrt":
        return Call("pow", (first, Const(0.5)))
    if call.op != "poly":
        return None
    total = rest[0]
    for coefficient in rest[1:]:
        total = Call("add", (Call("mul", (total, first)), coefficient))
    return total


def _compared(test: Expr) -> Call:
    """As a comparison with any constant on the right, or as `and` or `or` of several."""
    if isinstance(test, Call) and test.op == "not":
        return _compared(negated(test.args[0]))
    if isinstance(test, Call) and test.op in ("and", "or"):
        flat = joined(test.op, [_compared(arg) for arg in test.args])
        return flat if isinstance(flat, Call) else _compared(flat)
    if not isinstance(test, Call) or test.op not in RELATIONS.values():
        return Call("ne", (test, Const(0)))
    return Call(_MIRRORED[test.op], test.args[::-1]) if isinstance(test.args[0], Const) else test


def _literal(expr: Expr) -> str:
    if not isinstance(expr, Const) or isinstance(expr.value, tuple):
        raise unsayable(expr)
    return expr.value if isinstance(expr.value, str) else double(expr.value)


def double(value: float) -> str:
    """As XML Schema spells it."""
    return expr_text(Const(value)).replace("Infinity", "INF")
