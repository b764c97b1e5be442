"""One report's request, its pass over the input, and the facts that every report starts from."""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import IO, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdrkit.decode.table import Table
from mdrkit.errors import MdrError
from mdrkit.export.points import Point, check_defined, check_found, matching, narrowed, points_of
from mdrkit.export.reports.conditions import Condition, Conditions, Gate
from mdrkit.export.reports.history import History, Slab, Stretch
from mdrkit.export.selection import Selection
from mdrkit.model.definition import Definition
from mdrkit.model.describe import listed
from mdrkit.model.times import NO_TIME


class Rule(NamedTuple):
    """A row of a user's file: the points that it names, and what it asks of them."""

    place: str
    pattern: str
    condition: Condition | None
    terms: dict[str, Any]


@dataclass
class Request:
    """`condition` holds wherever a rule has none. `terms` are the defaults of a trend's rules."""

    inputs: Sequence[str]
    vehicle: str
    apids: Sequence[int] | None = None
    selection: Selection = field(default_factory=Selection)
    conditions: Conditions = field(default_factory=Conditions)
    condition: Condition | None = None
    rules: Sequence[Rule] = ()
    terms: dict[str, Any] = field(default_factory=dict)
    gap: int | None = None

    def needed_apids(self, definition: Definition) -> list[int] | None:
        """Those asked for, and any that a condition may draw on."""
        references = [ref for condition in self.conditions for ref in condition.references]
        if self.apids is None or not references:
            return None if self.apids is None else list(self.apids)
        names = {ref.name for ref in references}
        holders = (p for p in definition.distinct_packets() if names & {f.name for f in p.fields})
        return [*self.apids, *(apid for packet in holders for apid in packet.apids)]


@contextmanager
def located(place: str) -> Iterator[None]:
    """Say where in a user's file an error lies."""
    try:
        yield
    except MdrError as error:
        raise MdrError(f"{place}: {error}") from None


class Watch(NamedTuple):
    """A point under a condition."""

    point: Point
    condition: Condition | None


