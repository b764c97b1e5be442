"""Numbers that are written as fixed-width text, read and written."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from mdrkit.model.layout import Field

MOST_DIGITS = 18
"""Characters of a number that is read as an integer."""

_DECIMAL = {
    "UInt": rb" *\+?9+ *",
    "SInt": rb" *[-+]?9+ *",
    "Float": rb" *[-+]?(9+\.?9*|\.9+)(E[-+]?9+)? *",
}
_IMPLIED = {"implied_point": rb" *[-+]?9+", "implied_exponent": rb" *[-+]?9+[-+ ]9"}
_PLAIN = np.frombuffer(bytes.maketrans(b"\0eDd", b" EEE"), np.uint8)
_SHAPE = np.frombuffer(bytes.maketrans(b"012345678", b"9" * 9), np.uint8)


def read_numbers(
    field: Field, texts: NDArray[np.str_], dtype: DTypeLike
) -> tuple[NDArray[Any], NDArray[np.bool_], NDArray[np.bool_]]:
    """The values, where there is none, and where that is for text other than blanks."""
    assert field.text is not None and field.width
    size, form = field.width // 8, field.text.form
    letters = _PLAIN[texts.astype(f"U{size}").view(np.uint32).reshape(-1, size)]
    # Few texts differ in more than their digits, so each shape is judged only once.
    shapes, which = np.unique(_joined(_SHAPE[letters]), return_inverse=True)
    pattern = re.compile(_IMPLIED.get(form) or _DECIMAL[field.type])
    good = np.array([bool(pattern.fullmatch(shape)) for shape in shapes.tolist()], bool)[which]
    values = np.zeros(len(texts), dtype)
    with np.errstate(over="ignore"):
        values[good] = _values(field, letters[good], dtype)
    good &= np.isfinite(values)
    return values, ~good, ~good & (shapes != b" " * size)[which]


def _joined(letters: NDArray[np.uint8]) -> NDArray[np.bytes_]:
    return np.ascontiguousarray(letters).view(f"S{letters.shape[1]}")[:, 0]


def _values(field: Field, letters: NDArray[np.uint8], dtype: DTypeLike) -> NDArray[Any]:
    assert field.text is not None
    if field.text.form == "decimal":
        return _joined(letters).astype(dtype)
    powers = np.full(len(letters), -implied_places(field))
    if field.text.form == "implied_exponent":
        digit = letters[:, -1].astype(np.int64) - ord("0")
        powers += np.where(letters[:, -2] == ord("-"), -digit, digit)
        letters = letters[:, :-2]
    whole = _joined(letters).astype(np.int64)
    # Powers of ten from 0 up are exact, so this rounds as reading the point would.
    return np.asarray(whole * 10.0 ** np.maximum(powers, 0) / 10.0 ** np.maximum(-powers, 0))


def implied_places(field: Field) -> int:
    """The digits after a point that is not written."""
    assert field.text is not None and field.width
    if field.text.places is not None:
        return field.text.places
    return field.width // 8 - 3 * (field.text.form == "implied_exponent")


def written_range(field: Field) -> tuple[float, float]:
    """The least and greatest number that there is room to write."""
    assert field.text is not None and field.width
    form, places, size = field.text.form, field.text.places or 0, min(field.width // 8, 300)
    if form == "implied_exponent":
        return -1e8, 1e8
    places = implied_places(field) if form == "implied_point" else places
    digits = size - (form == "decimal" and places > 0)
    signed = digits > places + field.text.digits * (form == "decimal")
    high, low = 10**digits - 1, 1 - 10 ** (digits - 1) if signed else 0
    if field.type == "Float":
        return low / 10**places, high / 10**places
    return low * (field.type == "SInt"), high


def number_text(field: Field, value: int | float) -> str:
    """Right-justified, and longer than the field if there is no room for it."""
    assert field.text is not None and field.width
    form, size = field.text.form, field.width // 8
    if form == "implied_point":
        whole = round(value * 10 ** implied_places(field))
        text = f"{'-' * (whole < 0)}{abs(whole):0{max(implied_places(field), 1)}d}"
    elif form == "implied_exponent":
        text = _with_exponent(value, max(implied_places(field), 1))
    else:
        whole_part, point, fraction = _decimal(field, abs(value), size - (value < 0)).partition(".")
        digits = whole_part.lstrip("0").rjust(field.text.digits if point else 1, "0")
        text = f"{'-' * (value < 0)}{digits.rjust(field.text.digits, '0')}{point}{fraction}"
    return text.rjust(size)


def _decimal(field: Field, value: int | float, room: int) -> str:
    assert field.text is not None
    if field.type != "Float":
        return str(int(value))
    if field.text.places is not None:
        return f"{value:.{field.text.places}f}"
    texts = [repr(float(value)).upper(), *(f"{value:.{n}G}" for n in range(16, 0, -1))]
    return next((text for text in texts if len(text) <= room), texts[0])


def _with_exponent(value: int | float, places: int) -> str:
    mantissa, _, exponent = f"{abs(value):.{places - 1}e}".partition("e")
    power = int(exponent) + 1 if value else 0
    digits = mantissa.replace(".", "")
    if power < -9:
        digits, power = f"{round(abs(value) * 10 ** (places + 9)):0{places}d}", -9
    return f"{'-' * (value < 0)}{digits}{'+' if power > 0 else '-'}{abs(power)}"
