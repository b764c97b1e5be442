"""Runs the steps of a plan over all the records of a batch at once."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdrkit.decode import blocks, repeats
from mdrkit.decode.column import Index
from mdrkit.decode.level import LOST, Cursor, Level, Piece
from mdrkit.decode.problems import Problems
from mdrkit.decode.reading import read_field
from mdrkit.decode.records import Records
from mdrkit.decode.scope import Context, Scope
from mdrkit.model.evaluate import Array, Mask, Value, either
from mdrkit.model.expr import Expr
from mdrkit.model.layout import Switch
from mdrkit.plan import steps
from mdrkit.plan.traits import reads_remaining


class Choice(NamedTuple):
    """The rows that each variant of a switch took."""

    switch: Switch
    level: Level
    taken: list[NDArray[np.bool_]]


@dataclass(slots=True)
class _Opened:
    """An aggregate under way: the cursor before it, its first bit and its furthest."""

    outer: Cursor
    start: Index
    furthest: Index
    sized: bool


class Walker:
    """Leaves a `Piece` for every field on the levels under the context's root."""

    def __init__(self, context: Context, records: Records, problems: Problems) -> None:
        self.context = context
        self.records = records
        self.problems = problems
        self.choices: list[Choice] = []
        self.measured = 0
        """Steps taken to measure elements one after another."""
        self.expander = blocks.Expander(context)
        self._deep: list[tuple[steps.Derive, Cursor]] = []

    def walk(self) -> None:
        self.run(self.context.plan.body, self.context.root.entry)
        for step, cursor in self._deep:
            assert step.field.compute is not None
            for home in self.context.homes(step.field.compute, cursor.level):
                self.keep(Piece(step.field, _inner_cursor(home, cursor), 0, step.dtype))

    def run(self, body: steps.Body, cursor: Cursor) -> Cursor:
        """The cursor that the body leaves, `body.end` bits before its end."""
        opened: list[_Opened] = []
        for step in body.steps:
            match step:
                case steps.Run():
                    self._run_of_fields(step, cursor)
                case steps.Read():
                    cursor = self._read(step, cursor)
                case steps.Derive(deep=False):
                    self.keep(Piece(step.field, cursor, step.at, step.dtype))
                case steps.Derive():
                    self._deep += [] if cursor.level.trial else [(step, cursor)]
                case steps.Loop():
                    cursor = repeats.run_loop(self, step, cursor)
                case steps.Branch():
                    cursor = self._branch(step, cursor)
                case steps.Expand():
                    cursor = blocks.run_block(self, step, cursor)
                case steps.Mark():
                    cursor.level.marks[step.path, step.end] = cursor.position(step.at)
                case steps.Seek():
                    back = opened[-1].outer if step.to_open else cursor.level.entry
                    cursor = cursor.moved(back.base)
                case steps.Open():
                    cursor = self._open(step, cursor, opened)
                case steps.Reach():
                    _reach(opened[-1], cursor.position(step.at))
                case steps.Close():
                    cursor = _close(step, cursor, opened.pop())
        return cursor

    def keep(self, piece: Piece) -> None:
        if self.records.holes is not None:
            self.records.holes.mask(piece)
        piece.level.pieces.setdefault(piece.field.name, []).append(piece)

    def size(self, expr: Expr, cursor: Cursor, at: int, name: str) -> tuple[Index, Mask]:
        """A count or width for each row, and the rows where it is unknown, in which it is 0."""
        value = Scope(self.context, cursor, at).evaluate(expr)
        data = cursor.level.filled(value.data)
        unknown = value.missing
        if data.dtype.kind not in "ub" or data.itemsize > 4:
            with np.errstate(invalid="ignore"):
                senseless = ~(data >= 0)
                data = np.minimum(data, np.float64(LOST >> 16))
            unknown = senseless if unknown is None else senseless | unknown
        if unknown is None or not unknown.any():
            return data.astype(np.int64), None
        unknown = cursor.level.filled(unknown)
        ended = cursor.room(at) <= 0
        self.problems.short(cursor.level, cursor.within(unknown & ended), name)
        message = f'the size of "{name}" is missing or negative; it and what follows are masked'
        self.problems.add(cursor.level, cursor.within(unknown), "bad_size", lambda _: message)
        return np.where(unknown, 0, data).astype(np.int64), unknown

    def advanced(self, cursor: Cursor, base: Index, unknown: Mask, to_end: bool) -> Cursor:
        """The cursor at `base`, but lost after an unknown size or an end that was cut off."""
        if unknown is not None:
            base = np.where(unknown, LOST, base)
        if to_end and self.records.cut is not None:
            root = self.context.root
            open_end = np.where(self.records.cut, root.entry.end, -1)
            base = np.where(cursor.end == cursor.level.spread(open_end, root), LOST, base)
        return cursor.moved(base)

    def _run_of_fields(self, step: steps.Run, cursor: Cursor) -> None:
        columns, complete = cursor.extract(self.context.data, step.table)
        absent = None if complete else cursor.absent(step.span)
        room = None if complete or absent is not None else cursor.room()
        least = 0 if room is None else int(room.min(initial=LOST))
        for (field, at), values in zip(step.fields, columns, strict=True):
            needed = at + (field.width or 0)
            if room is not None:
                absent = room < needed if least < needed else None
                if absent is not None:
                    self.problems.short(cursor.level, cursor.within(absent), field.name)
            self.keep(Piece(field, cursor, at, values.dtype, Value(values, absent)))

    def _read(self, step: steps.Read, cursor: Cursor) -> Cursor:
        field, level = step.field, cursor.level
        starts, ends = cursor.position(step.at), cursor.end
        piece = Piece(field, cursor, step.at, step.dtype)
        widths: int | Index
        if field.width is None:
            piece.widths, unknown = self.size(field.nbits, cursor, step.at, field.name)
            widths = piece.widths
            ends = ends if unknown is None else np.where(unknown, 0, ends)
            after = self.advanced(cursor, starts + widths, unknown, reads_remaining(field.nbits))
        else:
            widths, after = field.width, cursor
        if level.trial and np.dtype(step.dtype).kind == "O":
            return after
        if cursor.active is not None:
            ends = np.where(cursor.active, ends, -1)  # So that an empty value is missing too.
        piece.stored = read_field(
            self.context.data, level, field, step.dtype, (starts, ends), widths
        )
        self.keep(piece)
        if piece.stored.missing is not None:
            failed = cursor.within(piece.stored.missing)
            message = f'"{field.name}" is wider than 64 bits; it is masked'
            too_wide = failed & (np.asarray(widths) > 64) & (starts + widths <= ends)
            self.problems.add(level, too_wide, "bad_size", lambda _: message)
            self.problems.short(level, failed, field.name)
        return after

    def _open(self, step: steps.Open, cursor: Cursor, opened: list[_Opened]) -> Cursor:
        start = cursor.position(step.at)
        if step.block_bits is None:
            opened.append(_Opened(cursor, start, start, False))
            return cursor
        size, unknown = self.size(step.block_bits, cursor, step.at, "block")
        after = self.advanced(cursor, start + size, unknown, reads_remaining(step.block_bits))
        opened.append(_Opened(cursor, start, after.base, True))
        return Cursor(
            cursor.level, cursor.base, np.minimum(cursor.end, start + size), cursor.active
        )

    def _branch(self, step: steps.Branch, cursor: Cursor) -> Cursor:
        level = cursor.level
        scope = Scope(self.context, cursor, step.at)
        left = cursor.within(np.ones(level.size, np.bool_))
        ends: list[tuple[NDArray[np.bool_], int | Index]] = []
        taken, undecided = [], None
        for variant, body in zip(step.switch.variants, step.bodies, strict=True):
            chosen = left
            if variant.condition is not None:
                condition = scope.evaluate(variant.condition)
                chosen = left & condition.holds()
                if condition.missing is not None:
                    unsure = left & condition.missing & scope.cut_off()
                    self.problems.short(level, unsure, variant.name or "the variant")
                    left, undecided = left & ~unsure, either(undecided, unsure)
            left = left & ~chosen
            taken.append(chosen)
            if level.trial and not chosen.any():
                continue
            whole = chosen.all()
            inner = cursor if whole else Cursor(level, cursor.base, cursor.end * chosen, chosen)
            inner = self.run(body, inner)
            if not step.fixed:
                end = body.end if body.fixed else inner.position(body.end) - cursor.base
                ends.append((chosen, end))
        if not level.trial:
            self.choices.append(Choice(step.switch, level, taken))
        if step.fixed:
            return cursor
        return self.advanced(cursor, cursor.base + _distances(step.at, ends), undecided, False)


def _distances(usual: int, ends: list[tuple[NDArray[np.bool_], int | Index]]) -> int | Array:
    """For each row, the distance of the variant that chose it, or else the usual one."""
    small = all(isinstance(end, int) and max(abs(end), abs(usual)) < 1 << 14 for _, end in ends)
    total: int | Array = usual
    for chosen, end in ends:
        total = total + chosen * np.asarray(end - usual, np.int16 if small else np.int64)
    return total


def _inner_cursor(home: Level, cursor: Cursor) -> Cursor:
    """The entry cursor of `home`, active only in the rows that lie in active rows of `cursor`."""
    if cursor.active is None:
        return home.entry
    active = home.entry.within(home.spread(cursor.active, cursor.level))
    return Cursor(home, home.entry.base, home.entry.end * active, active)


def _reach(opened: _Opened, position: Index) -> None:
    if not opened.sized:
        opened.furthest = np.maximum(opened.furthest, position)


def _close(step: steps.Close, cursor: Cursor, opened: _Opened) -> Cursor:
    if step.fixed:
        return opened.outer
    _reach(opened, cursor.position(step.at))
    end = opened.furthest
    return opened.outer.moved(end + (opened.start - end) % step.pad_to if step.pad_to > 1 else end)
