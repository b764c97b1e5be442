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

    @property
    def fault_bytes(self) -> int:
        return sum(fault.size for fault in self.faults)

    def add(self, other: Report) -> None:
        """Take in the faults and tallies of a later stretch of input."""
        for item in fields(self):
            total = getattr(self, item.name)
            total += getattr(other, item.name)
            setattr(self, item.name, total)
