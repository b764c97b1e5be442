"""What a framing's declaration says, and which of its header's fields say it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from mdrkit.model.definition import Declaration, Packet
from mdrkit.model.expr import Call, Const, Expr, FieldRef, field_refs, walk
from mdrkit.model.layout import Field, Switch, descend
from mdrkit.model.sizes import size_range

KEY_BYTES = 8
"""Header bytes, besides a length field, on which the id and size of a unit may depend."""


class Rules(NamedTuple):
    """`unit` is "line", "input", or "" where `size` gives the length in bytes."""

    id: Expr | None
    size: Expr | None
    condition: Expr
    unit: str
    sync: bytes
    header_bytes: int
    fill: int
    """The byte that is fill where a header is due, or -1."""


def rules_of(declared: Declaration) -> Rules:
    """Raises `ValueError` if the sync word or fill byte is not hexadecimal."""
    given, expressions = dict(declared.attributes), dict(declared.expressions)
    apids = declared.packet.apids
    sync = bytes.fromhex(given.get("framing_sync", "").lower().removeprefix("0x"))
    return Rules(
        expressions.get("framing_id", Const(apids[0]) if len(apids) == 1 else None),
        expressions.get("framing_bytes"),
        expressions.get("framing_when", Const(1)),
        given.get("framing_unit", ""),
        sync,
        max(-(-size_range(declared.packet)[0] // 8), len(sync)),
        int(given["framing_fill"], 16) if "framing_fill" in given else -1,
    )


def is_fill(packet: Packet, framing: Declaration | None) -> bool:
    """Whether a layout is that of its framing's fill byte."""
    if framing is None or size_range(packet) != (8, 8):
        return False
    return any(field.default == rules_of(framing).fill for field in packet.fields)


def counter_field(declared: Declaration) -> Field | None:
    ref = dict(declared.expressions).get("framing_counter")
    named = (f for f in declared.packet.fields if isinstance(ref, FieldRef) and f.name == ref.name)
    return next((f for f in named if f.type == "UInt" and 0 < (f.width or 0) <= 48), None)


def stored_fields(declared: Declaration, expressions: Iterable[Expr | None]) -> list[Field]:
    """The header's stored fields that these expressions draw on, directly or not."""
    packet = declared.packet
    switches = [node for node, _ in descend(packet.layout) if isinstance(node, Switch)]
    pending, names = list(expressions), set[str]()
    while pending:
        for name in {ref.name for ref in field_refs(pending.pop() or Const(0))} - names:
            names.add(name)
            for field in (each for each in packet.fields if each.name == name):
                formulas = field.conversion.formulas if field.conversion else ()
                pending += [field.compute, field.missing]
                pending += [part for each in formulas for part in (each.expr, each.condition)]
                around = (s for s in switches if any(node is field for node, _ in descend(s)))
                pending += [variant.condition for switch in around for variant in switch.variants]
    return [field for field in packet.fields if field.name in names and field.compute is None]


def length_field(declared: Declaration) -> Field | None:
    """The widest field that bears on nothing but the size, and on that linearly."""
    rules = rules_of(declared)
    if rules.size is None:
        return None
    found = []
    for field in stored_fields(declared, [rules.size]):
        ref = FieldRef(field.name)
        others = [other for other in field_refs(rules.size) if other != ref]
        alone = sum(each.name == field.name for each in declared.packet.fields) == 1
        free = field not in stored_fields(declared, [rules.id, rules.condition, *others])
        plain = field.type == "UInt" and field.missing is None and _is_plain(field)
        if alone and free and plain and _is_linear(rules.size, ref):
            found.append(field)
    return max(found, key=lambda field: field.width or 0, default=None)


def key_masks(declared: Declaration) -> dict[int, int]:
    """For each header byte, the bits outside the length field that the rules depend on."""
    rules, length = rules_of(declared), length_field(declared)
    masks: dict[int, int] = {}
    for field in stored_fields(declared, [rules.id, rules.size, rules.condition]):
        first, order = field.position or 0, field.order
        stop = first + (field.width or 0)
        if not _is_plain(field) and (order.lsb_first or order.bytes != "big-endian"):
            word = 16 if order.bytes == "swab" else order.wordsize
            first, stop = first - (first - order.origin) % word, stop + (order.origin - stop) % word
        for bit in range(max(first, 0), min(stop, 8 * rules.header_bytes)):
            if field is not length:
                masks[bit // 8] = masks.get(bit // 8, 0) | 0x80 >> bit % 8
    return dict(sorted(masks.items()))


def _is_plain(field: Field) -> bool:
    """Whether it is a number of up to 32 bits that lie together."""
    order, width = field.order, field.width or 0
    whole = not width % 8 and not (field.position or 0) % 8 and not order.origin % 8
    together = order.bytes == "big-endian" or (order.bytes == "little-endian" and whole)
    return 0 < width <= 32 and together and not order.lsb_first


def _is_linear(expr: Expr, ref: FieldRef) -> bool:
    if not isinstance(expr, Call) or ref not in walk(expr):
        return True
    places = [number for number, arg in enumerate(expr.args) if ref in walk(arg)]
    allowed = {
        **dict.fromkeys(("add", "sub", "neg"), True),
        "mul": len(places) == 1,
        "div": places == [0],
        "piecewise": all(place % 2 or place == len(expr.args) - 1 for place in places),
    }
    return allowed.get(expr.op, False) and all(_is_linear(arg, ref) for arg in expr.args)
