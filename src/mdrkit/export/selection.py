"""A choice of fields and of a time range."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from fnmatch import fnmatchcase
from typing import TypeAlias

import numpy as np

from mdrkit.decode.table import Table
from mdrkit.errors import MdrError
from mdrkit.model.definition import Packet
from mdrkit.read.problems import suggestion

Moment: TypeAlias = str | datetime | np.datetime64


def parse_time(moment: Moment) -> np.datetime64:
    """An ISO 8601 time or date, which is UTC unless it names an offset."""
    if isinstance(moment, np.datetime64):
        return moment
    if isinstance(moment, str):
        try:
            moment = datetime.fromisoformat(moment.strip())
        except ValueError:
            raise MdrError(f'"{moment}" is not a time such as 2024-01-31T12:00:00') from None
    if moment.tzinfo is not None:
        moment = moment.astimezone(UTC).replace(tzinfo=None)
    return np.datetime64(moment, "us")


@dataclass(frozen=True)
class Selection:
    """Fields by name or glob (all, if none is given), and records with `start <= time < stop`."""

    fields: tuple[str, ...] = ()
    start: np.datetime64 | None = None
    stop: np.datetime64 | None = None

    @classmethod
    def of(
        cls,
        fields: str | Iterable[str] | None = None,
        start: Moment | None = None,
        stop: Moment | None = None,
    ) -> Selection:
        """Each of `fields` may be a comma list."""
        texts = [fields] if isinstance(fields, str) else fields or ()
        patterns = (part.strip() for text in texts for part in text.split(","))
        first, last = (None if moment is None else parse_time(moment) for moment in (start, stop))
        if first is not None and last is not None and first >= last:
            raise MdrError(f"the start, {first}, is not before the stop, {last}")
        return cls(tuple(filter(None, patterns)), first, last)

    @property
    def timed(self) -> bool:
        return self.start is not None or self.stop is not None

    def names(self, available: Iterable[str]) -> list[str]:
        """The chosen ones of these names, in the order of the patterns."""
        names = list(available)
        chosen = (name for pattern in self.fields or ["*"] for name in _matches(pattern, names))
        return list(dict.fromkeys(chosen))

    def check(self, packets: Iterable[Packet]) -> None:
        """Refuse a pattern that matches no field of any of these packets."""
        unmatched, names = [pattern for pattern in self.fields if pattern != "time"], set[str]()
        for packet in packets if unmatched else ():
            own = [field.name for field in packet.fields]
            names.update(own)
            unmatched = [pattern for pattern in unmatched if not any(_matches(pattern, own))]
            if not unmatched:
                return
        if unmatched:
            hint = suggestion(unmatched[0], sorted(names))
            raise MdrError(f'no field matches "{unmatched[0]}"{hint}')

    def records(self, table: Table) -> Table:
        """The records in the time range. One without a time is in no range."""
        if not self.timed:
            return table
        inside = np.ones(table.records, np.bool_)
        if self.start is not None:
            inside &= table.time >= self.start
        if self.stop is not None:
            inside &= table.time < self.stop
        return table if inside.all() else table.take(inside)

    def tables(self, tables: Iterable[Table]) -> Iterator[Table]:
        """Each table's chosen records, unless it has none or no chosen field."""
        for table in tables:
            wanted = self.fields == ("time",) or self.names(table)
            if wanted and (table := self.records(table)).records:
                yield table


EVERYTHING = Selection()


def _matches(pattern: str, names: list[str]) -> list[str]:
    return [pattern] if pattern in names else [n for n in names if fnmatchcase(n, pattern)]
