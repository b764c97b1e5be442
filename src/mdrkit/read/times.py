"""Finds the time codes of a packet, and makes their columns."""

from __future__ import annotations

import datetime
from collections.abc import Callable
from typing import Any, cast

from mdrkit.model.expr import Call, Const, Expr, FieldRef, Var
from mdrkit.model.layout import Conversion, Formula, TimeCode
from mdrkit.read.elements import Element
from mdrkit.read.outline import Part
from mdrkit.read.resolve import Site

_SEGMENTS = ([16, 32, 16], [16, 32])


def add_time_parts(root: Part, width_of: Callable[[Part], int | None]) -> bool:
    """Add a `time` part for each day-segmented time, and say whether there was any."""
    parts = list(root.walk())
    coded = [p for p in parts if p.kind == "aggregate" and "time_code" in p.element.attributes]
    claimed = {source for aggregate in coded for source in _add_coded(aggregate)}
    fields = [part for part in parts if part.kind == "field"]
    marked = [part not in claimed and _is_marked(part) for part in fields]
    found = bool(claimed)
    for first in (index for index, is_marked in enumerate(marked) if is_marked):
        for widths in _SEGMENTS:
            span = slice(first, first + len(widths))
            run = fields[span]
            together = all((p.repeats, p.choices) == (run[0].around, run[0].choices) for p in run)
            if all(marked[span]) and together and list(map(width_of, run)) == widths:
                _add_marked(run)
                marked[span], found = [False] * len(run), True
    return found


def _is_marked(part: Part) -> bool:
    element = part.element
    unsigned = element.get("type") in ("UInt", "Bits")
    return element.get("time") == "true" and unsigned and "time_epoch" not in element.attributes


def _add_coded(aggregate: Part) -> list[Part]:
    element = aggregate.element
    sources = [part for part in aggregate.walk() if part.kind in ("field", "gap")]
    together = all(
        (p.repeats, p.choices) == (aggregate.repeats, aggregate.choices) for p in sources
    )
    if len(sources) not in (2, 3) or not together:
        message = "a cds time needs components for days, milliseconds and, optionally, microseconds"
        element.problems.error(element.attributes["time_code"].source, "bad-value", message)
        return []
    time = Part("time", element, aggregate.name, aggregate.source, aggregate, sources=sources)
    aggregate.children.append(time)
    return sources


def _add_marked(run: list[Part]) -> None:
    last = run[-1]
    assert last.parent is not None
    time = Part("time", last.element, "time", run[0].source, last.parent, sources=run)
    last.parent.children.insert(last.parent.children.index(last) + 1, time)


def segmented(part: Part) -> Expr:
    """The microseconds that a `time` part counts."""
    segments: list[Expr] = [FieldRef(source.column) for source in part.sources]
    return Call("cds", (*segments, Const(0))[:3])


def packed(part: Part, width: int | None) -> Conversion | None:
    """The conversion of one component that holds a whole day-segmented time."""
    if width not in (48, 64) or not _is_marked(part):
        return None

    def segment(below: int, nbits: int) -> Expr:
        return Call("bitand", (Call("shr", (Var("x"), Const(below))), Const((1 << nbits) - 1)))

    microseconds = segment(0, 16) if width == 64 else Const(0)
    time = Call("cds", (segment(width - 16, 16), segment(width - 48, 32), microseconds))
    return Conversion((Formula(time, source=part.source),), source=part.source)


def time_code(element: Element, site: Site, unit: float | None = None) -> TimeCode:
    given = element.attributes
    if unit is None:
        unit = site.number(given.get("time_unit"))
        if unit is not None and not 0 < unit < float("inf"):
            message = f"{given['time_unit']} is not a positive number of seconds"
            element.problems.error(given["time_unit"].source, "bad-number", message)
    scale = cast(Any, element.value("time_scale", "utc"))
    return TimeCode(_epoch(element), float(unit or 1), scale)


def _epoch(element: Element) -> str:
    text = element.attributes.get("time_epoch")
    if text is None:
        return TimeCode().epoch
    try:
        moment = datetime.datetime.fromisoformat(text.value)
        if moment.tzinfo is not None:
            moment = moment.astimezone(datetime.UTC).replace(tzinfo=None)
    except (ValueError, OverflowError):
        message = f"{text} is not a time such as 2000-01-01T12:00:00"
        element.problems.error(text.source, "bad-value", message)
        return TimeCode().epoch
    return moment.isoformat()
