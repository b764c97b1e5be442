"""Inputs are packed by hand from CDFCB-X Volume VI; no real sample of these formats is at hand."""

import random
import struct
import zlib
from datetime import date, datetime

import numpy as np
import pytest

import mdrkit
from mdrkit.cli.main import main
from mdrkit.model.sizes import size_range
from mdrkit.model.times import read_leap_seconds
from tests.support import component, document, item, packet, save
from tests.support.compressors import COMPRESSORS

TIME = struct.pack(">HIH", 21549, 43_200_000, 0)
# The element set of the International Space Station that is the format's usual example.
LINE_1 = b"1 25544U 98067A   08264.51782528 -.00002182  00000-0 -11606-4 0  2927"
LINE_2 = b"2 25544  51.6416 247.4627 0006703 130.5360 325.0288 15.72125391563537"
ELEMENTS = LINE_1 + b"\r\n" + LINE_2 + b"\r\n"
FIRST = {
    "satellite_number": 25544,
    "classification": "U",
    "launch_year": 98,
    "launch_number": 67,
    "launch_piece": "A",
    "epoch": datetime(2008, 9, 20, 12, 25, 40, 104192),
    "mean_motion_dot": -0.00002182,
    "mean_motion_ddot": 0,
    "bstar": -0.11606e-4,
    "ephemeris_type": 0,
    "element_number": 292,
}
SECOND = {
    "inclination": 51.6416,
    "right_ascension": 247.4627,
    "eccentricity": 0.0006703,
    "argument_of_perigee": 130.536,
    "mean_anomaly": 325.0288,
    "mean_motion": 15.72125391,
    "revolution_number": 56353,
}
LEAP_FILE = (
    b" 1972 JAN  1 =JD 2441317.5  TAI-UTC=  10.0       S + (MJD - 41317.) X 0.0      S\n"
    b" 2017 JAN  1 =JD 2457754.5  TAI-UTC=  37.0       S + (MJD - 41317.) X 0.0      S\n"
    b" 2030 JUL  1 =JD 2462683.5  TAI-UTC=  38.0       S + (MJD - 41317.) X 0.0      S\n"
)
FILES = {"finals2000A.txt": b"15 days\n", "empty.xml": b"", "f_table.bin": bytes(range(9, -1, -1))}


@pytest.fixture(scope="module")
def npoess():
    return mdrkit.load("npoess")


def filled(body, apid, count=0):
    return packet(body + bytes(-(len(body) + 6) % 880), apid, count, secondary=1)


def faults(result):
    return [fault.kind for fault in result.report.faults]


def test_element_sets_in_a_packet(npoess):
    data = filled(TIME + ELEMENTS, 1473) + filled(TIME + ELEMENTS * 6, 1473, 1)
    table = npoess.decode(data, strict=True)[1473]
    for name, value in (FIRST | SECOND).items():
        assert table[name].tolist() == [[value, *[None] * 5], [value] * 6], name
    assert table.time[0] == np.datetime64("2016-12-31T12:00")
    given = {name: [value] for name, value in (FIRST | SECOND).items()}
    assert npoess.encode(1473, given | {"packet_time": table.time[0]}) == data[:880]


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [(b"51.6416", b"51.6417", "checksum"), (b"2 25544", b"2 52544", "unexpected_value")],
)
def test_a_damaged_set_is_masked_alone(npoess, old, new, kind):
    result = npoess.decode(filled(TIME + ELEMENTS.replace(old, new) + ELEMENTS, 1473))
    assert result[1473]["inclination"].tolist() == [[None, 51.6416]]
    assert faults(result) == [kind]


@pytest.mark.parametrize("end", [b"\r\n", b"\n", b"  \n"])
def test_element_file(npoess, end):
    result = npoess.decode(ELEMENTS.replace(b"\r\n", end), strict=True)
    for apid, values in ((0x801, FIRST), (0x802, SECOND)):
        assert {name: result[apid][name].tolist()[0] for name in values} == values
    assert npoess.encode(0x801, FIRST) == LINE_1 + b"\n"


