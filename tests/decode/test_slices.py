"""Bits of another field, where some records are too short to have it."""

import numpy as np
import pytest

from tests.support import component, packets

DATA = packets("00ABCD", "00", "001234")


@pytest.mark.parametrize(
    ("formula", "nbits", "expected"),
    [
        ("(word >> 12) & 3", 8, [2, None, 1]),
        ("word >> 8", 8, [0xAB, None, 0x12]),
        ("word >> 16", 8, [0, None, 0]),
        ("word & 0x1FFFF", 32, [0xABCD, None, 0x1234]),
        ("word >> 5", 8, [None, None, 0x91]),
    ],
)
def test_computed_bits(layout, formula, nbits, expected):
    parts = component("spare"), component("word", nbits=16)
    column = layout(*parts, component("bits", nbits=nbits, compute=formula)).decode(DATA)[100][
        "bits"
    ]
    assert column.tolist() == expected
    assert column.data[1] == np.iinfo(column.dtype).max


def test_columns_that_lack_the_same_values_each_have_their_own_mask(layout):
    word = component("word", nbits=16, value_mask="0xFF")
    table = layout(component("spare"), word, component("top", compute="word >> 8")).decode(DATA)[
        100
    ]
    assert table["word"].data.tolist() == [0xCD, 0xFFFF, 0x34]
    table["word"].mask[0] = True
    assert table["top"].tolist() == [0xAB, None, 0x12]
    assert table.raw["word"].tolist() == [0xABCD, None, 0x1234]
