"""Seeded damage to the real files, counting good packets lost and wrong ones kept."""

import random
from collections import Counter

import pytest

from tests.support import real_data
from tests.support.damage import DAMAGES, split_packets
from tests.support.link import bundled, read

TRIALS = 25


def is_shortened(kept, original):
    """With a smaller length field, a packet of no set size looks like one followed by noise."""
    return kept[:4] == original[:4] and original[6:-1].startswith(kept[6:])


@pytest.mark.parametrize(
    ("name", "prefix", "window", "most"),
    [
        ("jpss/noaa20_diary.pkt", 0, 40, 0),
        ("jpss/viirs_day.pkt", 0, 40, 2),
        ("xtce/codice.pkt", 0, 80, 2),
        ("xtce/suda.spl", 4, 13, 2),
    ],
)
def test_damage_costs_next_to_nothing_else(name, prefix, window, most):
    """Of 225 trials, at most `most` lose an undamaged packet or keep a wrong one."""
    everything = split_packets(real_data(name).read_bytes(), prefix)
    spoilt = Counter()
    for damage in DAMAGES:
        for seed in range(TRIALS):
            rng = random.Random(seed)
            first = rng.randrange(len(everything) - window + 1)
            packets, n = everything[first : first + window], rng.randrange(3, window - 4)
            data, whole = damage(packets, n, rng)
            kept = read(data, bundled(), prefix=0).packets
            if "diary" not in name:
                kept = [packet for packet in kept if not is_shortened(packet, packets[n])]
            spoilt[damage.__name__] += kept != whole
    assert spoilt.total() <= most, spoilt


@pytest.mark.parametrize(
    ("name", "prefix", "count"),
    [
        ("jpss/noaa20_diary.pkt", 0, 7200),
        ("jpss/viirs_day.pkt", 0, 200),
        ("jpss/snpp_cris.pkt", 0, 1),
        ("xtce/codice.pkt", 0, 622),
        ("xtce/suda.spl", 4, 13),
    ],
)
def test_the_real_files_are_read_whole(name, prefix, count):
    found = read(real_data(name), bundled(), batch_bytes=50_000)
    assert found.packets == split_packets(real_data(name).read_bytes(), prefix)
    assert (len(found.packets), found.losses) == (count, [])
