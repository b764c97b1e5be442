"""Rice decompression against the standard's test vectors, libaec and streams coded by hand."""

import random
import re

import imagecodecs
import numpy as np
import pytest

from mdrkit.kernels import rice
from tests.support import real_data
from tests.support.kernels import WILD, both_paths, fenced, many_threads  # noqa: F401

pytestmark = pytest.mark.usefixtures("both_paths")

FLAG = imagecodecs.AEC.FLAG


def storage(bits, signed=False):
    return np.dtype(f"<{'i' if signed else 'u'}{1 if bits <= 8 else 2 if bits <= 16 else 4}")


def compress(
    samples, bits, block, interval, predictor="unit_delay", signed=False, restricted=False
):
    flags = FLAG.DATA_PREPROCESS * (predictor != "none") | FLAG.DATA_SIGNED * signed
    stored = (samples.astype(np.int64) % 2**bits).astype(storage(bits)).tobytes()
    return imagecodecs.aec_encode(
        stored,
        bitspersample=bits,
        blocksize=block,
        rsi=interval,
        flags=flags | FLAG.RESTRICTED * restricted,
        out=2 * len(stored) + 600,
    )


def decode_one(stream, count, **coding):
    samples, failed = rice.decode(fenced(stream), np.array([0]), 8 * len(stream), count, **coding)
    return None if failed[0] else samples.tolist()


def scene(rng, bits, count):
    """Stretches that are flat, nearly flat, noisy to any degree, and against the range's ends."""
    parts = []
    while sum(map(len, parts)) < count:
        size = rng.choice([5, 40, 150, 700])
        level = rng.choice([0, 0, 2**bits - 1, *rng.integers(0, 2**bits, 3)])
        noise = rng.choice([0, 0.25, 0.5, *2.0 ** rng.uniform(0, bits, 4)])
        spikes = (rng.random(size) < 0.01) * rng.choice([0, 60]) * noise
        parts.append(np.rint(level + spikes + rng.normal(0, noise, size)))
    return np.concatenate(parts)[:count].clip(0, 2**bits - 1).astype(np.int64)


def test_the_standards_vectors():
    paths = sorted(real_data("rice").rglob("*.rz"))
    assert len(paths) >= 72
    for path in paths:
        stem, bits = re.match(r"(.*?)\.?n(\d\d)", path.name).groups()
        plain = path.with_name(f"{stem}.dat" if "Lowset" in stem else f"{stem}n{bits}.dat")
        expected = np.fromfile(plain, storage(int(bits))).tolist()
        interval = {"test_p256": 16, "test_p512": 32}.get(stem, 64)
        coding = {"bits": int(bits), "interval": interval, "restricted": "restricted" in path.name}
        assert decode_one(path.read_bytes(), len(expected), block=16, **coding) == expected, path


@pytest.mark.usefixtures("many_threads")
@pytest.mark.parametrize("block", [8, 16, 32, 64])
@pytest.mark.parametrize("bits", range(1, 33))
def test_streams_from_libaec(bits, block):
    rng = np.random.default_rng([bits, block])
    for predictor, signed in (("unit_delay", False), ("unit_delay", True), ("none", False)):
        coding = {"bits": bits, "block": block, "predictor": predictor, "signed": signed}
        coding["interval"] = int(rng.choice([1, 3, 64, 70, 128, 4096]))
        coding["restricted"] = bits <= 4 and rng.random() < 0.5
        rows = [scene(rng, bits, n) - signed * 2 ** (bits - 1) for n in (1, 77, 6000, 2048, 999)]
        streams = [compress(row, **coding) for row in rows]
        shift = int(rng.integers(8))
        joined = b"".join(streams)
        data = (int.from_bytes(joined) << (8 - shift)).to_bytes(len(joined) + 1)
        edges = shift + 8 * np.cumsum([0, *map(len, streams)])
        counts = np.array([len(row) for row in rows])
        samples, failed = rice.decode(fenced(data), edges[:-1], edges[1:], counts, **coding)
        assert not failed.any() and samples.dtype == storage(bits, signed)
        np.testing.assert_array_equal(samples, np.concatenate(rows))


def test_signed_samples_without_a_predictor_are_twos_complement():
    samples = np.random.default_rng(0).integers(-2048, 2048, 900) * (np.arange(900) > 99)
    coding = {"bits": 12, "block": 16, "interval": 8, "predictor": "none"}
    assert decode_one(compress(samples, **coding), 900, signed=True, **coding) == samples.tolist()


