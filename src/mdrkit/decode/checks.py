"""Holds fields against their checksums and expected values, and masks what fails."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from mdrkit.decode.column import Index
from mdrkit.decode.level import Level, Piece
from mdrkit.decode.problems import Problems, element_name
from mdrkit.decode.scope import Context
from mdrkit.decode.text import report_unreadable
from mdrkit.kernels import checksum
from mdrkit.model.evaluate import Mask, Value, binding, either, evaluate
from mdrkit.model.layout import Checksum


def run_checks(context: Context, problems: Problems, header_bits: int) -> Mask:
    """Returns the records to drop. A masked record keeps its first `header_bits`."""
    pieces = [p for level in context.root.family() for ps in level.pieces.values() for p in ps]
    for piece in pieces:
        report_unreadable(context, piece, problems)
    failures = [
        (piece, failed)
        for piece in pieces
        if piece.field.check is not None and (failed := _failures(context, piece, problems)).any()
    ]
    dropped = None
    for piece, failed in failures:
        assert piece.field.check is not None
        level = piece.level
        if piece.field.check.consequence == "drop":
            failed, level = _records_of(level, failed), context.root
            dropped = either(dropped, failed)
        if piece.field.check.consequence != "report":
            _spoil(level, failed, header_bits)
    if failures:
        for piece in pieces:
            piece.raw = piece.value = None
    return dropped


def _failures(context: Context, piece: Piece, problems: Problems) -> NDArray[np.bool_]:
    check, level = piece.field.check, piece.level
    assert check is not None
    found = context.raw(piece)
    resolve = binding("x", found, context.scope(piece))
    applies = Value(np.asarray(True), found.missing).holds()
    if check.condition is not None:
        applies = applies & evaluate(check.condition, resolve).holds()
    if isinstance(check.expected, Checksum):
        kind, wanted = "checksum", _checksum(context, piece, check.expected, applies)
    else:
        kind, wanted = "unexpected_value", evaluate(check.expected, resolve)
    expected = level.filled(wanted.data)
    if found.data.dtype.kind == "f" and expected.dtype.kind in "iuf":
        expected = expected.astype(found.data.dtype)
    failed = applies & Value(found.data != expected, wanted.missing).holds()
    if kind == "checksum" and wanted.missing is not None:
        failed = failed | (applies & wanted.missing)

    def describe(row: int) -> str:
        place = f'"{piece.field.name}"{element_name(level, row)}'
        numbers = f"{_shown(found.data[row])}, not {_shown(expected[row])}"
        outcome = {"mask": "; the values are masked", "drop": "; the record is left out"}
        advice = f". {check.message}" if check.message else ""
        return f"{place} is {numbers}{outcome.get(check.consequence, '')}{advice}"

    problems.add(level, failed, kind, describe, piece.field.name)
    return failed


def _shown(value: np.generic) -> str:
    plain = value.item() if isinstance(value, np.generic) else value
    if isinstance(plain, float) and plain.is_integer():
        plain = int(plain)
    return f"0x{plain:X}" if isinstance(plain, int) and plain > 0xFFF else repr(plain)


def _checksum(context: Context, piece: Piece, rule: Checksum, applies: NDArray[np.bool_]) -> Value:
    level = piece.level
    if rule.assembly:  # That is checked once its members are decoded.
        return Value(context.raw(piece).data)
    starts = level.entry.base if rule.first is None else _mark(level, rule.first, False)
    last = rule.last or rule.first
    ends = piece.cursor.position(piece.at) if last is None else _mark(level, last, True)
    unknown = (starts > ends) | (ends > 8 * len(context.data))
    usable = applies & ~unknown
    sums = checksum.compute(
        context.data,
        starts * usable,
        ends * usable,
        kind=rule.kind,
        width=rule.width,
        word=rule.word,
        poly=rule.poly,
        init=rule.init,
        reflect_in=rule.reflect_in,
        reflect_out=rule.reflect_out,
        xor_out=rule.xor_out,
    )
    if context.holes is not None:  # What is not all there cannot be checked.
        sums = np.where(
            context.holes.touch(starts, ends), context.raw(piece).data.astype("u8"), sums
        )
    dtype = np.dtype(piece.dtype)
    if dtype.kind == "i":
        spare = 64 - (piece.field.width or 64)
        return Value((sums << np.uint64(spare)).view(np.int64) >> spare, unknown)
    return Value(sums, unknown)


def _mark(level: Level, path: str, end: bool) -> Index:
    outer = next(outer for outer in level.lineage() if (path, end) in outer.marks)
    return level.spread(outer.marks[path, end], outer)


def _records_of(level: Level, rows: NDArray[np.bool_]) -> NDArray[np.bool_]:
    while level.parent is not None:
        owners = level.owners(np.flatnonzero(rows))
        level = level.parent
        rows = np.zeros(level.size, np.bool_)
        rows[owners] = True
    return rows


def _spoil(level: Level, rows: NDArray[np.bool_], header_bits: int) -> None:
    """Mask all in these rows but the header and the checks, which say what went wrong."""
    for inner in level.family():
        spoilt = inner.spread(rows, level)
        for piece in (piece for pieces in inner.pieces.values() for piece in pieces):
            field = piece.field
            in_header = inner.parent is None and field.position is not None
            if (
                in_header
                and field.compute is None
                and (field.position or 0) + (field.width or 1) <= header_bits
            ):
                continue
            if field.check is None or inner is not level:
                piece.spoilt = either(piece.spoilt, spoilt)
