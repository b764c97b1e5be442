import binascii

import pytest

from mdrkit.errors import DefinitionError, InputError
from mdrkit.link.frames import link_profiles
from mdrkit.read.loader import read_definition
from tests.support import attributes, component, document, save, variant
from tests.support.downlink import (
    MARKER,
    NO_PROFILES,
    bits_of,
    cadu,
    frames,
    randomized,
    receive,
    some_packets,
    symbols_of,
    untouched,
    with_checks,
    zones,
)

PACKETS = some_packets(40)
GEOMETRIES = {
    "npoess": (0x7C, 4, {"size": 880, "insert": bytes(4)}),
    "snpp": (157, 4, {}),
    "noaa20": (159, 4, {}),
    "noaa21": (177, 5, {"size": 1094, "insert": b"\xee" * 9, "trailer": b"\xdd" * 4}),
}


def capture(name, spacecraft=None, packets=PACKETS):
    listed, interleave, fields = GEOMETRIES[name]
    made = frames(packets, spacecraft=spacecraft or listed, **fields)
    return b"".join(cadu(each, interleave) for each in made)


@pytest.mark.parametrize("name", GEOMETRIES)
@pytest.mark.parametrize("named", [False, True])
def test_bundled_profiles(name, named):
    got = receive(capture(name), link=name if named else None)
    assert (got.packets, got.faults, list(got.report.link.profiles)) == (PACKETS, [], [name])


def test_a_release_has_its_profiles():
    assert [profile.name for profile in link_profiles(read_definition("npp"))] == list(GEOMETRIES)


@pytest.mark.parametrize("name", ["npoess", "snpp", "noaa21"])
def test_an_unlisted_spacecraft_whose_geometry_fits(name):
    got = receive(capture(name, spacecraft=42))
    assert (got.packets, got.faults, list(got.report.link.profiles)) == (PACKETS, [], [name])
    assert list(got.report.link.spacecraft) == [42]


def test_an_unlisted_spacecraft_whose_geometry_does_not():
    got = receive(b"".join(map(cadu, frames(PACKETS, 874, spacecraft=42, insert=b"\xee" * 10))))
    assert (got.packets, got.faults) == ([], ["foreign"])
    assert "spacecraft id 42" in got.report.faults[0].message


def test_frames_of_a_length_that_no_profile_has():
    got = receive(b"".join(cadu(each, 2) for each in frames(PACKETS, 438)))
    assert (got.packets, got.faults) == ([], ["sync"])
    assert "markers stand 514 bytes apart" in got.report.faults[0].message


def test_the_wrong_profile_is_a_clear_fault():
    got = receive(capture("snpp"), link="noaa21")
    assert (got.packets, got.faults) == ([], ["sync"])
    assert "noaa21 (1279 bytes)" in got.report.faults[0].message


def test_one_pass_after_another():
    got = receive(b"".join(map(capture, GEOMETRIES)))
    assert (got.packets, got.faults) == (PACKETS * 4, [])
    assert list(got.report.link.profiles) == list(GEOMETRIES)


def test_an_unknown_name():
    with pytest.raises(InputError, match="choose from npoess, snpp, noaa20, noaa21"):
        receive(b"", link="snp")


def telemetry_frame(*trailer, zone=200, spacecraft_bits=10, **named):
    """A made-up link of CCSDS TM frames with a secondary header of 4 bytes."""
    fields = (
        component("version", nbits=2, xml='value="0"'),
        component("spacecraft_id", nbits=spacecraft_bits),
        component("virtual_channel", nbits=3),
        component("control_flag", nbits=1),
        component("master_count"),
        component("frame_count"),
        component("status", nbits=5),
        component("first_header_pointer", nbits=11),
        component("secondary_header", "Undef", 32),
        component("packet_zone", "Undef", 8 * zone),
    )
    head = attributes(link="probe", **{"spacecraft_ids": "0x2AA", **named})
    return document(
        f'<TELEMETRY_ITEM name="tm">{head}{variant(*fields, *trailer)}</TELEMETRY_ITEM>'
    )


def telemetry_frames():
    return [
        (0x2AA << 4 | 5 << 1).to_bytes(2) + bytes([0, (n + 200) % 256])
        + (0x9800 | pointer).to_bytes(2) + b"\3abc" + zone
        for n, (zone, pointer) in enumerate(zones(PACKETS, 200))
    ]  # fmt: skip


def test_a_users_profile_with_virtual_fill_and_its_own_marker_and_code(tmp_path):
    text = telemetry_frame(
        reed_solomon="interleave=2",
        randomizer="0x1A9",
        sync_marker="0x034776C7272895B0",
        convolutional_code="0b1110101, 0b1001111",
    )
    marker, path = bytes.fromhex("034776C7272895B0"), save(tmp_path, text)
    data = b"".join(marker + randomized(with_checks(each, 2)) for each in telemetry_frames())
    got = receive(data, link=str(path))
    assert (got.packets, got.faults, list(got.report.link.frames)) == (PACKETS, [], [5])
    symbols = symbols_of(bits_of(data), 5, vectors=("1110101", "1001111"))
    assert receive(symbols, "symbols", definition=read_definition(path)).packets == PACKETS


def test_a_crc_in_place_of_check_symbols(tmp_path):
    path = save(tmp_path, telemetry_frame(component("crc", nbits=16, checksum="crc16_ccitt")))
    units = [MARKER + f + binascii.crc_hqx(f, 0xFFFF).to_bytes(2) for f in telemetry_frames()]
    units[9] = units[9][:99] + bytes([units[9][99] ^ 1]) + units[9][100:]
    got = receive(b"".join(units), link=path)
    assert got.packets == untouched(PACKETS, 9, size=200)
    assert got.faults == ["uncorrectable", "frame_gap"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (telemetry_frame(reed_solomon="interleave=4"), "steps of 4, but the layout has 210"),
        (telemetry_frame(reed_solomon="depth=2"), 'no key "depth"'),
        (telemetry_frame(reed_solomon="field=0x11B"), "make no Reed-Solomon code"),
        (telemetry_frame(sync_marker="0xEB90"), "3 to 8 bytes"),
        (telemetry_frame(randomizer="6"), "the term 1"),
        (telemetry_frame(convolutional_code="7, 5"), "7-bit vectors"),
        (telemetry_frame(spacecraft_ids="5000"), "does not fit the 10 bits"),
        (telemetry_frame(spacecraft_bits=11), "whole bytes"),
        (telemetry_frame(component("sum", nbits=16, checksum="xor")), "only a 16-bit CRC"),
        (telemetry_frame().replace('"frame_count"', '"count"'), 'no field named "frame_count"'),
    ],
    ids=lambda value: value if len(value) < 50 else "",
)
def test_a_bad_profile_is_named_with_its_place(tmp_path, text, message):
    with pytest.raises(DefinitionError, match=rf"probe\.xml:\d+: error\[bad-link\].*{message}"):
        link_profiles(NO_PROFILES, save(tmp_path, text))


def test_a_file_without_a_profile(tmp_path):
    with pytest.raises(InputError, match="holds no link profile"):
        link_profiles(NO_PROFILES, save(tmp_path, document()))
