"""Keeps the records of a simulation in step: their counters, group keys and segments."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from mdrkit.decode.catalogue import Catalogue
from mdrkit.encode.packets import encode_values
from mdrkit.link.batch import PacketIndex
from mdrkit.link.declared.counters import Counters
from mdrkit.model.bounds import raw_range
from mdrkit.model.definition import Definition, Packet
from mdrkit.model.evaluate import MISSING, Value, evaluate
from mdrkit.model.expr import Expr, FieldRef, field_refs
from mdrkit.model.framing import counter_field, is_fill
from mdrkit.model.layout import Field, Segment

_CANDIDATES = 1 << 16
_CCSDS_COUNTER = (18, 14)


def is_sent(definition: Definition, apid: int) -> bool:
    """False for an inner record and for fill, which make no record of their own in an input."""
    packet = definition.packets[apid]
    return not packet.inner_bits and not is_fill(packet, definition.framing_of(apid))


class Pacer:
    """`inner` makes the bytes of an inner APID's record of a given number."""

    def __init__(self, catalogue: Catalogue, inner: Callable[[int, int], bytes]) -> None:
        self._catalogue = catalogue
        self._definition = catalogue.definition
        self._inner = inner
        self._counts = Counter[object]()
        self._keys: dict[int, object] = {}
        self._next = Counter[tuple[int, int | None]]()
        self._made: dict[int, tuple[int, bytes]] = {}

    def rounds(self, apids: Sequence[int]) -> list[list[int]]:
        """All but the inner APIDs, parted so that the segments of each are alike in a part."""
        widths: dict[int, list[int | None]] = {}
        rounds: dict[int, list[int]] = {}
        for apid in filter(self._catalogue.is_received, apids):
            ranks = [0]
            for field, rule in _segments(self._definition.packets[apid]):
                seen = widths.setdefault(rule.apid, [])
                seen += [] if field.width in seen else [field.width]
                ranks.append(seen.index(field.width))
            rounds.setdefault(max(ranks), []).append(apid)
        return list(rounds.values())

    def presets(self, apid: int, record: int, count: int) -> dict[str, Any]:
        """The raw values that the next record must have. `count` is for a CCSDS packet."""
        packet, framing = self._definition.packets[apid], self._definition.framing_of(apid)
        values: dict[str, Any] = {}
        place: tuple[int | None, ...] | None = _CCSDS_COUNTER
        if framing is not None:
            counter = counter_field(framing)
            place = None if counter is None else (counter.position, counter.width)
            count = self._count(apid) if counter else 0
            if packet.grouping and isinstance(key := packet.grouping.key, FieldRef):
                values[key.name] = record % (1 << (packet.fields[key.name].width or 0))
        elif not _segments(packet):
            return values
        for field in packet.fields:
            if (field.position, field.width) == place:
                values[field.name] = count % (1 << (field.width or 0))
        for field, rule in _segments(packet):
            values[field.name] = self._segment(packet, field, rule, values)
        return values

    def _count(self, apid: int) -> int:
        if apid not in self._keys:
            framing = self._definition.framing_of(apid)
            assert framing is not None
            data = np.frombuffer(encode_values(self._catalogue, apid, {}, {}, {}), np.uint8)
            index = PacketIndex(np.array([0]), np.array([8 * len(data)]))
            self._keys[apid] = Counters(framing).keys(data, index, np.array([apid])).item()
        self._counts[self._keys[apid]] += 1
        return self._counts[self._keys[apid]] - 1

    def _segment(self, packet: Packet, field: Field, rule: Segment, values: dict[str, Any]) -> Any:
        """The next segment. Each field of its index, in layout order, comes as near as it can."""
        size = (field.width or 0) // 8
        period = (self._definition.packets[rule.apid].inner_bits or 0) // 8 // size
        wanted = self._next[rule.apid, field.width]
        free = [each for each in _stored(packet, rule.index) if each.name not in values]
        values.update({each.name: 0 for each in free})
        for each in free:
            most = raw_range(each)[1] if each.maximum is None or each.conversion else each.maximum
            values[each.name] = np.arange(int(min(most + 1, _CANDIDATES)))
            short = wanted - _evaluated(packet, rule.index, values)
            short = short % period + np.abs(short) * 1e-9 if each is free[-1] else short
            values[each.name] = int(np.where(short >= 0, short, np.inf).argmin())
        index = int(np.nan_to_num(_evaluated(packet, rule.index, values)))
        self._next[rule.apid, field.width] = index + 1
        number, place = divmod(max(index, 0), period)
        if self._made.get(rule.apid, (None,))[0] != number:
            self._made[rule.apid] = number, self._inner(rule.apid, number)
        data = self._made[rule.apid][1][place * size : (place + 1) * size]
        return data if size > 8 else int.from_bytes(data)


def _segments(packet: Packet) -> list[tuple[Field, Segment]]:
    return [(field, field.segment) for field in packet.fields if field.segment]


def _stored(packet: Packet, expr: Expr) -> list[Field]:
    """The stored fields that an expression draws on, directly or not, in layout order."""
    named = [packet.fields[ref.name] for ref in field_refs(expr) if ref.apid is None]
    names = {
        f.name
        for each in named
        for f in (_stored(packet, each.compute) if each.compute else [each])
    }
    return [field for field in packet.fields if field.name in names]


def _evaluated(packet: Packet, expr: Expr, values: dict[str, Any]) -> Any:
    """NaN where it is missing."""

    def resolve(node: Expr) -> Value:
        if not isinstance(node, FieldRef) or node.apid is not None:
            return MISSING
        compute = packet.fields[node.name].compute
        return evaluate(compute, resolve) if compute else Value(np.asarray(values[node.name]))

    found = evaluate(expr, resolve)
    return np.where(False if found.missing is None else found.missing, np.nan, found.data)
