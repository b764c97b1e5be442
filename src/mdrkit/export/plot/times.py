"""Where records stand along a picture's axis."""

from __future__ import annotations

from typing import Any, NamedTuple

import matplotlib.dates
import numpy as np
from matplotlib.axes import Axes
from numpy.typing import NDArray

from mdrkit.export.plot.style import whole_numbers
from mdrkit.export.points import GAP_FACTOR, usual_interval

dates: Any = matplotlib.dates
"""The module has no type annotations."""

SECOND = 1 / 86_400
"""In the days that matplotlib counts."""

_CALENDAR = np.datetime64("0002", "us"), np.datetime64("9998", "us")
_STRAY_SPANS = 100
_FORMATS = ["%Y", "%b", "%b %d", "%H:%M", "%H:%M", "%H:%M:%S"]


class Places(NamedTuple):
    """The records that can be drawn, in order, and their times in days, or else their numbers."""

    rows: NDArray[np.intp]
    x: NDArray[np.float64]
    dated: bool

    @property
    def longest_step(self) -> float:
        """Records further apart than this have a gap between them."""
        return GAP_FACTOR * usual_interval(np.diff(self.x))


def credible(times: NDArray[np.datetime64]) -> NDArray[np.bool_]:
    """Where there is a time, and it is not one of a few strays far from all the others."""
    good = (times > _CALENDAR[0]) & (times < _CALENDAR[1])
    if good.sum() >= 10:
        ticks = times.astype(np.int64)
        low = np.quantile(ticks[good], 0.01, method="higher")
        high = np.quantile(ticks[good], 0.99, method="lower")
        if reach := _STRAY_SPANS * float(high - low):
            good &= (ticks >= low - reach) & (ticks <= high + reach)
    return good


def places_of(times: NDArray[np.datetime64]) -> Places:
    """By time where at least half of the records have one, and not all the same."""
    rows = np.flatnonzero(credible(times))
    if 2 * len(rows) < len(times) or (len(rows) > 1 and np.ptp(times[rows].astype(np.int64)) == 0):
        return Places(np.arange(len(times)), np.arange(len(times), dtype=np.float64), False)
    rows = rows[np.argsort(times[rows], kind="stable")]
    return Places(rows, as_days(times[rows]), True)


def as_days(times: NDArray[np.datetime64]) -> NDArray[np.float64]:
    return np.asarray((times - np.datetime64(dates.get_epoch())) / np.timedelta64(1, "D"))


def span_text(times: NDArray[np.datetime64]) -> str:
    """Such as `2024-01-01 00:00:00 to 01:30:00 UTC`; empty without times."""
    if not len(times := times[credible(times)]):
        return ""
    first, last = (str(time)[:19].split("T") for time in (times.min(), times.max()))
    end = "" if first == last else f" to {' '.join(last[first[0] == last[0] :])}"
    return f"{' '.join(first)}{end} UTC"


def label_axis(axes: Axes, span: tuple[float, float], dated: bool, noun: str = "record") -> None:
    """Fit the horizontal axis to a span of times, or else of numbers."""
    low, high = span
    margin = (high - low) / 200 or (SECOND if dated else 1)
    axes.set_xlim(low - margin, high + margin)
    axes.set_xlabel("time (UTC)" if dated else noun)
    if not dated:
        axes.xaxis.set_major_locator(whole_numbers(12))
        return
    locator = dates.AutoDateLocator(minticks=5, maxticks=12)
    formats = _FORMATS if high - low > 5 * SECOND else [*_FORMATS[:-1], "%H:%M:%S.%f"]
    zero_formats = ["", "%Y", "%b %d", "%b %d", *formats[-2:]]
    axes.xaxis.set_major_locator(locator)
    axes.xaxis.set_major_formatter(
        dates.ConciseDateFormatter(
            locator, formats=formats, zero_formats=zero_formats, show_offset=False
        )
    )
