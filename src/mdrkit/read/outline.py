"""A packet's parts with every reference expanded, before any expression is read."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from mdrkit import limits
from mdrkit.model.layout import Source
from mdrkit.read.elements import Element, Text
from mdrkit.read.problems import OverLimit
from mdrkit.read.scopes import target, weight

_VARIANTS = ("VARIANT", "REF_VARIANT")
_REPEATING = frozenset(("count", "repeat_to_end", "repeat_while"))
_LET = re.compile(r"((?:[^\W\d]|\$)[\w$]*)\s*=(?!=)(.*)", re.DOTALL)


class Let(NamedTuple):
    name: str
    text: Text
    outer: Let | None


@dataclass(eq=False, slots=True)
class Part:
    """One node of the outline.

    A `time` is a column made from the fields in `sources`, and a `gap` stands for a dangling
    reference. `repeats` are the repeated parts around this one, itself included. `choices` are the
    variants around it that have alternatives. `number` counts parts in layout order.
    """

    kind: Literal["root", "item", "aggregate", "field", "time", "gap", "switch", "variant"]
    element: Element
    name: str
    source: Source
    parent: Part | None = None
    lets: Let | None = None
    reference: Element | None = None
    children: list[Part] = field(default_factory=list)
    sources: Sequence[Part] = ()
    counter: Part | None = None
    repeats: tuple[Part, ...] = ()
    choices: tuple[Part, ...] = ()
    path: str = ""
    column: str = ""
    number: int = 0
    members: dict[str, list[Part]] | None = None

    @property
    def is_column(self) -> bool:
        return self.kind in ("field", "time", "gap")

    @property
    def repeated(self) -> bool:
        return bool(self.repeats) and self.repeats[-1] is self

    @property
    def around(self) -> tuple[Part, ...]:
        """The repeats around the part, without its own."""
        return self.repeats[:-1] if self.repeated else self.repeats

    def walk(self) -> Iterator[Part]:
        pending = [self]
        while pending:
            part = pending.pop()
            yield part
            pending.extend(reversed(part.children))

    def excludes(self, other: Part) -> bool:
        """Whether the two lie in alternative variants, so that no record has both."""
        for mine, theirs in zip(self.choices, other.choices, strict=False):
            if mine is not theirs:
                return mine.parent is theirs.parent
        return False


def axes(repeats: Sequence[Part]) -> int:
    return sum(not part.element.flag("join_axis") for part in repeats)


def bind_lets(element: Element, lets: Let | None) -> Let | None:
    for text in element.every("let"):
        if match := _LET.fullmatch(text.value):
            lets = Let(match[1], text._replace(name=match[1], value=match[2].strip()), lets)
        else:
            element.problems.error(text.source, "bad-value", f'{text} is not "name = expression"')
    return lets


def with_waivers(source: Source, waived: frozenset[str]) -> Source:
    """A clone is covered by the waivers around its reference as well as by its own."""
    if waived <= source.waived:
        return source
    return Source(source.file, source.line, source.waived | waived)


def expand(items: Sequence[Element]) -> Part:
    """The tree under some items, or under a member of a COMMON. Raises `OverLimit`."""
    root = Part("root", items[0], "", Source(items[0].source.file, items[0].source.line))
    expander = _Expander()
    for item in items:
        if item.tag == "TELEMETRY_ITEM":
            part = expander.add(root, "item", item, item.get("name") or item.get("mnemonic"))
            expander.fill(part, item.children, 0)
        else:
            expander.fill(root, [item], 0)
    return root


def locate(root: Part) -> None:
    """Give each part its number, path, repeats and choices."""
    for number, part in enumerate(root.walk()):
        part.number = number
        parent = part.parent or root
        part.repeats, part.choices, part.path = parent.repeats, parent.choices, parent.path
        if part.kind == "variant" and parent.kind == "switch":
            part.choices += (part,)
        elif part.kind in ("aggregate", "field", "gap"):
            part.path = f"{parent.path}.{part.name}" if parent.path else part.name
            if _repeats(part):
                part.repeats += (part,)


def _repeats(part: Part) -> bool:
    element = part.element
    if not _REPEATING.isdisjoint(element.attributes):
        return True
    return part.kind == "aggregate" and bool(
        part.counter
        or element.get("pointer")
        or element.get("upperbound")
        or element.flag("per_packet")
    )


class _Expander:
    def __init__(self) -> None:
        self._count = 0

    def add(
        self,
        parent: Part,
        kind: Literal["item", "aggregate", "field", "gap", "variant"],
        element: Element,
        name: str,
        reference: Element | None = None,
    ) -> Part:
        source = with_waivers((reference or element).source, parent.source.waived)
        if reference is not None:
            source = with_waivers(source, element.source.waived)
        part = Part(kind, element, name, source, parent, bind_lets(element, parent.lets), reference)
        parent.children.append(part)
        self._count += kind == "field"
        return part

    def fill(self, parent: Part, elements: Sequence[Element], depth: int) -> None:
        if depth > limits.NESTING:
            raise OverLimit(parent.source, f"parts nest more than {limits.NESTING} deep")
        for alternatives, run in itertools.groupby(elements, lambda each: each.tag in _VARIANTS):
            if alternatives:
                self._variants(parent, list(run), depth)
                continue
            for element in run:
                if element.tag in ("PARAMETERS", "P"):
                    self.fill(parent, element.children, depth)
                elif element.tag in ("COMPONENT", "AGGREGATE", "REF_COMPONENT"):
                    self._member(parent, element, depth)

    def _variants(self, parent: Part, elements: list[Element], depth: int) -> None:
        source = with_waivers(elements[0].source, parent.source.waived)
        switch = Part("switch", elements[0], "", source, parent, parent.lets)
        for element in elements:
            self._member(switch, element, depth)
        first = switch.children[0]
        if len(elements) == 1 and not is_conditional(first):
            switch, first.parent = first, parent
        parent.children.append(switch)

    def _member(self, parent: Part, element: Element, depth: int) -> None:
        name, reference = element.get("name"), None
        if element.tag.startswith("REF_"):
            reference = element
            original = self._original(reference)
            if original is None:
                self.add(parent, "gap", reference, name)
                return
            element = original.cloned_by(reference)
        if element.tag == "COMPONENT":
            self.add(parent, "field", element, name, reference)
        else:
            is_variant = element.tag == "VARIANT"
            part = self.add(
                parent, "variant" if is_variant else "aggregate", element, name, reference
            )
            self.fill(part, element.children, depth + 1)
        if self._count > limits.FIELDS:
            raise OverLimit(element.source, f"the packet has more than {limits.FIELDS:,} fields")

    def _original(self, reference: Element) -> Element | None:
        text = Text("ref", reference.get("ref"), reference.source, reference.scope)
        kind: Literal["variant", "component"]
        kind = "variant" if reference.tag == "REF_VARIANT" else "component"
        original = target(kind, text, reference.get("name"))
        return original if original is not None and fits(original, self._count) else None


def fits(member: Element, fields_before: int = 0) -> bool:
    """Whether a member of a COMMON can be expanded; raises `OverLimit` if it is too large."""
    size = weight(member)
    if size is not None and fields_before + size > limits.FIELDS:
        message = f'"{member.get("name")}" takes the packet past {limits.FIELDS:,} fields'
        raise OverLimit(member.source, message)
    return size is not None


def is_conditional(variant: Part) -> bool:
    element = variant.element
    return "when" in element.attributes or any(c.tag == "DEPENDENCY" for c in element.children)
