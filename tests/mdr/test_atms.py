"""ATMS packets, packed by hand at the offsets of MDFCB section 4.1."""

import struct

import numpy as np
import pytest

import mdrkit
from mdrkit.model.sizes import fixed_bits
from tests.support import packet
from tests.support.stamped import STAMP, TIME, only_table, stamped

OCTETS = {512: 20, 513: 154, 514: 256, 515: 444, 516: 622, 517: 312, 518: 162}
OCTETS |= {528: 62, 530: 48, 531: 162, 536: 62}
CALIBRATION = {
    **{14: 20000, 18: 33000, 20: 37000, 22: 30000, 24: 35000},  # The first K/Ka/V thermometer.
    **{292: 33000, 294: 37000, 296: 30000, 298: 5000},  # The K shelf.
    **{324: 33000, 326: 43000},  # The K front end.
    **dict.fromkeys([436, 438, 440, 442], 50000),  # The reference resistors.
}
HEALTH = {34: 52000, 66: 52000, 100: 50000, 102: 50000, 104: 1000, 106: 1000}
HEALTH |= {124: 1000, 126: 800, 128: 770}
HOT = {14: 53000, 30: 60000}


@pytest.fixture(scope="module")
def npp():
    return mdrkit.load("npp")


def atms(apid, at=None, count=0):
    return stamped(apid, OCTETS[apid], at, count)


def words(values):
    return np.array(values, ">u2").tobytes()


def close(value):
    return pytest.approx(value, abs=1e-6)


@pytest.mark.parametrize(("apid", "octets"), OCTETS.items())
def test_a_layout_adds_up_to_the_size_in_the_book(npp, apid, octets):
    assert fixed_bits(npp[apid].layout) == 8 * octets


@pytest.mark.parametrize(
    ("apid", "name", "at", "expected"),
    [
        (528, "scan_angle", {14: 10000}, 54.4301188),
        (536, "scan_angle", {14: 10000}, 54.4301188),
        (515, "pam_resistance_kav", {14: 20000}, 2420.0),
        (515, "PRT_KAV_1_alpha", {20: 37000}, 0.00385),
        (531, "ATSPAP5V", {16: 58000}, 4.978256),
        (518, "ATSPAP5V", {16: 58000}, 4.978256),
        (531, "ATRCVM15RF1V", {28: 56000}, -15.05168),
        (531, "ATSDMECHT", {92: 600}, 25.8534005),
        (531, "ATSDP5V", HEALTH, 5.008),
        (531, "ATSDP12V", HEALTH, 12.0114311),
        (531, "ATSDM12V", HEALTH, -12.03728),
        (531, "ATSDMMI", {130: -10}, -0.60657),
        (531, "ATSDFFVR", {152: -32000}, -14.336),
    ],
)
def test_a_conversion_within_one_packet(npp, apid, name, at, expected):
    assert only_table(npp, atms(apid, at))[name][0] == pytest.approx(expected, rel=1e-8)


def test_a_division_by_a_zero_count_is_missing(npp):
    table = only_table(npp, atms(531))
    assert all(table[name][0] is np.ma.masked for name in ("ATSDP5V", "ATSDP12V", "ATSDFFVR"))


def test_science_flags_and_channels(npp):
    table = only_table(npp, atms(528, {16: 0xA25A, 18: words(range(1, 23))}))
    assert table["error_status_flags"][0] == 0xA25A
    assert table.labels["start_of_scan"][0] == "Start of Scan position"
    assert table.labels["time_error"][0] == "TOD Message"
    assert (table["position_unavailable"][0], table["sde_header_code"][0]) == (1, 0x5A)
    assert table["counts"].tolist() == [list(range(1, 23))]


def test_leoa_has_the_health_words_and_no_time(npp):
    table = only_table(npp, packet(atms(531, {16: 58000, 158: 0x0384})[14:], apid=513))
    assert table["ATSPAP5V"][0] == close(4.978256)
    assert table.labels["ATSCANID"][0] == "Off"
    assert table.labels["ATSPA"][0] == "SPA B selected"
    assert np.isnat(table.time[0])


