"""Reads XTCE's references, criteria and dynamic values into expressions."""

from __future__ import annotations

import dataclasses
import math
import operator
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from mdrkit.model.expr import Call, Const, Expr, FieldRef, Var
from mdrkit.model.layout import TimeCode
from mdrkit.read.mdrwriter import comparison, conjuncts
from mdrkit.read.problems import one_of, suggestion
from mdrkit.read.xmlfile import XmlNode
from mdrkit.read.xtce import source
from mdrkit.read.xtce.source import Broken, Unsupported, Xtce, flag, integer, number, required

Key: TypeAlias = tuple[XmlNode, tuple[str, ...]]
"""A parameter, and the path to one of its members."""

RELATIONS = {"==": "eq", "!=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge"}
OPPOSITES = {"eq": "ne", "ne": "eq", "lt": "ge", "ge": "lt", "gt": "le", "le": "gt"}
TRUE, FALSE = Const(1), Const(0)

_SPELLINGS = RELATIONS | {op: op for op in OPPOSITES}
_SPELLINGS |= {"=": "eq", "neq": "ne", "leq": "le", "geq": "ge"}
_TRUTHS = {"true": 1, "false": 0}


class Known(NamedTuple):
    """The field that a parameter has become. A `clock` has its seconds and what they count from."""

    name: str
    is_text: bool = False
    calibrated: bool = False
    states: Sequence[tuple[str, int, int]] = ()
    clock: tuple[Expr, TimeCode] | None = None
    apid: int | None = None


Scope: TypeAlias = Mapping[Key, Known]


@dataclasses.dataclass(frozen=True)
class Terms:
    """Reads expressions that stand where `known` finds fields. In a calibrator, `own` is `x`."""

    xtce: Xtce
    known: Callable[[Key], Known | None]
    own: Key | None = None

    def key(self, node: XmlNode, attribute: str = "parameterRef") -> Key:
        """Members follow the parameter's name after dots or slashes."""
        reference, members = required(node, attribute), list[str]()
        while (found := self.xtce.lookup("parameter", node, reference)) is None:
            cut = max(reference.rfind("."), reference.rfind("/"))
            if reference.endswith("]"):
                raise Unsupported(node, f'"{reference}" is an element of an array')
            if cut <= 0:
                return self.xtce.target("parameter", node, attribute), ()
            reference, members = reference[:cut], [reference[cut + 1 :], *members]
        return found, tuple(members)

    def field(self, node: XmlNode) -> Known:
        if integer(node, "instance", 0):
            raise Unsupported(node, f'an earlier instance of "{node.get("parameterRef")}" is used')
        known = self.known(self.key(node))
        if known is None:
            raise Unsupported(node, f'"{node.get("parameterRef")}" is not at hand in this packet')
        return known

    def operand(self, node: XmlNode) -> Expr:
        if self.own is not None and self.key(node) == self.own and not integer(node, "instance", 0):
            return Var("x")
        known = self.field(node)
        converted = known.calibrated and flag(node, "useCalibratedValue", True)
        return FieldRef(known.name, converted, known.apid)

    def criteria(self, holder: XmlNode) -> Expr:
        """All the conditions within an element."""
        return joined("and", [self._test(node) for node in self.xtce.each(holder, "*")])

    def _test(self, node: XmlNode) -> Expr:
        if node.tag in ("ComparisonList", "BooleanExpression", "ANDedConditions"):
            return self.criteria(node)
        if node.tag == "ORedConditions":
            return joined("or", [self._test(each) for each in self.xtce.each(node, "*")])
        if node.tag == "Comparison":
            op = _relation(node, node.get("comparisonOperator", "=="))
            return self._compare(node, op, required(node, "value"))
        if node.tag != "Condition":
            raise Unsupported(node)
        op = _relation(node, source.text_of(self.xtce.need(node, "ComparisonOperator")))
        left = self.xtce.need(node, "ParameterInstanceRef")
        for right in self.xtce.each(node, "ParameterInstanceRef")[1:]:
            return Call(op, (self.operand(left), self.operand(right)))
        return self._compare(left, op, source.text_of(self.xtce.need(node, "Value")))

    def _compare(self, node: XmlNode, op: str, text: str) -> Expr:
        left = self.operand(node)
        known = Known("x") if left == Var("x") else self.field(node)
        if known.is_text:
            return Call(op, (left, Const(text)))
        value = source.as_number(text)
        named = [(low, high) for label, low, high in known.states if label == text]
        if named and (value is None or flag(node, "useCalibratedValue", True)):
            return _state_test(left, op, named)
        if value is None and text.lower() in _TRUTHS and op in ("eq", "ne"):
            return Call(OPPOSITES[op] if _TRUTHS[text.lower()] else op, (left, Const(0)))
        if value is None:
            hint = suggestion(text, (state[0] for state in known.states))
            raise Broken(node, "bad-number", f'"{text}" is no value of "{known.name}"{hint}')
        return Call(op, (left, Const(value)))

    def amount(self, holder: XmlNode) -> Expr:
        """A fixed, dynamic or looked-up whole number."""
        xtce = self.xtce
        node = xtce.need(holder, "FixedValue", "DynamicValue", "DiscreteLookupList")
        if node.tag == "FixedValue":
            return Const(integer(node))
        if node.tag == "DiscreteLookupList":
            cases = [
                part
                for each in xtce.each(node, "DiscreteLookup")
                for part in (self.criteria(each), Const(integer(each, "value")))
            ]
            return Call("piecewise", (*cases, Const(number(node, "defaultValue", math.nan))))
        value = self.operand(xtce.need(node, "ParameterInstanceRef"))
        for line in xtce.each(node, "LinearAdjustment"):
            slope, intercept = number(line, "slope", 1), number(line, "intercept", 0)
            value = plus(value if slope == 1 else Call("mul", (Const(slope), value)), intercept)
            value = Call("floor", (value,)) if slope % 1 or intercept % 1 else value
        return value


