"""Accounts for the bits of a stream that lie outside its good frames."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdrkit.kernels.frames import Failure
from mdrkit.link.frames.detect import Form
from mdrkit.report import Fault, Report


class _Trouble(NamedTuple):
    """A frame that is no good, which ends at `end` unless another starts before."""

    kind: str
    message: str
    start: int
    end: int


class Ledger:
    """Positions are bits of the stream, each byte of which came from `scale` bytes of input."""

    def __init__(self, source: str, scale: int, sought: Callable[[], str]) -> None:
        self._source = source
        self.scale = scale
        self._sought = sought
        self._cursor = 0
        self._trouble: _Trouble | None = None

    def enter(
        self, form: Form, starts: NDArray[np.int64], failed: NDArray[np.void], report: Report
    ) -> None:
        """Enter what was read next. The zones of good frames are left for others to account for."""
        unit = form.format().unit_bits
        firsts = np.flatnonzero(np.diff(starts, prepend=starts[:1]) != unit)
        counts = np.diff(firsts, append=len(starts))
        runs = zip(starts[firsts].tolist(), counts.tolist(), [0] * len(firsts), strict=True)
        for start, result, head in sorted([*runs, *failed.tolist()]):
            if result < 0:
                self._fail(form, Failure(result), head, start, start + unit, report)
                continue
            self._reach(start, report)
            zones = result * form.profile.geometry.zone_bytes
            report.overhead_bytes += self._advance(start + result * unit) - zones

    def close(self, end: int, report: Report) -> None:
        # Bits come in whole bytes, and a convolutional code may add a tail.
        spare = 8 if self.scale == 1 else 24
        if self._trouble or end - self._cursor >= spare or not self._cursor:
            self._reach(end, report, last=True)
        report.overhead_bytes += self._advance(end)

    def _fail(
        self, form: Form, failure: Failure, head: int, start: int, end: int, report: Report
    ) -> None:
        earlier = self._trouble
        if end <= self._cursor or (earlier and start <= earlier.start):
            return
        trouble = _Trouble(*_describe(form, failure, head), start, end)
        if (
            earlier
            and failure == Failure.FOREIGN
            and earlier[:2] == trouble[:2]
            and start <= earlier.end
        ):
            self._trouble = earlier._replace(end=end)
        else:
            self._reach(start, report)
            self._trouble = trouble

    def _reach(self, bit: int, report: Report, last: bool = False) -> None:
        """Make faults of all up to `bit`."""
        if trouble := self._trouble:
            self._trouble = None
            self._fault(trouble.kind, trouble.message, min(trouble.end, bit), report)
            report.link.uncorrectable_frames += trouble.kind == "uncorrectable"
        bits = bit - self._cursor
        if bits >= 8 or (bits > 0 and self._cursor and not last):
            amount = f"{bits // 8} bytes" if bits >= 16 else f"{bits} bit{'s' * (bits > 1)}"
            sought = f": {self._sought()}" if last and not self._cursor else ""
            self._fault("sync", f"no frame in {amount}{sought}", bit, report)

    def _fault(self, kind: str, message: str, end: int, report: Report) -> None:
        offset = self._cursor // 8 * self.scale
        report.faults.append(Fault(kind, offset, message, self._advance(end), None, self._source))

    def _advance(self, bit: int) -> int:
        """Move the cursor, and give the bytes that it passed."""
        before, self._cursor = self._cursor, max(bit, self._cursor)
        return self._cursor // 8 - before // 8


def _describe(form: Form, failure: Failure, head: int) -> tuple[str, str]:
    if failure == Failure.CUT_SHORT:
        return "truncated", "the input ends inside a frame"
    if failure == Failure.UNCONFIRMED:
        return "sync", "a frame without check symbols is not followed by another in step"
    if failure == Failure.DAMAGED:
        code = form.profile.code
        cause = "fails its CRC"
        if form.coded and code:
            cause = f"has more than {code.check_symbols // 2} wrong symbols in a codeword"
        return "uncorrectable", f"a frame {cause}"
    geometry = form.profile.geometry
    version, spacecraft = geometry.version.of_head(head), geometry.spacecraft_id.of_head(head)
    return "foreign", (
        f"frames of version {version} and spacecraft id {spacecraft} are not those of link "
        f'profile "{form.profile.name}"; --link takes the name or file of another'
    )
