"""The values of a record while it is being written, and the search for those left free.

A field that the user leaves out stays free until something depends on it. A count, a length or
a variant's selector is then solved for, so that it agrees with the values that were given.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

import numpy as np

from mdrkit.encode.bits import Canvas, Rank
from mdrkit.model.bounds import raw_range
from mdrkit.model.evaluate import (
    MISSING,
    Array,
    Resolver,
    Value,
    convert,
    evaluate,
    indexed_field,
)
from mdrkit.model.expr import Call, Const, Expr, Var, as_int, walk
from mdrkit.model.layout import Checksum, Field, Node, Repeat, Switch, descend
from mdrkit.plan.steps import Plan

Indices = tuple[int, ...]
Latest = Mapping[int, Mapping[str, Any]]
"""For other APIDs, the raw values of the latest record."""

_CANDIDATES = 1 << 16


@dataclass(eq=False, slots=True)
class Frame:
    """The record, or one element of a repeat. `indices` is its place in its columns."""

    canvas: Canvas
    anchor: int = 0
    parent: Frame | None = None
    repeat: Repeat | None = None
    index: int = 0
    indices: Indices = ()
    expanded: bool = False
    """Whether the canvas holds what a compressed block expands to."""

    def lineage(self) -> Iterator[Frame]:
        frame: Frame | None = self
        while frame is not None:
            yield frame
            frame = frame.parent


@dataclass(eq=False, slots=True)
class Cell:
    """One value of one field; `raw` is None while it is free."""

    field: Field
    frame: Frame
    raw: Any = None
    rank: Rank = Rank.FREE
    start: int | None = None
    width: int = 0


class Span(NamedTuple):
    """A run of one repeated field's values, from `offset` on along the last axis of `indices`."""

    field: Field
    indices: Indices
    offset: int
    size: int
    width: int


class Supplier(Protocol):
    """Where a record's values come from. If `exact`, they must be written just as they are."""

    exact: bool

    def one(self, field: Field, frame: Frame, resolve: Resolver) -> Any:
        """A raw value, or None to leave it free."""

    def many(self, span: Span, resolve: Resolver) -> Array: ...

    def fallback(self, field: Field, frame: Frame) -> Any:
        """The raw value of a free field that nothing has settled."""

    def length(self, repeat: Repeat, indices: Indices) -> int | None:
        """How many elements the repeat should have, if that matters."""

    def variants(self, switch: Switch, frame: Frame) -> list[int]:
        """The variants that the record should take, best first."""


