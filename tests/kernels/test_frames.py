"""The bounds of the frame kernels. What they decode is tested through the link layer."""

import numpy as np
import pytest

from mdrkit.kernels import frames
from mdrkit.kernels.frames import ZONE, Crc, Format, Marker, Reassembler
from mdrkit.kernels.reed_solomon import Code
from mdrkit.kernels.scan import Ending
from tests.support.downlink import MARKER, bits_of
from tests.support.kernels import WILD, both_paths, fenced  # noqa: F401


@pytest.mark.usefixtures("both_paths")
@pytest.mark.parametrize("size", [3, 4, 8])
def test_finds_a_marker_at_every_bit_up_to_the_last(size):
    marker = bytes.fromhex("034776C7272895B0")[-size:]
    for bit in range(129):
        bits = np.zeros(128 + 8 * size, np.uint8)
        bits[bit:][: 8 * size] = bits_of(marker)
        for data in (np.packbits(bits), ~np.packbits(bits)):
            assert frames.find(fenced(data.tobytes()), Marker(marker)) == bit
            assert frames.find(data, Marker(marker), bit + 1) == -1


@pytest.mark.usefixtures("both_paths")
@pytest.mark.parametrize("seed", range(6))
def test_reads_nothing_outside_the_data(seed):
    random = np.random.default_rng(seed)
    for _ in range(60):
        code = Code(int(random.integers(1, 4))) if random.integers(2) else None
        size = code.interleave * random.integers(64, 256) if code else random.integers(8, 99)
        marker = Marker(MARKER * random.integers(3), bool(random.integers(2)))
        crc = Crc(0x1021, 0) if random.integers(3) == 0 else None
        form = Format(marker, bytes(int(size)), code, crc, 0, 0)
        pieces = [MARKER, bytes(int(size)), random.bytes(3), bytes(1)]
        data = fenced(b"".join(pieces[n] for n in random.integers(4, size=random.integers(30))))
        start, ending = int(random.integers(64)), Ending(random.integers(3))
        reading = frames.read(data, form, start, 5 * form.unit_bits, ending)
        assert np.all(reading.good["start"] + form.unit_bits <= 8 * len(data))


@pytest.mark.parametrize("zone_bytes", [7, 8, 60, 900])
def test_reassembly_accounts_for_every_byte_of_any_zones(zone_bytes):
    random, reassembler = np.random.default_rng(zone_bytes), Reassembler(2, 8, 3, zone_bytes)
    rows = random.choice(np.array([0, 0, 0, 1, 9, 255], np.uint8), (3000, 3 + zone_bytes))
    zones = np.zeros(len(rows), ZONE)
    zones["count"] = np.cumsum(random.choice([1] * 20 + [0, 2], len(rows))) % 256
    zones["pointer"] = random.choice([-1, -1, -1, 0, 1, 2, 6, *WILD], len(rows))
    zones["kind"] = random.choice([0] * 20 + [2, 3], len(rows))
    parts = [
        reassembler.take(rows[n : n + 100], zones[n : n + 100], close=n == 2900)
        for n in range(0, 3000, 100)
    ]
    lost = sum(loss.size for part in parts for loss in part.losses)
    assert sum(len(part.data) for part in parts) + lost == 3000 * zone_bytes


@pytest.mark.parametrize("channel", [-1, 2, 2**40])
def test_a_channel_out_of_range_is_refused(channel):
    zones = np.zeros(1, ZONE)
    zones["channel"] = channel
    with pytest.raises(ValueError, match="malformed"):
        Reassembler(2, 8, 0, 20).take(np.zeros((1, 20), np.uint8), zones)
