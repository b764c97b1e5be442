"""Packet types and the release that holds them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import field
from typing import Any, Literal

from mdrkit.errors import Diagnostic
from mdrkit.model.expr import Expr, Setting
from mdrkit.model.frozen import frozen, frozen_keywords
from mdrkit.model.layout import Aggregate, Checksum, Field, Metadata, Sourced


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


@frozen
class Grouping:
    """How packets of one APID make a record; see the `group` attributes.

    Its expressions are evaluated on single packets, reading fields at their fixed positions.
    """

    mode: Literal["join", "packets"]
    continues: Expr | None = None
    more: Expr | None = None
    total_bytes: Expr | None = None
    header_bytes: Expr | None = None
    even_packets: Expr | None = None
    key: Expr | None = None


@frozen
class Member:
    """A record in an assembly. A checksum takes its `field`, or else its bytes after the header."""

    apid: int
    field: str | None = None


@frozen
class Assembly:
    """The runs of records that a packet may close. `counter` is a field of the first record."""

    forms: tuple[tuple[Member, ...], ...]
    counter: str | None = None

    @property
    def lead(self) -> int:
        return self.forms[0][0].apid

    @property
    def apids(self) -> set[int]:
        return {member.apid for form in self.forms for member in form}


@frozen_keywords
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
    inner_bits: int | None = None
    """The size of a record, if it is rebuilt from segments in others."""
    metadata: Metadata = ()
    assembly: Assembly | None = None
    tables: tuple[tuple[int, int], ...] = ()
    """Each APID whose packets go to another's table, with that other."""

    @property
    def assembly_checksums(self) -> list[tuple[Field, Checksum]]:
        rules = ((each, each.check.expected) for each in self.fields if each.check)
        return [(f, rule) for f, rule in rules if isinstance(rule, Checksum) and rule.assembly]

    @property
    def stated_bits(self) -> int | None:
        """The size that the definition states for the whole of an ungrouped packet."""
        item, *others = self.layout.children
        if others or self.grouping or not isinstance(item, Aggregate) or item.start:
            return None
        fields, size = self.fields, item.declared_bits
        whole = len(fields) > 1 or any(f.position == 0 and f.width != size for f in fields)
        return size if whole else None  # Not a lone point's size, but a lone array's.


@frozen_keywords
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

    @property
    def carries(self) -> str | None:
        """The framing whose units this one's carry, if they are transfer units."""
        return dict(self.attributes).get("framing_carries")


@frozen_keywords
class Revision(Sourced):
    """One `RCR_PAGE`, with the title of the file that holds it."""

    title: str
    revision: str
    date: str
    description: str
    release_type: str
    part_1_version: str


@frozen
class SettingInfo(Sourced):
    setting: Setting
    description: str


@frozen_keywords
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
    tied: tuple[int, ...] = ()
    """APIDs that may have an assembly or share a table, known without building any."""
    memo: dict[str, Any] = field(default_factory=dict, init=False, repr=False, compare=False)
    """What is slow to work out from the rest."""

    @property
    def framings(self) -> list[Declaration]:
        """Those whose units are records."""
        return [each for each in self.declarations if each.kind == "framing" and not each.carries]

    @property
    def carriers(self) -> list[Declaration]:
        return [each for each in self.declarations if each.kind == "framing" and each.carries]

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
