"""Simulated Landsat 8 frames, packed by hand from DFCB section 4.2, with libaec and zlib."""

from __future__ import annotations

import struct
import zlib
from collections.abc import Iterator
from typing import Any, TypeAlias

import imagecodecs
import numpy as np
from numpy.typing import NDArray

Words: TypeAlias = NDArray[np.integer[Any]]

AEC: dict[str, Any] = {"bitspersample": 12, "blocksize": 16, "rsi": 443, "flags": 0}
BANDS, SAMPLES = 13, 7084
DAY = 6000
FRAME_MICROSECONDS = 4236


def packet(data_id: int, data: bytes) -> bytes:
    return struct.pack(">HH", data_id, len(data)) + data


def twelve_bits(samples: Words) -> bytes:
    first, second = samples.astype(np.uint16).reshape(-1, 2).T
    octets = np.stack([first >> 4, first << 4 | second >> 8, second], axis=1)
    return octets.astype(np.uint8).tobytes()


def mapped(samples: Words, predicted: Words) -> NDArray[np.uint16]:
    """CCSDS 121.0-B section 4.4."""
    delta = samples.astype(int) - predicted
    theta = np.minimum(predicted, 4095 - predicted.astype(int))
    cases = [(delta >= 0) & (delta <= theta), (delta < 0) & (-delta <= theta)]
    return np.asarray(np.select(cases, [2 * delta, -2 * delta - 1], theta + abs(delta)), np.uint16)


def scene(frames: int, seed: int = 0) -> NDArray[np.uint16]:
    """(frame, band, sample), drifting so that it compresses about as the real thing does."""
    random = np.random.default_rng(seed)
    steps = random.normal(0, 12, (frames, BANDS, SAMPLES)).astype(np.float32)
    return np.asarray((1500 + steps.cumsum(axis=0)).clip(0, 4095), np.uint16)


def frame_header(number: int) -> bytes:
    time = divmod(number * FRAME_MICROSECONDS, 1000)
    return struct.pack(">IHIH4B", number, DAY, *time, 0, 0, number > 0, 0)


def closed(number: int, covered: Words, packets: list[bytes]) -> list[bytes]:
    """The packets of an OLI frame, between its header and its CRC."""
    header = frame_header(number)
    words = np.concatenate([list(header), covered.reshape(-1)]).astype(">u2")
    return [packet(2, header), *packets, packet(3, struct.pack("<I", zlib.crc32(words.tobytes())))]


def oli_frames(images: Words, period: int = 1024) -> Iterator[list[bytes]]:
    """The packets of frames 1 and up, of which one in each `period` is uncompressed."""
    padded = np.pad(images, ((0, 0), (0, 0), (0, 4)), "edge")
    for row, bands in enumerate(padded):
        if row % period:
            errors = mapped(bands, padded[row - 1])
            streams = [bytes(imagecodecs.aec_encode(each, **AEC)) for each in errors]
            packets = [packet(256 + n, stream) for n, stream in enumerate(streams)]
        else:
            packets = [packet(768 + n, twelve_bits(band)) for n, band in enumerate(bands)]
        yield closed(row + 1, images[row], packets)
