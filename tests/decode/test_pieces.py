"""Inner records, split fields, carried values and groups without flags, on made-up formats."""

import pytest

import mdrkit
from mdrkit.encode.simulation import simulate
from tests.support import component, dependency, item, packet, packets, variant
from tests.support.carried import contents, framing, kinds

INNER = item(
    component("number", compute="$record"),
    component("mark", expect="0x5A", on_failure="report"),
    component("across", nbits=16),
    component("samples", count=4),
    component("total", checksum="sum"),
    apid="0x70",
    name="inner",
    header="",
    inner_bits=64,
)


def carrier(apid, nbits):
    piece = component("piece", "Bits", nbits, segment_of="0x70", segment_index="tick - 1")
    return item(component("tick"), piece, apid=apid)


def inner(number):
    start = bytes([0x5A, number, 1, 2, 3, 4, 5])
    return start + bytes([sum(start)])


def quarters(ticks):
    stream = bytes(2) + b"".join(map(inner, range(9)))
    return packets(*(bytes([tick]) + stream[2 * tick : 2 * tick + 2] for tick in ticks))


@pytest.fixture
def nested(load):
    return load(carrier("0x64", 16), carrier("0x65", 32), INNER)


def test_segments_make_records(nested):
    result = nested.decode(quarters(range(13)))
    assert result[0x70]["number"].tolist() == [0, 1, 2]
    assert result[0x70]["across"].tolist() == [0x0001, 0x0101, 0x0201]
    assert result[0x70]["samples"].tolist() == [[2, 3, 4, 5]] * 3
    assert (kinds(result), result[0x64].records) == ([], 13)


def test_a_lost_segment_masks_only_what_lies_in_it(nested):
    result = nested.decode(quarters([1, 3, 4, 5, 6, 7, 8]))
    table = result[0x70]
    assert table["mark"].tolist() == [0x5A, 0x5A]
    assert table["across"].tolist() == [None, 0x0101]
    assert table["samples"].tolist() == [[None, 3, 4, 5], [2, 3, 4, 5]]
    assert table["samples"].data[0, 0] != 0
    assert kinds(result) == ["incomplete_group"]
    assert "bytes 2 to 3" in result.report.faults[0].message


def test_the_ends_of_a_capture_and_a_repeated_segment_are_no_fault(nested):
    result = nested.decode(quarters([4, 5, 6, 6, 7, 8, 9]))
    assert result[0x70]["mark"].tolist() == [None, 0x5A, 0x5A]
    assert result[0x70]["total"].tolist() == [inner(0)[7], inner(1)[7], None]
    assert kinds(result) == []


def test_segments_of_two_sizes_and_apids_make_one_record(nested):
    data = quarters([1, 2]) + packet(bytes([2]) + inner(0)[4:], apid=0x65)
    result = nested.decode(data, apids=[0x70])
    assert (list(result), kinds(result)) == ([0x70], [])
    assert result[0x70]["samples"].tolist() == [[2, 3, 4, 5]]


@pytest.mark.parametrize("size", [1, 20, 50])
def test_batches_do_not_matter(nested, size):
    data = quarters([2, 3, 4, 4, 5, 7, 10, 11, 12, 21, 22, 5, 6, 7, 8, 9])
    whole = nested.decode(data)
    assert whole[0x70]["number"].tolist() == [0, 1, 2, 5, 1, 2]
    assert kinds(whole) == ["incomplete_group"] * 3
    assert contents(mdrkit.concat(nested.stream(data, batch_bytes=size))) == contents(whole)


def test_simulated_segments_make_sound_records(nested):
    result = nested.decode(b"".join(simulate(nested._catalogue, [0x70], 8)))
    assert result[0x70]["mark"].tolist() == [0x5A] * 6
    assert kinds(result) == []


