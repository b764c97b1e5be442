"""Finds and corrects frames in a stream of bits, and rebuilds packets from their zones."""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdrkit.kernels import _frames, reed_solomon, runtime
from mdrkit.kernels.scan import LARGEST_PACKET, SMALLEST_PACKET, Ending

CCSDS_MARKER = bytes.fromhex("1ACFFC1D")

RECORD = np.dtype([("start", np.int64), ("result", np.int64), ("head", np.uint64)])
"""A frame's first bit, the symbols corrected in it or its `Failure`, and its first 64 bits."""

ZONE = np.dtype(
    [(name, np.int64) for name in ("channel", "count", "pointer", "kind", "offset", "zone_offset")]
)
NO_HEADER, IDLE = -1, -2
"""The first header pointers of a `ZONE` that have a meaning of their own."""

_SPARE_FAILURES = 256
_NO_LIMIT = 1 << 60


class Stop(IntEnum):
    PAUSED = 0
    STARVED = 1
    LOST = 2


class Failure(IntEnum):
    DAMAGED = -1
    FOREIGN = -2
    UNCONFIRMED = -3
    CUT_SHORT = -4


class Marker(NamedTuple):
    """What stands before each frame, if anything does. If `differential`, the bits are NRZ-M."""

    pattern: bytes
    differential: bool = False


class Crc(NamedTuple):
    """The 16 bits that end a frame, most significant first and not inverted."""

    poly: int
    init: int


class Format(NamedTuple):
    """`sequence` is what randomised a frame and its check symbols, and as long as these.

    The first 64 bits of a good frame, and-ed with `identity_mask`, are `identity`.
    """

    marker: Marker
    sequence: bytes
    code: reed_solomon.Code | None
    crc: Crc | None
    identity_mask: int
    identity: int

    @property
    def unit_bits(self) -> int:
        return 8 * (len(self.marker.pattern) + len(self.sequence))


class Reading(NamedTuple):
    """`blocks` has a row for each of `good`, and `position` is the end of the last."""

    stop: Stop
    position: int
    blocks: NDArray[np.uint8]
    good: NDArray[np.void]
    failed: NDArray[np.void]


def find(data: NDArray[np.uint8], marker: Marker, first: int = 0, errors: int = 0) -> int:
    """The bit from `first` on at which the marker or its inverse stands, or -1."""
    return _frames.find(_stream(data, marker), first, _NO_LIMIT, errors)


def find_all(
    data: NDArray[np.uint8], marker: Marker, first: int = 0, errors: int = 0
) -> Iterator[int]:
    while (first := find(data, marker, first, errors)) >= 0:
        yield first
        first += 1


def read(
    data: NDArray[np.uint8],
    form: Format,
    position: int,
    patience: int,
    ending: Ending,
    scratch: NDArray[np.uint8] | None = None,
) -> Reading:
    """Read frames from the bit at which one is expected.

    It is `LOST` when no good frame starts within `patience` bits, and may be `PAUSED` at any
    frame. The blocks lie in `scratch` if that is large enough.
    """
    rows, size = max(len(data) * 8 - position, 0) // form.unit_bits + 1, len(form.sequence)
    if scratch is None or len(scratch) < rows * size:
        scratch = np.empty(rows * size, np.uint8)
    blocks, good = scratch[: rows * size].reshape(rows, size), np.empty(rows, RECORD)
    tables = (_stream(data, form.marker), _format(form))

    def part(first: int, last: int) -> tuple[int, Reading]:
        start = position + first * form.unit_bits
        limit = position + last * form.unit_bits if last < rows else _NO_LIMIT
        out = (blocks[first:last], good[first:last], np.empty(rows + _SPARE_FAILURES, RECORD))
        stop, end, count, failures = _frames.read(*tables, start, limit, patience, ending, *out)
        return start, Reading(Stop(stop), end, out[0][:count], out[1][:count], out[2][:failures])

    # Each part presumes that a good frame ends where it starts, and is void unless one does.
    (_, whole), *others = runtime.in_parallel(part, rows, rows * size, slices=1)
    for start, more in others:
        if whole.stop != Stop.PAUSED or whole.position != start:
            break
        first, last = len(whole.good), len(whole.good) + len(more.good)
        if start != position + first * form.unit_bits:
            blocks[first:last], good[first:last] = more.blocks, more.good
        failed = np.concatenate([whole.failed, more.failed])
        whole = Reading(more.stop, more.position, blocks[:last], good[:last], failed)
    return whole


