"""Decides whether a value of the old model means the same as one of the new."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from mdrkit.check import symbolic
from mdrkit.model.bounds import Interval, raw_range
from mdrkit.model.expr import Expr, FieldRef, Setting, Var, field_refs, rewrite
from mdrkit.model.layout import Checksum, Field
from mdrkit.model.traits import spelled, traits


@dataclass(frozen=True, slots=True)
class Equivalence:
    """A renamed column and a changed setting are each reported once, not wherever they are used.

    `renames` are by APID, with this packet's own under None. `fields` are the new packet's.
    """

    renames: Mapping[int | None, Mapping[str, str]]
    settings: Mapping[Setting, Setting]
    fields: Mapping[str, Field]

    def differences(self, old: Any, new: Any) -> Iterator[str]:
        """The names of the traits in which two dataclasses of the model differ."""
        before, after = traits(old), traits(new)
        field = new if isinstance(new, Field) else None
        for name in {**before, **after}:
            if not self.same(before.get(name), after.get(name), field):
                yield name

    def same(self, old: Any, new: Any, field: Field | None = None) -> bool:
        """`field` is the one whose raw value is `x`."""
        if isinstance(old, Expr) and isinstance(new, Expr):
            old = rewrite(old, self._updated)
            return old == new or symbolic.equal(old, new, self._ranges(new, field))
        if isinstance(old, Checksum):
            old = dataclasses.replace(old, first=self.name(old.first), last=self.name(old.last))
        if type(old) is type(new) and dataclasses.is_dataclass(old):
            old, new = traits(old), traits(new)
        if isinstance(old, Mapping) and isinstance(new, Mapping):
            return old.keys() == new.keys() and all(self.same(old[k], new[k], field) for k in old)
        if isinstance(old, tuple) and isinstance(new, tuple):
            pairs = zip(old, new, strict=False)
            return len(old) == len(new) and all(self.same(a, b, field) for a, b in pairs)
        return spelled(old) == spelled(new)

    def name(self, column: str | None) -> str | None:
        """What an old column of this packet is called now."""
        return column and self.renames.get(None, {}).get(column, column)

    def _updated(self, node: Expr) -> Expr:
        if isinstance(node, FieldRef):
            name = self.renames.get(node.apid, {}).get(node.name, node.name)
            return dataclasses.replace(node, name=name)
        return self.settings.get(node, node) if isinstance(node, Setting) else node

    def _ranges(self, expr: Expr, field: Field | None) -> dict[Expr, Interval]:
        ranges: dict[Expr, Interval] = {
            ref: raw_range(self.fields[ref.name])
            for ref in field_refs(expr)
            if ref.apid is None and not ref.converted and ref.name in self.fields
        }
        return {**ranges, Var("x"): raw_range(field)} if field else ranges
