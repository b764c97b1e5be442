"""Transfer units of one size, whose packet zones carry the units of another framing."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from mdrkit import limits
from mdrkit.kernels.frames import Cause
from mdrkit.kernels.scan import Ending
from mdrkit.link.batch import PacketBatch
from mdrkit.link.declared.cutters import Cut
from mdrkit.link.declared.framing import Framing
from mdrkit.link.declared.reader import by_id
from mdrkit.link.declared.step import UNIT, Headers, Stepper, stretches
from mdrkit.link.declared.zones import Reassembler, Zones
from mdrkit.link.index import report_only
from mdrkit.link.losses import LossBook
from mdrkit.link.streams import NOTHING, Bytes, Stream
from mdrkit.model.definition import Declaration, Definition
from mdrkit.model.evaluate import Array
from mdrkit.report import Fault, Report

_COUNTED, _FITTING = 0.99, 0.95
"""The least share of an input whose counts run on, and of one that is whole, sound units.

Both are less than that of flawless bare packets, which may mimic them.
"""


class _Skipped(NamedTuple):
    """Bytes of the input that are in no unit. They are all zeros unless `noisy`."""

    offset: int
    size: int
    noisy: bool


def with_carriers(framings: list[Framing], definition: Definition) -> list[Framing | Carrier]:
    named = {framing.name: framing for framing in framings}
    return [*framings, *(Carrier(each, named[each.carries or ""]) for each in definition.carriers)]


class Carrier:
    """A framing with `framing_carries`, and the framing that it carries."""

    has_marks = True

    def __init__(self, declared: Declaration, carried: Framing) -> None:
        self.name = declared.name
        self._carried = carried
        self._headers = Headers(declared)
        self._rules = rules = self._headers.rules
        self._modulus = 1 << rules.count_bits
        self._book = LossBook(1 << 62, rules.count_bits, carried.rules.header_bytes)

    def share(self, head: Bytes, ended: bool) -> float:
        """How much of the start of an input is in such units, by its packets or its counts."""
        cut = self._stepper().cut(head, Ending.FINAL if ended else Ending.QUIET)
        zones, skipped = self._sifted(head, cut, 0)
        if not len(zones.counts):
            return 0
        zones = self._homed(_take(zones, self._replay_order(zones)))
        rebuilt = self._reassembler().take(zones, close=False)
        noise = sum(size for _, size, noisy in skipped if noisy)
        rest = noise + (len(head) - cut.size) * ended
        share = (rebuilt.cut.size + rebuilt.fill_bytes) / (zones.data.size + rest)
        rows = np.argsort(zones.channels, kind="stable")
        steps = np.diff(zones.counts[rows])[np.diff(zones.channels[rows]) == 0] % self._modulus
        following = np.count_nonzero(steps == 1)
        if 2 * following >= max(len(rows) - 1, 1):
            return max(share, _COUNTED * min(2 * zones.data.size / (zones.data.size + noise), 1))
        if 4 * following < len(steps) - 2:
            return 0
        flaws = [loss for loss in rebuilt.losses if loss.cause in (Cause.HEADER, Cause.POINTER)]
        return max(share, _FITTING) if ended and not rest and not flaws else share

    def batches(self, stream: Stream, batch_bytes: int) -> Iterator[PacketBatch]:
        """Where there are replay channels, units wait for the replays that may belong before."""
        size, reassembler = self._rules.unit_bytes, self._reassembler()
        wait = max(limits.REPLAY_BYTES // size, 1) if self._rules.replays else 0
        held, skipped, stepper = list[Zones](), list[_Skipped](), self._stepper()
        tail, base, ended = NOTHING, 0, False
        while not ended:
            tail = stream.read(max(batch_bytes, size), tail)
            ended = stream.ended
            idle = stream.idle or (stream.live and ended)
            cut = stepper.cut(
                tail, Ending.FINAL if ended else Ending.QUIET if idle else Ending.MORE
            )
            zones, more = self._sifted(tail, cut, base)
            held.append(zones)
            _extend(skipped, more)
            tail, base = tail[cut.size :], base + cut.size
            if ended or idle or sum(len(zones.counts) for zones in held) >= 2 * wait:
                ready, rest = self._released(_joined(held), wait, ended or idle)
                held, step = [rest], max(batch_bytes // size, 1)
                for first in range(0, len(ready.counts), step):
                    zones = _take(ready, slice(first, first + step))
                    yield self._batch(reassembler, zones, False, stream.name)
            if idle and not ended:
                yield report_only(Report(), stream.name, idle)
        yield self._batch(reassembler, held[0], True, stream.name)
        faults = [self._fault(each, base + len(tail), stream.name) for each in skipped]
        if len(tail):
            message = f"the input ends {len(tail)} bytes into a unit of {size}"
            faults.append(Fault("truncated", base, message, len(tail), source=stream.name))
        report = Report(faults=faults, total_bytes=sum(fault.size for fault in faults))
        yield report_only(report, stream.name, idle)

    def _reassembler(self) -> Reassembler:
        return Reassembler(self._carried, self._modulus, self._rules.zone_start)

    def _stepper(self) -> Stepper:
        return Stepper(self._headers, self._reassembler().fitting)

    def _sifted(self, data: Bytes, cut: Cut, base: int) -> tuple[Zones, list[_Skipped]]:
        """The zones of a cut, but for units that are all zeros; and those and the noise."""
        size, runs, skipped = self._rules.unit_bytes, [np.zeros(0, np.int64)], []
        for start, end, kind in np.column_stack(cut[:3]).tolist():
            if kind == UNIT:
                runs.append(np.arange(start, end, size))
            else:
                skipped.append(_Skipped(base + start, end - start, bool(data[start:end].any())))
        starts = np.concatenate(runs)
        used = stretches(data, starts, size).any(axis=1)
        skipped += (_Skipped(base + start, size, False) for start in starts[~used].tolist())
        return self._headers.zones(data, starts[used], base), sorted(skipped)

    def _fault(self, skipped: _Skipped, total: int, source: str) -> Fault:
        offset, size, noisy = skipped
        kind, message = "padding", f"{size} bytes of zeros"
        if noisy and size == total:
            what = f'no unit of the framing "{self.name}" was found in its {size} bytes'
            kind, message = "not_telemetry", f"this is not telemetry: {what}"
        elif noisy:
            what = f"out of step with the units of {self._rules.unit_bytes} bytes"
            kind, message = "noise", f"{size} bytes are {what}, and are set aside"
        return Fault(kind, offset, message, size, None, source)

    def _released(self, zones: Zones, wait: int, everything: bool) -> tuple[Zones, Zones]:
        """The zones that can go, in order, and the rest. Batch sizes do not bear on the order."""
        rows, done = np.arange(len(zones.counts)), 0
        while wait and len(rows) - done >= (1 if everything else 2 * wait):
            window = rows[done : done + 2 * wait]
            window[:] = window[self._replay_order(_take(zones._replace(data=NOTHING), window))]
            done += wait if len(window) == 2 * wait else len(window)
        done = done if wait else len(rows)
        return _take(zones, rows[:done]), _take(zones, rows[done:])

    def _replay_order(self, zones: Zones) -> Array:
        """Puts replayed units among those of their own channel, whose order is never changed."""
        order, homes = np.arange(len(zones.counts)), self._homed(zones).channels
        half = self._modulus // 2
        for home in set(self._rules.replays.values()):
            rows = np.flatnonzero(homes == home)
            steps = np.diff(zones.counts[rows], prepend=0)
            places = np.cumsum((steps + half) % self._modulus - half)
            live = np.flatnonzero(zones.channels[rows] == home)
            resets = np.zeros(len(rows), np.int64)
            resets[live[1:]] = np.diff(places[live]) < 0
            order[rows] = rows[np.lexsort((places, np.cumsum(resets)))]
        return order

    def _homed(self, zones: Zones) -> Zones:
        homes = zones.channels.copy()
        for replay, home in self._rules.replays.items():
            homes[zones.channels == replay] = home
        return zones._replace(channels=homes)

    def _batch(self, reassembler: Reassembler, zones: Zones, last: bool, name: str) -> PacketBatch:
        rules, units = self._rules, len(zones.counts)
        data, cut, offsets, losses, fill_bytes = reassembler.take(self._homed(zones), last)
        report = Report(
            total_bytes=units * rules.unit_bytes,
            overhead_bytes=units * (rules.unit_bytes - rules.zone_bytes),
            fill_bytes=fill_bytes,
        )
        report.link.frames += Counter(zones.channels.tolist())
        report.link.profiles += Counter({self.name: units})
        report.link.duplicate_frames = sum(loss.cause == Cause.DUPLICATE for loss in losses)
        for loss in losses:
            self._book.enter(loss, report, name)

        def locate(cursors: Array) -> Array:
            return offsets[np.searchsorted(cut.starts, cursors >> 3, "right") - 1]

        return self._carried.counters.check(PacketBatch(data, by_id(cut), report, locate, name))


def _extend(skipped: list[_Skipped], more: list[_Skipped]) -> None:
    """Stretches that touch become one."""
    for each in more:
        if skipped and (last := skipped[-1]).offset + last.size == each.offset:
            skipped[-1] = _Skipped(last.offset, last.size + each.size, last.noisy or each.noisy)
        else:
            skipped.append(each)


def _take(zones: Zones, rows: Array | slice) -> Zones:
    data = zones.data if zones.data is NOTHING else zones.data[rows]
    return Zones(data, *(column[rows] for column in zones[1:]))


def _joined(parts: list[Zones]) -> Zones:
    return Zones(*map(np.concatenate, zip(*parts, strict=True)))
