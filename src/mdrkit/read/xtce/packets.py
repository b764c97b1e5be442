"""Sorts XTCE's containers by APID, and makes an MDR item of each distinct layout."""

from __future__ import annotations

import operator
from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import NamedTuple

from mdrkit.model.ccsds import PRIMARY_HEADER_BITS
from mdrkit.model.expr import Call, Expr, FieldRef
from mdrkit.read import mdrwriter as mdr
from mdrkit.read.mdrwriter import EVERY_APID, HEADER_PLACES, Tag, comparison, conjuncts, tag
from mdrkit.read.problems import Problems, has_errors
from mdrkit.read.xmlfile import XmlNode, line_of
from mdrkit.read.xtce.containers import Branch, Containers, variant
from mdrkit.read.xtce.encodings import SIZE_TAG_UNIT
from mdrkit.read.xtce.source import Broken, Xtce, name_of, text_of
from mdrkit.read.xtce.terms import FALSE, TRUE, Key, Known, given

_VERSION, _APID = HEADER_PLACES[0], HEADER_PLACES[3]
_HEADER_TEXTS = ("AuthorSet/Author", "NoteSet/Note", "HistorySet/History")


class _Choice(NamedTuple):
    """A container as one APID sees it: what is left of its criteria, and the heirs in reach."""

    branch: Branch
    test: Expr
    heirs: tuple[_Choice, ...]

    def walk(self) -> Iterator[_Choice]:
        yield self
        for heir in self.heirs:
            yield from heir.walk()


def xtce_document(
    root: XmlNode, file: str, problems: Problems, apids: Collection[int] | None = None
) -> Tag:
    """A formula may name a parameter further on or in another packet; that takes two readings."""
    reading = _Reading(root, file, None)
    if reading.missed:
        reading = _Reading(root, file, reading)
    document = reading.document(EVERY_APID.intersection(apids or EVERY_APID))
    found = reading.xtce.problems.listed()
    problems.extend(each for each in found if each.severity == "error" or not has_errors(found))
    return document


class _Reading:
    def __init__(self, root: XmlNode, file: str, earlier: _Reading | None) -> None:
        self.xtce = Xtce(root, file)
        self.missed = False
        self._earlier = earlier
        self._roots: list[Branch] = []
        self._included: set[XmlNode] = set()
        self._reach: dict[Branch, frozenset[int]] = {}
        self._layouts: dict[_Choice, list[int]] = defaultdict(list)
        self._homes: dict[Key, list[Known]] | None = None
        try:
            containers = Containers(self.xtce, self._elsewhere)
            self._roots, self._included = containers.roots(), containers.included
        except Broken as broken:
            self.xtce.report(broken)
        except RecursionError:
            self.xtce.report(Broken(root, "limit", "the containers nest too deeply"))
        self._branches = {each.node: each for top in self._roots for each in top.walk()}
        self._sort()

    def _elsewhere(self, container: XmlNode, key: Key) -> Known | None:
        self.missed = True
        return None if self._earlier is None else self._earlier._home(container, key)

    def _home(self, container: XmlNode, key: Key) -> Known | None:
        """A parameter later in the container, or in the packets of just one APID."""
        if container in self._branches and key in self._branches[container].chain.scope:
            return self._branches[container].chain.scope[key]
        if self._homes is None:
            self._homes = defaultdict(list)
            for layout, apids in self._layouts.items():
                scopes = (choice.branch.chain.scope for choice in layout.walk())
                for held, known in {k: v for scope in scopes for k, v in scope.items()}.items():
                    self._homes[held] += (known._replace(apid=apid) for apid in apids[:2])
        homes = self._homes.get(key, [])
        return homes[0] if len(homes) == 1 else None

    def _sort(self) -> None:
        """Gives each APID to the first tree that has a container for it."""
        roots = self._roots
        headed = [top for top in roots if any(_APID in each.chain.header for each in top.walk())]
        if not headed and roots:
            roots = [max(roots, key=lambda top: len(top.walk()))]
        for top in headed or roots:
            self._measure(top, EVERY_APID)
        tops = sorted(headed or roots, key=lambda top: -len(top.walk()))
        heirs: dict[Branch, dict[int, list[Branch]]] = {}
        for branch in self._reach:
            heirs[branch] = defaultdict(list)
            for heir in branch.heirs:
                for apid in self._reach[heir]:
                    heirs[branch][apid].append(heir)
        for apid in sorted(EVERY_APID):
            found = (self._choose(top, apid, heirs) for top in tops)
            if (layout := next(filter(None, found), None)) is not None:
                self._layouts[layout].append(apid)

    def _measure(self, branch: Branch, above: frozenset[int]) -> None:
        """Notes the APIDs for which each container's criteria may hold."""
        name = branch.chain.header.get(_APID)
        self._reach[branch] = above & _possible(branch.test, FieldRef(name or ""))
        for heir in branch.heirs:
            self._measure(heir, self._reach[branch])

    def _choose(
        self, branch: Branch, apid: int, heirs: dict[Branch, dict[int, list[Branch]]]
    ) -> _Choice | None:
        """None if no packet of this APID ends in the container or below it."""
        test = branch.test
        if test != TRUE:
            header = branch.chain.header
            values: dict[Expr, float] = {
                FieldRef(header[place]): value
                for place, value in ((_VERSION, 0), (_APID, apid))
                if place in header
            }
            test = given(test, values)
        if test == FALSE:
            return None
        found = [self._choose(heir, apid, heirs) for heir in heirs[branch].get(apid, ())]
        inner = [each for each in found if each is not None]
        fallback = [each for each in inner if each.test == TRUE]
        fallback.sort(key=lambda each: len(self._reach[each.branch]))
        inner = [each for each in inner if each.test != TRUE] + fallback[:1]
        is_named = len(self._reach[branch]) < len(EVERY_APID)
        if not inner and (branch.abstract or (branch.heirs and not is_named)):
            return None
        return _Choice(branch, test, tuple(inner))

    def document(self, wanted: frozenset[int]) -> Tag:
        xtce, root = self.xtce, self.xtce.root
        items = [
            _item(layout, wanted.intersection(apids), xtce)
            for layout, apids in self._layouts.items()
            if not wanted.isdisjoint(apids)
        ]
        header = xtce.find(root, "Header")
        notes = xtce.notes(root)
        for system in root.iter("SpaceSystem"):
            notes += (
                text_of(n) for path in _HEADER_TEXTS for n in xtce.each(system, f"Header/{path}")
            )
            if system is not root:
                texts = filter(None, (xtce.description(system), *xtce.notes(system)))
                notes += (f"{name_of(system)}: {text}" for text in texts)
        description = xtce.description(root)
        self._tell_losses()
        facts = {} if header is None else {key: str(value) for key, value in header.items()}
        title = mdr.Title(
            name_of(root) or "XTCE",
            "XTCE",
            facts.get("version") or "1",
            facts.get("date", ""),
            description,
            [*notes, *xtce.losses],
        )
        return mdr.document(title, items, _settings(xtce))

    def _tell_losses(self) -> None:
        xtce = self.xtce
        used = {choice.branch for layout in self._layouts for choice in layout.walk()}
        if not self._layouts and not has_errors(xtce.problems.listed()):
            causes = "".join(f"; {each.message}" for each in xtce.problems.listed()[:1])
            xtce.report(Broken(xtce.root, "bad-xtce", f"no container describes a packet{causes}"))
        for top in self._roots:
            for branch in top.walk():
                if branch in used or {branch.node, top.node} & self._included:
                    continue
                if top not in self._reach:
                    cause = "has no CCSDS primary header, and no packet includes it"
                elif branch.abstract:
                    cause = "is abstract, and no packet is based on it"
                else:
                    cause = "is never chosen: its criteria cannot hold, or another's always do"
                xtce.lose(branch.node, f'the container "{branch.name}" {cause}')
        for top in (top for top in self._roots if top in used):
            if not any(
                start + size >= PRIMARY_HEADER_BITS
                for b in top.walk()
                for start, size in b.chain.header
            ):
                xtce.lose(
                    top.node, f'"{top.name}" has no primary header, but is read as CCSDS packets'
                )
        xtce.lose_unread()


