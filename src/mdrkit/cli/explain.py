"""`mdr explain`: one packet's bytes beside its fields."""

from __future__ import annotations

import itertools
import json
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import Annotated, Any

import numpy as np
import typer

from mdrkit.cli import options
from mdrkit.decode.decoding import Decoding
from mdrkit.decode.explain import Explainer, Line
from mdrkit.decode.session import Session
from mdrkit.decode.table import Table
from mdrkit.errors import MdrError
from mdrkit.link.batch import PacketBatch
from mdrkit.link.inputs import InputOptions, read_batches
from mdrkit.model.times import LeapSeconds
from mdrkit.release import Release

_BATCH_BYTES = 1 << 20
_ELEMENTS_SHOWN = 3
_BYTES_SHOWN = 8


@dataclass
class _Finder:
    """Watches the decoder for a record: the last to begin by `offset`, or the `index`th."""

    index: int
    offset: int | None
    elements: int | None
    leap_seconds: LeapSeconds
    seen: int = 0
    passed: bool = False
    found: dict[str, Any] | None = None

    def __call__(self, decoding: Decoding, table: Table) -> None:
        rows = decoding.records.rows
        offsets, sources = decoding.packets.places(
            np.arange(table.records) if rows is None else rows
        )
        if self.offset is None:
            record = self.index - self.seen
            self.seen += table.records
            self.passed = self.seen > self.index
        else:
            record = int(np.searchsorted(offsets, self.offset, "right")) - 1
            self.passed |= record < table.records - 1
            if self.found and record >= 0 and offsets[record] < self.found["offset"]:
                return
        if 0 <= record < table.records:
            stop = offsets[record + 1] if record + 1 < table.records else np.inf
            self.found = {
                "apid": table.apid,
                "name": table.name,
                "source": sources[record],
                "offset": int(offsets[record]),
                "lines": Explainer(decoding, self.leap_seconds, self.elements).lines(record),
                "faults": [str(f) for f in decoding.faults() if offsets[record] <= f.offset < stop],
            }


def command(
    inputs: options.Inputs,
    mdr: options.Mdr = "npp",
    apid: Annotated[
        str | None, typer.Option(metavar="N", help="The packet's APID; by default the first met.")
    ] = None,
    index: Annotated[
        int, typer.Option(min=0, metavar="N", help="Which record of that APID, from 0.")
    ] = 0,
    offset: Annotated[
        int | None,
        typer.Option(min=0, metavar="BYTE", help="The record at this input offset, as in a fault."),
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="Show every element of a repeat.")] = False,
    as_json: options.Json = False,
    settings: options.Settings = None,
    kind: options.Kind = None,
    link: options.Link = None,
    framing: options.Framing = None,
    prefix: options.Prefix = None,
    leap_seconds: options.LeapSeconds = None,
) -> None:
    """Show one packet's bytes beside its fields, and the variants that it took."""
    release = options.open_release(mdr, settings, leap_seconds)
    catalogue = release._catalogue
    wanted = None if apid is None else options.parse_apid(apid)
    if wanted is not None and wanted not in release:
        raise MdrError(f"release {release.name} does not define APID {wanted}")
    how = InputOptions(kind=kind, link=link, framing=framing, prefix=prefix)
    batches = read_batches(inputs, release.definition, how, _BATCH_BYTES)
    if wanted is None and offset is None:
        wanted, batches = _first_apid(batches, release)
    finder = _Finder(index, offset, None if every else _ELEMENTS_SHOWN, catalogue.leap_seconds)
    session = Session(catalogue, None if wanted is None else [wanted], finder)
    for result in session.results(batches, look_ahead=False):
        if finder.passed and finder.found:
            break
        if not finder.seen and not finder.found:
            options.sum_up(result.report)
    if finder.found is None:
        what = f"record {index} of APID {wanted} (it has {finder.seen})"
        what = "packet of a defined APID" if wanted is None else what
        raise MdrError(
            f"the input holds no {what if offset is None else f'record at byte {offset}'}"
        )
    if as_json:
        lines = [line._asdict() for line in finder.found["lines"]]
        typer.echo(json.dumps({**finder.found, "lines": lines}, default=_text, indent=1))
    else:
        _show(finder.found)


def _first_apid(
    batches: Iterator[PacketBatch], release: Release
) -> tuple[int | None, Iterator[PacketBatch]]:
    """The first defined APID in the input, and the batches from the one that holds it."""
    for batch in batches:
        firsts = {int(at.starts[0]): apid for apid, at in batch.packets.items() if apid in release}
        if firsts:
            return firsts[min(firsts)], itertools.chain([batch], batches)
        options.sum_up(batch.report)
    return None, batches


def _text(value: object) -> str:
    if isinstance(value, bytes):
        return value.hex()
    return value.isoformat() if isinstance(value, datetime) else str(value)


def _cell(value: object) -> str:
    if isinstance(value, bytes):
        return value[:_BYTES_SHOWN].hex(" ") + (" ..." if len(value) > _BYTES_SHOWN else "")
    if isinstance(value, float):
        return f"{value:.9g}"
    return "" if value is None else repr(value) if isinstance(value, str) else _text(value)


def _row(line: Line) -> list[str]:
    place = "" if line.position is None else f"{line.position // 8}.{line.position % 8}"
    head = [place, _cell(line.width), _cell(line.data)]
    if line.kind != "field":
        return [
            *head,
            f"-- {line.kind} {line.name}: {line.note}" if line.name else f"-- {line.note}",
        ]
    raw = "" if isinstance(line.raw, bytes | datetime) else _cell(line.raw)
    note = f"({line.note})" if line.note else ""
    meaning = [_cell(line.value), line.units if line.value is not None else "", line.label, note]
    return [*head, line.name, raw, " ".join(filter(None, meaning))]


def _show(found: dict[str, Any]) -> None:
    apid, source = found["apid"], found["source"] or "the input"
    typer.echo(f"APID {apid} (0x{apid:X}) {found['name']}, at byte {found['offset']} of {source}\n")
    rows = [["byte.bit", "bits", "bytes", "field", "raw", "value"], *map(_row, found["lines"])]
    widths = [max(len(row[n]) for row in rows if n < len(row) - 1) for n in range(5)]
    for row in rows:
        cells = [f"{c:{side}{w}}" for c, side, w in zip(row[:-1], ">><<>", widths, strict=False)]
        typer.echo("  ".join([*cells, row[-1]]).rstrip())
    for fault in found["faults"]:
        typer.echo(f"fault: {fault}")
