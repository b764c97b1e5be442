"""Times that are given by their calendar fields."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from mdrkit.model.expr import Call, Const, Expr

EPOCH = "1970-01-01T00:00:00"
FIRST_SHORT_YEAR = 1957

_DAY = 86_400_000_000


def full_year(short: Expr) -> Expr:
    """The year that two digits stand for."""
    early = Call("lt", (short, Const(FIRST_SHORT_YEAR % 100)))
    century = Call("piecewise", (early, Const(2000), Call("lt", (short, Const(100))), Const(1900)))
    return Call("add", (short, century))


def microseconds(
    *parts: NDArray[np.float64], ordinal: bool
) -> tuple[NDArray[np.int64], NDArray[np.bool_]]:
    """The time since 1970, and where year, month, day, hour, minute and second make none.

    An `ordinal` day counts through the year. A leap second is held at its day's last microsecond.
    """
    year, month, day, hour, minute, second = np.broadcast_arrays(*parts)
    leap = (hour == 23) & (minute == 59) & (second >= 60) & (second < 61)
    midnight = (hour == 24) & (minute == 0) & (second == 0)
    good = (year >= 1) & (year <= 9999) & (month >= 1) & (month <= 12) & (day >= 1)
    good &= (year % 1 == 0) & (month % 1 == 0) & (hour >= 0) & (minute >= 0) & (second >= 0)
    good &= (hour < 24) & (minute < 60) & (second < 60) | leap | midnight
    months = np.where(good, 12 * (year - 1970) + month - 1, 0).astype(np.int64)
    first, beyond = _days(months), _days(months + (12 if ordinal else 1))
    good &= day < 1 + beyond - first
    clock = np.rint(np.where(good, (3600 * hour + 60 * minute + second) * 1e6, 0))
    days = np.rint(np.where(good, (day - 1) * _DAY, 0)).astype(np.int64)
    return first * _DAY + days + np.where(leap, _DAY - 1, clock).astype(np.int64), ~good


def _days(months: NDArray[Any]) -> NDArray[np.int64]:
    return np.asarray(months).astype("M8[M]").astype("M8[D]").astype(np.int64)
