"""Decodes the records of one APID in one batch."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, partial

import numpy as np

from mdrkit.decode.blocks import compacted
from mdrkit.decode.checks import run_checks
from mdrkit.decode.column import Column, Index, total_length
from mdrkit.decode.finish import Columns, finish
from mdrkit.decode.level import Cursor, Level, Piece
from mdrkit.decode.prediction import predict
from mdrkit.decode.problems import Problems
from mdrkit.decode.records import Packets, Records
from mdrkit.decode.scope import Borrowed, Context
from mdrkit.decode.walker import Walker
from mdrkit.model.evaluate import Mask
from mdrkit.model.expr import FieldRef
from mdrkit.model.times import LeapSeconds
from mdrkit.plan.steps import Plan
from mdrkit.report import Fault

Lender = Callable[[int, FieldRef], tuple[Index, Column] | None]
"""Gives another APID's column so far, with the place in the stream of each of its records."""


class Decoding:
    """Nothing is read before `walk`, and values are converted only when they are asked for."""

    def __init__(
        self, plan: Plan, apid: int, packets: Packets, records: Records, lender: Lender
    ) -> None:
        records = compacted(records) if plan.compressed else records
        self.packets = packets
        self.records = records
        self.dropped: Mask = None
        self.strays: dict[int, Mask] = {}
        """For another APID, the records here that must not draw on it."""
        self._lender = lender
        self._borrowed: dict[tuple[int, FieldRef], Borrowed | None] = {}
        self._walked = False
        self._problems = Problems()
        root = Level(len(records.starts))
        root.entry = Cursor(root, records.starts, records.ends, None)
        root.packet_rows = records.rows
        if records.cut is not None and records.rows is not None:
            self._problems.explained.update(records.rows[records.cut].tolist())
        elif records.members is not None and records.rows is not None:
            self._problems.explained.update(records.rows[records.ends == 0].tolist())
        self.context = Context(plan, apid, records.data, root, self._borrow)
        self.context.numbers, self.context.holes = records.numbers, records.holes
        self._problems.explained.update(records.holes.rows if records.holes else ())
        self.context.predict = partial(predict, self.context, self._problems)
        self.walker = Walker(self.context, records, self._problems)

    def walk(self, header_bits: int) -> None:
        if not self._walked:
            self._walked = True
            self.walker.walk()
            self.dropped = run_checks(self.context, self._problems, header_bits)
            self._check_size()

    def forget(self) -> None:
        """Work all values out again, as some that they may draw on have been masked."""
        self._borrowed.clear()
        for level in self.context.root.family():
            for piece in (piece for pieces in level.pieces.values() for piece in pieces):
                piece.raw = piece.value = None

    def close(self) -> None:
        """Break the reference cycles, so that the batch is freed now and not at a collection."""
        for level in list(self.context.root.family()):
            level.__dict__.clear()
        self.context.__dict__.clear()
        self.__dict__.clear()

    @cached_property
    def order(self) -> Index:
        """Each record's place in the stream."""
        return self.packets.order(slice(None) if self.records.rows is None else self.records.rows)

    def columns(self, leap_seconds: LeapSeconds) -> dict[str, Columns]:
        context = self.context
        found: dict[str, list[Piece]] = {name: [] for name in context.plan.sites}
        for level in context.root.family():
            for name, pieces in level.pieces.items():
                found[name] += pieces
        return {name: finish(context, ps, leap_seconds) for name, ps in found.items() if ps}

    def faults(self) -> list[Fault]:
        """All that went wrong, once the columns are made."""
        records = self.records
        found = [(loss.row, loss.kind, loss.message, loss.size) for loss in records.losses]
        found += [(row, kind, text, 0) for (row, kind, _), text in self._problems.found.items()]
        if self.dropped is not None:
            rows = np.arange(len(self.dropped)) if records.rows is None else records.rows
            sizes = self.packets.sizes() if records.sizes is None else records.sizes
            pairs = zip(rows[self.dropped].tolist(), sizes[self.dropped].tolist(), strict=True)
            found += [(row, "dropped", "a failed check drops the record", n) for row, n in pairs]
        if not found:
            return []
        offsets, sources = self.packets.places(np.array([row for row, *_ in found], np.int64))
        apid = self.context.apid
        return [
            Fault(kind, offset, f"APID {apid}: {message}", size, apid, source)
            for (_, kind, message, size), offset, source in zip(
                found, offsets.tolist(), sources.tolist(), strict=True
            )
        ]

    def _check_size(self) -> None:
        """A packet longer than its stated size may be of another layout altogether."""
        stated, records = self.context.plan.packet.stated_bits, self.records
        if stated is None:
            return
        bits = total_length(records.starts, records.ends)
        if bits == stated * len(records.ends) and not self._problems.found:
            return
        sizes = records.ends - records.starts

        def describe(row: int) -> str:
            return f"the packet has {sizes[row] // 8} bytes and its layout {-(-stated // 8)}"

        self._problems.add(self.context.root, sizes > stated + 7, "long_packet", describe, "size")

    def _borrow(self, apid: int, ref: FieldRef) -> Borrowed | None:
        if (apid, ref) not in self._borrowed:
            lent = self._lender(apid, ref)
            if lent is None or not len(lent[0]):
                return None
            records = np.searchsorted(lent[0], self.order) - 1
            if (strays := self.strays.get(apid)) is not None:
                records[strays] = -1
            self._borrowed[apid, ref] = Borrowed(lent[1], records, lent[0])
        return self._borrowed[apid, ref]
