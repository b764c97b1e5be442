"""Batches from an input of one framing."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from mdrkit.kernels import units
from mdrkit.kernels.scan import Ending, Event, Happening
from mdrkit.link.batch import PacketBatch, PacketIndex
from mdrkit.link.declared.cutters import Cut, cutter_for
from mdrkit.link.declared.framing import Framing
from mdrkit.link.index import offset_from
from mdrkit.link.packets import event_fault
from mdrkit.link.streams import NOTHING, Bytes, Stream
from mdrkit.report import Fault, Report

_HAPPENINGS = {
    units.ZEROS: Happening.PADDING,
    units.NOISE: Happening.NOISE,
    units.TRUNCATED: Happening.TRUNCATED,
    units.BAD_LENGTH: Happening.BAD_LENGTH,
}


def framed_batches(stream: Stream, framing: Framing, batch_bytes: int) -> Iterator[PacketBatch]:
    cutter, losses = cutter_for(framing), _Losses(framing, stream.name)
    terminator = b"\n" if framing.rules.unit == "line" else b""
    tail, base, ending = NOTHING, 0, Ending.MORE
    while ending != Ending.FINAL:
        tail = stream.read(max(batch_bytes, len(tail)), tail)
        ending = Ending.FINAL if stream.ended else Ending.QUIET if stream.idle else Ending.MORE
        cut = cutter.cut(tail, ending)
        report = Report(
            faults=losses.take(tail, cut, base, ending == Ending.FINAL),
            total_bytes=cut.size,
            fill_bytes=int((cut.ends - cut.starts)[cut.ids == units.FILL].sum()),
            overhead_bytes=cut.size - int((cut.ends - cut.starts).sum()),
        )
        idle = stream.idle or (stream.live and stream.ended)
        if cut.size or report.faults or idle:
            data, locate = tail[: cut.size], offset_from(base)
            batch = PacketBatch(data, by_id(cut), report, locate, stream.name, idle, terminator)
            yield framing.counters.check(batch)
        tail, base = tail[cut.size :], base + cut.size


def by_id(cut: Cut) -> dict[int, PacketIndex]:
    rows = np.flatnonzero(cut.ids >= 0)
    if not len(rows):
        return {}
    ids = cut.ids[rows]
    order = np.argsort(ids.astype(np.min_scalar_type(ids.max())), kind="stable")
    groups = np.split(rows[order], np.flatnonzero(np.diff(ids[order])) + 1)
    return {int(cut.ids[g[0]]): PacketIndex(8 * cut.starts[g], 8 * cut.ends[g]) for g in groups}


class _Losses:
    """Makes one fault of each run of zeros and noise, however many batches it spans."""

    def __init__(self, framing: Framing, source: str) -> None:
        self._framing = framing
        self._source = source
        self._run: Event | None = None

    def take(self, data: Bytes, cut: Cut, base: int, final: bool) -> list[Fault]:
        lost = (cut.ids < 0) & (cut.ids != units.FILL)
        starts, ends = cut.starts[lost], cut.ends[lost]
        apids, claims = self._framing.measure(data, starts, ends)
        columns = (cut.ids[lost], starts + base, ends - starts, apids, claims)
        events: list[Event] = []
        for loss, offset, size, apid, claim in zip(*(c.tolist() for c in columns), strict=True):
            kind, run = _HAPPENINGS[loss], self._run
            if kind <= Happening.NOISE and run and run.offset + run.size == offset:
                self._run = run._replace(kind=max(kind, run.kind), size=run.size + size)
                continue
            events += filter(None, [run])
            self._run = Event(kind, offset, size, -1, 0, 0) if kind <= Happening.NOISE else None
            if self._run is None:
                events.append(Event(kind, offset, size, apid, claim, 0))
        end = base + cut.size
        if (run := self._run) and (final or run.offset + run.size < end):
            self._run = None
            if run.kind == Happening.NOISE and run.size == end:
                what = f'no unit of the framing "{self._framing.name}" was found in its {end} bytes'
                message = f"this is not telemetry: {what}"
                return [Fault("not_telemetry", 0, message, end, source=self._source)]
            events.append(run)
        return [event_fault(event, event.offset, self._source) for event in events]
