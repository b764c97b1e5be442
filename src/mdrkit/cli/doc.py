"""`mdr doc`: the handbook of a release."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from mdrkit.cli import options


def command(
    release: Annotated[
        str, typer.Argument(help="A bundled release, a definition file or a folder of them.")
    ],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write into.")
    ],
    settings: options.Settings = None,
) -> None:
    """Write a release's handbook: static HTML that opens at index.html and works offline."""
    from mdrkit.export.handbook import write_handbook

    typer.echo(write_handbook(options.open_release(release, settings).definition, output))
