"""Reads the items of one APID into a `Packet`."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence
from typing import Any, cast

from mdrkit.model.attributes import DECLARATIONS, REGISTRY
from mdrkit.model.ccsds import PRIMARY_HEADER_BITS
from mdrkit.model.definition import Declaration, Fields, Grouping, Packet
from mdrkit.model.expr import Const, as_int
from mdrkit.model.layout import Aggregate, Field
from mdrkit.model.sizes import bit_range
from mdrkit.read.assemblies import check_ties, read_assembly, read_tables
from mdrkit.read.columns import find_column, name_columns
from mdrkit.read.constants import Constants
from mdrkit.read.conversions import conversion_of
from mdrkit.read.elements import Element, Text
from mdrkit.read.items import Item
from mdrkit.read.nodes import Builder
from mdrkit.read.outline import Part, expand, fits, locate
from mdrkit.read.pieces import check_inner, inner_bits
from mdrkit.read.problems import Refusal, place, suggestion
from mdrkit.read.repeats import link_counters
from mdrkit.read.resolve import Context, Site, report
from mdrkit.read.syntax import parse_number
from mdrkit.read.times import add_time_parts
from mdrkit.read.uses import check_uses

_GROUP_RULES = {
    "continues": "group_continues",
    "more": "group_more",
    "total_bytes": "group_bytes",
    "header_bytes": "group_header_bytes",
    "even_packets": "group_even_packets",
    "key": "group_key",
}


def outline(elements: Sequence[Element], constants: Constants) -> Part:
    """The parts of a packet, each with its column. An item that is not placed comes first."""

    def width_of(part: Part) -> int | None:
        text = part.element.get("nbits")
        constant = part.element.scope.find("constant", text)
        number = parse_number(text)
        return as_int(constants.value(constant).expr if constant else Const(number or 0))

    root = expand(elements)
    root.children.sort(key=_is_placed)
    locate(root)
    if link_counters(root):
        locate(root)
    if add_time_parts(root, width_of):
        locate(root)
    name_columns(root)
    for part in root.walk():
        part.members = None
    return root


def _is_placed(part: Part) -> bool:
    if part.kind == "gap" or "start_bit" in part.element.attributes:
        return True
    if part.kind == "switch":
        return all(_is_placed(variant) for variant in part.children if variant.children)
    return bool(part.children) and not part.repeated and _is_placed(part.children[0])


def read_packet(
    root: Part, items: Sequence[Item], apids: tuple[int, ...], context: Context, *, ccsds: bool
) -> Packet:
    first = root.children[0]
    context.apids = apids
    builder = Builder(root, context, ccsds=ccsds)
    layout = builder.layout({item.element: item.inherited for item in items})
    packet = Packet(
        apids=apids,
        name=first.name,
        instrument=next(item.instrument for item in items if item.element is first.element),
        layout=layout,
        fields=Fields(builder.fields.values()),
        description=first.element.description,
        grouping=_grouping(root, context),
        time=_record_time(root, builder.fields),
        inner_bits=inner_bits(root, context),
        metadata=first.element.metadata,
        assembly=next(filter(None, (read_assembly(i, apids, context) for i in items)), None),
        tables=read_tables(_item_attribute(root, "table_apid"), apids, context),
        source=first.source,
    )
    check_uses(context.uses, builder.fields)
    _check_items(root, layout, apids, builder.fields)
    _check_item_units(root)
    check_inner(packet, root, context)
    check_ties(packet, root)
    return packet


def read_declaration(item: Item, context: Context, apids: tuple[int, ...] = ()) -> Declaration:
    element = item.element
    root = outline([element], context.constants)
    packet = read_packet(root, [item], apids, context, ccsds=False)
    site = Site.inside(context, root.children[0], "check")
    kind = next(text for text in element.written if text.name in DECLARATIONS)
    others = [text for text in element.written if text is not kind]
    expressions = [
        t for t in others if t.name in REGISTRY and REGISTRY[t.name].form == "expression"
    ]
    return Declaration(
        kind=kind.name,
        name=kind.value,
        attributes=tuple((text.name, text.value) for text in others if text not in expressions),
        expressions=tuple((text.name, site.expression(text)) for text in expressions),
        packet=packet,
        source=element.source,
    )


def check_unused(member: Element, context: Context) -> None:
    """Read a member of a COMMON on its own, for the problems that it would have in any packet."""
    context = dataclasses.replace(context, loose=True)
    if member.tag == "CONVERSION":
        part = Part("field", member, member.get("name"), member.source)
        conversion_of(member, Site.inside(context, part, "conversion", "x"))
    elif fits(member):
        Builder(outline([member], context.constants), context, ccsds=False).layout({})


def _item_attribute(root: Part, name: str) -> tuple[Part, Text] | None:
    """An attribute of the whole packet, which any of its items may give."""
    given = [(p, p.element.attributes[name]) for p in root.children if name in p.element.attributes]
    for _, text in given[1:]:
        if text.value != given[0][1].value:
            where = place(given[0][1].source, text.source)
            message = f"{text} contradicts another item of this APID, at {where}"
            text.scope.problems.error(text.source, "conflict", message)
    return given[0] if given else None


def _grouping(root: Part, context: Context) -> Grouping | None:
    rules = {
        key: Site.inside(context, found[0], "group").expression(found[1])
        for key, name in _GROUP_RULES.items()
        if (found := _item_attribute(root, name))
    }
    declared = _item_attribute(root, "group")
    mode = declared[1].value if declared else "join" if rules else None
    for part in root.walk():
        if part.kind == "aggregate" and part.element.flag("per_packet") and mode != "packets":
            message = 'per_packet needs group="packets" on the item'
            part.element.problems.error(part.source, "conflict", message)
    return None if mode is None else Grouping(cast(Any, mode), **rules)


def _record_time(root: Part, fields: Mapping[Part, Field]) -> str | None:
    times = [field.name for part, field in fields.items() if field.time and not part.repeats]
    declared = _item_attribute(root, "record_time")
    if declared is None:
        return times[0] if times else None
    text = declared[1]
    try:
        part = find_column(text.value, root)
        if part is None or part.column not in times:
            hint = suggestion(text.value, times)
            raise Refusal("unknown-name", f"{text} is no time column outside a repeat{hint}")
    except Refusal as refusal:
        report(text, refusal)
        return None
    return part.column


def _check_items(
    root: Part, layout: Aggregate, apids: Sequence[int], fields: Mapping[Part, Field]
) -> None:
    """A whole layout is one that is not placed, or that runs from the first bit past a header."""
    if len(root.children) < 2:
        return
    from_zero = [
        item
        for item, node in zip(root.children, layout.children, strict=True)
        if not node.start
        and bit_range(node, 0, {})[1] > PRIMARY_HEADER_BITS
        and sum(part in fields for part in item.walk()) > 1
    ]
    unplaced = [item for item in root.children if not _is_placed(item)]
    # Files have no order, so any one's first item may lead; so may the only one with the header.
    headers = [
        item
        for item, node in zip(root.children, layout.children, strict=True)
        if not node.start
        and (item not in unplaced or bit_range(node, 0, {})[1] >= PRIMARY_HEADER_BITS)
    ]
    if len(unplaced) == 1 and headers != unplaced:
        beside = [item for item in root.children if item.source.file == unplaced[0].source.file]
        first = min(beside, key=lambda item: item.source.line)
        unplaced = list(dict.fromkeys([first, *unplaced]))
    for wholes in (unplaced, from_zero):
        for item in wholes[1:]:
            message = (
                f'APID {apids[0]:#x} is already laid out by "{wholes[0].name}" at '
                f"{place(wholes[0].source, item.source)}; an item that adds to it needs a "
                "start_bit of its own"
            )
            item.element.problems.error(item.source, "duplicate-apid", message)


def _check_item_units(root: Part) -> None:
    for item in root.children:
        units = item.element.attributes.get("units")
        if units and units.value and sum(part.kind == "field" for part in item.walk()) > 1:
            message = f"{units} is ignored, as the item has several components"
            item.element.problems.warn(units.source, "misplaced-attribute", message)
