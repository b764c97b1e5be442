"""Joining overlapping passes."""

import itertools
import random

import pytest

from tests.support import packet, real_data
from tests.support.damage import split_packets
from tests.support.link import UNDEFINED, bundled, fixed, group, other, read


def merged(*passes, **options):
    return read([b"".join(packets) for packets in passes], merge=True, **options)


def of_apid(packets):
    return sorted(packets, key=lambda packet: packet[1])


def test_passes_come_out_in_time_order_without_duplicates():
    sent = [fixed(16370 + n, n) for n in range(60)]
    for passes in itertools.permutations([sent[:25], sent[20:45], sent[30:]]):
        found = merged(*passes, batch_bytes=500)
        assert (found.packets, found.faults) == (sent, [])
        assert found.report.skipped_bytes == 20 * 30


def test_only_the_gaps_that_remain_are_reported():
    sent = [fixed(n) for n in range(10)]
    found = merged(sent[:2] + sent[3:6], sent[1:4] + sent[7:])
    assert found.packets == sent[:6] + sent[7:]
    assert [(f.kind, f.source, f.offset) for f in found.report.faults] == [("gap", "input 2", 90)]


def test_the_same_counts_at_another_time_are_other_packets():
    early, late = ([*group(0, t), *group(4, t + 1)] for t in (0, 256))
    assert merged(late, early).packets == early + late
    assert merged(group(2, 256), group(0, 0)).packets == group(0, 0) + group(2, 256)


def test_packets_of_one_time_go_by_their_counts():
    sent = [fixed(count, 5) for count in range(16380, 16390)]
    assert merged(sent[5:], sent[:7]).packets == sent


def test_interleaved_groups_are_kept_together():
    first, second = group(0, 0), group(4, 2)
    mixed = [*first[:2], fixed(1), *first[2:], *second]
    assert merged(mixed).packets == [*first, fixed(1), *second]


@pytest.mark.parametrize("seed", range(25))
def test_groups_are_completed_from_either_pass(seed):
    rng = random.Random(seed)
    sent = [p for n in range(12) for p in group(16360 + 6 * n, n, size=6)]
    holders = [rng.choice(["a", "b", "ab", "ab", "ab"]) for _ in sent]
    holders[:9], holders[-9:] = "a" * 9, "b" * 9
    passes = [[p for p, h in zip(sent, holders, strict=True) if name in h] for name in "ab"]
    rng.shuffle(passes)
    found = merged(*passes)
    assert (found.packets, found.faults) == (sent, [])


def test_a_pass_may_hold_only_the_middle_of_a_group():
    sent = [*group(0, 0, 8), *group(8, 1, 8)]
    assert merged(sent[2:6], sent[:3] + sent[5:]).packets == sent


def test_packets_without_a_time_go_by_their_counts():
    sent = [other(16370 + n) for n in range(60)]
    for passes in itertools.permutations([sent[:25], sent[20:45], sent[45:]]):
        assert merged(*passes).packets == sent


def test_packets_without_a_time_stay_near_those_with_one():
    sent = [p for n in range(30) for p in (fixed(n), other(n), packet("07", UNDEFINED, n))]
    assert merged(sent[40:], sent[:55]).packets == sent


def test_equal_packets_a_whole_cycle_apart_are_both_kept():
    sent = [packet("07", UNDEFINED, n) for n in range(16500)]
    assert merged(sent[:16400] + sent[16401:]).packets == sent[:16400] + sent[16401:]


def test_a_counter_that_was_reset_does_not_shuffle_packets():
    before, after = ([packet([n, life], UNDEFINED, n) for n in range(9)] for life in (1, 2))
    assert merged(before, after).packets == before + after


def test_nothing_to_merge_keeps_its_faults():
    assert [kind for kind, *_ in merged([b"words"], []).faults] == ["not_telemetry"]


def test_real_groups_are_put_together_again():
    sent = split_packets(real_data("jpss/viirs_day.pkt").read_bytes())
    found = merged(sent[60:90] + sent[95:], sent[:70] + sent[73:120], definition=bundled())
    assert of_apid(found.packets) == of_apid(sent)
    science = [[p for p in packets if p[1] < 0x30] for packets in (found.packets, sent)]
    assert science[0] == science[1]