def stream_of(bits, padding=0):
    bits = bits.replace(" ", "")
    return (int(bits, 2) << -len(bits) % 8).to_bytes((len(bits) + 7) // 8) + bytes(padding)


@pytest.mark.parametrize("padding", [0, 400])
@pytest.mark.parametrize(
    ("bits", "count", "expected"),
    [
        ("001 1 01 001 1 1 1 1 00000001", 8, [0, 1, 2, 0, 0, 0, 0, 7]),
        ("001 1 01 001 1 1 1 1 000000001", 8, None),  # 8 needs four bits
        ("110 11111111" + " 00111" * 8, 8, [7] * 8),
        ("110 11111111" + " 01000" * 8, 8, None),
        ("0001 01 001 00001 1", 8, [1, 0, 0, 1, 1, 1, 0, 0]),
        ("0001" + "0" * 36 + "1 111", 8, None),  # the pair (8, 0)
        ("0000 001", 24, [0] * 24),
        ("0000 00001 111" + " 101" * 8, 26, [0] * 24 + [5, 5]),  # to the end of the interval
        ("0000 0001", 8, None),  # past the interval
        ("001 111", 8, None),
    ],
)
def test_streams_coded_by_hand(bits, count, expected, padding):
    coding = {"bits": 3, "block": 8, "interval": 3, "predictor": "none"}
    assert decode_one(stream_of(bits, padding), count, **coding) == expected


def test_a_cut_stream_costs_only_its_own_row():
    samples = np.random.default_rng(4).integers(1000, 1040, 160)
    coding = {"bits": 15, "block": 8, "interval": 128}
    stream = compress(samples, **coding)
    ends = np.array([*range(8 * len(stream) - 7), 8 * len(stream)])
    found, failed = rice.decode(fenced(stream * 9), np.zeros_like(ends), ends, 160, **coding)
    assert failed.tolist() == [True] * (len(ends) - 1) + [False]
    assert (found[:-160] == 65535).all() and np.array_equal(found[-160:], samples)


def test_wild_cursors_fail():
    starts, ends = np.array([(start, end) for start in WILD for end in WILD]).T
    found, failed = rice.decode(
        fenced(bytes(9)), starts, ends, 8, bits=8, block=8, interval=1, signed=True
    )
    assert failed.all() and (found == -128).all()


@pytest.mark.parametrize("seed", range(40))
def test_damaged_streams_fail_or_agree_with_libaec(seed):
    rng = random.Random(seed)
    bits, block = rng.choice([5, 12, 15, 16, 29]), rng.choice([8, 16, 64])
    coding = {"bits": bits, "block": block, "interval": 16}
    whole = compress(scene(np.random.default_rng(seed), bits, 2048), **coding)
    for _ in range(10):
        stream = bytearray(whole)
        stream[rng.randrange(len(stream))] ^= 1 << rng.randrange(8)
        if (found := decode_one(stream, 1024, **coding)) is None:
            continue
        options = {
            "bitspersample": bits,
            "blocksize": block,
            "rsi": 16,
            "flags": FLAG.DATA_PREPROCESS,
        }
        assert max(found) < 2**bits
        try:
            theirs = imagecodecs.aec_decode(stream, out=1 << 20, **options)
        except imagecodecs.AecError:  # It reads on, into damage that lies past our last sample.
            continue
        assert found == np.frombuffer(theirs, storage(bits))[:1024].tolist()


@pytest.mark.parametrize(
    "wrong", [{"bits": 33}, {"bits": 0}, {"block": 12}, {"interval": 0}, {"predictor": "other"}]
)
def test_impossible_codings_are_refused(wrong):
    with pytest.raises(ValueError, match=r"bits|predictor"):
        decode_one(b"x", 1, **{"bits": 8, "block": 8, "interval": 1, **wrong})


@pytest.mark.parametrize("bits", [1, 3, 8, 12, 16, 20, 32])
def test_unmap_rows_inverts_the_standards_mapping(bits):
    image = scene(np.random.default_rng(bits), bits, 41 * 101).reshape(101, 41).T
    errors, margins = np.diff(image, axis=0), np.minimum(image, 2**bits - 1 - image)[:-1]
    mapped = np.where(abs(errors) <= margins, 2 * abs(errors) - (errors < 0), margins + abs(errors))
    assert np.array_equal(rice.unmap_rows(mapped, image[0], bits), image[1:])


def test_unmap_rows_keeps_a_missing_sample_missing():
    found = rice.unmap_rows(np.array([[2, 65535], [1, 0]], np.uint16), np.array([9, 9]), 12)
    assert found.tolist() == [[10, 65535], [9, 65535]]
