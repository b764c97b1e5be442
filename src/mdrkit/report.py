"""What happened to every byte of an input."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, fields


@dataclass(frozen=True, slots=True)
class Fault:
    """Something wrong in the data, `offset` bytes into the input named `source`.

    `size` counts the input bytes that were set aside for it, which is 0 where the packet was
    decoded all the same.
    """

    kind: str
    offset: int
    message: str
    size: int = 0
    apid: int | None = None
    source: str = ""

    def __str__(self) -> str:
        place = f"{self.source}: " if self.source else ""
        return f"{place}byte {self.offset}: {self.kind}: {self.message}"


@dataclass(slots=True)
class LinkReport:
    """The quality of a downlink; false where the input held no frames.

    `frames` counts the good frames of each virtual channel, and `profiles` and `spacecraft` the
    same frames by link profile and spacecraft id. Fill, marker, encrypted and duplicate frames
    are among them. A gap is a jump in a channel's frame counter, and `missing_frames` are those
    that forward jumps passed over, whether they never came or were beyond repair.
    """

    frames: Counter[int] = field(default_factory=Counter)
    profiles: Counter[str] = field(default_factory=Counter)
    spacecraft: Counter[int] = field(default_factory=Counter)
    gaps: Counter[int] = field(default_factory=Counter)
    missing_frames: Counter[int] = field(default_factory=Counter)
    corrected_symbols: int = 0
    corrected_frames: int = 0
    uncorrectable_frames: int = 0
    unchecked_frames: int = 0
    fill_frames: int = 0
    marker_frames: int = 0
    encrypted_frames: int = 0
    duplicate_frames: int = 0

    def __bool__(self) -> bool:
        return bool(self.frames or self.uncorrectable_frames)

    def __iadd__(self, other: LinkReport) -> LinkReport:
        _add_fields(self, other)
        return self


@dataclass(slots=True)
class Report:
    """Faults and tallies of one decode.

    Over a whole input, `total_bytes` is the sum of the other byte counts. `skipped_bytes` are
    packets of defined APIDs that were not asked for, and `overhead_bytes` the wrapping around
    packets: markers, frame headers, check symbols and prefixes.
    """

    faults: list[Fault] = field(default_factory=list)
    packets: Counter[int] = field(default_factory=Counter)
    undefined: Counter[int] = field(default_factory=Counter)
    total_bytes: int = 0
    decoded_bytes: int = 0
    fill_bytes: int = 0
    undefined_bytes: int = 0
    skipped_bytes: int = 0
    overhead_bytes: int = 0
    link: LinkReport = field(default_factory=LinkReport)

    @property
    def fault_bytes(self) -> int:
        return sum(fault.size for fault in self.faults)

    def add(self, other: Report) -> None:
        """Take in the faults and tallies of a later stretch of input."""
        _add_fields(self, other)


def _add_fields(totals: Report | LinkReport, other: Report | LinkReport) -> None:
    for item in fields(totals):
        total = getattr(totals, item.name)
        total += getattr(other, item.name)
        setattr(totals, item.name, total)
