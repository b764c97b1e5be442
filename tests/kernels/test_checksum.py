"""Checksums against the catalogue, the standard library and a register shifted bit by bit."""

import binascii
import random
import zlib
from functools import reduce
from operator import xor

import numpy as np
import pytest

from mdrkit.kernels import checksum
from tests.support.kernels import WILD, bit_string, both_paths, fenced, many_threads  # noqa: F401

pytestmark = pytest.mark.usefixtures("both_paths")

ONES = 2**64 - 1
KEYS = ("width", "poly", "init", "reflect_in", "reflect_out", "xor_out")
CRC32 = dict(zip(KEYS, (32, 0x04C11DB7, 0xFFFFFFFF, True, True, 0xFFFFFFFF), strict=True))
CATALOGUE = {
    "CRC-3/GSM": (3, 0x3, 0, False, False, 0x7, 0x4),
    "CRC-5/USB": (5, 0x05, 0x1F, True, True, 0x1F, 0x19),
    "CRC-8/SMBUS": (8, 0x07, 0, False, False, 0, 0xF4),
    "CRC-12/DECT": (12, 0x80F, 0, False, False, 0, 0xF5B),
    "CRC-12/UMTS": (12, 0x80F, 0, False, True, 0, 0xDAF),
    "CRC-16/IBM-3740": (16, 0x1021, 0xFFFF, False, False, 0, 0x29B1),
    "CRC-16/RIELLO": (16, 0x1021, 0xB2AA, True, True, 0, 0x63D0),
    "CRC-24/OPENPGP": (24, 0x864CFB, 0xB704CE, False, False, 0, 0x21CF02),
    "CRC-32/ISCSI": (32, 0x1EDC6F41, 0xFFFFFFFF, True, True, 0xFFFFFFFF, 0xE3069283),
    "CRC-64/ECMA-182": (64, 0x42F0E1EBA9EA3693, 0, False, False, 0, 0x6C40DF5F0B497347),
    "CRC-64/XZ": (64, 0x42F0E1EBA9EA3693, ONES, True, True, ONES, 0x995DC9BBDF1939FA),
}


def compute(data, ranges, **options):
    return checksum.compute(fenced(data), *np.array(ranges).T, **options).tolist()


def pieces(bits, size):
    return [bits[n : n + size] for n in range(0, len(bits), size)]


def slow_crc(units, width, poly, init, reflect_in, reflect_out, xor_out):
    register = init
    for unit in units:
        for bit in unit[::-1] if reflect_in else unit:
            carry = register >> (width - 1) ^ int(bit)
            register = (register << 1 ^ poly * carry) % 2**width
    return (int(f"{register:0{width}b}"[::-1], 2) if reflect_out else register) ^ xor_out


def random_crc(rng, width, reflect_in):
    poly, init, xor_out = (rng.getrandbits(width) for _ in range(3))
    return dict(
        zip(KEYS, (width, poly, init, reflect_in, rng.random() < 0.5, xor_out), strict=True)
    )


def random_ranges(rng, size):
    starts = [rng.randrange(0, 64, step) for step in (1, 1, 8, 8)]
    short = [(start, start + rng.randrange(100)) for start in starts]
    return [*short, (starts[0], 8 * size), (8, 8 * size), (0, 8 * size - 3), (8 * size, 8 * size)]


@pytest.mark.parametrize("name", CATALOGUE)
def test_catalogue_check_values(name):
    *values, check = CATALOGUE[name]
    assert compute(b"123456789", [(0, 72)], kind="crc", **dict(zip(KEYS, values, strict=True))) == [
        check
    ]


@pytest.mark.usefixtures("many_threads")
def test_against_the_standard_library():
    data = random.Random(0).randbytes(5000)
    sizes = [*range(300), 1024, 4999, 5000]
    shifted = (int.from_bytes(data) << 3).to_bytes(5001)
    for source, start in ((data, 0), (shifted, 5)):
        ranges = [(start, start + 8 * size) for size in sizes]
        assert compute(source, ranges, kind="crc", **CRC32) == [zlib.crc32(data[:n]) for n in sizes]
        found = compute(source, ranges, kind="crc", width=16, poly=0x1021, init=0xFFFF)
        assert found == [binascii.crc_hqx(data[:size], 0xFFFF) for size in sizes]


