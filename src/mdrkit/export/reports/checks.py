"""Limit checking (section 4.13) and state checking (section 4.10)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from mdrkit.errors import MdrError
from mdrkit.export.points import Point
from mdrkit.export.reports.conditions import check_state, state_names
from mdrkit.export.reports.document import (
    Critical,
    Document,
    Flagged,
    Heading,
    Section,
    conditions_section,
    evaluation,
    number_text,
    time_text,
)
from mdrkit.export.reports.history import Stretch
from mdrkit.export.reports.job import Job, Watch, located
from mdrkit.model.describe import listed
from mdrkit.model.layout import Field
from mdrkit.model.times import NO_TIME
from mdrkit.read.syntax import parse_number

LIMIT_TYPES = tuple(
    f"{name}{side}" for name in ("fCrit", "fWarn", "aSet1", "aSet2") for side in ("Up", "Lo")
)
_DEFINED = {
    "fCritUp": "maximum",
    "fCritLo": "minimum",
    "fWarnUp": "warning_maximum",
    "fWarnLo": "warning_minimum",
}
_MINUTE = 60e6
_STATES_NAMED = 8
_WHO = (Heading("LRV ID"), Heading("Boolean ID"))
_WHEN = (
    Heading("First\nviolation\ntime"),
    Heading("Last\nviolation\ntime"),
    Heading("Vio\ntime\n(min)", True),
    Heading("% cov", True),
)

_Where: TypeAlias = NDArray[np.bool_]


class _Limit(NamedTuple):
    type: str
    value: float


class _ValidSet(NamedTuple):
    """State names, and codes."""

    states: tuple[str | int, ...]


@dataclass
class _Check:
    """A test of one point, or of the values that some of its variants give, and what it found."""

    watch: Watch
    test: Any
    variants: list[Field] | None = None
    count: int = 0
    first: int = NO_TIME
    last: int = NO_TIME
    held: int = 0
    worst: Any = None
    seen: dict[str, None] = field(default_factory=dict)

    def add(self, stretch: Stretch, violating: _Where) -> None:
        rows = np.flatnonzero(_by_record(violating))
        self.count += len(rows)
        self.held += int(stretch.holds[rows].sum())
        self.first = int(stretch.times[rows[0]]) if self.first == NO_TIME else self.first
        self.last = int(stretch.times[rows[-1]])


def has_limits(point: Point) -> bool:
    return any(getattr(f, name) is not None for f in point.fields for name in _DEFINED.values())


def has_valid_states(point: Point) -> bool:
    return any(field.states and not field.other_state for field in point.fields)


def limits(job: Job, name: str) -> Document:
    checks = [check for point in job.points for check in _limit_checks(job, point)]
    run = _Run(job, checks, "limits")
    for check, stretch, counted in run:
        values, (kind, limit) = check.watch.point.read(stretch.table).data, check.test
        upper = kind.endswith("Up")
        with np.errstate(over="ignore", invalid="ignore"):
            violating = counted & (values > limit if upper else values < limit)
        if violating.any():
            worst = values[violating].max() if upper else values[violating].min()
            check.worst = (max if upper else min)(worst, check.worst) if check.count else worst
            check.add(stretch, violating)
    rows = [
        run.row(c, _badge(c.test.type), number_text(c.test.value), number_text(c.worst))
        for c in checks
        if c.count
    ]
    middle = ("Limit\ntype", False), ("Limit\nvalue", True), ("Max\nviolation\nvalue", True)
    headings = [*_WHO, *(Heading(*each) for each in middle), *_WHEN]
    return evaluation(job, "Limit Checking", run.sections("Limit Violations", headings, rows))


def _badge(limit_type: str) -> Flagged:
    return (Critical if limit_type.startswith("fCrit") else Flagged)(limit_type)


def _limit_checks(job: Job, point: Point) -> Iterator[_Check]:
    """A user's limit replaces the definition's of that type, and a later row an earlier one's."""
    given = {
        (job.watch(point, rule), kind): value
        for rule in job.rules_of(point)
        for kind, value in rule.terms.items()
    }
    inherits = not point.index or all(p.index or p.name != point.name for p in job.points)
    for kind in LIMIT_TYPES:
        own = [_Check(w, _Limit(kind, value)) for (w, each), value in given.items() if each == kind]
        yield from own
        if kind in _DEFINED and not own and inherits:
            for value in dict.fromkeys(getattr(f, _DEFINED[kind]) for f in point.fields):
                if value is not None:
                    variants = [f for f in point.fields if getattr(f, _DEFINED[kind]) == value]
                    yield _Check(job.watch(point), _Limit(kind, value), variants)


def states(job: Job, name: str) -> Document:
    checks = [check for point in job.points for check in _state_checks(job, point)]
    run = _Run(job, checks, "valid states")
    for check, stretch, counted in run:
        point, valid = check.watch.point, check.test.states
        codes, labels = point.read(stretch.table, "raw").data, np.full(counted.shape, "")
        if point.has_states:
            labels = point.read(stretch.table, "label").filled("")
        violating = counted & ~np.isin(labels, [each for each in valid if isinstance(each, str)])
        for code in (each for each in valid if isinstance(each, int)):
            violating &= codes != code
        if violating.any():
            check.add(stretch, violating)
            distinct, firsts = np.unique(codes[violating], return_index=True)
            for code, label in list(zip(distinct, labels[violating][firsts], strict=True))[:256]:
                if len(check.seen) <= _STATES_NAMED:
                    check.seen[str(label) or number_text(code)] = None
    sets = list(dict.fromkeys(check.test for check in checks if check.count))
    rows = [
        [*run.row(check, f"({sets.index(check.test) + 1})"), _seen_text(list(check.seen))]
        for check in checks
        if check.count
    ]
    headings = [*_WHO, Heading("Valid\nstate\nset", True), *_WHEN, Heading("States\nfound")]
    key = [(str(n), ", ".join(map(str, each.states))) for n, each in enumerate(sets, 1)]
    listing = Section("Valid State Sets", [Heading("Set ID", True), Heading("Valid states")], key)
    sections = [*run.sections("State Violations", headings, rows), listing]
    return evaluation(job, "State Checking", sections)


