"""Conditions on points of any APID, which decide whether a sample counts. None is executed."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdrkit.errors import MdrError
from mdrkit.export.points import Aspect, Masked, Point
from mdrkit.export.reports.history import Slab, Stretch
from mdrkit.model.evaluate import Value, evaluate, indexed_field
from mdrkit.model.expr import Call, Const, Expr, FieldRef, Var, as_int, field_refs, rewrite
from mdrkit.read.folding import fold, math_operator
from mdrkit.read.problems import Refusal, one_of, suggestion
from mdrkit.read.syntax import parse_expression

_NAMED = re.compile(r"\s*([^\W\d]\w*)\s*:(.*)", re.DOTALL)
_REFERENCES = {"field()": 1, "value()": 1, "latest()": 2, "latest_raw()": 2}
_STRAIGHT_QUOTES = str.maketrans("\u2018\u2019\u201c\u201d", "''\"\"")


class Condition(NamedTuple):
    name: str
    text: str
    expr: Expr

    @property
    def references(self) -> list[FieldRef]:
        return field_refs(self.expr)


class Conditions:
    """Parses conditions, and names those that come without a name."""

    def __init__(self) -> None:
        self._known: dict[str, Condition] = {}

    def __iter__(self) -> Iterator[Condition]:
        return iter(self._known.values())

    def parse(self, written: str) -> Condition:
        """`NAME: expression`, an expression alone, or the name of an earlier condition."""
        named = _NAMED.fullmatch(written)
        text = " ".join((named[2] if named else written).translate(_STRAIGHT_QUOTES).split())
        if not named and (same := [c for c in self if text in (c.name, c.text)]):
            return same[0]
        free = (f"C{n}" for n in range(1, len(self._known) + 2) if f"C{n}" not in self._known)
        name = named[1] if named else next(free)
        try:
            condition = Condition(name, text, rewrite(parse_expression(text), _resolved))
        except Refusal as refusal:
            raise MdrError(f'in the condition "{text}": {refusal.message}') from None
        if not condition.references:
            raise MdrError(f'the condition "{text}" names no point')
        if self._known.setdefault(name, condition).expr != condition.expr:
            raise MdrError(f'two conditions are named "{name}"')
        return self._known[name]

    def all_of(self, written: Sequence[str]) -> Condition:
        parts = [self.parse(each) for each in written]
        return self.parse(" && ".join(f"({c.text})" for c in parts)) if parts[1:] else parts[0]


def _resolved(node: Expr) -> Expr:
    """One node whose arguments are already resolved."""
    if isinstance(node, Var):
        return _reference(node.name)
    if not isinstance(node, Call):
        return node
    if node.op in _REFERENCES:
        *apid, target = node.args or (node,)
        if isinstance(target, Const) and isinstance(target.value, str):
            target = _reference(target.value)
        number = as_int(apid[0]) if apid else None
        wrong = len(node.args) != _REFERENCES[node.op] or (apid and number is None)
        if wrong or not isinstance(target, FieldRef):
            wanted = "an APID and a name" if _REFERENCES[node.op] == 2 else "a name"
            raise Refusal("bad-expression", f"{node.op} takes {wanted}")
        return FieldRef(target.name, target.converted and node.op != "latest_raw()", number)
    if node.op == "known()" and len(node.args) == 1:
        return Call("known", node.args)
    op = math_operator(node.op, len(node.args), list(_REFERENCES)) if "(" in node.op else node.op
    return fold(op, node.args, 64)


def _reference(name: str) -> FieldRef:
    stem, _, attribute = name.rpartition(".")
    if stem and attribute.lower() in ("engr", "raw"):
        return FieldRef(stem, converted=attribute.lower() == "engr")
    return FieldRef(name, converted=True)


class Gate:
    """A condition as the samples of one APID see it. Call `passes` with each slab in turn.

    A point of that APID is read from the sample's own record, and any other has its last
    reported value.
    """

    def __init__(self, condition: Condition, apid: int, points: Mapping[int, Sequence[Point]]):
        self._apid, self._points = apid, points
        self._sources: dict[Expr, tuple[Point, Aspect]] = {}
        self._last: dict[Expr, Masked] = {}
        try:
            self._expr = self._bound(condition.expr)
        except MdrError as error:
            raise MdrError(f'in the condition "{condition.text}": {error}') from None

    def passes(self, slab: Slab) -> NDArray[np.bool_]:
        """For each of the APID's records in the slab, whether the condition is known to hold."""
        own = slab.get(self._apid)
        values = {name: self._read(name, slab, own) for name in self._sources}
        if own is None:
            return np.zeros(0, np.bool_)
        result = evaluate(self._expr, values.__getitem__)
        return np.broadcast_to(result.holds(), len(own.times))

    def _read(self, name: Expr, slab: Slab, own: Stretch | None) -> Value:
        point, aspect = self._sources[name]
        times = np.zeros(0, np.int64) if own is None else own.times
        nothing = np.ma.MaskedArray([""] if aspect == "label" else np.zeros(1, np.uint8), True)
        reported, rows = self._last.get(name, nothing), np.zeros(len(times), np.intp)
        if (source := slab.get(point.apid)) is not None:
            found = point.read(source.table, aspect)
            present = ~np.ma.getmaskarray(point.read(source.table))
            if source is own:
                return Value(np.where(present, found.data, nothing.data), ~present)
            if source.dated:
                unknown = np.append(reported.mask, np.zeros(present.sum(), np.bool_))
                reported = np.ma.MaskedArray(np.append(reported.data, found.data[present]), unknown)
                rows = np.searchsorted(source.times[present], times, "right")
                self._last[name] = reported[-1:].copy()
        return Value(reported.data[rows], np.ma.getmaskarray(reported)[rows])

    def _bound(self, node: Expr) -> Expr:
        if indexed_field(node):
            return self._source(node, None)
        if not isinstance(node, Call):
            return node
        if node.op in ("eq", "ne"):
            for target, other in (node.args, node.args[::-1]):
                if isinstance(other, Const) and isinstance(other.value, str):
                    return Call(node.op, (self._source(target, other.value), other))
        if any(isinstance(arg, Const) and isinstance(arg.value, str) for arg in node.args):
            raise MdrError("a text can only be compared with a point's state, by == or !=")
        return Call(node.op, tuple(map(self._bound, node.args)))

    def _source(self, node: Expr, state: str | None) -> Expr:
        if (found := indexed_field(node)) is None:
            raise MdrError(f'only a point can be compared with "{state}"')
        reference, indices = found
        numbers = [n for n in map(as_int, indices) if n is not None and n >= 0]
        if len(numbers) < len(indices):
            raise MdrError(f"an index of {reference.name} must be a whole number")
        point = self._find(reference).element(numbers)
        if point.axes:
            raise MdrError(f"{point} has several values a record; choose one, as in {point}[0]")
        aspect: Aspect = "value" if reference.converted else "raw"
        if state is not None:
            check_state(point, state)
            aspect = "label"
        name = Var(str(len(self._sources)))
        self._sources[name] = point, aspect
        return name

    def _find(self, reference: FieldRef) -> Point:
        name = reference.name
        others = [p for a, own in self._points.items() if reference.apid in (None, a) for p in own]
        found = [point for point in others if point.name == name]
        found = [point for point in found if point.apid == self._apid] or found
        if len(found) > 1:
            apids = one_of(str(point.apid) for point in found)
            raise MdrError(
                f"{name} could be that of APID {apids}; write latest({found[0].apid}, {name})"
            )
        if not found:
            is_state = any(name in state_names(point) for point in others)
            hint = f"; a state goes in quotes, as '{name}'" if is_state else ""
            hint = hint or suggestion(name, (point.name for point in others))
            raise MdrError(f'no record of the input has a numeric field "{name}"{hint}')
        return found[0]


def state_names(point: Point) -> list[str]:
    names = (n for f in point.fields for n in (*(s.name for s in f.states), f.other_state))
    return list(dict.fromkeys(filter(None, names)))


def check_state(point: Point, state: str) -> None:
    if state not in (names := state_names(point)):
        hint = suggestion(state, names) or (f"; it has {one_of(names[:12])}" if names else "")
        raise MdrError(f'{point} has no state "{state}"{hint}')
