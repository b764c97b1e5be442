"""State names and limit alarms for finished columns."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from mdrkit.decode.column import Column
from mdrkit.decode.finish import Columns
from mdrkit.model.layout import Field
from mdrkit.model.times import DAY


def _shares(
    fields: Sequence[Field], which: Column | None, column: Column
) -> Iterator[tuple[Field, NDArray[np.bool_]]]:
    """Each field of a column, and the values present that came from it."""
    present = np.ones(len(column.values), np.bool_) if column.missing is None else ~column.missing
    for number, field in enumerate(fields[:1] if which is None else fields):
        yield field, present if which is None else present & (which.values == number)


def labels(fields: Sequence[Field], columns: Columns) -> Column:
    raw = columns.raw
    names = [""]
    choice = np.zeros(len(raw.values), np.intp)
    for field, own in _shares(fields, columns.which, raw):
        if raw.values.dtype.kind not in "iuf":
            continue
        codes, places = np.unique(raw.values[own], return_inverse=True)
        numbers = np.full(len(codes), len(names) if field.other_state else 0)
        names.append(field.other_state)
        for state in reversed(field.states):
            numbers[(codes >= state.start) & (codes <= state.end)] = len(names)
            names.append(state.name)
        choice[own] = numbers[places]
    return raw.like(np.array(names)[choice], choice == 0)


def alarms(fields: Sequence[Field], columns: Columns) -> Column:
    column = columns.value
    values = column.values
    outside = np.zeros(len(values), np.bool_)
    for field, own in _shares(fields, columns.which, column):
        if values.dtype.kind == "M":
            outside |= own & (values.view(np.int64) % DAY == DAY - 1)
        elif values.dtype.kind in "iuf":
            with np.errstate(over="ignore"):
                if field.minimum is not None:
                    outside |= own & (values < field.minimum)
                if field.maximum is not None:
                    outside |= own & (values > field.maximum)
    return column.like(outside, None)
