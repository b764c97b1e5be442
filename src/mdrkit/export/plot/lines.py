"""Lines that break at gaps and missing values, thinned to what a picture can show."""

from __future__ import annotations

from typing import Any, TypeAlias

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from numpy.typing import NDArray

from mdrkit.export.plot.style import DPI, WIDTH
from mdrkit.export.points import Masked

Floats: TypeAlias = NDArray[np.float64]

BINS = int(2 * WIDTH * DPI)
_FEW_POINTS = 80
_LARGEST = 1e300


def as_floats(values: Masked) -> Floats:
    """With NaN for what is missing, infinite or too large for an axis."""
    with np.errstate(invalid="ignore"):
        floats = np.asarray(values.data).astype(np.float64)
    floats[np.ma.getmaskarray(values) | ~(np.abs(floats) < _LARGEST)] = np.nan
    return floats


def traced(x: Floats, y: Floats, longest_step: float) -> tuple[Floats, Floats]:
    """The vertices of a line, with NaN at each break.

    Of many points, each half pixel keeps its least and greatest, so no spike is lost.
    """
    if len(x) > 4 * BINS and x[-1] > x[0]:
        width = (x[-1] - x[0]) / BINS
        firsts = np.unique(np.searchsorted(x, x[0] + width * np.arange(BINS)))
        firsts = firsts[firsts < len(x)]
        lasts = np.append(firsts[1:], len(x)) - 1
        ends = np.fmin.reduceat(y, firsts), np.fmax.reduceat(y, firsts)
        falling = y[firsts] > y[lasts]
        breaks = 2 * np.flatnonzero(x[firsts[1:]] - x[lasts[:-1]] > max(longest_step, width)) + 2
        x = np.column_stack((x[firsts], x[lasts])).ravel()
        y = np.where(falling, ends[::-1], ends).T.ravel()
    else:
        breaks = np.flatnonzero(np.diff(x) > longest_step) + 1
    return np.insert(x, breaks, x[breaks - 1]), np.insert(y, breaks, np.nan)


def draw_line(axes: Axes, x: Floats, y: Floats, longest_step: float, **look: Any) -> Line2D:
    """A value with no neighbour to join is a dot, and so is every value of a short line."""
    x, y = traced(x, y, longest_step)
    present = np.pad(~np.isnan(y), 1)
    before, after = np.pad(x, 1)[:-2], np.pad(x, 1)[2:]
    joined = (present[:-2] & (before != x)) | (present[2:] & (after != x))
    dots = present[1:-1] & (~joined | (len(x) <= _FEW_POINTS))
    if len(x) > BINS:
        look.setdefault("linewidth", 0.8)
    (line,) = axes.plot(x, y, **look)
    if dots.any():
        axes.plot(x[dots], y[dots], ".", color=line.get_color(), markersize=4)
    return line


def draw_band(axes: Axes, x: Floats, y: Floats, longest_step: float, colour: Any) -> Any:
    """Shade from the least to the greatest of each row of `y`."""
    at, low = traced(x, np.fmin.reduce(y, axis=1), longest_step)
    high = traced(x, np.fmax.reduce(y, axis=1), longest_step)[1]
    return axes.fill_between(at, low, high, color=colour, alpha=0.15, linewidth=0)
