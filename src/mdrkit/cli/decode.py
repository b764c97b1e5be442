"""`mdr decode`: engineering values, to read or as files."""

from __future__ import annotations

import enum
import sys
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mdrkit.cli import live, options
from mdrkit.cli.progress import progress
from mdrkit.decode.result import Result
from mdrkit.decode.table import Table
from mdrkit.errors import MdrError
from mdrkit.export import display
from mdrkit.export.files import writing
from mdrkit.export.folder import Form, write_folder
from mdrkit.export.outcome import Outcome
from mdrkit.export.schema import Schema
from mdrkit.export.selection import Selection
from mdrkit.export.text import LINES, Lines
from mdrkit.model.describe import apids_text
from mdrkit.report import Report

if TYPE_CHECKING:
    from mdrkit.release import InputKeywords, Release


class Format(enum.StrEnum):
    CSV = "csv"
    JSONL = "jsonl"
    PARQUET = "parquet"
    NETCDF = "netcdf"


Output = Annotated[
    str | None,
    typer.Option(
        "--output",
        "-o",
        metavar="DIR",
        help="The folder for a file per APID, such as apid_0011.csv; - for standard output.",
    ),
]
FormatOption = Annotated[
    Format | None,
    typer.Option("--format", help="By default csv, or parquet on a cluster.", show_default=False),
]
Raw = Annotated[bool, typer.Option("--raw", help="Add NAME_raw beside each converted field.")]
EveryRow = Annotated[
    bool,
    typer.Option("--rows", help="Show a line for every record, as --fields and live inputs do."),
]
Workers = Annotated[
    int | None,
    typer.Option(
        "--workers",
        metavar="N",
        min=1,
        help="Write a Parquet data set, a part for each input, with N local Dask workers.",
        rich_help_panel="Archives",
    ),
]
Scheduler = Annotated[
    str | None,
    typer.Option(
        "--scheduler",
        metavar="ADDRESS",
        help="The same, on the Dask cluster of this scheduler.",
        rich_help_panel="Archives",
    ),
]


def command(
    inputs: options.Inputs,
    mdr: options.Mdr = "npp",
    apids: options.Apids = None,
    output: Output = None,
    format: FormatOption = None,
    fields: options.Fields = None,
    start: options.Start = None,
    stop: options.Stop = None,
    raw: Raw = False,
    rows: EveryRow = False,
    strict: options.Strict = False,
    settings: options.Settings = None,
    workers: Workers = None,
    scheduler: Scheduler = None,
    kind: options.Kind = None,
    link: options.Link = None,
    framing: options.Framing = None,
    prefix: options.Prefix = None,
    merge: options.Merge = False,
    leap_seconds: options.LeapSeconds = None,
) -> None:
    """Decode telemetry into a readable table, or into CSV, JSON Lines, Parquet or netCDF files."""
    clustered = workers is not None or scheduler is not None
    folder = None if output in (None, "-") else Path(output or "")
    form = Form(_format(format, folder, clustered), Selection.of(fields, start, stop), raw)
    chosen = options.apid_list(apids)
    release = options.open_release(mdr, settings, leap_seconds)
    form.selection.check(release[apid] for apid in _defined(release, chosen))
    how: InputKeywords = {"kind": kind, "link": link, "framing": framing, "prefix": prefix}
    how |= {"merge": merge, "skip_unreadable": len(inputs) > 1}
    rows = rows or bool(fields) or any(map(live.is_live, inputs))
    overview = not (output or format or rows)
    outcome = Outcome()
    with progress(inputs, bool(folder) or overview or not sys.stdout.isatty()) as advance:
        if folder and clustered:
            from mdrkit.archive.driver import decode_archive

            outcome = decode_archive(
                release,
                inputs,
                folder,
                chosen,
                workers=workers,
                scheduler=scheduler,
                fields=fields,
                start=start,
                stop=stop,
                raw=raw,
                strict=strict,
                progress=advance,
                **how,
            )
        else:
            with live.ending_on_interrupt(inputs):
                results = _counted(release.stream(inputs, chosen, **how), advance)
                tables = outcome.tables(results, form.selection, strict)
                if folder:
                    write_folder(tables, folder, form)
                elif overview:
                    text = _overview(tables, form)
                else:
                    _print(_lines(tables, form) if output or format else _rows(tables, form))
    if overview:
        _print(text)
    _conclude(outcome, release, form.selection, chosen, folder)