class Job:
    """Without --fields, a report covers the points that its rules name and those that `suit` it."""

    def __init__(
        self,
        definition: Definition,
        request: Request,
        suits: Callable[[Point], bool],
        spool: IO[bytes],
    ) -> None:
        self.began = now()
        self.request = request
        self.history = History(definition, spool, request.gap)
        self.notes: list[str] = []
        """What a reader should know that the book's format has no place for."""
        self.violations = 0
        self._definition, self._suits = definition, suits
        self._met: dict[int, list[Point]] = {}
        self._chosen: dict[int, list[Point]] = {}
        self._kept: dict[int, list[Point]] = {}
        self._matches: dict[tuple[str, int], list[Point]] = {}
        self._names = Counter[str]()

    def read(self, tables: Iterable[Table]) -> None:
        for table in tables:
            if table.apid not in self._met:
                self._meet(table)
            if kept := self._kept[table.apid]:
                table = self.request.selection.records(narrowed(table, kept))
                if table.records:
                    self.history.add(table)
        self._check()
        self._chosen = {a: self._chosen[a] for a in sorted(self.history.tallies) if self._chosen[a]}
        self._names.update(name for own in self._chosen.values() for name in {p.name for p in own})

    @property
    def points(self) -> list[Point]:
        return [point for own in self._chosen.values() for point in own]

    def label(self, point: Point) -> str:
        """With its APID, where the report has that name in several."""
        return f"{point.apid}:{point}" if self._names[point.name] > 1 else str(point)

    def rules_of(self, point: Point) -> list[Rule]:
        return [rule for rule in self.request.rules if point in self._named(rule, point.apid)]

    def watch(self, point: Point, rule: Rule | None = None) -> Watch:
        return Watch(point, (rule and rule.condition) or self.request.condition)

    @property
    def span(self) -> tuple[int, int] | None:
        """The history's start and stop: as asked, or else those of the dated records."""
        tallies = [tally for a in self._chosen if (tally := self.history.tallies[a]).dated]
        if not tallies:
            return None
        start, stop = self.request.selection.start, self.request.selection.stop
        return (
            min(tally.first for tally in tallies) if start is None else _ticks(start),
            max(t.last + t.interval for t in tallies) if stop is None else _ticks(stop),
        )

    def timed_span(self) -> tuple[int, int]:
        """For a report that leaves undated records out, unless there are no others."""
        if not self._chosen:
            raise MdrError("the chosen records have no point to report; name some with --fields")
        self.note_undated("are left out" if self.span else "are taken in order of arrival")
        return self.span or (NO_TIME, NO_TIME)

    def slabs(self, undated: bool = False) -> Iterator[Slab]:
        """The dated records, after the undated ones if they are asked for or stand alone."""
        if undated or not self.span:
            yield from self.history.undated()
        if self.span:
            yield from self.history.slabs(self.span[1])

    def note_undated(self, fate: str) -> None:
        for apid in self._chosen:
            if count := self.history.tallies[apid].undated:
                self.notes.append(f"Records of APID {apid} without a time ({count:,}) {fate}.")

    def samples(
        self, watches: Iterable[Watch], undated: bool = False
    ) -> Iterator[tuple[Watch, Stretch, NDArray[np.bool_]]]:
        """Each watch's records in time order, and where its condition holds."""
        watches = list(dict.fromkeys(watches))
        pairs = dict.fromkeys((watch.condition, watch.point.apid) for watch in watches)
        gates = {(c, apid): Gate(c, apid, self._met) for c, apid in pairs if c is not None}
        for slab in self.slabs(undated):
            passing = {key: gate.passes(slab) for key, gate in gates.items()}
            for watch in watches:
                point, condition = watch
                if (stretch := slab.get(point.apid)) is not None:
                    every = np.broadcast_to(True, len(stretch.times))
                    yield watch, stretch, passing[condition, point.apid] if condition else every

    def _meet(self, table: Table) -> None:
        request, apid = self.request, table.apid
        points = self._met[apid] = points_of(table)
        chosen: list[Point] = []
        if self._asked(apid):
            chosen = matching(request.selection.fields, points)
            ruled = [point for rule in request.rules for point in self._named(rule, apid)]
            if request.selection.fields:
                ruled = [p for p in ruled if any(p.name == c.name and not c.index for c in chosen)]
            else:
                chosen = list(filter(self._suits, points))
            chosen = list(dict.fromkeys(chosen + ruled))
        names = {ref.name for condition in request.conditions for ref in condition.references}
        self._chosen[apid] = chosen
        self._kept[apid] = chosen + [point for point in points if point.name in names]

    def _named(self, rule: Rule, apid: int) -> list[Point]:
        key = rule.pattern, apid
        if key not in self._matches:
            with located(rule.place):
                self._matches[key] = matching([rule.pattern], self._met[apid])
        return self._matches[key]

    def _asked(self, apid: int) -> bool:
        return self.request.apids is None or apid in self.request.apids

    def _check(self) -> None:
        request, asked = self.request, list(filter(self._asked, self._met))
        if not asked:
            raise MdrError(f"found no records{' of the chosen APIDs' * bool(request.apids)}")
        check_found(request.selection.fields, (self._met[a] for a in asked), self._definition)
        if any(self._chosen.values()) and not any(map(self._chosen.get, self.history.tallies)):
            raise MdrError("found no records in the time range")
        absent = [r for r in request.rules if not any(self._named(r, apid) for apid in asked)]
        for rule in absent:
            with located(rule.place):
                check_defined(rule.pattern, self._definition)
        if names := list(dict.fromkeys(rule.pattern for rule in absent)):
            self.notes.append(f"Named in the file, but not found in the data: {listed(names, 20)}.")


def now() -> int:
    return time.time_ns() // 1000


def _ticks(moment: np.datetime64) -> int:
    return int(moment.astype("M8[us]").astype(np.int64))
