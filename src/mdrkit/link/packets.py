"""Batches from inputs that hold CCSDS packets one after another."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from mdrkit.errors import DefinitionError
from mdrkit.kernels.scan import LARGEST_PACKET, Ending, Event, Found, Happening, Scanner
from mdrkit.link.batch import PacketBatch
from mdrkit.link.index import offset_from, without_fill
from mdrkit.link.sequence import sequence_fault
from mdrkit.link.streams import NOTHING, Stream
from mdrkit.model.definition import Definition
from mdrkit.model.sizes import size_range
from mdrkit.report import Fault, Report


def scanner_for(definition: Definition) -> Scanner:
    known: dict[int, tuple[int, int | None]] = {}  # Many APIDs may share a layout.

    def sizes(apid: int) -> tuple[int, int] | None:
        try:
            packet = definition.packets[apid]
        except DefinitionError:  # Noise may name any APID; the decoder tells of one that it meets.
            return None
        if packet.grouping is not None:
            return None
        key = packet.apids[0]
        least, most = known.get(key) or known.setdefault(key, size_range(packet))
        return -(-least // 8), LARGEST_PACKET if most is None else -(-most // 8)

    return Scanner(definition.ccsds_apids, sizes)


def event_fault(event: Event, offset: int, source: str) -> Fault:
    if event.kind >= Happening.STEP:
        return sequence_fault(event, offset, source)
    amount = "1 byte" if event.size == 1 else f"{event.size} bytes"
    packet = f"a packet of APID {event.apid}"
    if event.kind == Happening.PADDING:
        message = f"{amount} of zeros"
    elif event.kind == Happening.NOISE:
        message = f"{amount} in which no packet starts"
    elif event.apid < 0:
        message = f"the input ends {amount} into a packet's header"
    elif event.kind == Happening.TRUNCATED:
        message = f"{packet} is cut short: {amount} of {event.value}"
    else:
        message = f"{packet} claims {event.value} bytes, but the next starts after {event.size}"
    apid = event.apid if event.apid >= 0 else None
    return Fault(Happening(event.kind).name.lower(), offset, message, event.size, apid, source)


@dataclass(slots=True)
class _Input:
    """An input's place in the joined stream. Its faults are `held` until it shows a packet."""

    name: str
    start: int
    end: int | None = None
    held: list[Fault] | None = field(default_factory=list)

    def release(self, faults: list[Fault], has_packets: bool, ended: bool) -> list[Fault]:
        if self.held is None:
            return faults
        self.held += faults
        if not (has_packets or ended):
            return []
        faults, self.held = self.held, None
        cut = len(faults) == 1 and faults[0].kind == "truncated" and faults[0].apid is not None
        if has_packets or cut or all(fault.kind == "padding" for fault in faults):
            return faults
        size = sum(fault.size for fault in faults)
        message = f"this is not telemetry: no packets or frames were found in its {size} bytes"
        return [Fault("not_telemetry", 0, message, size, source=self.name)]


class PacketReader:
    """Reads inputs as one stream, so that counts carry on and a packet may span two of them."""

    def __init__(self, scanner: Scanner, batch_bytes: int) -> None:
        self._scanner = scanner
        self._batch_bytes = batch_bytes
        self._inputs: list[_Input] = []
        self._tail = NOTHING
        self._base = self._prefix = 0

    def read(self, stream: Stream, prefix: int | None, last: bool) -> Iterator[PacketBatch]:
        """`prefix` is None where the input does not show it. Unless this input is the `last`, a
        doubtful end waits for the next, or for `finish`."""
        if prefix is None:
            prefix = self._prefix if self._inputs else 0
        if prefix != self._prefix:
            yield from self.finish()
        self._prefix = prefix
        current = _Input(stream.name, self._base + len(self._tail))
        self._inputs.append(current)
        while current.end is None:
            self._tail = stream.read(max(self._batch_bytes, len(self._tail)), self._tail)
            ending = Ending.QUIET if stream.idle else Ending.MORE
            if stream.ended:
                current.end = self._base + len(self._tail)
                ending = Ending.FINAL if last or stream.live else Ending.MORE
            yield from self._batches(ending, idle=stream.idle or (stream.live and stream.ended))
        self._tail = self._tail.copy()

    def finish(self) -> Iterator[PacketBatch]:
        return self._batches(Ending.FINAL, idle=False)

    def _batches(self, ending: Ending, idle: bool) -> Iterator[PacketBatch]:
        going = bool(self._inputs)
        while going:
            base, first = self._base, self._inputs[0]
            seams = [max(each.end - base, 0) for each in self._inputs if each.end is not None]
            found = self._scanner.scan(
                self._tail, ending, base=base, prefix=self._prefix, seams=seams
            )
            data, self._tail = self._tail[: found.size], self._tail[found.size :]
            self._base += found.size
            ended = bool(seams) and found.size >= seams[0] and not found.full
            if ended:
                self._leave_finished()
            going = bool(self._inputs) and (ended or found.full)
            report = self._report(found, first, ended)
            packets = without_fill(found.packets, report)
            if found.size or report.faults or (idle and not going):
                locate = offset_from(base - first.start)
                yield PacketBatch(data, packets, report, locate, first.name, idle and not going)

    def _leave_finished(self) -> None:
        self._inputs = [each for each in self._inputs if each.end is None or each.end > self._base]
        if self._inputs and self._inputs[0].start < self._base:
            self._inputs[0].held = None

    def _report(self, found: Found, source: _Input, ended: bool) -> Report:
        faults = [event_fault(e, e.offset - source.start, source.name) for e in found.events]
        return Report(
            faults=source.release(faults, bool(found.packets), ended),
            total_bytes=found.size,
            overhead_bytes=self._prefix * sum(len(ends) for _, ends in found.packets.values()),
        )
