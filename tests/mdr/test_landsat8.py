"""The Landsat 8 release, on simulated files that are packed by hand from the book."""

import random
import struct
from datetime import datetime

import numpy as np
import pytest

import mdrkit
from mdrkit.cli.main import main
from tools.bench import landsat_packets as landsat
from tools.bench.landsat_packets import packet

BANDS = range(768, 781)
# 6000 days from J2000, less the leap seconds of 2005, 2008, 2012 and 2015.
DAY_6000 = np.datetime64("2016-06-05T11:58:51.816", "us")


@pytest.fixture(scope="module")
def release():
    return mdrkit.load("landsat8")


@pytest.fixture(scope="module")
def images():
    images = landsat.scene(8)
    images[:, 0] = np.random.default_rng(1).integers(0, 4096, (8, 7084))
    images[:, 1] = 77
    images[:, 2, ::2] = [[0], [4095], [4090], [3], [0], [1], [4095], [4095]]
    return images


@pytest.fixture
def frames(images):
    """Frames 1 to 8, of which 1 and 6 are uncompressed."""
    return list(landsat.oli_frames(images, period=5))


def joined(frames):
    return b"".join(packet for frame in frames for packet in frame)


def decode(release, frames, **options):
    data = joined(frames)
    whole = release.decode(data, **options)
    streamed = mdrkit.concat(release.stream(data, batch_bytes=200_000, **options))
    assert dict(streamed) == dict(whole) and streamed.report == whole.report
    return whole


def kept(table, images):
    """The frames that have counts, all of which must be right."""
    counts, numbers = table["counts"], table["frame_number"]
    rows = np.flatnonzero(~np.ma.getmaskarray(counts).all(axis=1) & ~np.ma.getmaskarray(numbers))
    assert not np.ma.is_masked(counts[rows])
    assert np.array_equal(counts[rows], images[numbers[rows] - 1, table.apid - 768])
    return numbers[rows].tolist()


def kinds(result):
    return sorted({fault.kind for fault in result.report.faults})


def flipped(data, at):
    return data[:at] + bytes([data[at] ^ 1]) + data[at + 1 :]


def test_an_interval(release, images, frames):
    settings = struct.pack(">IIHHII4B3xIB20x", 8, 0, 3600, 1800, 1, 2, 0, 1, 0, 5, 17, 1)
    opening = landsat.closed(0, np.array(list(settings)), [packet(4, settings)])
    frames[2].insert(4, packet(5, bytes(4096)))
    result = decode(release, [opening, *frames])
    assert not result.report.faults and list(result) == [2, 3, 4, 5, *BANDS]
    assert (result.report.packets[256], result.report.packets[768]) == (6, 2)
    for band in BANDS:
        assert type(result[band]["counts"]) is np.ndarray
        assert np.array_equal(result[band]["counts"], images[:, band - 768])
    assert result[770]["compressed"].tolist() == [0, 1, 1, 1, 1, 0, 1, 1]
    assert np.array_equal(result[770].time, DAY_6000 + np.timedelta64(4236, "us") * np.arange(1, 9))
    header = result[4]
    assert header.time[0] == DAY_6000 and header["pan_integration_time"][0] == 1800
    assert header["detector_select_table_id"][0] == 17 and header.labels["truncation"][0] == "lower"


