import numpy as np
import pytest

from tests.support.downlink import (
    bits_of,
    cadu,
    frames,
    receive,
    some_packets,
    symbols_of,
    untouched,
)

PACKETS = some_packets(24)


def signal(nrz_m=True, ebn0_db=None):
    bits = bits_of(b"".join(map(cadu, frames(PACKETS))))
    return symbols_of(np.bitwise_xor.accumulate(bits) if nrz_m else bits, ebn0_db)


def turned(symbols, swap, signs):
    pairs = symbols.reshape(-1, 2)
    return ((pairs[:, ::-1] if swap else pairs) * np.array(signs, np.int8)).ravel()


@pytest.mark.parametrize("nrz_m", [True, False])
@pytest.mark.parametrize("swap", [False, True])
@pytest.mark.parametrize("signs", [(1, 1), (1, -1), (-1, 1), (-1, -1)])
@pytest.mark.parametrize("lead", [-1, 0, 1])
def test_every_phase_and_pairing(nrz_m, swap, signs, lead):
    symbols = turned(signal(nrz_m, 4), swap, signs)
    got = receive(bytes(max(lead, 0)) + symbols[max(-lead, 0) :].tobytes(), "symbols")
    assert (got.packets, got.faults) == (PACKETS, [])


def test_offsets_count_symbols():
    got = receive(signal(), "symbols")
    assert got.offsets[:2] == [16 * 12, 16 * (12 + len(PACKETS[0]) // 884 * 140 + len(PACKETS[0]))]


@pytest.mark.parametrize("ebn0_db", [None, 3.5])
@pytest.mark.parametrize("slip", [-3, -2, -1, 1, 2])
def test_a_slip_costs_at_most_one_frame(slip, ebn0_db):
    symbols, at = signal(ebn0_db=ebn0_db), 16 * (9 * 1024 + 500)
    slipped = np.concatenate([symbols[:at], symbols[at - slip :]])
    assert receive(slipped, "symbols").packets in (PACKETS, untouched(PACKETS, 9))


def test_a_quarter_turn_of_the_carrier_costs_nothing():
    symbols, at = signal(ebn0_db=6), 16 * (9 * 1024 + 500)
    symbols[at:] = turned(symbols[at:], True, (-1, 1))
    assert receive(symbols, "symbols").packets == PACKETS


@pytest.mark.parametrize("lead", [1001, 70_000, 400_003])
def test_noise_before_and_after_a_pass(lead):
    noise = np.random.default_rng(lead).normal(0, 25, lead).clip(-127, 127).astype(np.int8)
    got = receive(np.concatenate([noise, signal(ebn0_db=5), noise]), "symbols")
    assert (got.packets, got.faults) == (PACKETS, ["sync", "sync"])


def test_cuts_change_nothing():
    symbols = np.delete(signal(ebn0_db=2.3), [50_000, 200_001])
    cuts = sorted(np.random.default_rng(0).integers(len(symbols), size=60))
    whole = receive(symbols, "symbols")
    assert whole.packets and set(whole.packets) < set(PACKETS)
    assert receive(symbols, "symbols", cuts=cuts) == whole


@pytest.mark.parametrize("size", [0, 1, 2, 15, 17, 1000])
def test_too_few_symbols(size):
    assert receive(signal()[:size], "symbols").packets == []
