"""Reads the fields that the fixed-field kernel cannot: text, bytes, odd orders, varying widths."""

from __future__ import annotations

import numpy as np
from numpy.typing import DTypeLike, NDArray

from mdrkit.decode.column import Counts, Index, offsets_of
from mdrkit.decode.level import Level
from mdrkit.kernels import fields
from mdrkit.model.evaluate import Array, Value, either
from mdrkit.model.layout import Field
from mdrkit.plan.traits import is_number, order_name


def packet_starts(level: Level) -> Index:
    """For each row, the first bit of the record or packet that it lies in."""
    outer = level.packet_level()
    return level.spread(outer.entry.base, outer)


def read_field(
    data: NDArray[np.uint8],
    level: Level,
    field: Field,
    dtype: DTypeLike,
    span: tuple[Index, Index],
    widths: int | Index,
    counts: Counts = 1,
) -> Value:
    """`counts` values of a field from each start of `span`, missing if they pass its end."""
    starts, ends = span
    order = order_name(field)
    origins = 0 if order == "big-endian" else packet_starts(level) + field.order.origin
    if is_number(dtype) and field.text is None:
        wordsize = field.order.wordsize
        values, missing = fields.unpack(
            data, starts, ends, widths, np.dtype(dtype), counts, order, wordsize, origins
        )
        if not np.all(widths):  # The kernel gives 0 for a value of no bits, wherever it lies.
            gone = np.repeat((starts > ends) & (widths == 0), counts)
            values[gone] = fields.missing_value(dtype)
            missing = either(missing, gone if gone.any() else None)
        return Value(values, missing)
    absent = starts + widths > ends
    widths = np.where(absent, 0, widths)
    if order == "swab":
        sizes = (widths + 7) // 8
        data, _ = fields.unpack(
            data, starts, ends, 8, np.dtype(np.uint8), sizes, order, 16, origins
        )
        starts = offsets_of(sizes, len(sizes))[:-1] * 8
    strings = fields.take_bytes(data, starts, widths)
    is_text = field.type == "Char" or field.text is not None
    return Value(_text(strings, field) if is_text else strings, absent if absent.any() else None)


def _text(strings: Array, field: Field) -> Array:
    """NumPy drops the NULs that pad it. In Latin-1, and in ASCII, every byte is a character."""
    packed = strings.astype(np.bytes_)
    codes, end = packed.view(np.uint8), bytes.fromhex(field.terminator)
    bytewise = field.charset == "latin-1" or (field.charset == "utf-8" and not (codes >> 7).any())
    if not bytewise or len(end) > 1:
        stop = end.decode(field.charset, "replace")
        texts = (each.decode(field.charset, "replace") for each in strings)
        return np.array([text.partition(stop)[0] if stop else text for text in texts], np.str_)
    if end:
        rows = codes.reshape(-1, packed.itemsize)
        rows[np.logical_or.accumulate(rows == end[0], axis=1)] = 0
    return codes.astype(np.uint32).view(f"U{packed.itemsize}")