def test_two_wire_thermometers(npp):
    table = only_table(npp, atms(515, CALIBRATION), atms(531, HEALTH))
    assert table["ATKRFET"][0] == close(17.3728776)
    assert table["ATKSHELFT_resistance"][0] == close(2132.173469)
    assert table["ATKSHELFT"][0] == close(17.091355)


def test_four_wire_thermometers(npp):
    table = only_table(npp, atms(515, CALIBRATION), atms(531, HEALTH), atms(530, HOT))
    assert table["KV_WL_4WPRT_1_resistance"][0] == close(2132.881356)
    assert table["KV_WL_4WPRT_1"][0] == close(17.182020)


def test_each_thermometer_reads_its_own_constants(npp):
    """With every word different, each temperature put back in its equation gives its ohms."""
    cal = np.random.default_rng(1).integers(30000, 36000, 216)  # Indexed by word number.
    health = HEALTH | dict.fromkeys(range(34, 92, 2), 52000)
    hot = dict.fromkeys(range(14, 48, 2), 53000) | {30: 60000, 46: 59000}
    result = npp.decode(atms(515, {14: words(cal[1:])}) + atms(531, health) + atms(530, hot))

    def ohms(t, word, beta):
        r0, alpha, delta = (
            1900 + 3e-3 * cal[word],
            2e-3 + 5e-8 * cal[word + 1],
            5e-5 * cal[word + 2],
        )
        h = t / 100
        return r0 * (1 + alpha * (t - delta * (h - 1) * h - beta * (h - 1) * h**3))

    for target, sensors, first, pam, span in (("KV", 8, 3, 1, 59000), ("WG", 7, 35, 2, 58000)):
        for n in range(sensors):
            t, word = result[530][f"{target}_WL_4WPRT_{n + 1}"][0], first + 4 * n
            measured = (2300 + 6e-3 * cal[pam]) * 52000 / span
            assert ohms(t, word, 6e-5 * cal[word + 3] - 2) == close(measured)
    measured = (1900 + 3e-3 * cal[212]) * 51000 / 49000
    for band, word in zip("KVWG", range(140, 156, 4), strict=True):
        t = result[531][f"AT{band}SHELFT"][0]
        assert ohms(t, word, 0) == close(measured - 3e-4 * cal[word + 3])
    names = {field.position: field.name for field in npp[531].fields if field.width == 16}
    for n, word in enumerate([*range(11, 26), *range(30, 40)]):
        r0, a1 = 1900 + 3e-3 * cal[156 + 2 * n], 3e-6 * cal[157 + 2 * n]
        assert result[531][names[96 + 16 * word]][0] == close(a1 * (measured - r0))


@pytest.mark.parametrize(
    ("reference", "mode", "ohms", "span"),
    [(1, 0, 2020, 49000), (2, 0, 2050, 50000), (1, 4, 2080, 49000), (2, 4, 1990, 50000)],
)
def test_the_side_bit_and_the_setting_choose_the_reference(reference, mode, ohms, span):
    release = mdrkit.load("npp", settings={"atms_reference": reference})
    calibration = atms(515, CALIBRATION | {436: 40000, 438: 50000, 440: 60000, 442: 30000})
    table = only_table(release, calibration, atms(531, HEALTH | {102: 51000, 158: mode}))
    assert table["ATKRFET"][0] == close(0.129 * (ohms * 51000 / span - 1999))


def pass_with_late_inputs():
    hot = [atms(530, HOT, count) for count in range(4)]
    health = [atms(531, HEALTH, count) for count in range(2)]
    changed = atms(515, CALIBRATION | {14: 30000}, 1)
    return [hot[0], health[0], hot[1], atms(515, CALIBRATION), health[1], hot[2], changed, hot[3]]


def test_thermometers_are_missing_until_their_inputs_arrive(npp):
    result = npp.decode(b"".join(pass_with_late_inputs()))
    assert result.report.faults == []
    assert result[531]["ATKRFET"].tolist() == [None, close(17.3728776)]
    assert result[530].raw["KV_WL_4WPRT_1"].tolist() == [53000] * 4
    assert result[530]["KV_WL_4WPRT_1"].tolist()[:3] == [None, None, close(17.182020)]
    assert result[530]["KV_WL_4WPRT_1_resistance"][3] == close(2480 * 52000 / 59000)


