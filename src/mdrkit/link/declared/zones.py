"""Rebuilds the units of a framing from the packet zones that carry them, channel by channel.

Packets that lie within one zone are found in all zones at once. Only those that run on from one
zone to the next are followed one by one.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from mdrkit.kernels.fields import join_ranges
from mdrkit.kernels.frames import NO_HEADER, Cause, Loss
from mdrkit.link.declared.cutters import Cut
from mdrkit.link.declared.framing import Framing
from mdrkit.link.streams import Bytes
from mdrkit.model.evaluate import Array

_FILL, _UNKNOWN, _CUT_HEADER = -3, -1, -2
"""What stands in the place of an id where a zone's last packet is none, or is not yet known."""


class Zones(NamedTuple):
    """A row of `data` for each zone, and its header. `offsets` places the zones in the input."""

    data: Bytes
    channels: Array
    counts: Array
    pointers: Array
    offsets: Array


class Rebuilt(NamedTuple):
    """Packets back to back, their offsets in the input, and the bytes that made none."""

    data: Bytes
    cut: Cut
    offsets: Array
    losses: list[Loss]
    fill_bytes: int


@dataclass(slots=True)
class _Channel:
    """The last zone, the packet under way, and the loss that lasts until a header is found."""

    number: int
    count: int = -1
    zone: bytes = b""
    held: bytearray = field(default_factory=bytearray)
    offset: int = 0
    apid: int = _CUT_HEADER
    size: int = 0
    loss: Loss | None = None