def _seen_text(seen: list[str]) -> str:
    return ", ".join(seen[:_STATES_NAMED]) + (" and more" if len(seen) > _STATES_NAMED else "")


def _state_checks(job: Job, point: Point) -> Iterator[_Check]:
    """The user's rows for one point and condition make one set; the definition's is another."""
    given: dict[Watch, dict[str | int, None]] = {}
    for rule in job.rules_of(point):
        with located(rule.place):
            valid = [_state(point, each) for each in _split_states(point, rule.terms["states"])]
        given.setdefault(job.watch(point, rule), {}).update(dict.fromkeys(valid))
    sets = {(watch, _ValidSet(tuple(valid))) for watch, valid in given.items()}
    yield from (_Check(watch, _ValidSet(tuple(valid))) for watch, valid in given.items())
    defined: dict[_ValidSet, list[Field]] = {}
    for each in point.fields:
        if each.states and not each.other_state:
            names = _ValidSet(tuple(dict.fromkeys(state.name for state in each.states)))
            defined.setdefault(names, []).append(each)
    if not point.index or all(p.index or p.name != point.name for p in job.points):
        for names, variants in defined.items():
            if (job.watch(point), names) not in sets:
                yield _Check(job.watch(point), names, variants)


def _split_states(point: Point, cells: list[str]) -> Iterator[str]:
    """A cell is one state if the point has one of that name, and else a list."""
    for cell in cells:
        if cell in state_names(point):
            yield cell
        else:
            mark = next((mark for mark in "|;\n," if mark in cell), None)
            yield from filter(
                None, (part.strip() for part in (cell.split(mark) if mark else [cell]))
            )


def _state(point: Point, text: str) -> str | int:
    names = state_names(point)
    alike = [name for name in names if name.casefold() == text.casefold()]
    if text in names or len(alike) == 1:
        return text if text in names else alike[0]
    if (code := parse_number(text)) is not None:
        if not float(code).is_integer():
            raise MdrError(f'a code of {point} is a whole number, not "{text}"')
        return int(code)
    check_state(point, text)
    return text


class _Run:
    """Plays the history to checks, and keeps count of the time that each watch's data cover."""

    def __init__(self, job: Job, checks: list[_Check], needs: str) -> None:
        self._job, self._checks = job, checks
        self._covered, self._tested = Counter[Watch](), set[Point]()
        self._needs = needs

    def __iter__(self) -> Iterator[tuple[_Check, Stretch, _Where]]:
        by_watch: dict[Watch, list[_Check]] = {}
        for check in self._checks:
            by_watch.setdefault(check.watch, []).append(check)
        for watch, stretch, passing in self._job.samples(by_watch, undated=True):
            values = watch.point.read(stretch.table)
            present = ~np.ma.getmaskarray(values) & (values.data == values.data)
            self._covered[watch] += int(stretch.holds[_by_record(present)].sum())
            counted = present & passing.reshape(-1, *[1] * (values.ndim - 1))
            if not counted.any():
                continue
            self._tested.add(watch.point)
            shares = list(watch.point.shares(stretch.table))
            for check in by_watch[watch]:
                own = [where for each, where in shares if each in (check.variants or [each])]
                yield check, stretch, counted & np.any(own, axis=0)

    def row(self, check: _Check, *middle: str) -> list[str]:
        (point, condition), span = check.watch, self._job.span
        coverage = 100 * self._covered[check.watch] / (span[1] - span[0]) if span else 0
        who = self._job.label(point), condition.name if condition else ""
        times = time_text(check.first, "s"), time_text(check.last, "s")
        return [*who, *middle, *times, f"{check.held / _MINUTE:.3f}", f"{coverage:.3f}"]

    def sections(self, title: str, headings: list[Heading], rows: list[list[str]]) -> list[Section]:
        job, checked = self._job, dict.fromkeys(check.watch.point for check in self._checks)
        job.violations = len(rows)
        job.note_undated("are checked, but add no time")
        gaps = {
            f"Not checked, for want of {self._needs}": [p for p in job.points if p not in checked],
            "No sample to check": [point for point in checked if point not in self._tested],
        }
        for why, points in gaps.items():
            if points:
                job.notes.append(f"{why}: {listed([job.label(point) for point in points], 12)}.")
        if not job.points:
            job.notes.append(f"Nothing was checked: no point in the data has {self._needs}.")
        count = len(self._tested)
        clear = f"None, in {count:,} point{'s' * (count != 1)} checked."
        watches = (check.watch for check in self._checks)
        return [Section(title, headings, rows, clear), conditions_section(watches, "Boolean ID")]


def _by_record(where: _Where) -> _Where:
    return np.asarray(where.any(axis=tuple(range(1, where.ndim))))
