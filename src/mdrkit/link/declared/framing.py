"""Reads the id and size of units from their headers."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from mdrkit import limits
from mdrkit.kernels import units
from mdrkit.link.batch import PacketIndex
from mdrkit.link.declared.counters import Counters
from mdrkit.link.fixed import FixedFields, sites_of
from mdrkit.link.streams import Bytes
from mdrkit.model.definition import Declaration, Definition
from mdrkit.model.evaluate import Array, Resolver, Value, binding, evaluate
from mdrkit.model.expr import Const, Expr, FieldRef
from mdrkit.model.framing import key_masks, length_field, rules_of
from mdrkit.model.sizes import size_range

_LARGEST_ID = 1 << 53


def framings_of(definition: Definition) -> list[Framing]:
    return [Framing(declared, definition) for declared in definition.framings]


class Framing:
    """One framing of a release."""

    def __init__(self, declared: Declaration, definition: Definition) -> None:
        self.name = declared.name
        self.rules = rules_of(declared)
        self.counters = Counters(declared)
        self._declared = declared
        self._definition = definition
        self._sites = sites_of(declared.packet.layout)
        self._length = length_field(declared)
        self._sizes: dict[int, tuple[int, int]] = {}

    @property
    def has_marks(self) -> bool:
        """Whether anything in an input can tell for or against this framing."""
        ruled = not all(isinstance(e, Const) for e in (self.rules.id, self.rules.condition))
        return bool(self.rules.sync) or ruled or self._length is not None

    @property
    def largest(self) -> int:
        """The most bytes that any of its layouts allows."""
        definition = self._definition
        own = (a for a in definition.packets if definition.framing_of(a) is self._declared)
        return max((self.sizes_of(apid)[1] for apid in own), default=0)

    def is_counted_in(self, data: Bytes, packets: dict[int, PacketIndex]) -> bool:
        """False if hardly more units follow their counts than would among those found in noise."""
        breaks, followers = Counters(self._declared).follow(data, packets)
        odds = max(self.counters.modulus // 8, 1)
        return (
            sum(event.value != event.before for event in breaks) <= odds * max(followers - 1, 0) + 2
        )

    @cached_property
    def walker(self) -> units.Walker:
        rules, field = self.rules, self._length
        masks = key_masks(self._declared)
        shape = units.Shape(
            rules.header_bytes, limits.UNIT_BYTES, rules.sync, masks, fill=rules.fill
        )
        if field is not None:
            little = field.order.bytes == "little-endian"
            shape = shape._replace(length=(field.position or 0, field.width or 0, little))
        return units.Walker(shape, self._kernel_rules)

    def measure(self, data: Bytes, starts: Array, ends: Array) -> tuple[Array, Array]:
        """The id and size of the unit at each start, or -1 for both where there is none.

        `starts` and `ends` count bytes. A line, or a whole input, has all up to its end.
        """
        resolve = self._resolver(data, starts, ends)
        ids, sizes = self._ids(resolve, len(starts)), ends - starts
        valid = (ids >= 0) & (sizes >= self.rules.header_bytes)
        for place, byte in enumerate(self.rules.sync):
            valid[valid] = data[starts[valid] + place] == byte
        if self.rules.size is not None:
            sizes = _whole(_numbers(self.rules.size, resolve, len(starts)))
            valid &= sizes >= max(self.rules.header_bytes, 1)
        return np.where(valid, ids, -1), np.where(valid, sizes, -1)

    def sizes_of(self, apid: int) -> tuple[int, int]:
        """The least and most bytes of an id's layout; both 0 if it has none."""
        if apid not in self._definition.packets:
            return 0, 0
        if apid not in self._sizes:
            packet = self._definition.packets[apid]
            least, most = size_range(packet)
            if most is None or dict(packet.metadata).get("coverage", "full") != "full":
                most = 8 * limits.UNIT_BYTES
            least, most = (min(-(-bits // 8), limits.UNIT_BYTES) for bits in (least, most))
            self._sizes[apid] = least, max(most, 1)
        return self._sizes[apid]

    def _resolver(self, data: Bytes, starts: Array, ends: Array) -> Resolver:
        fields = FixedFields(self._sites, -1, data, PacketIndex(8 * starts, 8 * ends))
        return binding("$remaining", Value(8 * (ends - starts)), fields.resolve)

    def _ids(self, resolve: Resolver, count: int) -> Array:
        assert self.rules.id is not None
        ids = _whole(_numbers(self.rules.id, resolve, count))
        valid = evaluate(self.rules.condition, resolve).holds()
        if listed := self._declared.packet.apids:
            valid = valid & np.isin(ids, listed)
        else:
            taken = [apid for each in self._definition.framings for apid in each.packet.apids]
            valid = valid & ~np.isin(ids, taken)
        return np.where(valid, ids, -1)

    def _kernel_rules(self, headers: Array) -> Array:
        assert self.rules.size is not None
        count, size = headers.shape
        starts = np.arange(count) * size
        resolve = self._resolver(headers.reshape(-1), starts, starts + size)
        rules = np.zeros(count, units.RULE)
        rules["id"] = ids = self._ids(resolve, count)
        field = FieldRef(self._length.name) if self._length else None
        base, one = (
            _numbers(self.rules.size, _fixing(field, length, resolve), count) for length in (0, 1)
        )
        rules["base"], rules["scale"] = base, one - base
        rows = np.flatnonzero(np.isin(ids, list(self._definition.packets)))
        apids, which = np.unique(ids[rows], return_inverse=True)
        sizes = np.array([self.sizes_of(apid) for apid in apids.tolist()], np.int64).reshape(-1, 2)
        rules["least"][rows], rules["most"][rows] = sizes[which].T
        return rules


def _fixing(field: FieldRef | None, value: int, resolve: Resolver) -> Resolver:
    return lambda node: Value(np.asarray(value)) if node == field else resolve(node)


def _numbers(expr: Expr, resolve: Resolver, count: int) -> Array:
    """NaN where the value is missing, or is no finite number."""
    value = evaluate(expr, resolve)
    if value.tables is not None or value.data.dtype.kind not in "biuf":
        return np.full(count, np.nan)
    known = Value(np.isfinite(value.data), value.missing).holds()
    return np.broadcast_to(np.where(known, value.data.astype(np.float64), np.nan), count)


def _whole(numbers: Array) -> Array:
    valid = (numbers >= 0) & (numbers < _LARGEST_ID) & (numbers == np.floor(numbers))
    return np.where(valid, numbers, -1).astype(np.int64)
