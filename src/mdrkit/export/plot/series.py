"""Values against time, and along a record: panels of lines, with limits and state names."""

from __future__ import annotations

import functools
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import SubFigure

from mdrkit.export.plot import style
from mdrkit.export.plot.choice import MOST_LINES, Subject
from mdrkit.export.plot.lines import Floats, as_floats, draw_band, draw_line
from mdrkit.export.plot.times import Places, label_axis, span_text
from mdrkit.export.points import subscripts

_LIMITS = (
    ("critical", "minimum", "maximum", style.CRITICAL),
    ("warning", "warning_minimum", "warning_maximum", style.WARNING),
)
_MOST_STATES = 24
_FAR_LIMIT = 10
"""A limit further from the values than this many times their range is named but not shown."""


class _Panel(NamedTuple):
    subjects: list[Subject]
    span: tuple[float, float]


def series_block(subjects: Sequence[Subject], places: dict[int, Places]) -> style.Block:
    """Panels over one axis. The subjects are all dated, or all numbered."""
    panels = _panels(subjects)
    heights = [_height(panel, len(panels)) for panel in panels]
    own = [places[subject.table.apid] for subject in subjects]
    span = min(each.x[0] for each in own), max(each.x[-1] for each in own)

    def draw(figure: SubFigure) -> None:
        grid = figure.subplots(len(panels), sharex=True, squeeze=False, height_ratios=heights)
        for axes, panel in zip(grid[:, 0], panels, strict=True):
            _draw_series(axes, panel, places[panel.subjects[0].table.apid], len(places) > 1)
        label_axis(grid[-1, 0], span, own[0].dated)

    return style.Block(sum(heights) + 0.5, draw)


def curve_blocks(subjects: Sequence[Subject], qualify: bool) -> list[style.Block]:
    panels = _panels(subjects)
    return [
        style.Block(_height(p, len(panels)) + 0.6, functools.partial(_draw_curves, p, qualify))
        for p in panels
    ]


def _height(panel: _Panel, panels: int) -> float:
    first = panel.subjects[0]
    if _stepped(first):
        return 1.3 + 0.12 * min(len(first.point.fields[0].states), _MOST_STATES)
    usual = {1: 4.2, 2: 2.6}.get(panels, 1.8)
    return max(usual, 2.6) if first.point.axes else usual


def _stepped(subject: Subject) -> bool:
    return subject.point.has_states and not subject.point.fields[0].conversion


def _panels(subjects: Sequence[Subject]) -> list[_Panel]:
    """Neighbours share a panel if they have the same units and limits, and overlap."""
    panels: list[_Panel] = []
    for subject in subjects:
        values = as_floats(subject.values).ravel()
        low, high = np.fmin.reduce(values, initial=np.nan), np.fmax.reduce(values, initial=np.nan)
        if panels and _fits(panels[-1], subject):
            others, (least, most) = panels[-1]
            if low <= most and high >= least:
                panels[-1] = _Panel([*others, subject], (min(low, least), max(high, most)))
                continue
        panels.append(_Panel([subject], (low, high)))
    return panels


def _fits(panel: _Panel, subject: Subject) -> bool:
    def kind(each: Subject) -> object:
        return each.table.apid, each.point.entry.units, each.values.shape, _limits(each)

    first, most_axes = panel.subjects[0], int(subject.form == "curve")
    alike = subject.point.entry.units or _stem(subject) == _stem(first)
    plain = len(subject.point.axes) <= most_axes and not (_stepped(subject) or _stepped(first))
    room = len(panel.subjects) < len(style.COLOURS)
    return bool(alike and plain and room and kind(first) == kind(subject))


def _stem(subject: Subject) -> str:
    """The name without the number or letter that tells one of a set from the others."""
    return re.sub(r"([0-9]+|_[a-zA-Z])$", "", subject.point.name)


def _draw_series(axes: Axes, panel: _Panel, places: Places, qualify: bool) -> None:
    first, step = panel.subjects[0], places.longest_step
    lines = {name: y[places.rows] for each in panel.subjects for name, y in _elements(each).items()}
    legend: dict[str, Artist] = {}
    if not lines:
        values = as_floats(first.values).reshape(first.table.records, -1)[places.rows]
        if values.size:
            legend["least to greatest"] = draw_band(axes, places.x, values, step, style.COLOURS[0])
            lines = {"mean": as_floats(np.ma.masked_invalid(values).mean(axis=1))}
    look = {}
    if _stepped(first) and not legend and (codes := _name_states(axes, first)) is not None:
        lines = {n: np.where(np.isnan(y), np.nan, codes.searchsorted(y)) for n, y in lines.items()}
        look["drawstyle"] = "steps-post"
    for (name, y), colour in zip(lines.items(), style.colours(len(lines)), strict=True):
        legend[name] = draw_line(axes, places.x, y, step, color=colour, **look)
    _finish(axes, panel, legend if len(legend) > 1 else {}, qualify, limited=not look)


def _elements(subject: Subject) -> dict[str, Floats]:
    """The values of each element; none if there are too many."""
    values = subject.values
    if values[0:1].size > MOST_LINES:
        return {}
    floats = as_floats(values)
    return {
        subscripts(index) or str(subject.point): floats[(slice(None), *index)]
        for index in np.ndindex(values.shape[1:])
    }


