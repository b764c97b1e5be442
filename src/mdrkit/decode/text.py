"""Gives fields of fixed-width text their values, and tells of text that has none."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from mdrkit.decode.level import Piece
from mdrkit.decode.problems import Problems, element_name
from mdrkit.model.evaluate import Value, either
from mdrkit.model.expr import field_refs
from mdrkit.model.layout import Field
from mdrkit.model.numerals import read_numbers

if TYPE_CHECKING:
    from mdrkit.decode.scope import Context


def spelled(piece: Piece, stored: Value) -> Value:
    """The raw value that a field's text stands for."""
    if not piece.field.is_numeral:
        return Value(np.strings.rstrip(stored.data, "\0 "), stored.missing)
    values, absent, _ = read_numbers(piece.field, stored.data, piece.dtype)
    return Value(values, either(stored.missing, absent if absent.any() else None))


def report_unreadable(context: Context, piece: Piece, problems: Problems) -> None:
    """A fault for text that is no number, and for calendar fields that are no time."""
    if piece.field.is_numeral and context.raw(piece).missing is not None:
        _bad_numbers(piece, problems)
    elif piece.field.is_calendar and context.raw(piece).missing is not None:
        _bad_times(context, piece, problems)


def _bad_numbers(piece: Piece, problems: Problems) -> None:
    assert piece.stored is not None
    field, texts = piece.field, piece.stored.data

    def describe(row: int) -> str:
        return f"{_place(piece, row)} is {str(texts[row])!r}, not {_kind(field)}; it is masked"

    garbage = piece.cursor.within(read_numbers(field, texts, piece.dtype)[2])
    problems.add(piece.level, garbage, "bad_number", describe, field.name)


def _bad_times(context: Context, piece: Piece, problems: Problems) -> None:
    assert piece.field.compute is not None
    level, scope = piece.level, context.scope(piece)
    parts = [scope(ref) for ref in dict.fromkeys(field_refs(piece.field.compute))]
    bad = piece.cursor.within(level.filled(np.asarray(context.raw(piece).missing)))
    for part in parts:
        bad = bad if part.missing is None else bad & ~part.missing

    def describe(row: int) -> str:
        numbers = " ".join(f"{level.filled(part.data)[row]:g}" for part in parts)
        return f"{_place(piece, row)} is {numbers}, which is no date and time; it is masked"

    problems.add(level, bad, "bad_time", describe, piece.field.name)


def _place(piece: Piece, row: int) -> str:
    return f'"{piece.field.name}"{element_name(piece.level, row)}'


def _kind(field: Field) -> str:
    assert field.text is not None
    if field.text.form != "decimal":
        return f"a number with an {field.text.form.replace('_', ' ')}"
    return {"UInt": "a whole number from 0 up", "SInt": "a whole number"}.get(
        field.type, "a number"
    )
