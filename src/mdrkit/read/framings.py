"""Tells which ids belong to a framing, and checks that its rules can be followed."""

from __future__ import annotations

from collections.abc import Iterator

from mdrkit.model import framing
from mdrkit.model.carrier import carrier_rules
from mdrkit.model.definition import Declaration
from mdrkit.model.expr import Call, Var, field_refs, walk
from mdrkit.model.layout import Repeat, descend
from mdrkit.read.items import Item, apids_of
from mdrkit.read.problems import Problems
from mdrkit.read.syntax import parse_number

_OF_CARRIERS = ("framing_carries", "framing_replays", "apid_radix")


def listed_ids(item: Item) -> tuple[int, ...]:
    """Empty for a framing that takes all the ids that no other lists."""
    if "apid" in item.element.attributes:
        return tuple(apids_of(item, ccsds=False))
    number = parse_number(item.element.value("framing_id"))
    return (number,) if isinstance(number, int) else ()


def check_framings(declarations: list[Declaration], problems: Problems) -> None:
    owners: dict[int | None, Declaration] = {}
    for declared in (each for each in declarations if each.kind == "framing"):
        carries = declared.carries
        causes = list(_carrier_flaws(declared, declarations) if carries else _flaws(declared))
        claims: tuple[int | None, ...] = () if carries else declared.packet.apids or (None,)
        if shared := [apid for apid in claims if owners.setdefault(apid, declared) is not declared]:
            what = "every id" if shared[0] is None else f"id {shared[0]:#x}"
            causes.append(f'and "{owners[shared[0]].name}" both take {what}; set apid to part them')
        for cause in causes:
            problems.error(declared.source, "bad-framing", f'the framing "{declared.name}" {cause}')


def _carrier_flaws(declared: Declaration, declarations: list[Declaration]) -> Iterator[str]:
    try:
        carrier_rules(declared)
    except ValueError as error:
        yield str(error)
    for name, _ in (*declared.attributes, *declared.expressions):
        if name.startswith(("framing_", "apid")) and name not in _OF_CARRIERS:
            yield f"carries another, so it cannot have {name}"
    sized = (each for each in declarations if "framing_bytes" in dict(each.expressions))
    if declared.carries not in [each.name for each in sized]:
        yield f'carries "{declared.carries}", which is no framing with framing_bytes here'


def _flaws(declared: Declaration) -> Iterator[str]:
    try:
        rules = framing.rules_of(declared)
    except ValueError:
        yield "needs whole hexadecimal bytes for its framing_sync and framing_fill"
        return
    given = dict(declared.expressions)
    if "framing_replays" in dict(declared.attributes):
        yield "needs framing_carries for its framing_replays"
    if rules.fill > 0xFF or (rules.fill >= 0 and rules.unit):
        yield "can have a framing_fill only of one byte, and with framing_bytes"
    counted = given.keys() & {"framing_counter", "framing_counter_key"}
    if counted and framing.counter_field(declared) is None:
        yield "needs the name of a stored UInt of up to 48 bits for its framing_counter"
    if rules.id is None:
        yield "needs a framing_id"
    if (rules.size is None) == (not rules.unit):
        yield "needs either framing_bytes or framing_unit"
    expressions = [expr for expr in (rules.id, rules.size, rules.condition) if expr is not None]
    expressions += (given[name] for name in sorted(counted))
    unknown = {Var("$apid"), Var("$position"), *([] if rules.unit else [Var("$remaining")])}
    for expr in expressions:
        if any(ref.apid is not None for ref in field_refs(expr)) or any(
            node in unknown or (isinstance(node, Call) and node.op == "peek") for node in walk(expr)
        ):
            yield "can draw only on constants and its header's fields"
    nodes = descend(declared.packet.layout)
    repeated = {id(inner) for n, _ in nodes if isinstance(n, Repeat) for inner, _ in descend(n)}
    for field in framing.stored_fields(declared, expressions):
        end = None if field.position is None or not field.width else field.position + field.width
        if end is None or end > 8 * rules.header_bytes or id(field) in repeated:
            yield f'draws on "{field.name}", which has no fixed place in every header'
        elif field.type == "Char" or (field.width or 0) > 64:
            yield f'draws on "{field.name}", which is no number'
    if not rules.unit and len(framing.key_masks(declared)) > framing.KEY_BYTES:
        yield f"draws on more than {framing.KEY_BYTES} bytes of its header, besides a length"
