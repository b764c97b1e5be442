"""Reads containers, their entries and their heirs into trees of aggregates."""

from __future__ import annotations

import dataclasses
from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

from mdrkit import limits
from mdrkit.model.expr import Call, Const, Expr, Var, as_int
from mdrkit.read import mdrwriter as mdr
from mdrkit.read.mdrwriter import Tag, tag, unique
from mdrkit.read.problems import suggestion
from mdrkit.read.xmlfile import XmlNode, line_of
from mdrkit.read.xtce.parameters import Chain, Parameters, Run, added, gap, read_algorithms, repeat
from mdrkit.read.xtce.source import Broken, Unsupported, Xtce, integer, name_of
from mdrkit.read.xtce.terms import TRUE, Key, Known, exclusive, plus

_ENTRY_PARTS = (
    *("LocationInContainerInBits", "RepeatEntry", "IncludeCondition", "TimeAssociation"),
    *("AncillaryDataSet", "DimensionList"),
)
_ENTRIES = ("ParameterRefEntry", "ArrayParameterRefEntry", "ContainerRefEntry")
_SEGMENTS = ("ParameterSegmentRefEntry", "ContainerSegmentRefEntry", "StreamSegmentEntry")


@dataclasses.dataclass(eq=False)
class Branch:
    """A container: what selects it, its own entries, all that it holds by then, and its heirs."""

    node: XmlNode
    test: Expr
    body: Tag | None
    chain: Chain
    heirs: list[Branch]

    @property
    def name(self) -> str:
        return name_of(self.node)

    @property
    def abstract(self) -> bool:
        return self.node.get("abstract", "").strip().lower() in ("true", "1")

    def walk(self) -> list[Branch]:
        return [self, *(each for heir in self.heirs for each in heir.walk())]


class _Place(NamedTuple):
    """Bits from the container's start to here, and from the packet's start to the container's."""

    at: int | None = 0
    origin: int | None = 0

    @property
    def position(self) -> int | None:
        return added(self.origin, self.at)


class _Lost(Exception):
    """Nothing further in the packet can be placed. `parts` are those up to here."""

    def __init__(self, parts: list[Tag]) -> None:
        self.parts = parts


