"""The registry of `ATTRIBUTE` names, which the reader, the validator and the manual draw on."""

from mdrkit.model.attributes import (
    assemblies,
    framings,
    groups,
    inner,
    layout,
    links,
    manifests,
    notes,
    text,
    values,
)
from mdrkit.model.attributes.spec import Attribute

TOPICS: dict[str, tuple[Attribute, ...]] = {
    "Releases and notes": notes.ATTRIBUTES,
    "Layout": layout.ATTRIBUTES,
    "Values": values.ATTRIBUTES,
    "Text, compression and files": text.ATTRIBUTES,
    "Packet groups": groups.ATTRIBUTES,
    "Records of several APIDs": assemblies.ATTRIBUTES,
    "What is sent in pieces": inner.ATTRIBUTES,
    "Framings": framings.ATTRIBUTES,
    "Link profiles": links.ATTRIBUTES,
    "Manifests": manifests.ATTRIBUTES,
}

REGISTRY = {attribute.name: attribute for topic in TOPICS.values() for attribute in topic}

DECLARATIONS = ("link", "framing", "manifest")
"""Attributes that make a `TELEMETRY_ITEM` a declaration instead of a packet type."""