def _possible(test: Expr, apid: FieldRef) -> frozenset[int]:
    if isinstance(test, Call) and test.op in ("and", "or"):
        first, *rest = (_possible(arg, apid) for arg in test.args)
        return first.intersection(*rest) if test.op == "and" else first.union(*rest)
    found = comparison(test)
    if found is None or found[1] != apid:
        return EVERY_APID
    op, _, value = found
    if op == "eq":
        return frozenset([int(value)] if value in EVERY_APID else [])
    return frozenset(each for each in EVERY_APID if getattr(operator, op)(each, value))


def _item(layout: _Choice, apids: frozenset[int], xtce: Xtce) -> Tag:
    """The item is named after the last container that all its packets have.

    What such a container demands of the primary header becomes an `expect` there.
    """
    parts: list[Tag] = []
    expected: dict[str, float] = {}
    choice = layout
    while True:
        parts += filter(None, [choice.branch.body])
        if len(choice.heirs) != 1 or (demands := _demands(choice, choice.heirs[0].test)) is None:
            break
        expected |= demands
        choice = choice.heirs[0]
    parts = [_expecting(part, expected) if expected else part for part in parts]
    node = choice.branch.node
    return mdr.item(
        choice.branch.name,
        apids,
        *parts,
        *_variants(choice),
        line=line_of(node),
        description=xtce.description(node),
    )


def _demands(base: _Choice, test: Expr) -> dict[str, float] | None:
    """The values that a test asks of primary-header fields; None if it asks anything else."""
    header = base.branch.chain.header
    names = {name for (start, size), name in header.items() if start + size <= PRIMARY_HEADER_BITS}
    if test == TRUE:
        return {}
    demands = {}
    for found in map(comparison, conjuncts(test)):
        if found is None or found[0] != "eq" or found[1].converted or found[1].name not in names:
            return None
        demands[found[1].name] = found[2]
    return demands if base.branch.abstract or len(names) == len(header) else None


def _expecting(part: Tag, expected: dict[str, float]) -> Tag:
    if part.name == "COMPONENT":
        return part.annotated(expect=expected.get(part.get("name")))
    return part._replace(children=tuple(_expecting(child, expected) for child in part.children))


def _variants(choice: _Choice) -> list[Tag]:
    return [
        variant(heir.branch, heir.test, [*filter(None, [heir.branch.body]), *_variants(heir)])
        for heir in choice.heirs
    ]


def _settings(xtce: Xtce) -> list[Tag]:
    if not any(each.code == "ambiguous-size" for each in xtce.problems.listed()):
        return []
    meaning = f"{SIZE_TAG_UNIT}: bits in one count of a string's size tag, 1 or 8"
    return [*mdr.attributes(setting=meaning), tag("CONSTANT", name=SIZE_TAG_UNIT, value=1)]
