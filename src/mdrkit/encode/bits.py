"""A packet under construction, bit by bit."""

from __future__ import annotations

import enum

import numpy as np
from numpy.typing import NDArray

from mdrkit import limits
from mdrkit.errors import EncodeError
from mdrkit.model.evaluate import Array
from mdrkit.model.layout import Field
from mdrkit.plan.traits import order_name

Bits = NDArray[np.uint8]


class Rank(enum.IntEnum):
    """Where fields overlay the same bits, the higher rank wins."""

    FREE = 1
    IMPLIED = 2
    GIVEN = 3
    FORCED = 4


def number_bits(values: Array, width: int) -> Bits:
    """The low `width` bits of each integer, most significant first."""
    octets = np.atleast_1d(values).astype(">u8").view(np.uint8).reshape(-1, 8)
    return np.unpackbits(octets, axis=1)[:, 64 - width :].reshape(-1)


def bits_number(bits: Bits) -> int:
    return int.from_bytes(np.packbits(bits).tobytes()) >> -len(bits) % 8


def check_size(bits: int) -> None:
    if bits > 8 * limits.GROUP_BYTES:
        raise EncodeError(
            f"the record would have {bits // 8:,} bytes, over the limit of {limits.GROUP_BYTES:,}"
        )


def places(field: Field, start: int, width: int, count: int = 1) -> slice | Array:
    """Where the bits of `count` values lie in the packet, most significant first."""
    order, origin = order_name(field), field.order.origin
    whole = field.type == "Char" or width > 64 or bool(field.text or field.file_name)
    if order == "big-endian" or (whole and order != "swab"):
        return slice(start, start + width * count)
    logical = (np.arange(width * count) + start - origin).reshape(count, width)
    word = 16 if order == "swab" else field.order.wordsize
    if order == "lsb_first":
        logical = logical[:, ::-1]
        return np.asarray(logical // word * word + word - 1 - logical % word + origin).reshape(-1)
    if order == "little-endian" and not width % 8 and not (start - origin) % 8:
        return np.asarray(logical.reshape(count, width // 8, 8)[:, ::-1] + origin).reshape(-1)
    flipped = logical // word * word + word - 8 - logical % word // 8 * 8 + logical % 8
    return np.asarray(flipped + origin).reshape(-1)


class Canvas:
    """Grows as it is written to. Bits that nothing writes are 0."""

    def __init__(self) -> None:
        self.size = 0
        self._bits: Bits = np.zeros(1024, np.uint8)
        self._ranks: Bits = np.zeros(1024, np.uint8)

    def reach(self, size: int) -> None:
        self.size = max(self.size, size)
        if size > len(self._bits):
            check_size(size)
            more = size - len(self._bits) + size // 4
            self._bits, self._ranks = (np.pad(a, (0, more)) for a in (self._bits, self._ranks))

    def _cover(self, where: slice | Array) -> None:
        self.reach(where.stop if isinstance(where, slice) else int(where.max(initial=-1)) + 1)

    def put(self, where: slice | Array, bits: Bits, rank: Rank) -> bool:
        """Returns whether the bits agree with all others of their rank that were there."""
        self._cover(where)
        old, ranks = self._bits[where], self._ranks[where]
        if not ranks.any():
            self._bits[where], self._ranks[where] = bits, rank
            return True
        agree = not ((old != bits) & (ranks == rank)).any()
        self._bits[where] = np.where(ranks <= rank, bits, old)
        self._ranks[where] = np.maximum(ranks, rank)
        return agree

    def put_number(self, start: int, width: int, value: int, rank: Rank) -> None:
        self.put(slice(start, start + width), number_bits(np.asarray(value), width), rank)

    def settled(self, where: slice | Array) -> Bits | None:
        """The bits there, if something more than a default has set every one."""
        self._cover(where)
        return self._bits[where] if (self._ranks[where] > Rank.FREE).all() else None

    def number(self, start: int, width: int) -> int:
        return bits_number(self._bits[start : start + width])

    def octets(self, stop: int | None = None) -> NDArray[np.uint8]:
        return np.packbits(self._bits[: self.size if stop is None else stop])
