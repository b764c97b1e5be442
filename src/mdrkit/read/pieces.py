"""Reads what is put together from pieces: split fields, carried values and inner records."""

from __future__ import annotations

import dataclasses
import functools
from collections.abc import Sequence

from mdrkit import limits
from mdrkit.model.definition import Packet
from mdrkit.model.evaluate import for_apid
from mdrkit.model.expr import Call, Const, Expr, Var, as_int, walk
from mdrkit.model.layout import Segment
from mdrkit.read.columns import column_names, find_column
from mdrkit.read.elements import Text
from mdrkit.read.mathml import UNKNOWN
from mdrkit.read.outline import Part
from mdrkit.read.problems import Refusal, suggestion
from mdrkit.read.resolve import Context, Site, report


def read_put_together(part: Part, site: Site, width: int | None) -> Expr | None:
    """The value of a component with `parts` or `carry`."""
    given = part.element.attributes
    text = given.get("parts") or given.get("carry")
    if text is None or site.context.loose:
        return text and UNKNOWN
    try:
        tree = _joined(text, site, width) if "parts" in given else _carried(text, site)
    except Refusal as refusal:
        return report(text, refusal)
    return site.resolve(tree, text)


def _named(name: str, site: Site) -> Part:
    found = find_column(name, site.scope, site.part)
    if found is None:
        hint = suggestion(name, column_names(site.part))
        raise Refusal("unknown-name", f'no field "{name}"{hint}')
    return found


def _size(part: Part, text: Text | None, context: Context) -> int | None:
    return as_int(Site.before(context, part).optional(text))


def _joined(text: Text, site: Site, width: int | None) -> Expr:
    whole, context = site.part, site.context
    names = [name.strip() for name in text.value.split(",")]
    parts = [_named(name, site) for name in names]
    widths = [_size(part, part.element.xml("nbits"), context) or 0 for part in parts]
    if any(part.repeated != whole.repeated or part.around != whole.around for part in parts):
        raise Refusal("bad-value", f"{text} must all be arrays or all numbers, as the whole is")
    if not whole.repeated:
        if not all(widths) or sum(widths) != width or sum(widths) > 64:
            raise Refusal("bad-value", f"{text} have {sum(widths)} bits, and the whole {width}")
        return _bits(names, widths, signed=whole.element.get("type") in ("SInt", "FixedPt"))
    *counts, total = (
        _size(part, part.element.attributes.get("count"), context) or 0 for part in (*parts, whole)
    )
    if not all(counts) or sum(counts) != total or set(widths) != {width}:
        raise Refusal("bad-value", f"{text} must have {total} elements in all, of {width} bits")
    return _elements(names, counts)


def _bits(names: Sequence[str], widths: Sequence[int], signed: bool) -> Expr:
    """The first part is sign-extended if the whole is signed, whatever its own type."""
    terms: list[Expr] = []
    for number, (name, width) in enumerate(zip(names, widths, strict=True)):
        bits: Expr = Call("bitand", (Var(name), Const((1 << width) - 1)))
        if signed and not number:
            top = Const(1 << width - 1)
            bits = Call("sub", (Call("bitxor", (bits, top)), top))
        term = Call("shl", (bits, Const(sum(widths[number + 1 :]))))
        terms.append(term if signed or sum(widths) < 64 else Call("ushr", (term, Const(0))))
    return functools.reduce(lambda high, low: Call("bitor", (high, low)), terms)


def _elements(names: Sequence[str], counts: Sequence[int]) -> Expr:
    index, first = Var("$index"), 0
    choices: list[Expr] = []
    for name, count in zip(names, counts, strict=True):
        place = Call("sub", (index, Const(first))) if first else index
        first += count
        choices += [Call("lt", (index, Const(first))), Call("at", (Var(name), place))]
    del choices[-2]
    return Call("piecewise", tuple(choices)) if len(names) > 1 else choices[0]


def _carried(text: Text, site: Site) -> Expr:
    if _named(text.value, site).repeats or site.repeats:
        raise Refusal("bad-value", f"{text} needs a field and a component outside any repeat")
    own, other = Var(text.value), site.optional(site.part.element.attributes.get("carry_with"))
    choices: list[Expr] = [Call("known()", (own,)), own]
    for apid in site.context.apids:
        twin = apid if other is None or other == UNKNOWN else for_apid(other, apid)
        if twin is None:
            raise Refusal("bad-value", f"carry_with gives no APID for {apid:#x}")
        refs = tuple(Call("latest_raw()", (Const(a), own)) for a in sorted({apid, twin}))
        test = Call("eq", (Var("$apid"), Const(apid)))
        choices += [test, Call("newest", refs) if twin != apid else refs[0]]
    if not site.context.apids:
        return own
    del choices[-2]
    return Call("piecewise", tuple(choices))


def inner_bits(root: Part, context: Context) -> int | None:
    """The size of the records that an outline lays out, if they are rebuilt from segments."""
    for item in root.children:
        if text := item.element.attributes.get("inner_bits"):
            return Site.before(context, item).integer(text, 8, 8 * limits.GROUP_BYTES)
    return None


def read_segment(part: Part, context: Context, width: int | None) -> Segment | None:
    given = part.element.attributes
    if "segment_of" not in given or "segment_index" not in given or context.loose:
        return None
    text, site = given["segment_of"], Site.inside(context, part, "check")
    apid, index = site.integer(text, 0), site.expression(given["segment_index"])
    if apid is None:
        return None
    target = context.outline_of(apid)
    size = target and inner_bits(target, dataclasses.replace(context, uses=[]))
    if not size:
        cause = "is no APID whose item has inner_bits"
    elif part.repeats or "compute" in given or not width or width % 8 or size % width:
        cause = f"needs a stored component outside any repeat, of bytes that divide {size} bits"
    else:
        return Segment(apid, index)
    text.scope.problems.error(text.source, "bad-value", f"{text} {cause}")
    return None


def check_inner(packet: Packet, root: Part, context: Context) -> None:
    """An inner record has no one place in the stream, so it neither lends nor borrows."""
    causes = []
    for ref, text in context.loans:
        lender = None if ref.apid is None else context.outline_of(ref.apid)
        if packet.inner_bits or (lender and inner_bits(lender, context)):
            message = "an inner record can neither draw on the latest of an APID, nor be drawn on"
            text.scope.problems.error(text.source, "conflict", message)
    if packet.inner_bits and (packet.grouping or any(f.segment for f in packet.fields)):
        causes.append("has inner_bits, so it can have neither groups nor segments")
    computed = (field.compute for field in packet.fields if field.compute is not None)
    if not packet.inner_bits and any(Var("$record") in walk(expr) for expr in computed):
        causes.append("uses $record, which only an item with inner_bits has")
    for cause in causes:
        root.element.problems.error(packet.source, "conflict", f'"{packet.name}" {cause}')
