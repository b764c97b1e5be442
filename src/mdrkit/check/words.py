"""Finds little-endian bit fields that are cut from bytes which a whole-byte field also reads."""

from __future__ import annotations

from collections.abc import Iterator

from mdrkit.check.findings import Finding
from mdrkit.model.layout import Aggregate, Field, Node


def check_words(layout: Aggregate) -> Iterator[Finding]:
    """One finding for each whole-byte field whose bytes are so shared."""
    owners: dict[int, Field] = {}
    cut: list[tuple[Field, range]] = []
    for field in _always_present(layout):
        if field.order.bytes == "little-endian" and field.position is not None and field.width:
            first, last = field.position, field.position + field.width - 1
            if first % 8 or field.width % 8:
                cut.append((field, range(first // 8, last // 8 + 1)))
            else:
                ends = (*range(first, last, 8)[:8], *range(first, last, 8)[-8:])
                owners |= {bit // 8: field for bit in ends}
    told = set()
    for field, places in cut:
        for owner in filter(None, (owners.get(_mirrored(place, field)) for place in places)):
            if owner.name not in told and not any(owners.get(place) is owner for place in places):
                told.add(owner.name)
                message = (
                    f'"{field.name}" is cut from a reversed {field.order.wordsize}-bit word, and '
                    f'so reads the bytes of "{owner.name}"; set wordsize to the size of its word'
                )
                yield Finding("warning", "overlap", field.source, message)


def _mirrored(byte: int, field: Field) -> int:
    """Where a byte of the field's reversed word lies in the packet."""
    size = field.order.wordsize // 8
    return byte + size - 1 - 2 * ((byte - field.order.origin // 8) % size)


def _always_present(node: Node) -> Iterator[Field]:
    if isinstance(node, Field) and node.compute is None:
        yield node
    elif isinstance(node, Aggregate) and not node.overlay:
        for child in node.children:
            yield from _always_present(child)
