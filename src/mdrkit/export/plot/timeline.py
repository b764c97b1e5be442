"""A capture at a glance: a row for each APID, with its silences and losses."""

from __future__ import annotations

from collections import Counter
from typing import Any, NamedTuple

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import SubFigure
from matplotlib.patches import Patch
from numpy.typing import NDArray

from mdrkit.errors import MdrError
from mdrkit.export.plot import style
from mdrkit.export.plot.arrivals import Arrivals, Track
from mdrkit.export.plot.lines import BINS, Floats
from mdrkit.export.plot.times import as_days, credible, label_axis, span_text
from mdrkit.export.points import GAP_FACTOR, usual_interval
from mdrkit.export.selection import Selection
from mdrkit.model.definition import Definition
from mdrkit.model.describe import packet_title

_UNDEFINED = "#aab3c0"
_MOST_ROWS = 250
_FEW_MOMENTS = 100
_LOOKS: dict[str, dict[str, Any]] = {
    "packets lost": {"marker": "v", "color": style.CRITICAL, "markersize": 7, "zorder": 3},
    "other fault": {"marker": "D", "color": style.WARNING, "markersize": 4},
}


class _Row(NamedTuple):
    label: str
    group: str
    x: Floats
    marks: list[tuple[str, float]]


def timeline_block(
    arrivals: Arrivals, definition: Definition, selection: Selection
) -> tuple[style.Block, str]:
    """The picture, and a line that sums the capture up."""
    tracks = arrivals.tracks()
    times = _times(tracks, arrivals.packets)
    inside = np.ones(len(times), np.bool_)
    if selection.start is not None:
        inside &= times >= selection.start
    if selection.stop is not None:
        inside &= times < selection.stop
    if not inside.any():
        raise MdrError("no packet lies in the time range")
    dated = bool(times[inside].min() < times[inside].max())
    x = np.where(inside, as_days(times) if dated else np.arange(len(times)), np.nan)
    rows = _rows(arrivals, tracks, definition, x)
    summary = [f"{inside.sum():,} packets", span_text(times[inside])]

    def draw(figure: SubFigure) -> None:
        _draw(figure.subplots(), rows, (np.nanmin(x), np.nanmax(x)), dated)

    height = len(rows) * (0.4 if len(rows) < 12 else 0.22) + 1.1
    return style.Block(height, draw), "  ·  ".join(filter(None, summary))


def _times(tracks: dict[int, Track], packets: int) -> NDArray[np.datetime64]:
    """A packet without a time takes that of the last one with, of its own APID if possible."""
    times: NDArray[np.datetime64] = np.full(packets, np.datetime64("NaT", "us"))
    for track in tracks.values():
        times[track.numbers] = track.times
    times[~credible(times)] = np.datetime64("NaT", "us")
    for track in tracks.values():
        times[track.numbers] = _carried(times[track.numbers])
    times = _carried(times)
    return _carried(times[::-1])[::-1]


def _carried(times: NDArray[np.datetime64]) -> NDArray[np.datetime64]:
    return times[np.maximum.accumulate(np.where(np.isnat(times), 0, np.arange(len(times))))]


def _rows(
    arrivals: Arrivals, tracks: dict[int, Track], definition: Definition, x: Floats
) -> list[_Row]:
    marks: dict[int | None, list[tuple[str, float]]] = {}
    for number, kind, apid in arrivals.marks:
        if apid in tracks:
            own = tracks[apid].numbers
            number = own[min(int(np.searchsorted(own, number)), len(own) - 1)]
        if not np.isnan(place := x[min(number, len(x) - 1)]):
            marks.setdefault(apid if apid in tracks else None, []).append((kind, place))
    rows = []
    for apid, track in tracks.items():
        if len(own_x := np.sort(x[track.numbers][~np.isnan(x[track.numbers])])):
            packet = definition.packets.get(apid)
            name = style.caption(packet_title(packet), 40) if packet else "undefined"
            group = packet.instrument if packet else ""
            rows.append(_Row(f"{name}  {apid}", group, own_x, marks.get(apid, [])))
    if len(rows) > _MOST_ROWS:
        raise MdrError(f"{len(rows)} APIDs are too many for one picture; choose some with --apid")
    if None in marks:
        rows.append(_Row("between packets", "", np.zeros(0), marks[None]))
    return rows


def _draw(axes: Axes, rows: list[_Row], span: tuple[float, float], dated: bool) -> None:
    groups = list(dict.fromkeys(row.group for row in rows if row.group))
    colours = dict(zip(groups, style.colours(len(groups)), strict=True))
    legend: dict[str, Artist] = {}
    least, end = max((span[1] - span[0]) / BINS, 0 if dated else 1), span[1]
    for number, row in enumerate(rows):
        colour = colours.get(row.group, _UNDEFINED)
        if len(row.x):
            runs = runs_of(row.x, least)
            axes.broken_barh(runs, (number - 0.28, 0.56), color=colour, linewidth=0.9)
            if len(moments := np.unique(row.x)) <= _FEW_MOMENTS:
                inner = np.setdiff1d(moments, [start for start, _ in runs])
                axes.vlines(inner, number - 0.3, number + 0.3, "white", linewidth=0.8)
            legend.setdefault(row.group or "undefined", Patch(color=colour))
            end = max(end, sum(runs[-1]))
    for name, look in _LOOKS.items():
        places = {
            (span[0] + least * round((x - span[0]) / least), number - 0.3 * bool(len(row.x)))
            for number, row in enumerate(rows)
            for kind, x in row.marks
            if (kind == "gap") == (name == "packets lost")
        }
        if places:
            columns = zip(*sorted(places), strict=True)
            (legend[name],) = axes.plot(
                *columns, ls="", mec="white", mew=0.5, clip_on=False, **look
            )
    axes.set_ylim(len(rows) - 0.4, -0.7)
    axes.set_yticks(range(len(rows)), [row.label for row in rows], color=style.INK)
    tallies = axes.secondary_yaxis("right")
    tallies.set_ticks(range(len(rows)), [_tally(row) for row in rows])
    for side in (axes, tallies):
        side.tick_params(axis="y", length=0)
        side.spines[["left", "right"]].set_visible(False)
    axes.grid(False, axis="y")
    label_axis(axes, (span[0], end), dated, "packet")
    labels = [f" {style.caption(name, 24)}" for name in legend]
    place = {"bbox_to_anchor": (0, 1), "ncols": 8, "handletextpad": 0.2, "borderaxespad": 0}
    axes.legend(list(legend.values()), labels, loc="lower left", **place)


def runs_of(x: Floats, least: float) -> list[tuple[float, float]]:
    """Start and length of each stretch without a gap; its last packet lasts one usual interval."""
    steps = np.diff(x)
    interval = usual_interval(steps)
    breaks = np.flatnonzero(steps > max(GAP_FACTOR * interval, least))
    firsts, lasts = x[np.append(0, breaks + 1)], x[np.append(breaks, len(x) - 1)]
    return list(zip(firsts, lasts - firsts + max(interval, least), strict=True))


def _tally(row: _Row) -> str:
    counts = Counter(kind for kind, _ in row.marks)
    faults = [
        f"{count:,} {kind}{'s' * (count > 1 and kind.endswith(('gap', 'duplicate')))}"
        for kind, count in counts.most_common()
    ]
    packets = [f"{len(row.x):,} packet{'s' * (len(row.x) > 1)}"] if len(row.x) else []
    return style.caption(", ".join(packets + faults), 44)