class Containers:
    """`elsewhere` finds, for a container, a parameter that is not earlier in it."""

    def __init__(self, xtce: Xtce, elsewhere: Callable[[XmlNode, Key], Known | None]) -> None:
        self.xtce = xtce
        self.included: set[XmlNode] = set()
        self._elsewhere = elsewhere
        self._algorithms = read_algorithms(xtce)
        self._heirs: dict[XmlNode | None, list[XmlNode]] = defaultdict(list)
        self._with_heirs: set[XmlNode] = set()
        self._trail: list[XmlNode] = []
        self._top = xtce.root
        self._entries = 0
        for node in xtce.containers:
            xtce.lookup("container", node, name_of(node))
            base = xtce.find(node, "BaseContainer")
            try:
                parent = None if base is None else xtce.target("container", base, "containerRef")
                self._heirs[parent].append(node)
            except Broken as broken:
                xtce.report(broken)
        self._check_cycles()

    def _check_cycles(self) -> None:
        bases = {heir: base for base, heirs in self._heirs.items() for heir in heirs}
        for node in bases:
            base, steps = bases[node], 0
            while base is not None and base is not node and steps < limits.NESTING:
                base, steps = bases.get(base), steps + 1
            if base is node:
                message = f'the container "{name_of(node)}" is its own base'
                self.xtce.report(Broken(node, "circular-ref", message))

    def roots(self) -> list[Branch]:
        """The containers without a base, save those that are only parts of others."""
        entries = (e for node in self.xtce.containers for e in node.iter("ContainerRefEntry"))
        parts = {self.xtce.lookup("container", e, e.get("containerRef", "")) for e in entries}
        found = (
            self._branch(node, Chain(), _Place())
            for node in sorted(self._heirs[None], key=lambda node: node in parts)
            if node not in parts or (self._heirs[node] and node not in self._with_heirs)
        )
        return [branch for branch in found if branch is not None]

    def _reader(self, chain: Chain) -> Parameters:
        top = self._top
        return Parameters(self.xtce, chain, lambda key: self._elsewhere(top, key), self._algorithms)

    def _branch(self, node: XmlNode, chain: Chain, place: _Place) -> Branch | None:
        if not self._trail:
            self._top, self._entries = node, 0
        criteria = self.xtce.find(node, "BaseContainer/RestrictionCriteria")
        try:
            test = TRUE if criteria is None else self._reader(chain).terms.criteria(criteria)
        except Unsupported as cause:
            self._leave_out(node, cause.node, str(cause))
            return None
        except Broken as broken:
            self.xtce.report(broken)
            test = TRUE
        chain = chain.fork()
        try:
            body, place = self._body(node, chain, place)
        except _Lost as lost:
            for heir in self._heirs[node]:
                self._leave_out(heir, heir, f'the end of "{name_of(node)}" is not known')
            return Branch(node, test, lost.parts[0], chain, [])
        return Branch(node, test, body, chain, self._branches(node, chain, place))

    def _branches(self, node: XmlNode, chain: Chain, place: _Place) -> list[Branch]:
        found = (self._branch(heir, chain, place) for heir in self._heirs[node])
        return [branch for branch in found if branch is not None]

    def _leave_out(self, node: XmlNode, where: XmlNode, cause: str) -> None:
        self.xtce.settle(node)
        self.xtce.lose(where, f'{cause}, so the container "{name_of(node)}" is left out')
        for heir in self._heirs[node]:
            self._leave_out(heir, heir, f'its base "{name_of(node)}" is left out')

    def _body(self, node: XmlNode, chain: Chain, place: _Place) -> tuple[Tag | None, _Place]:
        """A container's own entries."""
        parts: list[Tag | list[Tag]] = []
        self._trail.append(node)
        entries = self.xtce.each(node, "EntryList/*")
        try:
            place = self._sequence(entries, chain, place, parts)
        except _Lost as lost:
            raise _Lost([self._aggregate(node, [*parts, *lost.parts])]) from None
        finally:
            self._trail.pop()
        body = self._aggregate(node, parts)
        return body if parts else None, place

    def _aggregate(self, node: XmlNode, parts: list[Tag | list[Tag]]) -> Tag:
        placed = node.find("EntryList/*/LocationInContainerInBits") is not None
        return mdr.aggregate(name_of(node), *parts, line=line_of(node)).annotated(
            description=self.xtce.description(node),
            note=self.xtce.notes(node),
            waive="gap, overlap" if placed else None,
        )

    def _sequence(
        self, entries: list[XmlNode], chain: Chain, place: _Place, parts: list[Tag | list[Tag]]
    ) -> _Place:
        """Entries whose conditions exclude each other become alternatives, and share columns."""
        rivals: list[Expr] = []
        before, start = set[str](), place
        for entry in entries:
            try:
                condition = self.xtce.find(entry, "IncludeCondition")
                test = TRUE if condition is None else self._reader(chain).terms.criteria(condition)
                if test == TRUE:
                    run, rivals = self._entry(entry, chain, place), []
                    parts += run.parts
                    place = place._replace(at=run.size)
                    continue
                if not rivals or not all(exclusive(test, rival) for rival in rivals):
                    rivals, before, start = [], set(chain.names), place
                    parts.append([])
                own = Chain(chain.scope, set(before))
                run = self._entry(entry, own, start)
                chain.names |= own.names
                rivals.append(test)
                label = entry.get("parameterRef") or entry.get("containerRef", "")
                assert isinstance(parts[-1], list)
                parts[-1].append(mdr.variant(label, test, *run.parts, line=line_of(entry)))
                place = place._replace(at=None)
            except Broken as broken:
                self.xtce.report(broken)
                if broken.code == "limit":
                    break
            except (Unsupported, _Lost) as cause:
                parts[:] = [part for part in parts if part]
                raise self._lost(cause, entries[entries.index(entry) :], chain) from None
        parts[:] = [part for part in parts if part]
        return place

    def _lost(self, cause: Unsupported | _Lost, entries: list[XmlNode], chain: Chain) -> _Lost:
        entry = entries[0]
        for each in entries:
            self.xtce.settle(each)
        if isinstance(cause, _Lost):
            if all(entry.find(part) is None for part in _ENTRY_PARTS[:3]):
                return cause
            cause = Unsupported(entry, "the entry's size is not known")
        name = unique("undecoded", chain.names)
        where = f'line {line_of(entry)} of "{name_of(self._trail[-1])}"'
        self.xtce.lose(cause.node, f'{cause}, so all from {where} on is kept as "{name}"')
        rest = tag("COMPONENT", line=line_of(entry), name=name, type="Undef", nbits="$remaining")
        return _Lost([rest])

    def _entry(self, entry: XmlNode, chain: Chain, place: _Place) -> Run:
        """The run's `size` is where it ends in the container."""
        self._check(entry)
        terms = self._reader(chain).terms
        location = self.xtce.find(entry, "LocationInContainerInBits")
        basis = "previousEntry"
        offset: Expr = Const(0)
        if location is not None:
            basis, offset = location.get("referenceLocation", basis), terms.amount(location)
        anchor = {"previousEntry": place.at, "containerStart": 0}.get(basis)
        start = place._replace(at=added(anchor, as_int(offset)))
        repetition = self.xtce.find(entry, "RepeatEntry")
        if repetition is None:
            run = self._content(entry, chain, start.position)
        else:
            count = terms.amount(self.xtce.need(repetition, "Count"))
            spacing = self.xtce.find(repetition, "Offset")
            space = Const(0) if spacing is None else terms.amount(spacing)
            run = self._content(entry, chain, None)
            if space != Const(0):
                lead = gap(Call("piecewise", (Var("$index"), space, Const(0))))
                run = Run([lead, *run.parts], None)
            label = entry.get("parameterRef") or entry.get("containerRef", "")
            run = repeat(run, label.rpartition("/")[2], count)
        parts = run.parts
        if location is not None and parts and (basis, offset) != ("previousEntry", Const(0)):
            parts = _located(location, offset, run, place, start)
        return Run(parts, added(start.at, run.size))

    def _check(self, entry: XmlNode) -> None:
        self._entries += 1
        if self._entries > limits.FIELDS or len(self._trail) > limits.NESTING // 2:
            raise Broken(self._top, "limit", "the packet has too many entries, or nests too deeply")
        if entry.tag == "IndirectParameterRefEntry":
            raise Unsupported(entry)
        strays = [(entry, (*_ENTRIES, *_SEGMENTS)), *((each, _ENTRY_PARTS) for each in entry)]
        for node, known in strays:
            if node.tag not in known:
                message = f"<{node.tag}> is no part of an entry list{suggestion(node.tag, known)}"
                raise Broken(node, "bad-xtce", message)

    def _content(self, entry: XmlNode, chain: Chain, position: int | None) -> Run:
        if entry.tag in _SEGMENTS:
            name, nbits = unique("segment", chain.names), integer(entry, "sizeInBits")
            self.xtce.lose(entry, f'segments are not joined; this one is kept as "{name}"')
            return Run([tag("COMPONENT", name=name, type="Undef", nbits=nbits)], nbits)
        if entry.tag != "ContainerRefEntry":
            return self._reader(chain).read(entry, position)
        node = self.xtce.target("container", entry, "containerRef")
        if node in self._trail:
            raise Broken(entry, "circular-ref", f'the container "{name_of(node)}" holds itself')
        self.included.add(node)
        body, end = self._body(node, chain, _Place(0, position))
        parts = [] if body is None else [body]
        if position == 0 or not self._heirs[node] or node.find("BaseContainer") is not None:
            return Run(parts, end.at)
        self._with_heirs.add(node)
        self._trail.append(node)
        heirs = self._branches(node, chain, end)
        self._trail.pop()
        chain.names.update(*(each.chain.names for heir in heirs for each in heir.walk()))
        choice = mdr.aggregate(f"{name_of(node)}_kind", self._variants(heirs))
        return Run([*parts, choice] if heirs else parts, None)

    def _variants(self, heirs: list[Branch]) -> list[Tag]:
        ordered = sorted(heirs, key=lambda heir: heir.test == TRUE)
        return [
            variant(heir, heir.test, [*filter(None, [heir.body]), *self._variants(heir.heirs)])
            for heir in ordered
        ]


