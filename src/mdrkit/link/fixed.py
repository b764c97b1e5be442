"""Reads the fields at fixed positions in packets, without decoding the rest."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypeAlias

import numpy as np

from mdrkit.kernels import fields
from mdrkit.link.batch import PacketIndex
from mdrkit.link.streams import Bytes
from mdrkit.model.evaluate import MISSING, Value, binding, convert, evaluate
from mdrkit.model.expr import Call, Expr, FieldRef, Var
from mdrkit.model.layout import Aggregate, Field, Node, Switch
from mdrkit.plan.traits import is_number, order_name, raw_dtype

Sites: TypeAlias = dict[str, list[tuple[Field, tuple[Expr, ...]]]]


def sites_of(layout: Aggregate) -> Sites:
    sites: Sites = {}
    for field, conditions in _unrepeated(layout, ()):
        sites.setdefault(field.name, []).append((field, conditions))
    return sites


class FixedFields:
    """The values of fields at fixed positions. Any other is missing."""

    def __init__(self, sites: Sites, apid: int, data: Bytes, index: PacketIndex) -> None:
        self._sites, self._data, self._index = sites, data, index
        self._known: dict[Expr, Value] = {Var("$apid"): Value(np.asarray(apid))}

    def resolve(self, expr: Expr) -> Value:
        if expr not in self._known:
            self._known[expr] = MISSING
            if isinstance(expr, FieldRef) and expr.apid is None:
                for field, conditions in self._sites.get(expr.name, ()):
                    self._take(expr, field, conditions)
        return self._known[expr]

    def _take(self, ref: FieldRef, field: Field, conditions: tuple[Expr, ...]) -> None:
        value = self._raw(field) if field.compute is None else evaluate(field.compute, self.resolve)
        absent = np.asarray(False) if value.missing is None else value.missing
        if field.missing is not None:
            absent = absent | evaluate(field.missing, binding("x", value, self.resolve)).holds()
        for condition in conditions:
            absent = absent | ~evaluate(condition, self.resolve).holds()
        value = Value(value.data, absent)
        if ref.converted:
            value = convert(field, value, self.resolve)
        if (other := self._known[ref]) is not MISSING:
            absent = np.asarray(value.missing)
            value = Value(
                np.where(absent, other.data, value.data), absent & np.asarray(other.missing)
            )
        self._known[ref] = value

    def _raw(self, field: Field) -> Value:
        width, starts = field.width, self._index.starts
        if field.position is None or not width or not is_number(dtype := raw_dtype(field, {})):
            return MISSING
        at, ends = starts + field.position, self._index.ends
        order, word, origins = order_name(field), field.order.wordsize, starts + field.order.origin
        return Value(*fields.unpack(self._data, at, ends, width, dtype, 1, order, word, origins))


def _unrepeated(
    node: Node, conditions: tuple[Expr, ...]
) -> Iterator[tuple[Field, tuple[Expr, ...]]]:
    """The fields outside any repeat, each with what must hold for it to be present."""
    if isinstance(node, Field):
        yield node, conditions
    elif isinstance(node, Aggregate):
        for child in node.children:
            yield from _unrepeated(child, conditions)
    elif isinstance(node, Switch):
        for variant in node.variants:
            if variant.condition is None:
                yield from _unrepeated(variant.body, conditions)
                return
            yield from _unrepeated(variant.body, (*conditions, variant.condition))
            conditions = (*conditions, Call("not", (variant.condition,)))
