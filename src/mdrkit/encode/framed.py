"""Makes one record into a unit of a declared framing: its sync word, id and length."""

from __future__ import annotations

from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from mdrkit.decode.catalogue import Catalogue
from mdrkit.encode.bits import Canvas, Rank, number_bits, places
from mdrkit.encode.draft import Draft, Frame
from mdrkit.encode.given import Given
from mdrkit.encode.writer import Writer
from mdrkit.errors import EncodeError
from mdrkit.link.declared import Framing
from mdrkit.model.definition import Declaration
from mdrkit.model.evaluate import Array
from mdrkit.model.expr import Call, Const
from mdrkit.model.framing import length_field, stored_fields
from mdrkit.model.layout import Field
from mdrkit.plan.planner import plan_packet
from mdrkit.plan.steps import Plan


def encode_unit(catalogue: Catalogue, declared: Declaration, apid: int, draft: Draft) -> bytes:
    packet, root = draft.plan.packet, Frame(Canvas())
    header, writer = _Header(catalogue, declared, apid, draft, root), Writer(draft, Canvas)
    header.begin()
    writer.lay_out(packet.layout, root, 0)
    root.canvas.reach(packet.stated_bits or 0)
    if grouping := packet.grouping:
        for flag in filter(None, (grouping.continues, grouping.more)):
            draft.arrange(flag, root, None, False)
    header.finish(draft)
    writer.fill_in()
    writer.add_checksums()
    return header.unit()


def encode_bare(draft: Draft) -> bytes:
    """A record that has no header: an inner one, or a fill byte."""
    packet, root, writer = draft.plan.packet, Frame(Canvas()), Writer(draft, Canvas)
    writer.lay_out(packet.layout, root, 0)
    root.canvas.reach(packet.inner_bits or 0)
    writer.fill_in()
    writer.add_checksums()
    return root.canvas.octets().tobytes()


class _Facts(NamedTuple):
    """What is slow to work out: the header's plan, and the fields that its rules go by."""

    framing: Framing
    plan: Plan
    length: Field | None
    of_id: list[Field]
    of_size: list[Field]

    @classmethod
    def of(cls, declared: Declaration, catalogue: Catalogue) -> _Facts:
        framing = Framing(declared, catalogue.definition)
        rules = framing.rules
        return cls(
            framing,
            plan_packet(declared.packet),
            length_field(declared),
            stored_fields(declared, [rules.id]),
            stored_fields(declared, [rules.size, rules.condition]),
        )


_FACTS = WeakKeyDictionary[Catalogue, dict[str, _Facts]]()


class _Header:
    """Solves for the header's fields, apart from those that the record gives by the same name."""

    def __init__(
        self, catalogue: Catalogue, declared: Declaration, apid: int, record: Draft, root: Frame
    ) -> None:
        facts = _FACTS.setdefault(catalogue, {})
        if declared.name not in facts:
            facts[declared.name] = _Facts.of(declared, catalogue)
        self._facts = facts[declared.name]
        self._framing, self._canvas, plan = self._facts.framing, root.canvas, self._facts.plan
        given = {
            field.name: record.cell(site.field, root).raw
            for field in self._facts.of_id + self._facts.of_size
            for site in record.plan.sites.get(field.name, ())[:1]
            if field is not self._facts.length and site.field.position == field.position
        }
        self._draft = Draft(plan, apid, Given(plan, {}, given, catalogue.leap_seconds), {})
        self._root = Frame(Canvas())

    def begin(self) -> None:
        """Write the sync word and the id, for the record's layout to find."""
        rules, draft = self._framing.rules, self._draft
        assert rules.id is not None
        sync = np.unpackbits(np.frombuffer(rules.sync, np.uint8))
        self._canvas.put(slice(0, len(sync)), sync, Rank.FORCED)
        self._canvas.reach(8 * rules.header_bytes)
        wanted = Call("eq", (rules.id, Const(draft.apid)))
        draft.arrange(Call("and", (wanted, rules.condition)), self._root, None, True)
        while draft.solve(rules.id, self._root, None, self._nearest_below):
            pass
        self._write(self._facts.of_id)

    def _nearest_below(self, outcomes: Array) -> int | None:
        """An id made of several fields is approached one field at a time."""
        below = np.where(outcomes <= self._draft.apid, outcomes, -1)
        return int(below.argmax()) if below.max() >= 0 else None

    def finish(self, record: Draft) -> None:
        """Write the length, and pad the unit to it. What the layout has gone by stays as it is."""
        rules, need = self._framing.rules, (self._canvas.size + 7) // 8
        for field in self._facts.of_size:
            theirs, mine = record.cells.get((field.name, ())), self._draft.cell(field, self._root)
            same = theirs is not None and theirs.field.position == field.position
            if theirs and same and mine.raw is None and field is not self._facts.length:
                mine.raw, mine.rank = theirs.raw, Rank.FREE if theirs.raw is None else Rank.IMPLIED
        if rules.size is not None:
            self._canvas.reach(8 * (self._draft.fit(rules.size, self._root, 0, need) or 0))
        self._write(self._facts.of_size)

    def _write(self, fields: list[Field]) -> None:
        for field in fields:
            cell, width = self._draft.cells.get((field.name, ())), field.width or 0
            if cell is not None and cell.raw is not None and cell.rank != Rank.FREE:
                where = places(field, field.position or 0, width)
                self._canvas.put(where, number_bits(np.asarray(cell.raw), width), Rank.FORCED)

    def unit(self) -> bytes:
        """The finished bytes, which must read back as one unit of the record's id."""
        data, apid, is_line = (
            self._canvas.octets(),
            self._draft.apid,
            self._framing.rules.unit == "line",
        )
        ids, sizes = self._framing.measure(data, np.array([0]), np.array([len(data)]))
        if (ids[0], sizes[0]) != (apid, len(data)):
            raise EncodeError(
                f'with these values the framing "{self._framing.name}" has no header for id '
                f"{apid} and {len(data)} bytes"
            )
        if is_line and (b"\n" in data.tobytes() or data.tobytes().endswith(b"\r")):
            raise EncodeError(f"a record of id {apid} is one line, and cannot hold a line end")
        return data.tobytes() + b"\n" * is_line