def variant(branch: Branch, test: Expr, parts: list[Tag]) -> Tag:
    condition = None if test == TRUE else test
    return mdr.variant(branch.name, condition, *parts, line=line_of(branch.node))


def _located(node: XmlNode, offset: Expr, run: Run, place: _Place, start: _Place) -> list[Tag]:
    """Where the start is fixed it is declared. Elsewhere a gap leads up to it."""
    basis = node.get("referenceLocation", "previousEntry")
    first, *rest = run.parts
    if start.position is not None and start.position >= 0:
        if start.at == place.at:
            return run.parts
        return [first.annotated(start_bit=start.position), *rest]
    skip: Expr | None = None
    if basis == "previousEntry":
        skip = offset
    elif basis == "containerStart" and place.at is not None:
        skip = plus(offset, -place.at)
    elif basis == "containerStart" and place.origin is not None:
        skip = Call("sub", (plus(offset, place.origin), Var("$position")))
    elif basis == "containerEnd" and run.size is not None and place.origin == 0:
        skip = Call("sub", (Var("$remaining"), plus(offset, run.size)))
    if skip is None or (as_int(skip) or 0) < 0:
        raise Unsupported(node, f"this place from {basis} cannot be worked out")
    return run.parts if skip == Const(0) else [gap(skip), *run.parts]
