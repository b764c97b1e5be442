"""What each piece of the model means, without its wording and in one spelling.

Every dataclass field counts unless it is listed here, so one that the model gains is compared
and hashed from the day that it is set.
"""

from __future__ import annotations

import contextlib
import dataclasses
import functools
import itertools
import math
from collections.abc import Iterator, Mapping
from typing import Any

from mdrkit.model.attributes import REGISTRY, notes
from mdrkit.model.definition import Declaration, Definition, Packet
from mdrkit.model.expr import Call, Const, Expr, as_int
from mdrkit.model.layout import (
    Aggregate,
    Check,
    Conversion,
    Field,
    Formula,
    Order,
    Repeat,
    State,
    Switch,
    Variant,
)
from mdrkit.model.normal import literal_form, normal_form

_WORDING = frozenset(("source", "path", "description", "metadata"))
_LEFT_OUT: dict[type, tuple[str, ...]] = {
    # Places and children, which the outline holds, and names that reach no column.
    Field: ("start", "offset", "position"),
    Aggregate: ("name", "start", "children", "overlay", "declared_bits"),
    Repeat: ("name", "start", "body"),
    Switch: ("name", "start", "variants"),
    Variant: ("name", "body"),
    Conversion: ("name",),
    Formula: ("name", "coefficients"),
    Check: ("message",),
    Packet: ("apids", "name", "instrument", "layout", "fields"),
    Declaration: ("packet",),
    Definition: (
        *("name", "release", "revisions", "instruments", "files", "diagnostics", "memo"),
        *("packets", "declarations", "settings", "tied"),
    ),
}
_NOTES = frozenset(attribute.name for attribute in notes.ATTRIBUTES) - {"apid"}


def traits(item: Any) -> dict[str, Any]:
    """The members of a model dataclass that bear on values and are not at their defaults."""
    respelled = _respelled(item)
    found = {}
    for name, default in _members(type(item)):  # type: ignore[arg-type]
        value = respelled[name] if name in respelled else getattr(item, name)
        if value is not default and value != default:
            found[name] = value
    return found


def spelled(value: Any) -> str:
    """Text that is the same for two model values just if they are known to mean the same."""
    if isinstance(value, str | int | float):
        return literal_form(value)
    if isinstance(value, Expr):
        return f"<{normal_form(value)}>"
    if isinstance(value, tuple | list):
        return f"[{','.join(map(spelled, value))}]"
    if isinstance(value, Mapping):
        return f"{{{','.join(sorted(f'{key}={spelled(each)}' for key, each in value.items()))}}}"
    if isinstance(value, frozenset | set):
        return spelled(sorted(map(spelled, value)))
    return spelled(traits(value)) if dataclasses.is_dataclass(value) else repr(value)


@functools.cache
def _members(kind: type) -> list[tuple[str, Any]]:
    left_out = _WORDING.union(*(_LEFT_OUT.get(base, ()) for base in kind.__mro__))
    return [
        (each.name, each.default_factory() if callable(each.default_factory) else each.default)
        for each in dataclasses.fields(kind)
        if each.name not in left_out
    ]


def _respelled(item: Any) -> dict[str, Any]:
    if isinstance(item, Field):
        return {
            "order": _order(item),
            "states": _states(item.states),
            "conversion": item.conversion and _conversion(item.conversion, item.units),
            "resolution": None if item.resolution == 1 else item.resolution,
        }
    if isinstance(item, Repeat) and item.limit is not None:
        count = as_int(item.count)
        if count is not None and (count <= item.limit or not item.per_packet):
            return {"count": Const(min(count, item.limit)), "limit": None}
    if isinstance(item, Declaration):
        return {"attributes": _attributes(item), "expressions": dict(item.expressions)}
    return {}


def _order(field: Field) -> Order:
    """Without what cannot matter, such as where the words begin around a big-endian field."""
    order, width, position = field.order, field.width, field.position
    if width == 0 or (order.bytes == "big-endian" and not order.lsb_first):
        return Order()
    whole_bytes = (
        width is not None
        and position is not None
        and position == field.offset
        and width % 8 == (position - order.origin) % 8 == 0
    )
    if whole_bytes and order.bytes == "little-endian" and not order.lsb_first:
        return Order() if width == 8 else Order(order.bytes)
    return dataclasses.replace(order, origin=order.origin % math.lcm(order.wordsize or 1, 16))


def _states(states: tuple[State, ...]) -> tuple[State, ...]:
    """In order of code, with neighbours of one name joined; as listed if any overlap."""
    if len(states) < 2:
        return states
    ordered = sorted(states, key=lambda state: state.start)
    if any(low.end >= high.start for low, high in itertools.pairwise(ordered)):
        return states
    runs = ordered[:1]
    for state in ordered[1:]:
        if dataclasses.replace(runs[-1], start=runs[-1].end + 1, end=state.end) == state:
            runs[-1] = dataclasses.replace(runs[-1], end=state.end)
        else:
            runs.append(state)
    return tuple(runs)


def _conversion(conversion: Conversion, units: str) -> Conversion:
    formulas = (
        dataclasses.replace(formula, units="") if formula.units == units else formula
        for formula in pieces(conversion)
    )
    return dataclasses.replace(conversion, formulas=tuple(formulas))


def pieces(conversion: Conversion) -> Iterator[Formula]:
    """The formulas that can be reached, with a closing `piecewise` split into its pieces."""
    for formula in conversion.formulas:
        if formula.condition is not None:
            yield formula
            continue
        rest: Expr | None = formula.expr
        while isinstance(rest, Call) and rest.op == "piecewise" and formula.guess is None:
            for condition, value in zip(rest.args[::2], rest.args[1::2], strict=False):
                yield dataclasses.replace(formula, expr=value, condition=condition)
            rest = rest.args[-1] if len(rest.args) % 2 else None
        if rest is not None:
            yield dataclasses.replace(formula, expr=rest)
        return


def _attributes(declaration: Declaration) -> dict[str, tuple[str, ...]]:
    left_out = _NOTES.union(name for name, _ in declaration.expressions)
    found: dict[str, tuple[str, ...]] = {}
    for name, text in declaration.attributes:
        if name not in left_out:
            found[name] = (*found.get(name, ()), _attribute(name, text))
    return found


def _attribute(name: str, text: str) -> str:
    if name in REGISTRY and REGISTRY[name].form == "integer":
        with contextlib.suppress(ValueError):
            return str(int(text, 0))
    return " ".join(text.split())
