"""Which fields to draw, and in which form."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from mdrkit.decode.table import Table, concat_tables
from mdrkit.errors import MdrError
from mdrkit.export.points import Masked, Point, check_found, matching, narrowed, points_of
from mdrkit.export.selection import Selection
from mdrkit.model.definition import Definition

MOST_LINES = 32
"""The most elements of a repeated field that get a line each."""

_MOST_SUBJECTS = 48
_UNASKED_SUBJECTS = 8
_SCALE = "image_scale"


class Subject(NamedTuple):
    """A point and its form. An image's `scale` is the field whose states divide its colours."""

    table: Table
    point: Point
    form: str
    raw: bool = False
    scale: Point | None = None

    @property
    def values(self) -> Masked:
        return self.point.read(self.table, "raw" if self.raw else "value")

    @property
    def units(self) -> str:
        return "raw" if self.raw else self.point.entry.units


class Gathered:
    """Keeps, of a stream of tables, only the columns that may be drawn."""

    def __init__(self, selection: Selection, form: str | None = None, raw: bool = False) -> None:
        self._selection, self._form, self._raw = selection, form, raw
        self._points: dict[int, list[Point]] = {}
        self._candidates: dict[int, list[Point]] = {}
        self._tables: dict[int, list[Table]] = {}

    def add(self, table: Table) -> None:
        if table.apid not in self._points:
            points = self._points[table.apid] = points_of(table)
            named = self._selection.fields
            self._candidates[table.apid] = matching(named, points) if named else _likely(points)
        if candidates := self._candidates[table.apid]:
            kept = narrowed(table, [*candidates, *_scales(self._points[table.apid])])
            if (kept := self._selection.records(kept)).records:
                self._tables.setdefault(table.apid, []).append(kept)

    def check(self, definition: Definition) -> None:
        check_found(self._selection.fields, self._points.values(), definition)

    def subjects(self) -> list[Subject]:
        subjects = []
        for apid in sorted(self._tables):
            table = concat_tables(self._tables.pop(apid))
            points = self._candidates[apid]
            if not self._selection.fields and not any(map(_mark, points)):
                points = _liveliest(table, points)
            subjects += [self._subject(table, point) for point in points]
        if len(subjects) > _MOST_SUBJECTS:
            raise MdrError(
                f"{len(subjects)} fields are too many for one picture; "
                f"choose at most {_MOST_SUBJECTS} with --fields"
            )
        return subjects

    def _subject(self, table: Table, point: Point) -> Subject:
        shape = point.read(table).shape[1:]
        marked = None if point.index or _mark(point) == _SCALE else _mark(point)
        form = self._form or marked or _form_by_shape(shape)
        if form == "image" and marked == "image_flipped":
            form = marked
        if not shape and form != "series":
            if self._form:
                raise MdrError(f"{point} has one value a record, so it can only be a series")
            form = "series"
        scales = [each for each in _scales(self._points[table.apid]) if marked and not self._raw]
        scale = next((each for each in scales if each.read(table).shape[1:] == shape), None)
        return Subject(table, point, form, self._raw, scale)


def _mark(point: Point) -> str | None:
    return next((v for field in point.fields for k, v in field.metadata if k == "plot"), None)


def _scales(points: Iterable[Point]) -> list[Point]:
    return [point for point in points if _mark(point) == _SCALE]


def _likely(points: Sequence[Point]) -> list[Point]:
    """The marked points, or else all that a user might want."""
    marked = [point for point in points if _mark(point) not in (None, _SCALE)]
    measured = (p for p in points if p.routine or (p.axes and p.fields[0].type != "Undef"))
    return marked or list(measured)


def _liveliest(table: Table, points: Sequence[Point]) -> list[Point]:
    """The largest array, or else the points that change, measurements before plain numbers."""
    values = {point: point.read(table) for point in points}
    present = [point for point in points if values[point].count()]
    varying = [point for point in present if values[point].min() != values[point].max()]
    largest = max(varying, key=lambda point: values[point].size, default=None)
    if largest is not None and values[largest].size > MOST_LINES * table.records:
        return [largest]
    chosen = sorted(varying or present, key=_plainness)[:_UNASKED_SUBJECTS]
    return [point for point in points if point in chosen]


def _plainness(point: Point) -> tuple[bool, bool]:
    field = point.fields[0]
    measured = point.entry.units or field.conversion or field.type == "Float"
    return not measured, not point.has_states


def _form_by_shape(shape: tuple[int, ...]) -> str:
    if math.prod(shape) <= MOST_LINES:
        return "series"
    return "curve" if math.prod(shape) <= 4 * max(shape) else "image"
