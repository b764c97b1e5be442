"""Tables and releases for people to read, in a terminal or a notebook."""

from __future__ import annotations

import shutil
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from mdrkit.decode.column import Column
from mdrkit.decode.table import Table, concat_tables
from mdrkit.export import html
from mdrkit.export.schema import Entry, Schema, in_slices
from mdrkit.model.definition import Packet

REPR_ROWS = 60

_LEADING_RECORDS = 3
_CELL_CHARACTERS = 32
_ELEMENTS_SHOWN = 3
_VALUES_A_SLICE = 1 << 18


class Grid(NamedTuple):
    """A title, headings and rows of text, and the number of rows that were left out."""

    title: str
    headings: list[str]
    rows: list[list[str]]
    left_out: int = 0

    def text(self) -> str:
        lines = [self.headings, *self.rows] if self.rows else []
        lines = [list(map(printable, line)) for line in lines]
        widths = _widths(lines)
        body = [_line(line, widths) for line in lines]
        return "\n".join([printable(self.title), *body, *self._rest()])

    def html(self) -> str:
        table = html.table(self.headings, self.rows)
        notes = [html.tag("p", note) for note in self._rest()]
        return str(html.tag("div", html.tag("p", html.tag("strong", self.title)), table, notes))

    def _rest(self) -> list[str]:
        return [f"... and {self.left_out} more"] if self.left_out else []


class Sample:
    """The first records of a stream of tables and its last, which is all that an overview needs."""

    def __init__(self, table: Table) -> None:
        self.records = 0
        self._kept = table.take(slice(0))
        self.add(table)

    def add(self, table: Table) -> None:
        self.records += table.records
        self._kept = _ends(concat_tables([self._kept, _ends(table)]))

    def overview(self, title: str, schema: Schema, most: int | None = None) -> Grid:
        """A row for each field. Middle records give way where the terminal is too narrow."""
        kept = self._kept
        numbers = [*range(kept.records - 1), self.records - 1][: kept.records]
        shown = list(_labelled(schema.entries))
        rows = [
            [entry.name, entry.units, *_cells(entry.column(kept), label and label.column(kept))]
            for entry, label in shown[:most]
        ]
        headings = ["field", "units", *(f"record {number}" for number in numbers)]
        lines, room = [headings, *rows], shutil.get_terminal_size((160, 24)).columns
        while len(headings) > 4 and sum(width + 2 for width in _widths(lines)) > room:
            for line in lines:
                del line[-2]
        return Grid(title, headings, rows, len(shown) - len(rows))


class Rows:
    """A line for each record, under headings that come again when the APID or a width changes."""

    def __init__(self) -> None:
        self._apid: int | None = None
        self._widths: dict[int, list[int]] = {}

    def of(self, table: Table, schema: Schema) -> Iterator[str]:
        shown = list(_labelled(schema.entries))
        headings = [printable(f"{e.name} [{e.units}]" if e.units else e.name) for e, _ in shown]
        entries = [entry for pair in shown for entry in pair if entry]
        for part in in_slices([entry.column(table) for entry in entries], _VALUES_A_SLICE):
            columns = iter(part)
            cells = [_cells(next(columns), label and next(columns)) for _, label in shown]
            before = self._widths.get(table.apid)
            least = before or list(map(len, headings))
            widths = [max(size, *map(len, texts)) for size, texts in zip(least, cells, strict=True)]
            if (self._apid, before) != (table.apid, widths):
                yield "" if self._apid is None else "\n"
                yield f"{printable(heading_of(table))}\n{_line(headings, widths)}\n"
            self._apid, self._widths[table.apid] = table.apid, widths
            yield "".join(f"{_line(line, widths)}\n" for line in zip(*cells, strict=True))


def heading_of(table: Table) -> str:
    return f"APID {table.apid} (0x{table.apid:03X}) {table.name}"


def table_grid(title: str, table: Table) -> Grid:
    return Sample(table).overview(title, Schema(table), REPR_ROWS)


def result_grid(title: str, tables: Iterable[Table]) -> Grid:
    rows = []
    for table in tables:
        times = table.time[~np.isnat(table.time)]
        span = [str(times.min()), str(times.max())] if len(times) else ["-", "-"]
        rows.append([str(table.apid), table.name, str(table.records), *span])
    return Grid(title, ["APID", "name", "records", "earliest", "latest"], rows)


def release_grid(title: str, packets: Mapping[int, Packet]) -> Grid:
    """Only the layouts that are shown get built."""
    shown = [(apid, packets[apid]) for apid in sorted(packets)[: REPR_ROWS // 3]]
    rows = [[str(a), f"0x{a:03X}", p.instrument, p.name, str(len(p.fields))] for a, p in shown]
    headings = ["APID", "hex", "instrument", "name", "fields"]
    return Grid(title, headings, rows, len(packets) - len(rows))


def printable(text: str) -> str:
    """With control characters spelled out, so that they cannot steer a terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def _widths(lines: list[list[str]]) -> list[int]:
    return [max(map(len, column)) for column in zip(*lines, strict=True)]


def _line(cells: Sequence[str], widths: Sequence[int]) -> str:
    return "  ".join(map(str.ljust, cells, widths)).rstrip()


def _ends(table: Table) -> Table:
    if table.records <= _LEADING_RECORDS + 1:
        return table
    return table.take([*range(_LEADING_RECORDS), table.records - 1])


def _labelled(entries: list[Entry]) -> Iterator[tuple[Entry, Entry | None]]:
    """Each column but labels, with the labels to show in its cells."""
    labels = {e.fields[0].name: e for e in entries if e.role == "label" and not e.axes}
    for entry in entries:
        if entry.role != "label" and (entry.fields or len(entries) == 1):
            yield entry, labels.get(entry.name) if entry.role == "value" else None


def _cells(column: Column, labels: Column | None) -> list[str]:
    if column.axes:
        return [_array(column.take(np.array([row]))) for row in range(column.records)]
    cells = _values(column, slice(None))
    if labels is None:
        return cells
    names = map(printable, labels.values.tolist())
    return [f"{cell} ({name})" if name else cell for cell, name in zip(cells, names, strict=True)]


def _array(record: Column) -> str:
    cells = _values(record, slice(_ELEMENTS_SHOWN))
    if len(record.axes) == 1 and len(cells) == len(record.values):
        return f"[{' '.join(cells)}]"
    while len(cells) > 1 and len(" ".join(cells)) > _CELL_CHARACTERS - 12:
        cells.pop()
    return f"[{' '.join([*cells, '...'])}] {'x'.join(map(str, record.shape()[1:]))}"


def _values(column: Column, rows: slice) -> list[str]:
    values = column.values[rows]
    if values.dtype.kind == "f":  # Through text, which gives a float32 no digits that it lacks.
        cells = [f"{float(text):.12g}" for text in values.astype(str).tolist()]
    elif values.dtype.kind in "OU":
        cells = list(map(_shortened, values.tolist()))
    else:
        cells = values.astype(str).tolist()
    for row in () if column.missing is None else np.flatnonzero(column.missing[rows]).tolist():
        cells[row] = "-"
    return cells


def _shortened(value: Any) -> str:
    text = printable(value) if isinstance(value, str) else f"0x{value[:_CELL_CHARACTERS].hex()}"
    if len(text) <= _CELL_CHARACTERS:
        return text
    return f"{text[: _CELL_CHARACTERS - 14]}... ({len(value)} B)"
