"""The field kernels against strings of bits."""

import pickle
import random
import struct

import numpy as np
import pytest

from mdrkit.kernels import fields
from mdrkit.kernels.fields import FieldTable, Spec
from tests.support.kernels import WILD, bit_string, both_paths, fenced, many_threads  # noqa: F401

pytestmark = pytest.mark.usefixtures("both_paths")


def cursors(*values):
    return np.array(values, np.int64)


def number(bits, kind):
    value = int(bits, 2)
    if kind == "f":
        code = {16: ">e", 32: ">f", 64: ">d"}[len(bits)]
        return struct.unpack(code, value.to_bytes(len(bits) // 8))[0]
    return value - (1 << len(bits)) if kind == "i" and bits[0] == "1" else value


def reverse_bytes(bits):
    return "".join(bits[n - 8 : n] for n in range(len(bits), 0, -8))


def read(bits, element, end, spec):
    at = element + spec.offset
    if at < 0 or at + spec.width > min(end, len(bits)):
        return None
    found = bits[at : at + spec.width]
    return number(reverse_bytes(found) if spec.little else found, spec.kind)


def assert_column(column, expected):
    filler = {"f": np.nan, "u": 256**column.itemsize - 1, "i": -(256**column.itemsize) // 2}
    filled = [filler[column.dtype.kind] if value is None else value for value in expected]
    np.testing.assert_array_equal(column, np.array(filled, column.dtype), strict=True)


def check_extract(data, starts, ends, specs, base=0, counts=1, stride=0):
    bits, table = bit_string(data), FieldTable(specs)
    columns, complete = fields.extract(
        fenced(data), cursors(*starts), cursors(*ends), table, base, counts, stride
    )
    elements = [
        (start + base + n * stride, end)
        for start, end, count in zip(
            starts, ends, np.broadcast_to(counts, len(starts)), strict=True
        )
        for n in range(count)
    ]
    expected = [[read(bits, *element, spec) for element in elements] for spec in specs]
    assert tuple(column.dtype for column in columns) == table.dtypes
    for column, values in zip(columns, expected, strict=True):
        assert_column(column, values)
    assert complete == all(None not in values for values in expected)


def random_spec(rng, span):
    kind = rng.choice("uuiif")
    width = rng.choice([16, 32, 64]) if kind == "f" else rng.randint(1, rng.choice([16, 64]))
    return Spec(rng.randrange(span), width, kind, width % 8 == 0 and rng.random() < 0.4)


@pytest.mark.parametrize(
    ("body", "specs", "expected"),
    [
        ("FFFFA8", [(0, 24, "i")], (-88,)),
        ("B7803FFD", [(0, 2, "u"), (2, 6, "i"), (8, 11, "i"), (19, 13, "i")], (2, -9, -1023, -3)),
        ("ABCDEF", [(12, 12, "u"), (0, 12, "u")], (3567, 2748)),
        ("0FEDCBA98765432100", [(4, 64, "u")], (0xFEDCBA9876543210,)),
        ("03FC000000", [(4, 32, "f")], (1.5,)),
        ("010203", [(0, 24, "u", True)], (197121,)),
    ],
)
def test_known_values(body, specs, expected):
    table, data = FieldTable(Spec(*spec) for spec in specs), bytes.fromhex(body)
    columns, complete = fields.extract(fenced(data), cursors(0), cursors(8 * len(data)), table)
    assert complete and tuple(column[0] for column in columns) == expected
    assert fields.extract_one(data, table) == expected
    assert fields.extract_one(data[:-1], table) is None


@pytest.mark.parametrize("kind", "uif")
def test_every_width_at_every_offset(kind):
    data = random.Random(1).randbytes(200)
    for width in (16, 32, 64) if kind == "f" else range(1, 65):
        orders = (False, True) if width % 8 == 0 else (False,)
        specs = [Spec(offset, width, kind, little) for offset in range(33) for little in orders]
        check_extract(data, range(0, 900, 99), [1600] * 10, specs)


def test_every_half_float():
    halves = np.arange(65536, dtype=">u2")
    table = FieldTable([Spec(0, 16, "f")])
    (column,), _ = fields.extract(halves.view("u1"), cursors(0), 1 << 20, table, 0, 65536, 16)
    np.testing.assert_array_equal(column, halves.view(">f2").astype("f4"))
    assert np.array_equal(np.signbit(column), halves >= 0x8000)


@pytest.mark.parametrize("seed", range(60))
def test_random_tables_and_cursors(seed):
    rng = random.Random(seed)
    data = rng.randbytes(rng.choice([0, 5, 40, 3000]))
    span, step = rng.choice([8, 200, 2000]), rng.choice([1, 8])
    specs = [random_spec(rng, span) for _ in range(rng.randint(1, 12))]
    starts = [rng.randrange(-80, 8 * len(data) + 80, step) for _ in range(rng.choice([0, 3, 600]))]
    ends = [rng.choice([0, start + rng.randrange(span + 64), 1 << 40, 1 << 40]) for start in starts]
    counts = rng.choice([1, 1, 0, 2, cursors(*(rng.randint(-1, 3) for _ in starts))])
    check_extract(data, starts, ends, specs, rng.choice([0, -16, 5]), counts, rng.randint(-9, 70))


@pytest.mark.parametrize("width", [*range(1, 34), 40, 64])
def test_packed_arrays(width):
    rng = random.Random(width)
    data = rng.randbytes(400)
    starts = [*range(8), 16, -3 * width, 3200 - 30 * width, 3200 - 8 * width]
    ends = [rng.choice([3200, 3200, 0, 20 * width]) for _ in starts[:-2]] + [3200] * 2
    counts = cursors(*(rng.randint(8, 40) for _ in starts))
    for kind in "uif" if width in (16, 32, 64) else "ui":
        for little in {False, width % 8 == 0}:
            check_extract(data, starts, ends, [Spec(0, width, kind, little)], 0, counts, width)
    check_extract(data, starts, ends, [Spec(0, 3, "i"), Spec(1, width, "u")], 0, 30, width + 1)


def test_wild_cursors_are_missing():
    data = bytes(range(100))
    starts, ends = zip(*((start, end) for start in WILD for end in WILD), strict=True)
    for specs in (
        [Spec(0, 8, "u")],
        [Spec(-8, 9, "i"), Spec(10**11, 64, "f"), Spec(10**30, 1, "u")],
    ):
        for counts, stride in ((1, 0), (9, 8), (9, 3**45), (9, -(1 << 29))):
            check_extract(data, starts, ends, specs, 0, counts, stride)


def test_counts_beyond_memory_are_refused():
    with pytest.raises(MemoryError, match="counts add up"):
        fields.extract(
            fenced(b""), cursors(0, 0, 0, 0), 0, FieldTable([]), counts=cursors(*[1 << 62] * 4)
        )


@pytest.mark.usefixtures("many_threads")
def test_threads_fill_their_own_rows():
    rng = np.random.default_rng(2)
    words = rng.integers(0, 65536, 50_000).astype(">u2")
    data, counts = words.view("u1"), rng.integers(0, 40, 1000)
    starts = (np.cumsum(counts) - counts) * 16
    expected = words[: counts.sum()]
    (column,), complete = fields.extract(
        data, starts, 1 << 30, FieldTable([Spec(0, 16, "u")]), 0, counts, 16
    )
    assert complete and np.array_equal(column, expected)
    assert np.array_equal(fields.unpack(data, starts, 1 << 30, 16, "u2", counts)[0], expected)
    assert (
        fields.join_ranges(data, starts // 8, starts // 8 + 2 * counts).tobytes()
        == expected.tobytes()
    )
    padded, mask = fields.pad_rows(column, counts, 40, 7)
    assert np.array_equal(padded[~mask], expected) and (padded[mask] == 7).all()


@pytest.mark.parametrize("rows", [9, 1024, 2001])
def test_an_output_that_is_written_past_the_cache(rows, monkeypatch):
    monkeypatch.setattr(fields, "_CACHED_BYTES", 0)
    data = random.Random(rows).randbytes(17 * rows)
    specs = [Spec(3, 7, "u"), Spec(10, 13, "i"), Spec(24, 32, "u", True), Spec(60, 64, "i")]
    starts = 136 * np.arange(rows)
    ends = starts + np.where(np.arange(rows) % 700 == 5, 30, 136)
    columns, _ = fields.extract(np.frombuffer(data, np.uint8), starts, ends, FieldTable(specs))
    bits, spans = bit_string(data), list(zip(starts.tolist(), ends.tolist(), strict=True))
    for spec, column in zip(specs, columns, strict=True):
        assert_column(column, [read(bits, start, end, spec) for start, end in spans])


def test_table_pickles_and_refuses_impossible_fields():
    table = pickle.loads(pickle.dumps(FieldTable([Spec(4, 9, "i"), Spec(0, 16, "f")])))
    assert table.dtypes == (np.int16, np.float32)
    assert fields.extract_one(b"\x3c\x00", table) == (-128, 1.0)
    for spec in (Spec(0, 0, "u"), Spec(0, 65, "i"), Spec(0, 24, "f"), Spec(0, 12, "u", True)):
        with pytest.raises(ValueError, match="bits"):
            FieldTable([spec])


def test_missing_values():
    assert [fields.missing_value(name) for name in ("u1", "i2", "u8")] == [255, -32768, 2**64 - 1]
    assert np.isnan(fields.missing_value("f4"))


def sources(at, width, order, wordsize, origin):
    """Where each bit of a value is, most significant first."""
    places = range(at - origin, at - origin + width)
    if order == "lsb_first":
        found = [n - n % wordsize + wordsize - 1 - n % wordsize for n in reversed(places)]
    elif order == "little-endian" and width % 8 == 0 and (at - origin) % 8 == 0:
        found = [n for byte in reversed(places[::8]) for n in range(byte, byte + 8)]
    else:
        word = {"big-endian": 8, "swab": 16}.get(order, wordsize)
        found = [n - n % word + word - 8 - n % word // 8 * 8 + n % 8 for n in places]
    return [origin + n for n in found]


def unpacked(bits, at, end, width, dtype, *order):
    if width == 0:
        return 0
    if not 0 < width <= 64 or (dtype.kind == "f" and width not in (16, 32, 64)):
        return None
    places = sources(at, width, *order)
    if min(places) < 0 or max(places) >= min(end, len(bits)):
        return None
    value = number("".join(bits[place] for place in places), dtype.kind)
    return (
        value if dtype.kind == "f" or np.iinfo(dtype).min <= value <= np.iinfo(dtype).max else None
    )


@pytest.mark.parametrize(
    "dtype", list(map(np.dtype, ["u1", "i1", "u2", "i2", "i4", "u8", "i8", "f8"]))
)
@pytest.mark.parametrize(
    ("order", "wordsize"),
    [
        ("big-endian", 32),
        ("swab", 32),
        *(("little-endian", size) for size in (16, 24, 32)),
        *(("lsb_first", size) for size in (8, 12, 16, 32)),
    ],
)
def test_unpack(order, wordsize, dtype):
    rng = random.Random(f"{order} {wordsize} {dtype}")
    data = rng.randbytes(160)
    widths = [*range(-1, 66), *range(1, 26), 16, 32, 16, 32, *[9] * len(WILD)]
    starts = [rng.randrange(-8, 1200, rng.choice([1, 8])) for _ in widths[: -len(WILD)]] + WILD
    ends = [rng.choice([1280, 9999, 9999, 0, rng.randrange(1280)]) for _ in widths]
    counts = [rng.randint(0, 3 if width > 32 else 26) for width in widths]
    origins = [rng.choice([0, 8, 48, 3, 1000]) for _ in widths]
    bits = bit_string(data)
    expected = [
        unpacked(bits, start + n * width, end, width, dtype, order, wordsize, origin)
        for start, end, width, count, origin in zip(
            starts, ends, widths, counts, origins, strict=True
        )
        for n in range(count)
    ]
    rows = (cursors(*starts), cursors(*ends), cursors(*widths), dtype, cursors(*counts))
    values, missing = fields.unpack(fenced(data), *rows, order, wordsize, cursors(*origins))
    assert_column(values, expected)
    assert missing.tolist() == [value is None for value in expected]


def test_little_endian_bit_fields_come_from_the_top_of_the_word():
    values, missing = fields.unpack(
        fenced(b"\x99\x08"),
        cursors(0, 3, 4, 5),
        16,
        cursors(3, 1, 1, 11),
        "u2",
        1,
        "little-endian",
        16,
    )
    assert values.tolist() == [0, 0, 1, 153] and missing is None


def test_take_bytes():
    data = random.Random(3).randbytes(30)
    bits = bit_string(data)
    rows = [(start, n) for start in [*range(9), 200, 239, *WILD] for n in [*range(-1, 42), *WILD]]
    expected = [
        (int(bits[start : start + n], 2) << -n % 8).to_bytes((n + 7) // 8)
        if start >= 0 and n > 0 and start + n <= 240
        else b""
        for start, n in rows
    ]
    assert fields.take_bytes(fenced(data), *np.array(rows).T).tolist() == expected
    assert fields.take_bytes(fenced(b"AB\0\0"), cursors(0), 32).tolist() == [b"AB\0\0"]


def test_join_ranges_cuts_each_to_the_buffer():
    joined = fields.join_ranges(fenced(b"abcdef"), cursors(4, -2, 3, 9), cursors(99, 2, 1, 12))
    assert joined.tobytes() == b"efab"


def test_day_segmented_times():
    epoch = np.datetime64("1958-01-01", "us").astype(np.int64)
    ms = np.array([7, 86_399_999, 86_400_500, 86_401_000, 0] * 9, np.uint32)
    us = np.array([137, 0, 3, 0, 1000] * 9, np.uint16)
    days = np.full(45, 21549, np.uint16)
    times, valid = fields.cds_microseconds(days, ms, us, int(epoch))
    clocks = ["00:00:00.007137", "23:59:59.999000", "23:59:59.999999"]
    expected = [*(f"2016-12-31T{clock}" for clock in clocks), "NaT", "NaT"]
    assert times.view("M8[us]").astype(str).tolist() == expected * 9 and not valid
    assert fields.cds_microseconds(days[:3], ms[:3], us[:3], 0)[1]


@pytest.mark.parametrize("dtype", ["u1", "i2", "f8", "S3", "M8[us]"])
@pytest.mark.parametrize("width", [0, 1, 5, 90])
def test_pad_rows(dtype, width):
    counts = np.random.default_rng(width).integers(0, width + 3, 50)
    values = (np.arange(counts.sum()) % 100).astype(dtype)
    fill = np.array(101).astype(dtype)[()]
    padded, mask = fields.pad_rows(values, counts, width, fill)
    for row, part in enumerate(np.split(values, np.cumsum(counts)[:-1])):
        assert list(padded[row]) == [*part, *[fill] * width][:width]
    assert np.array_equal(mask, np.arange(width) >= counts[:, None])


def test_pad_rows_needs_enough_values():
    with pytest.raises(ValueError, match="more than there are values"):
        fields.pad_rows(np.arange(3), cursors(2, 2), 2, 0)
