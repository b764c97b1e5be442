"""Settles where little-endian words start, as the primary header is no whole number of them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from mdrkit.model.layout import Field


def words_count_from_zero(fields: Iterable[Field], header: int) -> bool:
    """Whether the bit fields fill whole words counted from bit 0, and not from bit `header`."""
    cut = [
        (field.position, field.width, field.order.wordsize)
        for field in fields
        if field.order.bytes == "little-endian" and field.order.origin == header
        if field.position is not None and field.width and field.compute is None
        if field.position % 8 or field.width % 8
    ]
    return _fill_words(cut, 0) and not _fill_words(cut, header)


def _fill_words(cut: list[tuple[int, int, int]], origin: int) -> bool:
    words: dict[tuple[int, int], set[int]] = defaultdict(set)
    for position, width, size in cut:
        for bit in range(position, position + min(width, 64)):
            words[size, (bit - origin) // size].add(bit)
    return all(len(bits) == size for (size, _), bits in words.items())
