"""`mdr report`: the stored-telemetry reports of CDFCB-X Volume VI."""

from __future__ import annotations

import enum
import os
import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Annotated, Any

import typer

from mdrkit.cli import options
from mdrkit.decode.result import Result
from mdrkit.decode.table import Table
from mdrkit.errors import MdrError
from mdrkit.export.files import replacing
from mdrkit.export.outcome import Outcome
from mdrkit.export.reports.document import as_html, as_text
from mdrkit.export.reports.durations import parse_duration
from mdrkit.export.reports.job import Job, Request
from mdrkit.export.reports.kinds import KINDS
from mdrkit.export.reports.rules import read_rules
from mdrkit.export.reports.trends import check_terms
from mdrkit.export.selection import Selection
from mdrkit.report import Report

_CHECKS = "Limits, states and trends"
_APPLIES_TO = {
    "--when": ("limits", "states", "trend"),
    "--gap": ("limits", "states", "trend"),
    "--limits": ("limits",),
    "--states": ("states",),
    "--trends": ("trend",),
    "--window": ("trend",),
    "--step": ("trend",),
    "--wild": ("trend",),
}


class ReportKind(enum.StrEnum):
    sds = "sds"
    adhoc = "adhoc"
    limits = "limits"
    states = "states"
    trend = "trend"


class Format(enum.StrEnum):
    text = "text"
    html = "html"


def _option(metavar: str, text: str) -> Any:
    return typer.Option(metavar=metavar, help=text, rich_help_panel=_CHECKS)


def command(
    report: Annotated[
        ReportKind,
        typer.Argument(
            metavar="KIND",
            case_sensitive=False,
            help="sds: every sample, a line each. adhoc: a column for each point. limits, states: "
            "violations. trend: statistics over windows.",
        ),
    ],
    inputs: options.Inputs,
    output: Annotated[
        str | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help="A file, or a folder for the book's file name."
        ),
    ] = None,
    form: Annotated[
        Format | None, typer.Option("--format", help="By default text, unless FILE ends in .html.")
    ] = None,
    mdr: options.Mdr = "npp",
    apids: options.Apids = None,
    fields: options.Fields = None,
    start: options.Start = None,
    stop: options.Stop = None,
    vehicle: Annotated[
        str | None,
        typer.Option(metavar="ID", help="For the header; by default the release's name."),
    ] = None,
    limits: Annotated[str | None, _option("FILE", "Your own limits, as CSV.")] = None,
    states: Annotated[str | None, _option("FILE", "Your own valid states, as CSV.")] = None,
    trends: Annotated[str | None, _option("FILE", "Points and their windows, as CSV.")] = None,
    when: Annotated[
        list[str] | None,
        _option("CONDITION", "Count a sample only while this holds, such as 'volts.engr>75'."),
    ] = None,
    window: Annotated[
        str | None, _option("LENGTH", "Of a trend's windows: 90s, 10min, 2h.")
    ] = None,
    step: Annotated[str | None, _option("LENGTH", "From one window's start to the next.")] = None,
    wild: Annotated[
        float | None, _option("N", "Drop samples more than N deviations from the mean.")
    ] = None,
    gap: Annotated[str | None, _option("LENGTH", "The longest silence that is no gap.")] = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Status 1 at the first fault, or after any violation.")
    ] = False,
    settings: options.Settings = None,
    kind: options.Kind = None,
    link: options.Link = None,
    framing: options.Framing = None,
    prefix: options.Prefix = None,
    merge: options.Merge = False,
    leap_seconds: options.LeapSeconds = None,
) -> None:
    """List telemetry, check its limits or states, or follow its trends; as text or HTML."""
    given = {"--when": when, "--gap": gap, "--window": window, "--step": step, "--wild": wild}
    given |= {"--limits": limits, "--states": states, "--trends": trends}
    for option, value in given.items():
        if value is not None and report not in _APPLIES_TO[option]:
            raise MdrError(f"{option} does not apply to the {report} report")
    release = options.open_release(mdr, settings, leap_seconds)
    chosen = options.apid_list(apids)
    request = Request(
        inputs,
        vehicle or release.name.upper(),
        chosen and [release._catalogue.tables.get(apid, apid) for apid in chosen],
        Selection.of(fields, start, stop),
        terms=_trend_terms(window, step, wild),
        gap=None if gap is None else parse_duration(gap),
    )
    if when:
        request.condition = request.conditions.all_of(when)
    remarks: list[str] = []
    for path in (each for each in (limits, states, trends) if each is not None):
        request.rules, remarks = read_rules(path, report, request.conditions)
    results = release.stream(
        inputs,
        request.needed_apids(release.definition),
        strict=strict,
        kind=kind,
        link=link,
        framing=framing,
        prefix=prefix,
        merge=merge,
    )
    with tempfile.TemporaryFile() as spool:
        job = Job(
            release.definition, request, (lambda _: False) if trends else KINDS[report].suits, spool
        )
        job.notes += remarks
        job.read(_tables(results))
        _write(job, report, None if output == "-" else output, form)
    for note in job.notes:
        print(note, file=sys.stderr)
    if strict and job.violations:
        raise typer.Exit(1)


def _trend_terms(window: str | None, step: str | None, wild: float | None) -> dict[str, Any]:
    lengths = {"window": window, "step": step}
    terms: dict[str, Any] = {k: parse_duration(v) for k, v in lengths.items() if v is not None}
    if wild is not None:
        terms["wild"] = wild
    check_terms(terms)
    return terms


def _tables(results: Iterable[Result]) -> Iterator[Table]:
    outcome = Outcome()
    yield from outcome.tables(results, Selection(), strict=False)
    options.sum_up(Report(outcome.faults, undefined=outcome.undefined), outcome.fault_counts)


def _write(job: Job, report: str, output: str | None, form: Format | None) -> None:
    html = form == Format.html if form else (output or "").lower().endswith((".html", ".htm"))
    target = Path(KINDS[report].file_name(job, html))
    if output is not None:
        is_folder = output.endswith(("/", os.sep)) or Path(output).is_dir()
        target = Path(output, target) if is_folder else Path(output)
    document = KINDS[report].make(job, target.name)
    pieces = (as_html if html else as_text)(document, job.notes)
    if output is None:
        sys.stdout.writelines(pieces)
        return
    with replacing(target) as temporary, temporary.open("w", encoding="utf-8") as file:
        file.writelines(pieces)
    if target != Path(output):
        typer.echo(target)
