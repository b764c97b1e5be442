import numpy as np
import pytest

from tests.support import aggregate, component, item, packet, packets

U, S = "UInt", "SInt"


def values(release, body):
    table = release.decode(packet(body))[100]
    return [table[name].tolist()[0] for name in list(table)[7:]]


@pytest.mark.parametrize(
    ("fields", "body", "expected"),
    [
        ([(S, 24)], "FFFFA8", [-88]),
        ([(U, 2), (S, 6), (S, 11), (S, 13)], "B7803FFD", [2, -9, -1023, -3]),
        ([(U, 2), (U, 6), (U, 11), (U, 13)], "B7803FFD", [2, 55, 1025, 8189]),
        ([(U, 4), (U, 64), (U, 4)], "0FEDCBA98765432100", [0, 0xFEDCBA9876543210, 0]),
        ([("Float", 32)], "3FC00000", [1.5]),
        ([(U, 4), ("Float", 32), (U, 4)], "03FC000000", [0, 1.5, 0]),
        ([("Char", 32)], "41420000", ["AB"]),
        ([(U, 4), ("Char", 16), (U, 4)], "04E4F0", [0, "NO", 0]),
        ([("Bits", 72)], "414243444546470000", [b"ABCDEFG\0\0"]),
        ([(U, 16), (U, 16)], "010203", [258, None]),
    ],
)
def test_types(layout, fields, body, expected):
    release = layout(*(component(f"f{n}", *field) for n, field in enumerate(fields)))
    assert values(release, body) == expected
    assert list(release.decode_packet(packet(body)).values())[7:] == expected


@pytest.mark.parametrize(
    ("telemetry", "widths", "body", "expected"),
    [
        ('order="little-endian"', [24], "010203", [197121]),
        ('order="little-endian" wordsize="16"', [3, 1, 1, 11], "9908", [0, 0, 1, 153]),
        ('order="little-endian"', [4, 28], "01020384", [8, 0x4030201]),
        ('order="swab"', [32, 8, 8], "010203040506", [0x02010403, 6, 5]),
    ],
)
def test_byte_orders(load, telemetry, widths, body, expected):
    fields = (component(f"f{n}", nbits=width) for n, width in enumerate(widths))
    release = load(item(*fields), telemetry=telemetry)
    assert values(release, body) == expected
    assert release.decode(packet(body))[100]["apid"].tolist() == [100]


def test_little_endian_words_in_a_repeat(load):
    release = load(item(component("v", nbits=16, count=2)), telemetry='order="little-endian"')
    assert values(release, "01020304") == [[0x0201, 0x0403]]


def test_a_placed_array_leaves_a_gap(layout):
    array = aggregate("pair", component("b"), xml='upperbound="2"', start_bit=64)
    assert values(layout(component("a"), array), "01FF0203") == [1, [2, 3]]


def test_a_long_array(layout):
    body = bytes(n % 251 for n in range(17_000))
    assert values(layout(component("v", count=17_000)), body) == [list(body)]


def test_a_short_packet_is_masked_reported_and_never_zero(layout):
    release = layout(
        component("a", nbits=16), component("b", nbits=16), component("c", "Float", 32)
    )
    result = release.decode(packets("0001000200000000", "010203", "0003000400000000"))
    assert result[100]["b"].tolist() == [2, None, 4]
    assert not isinstance(result[100]["a"], np.ma.MaskedArray)
    assert np.asarray(result[100]["b"])[1] == 65535
    assert np.isnan(np.asarray(result[100]["c"])[1])
    assert [(f.kind, f.offset) for f in result.report.faults] == [("short_packet", 14)]
    assert '"b"' in result.report.faults[0].message


def test_a_packet_longer_than_its_stated_size_is_reported(layout):
    result = layout(component("a"), nbits=56).decode(packets("01", "0203", "04"))
    assert result[100]["a"].tolist() == [1, 2, 4]
    assert [(f.kind, f.offset) for f in result.report.faults] == [("long_packet", 7)]


def test_widths_from_a_field(layout):
    release = layout(component("n"), component("text", "Char", "8 * n"), component("after"))
    table = release.decode(packets("02414207", "0008", "034142"))[100]
    assert table["text"].tolist() == ["AB", "", None]
    assert table["after"].tolist() == [7, 8, None]


def test_a_negative_width_masks_what_follows(layout):
    release = layout(component("n"), component("v", nbits="n - 4"), component("after"))
    result = release.decode(packets("0C0102", "020102"))
    assert result[100]["v"].tolist() == [1, None]
    assert result[100]["after"].tolist() == [2, None]
    assert [fault.kind for fault in result.report.faults] == ["bad_size"]


def test_the_rest_of_a_packet_keeps_its_trailing_zeros(layout):
    table = layout(component("rest", "Undef", "$remaining")).decode(packets("410000", "42"))[100]
    assert table["rest"].tolist() == [b"A\0\0", b"B"]


def test_a_word_and_its_bits_overlay(layout):
    bits = aggregate("bits", component("high", nbits=4), component("low", nbits=12))
    both = aggregate("both", component("word", nbits=16), bits, xml='choice="true"')
    assert values(layout(both, component("after")), "A12307") == [0xA123, 10, 0x123, 7]
