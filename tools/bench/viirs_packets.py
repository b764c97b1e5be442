"""Simulated VIIRS packets, packed by hand from MDFCB section 4.4.4 and compressed by libaec."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias

import imagecodecs
import numpy as np
from numpy.typing import NDArray

Words: TypeAlias = NDArray[np.integer[Any]]

AEC: dict[str, Any] = {
    "bitspersample": 15,
    "blocksize": 8,
    "rsi": 128,
    "flags": imagecodecs.AEC.FLAG.DATA_PREPROCESS,
}
SINGLE_GAIN = (640, 368, 592, 592, 368, 640)
DUAL_GAIN = (640, 736, 1776, 1776, 736, 640)
IMAGING = (1280, 736, 1184, 1184, 736, 1280)
DAY_NIGHT = (784, 488, 760, 760, 488, 784)
BIAS = 16383
DIFFERENTIAL = 1 << 4
SYNC = bytes.fromhex("FF000063")
SCAN_MILLISECONDS = 1786
PACKETS_PER_SCAN = 499


def split(data: bytes) -> list[bytes]:
    """The packets of a plain packet file."""
    found, at = [], 0
    while at < len(data):
        size = int.from_bytes(data[at + 4 : at + 6]) + 7
        found.append(data[at : at + size])
        at += size
    return found


def zone_starts(packet: bytes) -> list[int]:
    """The octets at which the six zones of a detector packet start, and its end."""
    starts = [94]
    for _ in range(6):
        starts.append(starts[-1] + int.from_bytes(packet[starts[-1] + 2 :][:2]) + 8)
    return starts


def compressed(words: Words) -> bytes:
    return bytes(imagecodecs.aec_encode(np.ascontiguousarray(words, np.uint16), **AEC))


def packed(words: Words) -> bytes:
    bits = np.unpackbits(words.astype(">u2").view(np.uint8)).reshape(-1, 16)
    return np.packbits(bits[:, 1:]).tobytes()


def block(data: bytes) -> bytes:
    """One zone or calibration view around its data."""
    data += bytes(-len(data) % 4)
    checksum = int(np.bitwise_xor.reduce(np.frombuffer(data, ">u4")))
    return struct.pack(">HH", 0x0400, len(data) + 4) + data + checksum.to_bytes(4) + SYNC


def stamp(milliseconds: int) -> bytes:
    """The time this long after 2012-10-04T00:00."""
    return struct.pack(">HIH", 20000, milliseconds, 0)


def group(apid: int, metadata: bytes, bodies: Sequence[bytes], scan: int = 0) -> list[bytes]:
    """A first packet and a later one for each body, which follows the format header."""
    start = scan * SCAN_MILLISECONDS
    sent = []
    for n, body in enumerate([metadata + bytes(2), *bodies]):
        running = 1 + scan * PACKETS_PER_SCAN + n
        body = running.to_bytes(4) + stamp(start + 1200 + n) + bytes([2, 2, 0, 0]) + body
        if n == 0:
            body = stamp(start) + bytes([len(bodies), 0]) + body
        flags = (n == 0) | (n == len(bodies)) << 1
        count = (scan * (len(bodies) + 1) + n) % 16384
        header = struct.pack(">3H", (n == 0) << 11 | apid, flags << 14 | count, len(body) - 1)
        sent.append(header + body)
    return sent


def scan_identity(scan: int, mode: int) -> bytes:
    """From the flags to the software version, in a first packet."""
    terminus = stamp(scan * SCAN_MILLISECONDS + 556)
    return struct.pack(">HI8sBBH", 0x4000, scan + 1, terminus, mode, 2, 0x4016)


def segment(band: int, number: int, data: Iterable[bytes]) -> bytes:
    """`number` is the detector, or in a calibration packet the samples in a view."""
    return bytes([0, 0, band, number]) + SYNC + bytes(64) + b"".join(data)


def earth_view(
    apid: int,
    rows: Sequence[Iterable[bytes]],
    scan: int = 0,
    control: int = 0,
    mode: int = 4,
    samples: int = 2048,
) -> list[bytes]:
    """A science or diagnostic group, from the data of each zone of each detector."""
    metadata = scan_identity(scan, mode) + struct.pack(">I3H118x", control, 0, samples, 0)
    bodies = [segment(0, detector, map(block, row)) for detector, row in enumerate(rows)]
    return group(apid, metadata, bodies, scan)


def science(
    apid: int, words: Words, zones: Sequence[int], scan: int = 0, predictor: Words | None = None
) -> list[bytes]:
    """One compressed scan of (detector, sample) words, as differences if it has a predictor."""
    sent = words if predictor is None else words.astype(np.int32) + BIAS - predictor
    rows = [map(compressed, np.split(row, np.cumsum(zones)[:-1])) for row in sent]
    return earth_view(apid, rows, scan, 0 if predictor is None else DIFFERENTIAL)