def _name_states(axes: Axes, subject: Subject) -> Floats | None:
    """Give the codes that occur evenly spaced rows with their names, and return them."""
    values = as_floats(subject.values).ravel()
    codes, rows = np.unique(values, return_index=True)
    codes, rows = codes[~np.isnan(codes)], rows[~np.isnan(codes)]
    if not 0 < len(codes) <= _MOST_STATES:
        return None
    names = subject.point.read(subject.table, "label").ravel()[rows].filled("")
    labels = [
        f"{style.caption(name, 24) or 'unlisted'} ({code:.0f})"
        for name, code in zip(names.tolist(), codes, strict=True)
    ]
    axes.set_yticks(range(len(codes)), labels)
    axes.set_ylim(-0.5, len(codes) - 0.5)
    return codes


def _draw_curves(panel: _Panel, qualify: bool, figure: SubFigure) -> None:
    """The fullest record along its longest axis, before the range of all the records."""
    axes, first = figure.subplots(), panel.subjects[0]
    shape, records = first.values.shape[1:], first.table.records
    along = int(np.argmax(shape))
    row = int(np.argmax(first.values.reshape(records, -1).count(axis=1)))
    curves = {}
    for subject in panel.subjects:
        values = np.moveaxis(as_floats(subject.values), 1 + along, -1)
        for index in list(np.ndindex(values.shape[1:-1]))[:MOST_LINES]:
            across = [axis.name for n, axis in enumerate(subject.point.axes) if n != along]
            name = ", ".join(f"{axis} {n}" for axis, n in zip(across, index, strict=True))
            curves[name or str(subject.point)] = values[(slice(None), *index)]
    x, legend = np.arange(shape[along], dtype=np.float64), {}
    for (name, y), colour in zip(curves.items(), style.colours(len(curves)), strict=True):
        legend[name] = draw_line(axes, x, y[row], 1.5, color=colour, linewidth=1)
    if records > 1 and curves:
        extremes = [f.reduce(y) for y in curves.values() for f in (np.fmin, np.fmax)]
        draw_band(axes, x, np.column_stack(extremes), 1.5, style.FAINT)
    when = span_text(first.table.time[row : row + 1])
    shown = f"  (line: record {row}{when and ', '}{when}; shade: all {records:,} records)"
    axes.set_xlabel(
        style.caption(first.point.axes[along].name, 40) + (shown if records > 1 else "")
    )
    axes.xaxis.set_major_locator(style.whole_numbers(12))
    _finish(axes, panel, dict(legend) if len(legend) > 1 else {}, qualify, limited=True)


def _finish(
    axes: Axes, panel: _Panel, legend: dict[str, Artist], qualify: bool, limited: bool
) -> None:
    first = panel.subjects[0]
    names = ", ".join(str(subject.point) for subject in panel.subjects)
    description = first.point.entry.description if len(panel.subjects) == 1 else ""
    style.name_axes(axes, f"APID {first.table.apid}: {names}" if qualify else names, description)
    axes.set_ylabel(style.caption(first.units, 24))
    if np.isnan(panel.span[0]):
        style.say_empty(axes)
    elif limited:
        legend |= _draw_limits(axes, first, panel.span)
        if first.values.dtype.kind != "f":
            axes.yaxis.set_major_locator(style.whole_numbers("auto"))
        if 1e4 <= max(map(abs, axes.get_ylim())) < 1e12 and np.ptp(axes.get_ylim()) > 30:
            axes.yaxis.set_major_formatter("{x:,.0f}")
    style.add_legend(axes, legend)


def _limits(subject: Subject) -> list[tuple[str, float, bool, str]]:
    """Name, value, whether it is an upper one, and colour of each limit that variants agree on."""
    found = []
    for name, lower, upper, colour in () if subject.raw else _LIMITS:
        for side in (upper, lower):
            value, *others = {getattr(field, side) for field in subject.point.fields}
            if value is not None and not others and np.isfinite(float(value)):
                found.append((name, float(value), side == upper, colour))
    return found


def _draw_limits(axes: Axes, subject: Subject, span: tuple[float, float]) -> dict[str, Artist]:
    limits, (low, high) = _limits(subject), span
    reach = _FAR_LIMIT * ((high - low) or np.inf)
    near = [value for _, value, _, _ in limits if low - reach <= value <= high + reach]
    axes.update_datalim([(0, value) for value in near], updatex=False)
    axes.autoscale_view()
    bottom, top = axes.get_ylim()
    legend: dict[str, Artist] = {}
    for name, value, upper, colour in sorted(limits, key=lambda limit: -limit[1]):
        line = axes.axhline(value, color=colour, linewidth=0.9, linestyle=(0, (5, 3)))
        legend[f"{name} {'>' if upper else '<'} {value:g}"] = line
        edge = max(top, value) if upper else min(bottom, value)
        axes.axhspan(value, edge, color=colour, alpha=0.06, linewidth=0)
    axes.set_ylim(bottom, top)
    return legend
