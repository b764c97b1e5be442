"""Turns a packet's layout into steps."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from mdrkit.kernels.fields import FieldTable, Spec
from mdrkit.model.definition import Packet
from mdrkit.model.expr import as_int, field_refs
from mdrkit.model.layout import Aggregate, Checksum, Field, Node, Repeat, Switch, descend
from mdrkit.plan import steps, traits
from mdrkit.plan.bulk import fixed_values
from mdrkit.plan.steps import Body, Plan, Site, Step


class _Facts(NamedTuple):
    """What is known of the whole packet before its steps are laid down."""

    sites: dict[int, Site]
    deep: set[int]
    covered: frozenset[str]


def plan_packet(packet: Packet) -> Plan:
    nodes = list(descend(packet.layout))
    placed = [(node, repeats) for node, repeats in nodes if isinstance(node, Field)]
    by_name = {field.name: field for field, _ in placed}
    facts = _Facts(
        {
            id(field): Site(
                field, repeats[-1] if repeats else None, traits.raw_dtype(field, by_name)
            )
            for field, repeats in placed
        },
        _deep_fields(placed),
        frozenset(_covered_paths(field for field, _ in placed)),
    )
    sites: dict[str, list[Site]] = {}
    for field, _ in placed:
        sites.setdefault(field.name, []).append(facts.sites[id(field)])
    groups = (node for node, _ in nodes if isinstance(node, Repeat) and node.per_packet)
    return Plan(
        packet,
        _Builder(facts).body(packet.layout),
        sites,
        frozenset(apid for node, _ in nodes for apid in _lenders(node)),
        tuple(field for field, _ in placed if field.prediction is not None),
        next(groups, None),
        any(isinstance(node, Aggregate) and node.compression for node, _ in nodes),
        fixed_values(placed),
    )


def _lenders(node: Node) -> Iterator[int]:
    expressions = traits.size_expressions(node)
    if isinstance(node, Field):
        expressions += traits.value_expressions(node)
    for expr in expressions:
        yield from (ref.apid for ref in field_refs(expr) if ref.apid is not None)


def _covered_paths(fields: Iterator[Field]) -> Iterator[str]:
    for field in fields:
        if field.check is not None and isinstance(checksum := field.check.expected, Checksum):
            yield from (path for path in (checksum.first, checksum.last) if path is not None)


def _deep_fields(placed: list[tuple[Field, tuple[Repeat, ...]]]) -> set[int]:
    """The computed fields that name a field of a repeat that they are not in."""
    homes: dict[str, list[tuple[Repeat, ...]]] = {}
    for field, repeats in placed:
        homes.setdefault(field.name, []).append(repeats)
    deep: set[int] = set()
    deep_names: set[str] = set()
    for field, repeats in placed:
        around = set(map(id, repeats))
        for name in traits.whole_fields(field.compute) if field.compute else ():
            visible = any(not home or id(home[-1]) in around for home in homes.get(name, [()]))
            if name in deep_names or not visible:
                deep.add(id(field))
                deep_names.add(field.name)
    return deep


class _Builder:
    """Lays down the steps of one body, gathering fixed fields into runs.

    `_cursor` names the cursor in force, so that two moments with the same name are a fixed
    distance apart. `_ANCHOR` is the anchor itself.
    """

    _ANCHOR = 0

    def __init__(self, facts: _Facts, cursor: int = _ANCHOR, at: int = 0) -> None:
        self._facts = facts
        self._cursor = self._latest = cursor
        self._at = at
        self._steps: list[Step] = []
        self._run: list[tuple[Field, Spec]] = []
        self._run_index = 0

    def body(self, node: Aggregate, outer: str = "") -> Body:
        first = self._cursor
        self._node(node, outer)
        self._end_run()
        return Body(tuple(self._steps), self._at, self._cursor == first)

    def _end_run(self) -> None:
        """Put the fields gathered under this cursor ahead of the other steps that use it."""
        if self._run:
            specs = [spec for _, spec in self._run]
            fields = tuple((field, spec.offset) for field, spec in self._run)
            span = max(spec.offset + spec.width for spec in specs)
            self._steps.insert(self._run_index, steps.Run(fields, FieldTable(specs), span))
            self._run = []

    def _move(self, step: Step, cursor: int | None = None, at: int = 0) -> None:
        """Add a step that changes the cursor: to a known one, or else to a new one."""
        self._end_run()
        self._steps.append(step)
        self._run_index = len(self._steps)
        self._latest += 1
        self._cursor = self._latest if cursor is None else cursor
        self._at = at

    def _add(self, step: Step, end: int | None) -> None:
        if end is None:
            self._move(step)
        else:
            self._steps.append(step)
            self._at = end

    def _node(self, node: Node, outer: str) -> None:
        if node.start is not None:
            if self._cursor != self._ANCHOR:
                self._move(steps.Seek(), self._ANCHOR)
            self._at = node.start
        # A repeat shares its path with its body, and the mark belongs to the outermost.
        marked = node.path != outer and node.path in self._facts.covered
        if marked:
            self._steps.append(steps.Mark(node.path, False, self._at))
        if isinstance(node, Field):
            self._field(node)
        elif isinstance(node, Aggregate) and node.compression:
            body = _Builder(self._facts).body(node.contents)
            self._move(steps.Expand(node, self._at, body))
        elif isinstance(node, Aggregate):
            self._aggregate(node)
        elif isinstance(node, Switch):
            self._switch(node)
        else:
            self._repeat(node)
        if marked:
            self._steps.append(steps.Mark(node.path, True, self._at))

    def _field(self, field: Field) -> None:
        dtype = self._facts.sites[id(field)].dtype
        if field.compute is not None:
            self._steps.append(steps.Derive(field, self._at, dtype, id(field) in self._facts.deep))
        elif spec := traits.kernel_spec(field, self._at):
            self._run.append((field, spec))
            self._at += spec.width
        else:
            end = None if field.width is None else self._at + field.width
            self._add(steps.Read(field, self._at, dtype), end)

    def _aggregate(self, node: Aggregate) -> None:
        jumps = node.overlay or any(child.start is not None for child in node.children)
        if not (jumps or node.pad_to > 1 or node.block_bits is not None):
            for child in node.children:
                self._node(child, node.path)
            return
        cursor, begin = self._cursor, self._at
        opening = steps.Open(begin, node.block_bits)
        bookkeeping: list[Step] = [opening]
        if node.block_bits is None:
            self._steps.append(opening)
        else:
            self._move(opening, cursor, begin)
        furthest, fixed = begin, True
        for child in node.children:
            if node.overlay or child.start is not None:
                bookkeeping.append(steps.Reach(self._at))
                self._steps.append(bookkeeping[-1])
            if node.overlay:
                if self._cursor != cursor:
                    self._move(steps.Seek(to_open=True), cursor)
                self._at = begin
            self._node(child, node.path)
            furthest, fixed = max(furthest, self._at), fixed and self._cursor == cursor
        if node.block_bits is None and fixed:
            needless = set(map(id, bookkeeping))
            kept = [step for step in self._steps[: self._run_index] if id(step) not in needless]
            later = [step for step in self._steps[self._run_index :] if id(step) not in needless]
            self._steps, self._run_index = kept + later, len(kept)
            self._at = furthest + (begin - furthest) % node.pad_to
        elif (size := as_int(node.block_bits)) is not None:
            self._move(steps.Close(self._at, 1, True), cursor, begin + size + -size % node.pad_to)
        else:
            self._move(steps.Close(self._at, node.pad_to, False))

    def _switch(self, node: Switch) -> None:
        bodies = tuple(
            _Builder(self._facts, self._cursor, self._at).body(variant.body)
            for variant in node.variants
        )
        ends = {body.end if body.fixed else None for body in bodies}
        if all(variant.condition is not None for variant in node.variants):
            ends.add(self._at)
        end = ends.pop() if len(ends) == 1 else None
        self._add(steps.Branch(node, self._at, bodies, end is not None), end)

    def _repeat(self, node: Repeat) -> None:
        body = _Builder(self._facts).body(node.body, node.path)
        uniform = node.condition is None and (body.fixed or traits.is_uniform(node))
        samples = None
        if len(body.steps) == 1 and isinstance(only := body.steps[0], steps.Read):
            packed = uniform and only.at == 0 and body.end == (only.field.width or 0)
            packed = packed and only.field.text is None
            if only.field.rice or (packed and traits.is_number(only.dtype) and not node.per_packet):
                samples = only
        count = as_int(node.count)
        even = body.fixed and uniform and not (samples and samples.field.rice)
        end = None
        if node.per_packet:
            end = self._at
        elif count is not None and even and node.trailer_bits is None:
            end = self._at + min(count, count if node.limit is None else node.limit) * body.end
        self._add(steps.Loop(node, self._at, body, end is not None, uniform, samples), end)
