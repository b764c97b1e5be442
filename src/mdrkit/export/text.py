"""CSV and JSON Lines."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from mdrkit.decode.column import Column
from mdrkit.decode.table import Table
from mdrkit.export.cells import Cells, Style, records_as_cells, side_by_side, values_as_cells
from mdrkit.export.schema import Entry, Names, Schema, in_slices, is_small

NUL = "\u2400"
"""Stands for NUL where a format cannot hold one. Text in a packet is Latin-1, which lacks it."""

_VALUES_A_SLICE = 1 << 18
_FORMULA = re.compile(r"\s*[=+\-@]|['\t\r]")


def _csv_text(text: str) -> str:
    """A spreadsheet would run what looks like a formula, unless an apostrophe comes first."""
    text = "'" + text if _FORMULA.match(text) else text
    return '"' + text.replace('"', '""').replace("\0", NUL) + '"'


_JSON = Style(b"null", '"', json.dumps, lambda data: f'"{data.hex()}"')
_CSV = Style(b"", "", _csv_text, lambda data: f"0x{data.hex()}")
_JSON_IN_CSV = Style(
    b"null", '""', lambda text: json.dumps(text).replace('"', '""'), lambda b: f'""{b.hex()}""'
)


class Lines:
    """A text format: a `header`, and then a line for each record."""

    header = b""

    def __init__(self, schema: Schema) -> None:
        self._entries = schema.entries

    def of(self, table: Table) -> Iterator[memoryview]:
        columns = [entry.column(table) for entry in self._entries]
        for part in in_slices(columns, _VALUES_A_SLICE):
            yield side_by_side(self._parts(part)).data.data

    def _parts(self, columns: list[Column]) -> list[Cells | bytes]:
        raise NotImplementedError


class JsonLines(Lines):
    def _parts(self, columns: list[Column]) -> list[Cells | bytes]:
        parts: list[Cells | bytes] = []
        for entry, column in zip(self._entries, columns, strict=True):
            key = f"{',' if parts else '{'}{json.dumps(entry.name)}:"
            parts += [key.encode(), records_as_cells(column, _JSON)]
        return [*parts, b"}\n"]


class CsvLines(Lines):
    """A small array of fixed shape has a column for each element, and any other is JSON."""

    def __init__(self, schema: Schema) -> None:
        super().__init__(schema)
        names = Names(entry.name for entry in self._entries)
        headings = []
        for entry in self._entries:
            places = np.ndindex(*shape) if (shape := _spread_shape(entry)) else ()
            elements = (entry.name + "".join(f"[{n}]" for n in place) for place in places)
            headings += [names.claim(name) for name in elements] or [entry.name]
        plain = re.compile(r"\w[\w.\[\]]*").fullmatch
        self.header = f"{','.join(h if plain(h) else _csv_text(h) for h in headings)}\n".encode()

    def _parts(self, columns: list[Column]) -> list[Cells | bytes]:
        parts: list[Cells | bytes] = []
        for entry, column in zip(self._entries, columns, strict=True):
            if shape := _spread_shape(entry):
                count, cells = math.prod(shape), values_as_cells(column, _CSV)
                assert len(cells.starts) == count * column.records
                cells = side_by_side([cells, b","])
                parts.append(
                    Cells(cells.data, cells.starts[::count], cells.ends[count - 1 :: count] - 1)
                )
            elif entry.axes:
                parts += [b'"', records_as_cells(column, _JSON_IN_CSV), b'"']
            else:  # A line with nothing on it would be no record to a reader.
                style = _CSV if len(columns) > 1 else _CSV._replace(null=b'""')
                parts.append(values_as_cells(column, style))
            parts.append(b",")
        return [*parts[:-1], b"\n"]


LINES = {"csv": CsvLines, "jsonl": JsonLines}


def _spread_shape(entry: Entry) -> tuple[int, ...]:
    shape = tuple(axis.size or 0 for axis in entry.axes)
    return shape if all(shape) and is_small(entry.axes) else ()


class TextFile:
    """Opens its file for each write, so that there may be more of them than a process can hold."""

    def __init__(self, path: Path, lines: Lines) -> None:
        self._path = path
        self._lines = lines
        path.write_bytes(lines.header)

    def write(self, table: Table) -> None:
        with self._path.open("ab") as file:
            file.writelines(self._lines.of(table))

    def finish(self) -> None:
        pass
