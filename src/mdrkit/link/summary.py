"""What an input holds, counted without decoding it."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, fields
from typing import Any

import numpy as np

from mdrkit.link.batch import PacketBatch
from mdrkit.link.index import index_bytes
from mdrkit.link.times import Clock
from mdrkit.model.definition import Definition
from mdrkit.model.times import LEAP_SECONDS, NO_TIME, LeapSeconds
from mdrkit.report import Report

FAULTS_KEPT = 1000
"""Faults that a summary lists. It counts them all."""


@dataclass(slots=True)
class _Tally:
    packets: int = 0
    size: int = 0
    span: list[int] = field(default_factory=list)
    faults: Counter[str] = field(default_factory=Counter)


class Summary:
    """Takes in batches, in flat memory. `report` keeps only the first faults."""

    def __init__(self, definition: Definition, leap_seconds: LeapSeconds = LEAP_SECONDS) -> None:
        self.report = Report()
        self._definition = definition
        self._clock = Clock(definition, leap_seconds)
        self._tallies: dict[int, _Tally] = {}
        self._kinds = Counter[str]()
        self._fault_bytes = 0

    def add(self, batch: PacketBatch) -> None:
        for apid, index in batch.packets.items():
            tally = self._tallies.setdefault(apid, _Tally())
            tally.packets += len(index.starts)
            tally.size += index_bytes(index)
            times = self._clock.read(apid, batch.data, index)
            if len(times := times[times != NO_TIME]):
                tally.span = _span([*tally.span, int(times.min()), int(times.max())])
        for fault in batch.report.faults:
            self._kinds[fault.kind] += 1
            self._fault_bytes += fault.size
            if fault.apid is not None:
                self._tallies.setdefault(fault.apid, _Tally()).faults[fault.kind] += 1
        self.report.add(batch.report)
        del self.report.faults[FAULTS_KEPT:]

    def as_dict(self) -> dict[str, Any]:
        """Plain values, ready for JSON."""
        report = self.report
        apids = [self._entry(apid) for apid in sorted(self._tallies) if self._tallies[apid].packets]
        return {
            "release": self._definition.name,
            "packets": sum(entry["packets"] for entry in apids),
            **_dates(_span([time for tally in self._tallies.values() for time in tally.span])),
            "bytes": {
                "total": report.total_bytes,
                "packets": sum(entry["bytes"] for entry in apids),
                "fill": report.fill_bytes,
                "overhead": report.overhead_bytes,
                "skipped": report.skipped_bytes,
                "faults": self._fault_bytes,
            },
            "link": self._link() if report.link else None,
            "apids": apids,
            "fault_counts": dict(self._kinds.most_common()),
            "faults": [_plain(fault) for fault in report.faults],
        }

    def _entry(self, apid: int) -> dict[str, Any]:
        tally, packet = self._tallies[apid], self._definition.packets.get(apid)
        return {
            "apid": apid,
            "name": packet.name if packet else None,
            "instrument": packet.instrument if packet else None,
            "packets": tally.packets,
            "bytes": tally.size,
            **_dates(tally.span),
            "gaps": tally.faults["gap"],
            "duplicates": tally.faults["duplicate"],
        }

    def _link(self) -> dict[str, Any]:
        link = self.report.link
        channels = [
            {
                "channel": channel,
                "frames": frames,
                "gaps": link.gaps[channel],
                "missing_frames": link.missing_frames[channel],
            }
            for channel, frames in sorted(link.frames.items())
        ]
        return {
            "profiles": sorted(link.profiles),
            "spacecraft": sorted(link.spacecraft),
            "frames": link.frames.total(),
            "channels": channels,
            **{name: value for name, value in _plain(link).items() if isinstance(value, int)},
        }


def _plain(record: Any) -> dict[str, Any]:
    return {item.name: getattr(record, item.name) for item in fields(record)}


def _span(times: list[int]) -> list[int]:
    return [min(times), max(times)] if times else []


def _dates(span: list[int]) -> dict[str, str | None]:
    first, last = [f"{np.datetime64(time, 'us')}Z" for time in span] or (None, None)
    return {"first_time": first, "last_time": last}
