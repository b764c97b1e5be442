"""Lengths of time as people write them."""

from __future__ import annotations

import re

from mdrkit.errors import MdrError

_UNITS = {
    "ms": 1e3,
    **dict.fromkeys(("", "s", "sec", "second", "seconds"), 1e6),
    **dict.fromkeys(("m", "min", "minute", "minutes"), 60e6),
    **dict.fromkeys(("h", "hour", "hours"), 3600e6),
    **dict.fromkeys(("d", "day", "days"), 86_400e6),
}
_AMOUNT = re.compile(r"([0-9]{1,15}(?:\.[0-9]*)?|\.[0-9]+)\s*([a-z]*)")
_CLOCK = re.compile(r"([0-9]{1,6}):([0-5][0-9]):([0-5][0-9](?:\.[0-9]+)?)")
_LONGEST = 1e17


def parse_duration(text: str) -> int:
    """In microseconds: `90`, `90s`, `1.5 min`, `2h`, `1d` or `1:30:00`."""
    written, length = text.strip().lower(), 0.0
    if (match := _AMOUNT.fullmatch(written)) and match[2] in _UNITS:
        length = float(match[1]) * _UNITS[match[2]]
    elif match := _CLOCK.fullmatch(written):
        length = (3600 * int(match[1]) + 60 * int(match[2]) + float(match[3])) * 1e6
    if not 1 <= length < _LONGEST:
        raise MdrError(f'"{text}" is not a length of time such as 90s, 10min or 2h')
    return round(length)