class Reassembler:
    """`header_bytes` stand before each zone, which is where a gap or duplicate is reported."""

    def __init__(self, framing: Framing, modulus: int, header_bytes: int) -> None:
        self._framing = framing
        self._modulus = modulus
        self._header_bytes = header_bytes
        self._fill = framing.rules.fill
        self._channels: dict[int, _Channel] = {}
        self._losses: list[Loss] = []
        self._fill_bytes = 0
        self._headers: dict[bytes, list[int]] = {}

    def take(self, zones: Zones, close: bool) -> Rebuilt:
        """The packets that these zones complete. With `close`, those under way are given up."""
        self._losses, self._fill_bytes, self._headers = [], 0, {}
        width, flat = zones.data.shape[1], np.ascontiguousarray(zones.data).reshape(-1)
        inside, rests = self._inside(flat, width, zones.pointers)
        self._learn(self._cut_headers(zones, rests[0], rests[1]))
        joined, crossing = bytearray(), []
        fresh = np.ones(len(zones.counts), np.bool_)
        view = flat.data
        for row, (number, count, pointer, offset, *rest) in enumerate(
            np.column_stack([*zones[1:], *rests]).tolist()
        ):
            channel = self._channels.get(number) or self._open(number)
            zone = bytes(view[row * width : (row + 1) * width])
            if not self._follows(channel, count, zone, offset):
                fresh[row] = False
                continue
            if packet := self._finish(channel, zone, pointer, offset):
                start = len(flat) + len(joined)
                crossing.append((row, start, len(packet), channel.apid, channel.offset))
                joined += packet
            if 0 <= pointer < width:
                self._begin(channel, zone, offset, *rest)
        for channel in self._channels.values() if close else ():
            if channel.held:
                self._lose(channel, Cause.TAILLESS, channel.offset)
            self._close(channel)
        rows, starts = inside[:2]
        whole = np.vstack([inside, zones.offsets[rows] + starts - rows * width])[:, fresh[rows]]
        found = np.hstack([np.array(crossing, np.int64).reshape(-1, 5).T, whole])
        _, starts, sizes, ids, offsets = found[:, np.argsort(found[0], kind="stable")]
        data = join_ranges(np.append(flat, np.frombuffer(joined, np.uint8)), starts, starts + sizes)
        ends = np.cumsum(sizes)
        cut = Cut(ends - sizes, ends, ids, len(data))
        return Rebuilt(data, cut, offsets, self._losses, self._fill_bytes)

    def fitting(self, zones: Zones) -> Array:
        """The zones whose pointer, if they have one, leads through known packets to their end."""
        width = zones.data.shape[1]
        ids = self._inside(zones.data.reshape(-1), width, zones.pointers)[1][1]
        return np.asarray((zones.pointers < width) & (ids != _UNKNOWN))

    def _open(self, number: int) -> _Channel:
        return self._channels.setdefault(number, _Channel(number))

    def _inside(self, flat: Bytes, width: int, pointers: Array) -> tuple[Array, Array]:
        """The row, start, size and id of each whole packet; the place, id and size of each rest."""
        rests = np.zeros((3, len(pointers)), np.int64)
        found = [np.zeros((4, 0), np.int64)]
        rows = np.flatnonzero((pointers >= 0) & (pointers < width))
        at = pointers[rows]
        while len(rows):
            starts, room = rows * width + at, width - at
            ids, sizes = self._framing.measure(flat, starts, starts + room)
            ids[room < self._framing.rules.header_bytes] = _CUT_HEADER
            ids[flat[starts] == self._fill] = _FILL
            whole = (ids >= 0) & (sizes <= room)
            found.append(np.stack([rows, starts, sizes, ids])[:, whole])
            at = at + sizes * whole
            rests[:, rows] = at, ids, sizes
            going = whole & (at < width)
            rows, at = rows[going], at[going]
        return np.hstack(found), rests

    def _cut_headers(self, zones: Zones, at: Array, ids: Array) -> list[bytes]:
        """The headers that end in the next zone of their channel, to be read all at once."""
        size = self._framing.rules.header_bytes
        rows = np.argsort(zones.channels, kind="stable")
        cut = np.flatnonzero(ids[rows[:-1]] == _CUT_HEADER)
        pairs = zip(rows[cut], rows[cut + 1], strict=True)
        headers = (zones.data[a, at[a] :].tobytes() + zones.data[b].tobytes() for a, b in pairs)
        return [header[:size] for header in headers if len(header) >= size]

    def _learn(self, headers: list[bytes]) -> None:
        size = self._framing.rules.header_bytes
        data, starts = np.frombuffer(b"".join(headers), np.uint8), size * np.arange(len(headers))
        ids, sizes = self._framing.measure(data, starts, starts + size)
        self._headers.update(zip(headers, np.column_stack([ids, sizes]).tolist(), strict=True))

    def _follows(self, channel: _Channel, count: int, zone: bytes, offset: int) -> bool:
        """False for a duplicate. After a gap, what was held cannot be finished."""
        offset -= self._header_bytes
        if count == channel.count and zone == channel.zone:
            loss = Loss(Cause.DUPLICATE, channel.number, offset, len(zone), count, count, -1)
            self._losses.append(loss)
            return False
        due = (channel.count + 1) % self._modulus
        if channel.count >= 0 and count != due:
            self._close(channel)
            self._lose(channel, Cause.GAP, offset, due, count)
        elif channel.count < 0:
            channel.loss = Loss(Cause.HEADLESS, channel.number, offset, 0, 0, 0, -1)
        channel.count, channel.zone = count, zone
        return True

    def _finish(self, channel: _Channel, zone: bytes, pointer: int, offset: int) -> bytes:
        """Take in the bytes before the zone's first header, and give the packet that they end."""
        lead = zone[:pointer] if pointer >= 0 else zone
        before = len(channel.held)
        if before and channel.apid == _CUT_HEADER:
            self._identify(channel, zone)
            before = len(channel.held)
        due = channel.size - before if before else 0
        if before and channel.apid == _CUT_HEADER:
            due = len(zone) + 1
        expected = due if due < len(zone) else NO_HEADER
        unmarked = channel.loss is None and pointer == NO_HEADER != expected
        if unmarked and zone[due] == self._fill:  # Fill need not have the pointer on it.
            self._fill_bytes += len(zone) - due
            lead, pointer = zone[:due], due
        if channel.loss is None and pointer != expected:
            self._lose(
                channel, Cause.POINTER, channel.offset if before else offset, expected, pointer
            )
        if channel.loss is not None:
            channel.loss = channel.loss._replace(size=channel.loss.size + len(lead))
            return b""
        channel.held += lead
        if due > len(zone):
            return b""
        packet, channel.held = channel.held, bytearray()
        return bytes(packet)

    def _identify(self, channel: _Channel, zone: bytes) -> None:
        """Read a header that runs on into this zone."""
        size = self._framing.rules.header_bytes
        header = (bytes(channel.held) + zone)[:size]
        if len(header) == size:
            if header not in self._headers:
                self._learn([header])
            channel.apid, channel.size = self._headers[header]
            if channel.apid == _UNKNOWN:
                self._lose(channel, Cause.HEADER, channel.offset, 0, int.from_bytes(header))

    def _begin(
        self, channel: _Channel, zone: bytes, offset: int, at: int, apid: int, size: int
    ) -> None:
        """A header was found, so any loss is over. Hold what follows the last whole packet."""
        self._close(channel)
        if apid == _FILL:
            self._fill_bytes += len(zone) - at
        elif at < len(zone):
            channel.held += zone[at:]
            channel.offset, channel.apid, channel.size = offset + at, apid, size
            if apid == _UNKNOWN:
                header = zone[at : at + self._framing.rules.header_bytes]
                self._lose(channel, Cause.HEADER, channel.offset, 0, int.from_bytes(header))

    def _lose(
        self, channel: _Channel, cause: Cause, offset: int, expected: int = 0, found: int = 0
    ) -> None:
        apid = max(channel.apid, -1) if channel.held else -1
        channel.loss = Loss(cause, channel.number, offset, len(channel.held), expected, found, apid)
        channel.held = bytearray()

    def _close(self, channel: _Channel) -> None:
        loss, channel.loss = channel.loss, None
        if loss is not None and (loss.size or loss.cause != Cause.HEADLESS):
            self._losses.append(loss)