@pytest.mark.parametrize("form", COMPRESSORS)
def test_weather_grid(npoess, form):
    stored = (np.arange(34)[:, None] * 1000 + np.arange(66)).astype(">u2")
    packed = COMPRESSORS[form](stored.tobytes())
    data = filled(TIME + struct.pack(">3H", len(packed), 40267, 17767) + packed, 1474)
    table = npoess.decode(data, strict=True)[1474]
    assert (table["latitude"][0], table["longitude"][0]) == pytest.approx((45, -90))
    grids = stored.reshape(34, 2, 33).astype(float)
    expected = {
        "temperature": grids[:14] * 0.01,
        "specific_humidity": grids[14:24] * 1e-6,
        "wind_u": grids[24] * 0.005,
        "wind_v": grids[25] * 0.005,
        "surface_pressure": grids[26] * 2,
        "skin_temperature": grids[27] * 0.01,
        "surface_air_temperature": grids[28] * 0.01,
        "precipitable_water": grids[29] * 0.005,
        "surface_height": grids[30] - 1000,
        "surface_specific_humidity": grids[31] * 1e-6,
        "tropopause_height": grids[32] * 0.5,
        "total_ozone": grids[33] * 0.02,
    }
    for name, values in expected.items():
        np.testing.assert_allclose(table[name], values[None], strict=True, err_msg=name)
    assert table["temperature_pressure"][0, [0, 3, 13]].tolist() == [1000, 800, 10]
    assert table["humidity_pressure"][0, [0, 3, 9]].tolist() == [1000, 700, 100]


def bundle(files, origin=0, pad=b" "):
    directory, at = bytes([len(files)]), origin + 1 + 256 * len(files)
    for name, data in files.items():
        directory += name.encode().ljust(254, pad) + struct.pack(">H", at)
        at += len(data)
    return directory + b"".join(files.values())


def group(packed, apid=1475, room=8000):
    record = TIME + struct.pack(">2BH", 1, 0, len(packed) % 65536) + packed + bytes(100)
    parts = [record[at : at + room] for at in range(0, len(record), room)]
    flags = [1, *[0] * (len(parts) - 2), 2] if parts[1:] else [3]
    return [packet(part, apid, n, flags[n], secondary=not n) for n, part in enumerate(parts)]


def carried(result):
    return {file.name: file.data for table in result.values() for file in table.files()}


@pytest.mark.parametrize("form", COMPRESSORS)
@pytest.mark.parametrize(("origin", "pad", "room"), [(0, b" ", 8000), (2, b"\0", 50)])
def test_bundles(npoess, form, origin, pad, room):
    data = b"".join(group(COMPRESSORS[form](bundle(FILES, origin, pad)), room=room))
    assert carried(npoess.decode(data, strict=True)) == FILES


def test_a_bundle_that_its_size_field_cannot_count(npoess):
    files = FILES | {"large.bin": random.Random(0).randbytes(160_000)}
    data = b"".join(group(COMPRESSORS["zip"](bundle(files)), 1476))
    assert carried(npoess.decode(data, strict=True)) == files


def test_a_lost_segment_gives_no_file_and_spares_the_next_bundle(npoess):
    first, _, *rest = group(COMPRESSORS["zlib"](bundle({"a": bytes(range(200))})), room=50)
    whole = group(COMPRESSORS["zlib"](bundle(FILES)), 1476)
    result = npoess.decode(b"".join([first, *rest, *whole]))
    assert carried(result) == FILES
    assert set(faults(result)) == {"gap", "incomplete_group"}


@pytest.mark.parametrize("offset", [0, 60_000])
def test_a_wild_offset_gives_no_wrong_file(npoess, offset):
    plain = bytearray(bundle(FILES))
    plain[767:769] = struct.pack(">H", offset)
    result = npoess.decode(group(COMPRESSORS["zlib"](plain))[0])
    assert carried(result) == {"finals2000A.txt": FILES["finals2000A.txt"]}
    assert len(faults(result)) == 1


def test_a_bundle_is_encoded_and_extracted(npoess, tmp_path):
    data = npoess.encode(1475, {"file_name": list(FILES), "file_contents": list(FILES.values())})
    assert len(data) == 880
    assert zlib.decompress(data[18 : 18 + int.from_bytes(data[16:18])]) == bundle(FILES)
    (tmp_path / "in.pkt").write_bytes(data)
    out = tmp_path / "out"
    assert main(["extract", str(tmp_path / "in.pkt"), "--mdr", "npoess", "-o", str(out)]) == 0
    assert {path.name: path.read_bytes() for path in out.iterdir()} == FILES


def test_the_leap_second_definition_agrees_with_the_table_reader(npoess, tmp_path):
    path = tmp_path / "leapsec.dat"
    path.write_bytes(LEAP_FILE)
    table = npoess.decode(path, strict=True)[0x803]
    days = table.time.astype("M8[D]").tolist()
    expected = ((date(1972, 1, 1), 10), (date(2017, 1, 1), 37), (date(2030, 7, 1), 38))
    assert tuple(zip(days, table["tai_minus_utc"].tolist(), strict=True)) == expected
    assert read_leap_seconds(path) == expected


