"""A hash of what a release means: of all that bears on values, and none of its wording."""

from __future__ import annotations

import hashlib
from typing import Any

from mdrkit.model.definition import Definition, Packet
from mdrkit.model.layout import Field, Switch
from mdrkit.model.outline import Part, outline
from mdrkit.model.traits import spelled, traits

_DIGITS = 16


def fingerprint(definition: Definition) -> str:
    """Sixteen hexadecimal digits, which change when a name, place, formula or setting does."""
    if "fingerprint" not in definition.memo:
        definition.memo["fingerprint"] = _fingerprint(definition)
    return str(definition.memo["fingerprint"])


def _fingerprint(definition: Definition) -> str:
    layouts = {id(packet): packet_digest(packet) for packet in definition.distinct_packets()}
    return _digest(
        {apid: layouts[id(packet)] for apid, packet in definition.packets.items()},
        {_digest(each, packet_digest(each.packet)) for each in definition.declarations},
        {_digest(info.setting.name, info.setting.value) for info in definition.settings},
        definition,
    )[:_DIGITS]


def packet_digest(packet: Packet) -> str:
    """The hash of one layout, whatever its name and APIDs."""
    digests: dict[Part | None, str] = {None: ""}
    root = outline(packet.layout)
    for part in root.walk():
        start = f"{part.start.bits}+{digests[part.start.after]}" if part.placed else ""
        if isinstance(part.node, Field):
            digests[part] = _digest(start, traits(part.node))
            continue
        inner = [digests[each] for each in part.parts]
        digests[part] = _digest(
            start,
            part.node,
            inner if isinstance(part.node, Switch) else sorted(inner),
            {f"{end.bits}+{digests[end.after]}" for end in part.ends},
        )
    return _digest(digests[root], packet)


def _digest(*values: Any) -> str:
    return hashlib.sha256(spelled(values).encode(errors="surrogatepass")).hexdigest()
