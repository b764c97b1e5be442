"""OMPS packets, packed by hand at the offsets of MDFCB section 4.3."""

import struct

import numpy as np
import pytest

import mdrkit
from tests.support import packet

TIME = struct.pack(">HIH", 20000, 45296789, 123)
STAMP = np.datetime64("2012-10-04T12:34:56.789123")
TOTAL_COLUMN_TAGS = (0x81000000, 0xC1000000)
ENGINEERING_OCTETS = (
    dict.fromkeys([560, 561, 564, 565, 576, 577, 580, 581], 151)
    | dict.fromkeys([562, 563, 578, 579], 129)
    | dict.fromkeys([566, 582], 137)
)


@pytest.fixture(scope="module")
def npp():
    return mdrkit.load("npp")


def send(apid, data, first=0, group_size=256):
    """The packets, of at most 1024 octets, that carry `data` after the OMPS header."""
    room = 1018 * group_size - 14
    groups = [data[start : start + room] for start in range(0, len(data), room)]
    sent = []
    for number, group in enumerate(groups):
        last = (len(group) + 13) // 1018
        body = TIME + struct.pack(">BxHBB", last, 7, len(groups) - 1 - number, number > 0) + group
        for n in range(last + 1):
            flags = (n == 0) | (n == last) << 1
            sent.append(packet(body[1018 * n :][:1018], apid, first + len(sent), flags, n == 0))
    return sent


def image(apid, pixels=(1, 2), at=None, tags=None, **options):
    """`at` maps octets of the first packet to the bytes that stand there."""
    first = bytearray(20 + ENGINEERING_OCTETS[apid])
    for octet, value in (at or {}).items():
        first[octet : octet + len(value)] = value
    words = [tags[0], *pixels, tags[1]] if tags else pixels
    return send(apid, bytes(first[20:]) + np.array(words, ">u4").tobytes() + b"\0", **options)


def ramp(count):
    return [0x01020304 + 0x0101 * n for n in range(count)]


def signed(value):
    return struct.pack(">h", value)


def decode(npp, apid, sent):
    result = npp.decode(b"".join(sent))
    assert result.report.faults == []
    return result[apid]


def assert_in_place(table, held):
    """The one image is a ramp: whole for `held` pixels, and right or missing after them."""
    [counts] = table["counts"].tolist()
    assert counts[:held] == ramp(held)
    assert all(got in (None, pixel) for got, pixel in zip(counts, ramp(len(counts)), strict=True))


@pytest.mark.parametrize(
    ("apid", "name", "octet", "raw", "expected", "units"),
    [
        (560, "N_INT_HOLD_TIME", 68, struct.pack(">I", 12470), 1247.0, "ms"),
        (560, "M_I_CAL_LED", 129, signed(-1000), -6.125, "mA"),
        (560, "TC_T_CCD", 135, signed(4000), -37.15, "degC"),
        (561, "M_V_RES_M12V", 143, signed(-4000), -12.44, "V"),
        (560, "TC_P_HTR_SET", 157, signed(5000), 1.44, "W"),
        (560, "N_T_SIG_BD", 161, signed(2400), 22.77, "degC"),
        (561, "TC_T_WINDOW", 169, signed(6000), 16.65, "degC"),
        (562, "L_T_SIG_BD", 145, signed(6000), 18.45, "degC"),
        (563, "L_T_PRISM_2", 121, signed(1000), -3.33, "degC"),
        (566, "L_T_SIG_BD", 153, signed(6000), 18.45, "degC"),
    ],
)
def test_conversions(npp, apid, name, octet, raw, expected, units):
    table = decode(npp, apid, image(apid, at={octet: raw}))
    assert table[name].tolist() == pytest.approx([expected])
    assert npp[apid].fields[name].units == units


@pytest.mark.parametrize(
    ("raw", "celsius"),
    [
        (-32768, 3001658980.6),
        (0, 128.8),
        (83, 55.258729),
        (84, 54.752377),
        (200, 32.49),
        (343, 20.025293),
        (344, 19.678641),
        (1000, -3.33),
        (1795, -15.019514),
        (1796, -15.116508),
        (2000, -17.1144),
        (32767, -1907.32509),
    ],
)
def test_each_piece_and_boundary_of_the_thermistor(npp, raw, celsius):
    table = decode(npp, 560, image(560, at={133: signed(raw)}))
    assert table.raw["N_T_TELESCOPE"].tolist() == [raw]
    assert table["N_T_TELESCOPE"].tolist() == pytest.approx([celsius])


def test_states(npp):
    at = {23: b"\x41", 24: b"\xff", 30: b"\x01\x10", 47: b"\x23"}
    table = decode(npp, 560, image(560, at=at))
    expected = {
        "MEB_BOOT_IMG_ID": "As-Launched",
        "MEB_SIDE": "MEB1",
        "FSW_INIT_STATUS": "ERROR",
        "M_CAL_LED_STATE": "NADIR_NP_ON",
        "M_N_SPEED": "STEPS_SEC_100",
        "M_N_PHASE": "A_PLUS_B_MINUS",
    }
    assert {name: table.labels[name][0] for name in expected} == expected