@pytest.mark.parametrize("width", range(1, 65))
def test_every_crc_width_over_any_bits(width):
    rng = random.Random(width)
    data = rng.randbytes(rng.randint(140, 220))
    bits, ranges = bit_string(data), random_ranges(rng, len(data))
    for reflect_in in (False, True):
        crc = random_crc(rng, width, reflect_in)
        expected = [slow_crc(pieces(bits[start:end], 8), **crc) for start, end in ranges]
        assert compute(data, ranges, kind="crc", **crc) == expected


@pytest.mark.parametrize("word", range(1, 65))
def test_xor_and_sum_of_every_word_size(word):
    rng = random.Random(word)
    data = rng.randbytes(rng.randint(140, 220))
    bits, ranges = bit_string(data), random_ranges(rng, len(data))
    rows = [
        [int(piece.ljust(word, "0"), 2) for piece in pieces(bits[a:b], word)] for a, b in ranges
    ]
    for width in (word, 64, rng.randint(1, 64)):
        init, out = rng.getrandbits(width), rng.getrandbits(width)
        options = {"width": width, "word": word, "init": init, "xor_out": out}
        xors = [reduce(xor, row, init) % 2**width ^ out for row in rows]
        assert compute(data, ranges, kind="xor", **options) == xors
        sums = [sum(row, init) % 2**width ^ out for row in rows]
        assert compute(data, ranges, kind="sum", **options) == sums


def test_digits_of_a_two_line_element():
    line = b"1 25544U 98067A   08264.51782528 -.00002182  00000-0 -11606-4 0  2927"
    assert compute(line, [(0, 68 * 8)], kind="digits", width=8) == [7]


@pytest.mark.parametrize("kind", ["xor", "sum", "digits", "crc"])
def test_a_range_outside_the_buffer_is_missing(kind):
    ranges = [(start, end) for start in WILD for end in WILD]
    expected = [0 if 0 <= start <= end <= 32 else ONES for start, end in ranges]
    assert compute(bytes(4), ranges, kind=kind, width=8, poly=7) == expected


@pytest.mark.parametrize(
    "options",
    [{"kind": "md5"}, {"width": 0}, {"kind": "crc", "width": 65}, {"word": 0}, {"word": 65}],
)
def test_impossible_checksums_are_refused(options):
    with pytest.raises(ValueError, match="checksum"):
        compute(b"x", [(0, 8)], **{"kind": "xor", "width": 8, **options})


def crc_of_words(parts, word_bits, width, poly, init, reflect_in, reflect_out, xor_out):
    state = checksum.crc_start(len(parts[0]), init)
    for part in parts:
        state = checksum.crc_words(
            part, word_bits, state, width=width, poly=poly, reflect_in=reflect_in
        )
    return checksum.crc_finish(
        state, width=width, reflect_out=reflect_out, xor_out=xor_out
    ).tolist()


@pytest.mark.usefixtures("many_threads")
def test_words_continue_a_register_as_zlib_does():
    rng = np.random.default_rng(1)
    head, image = (
        rng.integers(0, 256, (5, 16), np.uint8),
        rng.integers(0, 4096, (5, 3000), np.uint16),
    )
    parts = [head, image[:, :0], image[:, 3:-4], image[::-1, ::7], image.astype(">u2")]
    expected = [zlib.crc32(row.astype(">u2").tobytes()) for row in np.hstack(parts)]
    assert crc_of_words(parts, 16, **CRC32) == expected


@pytest.mark.parametrize("word_bits", range(1, 65))
def test_words_of_every_size(word_bits):
    rng = random.Random(word_bits)
    dtype = np.uint16 if word_bits <= 16 else np.uint64
    values = np.frombuffer(rng.randbytes(2 * 125 * dtype().itemsize), dtype).reshape(2, -1)
    rows = ["".join(f"{value:064b}"[-word_bits:] for value in row) for row in values.tolist()]
    for reflect_in in (False, True):
        crc = random_crc(rng, rng.randint(1, 64), reflect_in)
        expected = [slow_crc(pieces(row, word_bits if word_bits % 8 else 8), **crc) for row in rows]
        assert crc_of_words([values[:, :3], values[:, 3:]], word_bits, **crc) == expected
