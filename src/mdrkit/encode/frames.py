"""Packets to simulated CADUs and soft symbols, with errors and noise if wanted."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np
from numpy.typing import NDArray

from mdrkit.errors import EncodeError
from mdrkit.kernels import reed_solomon
from mdrkit.kernels.checksum import crc_finish, crc_start, crc_words
from mdrkit.kernels.scan import APIDS, FILL_APID, SMALLEST_PACKET
from mdrkit.link.frames.profile import Profile, Span

AMPLITUDE = 40
"""The size of a soft symbol without noise."""

_PIECE_BYTES = 1 << 16


def packets_to_cadus(
    packets: bytes,
    profile: Profile,
    *,
    channels: Mapping[int, int] | None = None,
    first_count: int = 0,
) -> bytes:
    """Frame the packets, each on the virtual channel that `channels` gives its APID, or on 0.

    A fill packet completes the last frame of each channel.
    """
    queues: dict[int, list[tuple[int, int]]] = {}
    for start, end in _bounds(packets):
        apid = int.from_bytes(packets[start : start + 2]) % APIDS
        queues.setdefault((channels or {}).get(apid, 0), []).append((start, end))
    if not queues:
        return b""
    parts = [_frames(packets, queue, profile, vc, first_count) for vc, queue in queues.items()]
    frames, times = map(np.concatenate, zip(*parts, strict=True))
    return _cadus(frames[np.argsort(times, kind="stable")], profile).tobytes()


def inject_errors(cadus: bytes, profile: Profile, errors: int, seed: int = 0) -> bytes:
    """Change exactly `errors` bytes of each Reed-Solomon codeword, or of each frame without one."""
    rows = np.frombuffer(cadus, np.uint8).reshape(-1, profile.cadu_bytes).copy()
    interleave = profile.code.interleave if profile.code else 1
    length = profile.block_bytes // interleave
    if not 0 <= errors <= length:
        raise EncodeError(f"a codeword of {length} bytes cannot have {errors} errors")
    random = np.random.default_rng(seed)
    order = np.broadcast_to(np.arange(length, dtype=np.int16), (len(rows), length))
    for lane in range(interleave):
        places = random.permuted(order, axis=1)[:, :errors]
        words = rows[:, len(profile.marker) + lane :: interleave]
        words[np.arange(len(rows))[:, None], places] ^= random.integers(
            1, 256, places.shape, np.uint8
        )
    return rows.tobytes()


def cadus_to_symbols(
    cadus: bytes, profile: Profile, ebn0_db: float | None = None, seed: int = 0
) -> bytes:
    """Signed bytes, positive for 1, with G2 inverted as in CCSDS 131.0-B.

    `ebn0_db` adds Gaussian noise: it is the energy of a bit of the CADUs over the noise density.
    """
    if ebn0_db is not None and not -100 <= ebn0_db <= 100:
        raise EncodeError(f"Eb/N0 must lie between -100 and 100 dB, not {ebn0_db}")
    random, data = np.random.default_rng(seed), np.frombuffer(cadus, np.uint8)
    symbols = np.empty((8 * len(data), 2), np.int8)
    history = np.zeros(6, np.uint8)
    for start in range(0, len(data), _PIECE_BYTES):
        bits = np.unpackbits(data[start : start + _PIECE_BYTES])
        if profile.nrz_m:
            bits = np.bitwise_xor.accumulate(bits) ^ history[-1]
        register = np.concatenate([history, bits])
        history = register[-6:]
        first, second = (_parity(register, vector) for vector in profile.convolutional_code)
        levels = np.stack([first, second ^ 1], axis=1).astype(np.float32) * 2 - 1
        if ebn0_db is not None:
            levels += random.standard_normal(levels.shape, np.float32) * 10 ** (-ebn0_db / 20)
        symbols[8 * start :][: len(bits)] = np.rint(AMPLITUDE * levels).clip(-127, 127)
    return symbols.tobytes()


def _parity(register: NDArray[np.uint8], vector: int) -> NDArray[np.uint8]:
    parity = np.zeros(len(register) - 6, np.uint8)
    for tap in range(7):
        if vector >> tap & 1:
            parity ^= register[tap:][: len(parity)]
    return parity


def _bounds(packets: bytes) -> Iterator[tuple[int, int]]:
    start = 0
    while start < len(packets):
        end = start + SMALLEST_PACKET + int.from_bytes(packets[start + 4 : start + 6])
        if end > len(packets) or packets[start] >> 5:
            raise EncodeError(f"only CCSDS packets can be framed, and none starts at byte {start}")
        yield start, end
        start = end


def _frames(
    packets: bytes, queue: list[tuple[int, int]], profile: Profile, channel: int, first_count: int
) -> tuple[NDArray[np.uint8], NDArray[np.int64]]:
    """One channel's frames, and for each the end of the packet that fills it."""
    geometry, room = profile.geometry, profile.geometry.zone_bytes
    if not 0 <= channel <= geometry.virtual_channel.ones or channel == profile.fill_channel:
        raise EncodeError(
            f'link profile "{profile.name}" has no virtual channel {channel} for data'
        )
    stream = b"".join(packets[start:end] for start, end in queue)
    starts, ends = np.array(queue).T
    headers = np.concatenate([[0], np.cumsum(ends - starts)])
    zones = np.frombuffer(stream + _fill(len(stream), room), np.uint8).reshape(-1, room)
    origins = room * np.arange(len(zones))
    following = np.append(headers, zones.size)[np.searchsorted(headers, origins)] - origins
    counts = first_count + np.arange(len(zones))

    frames = np.tile(np.frombuffer(profile.template, np.uint8), (len(zones), 1))
    frames[:, geometry.zone_start :][:, :room] = zones
    if profile.spacecraft_ids:
        geometry.spacecraft_id.write(frames, profile.spacecraft_ids[0])
    geometry.virtual_channel.write(frames, channel)
    geometry.frame_count.write(frames, counts)
    geometry.frame_count_extension.write(frames, counts >> geometry.frame_count.width)
    geometry.first_header_pointer.write(frames, np.where(following < room, following, -1))
    return frames, np.append(ends, len(packets) + 1)[np.searchsorted(headers, origins + room) - 1]


def _fill(size: int, room: int) -> bytes:
    """The packet that brings `size` bytes to a whole number of zones."""
    if not size % room:
        return b""
    length = -(size + SMALLEST_PACKET) % room
    return FILL_APID.to_bytes(2) + b"\xc0\x00" + length.to_bytes(2) + bytes(length + 1)


def _cadus(frames: NDArray[np.uint8], profile: Profile) -> NDArray[np.uint8]:
    if crc := profile.crc:
        state = crc_start(len(frames), crc.init)
        state = crc_words(frames[:, :-2], 8, state, width=16, poly=crc.poly, reflect_in=False)
        Span(8 * frames.shape[1] - 16, 16).write(
            frames, crc_finish(state, width=16).astype(np.int64)
        )
    blocks = reed_solomon.encode(profile.code, frames) if profile.code else frames
    markers = np.tile(np.frombuffer(profile.marker, np.uint8), (len(frames), 1))
    return np.hstack([markers, blocks ^ np.frombuffer(profile.sequence, np.uint8)])
