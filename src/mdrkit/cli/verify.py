"""`mdr verify`: a delivery against its manifests."""

from __future__ import annotations

import dataclasses
import json
import sys
from collections import Counter
from typing import Annotated

import typer

from mdrkit.cli import options


def command(
    folder: Annotated[
        str, typer.Argument(metavar="FOLDER", help="The delivery.", show_default=False)
    ],
    mdr: Annotated[
        str | None,
        typer.Option(
            "--mdr",
            metavar="RELEASE",
            help="Look for this release's kinds of manifest, not those of all bundled releases.",
        ),
    ] = None,
    as_json: options.Json = False,
) -> None:
    """Check a delivery against its manifests: name each missing, extra, short or altered file."""
    from mdrkit.export.display import printable
    from mdrkit.verify import verify

    findings, manifests, intact, undelivered = verify(folder, mdr)
    if as_json:
        print(json.dumps([dataclasses.asdict(finding) for finding in findings], indent=2))
    else:
        for finding in findings:
            print(printable(str(finding)))
    for name in undelivered:
        print(f"note: {printable(name)}: every attempt to send it failed", file=sys.stderr)
    tally = [f"{options.counted(len(intact), 'file')} intact"]
    tally += (f"{count} {kind}" for kind, count in Counter(f.kind for f in findings).items())
    against = options.counted(len(manifests), "manifest")
    print(f"{', '.join(tally)}, by {against}", file=sys.stderr if as_json else sys.stdout)
    if findings:
        raise typer.Exit(1)
