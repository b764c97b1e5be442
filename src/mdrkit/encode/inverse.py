"""Finds the raw value that a field converts to a given engineering value."""

from __future__ import annotations

import dataclasses
from datetime import UTC, datetime

import numpy as np

from mdrkit.errors import EncodeError
from mdrkit.model import times
from mdrkit.model.bounds import raw_range
from mdrkit.model.evaluate import Array, Resolver, Value, convert
from mdrkit.model.layout import Field, TimeCode

_GRID = 4097


def converted(field: Field, raw: Array, resolve: Resolver) -> Array:
    """Engineering values, NaN where there is none."""
    value = convert(field, Value(raw), resolve)
    return np.where(False if value.missing is None else value.missing, np.nan, value.data)


def trial_values(field: Field) -> Array:
    """Every raw value of a narrow field, or a spread of those of a wide one."""
    if field.type == "Float":
        sizes = np.logspace(-37, 38, _GRID)
        return np.concatenate([-sizes[::-1], [0], sizes])
    bounds = raw_range(dataclasses.replace(field, prediction=None))
    low, high = (max(min(bound, 2**63 - 1024), -(2**63)) for bound in bounds)
    if high - low < 1 << 16:
        return np.arange(int(low), int(high) + 1)
    return np.linspace(low, high, _GRID).astype(np.int64)


def raw_for(field: Field, wanted: float, resolve: Resolver) -> int | float:
    """The nearest raw value; an error if the conversion does not come near `wanted`."""
    if field.conversion is None:
        return round(wanted / (1.0 if field.resolution is None else field.resolution))
    grid = trial_values(field)
    for _ in range(8):
        values = converted(field, grid, resolve)
        if np.isnan(values).all():
            raise EncodeError(
                f'"{field.name}" has no engineering value without inputs that are not at hand; '
                "give its raw value through raw="
            )
        best = int(np.nanargmin(np.abs(values - wanted)))
        around = slice(max(best - 1, 0), best + 2)
        finer = _between(grid[around], field.type == "Float")
        if finer is None:
            break
        grid = finer
    step = np.nan_to_num(np.abs(values[around] - values[best])).max()
    if not abs(values[best] - wanted) <= step * 0.51 + 1e-9 * abs(wanted):
        raise EncodeError(
            f'no raw value of "{field.name}" gives {wanted}; the nearest is {values[best]}'
        )
    raw: int | float = grid[best].item()
    return raw


def _between(points: Array, real: bool) -> Array | None:
    low, high = points[0].item(), points[-1].item()
    if real:
        return np.linspace(low, high, _GRID) if high - low > 1e-15 * abs(high) else None
    if high - low < len(points):
        return None
    return np.array([*range(low, high, max((high - low) // _GRID, 1)), high])


def microseconds_since(
    code: TimeCode, moment: datetime | np.datetime64 | str, leap_seconds: times.LeapSeconds
) -> int:
    """What a time code counts at a UTC moment."""
    if isinstance(moment, datetime) and moment.tzinfo is not None:
        moment = moment.astimezone(UTC).replace(tzinfo=None)
    try:
        utc = np.array(moment.removesuffix("Z") if isinstance(moment, str) else moment, "M8[us]")
    except ValueError:
        raise EncodeError(f"{moment!r} is not a time such as 2021-04-09T00:00:00") from None
    ticks = int(utc.astype(np.int64))
    if code.scale == "continuous":
        ticks += times.leap_offset(ticks, code, leap_seconds)
    return ticks - times.epoch_microseconds(code)


def day_parts(microseconds: int) -> tuple[int, int, int]:
    day, rest = divmod(microseconds, times.DAY)
    return day, *divmod(rest, 1000)