@pytest.mark.parametrize(
    ("apid", "name", "octet"),
    [
        (560, "tc_last_image_time", 121),
        (561, "np_last_image_time", 121),
        (562, "l2_last_image_time", 105),
        (563, "l1_last_image_time", 105),
        (566, "l1_last_image_time", 105),
        (566, "l2_last_image_time", 113),
    ],
)
def test_last_image_time(npp, apid, name, octet):
    table = decode(npp, apid, image(apid, at={octet: struct.pack(">HIH", 20001, 1000, 5)}))
    assert table[name][0] == np.datetime64("2012-10-05T00:00:01.000005")
    assert table.time[0] == STAMP


@pytest.mark.parametrize(
    ("apid", "profile", "microseconds"),
    [
        (560, 0, 8727600),
        (561, 0, 39437700),
        (562, 0, 19959700),
        (563, 0, 18336700),
        (564, 21, 6047900),
        (564, 27, 6047900),
        (565, 20, 5779300),
        (566, 22, 8381700),
    ],
)
def test_observation_time(npp, apid, profile, microseconds):
    table = decode(npp, apid, image(apid, at={72: bytes([profile])}))
    assert table["observation_time"][0] == STAMP - np.timedelta64(microseconds, "us")


@pytest.mark.parametrize(("apid", "profile"), [(560, 21), (564, 0), (564, 28), (576, 0)])
def test_no_observation_time_without_an_offset_in_the_book(npp, apid, profile):
    table = decode(npp, apid, image(apid, at={72: bytes([profile])}))
    assert table["observation_time"].tolist() == [None]


@pytest.mark.parametrize("apid", ENGINEERING_OCTETS)
def test_standalone_image(npp, apid):
    [sent] = image(apid, ramp(5))
    assert decode(npp, apid, [sent])["counts"].tolist() == [ramp(5)]


@pytest.mark.parametrize(
    ("apid", "pixels", "packets", "octets"),
    [
        (560, 196 * 38, 30, 30138),
        (561, 147 * 2, 2, 1354),
        (562, 42712, 168, 172000),
        (563, 26712, 106, 107628),
    ],
)
def test_pixels_straddle_packets_in_images_of_the_books_sizes(npp, apid, pixels, packets, octets):
    sent = image(apid, ramp(pixels), first=16383)
    assert (len(sent), sum(map(len, sent))) == (packets, octets)
    assert decode(npp, apid, sent)["counts"].tolist() == [ramp(pixels)]


@pytest.mark.parametrize(
    ("apid", "tags"),
    [
        (576, TOTAL_COLUMN_TAGS),
        (577, (0x82000000, 0xC2000000)),
        (579, (0x91000000, 0xD1000000)),
        (578, (0x92000000, 0xD2000000)),
    ],
)
def test_hardware_tags_are_no_pixels(npp, apid, tags):
    table = decode(npp, apid, image(apid, [7, 8, 9], tags=tags) + image(apid, [4, 5, 6], first=1))
    assert table["counts"].tolist() == [[7, 8, 9], [4, 5, 6]]
    assert table["hw_start_tag"].tolist() == [tags[0], None]
    assert table["hw_end_tag"].tolist() == [tags[1], None]


def test_a_wrong_end_tag_is_a_fault_that_keeps_the_image(npp):
    result = npp.decode(b"".join(image(576, [7, 8], tags=(0x81000000, 0xC2000000))))
    assert len(result.report.faults) == 1
    assert result[576]["counts"].tolist() == [[7, 8]]


def test_a_full_frame_takes_five_groups(npp):
    pixels = ramp(364 * 780)
    sent = image(576, pixels, tags=TOTAL_COLUMN_TAGS)
    table = decode(npp, 576, sent + image(576, [5, 6], first=len(sent)))
    assert table["CCSDS_CONT_COUNT"].tolist() == [4, 0]
    assert table["counts"][0].tolist() == pixels
    assert table["counts"][1].compressed().tolist() == [5, 6]


def test_the_last_group_may_be_one_standalone_packet(npp):
    sent = image(564, ramp(500), group_size=2)
    assert [one[2] >> 6 for one in sent] == [1, 2, 3]
    assert decode(npp, 564, sent)["counts"].tolist() == [ramp(500)]


@pytest.mark.parametrize(("tags", "held"), [(None, 213), (TOTAL_COLUMN_TAGS, 211)])
def test_a_lost_middle_packet_masks_only_its_own_pixels(npp, tags, held):
    sent = image(560, ramp(1000), {135: signed(4000)}, tags)
    del sent[1]
    result = npp.decode(b"".join(sent))
    assert_in_place(result[560], held)
    assert result[560]["counts"].shape == (1, 1000)
    assert np.ma.count_masked(result[560]["counts"]) == 255  # 1018 octets touch 255 pixels.
    assert result[560]["TC_T_CCD"].tolist() == pytest.approx([-37.15])
    assert "incomplete_group" in [fault.kind for fault in result.report.faults]


