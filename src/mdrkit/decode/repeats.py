"""Finds the elements of a repeat in every record, and runs its body once over all of them."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from mdrkit import limits
from mdrkit.decode.column import Counts, Index, evened, total_of
from mdrkit.decode.level import LOST, Cursor, Level, Piece, StridedCursor
from mdrkit.decode.problems import element_name
from mdrkit.decode.reading import read_field
from mdrkit.decode.scope import Scope
from mdrkit.errors import MdrError
from mdrkit.kernels import rice
from mdrkit.model.evaluate import Array, Mask, Value, either
from mdrkit.model.expr import as_int
from mdrkit.model.layout import Field
from mdrkit.plan.bulk import is_counted_by_data
from mdrkit.plan.steps import Loop
from mdrkit.plan.traits import reads_remaining

if TYPE_CHECKING:
    from mdrkit.decode.walker import Walker

_UNCOUNTED = LOST >> 16
_VALUES_PER_BATCH_BYTE = 64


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
    if size > max(limits.COLUMN_BYTES // 8, _VALUES_PER_BATCH_BYTE * len(walker.context.data)):
        source = step.repeat.source
        raise MdrError(
            f'{source.file}:{source.line}: "{step.repeat.name}" would have {size:,} elements in '
            f"{len(walker.context.data):,} bytes of input; decode in smaller batches with stream()"
        )
    return outer.child(step.repeat, counts)


def _capped(walker: Walker, step: Loop, cursor: Cursor, counts: Counts) -> Index:
    """Counts that no bits in the packet bound, emptied where they pass the limit."""
    counts = cursor.level.filled(np.asarray(counts))
    excess = counts > limits.REPEAT_COUNT
    if is_counted_by_data(step.repeat):
        counts = counts if cursor.active is None else counts * cursor.active
        most = limits.UNBACKED_VALUES + _VALUES_PER_BATCH_BYTE * len(walker.context.data)
        excess = counts > min(most, limits.REPEAT_COUNT)
        excess |= (np.cumsum(counts * ~excess) > most) & (counts > 0)
    message = f'"{step.repeat.name}" counts more elements than the limit allows; it is left empty'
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
    present, after = counts, _end_within(step, cursor, counts)
    if after is None and is_counted_by_data(step.repeat):
        room = np.maximum(cursor.room(step.at) - (repeat.trailer_bits or 0), 0)
        divisor = np.maximum(stride, 1)
        if repeat.trailer_bits is not None:
            present = counts = np.minimum(counts, room // divisor * (stride > 0))
        elif isinstance(stride, int) and not stride:
            present = counts = _capped(walker, step, cursor, counts)
        else:
            asked, present = counts, (counts := np.minimum(counts, room + 1))
            if (passing := counts * divisor > room).any():
                walker.problems.short(outer, cursor.within(passing & (stride > 0)), repeat.name)
                present = np.minimum(counts, -(-room // divisor))
                if lost is not None and (empty := passing & (stride == 0) & ~lost).any():
                    present = np.where(empty, _capped(walker, step, cursor, asked * empty), present)
    level = _new_level(walker, step, outer, present)
    level.entry = StridedCursor(level, cursor, step.at, stride)
    if step.samples is not None:
        _packed(walker, step, cursor, level, stride, lost)
    elif step.body.fixed or not level.trial:  # Or else each level of nesting doubles the work.
        walker.run(step.body, level.entry)
    if step.fixed:
        return None, None
    after = cursor.base + (counts * stride + step.at) if after is None else after
    return after, None if lost is None else lost & (counts > 0)


def _end_within(step: Loop, cursor: Cursor, counts: Counts) -> Index | None:
    """Where counted elements of one size end, if every row has room for them, as is usual."""
    plain = step.body.fixed and step.repeat.trailer_bits is None
    if isinstance(counts, int) or not plain or not 0 < step.body.end < 1 << 20:
        return None
    after = counts * step.body.end
    after += cursor.position(step.at)
    passing = after > cursor.end
    return None if passing.any() and counts[passing].any() else after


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
    if walker.records.holes is not None:
        wanted &= ~walker.records.holes.touch(starts, after)
    level = _new_level(walker, step, outer, _capped(walker, step, cursor, counts))
    level.entry = StridedCursor(level, cursor, step.at, 0)
    plain = np.zeros(outer.size, np.bool_)
    if coding.condition is not None:
        condition = Scope(walker.context, cursor, step.at).evaluate(coding.condition)
        plain = wanted & ~condition.holds()
        if condition.missing is not None:
            wanted, plain = wanted & ~condition.missing, plain & ~condition.missing
    external = coding.predictor == "external"
    values, failed = rice.decode(
        walker.context.data,
        starts,
        after * (wanted & ~plain),
        level.counts,
        bits=field.width,
        block=coding.block,
        interval=coding.interval,
        predictor="none" if external else coding.predictor,
        signed=field.type in ("SInt", "FixedPt") and not external,
        restricted=coding.restricted,
    )
    if plain.any():
        failed[plain] = _uncompressed(walker, field, level, plain, (starts, after), values)
        walker.problems.short(outer, failed & plain, field.name)
    failed = (failed | ~wanted) & (np.asarray(level.counts) > 0)

    def describe(row: int) -> str:
        return f'"{field.name}"{element_name(outer, row)} does not decompress; it is masked'

    walker.problems.add(outer, failed & wanted & ~plain, "decompression", describe, field.name)
    missing = level.spread(failed) if failed.any() else None
    walker.keep(Piece(field, level.entry, 0, values.dtype, Value(values, missing)))
    return after, unknown


def _uncompressed(
    walker: Walker,
    field: Field,
    level: Level,
    plain: NDArray[np.bool_],
    span: tuple[Index, Index],
    values: Array,
) -> NDArray[np.bool_]:
    """Put the `plain` rows in their places among `values`, and tell which are too short."""
    assert level.parent is not None and field.width is not None
    sizes = level.parent.filled(np.asarray(level.counts))
    short = span[0] + sizes * field.width > span[1]
    rows = plain & ~short
    data, counts = walker.context.data, sizes * rows
    found = read_field(data, level.parent, field, values.dtype, span, field.width, counts).data
    if isinstance(level.counts, int):
        values.reshape(len(rows), level.counts)[rows] = found.reshape(rows.sum(), level.counts)
    else:
        values[level.spread(rows)] = found
    return np.asarray(short[plain])


def _one_after_another(walker: Walker, step: Loop, cursor: Cursor, counts: Counts) -> Index:
    """Elements of differing sizes: the first of every record is measured, then the second..."""
    repeat, outer = step.repeat, cursor.level
    counts = outer.filled(np.asarray(counts))
    by_data = is_counted_by_data(step.repeat)
    open_ended = repeat.trailer_bits is not None or repeat.condition is not None
    position = cursor.base + step.at
    stop = cursor.end - (repeat.trailer_bits or 0)
    rows = np.flatnonzero(cursor.within(counts > 0))
    found: list[tuple[Index, Index]] = []
    while len(rows):
        walker.measured += 1
        if walker.measured > limits.MEASURED_ELEMENTS:
            _give_up(walker, step, outer, rows)
            position[rows] = LOST
            break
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


def _give_up(walker: Walker, step: Loop, outer: Level, rows: Index) -> None:
    unfinished = np.zeros(outer.size, np.bool_)
    unfinished[rows] = True
    message = (
        f'"{step.repeat.name}" passes the limit of {limits.MEASURED_ELEMENTS:,} elements of '
        "differing sizes; the rest of the record is masked"
    )
    walker.problems.add(outer, unfinished, "limit", lambda _: message)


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
