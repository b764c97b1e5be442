"""`mdr plot`: a picture of a capture, in the form that its definition suggests."""

from __future__ import annotations

import enum
from pathlib import Path
from typing import Annotated

import typer

from mdrkit.cli import options
from mdrkit.errors import MdrError
from mdrkit.export.plot.survey import Request, Survey
from mdrkit.export.selection import Selection
from mdrkit.extras import require
from mdrkit.link.inputs import STREAM_BYTES, InputOptions, read_batches
from mdrkit.model.describe import listed

_ENDINGS = (".png", ".svg", ".pdf", ".jpg", ".jpeg")


class Form(enum.StrEnum):
    series = "series"
    curve = "curve"
    image = "image"
    timeline = "timeline"


def command(
    inputs: options.Inputs,
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="FILE", help="The picture: .png, .svg, .pdf, .jpg."),
    ],
    mdr: options.Mdr = "npp",
    apids: options.Apids = None,
    fields: options.Fields = None,
    start: options.Start = None,
    stop: options.Stop = None,
    form: Annotated[
        Form | None, typer.Option(help="Instead of the form that the definition suggests.")
    ] = None,
    raw: Annotated[bool, typer.Option("--raw", help="Draw the stored numbers.")] = False,
    title: Annotated[str | None, typer.Option(metavar="TEXT", help="The heading.")] = None,
    strict: options.Strict = False,
    settings: options.Settings = None,
    kind: options.Kind = None,
    link: options.Link = None,
    framing: options.Framing = None,
    prefix: options.Prefix = None,
    merge: options.Merge = False,
    leap_seconds: options.LeapSeconds = None,
) -> None:
    """Draw time series, curves, an image, or a timeline of a capture's APIDs and losses."""
    if output.suffix.lower() not in _ENDINGS:
        raise MdrError(f"the name of the picture must end in .png, .svg, .pdf or .jpg: {output}")
    selection = Selection.of(fields, start, stop)
    if form == Form.timeline and selection.fields:
        raise MdrError("a timeline shows packets, so it takes no --fields")
    require("matplotlib", "plot")
    from mdrkit.export.plot import drawing

    release = options.open_release(mdr, settings, leap_seconds)
    chosen = options.apid_list(apids)
    survey = Survey(release._catalogue, Request(chosen, selection, form, raw, strict))
    how = InputOptions(kind=kind, link=link, framing=framing, prefix=prefix, merge=merge)
    survey.read(read_batches(inputs, release.definition, how, STREAM_BYTES))
    options.sum_up(survey.report)
    source = listed([Path(name).name for name in inputs if name != "-"], 2) or "standard input"
    if subjects := survey.subjects():
        figure = drawing.draw_subjects(subjects, source, title)
    elif survey.arrivals.packets and form in (None, Form.timeline):
        figure = drawing.draw_timeline(
            survey.arrivals, release.definition, selection, source, title
        )
    else:
        where = " of the chosen APIDs" * bool(chosen) + " in the time range" * selection.timed
        raise MdrError(f"found no records{where} to draw")
    drawing.save(figure, output)
