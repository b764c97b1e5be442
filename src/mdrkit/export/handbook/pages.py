"""The content of each page of the handbook."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from pathlib import PurePath

from mdrkit.export.handbook.fields import Layout, notes
from mdrkit.export.html import Content, Html, facts, joined, table, tag
from mdrkit.model.attributes import REGISTRY
from mdrkit.model.definition import Declaration, Definition, Packet, Revision
from mdrkit.model.describe import apids_text, value_text
from mdrkit.model.fingerprint import fingerprint
from mdrkit.model.sizes import size_range
from mdrkit.model.text import literal_text
from mdrkit.model.traits import traits

_PROSE = ("description", "note", "source", "waive")
_LEGEND = (
    "`x` is the field's raw value and `y` its engineering value. A name with an APID below it is "
    "that field in the latest earlier record of that APID."
)
_COVERAGE = {"full": "good", "partial": "warn"}
_GROUPING = {"join": "a packet group, joined", "packets": "a packet group, packet by packet"}


def packet_file(apids: Sequence[int]) -> str:
    """Only numbers go into file names."""
    return f"apid_{apids[0]:04d}.html"


def overview(
    definition: Definition, shelves: Mapping[str, Mapping[tuple[int, ...], Packet]]
) -> Iterator[Content]:
    packets = [packet for shelf in shelves.values() for packet in shelf.values()]
    yield tag("h1", f"{definition.name} format handbook")
    yield facts(
        [
            ("Release", definition.release),
            ("APIDs", len(definition.packets)),
            ("Packet types", len(packets)),
            ("Fields", f"{sum(len(packet.fields) for packet in packets):,}"),
            ("Fingerprint", tag("code", fingerprint(definition))),
        ]
    )
    descriptions = dict(definition.instruments)
    for number, (instrument, shelf) in enumerate(shelves.items()):
        yield tag("h2", instrument, id=f"instrument-{number}")
        yield tag("p", descriptions.get(instrument))
        rows = [
            (
                tag("code", apids_text(apids, 3)),
                _decimal(apids),
                tag("a", packet.name, href=packet_file(apids)),
                packet.description,
                _size(packet),
                len(packet.fields),
                _coverage(packet),
            )
            for apids, packet in shelf.items()
        ]
        headings = ("APID", "Decimal", "Packet", "Description", "Octets", "Fields", "")
        yield table(headings, rows, class_="packets")


def packet_page(apids: Sequence[int], layout: Layout) -> Iterator[Content]:
    packet = layout.packet
    yield tag("div", packet.instrument, class_="faint")
    yield tag("h1", packet.name, " ", _coverage(packet))
    yield tag("p", packet.description)
    yield facts(
        [
            ("APID", tag("code", apids_text(apids))),
            ("Decimal", _decimal(apids, len(apids))),
            ("Octets", _size(packet)),
            ("Fields", len(packet.fields)),
            ("Record", _GROUPING.get(packet.grouping.mode) if packet.grouping else None),
            ("Dated by", packet.time and tag("code", packet.time)),
            ("Defined in", f"{PurePath(packet.source.file).name}, line {packet.source.line}"),
        ]
    )
    rules = traits(packet.grouping).items() if packet.grouping else ()
    yield notes(
        tuple((f"group {name}", value_text(rule)) for name, rule in rules if name != "mode")
    )
    yield notes(packet.metadata, without=("coverage",))
    yield _layout_sections(layout)


def _layout_sections(layout: Layout) -> Iterator[Content]:
    if not layout.packet.fields:
        return
    sections = {"Layout": layout.diagram(), "Fields": layout.table(), "Conversions": layout.cards()}
    shown = {name: content for name, content in sections.items() if content}
    links = (tag("a", name, href=f"#{name.lower()}") for name in shown)
    yield tag("p", joined(" · ", links), class_="jump")
    for name, content in shown.items():
        yield tag("h2", name, id=name.lower())
        yield tag("p", _with_code(_LEGEND), class_="faint") if name == "Conversions" else None
        yield content


def declaration_page(declaration: Declaration, layout: Layout) -> Iterator[Content]:
    yield tag("div", declaration_kind(declaration), class_="faint")
    yield tag("h1", declaration.name)
    yield tag("p", declaration.packet.description)
    rows = [
        (tag("code", name), value, _with_code(REGISTRY[name].meaning) if name in REGISTRY else "")
        for name, value in declaration.attributes
        if name not in _PROSE
    ]
    yield notes(tuple(pair for pair in declaration.attributes if pair[0] in _PROSE))
    yield table(("Attribute", "Value", "Meaning"), rows)
    yield _layout_sections(layout)


def declaration_kind(declaration: Declaration) -> str:
    return "Link profile" if declaration.kind == "link" else declaration.kind.capitalize()


def settings_page(definition: Definition) -> Iterator[Content]:
    yield tag("h1", "Settings")
    yield tag("p", _with_code("A setting is overridden with `--set NAME=VALUE`, or `settings=`."))
    rows = [
        (
            tag("code", info.setting.name),
            tag("code", literal_text(info.setting.value)),
            info.description,
        )
        for info in definition.settings
    ]
    yield table(("Name", "Value in force", "Meaning"), rows)


def revisions_page(definition: Definition) -> Iterator[Content]:
    yield tag("h1", "Revision record")
    yield revision_table(definition.revisions)


def revision_table(revisions: Sequence[Revision]) -> Html:
    rows = [
        (
            [each.title, tag("div", PurePath(each.source.file).name, class_="faint")],
            each.revision,
            tag("time", each.date),
            each.release_type,
            each.part_1_version,
            each.description,
        )
        for each in revisions
    ]
    return table(("Document", "Revision", "Date", "Type", "Part 1", "Description"), rows)


def _with_code(text: str) -> Iterator[Content]:
    return (tag("code", part) if n % 2 else part for n, part in enumerate(text.split("`")))


def _decimal(apids: Sequence[int], most: int = 3) -> str:
    return apids_text(apids, most, "{}")


def _size(packet: Packet) -> str:
    low, high = (None if bits is None else -(-bits // 8) for bits in size_range(packet))
    return (
        f"{low:,}"
        if low == high
        else f"{low:,} or more"
        if high is None
        else f"{low:,} to {high:,}"
    )


def _coverage(packet: Packet) -> Content:
    word = dict(packet.metadata).get("coverage")
    return word and tag("span", word, class_=f"badge {_COVERAGE.get(word, '')}")
