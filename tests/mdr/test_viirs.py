"""VIIRS packets: real ones, and simulated ones packed by hand and compressed by libaec."""

import json
import struct

import numpy as np
import pytest

import mdrkit
from mdrkit.model.sizes import size_range
from tests.support import packet, real_data
from tools.bench import viirs_packets as viirs
from tools.bench.viirs import capture
from tools.bench.viirs_packets import DAY_NIGHT, DUAL_GAIN, IMAGING, SINGLE_GAIN

ORDER = "M4 M5 M3 M2 M1 M6 M7 M9 M10 M8 M11 M13 M12 I4 M16 M15 M14 I5 I1 I2 I3"
APID = {band: apid for apid, band in enumerate(ORDER.split(), 800)}
PREDICTOR = {"M5": "M4", "M3": "M4", "M2": "M3", "M1": "M2", "M8": "M10", "M11": "M10"} | {
    "I4": "M12",
    "M14": "M15",
    "I5": "M15",
    "I2": "I1",
    "I3": "I2",
}
TWO_GAINS = {"M1", "M2", "M3", "M4", "M5", "M7", "M13"}
M4, M5 = APID["M4"], APID["M5"]
BOW_TIE = bytes.fromhex("00000800")


@pytest.fixture(scope="module")
def npp():
    return mdrkit.load("npp")


def noise(shape, bits, seed=0):
    return np.random.default_rng(seed).integers(0, 1 << bits, shape)


def assert_same(column, values, masked=False):
    """Equal where present, and missing exactly where `values` is or `masked` says."""
    masked = np.ma.getmaskarray(values) | masked
    assert column.shape == masked.shape
    assert np.array_equal(np.ma.getmaskarray(column), masked)
    assert np.array_equal(np.ma.getdata(column)[~masked], np.ma.getdata(values)[~masked])


def changed(data, at, value):
    return data[:at] + value + data[at + len(value) :]


def decoded(release, packets, **options):
    """The result of packets that must draw no fault."""
    result = release.decode(b"".join(packets), **options)
    assert result.report.faults == []
    return result


# Real data: six scans of M4 and M5, the last cut short, and five engineering packets.


@pytest.fixture(scope="module")
def day():
    return viirs.split(real_data("jpss/viirs_day.pkt").read_bytes())


@pytest.fixture(scope="module")
def whole(npp, day):
    return npp.decode(b"".join(day))


def place(band, scan, detector=-1):
    """Where a packet is in the real file; by default a group's first."""
    return 35 * scan + 17 * (band - M4) + 1 + detector


def without(packets, *places):
    return b"".join(one for n, one in enumerate(packets) if n not in places)


def assert_loses(result, whole, lost):
    """`lost` maps a band to the part of its counts that is masked; all else is as it was."""
    for band in (M4, M5):
        masked = np.zeros(whole[band]["counts"].shape, bool)
        if band in lost:
            masked[lost[band]] = True
        assert_same(result[band].raw["counts"], whole[band].raw["counts"], masked)
        assert_same(result[band]["gain"], whole[band]["gain"], masked)


def assert_expected(result, bands):
    lines = real_data("jpss/viirs_day_expected.jsonl").read_text().splitlines()
    for band in bands:
        table = result[band]
        found = [
            {
                "apid": band,
                "scan_start": np.datetime_as_string(start, "us"),
                "samples": words.count(),
                "sum": words.sum(dtype=np.int64),
                "detector_7_first_8": words[7, :8].tolist(),
            }
            for start, words in zip(table.time, table.raw["counts"], strict=True)
        ]
        assert found == [row for row in map(json.loads, lines) if row["apid"] == band]


def test_real_scans_match_libaec(whole):
    assert whole[M5]["counts"].shape == (6, 16, 6304)
    assert_expected(whole, [M4, M5])


def test_one_band_brings_its_predictor_unasked(npp, day):
    result = npp.decode(b"".join(day), apids=[M5])
    assert list(result) == [M5]
    assert_expected(result, [M5])


@pytest.mark.parametrize("apids", [None, [M5]])
def test_real_scans_streamed_in_small_batches(npp, day, apids):
    batches = npp.stream(b"".join(day), apids=apids, batch_bytes=30_000)
    assert_expected(mdrkit.concat(batches), apids or [M4, M5])


def test_predictors_carry_over_batches_smaller_than_a_scan(npp, whole):
    _, data = capture(4)
    batches = list(npp.stream(data, apids=[M5], batch_bytes=30_000))
    assert len(batches) > 40
    result = mdrkit.concat(batches)
    assert result.report.faults == []
    assert_same(result[M5]["counts"], np.ma.concatenate([whole[M5]["counts"][:5]] * 4))


