"""What a run that writes files comes to."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, field
from typing import Any

from mdrkit.decode.result import Result
from mdrkit.decode.table import Table
from mdrkit.errors import FaultError
from mdrkit.export.selection import Selection
from mdrkit.report import Fault, Report

FAULTS_KEPT = 100

_BY_APID = ("records", "packets", "undefined")


@dataclass
class Outcome:
    """Tallies of a run, whose size does not grow with the input.

    `records` counts those written, and `packets` those met, of each defined APID. `faults` are
    the first ones, and `fault_counts` counts them all by kind. `unreadable` has a fault for each
    input that could not be read. Only an archive has parts.
    """

    records: Counter[int] = field(default_factory=Counter)
    packets: Counter[int] = field(default_factory=Counter)
    undefined: Counter[int] = field(default_factory=Counter)
    faults: list[Fault] = field(default_factory=list)
    fault_counts: Counter[str] = field(default_factory=Counter)
    unreadable: list[Fault] = field(default_factory=list)
    total_bytes: int = 0
    parts_written: int = 0
    parts_skipped: int = 0

    def tables(
        self, results: Iterable[Result], selection: Selection, strict: bool
    ) -> Iterator[Table]:
        """The chosen tables of a stream, which are tallied as they pass."""
        for result in results:
            if strict and result.report.faults:
                raise FaultError(result.report.faults[0])
            self.add(_of_report(result.report))
            for table in selection.tables(result.values()):
                self.records[table.apid] += table.records
                yield table

    def add(self, other: Outcome) -> None:
        for name, value in vars(other).items():
            total = getattr(self, name)
            total += value
            setattr(self, name, total)
        del self.faults[FAULTS_KEPT:]

    def as_dict(self) -> dict[str, Any]:
        return {
            **{name: dict(sorted(getattr(self, name).items())) for name in _BY_APID},
            "faults": [asdict(fault) for fault in self.faults],
            "fault_counts": dict(self.fault_counts),
            "unreadable": [asdict(fault) for fault in self.unreadable],
            "total_bytes": self.total_bytes,
        }

    @classmethod
    def from_dict(cls, facts: dict[str, Any]) -> Outcome:
        records, packets, undefined = (
            Counter({int(apid): int(n) for apid, n in facts[name].items()}) for name in _BY_APID
        )
        faults, unreadable = (
            [Fault(**f) for f in facts[name]] for name in ("faults", "unreadable")
        )
        kinds, size = Counter(facts["fault_counts"]), int(facts["total_bytes"])
        return cls(records, packets, undefined, faults, kinds, unreadable, size)


def _of_report(report: Report) -> Outcome:
    return Outcome(
        packets=report.packets,
        undefined=report.undefined,
        faults=report.faults,
        fault_counts=Counter(fault.kind for fault in report.faults),
        unreadable=[fault for fault in report.faults if fault.kind == "unreadable"],
        total_bytes=report.total_bytes,
    )
