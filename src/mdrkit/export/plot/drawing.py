"""Puts blocks together under a heading, and writes the picture."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import matplotlib.style
import numpy as np
from matplotlib.figure import Figure

from mdrkit.export.files import replacing
from mdrkit.export.plot import style
from mdrkit.export.plot.arrivals import Arrivals
from mdrkit.export.plot.choice import Subject
from mdrkit.export.plot.image import image_block
from mdrkit.export.plot.series import curve_blocks, series_block
from mdrkit.export.plot.timeline import timeline_block
from mdrkit.export.plot.times import places_of, span_text
from mdrkit.export.selection import Selection
from mdrkit.model.definition import Definition
from mdrkit.model.describe import listed, packet_title

_HEADING_HEIGHT = 0.75
_UNDATED = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}
"""So that the same data give the same file."""


@contextmanager
def _styled() -> Iterator[None]:
    """The user's matplotlib settings have no say: one of them would hand text to TeX."""
    with matplotlib.style.context(["default", style.SETTINGS]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        yield


def draw_subjects(subjects: Sequence[Subject], source: str, title: str | None = None) -> Figure:
    tables = {subject.table.apid: subject.table for subject in subjects}
    places = {apid: places_of(table.time) for apid, table in tables.items()}
    several = len(tables) > 1
    images = [subject for subject in subjects if subject.form.startswith("image")]
    blocks = [image_block(subject, places[subject.table.apid], several) for subject in images]
    blocks += curve_blocks([subject for subject in subjects if subject.form == "curve"], several)
    series = [subject for subject in subjects if subject.form == "series"]
    for dated in (True, False):
        if alike := [subject for subject in series if places[subject.table.apid].dated == dated]:
            blocks.append(series_block(alike, places))
    records = sum(table.records for table in tables.values())
    unplaced = sum(
        tables[apid].records - len(places[apid].rows) for apid in {s.table.apid for s in series}
    )
    facts = [
        f"APID {listed([str(apid) for apid in tables], 8)}",
        f"{records:,} record{'s' * (records > 1)}",
        f"{unplaced:,} not drawn, for want of a credible time" if unplaced else "",
        span_text(np.concatenate([table.time for table in tables.values()])),
        source,
    ]
    names = dict.fromkeys(packet_title(table._store.packet) for table in tables.values())
    return _figure(title or listed(list(names), 3), "  ·  ".join(filter(None, facts)), blocks)


def draw_timeline(
    arrivals: Arrivals,
    definition: Definition,
    selection: Selection,
    source: str,
    title: str | None = None,
) -> Figure:
    block, summary = timeline_block(arrivals, definition, selection)
    return _figure(title or "Packets by APID", f"{summary}  ·  {source}", [block])


def _figure(title: str, facts: str, blocks: Sequence[style.Block]) -> Figure:
    heights = [_HEADING_HEIGHT, *(block.height for block in blocks)]
    with _styled():
        figure = Figure((style.WIDTH, sum(heights)), style.DPI, layout="constrained")
        heading, *parts = figure.subfigures(len(heights), squeeze=False, height_ratios=heights)[
            :, 0
        ]
        heading.text(0.012, 0.5, style.caption(title, 85), fontsize=15, fontweight="bold")
        heading.text(0.012, 0.17, style.caption(facts, 160), color=style.FAINT, fontsize=9.5)
        for part, block in zip(parts, blocks, strict=True):
            block.draw(part)
    return figure


def save(figure: Figure, target: Path) -> None:
    """In the format that the name's ending says."""
    ending = target.suffix[1:].lower()
    with _styled(), replacing(target) as temporary:
        figure.savefig(temporary, format=ending, metadata=_UNDATED.get(ending))
