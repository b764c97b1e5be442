"""The instructions that decode one packet type.

They run against a cursor, which is one bit position for each record or repeat element. Every
`at` is a fixed distance from that cursor, so only a step whose size depends on the data moves it.
"""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

from numpy.typing import DTypeLike

from mdrkit.kernels.fields import FieldTable
from mdrkit.model.definition import Packet
from mdrkit.model.expr import Expr
from mdrkit.model.layout import Aggregate, Field, Repeat, Switch


class Run(NamedTuple):
    """Fixed-width numbers at fixed distances: one kernel call."""

    fields: tuple[tuple[Field, int], ...]
    table: FieldTable
    span: int


class Read(NamedTuple):
    """Any other stored field. If its width depends on the data, the cursor moves past it."""

    field: Field
    at: int
    dtype: DTypeLike


class Derive(NamedTuple):
    """A computed field; `deep` if it takes the axes of a repeat that it is not in."""

    field: Field
    at: int
    dtype: DTypeLike
    deep: bool


class Seek(NamedTuple):
    """Moves the cursor back to the anchor or, if `to_open`, to where the last `Open` left it."""

    to_open: bool = False


class Mark(NamedTuple):
    """Remembers where a node that a checksum covers starts or ends."""

    path: str
    end: bool
    at: int


class Open(NamedTuple):
    """Begins an aggregate whose end is not simply that of its last child."""

    at: int
    block_bits: Expr | None


class Reach(NamedTuple):
    """The open aggregate reaches at least this far."""

    at: int


class Close(NamedTuple):
    """Moves the cursor past the open aggregate or, if its size is `fixed`, to where it was."""

    at: int
    pad_to: int
    fixed: bool


class Body(NamedTuple):
    """Steps that end `end` bits past the cursor; if `fixed`, past the one that they were given."""

    steps: tuple[Step, ...]
    end: int
    fixed: bool


class Branch(NamedTuple):
    """Splits the cursors among variants, and moves them on unless the size is `fixed`."""

    switch: Switch
    at: int
    bodies: tuple[Body, ...]
    fixed: bool


class Loop(NamedTuple):
    """Multiplies the cursors, and moves them on unless the size is `fixed`.

    `uniform` says that the elements of one record are all the same size. If the repeat is of one
    packed or compressed number, `samples` reads it and `body` does not run.
    """

    repeat: Repeat
    at: int
    body: Body
    fixed: bool
    uniform: bool
    samples: Read | None


class Expand(NamedTuple):
    """Runs `body` over what a compressed block expands to, and moves the cursor past the block."""

    block: Aggregate
    at: int
    body: Body


Step: TypeAlias = Run | Read | Derive | Seek | Mark | Open | Reach | Close | Branch | Loop | Expand


class Site(NamedTuple):
    """A field as an expression finds it before the cursor has reached it."""

    field: Field
    repeat: Repeat | None
    dtype: DTypeLike


class Plan(NamedTuple):
    """`lenders` are the APIDs that `latest` names, and `predicted` the fields with a predictor."""

    packet: Packet
    body: Body
    sites: dict[str, list[Site]]
    lenders: frozenset[int]
    predicted: tuple[Field, ...]
    per_packet: Repeat | None
    compressed: bool
    fixed_values: int
