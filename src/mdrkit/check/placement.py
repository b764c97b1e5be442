"""Finds overlaps, gaps, and layouts that miss their stated size."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from mdrkit.check.cases import cases
from mdrkit.check.findings import Finding
from mdrkit.check.words import check_words
from mdrkit.model.bounds import Interval
from mdrkit.model.definition import Packet
from mdrkit.model.describe import listed
from mdrkit.model.expr import Call, Expr
from mdrkit.model.layout import Aggregate, Field, Node, Repeat, Switch, descend
from mdrkit.model.sizes import bit_range, fixed_bits, fixed_end, leading_start, widest_fields
from mdrkit.read.problems import place


class _Span(NamedTuple):
    """Bits from the anchor that `node` takes: always up to `end`, and at most up to `reach`.

    It takes them only where all that is `given` holds.
    """

    start: int
    end: int
    reach: float
    node: Node
    given: tuple[Expr, ...] = ()


def check_placement(packet: Packet) -> Iterator[Finding]:
    walk = _Walk(packet)
    walk.anchored(packet.layout)
    return iter([*walk.findings, *check_words(packet.layout)])


class _Walk:
    def __init__(self, packet: Packet) -> None:
        self.findings: list[Finding] = []
        self._fields = widest_fields(packet)
        self._has_starts = any(
            node.start is not None for item in packet.layout.children for node, _ in descend(item)
        )

    def anchored(self, body: Aggregate) -> None:
        spans = self._spans(body, 0, None)
        if self._has_starts:
            self.findings += _gaps(spans, from_zero=bool(body.name))

    def _spans(self, node: Node, at: int | None, holder: Node | None) -> list[_Span]:
        """`holder` is the nearest node around this one that has a declared start."""
        if node.start is not None:
            at = node.start
            if holder is not None and at < (holder.start or 0):
                self.findings.append(_outside(node, holder))
            holder = node
        if isinstance(node, Switch):
            return [
                span._replace(given=(*span.given, each.condition)) if each.condition else span
                for each in node.variants
                for span in self._spans(each.body, at, holder)
            ]
        if isinstance(node, Aggregate):
            return self._aggregate(node, at, holder)
        if isinstance(node, Repeat):
            self.anchored(node.body)
        if not self._has_starts or (isinstance(node, Repeat) and node.per_packet):
            return []
        least, most = bit_range(node, at, self._fields)
        if at is None:
            return [_Span(0, 0, math.inf, node)] if most else []
        return [_Span(at, at + int(least), at + most, node)] if most else []

    def _aggregate(self, node: Aggregate, at: int | None, holder: Node | None) -> list[_Span]:
        groups, cursor = [], at
        for child in node.children:
            cursor = at if node.overlay else cursor
            groups.append(self._spans(child, cursor, holder))
            cursor = fixed_end(child, cursor) if self._has_starts else None
        if self._has_starts and not node.overlay:
            self.findings += _overlaps(groups, self._fields)
        self.findings += self._sizes(node, at)
        spans = [span for group in groups for span in group if not node.compression]
        if at is not None and (node.block_bits is not None or node.pad_to > 1):
            end = at + bit_range(node, at, self._fields)[1]
            spans = [s._replace(end=int(min(s.end, end)), reach=min(s.reach, end)) for s in spans]
            spans.append(_Span(at, at, end, node))
        return spans

    def _sizes(self, node: Aggregate, at: int | None) -> Iterator[Finding]:
        stated = node.declared_bits
        if stated is not None:
            size = bit_range(node, at, self._fields)
            first = leading_start(node.children)
            as_point = first is not None and fixed_bits(_bare(node), first) == stated
            if not size[0] <= stated <= size[1] and not as_point:
                message = (
                    f'"{node.name}" is said to have {stated} bits, but {_lays_out(size, stated)}'
                )
                yield Finding("error", "size-mismatch", node.source, message)
        if node.block_bits is not None and not node.compression:
            room = bit_range(node, at, self._fields)[1]
            needed = bit_range(_bare(node, node.start), at, self._fields)[0]
            if needed > room:
                message = f'"{node.name}" is a block of {room} bits, but its parts need {needed}'
                yield Finding("error", "size-mismatch", node.source, message)


def _bare(node: Aggregate, start: int | None = None) -> Aggregate:
    return Aggregate(children=node.children, overlay=node.overlay, start=start)


def _lays_out(size: Interval, stated: int) -> str:
    least, most = size
    if least == most:
        excess = "many" if least > stated else "few"
        return f"its layout has {least}, {abs(least - stated)} too {excess}"
    return (
        f"its layout has at least {least}" if least > stated else f"its layout has at most {most}"
    )


def _outside(node: Node, holder: Node) -> Finding:
    message = (
        f'"{node.name}" starts at bit {node.start}, before "{holder.name}" which holds it and '
        f"starts at {holder.start}; a start_bit counts from the start of the packet or repeat"
    )
    return Finding("warning", "outside-parent", node.source, message)


def _bits(start: float, end: float) -> str:
    return f"bit {start}" if end - start == 1 else f"bits {start}-{end - 1}"


def _overlaps(groups: Sequence[Sequence[_Span]], fields: Mapping[str, Field]) -> Iterator[Finding]:
    """One finding for each span that others, of other groups, run into."""
    tagged = [
        (span, n) for n, group in enumerate(groups) for span in group if span.end > span.start
    ]
    tagged.sort(key=lambda each: (each[0].start, -each[0].end))
    intruders: dict[int, list[_Span]] = defaultdict(list)
    furthest: list[int] = []  # The two spans of different groups that reach furthest.
    for index, (span, group) in enumerate(tagged):
        under = next((each for each in furthest if tagged[each][1] != group), None)
        if under is not None and _runs_into(span, tagged[under][0], fields):
            intruders[under].append(span)
        ranked = sorted([*furthest, index], key=lambda each: -tagged[each][0].end)
        furthest = ranked[:1] + [i for i in ranked if tagged[i][1] != tagged[ranked[0]][1]][:1]
    for under, spans in intruders.items():
        yield _overlap(tagged[under][0], spans)


def _runs_into(span: _Span, under: _Span, fields: Mapping[str, Field]) -> bool:
    waived = span.node.source.waived | under.node.source.waived
    if span.start >= under.end or "overlap" in waived:
        return False
    if not (span.given and under.given):
        return True
    both = cases([Call("and", (*span.given, *under.given))], fields)
    return both is None or bool(both.holds[0].any())


def _overlap(under: _Span, spans: list[_Span]) -> Finding:
    source = spans[0].node.source
    names = listed([f'"{span.node.name}" ({_bits(span.start, span.end)})' for span in spans], 3)
    message = (
        f'{names} overlap{"s" * (len(spans) == 1)} "{under.node.name}" '
        f"({_bits(under.start, under.end)}, {place(under.node.source, source)})"
    )
    if all(span.end <= under.end for span in spans):
        mend = '; if that is meant, use an AGGREGATE with choice="true" or waive it'
        return Finding("warning", "overlap", source, message + mend)
    return Finding("error", "overlap", source, message)


def _gaps(spans: Iterable[_Span], *, from_zero: bool) -> Iterator[Finding]:
    """A packet may leave out its first bits, as one made of single points has no header."""
    last: _Span | None = None
    for span in sorted(spans, key=lambda each: each.start):
        reach = last.reach if last else 0 if from_zero else span.start
        if span.start > reach and not (last and "gap" in last.node.source.waived):
            after = f'after "{last.node.name}" and ' if last else ""
            message = (
                f'nothing describes {_bits(reach, span.start)}, {after}before "{span.node.name}"; '
                'add a component of type "Undef" or waive it'
            )
            yield Finding("warning", "gap", span.node.source, message)
        if last is None or span.reach > last.reach:
            last = span
