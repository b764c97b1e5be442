import pytest

from tests.support import packet
from tests.support.downlink import (
    IDLE,
    NO_HEADER,
    ZONE,
    cadu,
    frame,
    frames,
    receive,
    some_packets,
    untouched,
    zones,
)

PACKETS = some_packets(30)


def sent(*all_frames):
    return receive(b"".join(map(cadu, all_frames)))


def npoess(zone, pointer, count, key=0, channel=16):
    insert = bytes([count >> 24 & 0xFF]) + key.to_bytes(2) + b"\0"
    return frame(zone, pointer, count, channel, spacecraft=0x7B, insert=insert)


@pytest.mark.parametrize("before", range(7))
def test_a_header_may_span_frames(before):
    packets = [packet(bytes(ZONE - 6 - before)), packet(b"\7" * 65_536, count=1), packet("AB")]
    got = sent(*frames(packets))
    assert (got.packets, got.faults) == (packets, [])


def test_channels_are_apart_and_packets_in_order_of_arrival():
    long, short = packet(b"a" * 1500, apid=1), packet(b"b" * (ZONE - 6), apid=2)
    first, second = frames([long], channel=1)
    got = sent(first, frame(short, 0, 77, channel=2), second)
    assert (got.packets, got.faults) == ([short, long], [])
    assert got.report.link.frames == {1: 2, 2: 1}


def test_the_count_wraps_past_an_idle_frame():
    spanning = packet(b"x" * 2000)
    first, second, third = zones([spanning])
    idle = frame(b"\x55" * ZONE, IDLE, 0xFFFFFF)
    got = sent(frame(*first, 0xFFFFFE), idle, frame(*second, 0), frame(*third, 1))
    assert (got.packets, got.faults) == ([spanning], [])
    assert (got.report.link.fill_frames, got.report.fill_bytes) == (1, 4 * ZONE - 2006)


def test_fill_frames_have_no_count():
    fill = frame(b"\x0b" * ZONE, 0x0B0B, 0, channel=63)
    got = sent(*(each for data in frames(PACKETS) for each in (fill, data)))
    assert (got.packets, got.faults) == (PACKETS, [])
    assert got.report.link.fill_frames == got.report.link.frames[63] == len(frames(PACKETS))


def test_a_fill_packet_that_is_cut_off_is_still_fill():
    got = sent(frames([packet("01"), packet(bytes(2000), apid=2047)])[0])
    assert (got.faults, got.report.fill_bytes) == ([], ZONE - 7)


@pytest.mark.parametrize("lost", range(1, 20))
def test_a_missing_frame_costs_only_its_packets(lost):
    got = sent(*(each for n, each in enumerate(frames(PACKETS)) if n != lost))
    assert got.packets == untouched(PACKETS, lost)
    assert [(f.kind, f.offset) for f in got.report.faults] == [("frame_gap", 1024 * lost)]


def test_no_splice_where_lengths_would_allow_one():
    packets = [packet(bytes(100)), *(packet(bytes([n]) * (ZONE - 6), count=n) for n in range(6))]
    all_frames = frames(packets)
    assert sent(*all_frames[:3], *all_frames[4:]).packets == untouched(packets, 3)


def test_no_splice_across_a_loss_that_the_count_does_not_show():
    parts = zones(PACKETS)
    del parts[10]
    got = sent(*(frame(*zone, n) for n, zone in enumerate(parts)))
    assert (got.packets, got.faults) == (untouched(PACKETS, 10), ["pointer"])


@pytest.mark.parametrize("pointer", [0, 900, NO_HEADER])
def test_a_pointer_that_contradicts_the_lengths(pointer):
    packets = [packet(b"\xff" * 1000, count=n) for n in range(4)]
    parts = zones(packets)
    got = sent(*(frame(z, pointer if n == 1 else p, n) for n, (z, p) in enumerate(parts)))
    assert got.packets == packets[2:]
    assert got.faults[0] == "pointer"


def test_zeros_are_no_packets():
    got = sent(frame(packet("01").ljust(ZONE, b"\0"), 0, 0), *frames([packet("02")], first=1))
    assert got.packets == [packet("01"), packet("02")]
    assert [(f.kind, f.offset, f.size) for f in got.report.faults] == [("padding", 19, ZONE - 7)]


@pytest.mark.parametrize("cuts", [(), range(1024, 25 * 1024, 1024)])
def test_a_repeated_frame_costs_nothing(cuts):
    all_frames = frames(PACKETS)
    got = receive(b"".join(map(cadu, all_frames[:23] + all_frames[22:])), cuts=cuts)
    assert (got.packets, got.faults) == (PACKETS, ["duplicate_frame"])
    assert (got.report.link.duplicate_frames, got.report.link.gaps) == (1, {})


def test_a_count_that_goes_back():
    got = sent(*frames(PACKETS, first=500), *frames(PACKETS))
    assert (got.packets, got.faults) == (PACKETS * 2, ["frame_gap"])
    assert got.report.link.missing_frames == {}


@pytest.mark.parametrize("first", [2**24 - 3, 2**32 - 3])
def test_the_count_carries_into_its_extension(first):
    got = sent(*(npoess(*zone, first + n) for n, zone in enumerate(zones(PACKETS, 880))))
    assert (got.packets, got.faults) == (PACKETS, [])


def test_a_gap_that_only_the_extension_shows():
    parts = enumerate(zones(PACKETS, 880))
    got = sent(*(npoess(*zone, n + (n > 9) * 2**24) for n, zone in parts))
    assert got.report.link.missing_frames == {16: 2**24}


def test_encrypted_frames_are_counted_and_skipped():
    parts = enumerate(zones(PACKETS, 880))
    got = sent(*(npoess(*zone, n, key=7 * (5 <= n <= 8)) for n, zone in parts))
    assert got.packets == untouched(PACKETS, 5, 6, 7, 8, size=880)
    assert (got.report.link.encrypted_frames, got.report.link.gaps) == (4, {})
    assert got.faults == ["encrypted", "partial"]


@pytest.mark.parametrize(("channel", "count", "taken"), [(16, 5, 1), (16, 900, 0), (63, 0, 0)])
def test_a_marker_frame_does_not_interrupt_a_channel(channel, count, taken):
    marker = packet(bytes(range(255)), apid=32)
    parts = enumerate(zones(PACKETS, 880))
    all_frames = [npoess(*zone, n + taken * (n >= 5)) for n, zone in parts]
    all_frames.insert(5, npoess(*zones([marker], 880)[0], count, channel=channel))
    got = sent(*all_frames)
    got.packets.remove(marker)
    assert (got.packets, got.faults, got.report.link.marker_frames) == (PACKETS, [], 1)