def test_asking_for_one_apid_still_finds_its_inputs(npp):
    result = npp.decode(b"".join(pass_with_late_inputs()), apids=[530])
    assert list(result) == [530]
    assert result[530]["KV_WL_4WPRT_1"][2] == close(17.182020)


def test_inputs_carry_across_stream_batches(npp):
    hot = [atms(530, HOT, count) for count in range(30)]
    data = b"".join([hot[0], atms(515, CALIBRATION), atms(531, HEALTH), *hot[1:]])
    batches = list(npp.stream(data, batch_bytes=500))
    assert len(batches) > 2
    assert mdrkit.concat(batches)[530]["KV_WL_4WPRT_1"].tolist() == [None] + [close(17.18202)] * 29


def test_diagnostic_channels_are_interleaved(npp):
    table = only_table(npp, atms(516, {22: TIME, 30: words(range(296))}))
    assert table["scan_sync_time"][0] == STAMP
    assert table["kav_test_counts"].tolist() == [list(range(0, 296, 2))]
    assert table["wg_test_counts"].tolist() == [list(range(1, 296, 2))]


def test_dwell_converts_as_the_health_word_that_it_names(npp):
    numbers = [*range(2, 26), *range(30, 48), *range(56, 73)]
    health = np.random.default_rng(2).integers(33000, 60000, 75)  # Indexed by word number.
    dwells = [
        atms(517, {14: words([word] + [health[word]] * 148)}, count)
        for count, word in enumerate(numbers)
    ]
    calibration = atms(515, {14: words(range(30000, 51500, 100))})
    result = npp.decode(b"".join([calibration, atms(531, {14: words(health[1:])}), *dwells]))
    for row, word in enumerate(numbers):
        name = result[517].labels["dwell_word"][row]
        assert npp[531].fields[name].position == 96 + 16 * word
        assert result[517]["samples"][row].tolist() == [close(float(result[531][name][0]))] * 148


def test_dwell_on_an_unlisted_word_keeps_only_counts(npp):
    table = only_table(npp, atms(517, {14: 59, 16: -10}), atms(517, {14: 26, 16: 7}, 1))
    assert table["counts"][:, 0].tolist() == [65526, 7]
    assert table["samples"][:, 0].tolist() == [close(-0.60657), None]


def dump(contents, first=0):
    data = struct.pack(">II", 1 << 30 | 0x1234, len(contents)) + words(contents)
    pieces = [data[start : start + 1010] for start in range(0, len(data), 1010)]
    return [packet(TIME + piece, 524, first + n, secondary=1) for n, piece in enumerate(pieces)]


def test_dump_packets_are_joined_by_the_word_count(npp):
    long, short = list(range(1200)), [7, 8, 9]
    table = only_table(npp, *dump(long), *dump(short, first=3))
    assert table.labels["memory_type"].tolist() == ["Data", "Data"]
    assert table["memory_address"].tolist() == [0x1234, 0x1234]
    assert table["memory_data"].tolist() == [long, short + [None] * 1197]


def test_a_lost_dump_packet_never_shifts_the_words_after_it(npp):
    first, _, last = dump(range(1200))
    result = npp.decode(first + last)
    data = result[524]["memory_data"][0].tolist()
    assert result.report.faults
    assert data[:501] == list(range(501))
    assert all(value in (None, n) for n, value in enumerate(data))


def test_status_packets(npp):
    table = only_table(npp, atms(512, {14: words([1, 2, 3])}))
    assert [table[f"command_{part}"][0] for part in ("packet_id", "function", "status")] == [
        1,
        2,
        3,
    ]
    table = only_table(npp, stamped(543, 20, {14: words([4, 5, 6])}))
    assert (table["error_code_1"][0], table["error_code_2"][0]) == (4, 5)
    assert table["payload"][0] == b"\0\6"


def test_a_damaged_test_pattern_is_reported_and_kept(npp):
    good = packet(b"\xcc" * 250, apid=514)
    result = npp.decode(good + packet(b"\xcc" * 249 + b"\xcd", apid=514, count=1))
    assert [fault.offset for fault in result.report.faults] == [256]
    assert result[514]["test_pattern"][:, -1].tolist() == [0xCC, 0xCD]
