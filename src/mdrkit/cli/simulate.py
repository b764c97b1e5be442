"""`mdr simulate`: a simulated capture from any definition."""

from __future__ import annotations

import enum
import sys
from typing import Annotated

import numpy as np
import typer

from mdrkit.cli import options
from mdrkit.encode import frames, simulation
from mdrkit.errors import MdrError
from mdrkit.export.files import replacing
from mdrkit.link.frames import link_profiles

_LINK = "Downlink"


class Format(enum.StrEnum):
    packets = "packets"
    cadu = "cadu"
    symbols = "symbols"


def command(
    output: Annotated[
        str,
        typer.Option(
            "--output", "-o", metavar="FILE", help="The capture, or - for standard output."
        ),
    ],
    mdr: options.Mdr = "npp",
    apids: options.Apids = None,
    count: Annotated[
        int, typer.Option("--count", "-n", metavar="N", min=1, help="Records of each APID.")
    ] = 100,
    seed: Annotated[
        int, typer.Option(metavar="N", min=0, help="The same seed gives the same bytes.")
    ] = 0,
    start: Annotated[
        str, typer.Option(metavar="TIME", help="The first record's time, UTC.")
    ] = "2024-01-01T00:00:00",
    period: Annotated[
        float, typer.Option(metavar="SECONDS", min=0, help="Seconds between records.")
    ] = 1.0,
    form: Annotated[
        Format, typer.Option("--format", help="What to write.", rich_help_panel=_LINK)
    ] = Format.packets,
    link: Annotated[
        str | None,
        typer.Option(
            metavar="PROFILE",
            help="A link profile's name or file; by default the release's first.",
            rich_help_panel=_LINK,
        ),
    ] = None,
    errors: Annotated[
        int,
        typer.Option(
            metavar="N",
            min=0,
            help="Wrong bytes in each Reed-Solomon codeword.",
            rich_help_panel=_LINK,
        ),
    ] = 0,
    noise: Annotated[
        float | None,
        typer.Option(
            metavar="EB/N0", help="Noise on soft symbols, as Eb/N0 in dB.", rich_help_panel=_LINK
        ),
    ] = None,
    settings: options.Settings = None,
) -> None:
    """Write simulated packets, CADUs or soft symbols, with plausible values."""
    if noise is not None and form != Format.symbols:
        raise MdrError("--noise needs --format symbols; for CADUs, use --errors")
    if (errors or link) and form == Format.packets:
        raise MdrError("--errors and --link need --format cadu or --format symbols")
    try:
        first = np.datetime64(start.removesuffix("Z"), "us")
    except ValueError:
        raise MdrError(f'--start takes a time such as 2024-01-01T00:00:00, not "{start}"') from None
    release = options.open_release(mdr, settings)
    chosen = options.apid_list(apids) or simulation.sample_apids(release.definition)
    data = b"".join(simulation.simulate(release._catalogue, chosen, count, seed, first, period))
    if form != Format.packets:
        profile = link_profiles(release.definition, link)[0]
        data = frames.inject_errors(frames.packets_to_cadus(data, profile), profile, errors, seed)
        if form == Format.symbols:
            data = frames.cadus_to_symbols(data, profile, noise, seed)
    if output == "-":
        sys.stdout.buffer.write(data)
    else:
        with replacing(output) as temporary:
            temporary.write_bytes(data)
    names = ", ".join(map(str, sorted(release._catalogue.with_lenders(chosen))))
    typer.echo(
        f"{output}: {len(data):,} bytes, {count} simulated records of APID {names}", err=True
    )
