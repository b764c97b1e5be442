"""The `COMMON`s in which references and constants are looked up."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal, TypeAlias

from mdrkit import limits
from mdrkit.read.elements import Element, Text
from mdrkit.read.problems import OverLimit, Problems, place, suggestion
from mdrkit.read.xmlfile import XmlNode

Kind: TypeAlias = Literal["component", "variant", "conversion", "constant"]

KINDS: dict[str, Kind] = {
    "AGGREGATE": "component",
    "COMPONENT": "component",
    "VARIANT": "variant",
    "CONVERSION": "conversion",
    "CONSTANT": "constant",
}
_REFERENCES: dict[str, Kind] = {"REF_COMPONENT": "component", "REF_VARIANT": "variant"}


class Scope:
    """The COMMONs of one level, from all the files of a release. `outer` are searched next."""

    def __init__(self, problems: Problems, outer: tuple[Scope, ...] = ()) -> None:
        self.problems = problems
        self.chain: tuple[Scope, ...] = (self, *outer)
        self.commons: list[Element] = []
        self.used: set[Element] = set()
        self._index: dict[tuple[Kind, str], tuple[Element, XmlNode]] | None = None
        self._members: dict[XmlNode, Element] = {}
        self._weights: dict[Element, int | None] = {}

    def take_commons(self, holder: Element) -> None:
        self.commons += (holder.child(node, self) for node in holder.node.iterchildren("COMMON"))

    def members(self) -> Iterator[Element]:
        self._names()
        for common in self.commons:
            yield from (self._member(common, node) for node in common.node.iterchildren(*KINDS))

    def own(self, kind: Kind, name: str) -> Element | None:
        entry = self._names().get((kind, name))
        return None if entry is None else self._member(*entry)

    def find(self, kind: Kind, name: str) -> Element | None:
        for scope in self.chain:
            if (found := scope.own(kind, name)) is not None:
                return found
        return None

    def names(self, kind: Kind) -> Iterator[str]:
        return (name for scope in self.chain for each, name in scope._names() if each == kind)

    def _member(self, common: Element, node: XmlNode) -> Element:
        if node not in self._members:
            self._members[node] = common.child(node)
        return self._members[node]

    def _names(self) -> dict[tuple[Kind, str], tuple[Element, XmlNode]]:
        if self._index is None:
            self._index = {}
            for common in self.commons:
                for node in common.node.iterchildren(*KINDS):
                    key = (KINDS[node.tag], node.get("name", "").strip())
                    first = self._index.setdefault(key, (common, node))
                    if first[1] is not node and key[1]:
                        self._report_twin(key, self._member(*first), self._member(common, node))
        return self._index

    def _report_twin(self, key: tuple[Kind, str], first: Element, second: Element) -> None:
        where = place(first.source, second.source)
        message = f'the {key[0]} "{key[1]}" is already defined in this scope, at {where}'
        self.problems.error(second.source, "duplicate-name", message)


def target(kind: Kind, text: Text, user: str) -> Element | None:
    """What a reference names; None, with a diagnostic, if there is nothing."""
    found = text.scope.find(kind, text.value)
    if found is not None:
        found.scope.used.add(found)
        return found
    what = "component or aggregate" if kind == "component" else kind
    hint = suggestion(text.value, text.scope.names(kind))
    for other in dict.fromkeys(KINDS.values()):
        if text.scope.find(other, text.value):
            hint = f"; that is a {other}"
    message = f'no {what} "{text.value}" in any COMMON above {user or "here"}{hint}'
    text.scope.problems.error(text.source, "unknown-ref", message)
    return None


def weight(member: Element, trail: tuple[Element, ...] = ()) -> int | None:
    """How many parts a member of a COMMON expands to, found without expanding it.

    None, with a diagnostic, if it holds a cycle.
    """
    known = member.scope._weights
    if member in known:
        return known[member]
    if len(trail) > limits.NESTING:
        raise OverLimit(member.source, f"references nest more than {limits.NESTING} deep")
    trail = (*trail, member)
    sizes: list[int | None] = []
    for node in member.node.iter("COMPONENT", *_REFERENCES):
        kind = _REFERENCES.get(node.tag)
        inner = kind and member.scope.find(kind, node.get("ref", "").strip())
        if not inner:
            sizes.append(1)
        elif inner in trail:
            report_cycle(member.child(node), [e.get("name") for e in trail[trail.index(inner) :]])
            sizes.append(None)
        else:
            inner.scope.used.add(inner)
            sizes.append(weight(inner, trail))
    known[member] = None if None in sizes else sum(filter(None, sizes)) or 1
    return known[member]


def report_cycle(where: Element, names: list[str]) -> None:
    message = f'"{names[0]}" refers to itself: {" -> ".join([*names, names[0]])}'
    where.problems.error(where.source, "circular-ref", message)
