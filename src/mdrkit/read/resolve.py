"""Turns text into expressions of the model: inlines lets, folds constants, finds fields."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from mdrkit import limits
from mdrkit.model.expr import Call, Const, Expr, FieldRef, Setting, Var, as_int, walk
from mdrkit.model.frozen import frozen
from mdrkit.model.layout import Source
from mdrkit.read.columns import column_names, find_column
from mdrkit.read.constants import Constants
from mdrkit.read.elements import Text
from mdrkit.read.folding import fold, math_operator, plain
from mdrkit.read.mathml import UNKNOWN
from mdrkit.read.outline import Let, Part, axes
from mdrkit.read.problems import OverLimit, Refusal, suggestion
from mdrkit.read.syntax import parse_expression, parse_number

Stage = Literal["layout", "group", "value", "check", "conversion"]

_FUNCTIONS: dict[str, tuple[int, ...]] = {
    **dict.fromkeys(("field()", "value()", "index()", "known()"), (1,)),
    **dict.fromkeys(("latest()", "latest_raw()"), (2,)),
    "peek()": (1, 2),
}
_VARIABLES = ("$apid", "$index", "$position", "$remaining", "$record")


class Use(NamedTuple):
    """An expression at `site` draws on the field `part`."""

    site: Site
    text: Text
    part: Part
    converted: bool


@dataclass(slots=True)
class Context:
    """What the expressions of one packet share.

    `outline_of` gives another APID's outline. A `loose` context belongs to no packet, so any
    name that is no constant is taken for a field. `loans` are the fields taken from other APIDs.
    """

    constants: Constants
    outline_of: Callable[[int], Part | None]
    loose: bool = False
    apids: tuple[int, ...] = ()
    uses: list[Use] = field(default_factory=list)
    loans: list[tuple[FieldRef, Text]] = field(default_factory=list)


@frozen
class Site:
    """Where an expression stands: on `part`, inside `repeats`, naming fields from `scope` out.

    In the `layout` stage it is needed to find the part's bits, and in the `group` stage before
    there is a record. If it `spreads`, it may name a repeated field from outside the repeat.
    """

    context: Context
    part: Part
    scope: Part
    repeats: tuple[Part, ...]
    lets: Let | None
    stage: Stage = "layout"
    variables: tuple[str, ...] = ()
    spreads: bool = False

    @classmethod
    def before(cls, context: Context, part: Part) -> Site:
        """Just ahead of a part, outside its own repeat."""
        return cls(context, part, part.parent or part, part.around, part.lets)

    @classmethod
    def inside(cls, context: Context, part: Part, stage: Stage = "layout", *variables: str) -> Site:
        scope = part.parent if part.is_column and part.parent else part
        return cls(context, part, scope, part.repeats, part.lets, stage, variables)

    def expression(self, text: Text) -> Expr:
        """`UNKNOWN`, with a diagnostic, if the text cannot be read."""
        number = parse_number(text.value)
        if number is not None:
            return Const(number)
        try:
            return self.resolve(parse_expression(text.value), text)
        except Refusal as refusal:
            return report(text, refusal)

    def optional(self, text: Text | None) -> Expr | None:
        return None if text is None else self.expression(text)

    def resolve(self, tree: Expr, text: Text, lines: Mapping[str, int] | None = None) -> Expr:
        """`lines` places the names of a tree that came from MathML."""
        try:
            expr = plain(_Walk(self, text, lines or {}).visit(tree, text, 0))
        except Refusal as refusal:
            return report(text, refusal)
        if any(isinstance(node, Call) and node.op == "array" for node in walk(expr)):
            cause = "a table that holds a field or setting must be indexed where it is written"
            return report(text, Refusal("bad-expression", cause))
        return expr

    def column(self, part: Part, text: Text) -> Expr:
        """The raw value of a field that has been found already."""
        try:
            return _Walk(self, text, {}).use(part, part.name, 0, converted=False)
        except Refusal as refusal:
            return report(text, refusal)

    def number(self, text: Text | None) -> int | float | None:
        """A number, or an expression of constants and settings; None if absent or reported."""
        if text is None:
            return None
        number = parse_number(text.value)
        if number is None:
            value = self.context.constants.settled(text, self.lets, loose=self.context.loose)
            if value is None:
                return None
            number = value if isinstance(value, int | float) else math.nan
        if number != number:
            text.scope.problems.error(text.source, "bad-number", f"{text} is not a number")
            return None
        return number

    def integer(
        self, text: Text | None, least: float = -math.inf, most: float = math.inf
    ) -> int | None:
        number = self.number(text)
        if text is None or number is None:
            return None
        if number % 1 == 0 and least <= number <= most:
            return int(number)
        whole = number % 1 == 0
        cause = f"is less than {least}" if number < least else f"is more than {most:,}"
        message = f"{text} {cause if whole else 'is not a whole number'}"
        text.scope.problems.error(text.source, "bad-number", message)
        return None


def report(text: Text, refusal: Refusal, line: int | None = None) -> Expr:
    source = dataclasses.replace(text.source, line=line or text.source.line)
    about = f"in {text}: " if text.value and refusal.code in ("bad-expression", "limit") else ""
    text.scope.problems.error(source, refusal.code, about + refusal.message)
    return UNKNOWN


class _Walk:
    """The resolving of one expression. Its methods take the `Text` that they are now inside."""

    def __init__(self, site: Site, text: Text, lines: Mapping[str, int]) -> None:
        self.site = site
        self.text = text
        self.lines = lines
        self._open: list[Let] = []
        self._nodes = 0

    def visit(self, tree: Expr, text: Text, depth: int, indices: int = 0) -> Expr:
        """`indices` counts the subscripts, and `.length`, that follow `tree`."""
        self._spend(1, depth, text.source)
        if isinstance(tree, Var) and tree != UNKNOWN:
            try:
                return self._name(tree.name, text, depth, indices)
            except Refusal as refusal:
                return report(text, refusal, self.lines.get(tree.name) if not self._open else None)
        if not isinstance(tree, Call):
            return tree
        if tree.op in _FUNCTIONS:
            return self._function(tree, text, depth, indices)
        op = tree.op
        if op.endswith("()"):
            op = math_operator(op, len(tree.args), list(_FUNCTIONS))
        following = indices + 1 if op in ("at", "length") else 0
        args = [
            self.visit(arg, text, depth + 1, 0 if position else following)
            for position, arg in enumerate(tree.args)
        ]
        return fold(op, args, 64)

    def _spend(self, nodes: int, depth: int, source: Source) -> None:
        self._nodes += nodes
        if self._nodes > limits.EXPRESSION_NODES:
            raise OverLimit(source, f"the expression grows past {limits.EXPRESSION_NODES:,} terms")
        if depth > limits.EXPRESSION_DEPTH:
            raise OverLimit(source, f"the expression nests over {limits.EXPRESSION_DEPTH} deep")

    def _let(self, name: str) -> Let | None:
        """A binding does not see itself, so it can build on an outer one of the same name."""
        let = self.site.lets
        while let is not None and (let.name != name or any(let is each for each in self._open)):
            let = let.outer
        return let

    def _name(self, name: str, text: Text, depth: int, indices: int) -> Expr:
        site = self.site
        if name in _VARIABLES:
            return self._variable(name)
        if (let := self._let(name)) is not None:
            return self._inline(let, depth, indices)
        constant = text.scope.find("constant", name)
        part = find_column(name, site.scope, site.part)
        meanings = {
            "the raw value" if name == "x" else "the unknown": name in site.variables,
            "a constant": constant is not None,
            "a field": part is not None and not (part is site.part and name == "x"),
        }
        if sum(meanings.values()) > 1:
            both = " or ".join(meaning for meaning, holds in meanings.items() if holds)
            raise Refusal("ambiguous-name", f'"{name}" could mean {both}; rename one')
        if name in site.variables:
            return Var(name)
        if constant is not None:
            value = site.context.constants.value(constant)
            self._spend(value.nodes, depth + value.depth, text.source)
            return value.expr
        if part is None and name.endswith(".length"):
            return self.visit(Call("length", (Var(name.removesuffix(".length")),)), text, depth)
        return self._field(name, text, indices, converted=False)

    def _variable(self, name: str) -> Expr:
        site = self.site
        if name == "$index" and not site.repeats and not site.context.loose:
            raise Refusal("bad-expression", "$index stands outside any repeat")
        if name == "$record" and not (site.spreads and site.stage == "value"):
            raise Refusal("bad-expression", "$record can stand only in a compute")
        if name not in ("$apid", "$index") and site.stage == "conversion":
            raise Refusal("bad-expression", f"a conversion cannot use {name}; compute a field")
        return Var(name)

    def _inline(self, let: Let, depth: int, indices: int) -> Expr:
        self._open.append(let)
        try:
            return self.visit(parse_expression(let.text.value), let.text, depth + 1, indices)
        except Refusal as refusal:
            return report(let.text, refusal)
        finally:
            self._open.pop()

    def _field(self, name: str, text: Text, indices: int, *, converted: bool) -> Expr:
        site = self.site
        part = find_column(name, site.scope, site.part)
        if part is None:
            return self._missing(name, text)
        return self.use(part, name, indices, converted=converted)

    def use(self, part: Part, name: str, indices: int, *, converted: bool) -> Expr:
        site = self.site
        if part is site.part and "x" in site.variables and not (converted or indices):
            return Var("x")
        shared = sum(a is b for a, b in zip(part.repeats, site.repeats, strict=False))
        self._check_indices(name, part, axes(part.repeats[shared:]), indices)
        site.context.uses.append(Use(site, self.text, part, converted))
        return FieldRef(part.column, converted)

    def _check_indices(self, name: str, part: Part, needed: int, given: int) -> None:
        if given < needed and not self.site.spreads:
            message = f'"{name}" repeats, and this stands outside the repeat; write {name}[i]'
            raise Refusal("repeated-field", message)
        may_spread = part.kind == "gap" or "compute" in part.element.attributes
        if given > axes(part.repeats) and not may_spread:
            count = axes(part.repeats)
            cause = f"has only {count} axis(es)" if count else "does not repeat"
            raise Refusal("bad-expression", f'"{name}" {cause}')

    def _missing(self, name: str, text: Text) -> Expr:
        site = self.site
        opened = [let.name for let in self._open]
        if name in opened:
            trail = " -> ".join([*opened[opened.index(name) :], name])
            raise Refusal("circular-ref", f'"{name}" refers to itself: {trail}')
        if site.context.loose and not name.startswith(("$", "Math.")):
            return UNKNOWN
        known = [*text.scope.names("constant"), *site.variables, *_VARIABLES]
        let = site.lets
        while let is not None:
            known.append(let.name)
            let = let.outer
        hint = suggestion(name, [*known, *column_names(site.part)])
        if find_column(name, site.scope) is not None:
            hint = "; the field of that name is in another variant"
        raise Refusal("unknown-name", f'no field or constant "{name}"{hint}')

    def _function(self, call: Call, text: Text, depth: int, indices: int) -> Expr:
        function = call.op.removesuffix("()")
        if len(call.args) not in _FUNCTIONS[call.op]:
            counts = " or ".join(map(str, _FUNCTIONS[call.op]))
            raise Refusal("bad-expression", f"{function} takes {counts} argument(s)")
        if function in ("known", "peek"):
            args = [plain(self.visit(arg, text, depth + 1)) for arg in call.args]
            return Call("known", tuple(args)) if function == "known" else self._peek(*args)
        subject = call.args[-1]
        if isinstance(subject, Call) and subject.op == "at" and function != "index":
            inner = Call(call.op, (*call.args[:-1], subject.args[0]))
            return self.visit(Call("at", (inner, subject.args[1])), text, depth, indices)
        name = self._named(subject, function)
        if function == "index":
            return self._index(name)
        if function in ("field", "value"):
            return self._field(name, text, indices, converted=function == "value")
        apid = self.visit(call.args[0], text, depth + 1)
        return self._latest(apid, name, indices, converted=function == "latest")

    def _named(self, subject: Expr, function: str) -> str:
        """A `let` may pass a field's name."""
        seen = set()
        while isinstance(subject, Var) and subject not in seen and (let := self._let(subject.name)):
            seen.add(subject)
            subject = parse_expression(let.text.value)
        if isinstance(subject, Call) and subject.op == "field()" and len(subject.args) == 1:
            subject = subject.args[0]
        if isinstance(subject, Var):
            return subject.name
        if isinstance(subject, Const) and isinstance(subject.value, str):
            return subject.value
        raise Refusal("bad-expression", f"{function} takes a name")

    def _peek(self, nbits: Expr, skip: Expr | None = None) -> Expr:
        self._variable("peek")
        if isinstance(nbits, Const | Setting) and as_int(nbits) not in range(1, 65):
            raise Refusal("bad-expression", "peek takes 1 to 64 bits")
        return Call("peek", (nbits, skip or Const(0)))

    def _index(self, name: str) -> Expr:
        for up, part in enumerate(reversed(self.site.repeats)):
            if name in (part.name, part.element.value("axis")):
                return Var("$index", up)
        if self.site.context.loose:
            return UNKNOWN
        hint = suggestion(name, (part.name for part in self.site.repeats))
        raise Refusal("unknown-name", f'no repeat "{name}" around this expression{hint}')

    def _latest(self, number: Expr, name: str, indices: int, *, converted: bool) -> Expr:
        apid = as_int(number)
        if number == UNKNOWN or self.site.context.loose:
            return UNKNOWN
        if apid is None or self.site.stage == "group":
            raise Refusal("bad-expression", "latest takes a constant APID, and no group's packet")
        other = self.site.context.outline_of(apid)
        if other is None:
            raise Refusal("unknown-apid", f"the release defines no APID {apid:#x} ({apid})")
        part = find_column(name, other)
        if part is None:
            hint = suggestion(name, column_names(other))
            raise Refusal("unknown-name", f'APID {apid:#x} has no field "{name}"{hint}')
        self._check_indices(name, part, axes(part.repeats), indices)
        ref = FieldRef(part.column, converted, apid)
        self.site.context.loans.append((ref, self.text))
        return ref
