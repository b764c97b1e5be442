"""Writes a release as XTCE 1.2, and lists what XTCE cannot say."""

from __future__ import annotations

import dataclasses
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence

from mdrkit.errors import Diagnostic, MdrError
from mdrkit.model.definition import Definition, Packet
from mdrkit.model.expr import Const, FieldRef
from mdrkit.model.layout import Field, Source
from mdrkit.read.mdrwriter import EVERY_APID, HEADER_PLACES, Tag, serialized, spans, tag, to_xml
from mdrkit.read.problems import in_order
from mdrkit.read.xtce.export_fields import Dictionary, legal
from mdrkit.read.xtce.export_layout import Layout
from mdrkit.read.xtce.export_terms import Held, Speaker
from mdrkit.read.xtce.terms import between, joined

NAMESPACE = "http://www.omg.org/spec/XTCE/20180204"

_ROOT = "CCSDSPacket"
_HEADER = ("VERSION", "TYPE", "SEC_HDR_FLG", "PKT_APID", "SEQ_FLGS", "SRC_SEQ_CTR", "PKT_LEN")
_APID = HEADER_PLACES[3]


class _Losses:
    """One warning for each cause in each packet, which names all that it concerns."""

    def __init__(self, definition: Definition) -> None:
        self.about = Source(definition.files[0], 1), definition.name
        self._names: dict[tuple[tuple[Source, str], str], dict[str, None]] = defaultdict(dict)

    def add(self, name: str, cause: str) -> None:
        self._names[self.about, cause][name] = None

    def listed(self) -> list[Diagnostic]:
        found = []
        for ((source, holder), cause), names in self._names.items():
            which = "" if list(names) == [holder] else f": {', '.join(names)}"
            message = f'in "{holder}", {cause}{which}'
            found.append(Diagnostic("warning", "not-carried", source.file, source.line, message))
        return in_order(found)


def export_xtce(
    definition: Definition, apids: Collection[int] | None = None
) -> tuple[bytes, list[Diagnostic]]:
    """The file for these APIDs or for all, and warnings of what it does not carry over."""
    wanted = set(definition.ccsds_apids).intersection(apids or definition.packets)
    packets = [
        dataclasses.replace(packet, apids=tuple(own))
        for packet in definition.distinct_packets()
        if (own := [a for a in packet.apids if a in wanted and definition.packets[a] is packet])
    ]
    if not packets:
        raise MdrError(
            f"{definition.name} defines no CCSDS packet{' of these APIDs' * bool(apids)}"
        )
    losses = _Losses(definition)
    for declared in definition.declarations:
        losses.add(declared.name, f"XTCE cannot say a {declared.kind}")
    for apid in sorted(set(apids or definition.packets) - wanted):
        losses.add(f"{apid:#x}", "there is no CCSDS packet with this id")
    for info in definition.settings:
        losses.add(info.setting.name, "settings are fixed at their values in force")
    dictionary = Dictionary(losses.add)
    containers = _containers(packets, dictionary, losses)
    algorithms = [tag("AlgorithmSet", *dictionary.algorithms)] if dictionary.algorithms else []
    telemetry = tag(
        "TelemetryMetaData",
        tag("ParameterTypeSet", *dictionary.types),
        tag("ParameterSet", *dictionary.parameters),
        tag("ContainerSet", *containers),
        *algorithms,
    )
    system = tag("SpaceSystem", _header(definition), telemetry, name=legal(definition.name))
    return serialized(to_xml(system, NAMESPACE)), losses.listed()


def _header(definition: Definition) -> Tag:
    records = (f"{r.title} {r.revision}, {r.date}: {r.description}" for r in definition.revisions)
    history = [tag("HistorySet", *(tag("History", text=text) for text in records))]
    date = max((revision.date for revision in definition.revisions), default=None)
    return tag(
        "Header", *history, version=definition.release, date=date, validationStatus="Unknown"
    )


def _containers(packets: Sequence[Packet], dictionary: Dictionary, losses: _Losses) -> list[Tag]:
    header: dict[tuple[int | None, int | None], str] = {}
    for place, usual in zip(HEADER_PLACES, _HEADER, strict=True):
        field = _commonest(packets, place) or Field(name=usual, type="UInt", nbits=Const(place[1]))
        held = dictionary.stored(field, tag("FixedValue", text=str(place[1])), {})
        header[place] = held.raw or held.bits
    entries = (tag("ParameterRefEntry", parameterRef=name) for name in header.values())
    containers = [tag("SequenceContainer", tag("EntryList", *entries), name=_ROOT, abstract="true")]
    names, speaker = {_ROOT}, Speaker({"apid": Held(header[_APID], "")})
    for packet in packets:
        losses.about, dictionary.prefix = (packet.source, packet.name), legal(packet.name)
        test = joined("or", [between(FieldRef("apid"), *span) for span in spans(packet.apids)])
        layout = Layout(packet, header, dictionary, names, losses.add)
        layout.write(_ROOT, None if EVERY_APID.issubset(packet.apids) else speaker.criteria(test))
        containers += layout.containers
    return containers


def _commonest(packets: Sequence[Packet], place: tuple[int, int]) -> Field | None:
    """The field that most packets have at this place of the primary header."""
    found = Counter(
        dataclasses.replace(field, path="", start=None, check=None)
        for packet in packets
        for field in packet.fields[:64]
        if (field.position, field.width) == place
    )
    return next((field for field, _ in found.most_common(1)), None)
