"""Gaps and duplicates in each APID's sequence counts."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from mdrkit.kernels.scan import COUNTS, Event, Happening, Scanner
from mdrkit.link.batch import PacketBatch
from mdrkit.report import Fault


def check_sequence(batches: Iterable[PacketBatch], scanner: Scanner) -> Iterator[PacketBatch]:
    """Add sequence faults to batches of CCSDS packets that `scanner` did not find itself."""
    for batch in batches:
        faults = []
        for index in batch.packets.values():
            if events := scanner.follow(batch.data, index.starts):
                offsets = batch.locate(index.starts[[event.offset for event in events]])
                for event, offset in zip(events, offsets.tolist(), strict=True):
                    faults.append(sequence_fault(event, offset, batch.source))
        if faults:
            batch.report.faults += faults
            batch.report.faults.sort(key=lambda fault: fault.offset)
        yield batch


def sequence_fault(event: Event, offset: int, source: str, modulus: int = COUNTS) -> Fault:
    step = (event.value - event.before) % modulus
    if not step:
        story = f"repeats {event.value}"
        if event.kind == Happening.STUCK:
            story = f"stands still at {event.value}; further repeats of it are not reported"
    elif step < modulus // 2:
        missing = "1 packet is" if step == 2 else f"{step - 1} packets are"
        story = f"jumps from {event.before} to {event.value}: {missing} missing"
    else:
        story = (
            f"steps back from {event.before} to {event.value}: packets are repeated or out of "
            f"order, the counter was reset, or {step - 1} are missing"
        )
    message = f"the sequence count of APID {event.apid} {story}"
    return Fault("gap" if step else "duplicate", offset, message, 0, event.apid, source)
