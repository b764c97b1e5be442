"""`mdr info`: what a capture holds."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from typing import Any

import typer

from mdrkit.cli import options
from mdrkit.errors import FaultError, MdrError
from mdrkit.link.inputs import STREAM_BYTES, InputOptions, read_batches
from mdrkit.link.summary import Summary
from mdrkit.report import Fault

_FAULTS_SHOWN = 20


def command(
    inputs: options.Inputs,
    mdr: options.Mdr = "npp",
    as_json: options.Json = False,
    strict: options.Strict = False,
    settings: options.Settings = None,
    kind: options.Kind = None,
    link: options.Link = None,
    framing: options.Framing = None,
    prefix: options.Prefix = None,
    merge: options.Merge = False,
    leap_seconds: options.LeapSeconds = None,
) -> None:
    """Tell what a capture holds: channels, link quality, APIDs, times, gaps and faults."""
    release = options.open_release(mdr, settings, leap_seconds)
    how = InputOptions(kind=kind, link=link, framing=framing, prefix=prefix, merge=merge)
    summary = Summary(release.definition, release._catalogue.leap_seconds)
    for batch in read_batches(inputs, release.definition, how, STREAM_BYTES):
        if strict and batch.report.faults:
            raise FaultError(batch.report.faults[0])
        summary.add(batch)
    facts = summary.as_dict()
    found = facts["packets"] or facts["link"] or facts["bytes"]["fill"]
    if as_json:
        typer.echo(json.dumps(facts, indent=1))
    elif found:
        typer.echo("\n".join(_lines(facts)))
    if not found:
        options.sum_up(summary.report)
        raise MdrError("found no packets or frames" if facts["faults"] else "the input is empty")


def _lines(facts: dict[str, Any]) -> Iterator[str]:
    sizes = dict(facts["bytes"])
    total = sizes.pop("total")
    yield f"bytes    {total} ({', '.join(f'{name} {n}' for name, n in sizes.items() if n)})"
    yield f"packets  {facts['packets']} of {options.counted(len(facts['apids']), 'APID')}"
    if facts["first_time"]:
        yield f"time     {facts['first_time']} to {facts['last_time']}"
    kinds = ", ".join(f"{count} {kind}" for kind, count in facts["fault_counts"].items())
    yield f"faults   {kinds or 'none'}"
    if facts["link"]:
        yield from _link_lines(facts["link"])
    if facts["apids"]:
        columns = ("APID", "hex", "name", "packets", "bytes", "gaps", "duplicates", "first", "last")
        yield from _table(columns, [_apid_row(entry) for entry in facts["apids"]])
    if kinds:
        yield ""
        yield from (str(Fault(**fault)) for fault in facts["faults"][:_FAULTS_SHOWN])
        if (more := sum(facts["fault_counts"].values()) - _FAULTS_SHOWN) > 0:
            yield f"and {more} more"


def _link_lines(link: dict[str, Any]) -> Iterator[str]:
    spacecraft = ", ".join(map(str, link["spacecraft"])) or "unknown"
    yield f"link     {', '.join(link['profiles']) or 'unknown'}, spacecraft {spacecraft}"
    kinds = ("fill", "marker", "encrypted", "duplicate", "unchecked")
    special = ", ".join(f"{n} {kind}" for kind in kinds if (n := link[f"{kind}_frames"]))
    among = f" ({special})" if special else ""
    yield f"frames   {link['frames']}{among}, and {link['uncorrectable_frames']} beyond repair"
    symbols = options.counted(link["corrected_symbols"], "symbol")
    yield f"repairs  {symbols} corrected in {options.counted(link['corrected_frames'], 'frame')}"
    if link["channels"]:
        rows = [list(channel.values()) for channel in link["channels"]]
        yield from _table(("channel", "frames", "gaps", "missing frames"), rows)


def _apid_row(entry: dict[str, Any]) -> list[object]:
    counts = [entry[name] for name in ("packets", "bytes", "gaps", "duplicates")]
    times = [(entry[name] or "-")[:19] for name in ("first_time", "last_time")]
    return [
        entry["apid"],
        f"0x{entry['apid']:03X}",
        entry["name"] or "(undefined)",
        *counts,
        *times,
    ]


def _table(heads: Sequence[str], rows: Sequence[Sequence[object]]) -> Iterator[str]:
    """After an empty line; numbers stand to the right."""
    widths = [max(len(str(cell)) for cell in column) for column in zip(heads, *rows, strict=True)]
    sides = [">" if isinstance(cell, int) else "<" for cell in rows[0]]
    yield ""
    for row in (heads, *rows):
        cells = zip(row, sides, widths, strict=True)
        yield "  ".join(f"{cell!s:{side}{width}}" for cell, side, width in cells).rstrip()
