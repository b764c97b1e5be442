"""The result of comparing two releases."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from mdrkit.model.definition import Definition
from mdrkit.model.describe import apids_text
from mdrkit.model.layout import Field, Source


@dataclass(slots=True)
class Effect:
    """How the two releases' values of one column differ on the same data.

    `changed` includes the values that only the new release lacks (`lost`) or has (`gained`).
    `largest` is the greatest difference between two numbers, in `units`.
    """

    total: int = 0
    changed: int = 0
    lost: int = 0
    gained: int = 0
    labels: int = 0
    alarms: int = 0
    largest: float | None = None
    units: str = ""

    def add(self, other: Effect) -> None:
        for name in ("total", "changed", "lost", "gained", "labels", "alarms"):
            setattr(self, name, getattr(self, name) + getattr(other, name))
        if other.largest is not None:
            self.largest, self.units = max(self.largest or 0, other.largest), other.units

    def __str__(self) -> str:
        parts = [f"{self.changed} of {self.total} values change"]
        if self.largest:
            size = f"{self.largest:.0f}" if 1000 <= self.largest < 1e15 else f"{self.largest:.3g}"
            parts.append(f"by at most {size} {self.units}".rstrip())
        counts = {
            "become missing": self.lost,
            "are no longer missing": self.gained,
            "labels change": self.labels,
            "alarms change": self.alarms,
        }
        return ", ".join(parts + [f"{count} {what}" for what, count in counts.items() if count])


@dataclass(frozen=True, slots=True, kw_only=True)
class Change:
    """One difference, in all the `apids` that have it. `subject` names them for people.

    It is `breaking` if the same bytes could give other values, names, types or units than a
    user of the old release expects. `field` is the column's name in the new release, if it has
    one. `old` and `new` are the fields concerned, and `effects` are by APID.
    """

    kind: str
    message: str
    breaking: bool = True
    field: str | None = None
    apids: tuple[int, ...] = ()
    subject: str = ""
    old: Field | None = None
    new: Field | None = None
    effects: Mapping[int, Effect] = dataclasses.field(default_factory=dict)

    @property
    def source(self) -> Source | None:
        field = self.new or self.old
        return None if field is None else field.source

    @property
    def effect(self) -> Effect | None:
        """The effects in all APIDs together; None if the data had no such value."""
        total = Effect()
        for effect in self.effects.values():
            total.add(effect)
        return total if self.effects else None


@dataclass(frozen=True, slots=True, kw_only=True)
class Comparison:
    """`renames` maps an APID's old column names to its new ones; `data` names what was decoded."""

    old: Definition
    new: Definition
    changes: tuple[Change, ...]
    warnings: tuple[Change, ...] = ()
    renames: Mapping[int, Mapping[str, str]] = dataclasses.field(default_factory=dict)
    data: str = ""
    records: int = 0

    def lines(self) -> Iterator[str]:
        """A line for each change and warning, and one that sums up."""
        for change in self.changes:
            mark = "breaking  " if change.breaking else "compatible"
            packets = f"{apids_text(change.apids, 3)} {change.subject}".strip()
            parts = (mark, packets, change.field, change.message, self._measured(change.effect))
            yield "  ".join(filter(None, parts))
        for warning in self.warnings:
            yield f"warning: {warning.message}"
        count, breaking = len(self.changes), sum(change.breaking for change in self.changes)
        total = (
            f"{count} change{'s' * (count != 1)}, {breaking} breaking" if count else "no changes"
        )
        yield f"{total}; {self.records} records of {self.data} decoded" if self.data else total

    def _measured(self, effect: Effect | None) -> str:
        return f"on {self.data}: {effect}" if effect else ""

    def entries(self) -> Iterator[dict[str, Any]]:
        """The changes and warnings as JSON values, one for each APID."""
        for change in (*self.changes, *self.warnings):
            for apid in change.apids or (None,):
                effect = None if apid is None else change.effects.get(apid)
                yield {
                    "kind": change.kind,
                    "apid": apid,
                    "field": change.field,
                    "breaking": change.breaking,
                    "message": "; ".join(filter(None, (change.message, self._measured(effect)))),
                    **({"values": dataclasses.asdict(effect)} if effect else {}),
                }
