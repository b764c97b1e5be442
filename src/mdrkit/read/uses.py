"""Checks that each field which an expression names can be had when it is needed."""

from __future__ import annotations

import graphlib
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import TypeAlias

from mdrkit import limits
from mdrkit.model.layout import Field
from mdrkit.read.mathml import UNKNOWN
from mdrkit.read.outline import Part
from mdrkit.read.resolve import Use

_Value: TypeAlias = tuple[Part, bool]
"""A field's raw value, or its engineering value."""
_Needs: TypeAlias = Mapping[_Value, Sequence[_Value]]


def check_uses(uses: Sequence[Use], fields: Mapping[Part, Field]) -> None:
    needs: dict[_Value, list[_Value]] = defaultdict(list)
    for use in uses:
        if use.converted:
            needs[use.part, True].append((use.part, False))
        needs[use.part, False] += ((source, False) for source in use.part.sources)
        if use.site.stage in ("value", "conversion"):
            needs[use.site.part, use.site.stage == "conversion"].append((use.part, use.converted))
    sizes_known = all(field.nbits != UNKNOWN for field in fields.values())
    if _is_acyclic(needs) and sizes_known:
        for use in uses:
            if use.site.stage in ("layout", "group"):
                _check_in_time(use, needs, fields)


def _is_acyclic(needs: _Needs) -> bool:
    depths: dict[_Value, int] = {}
    try:
        for value in graphlib.TopologicalSorter(needs).static_order():
            depths[value] = 1 + max((depths[each] for each in needs.get(value, ())), default=0)
            if depths[value] > limits.NESTING:
                message = f"fields are worked out from one another over {limits.NESTING} deep"
                value[0].element.problems.error(value[0].source, "limit", message)
                return False
    except graphlib.CycleError as error:
        cycle = [part for part, _ in reversed(error.args[1][1:])]
        first = cycle.index(min(cycle, key=lambda part: part.number))
        cycle = cycle[first:] + cycle[: first + 1]
        trail = " -> ".join(part.column for part in cycle)
        message = f'the value of "{cycle[0].column}" depends on itself: {trail}'
        cycle[0].element.problems.error(cycle[0].source, "circular-ref", message)
        return False
    return True


def _closure(value: _Value, needs: _Needs) -> Iterator[Part]:
    seen, pending = {value}, [value]
    while pending:
        value = pending.pop()
        yield value[0]
        fresh = [each for each in needs.get(value, ()) if each not in seen]
        seen.update(fresh)
        pending += fresh


def _check_in_time(use: Use, needs: _Needs, fields: Mapping[Part, Field]) -> None:
    site = use.site
    for part in _closure((use.part, use.converted), needs):
        field = fields[part]
        if site.stage == "group":
            if field.compute is not None or (field.position is not None and field.width):
                continue
            cause = "has no fixed position, so it cannot be read from a single packet"
        else:
            if part.number < site.part.number:
                continue
            enclosing = part.repeats == site.repeats[: len(part.repeats)]
            if enclosing and field.offset is not None and field.width:
                continue
            cause = "comes later and at no fixed position, so it cannot be read yet"
            cause = "is the field whose size it gives" if part is site.part else cause
        through = f' (through "{use.part.column}")' if part is not use.part else ""
        message = f'"{part.column}"{through} {cause}'
        use.text.scope.problems.error(use.text.source, "forward-ref", message)
        return
