"""Reads an input once, and keeps what its picture will need."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from mdrkit.decode.catalogue import Catalogue
from mdrkit.decode.session import Session
from mdrkit.errors import FaultError
from mdrkit.export.plot.arrivals import Arrivals
from mdrkit.export.plot.choice import Gathered, Subject
from mdrkit.export.selection import Selection
from mdrkit.link.batch import PacketBatch
from mdrkit.link.times import Clock
from mdrkit.report import Report


class Request(NamedTuple):
    apids: Sequence[int] | None = None
    selection: Selection = Selection()
    form: str | None = None
    raw: bool = False
    strict: bool = False


class Survey:
    """Decodes only while the picture may yet be of fields: once it must be a timeline, it stops."""

    def __init__(self, catalogue: Catalogue, request: Request) -> None:
        self.report = Report()
        self.arrivals = Arrivals(Clock(catalogue.definition, catalogue.leap_seconds), request.apids)
        self._catalogue, self._request = catalogue, request
        self._gathered = Gathered(request.selection, request.form, request.raw)
        self._met: set[int] = set()

    def read(self, batches: Iterable[PacketBatch]) -> None:
        session = Session(self._catalogue, self._request.apids)
        for result in session.results(self._to_decode(batches), look_ahead=False):
            self._note(result.report)
            for table in result.values():
                self._gathered.add(table)

    def subjects(self) -> list[Subject]:
        """Empty if the picture is a timeline, or there is no field to draw."""
        if self._timeline:
            return []
        self._gathered.check(self._catalogue.definition)
        return self._gathered.subjects()

    @property
    def _timeline(self) -> bool:
        apids, selection, form, *_ = self._request
        return form == "timeline" or (
            len(self._met) > 1 and not (apids or selection.fields or form)
        )

    def _to_decode(self, batches: Iterable[PacketBatch]) -> Iterator[PacketBatch]:
        for batch in batches:
            if not self._request.selection.fields:
                self.arrivals.add(batch)
            self._met |= {a for a in batch.packets if a in self._catalogue.definition.packets}
            if self._timeline:
                self._note(batch.report)
            else:
                yield batch

    def _note(self, report: Report) -> None:
        if self._request.strict and report.faults:
            raise FaultError(report.faults[0])
        self.report.add(report)
