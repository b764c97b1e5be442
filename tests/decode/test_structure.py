import imagecodecs
import numpy as np
import pytest

import mdrkit
from tests.support import (
    aggregate,
    component,
    dependency,
    item,
    packet,
    packets,
    polynomial,
    variant,
)


def test_variants_share_a_column_and_keep_their_own_conversions(layout):
    first = variant(dependency("mode", 0), component("v", inner=polynomial("2, 0")), name="a")
    second = variant(dependency("mode", 1), component("v", nbits=16), component("w"), name="b")
    release = layout(component("mode"), first + second, component("after"))
    result = release.decode(packets("000509", "0101000708", "0206"))
    table = result[100]
    assert table.raw["v"].tolist() == [5, 256, None]
    assert table["v"].tolist() == [10, 256, None]
    assert table["w"].tolist() == [None, 7, None]
    assert table["after"].tolist() == [9, 8, 6]
    assert result.report.faults == []


def test_a_bitwise_condition(layout):
    release = layout(component("a"), variant(component("b"), when="a & 8"))
    assert release.decode(packets("03", "0809"))[100]["b"].tolist() == [None, 9]


def test_a_dependency_may_lie_ahead(layout):
    cases = variant(dependency("kind", 1), component("one"), name="a")
    cases += variant(component("other"), name="b")
    release = layout(cases, component("kind", start_bit=56))
    table = release.decode(packets("0501", "0602", "07"))[100]
    assert table["one"].tolist() == [5, None, None]
    assert table["other"].tolist() == [None, 6, None]


def test_repeats_of_one_name_in_two_variants_are_one_column(layout):
    first = variant(dependency("mode", 0), component("v", count="n"), name="a")
    second = variant(component("v", nbits=16, count="n"), name="b")
    release = layout(component("mode"), component("n"), first + second)
    table = release.decode(packets("00020102", "01010100", "0003030405"))[100]
    assert table["v"].tolist() == [[1, 2, None], [256, None, None], [3, 4, 5]]
    assert table.flat["v"].offsets.tolist() == [0, 2, 3, 6]


def test_a_counted_repeat_has_a_divisor_and_an_upper_bound(layout):
    repeat = aggregate("r", component("v"), xml='pointer="n" divisor="2" upperbound="3"')
    table = layout(component("n"), repeat, component("after")).decode(
        packets("04010209", "FF01020308", "0107")
    )[100]
    values, offsets = table.flat["v"]
    assert (values.tolist(), offsets.tolist()) == ([1, 2, 1, 2, 3], [0, 2, 5, 5])
    assert table["after"].tolist() == [9, 8, 7]


def test_a_count_is_bounded_by_the_bytes_present(layout):
    release = layout(component("n", nbits=40), component("v", nbits=16, count="n"))
    result = release.decode(packet((10**11).to_bytes(5) + bytes([0, 1, 0, 2, 3])))
    assert result[100]["v"].tolist() == [[1, 2, None]]
    assert [fault.kind for fault in result.report.faults] == ["short_packet"]


def test_nested_uneven_repeats(layout):
    rows = aggregate("row", component("m"), component("v", count="m"), xml='pointer="n"')
    release = layout(component("n"), rows)
    data = packets("020107020809", "010105")
    assert release.decode(data)[100]["v"].tolist() == [
        [[7, None], [8, 9]],
        [[5, None], [None, None]],
    ]
    assert release.decode_packet(data[:12])["v"] == [[7], [8, 9]]


def test_repeat_to_the_end_less_a_trailer(layout):
    release = layout(component("v", nbits=16, repeat_to_end=8), component("trailer"))
    table = release.decode(packets("00010002AA", "BB"))[100]
    assert table["v"].tolist() == [[1, 2], [None, None]]
    assert table["trailer"].tolist() == [0xAA, 0xBB]


def test_self_sized_records_to_the_end(layout):
    record = aggregate(
        "record", component("n"), component("text", "Char", "8 * n"), repeat_to_end=0
    )
    assert layout(record).decode(packet("01410002 4243"))[100]["text"].tolist() == [["A", "", "BC"]]


def test_repeat_while_stops_at_fill(layout):
    record = aggregate("record", component("kind"), component("v"), repeat_while="kind != 0")
    table = layout(record).decode(packets("010A020B00000000", "030C"))[100]
    assert table["v"].tolist() == [[10, 11], [12, None]]


def test_a_block_confines_its_children(layout):
    block = aggregate("block", component("v", repeat_to_end=0), block_bits="8 * n")
    table = layout(component("n"), block, component("after")).decode(packet("02010209"))[100]
    assert (table["v"].tolist(), table["after"].tolist()) == ([[1, 2]], [9])


def test_widths_by_zone_least_significant_bit_first(load):
    samples = component("v", "SInt", "widths[$index]", count="counts[$index]", join_axis="true")
    zones = aggregate("zone", samples, xml='upperbound="2"', bit_order="lsb_first", wordsize=16)
    tables = '<CONSTANT name="widths" value="[3, 5]"/><CONSTANT name="counts" value="[2, 2]"/>'
    word = 0b001 | 0b110 << 3 | 0b01111 << 6 | 0b10000 << 11
    table = load(item(zones), common=tables).decode(packet(word.to_bytes(2)))[100]
    assert table["v"].tolist() == [[1, -2, 15, -16]]


def test_subcommutation_by_index_and_by_counter(layout):
    odd = variant(component("odd"), when="sequence_count % 2 == 1", name="a")
    release = layout(
        component("analog", count=6),
        component("battery", subcom="analog, 3: 1"),
        odd + variant(component("even"), name="b"),
    )
    table = release.decode(packets("00010203040509", "0A0B0C0D0E0F08"))[100]
    assert table["battery"].tolist() == [[1, 4], [11, 14]]
    assert (table["even"].tolist(), table["odd"].tolist()) == ([9, None], [None, 8])


def test_a_computed_field_takes_the_axes_of_what_it_names(layout):
    release = layout(component("word", count=2), component("top", nbits=4, compute="word >> 4"))
    assert release.decode(packet("A1B2"))[100]["top"].tolist() == [[10, 11]]


def test_a_computed_value_that_does_not_fit_is_missing(layout):
    release = layout(component("a"), component("less", compute="a - 2"))
    assert release.decode(packets("05", "01"))[100]["less"].tolist() == [3, None]


def test_rice_zones_are_masked_one_by_one(layout):
    samples = np.arange(100, 132, dtype="<u2")
    stream = imagecodecs.aec_encode(samples, bitspersample=12, blocksize=16, rsi=8, flags=8)
    coded = component(
        "v", nbits=12, count=32, rice="block=16 interval=8", rice_bits="8 * n", join_axis="true"
    )
    release = layout(aggregate("zone", component("n"), coded, xml='upperbound="2"'))
    result = release.decode(packet(bytes([2]) + stream[:2] + bytes([len(stream)]) + stream))
    assert result[100]["v"].tolist() == [[None] * 32 + samples.tolist()]
    assert [fault.kind for fault in result.report.faults] == ["decompression"]


def test_padding_past_the_limit_is_refused_but_flat_works(layout, monkeypatch):
    release = layout(component("v", repeat_to_end=0))
    table = release.decode(packets(b"\1" * 1000, *[b"\2"] * 50))[100]
    monkeypatch.setattr(mdrkit.limits, "COLUMN_BYTES", 10_000)
    with pytest.raises(mdrkit.MdrError, match=r"table\.flat"):
        table["v"]
    assert len(table.flat["v"].values) == 1050
