"""A stream of bits to batches of packets."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from mdrkit.kernels import frames
from mdrkit.kernels.frames import Loss, Reading, Rebuilt, Stop
from mdrkit.kernels.reed_solomon import MAX_INTERLEAVE, Code
from mdrkit.kernels.scan import Cursors, Ending
from mdrkit.link.batch import PacketBatch
from mdrkit.link.frames.channels import Channels
from mdrkit.link.frames.detect import PATIENCE, Detector, Form, Undecided
from mdrkit.link.frames.ledger import Ledger
from mdrkit.link.index import index_packets, report_only
from mdrkit.report import Report

# After a slip, a frame may start among the check symbols of the one before.
_KEPT_BYTES = Code(MAX_INTERLEAVE).check_bytes + 8


class Receiver:
    """Each byte of its stream came from `scale` bytes of the input.

    Every decision draws on a fixed stretch of the stream, so none depends on where that is cut.
    """

    def __init__(self, detector: Detector, source: str, scale: int) -> None:
        self.report = Report()
        """What the next batch will report."""
        self._detector = detector
        self._source = source
        self._ledger = Ledger(source, scale, detector.sought)
        self._buffer = np.zeros(_KEPT_BYTES, np.uint8)
        self._scratch = np.empty(0, np.uint8)
        self._data = self._buffer
        self._base = -8 * _KEPT_BYTES  # The bit of the stream at which `_data` starts.
        self._position = 8 * _KEPT_BYTES  # The bit of `_data` at which a frame is expected.
        self._form: Form | None = None
        self._channels: Channels | None = None

    def take(self, data: NDArray[np.uint8], ending: Ending) -> Iterator[PacketBatch]:
        self._append(data)
        try:
            while self._position < 8 * len(self._data):
                if self._form is None:
                    self._acquire(ending)
                else:
                    yield from self._follow(self._form, ending)
        except Undecided:
            pass
        if ending == Ending.FINAL:
            self._close_channels()
            self._ledger.close(self._base + 8 * len(self._data), self.report)
        if ending != Ending.MORE or self.report.faults:
            yield report_only(self._take_report(), self._source, idle=ending == Ending.QUIET)

    def _append(self, data: NDArray[np.uint8]) -> None:
        spent = min(self._position // 8 - _KEPT_BYTES, len(self._data))
        kept = self._data[spent:]
        size = len(kept) + len(data)
        if size > len(self._buffer):
            self._buffer, self._scratch = np.empty((2, size + size // 4), np.uint8)
        self._buffer[: len(kept)] = kept
        self._buffer[len(kept) : size] = data
        self._data = self._buffer[:size]
        self._base += 8 * spent
        self._position -= 8 * spent

    def _detect(self, ending: Ending) -> Form | None:
        first, locked = self._base + self._position == 0, self._form is not None
        return self._detector.detect(self._data, self._position, ending, first, locked)

    def _acquire(self, ending: Ending) -> None:
        self._form = self._detect(ending)
        if self._form is None:  # The overlap lets frames with ruined markers be found afterwards.
            self._position += 8 * self._detector.longest * (PATIENCE - 4)

    def _follow(self, form: Form, ending: Ending) -> Iterator[PacketBatch]:
        """Read as far as the frames keep their form."""
        table = form.format()
        patience = PATIENCE * table.unit_bits
        reading = frames.read(self._data, table, self._position, patience, ending, self._scratch)
        self._position = reading.position
        starts, failed = reading.good["start"] + self._base, reading.failed.copy()
        failed["start"] += self._base
        # Failures after the last good frame may yet turn out to be frames of another form.
        settled = failed["start"] < (starts[-1] if len(starts) else self._base)
        if len(starts):
            yield self._batch(form, reading, starts, failed[settled])
        if reading.stop == Stop.STARVED:
            raise Undecided
        if reading.stop == Stop.LOST:
            self._form = self._detect(ending) or form
            if self._form == form:
                self._ledger.enter(form, starts[:0], failed[~settled], self.report)
                self._position += patience

    def _batch(
        self, form: Form, reading: Reading, starts: NDArray[np.int64], failed: NDArray[np.void]
    ) -> PacketBatch:
        channels, ledger = self._channels_of(form), self._ledger
        report = self._take_report()
        ledger.enter(form, starts, failed, report)
        corrected = reading.good["result"]
        report.link.corrected_symbols += int(corrected.sum())
        report.link.corrected_frames += int(np.count_nonzero(corrected))
        report.link.unchecked_frames += 0 if form.checked else len(starts)

        lead = len(form.marker.pattern) + form.profile.geometry.zone_start
        rebuilt = channels.take(reading.blocks, starts >> 3, (starts >> 3) + lead, report)
        self._account(channels, rebuilt.losses, report)
        return self._index(rebuilt, report)

    def _account(self, channels: Channels, losses: list[Loss], report: Report) -> None:
        for loss in losses:
            placed = loss._replace(offset=max(loss.offset, 0) * self._ledger.scale)
            channels.account(placed, report, self._source)
        report.faults.sort(key=lambda fault: fault.offset)

    def _index(self, rebuilt: Rebuilt, report: Report) -> PacketBatch:
        ends, offsets = rebuilt.ends, np.maximum(rebuilt.offsets, 0) * self._ledger.scale
        starts = np.concatenate([[0], ends])[:-1]

        def locate(cursors: Cursors) -> NDArray[np.int64]:
            return offsets[np.searchsorted(starts, cursors >> 3, "right") - 1]

        return index_packets(rebuilt.data, starts, ends, report, locate, self._source)

    def _channels_of(self, form: Form) -> Channels:
        sender = (form.profile, form.spacecraft or 0)
        if self._channels is None or (self._channels.profile, self._channels.spacecraft) != sender:
            self._close_channels()
            self._channels = Channels(*sender)
        return self._channels

    def _close_channels(self) -> None:
        if channels := self._channels:
            self._account(channels, channels.close(), self.report)

    def _take_report(self) -> Report:
        report, self.report = self.report, Report()
        return report
