"""netCDF-4 files."""

from __future__ import annotations

import math
import pickle
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from mdrkit.decode.column import Column
from mdrkit.decode.table import Table
from mdrkit.export import cf
from mdrkit.export.schema import Schema
from mdrkit.export.text import NUL
from mdrkit.extras import require

h5netcdf = require("h5netcdf", "netcdf")
h5py = require("h5py", "netcdf")

_CHUNK_BYTES = 1 << 19
_PADDED_BYTES = 32 << 20


class NetcdfFile:
    """Batches wait on disk until the last, because dimensions and fill values depend on all."""

    def __init__(self, path: Path, schema: Schema, cleanup: ExitStack) -> None:
        self._path = path
        self._schema = schema
        self._extents = [cf.Extent(entry) for entry in schema.entries]
        folder = cleanup.enter_context(TemporaryDirectory(".part", ".", path.parent))
        self._spool = Path(folder) / "batches"
        self._places: list[list[int]] = [[] for _ in schema.entries]

    def write(self, table: Table) -> None:
        with self._spool.open("ab") as spool:
            for extent, places in zip(self._extents, self._places, strict=True):
                column = cf.as_numbers(extent.entry.column(table))
                extent.add(column)
                places.append(spool.tell())
                pickle.dump(column, spool, pickle.HIGHEST_PROTOCOL)

    def finish(self) -> None:
        variables = cf.variables(self._extents, self._batches)
        with self._path.open("r+b", buffering=0) as file:
            sink = _Sink(file)
            hdf = h5py.File(sink, "w", track_order=True, rdcc_nbytes=0)
            with hdf, h5netcdf.File(hdf, "w") as dataset:
                self._fill(dataset, hdf, variables, sink)
            sink.check()
        self._spool.unlink()

    def _fill(self, dataset: Any, hdf: Any, variables: list[cf.Variable], sink: _Sink) -> None:
        dataset.attrs.update(cf.global_attributes(self._schema))
        dataset.dimensions = {
            name: size
            for variable in variables
            for name, size in zip(variable.dimensions, variable.shape, strict=True)
        }
        for number, variable in enumerate(variables):
            _declare(dataset, variable, variables[0].name if number else None)
            stored, first = hdf[variable.name], 0
            for column in self._batches(number):
                for part in _within_memory(column):
                    if (values := _storable(variable.filled(part))).size:
                        rows = slice(first, first + part.records)
                        stored[(rows, *map(slice, values.shape[1:]))] = values
                    first += part.records
                    sink.check()

    def _batches(self, number: int) -> Iterator[Column]:
        with self._spool.open("rb") as spool:
            for place in self._places[number]:
                spool.seek(place)
                yield pickle.load(spool)


class _Sink:
    """Keeps a failed write from HDF5, which cannot close a file cleanly after one."""

    def __init__(self, file: Any) -> None:
        self._file = file
        self._error: OSError | None = None

    def __getattr__(self, name: str) -> Any:
        return getattr(self._file, name)

    def write(self, data: Any) -> None:
        view = memoryview(data)
        try:
            while len(view) and self._error is None:
                view = view[self._file.write(view) :]
        except OSError as error:
            self._error = error

    def truncate(self, size: int) -> None:
        try:
            self._file.truncate(size)
        except OSError as error:
            self._error = self._error or error

    def check(self) -> None:
        if self._error is not None:
            raise self._error


def _declare(dataset: Any, variable: cf.Variable, time: str | None) -> None:
    dtype, fill, attributes = variable.dtype, variable.fill, dict(variable.attributes)
    if dtype.kind == "M":
        dtype, fill = np.dtype(np.int64), None if fill is None else np.iinfo(np.int64).min
        attributes |= cf.TIME_ATTRIBUTES
    if time is not None:
        attributes["coordinates"] = time
    storage: dict[str, Any] = {}
    if dtype.kind == "U":
        dtype = h5py.string_dtype()
    elif math.prod(variable.shape) * dtype.itemsize > 4096:
        chunks = _chunks(variable.shape, dtype.itemsize)
        storage = {"chunks": chunks, "compression": "gzip", "compression_opts": 1, "shuffle": True}
    made = dataset.create_variable(
        variable.name, variable.dimensions, dtype, fillvalue=fill, **storage
    )
    made.attrs.update(attributes)


def _chunks(shape: tuple[int, ...], itemsize: int) -> tuple[int, ...]:
    room, sizes = _CHUNK_BYTES // itemsize, []
    for size in reversed(shape):
        sizes.append(max(min(size, room), 1))
        room //= sizes[-1]
    return tuple(reversed(sizes))


def _within_memory(column: Column) -> Iterator[Column]:
    """Halves a column until its padding is small, since one long record pads all beside it."""
    size = math.prod(column.shape()) * column.values.itemsize
    if column.records == 1 or size <= max(_PADDED_BYTES, column.values.nbytes):
        yield column
        return
    for rows in np.array_split(np.arange(column.records), 2):
        yield from _within_memory(column.take(rows))


def _storable(values: Any) -> Any:
    if values.dtype.kind == "U":
        texts = [text.replace("\0", NUL) for text in values.reshape(-1).tolist()]
        return np.array(texts, object).reshape(values.shape)
    return values.view(np.int64) if values.dtype.kind == "M" else values
