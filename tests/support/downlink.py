"""Frames and symbols packed by hand, with libfec's check symbols, and a way to receive them."""

from functools import cache
from typing import NamedTuple

import numpy as np
import pytest

from mdrkit.link.frames import frame_batches
from mdrkit.model.definition import Definition
from mdrkit.report import Report
from tests.support import packet
from tools.libfec import find_libfec

MARKER = bytes.fromhex("1ACFFC1D")
ZONE = 884
NO_HEADER, IDLE = 0x7FF, 0x7FE
NO_PROFILES = Definition(name="bare", release="A", packets={})


@cache
def libfec():
    return find_libfec() or pytest.skip("libfec is not installed")


@cache
def _noise():
    bits = [1] * 8
    while len(bits) < 8 * 255:
        bits.append(bits[-8] ^ bits[-5] ^ bits[-3] ^ bits[-1])
    noise = np.packbits(bits)
    assert noise[:5].tobytes().hex() == "ff480ec09a"  # CCSDS 131.0-B
    return noise


def randomized(block):
    return (np.frombuffer(block, np.uint8) ^ np.resize(_noise(), len(block))).tobytes()


def with_checks(frame, interleave=4):
    checks = [libfec().check_symbols(frame[lane::interleave]) for lane in range(interleave)]
    return frame + bytes(byte for column in zip(*checks, strict=True) for byte in column)


def cadu(frame, interleave=4):
    return MARKER + randomized(with_checks(frame, interleave))


def frame(zone, pointer, count, channel=16, spacecraft=157, insert=b"", trailer=b""):
    head = (1 << 14 | spacecraft << 6 | channel).to_bytes(2) + (count % 2**24).to_bytes(3) + b"\0"
    return head + insert + pointer.to_bytes(2) + zone + trailer


def some_packets(count=40, sizes=(1, 1500), apid=0x64, seed=0):
    random = np.random.default_rng(seed)
    return [packet(random.bytes(random.integers(*sizes)), apid, n) for n in range(count)]


def zones(packets, size=ZONE):
    """Each zone and its first header pointer. A fill packet ends the last."""
    fill = packet(bytes(-(sum(map(len, packets)) + 7) % size + 1), apid=2047)
    stream = b"".join([*packets, fill])
    headers = np.cumsum([0, *map(len, packets)]).tolist()
    return [
        (stream[at : at + size], next((h - at for h in headers if at <= h < at + size), NO_HEADER))
        for at in range(0, len(stream), size)
    ]


def frames(packets, size=ZONE, first=0, **fields):
    return [frame(*zone, first + n, **fields) for n, zone in enumerate(zones(packets, size))]


def untouched(packets, *lost, size=ZONE):
    """The packets that have no byte in any of the lost frames."""
    ends = np.cumsum([len(each) for each in packets]).tolist()
    return [
        each
        for each, end in zip(packets, ends, strict=True)
        if not any((end - len(each)) // size <= n <= (end - 1) // size for n in lost)
    ]


def damaged(unit, errors, interleave=4, seed=0):
    """A CADU with so many wrong bytes in each codeword."""
    random, data = np.random.default_rng(seed), np.frombuffer(unit, np.uint8).copy()
    for lane in range(interleave):
        word = data[4 + lane :: interleave]
        word[random.choice(len(word), errors, False)] ^= random.integers(1, 256, errors, np.uint8)
    return data.tobytes()


def bits_of(data):
    return np.unpackbits(np.frombuffer(data, np.uint8))


def symbols_of(bits, ebn0_db=None, seed=0, vectors=("1111001", "1011011")):
    """CCSDS symbols: G1, then G2 inverted, positive for 1."""
    first, second = (np.convolve(bits, [int(tap) for tap in g])[: len(bits)] % 2 for g in vectors)
    levels = np.stack([2.0 * first - 1, 1 - 2.0 * second], axis=1).ravel()
    if ebn0_db is not None:
        levels += np.random.default_rng(seed).normal(0, 10 ** (-ebn0_db / 20), len(levels))
    return np.rint(32 * levels).clip(-127, 127).astype(np.int8)


class Received(NamedTuple):
    packets: list[bytes]
    offsets: list[int]
    report: Report

    @property
    def faults(self):
        return [fault.kind for fault in self.report.faults]


def receive(data, kind="frames", link=None, definition=NO_PROFILES, cuts=()):
    """Also checks that every byte is accounted for. `data` may be a list of chunks."""
    chunks = data
    if not isinstance(data, list):
        data = bytes(data)
        chunks = [data[a:b] for a, b in zip([0, *cuts], [*cuts, len(data)], strict=True)]
    packets, offsets, report = [], [], Report()
    for batch in frame_batches(iter(chunks), definition, kind, link, "pass"):
        report.add(batch.report)
        spans = sorted(
            span
            for index in batch.packets.values()
            for span in zip(index.starts.tolist(), index.ends.tolist(), strict=True)
        )
        packets += [batch.data[start // 8 : end // 8].tobytes() for start, end in spans]
        offsets += batch.locate(np.array([start for start, _ in spans], np.int64)).tolist()
    report.faults.sort(key=lambda fault: (fault.offset, fault.kind))
    assert report.total_bytes == sum(len(chunk or b"") for chunk in chunks)
    assert report.overhead_bytes >= 0
    assert report.total_bytes == (
        sum(map(len, packets)) + report.fill_bytes + report.overhead_bytes + report.fault_bytes
    )
    return Received(packets, offsets, report)
