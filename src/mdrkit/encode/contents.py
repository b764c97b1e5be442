"""Writes numbers as text, times as calendar fields, and compressed blocks."""

from __future__ import annotations

import io
import math
import zipfile
import zlib
from datetime import datetime, timedelta
from typing import Any

from mdrkit.decode.deflate import WINDOW_BITS
from mdrkit.errors import EncodeError
from mdrkit.model import calendar
from mdrkit.model.expr import field_refs
from mdrkit.model.layout import Field
from mdrkit.model.numerals import implied_places, number_text

_SECONDS = {"day": 86_400, "day_of_year": 86_400, "hour": 3600, "minute": 60, "second": 1}


def field_text(field: Field, raw: Any, width: int) -> Any:
    """The characters of a field with a text form; blanks for None."""
    size = width // 8
    if raw is None:
        return " " * size
    if not field.is_numeral:
        return raw.ljust(size) if isinstance(raw, str | bytes) else raw
    real = isinstance(raw, int | float) and abs(raw) < 1e300
    fits = real and (field.type == "Float" or raw % 1 == 0) and (field.type != "UInt" or raw >= 0)
    if not fits or len(text := number_text(field, raw)) > size:
        raise EncodeError(f'"{field.name}" is a {field.type} of {size} characters, not {raw!r}')
    return text


def calendar_part(clock: Field, field: Field, since: int) -> int | float:
    """One field of a calendar time that is `since` microseconds from its epoch."""
    assert clock.compute is not None
    moment = datetime.fromisoformat(calendar.EPOCH) + timedelta(microseconds=since)
    if field.calendar == "short_year":
        if moment.year - calendar.FIRST_SHORT_YEAR not in range(100):
            raise EncodeError(f'the two digits of "{field.name}" cannot stand for {moment.year}')
        return moment.year % 100
    ordinal = field.calendar == "day_of_year"
    whole: int = moment.timetuple().tm_yday if ordinal else getattr(moment, field.calendar)
    finest = field_refs(clock.compute)[-1].name == field.name
    if not finest or field.type != "Float" or field.calendar not in _SECONDS:
        return whole
    unit = _SECONDS[field.calendar] * 1_000_000
    # Rounding up to the next whole would need a carry into the other fields.
    return whole + min(since % unit / unit, 1 - _step(field))


def _step(field: Field) -> float:
    if field.text is None or (field.text.form == "decimal" and field.text.places is None):
        return 0
    return math.pow(10, -implied_places(field))


def compress(data: bytes, form: str, name: str) -> bytes:
    """`name` is that of a ZIP archive's member."""
    if form != "zip":
        return zlib.compress(data, 9, WINDOW_BITS.get(form, zlib.MAX_WBITS))
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr(zipfile.ZipInfo(name or "data"), data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()
