import numpy as np
import pytest

from mdrkit.link.frames import sniff
from tests.support import packet, real_data
from tests.support.downlink import MARKER, bits_of, cadu, frames, some_packets, symbols_of

PACKETS = some_packets(30)
NOISE = np.random.default_rng(3).bytes(1 << 18)


@pytest.fixture
def capture():
    return b"".join(map(cadu, frames(PACKETS)))


@pytest.mark.parametrize("name", ["snpp_65", "snpp_7", "noaa21_1"])
def test_real_frames(name):
    assert sniff(real_data(f"jpss/{name}.cadu").read_bytes()) == "frames"


@pytest.mark.parametrize(
    "name", ["jpss/noaa20_diary.pkt", "jpss/viirs_day.pkt", "jpss/snpp_cris.pkt", "xtce/suda.spl"]
)
@pytest.mark.parametrize("skipped", [0, 1, 101])
def test_real_packets(name, skipped):
    assert sniff(real_data(name).read_bytes()[skipped:][: 1 << 18]) is None


def test_frames_however_they_come(capture):
    shifted = np.concatenate([bits_of(NOISE[:30_000])[3:], bits_of(capture)])
    assert sniff(np.packbits(shifted).tobytes()) == "frames"
    assert sniff(np.packbits(1 - shifted).tobytes()) == "frames"
    assert sniff(np.packbits(np.bitwise_xor.accumulate(shifted)).tobytes()) == "frames"
    assert sniff(capture.replace(MARKER, bytes.fromhex("9ACDFC1C"))) == "frames"
    assert sniff(b"".join(frames(PACKETS))) == "frames"


@pytest.mark.parametrize("size", [1024, 16_000])
@pytest.mark.parametrize("ebn0_db", [None, 3])
def test_symbols(capture, size, ebn0_db):
    symbols = symbols_of(np.bitwise_xor.accumulate(bits_of(capture[:size])), ebn0_db)
    assert sniff(symbols.tobytes()) == sniff(symbols[1:].tobytes()) == "symbols"


def test_packets_that_hold_markers_or_follow_them(capture):
    carriers = [packet(capture[at : at + 1024]) for at in range(0, len(capture), 1024)]
    assert sniff(b"".join(carriers)) is None
    assert sniff(b"".join(b"\xff" * 12 + each for each in carriers)) is None
    assert sniff(b"".join(MARKER + each for each in PACKETS)) is None


@pytest.mark.parametrize(
    "head", [b"", b"\x1a", NOISE, bytes(9000), b"U" * 9000, b"Hi!\n" * 999], ids=len
)
def test_other_things(head):
    assert sniff(head) is None
