"""Arrow tables and Parquet files."""

from __future__ import annotations

import io
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from mdrkit.decode.column import Column, offsets_of, total_of
from mdrkit.decode.table import Table
from mdrkit.errors import MdrError
from mdrkit.export.schema import Entry, Schema, in_slices
from mdrkit.extras import require
from mdrkit.model.evaluate import Array

pa = require("pyarrow", "parquet")

_VALUES_A_BATCH = 1 << 26


def to_arrow(table: Table, raw: bool, labels: bool) -> Any:
    schema = Schema(table, raw=raw, labels=labels)
    return _table(table, schema, _arrow_schema(schema))


class ParquetFile:
    """Each write is a row group."""

    def __init__(self, path: Path, schema: Schema) -> None:
        self._schema = schema
        self._arrow = _arrow_schema(schema)
        self._sink = _Sink(path)
        self._writer = require("pyarrow.parquet", "parquet").ParquetWriter(
            self._sink,
            self._arrow,
            compression="zstd",
            use_dictionary=[e.name for e in schema.entries if e.dtype.kind == "U"],
            write_statistics=[e.name for e in schema.entries if not e.axes],
        )

    def write(self, table: Table) -> None:
        self._writer.write_table(_table(table, self._schema, self._arrow), table.records)
        self._sink.spill()

    def finish(self) -> None:
        self._writer.close()
        self._sink.spill()


class _Sink(io.RawIOBase):
    """Holds what it is given until `spill`, so that the file is open only for that moment."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._pieces: list[bytes] = []

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        self._pieces.append(bytes(data))
        return len(data)

    def close(self) -> None:
        """An abandoned writer adds its footer when it is collected, perhaps after this is."""

    def spill(self) -> None:
        with self._path.open("ab") as file:
            file.writelines(self._pieces)
        self._pieces.clear()


def _arrow_schema(schema: Schema) -> Any:
    metadata = {"mdrkit": json.dumps(schema.facts()), "pandas": json.dumps(_for_pandas(schema))}
    return pa.schema(map(_field, schema.entries), metadata)


def _for_pandas(schema: Schema) -> dict[str, Any]:
    """Without this, pandas makes floats of integers with a null, which rounds those of 64 bits."""
    kinds = {"int64": "Int64", "uint64": "UInt64"}
    columns = [
        {
            "name": entry.name,
            "field_name": entry.name,
            "pandas_type": entry.dtype.name,
            "numpy_type": kinds[entry.dtype.name],
            "metadata": None,
        }
        for entry in schema.entries
        if entry.dtype.name in kinds and not entry.axes
    ]
    return {"index_columns": [], "column_indexes": [], "columns": columns}


def _field(entry: Entry) -> Any:
    kind = _value_type(entry.dtype)
    for _ in entry.axes:
        kind = _list_of(kind)
    facts = entry.facts()
    notes = {key: facts[key] for key in ("units", "description") if facts[key]}
    notes |= {key: json.dumps(facts[key]) for key in ("shape", "states") if facts.get(key)}
    return pa.field(entry.name, kind, metadata=notes or None)


def _list_of(kind: Any) -> Any:
    """With the name that Parquet gives an element, so that a file reads back as an equal table."""
    return pa.list_(pa.field("element", kind))


def _value_type(dtype: np.dtype[Any]) -> Any:
    if dtype.kind in "iuf":
        return pa.from_numpy_dtype(dtype)
    return {"M": pa.timestamp("us", "UTC"), "U": pa.string(), "O": pa.binary()}[dtype.kind]


def _table(table: Table, schema: Schema, arrow_schema: Any) -> Any:
    """In slices, because a list's offsets have 32 bits."""
    columns = [entry.column(table) for entry in schema.entries]
    slices = (list(map(_array, part)) for part in in_slices(columns, _VALUES_A_BATCH))
    return pa.concat_tables(pa.Table.from_arrays(part, schema=arrow_schema) for part in slices)


def _array(column: Column) -> Any:
    array, rows = _flat_array(column), [column.records]
    for counts in column.axes:
        rows.append(total_of(counts, rows[-1]))
    for counts, size in zip(reversed(column.axes), reversed(rows[:-1]), strict=True):
        offsets = offsets_of(counts, size).astype(np.int32)
        array = _from_buffers(_list_of(array.type), size, None, offsets, children=[array])
    return array


def _flat_array(column: Column) -> Any:
    """From buffers, since `pa.array` would import pandas and end NumPy's text at a NUL."""
    values, missing, kind = column.values, column.missing, _value_type(column.values.dtype)
    valid = None if missing is None else np.packbits(~missing, bitorder="little")
    if values.dtype.kind == "U":
        distinct, places = np.unique(values, return_inverse=True)
        texts = _from_buffers(kind, len(distinct), None, *_joined(map(str.encode, distinct)))
        return texts.take(_from_buffers(pa.int64(), len(values), valid, places))
    buffers = _joined(values) if values.dtype.kind == "O" else (values,)
    return _from_buffers(kind, len(values), valid, *buffers)


def _joined(strings: Iterable[bytes]) -> tuple[Array, Array]:
    pieces = list(strings)
    offsets = offsets_of(np.fromiter(map(len, pieces), np.int64, len(pieces)), len(pieces))
    if offsets[-1] >= 1 << 31:
        raise MdrError("a column of over 2 GiB does not fit in Arrow; convert stream()'s batches")
    return offsets.astype(np.int32), np.frombuffer(b"".join(pieces), np.uint8)


def _from_buffers(kind: Any, size: int, *arrays: Array | None, children: Any = None) -> Any:
    buffers = [a if a is None else pa.py_buffer(np.ascontiguousarray(a).view("u1")) for a in arrays]
    return pa.Array.from_buffers(kind, size, buffers, children=children)
