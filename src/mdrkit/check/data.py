"""Holds a release against real packets."""

from __future__ import annotations

import dataclasses
import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mdrkit.check.findings import Finding, unwaived
from mdrkit.decode.catalogue import Catalogue
from mdrkit.decode.decoding import Decoding
from mdrkit.decode.session import Session
from mdrkit.decode.table import Table
from mdrkit.errors import Diagnostic, InputError
from mdrkit.link.inputs import STREAM_BYTES, InputOptions, InputSource, read_batches
from mdrkit.model.definition import Definition, Packet
from mdrkit.model.describe import listed
from mdrkit.model.layout import Field, Source
from mdrkit.model.sizes import size_range
from mdrkit.model.text import literal_text
from mdrkit.model.times import LEAP_SECONDS
from mdrkit.report import Fault, Report

_MOST_CODES = 1000
_FAULT_CODES = {
    "short_packet": "data-size",
    "long_packet": "data-size",
    "bad_size": "data-size",
    "checksum": "data-check",
    "unexpected_value": "data-check",
}


def check_data(
    definition: Definition, source: InputSource, options: InputOptions
) -> tuple[list[Diagnostic], Report]:
    """The diagnostics, and a report of the faults that say nothing about the definition."""
    tallies: dict[int, _Tally] = defaultdict(_Tally)
    session = Session(
        Catalogue(definition, LEAP_SECONDS),
        observer=lambda decoding, table: tallies[table.apid].take(decoding, table),
    )
    report = Report()
    batches = read_batches(source, definition, options, STREAM_BYTES)
    for result in session.results(batches, look_ahead=False):
        others = []
        for fault in result.report.faults:
            if fault.apid in tallies and fault.kind in _FAULT_CODES:
                tallies[fault.apid].note(fault)
            else:
                others.append(fault)
        report.add(dataclasses.replace(result.report, faults=others))
    if not tallies and not report.undefined:
        cause = f": {report.faults[0].message}" if report.faults else ""
        raise InputError(f"the data hold no packet{cause}")
    findings = [
        finding
        for apid, tally in sorted(tallies.items())
        for finding in tally.findings(apid, definition.packets[apid])
    ]
    findings += _undefined(definition, report.undefined)
    return unwaived(findings), dataclasses.replace(report, undefined=Counter())


def _undefined(definition: Definition, counts: Counter[int]) -> Iterator[Finding]:
    """They are told at the first revision record, which the waivers of its MDR cover."""
    source = definition.revisions[0].source if definition.revisions else Source()
    for apid, count in sorted(counts.items()):
        message = (
            f"the data hold {count} packet(s) of APID {apid:#x} ({apid}), which is not defined"
        )
        yield Finding("warning", "data-undefined-apid", source, message)


class _Tally:
    """What the records of one APID have shown, in memory that does not grow with them."""

    def __init__(self) -> None:
        self._records = 0
        self._sizes: Counter[int] = Counter()
        self._faults: Counter[str] = Counter()
        self._first_faults: dict[str, Fault] = {}
        self._codes: dict[str, Counter[float]] = defaultdict(Counter)
        self._outside: dict[str, tuple[int, float, float]] = {}

    def note(self, fault: Fault) -> None:
        code = _FAULT_CODES[fault.kind]
        self._faults[code] += 1
        self._first_faults.setdefault(code, fault)

    def take(self, decoding: Decoding, table: Table) -> None:
        self._records += table.records
        self._sizes.update(_counted(decoding.records.ends - decoding.records.starts))
        for name in table.labels:
            unlisted = np.ma.getmaskarray(table.labels[name])
            if len(self._codes[name]) < _MOST_CODES and _is_enumerated(table, name):
                self._codes[name].update(_counted(np.ma.compressed(table.raw[name][unlisted])))
        for name in table.alarms:
            values = np.ma.compressed(table[name][table.alarms[name]])
            if len(values) and values.dtype.kind != "M":
                count, low, high = self._outside.get(name, (0, math.inf, -math.inf))
                low, high = min(low, values.min().item()), max(high, values.max().item())
                self._outside[name] = (count + len(values), low, high)

    def findings(self, apid: int, packet: Packet) -> Iterator[Finding]:
        subject = f"APID {apid:#x} ({apid})"
        yield from self._size_findings(subject, packet)
        if "data-check" in self._faults:
            yield Finding("warning", "data-check", packet.source, self._told("data-check", subject))
        for name, codes in self._codes.items():
            if codes:
                shown = [f"{literal_text(code)} ({n}x)" for code, n in codes.most_common()]
                message = f'{subject}: "{name}" takes codes that have no state: {listed(shown, 6)}'
                yield Finding("warning", "data-unlisted-code", packet.fields[name].source, message)
        for name, (count, low, high) in self._outside.items():
            field = packet.fields[name]
            seen = f"{low:.9g}" if low == high else f"from {low:.9g} to {high:.9g}"
            message = f'{subject}: {count} value(s) of "{name}" break {_limits(field)}: {seen}'
            yield Finding("warning", "data-out-of-limits", field.source, message)

    def _size_findings(self, subject: str, packet: Packet) -> Iterator[Finding]:
        least, most = size_range(packet)
        by_packet = packet.grouping is not None and packet.grouping.mode == "packets"
        limit = math.inf if most is None or by_packet else most + 7
        shortest = 0 if packet.grouping else least
        wrong = {bits: n for bits, n in self._sizes.items() if not shortest <= bits <= limit}
        if wrong:
            sizes = listed([str(bits // 8) for bits in sorted(wrong)])
            low, high = (-(-bits // 8) for bits in (least, most or 0))
            wanted = low if low == high else f"{low} to {high}" if most else f"at least {low}"
            message = (
                f"{subject}: {sum(wrong.values())} of {self._records} record(s) have a size of "
                f"{sizes} bytes, and the layout {wanted}"
            )
            yield Finding("error", "data-size", packet.source, message)
        elif "data-size" in self._faults:
            yield Finding("error", "data-size", packet.source, self._told("data-size", subject))

    def _told(self, code: str, subject: str) -> str:
        first = self._first_faults[code]
        cause = first.message.removeprefix(f"APID {first.apid}: ")
        return (
            f"{subject}: {self._faults[code]} fault(s), the first at byte {first.offset}: {cause}"
        )


def _is_enumerated(table: Table, name: str) -> bool:
    """False where the states name only special codes of a measurement, or only some variants'."""
    return all(f.states and f.conversion is None for f in table.fields if f.name == name)


def _counted(values: NDArray[Any]) -> dict[Any, int]:
    distinct, counts = np.unique(values, return_counts=True)
    return dict(zip(distinct.tolist(), counts.tolist(), strict=True))


def _limits(field: Field) -> str:
    named = {"min": field.minimum, "max": field.maximum}
    return " or ".join(f"{k} {literal_text(v)}" for k, v in named.items() if v is not None)
