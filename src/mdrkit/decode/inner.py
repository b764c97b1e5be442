"""Rebuilds inner records from the segments that other records carry, from batch to batch."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from mdrkit import limits
from mdrkit.decode.column import Index, ranges
from mdrkit.decode.decoding import Decoding
from mdrkit.decode.holes import Holes
from mdrkit.decode.records import Loss, Packets, Records
from mdrkit.errors import MdrError
from mdrkit.kernels import fields
from mdrkit.model.definition import Packet
from mdrkit.model.evaluate import Array

_LARGEST_INDEX = 1 << 53


class Segments(NamedTuple):
    """Each one's running number, size in bytes and place in the stream and the input."""

    indexes: Index
    sizes: Index
    order: Index
    offsets: Index
    sources: Array
    data: Array

    def take(self, rows: Index) -> Segments:
        ends = np.cumsum(self.sizes)[rows]
        data = fields.join_ranges(self.data, ends - self.sizes[rows], ends)
        return Segments._make([*(column[rows] for column in self[:-1]), data])


def segments_in(decoding: Decoding) -> Iterator[tuple[int, Segments]]:
    """The segments that a decoding's records hold, with the APID that they belong to."""
    context, records = decoding.context, decoding.records
    for piece in (piece for pieces in context.root.pieces.values() for piece in pieces):
        rule, size = piece.field.segment, (piece.field.width or 0) // 8
        if rule is None:
            continue
        index, absent = context.scope(piece).evaluate(rule.index), context.raw(piece).missing
        numbers = context.root.filled(index.data)
        usable = index._replace(data=(numbers >= 0) & (numbers < _LARGEST_INDEX)).holds()
        rows = np.flatnonzero(usable if absent is None else usable & ~absent)
        starts = piece.cursor.position(piece.at)[rows]
        data, _ = fields.unpack(context.data, starts, starts + 8 * size, 8, np.dtype("u1"), size)
        places = decoding.packets.places(rows if records.rows is None else records.rows[rows])
        columns = numbers[rows].astype(np.int64), np.full(len(rows), size), decoding.order[rows]
        yield rule.apid, Segments(*columns, *places, data)


class Rebuilder:
    """Makes the records of one inner APID, and holds the segments of one that may go on.

    A missing segment is a fault unless it lies before the first segment or after the last, or
    where segments of another size take over.
    """

    def __init__(self, packet: Packet) -> None:
        self._packet = packet
        self._size = (packet.inner_bits or 0) // 8
        self._held: list[Segments] = []
        self._last = (-1, 0)
        """The index and size of the last segment that has gone into a record."""

    @property
    def waiting(self) -> bool:
        return bool(self._held)

    def add(self, segments: Segments) -> None:
        self._held += [segments] if len(segments.indexes) else []

    def records(self, flush: bool) -> tuple[Packets, Records] | None:
        """The records that are whole or have been passed; with `flush`, the last one too."""
        if not self._held:
            return None
        found = self._in_order()
        numbers, places = np.divmod(found.indexes * found.sizes, self._size)
        stops = places + found.sizes
        begins = np.ones(len(numbers), np.bool_)
        begins[1:] = (numbers[1:] != numbers[:-1]) | (places[1:] < stops[:-1])
        count = len(numbers)
        if count and not flush and stops[-1] < self._size:
            count = int(np.flatnonzero(begins)[-1])
        self._held = [found.take(np.arange(count, len(numbers)))] if count < len(numbers) else []
        if not count:
            return None
        beside = np.concatenate([[self._last[1]], found.sizes, [0]])
        self._last = int(found.indexes[count - 1]), int(found.sizes[count - 1])
        ends = np.append(begins[1:], True)
        skipped = (places > np.roll(stops, 1) * ~begins) & (beside[:-2] == found.sizes)
        skipped |= ends & (stops < self._size) & (beside[2:] == found.sizes)
        rows = np.cumsum(begins[:count]) - 1
        firsts = np.flatnonzero(begins[:count])
        data, lost = self._filled(found, rows * self._size + places[:count], len(firsts))
        edges = 8 * self._size * np.arange(len(firsts) + 1)
        offsets, sources = found.offsets[firsts], found.sources[firsts]
        packets = Packets(
            data,
            edges[:-1],
            edges[:-1],  # They take no bytes of the input, which their carriers account for.
            found.order[firsts].__getitem__,
            lambda chosen: (offsets[chosen], sources[chosen]),
        )
        losses = tuple(
            self._loss(row, lost[row]) for row in np.unique(rows[skipped[:count]]).tolist()
        )
        holes = Holes(lost, np.flatnonzero(lost.any(axis=1))) if lost.any() else None
        return packets, Records(
            data, edges[:-1], edges[1:], losses=losses, holes=holes, numbers=numbers[firsts]
        )

    def _in_order(self) -> Segments:
        """All that are held, as they came, but each only once."""
        found = Segments._make(map(np.concatenate, zip(*self._held, strict=True)))
        rows = np.argsort(found.order, kind="stable")
        again = np.diff(found.indexes[rows], prepend=self._last[0]) == 0
        again &= np.diff(found.sizes[rows], prepend=self._last[1]) == 0
        return found.take(rows[~again])

    def _filled(self, found: Segments, starts: Index, count: int) -> tuple[Array, Array]:
        """The bytes of `count` records, and for each which of them no segment gave."""
        if count * self._size > max(limits.COLUMN_BYTES, 2 * len(found.data)):
            source = self._packet.source
            raise MdrError(
                f'{source.file}:{source.line}: "{self._packet.name}" would have {count:,} records '
                f"from {len(found.data):,} bytes; decode in smaller batches with stream()"
            )
        data, lost = np.zeros(count * self._size, np.uint8), np.ones(count * self._size, np.bool_)
        where = ranges(starts, found.sizes[: len(starts)])
        data[where], lost[where] = found.data[: len(where)], False
        return data, lost.reshape(count, self._size)

    def _loss(self, row: int, lost: Array) -> Loss:
        edges = np.flatnonzero(np.diff(lost, prepend=False, append=False)).reshape(-1, 2)
        spans = ", ".join(f"{first} to {stop - 1}" for first, stop in edges[:4].tolist())
        more = " and more" * (len(edges) > 4)
        return Loss(row, f"the inner record lacks its bytes {spans}{more}, which are masked")
