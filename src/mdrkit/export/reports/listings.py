"""The Science Data Segment report (section 4.9) and the ad hoc listing (section 4.8)."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from mdrkit.decode.table import Table
from mdrkit.errors import MdrError
from mdrkit.export.display import printable
from mdrkit.export.points import Masked, Point, Ticks
from mdrkit.export.reports.document import (
    NO_VALUE,
    Document,
    Heading,
    Section,
    time_text,
    time_texts,
)
from mdrkit.export.reports.history import Slab
from mdrkit.export.reports.job import Job

_MOST_ELEMENTS = 20_000
_COLUMN_WIDTH = 23
_TIME_WIDTH = 26

_Texts = NDArray[np.object_]


def sds(job: Job, name: str) -> Document:
    """A row for each sample of each point, in time order."""
    job.timed_span()
    elements = _elements(job)
    entries = sum(
        point.read(slab[point.apid].table).count()
        for slab in job.slabs()
        for point in job.points
        if point.apid in slab
    )

    def rows() -> Iterator[tuple[str, ...]]:
        for slab in job.slabs():
            yield from _sds_rows(slab, elements)

    lines = (f'"{time}" {point} {raw} {engr}' for time, point, raw, engr in rows())
    headings = [Heading("Time"), Heading("LRV"), Heading("raw", True), Heading("engr", True)]
    facts = [("Filename", name), ("Entries", str(entries))]
    head = [*(f"# {key}: {value}" for key, value in facts), "# Time LRV raw engr"]
    section = Section("", headings, rows(), lines=lines)
    return Document("Science Data Segment Telemetry Report", facts, head, [section])


def _sds_rows(slab: Slab, elements: dict[Point, str]) -> Iterator[tuple[str, ...]]:
    """The points of a record stay together, in the order of the definition."""
    times, columns = [], []
    for apid, stretch in slab.items():
        if points := [point for point in elements if point.apid == apid]:
            table = stretch.table
            present = np.column_stack([~np.ma.getmaskarray(p.read(table)) for p in points])
            row, place = np.nonzero(present)
            raw = np.column_stack([_spelled(p.read(table, "raw"), "%e") for p in points])
            engr = np.column_stack([_engineering(p, table, "%e") for p in points])
            names = np.array([elements[point] for point in points], object)
            stamps = np.array(time_texts(stretch.times), object)
            times.append(stretch.times[row])
            columns.append((stamps[row], names[place], raw[present], engr[present]))
    if not times:
        return iter(())
    order = np.argsort(np.concatenate(times), kind="stable")
    whole = (np.concatenate(parts)[order].tolist() for parts in zip(*columns, strict=True))
    return zip(*whole, strict=True)


def ad_hoc(job: Job, name: str) -> Document:
    """A row for each time, and a column for each point."""
    (start, stop), elements = job.timed_span(), _elements(job)
    names = ["Time", *elements.values()]
    widths = [_TIME_WIDTH, *(max(_COLUMN_WIDTH, len(name)) for name in names[1:])]
    pattern = f"%-{widths[0]}s " + " ".join(f"%{width}s" for width in widths[1:])

    def rows() -> Iterator[tuple[str, ...]]:
        for slab in job.slabs():
            yield from _ad_hoc_rows(slab, list(elements))

    lines = (pattern % row for row in itertools.chain([tuple(names)], rows()))
    times = {"Time": job.began, "Data Start": start, "Data End": stop}
    facts = [("Vehicle ID", job.request.vehicle), *((k, time_text(t)) for k, t in times.items())]
    head = [*(f"{key + ':':12}{value}" for key, value in facts), ""]
    headings = [Heading("Time"), *(Heading(_with_units(*each), True) for each in elements.items())]
    section = Section("", headings, rows(), lines=lines)
    return Document("Ad Hoc Telemetry Report", facts, head, [section])


def _with_units(point: Point, name: str) -> str:
    return f"{name} ({point.entry.units})" if point.entry.units else name


def _ad_hoc_rows(slab: Slab, points: Sequence[Point]) -> Iterator[tuple[str, ...]]:
    """APIDs share the row of a time; a further record of one APID at that time gets another."""
    apids = [apid for apid in slab if any(point.apid == apid for point in points)]
    if not apids:
        return
    times = np.unique(np.concatenate([slab[apid].times for apid in apids]))
    places = {apid: np.searchsorted(times, slab[apid].times) for apid in apids}
    depth = np.max([np.bincount(own, minlength=len(times)) for own in places.values()], axis=0)
    firsts = np.cumsum(depth) - depth
    rows = {apid: firsts[own] + _repeats(own) for apid, own in places.items()}
    most = max((1 << 20) // len(points), 1)
    stamps = np.repeat(times, depth)
    for first in range(0, len(stamps), most):
        yield from _ad_hoc_page(slab, points, stamps[first : first + most], rows, first)


def _ad_hoc_page(
    slab: Slab, points: Sequence[Point], times: Ticks, rows: dict[int, Ticks], first: int
) -> Iterator[tuple[str, ...]]:
    cells = np.full((len(points), len(times)), NO_VALUE, object)
    for apid, own in rows.items():
        inside = (own >= first) & (own < first + len(times))
        table = slab[apid].table if inside.all() else slab[apid].table.take(inside)
        for number, point in enumerate(points):
            if point.apid == apid and table.records:
                cells[number, own[inside] - first] = _engineering(point, table, None)
    return zip(time_texts(times), *cells.tolist(), strict=True)


def _repeats(ordered: Ticks) -> Ticks:
    """How many equal numbers stand before each."""
    return np.arange(len(ordered)) - np.searchsorted(ordered, ordered)


def _elements(job: Job) -> dict[Point, str]:
    """Each single value that a record may have, and its name as one word."""
    elements = {}
    for point in job.points:
        shape = job.history.tallies[point.apid].shapes[point.name][len(point.index) :]
        for index in np.ndindex(shape):
            element = point.element(index)
            elements[element] = _word(job.label(element))
            if len(elements) > _MOST_ELEMENTS:
                raise MdrError(
                    f"with {point}, a record has too many values to list; name single ones, "
                    f"such as {element}, or write them all with mdr decode"
                )
    if not elements:
        raise MdrError("the chosen points have no values")
    return elements


def _engineering(point: Point, table: Table, pattern: str | None) -> _Texts:
    """The state's name where there is one, and else the number."""
    texts = _spelled(point.read(table), pattern)
    if point.has_states:
        labels = point.read(table, "label")
        named = ~np.ma.getmaskarray(labels) & ~np.ma.getmaskarray(point.read(table))
        texts[named] = [_word(label) for label in labels.data[named].tolist()]
    return texts


def _spelled(values: Masked, pattern: str | None) -> _Texts:
    """Each distinct number is formatted once. Without a pattern, whole numbers are exact."""
    distinct, places = np.unique(values.data, return_inverse=True)
    if pattern is None and distinct.dtype == np.float32:
        distinct = distinct.astype(str).astype(np.float64)  # Its shortest decimal form.
    pattern = pattern or ("%.15g" if distinct.dtype.kind == "f" else "%d")
    with np.errstate(invalid="ignore"):
        texts = [pattern % number for number in distinct.tolist()]
    cells = np.array(texts, object)[places]
    cells[np.ma.getmaskarray(values)] = NO_VALUE
    return cells


@functools.lru_cache(maxsize=4096)
def _word(text: str) -> str:
    """In double quotes, as times are, if it would not otherwise be read as one cell."""
    text = printable(text)
    plain = text and text != NO_VALUE and not set(text) & set(' "#')
    return text if plain else '"' + text.replace('"', '""') + '"'
