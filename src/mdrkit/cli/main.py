"""The `mdr` command: finds the subcommand, and turns errors into messages and exit statuses."""

from __future__ import annotations

import importlib
import os
import sys
from collections.abc import Sequence

import typer

from mdrkit.cli.usage import PlainCommand, PlainGroup
from mdrkit.errors import FaultError, MdrError

COMMANDS = (
    "decode",
    "info",
    "packets",
    "extract",
    "explain",
    "plot",
    "report",
    "validate",
    "diff",
    "doc",
    "convert",
    "simulate",
    "verify",
)
"""Each is a module of this package with a function `command`."""


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        typer.echo(f"mdrkit {version('mdrkit')}")
        raise typer.Exit


def _root(
    version: bool = typer.Option(
        False, "--version", callback=_show_version, is_eager=True, help="Show the version."
    ),
) -> None:
    """Decode spacecraft telemetry from MDR XML definitions.

    Exit status: 0 done, 1 findings, 2 could not run or found nothing to decode.
    """


def _application(arguments: Sequence[str]) -> typer.Typer:
    app = typer.Typer(
        cls=PlainGroup, add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False
    )
    app.callback()(_root)
    chosen = [name for name in arguments[:1] if name in COMMANDS]
    for name in chosen or COMMANDS:
        app.command(name, cls=PlainCommand)(importlib.import_module(f"mdrkit.cli.{name}").command)
    return app


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status. `MDRKIT_DEBUG=1` lets tracebacks through."""
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    try:
        _application(arguments)(arguments, prog_name="mdr")
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else 0
    except Exception as error:
        if os.environ.get("MDRKIT_DEBUG"):
            raise
        print(f"mdr: {_describe(error)}", file=sys.stderr)
        return 1 if isinstance(error, FaultError) else 2
    return 0


def _describe(error: Exception) -> str:
    if isinstance(error, MdrError):
        return str(error)
    if isinstance(error, OSError):
        return f"{error.filename}: {error.strerror}" if error.filename else str(error)
    if isinstance(error, MemoryError):
        return "out of memory"
    return f"internal error ({type(error).__name__}: {error}); MDRKIT_DEBUG=1 shows where"