def test_counts_and_gain_split_the_word(whole):
    table = whole[M4]
    words = table.raw["counts"]
    assert_same(table["counts"], words % 4096)
    assert_same(table["gain"], words // 4096)
    assert words[5, 7, 3:5].tolist() == [3084, 4726]
    assert table.labels["gain"][5, 7, 3:5].tolist() == ["high", "low"]


def test_bow_tie_zones_are_masked_and_no_fault(npp, day):
    counts = decoded(npp, day[: place(M4, 5)])[M5]["counts"]
    table_4_4_7 = [3552, 5024, *[6304] * 12, 5024, 3552]
    assert counts.count(axis=2).tolist() == [table_4_4_7] * 5
    assert np.flatnonzero(~counts.mask[0, 0])[[0, -1]].tolist() == [1376, 4927]


def test_real_first_packets(whole):
    for band, name, differential in [(M4, "M4", 0), (M5, "M5", 1)]:
        table = whole[band]
        assert set(table.labels["band_id"]) == {name}
        assert table["segment_band_id"][0].tolist() == [table["band_id"][0]] * 16
        assert set(table.labels["sensor_mode"]) == {"operational day"}
        assert set(table["spectral_dpcm"]) == {differential}
        assert set(table["save_as_predictor"]) == {1 - differential}
        assert set(table["dual_gain"]) == {1}
        assert table["ham_side"].tolist() == [1, 0] * 3
        assert table["scan_number"].tolist() == list(range(0x1EF08B, 0x1EF091))


def test_lost_packet_masks_its_own_row(npp, day, whole):
    result = npp.decode(without(day, place(M5, 1, 7)))
    assert_loses(result, whole, {M5: np.s_[1, 7]})


def test_lost_predictor_packet_masks_the_same_row_of_both(npp, day, whole):
    result = npp.decode(without(day, place(M4, 1, 15)))
    assert_loses(result, whole, {M4: np.s_[1, 15], M5: np.s_[1, 15]})


@pytest.mark.parametrize("bands", [[M4], [M5], [M4, M5]])
def test_lost_first_packet_loses_no_samples(npp, day, whole, bands):
    result = npp.decode(without(day, *(place(band, 2) for band in bands)))
    assert_loses(result, whole, {})
    assert np.isnat(result[bands[0]].time).tolist() == [n == 2 for n in range(6)]


def test_scans_stay_apart_when_the_ends_between_them_are_lost(npp, day, whole):
    lost = [*range(place(M5, 1, 8), place(M5, 1, 16)), *range(place(M5, 2), place(M5, 2, 8))]
    masked = np.zeros((6, 16), bool)
    masked[1, 8:] = masked[2, :8] = True
    assert_loses(npp.decode(without(day, *lost)), whole, {M5: masked})


def test_lost_predictor_scan_is_not_replaced_by_the_one_before(npp, day, whole):
    result = npp.decode(without(day, *range(place(M4, 2), place(M5, 2))))
    masked = np.arange(6)[:, None, None] == 2
    assert_same(result[M5].raw["counts"], whole[M5].raw["counts"], masked)


def test_band_without_its_predictor_is_masked(npp, day):
    table = npp.decode(b"".join(day[place(M5, 0) : place(M5, 0, 16)]))[M5]
    assert table["counts"].shape == (1, 16, 6304)
    assert table["counts"].count() == 0


@pytest.mark.parametrize("band", [M4, M5])
@pytest.mark.parametrize("part", ["data", "checksum", "sync"])
def test_damage_masks_its_own_zone(npp, day, whole, band, part):
    packets, n = list(day), place(band, 3, 9)
    start, end = viirs.zone_starts(day[n])[2:4]
    at = {"data": start + 100, "checksum": end - 5, "sync": end - 1}[part]
    packets[n] = changed(day[n], at, bytes([day[n][at] ^ 0x10]))
    result = npp.decode(b"".join(packets))
    assert_loses(result, whole, dict.fromkeys({band, M5}, np.s_[3, 9, 1376:3152]))
    offset = sum(map(len, day[:n]))
    assert any(offset <= fault.offset < offset + len(day[n]) for fault in result.report.faults)


def test_damaged_length_masks_the_rest_of_its_row(npp, day, whole):
    packets, n = list(day), place(M5, 3, 9)
    packets[n] = changed(day[n], viirs.zone_starts(day[n])[2] + 2, b"\x02\x00")
    assert_loses(npp.decode(b"".join(packets)), whole, {M5: np.s_[3, 9, 1376:]})


def test_group_cut_by_the_start_of_the_file_gives_what_it_holds(npp, day, whole):
    result = npp.decode(b"".join(day[place(M4, 0, 5) :]))
    assert_loses(result, whole, dict.fromkeys([M4, M5], np.s_[0, :5]))


def test_file_that_ends_inside_a_packet(npp, day, whole):
    assert_loses(npp.decode(b"".join(day)[:-100]), whole, {M5: np.s_[5, 6]})


def test_real_engineering_packets_agree_with_the_science_packets(whole):
    table, band = whole[826], whole[M4]
    assert np.array_equal(table.time, band.time[:5])
    assert np.array_equal(table["scan_terminus"], band["scan_terminus"][:5])
    assert np.array_equal(table["S_CP_SCAN_NUM"], band["scan_number"][:5])
    assert np.array_equal(table["S_CP_HAM_SIDE"], band["ham_side"][:5])
    assert set(table.labels["S_CP_SENSOR_MODE"]) == {"operational day"}


def test_real_engineering_packets_bear_out_the_inferred_positions(whole):
    table = whole[826]
    for number, side_b_ohms in enumerate([4420.062, 2869.763, 1470.008], 1):
        volts = 4.145 - table[f"EV_CT_PREC_TREF_MUX1CA{number}"] / (16384 / 5)
        assert volts / 0.0013795 == pytest.approx([side_b_ohms] * 5, rel=0.002)
    for one, other in [
        ("EV_AP_LW_VAB_ADJ", "V_AP_LWIR_ADJ_BIAS_1V"),
        ("EV_AP_LW_VDET_ADJ", "V_AP_LWIR_ADJ_BIAS_2V"),
        ("EV_AP_SM_VAB_ADJ", "V_AP_SMWIR_ADJ_BIAS_1V"),
        ("EV_AP_SM_DGAIN_SW_VREF", "V_AP_SMWIR_ADJ_BIAS_2V"),
        ("EV_AP_VN_VAB_ADJ", "V_AP_VISNIR_ADJ_BIAS_1V"),
    ]:
        assert np.abs(table[one] - table[other]).max() <= 3
    mean = np.mean([table.raw[f"ETP_BB_{n}"] for n in range(1, 7)], axis=0)
    assert table["ETP_BB_AVG_TEMP"] == pytest.approx(mean + 8192, abs=1.5)
    assert set(table["EC_BB_SELECT"]) == {0b111111}
    assert table["event_day"][0].tolist() == [0x5CA9, *[0x5CAB] * 15, *[None] * 48]


# Simulated science and diagnostic scans


def zones_of(band):
    return IMAGING if band[0] == "I" else DUAL_GAIN if band in TWO_GAINS else SINGLE_GAIN


def scene(band, width=None, seed=0):
    shape = (32 if band[0] == "I" else 16, width or sum(zones_of(band)))
    return noise(shape, 13 if band in TWO_GAINS else 12, [APID[band], seed])


def sent(band, scan=0):
    """The band's scene, as differences from its predictor's where Table 4.4-8 gives it one."""
    words, predictor = scene(band, seed=scan), None
    if band in PREDICTOR:
        predictor = scene(PREDICTOR[band], seed=scan)
        if predictor.shape != words.shape:
            predictor = predictor.repeat(2, axis=0).repeat(2, axis=1)
    return viirs.science(APID[band], words, zones_of(band), scan, predictor)


def test_every_band_of_two_scans(npp):
    result = decoded(npp, (one for scan in (0, 1) for band in APID for one in sent(band, scan)))
    for band, apid in APID.items():
        words, table = np.array([scene(band), scene(band, seed=1)]), result[apid]
        assert npp[apid].name == f"VIIRS {band}"
        assert_same(table.raw["counts"], words)
        assert_same(table["counts"], words % 4096)
        assert_same(table["gain"], words // 4096)
        states = {"high", "low"} if band in TWO_GAINS else {"single"}
        assert set(table.labels["gain"][0, 0]) == states


def test_chain_of_predictors_is_decoded_unasked(npp):
    packets = (one for band in ("M4", "M3", "M2", "M1") for one in sent(band))
    result = decoded(npp, packets, apids=[APID["M1"]])
    assert_same(result[APID["M1"]].raw["counts"][0], scene("M1"))


def test_lost_moderate_row_masks_two_imaging_rows(npp):
    table = npp.decode(without(sent("M12") + sent("I4"), 1 + 5))[APID["I4"]]
    assert_same(table["counts"][0], scene("I4"), np.isin(np.arange(32), [10, 11])[:, None])


def test_differential_flag_outweighs_the_table_of_predictors(npp):
    result = decoded(npp, sent("M4") + viirs.science(M5, scene("M5"), DUAL_GAIN))
    assert_same(result[M5].raw["counts"][0], scene("M5"))


def test_differences_from_an_unknown_predictor_are_masked(npp):
    unforeseen = viirs.science(APID["M7"], scene("M7"), DUAL_GAIN, predictor=scene("M4"))
    assert npp.decode(b"".join(sent("M4") + unforeseen))[APID["M7"]]["counts"].count() == 0


def test_worked_example_of_a_differential_sample(npp):
    rows = [[viirs.compressed(np.full(size, 16400)) for size in DUAL_GAIN]] * 16
    green = viirs.science(M4, np.full((16, 6304), 1200), DUAL_GAIN)
    result = decoded(npp, green + viirs.earth_view(M5, rows, control=viirs.DIFFERENTIAL))
    assert_same(result[M5]["counts"], np.full((1, 16, 6304), 1217))


def test_worked_example_of_a_checksum_offset(npp):
    zones = [viirs.compressed(np.arange(size)) for size in DUAL_GAIN]
    packets = viirs.earth_view(M5, [[zones[0].ljust(400, b"\0"), *zones[1:]]] * 16)
    assert (packets[1][96:98], packets[1][502:506]) == ((404).to_bytes(2), viirs.SYNC)
    table = decoded(npp, packets)[M5]
    assert table["checksum_offset"][0, 0, 0] == 404
    assert table["zone_checksum"][0, 0, 0] == int.from_bytes(packets[1][498:502])
    assert table["counts"][0, 0, 638:642].tolist() == [638, 639, 0, 1]


@pytest.mark.parametrize("deleted", [BOW_TIE, bytes(4)])
def test_flat_zone_of_one_word_is_not_taken_for_a_deleted_one(npp, deleted):
    zones = [viirs.compressed(np.full(size, 77)) for size in SINGLE_GAIN]
    assert len(zones[1]) == 4
    table = decoded(npp, viirs.earth_view(APID["M6"], [[deleted, *zones[1:]]] * 16))[APID["M6"]]
    assert_same(table["counts"][0], np.full((16, 3200), 77), np.arange(3200) < 640)


def test_packet_of_another_type_in_the_midst_of_a_group_does_not_split_it(npp):
    packets = sent("M6")
    for n in range(9, 17):  # It takes one of the instrument's running counts.
        packets[n] = changed(packets[n], 6, (n + 2).to_bytes(4))
    assert_same(decoded(npp, packets)[APID["M6"]]["counts"], scene("M6")[None])


def test_start_of_scan_matches_predictors_where_packet_times_are_zero(npp):
    packets = sent("M4") + sent("M5") + sent("M5", scan=1)
    data = b"".join(one if len(one) == 180 else changed(one, 10, bytes(8)) for one in packets)
    second_scan = np.arange(2)[:, None, None] == 1
    assert_same(npp.decode(data)[M5].raw["counts"], np.array([scene("M5")] * 2), second_scan)


def test_integrity_flag_is_a_fault_that_keeps_the_samples(npp):
    packets = sent("M6")
    packets[3] = changed(packets[3], 22, b"\x80")
    result = npp.decode(b"".join(packets))
    (fault,) = result.report.faults
    assert "corrupted" in fault.message
    assert_same(result[APID["M6"]]["counts"][0], scene("M6"))


def diagnostic(apid, words):
    rows = [[viirs.packed(row)] for row in words]
    return viirs.earth_view(apid, rows, mode=3, samples=words.shape[1])


@pytest.mark.parametrize("apid", [821, 822, 823, 851, 852, 853])
def test_day_night_stages(npp, apid):
    words = noise((16, 4064 if apid < 830 else 1376), 15)
    words[0, :4] = [0x1FFF, 0x3FFF, 0x4005, 0x6007]
    packets = viirs.science(apid, words, DAY_NIGHT) if apid < 830 else diagnostic(apid, words)
    table = decoded(npp, packets)[apid]
    assert_same(table.raw["counts"][0], words)
    assert table["counts"][0, 0, :4].tolist() == [8191, 16383, 5, 7]
    assert table["gain"][0, 0, :4].tolist() == [1, 1, 2, 3]
    assert table.labels["gain"][0, 0, :4].tolist() == ["high", "high", "medium", "low"]


@pytest.mark.parametrize("band", APID)
def test_diagnostic_scans_of_the_sizes_in_table_4_4_2(npp, band):
    width, octets = (4096, 249332) if band[0] == "I" else (2048, 63316)
    if band == "M4":
        width, octets = 1480, 46292
    words, apid = scene(band, width), APID[band] + 30
    packets = diagnostic(apid, words)
    assert sum(map(len, packets)) == octets
    table = decoded(npp, packets)[apid]
    assert_same(table["counts"][0], words % 4096)
    assert_same(table["gain"][0], words // 4096)
    assert packets[0][46] == 3
    assert table.labels["sensor_mode"].tolist() == ["diagnostic"]


def test_diagnostic_scan_without_its_first_packet_gives_no_padding_as_samples(npp):
    words = scene("M6", 1374)
    counts = npp.decode(without(diagnostic(835, words), 0))[835]["counts"]
    assert_same(counts[0], words)


@pytest.mark.parametrize("apid", [835, 851])
@pytest.mark.parametrize("stated", [600, 2048])
def test_diagnostic_scan_keeps_its_samples_where_their_stated_number_is_wrong(npp, apid, stated):
    words = scene("M6", 1374)
    packets = diagnostic(apid, words)
    packets[0] = changed(packets[0], 56, stated.to_bytes(2))
    result = npp.decode(b"".join(packets))
    assert "number_of_samples" in result.report.faults[0].message
    assert_same(result[apid].raw["counts"][0], words)


def test_optional_pad_octet(npp):
    packets = diagnostic(835, scene("M6", 64))
    packets[1] = packet(packets[1][6:] + b"\0", 835, count=1, flags=0)
    assert_same(decoded(npp, packets)[835]["counts"][0], scene("M6", 64))


# Calibration


def calibration(apid, day_night_samples=64):
    """A group with the bands in the order of Table 4.4-19, and each band's words."""
    shapes = {
        band: (32, 3, 96) if band in (6, 7, 13, 14, 19) else (16, 3, 48) for band in range(24)
    }
    shapes[1] = (16, 3, day_night_samples)
    words = [noise(shapes[band], 15, band) for band in range(1, 24)]
    code = viirs.compressed if apid == 825 else viirs.packed
    bodies = []
    for band, views in enumerate(words, 1):
        blocks = [viirs.block(code(view)) for detector in views for view in detector]
        bodies.append(viirs.segment(band, views.shape[2], [(band << 18).to_bytes(4), *blocks]))
    return viirs.group(apid, viirs.scan_identity(0, 4) + bytes(116), bodies), words


def padded(words):
    whole = np.ma.masked_all((len(words), 32, 3, 96), np.int64)
    for band, views in zip(whole, words, strict=True):
        band[: len(views), :, : views.shape[2]] = views
    return whole


@pytest.mark.parametrize("apid", [825, 855])
@pytest.mark.parametrize("day_night_samples", [64, 16])
def test_calibration_views(npp, apid, day_night_samples):
    packets, words = calibration(apid, day_night_samples)
    table = decoded(npp, packets)[apid]
    assert_same(table.raw["counts"][0], padded(words))
    assert_same(table["counts"][0], padded(words) % 16384)
    assert_same(table["gain"][0], padded(words) // 16384)
    assert table.labels["band_id"][0, [0, 5, 22]].tolist() == ["DNB", "I1", "M14"]


def test_simulated_calibration_group_has_the_size_in_table_4_4_2():
    packets, _ = calibration(855)
    assert (len(packets[0]), sum(map(len, packets))) == (168, 185782)


@pytest.mark.parametrize("apid", [825, 855])
def test_calibration_with_a_lost_band_and_a_damaged_view(npp, apid):
    packets, words = calibration(apid)
    packets[2] = changed(packets[2], 110, bytes([packets[2][110] ^ 1]))
    expected = padded(words)
    expected[1, 0, 0] = expected[9] = np.ma.masked
    assert_same(npp.decode(without(packets, 1 + 9))[apid].raw["counts"][0], expected)


def test_calibration_group_cut_by_the_start_of_the_file_gives_what_it_holds(npp):
    packets, words = calibration(825)
    table = npp.decode(b"".join(packets[20:]))[825]
    places = np.flatnonzero(~table["band_id"].mask[0])
    assert table.labels["band_id"][0, places].tolist() == ["M16A", "M16B", "M15", "M14"]
    assert_same(table.raw["counts"][0, places], np.array(words[19:]))


# Standalone packets and dumps


@pytest.mark.parametrize(("apid", "octets"), [(770, 256), (826, 9318), (856, 9318)])
def test_fixed_layouts_add_up(npp, apid, octets):
    assert size_range(npp[apid]) == (8 * octets, 8 * octets)


@pytest.mark.parametrize("apid", [826, 856])
def test_worked_examples_of_the_engineering_packet(npp, apid):
    data = packet(bytes(9312), apid, secondary=1)
    data = changed(data, 4028, (10000).to_bytes(2))
    data = changed(data, 3644, (0xC000 | 4000).to_bytes(2))
    data = changed(data, 3578, (4095).to_bytes(2))
    data = changed(data, 444 + 2 * (16 * (27 + 4) + 15), (321).to_bytes(2))
    table = decoded(npp, [data])[apid]
    assert table["S_SE_TELE_TIMESTMP"][0, 0] == pytest.approx(4957.0)
    assert table["ETP_BB_1"][0] == pytest.approx(3680.0244, abs=1e-4)
    assert table["EC_AP_LW_SELFTEST_VB"][0] == pytest.approx(0.7)
    assert table["C_AP_M5"][0, 1, 15] == 321


@pytest.mark.parametrize(("apid", "skipped"), [(768, 34), (773, 34), (769, 8), (824, 8), (854, 8)])
def test_packets_without_a_layout_keep_their_bytes(npp, apid, skipped):
    body = viirs.stamp(1000) + bytes(range(216)) * 2
    table = decoded(npp, [packet(body, apid, secondary=1)])[apid]
    assert table.time[0] == np.datetime64("2012-10-04T00:00:01")
    assert bytes(table["payload"][0]) == body[skipped:]


@pytest.mark.parametrize("octets", [444, 446, 500])
def test_housekeeping_of_any_size_keeps_all_its_bytes(npp, octets):
    table = npp.decode(packet(bytes(octets - 6), 768, secondary=1))[768]
    assert len(table["payload"][0]) == octets - 40


def test_test_pattern_is_checked(npp):
    good = packet(b"\xcc" * 250, 770)
    assert decoded(npp, [good])[770]["test_pattern"].tolist() == [[0xCC] * 250]
    assert len(npp.decode(changed(good, 100, b"\xcd")).report.faults) == 1


def dump(*pieces):
    packets = []
    for n, piece in enumerate(pieces):
        left = sum(map(len, pieces[n:]))
        user = struct.pack(">I8sBBxxIIBx", 9 + n, viirs.stamp(5), 1, 2, 0x1000 + n, left, 1) + piece
        last = len(pieces) - 1
        header = b"" if n else viirs.stamp(5) + (bytes([last, 0]) if last else b"")
        body = header + user + (sum(user) % 65536).to_bytes(2)
        packets.append(packet(body, 780, n, (n == 0) | (n == last) << 1, n == 0))
    return packets


def test_standalone_dump(npp):
    table = decoded(npp, dump(b"\xfe\xed\0\0"))[780]
    assert bytes(table["memory_data"][0]) == b"\xfe\xed\0\0"
    assert (table["memory_address"][0], table.labels["memory_type"][0]) == (0x1000, "EEPROM")


def test_grouped_dump(npp):
    pieces = [b"\xab" * 65462, b"\xcd" * 65472, b"\x01\x02"]
    packets = dump(*pieces)
    assert [len(one) for one in packets[:2]] == [65506, 65506]
    table = decoded(npp, packets)[780]
    later = table["segment_memory_data"][0, :2]
    assert [bytes(piece) for piece in (table["memory_data"][0], *later)] == pieces
    assert table["segment_octets_remaining"][0, :3].tolist() == [65474, 2, None]


def test_dump_without_its_first_packet_gives_what_it_holds(npp):
    pieces = [b"\xab" * 65462, b"\xcd" * 65472, b"\x01\x02"]
    table = npp.decode(without(dump(*pieces), 0))[780]
    assert [bytes(piece) for piece in table["segment_memory_data"][0].compressed()] == pieces[1:]


def test_dump_with_a_wrong_checksum_is_kept(npp):
    first, last = dump(b"ab", b"cd")
    result = npp.decode(first + changed(last, 32, b"x"))
    assert [fault.kind for fault in result.report.faults] == ["checksum"]
    assert bytes(result[780]["segment_memory_data"][0, 0]) == b"xd"
