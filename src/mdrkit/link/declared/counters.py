"""Gaps and duplicates in the sequence counters of a framing's units."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from mdrkit.kernels.scan import Event, Happening
from mdrkit.link.batch import PacketBatch, PacketIndex
from mdrkit.link.fixed import FixedFields, sites_of
from mdrkit.link.sequence import sequence_fault
from mdrkit.link.streams import Bytes
from mdrkit.model.definition import Declaration
from mdrkit.model.evaluate import Array, evaluate
from mdrkit.model.framing import counter_field


class Counters:
    """The last count of each counter. A framing without one has nothing to tell."""

    def __init__(self, declared: Declaration) -> None:
        self._field = counter_field(declared)
        self._expressions = dict(declared.expressions)
        self._sites = sites_of(declared.packet.layout)
        self._last: dict[float, int] = {}
        self.modulus = 0 if self._field is None else 1 << (self._field.width or 0)

    def read(self, data: Bytes, index: PacketIndex) -> Array:
        fields = FixedFields(self._sites, -1, data, index)
        counts = evaluate(self._expressions["framing_counter"], fields.resolve)
        return counts.data.astype(np.int64)

    def keys(self, data: Bytes, index: PacketIndex, ids: Array) -> Array:
        """Which counter each unit has; NaN for none."""
        if (rule := self._expressions.get("framing_counter_key")) is None:
            return ids
        key = evaluate(rule, FixedFields(self._sites, -1, data, index).resolve)
        keys = np.where(False if key.missing is None else key.missing, np.nan, key.data)
        return np.broadcast_to(keys, ids.shape)

    def check(self, batch: PacketBatch) -> PacketBatch:
        """Add the batch's sequence faults to its report."""
        if events := self.follow(batch.data, batch.packets)[0]:
            offsets = batch.locate(np.array([event.offset for event in events])).tolist()
            batch.report.faults += (
                sequence_fault(event, offset, batch.source, self.modulus)
                for event, offset in zip(events, offsets, strict=True)
            )
            batch.report.faults.sort(key=lambda fault: fault.offset)
        return batch

    def follow(self, data: Bytes, packets: Mapping[int, PacketIndex]) -> tuple[list[Event], int]:
        """The units, by bit cursor, that do not follow the one before; and how many do."""
        if self._field is None or not packets:
            return [], 0
        starts, ends = (
            np.concatenate([getattr(index, side) for index in packets.values()])
            for side in ("starts", "ends")
        )
        ids = np.repeat(list(packets), [len(index.starts) for index in packets.values()])
        index = PacketIndex(starts, ends)
        keys = self.keys(data, index, ids)
        rows = np.lexsort((starts, keys))
        rows = rows[np.isfinite(keys[rows])]
        counts, before = self._before(keys[rows], self.read(data, index)[rows])
        odd = (before >= 0) & ((counts - before) % self.modulus != 1)
        columns = (starts[rows][odd], ids[rows][odd], counts[odd], before[odd])
        events = [
            Event(Happening.STEP, start, 0, apid, count, last)
            for start, apid, count, last in zip(*(c.tolist() for c in columns), strict=True)
        ]
        return events, int((before >= 0).sum()) - len(events)

    def _before(self, keys: Array, counts: Array) -> tuple[Array, Array]:
        """The counts, which are sorted by key, and the one before each; -1 for a key's first."""
        before = np.roll(counts, 1)
        distinct, firsts, sizes = np.unique(keys, return_index=True, return_counts=True)
        before[firsts] = [self._last.get(key, -1) for key in distinct.tolist()]
        self._last.update(zip(distinct.tolist(), counts[firsts + sizes - 1].tolist(), strict=True))
        return counts, before
