"""Finds conditions that never hold, alternatives never reached, and formulas with holes."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from mdrkit.check.cases import cases
from mdrkit.check.findings import Finding
from mdrkit.model.bounds import raw_range
from mdrkit.model.definition import Packet
from mdrkit.model.expr import Call, Const, Expr, FieldRef, Var, walk
from mdrkit.model.layout import Field, Formula, Node, Source, Switch, children
from mdrkit.model.sizes import widest_fields
from mdrkit.model.text import expr_text, literal_text
from mdrkit.read.mathml import UNKNOWN
from mdrkit.read.problems import shortened, variant_label

_ALWAYS = Const(1)


class _Option(NamedTuple):
    label: str
    condition: Expr | None
    source: Source


def check_choices(packets: Iterable[Packet]) -> Iterator[Finding]:
    """An alternative that packets share is at fault only if none of them can reach it."""
    judge = _Judge()
    for packet in packets:
        judge.visit(packet.layout, (), widest_fields(packet))
    yield from judge.holes
    yield from filter(None, judge.verdicts.values())


def _negated(condition: Expr) -> Expr:
    return Call("not", (condition,))


class _Judge:
    """`given` holds the conditions under which a node or formula is met at all."""

    def __init__(self) -> None:
        self.verdicts: dict[tuple[str, int, int, str], Finding | None] = {}
        self.holes: list[Finding] = []

    def visit(self, node: Node, given: tuple[Expr, ...], fields: dict[str, Field]) -> None:
        if isinstance(node, Switch):
            options = [_Option(variant_label(v.name), v.condition, v.source) for v in node.variants]
            reached = self._judge(options, given, fields)[0]
            for variant, is_reached in zip(node.variants, reached, strict=True):
                own = tuple(filter(_lasts, filter(None, [variant.condition])))
                self.visit(variant.body, (*given, *own) if is_reached else (), fields)
        elif not isinstance(node, Field):
            for child in children(node):
                self.visit(child, given, fields)
        elif node.conversion is not None:
            self._conversion(node, node.conversion.formulas, ChainMap({"x": node}, fields))

    def _conversion(
        self, field: Field, formulas: Sequence[Formula], fields: Mapping[str, Field]
    ) -> None:
        given: tuple[Expr, ...] = ()
        if field.missing is not None and field.rice is None:
            given = (_negated(field.missing),)
        # A constant that is no number closes a borrowed conversion, and is none of the author's.
        written = [each for each in formulas if not _is_nan(each.expr)]
        if any(each.condition is not None for each in written) or written[1:]:
            options = [_Option(f'the formula "{f.name}"', f.condition, f.source) for f in written]
            hole = self._judge(options, given, fields)[1]
            inputs = {node for each in written for node in _inputs(each.condition or _ALWAYS)}
            if hole and inputs == {Var("x")} and 1 < len(written) == len(formulas):
                self._hole(field, hole, written[0].source)
        for formula in formulas:
            condition = formula.condition or _ALWAYS
            self._pieces(formula.expr, (*given, condition), field, formula.source, fields)
            given = (*given, _negated(condition))

    def _pieces(
        self,
        expr: Expr,
        given: tuple[Expr, ...],
        field: Field,
        source: Source,
        fields: Mapping[str, Field],
    ) -> None:
        if not isinstance(expr, Call):
            return
        if expr.op != "piecewise":
            for arg in expr.args:
                self._pieces(arg, given, field, source, fields)
            return
        tests = expr.args[: len(expr.args) - 1 : 2]
        options = [_Option(f'the piece "{_shown(test)}"', test, source) for test in tests]
        hole = self._judge(options, given, fields)[1]
        if hole and len(expr.args) % 2 == 0:
            self._hole(field, hole, source)
        for test, value in zip(tests, expr.args[1::2], strict=True):
            self._pieces(value, (*given, test), field, source, fields)
            given = (*given, _negated(test))
        if len(expr.args) % 2:
            self._pieces(expr.args[-1], given, field, source, fields)

    def _hole(self, field: Field, example: str, source: Source) -> None:
        message = f'no piece of the formula for "{field.name}" applies where {example}, so the '
        self.holes.append(
            Finding("warning", "piecewise-hole", source, f"{message}value is missing")
        )

    def _judge(
        self, options: Sequence[_Option], given: tuple[Expr, ...], fields: Mapping[str, Field]
    ) -> tuple[list[bool], str]:
        """Which options can be reached, and a case that none covers, if one is certain."""
        conditions = [option.condition or _ALWAYS for option in options]
        if any(UNKNOWN in walk(condition) for condition in (*conditions, *given)):
            return [False] * len(options), ""
        grid = cases([*conditions, Call("and", given)], fields)
        if grid is None or not grid.holds[-1].any():
            return self._judge_roughly(options, given, fields), ""
        left, reached = grid.holds[-1], []
        for number, (option, holds) in enumerate(zip(options, grid.holds, strict=False)):
            finding = None
            if not (holds & grid.holds[-1]).any():
                finding = _never(option, fields, by_itself=not holds.any())
            elif not (holds & left).any():
                finding = _shadowed(option)
            self._record(number, option, finding)
            reached.append(finding is None)
            left = left & ~holds
        certain = grid.exact and bool(grid.inputs) and np.any(left)
        return reached, grid.example(left) if certain else ""

    def _judge_roughly(
        self, options: Sequence[_Option], given: tuple[Expr, ...], fields: Mapping[str, Field]
    ) -> list[bool]:
        """With too many cases for all at once: without what is given, or else one by one."""
        if given:
            return self._judge(options, (), fields)[0]
        reached, seen = [], set()
        for number, option in enumerate(options):
            alone = cases([option.condition or _ALWAYS], fields)
            finding = _shadowed(option) if option.condition in seen else None
            if alone is not None and not alone.holds[0].any():
                finding = _never(option, fields, by_itself=True)
            self._record(number, option, finding)
            reached.append(finding is None)
            seen.add(option.condition)
        return reached

    def _record(self, number: int, option: _Option, finding: Finding | None) -> None:
        key = (option.source.file, option.source.line, number, option.label)
        if self.verdicts.setdefault(key, finding) is not None:
            self.verdicts[key] = finding and self.verdicts[key]


def _inputs(expr: Expr) -> list[FieldRef | Var]:
    return [node for node in walk(expr) if isinstance(node, FieldRef | Var)]


def _lasts(condition: Expr) -> bool:
    """Whether a condition means the same further on, where the cursor has moved."""
    return not any(
        (isinstance(node, Var) and node.name != "$apid")
        or (isinstance(node, Call) and node.op == "peek")
        for node in walk(condition)
    )


def _is_nan(expr: Expr) -> bool:
    return isinstance(expr, Const) and expr.value != expr.value


def _shown(condition: Expr) -> str:
    return shortened(expr_text(condition))


def _never(option: _Option, fields: Mapping[str, Field], *, by_itself: bool) -> Finding:
    condition = option.condition or _ALWAYS
    cause = f"{_shown(condition)} can never hold"
    names = {node.name for node in _inputs(condition)}
    if isinstance(condition, Const):
        cause = "its condition is constant, and false"
    elif not by_itself:
        cause += " under the conditions around it"
    elif len(names) == 1 and (field := fields.get(names.pop())) and field.type != "Float":
        low, high = map(literal_text, raw_range(field))
        cause += f' ("{field.name}" runs from {low} to {high})'
    return Finding("error", "never-holds", option.source, f"{option.label} is never used: {cause}")


def _shadowed(option: _Option) -> Finding:
    message = f"{option.label} is never reached: those before it cover every case in which it holds"
    finding = Finding("error", "unreachable-variant", option.source, message)
    return finding._replace(severity="warning") if option.condition is None else finding
