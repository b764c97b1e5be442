"""CrIS packets: one from flight, and others packed by hand by MDFCB section 4.2."""

import struct

import numpy as np
import pytest

import mdrkit
from mdrkit.model.sizes import fixed_bits
from tests.support import real_data
from tests.support.stamped import STAMP, only_table, stamped

# Table 4.2-4 as (samples, bits) for each zone.
LONG = [(41, 13), (284, 12), (46, 13), (24, 18), (46, 13), (284, 12), (41, 13)]
SHORT_SIDE = [(94, 8), (55, 9), (94, 8), (81, 9), (55, 10)]
ZONES = {
    (1315, 2690): [(50, 11), *LONG, (50, 11)],
    (1315, 2710): [(54, 11), *LONG, (54, 11)],
    (1324, 1902): [(134, 13), (75, 14), (106, 17), (75, 14), (140, 13)],
    (1324, 3018): [(116, 10), (200, 11), (193, 12), (34, 17), (193, 12), (200, 11), (116, 10)],
    (1333, 602): [(42, 10), (35, 10), (48, 15), (36, 10), (41, 10)],
    (1333, 1862): [*SHORT_SIDE, (50, 15), *reversed(SHORT_SIDE)],
}
SHORT_TRUNCATED, SHORT_FULL = ZONES[1333, 602], ZONES[1333, 1862]
SHORT_OF_VOLUME_VII = [(64, 6), (73, 15), (65, 6)]


@pytest.fixture(scope="module")
def npp():
    return mdrkit.load("npp")


