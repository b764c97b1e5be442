"""A layout as placed parts, without the aggregates that only group them.

Two spellings of one layout, such as an item for the packet and an item for each point, have the
same outline.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from mdrkit.model.expr import Call, Expr, FieldRef, Var, as_int, walk
from mdrkit.model.layout import Aggregate, Checksum, Field, Node, Repeat, Switch, Variant
from mdrkit.model.sizes import fixed_bits, fixed_end
from mdrkit.model.traits import traits


class Place(NamedTuple):
    """`bits` from the anchor, not counting the parts of varying size on the way there.

    `after` is the last of those parts; its own start names the one before.
    """

    bits: int = 0
    after: Part | None = None


@dataclass(eq=False, slots=True)
class Part:
    """A field, repeat, switch or variant, or an aggregate that does more than group.

    `parts` are in order of place, and end at the furthest of `ends`: in a repeat, from the start of
    the element. `bits` is the size, if that is fixed.
    """

    node: Node | Variant
    start: Place
    bits: int | None = None
    parts: list[Part] = dataclasses.field(default_factory=list)
    ends: tuple[Place, ...] = ()
    parent: Part | None = None
    written: Field | None = None
    """The layout's own field, where `node` is a copy with its checksum's ends named."""

    @property
    def end(self) -> Place:
        if self.bits is None:
            return Place(self.start.bits, self)
        return Place(self.start.bits + self.bits, self.start.after)

    @property
    def placed(self) -> bool:
        """False for a computed field whose value does not depend on where it stands."""
        if not isinstance(self.node, Field) or self.node.compute is None:
            return True
        return any(map(_reads_cursor, walk(self.node.compute)))

    def walk(self) -> Iterator[Part]:
        """Every part from this one down, each after those that it holds."""
        for part in self.parts:
            yield from part.walk()
        yield self

    def fields(self) -> list[Part]:
        return [part for part in self.walk() if isinstance(part.node, Field)]

    def around(self) -> Iterator[Part]:
        """The parts that hold this one, innermost first."""
        part = self.parent
        while part is not None:
            yield part
            part = part.parent


def outline(layout: Aggregate) -> Part:
    """In the outline a checksum's `first` and `last` are column names instead of paths."""
    builder = _Builder()
    root = _holding(Part(Aggregate(children=()), Place()), *builder.lay(layout, Place()))
    for part in root.walk():
        builder.name_checksum_ends(part)
    return root


def exclusive(variants: Sequence[Part]) -> list[int] | None:
    """The code that picks each variant, if all test one field for a code of their own."""
    tests = [_code_test(getattr(variant.node, "condition", None)) for variant in variants]
    known = [test for test in tests if test is not None]
    if len(set(known)) < len(tests) or len({field for field, _ in known}) > 1:
        return None
    return [code for _, code in known]


def _code_test(condition: Expr | None) -> tuple[FieldRef, int] | None:
    if isinstance(condition, Call) and condition.op == "eq":
        field, code = condition.args[0], as_int(condition.args[1])
        if isinstance(field, FieldRef) and code is not None:
            return field, code
    return None


def _reads_cursor(expr: Expr) -> bool:
    if isinstance(expr, Var):
        return expr.name in ("$position", "$remaining")
    return isinstance(expr, Call) and expr.op == "peek"


def _holding(part: Part, parts: list[Part], *ends: Place) -> Part:
    part.parts, part.ends = sorted(parts, key=lambda inner: inner.start.bits), ends
    for inner in parts:
        inner.parent = part
    return part


def _reaches(far: Place, near: Place) -> bool:
    """Whether `far` is at or beyond `near` in every record."""
    if far.bits < near.bits:
        return False
    after = far.after
    while near.after is not None and after is not None and after is not near.after:
        after = after.start.after
    return near.after in (None, after)


class _Span(NamedTuple):
    start: Place
    parts: list[Part]
    end: Place


class _Builder:
    def __init__(self) -> None:
        self.spans: dict[str, _Span] = {}

    def lay(self, node: Node, at: Place) -> tuple[list[Part], Place]:
        """The parts that a node comes to, and where it ends."""
        if node.start is not None:
            at = Place(node.start)
        if isinstance(node, Aggregate):
            parts, end = self._aggregate(node, at)
        else:
            parts = [self._part(node, at)]
            end = parts[0].end
            if isinstance(node, Switch):
                known = fixed_end(node, None if at.after else at.bits)
                end = end if known is None else Place(known)
        self.spans[node.path] = _Span(at, parts, end)
        return parts, end

    def _part(self, node: Field | Repeat | Switch, at: Place) -> Part:
        if isinstance(node, Field):
            return Part(node, at, node.width)
        part = Part(node, at, fixed_bits(node, None if at.after else at.bits))
        if isinstance(node, Repeat):
            return _holding(part, *self.lay(node.body, Place()))
        variants = [_holding(Part(each, at), *self.lay(each.body, at)) for each in node.variants]
        tested = [each for each in variants if getattr(each.node, "condition", None) is not None]
        if variants[: len(tested)] == tested and (codes := exclusive(tested)):
            variants[: len(tested)] = sorted(tested, key=dict(zip(tested, codes, strict=True)).get)  # type: ignore[arg-type]
        return _holding(part, variants)

    def _aggregate(self, node: Aggregate, at: Place) -> tuple[list[Part], Place]:
        parts: list[Part] = []
        cursor, ends = at, [at]
        for child in node.children:
            inner, cursor = self.lay(child, at if node.overlay else cursor)
            parts += inner
            ends = [end for end in ends if not _reaches(cursor, end)]
            if not any(_reaches(end, cursor) for end in ends):
                ends.append(cursor)
        end = ends[0]
        plain = len(ends) == 1 and traits(node).keys() <= {"pad_to"}
        if plain and (node.pad_to <= 1 or end.after is at.after):
            return parts, Place(end.bits + (at.bits - end.bits) % max(node.pad_to, 1), end.after)
        whole = Part(node, at, fixed_bits(node, None if at.after else at.bits))
        return [_holding(whole, parts, *ends)], whole.end

    def name_checksum_ends(self, part: Part) -> None:
        field = part.node
        if isinstance(field, Field) and field.check and isinstance(field.check.expected, Checksum):
            old = field.check.expected
            first, last = self._edge(old.first, 0), self._edge(old.last, -1)
            named = dataclasses.replace(old, first=first, last=last)
            check = dataclasses.replace(field.check, expected=named)
            part.node, part.written = dataclasses.replace(field, check=check), field

    def _edge(self, path: str | None, side: int) -> str | None:
        """The column at one end of a node, with any bits of the node that lie beyond it."""
        span = self.spans.get(path) if path is not None else None
        if span is None or not span.parts or not (fields := span.parts[side].fields()):
            return path
        outer = span.parts[side]
        beyond = span.end.bits - outer.end.bits if side else span.start.bits - outer.start.bits
        return fields[side].node.name + (f" {beyond:+} bits" if beyond else "")
