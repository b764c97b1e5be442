"""The packets that CDFCB-X Volume VII adds or defines otherwise, packed by hand."""

import struct

import numpy as np
import pytest

import mdrkit
from mdrkit.model.sizes import size_range
from tests.support import packet

TIME = struct.pack(">HIH", 20000, 45296789, 123)
STAMP = np.datetime64("2012-10-04T12:34:56.789123")
LONG_WAVE = [(30, 10), (137, 12), (298, 10), (352, 11), (406, 12), (459, 18), (514, 12)]
LONG_WAVE += [(567, 11), (728, 10), (836, 12), (866, 10)]
MID_WAVE = [(199, 11), (330, 17), (530, 11)]
NPP_MID_WAVE = [(134, 13), (209, 14), (315, 17), (390, 14), (530, 13)]


@pytest.fixture(scope="module")
def npoess():
    return mdrkit.load("npoess")


def table_of(release, apid, *packets):
    result = release.decode(b"".join(packets))
    assert result.report.faults == []
    return result[apid]


def stamped(apid, body):
    return packet(TIME + body, apid, secondary=1)


def grouped(apid, bodies, spare=0):
    last = len(bodies) - 1
    first = packet(TIME + bytes([last, spare]) + bodies[0], apid, 0, flags=1, secondary=1)
    return [first, *(packet(bodies[n], apid, n, 2 * (n == last)) for n in range(1, last + 1))]


def test_it_keeps_every_npp_packet_but_three(npoess):
    npp = mdrkit.load("npp")
    assert [apid for apid in npp if npoess[apid] != npp[apid]] == [8, 11, 32]
    added = {672, 688, 704, 736, *range(1297, 1315), 1472, *range(1508, 1530), 2029, 2030, 2031}
    assert set(npoess) - set(npp) - {*range(1473, 1477), *range(0x800, 0x900)} == added


@pytest.mark.parametrize(("apid", "octets"), [(32, 261), (704, 128), (2029, 214), (2031, 214)])
def test_fixed_layouts_add_up(npoess, apid, octets):
    assert size_range(npoess[apid]) == (8 * octets, 8 * octets)


@pytest.mark.parametrize("apid", [8, 11, 672, 688, 736])
def test_packets_without_a_layout_keep_their_bytes(npoess, apid):
    table = table_of(npoess, apid, stamped(apid, bytes(range(114))))
    assert table.time[0] == STAMP
    assert bytes(table["payload"][0]) == bytes(range(114))


def test_sarp_packet_without_a_time_stamp(npoess):
    table = table_of(npoess, 736, packet(bytes(range(122)), 736))
    assert np.isnat(table.time[0])
    assert bytes(table["payload"][0]) == bytes(range(122))


def test_sarr_words(npoess):
    table = table_of(npoess, 704, packet(struct.pack(">61H", *range(1000, 1061)), 704))
    assert table["words"].tolist() == [list(range(1000, 1061))]


def test_marker(npoess):
    counts = [0xFFFFFF00 + channel for channel in range(63)]
    table = table_of(npoess, 32, packet(b"\x01\x00\x02" + struct.pack(">63I", *counts), 32))
    assert table["marker_id"].tolist() == [65538]
    assert table["frame_count"].tolist() == [counts]


def test_direct_mode_message(npoess):
    notice = "<notice>Maneuver at 12:00</notice>"
    table = table_of(npoess, 1472, stamped(1472, notice.encode() + bytes(5)))
    assert table["message"].tolist() == [notice]


@pytest.mark.parametrize(
    ("apid", "serial", "key"),
    [(2029, "updated_key_serial", "updated_key"), (2031, "agreement_key_serial", "agreement_key")],
)
def test_public_key_transports(npoess, apid, serial, key):
    body = struct.pack(">4H", 7, 8, 3, 0xFFFF) + bytes(range(192))
    table = table_of(npoess, apid, stamped(apid, body))
    numbers = [table[name][0] for name in ("signature_key_serial", serial, "key_type", "user_id")]
    assert numbers == [7, 8, 3, 0xFFFF]
    assert bytes(table[key][0]) == bytes(range(64))
    assert bytes(table["signature"][0]) == bytes(range(64, 192))


def transports(users):
    return b"".join(struct.pack(">6H", 1, 2, 2, 4, 5, n) + bytes([n]) * 192 for n in range(users))


def test_standalone_aes_transports_end_at_the_fill(npoess):
    table = table_of(npoess, 2030, stamped(2030, transports(2).ljust(866, b"\0")))
    assert table["user_id"].tolist() == [[0, 1]]
    assert bytes(table["fill"][0]) == bytes(458)


def test_aes_transports_straddle_segments(npoess):
    data = transports(100).ljust(24 * 880 - 28, b"\0")
    table = table_of(npoess, 2030, *grouped(2030, [data[:7984], data[7984:15978], data[15978:]]))
    assert table["user_id"].tolist() == [list(range(100))]
    assert bytes(table["encrypted_key"][0, 39]) == bytes([39]) * 32


@pytest.mark.parametrize(("apid", "band"), [(1508, "M4"), (1521, "I4"), (1529, "DNB")])
def test_low_rate_viirs_keeps_tile_groups_apart(npoess, apid, band):
    table = table_of(npoess, apid, *grouped(apid, [b"meta", b"one", b"two\0"], spare=0b1011_0000))
    assert (table.time[0], table.labels["band"][0]) == (STAMP, band)
    assert [table[f"scan_{n}_content"][0] for n in (1, 2, 3, 4)] == [1, 0, 1, 1]
    assert bytes(table["payload"][0]) == b"meta"
    assert [bytes(tiles) for tiles in table["segment_payload"][0, :2]] == [b"one", b"two\0"]


def trimmed(samples, zones):
    """Least significant bit first, in big-endian 16-bit words."""
    number = bits = 0
    for n, sample in enumerate(samples):
        width = next(width for end, width in zones if n < end)
        number |= sample % (1 << width) << bits
        bits += width
    return b"".join((number >> at & 0xFFFF).to_bytes(2) for at in range(0, bits, 16))


@pytest.mark.parametrize(
    ("apid", "band", "fov", "zones", "octets"),
    [
        (1297, 0, 1, LONG_WAVE, 2494),
        (1305, 0, 9, LONG_WAVE, 2494),
        (1306, 1, 1, MID_WAVE, 1690),
        (1314, 1, 9, NPP_MID_WAVE, 1902),
    ],
)
def test_low_rate_interferograms(npoess, apid, band, fov, zones, octets):
    i, q = np.random.default_rng(apid).integers(-512, 512, (2, zones[-1][0])).tolist()
    block = trimmed(i, zones)
    data = stamped(apid, bytes(18) + (len(block) // 2).to_bytes(2) + block + trimmed(q, zones))
    assert len(data) == octets
    table = table_of(npoess, apid, data)
    assert (table["band"][0], table["fov"][0]) == (band, fov)
    assert (table["I"].tolist(), table["Q"].tolist()) == ([i], [q])
