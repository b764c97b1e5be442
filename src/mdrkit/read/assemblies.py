"""Reads the attributes that tie the records of several APIDs together."""

from __future__ import annotations

from collections.abc import Sequence

from mdrkit.model.definition import Assembly, Member, Packet
from mdrkit.model.evaluate import for_apid
from mdrkit.model.layout import Checksum, Field, descend
from mdrkit.read.columns import column_names, find_column
from mdrkit.read.elements import Text
from mdrkit.read.items import Item, apids_in
from mdrkit.read.outline import Part
from mdrkit.read.problems import Refusal, suggestion
from mdrkit.read.resolve import Context, Site, report

TIES = ("table_apid", "assembly")


def read_tables(
    given: tuple[Part, Text] | None, apids: Sequence[int], context: Context
) -> tuple[tuple[int, int], ...]:
    """The APIDs whose packets go to another's table, each with that other."""
    if given is None:
        return ()
    expr = Site.inside(context, given[0], "group").expression(given[1])
    tables = {apid: for_apid(expr, apid) for apid in apids}
    for apid, table in tables.items():
        if table is None or tables.get(table) != table:
            cause = f"must take APID {apid:#x} to one of the item's that keeps its own table"
            report(given[1], Refusal("bad-value", f"{given[1]} {cause}"))
            return ()
    return tuple((a, table) for a, table in tables.items() if table is not None and table != a)


def read_assembly(item: Item, apids: Sequence[int], context: Context) -> Assembly | None:
    texts = item.element.every("assembly")
    counter = item.element.attributes.get("assembly_counter")
    try:
        if not texts and counter:
            raise Refusal("conflict", "assembly_counter needs assembly")
        forms = tuple(_members(text, item.radix, context) for text in texts)
        if not forms or not all(forms):
            return None
        named = [*apids, forms[0][0].apid, *(member.apid for form in forms for member in form[1:])]
        if len(apids) > 1 or len(set(named)) < len(named) or len({form[0] for form in forms}) > 1:
            cause = "must have one APID, and name each other once but for a first that all share"
            raise Refusal("conflict", f"an item that closes an assembly {cause}")
        return Assembly(forms, counter and _column(counter.value, forms[0][0].apid, context))
    except Refusal as refusal:
        report(texts[0] if texts else item.element.attributes["assembly_counter"], refusal)
        return None


def _members(text: Text, radix: str, context: Context) -> tuple[Member, ...]:
    members = []
    for entry in text.value.split(","):
        span, _, name = entry.strip().partition(" ")
        for apid in apids_in(text._replace(value=span), radix, ccsds=False):
            if context.outline_of(apid) is None:
                raise Refusal("unknown-apid", f"the release defines no APID {apid:#x} ({apid})")
            members.append(Member(apid, _column(name.strip(), apid, context) if name else None))
    return tuple(members)


def _column(name: str, apid: int, context: Context) -> str:
    root = context.outline_of(apid)
    assert root is not None
    part = find_column(name, root)
    if part is None:
        hint = suggestion(name, column_names(root))
        raise Refusal("unknown-name", f'APID {apid:#x} has no field "{name}"{hint}')
    if part.element.get("type") not in ("UInt", "SInt", "FixedPt"):
        raise Refusal("conflict", f'"{name}" of APID {apid:#x} is no integer')
    return part.column


def check_ties(packet: Packet, root: Part) -> None:
    problems = root.element.problems
    if packet.grouping is not None and (packet.tables or packet.assembly):
        problems.error(packet.source, "conflict", f"{' and '.join(TIES)} cannot go with a group")
    for node, repeats in descend(packet.layout):
        rule = node.check.expected if isinstance(node, Field) and node.check else None
        if isinstance(rule, Checksum) and rule.assembly and (repeats or not packet.assembly):
            message = "checksum_assembly needs an assembly on the item, and no repeat around it"
            problems.error(node.source, "conflict", message)
