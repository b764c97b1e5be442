"""How many bits a node or a record takes."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from mdrkit.model.bounds import Interval, bounds, hull, raw_range
from mdrkit.model.definition import Packet
from mdrkit.model.expr import Expr, as_int
from mdrkit.model.layout import Aggregate, Field, Node, Repeat, Switch

_ZERO: Interval = (0, 0)
_UNKNOWN: Interval = (0, math.inf)


class _Extent(NamedTuple):
    """A node's size, and its end from the anchor. Either may be known without the other."""

    size: Interval
    end: Interval


def fixed_bits(node: Node, at: int | None = None) -> int | None:
    """The node's size from its own first bit, if that is the same in every record.

    Where it holds placed children, the size depends on where it stands: its `start`, else `at`
    bits from its anchor, else the offset of its first field.
    """
    if at is None:
        at = _leading_offset(node)
    return _single(_extent(node, _UNKNOWN if at is None else (at, at), None).size)


def fixed_end(node: Node, at: int | None) -> int | None:
    """Where the next node starts, if the one before this ended `at` bits from the anchor."""
    if isinstance(node, Field):
        start, width = at if node.start is None else node.start, node.width
        return None if start is None or width is None else start + width
    return _single(_extent(node, _UNKNOWN if at is None else (at, at), None).end)


def size_range(packet: Packet) -> tuple[int, int | None]:
    """The least and most bits of one record; None where there is no most."""
    low, high = _extent(packet.layout, _ZERO, widest_fields(packet)).end
    return int(low), int(high) if math.isfinite(high) else None


def bit_range(node: Node, at: int | None, fields: Mapping[str, Field]) -> Interval:
    """The least and most bits of a node that stands `at` bits from its anchor."""
    return _extent(node, _UNKNOWN if at is None else (at, at), fields).size


def leading_start(nodes: Sequence[Node]) -> int | None:
    """The declared start of the first of these nodes, or of what it begins with."""
    if not nodes:
        return None
    node = nodes[0]
    if node.start is None and isinstance(node, Aggregate):
        return leading_start(node.children)
    if isinstance(node, Switch):
        starts = [leading_start(v.body.children) for v in node.variants if v.body.children]
        return None if None in starts or not starts else min(start or 0 for start in starts)
    return node.start


def widest_fields(packet: Packet) -> dict[str, Field]:
    """Each column's field; of alternatives that share one, that with the widest range."""
    fields: dict[str, Field] = {}
    for field in packet.fields:
        other = fields.setdefault(field.name, field)
        if other is not field and raw_range(field)[1] > raw_range(other)[1]:
            fields[field.name] = field
    return fields


def _single(interval: Interval) -> int | None:
    return int(interval[0]) if interval[0] == interval[1] else None


def _leading_offset(node: Node) -> int | None:
    while node.start is None and not isinstance(node, Field | Repeat):
        inner = node.children if isinstance(node, Aggregate) else [v.body for v in node.variants]
        if not inner or inner[0].start is not None:
            return None
        node = inner[0]
    return node.offset if isinstance(node, Field) else node.start


def _plus(left: Interval, right: Interval) -> Interval:
    return left[0] + right[0], left[1] + right[1]


def _further(left: Interval, right: Interval) -> Interval:
    return max(left[0], right[0]), max(left[1], right[1])


def _amount(expr: Expr, fields: Mapping[str, Field] | None) -> Interval:
    """Without `fields`, only a plain constant is known."""
    known = as_int(expr)
    if known is not None:
        return known, known
    if fields is None:
        return _UNKNOWN
    low, high = (max(end, 0) for end in bounds(expr, fields))
    return (int(low) if low < 1 << 64 else 0), (int(high) if high < 1 << 64 else math.inf)


def _extent(node: Node, at: Interval, fields: Mapping[str, Field] | None) -> _Extent:
    if node.start is not None:
        at = (node.start, node.start)
    if isinstance(node, Field):
        size = _ZERO if node.compute is not None else _amount(node.nbits, fields)
    elif isinstance(node, Repeat):
        size = _repeat(node, fields)
    elif isinstance(node, Switch):
        return _switch(node, at, fields)
    elif node.block_bits is not None:
        size = _amount(node.block_bits, fields)
    else:
        return _aggregate(node, at, fields)
    return _Extent(size, _plus(at, size))


def _aggregate(node: Aggregate, at: Interval, fields: Mapping[str, Field] | None) -> _Extent:
    size, end = _ZERO, at
    inside, cursor = _ZERO, at
    for child in node.children:
        if node.overlay:
            inside, cursor = _ZERO, at
        if child.start is not None:
            inside = (child.start - at[1], child.start - at[0])
        taken, cursor = _extent(child, cursor, fields)
        inside = _plus(inside, taken)
        size, end = _further(size, inside), _further(end, cursor)
    if node.pad_to > 1:
        low, high = (n + -n % node.pad_to if math.isfinite(n) else n for n in size)
        return _Extent((low, high), _plus(at, (low, high)))
    return _Extent(size, end)


def _switch(node: Switch, at: Interval, fields: Mapping[str, Field] | None) -> _Extent:
    extents = []
    for variant in node.variants:
        extents.append(_extent(variant.body, at, fields))
        if variant.condition is None:
            break
    else:
        extents.append(_Extent(_ZERO, at))
    return _Extent(hull(each.size for each in extents), hull(each.end for each in extents))


def _repeat(node: Repeat, fields: Mapping[str, Field] | None) -> Interval:
    if node.per_packet:
        return _UNKNOWN
    for child in node.body.children:
        if isinstance(child, Field) and child.rice is not None:
            if child.missing is not None:
                return 0, _amount(child.rice.stream_bits, fields)[1]
            return _amount(child.rice.stream_bits, fields)
    fewest, most = _UNKNOWN if node.count is None else _amount(node.count, fields)
    if node.limit is not None:
        fewest, most = min(fewest, node.limit), min(most, node.limit)
    if node.trailer_bits is not None or node.condition is not None:
        fewest = 0
    low, high = _extent(node.body, _ZERO, fields).end
    return fewest * low, most * high if most and high else 0
