"""The one expression tree behind constants, attributes, dependencies and MathML."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TypeAlias

from mdrkit.model.frozen import frozen


@frozen
class Const:
    """A number (truth is 1 or 0), a text, or a lookup table as nested tuples of these."""

    value: Literal


@frozen
class Setting:
    """A constant that a user may override, with the value in force. It is never folded."""

    name: str
    value: Literal


@frozen
class Var:
    """A value that the decoder supplies.

    `x` is the raw value in a conversion and `y` the unknown of an implicit one. The others are
    `$apid`, `$record`, `$remaining`, `$position` and `$index`; `$index` counts the elements of
    the repeat that lies `up` repeats outside the innermost. A parser also returns every name that
    is not yet resolved as a `Var`.
    """

    name: str
    up: int = 0


@frozen
class FieldRef:
    """A column's raw or engineering value: in this record, or in the latest one of `apid`."""

    name: str
    converted: bool = False
    apid: int | None = None


@frozen
class Call:
    """One of `OPERATORS`, applied."""

    op: str
    args: tuple[Expr, ...]


Literal: TypeAlias = "int | float | str | tuple[Literal, ...]"
Expr: TypeAlias = Const | Setting | Var | FieldRef | Call

_UNARY = (
    "neg not invert abs sign floor ceil round trunc sqrt cbrt exp expm1 ln log1p log10 log2 "
    "sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh factorial fround length known"
)
_BINARY = "sub div rem pow atan2 eq ne lt le gt ge bitand bitor bitxor shl shr ushr at peek"

OPERATORS: dict[str, int | None] = {
    **dict.fromkeys(_UNARY.split(), 1),
    **dict.fromkeys(_BINARY.split(), 2),
    **dict.fromkeys(("add", "mul", "min", "max", "hypot", "gcd", "lcm", "and", "or", "xor"), None),
    "piecewise": None,
    "poly": None,
    "newest": None,
    "cds": 3,
    "calendar": 6,
    "ordinal": 6,
}
"""Each operator's argument count, None for any number. Those whose meaning is not plain:

rem        the remainder with the sign of the dividend
round      halves go up, as in JavaScript
and or xor logic, giving 1 or 0
piecewise  (condition, value, condition, value, ...[, otherwise]); missing if none applies
poly       (argument, coefficient, ...), highest power first
at         (table or repeated field, index); missing outside the table
length     the entries of a table, or the elements of a repeated field
known      1 where its argument is not missing, else 0
peek       (nbits, bit offset from the cursor): the unsigned number that stands there
newest     of these fields of other APIDs, the one from the latest record
cds        (days, milliseconds, microseconds) of a day-segmented time, in microseconds
calendar   (year, month, day, hour, minute, second) in microseconds since 1970; missing if no time
ordinal    the same, with month 1 and the day of the year
"""


def walk(expr: Expr) -> Iterator[Expr]:
    """Every node of the tree, parents first."""
    pending = [expr]
    while pending:
        node = pending.pop()
        yield node
        if isinstance(node, Call):
            pending.extend(reversed(node.args))


def rewrite(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """The tree with `change` applied to every node, children first."""
    if isinstance(expr, Call):
        expr = Call(expr.op, tuple(rewrite(arg, change) for arg in expr.args))
    return change(expr)


def field_refs(expr: Expr) -> list[FieldRef]:
    return [node for node in walk(expr) if isinstance(node, FieldRef)]


def as_int(expr: Expr | None) -> int | None:
    """The whole number that a constant expression stands for, else None."""
    if not isinstance(expr, Const | Setting) or not isinstance(expr.value, int | float):
        return None
    return int(expr.value) if expr.value % 1 == 0 else None
