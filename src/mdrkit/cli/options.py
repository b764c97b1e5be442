"""Arguments and options that several commands share."""

from __future__ import annotations

import sys
from collections import Counter
from typing import TYPE_CHECKING, Annotated

import typer

from mdrkit.errors import MdrError
from mdrkit.report import Report

if TYPE_CHECKING:
    from mdrkit.release import Release

_INPUT = "Input"
_FAULTS_SHOWN = 10


def parse_apid(text: str) -> int:
    try:
        return int(text, 16 if text.lower().startswith("0x") else 10)
    except ValueError:
        raise typer.BadParameter(f'"{text}" is not an APID such as 528 or 0x210') from None


Inputs = Annotated[
    list[str],
    typer.Argument(
        metavar="INPUT...",
        help="Packets, frames, soft symbols, RDRs or gzip of these; - for standard input; "
        "tcp://host:port for a live stream.",
        show_default=False,
    ),
]
Mdr = Annotated[
    str,
    typer.Option(
        "--mdr", metavar="RELEASE", help="A bundled release, a definition file or a folder of them."
    ),
]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="Override a setting of the release."),
]
Apids = Annotated[
    list[str] | None,
    typer.Option(
        "--apid", metavar="N", help="Only these APIDs: 11, 0x210, 800-823 or a comma list."
    ),
]
Fields = Annotated[
    list[str] | None,
    typer.Option("--fields", metavar="NAMES", help="Only these: a comma list of names or globs."),
]
Start = Annotated[
    str | None,
    typer.Option("--start", metavar="TIME", help="Only records from this UTC time (ISO 8601) on."),
]
Stop = Annotated[
    str | None, typer.Option("--stop", metavar="TIME", help="Only records before this time.")
]
Strict = Annotated[bool, typer.Option("--strict", help="Stop at the first fault, with status 1.")]
Json = Annotated[bool, typer.Option("--json", help="Write JSON instead of text.")]
Kind = Annotated[
    str | None,
    typer.Option(
        "--kind",
        metavar="KIND",
        help="packets, frames, symbols or rdr, instead of detecting it.",
        rich_help_panel=_INPUT,
    ),
]
Link = Annotated[
    str | None,
    typer.Option(
        "--link",
        metavar="PROFILE",
        help="A link profile's name or file, instead of detecting it.",
        rich_help_panel=_INPUT,
    ),
]
Framing = Annotated[
    str | None,
    typer.Option(
        "--framing",
        metavar="NAME",
        help="One of the release's framings, instead of detecting it.",
        rich_help_panel=_INPUT,
    ),
]
Prefix = Annotated[
    int | None,
    typer.Option(
        "--prefix",
        metavar="BYTES",
        min=0,
        help="Bytes before each packet, instead of detecting them.",
        rich_help_panel=_INPUT,
    ),
]
Merge = Annotated[
    bool,
    typer.Option(
        "--merge",
        help="Join overlapping passes in time order, without duplicates.",
        rich_help_panel=_INPUT,
    ),
]
LeapSeconds = Annotated[
    str | None,
    typer.Option(
        "--leap-seconds",
        metavar="FILE",
        help="A leap-second file that replaces the built-in table.",
        rich_help_panel=_INPUT,
    ),
]


def apid_list(texts: list[str] | None) -> list[int] | None:
    if not texts:
        return None
    apids: list[int] = []
    for part in ",".join(texts).split(","):
        first, _, last = part.strip().partition("-")
        low, high = parse_apid(first), parse_apid(last or first)
        if not low <= high < low + (1 << 20):
            raise typer.BadParameter(f'"{part}" is not a range of APIDs')
        apids.extend(range(low, high + 1))
    return apids


def setting_map(texts: list[str] | None) -> dict[str, str]:
    settings = {}
    for text in texts or ():
        name, equals, value = text.partition("=")
        if not equals:
            raise MdrError(f'--set takes NAME=VALUE, not "{text}"')
        settings[name.strip()] = value
    return settings


def open_release(
    mdr: str, settings: list[str] | None = None, leap_seconds: str | None = None
) -> Release:
    """Load a release, with its warnings on standard error."""
    import warnings

    from mdrkit.errors import DefinitionWarning
    from mdrkit.release import load

    with warnings.catch_warnings(action="ignore", category=DefinitionWarning):
        release = load(mdr, settings=setting_map(settings), leap_seconds=leap_seconds)
    for diagnostic in release.diagnostics:
        print(diagnostic, file=sys.stderr)
    return release


def sum_up(report: Report, kinds: Counter[str] | None = None) -> None:
    """Tell of faults and undefined APIDs on standard error. `kinds` counts faults not all kept."""
    lines = [str(fault) for fault in report.faults[:_FAULTS_SHOWN]]
    if kinds := kinds or Counter(fault.kind for fault in report.faults):
        tally = ", ".join(f"{count} {kind}" for kind, count in kinds.most_common())
        lines.append(f"faults: {tally}")
    if report.undefined:
        tally = ", ".join(f"{apid} ({count})" for apid, count in sorted(report.undefined.items()))
        lines.append(f"packets of undefined APIDs: {tally}")
    for line in lines:
        print(line, file=sys.stderr)


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
