"""`mdr diff`: what changed between two releases."""

from __future__ import annotations

import json
import os
import shutil
import sys
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from mdrkit.cli import options
from mdrkit.errors import InputError
from mdrkit.report import Report

if TYPE_CHECKING:
    from mdrkit.check.diff import Comparison
    from mdrkit.decode.result import Result
    from mdrkit.release import Release


def command(
    old: Annotated[
        str, typer.Argument(help="A bundled release, a definition file or a folder of them.")
    ],
    new: Annotated[str, typer.Argument(help="The release to hold against it.")],
    data: Annotated[
        list[str] | None,
        typer.Option(
            "--data",
            metavar="INPUT",
            help="Decode this with both, and say which values change. May be repeated.",
        ),
    ] = None,
    as_json: options.Json = False,
    html: Annotated[
        Path | None,
        typer.Option("--html", metavar="FILE", help="Also write a report for a review board."),
    ] = None,
    settings: options.Settings = None,
    kind: options.Kind = None,
    link: options.Link = None,
    framing: options.Framing = None,
    prefix: options.Prefix = None,
) -> None:
    """Compare the meaning of two releases. The exit status is 1 if they differ."""
    from mdrkit.check.diff import compare

    before, after = (options.open_release(name, settings) for name in (old, new))
    comparison = compare(before.definition, after.definition)
    if data:
        how = {"kind": kind, "link": link, "framing": framing, "prefix": prefix}
        comparison = _measure(comparison, before, after, data, how)
    if html is not None:
        from mdrkit.export.review import review_page

        html.parent.mkdir(parents=True, exist_ok=True)
        html.write_text(review_page(comparison), encoding="utf-8")
    if as_json:
        typer.echo(json.dumps(list(comparison.entries()), indent=2))
    else:
        typer.echo("\n".join(comparison.lines()))
    raise typer.Exit(1 if comparison.changes else 0)


def _measure(
    comparison: Comparison, old: Release, new: Release, inputs: list[str], how: dict[str, Any]
) -> Comparison:
    from mdrkit.check.diff.values import with_values

    names = ["standard input" if name == "-" else Path(name).name for name in inputs]
    data = names[0] if len(names) == 1 else f"{len(names)} inputs"
    report = Report()
    with ExitStack() as stack:
        paths = [_readable_twice(name, stack) for name in inputs]
        streams = old.stream(paths, **how), _reported(new.stream(paths, **how), report)
        comparison = with_values(comparison, *streams, data)
    options.sum_up(report)
    if not comparison.records:
        raise InputError(f"{data} holds no record that either release defines")
    return comparison


def _reported(results: Iterable[Result], report: Report) -> Iterator[Result]:
    for result in results:
        report.add(result.report)
        yield result


def _readable_twice(name: str, stack: ExitStack) -> str:
    """A pipe is copied to a temporary file."""
    if name.startswith("tcp://"):
        raise InputError("--data cannot read a live stream twice; save it with mdr packets first")
    if name != "-" and (os.path.isfile(name) or os.path.isdir(name) or not os.path.exists(name)):
        return name
    copy = Path(stack.enter_context(tempfile.TemporaryDirectory()), "input")
    with (
        nullcontext(sys.stdin.buffer) if name == "-" else open(name, "rb") as source,
        copy.open("wb") as target,
    ):
        shutil.copyfileobj(source, target)
    return str(copy)
