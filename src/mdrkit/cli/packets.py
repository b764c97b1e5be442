"""`mdr packets`: any input as a plain packet file."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from typing import Annotated

import typer

from mdrkit.cli import options
from mdrkit.errors import FaultError, MdrError
from mdrkit.export.packets import write_packets
from mdrkit.link.batch import PacketBatch
from mdrkit.link.inputs import STREAM_BYTES, InputOptions, read_batches
from mdrkit.report import Report


def command(
    inputs: options.Inputs,
    output: Annotated[
        str,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="The packet file, or - for standard output; with --split, a folder.",
        ),
    ],
    mdr: options.Mdr = "npp",
    apids: options.Apids = None,
    split: Annotated[
        bool, typer.Option("--split", help="Write a file per APID, such as apid_0011.pkt.")
    ] = False,
    strict: options.Strict = False,
    settings: options.Settings = None,
    kind: options.Kind = None,
    link: options.Link = None,
    framing: options.Framing = None,
    prefix: options.Prefix = None,
    merge: options.Merge = False,
) -> None:
    """Write the packets of any input to a plain packet file, without fill packets."""
    chosen = options.apid_list(apids)
    definition = options.open_release(mdr, settings).definition
    how = InputOptions(kind=kind, link=link, framing=framing, prefix=prefix, merge=merge)
    report = Report()

    def batches() -> Iterator[PacketBatch]:
        for batch in read_batches(inputs, definition, how, STREAM_BYTES):
            if strict and batch.report.faults:
                raise FaultError(batch.report.faults[0])
            report.add(batch.report)
            yield batch

    written = write_packets(batches(), output, None if chosen is None else set(chosen), split)
    options.sum_up(report)
    if not written:
        raise MdrError(f"found no packets{' of those APIDs' if chosen else ''}; nothing written")
    tally = (
        f"{options.counted(written.total(), 'packet')} of {options.counted(len(written), 'APID')}"
    )
    print(f"wrote {tally} to {'standard output' if output == '-' else output}", file=sys.stderr)
