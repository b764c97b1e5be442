"""Data sets, and the engine behind `xarray.open_dataset(path, engine="mdrkit")`."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from mdrkit.decode.column import Column
from mdrkit.decode.result import Result
from mdrkit.decode.table import Table
from mdrkit.errors import InputError
from mdrkit.export import cf
from mdrkit.export.schema import Schema
from mdrkit.export.selection import EVERYTHING, Moment, Selection
from mdrkit.extras import require
from mdrkit.release import Release, load

xr = require("xarray", "netcdf")

_EXACT_IN_FLOAT = 1 << 53


def to_xarray(table: Table, raw: bool, selection: Selection = EVERYTHING) -> Any:
    schema = Schema(table, selection, raw, labels=False)
    columns = [cf.as_numbers(entry.column(table)) for entry in schema.entries]
    extents = [cf.Extent(entry) for entry in schema.entries]
    for extent, column in zip(extents, columns, strict=True):
        extent.add(column)
    variables = cf.variables(extents, lambda number: [columns[number]])
    made = {v.name: _variable(v, column) for v, column in zip(variables, columns, strict=True)}
    time = {variables[0].name: made.pop(variables[0].name)}
    return xr.Dataset(made, time, cf.global_attributes(schema))


def _variable(variable: cf.Variable, column: Column) -> Any:
    """As xarray reads it from a file, but integers that a float would round stay integers."""
    values, attributes, encoding = variable.filled(column), dict(variable.attributes), {}
    if not values.size:
        values = np.full(variable.shape, variable.fill or 0).astype(variable.dtype)
    if variable.fill is not None and variable.dtype.kind in "iu":
        missing = values == variable.fill
        if (missing | ((values <= _EXACT_IN_FLOAT) & (values >= -_EXACT_IN_FLOAT))).all():
            values = values.astype(np.float32 if values.itemsize <= 2 else np.float64)
            values[missing] = np.nan
            encoding = {"dtype": variable.dtype, "_FillValue": variable.fill}
        else:
            attributes["_FillValue"] = variable.fill
    return xr.Variable(variable.dimensions, values, attributes, encoding)


class Backend(xr.backends.BackendEntrypoint):  # type: ignore[misc,name-defined]
    """Decodes one APID of any input that mdrkit reads."""

    description = "Spacecraft telemetry, decoded by MDR XML definitions"
    open_dataset_parameters = ("filename_or_obj", "drop_variables")

    def open_dataset(
        self,
        filename_or_obj: Any,
        *,
        drop_variables: str | Iterable[str] | None = None,
        apid: int | None = None,
        mdr: str | os.PathLike[str] | Release = "npp",
        settings: Mapping[str, object] | None = None,
        fields: str | Iterable[str] | None = None,
        start: Moment | None = None,
        stop: Moment | None = None,
        raw: bool = False,
        **options: Any,
    ) -> Any:
        """`apid` may be left out if the input holds only one. `options` go to `Release.decode`."""
        if isinstance(mdr, Release) and settings:
            raise InputError("a loaded release has its settings; give them to mdrkit.load")
        release = mdr if isinstance(mdr, Release) else load(mdr, settings=settings)
        selection = Selection.of(fields, start, stop)
        result = release.decode(filename_or_obj, apid, **options)
        table = selection.records(_only_table(result, apid))
        selection.check([release[table.apid]])
        dataset = to_xarray(table, raw, selection)
        dataset.attrs["faults"] = len(result.report.faults)
        dropped = [drop_variables] if isinstance(drop_variables, str) else drop_variables or ()
        return dataset.drop_vars(list(dropped), errors="ignore")


def _only_table(result: Result, apid: int | None) -> Table:
    if len(result) == 1:
        return next(iter(result.values()))
    held = ", ".join(map(str, sorted(result.report.packets))) or "none"
    if result:
        raise InputError(f"the input holds several APIDs ({held}); choose one with apid=")
    wanted = "" if apid is None else f" of APID {apid}"
    cause = f"; {result.report.faults[0]}" if result.report.faults else ""
    raise InputError(f"found no record{wanted}; defined APIDs in the input: {held}{cause}")
