"""The whole decode of VIIRS science packets, against libaec's decompression alone."""

from __future__ import annotations

import struct
from itertools import pairwise

import imagecodecs
import numpy as np

import mdrkit
from tools.bench import viirs_packets as viirs
from tools.bench.harness import SHARED_DATA, Row, best_seconds, cold_seconds, read_every_column

M4, M5, ENGINEERING = 800, 801, 826
SCANS = 5
COPIES = 40
REAL = SHARED_DATA / "jpss" / "viirs_day.pkt"


def _simulated() -> list[bytes]:
    random = np.random.default_rng(0)
    shape = (16, sum(viirs.DUAL_GAIN))
    packets = []
    for scan in range(SCANS):
        green = 2000 + random.normal(0, 25, shape).astype(np.int32)
        red = green - 500 + random.normal(0, 10, shape).astype(np.int32)
        packets += viirs.science(M4, green, viirs.DUAL_GAIN, scan)
        packets += viirs.science(M5, red, viirs.DUAL_GAIN, scan, green)
    return packets


def _apid(packet: bytes) -> int:
    return int.from_bytes(packet[:2]) & 0x7FF


def _later(packet: bytes, scans: int) -> bytes:
    """The packet with its counts and times as they would be this many scans on."""
    moved = bytearray(packet)
    flags, count = divmod(int.from_bytes(packet[2:4]), 16384)
    count += scans * (1 if _apid(packet) == ENGINEERING else 17)
    moved[2:4] = (flags << 14 | count % 16384).to_bytes(2)
    running, times = {1: (16, (6, 20, 38)), 3: (14, (6, 18, 40))}.get(flags, (6, (10,)))
    total = int.from_bytes(packet[running : running + 4]) + scans * viirs.PACKETS_PER_SCAN
    struct.pack_into(">I", moved, running, total)
    for at in times:
        day, millisecond = struct.unpack_from(">HI", packet, at)
        days, millisecond = divmod(millisecond + scans * viirs.SCAN_MILLISECONDS, 86_400_000)
        struct.pack_into(">HI", moved, at, day + days, millisecond)
    return bytes(moved)


def _transmitted(packets: list[bytes]) -> viirs.Words:
    """What libaec makes of every zone that is not deleted, end to end."""
    zones = []
    for packet in packets:
        if packet[2] & 0x40:
            continue
        spans = pairwise(viirs.zone_starts(packet))
        for (start, end), samples in zip(spans, viirs.DUAL_GAIN, strict=True):
            if end - start > 16:
                plain = imagecodecs.aec_decode(packet[start + 4 : end - 8], out=8192, **viirs.AEC)
                zones.append(np.frombuffer(plain, np.uint16, samples))
    return np.concatenate(zones)


def capture(copies: int) -> tuple[list[bytes], bytes]:
    """Five whole scans of M4 and M5, and a file of this many copies of them, running on."""
    packets = viirs.split(REAL.read_bytes())[: 35 * SCANS] if REAL.exists() else _simulated()
    return packets, b"".join(_later(one, n * SCANS) for n in range(copies) for one in packets)


def run(scale: float) -> list[Row]:
    copies = max(round(COPIES * scale), 1)
    packets, data = capture(copies)
    release = mdrkit.load("npp")

    # libaec gets one long stream for each copy and a buffer to reuse, so it pays for neither
    # Python calls nor fresh memory.
    samples = _transmitted(packets)
    stream, buffer = viirs.compressed(samples), np.empty(len(samples) + 4096, np.uint16)

    def decompress() -> None:
        for _ in range(copies):
            imagecodecs.aec_decode(stream, out=buffer, **viirs.AEC)

    result = release.decode(data)
    decoded = sum(np.ma.count(result[band]["counts"]) for band in (M4, M5))
    if result.report.faults or decoded != copies * len(samples):
        raise RuntimeError(f"{decoded:,} samples decoded, with {len(result.report.faults)} faults")
    del result

    theirs = best_seconds(decompress)
    ours = best_seconds(lambda: read_every_column(release.decode(data)))
    cold = cold_seconds(lambda: read_every_column(release.decode(data)))
    detail = (
        f"{len(data) / 1e6:.0f} MB of {'real' if REAL.exists() else 'simulated'} packets; "
        f"{decoded / ours / 1e6:.0f} against {decoded / theirs / 1e6:.0f} million samples/s; "
        f"{theirs / cold:.1f}x in fresh memory"
    )
    work = "VIIRS M4 and M5, packets to every column"
    return [Row(work, "libaec, decompression alone", theirs / ours, at_least=2, detail=detail)]
