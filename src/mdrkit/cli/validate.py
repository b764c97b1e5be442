"""`mdr validate`: everything in a release that would decode wrongly."""

from __future__ import annotations

import dataclasses
import json
import os
import time
from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated, Any

import typer

from mdrkit.cli import options
from mdrkit.errors import InputError, MdrError

if TYPE_CHECKING:
    from mdrkit.check.validate import Validation


def command(
    release: Annotated[
        str, typer.Argument(help="A bundled release, a definition file or a folder of them.")
    ],
    data: Annotated[
        list[str] | None,
        typer.Option(
            "--data",
            metavar="INPUT",
            help="Also hold the release against these packets. May be repeated.",
        ),
    ] = None,
    as_json: options.Json = False,
    strict: Annotated[
        bool, typer.Option("--strict", help="Let warnings give exit status 1 too.")
    ] = False,
    watch: Annotated[
        bool, typer.Option("--watch", help="Run again on each save, until interrupted.")
    ] = False,
    settings: options.Settings = None,
    kind: options.Kind = None,
    link: options.Link = None,
    framing: options.Framing = None,
    prefix: options.Prefix = None,
) -> None:
    """Check a release. The exit status is 1 if it has errors."""
    from mdrkit.check.listing import listing

    if watch and any(name == "-" or name.startswith("tcp://") for name in data or ()):
        raise InputError("--watch reads the data again on each save, so they must be in a file")
    how = {"kind": kind, "link": link, "framing": framing, "prefix": prefix}

    def run() -> Validation:
        found = _validate(release, options.setting_map(settings), data, how)
        if as_json:
            entries = [dataclasses.asdict(each) for each in found.diagnostics]
            typer.echo(json.dumps(entries, indent=None if watch else 2))
        else:
            typer.echo("\n".join(listing(release, found.diagnostics)))
        return found

    diagnostics = (_watch(release, run) if watch else run()).diagnostics
    raise typer.Exit(int(any(strict or each.severity == "error" for each in diagnostics)))


def _validate(
    release: str, settings: dict[str, str], data: list[str] | None, how: dict[str, Any]
) -> Validation:
    from mdrkit.check.validate import validate

    found = validate(release, settings)
    for each in found.diagnostics:
        if each.code == "unknown-setting" or (each.code == "unreadable" and not found.definition):
            raise MdrError(
                each.message if release in each.message else f"{release}: {each.message}"
            )
    if not data:
        return found
    if found.definition is None or not found.loads:
        typer.echo("the data are not checked until the release loads", err=True)
        return found
    from mdrkit.check.data import check_data
    from mdrkit.link.inputs import InputOptions

    diagnostics, report = check_data(found.definition, data, InputOptions(**how))
    options.sum_up(report)
    return found._replace(diagnostics=found.diagnostics + diagnostics)


def _watch(release: str, run: Callable[[], Validation]) -> Validation:
    """The last validation before the user's interrupt."""
    from mdrkit.check.watch import Watch

    watch = Watch()
    watch.add([release])
    found = run()
    try:
        while True:
            files = found.definition.files if found.definition else ()
            watch.add([*files, *(each.file for each in found.diagnostics)])
            watch.add(os.path.dirname(file) or "." for file in files if file != release)
            typer.echo(f"[{time.strftime('%X')}] waiting for a save; Ctrl-C ends", err=True)
            watch.wait()
            try:
                found = run()
            except (MdrError, OSError) as error:
                typer.echo(f"mdr: {error}", err=True)
    except KeyboardInterrupt:
        return found
