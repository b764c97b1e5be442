"""`mdr extract`: the files that packets carry."""

from __future__ import annotations

import hashlib
import sys
from typing import Annotated

import numpy as np
import typer

from mdrkit.cli import options
from mdrkit.errors import MdrError
from mdrkit.export.display import printable
from mdrkit.export.embedded import EmbeddedFile
from mdrkit.release import Release
from mdrkit.report import Report


def command(
    inputs: options.Inputs,
    output: Annotated[
        str | None,
        typer.Option("--output", "-o", metavar="DIR", help="Write the files into this folder."),
    ] = None,
    mdr: options.Mdr = "npp",
    apids: options.Apids = None,
    strict: options.Strict = False,
    settings: options.Settings = None,
    kind: options.Kind = None,
    link: options.Link = None,
    framing: options.Framing = None,
    prefix: options.Prefix = None,
    merge: options.Merge = False,
) -> None:
    """List the files that packets carry, or write them to a folder. Repeats are passed over."""
    release = options.open_release(mdr, settings)
    carriers = _carriers(release, options.apid_list(apids))
    report, seen = Report(), set[tuple[str, bytes]]()
    for result in release.stream(
        inputs,
        carriers,
        strict=strict,
        kind=kind,
        link=link,
        framing=framing,
        prefix=prefix,
        merge=merge,
    ):
        report.add(result.report)
        for file in (file for table in result.values() for file in table.files()):
            identity = file.name, hashlib.sha256(file.data).digest()
            if identity not in seen:
                seen.add(identity)
                print(_line(file, file.name if output is None else str(file.save(output))))
    options.sum_up(report)
    if not seen:
        raise MdrError(f"found no whole file in APIDs {', '.join(map(str, carriers))}")
    where = "; -o DIR writes them" if output is None else f" in {output}"
    print(f"{options.counted(len(seen), 'file')}{where}", file=sys.stderr)


def _carriers(release: Release, chosen: list[int] | None) -> list[int]:
    apids = [apid for apid in release if chosen is None or apid in chosen]
    found = [apid for apid in apids if any(field.file_name for field in release[apid].fields)]
    if not found:
        which = "APID" if chosen is None else "such APID"
        raise MdrError(f"release {release.name} has no {which} that carries files; see --mdr")
    return found


def _line(file: EmbeddedFile, name: str) -> str:
    time = "" if np.isnat(file.time) else np.datetime_as_string(file.time, "s")
    return f"{file.apid:>5}  {time:19}  {len(file.data):>10}  {printable(name)}"
