"""Pieces of the model in words, for the release diff and the handbook."""

from __future__ import annotations

import dataclasses
import itertools
from collections.abc import Iterable, Sequence
from typing import Any

from mdrkit.model.definition import Packet
from mdrkit.model.expr import Expr, as_int
from mdrkit.model.layout import (
    Conversion,
    Field,
    Formula,
    Node,
    Order,
    Repeat,
    State,
    Switch,
    Variant,
)
from mdrkit.model.outline import Part
from mdrkit.model.text import expr_text, literal_text
from mdrkit.model.traits import spelled, traits

_LONGEST = 240
_HEXADECIMAL = frozenset(("poly", "init", "xor_out", "value_mask"))
_WORDS = {"compute": "computed as", "missing": "missing when", "other_state": "other codes"}


def listed(items: Sequence[str], most: int = 4, separator: str = ", ") -> str:
    if len(items) <= most:
        return separator.join(items)
    return f"{separator.join(items[: most - 1])} and {len(items) - most + 1} more"


def apids_text(apids: Iterable[int], most: int = 1 << 30, form: str = "0x{:03X}") -> str:
    """Such as `0x210, 0x320-0x337`."""
    runs = []
    for _, run in itertools.groupby(enumerate(sorted(apids)), key=lambda pair: pair[1] - pair[0]):
        first, *rest = (form.format(apid) for _, apid in run)
        runs.append(f"{first}-{rest[-1]}" if rest else first)
    return listed(runs, most)


def packet_title(packet: Packet) -> str:
    named = packet.name.lower().startswith(packet.instrument.lower())
    return packet.name if named else f"{packet.instrument} {packet.name}"


def bits_text(nbits: Expr) -> str:
    return "1 bit" if as_int(nbits) == 1 else f"{expr_text(nbits)} bits"


def state_codes(state: State) -> str:
    return str(state.start) if state.start == state.end else f"{state.start} to {state.end}"


def part_name(part: Part) -> str:
    if isinstance(part.node, Switch) and not part.node.name:
        return " | ".join(part_name(variant) for variant in part.parts[:3]) + " | ..." * (
            len(part.parts) > 3
        )
    return part.node.name or next((each.node.name for each in part.fields()), "nothing")


def place_text(part: Part) -> str:
    """Such as `bit 112`, `bit 8 of each scan` or `bit 0 after samples`."""
    bits, after = part.start
    if after is not None:
        last = next((each for each in reversed(after.fields()) if each.bits != 0), after)
        return f"bit {bits - after.start.bits} after {after.node.name or part_name(last)}"
    repeat = next((each for each in part.around() if isinstance(each.node, Repeat)), None)
    return f"bit {bits} of each {part_name(repeat)}" if repeat else f"bit {bits}"


def holder_text(node: Node | Variant) -> str:
    """When a variant is used, how often a repeat is, or how large a block is."""
    if isinstance(node, Variant):
        return "otherwise" if node.condition is None else f"when {expr_text(node.condition)}"
    said = traits(node)
    wordings = {
        "count": "{} places" if said.get("per_packet") else "{} times",
        "per_packet": "once for each later packet of the group",
        "slot": "placed by {}",
        "trailer_bits": "to the end less {} bits" if said.get("trailer_bits") else "to the end",
        "condition": "while {}",
        "limit": "at most {} times",
        "joined": "on the axis of the repeat around it",
        "block_bits": "exactly {} bits",
        "compression": "compressed ({})",
        "pad_to": "padded to a multiple of {} bits",
    }
    return ", ".join(
        wordings[name].format(value_text(value)) if name in wordings else trait_text(name, value)
        for name, value in said.items()
    )


def trait_word(name: str) -> str:
    return _WORDS.get(name, name.replace("_", " "))


def trait_text(name: str, value: Any) -> str:
    return trait_word(name) if value is True else f"{trait_word(name)} {value_text(value, name)}"


def value_text(value: Any, name: str = "") -> str:
    """Any value of the model; `name` is the member that holds it."""
    if value is None or value == "" or value == ():
        return "none"
    if isinstance(value, Expr):
        return expr_text(value)
    if isinstance(value, Conversion):
        return "; ".join(map(_formula_text, value.formulas))
    if isinstance(value, Order):
        return _order_text(value)
    if isinstance(value, tuple):
        inner = ", ".join(map(value_text, value))
        return inner if len(value) == 1 else f"[{inner}]"
    if dataclasses.is_dataclass(value):
        members = {each.name: getattr(value, each.name) for each in dataclasses.fields(value)}
        said = traits(value) or members
        return f"({', '.join(itertools.starmap(trait_text, said.items()))})"
    if isinstance(value, int) and name in _HEXADECIMAL:
        return f"0x{value:X}"
    return literal_text(value) if isinstance(value, float) else str(value)


def _formula_text(formula: Formula) -> str:
    text = expr_text(formula.expr)
    if formula.guess is not None:
        text = f"y where {text} = 0, sought from {expr_text(formula.guess)}"
    return text if formula.condition is None else f"{text} when {expr_text(formula.condition)}"


def _order_text(order: Order) -> str:
    text = order.bytes + ", least significant bit first" * order.lsb_first
    if (order.wordsize, order.origin) == (Order().wordsize, Order().origin):
        return text
    return f"{text} in {order.wordsize}-bit words from bit {order.origin}"


def trait_change(name: str, old: Any, new: Any) -> str:
    """How one member differs between two dataclasses of the model."""
    before, after = getattr(old, name, None), getattr(new, name, None)
    if isinstance(old, Field) and isinstance(before, Conversion) and isinstance(after, Conversion):
        return _conversion_change(before, after)
    whole = isinstance(before, Expr | Order) or not dataclasses.is_dataclass(before)
    if whole or type(before) is not type(after):
        return value_change(name, before, after)
    olds, news = traits(before), traits(after)
    inner = [key for key in {**olds, **news} if spelled(olds.get(key)) != spelled(news.get(key))]
    return f"{trait_word(name)} {', '.join(trait_change(key, before, after) for key in inner)}"


def _conversion_change(old: Conversion, new: Conversion) -> str:
    """Of a conversion with several formulas, only those that read differently."""
    olds, news = ([(_formula_text(f), f.units) for f in side.formulas] for side in (old, new))
    with_units = [text for text, _ in olds] == [text for text, _ in news]
    before, after = (
        [f"{text} {units}".rstrip() if with_units else text for text, units in side]
        for side in (olds, news)
    )
    gone = [text for text in before if text not in after]
    come = [text for text in after if text not in before]
    if gone or come:
        before, after = gone, come
    return value_change("conversion", "; ".join(before), "; ".join(after))


def value_change(name: str, old: Any, new: Any) -> str:
    """`name old -> new`. Long texts are cut to the stretch where they start to differ."""
    before, after = value_text(old, name), value_text(new, name)
    if max(len(before), len(after)) > _LONGEST:
        pairs = itertools.zip_longest(before, after)
        alike = next((index for index, (a, b) in enumerate(pairs) if a != b), 0)
        start = max(alike - _LONGEST // 4, 0)
        before, after = (
            "..." * (start > 0) + text[start:end] + "..." * (len(text) > end)
            for text in (before, after)
            for end in [start + _LONGEST // 2]
        )
    return f"{trait_word(name)} {before} -> {after}"