def test_split_numbers_and_arrays(layout):
    release = layout(
        component("high", nbits=4),
        component("gap", nbits=4),
        component("first", count=2),
        component("low"),
        component("second", count=1),
        component("wide", nbits=56),
        component("whole", nbits=12, parts="high, low"),
        component("signed", "SInt", 12, parts="high, low"),
        component("widest", nbits=64, parts="low, wide"),
        component("row", count=3, parts="second, first"),
    )
    values = release.decode_packet(packet("F0 0102 9C 03 FFFFFFFFFFFFFD"))
    assert (values["whole"], values["signed"], values["row"]) == (0xF9C, -100, [3, 1, 2])
    assert values["widest"] == 0x9CFFFFFFFFFFFFFD
    short = release.decode(packet("F0 0102"))[0x64]
    assert (short["whole"].tolist(), short["row"].tolist()) == ([None], [[None, 1, 2]])


def stamped(apid, **named):
    stamp = variant(dependency("timed", 1), component("stamp"))
    return item(component("timed"), stamp, component("last", carry="stamp", **named), apid=apid)


@pytest.mark.parametrize("size", [1, 1000])
@pytest.mark.parametrize(
    ("named", "even", "odd"),
    [({}, [None, 7, 7, 7], [None, 9]), ({"carry_with": "$apid ^ 1"}, [None, 7, 7, 9], [7, 9])],
)
def test_a_value_is_carried_forward(load, size, named, even, odd):
    sent = [("00", 0), ("0107", 0), ("00", 1), ("00", 0), ("0109", 1), ("00", 0)]
    data = b"".join(packet(body, 0x64 + n) for body, n in sent)
    result = mdrkit.concat(load(stamped("0x64, 0x65", **named)).stream(data, batch_bytes=size))
    assert (result[0x64]["last"].tolist(), result[0x65]["last"].tolist()) == (even, odd)


HEAD = component("count") + component("flag")


@pytest.mark.parametrize(
    ("rule", "sent", "records", "faults"),
    [
        ({"group_continues": "flag"}, "00 11 21 30 40 51", ["abc", "d", "ef"], []),
        ({"group_more": "flag"}, "01 11 20 30 41 50", ["abc", "d", "ef"], []),
        ({"group_key": "flag"}, "05 15 25 36 45 55", ["abc", "d", "ef"], []),
        ({"group_key": "flag"}, "05 15 35 45", ["ab", "de"], ["gap"]),
        ({"group_continues": "flag"}, "00 11 31 40", ["ab", "e"], ["incomplete_group", "gap"]),
        ({"group_continues": "flag"}, "11 20", ["c"], ["incomplete_group"]),
        ({"group_more": "flag"}, "00 11", ["a", "b"], ["incomplete_group"]),
    ],
)
def test_units_without_flags_are_joined(load, rule, sent, records, faults):
    release = load(
        framing("units", HEAD, apid="0x1", framing_bytes=3, framing_counter="count"),
        item(component("text", "Char", "$remaining"), apid="0x1", header=HEAD, **rule),
    )
    data = b"".join(bytes([int(n), int(flag), 97 + int(n)]) for n, flag in sent.split())
    for result in (release.decode(data), mdrkit.concat(release.stream(data, batch_bytes=1))):
        assert (result[1]["text"].tolist(), kinds(result)) == (records, faults)


@pytest.mark.parametrize(
    ("children", "cause"),
    [
        ([component("a", segment_of="0x64", segment_index=0)], "no APID whose item has inner_bits"),
        ([component("a", nbits=24, segment_of="0x70", segment_index=0)], "divide 64 bits"),
        ([component("a", segment_of="0x70")], "needs segment_index"),
        ([component("a", compute="$record")], "only an item with inner_bits"),
        ([component("a", compute="latest(0x70, mark)")], "nor be drawn on"),
        ([component("a"), component("b", parts="a, a")], "have 16 bits, and the whole 8"),
        ([component("a", count=2), component("b", count=3, parts="a")], "3 elements in all"),
        ([component("b", carry="absent")], 'no field "absent"'),
    ],
)
def test_what_cannot_be_put_together_is_refused(load, children, cause):
    with pytest.raises(mdrkit.DefinitionError, match=cause):
        load(item(*children), INNER)
