"""Finds the time codes of a packet, and makes their columns."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Sequence
from typing import Any, cast

from mdrkit.model import calendar
from mdrkit.model.attributes.text import CALENDAR_PLACES
from mdrkit.model.expr import Call, Const, Expr, FieldRef, Var
from mdrkit.model.layout import Conversion, Formula, TimeCode
from mdrkit.read.elements import Element
from mdrkit.read.outline import Part
from mdrkit.read.resolve import Context, Site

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
    if _is_calendar(element):
        sources = sorted((part for part in sources if _part_name(part)), key=_calendar_place)
    together = all(
        (p.repeats, p.choices) == (aggregate.repeats, aggregate.choices) for p in sources
    )
    whole = len(sources) in (2, 3)
    message = "a cds time needs components for days, milliseconds and, optionally, microseconds"
    if _is_calendar(element):
        ordinal = any(_part_name(part) == "day_of_year" for part in sources)
        places = [0, 2, 3, 4, 5] if ordinal else [0, 1, 2, 3, 4, 5]
        whole = list(map(_calendar_place, sources)) == places[: max(len(sources), 3 - ordinal)]
        whole &= element.attributes.keys().isdisjoint(("time_epoch", "time_scale"))
        message = (
            "a calendar time needs a year, then a month and day or a day_of_year, then as many of "
            "hour, minute and second as it has; it takes no time_epoch or time_scale"
        )
    if not (whole and together):
        element.problems.error(element.attributes["time_code"].source, "bad-value", message)
        return []
    time = Part("time", element, aggregate.name, aggregate.source, aggregate, sources=sources)
    aggregate.children.append(time)
    return sources


def _is_calendar(element: Element) -> bool:
    return element.value("time_code") == "calendar"


def _part_name(part: Part) -> str:
    return part.element.value("calendar")


def _calendar_place(part: Part) -> int:
    return CALENDAR_PLACES[_part_name(part)]


def calendar_part(part: Part, context: Context) -> str:
    """The part that a component is of the calendar time around it."""
    outer = part.parent
    while outer is not None and not _is_calendar(outer.element):
        outer = outer.parent
    if _part_name(part) and outer is None and not context.loose:
        message = 'calendar needs an aggregate with time_code="calendar" around it'
        part.element.problems.error(part.element.attributes["calendar"].source, "conflict", message)
    return _part_name(part)


def _calendar_time(sources: Sequence[Part]) -> Expr:
    args: list[Expr] = [Const(0), Const(1), Const(1), Const(0), Const(0), Const(0)]
    for source in sources:
        args[_calendar_place(source)] = FieldRef(source.column)
    names = list(map(_part_name, sources))
    if "short_year" in names:
        args[0] = calendar.full_year(args[0])
    return Call("ordinal" if "day_of_year" in names else "calendar", tuple(args))


def _add_marked(run: list[Part]) -> None:
    last = run[-1]
    assert last.parent is not None
    time = Part("time", last.element, "time", run[0].source, last.parent, sources=run)
    last.parent.children.insert(last.parent.children.index(last) + 1, time)


def segmented(part: Part) -> Expr:
    """The microseconds that a `time` part counts."""
    if _is_calendar(part.element):
        return _calendar_time(part.sources)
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
    if _is_calendar(element):
        return TimeCode(calendar.EPOCH, 1e-6)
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
