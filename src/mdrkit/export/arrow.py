"""Arrow tables and Parquet files."""

from __future__ import annotations

import io
import json
from pathlib import Path
from typing import Any

import numpy as np

from mdrkit.decode.column import Column, offsets_of, total_of
from mdrkit.decode.table import Table
from mdrkit.export.schema import Entry, Schema, in_slices
from mdrkit.extras import require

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
        kind = pa.list_(pa.field("element", kind))
    facts = entry.facts()
    notes = {key: facts[key] for key in ("units", "description") if facts[key]}
    notes |= {key: json.dumps(facts[key]) for key in ("shape", "states") if facts.get(key)}
    return pa.field(entry.name, kind, metadata=notes or None)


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
        offsets = pa.py_buffer(offsets_of(counts, size).astype(np.int32))
        kind = pa.list_(pa.field("element", array.type))
        array = pa.Array.from_buffers(kind, size, [None, offsets], children=[array])
    return array


def _flat_array(column: Column) -> Any:
    """Numbers are not copied. Text goes through Python, since NumPy's would end at a NUL."""
    values, missing, kind = column.values, column.missing, _value_type(column.values.dtype)
    if values.dtype.kind == "U":
        distinct, places = np.unique(values, return_inverse=True)
        return pa.array(distinct.tolist(), kind).take(_flat_array(column.like(places, missing)))
    if values.dtype.kind == "O":
        array = pa.array(values, kind, mask=missing)
        return array.combine_chunks() if isinstance(array, pa.ChunkedArray) else array
    valid = None
    if missing is not None and missing.any():
        valid = pa.py_buffer(np.packbits(~missing, bitorder="little"))
    data = pa.py_buffer(np.ascontiguousarray(values).view(np.uint8))
    return pa.Array.from_buffers(kind, len(values), [valid, data])