def _format(chosen: Format | None, folder: Path | None, clustered: bool) -> str:
    if clustered and chosen not in (None, Format.PARQUET):
        raise MdrError(f"--workers and --scheduler write Parquet, not {chosen}")
    name = str(chosen or (Format.PARQUET if clustered else Format.CSV))
    if folder is None and name not in LINES:
        raise MdrError(f"{name} files need a folder; name one with -o DIR")
    return name


def _defined(release: Release, chosen: list[int] | None) -> list[int]:
    defined = [apid for apid in chosen or release if apid in release]
    if chosen and not defined:
        raise MdrError(f"release {release.name} does not define APID {_listed(chosen)}")
    return defined


def _counted(results: Iterable[Result], advance: Callable[[int], None]) -> Iterator[Result]:
    for result in results:
        yield result
        advance(result.report.total_bytes)


def _overview(tables: Iterable[Table], form: Form) -> list[str]:
    samples: dict[int, tuple[str, Schema, display.Sample]] = {}
    for table in tables:
        if table.apid in samples:
            samples[table.apid][2].add(table)
        else:
            heading = display.heading_of(table)
            samples[table.apid] = heading, form.schema(table), display.Sample(table)
    texts = [
        sample.overview(f"{name}: {options.counted(sample.records, 'record')}", schema).text()
        for _, (name, schema, sample) in sorted(samples.items())
    ]
    return ["\n\n".join(texts) + "\n"] if texts else []


def _rows(tables: Iterable[Table], form: Form) -> Iterator[str]:
    rows, schemas = display.Rows(), dict[int, Schema]()
    for table in tables:
        if table.apid not in schemas:
            schemas[table.apid] = form.schema(table)
        yield from rows.of(table, schemas[table.apid])


def _lines(tables: Iterable[Table], form: Form) -> Iterator[bytes | memoryview]:
    formats: dict[int, Lines] = {}
    for table in tables:
        if table.apid not in formats:
            formats[table.apid] = LINES[form.format](form.schema(table))
            if formats[table.apid].header and len(formats) > 1:
                raise MdrError(
                    f"one CSV table cannot hold APIDs {_listed(formats)}; "
                    "choose one with --apid, or name a folder with -o DIR"
                )
            yield formats[table.apid].header
        yield from formats[table.apid].of(table)


def _print(pieces: Iterable[str | bytes | memoryview]) -> None:
    for piece in pieces:
        if isinstance(piece, str):
            piece = piece.encode(sys.stdout.encoding or "utf-8", "backslashreplace")
        with writing("standard output"):
            sys.stdout.buffer.write(piece)
            sys.stdout.buffer.flush()


def _conclude(
    outcome: Outcome,
    release: Release,
    selection: Selection,
    chosen: list[int] | None,
    folder: Path | None,
) -> None:
    for fault in outcome.unreadable:
        print(f"mdr: {fault.message}", file=sys.stderr)
    faults = [fault for fault in outcome.faults if fault.kind != "unreadable"]
    options.sum_up(Report(faults, undefined=outcome.undefined), outcome.fault_counts)
    if not outcome.records:
        raise MdrError(f"nothing to decode: {_why_nothing(outcome, release, selection, chosen)}")
    if folder:
        records = options.counted(outcome.records.total(), "record")
        tally = f"{records} of {options.counted(len(outcome.records), 'APID')}"
        parts = f"{outcome.parts_written} written, {outcome.parts_skipped} skipped as finished"
        if outcome.parts_written or outcome.parts_skipped:
            print(f"{folder} holds {tally}; parts: {parts}", file=sys.stderr)
        else:
            print(f"wrote {tally} to {folder}", file=sys.stderr)
    if outcome.unreadable:
        raise typer.Exit(1)


def _why_nothing(
    outcome: Outcome, release: Release, selection: Selection, chosen: list[int] | None
) -> str:
    met = [apid for apid in outcome.packets if chosen is None or apid in chosen]
    if met and (selection.timed or selection.fields):
        asked = ["a chosen field"] * bool(selection.fields) + [
            "a time in the range"
        ] * selection.timed
        return f"no record of APID {_listed(met)} has {' and '.join(asked)}"
    if met:
        return f"the packets of APID {_listed(met)} make no whole record"
    if outcome.packets:
        held = _listed(outcome.packets)
        return f"the input has no packet of APID {_listed(chosen or ())}, only of {held}"
    if outcome.undefined:
        return f"release {release.name} defines no APID of the input; choose another with --mdr"
    if outcome.unreadable and not outcome.total_bytes:
        return "no input could be read"
    if outcome.faults:
        return "found no packets"
    return "the input holds only fill" if outcome.total_bytes else "the input is empty"


def _listed(apids: Iterable[int]) -> str:
    return apids_text(apids, 12, "{}")