def test_a_users_leap_seconds_replace_the_built_in_table(tmp_path):
    (tmp_path / "leapsec.dat").write_bytes(LEAP_FILE)
    clock = component("clock", nbits=32, time_epoch="1958-01-01", time_scale="continuous")
    mdr = save(tmp_path, document(item(clock)))
    data = packet(struct.pack(">I", (date(2031, 1, 1) - date(1958, 1, 1)).days * 86_400 + 38))
    assert mdrkit.load(mdr).decode_packet(data)["clock"] == datetime(2031, 1, 1, 0, 0, 1)
    own = mdrkit.load(mdr, leap_seconds=tmp_path / "leapsec.dat")
    assert own.decode_packet(data)["clock"] == datetime(2031, 1, 1)


def test_revolution_numbers(npoess):
    lines = [
        b"NPP        2011 10 28 10 48 01.500         1",
        b"N01        2013 02 30 00 00 00.000       2x2",
        b"N02        2137 12 31 23 59 59.999 123456789",
    ]
    result = npoess.decode(b"\r\n".join(lines))
    table = result[0x804]
    assert table["vehicle"].tolist() == ["NPP", "N01", "N02"]
    assert table["revolution_number"].tolist() == [1, None, 123456789]
    times = ["2011-10-28T10:48:01.500", "NaT", "2137-12-31T23:59:59.999"]
    assert np.datetime_as_string(table.time, "ms").tolist() == times
    assert faults(result) == ["bad_number", "bad_time"]


def test_solar_ephemeris(npoess):
    line = b'"2012-01-26 03:04:05.678901"' + b"359.12345678901234".rjust(21) + b"-1.5e+01".rjust(21)
    table = npoess.decode(line + b"\n", strict=True)[0x805]
    assert table.time.tolist() == [datetime(2012, 1, 26, 3, 4, 5, 678901)]
    assert (table["azimuth"][0], table["elevation"][0]) == (359.12345678901234, -15)


def test_grids_have_the_sizes_in_the_book(npoess):
    month = 3_110_400
    sizes = [9652, month, 8_388_608, 12_441_600, 80_870_400, month, month, 2 * month, 3 * month]
    sizes += [month, month, month, month, 80_870_400, 65_318_400, month, 9504]
    sizes += [5 * 5_537_792 + 2 * 2_768_896 + 8 * 8 + 32 + 6 * 4 + 1 + 7]
    laid_out = [size_range(npoess[apid]) for apid in npoess if apid >= 0x810]
    assert laid_out == [(8 * size, 8 * size) for size in sizes]


def test_a_grid_with_a_missing_value(npoess):
    grid = np.arange(12 * 180 * 360, dtype=">f4").reshape(12, 180, 360)
    grid[11, 2, 3] = -99.99
    table = npoess.decode(grid.tobytes(), framing="cloud_top_pressure", strict=True)[0x811]
    assert table["cloud_top_pressure"][0, 11, 2, 2:5].tolist() == [713_522, None, 713_524]
    assert table["cloud_top_pressure"].count() == grid.size - 1


@pytest.mark.parametrize(("size", "kind"), [(9500, "short_packet"), (9508, "long_packet")])
def test_a_grid_of_another_size_is_a_fault(npoess, size, kind):
    assert faults(npoess.decode(b"\x43" * size, framing="toms_temperature")) == [kind]


def test_terrain_tile(npoess):
    heights, codes = np.zeros((5, 1664, 1664), ">i2"), np.zeros((2, 1664, 1664), "i1")
    heights[:, 1663, 1], codes[:, 1663, 1] = [100, 200, -32768, -4000, 99], [-100, 17]
    stored = ((date(2010, 1, 1) - date(1958, 1, 1)).days * 86_400 + 34) * 10**6
    tail = struct.pack(">8Q32s6ic7x", *[0] * 7, stored, b"N0528", 528, 16, 16, 1, 2, 0, b"N")
    data = heights.tobytes() + codes.tobytes() + tail
    table = npoess.decode(data, framing="terrain_tile", strict=True)[0x830]
    corner = [table[name][0, 1663, :2].tolist()[1] for name in list(table)[:7]]
    assert corner == [100, 200, None, -4000, 99, -100, 17]
    assert table.time.tolist() == [datetime(2010, 1, 1)]
    assert [table[n][0] for n in ("box_file", "box_number", "hemisphere")] == ["N0528", 528, "N"]


@pytest.mark.parametrize("apid", [1473, 1474, 1475, *range(0x801, 0x806)])
def test_simulated_records_decode_without_a_fault(npoess, tmp_path, apid):
    out = tmp_path / "out"
    arguments = ["--mdr", "npoess", "--apid", str(apid), "--count", "3", "-o", str(out)]
    assert main(["simulate", *arguments]) == 0
    assert npoess.decode(out, strict=True)[apid].records == 3