def plus(expr: Expr, amount: float) -> Expr:
    match expr:
        case Const(int() | float() as value):
            return Const(value + amount)
        case Call("add" | "sub" as op, (first, Const(int() as value))):
            return plus(first, amount + (value if op == "add" else -value))
    return Call("add" if amount > 0 else "sub", (expr, Const(abs(amount)))) if amount else expr


def _relation(node: XmlNode, text: str) -> str:
    if text.strip() not in _SPELLINGS:
        raise Broken(node, "bad-value", f'the operator "{text}" is not {one_of(RELATIONS)}')
    return _SPELLINGS[text.strip()]


def _state_test(left: Expr, op: str, codes: list[tuple[int, int]]) -> Expr:
    if op not in ("eq", "ne"):
        return Call(op, (left, Const(min(codes)[0] if op in ("lt", "ge") else max(codes)[1])))
    test = joined("or", [between(left, low, high) for low, high in codes])
    return test if op == "eq" else negated(test)


def between(value: Expr, low: int, high: int) -> Expr:
    if low == high:
        return Call("eq", (value, Const(low)))
    return Call("and", (Call("ge", (value, Const(low))), Call("le", (value, Const(high)))))


def joined(op: str, tests: Sequence[Expr]) -> Expr:
    """`and` or `or`, without the tests that are settled."""
    neutral, decisive = (TRUE, FALSE) if op == "and" else (FALSE, TRUE)
    flat = [
        each
        for test in tests
        for each in (test.args if isinstance(test, Call) and test.op == op else [test])
        if each != neutral
    ]
    if decisive in flat:
        return decisive
    return Call(op, tuple(flat)) if len(flat) > 1 else flat[0] if flat else neutral


def negated(test: Expr) -> Expr:
    if isinstance(test, Call) and test.op in OPPOSITES:
        return Call(OPPOSITES[test.op], test.args)
    if isinstance(test, Call) and test.op in ("and", "or"):
        return joined("or" if test.op == "and" else "and", [negated(arg) for arg in test.args])
    if isinstance(test, Call) and test.op == "not":
        return test.args[0]
    return Const(int(not test.value)) if isinstance(test, Const) else Call("eq", (test, Const(0)))


def given(test: Expr, values: Mapping[Expr, float]) -> Expr:
    """What is left of a test once some fields have these values."""
    if isinstance(test, Call) and test.op in ("and", "or"):
        return joined(test.op, [given(arg, values) for arg in test.args])
    found = comparison(test)
    if found is None or found[1] not in values:
        return test
    return TRUE if getattr(operator, found[0])(values[found[1]], found[2]) else FALSE


def exclusive(first: Expr, second: Expr) -> bool:
    """Whether it is plain that the two never hold together."""
    for one, other in ((first, second), (second, first)):
        plain = filter(None, map(comparison, conjuncts(one)))
        if given(other, {ref: value for op, ref, value in plain if op == "eq"}) == FALSE:
            return True
        if any(set(conjuncts(negated(test))) <= set(conjuncts(other)) for test in conjuncts(one)):
            return True
    return False
