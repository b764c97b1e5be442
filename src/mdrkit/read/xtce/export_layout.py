"""Writes one packet's layout as XTCE containers."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence

from mdrkit.model.ccsds import PRIMARY_HEADER_BITS
from mdrkit.model.definition import Packet
from mdrkit.model.expr import Call, Const, Expr, FieldRef, Var, as_int, rewrite
from mdrkit.model.layout import Aggregate, Field, Node, Repeat, Switch, descend
from mdrkit.model.sizes import fixed_bits, fixed_end
from mdrkit.model.traits import traits
from mdrkit.read.mdrwriter import HEADER_PLACES, Tag, tag, unique
from mdrkit.read.xtce.export_fields import Dictionary, Lose, legal
from mdrkit.read.xtce.export_terms import Held, Speaker, Unsayable, settled
from mdrkit.read.xtce.terms import FALSE, TRUE, exclusive, joined, negated, plus

LENGTH = "$length"
"""The key under which `held` has the primary header's length field."""

_MOST_HEIRS = 64
_PLAIN_REPEAT = {"count", "limit", "trailer_bits", "joined"}


@dataclasses.dataclass
class _Cursor:
    """Entries so far. `at` counts from the anchor, which is the packet's start unless `nested`."""

    held: dict[str, Held]
    at: int | None
    nested: bool = False
    entries: list[Tag] = dataclasses.field(default_factory=list)

    def inner(self, *, nested: bool = False) -> _Cursor:
        return _Cursor(dict(self.held), 0 if nested else self.at, nested or self.nested)