class Draft:
    def __init__(self, plan: Plan, apid: int, supplier: Supplier, latest: Latest) -> None:
        self.plan = plan
        self.apid = apid
        self.supplier = supplier
        self.latest = latest
        self.cells: dict[tuple[str, Indices], Cell] = {}
        self.spans: dict[str, dict[Indices, list[Array]]] = {}
        self.passed: dict[Indices, list[Node]] = {}
        """The bodies of the variants that were not taken, whose fields are missing."""
        self._trial: tuple[Cell, Array] | None = None
        self._free: list[Cell] | None = None
        self._busy: set[Cell] = set()
        self._worked_out: dict[tuple[Cell, frozenset[Cell]], Value] = {}

    def cell(self, field: Field, frame: Frame) -> Cell:
        key = field.name, frame.indices
        if key not in self.cells:
            cell = self.cells[key] = Cell(field, frame)
            if field.compute is None:
                cell.raw = self.supplier.one(field, frame, self.resolver(frame))
                cell.rank = Rank.FREE if cell.raw is None else Rank.GIVEN
        return self.cells[key]

    def resolver(self, frame: Frame, position: int | None = None) -> Resolver:
        def resolve(node: Expr) -> Value:
            if isinstance(node, Var):
                return self._variable(node, frame, position)
            found = indexed_field(node)
            if found is None:
                return MISSING
            ref, indices = found
            if ref.apid is not None:
                value = self.latest.get(ref.apid, {}).get(ref.name)
                plain = not (value is None or ref.converted or indices)
                return Value(np.asarray(value)) if plain else MISSING
            cell = self._find(ref.name, frame, [evaluate(index, resolve) for index in indices])
            if cell is None:
                return MISSING
            raw = self.raw(cell)
            return convert(cell.field, raw, self.resolver(cell.frame)) if ref.converted else raw

        return resolve

    def _variable(self, node: Var, frame: Frame, position: int | None) -> Value:
        if node.name == "$apid":
            return Value(np.asarray(self.apid))
        if node.name == "$index":
            return Value(np.asarray(list(frame.lineage())[node.up].index))
        if position is not None and node.name == "$position":
            return Value(np.asarray(position))
        stated = not any(f.expanded for f in frame.lineage()) and self.plan.packet.stated_bits
        if position is not None and stated and node.name == "$remaining":
            return Value(np.asarray(stated - position))
        return MISSING

    def _find(self, name: str, frame: Frame, indices: list[Value]) -> Cell | None:
        if any(index.data.ndim or index.missing is not None for index in indices):
            return None
        place = tuple(int(index.data) for index in indices)
        for outer in frame.lineage():
            cell = self.cells.get((name, outer.indices + place))
            if cell is not None:
                return cell
            for field, repeat, _ in self.plan.sites.get(name, ()):
                if not place and repeat is outer.repeat and not self._is_passed(field, outer):
                    return self.cell(field, outer)
                if len(place) == 1 and field.compute is not None and repeat is not outer.repeat:
                    inner = Frame(outer.canvas, 0, outer, repeat, place[0], outer.indices + place)
                    return self.cell(field, inner)
        return None

    def _is_passed(self, field: Field, frame: Frame) -> bool:
        bodies = self.passed.get(frame.indices, ())
        return any(node is field for body in bodies for node, _ in descend(body))

    def raw(self, cell: Cell) -> Value:
        """A cell's value. Reading a free one settles it, unless a search is under way."""
        if self._trial is not None and cell is self._trial[0]:
            return Value(self._trial[1])
        if cell.raw is not None:
            return Value(np.asarray(cell.raw))
        field = cell.field
        check = field.check
        rule = field.compute
        if rule is None and check is not None and not isinstance(check.expected, Checksum):
            rule = check.expected
        searching = self._trial is not None or self._free is not None
        if rule is not None and cell not in self._busy:
            if not (searching or self._busy):
                self._worked_out.clear()
            value = self._work_out(cell, rule)
            known = value.missing is None or not value.missing.any()
            if field.type != "Float" and value.data.dtype.kind in "fb":
                value = value._replace(data=np.floor(np.nan_to_num(value.data)).astype(np.int64))
            if known and not searching and not self._busy:
                self.settle(cell, value.data.item())
            if known or field.compute is not None:
                return value
        fallback = self.supplier.fallback(field, cell.frame)
        if self._free is not None and rule is None and field.type not in ("Char", "Float"):
            self._free.append(cell)
        elif not searching and cell not in self._busy:
            cell.raw = fallback
        return Value(np.asarray(fallback))

    def _work_out(self, cell: Cell, rule: Expr) -> Value:
        """An expected value may draw on its own fallback, so which are under way is in the key."""
        key = cell, frozenset(other for other in self._busy if other.field.compute is None)
        if key not in self._worked_out:
            self._busy.add(cell)
            try:
                self._worked_out[key] = evaluate(rule, self.resolver(cell.frame))
            finally:
                self._busy.discard(cell)
        return self._worked_out[key]

    def settle(self, cell: Cell, raw: Any) -> None:
        cell.raw, cell.rank = raw, Rank.IMPLIED

    def value(self, expr: Expr, frame: Frame, position: int | None = None) -> float | None:
        """An expression's value, which settles the free fields that it names."""
        value = evaluate(expr, self.resolver(frame, position))
        known = value.missing is None or not value.missing
        return float(value.data) if known and value.data.dtype.kind in "biuf" else None

    def solve(
        self,
        expr: Expr,
        frame: Frame,
        position: int | None,
        pick: Callable[[Array], int | None],
        hints: Sequence[int] = (),
    ) -> bool:
        """Settle one free field at the candidate that `pick` takes from `expr`'s outcomes."""
        resolve = self.resolver(frame, position)
        free: list[Cell] = []
        self._free = free
        self._worked_out.clear()
        try:
            evaluate(expr, resolve)
        finally:
            self._free = None
        for cell in dict.fromkeys(free):
            candidates = self._candidates(cell, expr, hints)
            self._trial = cell, candidates
            self._worked_out.clear()
            try:
                found = evaluate(expr, resolve)
            finally:
                self._trial = None
            outcomes = np.where(
                False if found.missing is None else found.missing, np.nan, found.data
            )
            choice = pick(np.broadcast_to(outcomes, candidates.shape))
            if choice is not None:
                self.settle(cell, candidates[choice].item())
                return True
        return False

    def _candidates(self, cell: Cell, expr: Expr, hints: Sequence[int]) -> Array:
        """The fallback, then the small values, then those near a hint or a constant in `expr`."""
        low, high = raw_range(cell.field)
        constants = [as_int(node) for node in walk(expr) if isinstance(node, Const)]
        near = [c + step for c in (*constants, *hints) if c is not None for step in range(-8, 9)]
        first = self.supplier.fallback(cell.field, cell.frame)
        wide = [number for number in near if low <= number <= min(high, 2**63 - 1)]
        small = np.arange(int(min(high + 1, _CANDIDATES)))
        negative = -1 - small[: int(min(-low, _CANDIDATES))]
        usual = [first] if isinstance(first, int) and first < 1 << 63 else []
        return np.concatenate(
            [np.array(usual, np.int64), small, negative, np.array(wide, np.int64)]
        )

    def fit(self, expr: Expr, frame: Frame, position: int, need: int | None) -> int | None:
        """A size, made the least that is `need` or more if a free field bears on it."""
        if (fixed := as_int(expr)) is not None:
            return fixed

        def least(outcomes: Array) -> int | None:
            enough = np.where(outcomes >= need, outcomes, np.inf)
            return int(enough.argmin()) if np.isfinite(enough).any() else None

        if need is not None:
            self.solve(expr, frame, position, least, [-(-need // unit) for unit in (1, 8, 16, 32)])
        size = self.value(expr, frame, position)
        return int(size) if size is not None and 0 <= size < np.inf else None

    def arrange(self, expr: Expr, frame: Frame, position: int | None, wanted: bool) -> None:
        """Settle free fields, if they allow it, so that a condition holds or fails."""

        def first(outcomes: Array) -> int | None:
            fits = (outcomes != 0) == wanted
            fits &= ~np.isnan(outcomes)
            return int(fits.argmax()) if fits.any() else None

        every = isinstance(expr, Call) and expr.op == ("and" if wanted else "or")
        if not self.solve(expr, frame, position, first) and isinstance(expr, Call) and every:
            for part in expr.args:
                self.arrange(part, frame, position, wanted)

    def column(self, name: str) -> Any:
        """What was written of a field: its value, or its runs as one array."""
        runs = self.spans.get(name)
        if runs is None:
            cell = self.cells.get((name, ()))
            return None if cell is None else cell.raw
        rows = [np.concatenate(parts) for parts in runs.values()]
        if len({len(row) for row in rows}) != 1:
            return None
        return np.stack(rows).reshape(*(last + 1 for last in max(runs)), -1)