def test_pixels_by_chip_and_as_a_picture(release):
    chip, detector = np.indices((14, 506))
    wanted = (chip * 290 + detector // 2).astype(np.uint16)
    data = packet(770, landsat.twelve_bits(np.append(wanted.T, [0] * 4)))
    table = release.decode(data)[770]
    strips = table["pixels"][0]
    assert np.array_equal(table["image"][0], strips.reshape(-1))
    assert np.array_equal(table["reference_pixels"][0], np.delete(wanted, np.s_[6:500], axis=1))
    assert np.array_equal(release.decode(packet(780, data[4:]))[780]["pixels"][0], wanted)
    assert np.array_equal(strips[::2], wanted[::2, 6:500])
    assert np.array_equal(strips[1::2], wanted[1::2, 499:5:-1])
    other = mdrkit.load("landsat8", settings={"oli_reversed_chips": 1}).decode(data)[770]
    assert np.array_equal(other["image"][0].reshape(14, 494), strips[:, ::-1])


def test_a_lost_frame_masks_until_the_next_uncompressed_one(release, images, frames):
    del frames[2]
    result = decode(release, frames)
    assert all(kept(result[band], images) == [1, 2, 6, 7, 8] for band in BANDS)
    assert kinds(result) == ["gap", "missing_predictor"] and len(result.report.faults) == 14
    assert result[770]["image"].mask.all(axis=1).tolist() == [0, 0, 1, 1, 0, 0, 0]


def test_a_lost_band_costs_no_other(release, images, frames):
    del frames[2][5]
    result = decode(release, frames)
    assert kept(result[772], images) == [1, 2, 6, 7, 8]
    assert kept(result[771], images) == kept(result[773], images) == list(range(1, 9))
    assert "lacks APID 772" in result.report.faults[0].message


@pytest.mark.parametrize(("frame", "left"), [(0, [6, 7, 8]), (2, [1, 2, 6, 7, 8])])
@pytest.mark.parametrize("apids", [None, [258]])
def test_a_failed_crc_masks_the_frame_and_its_successors(
    release, images, frames, frame, left, apids
):
    frames[frame][1] = flipped(frames[frame][1], 5)
    result = decode(release, frames, apids=apids)
    assert [fault.kind for fault in result.report.faults] == ["checksum"]
    assert all(kept(result[band], images) == left for band in ([770] if apids else BANDS))


def test_a_band_that_does_not_decompress(release, images, frames):
    frames[3][4] = packet(259, frames[3][4][4:900])
    result = decode(release, frames)
    assert kinds(result) == ["decompression"] and kept(result[771], images) == [1, 2, 3, 6, 7, 8]


def test_bands_never_take_another_frames_header(release, images, frames):
    spliced = frames[1][:4] + frames[2][9:]
    result = decode(release, [frames[0], spliced, *frames[3:5], frames[5][1:], *frames[6:]])
    assert kept(result[768], images) == [1, 2] and kept(result[780], images) == [1]
    assert np.isnat(result[780].time).tolist() == [0, 1, 0, 0, 1, 0, 0]
    assert np.array_equal(result[780]["counts"][4], images[5, 12])


def test_a_band_that_runs_into_a_dropout_is_not_believed(release, images, frames):
    frames[1][5:7] = [frames[1][5][:4000] + frames[1][6][1000:]]
    result = decode(release, frames)
    assert kept(result[772], images) == kept(result[773], images) == [1, 6, 7, 8]
    assert kept(result[774], images) == list(range(1, 9))


def test_a_file_that_starts_compressed(release, images, frames):
    assert kept(decode(release, frames[3:])[775], images) == [6, 7, 8]


def test_bands_alone(release, images, frames):
    result = decode(release, [[frame[3]] for frame in frames])
    assert np.array_equal(result[770]["counts"], images[:, 2]) and not result.report.faults


def test_no_dropout_gives_a_wrong_sample(release, images, frames):
    data, chance = joined(frames), random.Random(3)
    for _ in range(4):
        at = chance.randrange(len(data))
        result = decode(release, [[data[:at], data[at + int(10 ** chance.uniform(0, 5.4)) :]]])
        assert result.report.faults and sum(len(kept(result[b], images)) for b in BANDS) >= 13


def crc12(words):
    register = 0xFFF
    for word in words:
        register ^= word
        for _ in range(12):
            register = (register << 1 ^ (0x80F if register & 0x800 else 0)) & 0xFFF
    return register


def test_tirs(release):
    bands = np.random.default_rng(2).integers(0, 4096, (3, 3, 3886))
    frames = []
    for line, images in enumerate(bands):
        header = struct.pack(">BxHIHBB", 0xA5, 6000, 14 * line, 0, 0x30, 112)
        header += line.to_bytes(3) + (3).to_bytes(3) + bytes(range(18))
        words = [*header, *images.reshape(-1).tolist()]
        crc = crc12(words) ^ 0xFFF
        assert crc12([*words, crc]) == 0x03A
        data = [landsat.twelve_bits(np.append(image, [0, 0])) for image in images]
        middle = [packet(1792 + n, each) for n, each in enumerate(data)]
        frames.append([packet(1026, header), *middle, packet(1027, crc.to_bytes(2))])
    assert len(joined(frames[:1])) == 17_554
    frames[1][3] = flipped(frames[1][3], 99)
    result = decode(release, frames)
    assert [(f.kind, f.offset) for f in result.report.faults] == [("checksum", 2 * 17_554 - 6)]
    assert result[1793]["counts"].mask.all(axis=1).tolist() == [0, 1, 0]
    assert np.array_equal(result[1793]["counts"][::2], bands[::2, 1])
    assert result[1794].time[2] == DAY_6000 + np.timedelta64(28, "ms")
    header = result[1026]
    assert header["integration_duration"][0] == 3500 and header["band_12_0_sca_c_row_2"][0] == 17


SECONDS = 6000 * 86_400
LATER = datetime(2016, 6, 5, 11, 58, 52, 316_000)


@pytest.mark.parametrize(
    ("byte", "data", "name", "place", "value"),
    [
        (1176, struct.pack(">d", SECONDS + 0.5), "attitude_time", [49], LATER),
        (1196, struct.pack(">i", -5), "attitude_q4", [49], -5),
        (1200, struct.pack(">II", SECONDS, 5_000_000), "filter_time", [], LATER),
        (1252, struct.pack(">f", 0.25), "gyro_alignment_zy", [], 0.25),
        (1288, struct.pack(">h", -3), "gyro_sync_tag", [0], -12),
        (1292, bytes.fromhex("0400 0064"), "gyro_a_angle", [0], 5.0),
        (1978, bytes.fromhex("0400 0000 0064"), "gyro_b_angle", [49], 160.0),
        (2104, struct.pack(">f", 0.5), "imu_latency", [9], 0.5),
        (2236, struct.pack(">d", -7.5), "velocity_z", [], -7.5),
        (2272, (2014).to_bytes(2), "gps_year", [], 2014),
        (2355, b"\x01", "channel_parity_error", [11], 1),
        (2397, struct.pack(">d", 2.5), "gps_velocity_z", [], 2.5),
        (2652, struct.pack(">h", -2), "code_discriminator", [11], -2),
        (2671, b"\x0b", "virtual_tracker_0_state", [], 11),
        (2724, b"\x01\x02", "tracker_lens_temperature", [], 258),
        (2968, b"\x00\x7f", "star_magnitude", [4, 5], 63),
        (3009, struct.pack(">HIH", 6000, 4000, 0), "oli_group_3_time", [], datetime(2016, 6, 5)),
        (3081, b"\x01\x02", "oli_stim_lamp_photodiode_2", [], 258),
        (3164, b"\x06", "oli_diffuser_pulse_width", [], 1.5),
        (3182, b"\x02", "oli_lamp_bulbs", [], 2),
        (3317, (9).to_bytes(4), "oli_vpa_bias_voltage", [7], 9),
        (3457, b"\x01\x02", "sc_tirs_6_temperature", [], 258),
        (3665, b"\x01\x02", "gyro_case_temperature", [3], 258),
        (3735, b"\xf1\x23\x4f", "tirs_telescope_aft_barrel_plus_z_temperature", [], 0x1234),
        (3826, b"\xf1\x23\x45\x67\x8f", "tirs_millisecond", [], 0x12345678),
        (3900, b"\x01\x02\x03", "tirs_20hz_sample", [19], 0x010203),
        (3957, b"\xf1\x23\x45\x6f", "tirs_encoder_position", [], 0x123456),
        (3962, b"\x05", "tirs_ssm_mode", [], 5),
    ],
)
def test_ancillary_fields_stand_where_the_book_says(release, byte, data, name, place, value):
    found = release.decode_packet(packet(5, (bytes(byte) + data).ljust(4096, b"\0")))[name]
    for index in place:
        found = found[index]
    assert found == value


def test_encoding(release, images, frames):
    plain = release.encode(771, {"counts": images[0, 3]})
    assert plain[:-6] == frames[0][4][:-6] and len(plain) == 4 + 10_632
    latest = {771: {"counts": images[0, 3]}}
    compressed = release.encode(259, {"counts": images[1, 3]}, latest=latest)
    assert compressed[:4] == struct.pack(">HH", 259, len(compressed) - 4)
    errors = landsat.imagecodecs.aec_decode(compressed[4:], out=2 * 7088, **landsat.AEC)
    wanted = landsat.mapped(images[1, 3], images[0, 3])
    assert np.array_equal(np.frombuffer(errors, np.uint16)[:7084], wanted)


def test_simulated_data_decodes_without_faults(release, tmp_path):
    path = str(tmp_path / "simulated")
    assert main(["simulate", "--mdr", "landsat8", "--count", "3", "-o", path]) == 0
    result = release.decode(path)
    assert not result.report.faults and result.report.packets[258] == 2
    assert [np.ma.count(result[a]["counts"]) for a in (770, 1793)] == [3 * 7084, 3 * 3886]
    assert main(["validate", "landsat8"]) == 0


def test_a_default_batch_has_a_mebibyte_for_each_member_of_a_frame(release, frames):
    interval = joined(frames)
    first = next(release.stream(interval * ((20 << 20) // len(interval))))
    assert first.report.total_bytes == pytest.approx(16 << 20, rel=0.01)
