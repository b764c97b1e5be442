"""The tree of fields, aggregates, repeats and variants that lays out one packet.

References are expanded, constants folded and names resolved to column names. The *anchor* of a
node is the start of the innermost repeat element around it, or else the record's first bit.
Equality ignores source lines.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator
from typing import Literal, TypeAlias

from mdrkit.model.expr import Call, Expr, as_int
from mdrkit.model.frozen import frozen, frozen_keywords

FieldType: TypeAlias = Literal["UInt", "SInt", "Float", "FixedPt", "Char", "Bits", "Undef"]
Metadata: TypeAlias = tuple[tuple[str, str], ...]


@frozen
class Source:
    """Where an element stands, and the diagnostic codes waived on it or above it."""

    file: str = ""
    line: int = 0
    waived: frozenset[str] = frozenset()


@frozen_keywords
class Sourced:
    source: Source = dataclasses.field(default=Source(), compare=False)


@frozen
class Order:
    """Byte and bit order. Words count from bit `origin` of the record, negative bits included."""

    bytes: Literal["big-endian", "little-endian", "swab"] = "big-endian"
    lsb_first: bool = False
    wordsize: int = 32
    origin: int = 48


@frozen
class State(Sourced):
    """A name for the codes `start` to `end`, inclusive."""

    name: str
    start: int
    end: int


@frozen
class Formula(Sourced):
    """One variant of a conversion, used where `condition` holds (always, if None).

    With a `guess`, the value is the `y` that makes `expr` zero. Where a variant gives both MathML
    and coefficients, `expr` is the MathML and `coefficients` are kept to be checked against it;
    alone, they make `expr` a `poly` call.
    """

    expr: Expr
    condition: Expr | None = None
    name: str = ""
    coefficients: tuple[float, ...] = ()
    guess: Expr | None = None
    units: str = ""


@frozen
class Conversion(Sourced):
    formulas: tuple[Formula, ...]
    name: str = ""


@frozen
class Checksum:
    """A sum over the bits from the start of node `first` to the end of node `last`.

    Both are `Node.path`s. Without them it covers all from the anchor up to the checksum itself.
    `word` is the size in bits of the words that `xor` and `sum` take in. With `assembly`, it
    covers the members of the packet's assembly instead, as words of that many bits.
    """

    kind: Literal["xor", "sum", "crc", "digits"]
    width: int
    word: int = 8
    poly: int = 0
    init: int = 0
    reflect_in: bool = False
    reflect_out: bool = False
    xor_out: int = 0
    first: str | None = None
    last: str | None = None
    assembly: int | None = None


@frozen
class Check:
    """What a field's raw value must equal, where `condition` holds, and what follows if not."""

    expected: Expr | Checksum
    consequence: Literal["mask", "report", "drop"] = "mask"
    condition: Expr | None = None
    message: str = ""


@frozen
class Rice:
    """CCSDS 121 coding of all the elements of the repeat whose only field this is."""

    stream_bits: Expr
    block: int
    interval: int
    predictor: Literal["unit_delay", "none", "external"] = "unit_delay"
    restricted: bool = False
    condition: Expr | None = None


@frozen
class Prediction:
    """raw = sent - bias + the same column in the latest earlier record of an APID."""

    apid: Expr
    condition: Expr | None = None
    key: Expr | None = None
    tolerance: float = 0
    bias: int = 0
    steps: tuple[int, ...] = ()
    advance: float = 0


@frozen
class Segment:
    """The field's bytes are segment number `index` of the inner records of `apid`."""

    apid: int
    index: Expr


@frozen
class TimeCode:
    """The value counts `unit` seconds from `epoch`, an ISO 8601 UTC time.

    On the `utc` scale every day has 86,400 seconds. On the `continuous` scale the count runs on
    through leap seconds.
    """

    epoch: str = "1958-01-01T00:00:00"
    unit: float = 1.0
    scale: Literal["utc", "continuous"] = "utc"


@frozen
class TextForm:
    """How characters spell a raw value; `places` follow the point, and `digits` precede it."""

    form: Literal["decimal", "implied_point", "implied_exponent", "padded"]
    places: int | None = None
    digits: int = 1


@frozen_keywords
class _Placed(Sourced):
    """`start` is the declared place from the anchor; without it a node follows the one before."""

    name: str = ""
    path: str = ""
    start: int | None = None
    description: str = ""
    metadata: Metadata = ()


