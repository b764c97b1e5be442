"""Finds mistakes in single fields: names, states, limits, defaults and coefficients."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterator

import numpy as np

from mdrkit.check.findings import Finding
from mdrkit.model.bounds import raw_range
from mdrkit.model.definition import Packet
from mdrkit.model.describe import state_codes
from mdrkit.model.evaluate import Value, evaluate
from mdrkit.model.expr import Call, Const, FieldRef, Var, walk
from mdrkit.model.layout import Field, Formula, State
from mdrkit.model.text import literal_text
from mdrkit.read.problems import place

_NUMBERED = re.compile(r"_\d+")


def check_values(packet: Packet) -> Iterator[Finding]:
    yield from _names(packet)
    for field in packet.fields:
        yield from _states(field)
        yield from _limits(field)
        yield from _constants(field)
        for formula in field.conversion.formulas if field.conversion else ():
            yield from _coefficients(field, formula)


def _names(packet: Packet) -> Iterator[Finding]:
    """Spares, which are `Undef`, may share a name."""
    first: dict[str, Field] = {}
    for field in packet.fields:
        path = field.path.partition("#")[0]
        other = first.setdefault(path, field)
        numbered = field.name.startswith(path) and _NUMBERED.fullmatch(field.name, len(path))
        if numbered and other.name != field.name and "Undef" not in (field.type, other.type):
            message = (
                f'"{path}" is also the name of the field at {place(other.source, field.source)}, '
                f'so this one becomes "{field.name}"'
            )
            yield Finding("warning", "duplicate-name", field.source, message)


def _range_text(field: Field) -> str:
    low, high = map(literal_text, raw_range(field))
    return f'"{field.name}" ({low} to {high})'


def _fits(field: Field, *values: float) -> bool:
    low, high = raw_range(field)
    return all(low <= value <= high for value in values)


def _states(field: Field) -> Iterator[Finding]:
    furthest: State | None = None
    for state in sorted(field.states, key=lambda each: each.start):
        label = f'the state "{state.name}" ({state_codes(state)})'
        if not _fits(field, state.start, state.end):
            message = f"{label} does not fit {_range_text(field)}"
            yield Finding("error", "state-range", state.source, message)
        if furthest is not None and state.start <= furthest.end:
            message = f'{label} overlaps "{furthest.name}" ({state_codes(furthest)})'
            yield Finding("error", "state-overlap", state.source, message)
        if furthest is None or state.end > furthest.end:
            furthest = state


def _limits(field: Field) -> Iterator[Finding]:
    named = {
        "min": field.minimum,
        "warning_min": field.warning_minimum,
        "warning_max": field.warning_maximum,
        "max": field.maximum,
    }
    given = [(name, value) for name, value in named.items() if value is not None]
    for (low_name, low), (high_name, high) in itertools.pairwise(given):
        if low > high:
            limits = f"{low_name} {literal_text(low)} above {high_name} {literal_text(high)}"
            yield Finding("error", "crossed-limits", field.source, f'"{field.name}" has {limits}')
            return


def _constants(field: Field) -> Iterator[Finding]:
    is_plain = field.conversion is None and field.type != "FixedPt"
    if is_plain and isinstance(field.default, int | float) and not _fits(field, field.default):
        message = f"the default {literal_text(field.default)} does not fit {_range_text(field)}"
        yield Finding("error", "value-range", field.source, message)
    expected = field.check.expected if field.check else None
    wanted = expected.value if isinstance(expected, Const) else None
    if isinstance(wanted, int | float) and not _fits(field, wanted):
        message = f"the expected {literal_text(wanted)} does not fit {_range_text(field)}"
        yield Finding("error", "value-range", field.source, message)
    if field.conversion is not None and field.resolution not in (None, 1):
        message = f'"{field.name}" has a conversion, whose x is the raw value before resolution'
        yield Finding("warning", "unused-resolution", field.source, message)


def _coefficients(field: Field, formula: Formula) -> Iterator[Finding]:
    """Holds the two against each other across the field's range."""
    expr = formula.expr
    if not formula.coefficients or (isinstance(expr, Call) and expr.op == "poly"):
        return
    if any(isinstance(node, FieldRef | Var) and node != Var("x") for node in walk(expr)):
        return
    low, high = (end if math.isfinite(end) else math.copysign(1e6, end) for end in raw_range(field))
    steps = 2.0 ** np.arange(64)
    spread = np.linspace(float(low), float(high), 33).round()
    x = np.unique(np.clip(np.concatenate([spread, steps, -steps, [0]]), float(low), float(high)))
    found = evaluate(expr, lambda _: Value(x))
    written = np.where(np.asarray(found.missing, bool), np.nan, found.data + 0 * x)

    def differs(coefficients: tuple[float, ...]) -> np.typing.NDArray[np.bool_]:
        with np.errstate(all="ignore"):
            scale = np.polyval(np.abs(coefficients), np.abs(x))
            return np.asarray(~(np.abs(np.polyval(coefficients, x) - written) <= 1e-11 * scale))

    wrong = differs(formula.coefficients)
    if wrong.any():
        at = np.flatnonzero(wrong)[np.argmin(np.abs(x[wrong]))]
        listed = np.polyval(formula.coefficients, x[at])
        backwards = not differs(formula.coefficients[::-1]).any()
        message = (
            f"at x = {x[at]:.0f} the coefficients give {listed:.12g} and the formula "
            f"{written[at]:.12g}{'; coefficients go highest power first' * backwards}"
        )
        yield Finding("error", "coefficient-mismatch", formula.source, message)
