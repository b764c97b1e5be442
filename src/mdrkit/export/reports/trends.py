"""The trend report (section 4.12): statistics of points over windows of time."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mdrkit.errors import MdrError
from mdrkit.export.display import printable
from mdrkit.export.points import Ticks
from mdrkit.export.reports.document import (
    Document,
    Heading,
    Section,
    conditions_section,
    evaluation,
    number_text,
    time_text,
)
from mdrkit.export.reports.history import Stretch
from mdrkit.export.reports.job import Job, Watch, located
from mdrkit.model.times import NO_TIME

_MOST_OVERLAP = 1000
_COUNTS = (
    "# Occurs\nprocessed",
    "# Boolean\npoints\nsuppressed",
    "# Wild\npoints\nsuppressed",
    "# Records\ncreated",
)
_STATISTICS = ("% coverage", "Min", "Max", "Avg", "Std dev")


@dataclass(slots=True)
class _Moments:
    """Statistics that take in values piece by piece, without losing small spreads to rounding."""

    count: int = 0
    mean: float = 0.0
    squares: float = 0.0
    least: Any = None
    most: Any = None
    covered: int = 0

    def add(self, values: NDArray[Any]) -> None:
        if not (count := len(values)):
            return
        least, most = values.min(), values.max()
        self.least = min(least, self.least) if self.count else least
        self.most = max(most, self.most) if self.count else most
        offsets = values.astype(np.float64) - float(least)
        centre = float(offsets.sum()) / count
        offsets -= centre
        shift, share = float(least) + centre - self.mean, count / (self.count + count)
        self.squares += float((offsets * offsets).sum()) + shift * (shift * self.count * share)
        self.mean += shift * share
        self.count += count

    @property
    def deviation(self) -> float:
        return math.sqrt(self.squares / (self.count - 1)) if self.count > 1 else 0.0


class _Trend:
    """One point under one condition, in windows of `length` that start `step` apart."""

    def __init__(self, watch: Watch, terms: dict[str, Any], span: tuple[int, int]) -> None:
        check_terms(terms)
        if "window" in terms and span[0] == NO_TIME:
            raise MdrError("no record has a time, so there can be no windows")
        self.watch = watch
        self.wild: float | None = terms.get("wild")
        self.whole = _Moments()
        self.processed = self.suppressed = self.rejected = 0
        self._start = span[0]
        self._length = terms.get("window") or span[1] - span[0] or 1
        self._step = terms.get("step") or self._length
        self._windows: dict[int, _Moments] = {}
        self.kind = "OVERLAPPING" if self._step < self._length else "NON-OVERLAPPING"
        if "window" not in terms:
            self.kind = '"ENTIRE TIMESPAN"'

    def survey(self, stretch: Stretch, passing: NDArray[np.bool_]) -> None:
        """The first pass, which finds the mean and deviation that wild points are judged by."""
        values, present = self._read(stretch)
        self.whole.add(values[present & passing[:, None] & np.isfinite(values)])

    def add(self, stretch: Stretch, passing: NDArray[np.bool_]) -> None:
        values, present = self._read(stretch)
        counted = present & passing[:, None]
        kept = counted & np.isfinite(values)
        if self.wild is not None:
            distance = np.abs(values.astype(np.float64) - self.whole.mean)
            kept &= distance <= self.wild * self.whole.deviation
        self.processed += int(present.sum())
        self.suppressed += int((present & ~counted).sum())
        self.rejected += int((counted & ~kept).sum())
        if (rows := kept.any(axis=1)).any():
            times = stretch.times[rows] - self._start
            self._share_out(values[kept], kept.sum(axis=1)[rows], times, stretch.holds[rows])

    def records(self) -> Iterator[tuple[str, ...]]:
        """Time tag, coverage, least, greatest, mean and deviation of each window with a sample."""
        for number, window in sorted(self._windows.items()):
            if window.count:
                middle = self._start + number * self._step + self._length // 2
                figures = window.least, window.most, window.mean, window.deviation
                coverage = f"{100 * window.covered / self._length:.3f}"
                yield time_text(middle), coverage, *map(number_text, figures)

    @property
    def created(self) -> int:
        return sum(1 for window in self._windows.values() if window.count)

    def _read(self, stretch: Stretch) -> tuple[NDArray[Any], NDArray[np.bool_]]:
        values = self.watch.point.read(stretch.table)
        values = values.reshape(len(values), values[:1].size)
        return values.data, ~np.ma.getmaskarray(values)

    def _share_out(self, values: NDArray[Any], counts: Ticks, times: Ticks, holds: Ticks) -> None:
        numbers = self._touched(np.append(times, times[-1] + max(holds[-1] - 1, 0)))
        begins = numbers * self._step
        ends = begins + self._length
        places = np.append(0, np.cumsum(counts))
        firsts, lasts = (places[np.searchsorted(times, edges)] for edges in (begins, ends))
        covered = _covered_by(ends, times, holds) - _covered_by(begins, times, holds)
        columns = (each.tolist() for each in (numbers, firsts, lasts, covered))
        for number, first, last, time in zip(*columns, strict=True):
            window = self._windows.setdefault(number, _Moments())
            window.add(values[first:last])
            window.covered += time

    def _touched(self, times: Ticks) -> Ticks:
        """The numbers of the windows that may hold any of these times."""
        latest = np.unique(times // self._step)
        numbers = latest
        for back in range(1, -(-self._length // self._step)):
            numbers = np.union1d(numbers, latest[latest >= back] - back)
        return numbers


def _covered_by(moments: Ticks, times: Ticks, holds: Ticks) -> Ticks:
    """How much time the samples cover before each moment."""
    last = np.maximum(np.searchsorted(times, moments, "right") - 1, 0)
    earlier = np.cumsum(holds) - holds
    return np.asarray(earlier[last] + np.clip(moments - times[last], 0, holds[last]))


def check_terms(terms: dict[str, Any]) -> None:
    if not 0 < terms.get("wild", 1) < math.inf:
        raise MdrError("the bound on wild points is a number of deviations above 0")
    if "step" in terms and "window" not in terms:
        raise MdrError("a step needs a window")
    if "step" in terms and terms["window"] > _MOST_OVERLAP * terms["step"]:
        raise MdrError(f"a window can be at most {_MOST_OVERLAP} steps long")


def trend(job: Job, name: str) -> Document:
    trends = list(_trends(job, job.timed_span()))
    by_watch: dict[Watch, list[_Trend]] = {}
    for each in trends:
        by_watch.setdefault(each.watch, []).append(each)
    with np.errstate(all="ignore"):
        if surveyed := [each.watch for each in trends if each.wild is not None]:
            for watch, stretch, passing in job.samples(surveyed):
                for each in by_watch[watch]:
                    each.survey(stretch, passing)
        for watch, stretch, passing in job.samples(by_watch):
            for each in by_watch[watch]:
                each.add(stretch, passing)
    named = [(_name(job, each.watch), each) for each in trends]
    counts = [
        (label, *map(str, (each.processed, each.suppressed, each.rejected, each.created)))
        for label, each in named
    ]
    details = [Heading("LRV ID"), *(Heading(text, True) for text in _COUNTS)]
    sections = [
        Section("Trend/Statistics Details", details, counts),
        conditions_section(by_watch, "Expression ID"),
        _summary(named),
    ]
    return evaluation(job, "Trend / Statistics", sections)


def _trends(job: Job, span: tuple[int, int]) -> Iterator[_Trend]:
    """A rule with a window of its own takes no step from the request."""
    defaults = job.request.terms
    for point in job.points:
        for rule in job.rules_of(point):
            base = {k: v for k, v in defaults.items() if k != "step" or "window" not in rule.terms}
            with located(rule.place):
                each = _Trend(job.watch(point, rule), base | rule.terms, span)
            yield each
        if not job.rules_of(point):
            yield _Trend(job.watch(point), defaults, span)


def _name(job: Job, watch: Watch) -> str:
    return job.label(watch.point) + (f"_{watch.condition.name}" if watch.condition else "")


def _summary(named: list[tuple[str, _Trend]]) -> Section:
    title = "Summary of Trend Records Created"

    def lines() -> Iterator[str]:
        yield from ("", f"{title.upper()}:", "-" * (len(title) + 1))
        for name, each in named:
            yield from ("", f"{printable(name)} ( {each.kind} ):")
            for time, coverage, least, most, mean, deviation in each.records():
                yield f"  {time}    {coverage}% coverage"
                yield f"    min: {least}    max: {most}    avg: {mean}    std dev: {deviation}"

    rows = (
        (name, each.kind.strip('"').capitalize(), each.watch.point.entry.units, *record)
        for name, each in named
        for record in each.records()
    )
    headings = [Heading(text) for text in ("LRV ID", "Window type", "Units", "Time tag")]
    headings += [Heading(text, True) for text in _STATISTICS]
    return Section(title, headings, rows, "None.", lines())
