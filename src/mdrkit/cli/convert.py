"""`mdr convert`: between definition formats."""

from __future__ import annotations

import enum
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mdrkit.cli import options
from mdrkit.errors import MdrError

if TYPE_CHECKING:
    from mdrkit.model.definition import Definition


class Target(enum.StrEnum):
    MDR = "mdr"
    XTCE = "xtce"


def command(
    source: Annotated[
        str, typer.Argument(help="An XTCE file, a field table (CSV), or an MDR release.")
    ],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="The file to write.")
    ],
    to: Annotated[
        Target | None,
        typer.Option(help="By default xtce for an MDR release, else mdr.", case_sensitive=False),
    ] = None,
    apids: Annotated[
        list[str] | None,
        typer.Option(
            "--apid",
            metavar="N",
            help="The APIDs of a field table; of anything else, only these APIDs.",
        ),
    ] = None,
    settings: options.Settings = None,
) -> None:
    """Convert XTCE or a field table to MDR, or any release to XTCE, and list what is lost."""
    from mdrkit.export.files import replacing, writing

    chosen = options.apid_list(apids)
    definition = options.open_release(source, settings).definition
    if output.exists() and any(map(output.samefile, definition.files)):
        raise MdrError(f"{output} is part of the source; choose another file")
    content = None if to is Target.XTCE else _as_mdr(source, chosen)
    if content is None and to is Target.MDR:
        raise MdrError(f"{source} is MDR already; use --to xtce")
    content = content or _as_xtce(definition, chosen)
    with writing(output), replacing(output) as path:
        path.write_bytes(content)
    typer.echo(output)


def _as_mdr(source: str, apids: list[int] | None) -> bytes | None:
    """None if the source is MDR already."""
    from mdrkit.read.files import read_document
    from mdrkit.read.mdrwriter import EVERY_APID, serialized
    from mdrkit.read.problems import Problems

    path = Path(source)
    document = read_document(path, Problems(), apids) if path.is_file() else None
    if document is None or not document.converted:
        return None
    if not EVERY_APID.issuperset(apids or ()):
        raise MdrError(f"APIDs run from 0 to {max(EVERY_APID)}")
    if document.root.find(".//TELEMETRY_ITEM") is None:
        raise MdrError(f"{source} defines none of these APIDs")
    return serialized(document.root)


def _as_xtce(definition: Definition, apids: list[int] | None) -> bytes:
    from mdrkit.read.xtce.export import export_xtce

    content, losses = export_xtce(definition, apids)
    for loss in losses:
        print(loss, file=sys.stderr)
    return content
