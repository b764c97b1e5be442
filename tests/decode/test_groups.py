import pytest

import mdrkit
from tests.support import aggregate, component, item, mathml, packet

MIDDLE, FIRST, LAST, ALONE = range(4)


def sequence(*parts, first=0):
    """Packets with running counts from (flags, body) pairs; None is a lost packet."""
    return b"".join(packet(p[1], 100, first + n, p[0]) for n, p in enumerate(parts) if p)


def decode(release, data):
    """The result, having checked that no cut of the stream changes it and no byte is lost."""
    whole = release.decode(data)
    assert whole.report.decoded_bytes + whole.report.fault_bytes == len(data)
    for size in (1, 9, 20):
        streamed = mdrkit.concat(release.stream(data, batch_bytes=size))
        assert (streamed, streamed.report) == (whole, whole.report)
    return whole


def kinds(result):
    return sorted(fault.kind for fault in result.report.faults)


@pytest.fixture
def joined(layout):
    return layout(component("v", repeat_to_end=8), component("trailer"), group="join")


def test_joining_across_the_counter_wrap(layout):
    release = layout(component("stamp", nbits=64), component("v", repeat_to_end=0), group="join")
    data = packet(bytes(7) + b"\5\xaa", 100, 16383, FIRST, 1) + packet("BBCC", 100, 0, LAST)
    result = decode(release, data)
    assert result[100]["v"].tolist() == [[0xAA, 0xBB, 0xCC]]
    assert kinds(result) == []
    assert release.decode_packet(data)["v"] == [0xAA, 0xBB, 0xCC]


def test_a_lost_middle_packet_cuts_the_record_and_its_trailer(joined):
    data = sequence((FIRST, "010203"), None, (LAST, "0607"), (ALONE, "0809"))
    result = decode(joined, data)
    assert result[100]["v"].tolist() == [[1, 2], [8, None]]
    assert result[100]["trailer"].tolist() == [None, 9]
    assert kinds(result) == ["gap", "incomplete_group"]


@pytest.mark.parametrize(
    ("follow", "values", "trailer"), [("03", [1, None, None, 4, 5], 6), ("02", [], None)]
)
def test_a_lost_packet_of_known_size_masks_only_its_own_bytes(layout, follow, values, trailer):
    fields = component("n"), component("v", repeat_to_end=8), component("trailer")
    release = layout(*fields, group="join", group_even_packets="n")
    result = decode(release, sequence((FIRST, follow + "01"), None, (MIDDLE, "0405"), (LAST, "06")))
    assert result[100]["v"].tolist() == [values]
    assert result[100]["trailer"].tolist() == [trailer]
    assert kinds(result) == ["gap", "incomplete_group"]


def test_groups_cut_by_the_ends_of_the_file(joined):
    data = sequence((LAST, "01"), (FIRST, "02"), (LAST, "03"), (FIRST, "0405"), (MIDDLE, "06"))
    result = decode(joined, data)
    assert result[100]["v"].tolist() == [[2, None], [4, 5]]
    assert kinds(result) == ["incomplete_group"] * 2


def test_a_duplicate_is_not_joined_twice(joined):
    parts = [packet("01", 100, 0, FIRST), packet("02", 100, 1, MIDDLE), packet("03", 100, 2, LAST)]
    result = decode(joined, b"".join(part * 2 for part in parts))
    assert result[100]["v"].tolist() == [[1, 2]]
    assert kinds(result) == ["duplicate"] * 3


def test_groups_of_groups(layout):
    release = layout(
        component("part"),
        component("left"),
        component("v", repeat_to_end=0),
        group="join",
        group_continues="part > 0",
        group_more="left > 0",
        group_header_bytes="sequence_flags & 1 ? 8 : 6",
    )
    data = sequence((FIRST, "00010A"), (LAST, "0B"), (FIRST, "01000C"), (LAST, "0D"))
    result = decode(release, data + sequence((ALONE, "00000E"), first=4))
    assert result[100]["v"].tolist() == [[10, 11, 12, 13], [14, None, None, None]]
    assert kinds(result) == []


def test_a_chain_of_standalone_packets_by_size(layout):
    release = layout(component("n"), component("v", count="n"), group="join", group_bytes="7 + n")
    bodies = ("0501", "0203", "0405", "0506", None, "090A", "010B")
    result = decode(release, sequence(*(body and (ALONE, body) for body in bodies)))
    assert result[100].flat["v"].values.tolist() == [1, 2, 3, 4, 5, 6, 11]
    assert kinds(result) == ["gap", "incomplete_group"]


def rows(**named):
    own = aggregate("own", component("row_header", "Undef", 48), component("row"), component("v"))
    return aggregate("rows", own, xml='upperbound="3"', per_packet="true", **named)


def test_a_lost_packet_masks_its_own_place(layout):
    release = layout(component("scan"), rows(), group="packets")
    result = decode(release, sequence((FIRST, "07"), (MIDDLE, "000A"), None, (LAST, "020C")))
    assert result[100]["scan"].tolist() == [7]
    assert result[100]["v"].tolist() == [[10, None, 12]]


def test_groups_stay_apart_when_a_last_and_a_first_packet_are_lost(layout):
    release = layout(component("scan"), rows(slot="row"), group="packets")
    data = sequence((FIRST, "07"), (MIDDLE, "000A"), *[None] * 4, (MIDDLE, "010E"), (LAST, "020F"))
    result = decode(release, data)
    assert result[100]["scan"].tolist() == [7, None]
    assert result[100]["v"].tolist() == [[10, None, None], [None, 14, 15]]


def test_two_packets_that_claim_one_place_are_both_left_out(layout):
    release = layout(component("scan"), rows(slot="row"), group="packets")
    data = sequence((FIRST, "07"), (MIDDLE, "000A"), (MIDDLE, "000B"), (LAST, "020C"))
    result = decode(release, data)
    assert result[100]["v"].tolist() == [[None, None, 12]]
    assert kinds(result) == ["bad_group"] * 2


def test_a_record_waits_for_the_unfinished_group_that_it_draws_on(load):
    total = mathml("<apply><plus/><ci>x</ci><ci>base</ci></apply>")
    release = load(
        item(component("a"), component("b"), group="join"),
        item(component("v", inner=total, let="base = latest(0x64, b)"), apid="0x65", name="user"),
    )
    data = packet("01", 100, 0, FIRST) + packet("05", 101) + packet("14", 100, 1, LAST)
    assert decode(release, data + packet("06", 101, 1))[101]["v"].tolist() == [25, 26]


def test_a_group_that_never_ends_is_cut_at_the_limit(joined, monkeypatch):
    monkeypatch.setattr(mdrkit.limits, "GROUP_BYTES", 50)
    data = sequence((FIRST, "0102"), *[(MIDDLE, "0304")] * 40)
    for result in (joined.decode(data), mdrkit.concat(joined.stream(data, batch_bytes=16))):
        assert result[100]["v"].shape == (1, 11)
        assert "longer than 50 bytes" in result.report.faults[0].message
