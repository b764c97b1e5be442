"""Decodes a stream batch by batch, so that the result does not depend on where it is cut."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from mdrkit import limits
from mdrkit.decode.allowance import Allowance
from mdrkit.decode.assemblies import Assemblies
from mdrkit.decode.catalogue import Catalogue
from mdrkit.decode.column import Column, Index, total_length
from mdrkit.decode.decoding import Decoding
from mdrkit.decode.finish import Columns
from mdrkit.decode.groups import Groups
from mdrkit.decode.history import History
from mdrkit.decode.inner import Rebuilder, segments_in
from mdrkit.decode.records import Packets, Records, by_table, gather
from mdrkit.decode.result import Result
from mdrkit.decode.table import Table
from mdrkit.kernels.memory import recycling
from mdrkit.link.batch import PacketBatch
from mdrkit.model.expr import FieldRef
from mdrkit.report import Report

_NOTHING = PacketBatch(np.zeros(0, np.uint8), {}, Report(), np.asarray)


class Session:
    """Holds back an unfinished group or assembly, and any record that may draw on one."""

    def __init__(
        self,
        catalogue: Catalogue,
        apids: Collection[int] | None = None,
        observer: Callable[[Decoding, Table], None] | None = None,
    ) -> None:
        """`observer` sees each table, before any record is dropped, and how it was decoded."""
        self._observer = observer
        self._catalogue = catalogue
        self._wanted = None if apids is None else {catalogue.tables.get(a, a) for a in apids}
        self._needed = None if apids is None else catalogue.with_lenders(apids)
        self._clock = 0
        self._held: dict[int, Packets] = {}
        self._last_counts: dict[int, int] = {}
        self._last_counters: dict[int, int] = {}
        self._history = History()
        self._allowance = Allowance()
        self._rebuilders: dict[int, Rebuilder] = {}
        self._decodings: dict[int, Decoding] = {}

    def results(self, batches: Iterable[PacketBatch], look_ahead: bool) -> Iterator[Result]:
        """With `look_ahead` each batch waits for the next, which spares the last one a carry."""
        waiting = None
        for batch in batches:
            if not look_ahead:
                yield self.feed(batch)
            elif waiting is not None and not batch.packets:
                waiting.report.add(batch.report)
                waiting = replace(waiting, idle=waiting.idle or batch.idle)
            else:
                if waiting is not None:
                    yield self.feed(waiting)
                waiting = batch
        if waiting or self._held or any(each.waiting for each in self._rebuilders.values()):
            yield self.feed(waiting or replace(_NOTHING, report=Report()), final=True)

    @recycling
    def feed(
        self, batch: PacketBatch, final: bool = False, only: Collection[int] | None = None
    ) -> Result:
        """With `only`, the packets of other APIDs are grouped and held as ever, but not decoded."""
        assemblies = self._begin(batch, final)
        decodings, report = self._decodings, batch.report
        for apid in [apid for apid in decodings if only is not None and apid not in only]:
            decodings.pop(apid).close()
        for apid, decoding in decodings.items():
            decoding.walk(self._catalogue.header_bits(apid))
        for each in assemblies:
            report.faults += [*each.losses(self._last_counters), *each.failures(decodings)]
        self._rebuild(final or batch.idle)
        columns = {apid: d.columns(self._catalogue.leap_seconds) for apid, d in decodings.items()}
        tables = {}
        for apid, decoding in decodings.items():
            if self._wanted is None or apid in self._wanted:
                tables[apid] = self._table(decoding, columns[apid], report)
            if not final:
                self._history.remember(decoding, columns[apid], self._floor(apid))
        while decodings:
            decodings.popitem()[1].close()
        return Result({apid: table for apid, table in tables.items() if table.records}, report)

    def _rebuild(self, flush: bool) -> None:
        """Add a decoding of each inner APID whose records this batch's segments complete."""
        catalogue = self._catalogue
        for apid, segments in (s for each in self._decodings.values() for s in segments_in(each)):
            if self._wanted is None or apid in self._wanted:
                new = Rebuilder(catalogue.definition.packets[apid])
                self._rebuilders.setdefault(apid, new).add(segments)
        for apid, rebuilder in sorted(self._rebuilders.items()):
            if rebuilt := rebuilder.records(flush):
                self._decodings[apid] = Decoding(catalogue.plan(apid), apid, *rebuilt, self._lend)
                self._decodings[apid].walk(0)

    def _table(self, decoding: Decoding, columns: dict[str, Columns], report: Report) -> Table:
        faults = decoding.faults()
        report.faults += faults
        report.decoded_bytes += _bytes(decoding.packets) - sum(fault.size for fault in faults)
        records = len(decoding.records.starts)
        table = Table(decoding.context.apid, self._catalogue.definition, records, columns)
        if self._observer is not None:
            self._observer(decoding, table)
        return table if decoding.dropped is None else table.take(~decoding.dropped)

    def _begin(self, batch: PacketBatch, final: bool) -> list[Assemblies]:
        """Account for the batch's packets, and make a decoding of the records that can go."""
        arrived = self._admit(batch)
        self._clock += 8 * len(batch.data)
        framing_of = self._catalogue.definition.framing_of
        groups = {
            apid: Groups(plan, apid, packets, self._last_counts.get(apid), framing_of(apid))
            for apid, packets in arrived.items()
            if (plan := self._catalogue.plan(apid)).packet.grouping is not None
        }
        stops = {apid: len(packets.starts) for apid, packets in arrived.items()}
        assemblies = [
            Assemblies(self._catalogue, closer, arrived)
            for closer, assembly in self._catalogue.assemblies.items()
            if (self._needed is None or closer in self._needed)
            and not arrived.keys().isdisjoint({closer, *assembly.apids})
        ]
        if not (final or batch.idle):
            self._hold_back(arrived, groups, assemblies, stops)
        self._held = {
            apid: gather([(arrived[apid], stop)])
            for apid, stop in stops.items()
            if stop < len(arrived[apid].starts)
        }
        for apid, stop in sorted(stops.items()):
            if not stop:
                continue
            packets = arrived[apid].before(stop)
            records = Records(packets.data, packets.starts, packets.ends)
            if apid in groups:
                records = groups[apid].records(stop)
                self._last_counts[apid] = int(groups[apid].sequence.counts[stop - 1])
            plan = self._catalogue.plan(apid)
            records = self._allowance.admit(plan, apid, records)
            self._decodings[apid] = Decoding(plan, apid, packets, records, self._lend)
            self._decodings[apid].context.earlier = partial(self._history.lend, apid, current=None)
        for each in assemblies:
            each.part_strays(self._decodings)
        return assemblies

    def _admit(self, batch: PacketBatch) -> dict[int, Packets]:
        arrived, report = dict(self._held), batch.report
        counts = {apid: len(index.starts) for apid, index in batch.packets.items()}
        report.packets.update({a: n for a, n in counts.items() if self._catalogue.is_received(a)})
        batch = by_table(batch, self._catalogue.tables)
        for apid in batch.packets:
            packets = Packets.of(batch, apid, self._clock)
            if not self._catalogue.is_received(apid):
                report.undefined[apid] += len(packets.starts)
                report.undefined_bytes += _bytes(packets)
                continue
            if self._wanted is not None and apid not in self._wanted:
                report.skipped_bytes += _bytes(packets)
            if self._needed is None or apid in self._needed:
                held = arrived.get(apid)
                arrived[apid] = packets if held is None else gather([(held, 0), (packets, 0)])
        return arrived

    def _hold_back(
        self,
        arrived: dict[int, Packets],
        groups: dict[int, Groups],
        assemblies: list[Assemblies],
        stops: dict[int, int],
    ) -> None:
        for apid, found in groups.items():
            silence = self._clock - int(arrived[apid].order(slice(-1, None))[0])
            if silence <= 8 * limits.GROUP_SILENCE_BYTES:
                stops[apid] = found.waiting_from()
        changed = True
        while changed:
            patience = self._clock - 8 * limits.GROUP_SILENCE_BYTES
            changed = bool([each for each in assemblies if each.hold_back(stops, patience)])
            for apid, packets in arrived.items():
                for lender in self._catalogue.lenders(apid) & arrived.keys():
                    waiting = arrived[lender].order(slice(stops[lender], stops[lender] + 1))
                    if not len(waiting):
                        continue
                    stop = int(np.searchsorted(packets.order(slice(None)), waiting[0]))
                    if apid in groups:
                        firsts = np.append(groups[apid].first_rows(), len(packets.starts))
                        stop = int(firsts[np.searchsorted(firsts, stop)])
                    if stop < stops[apid]:
                        stops[apid], changed = stop, True

    def _floor(self, lender: int) -> int | None:
        """The place in the stream of the first held record that draws on `lender`."""
        holders = (p for apid, p in self._held.items() if lender in self._catalogue.lenders(apid))
        return min((int(packets.order(slice(1))[0]) for packets in holders), default=None)

    def _lend(self, apid: int, ref: FieldRef) -> tuple[Index, Column] | None:
        current = self._decodings.get(apid)
        if current is not None:
            current.walk(self._catalogue.header_bits(apid))
        return self._history.lend(apid, ref, current)


def _bytes(packets: Packets) -> int:
    return total_length(packets.starts, packets.ends) // 8
