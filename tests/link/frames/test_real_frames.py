import hashlib

import numpy as np
import pytest

from tests.support import real_data
from tests.support.downlink import MARKER, bits_of, damaged, randomized, receive, symbols_of

DIGEST = "5e11051d86c46ddc3500904c99bbe978"


def units(name, size=1024):
    data = real_data(f"jpss/{name}.cadu").read_bytes()
    return [data[at : at + size] for at in range(0, len(data), size)]


def digest(got):
    return hashlib.md5(b"".join(got.packets)).hexdigest()


def test_a_pass_with_one_frame_missing():
    got = receive(b"".join(units("snpp_65")))
    assert (len(got.packets), sum(map(len, got.packets)), digest(got)) == (12, 53_098, DIGEST)
    link = got.report.link
    assert (link.frames, link.gaps, link.missing_frames) == ({16: 65}, {16: 1}, {16: 1})
    assert (link.profiles, link.spacecraft, link.corrected_symbols) == ({"snpp": 65}, {157: 65}, 0)
    assert got.faults == ["partial", "frame_gap", "truncated"]
    assert got.report.faults[1].offset == 6 * 1024


def test_two_channels():
    got = receive(b"".join(units("snpp_7")))
    assert got.packets == [real_data("jpss/snpp_cris.pkt").read_bytes()]
    assert got.report.link.frames == {16: 3, 6: 4}


def test_one_frame_of_interleave_five():
    link = receive(b"".join(units("noaa21_1", 1279))).report.link
    assert (link.frames, link.profiles, link.spacecraft) == ({16: 1}, {"noaa21": 1}, {177: 1})


@pytest.mark.parametrize(
    ("name", "size", "interleave"),
    [("snpp_65", 1024, 4), ("snpp_7", 1024, 4), ("noaa21_1", 1279, 5)],
)
def test_sixteen_errors_are_corrected_and_seventeen_refused(name, size, interleave):
    clean = units(name, size)
    mended, ruined = (
        receive(b"".join(damaged(unit, errors, interleave, n) for n, unit in enumerate(clean)))
        for errors in (16, 17)
    )
    assert mended.packets == receive(b"".join(clean)).packets
    assert mended.report.link.corrected_symbols == 16 * interleave * len(clean)
    assert ruined.packets == []
    assert ruined.report.link.uncorrectable_frames == len(clean)
    assert [(f.kind, f.offset, f.size) for f in ruined.report.faults] == [
        ("uncorrectable", n * size, size) for n in range(len(clean))
    ]


@pytest.mark.parametrize("marker", [MARKER, b""], ids=["marked", "bare"])
@pytest.mark.parametrize("size", [1020, 892], ids=["coded", "stripped"])
@pytest.mark.parametrize("change", [bytes, randomized], ids=["randomised", "derandomised"])
def test_whatever_a_receiver_has_done(marker, size, change):
    got = receive(b"".join(marker + change(unit[4:])[:size] for unit in units("snpp_65")))
    assert digest(got) == DIGEST
    assert got.report.link.unchecked_frames == (65 if size == 892 else 0)


def test_through_noisy_symbols():
    levels = np.bitwise_xor.accumulate(bits_of(b"".join(units("snpp_65"))))
    got = receive(symbols_of(levels, 3), "symbols")
    assert digest(got) == DIGEST
    assert got.report.link.corrected_symbols > 0


def test_captures_of_two_spacecraft_in_one_file():
    got = receive(b"".join(units("snpp_65") + units("noaa21_1", 1279)))
    assert digest(got) == DIGEST
    assert got.report.link.profiles == {"snpp": 65, "noaa21": 1}
