"""Finds the elements of a repeat in every record, and runs its body once over all of them."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from mdrkit import limits
from mdrkit.decode.column import Counts, Index, evened, total_of
from mdrkit.decode.level import LOST, Cursor, Level, Piece, StridedCursor
from mdrkit.decode.problems import element_name
from mdrkit.decode.reading import read_field
from mdrkit.decode.scope import Scope
from mdrkit.errors import MdrError
from mdrkit.kernels import rice
from mdrkit.model.evaluate import Mask, Value, either
from mdrkit.model.expr import as_int
from mdrkit.plan.steps import Loop
from mdrkit.plan.traits import reads_data, reads_remaining

if TYPE_CHECKING:
    from mdrkit.decode.walker import Walker

_UNCOUNTED = LOST >> 16


def run_loop(walker: Walker, step: Loop, cursor: Cursor) -> Cursor:
    """The cursor after the repeat."""
    repeat = step.repeat
    counts, unknown = _declared_counts(walker, step, cursor)
    if repeat.per_packet:
        _later_packets(walker, step, cursor, counts)
        return cursor
    after: Index | None
    if step.samples is not None and step.samples.field.rice is not None:
        after, lost = _compressed(walker, step, cursor, counts)
    elif step.uniform:
        after, lost = _evenly_spaced(walker, step, cursor, counts)
    else:
        after, lost = _one_after_another(walker, step, cursor, counts), None
    if after is None:
        return cursor
    to_end = repeat.trailer_bits is not None or reads_remaining(repeat.count)
    return walker.advanced(cursor, after, either(unknown, lost), to_end)


def _is_counted_by_data(step: Loop) -> bool:
    """If not, a row keeps its count when it is masked, so that the column keeps its shape."""
    repeat = step.repeat
    open_ended = repeat.trailer_bits is not None or repeat.condition is not None
    return open_ended or repeat.count is None or reads_data(repeat.count)


def _declared_counts(walker: Walker, step: Loop, cursor: Cursor) -> tuple[Counts, Mask]:
    repeat = step.repeat
    limit = _UNCOUNTED if repeat.limit is None else repeat.limit
    if repeat.count is None:
        return limit, None
    if (count := as_int(repeat.count)) is not None:
        return max(min(count, limit), 0), None
    counts, unknown = walker.size(repeat.count, cursor, step.at, repeat.name)
    return counts if repeat.limit is None else np.minimum(counts, limit), unknown


def _new_level(walker: Walker, step: Loop, outer: Level, counts: Counts) -> Level:
    counts = evened(counts)
    size = total_of(counts, outer.size)
    if size > max(limits.COLUMN_BYTES // 8, 64 * len(walker.context.data)):
        source = step.repeat.source
        raise MdrError(
            f'{source.file}:{source.line}: "{step.repeat.name}" would have {size:,} elements in '
            f"{len(walker.context.data):,} bytes of input; decode in smaller batches with stream()"
        )
    return outer.child(step.repeat, counts)


def _capped(walker: Walker, step: Loop, cursor: Cursor, counts: Counts) -> Index:
    """Counts that no bits in the packet bound, emptied where they pass the limit."""
    counts = cursor.level.filled(np.asarray(counts))
    if cursor.active is not None and _is_counted_by_data(step):
        counts = counts * cursor.active
    excess = counts > limits.REPEAT_COUNT
    message = f'"{step.repeat.name}" counts more than {limits.REPEAT_COUNT:,} elements'
    walker.problems.add(cursor.level, cursor.within(excess), "bad_size", lambda _: message)
    return counts * ~excess


def _trial(step: Loop, cursor: Cursor, rows: Index, starts: Index, index: int) -> Cursor:
    level = cursor.level.trial_child(step.repeat, rows, index)
    level.entry = Cursor(level, starts, cursor.end[rows], None)
    return level.entry


def _evenly_spaced(
    walker: Walker, step: Loop, cursor: Cursor, counts: Counts
) -> tuple[Index | None, Mask]:
    repeat, outer = step.repeat, cursor.level
    stride: int | Index = step.body.end
    lost = None
    if not step.body.fixed:
        first = _trial(step, cursor, np.arange(outer.size), cursor.position(step.at), 0)
        stride = walker.run(step.body, first).position(step.body.end) - first.base
        lost = (stride < 0) | (stride >= _UNCOUNTED)
        stride = stride * ~lost
    present = counts
    if _is_counted_by_data(step):
        room = np.maximum(cursor.room(step.at) - (repeat.trailer_bits or 0), 0)
        divisor = np.maximum(stride, 1)
        if repeat.trailer_bits is not None:
            present = counts = np.minimum(counts, room // divisor * (stride > 0))
        elif isinstance(stride, int) and not stride:
            present = counts = _capped(walker, step, cursor, counts)
        elif (passing := (counts := np.minimum(counts, room + 1)) * divisor > room).any():
            walker.problems.short(outer, cursor.within(passing & (stride > 0)), repeat.name)
            present = np.minimum(counts, -(-room // divisor))
        else:
            present = counts
    level = _new_level(walker, step, outer, present)
    level.entry = StridedCursor(level, cursor, step.at, stride)
    if step.samples is None:
        walker.run(step.body, level.entry)
    else:
        _packed(walker, step, cursor, level, stride, lost)
    if step.fixed:
        return None, None
    return cursor.base + (counts * stride + step.at), None if lost is None else lost & (counts > 0)


def _packed(
    walker: Walker, step: Loop, cursor: Cursor, level: Level, widths: int | Index, lost: Mask
) -> None:
    assert step.samples is not None
    if level.trial:
        return
    field, dtype = step.samples.field, step.samples.dtype
    usable = cursor.within(np.ones(cursor.level.size, np.bool_) if lost is None else ~lost)
    span = cursor.position(step.at), np.where(usable, cursor.end, -1)
    value = read_field(walker.context.data, cursor.level, field, dtype, span, widths, level.counts)
    piece = Piece(field, level.entry, 0, dtype, value)
    if not isinstance(widths, int):
        piece.widths = widths
    walker.keep(piece)
    if value.missing is not None:
        walker.problems.short(level, level.entry.within(value.missing), field.name)


def _compressed(walker: Walker, step: Loop, cursor: Cursor, counts: Counts) -> tuple[Index, Mask]:
    assert step.samples is not None
    field, outer = step.samples.field, cursor.level
    coding = field.rice
    assert coding is not None and field.width is not None
    starts = cursor.position(step.at)
    length, unknown = walker.size(coding.stream_bits, cursor, step.at, field.name)
    after = starts + length
    if outer.trial:
        return after, unknown
    wanted = cursor.within(np.ones(outer.size, np.bool_) if unknown is None else ~unknown)
    if field.missing is not None:
        wanted = wanted & ~Scope(walker.context, cursor, step.at).evaluate(field.missing).holds()
    whole = after <= cursor.end
    walker.problems.short(outer, wanted & ~whole, field.name)
    wanted = wanted & whole
    level = _new_level(walker, step, outer, _capped(walker, step, cursor, counts))
    level.entry = StridedCursor(level, cursor, step.at, 0)
    external = coding.predictor == "external"
    values, failed = rice.decode(
        walker.context.data,
        starts,
        after * wanted,
        level.counts,
        bits=field.width,
        block=coding.block,
        interval=coding.interval,
        predictor="none" if external else coding.predictor,
        signed=field.type in ("SInt", "FixedPt") and not external,
        restricted=coding.restricted,
    )
    failed = (failed | ~wanted) & (np.asarray(level.counts) > 0)

    def describe(row: int) -> str:
        return f'"{field.name}"{element_name(outer, row)} does not decompress; it is masked'

    walker.problems.add(outer, failed & wanted, "decompression", describe, field.name)
    missing = level.spread(failed) if failed.any() else None
    walker.keep(Piece(field, level.entry, 0, values.dtype, Value(values, missing)))
    return after, unknown


def _one_after_another(walker: Walker, step: Loop, cursor: Cursor, counts: Counts) -> Index:
    """Elements of differing sizes: the first of every record is measured, then the second..."""
    repeat, outer = step.repeat, cursor.level
    counts = outer.filled(np.asarray(counts))
    by_data = _is_counted_by_data(step)
    open_ended = repeat.trailer_bits is not None or repeat.condition is not None
    position = cursor.base + step.at
    stop = cursor.end - (repeat.trailer_bits or 0)
    rows = np.flatnonzero(cursor.within(counts > 0))
    found: list[tuple[Index, Index]] = []
    while len(rows):
        starts = position[rows]
        going = starts < stop[rows] if by_data else starts <= stop[rows]
        element = _trial(step, cursor, rows, starts, len(found))
        if repeat.condition is not None:
            going &= Scope(walker.context, element).evaluate(repeat.condition).holds()
        if not going.any():
            break
        ends = np.minimum(walker.run(step.body, element).position(step.body.end), LOST)
        if by_data:
            going &= (ends > starts) | (len(found) < limits.EMPTY_ELEMENTS and not open_ended)
        rows, starts = rows[going], starts[going]
        found.append((rows, starts))
        position[rows] = ends[going]
        rows = rows[counts[rows] > len(found)]
    reached = np.zeros(outer.size, np.int64)
    for rows, _ in found:
        reached[rows] += 1
    if not open_ended:
        if by_data:
            walker.problems.short(outer, cursor.within(reached < counts), repeat.name)
        position[reached < counts] = LOST
    level = _new_level(walker, step, outer, reached if by_data else counts)
    base = np.full(level.size, LOST, np.int64)
    for index, (rows, starts) in enumerate(found):
        base[level.offsets[rows] + index] = starts
    active = None if cursor.active is None or by_data else level.spread(cursor.active)
    end = np.maximum(stop, 0) if repeat.trailer_bits else cursor.end
    level.entry = Cursor(level, base, level.spread(end), active)
    if not level.trial:
        walker.run(step.body, level.entry)
    return position


def _later_packets(walker: Walker, step: Loop, cursor: Cursor, counts: Counts) -> None:
    """The packets after each group's first, each in its place."""
    members, outer = walker.records.members, cursor.level
    assert members is not None
    if step.repeat.count is None and step.repeat.limit is None:
        counts = np.zeros(outer.size, np.int64)
        np.maximum.at(counts, members.records, members.places + 1)
    counts = _capped(walker, step, cursor, counts)
    places = members.places
    if step.repeat.slot is not None:
        probe = outer.trial_child(step.repeat, members.records, 0)
        probe.packet_rows = members.rows
        probe.entry = Cursor(probe, members.starts, members.ends, None)
        places, unknown = walker.size(step.repeat.slot, probe.entry, 0, step.repeat.name)
        places = places if unknown is None else np.where(unknown, -1, places)
    level = _new_level(walker, step, outer, counts)
    chosen = cursor.within(np.ones(outer.size, np.bool_))[members.records]
    fits = np.flatnonzero(chosen & (places >= 0) & (places < counts[members.records]))
    rows = level.offsets[members.records[fits]] + places[fits]
    # Two packets that claim one place cannot both be right, and nothing says which is.
    alone = np.bincount(rows, minlength=1)[rows] == 1
    fits, rows = fits[alone], rows[alone]
    chosen[fits] = False
    for member in np.flatnonzero(chosen).tolist():
        message = f'the packet has no place of its own in "{step.repeat.name}"; it is left out'
        walker.problems.found[int(members.rows[member]), "bad_group", ""] = message
    base, end, level.packet_rows = np.zeros((3, level.size), np.int64)
    base[rows], end[rows] = members.starts[fits], members.ends[fits]
    level.packet_rows[rows] = members.rows[fits]
    level.entry = Cursor(level, base, end, None if len(rows) == level.size else end > 0)
    walker.run(step.body, level.entry)
