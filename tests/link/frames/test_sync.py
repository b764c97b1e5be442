from functools import cache

import numpy as np
import pytest

from mdrkit.link.frames import frame_batches
from tests.support.downlink import (
    MARKER,
    NO_PROFILES,
    bits_of,
    cadu,
    damaged,
    frames,
    receive,
    some_packets,
    untouched,
)
from tests.support.kernels import both_paths, many_threads  # noqa: F401

PACKETS = some_packets(70)
NOISE = np.random.default_rng(9).bytes(50_000)


@cache
def _units():
    return tuple(map(cadu, frames(PACKETS)))


@pytest.fixture
def units():
    return list(_units())


@pytest.mark.usefixtures("both_paths")
@pytest.mark.parametrize("shift", range(8))
@pytest.mark.parametrize("coding", ["plain", "inverted", "nrz_m"])
def test_any_bit_offset_and_polarity(units, shift, coding):
    bits = np.concatenate([np.zeros(shift, np.uint8), bits_of(b"".join(units))])
    bits = {"plain": bits, "inverted": 1 - bits, "nrz_m": np.bitwise_xor.accumulate(bits)}[coding]
    got = receive(np.packbits(bits))
    assert (got.packets, got.faults, got.report.link.corrected_symbols) == (PACKETS, [], 0)


def test_packets_are_located_in_the_input(units):
    got = receive(NOISE[:100] + b"".join(units))
    starts = np.cumsum([0, *map(len, PACKETS[:-1])])
    assert got.offsets == (100 + starts // 884 * 1024 + 12 + starts % 884).tolist()


def test_polarity_may_change(units):
    units[9:20] = [np.packbits(1 - bits_of(unit)).tobytes() for unit in units[9:20]]
    assert receive(b"".join(units)).packets == PACKETS


def test_wrong_bits_in_every_marker(units):
    got = receive(b"".join(bytes.fromhex("9ACDFC1C") + unit[4:] for unit in units))
    assert (got.packets, got.faults) == (PACKETS, [])


@pytest.mark.parametrize("ruined", [[0, 1], [7], range(5, 45), [-1]])
def test_the_flywheel_passes_ruined_markers(units, ruined):
    for n in ruined:
        units[n] = NOISE[4 * abs(n) :][:4] + units[n][4:]
    got = receive(b"".join(units))
    assert (got.packets, got.faults) == (PACKETS, [])


@pytest.mark.parametrize("slip", [-800, -32, -8, -1, 1, 3, 8, 32, 800])
@pytest.mark.parametrize("byte", [10, 500])
def test_a_slip_costs_one_frame(units, slip, byte):
    bits, at = bits_of(b"".join(units)), 8 * (20 * 1024 + byte)
    bits = np.concatenate([bits[:at], bits_of(NOISE)[: max(slip, 0)], bits[at + max(-slip, 0) :]])
    got = receive(np.packbits(bits))
    assert got.packets == untouched(PACKETS, 20)
    assert got.report.link.missing_frames == {16: 1}
    assert got.report.faults[0].offset == 20 * 1024


def test_a_slip_among_the_check_symbols_costs_nothing(units):
    units[20] = units[20][:-30] + units[20][-27:]
    assert receive(b"".join(units)).packets == PACKETS


@pytest.mark.parametrize("size", [1, 4, 1024, 16 * 1024 - 3, 50_000])
@pytest.mark.parametrize("place", [0, 20, 999])
@pytest.mark.parametrize("junk", [NOISE, bytes(50_000)], ids=["noise", "zeros"])
def test_junk_between_frames_is_one_fault(units, size, place, junk):
    offset = 1024 * min(place, len(units))
    units.insert(place, junk[:size])
    got = receive(b"".join(units))
    assert got.packets == PACKETS
    assert [(f.kind, f.offset, f.size) for f in got.report.faults] == [("sync", offset, size)]


@pytest.mark.parametrize("lost", [[0], [20], [20, 22], range(3, 40)])
def test_frames_beyond_repair_cost_only_their_packets(units, lost):
    for n in lost:
        units[n] = damaged(units[n], 17, seed=n)
    got = receive(b"".join(units))
    assert got.packets == untouched(PACKETS, *lost)
    faults = [f.offset for f in got.report.faults if f.kind == "uncorrectable"]
    assert faults == [1024 * n for n in lost]


@pytest.mark.parametrize("kept", [4, 500, 896, 1023])
def test_an_input_cut_inside_a_frame(units, kept):
    got = receive(b"".join(units[:31])[: 30 * 1024 + kept])
    assert got.packets == untouched(PACKETS, *range(30, 99))
    assert got.report.faults[-1].kind == "truncated"
    assert (got.report.faults[-1].offset, got.report.faults[-1].size) == (30 * 1024, kept)


def test_a_slip_in_a_frame_without_check_symbols_is_not_passed_on():
    units = [MARKER + each for each in frames(PACKETS)]
    units[20] = units[20][:400] + b"\0" + units[20][400:]
    units[30] = units[30][:400] + units[30][401:]
    assert receive(b"".join(units)).packets == untouched(PACKETS, 20, 30)


@pytest.mark.parametrize("data", [NOISE, MARKER * 20_000, bytes(9000), b"\x1a"], ids=len)
def test_an_input_without_frames(data):
    got = receive(data)
    assert (got.packets, got.report.fault_bytes) == ([], len(data))


def test_an_empty_input():
    assert receive(b"").faults == []


def mangled(units, random):
    bits = bits_of(b"".join(damaged(unit, random.choice([0, 0, 5, 17])) for unit in units))
    for _ in range(6):
        at, size = random.integers(len(bits)), random.choice([1, 8, 300, 9000, 150_000])
        junk = random.integers(0, 2, size * random.integers(2), np.uint8)
        bits = np.concatenate([bits[:at], junk, bits[at + size % 9001 * random.integers(2) :]])
    return np.packbits(bits).tobytes()


@pytest.mark.parametrize("seed", range(12))
def test_damage_gives_the_same_however_it_is_cut_or_shared(units, seed, request):
    random = np.random.default_rng(seed)
    data = mangled(units, random)
    whole = receive(data)
    assert whole.packets and set(whole.packets) <= set(PACKETS)
    assert receive(data, cuts=sorted(random.integers(len(data), size=150))) == whole
    request.getfixturevalue("many_threads")
    assert receive(data) == whole


def test_a_byte_at_a_time(units):
    data = b"".join(units[:22])
    assert receive(data, cuts=range(18 * 1024, len(data))) == receive(data)


@pytest.mark.parametrize("stripped", [False, True])
def test_a_quiet_link_yields_all_that_has_arrived(units, stripped):
    size = 896 if stripped else 1024
    chunks = [b"".join(unit[:size] for unit in units[:4]), None, units[4][:100], None]
    arrived = 0
    for batch in frame_batches(iter(chunks), NO_PROFILES, "frames", None, "live"):
        arrived += sum(len(index.starts) for index in batch.packets.values())
        if batch.idle:
            break
    assert arrived == len(untouched(PACKETS, *range(4, 99)))
    rest = b"".join(unit[:size] for unit in units[4:])[100:]
    got = receive([*chunks, rest])
    assert (got.packets, got.faults) == (PACKETS, [])
