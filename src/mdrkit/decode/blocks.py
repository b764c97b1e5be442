"""Expands compressed blocks at the end of a batch's buffer, and runs their layouts there."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from mdrkit import limits
from mdrkit.decode.column import Index, offsets_of
from mdrkit.decode.level import LOST, Cursor
from mdrkit.decode.problems import element_name
from mdrkit.decode.records import Records
from mdrkit.decode.scope import Context
from mdrkit.kernels.fields import join_ranges, take_bytes
from mdrkit.plan.steps import Expand
from mdrkit.plan.traits import reads_remaining

if TYPE_CHECKING:
    from mdrkit.decode.walker import Walker

_Outcome = tuple[int, int] | str
"""The first and last bit of what a block expanded to, or why it did not."""


def compacted(records: Records) -> Records:
    """The records in a buffer of their own, so that adding to it copies no other APID."""
    if records.members is not None:
        return records
    firsts, stops = records.starts // 8, -(-records.ends // 8)
    shift = 8 * (offsets_of(stops - firsts, len(firsts))[:-1] - firsts)
    data = join_ranges(records.data, firsts, stops)
    return records._replace(data=data, starts=records.starts + shift, ends=records.ends + shift)


class Expander:
    """Expands each block of one batch once, however often it is measured."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._buffer = context.data
        self._input_bits = 8 * len(context.data)
        self._spare = limits.DECOMPRESSED_BYTES
        self._known: dict[tuple[int, int, str], _Outcome] = {}

    def outcome(self, start: int, end: int, form: str) -> _Outcome:
        if (start, end, form) not in self._known:
            data = take_bytes(self._context.data, np.array([start]), max(end - start, 0))[0]
            # A block in the input has an allowance of its own, which no other can use up.
            free = limits.DECOMPRESSED_RATIO * len(data) * (start < self._input_bits)
            self._known[start, end, form] = self._expand(data, form, free)
        return self._known[start, end, form]

    def _expand(self, data: bytes, form: str, free: int) -> _Outcome:
        from mdrkit.decode.deflate import Undecompressable, expand

        most = min(free + self._spare, limits.DECOMPRESSED_BYTES)
        try:
            expanded = expand(data, form, most)
        except Undecompressable as error:
            return str(error)
        if len(expanded) > most:
            whose = "one block" if most == limits.DECOMPRESSED_BYTES else "one batch"
            return f"it passes the limit of {limits.DECOMPRESSED_BYTES:,} bytes for {whose}"
        self._spare -= max(len(expanded) - free, 0)
        return self._append(expanded)

    def _append(self, expanded: bytes) -> tuple[int, int]:
        start = len(self._context.data)
        stop = start + len(expanded)
        if stop > len(self._buffer):
            self._buffer = np.empty(2 * stop, np.uint8)
            self._buffer[:start] = self._context.data
        if expanded:
            self._buffer[start:stop] = np.frombuffer(expanded, np.uint8)
        self._context.data = self._buffer[:stop]
        return 8 * start, 8 * stop


def run_block(walker: Walker, step: Expand, cursor: Cursor) -> Cursor:
    """The cursor after the compressed bits."""
    node, level = step.block, cursor.level
    assert node.block_bits is not None
    size, unknown = walker.size(node.block_bits, cursor, step.at, node.name)
    starts = cursor.position(step.at)
    wanted = cursor.within(np.ones(level.size, np.bool_) if unknown is None else ~unknown)
    inner = _expanded(walker, step, cursor, np.flatnonzero(wanted), starts + size)
    unread = walker.run(step.body, inner).room(step.body.end)

    def describe(row: int) -> str:
        place = f'"{node.name}"{element_name(level, row)}'
        return f"{place} expands to {unread[row] // 8} bytes more than its layout has"

    walker.problems.add(level, wanted & (unread >= 8), "long_packet", describe, node.name)
    after = level.marks[node.path, True] = starts + size + -size % node.pad_to
    return walker.advanced(cursor, after, unknown, reads_remaining(node.block_bits))


def _expanded(walker: Walker, step: Expand, cursor: Cursor, rows: Index, stops: Index) -> Cursor:
    node, level = step.block, cursor.level
    base, end = np.full(level.size, LOST), np.zeros(level.size, np.int64)
    starts, stops = cursor.position(step.at)[rows], np.minimum(stops, cursor.end)[rows]
    causes = {}
    for row, start, stop in zip(rows.tolist(), starts.tolist(), stops.tolist(), strict=True):
        outcome = walker.expander.outcome(start, stop, node.compression)
        if isinstance(outcome, str):
            causes[row] = outcome
        else:
            base[row], end[row] = outcome

    def describe(row: int) -> str:
        place = f'"{node.name}"{element_name(level, row)}'
        return f"{place} does not decompress ({causes[row]}); it is masked"

    failed = np.zeros(level.size, np.bool_)
    failed[list(causes)] = True
    walker.problems.add(level, failed, "decompression", describe)
    return Cursor(level, base, end, cursor.active)
