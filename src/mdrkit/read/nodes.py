"""Builds the layout tree from an outline, working out where each field lies."""

from __future__ import annotations

import dataclasses
from collections import Counter
from collections.abc import Mapping
from typing import Any, NamedTuple, cast

from mdrkit import limits
from mdrkit.model.ccsds import PRIMARY_HEADER_BITS
from mdrkit.model.expr import Const, Var, as_int
from mdrkit.model.layout import Aggregate, Field, Node, Order, Repeat, Switch, Variant
from mdrkit.model.sizes import fixed_end, leading_start
from mdrkit.read import times
from mdrkit.read.coding import covered_parts
from mdrkit.read.columns import dotted_path
from mdrkit.read.conditions import read_condition
from mdrkit.read.contents import check_compressed, check_covered
from mdrkit.read.elements import Element, Text, choice
from mdrkit.read.fields import MOST_BITS, read_field, read_width
from mdrkit.read.mathml import UNKNOWN
from mdrkit.read.outline import Part, is_conditional
from mdrkit.read.problems import place, variant_label
from mdrkit.read.repeats import amount, check_counter, read_subcom, repeat_rules
from mdrkit.read.resolve import Context, Site
from mdrkit.read.words import words_count_from_zero


class Inherited(NamedTuple):
    """What an item takes from the TELEMETRY, INSTRUMENT and MDR around it."""

    order: Text | None = None
    wordsize: Text | None = None
    origin: Text | None = None


class _Frame(NamedTuple):
    """What holds inside a part.

    `anchor` is the anchor's own position. A `start_bit` counts from `origin`, and a
    `start_bit_origin` from `base`. The first `header` bits from the anchor are always big-endian.
    `placed` is the declared start of a wrapper that holds only this part. `values` multiplies the
    fixed counts around it.
    """

    order: Order
    header: int
    anchor: int | None = 0
    base: int = 0
    origin: int = 0
    placed: int | None = None
    values: int = 1


