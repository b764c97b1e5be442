"""Words for what a channel of frames or transfer units lost."""

from __future__ import annotations

from typing import NamedTuple

from mdrkit.kernels.frames import NO_HEADER, Cause, Loss
from mdrkit.report import Fault, Report

_KINDS = {
    Cause.HEADLESS: "partial",
    Cause.GAP: "frame_gap",
    Cause.POINTER: "pointer",
    Cause.HEADER: "noise",
    Cause.ENCRYPTED: "encrypted",
    Cause.DUPLICATE: "duplicate_frame",
    Cause.TAILLESS: "truncated",
}


class LossBook(NamedTuple):
    """A loss on a channel past the last of `channels` belongs to none."""

    channels: int
    count_bits: int
    header_bytes: int = 6

    def enter(self, loss: Loss, report: Report, source: str) -> None:
        cause = Cause(loss.cause)
        if cause == Cause.GAP:
            report.link.gaps[loss.channel] += 1
            if missing := self._missing(loss):
                report.link.missing_frames[loss.channel] += missing
        kind = "padding" if cause == Cause.HEADER and not loss.found else _KINDS[cause]
        message = self._cause(loss)
        if loss.size:
            packet = f", starting with a packet of APID {loss.apid}" if loss.apid >= 0 else ""
            message += f"; {loss.size} bytes set aside{packet}"
        if loss.channel < self.channels:
            message = f"channel {loss.channel}: {message}"
        apid = loss.apid if loss.apid >= 0 else None
        report.faults.append(Fault(kind, loss.offset, message, loss.size, apid, source))

    def _missing(self, gap: Loss) -> int:
        """The frames that a gap passes over; 0 if the count went back."""
        modulus = 1 << self.count_bits
        missing = (gap.found - gap.expected) % modulus
        return missing if missing < modulus // 2 else 0

    def _cause(self, loss: Loss) -> str:
        match loss.cause:
            case Cause.HEADLESS:
                return "its data begin inside a packet"
            case Cause.TAILLESS:
                return "its data end inside a packet"
            case Cause.GAP:
                missing = self._missing(loss)
                verdict = (
                    f"{missing} frame{'s' * (missing > 1)} missing" if missing else "went back"
                )
                return f"frame count {loss.found} where {loss.expected} was due, {verdict}"
            case Cause.POINTER:
                found, due = _pointer(loss.found), _pointer(loss.expected)
                return f"the first header pointer gives {found}, but packet lengths give {due}"
            case Cause.HEADER:
                return (
                    f"{loss.found:0{2 * self.header_bytes}X} stands where a packet header was due"
                )
            case Cause.ENCRYPTED:
                return "its frames are encrypted"
            case _:
                return f"frame {loss.found} came again"


def _pointer(pointer: int) -> str:
    return "no header" if pointer == NO_HEADER else f"byte {pointer}"
