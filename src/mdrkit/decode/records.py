"""The packets of one APID in a batch, and the records that they make."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdrkit.decode.column import Index, offsets_of
from mdrkit.decode.holes import Holes
from mdrkit.kernels.fields import join_ranges
from mdrkit.link.batch import PacketBatch, PacketIndex
from mdrkit.model.evaluate import Array, Mask


class Packets(NamedTuple):
    """Bit cursors into `data`, with two functions of a choice of rows.

    `order` gives numbers that rise through the whole stream, across APIDs. `places` gives the
    byte offsets in the input, and the inputs' names.
    """

    data: NDArray[np.uint8]
    starts: Index
    ends: Index
    order: Callable[[Index | slice], Index]
    places: Callable[[Index], tuple[Index, Array]]

    @classmethod
    def of(cls, batch: PacketBatch, apid: int, clock: int) -> Packets:
        """`clock` counts the bits of all earlier batches."""
        starts, ends = batch.packets[apid].starts, batch.packets[apid].ends
        return cls(
            batch.data,
            starts,
            ends,
            lambda rows: starts[rows] + clock,
            lambda rows: (batch.locate(starts[rows]), np.full(len(rows), batch.source, object)),
        )

    def before(self, row: int) -> Packets:
        starts = self.starts[:row]
        return self._replace(
            starts=starts, ends=self.ends[:row], order=lambda rows: self.order(slice(row))[rows]
        )

    def sizes(self) -> Index:
        return (self.ends - self.starts + 7) // 8


def by_table(batch: PacketBatch, tables: Mapping[int, int]) -> PacketBatch:
    """The batch with the packets of these APIDs among those of their tables' APIDs."""
    packets = dict(batch.packets)
    for apid in tables.keys() & packets.keys():
        parts = [packets.pop(each) for each in (apid, tables[apid]) if each in packets]
        starts, ends = np.hstack([(part.starts, part.ends) for part in parts])
        order = np.argsort(starts, kind="stable")
        packets[tables[apid]] = PacketIndex(starts[order], ends[order])
    return replace(batch, packets=packets)


def gather(parts: list[tuple[Packets, int]]) -> Packets:
    """A copy of each part from the given row on, which keeps no batch alive."""
    data, sizes, order, offsets, sources = [], [], [], [], []
    for packets, first in parts:
        rows = np.arange(first, len(packets.starts))
        data.append(join_ranges(packets.data, packets.starts[rows] // 8, packets.ends[rows] // 8))
        sizes.append(packets.sizes()[rows])
        order.append(packets.order(rows))
        where = packets.places(rows)
        offsets.append(where[0])
        sources.append(where[1])
    lengths = np.concatenate(sizes)
    edges = offsets_of(lengths, len(lengths)) * 8
    ranks, offset, source = map(np.concatenate, (order, offsets, sources))
    return Packets(
        np.concatenate(data),
        edges[:-1],
        edges[1:],
        ranks.__getitem__,
        lambda rows: (offset[rows], source[rows]),
    )


class Members(NamedTuple):
    """The later packets of groups: their cursors, packet rows, records and places by count.

    A place is -1 where the group's first packet is lost.
    """

    starts: Index
    ends: Index
    rows: Index
    records: Index
    places: Index


class Loss(NamedTuple):
    """A fault of grouping, at the packet of `row`; `size` bytes are left undecoded."""

    row: int
    message: str
    size: int = 0
    kind: str = "incomplete_group"


class Records(NamedTuple):
    """Cursors into `data`. Where packets are grouped, `rows` has each record's first packet.

    `cut` marks joined records whose true end is lost, and `sizes` has their bytes of input.
    """

    data: NDArray[np.uint8]
    starts: Index
    ends: Index
    rows: Index | None = None
    sizes: Index | None = None
    members: Members | None = None
    cut: Mask = None
    losses: tuple[Loss, ...] = ()
    numbers: Index | None = None
    """Of inner records, each one's number."""
    holes: Holes | None = None
