"""Bounds, sizes and text, on expressions and layouts that the reader makes."""

import math

import numpy as np
import pytest

from mdrkit.model.bounds import bounds
from mdrkit.model.evaluate import Value, evaluate
from mdrkit.model.sizes import fixed_bits, size_range, widest_fields
from mdrkit.model.text import expr_text
from mdrkit.read.loader import read_definition
from tests.support import aggregate, component, dependency, document, item, save, variant


@pytest.fixture
def packet_of(tmp_path):
    return lambda *parts: read_definition(save(tmp_path, document(item(*parts)))).packets[0x64]


@pytest.mark.parametrize(
    ("text", "interval"),
    [
        ("8*(u - 4)", (-32, 88)),
        ("u*s", (-60, 45)),
        ("5008/u", (-math.inf, math.inf)),
        ("s/(u + 1)", (-4, 3)),
        ("[640, 368, 592][u]", (368, 640)),
        ("u > 2 ? u : -1", (-1, 15)),
        ("u >> 1 & 5", (0, 5)),
        ("1 << u", (1, 32768)),
        ("u - (s - 1)", (-2, 20)),
        ("(-s)**2 % 3", (-3, 3)),
    ],
)
def test_bounds_hold_every_value_and_text_reads_as_written(packet_of, text, interval):
    packet = packet_of(
        component("u", nbits=4), component("s", "SInt", 3), component("e", compute=text)
    )
    expr = packet.fields["e"].compute
    assert expr_text(expr) == text
    assert bounds(expr, widest_fields(packet)) == interval
    grid = {"u": np.arange(16)[:, None], "s": np.arange(-4, 4)}
    values = evaluate(expr, lambda ref: Value(grid[ref.name])).data
    assert interval[0] <= values.min() <= values.max() <= interval[1]


@pytest.mark.parametrize(
    ("parts", "after_header"),
    [
        ([component("a", count=3), component("b", compute="1")], (24, 24)),
        ([component("a", start_bit=80), component("b", start_bit=48)], (40, 40)),
        ([aggregate("g", component("a"), component("b", nbits=12), xml='choice="true"')], (12, 12)),
        ([aggregate("g", component("a", nbits=3), pad_to=8, count=2)], (16, 16)),
        ([aggregate("g", component("a", repeat_to_end=0), block_bits=64)], (64, 64)),
        ([variant(dependency("apid", 1), component("a")) + variant(component("b"))], (8, 8)),
        ([variant(dependency("apid", 1), component("a"))], (0, 8)),
        (
            [component("n"), aggregate("g", component("a"), xml='pointer="n" upperbound="9"')],
            (8, 80),
        ),
        ([component("n"), component("a", "Bits", "$remaining")], (8, None)),
    ],
)
def test_sizes(packet_of, parts, after_header):
    packet = packet_of(*parts)
    least, most = (None if bits is None else 48 + bits for bits in after_header)
    assert size_range(packet) == (least, most)
    assert fixed_bits(packet.layout) == (least if least == most else None)
