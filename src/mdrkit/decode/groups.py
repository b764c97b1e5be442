"""Sorts the packets of one APID into groups, and makes a record of each."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdrkit import limits
from mdrkit.decode.column import Index, offsets_of
from mdrkit.decode.holes import Holes
from mdrkit.decode.level import Cursor, Level
from mdrkit.decode.records import Loss, Members, Packets, Records
from mdrkit.decode.scope import Context, Scope
from mdrkit.decode.sequences import sequence_of
from mdrkit.kernels.fields import join_ranges
from mdrkit.model.definition import Declaration, Grouping
from mdrkit.model.evaluate import Value
from mdrkit.model.expr import Expr, as_int
from mdrkit.plan.steps import Plan

Flags = NDArray[np.bool_]


class Groups:
    """The groups among some packets. Only the last can still be waiting for packets.

    `previous` is the sequence count of the packet before these, so that its duplicate is known.
    """

    def __init__(
        self,
        plan: Plan,
        apid: int,
        packets: Packets,
        previous: int | None,
        framing: Declaration | None,
    ) -> None:
        assert plan.packet.grouping is not None
        self._grouping: Grouping = plan.packet.grouping
        self._plan = plan
        self._packets = packets
        self.sequence = sequence = sequence_of(packets, framing, previous)
        level = Level(len(packets.starts))
        level.entry = Cursor(level, packets.starts, packets.ends, None)
        self._level = level
        self._scope = Scope(Context(plan, apid, packets.data, level), level.entry)

        opens = sequence.first & ~self._holds(self._grouping.continues)
        opens = opens & ~self._misflagged()
        counts = sequence.counts
        repeated = np.diff(counts, prepend=-1 if previous is None else previous) == 0
        leaders = np.maximum.accumulate(np.where(sequence.first, np.arange(level.size), 0))
        more = (sequence.first & self._holds(self._grouping.more))[leaders]
        closes = sequence.last & ~more
        whole = opens & closes & (self._grouping.total_bytes is None)
        ruled = not sequence.flagged and self._grouping.total_bytes is None
        self._marks_first = not ruled or self._grouping.continues is not None
        self._marks_last = not ruled or self._grouping.more is not None
        opens, closes = opens & self._marks_first, closes & self._marks_last
        whole &= self._marks_first
        self._rows = rows = np.flatnonzero(~repeated | whole)
        self._opens, self._closes = opens[rows], closes[rows]
        self._steps = np.diff(counts[rows], prepend=counts[rows[:1]]) % sequence.modulus
        self._skip = self._header_bytes()[rows]
        if self._grouping.total_bytes is not None:
            self._chain(self._grouping.total_bytes)
        self._begins = self._beginnings()
        self._opens |= self._begins & (not self._marks_first)

    def _misflagged(self) -> Flags:
        """Packets that come in step within a group, and are too long to be a first one."""
        sequence, first = self.sequence, self._plan.body
        within = np.zeros(self._level.size, np.bool_)
        if self._plan.per_packet is not None and first.fixed and sequence.flagged:
            within[1:] = (np.diff(sequence.counts) % sequence.modulus == 1) & ~sequence.last[:-1]
            within &= self._packets.sizes() > -(-first.end // 8)
        return within

    def first_rows(self) -> Index:
        return self._rows[self._begins]

    def waiting_from(self) -> int:
        """The first packet of a last group that has not ended, or else the number of packets."""
        if not len(self._rows) or self._closes[-1] or self._may_end_unmarked():
            return self._level.size
        return int(self.first_rows()[-1])

    def _may_end_unmarked(self) -> bool:
        first = self.first_rows()[-1]
        return bool(self._packets.sizes()[first:].sum() > limits.GROUP_BYTES)

    def _value(self, expr: Expr) -> Value:
        value = self._scope.evaluate(expr)
        missing = np.asarray(False) if value.missing is None else value.missing
        return Value(self._level.filled(value.data), self._level.filled(missing))

    def _holds(self, expr: Expr | None) -> Flags:
        return np.zeros(self._level.size, np.bool_) if expr is None else self._value(expr).holds()

    def _number(self, expr: Expr) -> Index:
        value = self._value(expr)
        return np.clip(np.where(value.holds(), value.data, 0), 0, 1 << 40).astype(np.int64)

    def _header_bytes(self) -> Index:
        expr = self._grouping.header_bytes
        skip = self.sequence.header_bytes if expr is None else self._number(expr)
        return np.minimum(skip, self._packets.sizes())

    def _chain(self, total_bytes: Expr) -> None:
        """Mark off chains of standalone packets by the size that each first packet states."""
        totals, sizes = self._number(total_bytes)[self._rows], self._packets.sizes()[self._rows]
        reach, ticks = np.cumsum(sizes - self._skip), np.cumsum(self._steps)
        self._opens[:] = self._closes[:] = False
        first = 0
        while first < len(reach):
            wanted = totals[first] - sizes[first]
            last = max(int(np.searchsorted(reach, reach[first] + wanted)), first)
            self._opens[first] = True
            if (self._steps[first + 1 : last + 1] != 1).any():
                # Some are lost: the chain spans as many counts as packets like its first need.
                each = max(sizes[first] - self._skip[first + 1], 1)
                last = int(np.searchsorted(ticks, ticks[first] - -wanted // each, "right")) - 1
            elif last < len(reach):
                self._closes[last] = True
            first = last + 1

    def _beginnings(self) -> Flags:
        begins = self._opens.copy()
        begins[:1] = True
        begins[1:] |= self._closes[:-1]
        if self._grouping.key is not None:
            key = self._value(self._grouping.key)
            assert key.missing is not None
            known = np.flatnonzero(~key.missing[self._rows])
            keys = key.data[self._rows][known]
            gaps = np.cumsum(self._steps != 1)[known]
            compared = (gaps[1:] != gaps[:-1]) | (not self.sequence.flagged)
            begins[known[1:]] |= (keys[1:] != keys[:-1]) & compared
        if not (self._marks_first or self._marks_last):
            begins |= self._steps != 1
        repeat = self._plan.per_packet
        if repeat is not None and (places := as_int(repeat.count) or repeat.limit) is not None:
            self._split_at_gaps(begins, places)
        return begins

    def _split_at_gaps(self, begins: Flags, places: int) -> None:
        """Packets after a gap begin a group of their own if they reach past the last place."""
        ticks = np.cumsum(self._steps)
        breaks = np.flatnonzero(begins | (self._steps != 1)).tolist()
        first = 0
        for start, stop in zip(breaks, [*breaks[1:], len(begins)], strict=False):
            if not begins[start]:
                begins[start] = ticks[stop - 1] - ticks[first] >= places + self._opens[first]
            first = start if begins[start] else first

    def records(self, stop: int) -> Records:
        """The records of the packets before row `stop`, at which a group begins."""
        size = int(np.searchsorted(self._rows, stop))
        layout = _Layout.of(self._begins[:size], self._steps[:size])
        if self._grouping.mode == "join":
            return self._joined(layout)
        return self._by_packet(layout)

    def _lacks_last(self, layout: _Layout) -> Flags:
        return ~self._closes[layout.lasts] & self._marks_last

    def _troubles(self, layout: _Layout) -> tuple[Flags, list[str]]:
        """Which groups are incomplete, and in what way."""
        lacks = {
            "its first packet": ~self._opens[layout.firsts],
            "packets within it": layout.per_group(layout.after_gap) > 0,
            "its last packet": self._lacks_last(layout),
        }
        broken = np.logical_or.reduce(list(lacks.values()))
        texts = [
            "the packet group lacks " + " and ".join(what for what in lacks if lacks[what][group])
            for group in np.flatnonzero(broken)
        ]
        return broken, texts

    def _bridges(self, size: int) -> Index:
        """The bytes of the middle packets lost just before each packet, where that is known."""
        rows, steps = self._rows[:size], self._steps[:size]
        if self._grouping.even_packets is None or (steps[1:] == 1).all():
            return np.zeros(size, np.int64)
        first, last, sizes = (
            self.sequence.first[rows],
            self.sequence.last[rows],
            self._packets.sizes(),
        )
        leaders = np.maximum.accumulate(np.where(first, np.arange(size), 0))
        ticks, full = np.cumsum(steps), sizes[rows[leaders]]
        left = self._number(self._grouping.even_packets)[rows[leaders]] - (ticks - ticks[leaders])
        fits = np.where(last, left == 0, (left > 0) & (sizes[rows] == full))
        known = fits & first[leaders] & ~first & ~self._begins[:size] & (steps > 1)
        return np.where(known, (steps - 1) * np.maximum(full - self._skip[:size], 0), 0)

    def _joined(self, layout: _Layout) -> Records:
        packets, rows = self._packets, self._rows[: len(layout.groups)]
        sizes, bridges = packets.sizes()[rows], self._bridges(len(rows))
        begins = self._begins[: len(rows)]
        adrift = layout.running((self._steps[: len(rows)] != 1) & ~begins & (bridges == 0)) > 0
        oversize = layout.running(sizes + bridges) > limits.GROUP_BYTES
        headed = self._opens[layout.firsts]
        kept = headed[layout.groups] & ~adrift & ~oversize
        skip = self._skip[: len(rows)] * ~begins
        data = join_ranges(
            packets.data, (packets.starts[rows] // 8 + skip)[kept], packets.ends[rows][kept] // 8
        )
        holes = None
        if bridges[kept].any():
            runs = np.column_stack([bridges, sizes - skip])[kept].reshape(-1)
            gone = np.repeat(np.arange(len(runs)) % 2 == 0, runs)
            data, arrived = np.zeros(len(gone), np.uint8), data
            data[~gone] = arrived
            holes = Holes(gone, rows[layout.firsts[layout.groups[kept & (bridges > 0)]]])
        lengths = layout.per_group((bridges + sizes - skip) * kept)[headed]
        edges = offsets_of(lengths, len(lengths)) * 8
        broken, texts = self._troubles(layout)
        messages = dict(zip(np.flatnonzero(broken).tolist(), texts, strict=True))
        for group in np.unique(layout.groups[oversize]).tolist():
            messages[group] = f"the packet group is longer than {limits.GROUP_BYTES:,} bytes"
        lost = layout.per_group(sizes * ~kept)
        losses = tuple(
            Loss(int(rows[layout.firsts[group]]), _with_loss(text, lost[group]), int(lost[group]))
            for group, text in messages.items()
        )
        return Records(
            data,
            edges[:-1],
            edges[1:],
            rows[layout.firsts[headed]],
            layout.per_group(sizes * kept)[headed],
            cut=((lost > 0) | self._lacks_last(layout))[headed] if losses else None,
            losses=losses,
            holes=holes,
        )

    def _by_packet(self, layout: _Layout) -> Records:
        packets, rows = self._packets, self._rows[: len(layout.groups)]
        headed, leaders = self._opens[layout.firsts], rows[layout.firsts]
        repeat = self._plan.per_packet
        usable = headed | (repeat is not None and repeat.slot is not None)
        later = np.flatnonzero(~self._opens[: len(rows)] & usable[layout.groups])
        groups = layout.groups[later]
        steps = self._steps[: len(rows)] * ~self._begins[: len(rows)]
        members = Members(
            packets.starts[rows[later]],
            packets.ends[rows[later]],
            rows[later],
            (np.cumsum(usable) - 1)[groups],
            np.where(headed[groups], layout.running(steps)[later] - 1, -1),
        )
        sizes = layout.per_group(packets.sizes()[rows])
        lost = sizes * ~usable
        broken, texts = self._troubles(layout)
        losses = tuple(
            Loss(int(leaders[group]), _with_loss(text, lost[group]), int(lost[group]))
            for group, text in zip(np.flatnonzero(broken), texts, strict=True)
        )
        starts, ends = packets.starts[leaders], packets.ends[leaders] * headed
        return Records(
            packets.data,
            starts[usable],
            ends[usable],
            leaders[usable],
            sizes[usable],
            members,
            losses=losses,
        )


def _with_loss(text: str, size: int) -> str:
    return f"{text}, so {size} bytes have no known place" if size else f"{text}; the rest is kept"


class _Layout(NamedTuple):
    """Each packet's group, each group's first and last packet, and the packets past a gap."""

    groups: Index
    firsts: Index
    lasts: Index
    after_gap: Flags

    @classmethod
    def of(cls, begins: Flags, steps: Index) -> _Layout:
        firsts = np.flatnonzero(begins)
        lasts = np.append(firsts[1:], len(begins))[: len(firsts)] - 1
        layout = cls(np.cumsum(begins) - 1, firsts, lasts, begins)
        return layout._replace(after_gap=layout.running((steps != 1) & ~begins) > 0)

    def running(self, values: Index | Flags) -> Index:
        """The sum so far within each group."""
        total = np.cumsum(values, dtype=np.int64)
        return np.asarray(total - (total - values)[self.firsts][self.groups])

    def per_group(self, values: Index | Flags) -> Index:
        return self.running(values)[self.lasts]