@frozen_keywords
class Field(_Placed):
    """A component. `name` is its column, which fields in alternative variants may share.

    `offset` counts bits from the anchor, and `position` from the record's first bit to the first
    element; each is None where it depends on the data. A field with `compute` takes no bits, and
    its `nbits` only chooses the column's dtype. `calendar` is the part that it is of a time, and
    `file_name` the column that names the files that it holds.
    """

    type: FieldType
    nbits: Expr
    offset: int | None = None
    position: int | None = None
    order: Order = Order()
    units: str = ""
    resolution: float | None = None
    default: int | float | str | None = None
    minimum: float | None = None
    maximum: float | None = None
    warning_minimum: float | None = None
    warning_maximum: float | None = None
    pattern: str = ""
    conversion: Conversion | None = None
    states: tuple[State, ...] = ()
    other_state: str = ""
    compute: Expr | None = None
    missing: Expr | None = None
    value_mask: int | None = None
    time: TimeCode | None = None
    check: Check | None = None
    rice: Rice | None = None
    prediction: Prediction | None = None
    text: TextForm | None = None
    calendar: str = ""
    file_name: str | None = None
    charset: str = "latin-1"
    terminator: str = ""
    segment: Segment | None = None

    @property
    def is_numeral(self) -> bool:
        """Whether it is a number that is written as text."""
        return self.text is not None and self.type != "Char"

    @property
    def is_calendar(self) -> bool:
        """Whether it is a time that is made of calendar fields."""
        return isinstance(self.compute, Call) and self.compute.op in ("calendar", "ordinal")

    @property
    def width(self) -> int | None:
        """Bits that one value takes in the packet; None where that depends on the data."""
        return 0 if self.compute is not None else as_int(self.nbits)

    @property
    def file(self) -> str:
        return self.source.file

    @property
    def line(self) -> int:
        return self.source.line


@frozen_keywords
class Aggregate(_Placed):
    """Children in sequence, or all from the same bit if `overlay`.

    It ends at the furthest bit that a child reaches, rounded up to a multiple of `pad_to` bits
    from its own start; with `block_bits`, after exactly that many. `declared_bits` is a size
    that the definition only asserts. With `compression`, the children lay out what the block's
    bits expand to.
    """

    children: tuple[Node, ...]
    overlay: bool = False
    block_bits: Expr | None = None
    pad_to: int = 1
    declared_bits: int | None = None
    compression: str = ""

    @property
    def contents(self) -> Aggregate:
        """The children alone, without a place or size."""
        return Aggregate(children=self.children, overlay=self.overlay)


@frozen_keywords
class Repeat(_Placed):
    """`body` several times over, which gives each of its columns an axis.

    It ends at the first of: `count` (rounded down), `limit`, the end of the record or block less
    `trailer_bits` (if not None), an element at whose start `condition` fails. If `per_packet`,
    the elements are the later packets of the group, `count` places that they fill by `slot`. If
    `joined`, this axis and that of the repeat around it are one.
    """

    body: Aggregate
    count: Expr | None = None
    limit: int | None = None
    trailer_bits: int | None = None
    condition: Expr | None = None
    per_packet: bool = False
    slot: Expr | None = None
    joined: bool = False


@frozen_keywords
class Variant(Sourced):
    name: str = ""
    condition: Expr | None = None
    body: Aggregate


@frozen_keywords
class Switch(_Placed):
    """Alternatives: the first whose condition holds is used; if none does, no bits are taken."""

    variants: tuple[Variant, ...]


Node: TypeAlias = Field | Aggregate | Repeat | Switch


def children(node: Node) -> tuple[Node, ...]:
    if isinstance(node, Aggregate):
        return node.children
    if isinstance(node, Repeat):
        return (node.body,)
    if isinstance(node, Switch):
        return tuple(variant.body for variant in node.variants)
    return ()


def descend(
    node: Node, repeats: tuple[Repeat, ...] = ()
) -> Iterator[tuple[Node, tuple[Repeat, ...]]]:
    """Every node in layout order, with the repeats around it, outermost first."""
    pending = [(node, repeats)]
    while pending:
        node, repeats = pending.pop()
        yield node, repeats
        if not isinstance(node, Field):
            inner = (*repeats, node) if isinstance(node, Repeat) else repeats
            pending.extend((child, inner) for child in reversed(children(node)))
