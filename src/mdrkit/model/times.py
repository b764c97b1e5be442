"""Counts from an epoch as UTC times, and the leap seconds between."""

from __future__ import annotations

import re
from datetime import date, timedelta
from functools import lru_cache
from pathlib import Path
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from mdrkit.errors import InputError
from mdrkit.model.layout import TimeCode

DAY = 86_400_000_000
NO_TIME = np.iinfo(np.int64).min

LeapSeconds: TypeAlias = tuple[tuple[date, int], ...]
"""The days on which TAI - UTC changed, each with its new value in seconds."""

_JANUARIES = (*range(1972, 1981), 1988, 1990, 1991, 1996, 1999, 2006, 2009, 2017)
_JULIES = (1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015)
_DAYS = sorted([date(year, 1, 1) for year in _JANUARIES] + [date(year, 7, 1) for year in _JULIES])
LEAP_SECONDS: LeapSeconds = tuple((day, 10 + number) for number, day in enumerate(_DAYS))

_ENTRY = re.compile(r"=\s*JD\s*(\d{7})\.5\d*\s*TAI-UTC\s*=\s*(\d+(?:\.\d*)?)")
_JULIAN_DAY_OF_1970 = 2_440_587


def read_leap_seconds(path: str | Path) -> LeapSeconds:
    """A file in the `tai-utc.dat` form. Its entries before 1972 are rates, and are passed over."""
    try:
        content = Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    wide = content[:2] in (b"\xff\xfe", b"\xfe\xff")
    entries = {}
    for number, line in enumerate(content.decode("utf-16" if wide else "latin-1").splitlines(), 1):
        found = _ENTRY.search(line)
        if found is None and not re.search(r"^[^#]*\w", line, re.ASCII):
            continue
        if found is None or not 2_400_000 < int(found[1]) < 2_600_000:
            raise InputError(
                f"{path}:{number}: not a leap-second entry such as "
                '"2017 JAN  1 =JD 2457754.5  TAI-UTC=  37.0 S"'
            )
        day = date(1970, 1, 1) + timedelta(int(found[1]) - _JULIAN_DAY_OF_1970)
        if day.year >= 1972:
            entries[day] = round(float(found[2]))
    if not entries:
        raise InputError(f"{path}: holds no leap-second entry from 1972 on")
    return tuple(sorted(entries.items()))


def epoch_microseconds(code: TimeCode) -> int:
    """The epoch, in microseconds from 1970 without leap seconds."""
    return int(np.datetime64(code.epoch.removesuffix("Z"), "us").astype(np.int64))


@lru_cache(maxsize=16)
def _eras(code: TimeCode, table: LeapSeconds) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """The table's midnights, and the microseconds leapt since the epoch around each."""
    midnights = np.array([day for day, _ in table], "M8[us]").astype(np.int64)
    offsets = np.array([0, *(seconds for _, seconds in table)]) * 1_000_000
    return midnights, offsets - offsets[
        np.searchsorted(midnights, epoch_microseconds(code), "right")
    ]


def leap_offset(utc: int, code: TimeCode, table: LeapSeconds) -> int:
    """The microseconds leapt between the epoch and a UTC time."""
    midnights, offsets = _eras(code, table)
    return int(offsets[np.searchsorted(midnights, utc, "right")])


def without_leap_seconds(
    times: NDArray[np.int64], code: TimeCode, table: LeapSeconds
) -> NDArray[np.int64]:
    """UTC for the epoch plus a count that ran on through leap seconds.

    Before the table's first entry the offset is taken as 0, so a count from 1958 is TAI. A time
    within a leap second is held at the last microsecond of its day.
    """
    midnights, offsets = _eras(code, table)
    era = np.searchsorted(midnights + offsets[1:], times, "right")
    ceilings = np.append(midnights - 1, np.iinfo(np.int64).max)
    return np.where(times == NO_TIME, NO_TIME, np.minimum(times - offsets[era], ceilings[era]))
