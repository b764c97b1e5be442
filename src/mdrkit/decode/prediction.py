"""Rebuilds values that were sent as differences from another record's."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from mdrkit.decode.chains import Rows, chain_origins, is_mapped, unchain
from mdrkit.decode.column import Column, Index, concatenate
from mdrkit.decode.level import Piece
from mdrkit.decode.problems import Problems
from mdrkit.decode.scope import Borrowed, Context, Scope
from mdrkit.kernels.rice import unmap_rows
from mdrkit.kernels.values import add_within
from mdrkit.model.evaluate import MISSING, Array, Mask, Resolver, Value, either, evaluate, for_apid
from mdrkit.model.expr import Expr, FieldRef
from mdrkit.model.layout import Prediction

Padded = tuple[Array, Mask]


def predict(context: Context, problems: Problems, piece: Piece, sent: Value) -> Value:
    rule, root = piece.field.prediction, context.root
    assert rule is not None
    applies, unsure = np.ones(root.size, np.bool_), np.zeros(root.size, np.bool_)
    if rule.condition is not None:
        condition = evaluate(rule.condition, _per_record(context, context.column))
        applies &= condition.holds()
        unsure |= False if condition.missing is None else condition.missing
    if not (applies | unsure).any():
        return sent
    column = piece.level.column(sent)
    apid = for_apid(rule.apid, context.apid)
    if apid == context.apid:
        rebuilt, lost = _chained(context, piece, column.padded(), applies, unsure)
    else:
        rebuilt, lost = _lent(context, piece, apid, column.padded(), applies, unsure)
    source = "its predictor" if apid is None else f"its predictor in APID {apid}"
    message = f'"{piece.field.name}" is masked: no record of {source} goes with this one'
    if apid == context.apid:
        message = (
            f'"{piece.field.name}" is masked until it is next sent whole: the record that '
            "predicts this one is lost"
        )
    problems.add(root, lost, "missing_predictor", lambda _: message, piece.field.name)
    values, missing = rebuilt.data, rebuilt.missing
    if values.size == len(column.values):
        missing = None if missing is None else missing.reshape(-1)
        return Value(values.reshape(-1), missing, sealed=rebuilt.sealed)
    real = ~np.ma.getmaskarray(column.like(column.values, None).dense())
    return Value(values[real], None if missing is None else missing[real])


def _lent(
    context: Context, piece: Piece, apid: int | None, sent: Padded, applies: Rows, unsure: Rows
) -> tuple[Value, Rows]:
    """The values where another APID predicts them, and the records that lack a predictor."""
    (values, missing), rule, root = sent, piece.field.prediction, context.root
    assert rule is not None
    lent = None if apid is None else context.borrow(apid, FieldRef(piece.field.name))
    base = None
    matched = np.zeros(root.size, np.bool_)
    if lent is not None and apid is not None:
        matched = applies & _matches(context, rule, apid, lent)
        base = _resampled(lent.column, lent.records[matched], rule.steps, values.shape[1:])
        matched &= base is not None
    lost = (applies & ~matched) | unsure
    if matched.all() and base is not None:
        return _summed(values, missing, base, rule.bias, piece), lost
    values = values.copy()
    missing = np.zeros(values.shape, np.bool_) if missing is None else missing.copy()
    missing[lost] = True
    if base is not None:
        rebuilt = _summed(values[matched], missing[matched], base, rule.bias, piece)
        values[matched], missing[matched] = rebuilt.data, rebuilt.missing
    return Value(values, missing), lost


def _chained(
    context: Context, piece: Piece, sent: Padded, applies: Rows, unsure: Rows
) -> tuple[Value, Rows]:
    """The same where the record before predicts them."""
    (values, missing), rule = sent, piece.field.prediction
    assert rule is not None
    earlier, base = context.earlier(FieldRef(piece.field.name)), None
    if earlier is not None and len(earlier[0]):
        last = earlier[1].take(np.array([len(earlier[0]) - 1]))
        whole = last.missing is None or not last.missing.any()
        base = last.values if whole and last.shape()[1:] == values.shape[1:] else None
    latest = int(earlier[0][-1]) if earlier and len(earlier[0]) else None
    lost = (applies & ~_follows(context, rule, latest)) | unsure
    predicted, rows = applies & ~lost, (len(values), values[0].size)
    piece.origins = chain_origins(predicted)
    missing = None if missing is None else missing.reshape(rows)
    out, missing = unchain(piece.field, values.reshape(rows), missing, predicted, lost, base)
    missing = None if missing is None else missing.reshape(values.shape)
    return Value(out.reshape(values.shape), missing), lost


def _follows(context: Context, rule: Prediction, latest: int | None) -> Rows:
    """The records that come next after the one before, as two that both lack a key are taken to.

    `latest` is the place in the stream of the record before the first.
    """
    follows = (np.arange(context.root.size) > 0) | (latest is not None)
    if rule.key is None:
        return follows

    def before(ref: FieldRef) -> Column | None:
        column, earlier = context.column(ref), context.earlier(ref)
        if column is None:
            return None
        column = column.firsts()
        first = Column(column.values[:1], np.ones(1, np.bool_), 1)
        if earlier is not None and earlier[0][-1:].tolist() == [latest]:
            first = earlier[1].firsts().take(np.array([len(earlier[0]) - 1]))
        return concatenate([first, column]).take(np.arange(column.records))

    mine, other = (
        evaluate(rule.key, _per_record(context, get)) for get in (context.column, before)
    )
    keyless = (
        mine.missing is not None and other.missing is not None and mine.missing & other.missing
    )
    return np.asarray(follows & (_agree(rule, mine, other) | keyless))


def _agree(rule: Prediction, mine: Value, other: Value) -> Rows:
    near = np.abs(mine.data.astype(np.float64) - other.data - rule.advance) <= rule.tolerance
    return Value(np.asarray(near), either(mine.missing, other.missing)).holds()


def _per_record(context: Context, columns: Callable[[FieldRef], Column | None]) -> Resolver:
    """Resolves a field to its first value in each record that is not missing."""
    scope = Scope(context, context.root.entry)

    def resolve(node: Expr) -> Value:
        if not isinstance(node, FieldRef) or node.apid is not None:
            return scope(node)
        column = columns(node)
        return MISSING if column is None else Value(*column.firsts()[:2])

    return resolve


def _matches(context: Context, rule: Prediction, apid: int, lent: Borrowed) -> NDArray[np.bool_]:
    found = lent.records >= 0
    if rule.key is None or not found.any():
        return found

    def theirs(ref: FieldRef) -> Column | None:
        key = context.borrow(apid, ref)
        if key is None:
            return None
        firsts = key.column.firsts().take(key.records)
        other = (key.records < 0) | (key.order[key.records] != lent.order[lent.records])
        return firsts.like(firsts.values, either(firsts.missing, other))

    mine, other = (
        evaluate(rule.key, _per_record(context, get)) for get in (context.column, theirs)
    )
    return found & _agree(rule, mine, other)


def _resampled(
    column: Column, records: Index, steps: tuple[int, ...], shape: tuple[int, ...]
) -> tuple[Array, Mask] | None:
    """The predictor's records stretched to `shape`, or None if they do not make that shape."""
    steps = steps or (1,) * len(shape)
    theirs = column.shape()[1:]
    if not len(theirs) == len(shape) == len(steps):
        return None
    if any(-(-size // step) != own for size, step, own in zip(shape, steps, theirs, strict=True)):
        return None
    in_step = len(records) == column.records and (records == np.arange(len(records))).all()

    def stretch(array: Array) -> Array:
        array = array if in_step else array[records]
        for axis, step in reversed(list(enumerate(steps, 1))):
            array = array if step == 1 else np.repeat(array, step, axis)
        return array[(slice(None), *map(slice, shape))]

    values, missing = column.padded()
    return stretch(values), None if missing is None else stretch(missing)


def _summed(sent: Array, missing: Mask, base: Padded, bias: int, piece: Piece) -> Value:
    """A sum that the field cannot hold shows a wrong predictor, and is masked."""
    width = piece.field.width or 8 * sent.itemsize
    unsigned = sent.dtype.kind == "u"
    if is_mapped(piece.field):
        total = unmap_rows(sent.reshape(1, -1), base[0].reshape(-1), width).reshape(sent.shape)
        absent = total >= 1 << width
    elif unsigned and width < 8 * sent.itemsize and base[0].dtype == sent.dtype:
        # The spare bit shows a sum that wraps either way.
        return Value(*add_within((sent, missing), base, bias, width), sealed=True)
    else:
        total = sent.astype(np.float64 if sent.dtype.kind == "f" else np.int64)
        total += base[0].astype(total.dtype) - bias
        least = 0 if unsigned else -(1 << width - 1)
        absent = ((total < least) | (total >= least + (1 << width))) & (sent.dtype.kind != "f")
    for mask in (missing, base[1]):
        if mask is not None:
            absent |= mask
    return Value(total.astype(sent.dtype, copy=False), absent)
