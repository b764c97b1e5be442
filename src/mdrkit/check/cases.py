"""Decides when conditions hold, by trying one value from each stretch that they tell apart."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdrkit.model.bounds import ANY, bounds, raw_range
from mdrkit.model.evaluate import Value, evaluate
from mdrkit.model.expr import Call, Const, Expr, FieldRef, Setting, Var, rewrite, walk
from mdrkit.model.layout import Field
from mdrkit.model.text import expr_text, literal_text

_MOST_CASES = 1 << 17
_LOGIC = ("and", "or", "not", "xor")
_RELATIONS = ("eq", "ne", "lt", "le", "gt", "ge")
_NEEDS_THE_RECORD = ("peek", "at", "length", "known")


class Cases(NamedTuple):
    """A grid with an axis for each input, and where on it each condition holds.

    Every record is like one of the cases. If `exact`, every case can also be a record.
    """

    inputs: dict[Expr, list[float]]
    holds: list[NDArray[np.bool_]]
    exact: bool

    def example(self, where: NDArray[np.bool_]) -> str:
        """One case, such as `x = 100`."""
        first = np.argwhere(where)[0]
        pairs = zip(self.inputs.items(), first, strict=True)
        return " and ".join(
            f"{expr_text(e)} = {literal_text(values[n])}" for (e, values), n in pairs
        )


def cases(conditions: Sequence[Expr], fields: Mapping[str, Field]) -> Cases | None:
    """None if there are too many. Settings may take any value."""
    conditions = [rewrite(condition, _freed) for condition in conditions]
    cuts: dict[Expr, set[float]] = {}
    simple = [_simplified(condition, cuts) for condition in conditions]
    exact = all(_stored(term, fields) for term in cuts)
    if not exact and (every := _every_value(conditions, fields)) is not None:
        return Cases(every, _tried(conditions, every), exact=True)
    inputs = {term: _telling_values(term, found, fields) for term, found in cuts.items()}
    if len(inputs) > 17 or math.prod(map(len, inputs.values())) > _MOST_CASES:
        return None
    named: dict[Expr, list[float]] = {Var(f"#{n}"): each for n, each in enumerate(inputs.values())}
    return Cases(inputs, _tried(simple, named), exact)


def _freed(node: Expr) -> Expr:
    return Var(f"setting {node.name}") if isinstance(node, Setting) else node


def _is_cut(expr: Expr) -> bool:
    return (
        isinstance(expr, Const)
        and isinstance(expr.value, int | float)
        and abs(expr.value) < 1 << 52
    )


def _simplified(condition: Expr, cuts: dict[Expr, set[float]]) -> Expr:
    """Logic over comparisons of numbered terms with numbers, which are added to `cuts`."""

    def term(expr: Expr, cut: Expr) -> Var:
        assert isinstance(cut, Const) and isinstance(cut.value, int | float)
        cuts.setdefault(expr, set()).add(cut.value)
        return Var(f"#{list(cuts).index(expr)}")

    if isinstance(condition, Const):
        return Const(int(bool(condition.value)))
    if isinstance(condition, Call) and condition.op in _LOGIC:
        return Call(condition.op, tuple(_simplified(arg, cuts) for arg in condition.args))
    if isinstance(condition, Call) and condition.op in _RELATIONS:
        left, right = condition.args
        if _is_cut(right):
            return Call(condition.op, (term(left, right), right))
        if _is_cut(left):
            return Call(condition.op, (left, term(right, left)))
    return term(condition, Const(0))


def _stored(term: Expr, fields: Mapping[str, Field]) -> Field | None:
    """The field, if the term is a number just as it stands in the packet."""
    if not isinstance(term, FieldRef | Var):
        return None
    if isinstance(term, FieldRef) and (term.converted or term.apid is not None):
        return None
    field = fields.get(term.name)
    return field if field is not None and field.compute is None and field.type != "Char" else None


def _telling_values(term: Expr, cuts: set[float], fields: Mapping[str, Field]) -> list[float]:
    field = _stored(term, fields)
    names = [node.name for node in walk(term) if isinstance(node, FieldRef | Var)]
    computed = any(name in fields and fields[name].compute is not None for name in names)
    low, high = ANY if computed else bounds(term, fields)
    points = sorted(cuts)
    if field is not None and field.type != "Float":
        near = {math.floor(cut) + step for cut in points for step in (-1, 0, 1)}
    else:
        between = {(a + b) / 2 for a, b in itertools.pairwise(points)}
        near = {points[0] - 1, *points, *between, points[-1] + 1}  # type: ignore[arg-type]
    return sorted({min(max(value, low), high) for value in near})


def _every_value(
    conditions: Sequence[Expr], fields: Mapping[str, Field]
) -> dict[Expr, list[float]] | None:
    """Each input's whole range, if the conditions draw only on a few narrow fields."""
    ranges: dict[Expr, tuple[float, float]] = {}
    for node in (node for condition in conditions for node in walk(condition)):
        if isinstance(node, Call) and node.op in _NEEDS_THE_RECORD:
            return None
        if isinstance(node, FieldRef | Var):
            field = _stored(node, fields)
            if field is None:
                return None
            ranges[node] = raw_range(field)
    if math.prod(high - low + 1 for low, high in ranges.values()) > _MOST_CASES:
        return None
    return {node: list(range(int(low), int(high) + 1)) for node, (low, high) in ranges.items()}


def _tried(conditions: Sequence[Expr], inputs: dict[Expr, list[float]]) -> list[NDArray[np.bool_]]:
    axes = np.meshgrid(*map(np.array, inputs.values()), indexing="ij", sparse=True)
    grid = dict(zip(inputs, map(Value, axes), strict=True))
    shape = tuple(map(len, inputs.values()))
    return [np.broadcast_to(evaluate(each, grid.__getitem__).holds(), shape) for each in conditions]
