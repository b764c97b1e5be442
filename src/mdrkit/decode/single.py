"""One record as plain Python values."""

from __future__ import annotations

from collections.abc import Callable
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from mdrkit.decode.column import Column, total_of
from mdrkit.decode.finish import day_segments
from mdrkit.decode.result import Result
from mdrkit.errors import InputError
from mdrkit.kernels.fields import extract_one
from mdrkit.link.batch import PacketBatch, PacketIndex
from mdrkit.model.expr import FieldRef
from mdrkit.model.layout import Field
from mdrkit.model.times import epoch_microseconds
from mdrkit.plan import steps
from mdrkit.report import Report

Shortcut = Callable[[bytes], dict[str, Any] | None]


def batch_of(data: bytes, apid: int) -> PacketBatch:
    """Bytes that are said to be one packet, whatever a scan would make of them."""
    index = PacketIndex(np.zeros(1, np.int64), np.array([8 * len(data)], np.int64))
    return PacketBatch(np.frombuffer(data, np.uint8), {apid: index}, Report(), lambda at: at // 8)


def only_record(result: Result) -> dict[str, Any]:
    """The first record of a result. Repeats are lists, and what is missing is None."""
    for table in result.values():
        return {name: _nested(found.value) for name, found in table._store.columns.items()}
    cause = f": {result.report.faults[0].message}" if result.report.faults else ""
    raise InputError(f"the bytes hold no packet that the release can decode{cause}")


def _nested(column: Column) -> Any:
    values = column.masked().tolist()
    sizes = [column.records]
    for counts in column.axes:
        sizes.append(total_of(counts, sizes[-1]))
    for counts, rows in zip(reversed(column.axes), reversed(sizes[:-1]), strict=True):
        flat = iter(values)
        lengths = [counts] * rows if isinstance(counts, int) else counts.tolist()
        values = [[next(flat) for _ in range(length)] for length in lengths]
    return values[0]


def shortcut(plan: steps.Plan) -> Shortcut | None:
    """A quicker way for a plan that is one kernel call, with at most day-segmented times on top.

    It gives None for a packet that needs the whole engine: a short one, or one with an odd time.
    """
    run, *others = plan.body.steps or (None,)
    if not isinstance(run, steps.Run) or plan.packet.grouping is not None:
        return None
    names = [field.name for field, _ in run.fields]
    if not all(_is_plain(field) and field.time is None for field, _ in run.fields):
        return None
    clocks = []
    for step in others:
        if not isinstance(step, steps.Derive) or not _is_plain(field := step.field):
            return None
        parts = [part.name for part in day_segments(field) or () if isinstance(part, FieldRef)]
        if len(parts) != 3 or field.time is None or field.time.scale != "utc":
            return None
        epoch = datetime(1970, 1, 1) + timedelta(microseconds=epoch_microseconds(field.time))
        clocks.append((field.name, epoch, parts[0], parts[1], parts[2]))
    blank: dict[str, Any] = dict.fromkeys(plan.sites)
    table = run.table

    def decode(data: bytes) -> dict[str, Any] | None:
        numbers = extract_one(data, table)
        if numbers is None:
            return None
        values = blank.copy()
        values.update(zip(names, numbers, strict=True))
        for name, epoch, day, millisecond, microsecond in clocks:
            if values[millisecond] >= 86_400_000 or values[microsecond] >= 1000:
                return None
            values[name] = epoch + timedelta(
                values[day], 0, values[microsecond], values[millisecond]
            )
        return values

    return decode


def _is_plain(field: Field) -> bool:
    extras = field.conversion, field.missing, field.value_mask, field.check, field.prediction
    return field.type != "FixedPt" and extras == (None,) * len(extras)
