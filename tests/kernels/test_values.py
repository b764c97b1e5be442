import numpy as np
import pytest

from mdrkit.kernels import runtime, values

UNSIGNED = ["u1", "u2", "u4", "u8"]


@pytest.fixture(autouse=True, params=[False, True], ids=["portable", "vector"])
def path(request, monkeypatch):
    monkeypatch.setattr(runtime, "vector", request.param)
    monkeypatch.setattr(runtime, "_MIN_TASK_BYTES", 16)


def column(dtype, seed, most=None):
    rng = np.random.default_rng(seed)
    return rng.integers(0, most or np.iinfo(dtype).max, 301, dtype, True), rng.random(301) < 0.3


@pytest.mark.parametrize("source", UNSIGNED)
@pytest.mark.parametrize("target", UNSIGNED)
@pytest.mark.parametrize(("shift", "keep"), [(0, 0x3F), (7, 1), (3, 0xFF), (0, 0)])
def test_bits_are_taken_and_the_masked_are_all_ones(source, target, shift, keep):
    data, missing = column(source, 0)
    expected = [
        np.iinfo(target).max if gone else number >> shift & keep
        for number, gone in zip(data.tolist(), missing, strict=True)
    ]
    assert values.slice_bits(data, missing, target, shift, keep).tolist() == expected


@pytest.mark.parametrize(("dtype", "fill"), [("i2", -32768), ("f4", np.nan), ("f8", np.nan)])
def test_other_types_keep_their_values(dtype, fill):
    found = values.slice_bits(np.array([-3, 4, 5], dtype), np.array([False, True, False]), dtype)
    np.testing.assert_array_equal(found, [-3, fill, 5])


@pytest.mark.parametrize("dtype", UNSIGNED)
@pytest.mark.parametrize("masked", [(0, 0), (0, 1), (1, 0), (1, 1)])
def test_a_sum_out_of_range_or_short_of_a_term_is_missing(dtype, masked):
    width = 8 * np.dtype(dtype).itemsize - 1
    terms = [column(dtype, seed, (1 << width) - 1) for seed in (1, 2)]
    terms = [
        (data, mask if kept else None) for (data, mask), kept in zip(terms, masked, strict=True)
    ]
    exact = terms[0][0].astype(object) + terms[1][0].astype(object) - (1 << width - 1)
    gone = (exact < 0) | (exact >= 1 << width)
    for _, mask in terms:
        gone |= False if mask is None else mask
    sums, absent = values.add_within(*terms, 1 << width - 1, width)
    assert absent.tolist() == gone.tolist()
    assert sums.tolist() == np.where(gone, np.array(np.iinfo(dtype).max, object), exact).tolist()


def test_arguments_that_do_not_fit_are_refused():
    data, missing = column("u2", 0)
    with pytest.raises(ValueError, match="differ in length"):
        values.slice_bits(data, missing[1:], "u2")
    with pytest.raises(ValueError, match="these bits"):
        values.slice_bits(data, missing, "u2", 16)
    with pytest.raises(ValueError, match="one type and shape"):
        values.add_within((data, None), (data[1:], None), 0, 15)


def test_a_copy_shares_nothing():
    array = np.arange(600).reshape(100, 6)
    copy = values.copied(array)
    assert (copy == array).all()
    assert not np.shares_memory(copy, array)


@pytest.mark.parametrize("dtype", [*UNSIGNED, "?", "i2", "f4", "M8[us]", "U3"])
@pytest.mark.parametrize("rows", [0, 1, 11, 107])
@pytest.mark.parametrize(("width", "count"), [(7, 9), (8, 8), (29, 21)])
def test_a_gather_takes_the_same_places_of_every_row(dtype, rows, width, count):
    rng = np.random.default_rng(0)
    matrix, places = (
        rng.integers(0, 999, (rows, width)).astype(dtype),
        rng.integers(0, width, count),
    )
    assert values.gathered(matrix, places).tolist() == matrix[:, places].tolist()


@pytest.mark.parametrize("place", [-1, 7])
def test_a_gather_refuses_a_place_outside_the_rows(place):
    with pytest.raises(ValueError, match="outside the rows"):
        values.gathered(np.zeros((2, 7), np.uint16), np.array([0, place]))