def _stream(data: NDArray[np.uint8], marker: Marker) -> tuple[object, ...]:
    pattern = marker.pattern
    return data, int.from_bytes(pattern), 8 * len(pattern), marker.differential, runtime.vector


def _format(form: Format) -> tuple[object, ...]:
    code, crc = form.code, form.crc
    return (
        form.sequence,
        len(form.sequence) - (code.check_bytes if code else 0),
        *((reed_solomon.tables(code), code.interleave) if code else (None, 0)),
        *((_crc_table(crc.poly), crc.init) if crc else (None, 0)),
        form.identity_mask,
        form.identity,
    )


@lru_cache(maxsize=16)
def _crc_table(poly: int) -> NDArray[np.uint16]:
    table = np.arange(256, dtype=np.uint16) << 8
    for _ in range(8):
        table = table << 1 ^ (table >> 15) * np.uint16(poly & 0xFFFF)
    return table.astype(np.uint16)


class Kind(IntEnum):
    """What a zone holds. One that is `ALONE` takes no part in its channel's packets."""

    DATA = 0
    FILL = 1
    ENCRYPTED = 2
    ALONE = 3
    DUPLICATE = 4


class Cause(IntEnum):
    HEADLESS = 1
    GAP = 2
    POINTER = 3
    HEADER = 4
    ENCRYPTED = 5
    DUPLICATE = 6
    TAILLESS = 7


class Loss(NamedTuple):
    """`size` bytes of a channel's zones that made no packet.

    `expected` and `found` are frame counts or pointers; for a bad header, `found` is its bits.
    `apid` is that of the packet under way, or -1.
    """

    cause: int
    channel: int
    offset: int
    size: int
    expected: int
    found: int
    apid: int


class Rebuilt(NamedTuple):
    """Packets back to back, the byte at which each ends, and where each began in the input."""

    data: NDArray[np.uint8]
    ends: NDArray[np.int64]
    offsets: NDArray[np.int64]
    losses: list[Loss]


class Reassembler:
    """Holds the frame count and the packet under way of each virtual channel."""

    def __init__(self, channels: int, count_bits: int, zone_start: int, zone_bytes: int) -> None:
        self._zone = (zone_start, zone_bytes)
        self._count_mask = (1 << count_bits) - 1
        self._channels = np.zeros((channels + 1, 4 + len(Loss._fields)), np.int64)
        self._store = np.empty((channels + 1, LARGEST_PACKET + zone_bytes), np.uint8)
        self._places = np.empty((2, 0), np.int64)

    def take(
        self, rows: NDArray[np.uint8], zones: NDArray[np.void], close: bool = False
    ) -> Rebuilt:
        """Take in a frame for each `ZONE`; a duplicate has its kind changed."""
        room = len(zones) * self._zone[1] + int(self._channels[:, 2].sum())
        if self._places.shape[1] <= room // SMALLEST_PACKET:
            self._places = np.empty((2, room // SMALLEST_PACKET + 1), np.int64)
        out, (ends, offsets) = np.empty(room, np.uint8), self._places
        losses = np.empty((4 * len(zones) + 2 * len(self._channels), len(Loss._fields)), np.int64)
        size, count, lost = _frames.reassemble(
            rows, rows.shape[1], *self._zone, zones, self._count_mask,
            self._channels, self._store, out, ends, offsets, losses, close,
        )  # fmt: skip
        found = list(map(Loss._make, losses[:lost].tolist()))
        return Rebuilt(out[:size], ends[:count].copy(), offsets[:count].copy(), found)
