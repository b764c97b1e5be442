"""Packet types and the release that holds them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from mdrkit.errors import Diagnostic
from mdrkit.model.expr import Expr, Setting
from mdrkit.model.layout import Aggregate, Field, Metadata, Sourced


class Fields(tuple[Field, ...]):
    """Fields in layout order, which a column name indexes too."""

    def __getitem__(self, key: Any) -> Any:
        if not isinstance(key, str):
            return super().__getitem__(key)
        for item in self:
            if item.name == key:
                return item
        raise KeyError(key)

    def __contains__(self, key: object) -> bool:
        return any(key in (item.name, item) for item in self)


@dataclass(frozen=True, slots=True)
class Grouping:
    """How packets of one APID make a record; see the `group` attributes.

    Its expressions are evaluated on single packets, reading fields at their fixed positions.
    """

    mode: Literal["join", "packets"]
    continues: Expr | None = None
    more: Expr | None = None
    total_bytes: Expr | None = None
    header_bytes: Expr | None = None
    key: Expr | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Packet(Sourced):
    """One layout and the APIDs that share it. `time` names the column that dates a record.

    `layout` has one child for each `TELEMETRY_ITEM` of the packet.
    """

    apids: tuple[int, ...]
    name: str
    instrument: str
    layout: Aggregate
    fields: Fields = field(compare=False)
    description: str = ""
    grouping: Grouping | None = None
    time: str | None = None
    metadata: Metadata = ()

    @property
    def stated_bits(self) -> int | None:
        """The size that the definition states for the whole of an ungrouped packet."""
        item, *others = self.layout.children
        if others or self.grouping or not isinstance(item, Aggregate) or item.start:
            return None
        return item.declared_bits if len(self.fields) > 1 else None  # Not a lone point's size.


@dataclass(frozen=True, slots=True, kw_only=True)
class Declaration(Sourced):
    """An item that describes no packet type: a link profile, a framing or a manifest.

    `kind` is the attribute that declares it and `name` that attribute's value. `attributes` are
    the item's others as written, except that `expressions` holds, resolved against `packet`'s
    fields, those that the registry gives the `expression` form.
    """

    kind: str
    name: str
    attributes: Metadata
    expressions: tuple[tuple[str, Expr], ...]
    packet: Packet


@dataclass(frozen=True, slots=True, kw_only=True)
class Revision(Sourced):
    """One `RCR_PAGE`, with the title of the file that holds it."""

    title: str
    revision: str
    date: str
    description: str
    release_type: str
    part_1_version: str


@dataclass(frozen=True, slots=True)
class SettingInfo(Sourced):
    setting: Setting
    description: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Definition:
    """A release. `packets` may build each layout on first use; listing its keys is cheap."""

    name: str
    release: str
    packets: Mapping[int, Packet]
    declarations: tuple[Declaration, ...] = ()
    revisions: tuple[Revision, ...] = ()
    settings: tuple[SettingInfo, ...] = ()
    instruments: Metadata = ()
    files: tuple[str, ...] = ()
    diagnostics: tuple[Diagnostic, ...] = ()
    memo: dict[str, Any] = field(default_factory=dict, init=False, repr=False, compare=False)
    """What is slow to work out from the rest."""

    @property
    def framings(self) -> list[Declaration]:
        return [each for each in self.declarations if each.kind == "framing"]

    @property
    def holds_ccsds(self) -> bool:
        return not self.framings or bool(self.ccsds_apids)

    @property
    def ccsds_apids(self) -> list[int]:
        listed = [each.packet.apids for each in self.framings]
        return sorted(set(self.packets).difference(*listed)) if all(listed) else []

    def framing_of(self, apid: int) -> Declaration | None:
        """The framing that lists this id, else the one that lists none; None for CCSDS."""
        framings = sorted(self.framings, key=lambda each: not each.packet.apids)
        return next((f for f in framings if apid in (f.packet.apids or (apid,))), None)

    def distinct_packets(self) -> Iterable[Packet]:
        """Each layout once, in order of its first APID."""
        packets = (self.packets[apid] for apid in sorted(self.packets))
        return {id(packet): packet for packet in packets}.values()