@pytest.mark.parametrize("lost", [slice(3, 4), slice(3, 6)], ids=["first packet", "whole"])
def test_a_loss_in_a_later_group_moves_no_pixel(npp, lost):
    sent = image(564, ramp(2000), group_size=3)
    del sent[lost]
    result = npp.decode(b"".join(sent))
    assert_in_place(result[564], 722)
    assert result.report.faults


@pytest.mark.parametrize(("tags", "held"), [(None, 467), (TOTAL_COLUMN_TAGS, 465)])
def test_a_group_cut_by_the_end_of_the_file_gives_what_it_holds(npp, tags, held):
    result = npp.decode(b"".join(image(560, ramp(1000), tags=tags)[:2]))
    table = result[560]
    assert_in_place(table, held)  # The last word of a tagged image might be its end tag.
    assert table["hw_end_tag"].tolist() == [None]
    assert table.time[0] == STAMP
    assert result.report.faults


@pytest.mark.parametrize("lost", [1, 3], ids=["first packet", "first group"])
def test_an_image_without_its_start_gives_no_false_values(npp, lost):
    sent = image(564, ramp(2000), group_size=3)
    result = npp.decode(b"".join(sent[lost:] + image(564, [5, 6], {135: signed(9)}, first=9)))
    table = result[564]
    assert np.ma.compressed(table.raw["TC_T_CCD"]).tolist() == [9]
    assert np.ma.compressed(table["counts"][-1]).tolist() == [5, 6]
    assert result.report.faults


def dump(contents, pad):
    return send(556, bytes(8) + struct.pack(">HBII", 12, 1, 64, len(contents)) + contents + pad)


@pytest.mark.parametrize(("contents", "pad"), [(b"abc", b""), (b"ab\0\0", b"\0")])
def test_short_dump(npp, contents, pad):
    table = decode(npp, 556, dump(contents, pad))
    assert table["memory_data"].tolist() == [list(contents)]
    assert (table["DMP_TBL_ID"][0], table["DMP_OFFSET"][0]) == (12, 64)
    assert table.labels["memory_type"][0] == "NVM"


def test_the_largest_dump_takes_17_groups(npp):
    contents = np.random.default_rng(0).bytes(4194304)
    sent = dump(contents, b"\0")
    assert sum(map(len, sent)) == 4219288
    table = decode(npp, 556, sent)
    assert table["CCSDS_CONT_COUNT"].tolist() == [16]
    assert table["memory_data"][0].tobytes() == contents


def test_dwell(npp):
    points = b"".join(struct.pack(">HIII", n, 100 + n, 200 + n, 300 + n) for n in range(16))
    [sent] = send(549, points)
    assert len(sent) == 244
    table = decode(npp, 549, [sent])
    for n, name in enumerate(["DWL_TBL_ID", "DWL_OFFSET", "DWL_ADDR", "DWL_VALUE"]):
        assert table[name].tolist() == [list(range(100 * n, 100 * n + 16))]


def test_boot_status(npp):
    faults = b"".join(struct.pack(">HIIHI", n, 1, 2, 3, 40 + n) for n in range(10))
    [sent] = send(550, bytes(7) + struct.pack(">HHB", 3, 11, 1) + faults)
    assert len(sent) == 192
    table = decode(npp, 550, [sent])
    assert (table["unreported_faults"][0], table["next_fault_number"][0]) == (3, 11)
    assert table["fault_parameter"].tolist() == [list(range(40, 50))]


def test_boot_status_of_another_size_stays_bytes(npp):
    payload = bytes(range(174))
    table = decode(npp, 550, send(550, payload))
    assert table["payload"][0] == payload
    assert table["unreported_faults"].tolist() == [None]


def test_the_fixed_pattern_is_checked(npp):
    good = packet(b"\xcc" * 250, 546)
    assert len(good) == 256
    assert decode(npp, 546, [good])["test_pattern"].tolist() == [[0xCC] * 250]
    result = npp.decode(good[:-1] + b"\xcd")
    assert len(result.report.faults) == 1
    assert result[546]["test_pattern"][0, -1] == 0xCD


@pytest.mark.parametrize(("apid", "octets"), [(544, 968), (544, 1000), (545, 27), (545, 28)])
def test_housekeeping_keeps_its_payload(npp, apid, octets):
    payload = bytes(n % 251 for n in range(octets - 20))
    [sent] = send(apid, payload)
    assert decode(npp, apid, [sent]).time[0] == STAMP
    assert npp.decode_packet(sent)["payload"] == payload


@pytest.mark.parametrize("apid", [544, 545, 546, 549, 550, 556, *ENGINEERING_OCTETS])
def test_no_column_needs_a_path(npp, apid):
    assert [field.name for field in npp[apid].fields if "." in field.name] == []
