"""Sorts the records of several APIDs into assemblies, and holds each against its checksum."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from mdrkit.decode.catalogue import Catalogue
from mdrkit.decode.column import Column, Index, evened, ranges
from mdrkit.decode.decoding import Decoding
from mdrkit.decode.level import Piece
from mdrkit.decode.records import Packets
from mdrkit.kernels import checksum
from mdrkit.kernels.fields import join_ranges
from mdrkit.link.batch import PacketIndex
from mdrkit.link.fixed import FixedFields, sites_of
from mdrkit.model.definition import Member
from mdrkit.model.evaluate import Array, either
from mdrkit.model.expr import FieldRef
from mdrkit.model.layout import Checksum, Field
from mdrkit.report import Fault

_END = np.iinfo(np.int64).max


def crc_over(rule: Checksum, parts: list[tuple[Column, Index]]) -> Array:
    """The CRC of each assembly. A part is a member's column and each assembly's record of it."""
    assert rule.assembly is not None
    state = checksum.crc_start(len(parts[0][1]), rule.init)
    for column, records in parts:
        offsets = column.record_offsets()
        sizes = np.diff(offsets)[records]
        for size in np.unique(sizes).tolist():
            same = sizes == size
            starts = offsets[records[same]]
            if starts[-1] - starts[0] == size * (len(starts) - 1):
                words = column.values[starts[0] : starts[-1] + size]
            else:
                unit = column.values.itemsize
                octets = column.values.view(np.uint8)
                joined = join_ranges(octets, starts * unit, (starts + size) * unit)
                words = joined.view(column.values.dtype)
            state[same] = checksum.crc_words(
                words.reshape(len(starts), size),
                rule.assembly,
                state[same],
                width=rule.width,
                poly=rule.poly,
                reflect_in=rule.reflect_in,
            )
    return checksum.crc_finish(
        state, width=rule.width, reflect_out=rule.reflect_out, xor_out=rule.xor_out
    )


class Assemblies:
    """The assemblies that one APID closes, among the packets that have arrived.

    An assembly runs for as long as its members come in rising order. The arrays have an entry
    for each member's packet, in order of arrival, or for each assembly.
    """

    def __init__(self, catalogue: Catalogue, closer: int, arrived: Mapping[int, Packets]) -> None:
        self._catalogue, self._closer = catalogue, closer
        self._rule = rule = catalogue.assemblies[closer]
        chains = [[*(member.apid for member in form), closer] for form in rule.forms]
        ranks = {apid: rank for chain in chains for rank, apid in enumerate(chain)}
        ranks[closer] = max(map(len, chains))
        self._packets = {apid: arrived[apid] for apid in ranks if apid in arrived}
        orders = [packets.order(slice(None)) for packets in self._packets.values()]
        counts = np.array([len(order) for order in orders])
        arrival = np.argsort(np.concatenate(orders), kind="stable")
        self._order = np.concatenate(orders)[arrival]
        self._rows = ranges(np.zeros_like(counts), counts)[arrival]
        self._apids = apids = np.repeat(list(self._packets), counts)[arrival]
        rank = np.repeat([ranks[apid] for apid in self._packets], counts)[arrival]
        opens = np.append(True, np.diff(rank) <= 0)
        self._firsts, self._owners = np.flatnonzero(opens), np.cumsum(opens) - 1
        self._lasts = np.append(self._firsts[1:], len(apids)) - 1
        in_turn = opens.copy()
        for before, after in (pair for chain in chains for pair in pairwise(chain)):
            in_turn[1:] |= (apids[:-1] == before) & (apids[1:] == after)
        skips = np.cumsum(~in_turn)
        self._after_loss = skips > skips[self._firsts][self._owners]
        self._led = apids[self._firsts] == rule.lead
        self._closed = apids[self._lasts] == closer
        self._whole = self._led & self._closed & ~self._after_loss[self._lasts]
        sizes = np.concatenate([each.ends - each.starts for each in self._packets.values()])
        parted = np.diff(self._order) > sizes[arrival][:-1]
        broken_off = (~in_turn | opens)[1:] & (apids[:-1] != closer) & self._led[self._owners[:-1]]
        self._suspects = np.flatnonzero(parted & broken_off)
        self._counters = self._read_counters()
        self._going = len(self._firsts)

    def _read_counters(self) -> NDArray[np.float64]:
        counters, rule = np.full(len(self._firsts), np.nan), self._rule
        if rule.counter is not None and (packets := self._packets.get(rule.lead)):
            sites = sites_of(self._catalogue.definition.packets[rule.lead].layout)
            index = PacketIndex(packets.starts, packets.ends)
            value = FixedFields(sites, rule.lead, packets.data, index).resolve(
                FieldRef(rule.counter)
            )
            unknown = False if value.missing is None else value.missing
            counters[self._led] = np.where(unknown, np.nan, value.data)
        return counters

    def hold_back(self, stops: dict[int, int], patience: int) -> bool:
        """Lower `stops` so that they split no assembly, and say whether any changed.

        The last waits unless it is whole, or its last packet came before `patience`.
        """
        waits = not self._whole[-1] and self._order[-1] >= patience
        going = min(self._going, len(self._firsts) - int(waits))
        for apid, packets in self._packets.items():
            for order in packets.order(slice(stops[apid], stops[apid] + 1)):
                going = min(going, int(self._owners[np.searchsorted(self._order, order)]))
        self._going, changed = going, False
        held = self._order[self._firsts[going]] if going < len(self._firsts) else _END
        for apid, packets in self._packets.items():
            stop = int(np.searchsorted(packets.order(slice(None)), held))
            changed |= stop < stops[apid]
            stops[apid] = min(stop, stops[apid])
        return changed

    def part_strays(self, decodings: Mapping[int, Decoding]) -> None:
        """Keep the records that have lost their first member from drawing on another's."""
        doubtful = np.append(np.diff(self._counters) != 1, False)
        stray = ~self._led[self._owners] | (self._after_loss & doubtful[self._owners])
        for apid in self._packets.keys() & decodings.keys() if stray.any() else ():
            records = len(decodings[apid].records.starts)
            decodings[apid].strays[self._rule.lead] = stray[self._apids == apid][:records]

    def losses(self, last_counters: dict[int, int]) -> Iterator[Fault]:
        """Assemblies that lack members, and jumps of the counter, which is carried on."""
        for number in np.flatnonzero((~self._whole & (self._led | self._closed))[: self._going]):
            present = set(self._apids[self._firsts[number] : self._lasts[number] + 1].tolist())
            form = max(self._rule.forms, key=lambda f: len(present & {m.apid for m in f}))
            lacking = [a for a in (*(m.apid for m in form), self._closer) if a not in present]
            what = f"lacks APID {', '.join(map(str, lacking))}" if lacking else "mixes its forms"
            message = f"the assembly that starts here {what}, so it cannot be checked"
            yield self._fault("incomplete_group", self._firsts[number], message)
        counted = np.flatnonzero(~np.isnan(self._counters[: self._going]))
        counters = np.append(last_counters.get(self._closer, np.nan), self._counters[counted])
        for place in np.flatnonzero(np.diff(counters) > 1):
            before, after = map(int, counters[place : place + 2])
            message = f'"{self._rule.counter}" jumps from {before} to {after}'
            yield self._fault("gap", self._firsts[counted[place]], message)
        if len(counted):
            last_counters[self._closer] = int(counters[-1])

    def _fault(self, kind: str, entry: int, message: str) -> Fault:
        apid = int(self._apids[entry])
        offsets, sources = self._packets[apid].places(self._rows[entry : entry + 1])
        return Fault(kind, int(offsets[0]), f"APID {apid}: {message}", 0, apid, sources[0])

    def failures(self, decodings: Mapping[int, Decoding]) -> list[Fault]:
        """Check the whole assemblies, and mask the members of those that fail."""
        whole = np.flatnonzero(self._whole[: self._going])
        faults = list(self._distrust(decodings))
        for form in self._rule.forms:
            lasts = self._lasts[whole][self._apids[self._lasts[whole] - 1] == form[-1].apid]
            for field, rule in self._catalogue.plan(self._closer).packet.assembly_checksums:
                faults += self._check(decodings, form, lasts, field, rule) if len(lasts) else []
        return faults

    def _distrust(self, decodings: Mapping[int, Decoding]) -> Iterator[Fault]:
        """A loss may have begun inside a member that is followed by no packet and no member."""
        named = {member.apid: member.field for form in self._rule.forms for member in form}
        suspects = self._suspects[self._owners[self._suspects] < self._going]
        for apid in np.unique(self._apids[suspects]).tolist():
            if name := named[apid]:
                own = suspects[self._apids[suspects] == apid]
                _spoil(
                    [(p, self._rows[own]) for p in decodings[apid].context.pieces(name)], decodings
                )
                message = f'"{name}" is masked, as the loss that follows may have begun inside it'
                yield from (self._fault("incomplete_group", entry, message) for entry in own)

    def _check(
        self,
        decodings: Mapping[int, Decoding],
        form: tuple[Member, ...],
        lasts: Index,
        field: Field,
        rule: Checksum,
    ) -> Iterator[Fault]:
        members = [*form, Member(self._closer, field.name)]
        rows = self._rows[lasts + np.arange(-len(form), 1)[:, None]]
        columns = [self._values(member, decodings[member.apid]) for member in members]
        known = np.all([_complete(c)[own] for c, own in zip(columns, rows, strict=True)], axis=0)
        lasts, rows = lasts[known], rows[:, known]
        sent = columns[-1].values[rows[-1]]
        made = crc_over(rule, list(zip(columns[:-1], rows[:-1], strict=True)))
        pieces = [
            (piece, own)
            for member, own in zip(form, rows, strict=False)
            if member.field and field.check and field.check.consequence == "mask"
            for piece in decodings[member.apid].context.pieces(member.field)
        ]
        failed: list[int] = []
        for place in np.flatnonzero(sent != made).tolist():
            # A failure that follows from an earlier one would not be seen in a later batch.
            if not failed or not any(
                piece.origins is not None and piece.origins[own[place]] <= own[failed[-1]]
                for piece, own in pieces
            ):
                failed.append(place)
                outcome = "; the assembly's values are masked" if pieces else ""
                advice = f". {field.check.message}" if field.check and field.check.message else ""
                message = f'"{field.name}" is 0x{sent[place]:X}, not 0x{made[place]:X}'
                yield self._fault("checksum", lasts[place], message + outcome + advice)
        _spoil([(piece, own[failed]) for piece, own in pieces if failed], decodings)

    def _values(self, member: Member, decoding: Decoding) -> Column:
        if member.field is not None:
            column = decoding.context.column(FieldRef(member.field))
            assert column is not None
            return column
        packets, header = decoding.packets, self._catalogue.header_bits(member.apid)
        starts, ends = (packets.starts + header + 7) // 8, packets.ends // 8
        octets = join_ranges(packets.data, starts, ends)
        return Column(octets, None, len(starts), (evened(ends - starts),))


def _spoil(records: list[tuple[Piece, Index]], decodings: Mapping[int, Decoding]) -> None:
    for piece, rows in records:
        *_, root = piece.level.lineage()
        spoilt = np.isin(np.arange(root.size), rows)
        piece.spoilt = either(piece.spoilt, piece.level.spread(spoilt, root))
    for decoding in decodings.values() if records else ():
        decoding.forget()


def _complete(column: Column) -> NDArray[np.bool_]:
    """The records in which no value is missing."""
    complete = np.ones(column.records, np.bool_)
    if column.missing is not None:
        offsets = column.record_offsets()
        filled = np.diff(offsets) > 0
        complete[filled] = ~np.logical_or.reduceat(column.missing, offsets[:-1][filled])
    return complete
