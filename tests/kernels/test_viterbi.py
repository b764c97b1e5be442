import numpy as np
import pytest

from mdrkit.kernels import runtime
from mdrkit.kernels.scan import Ending
from mdrkit.kernels.viterbi import Code, Decoder, agreement, decode
from tests.support.downlink import bits_of, libfec, symbols_of
from tests.support.kernels import both_paths, many_threads  # noqa: F401

DATA = np.random.default_rng(0).bytes(6000)


def wrong_bits(decoded, sent):
    return int(np.count_nonzero(bits_of(decoded) != bits_of(sent[: len(decoded)])))


@pytest.mark.usefixtures("both_paths")
@pytest.mark.parametrize("size", [40, 511, 512, 513, 6000])
def test_clean_symbols_to_the_last_bit(size):
    assert decode(symbols_of(bits_of(DATA[:size])), Code()).tobytes() == DATA[:size]


@pytest.mark.parametrize("scale", [1, 127])
def test_any_amplitude(scale):
    symbols = np.sign(symbols_of(bits_of(DATA))) * np.int8(scale)
    symbols[symbols == -127] = -128
    assert decode(symbols, Code()).tobytes() == DATA


def test_another_code():
    symbols = symbols_of(bits_of(DATA), vectors=("1110101", "1001111"))
    assert decode(symbols, Code(0b1110101, 0b1001111)).tobytes() == DATA
    assert agreement(symbols, Code()) < 5 < agreement(symbols, Code(0b1110101, 0b1001111))


@pytest.mark.parametrize("ebn0_db", [2, 3])
def test_errs_no_more_than_libfec(ebn0_db):
    data = np.random.default_rng(1).bytes(60_000)
    symbols = symbols_of(bits_of(data), ebn0_db)
    theirs = wrong_bits(libfec().viterbi(symbols), data)
    assert 50 < theirs < len(data) // 10
    assert wrong_bits(decode(symbols, Code())[:-1], data) <= 1.1 * theirs


@pytest.mark.usefixtures("many_threads")
def test_paths_threads_and_cuts_give_the_same_bytes(monkeypatch):
    symbols = np.delete(symbols_of(bits_of(DATA * 3), 1.5), [70_000, 190_001])
    whole = decode(symbols, Code())
    monkeypatch.setattr(runtime, "vector", False)
    monkeypatch.setattr(runtime, "_threads", 1)
    decoder = Decoder(Code())
    parts = [decoder.take(part, Ending.MORE) for part in np.array_split(symbols, 97)]
    assert np.array_equal(np.concatenate([*parts, decoder.take(symbols[:0], Ending.FINAL)]), whole)


def test_a_quiet_link_lets_all_go():
    symbols, decoder = symbols_of(bits_of(DATA)), Decoder(Code())
    assert decoder.take(symbols[:16_005], Ending.QUIET).tobytes() == DATA[:1000]
    assert decoder.take(symbols[16_005:], Ending.FINAL).tobytes() == DATA[1000:]


def test_refuses_a_code_that_it_cannot_follow():
    assert not Code(0b1111000, 0b1011011).supported
    with pytest.raises(ValueError, match="connection vectors"):
        decode(np.zeros(64, np.int8), Code(0b1111000, 0b1011011))
