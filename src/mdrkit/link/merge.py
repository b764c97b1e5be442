"""Joins overlapping passes in time order, without duplicates."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from mdrkit.kernels.fields import join_ranges
from mdrkit.kernels.scan import COUNTS, Scanner
from mdrkit.link.batch import PacketBatch
from mdrkit.link.index import index_packets, report_only
from mdrkit.link.sequence import sequence_fault
from mdrkit.link.streams import Bytes
from mdrkit.link.times import Clock, leads_group, sequence_words
from mdrkit.link.unwrap import Arrivals, Numbers, last_marked, next_marked, unwrap
from mdrkit.model.definition import Definition
from mdrkit.model.times import NO_TIME
from mdrkit.report import Report

_NAMES_SHOWN = 3


class _Rows(NamedTuple):
    """A column for each thing known of a packet. `starts` and `ends` are bytes of the pool."""

    starts: Numbers
    ends: Numbers
    offsets: Numbers
    apids: Numbers
    words: Numbers
    times: Numbers
    passes: Numbers

    def take(self, rows: Numbers) -> _Rows:
        return _Rows(*(column[rows] for column in self))


def merge(
    batches: Iterable[PacketBatch], definition: Definition, batch_bytes: int
) -> Iterator[PacketBatch]:
    """Holds all the packets in memory. The copies that it drops count as `skipped_bytes`, and
    the only sequence faults are those that remain."""
    pool, report, names = bytearray(), Report(), list[str]()
    clock, parts = Clock(definition), []
    for batch in batches:
        report.add(batch.report)
        if batch.packets:
            if names[-1:] != [batch.source]:
                names.append(batch.source)
            parts.append(_describe(batch, clock, len(pool), len(names) - 1))
            pool += batch.data.data
    report.faults = [
        fault
        for fault in report.faults
        if fault.apid is None or fault.size or fault.kind not in ("gap", "duplicate")
    ]
    if not parts:
        yield report_only(report, "")
        return
    data, rows = (
        np.frombuffer(pool, np.uint8),
        _Rows(*map(np.concatenate, zip(*parts, strict=True))),
    )
    del parts
    kept = _merged(data, rows)
    report.skipped_bytes += int((rows.ends - rows.starts).sum() - (kept.ends - kept.starts).sum())
    scanner = Scanner()
    cuts = np.flatnonzero(np.diff(np.cumsum(kept.ends - kept.starts) // batch_bytes)) + 1
    for part in np.split(np.arange(len(kept.starts)), cuts):
        yield _batch(data, kept.take(part), names, report, scanner)
        report = Report()


def _describe(batch: PacketBatch, clock: Clock, base: int, number: int) -> _Rows:
    parts = [
        (
            (index.starts >> 3) + base,
            (index.ends >> 3) + base,
            batch.locate(index.starts),
            np.full(len(index.starts), apid),
            sequence_words(batch.data, index),
            clock.read(apid, batch.data, index),
            np.full(len(index.starts), number),
        )
        for apid, index in batch.packets.items()
    ]
    rows = _Rows(*map(np.concatenate, zip(*parts, strict=True)))
    return rows.take(np.argsort(rows.starts, kind="stable"))


def _merged(data: Bytes, rows: _Rows) -> _Rows:
    dates = _borrowed_times(rows)
    firsts = np.flatnonzero(np.diff(rows.passes, prepend=-1))
    by_date = np.argsort(dates[firsts][rows.passes], kind="stable")
    rows, dates = rows.take(by_date), dates[by_date]
    ties = _ties(rows)
    dated_passes = bool((dates != NO_TIME).all())
    chosen, keys = [], []
    by_apid = np.argsort(rows.apids, kind="stable")
    for own in np.split(by_apid, np.flatnonzero(np.diff(rows.apids[by_apid])) + 1):
        part = rows.take(own)
        arrivals = Arrivals(part.passes, part.words % COUNTS, part.times, _digests(data, part))
        order, tie = _distinct(unwrap(arrivals, dated_passes), arrivals.digests, ties[own])
        leaders = leads_group(part.words[order]) | (part.times[order] != NO_TIME)
        leader = last_marked(leaders).clip(min=0)
        chosen.append(own[order])
        keys.append((tie[leader], np.maximum.accumulate(dates[own[order]][leader])))
    apids = rows.apids[np.concatenate(chosen)]
    slots = apids[np.lexsort([np.concatenate(key) for key in zip(*keys, strict=True)])]
    # The keys say whose turn it is; each APID takes its turns in its own order.
    merged = np.empty(len(slots), np.int64)
    merged[np.argsort(slots, kind="stable")] = np.concatenate(chosen)
    return rows.take(merged)


def _borrowed_times(rows: _Rows) -> Numbers:
    """Each packet's time, or else that of the nearest before it in its pass, or else after."""
    dated = rows.times != NO_TIME
    before, after = last_marked(dated), next_marked(dated).clip(max=len(dated) - 1)
    lenders = np.where((before >= 0) & (rows.passes[before] == rows.passes), before, after)
    return np.where(rows.passes[lenders] == rows.passes, rows.times[lenders], NO_TIME)


def _ties(rows: _Rows) -> Numbers:
    """What orders packets of one time: how many came before with that time in the same pass.

    Packets without a time come after those, as they arrived.
    """
    ties = np.arange(len(rows.times)) + len(rows.times)
    dated = np.flatnonzero(rows.times != NO_TIME)
    dated = dated[np.lexsort((rows.times[dated], rows.passes[dated]))]
    fresh = np.ones(len(dated), np.bool_)
    fresh[1:] = (np.diff(rows.times[dated]) != 0) | (np.diff(rows.passes[dated]) != 0)
    ties[dated] = np.arange(len(dated)) - last_marked(fresh)
    return ties


def _digests(data: Bytes, rows: _Rows) -> Numbers:
    view = data.data
    spans = zip(rows.starts.tolist(), rows.ends.tolist(), strict=True)
    return np.fromiter((hash(bytes(view[start:end])) for start, end in spans), np.int64)


def _distinct(places: Numbers, digests: Numbers, ties: Numbers) -> tuple[Numbers, Numbers]:
    """The first copy of each packet in order of place, and the greatest tie among its copies."""
    order = np.lexsort((digests, places))
    fresh = np.ones(len(order), np.bool_)
    fresh[1:] = (np.diff(places[order]) != 0) | (digests[order][1:] != digests[order][:-1])
    firsts = order[fresh]
    greatest = np.maximum.reduceat(ties[order], np.flatnonzero(fresh))
    in_place = np.lexsort((firsts, places[firsts]))
    return firsts[in_place], greatest[in_place]


def _batch(
    pool: Bytes, rows: _Rows, names: list[str], report: Report, scanner: Scanner
) -> PacketBatch:
    data = join_ranges(pool, rows.starts, rows.ends)
    ends = np.cumsum(rows.ends - rows.starts)
    starts = ends - (rows.ends - rows.starts)
    for event in scanner.follow(data, starts * 8):
        offset, number = int(rows.offsets[event.offset]), int(rows.passes[event.offset])
        report.faults.append(sequence_fault(event, offset, names[number]))
    used = [names[number] for number in np.unique(rows.passes).tolist()]
    source = " or ".join(used) if len(used) <= _NAMES_SHOWN else "one of the merged inputs"

    def locate(cursors: Numbers) -> Numbers:
        return rows.offsets[np.searchsorted(starts, cursors >> 3, "right") - 1]

    return index_packets(data, starts, ends, report, locate, source)
