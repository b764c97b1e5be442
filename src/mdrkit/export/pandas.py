"""Data frames."""

from __future__ import annotations

from typing import Any

import numpy as np

from mdrkit.decode.column import Column
from mdrkit.decode.table import Table
from mdrkit.export.schema import Schema
from mdrkit.extras import require

pd = require("pandas", "pandas")


def to_pandas(table: Table, raw: bool, labels: bool) -> Any:
    schema = Schema(table, raw=raw, labels=labels)
    frame = pd.DataFrame({entry.name: _values(entry.column(table)) for entry in schema.entries})
    units = {entry.name: entry.units for entry in schema.entries if entry.units}
    frame.attrs = {**schema.identity(), "units": units}
    return frame


def _values(column: Column) -> Any:
    values, missing, kind = column.values, column.missing, column.values.dtype.kind
    if column.axes:
        return _arrays(column)
    if kind == "M":
        return pd.DatetimeIndex(values, tz="UTC")
    if missing is None or not missing.any() or kind == "f":
        return values
    if kind in "iu":
        return pd.arrays.IntegerArray(values, missing, copy=True)
    objects = values.astype(object)
    objects[missing] = None
    return objects


def _arrays(column: Column) -> Any:
    """An array for each record, as long as that record's own."""
    records: Any
    if all(isinstance(counts, int) for counts in column.axes):
        records = column.dense().copy()
    elif len(column.axes) == 1:
        records = np.split(column.masked().copy(), column.record_offsets()[1:-1])
    else:
        records = (column.take(np.array([row])).dense()[0] for row in range(column.records))
    return np.fromiter(records, object, column.records)
