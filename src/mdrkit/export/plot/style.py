"""The look that all pictures share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np
from matplotlib import colormaps
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import SubFigure
from matplotlib.ticker import MaxNLocator

from mdrkit.export.display import printable

WIDTH = 12.0
"""Inches."""

DPI = 150

INK, FAINT, RULE = "#1c2430", "#5d6878", "#dce1e8"
CRITICAL, WARNING = "#c62828", "#d98e04"
COLOURS = ("#1d5fb4", "#dd6b33", "#1a9e77", "#8e4fb5", "#2aa5c7", "#7a6a4f")

SETTINGS: dict[str, Any] = {
    "text.parse_math": False,
    "font.size": 9,
    "text.color": INK,
    "axes.edgecolor": "#aab3c0",
    "axes.labelcolor": FAINT,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.xmargin": 0.005,
    "axes.ymargin": 0.08,
    "axes.titlelocation": "left",
    "axes.titlesize": 9.5,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-4, 8),
    "grid.color": RULE,
    "grid.linewidth": 0.6,
    "xtick.color": "#aab3c0",
    "ytick.color": "#aab3c0",
    "xtick.labelcolor": FAINT,
    "ytick.labelcolor": FAINT,
    "lines.linewidth": 1.2,
    "legend.frameon": False,
    "legend.fontsize": 8.5,
    "figure.constrained_layout.h_pad": 0.06,
    "figure.constrained_layout.w_pad": 0.14,
    "figure.constrained_layout.hspace": 0,
    "svg.fonttype": "none",
    "svg.hashsalt": "mdrkit",
    "pdf.fonttype": 42,
}

_ELEMENT_COLOURS = "turbo"


class Block(NamedTuple):
    """A part of a picture, as wide as the whole and `height` inches high."""

    height: float
    draw: Callable[[SubFigure], None]


def caption(text: str, longest: int = 130) -> str:
    """Text from a definition as one printable line."""
    text = printable(" ".join(text.split()))
    return text if len(text) <= longest else f"{text[: longest - 1]}…"


def colours(count: int) -> Sequence[Any]:
    if count <= len(COLOURS):
        return COLOURS[:count]
    return list(colormaps[_ELEMENT_COLOURS](np.linspace(0.04, 0.96, count)))


def whole_numbers(most: int | Literal["auto"]) -> MaxNLocator:
    return MaxNLocator(most, integer=True, steps=[1, 2, 5, 10], min_n_ticks=1)


def name_axes(axes: Axes, name: str, description: str = "") -> None:
    """The name in bold above the axes, and the description after it."""
    title = axes.set_title(caption(name, 90), fontweight="bold")
    if description:
        text = caption(description, 150 - len(title.get_text()))
        note = axes.annotate(text, (1, 0), (8, 0), title, "offset points", va="bottom", color=FAINT)
        note.set_in_layout(False)


def add_legend(axes: Axes, entries: dict[str, Artist]) -> None:
    if entries:
        # A label that starts with an underscore would be left out.
        labels = [f" {caption(label, 28)}" for label in entries]
        axes.legend(
            list(entries.values()),
            labels,
            loc="upper left",
            bbox_to_anchor=(1.005, 1),
            ncols=-(-len(entries) // 12),
            borderaxespad=0,
            handlelength=1.4,
            handletextpad=0.2,
            columnspacing=1,
            labelspacing=0.3,
        )


def say_empty(axes: Axes) -> None:
    axes.text(0.5, 0.5, "no values", transform=axes.transAxes, ha="center", color=FAINT)
    axes.set_yticks([])
