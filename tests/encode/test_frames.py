import numpy as np
import pytest

from mdrkit.encode.frames import AMPLITUDE, cadus_to_symbols, inject_errors, packets_to_cadus
from mdrkit.errors import EncodeError
from mdrkit.link.frames import link_profiles
from tests.support import packet
from tests.support.downlink import (
    NO_PROFILES,
    bits_of,
    cadu,
    frames,
    receive,
    some_packets,
    symbols_of,
)

PACKETS = some_packets(90)


def profile(name="snpp"):
    return link_profiles(NO_PROFILES, name)[0]


def test_cadus_are_those_packed_by_hand():
    made = packets_to_cadus(b"".join(PACKETS), profile(), first_count=2**24 - 2)
    assert made == b"".join(map(cadu, frames(PACKETS, first=2**24 - 2, channel=0)))


@pytest.mark.parametrize("name", ["npoess", "snpp", "noaa20", "noaa21"])
def test_every_profile_comes_back_with_errors_and_channels(name):
    others = some_packets(90, apid=7, seed=1)
    stream = b"".join(a + b for a, b in zip(PACKETS, others, strict=True))
    made = packets_to_cadus(stream, profile(name), channels={7: 3}, first_count=2**24 - 2)
    got = receive(inject_errors(made, profile(name), 16))
    assert [each for each in got.packets if each[1] == 7] == others
    assert [each for each in got.packets if each[1] != 7] == PACKETS
    link = got.report.link
    assert (got.faults, list(link.profiles), sorted(link.frames)) == ([], [name], [0, 3])
    assert link.corrected_symbols == 16 * profile(name).code.interleave * link.frames.total()


@pytest.mark.parametrize("left", [0, 1, 6, 7])
def test_the_last_frame_is_completed(left):
    only = packet(b"x" * (884 - 6 - left))
    got = receive(packets_to_cadus(only, profile()))
    assert (got.packets, got.faults) == ([only], [])


def test_symbols_and_their_noise():
    data = np.random.default_rng(0).bytes(70_000)
    expected = np.sign(symbols_of(np.bitwise_xor.accumulate(bits_of(data)))) * AMPLITUDE
    assert cadus_to_symbols(data, profile()) == expected.tobytes()
    noisy = cadus_to_symbols(data, profile(), 6, seed=1)
    assert noisy == cadus_to_symbols(data, profile(), 6, seed=1)
    noise = np.frombuffer(noisy, np.int8) - expected.astype(float)
    # A bit has the energy of two symbols, and the variance is half the noise density.
    assert 10 * np.log10(2 * AMPLITUDE**2 / (2 * noise.var())) == pytest.approx(6, abs=0.05)


def test_nothing_and_nonsense():
    assert packets_to_cadus(b"", profile()) == b""
    with pytest.raises(EncodeError, match="byte 7"):
        packets_to_cadus(packet("01") + b"\xff" * 20, profile())
    with pytest.raises(EncodeError, match="channel 63"):
        packets_to_cadus(packet("01"), profile(), channels={0x64: 63})