class Layout:
    """Variants become heirs, which every XTCE reader follows, while there are few of them.

    Others become entries under an include condition. `header` has the root container's
    parameters by their start and width.
    """

    def __init__(
        self,
        packet: Packet,
        header: dict[tuple[int | None, int | None], str],
        dictionary: Dictionary,
        names: set[str],
        lose: Lose,
    ) -> None:
        self.containers: list[Tag] = []
        self._packet = packet
        self._header = header
        self._dictionary = dictionary
        self._names = names
        self._lose = lose

    def write(self, base: str, criteria: Tag | None) -> None:
        length = self._header[HEADER_PLACES[-1]]
        cursor = _Cursor({LENGTH: Held(length, length)}, PRIMARY_HEADER_BITS)
        nodes = _flat(self._packet.layout)
        if self._packet.grouping is not None:
            nodes = []
            self._rest(cursor, "XTCE cannot join the packets of a group")
        self._heir(self._packet.name, base, criteria, nodes, cursor, _MOST_HEIRS)

    def _heir(
        self,
        name: str,
        base: str,
        criteria: Tag | None,
        nodes: list[Node],
        cursor: _Cursor,
        room: int,
    ) -> None:
        name, number = unique(legal(name), self._names), len(self.containers)
        branches: list[tuple[str, Tag, list[Node]]] = []
        for done, node in enumerate(nodes):
            if isinstance(node, Switch) and (branches := self._branches(node, cursor, room)):
                for label, test, own in branches:
                    rest, share = own + nodes[done + 1 :], room // len(branches)
                    self._heir(f"{name}_{label}", name, test, rest, cursor.inner(), share)
                break
            try:
                self._guarded(node, cursor)
            except Unsayable as cause:
                self._rest(cursor, str(cause))
                break
        restriction = [] if criteria is None else [tag("RestrictionCriteria", criteria)]
        container = tag(
            "SequenceContainer",
            tag("EntryList", *cursor.entries),
            tag("BaseContainer", *restriction, containerRef=base),
            name=name,
            shortDescription=None if number else self._packet.description,
        )
        self.containers.insert(number, container)

    def _rest(self, cursor: _Cursor, cause: str) -> None:
        self._lose(self._packet.name, f"{cause}, so the rest of the packet is not laid out")
        if cursor.at is not None:
            size = self._amount(Var("$remaining"), cursor)
            self._add(self._dictionary.opaque(f"{legal(self._packet.name)}_rest", size), cursor)

    def _settled(self, expr: Expr, cursor: _Cursor | None = None) -> Expr:
        apid, *others = self._packet.apids
        if cursor is not None and cursor.at is not None and not cursor.nested:
            bits = Call("mul", (Const(8), FieldRef(LENGTH)))
            known: dict[Expr, Expr] = {
                Var("$position"): Const(cursor.at),
                Var("$remaining"): plus(bits, PRIMARY_HEADER_BITS + 8 - cursor.at),
            }
            expr = rewrite(expr, lambda node: known.get(node, node))
        return settled(expr, None if others else apid)

    def _amount(self, expr: Expr, cursor: _Cursor) -> Tag:
        return Speaker(cursor.held).amount(self._settled(expr, cursor))

    def _cases(self, switch: Switch, cursor: _Cursor) -> list[tuple[str, Expr, Aggregate]]:
        """Each variant that can hold, and last the case that none does, under exclusive tests."""
        cases, earlier = [], list[Expr]()
        options = [(each.name, each.condition, each.body) for each in switch.variants]
        for name, condition, body in (*options, ("other", None, Aggregate(children=()))):
            test = self._settled(condition or TRUE, cursor)
            test = Const(int(bool(test.value))) if isinstance(test, Const) else test
            guards = [negated(each) for each in earlier if not exclusive(each, test)]
            if test != FALSE:
                cases.append((name, joined("and", [test, *guards]), body))
                earlier.append(test)
            if test == TRUE:
                break
        return cases

    def _branches(
        self, switch: Switch, cursor: _Cursor, room: int
    ) -> list[tuple[str, Tag, list[Node]]]:
        cases = self._cases(switch, cursor)
        if not 1 < len(cases) <= room or switch.start not in (None, cursor.at):
            return []
        try:
            speaker = Speaker(cursor.held)
            return [(n, speaker.criteria(test), _flat(body)) for n, test, body in cases]
        except Unsayable:
            return []

    def _guarded(self, node: Node, cursor: _Cursor) -> None:
        """What cannot be said, but has a fixed size, is kept as bits."""
        trial = dataclasses.replace(cursor, entries=[])
        if not isinstance(node, Field):
            trial.held = dict(cursor.held)
        count = len(self.containers)
        try:
            self._node(node, trial)
        except Unsayable as cause:
            del self.containers[count:]
            size = fixed_bits(node, cursor.at)
            if size is None:
                raise
            name = next((n.name for n, _ in descend(node) if n.name), "bits")
            self._lose(name, f"{cause}, so NAME_bits has the bits")
            trial = dataclasses.replace(cursor, entries=[])
            place = self._move(node.start, trial)
            if size:
                self._add(self._dictionary.opaque(f"{name}_bits", _fixed(size)), trial, *place)
            trial.at = fixed_end(node, cursor.at)
        cursor.held, cursor.at = trial.held, trial.at
        cursor.entries += trial.entries

    def _node(self, node: Node, cursor: _Cursor) -> None:
        if isinstance(node, Field):
            self._field(node, cursor)
        elif isinstance(node, Repeat):
            self._repeat(node, cursor)
        elif isinstance(node, Switch):
            self._switch(node, cursor)
        else:
            self._aggregate(node, cursor)

    def _add(self, name: str, cursor: _Cursor, *inner: Tag, description: str = "") -> None:
        own = description if description != self._dictionary.descriptions[name] else None
        cursor.entries.append(
            tag("ParameterRefEntry", *inner, parameterRef=name, shortDescription=own)
        )

    def _move(self, start: int | None, cursor: _Cursor) -> list[Tag]:
        """The location for an entry that starts here. A gap becomes an entry of its own."""
        if start is None or start == cursor.at:
            return []
        if cursor.at is None:
            raise Unsayable("XTCE cannot say a fixed place after a varying size")
        step, cursor.at = start - cursor.at, start
        if step > 0:
            self._add(self._dictionary.opaque(f"gap_of_{step}", _fixed(step)), cursor)
            return []
        return [tag("LocationInContainerInBits", _fixed(step), referenceLocation="previousEntry")]

    def _field(self, field: Field, cursor: _Cursor) -> None:
        field = self._resolved(field)
        start = field.start if field.offset is None else field.offset
        if field.compute is not None:
            cursor.held[field.name] = self._dictionary.computed(field, cursor.held)
        elif not cursor.nested and (name := self._header.get((start, field.width))):
            cursor.held[field.name] = Held(name, name)
            if name != field.name:
                self._lose(f"{field.name} as {name}", "all packets share one primary header")
            if field.check is not None:
                self._lose(field.name, "an expected value or checksum is not checked")
        else:
            place = self._move(start, cursor)
            held = self._dictionary.stored(field, self._amount(field.nbits, cursor), cursor.held)
            self._add(held.raw or held.bits, cursor, *place, description=field.description)
            cursor.held[field.name], cursor.at = held, fixed_end(field, cursor.at)

    def _resolved(self, field: Field) -> Field:
        conversion = field.conversion
        if conversion is not None:
            formulas = (
                dataclasses.replace(
                    each,
                    expr=self._settled(each.expr),
                    condition=each.condition and self._settled(each.condition),
                )
                for each in conversion.formulas
            )
            conversion = dataclasses.replace(conversion, formulas=tuple(formulas))
        compute = field.compute and self._settled(field.compute)
        return dataclasses.replace(field, conversion=conversion, compute=compute)

    def _aggregate(self, node: Aggregate, cursor: _Cursor) -> None:
        for key in sorted(traits(node).keys() - {"block_bits", "pad_to"}):
            raise Unsayable(f"XTCE cannot say the {key}")
        end = fixed_end(node, cursor.at)
        bounded = node.block_bits is not None
        if not _is_sequence(node) and (end is None or (bounded and _is_elastic(node))):
            raise Unsayable("XTCE cannot say a block, padding or overlay of varying size")
        start = cursor.at if node.start is None else node.start
        for number, child in enumerate(node.children):
            pinned = child.start is None and (
                node.overlay or (not number and node.start is not None)
            )
            self._guarded(dataclasses.replace(child, start=start) if pinned else child, cursor)
        if end is not None and cursor.at is not None and end > cursor.at:
            self._move(end, cursor)

    def _switch(self, switch: Switch, cursor: _Cursor) -> None:
        end, speaker = fixed_end(switch, cursor.at), Speaker(dict(cursor.held))
        cases = self._cases(switch, cursor)
        if len(cases) == 1:
            return self._aggregate(dataclasses.replace(cases[0][2], start=switch.start), cursor)
        if self._move(switch.start, cursor):
            raise Unsayable("XTCE cannot say variants that go back over other fields")
        start, held = cursor.inner(), cursor.held
        for name, test, body in cases:
            condition, inner = tag("IncludeCondition", speaker.criteria(test)), start.inner()
            self._guarded(body, inner)
            self._include(name, inner.entries, cursor, [], condition)
            for column in inner.held.keys() - start.held.keys():
                same = held.setdefault(column, inner.held[column]) == inner.held[column]
                held[column] = held[column] if same else Held("", "")
        cursor.at = end
        return None

    def _repeat(self, node: Repeat, cursor: _Cursor) -> None:
        rules, size = traits(node), fixed_bits(node.body, 0)
        if any(isinstance(n, Field) and n.rice for n in node.body.children):
            raise Unsayable("XTCE cannot say compression")
        if rules.keys() - _PLAIN_REPEAT or (node.count is None) == (node.trailer_bits is None):
            raise Unsayable("XTCE cannot say where this repeat ends")
        end, place = fixed_end(node, cursor.at), self._move(node.start, cursor)
        count = rules.get("count")
        if count is None:
            room = plus(Var("$remaining"), -(node.trailer_bits or 0))
            count = Call("div", (room, Const(size) if size else Var("the size of one element")))
        repetition = tag("RepeatEntry", tag("Count", self._amount(count, cursor)))
        inner = cursor.inner(nested=True)
        self._aggregate(node.body, inner)
        if "limit" in rules:
            self._lose(node.name, "the upper bound of a repeat is left out")
        if node.joined:
            self._lose(node.name, "joined axes stay apart")
        self._include(node.name, inner.entries, cursor, place, repetition)
        cursor.at = end

    def _include(
        self, name: str, entries: Sequence[Tag], cursor: _Cursor, place: list[Tag], rule: Tag
    ) -> None:
        """The entries as one, under a repeat or a condition."""
        if len(entries) == 1 and not entries[0].children:
            cursor.entries.append(entries[0]._replace(children=(*place, rule)))
        elif entries:
            name = unique(legal(f"{self._packet.name}_{name}"), self._names)
            body = tag("EntryList", *entries)
            self.containers.append(tag("SequenceContainer", body, name=name, abstract="true"))
            cursor.entries.append(tag("ContainerRefEntry", *place, rule, containerRef=name))


def _fixed(value: int) -> Tag:
    return tag("FixedValue", text=str(value))


def _is_sequence(node: Aggregate) -> bool:
    return not node.overlay and not traits(node)


def _is_elastic(node: Aggregate) -> bool:
    """Whether its parts' own sizes vary."""
    return as_int(node.block_bits) is None or any(fixed_bits(c) is None for c in node.children)


def _flat(node: Node) -> list[Node]:
    """The parts of plain sequences, one after another."""
    if not isinstance(node, Aggregate) or not _is_sequence(node):
        return [node]
    parts = [part for child in node.children for part in _flat(child)]
    if parts and node.start is not None and parts[0].start is None:
        parts[0] = dataclasses.replace(parts[0], start=node.start)
    return parts