class Builder:
    """Builds one packet's layout. Afterwards `fields` holds each part's field, in layout order."""

    def __init__(self, root: Part, context: Context, *, ccsds: bool) -> None:
        self.root = root
        self.context = context
        self.fields: dict[Part, Field] = {}
        self._header = PRIMARY_HEADER_BITS if ccsds else 0
        parts = [part for part in root.walk() if part.kind == "field" and part.element.attributes]
        self._subcoms = {
            part: read_subcom(part, context)
            for part in parts
            if "subcom" in part.element.attributes
        }
        for part, subcom in self._subcoms.items():
            if subcom is not None and len(subcom.indices) > 1 and not part.repeated:
                part.repeats += (part,)
        self._covered = {
            part: covered_parts(part)
            for part in parts
            if "checksum_over" in part.element.attributes and not context.loose
        }
        for part, ends in self._covered.items():
            check_covered(part, ends)
        self._labels = self._unique_labels()

    def _unique_labels(self) -> dict[Part, str]:
        """Paths for the parts under a checksum whose own are not unique."""
        if not self._covered:
            return {}
        named = (part for part in self.root.walk() if part.kind in ("field", "aggregate"))
        paths = Counter(part.path for part in named)
        ends = dict.fromkeys(end for ends in self._covered.values() for end in ends)
        return {end: f"{end.path}#{n}" for n, end in enumerate(ends, 1) if paths[end.path] > 1}

    def _path(self, part: Part) -> str:
        """The path of the outermost node that a part becomes."""
        return self._labels.get(part, part.path) + "[]" * part.repeated

    def layout(self, inherited: Mapping[Element, Inherited]) -> Aggregate:
        layout = self._layout(inherited, self._header)
        if words_count_from_zero(self.fields.values(), self._header):
            return self._layout(inherited, 0)
        return layout

    def _layout(self, inherited: Mapping[Element, Inherited], words_from: int) -> Aggregate:
        nodes: list[Node] = []
        at: int | None = 0
        for part in self.root.children:
            site, above = Site.before(self.context, part), inherited.get(part.element, Inherited())
            order = self._order(Order(origin=words_from), site, above.order, above.wordsize)
            origin = site.integer(above.origin, 0, MOST_BITS) or 0
            built, at = self._part(part, _Frame(order, self._header, origin=origin), at)
            nodes += built
        return Aggregate(children=tuple(nodes), start=0, source=self.root.source)

    def _order(self, order: Order, site: Site, name: Text | None, wordsize: Text | None) -> Order:
        size = site.integer(wordsize)
        if wordsize is not None and size is not None and size not in range(8, 65, 8):
            message = f"{wordsize} is not a whole number of bytes, up to 64 bits"
            wordsize.scope.problems.error(wordsize.source, "bad-number", message)
            size = None
        chosen = cast(Any, name.value if name else order.bytes)
        return Order(chosen, order.lsb_first, size or order.wordsize, order.origin)

    def _reordered(self, part: Part, frame: _Frame, at: int | None, *, words: bool) -> _Frame:
        """If `words`, they count from the part's start."""
        given = part.element.attributes
        if given.keys().isdisjoint(("order", "wordsize", "bit_order")):
            return frame
        site = Site.before(self.context, part)
        order = self._order(frame.order, site, given.get("order"), given.get("wordsize"))
        if "bit_order" in given:
            order = dataclasses.replace(order, lsb_first=given["bit_order"].value == "lsb_first")
        if words:
            position = _sum(frame.anchor, at)
            order = dataclasses.replace(
                order, origin=self._header if position is None else position
            )
        return frame._replace(order=order)

    def _children(
        self, part: Part, frame: _Frame, at: int | None, *, overlay: bool = False
    ) -> tuple[list[Node], int | None]:
        if len(part.children) > 1:
            frame = frame._replace(placed=None)
        nodes: list[Node] = []
        cursor = at
        for child in part.children:
            built, cursor = self._part(child, frame, at if overlay else cursor)
            if overlay and len(built) > 1:
                built = [Aggregate(children=tuple(built), source=child.source)]
            nodes += built
        return nodes, cursor

    def _part(self, part: Part, frame: _Frame, at: int | None) -> tuple[list[Node], int | None]:
        """The nodes that a part becomes, and where they end."""
        node: Node
        if part.kind == "switch":
            node = self._switch(part, frame, at)
        elif part.kind in ("time", "gap"):
            node = self.fields[part] = self._unwritten(part, frame, at)
        else:
            start, frame = self._enter(part, frame)
            if part.kind == "variant":
                return self._children(part, frame, at)
            at = at if start is None else start
            build = self._component if part.kind == "field" else self._aggregate
            node = build(part, frame, start, at)
        return [node], fixed_end(node, at)

    def _enter(self, part: Part, frame: _Frame) -> tuple[int | None, _Frame]:
        """The part's declared start, and the frame in which its children's starts count."""
        given = part.element.attributes
        start = None
        if "start_bit_origin" in given or "start_bit" in given:
            site = Site.before(self.context, part)
            origin = site.integer(given.get("start_bit_origin"), 0, MOST_BITS)
            if origin is not None:
                frame = frame._replace(origin=frame.base + origin)
            start = _sum(frame.origin, site.integer(given.get("start_bit"), 0, MOST_BITS))
        placed = frame.placed if start is None else start
        if part.reference is not None and placed is not None and self._rebases(part):
            frame = frame._replace(base=placed, origin=placed)
        return start, frame if placed is None else frame._replace(placed=placed)

    def _rebases(self, clone: Part) -> bool:
        """False if its original is placed in the packet, and its parts are placed likewise."""
        own = clone.element.attributes.get("start_bit")
        if own is None or (clone.reference and "start_bit" in clone.reference.attributes):
            return True
        site = Site.before(self.context, clone)
        starts = [site.integer(p.element.attributes.get("start_bit")) for p in clone.walk()]
        return min((start for start in starts if start is not None), default=None) != starts[0]

    def _switch(self, part: Part, frame: _Frame, at: int | None) -> Switch:
        variants = []
        for child, later in zip(part.children, [*part.children[1:], None], strict=True):
            if child.kind == "gap":
                body = Aggregate(children=tuple(self._part(child, frame, at)[0]))
                variants.append(Variant(condition=UNKNOWN, body=body, source=child.source))
                continue
            condition = read_condition(child.element, Site.before(self.context, child))
            if later is not None and not is_conditional(child):
                message = (
                    f"{variant_label(later.name)} is never reached: {variant_label(child.name)} at "
                    f"{place(child.source, later.source)} has no dependency, so it must come last"
                )
                child.element.problems.error(later.source, "unreachable-variant", message)
                condition = UNKNOWN
            body = Aggregate(
                children=tuple(self._part(child, frame, at)[0]),
                description=child.element.description or child.element.get("dependson"),
                metadata=child.element.metadata,
                source=child.source,
            )
            variants.append(
                Variant(name=child.name, condition=condition, body=body, source=child.source)
            )
        return Switch(variants=tuple(variants), source=part.source)

    def _unwritten(self, part: Part, frame: _Frame, at: int | None) -> Field:
        """A time column, or the stand-in for a dangling reference."""
        field = Field(
            name=part.column,
            path=part.path,
            type="Undef",
            nbits=UNKNOWN,
            offset=at,
            position=_sum(frame.anchor, at),
            source=part.source,
        )
        if part.kind == "gap":
            return field
        coded = part.element.tag == "AGGREGATE"
        return dataclasses.replace(
            field,
            path=f"{dotted_path(part)}.utc",
            type="SInt",
            nbits=Const(64),
            compute=times.segmented(part),
            time=times.time_code(part.element, Site.before(self.context, part), 1e-6),
            description=part.element.description if coded else "",
        )

    def _repeating(
        self, part: Part, frame: _Frame, at: int | None
    ) -> tuple[dict[str, Any], _Frame]:
        """A repeat's rules, and the frame of its elements."""
        rules = repeat_rules(part, self.context)
        if subcom := self._subcoms.get(part):
            rules["count"] = Const(len(subcom.indices))
        count = as_int(rules["count"])
        values = frame.values * (1 if count is None else min(count, rules["limit"] or count))
        if frame.values <= limits.REPEAT_COUNT < values:
            message = f"{values:,} values in one record pass the limit of {limits.REPEAT_COUNT:,}"
            part.element.problems.error(part.source, "limit", message)
        if rules["per_packet"]:
            return rules, _Frame(frame.order, self._header, None, values=values)
        header = 0 if at is None else max(frame.header - at, 0)
        return rules, _Frame(frame.order, header, _sum(frame.anchor, at), values=values)

    def _component(self, part: Part, frame: _Frame, start: int | None, at: int | None) -> Node:
        element = part.element
        nbits = read_width(part, self.context)
        in_a_word = not part.repeated and (as_int(nbits) or 0) % 8 != 0
        frame = self._reordered(part, frame, at, words=not in_a_word)
        if element.get("pointsto"):
            check_counter(part, self.context)
        rules: dict[str, Any] = {}
        if part.repeated:
            rules, frame = self._repeating(part, frame, at)
            at = 0
        else:
            _check_unrepeated(element)
        placed: dict[str, Any] = {
            "path": part.path if rules else self._path(part),
            "start": None if rules else start,
            "offset": at,
            "position": _sum(frame.anchor, at),
            "order": Order() if at is not None and at < frame.header else frame.order,
        }
        if part in self._subcoms:
            subcom = self._subcoms[part]
            placed["compute"] = subcom.compute() if subcom else UNKNOWN
        covered = [self._path(end) for end in self._covered.get(part, ())]
        field = self.fields[part] = read_field(part, self.context, nbits, covered, **placed)
        if not rules:
            return field
        body = Aggregate(name=part.name, children=(field,), source=part.source)
        return Repeat(body=body, path=self._path(part), start=start, source=part.source, **rules)

    def _aggregate(self, part: Part, frame: _Frame, start: int | None, at: int | None) -> Node:
        element, given = part.element, part.element.attributes
        frame = self._reordered(part, frame, at, words=part.kind != "item")
        rules: dict[str, Any] = {}
        if part.repeated:
            rules, frame = self._repeating(part, frame, at)
            at = 0
        else:
            _check_unrepeated(element)
        flag = element.xml("choice")
        flag = flag and choice(flag, ("true", "false"))
        overlay = flag is not None and flag.value == "true"
        compression = element.value("compression")
        children = self._children(part, frame, None if compression else at, overlay=overlay)[0]
        if compression:
            check_compressed(part, self.fields)
        if part.kind == "item" and start is None and len(self.root.children) > 1:
            start = leading_start(children)
        site = Site.inside(self.context, part)
        block = given.get("block_bits")
        rest = Var("$remaining") if compression else None
        body = Aggregate(
            name=part.name,
            path=part.path if rules else self._path(part),
            start=None if rules else start,
            description=element.description,
            metadata=element.metadata,
            source=part.source,
            children=tuple(children),
            overlay=overlay,
            block_bits=amount(block, site, MOST_BITS) if block else rest,
            compression=compression,
            pad_to=site.integer(given.get("pad_to"), 1, MOST_BITS) or 1,
            declared_bits=site.integer(given.get("nbits"), 0),
        )
        if not rules:
            return body
        return Repeat(body=body, path=self._path(part), start=start, source=part.source, **rules)


def _check_unrepeated(element: Element) -> None:
    given = element.attributes
    strays = [given.get("slot"), given["join_axis"] if element.flag("join_axis") else None]
    if element.tag == "AGGREGATE":
        strays.append(element.xml("divisor"))
    for text in filter(None, strays):
        message = f'{text.name} needs a repeat, and "{element.get("name")}" is none'
        element.problems.error(text.source, "conflict", message)


def _sum(first: int | None, second: int | None) -> int | None:
    return None if first is None or second is None else first + second
