"""Reads what makes a part repeat: pointers, counts, and sub-commutation."""

from __future__ import annotations

import math
import re
from typing import Any, NamedTuple

from mdrkit import limits
from mdrkit.model.expr import Call, Const, Expr, FieldRef, Setting, Var, as_int
from mdrkit.read.columns import column_names, find_column, members, nearest
from mdrkit.read.elements import Text
from mdrkit.read.fields import MOST_BITS
from mdrkit.read.folding import fold
from mdrkit.read.mathml import UNKNOWN
from mdrkit.read.outline import Part, axes
from mdrkit.read.problems import Refusal, suggestion
from mdrkit.read.resolve import Context, Site, Use, report

_SUBCOM = re.compile(r"(.+),([^,:]+):(.+)")


def link_counters(root: Part) -> bool:
    """Tie each `pointsto` to its aggregate, and say whether there was any."""
    counters = [p for p in root.walk() if p.kind == "field" and p.element.get("pointsto")]
    for counter in counters:
        for aggregate in _counted(counter):
            aggregate.counter = counter
    return bool(counters)


def _counted(counter: Part) -> list[Part]:
    """The next aggregate of that name, and its alternatives."""
    name = counter.element.get("pointsto")
    found = nearest(
        name, counter.parent, lambda part: part.kind == "aggregate" and not counter.excludes(part)
    )
    found = [part for part in found if part.number > counter.number] or found
    return [part for part in found if part is found[0] or part.excludes(found[0])]


def check_counter(counter: Part, context: Context) -> None:
    if not context.loose and not _counted(counter):
        name = counter.element.get("pointsto")
        hint = suggestion(name, members(counter.parent or counter))
        message = f'"{counter.name}" points to "{name}", which is no aggregate here{hint}'
        counter.element.problems.error(counter.source, "unknown-name", message)


def repeat_rules(part: Part, context: Context) -> dict[str, Any]:
    """All of a `Repeat` but its body and its place."""
    element, given = part.element, part.element.attributes
    before, inside = Site.before(context, part), Site.inside(context, part)
    count, bound = _count(part, before), element.xml("upperbound")
    limit = before.integer(bound, 0)
    per_packet = element.flag("per_packet")
    open_ended = "repeat_to_end" in given or "repeat_while" in given
    if count is None and bound is not None and not open_ended:
        count, limit = UNKNOWN if limit is None else _amount(bound, before), None
    if per_packet and (count is None or part.around):
        message = "a per_packet aggregate needs an upperbound or a count, and no repeat around it"
        element.problems.error(part.source, "conflict", message)
    if element.flag("join_axis") and not part.around and not context.loose:
        element.problems.error(part.source, "conflict", "join_axis needs a repeat around this one")
    return {
        "name": element.value("axis", part.name),
        "count": count,
        "limit": limit,
        "trailer_bits": before.integer(given.get("repeat_to_end"), 0, MOST_BITS),
        "condition": inside.optional(given.get("repeat_while")),
        "per_packet": per_packet,
        "slot": inside.optional(given.get("slot")),
        "joined": element.flag("join_axis"),
    }


def _count(part: Part, site: Site) -> Expr | None:
    element = part.element
    counts = []
    if (pointer := element.xml("pointer")) is not None:
        counts.append(site.resolve(Var(pointer.value), pointer))
    if part.counter is not None:
        text = Text("pointsto", part.name, part.counter.source, element.scope)
        counts.append(site.column(part.counter, text))
    if "count" in element.attributes:
        counts.append(_amount(element.attributes["count"], site))
    if len(set(counts) - {UNKNOWN}) > 1:
        message = f'the pointer, pointsto and count of "{part.name}" disagree; keep one'
        element.problems.error(part.source, "conflict", message)
    divisor = element.xml("divisor")
    if divisor is not None and divisor.value != "1" and not counts and not site.context.loose:
        message = f'"{part.name}" has a divisor, but no pointer whose value it would divide'
        element.problems.warn(divisor.source, "conflict", message)
    if divisor is None or not counts:
        return counts[0] if counts else None
    by = site.number(divisor)
    if by is not None and not 0 < by < math.inf:
        element.problems.error(divisor.source, "bad-number", f"{divisor} is not above 0")
    elif by is not None:
        quotient = counts[0] if by == 1 else fold("div", (counts[0], site.expression(divisor)), 64)
        return fold("floor", (quotient,), 64) if isinstance(quotient, Const) else quotient
    return UNKNOWN


def _amount(text: Text, site: Site) -> Expr:
    return amount(text, site, limits.REPEAT_COUNT)


def amount(text: Text, site: Site, most: int) -> Expr:
    """An expression that, if it is constant, is a number from 0 to `most`, rounded down."""
    expr = site.expression(text)
    if not isinstance(expr, Const | Setting):
        return expr
    if not isinstance(expr.value, int | float) or not expr.value >= 0:
        return report(text, Refusal("bad-number", f"{text} is not a number from 0 up"))
    if expr.value > most:
        return report(text, Refusal("limit", f"that is more than the limit of {most:,}"))
    return Const(int(expr.value)) if isinstance(expr, Const) else expr


class Subcom(NamedTuple):
    """The elements of a repeated field that a sub-commutated component takes."""

    carrier: Part
    indices: tuple[int, ...]

    def compute(self) -> Expr:
        index: Expr = Const(self.indices[0])
        if len(self.indices) > 1:
            index = Call("at", (Const(self.indices), Var("$index")))
        return Call("at", (FieldRef(self.carrier.column), index))


def read_subcom(part: Part, context: Context) -> Subcom | None:
    text = part.element.attributes["subcom"]
    try:
        return _subcom(text, Site.inside(context, part, "value"))
    except Refusal as refusal:
        report(text, refusal)
        return None


def _subcom(text: Text, site: Site) -> Subcom | None:
    match = _SUBCOM.fullmatch(text.value)
    if match is None:
        raise Refusal("bad-value", f'{text} is not "field, period: slot, slot, ..."')
    name = match[1].strip()
    period = site.integer(text._replace(name="period", value=match[2].strip()), 1)
    texts = [text._replace(name="slot", value=each.strip()) for each in match[3].split(",")]
    slots = {site.integer(each, 0, period - 1) for each in texts} if period else {None}
    carrier = find_column(name, site.scope, site.part)
    if period is None or None in slots or (carrier is None and site.context.loose):
        return None
    if carrier is None:
        hint = suggestion(name, column_names(site.part))
        raise Refusal("unknown-name", f'no field "{name}"{hint}')
    counts = [as_int(repeat_rules(each, site.context)["count"]) for each in carrier.repeats]
    if axes(carrier.repeats) != 1 or None in counts:
        raise Refusal("bad-value", f"{text} needs a field with one axis of fixed length")
    length = math.prod(filter(None, counts))
    indices = sorted(index for slot in slots for index in range(slot or 0, length, period))
    if not indices:
        raise Refusal("bad-value", f'{text} takes none of the {length} elements of "{name}"')
    site.context.uses.append(Use(site, text, carrier, converted=False))
    return Subcom(carrier, tuple(indices))
