"""A field as an image: each record's rows below those of the record before."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import LinearSegmentedColormap, to_rgb
from matplotlib.figure import SubFigure
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator
from numpy.typing import NDArray

from mdrkit.export.plot import style
from mdrkit.export.plot.choice import Subject
from mdrkit.export.plot.lines import Floats, as_floats
from mdrkit.export.plot.times import Places
from mdrkit.export.points import Masked, usual_interval

MISSING = "#96704f"

_SHADES = LinearSegmentedColormap.from_list(
    "shades", ["#050f24", "#12325c", "#47709a", "#a3b9cf", "#ffffff"]
)
_LEVELS = 255
_PALETTE = np.rint(
    255 * np.vstack((_SHADES(np.linspace(0, 1, _LEVELS))[:, :3], to_rgb(MISSING)))
).astype(np.uint8)
_PERCENTILES = (0.5, 50, 99.5)
_SAMPLE = 1 << 20
_MOST_PIXELS = 2400
_MOST_STRIPS = 6
_STRIP_WIDTH = style.WIDTH - 1.1
_TALLEST, _THINNEST = 9.0, 0.55


class Stretch(NamedTuple):
    """Values from `low` to `high` take the levels from `first` to `last`, of 0 to 1."""

    code: Any
    name: str
    low: float
    high: float
    gamma: float
    first: float
    last: float

    def levels(self, values: Floats) -> Floats:
        share = np.clip((values - self.low) / (self.high - self.low), 0, 1)
        return np.asarray(self.first + (self.last - self.first) * share**self.gamma)


def image_block(subject: Subject, places: Places, qualify: bool) -> style.Block:
    """A long, low image is cut into strips, so that its pixels can stay square."""
    values = _by_rows(subject.values, subject.form)
    states = _by_rows(subject.scale.read(subject.table), subject.form) if subject.scale else None
    stretches = _stretches(subject, values, states)
    slots = slots_of(places, subject.table.time)
    height, width = len(slots) * values.shape[1], values.shape[2]
    pixels = _pixels(values, states, stretches, slots)
    strips = 1
    if width > max(8 * height, 1000):
        strips = min(round(math.sqrt(width / height / 1.8)), _MOST_STRIPS, width // 500)
    strip_width = max(math.ceil(width / strips), 1)
    natural = _STRIP_WIDTH * height / strip_width
    strip_height = float(np.clip(natural, _THINNEST if strips > 1 else 2.5, _TALLEST))

    def draw(figure: SubFigure) -> None:
        grid = figure.add_gridspec(strips + 1, 3, height_ratios=[strip_height] * strips + [0.13])
        for number in range(strips):
            axes = figure.add_subplot(grid[number, :])
            extent = (-0.5, max(width, 1) - 0.5, max(height, 1) - 0.5, -0.5)
            axes.imshow(pixels, extent=extent, aspect="auto")
            axes.set_xlim(number * strip_width - 0.5, (number + 1) * strip_width - 0.5)
            _label(axes, subject, slots, values.shape[1], places.dated, strip_height)
            if not number:
                name = f"APID {subject.table.apid}: " * qualify + str(subject.point)
                style.name_axes(axes, name, subject.point.entry.description)
        axes.set_xlabel(style.caption(subject.point.axes[-1].name, 40))
        key = figure.add_subplot(grid[-1, :2])
        _draw_key(key, subject, stretches)
        if np.ma.is_masked(values) or not stretches or slots.min() < 0:
            place = {"bbox_to_anchor": (1.02, 0.5)}
            key.legend([Patch(color=MISSING)], ["no value"], loc="center left", **place)

    return style.Block(strips * (strip_height + 0.36) + 1.2, draw)


def _by_rows(values: Masked, form: str) -> Masked:
    """As (record, row, column)."""
    rows = values.reshape(len(values), math.prod(values.shape[1:-1]), values.shape[-1])
    return rows[:, ::-1] if form == "image_flipped" else rows


def slots_of(places: Places, times: NDArray[np.datetime64]) -> NDArray[np.intp]:
    """The record in each place of the image, in arrival order; -1 where the times show a loss.

    No gap is drawn longer than a tenth of the records, and none at all if most steps are uneven.
    """
    records = np.arange(len(times))
    if not places.dated or len(times) < 3:
        return records
    known = np.full(len(times), np.nan)
    known[places.rows] = places.x
    steps = np.nan_to_num(np.diff(known))
    lost = np.rint(steps / (usual_interval(steps) or np.inf)) - 1
    lost = np.clip(lost, 0, max(len(times) // 10, 2)).astype(np.intp)
    if lost.sum() > max(len(times), 4):
        lost = np.minimum(lost, 1)
    return np.insert(records, np.repeat(records[1:], lost), -1)


def _stretches(subject: Subject, values: Masked, states: Masked | None) -> list[Stretch]:
    """One for each state of the scale field, in order of code; the commoner, the wider."""
    picks = np.arange(values.size)
    if values.size > _SAMPLE:
        picks = np.sort(np.random.default_rng(0).integers(values.size, size=_SAMPLE))
    where = np.unravel_index(picks, values.shape) if values.size else (picks,) * 3
    sample = as_floats(values[where])
    codes = np.zeros(len(sample)) if states is None else as_floats(states[where])
    if states is not None:  # A state too rare for the sample still needs a stretch.
        for code in np.setdiff1d(_listed_codes(subject), codes[~np.isnan(sample)]):
            rare = as_floats(values[(states == code).filled(False)])
            sample, codes = np.append(sample, rare), np.append(codes, np.full(len(rare), code))
    good = ~np.isnan(sample) & ~np.isnan(codes)
    found, counts = np.unique(codes[good], return_counts=True)
    widths = np.maximum(np.sqrt(counts / max(counts.sum(), 1)), 0.2)
    edges = np.append(0, np.cumsum(widths) / widths.sum())
    return [
        _stretch(
            code, _state_name(subject, code), sample[good & (codes == code)], *edges[n : n + 2]
        )
        for n, code in enumerate(found)
    ]


def _listed_codes(subject: Subject) -> list[int]:
    return [start for start, _, _ in subject.scale.entry.states] if subject.scale else []


def _state_name(subject: Subject, code: float) -> str:
    listed = subject.scale.entry.states if subject.scale else []
    return next((name for start, end, name in listed if start <= code <= end), f"{code:g}")


def _stretch(code: float, name: str, sample: Floats, first: float, last: float) -> Stretch:
    """A dark scene is brightened until its median is a third of the way up."""
    low, middle, high = np.percentile(sample, _PERCENTILES)
    if low == high:
        low, high = sample.min(), sample.max()
    if low == high:
        low, high = low - max(abs(low) / 2, 1), high + max(abs(high) / 2, 1)
    share = (middle - low) / (high - low)
    gamma = max(math.log(1 / 3) / math.log(share), 0.5) if 0 < share < 1 / 3 else 1.0
    return Stretch(code, name, low, high, gamma, first, last)


def _pixels(
    values: Masked, states: Masked | None, stretches: list[Stretch], slots: NDArray[np.intp]
) -> NDArray[np.uint8]:
    """Colours, averaged over blocks if there are many, so that a thin loss still tints its row."""
    _, rows, width = values.shape
    if not values.size:
        return np.asarray(_PALETTE[None, -1:])
    down, across = math.ceil(len(slots) * rows / _MOST_PIXELS), math.ceil(width / 3 / _MOST_PIXELS)
    step = down * max(_SAMPLE // (down * width), 1)
    parts = []
    for first in range(0, len(slots) * rows, step):
        slot, row = np.divmod(np.arange(first, min(first + step, len(slots) * rows)), rows)
        part = as_floats(values[slots[slot], row])
        part[slots[slot] < 0] = np.nan
        codes = 0 if states is None else as_floats(states[slots[slot], row])
        shade = np.full(part.shape, _LEVELS, np.uint8)
        for stretch in stretches:
            own = (codes == stretch.code) & ~np.isnan(part)
            shade[own] = np.rint(stretch.levels(part[own]) * (_LEVELS - 1))
        parts.append(_averaged(_averaged(_PALETTE[shade], down, 0), across, 1))
    return np.concatenate(parts)


def _averaged(colours: NDArray[np.uint8], size: int, axis: int) -> NDArray[np.uint8]:
    if size == 1:
        return colours
    firsts = np.arange(0, colours.shape[axis], size)
    counts = np.diff(firsts, append=colours.shape[axis]).reshape(-1, *[1] * (2 - axis))
    sums = np.add.reduceat(colours, firsts, axis, np.uint32)
    return np.asarray(sums // counts, np.uint8)


def _label(
    axes: Axes, subject: Subject, slots: NDArray[np.intp], rows: int, dated: bool, inches: float
) -> None:
    """Records are marked at their first row, by time or else by number."""
    axes.grid(False)
    axes.spines[:].set_visible(False)
    axes.xaxis.set_major_locator(style.whole_numbers(14))
    times = subject.table.time
    locator = style.whole_numbers(max(round(2 * inches), 3))
    marked = [int(n) for n in locator.tick_values(0, len(slots)) if 0 <= n < len(slots)]
    marked = [n for n in marked if slots[n] >= 0]
    labels = [str(slots[n]) for n in marked]
    if dated:
        labels = [str(times[slots[n]])[11:19] for n in marked]
        if len(set(labels)) < len(labels):
            labels = [str(times[slots[n]])[11:23] for n in marked]
    else:
        axes.set_ylabel("record")
    axes.set_yticks([n * rows for n in marked], labels)


def _draw_key(axes: Axes, subject: Subject, stretches: list[Stretch]) -> None:
    axes.imshow(_PALETTE[None, :-1], extent=(0, 1, 0, 1), aspect="auto")
    axes.grid(False)
    axes.set_yticks([])
    axes.spines[:].set(visible=True, linewidth=0.5)
    ticks: dict[float, str] = {}
    for stretch in stretches:
        room = max(round(8 * (stretch.last - stretch.first)), 2)
        round_values = np.array(MaxNLocator(room).tick_values(stretch.low, stretch.high))
        shown = round_values[(round_values >= stretch.low) & (round_values <= stretch.high)]
        for level, value in zip(stretch.levels(shown), shown, strict=True):
            if level - max(ticks, default=-1) > 0.05:
                ticks[level] = f"{value:g}"
        if len(stretches) > 1 and subject.scale is not None:
            name = style.caption(f"{subject.scale}: {stretch.name}", 24)
            axes.text(stretch.first + 0.003, 1.3, name, color=style.FAINT, fontsize=8)
            axes.axvline(stretch.first, color=style.INK, linewidth=0.8)
    axes.set_xticks(list(ticks), list(ticks.values()))
    axes.set_xlim(0, 1)
    axes.set_ylabel(style.caption(subject.units, 10), rotation=0, ha="right", va="center")