def interferogram(apid, zones, count=0):
    """A packet of random samples that span their widths, and its I and Q."""
    widths = [bits for samples, bits in zones for _ in range(samples)]
    words = -(-sum(widths) // 16)
    rng = np.random.default_rng(count)
    parts = [[int(rng.integers(-(1 << w - 1), 1 << w - 1)) for w in widths] for _ in "IQ"]
    data = b""
    for part in parts:
        stream = 0
        for value, width in zip(reversed(part), reversed(widths), strict=True):
            stream = stream << width | value & (1 << width) - 1
        data += b"".join(struct.pack(">H", stream >> 16 * n & 0xFFFF) for n in range(words))
    at = {16: -sum(widths) % 16, 32: words, 34: data}
    return stamped(apid, 34 + len(data), at, count), *parts


def assert_trim_fault(result, apid, row):
    (fault,) = result.report.faults
    assert "cris_trim_sw" in fault.message
    assert np.ma.getmaskarray(result[apid]["I"])[row].all()
    assert np.ma.getmaskarray(result[apid]["Q"])[row].all()


@pytest.mark.parametrize(("apid", "octets"), [(1291, 988), (1292, 1150), (1293, 1150), (1398, 256)])
def test_a_layout_adds_up_to_the_size_in_the_book(npp, apid, octets):
    assert fixed_bits(npp[apid].layout) == 8 * octets


def test_the_real_interferogram(npp):
    table = only_table(npp, real_data("jpss/snpp_cris.pkt").read_bytes())
    assert table["I"].shape == table["Q"].shape == (1, 808)
    (i,), (q,) = table["I"], table["Q"]
    assert i[:5].tolist() == [0, 2, -2, -2, 3]
    assert (i.argmax(), i[403], i.sum()) == (403, 674, 199)
    assert (q[403], q.sum()) == (82, 151)
    labels = [table.labels[name][0] for name in ("band", "view", "trim_table")]
    assert labels == ["SW", "Earth Scene", "full spectral"]


def test_the_real_interferogram_encodes_to_its_own_bytes(npp):
    data = real_data("jpss/snpp_cris.pkt").read_bytes()
    assert npp.encode(1341, npp.decode_packet(data)) == data


@pytest.mark.parametrize(("apid", "octets"), ZONES)
def test_each_trim_table_of_the_book(npp, apid, octets):
    data, i, q = interferogram(apid, ZONES[apid, octets])
    assert len(data) == octets
    table = only_table(npp, data)
    assert (table["I"].tolist(), table["Q"].tolist()) == ([i], [q])


def test_both_resolutions_in_one_table(npp):
    truncated, short, _ = interferogram(1333, SHORT_TRUNCATED)
    full, long, _ = interferogram(1333, SHORT_FULL, 1)
    assert only_table(npp, truncated, full)["I"].tolist() == [short + [None] * 606, long]


@pytest.mark.parametrize(
    ("apid", "like", "expected"),
    [
        (1323, (1315, 2690), ("LW", 9, "Earth Scene")),
        (1342, (1315, 2690), ("LW", 1, "Deep Space")),
        (1355, (1324, 1902), ("MW", 5, "Deep Space")),
        (1395, (1333, 602), ("SW", 9, "Internal Calibration Target")),
    ],
)
def test_band_fov_and_view_follow_the_apid(npp, apid, like, expected):
    table = only_table(npp, interferogram(apid, ZONES[like])[0])
    assert (table.labels["band"][0], table["fov"][0], table.labels["view"][0]) == expected


def test_interferogram_status(npp):
    data = bytearray(interferogram(1333, SHORT_TRUNCATED)[0])
    data[16] = 31 << 2 | 1
    data[22:24] = struct.pack(">H", -3 & 0x3FF)
    data[28:32] = struct.pack(">HH", 20 << 6, 1 << 8)
    table = only_table(npp, bytes(data))
    assert table["zpd_amplitude"][0] == -48
    assert table.labels["field_of_regard"][0] == "Deep Space"
    assert table.labels["sweep_direction"][0] == "Reverse"
    assert table.labels["diagnostic_channel"][0] == "Channel 5"
    assert (table["converter_9_timeout"][0], table["converter_8_timeout"][0]) == (1, 0)


def test_an_unknown_trim_table_costs_only_that_packets_samples(npp):
    good, i, _ = interferogram(1333, SHORT_FULL)
    other = interferogram(1333, SHORT_OF_VOLUME_VII, 1)[0]
    result = npp.decode(good + other)
    assert_trim_fault(result, 1333, 1)
    table = result[1333]
    assert table["I"][0].tolist() == i
    assert (table.time[1], table["i_words"][1]) == (STAMP, 117)
    assert table["packed_samples"][1] == other[34:]


def test_a_table_of_the_same_word_count_is_told_by_its_padding(npp):
    data = interferogram(1333, [(41, 10), (1, 11), *SHORT_TRUNCATED[1:]])[0]
    assert len(data) == 602
    assert_trim_fault(npp.decode(data), 1333, 0)


def test_a_supplied_table_serves_its_band_alone():
    release = mdrkit.load("npp", settings={"cris_trim_sw": [[64, 6], [137, 15], [202, 6]]})
    for apid, zones in ((1333, SHORT_OF_VOLUME_VII), (1324, ZONES[1324, 1902])):
        data, i, q = interferogram(apid, zones)
        table = only_table(release, data)
        assert (table["I"].tolist(), table["Q"].tolist()) == ([i], [q])


@pytest.mark.parametrize("supplied", ["[[64, 6], [137, 15], [202, 6]]", "[202, 11]"])
def test_a_supplied_table_that_does_not_fit_is_a_fault(supplied):
    release = mdrkit.load("npp", settings={"cris_trim_sw": supplied})
    assert_trim_fault(release.decode(interferogram(1333, SHORT_FULL)[0]), 1333, 0)


@pytest.mark.parametrize(
    ("apid", "band", "octets", "samples"),
    [(1294, "LW", 42106, 21038), (1295, "MW", 21738, 10854), (1296, "SW", 11042, 5506)],
)
def test_diagnostic_samples_fill_the_packet(npp, apid, band, octets, samples):
    table = only_table(npp, stamped(apid, octets, {30: -5, octets - 2: 9}))
    assert table.labels["band"][0] == band
    assert table["counts"].tolist() == [[-5] + [0] * (samples - 2) + [9]]


@pytest.mark.parametrize(("side", "ict", "servo"), [(1, 15.17807, -112.9), (2, 17.30346, -113.06)])
def test_science_telemetry_by_side(side, ict, servo):
    release = mdrkit.load("npp", settings={"cris_side": side})
    at = {22: -1000 & 0x3FFF, 58: -200, 516: 4096, 540: 4000}
    table = only_table(release, stamped(1289, 560, at))
    assert table["ict_temperature_1"][0, 0] == pytest.approx(ict)
    assert table["in_track_servo_error"][0, 3] == pytest.approx(servo)
    assert table["laser_diode_current"][0] == pytest.approx(0.0475)
    assert table["cooler_stage_2_temperature"][0] == pytest.approx(188.8333733, abs=1e-7)


def test_science_telemetry_gives_each_of_its_273_words_once(npp):
    raw = only_table(npp, stamped(1289, 560, {14: np.arange(273, dtype=">u2").tobytes()})).raw
    starts = [1, 6, 11, *range(16, 226, 7), *range(226, 251, 5), 252, 268]
    assert raw["calibration_resistor_temperature"].tolist() == [starts]
    assert raw["cross_track_servo_error"].tolist() == [
        [None] * 3 + [*range(21, 226, 7)] + [None] * 7
    ]
    assert (raw["laser_diode_temperature"][0], raw["telescope_temperature_1"][0]) == (257, 267)
    signed = [raw[f.name] for f in npp[1289].fields if f.type == "SInt" and f.width]
    assert sorted(np.concatenate([np.ma.compressed(c) for c in signed])) == list(range(1, 273))


def test_housekeeping_dwell(npp):
    samples = np.arange(480, dtype=">u2").reshape(80, 6)
    table = only_table(npp, stamped(1291, 988, {22: 0x505, 28: samples.tobytes()}))
    assert table["HK_DwellChanAddr5"][0] == 0x505
    assert table["counts"].tolist() == [samples.tolist()]


@pytest.mark.parametrize(
    ("apid", "module", "mode", "status", "label"),
    [
        (1292, "SSM", "ssm_mode", 0x40, "Normal"),
        (1293, "IFM", "interferometer_mode", 0x400, "EEPROM"),
    ],
)
def test_module_dwell(npp, apid, module, mode, status, label):
    samples = np.arange(560, dtype=">u2").reshape(80, 7)
    at = {16: bytes([2, 1, 4, 3, 6, 5, 0, 7]), 24: samples.tobytes(), 1146: status, 1148: 1}
    table = only_table(npp, stamped(apid, 1150, at))
    assert [table[f"{module}_DwellChanAddr{n}"][0] for n in range(1, 8)] == list(range(1, 8))
    assert table["counts"].tolist() == [samples.tolist()]
    assert table.labels[mode][0] == label
    assert table.labels["packet_reception_error"][0] == "CRC Error"


def dump_packet(count, number, total, data):
    header = struct.pack(">BBBI", 3, number, total, 0x8000)
    return stamped(1397, 24 + len(data), {17: header, 24: data}, count)


def test_dump_packets_are_joined_by_their_sequence_ids(npp):
    sent = [(1, 3, b"ab"), (2, 3, b"cd"), (3, 3, b"ef"), (1, 1, b"ghijkl")]
    table = only_table(npp, *(dump_packet(count, *rest) for count, rest in enumerate(sent)))
    assert table.labels["memory_type"].tolist() == ["Program EEPROM"] * 2
    assert table["memory_data"].tolist() == [list(b"abcdef"), list(b"ghijkl")]


def test_a_dump_that_stops_early_gives_what_it_holds(npp):
    result = npp.decode(dump_packet(0, 1, 3, b"ab") + dump_packet(1, 1, 1, b"cd"))
    assert len(result.report.faults) == 1
    assert result[1397]["memory_data"].tolist() == [list(b"ab"), list(b"cd")]


def test_the_test_packet(npp):
    table = only_table(npp, stamped(1398, 256, {14: 772 << 5 | 1, 16: b"\xcc" * 240}))
    assert (table["fsw_version"][0], table["instrument_id"][0]) == (772, 1)


@pytest.mark.parametrize(
    ("apid", "octets"),
    [*((n, 98) for n in range(1280, 1288)), (1287, 1336), (1288, 24), (1288, 26), (1290, 7730)],
)
def test_a_packet_without_a_layout_keeps_its_bytes(npp, apid, octets):
    data = stamped(apid, octets, {14: 0xBEEF})
    assert only_table(npp, data)["payload"][0] == data[14:]
