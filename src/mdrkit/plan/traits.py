"""What the planner needs to know about fields and expressions."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import DTypeLike

from mdrkit.kernels.fields import Spec, dtype_for
from mdrkit.model.bounds import bounds, raw_range
from mdrkit.model.evaluate import indexed_field
from mdrkit.model.expr import Call, Expr, FieldRef, Var, walk
from mdrkit.model.layout import Aggregate, Checksum, Field, Node, Repeat, Switch, descend

_KINDS = {"SInt": "i", "FixedPt": "i", "Float": "f"}


def raw_dtype(field: Field, fields: Mapping[str, Field]) -> np.dtype[Any]:
    """The dtype of a field's raw values, which is the same whatever the data."""
    if field.type == "Char":
        return np.dtype(np.str_)
    if field.file_name is not None:
        return np.dtype(object)
    if field.text is not None:
        bits = 64 if field.type == "Float" else int(raw_range(field)[1]).bit_length() + 1
        return dtype_for(_KINDS.get(field.type, "u"), bits)
    widest = field.width or bounds(field.nbits, fields)[1]
    if field.type in ("Bits", "Undef") and not widest <= 64:
        return np.dtype(object)
    width = max(math.ceil(widest), 1) if widest <= 64 else 64
    if field.type == "Float":
        return dtype_for("f", 32 if 1 < width <= 32 else 64)
    if field.prediction is not None:
        width = max(width, 8)
    return dtype_for(_KINDS.get(field.type, "u"), width)


def order_name(field: Field) -> str:
    return "lsb_first" if field.order.lsb_first else field.order.bytes


def kernel_spec(field: Field, at: int) -> Spec | None:
    """How the fixed-field kernel reads a field, if it can."""
    width = field.width
    if not width or width > 64 or field.type == "Char" or field.rice is not None:
        return None
    if field.text is not None or field.file_name is not None:
        return None
    order = order_name(field)
    little = order == "little-endian"
    if little and (width % 8 or field.position is None or field.position % 8):
        return None
    if not little and order != "big-endian":
        return None
    return Spec(at, width, _KINDS.get(field.type, "u"), little)


def reads_position(expr: Expr | None) -> bool:
    return expr is not None and any(
        node in (Var("$position"), Var("$remaining")) or _is_peek(node) for node in walk(expr)
    )


def reads_data(expr: Expr) -> bool:
    return reads_position(expr) or any(isinstance(node, FieldRef) for node in walk(expr))


def reads_remaining(expr: Expr | None) -> bool:
    return expr is not None and Var("$remaining") in walk(expr)


def _is_peek(expr: Expr) -> bool:
    return isinstance(expr, Call) and expr.op == "peek"


def whole_fields(expr: Expr) -> Iterator[str]:
    """The columns of this record that an expression takes whole, not through an index."""
    if isinstance(expr, FieldRef) and expr.apid is None:
        yield expr.name
    elif isinstance(expr, Call):
        found = indexed_field(expr.args[0]) if expr.op in ("at", "length") else None
        for arg in expr.args if found is None else (*found[1], *expr.args[1:]):
            yield from whole_fields(arg)


def size_expressions(node: Node) -> list[Expr]:
    """The expressions by which a node's own size or choice is found."""
    found: list[Expr | None]
    if isinstance(node, Field):
        found = [] if node.compute else [node.nbits]
        found += [node.rice.stream_bits, node.rice.condition] if node.rice else []
    elif isinstance(node, Aggregate):
        found = [node.block_bits]
    elif isinstance(node, Switch):
        found = [variant.condition for variant in node.variants]
    else:
        found = [node.count, node.condition, node.slot]
    return [expr for expr in found if expr is not None]


def value_expressions(field: Field) -> list[Expr]:
    found = [field.compute, field.missing]
    for formula in field.conversion.formulas if field.conversion else ():
        found += [formula.expr, formula.condition, formula.guess]
    if check := field.check:
        found += [check.condition, None if isinstance(check.expected, Checksum) else check.expected]
    if field.segment:
        found.append(field.segment.index)
    if prediction := field.prediction:
        found += [prediction.apid, prediction.condition, prediction.key]
    return [expr for expr in found if expr is not None]


def is_uniform(repeat: Repeat) -> bool:
    """Whether nothing that differs between a repeat's elements bears on their size."""
    if repeat.condition is not None:
        return False
    inside = list(descend(repeat.body))
    own = {node.name for node, _ in inside if isinstance(node, Field)}
    for node, repeats in inside:
        if isinstance(node, Repeat) and node.trailer_bits is not None:
            return False
        for expr in size_expressions(node):
            if reads_position(expr) or any(
                part == Var("$index", len(repeats))
                or (isinstance(part, FieldRef) and part.apid is None and part.name in own)
                for part in walk(expr)
            ):
                return False
    return True


def is_number(dtype: DTypeLike) -> bool:
    return np.dtype(dtype).kind in "iuf"
