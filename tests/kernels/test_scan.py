"""Long runs of like packets, which are divided among threads."""

import random

import numpy as np
import pytest

from mdrkit.kernels import runtime, scan


@pytest.fixture(autouse=True)
def small_parts(monkeypatch):
    monkeypatch.setattr(runtime, "_MIN_TASK_BYTES", 64)
    monkeypatch.setattr(runtime, "_threads", 3)
    monkeypatch.setattr(scan, "_FIRST_ENTRIES", 70)


def packets(counts, prefix=0, apid=5):
    head = b"\xee" * prefix + (0x800 | apid).to_bytes(2)
    return [head + (0xC000 | n % 0x4000).to_bytes(2) + b"\0\x09" + b"\xf1" * 10 for n in counts]


def scanned(data, **options):
    found = scan.Scanner([5, 6]).scan(np.frombuffer(data, np.uint8), **options)
    places = {apid: (s.tolist(), e.tolist()) for apid, (s, e) in found.packets.items()}
    return places, found.events, found.size


@pytest.mark.parametrize("prefix", [0, 4])
def test_a_run_goes_through_the_wrap_of_its_count(prefix):
    places, events, _ = scanned(b"".join(packets(range(16000, 17000), prefix)), prefix=prefix)
    size = 16 + prefix
    assert places[5][0] == [8 * (n * size + prefix) for n in range(1000)]
    assert places[5][1] == [8 * (n + 1) * size for n in range(1000)]
    assert events == []


@pytest.mark.parametrize("at", [70, 71, 379, 380, 381, 690, 998])
def test_a_wrong_count_in_any_part_is_seen(at):
    counts = [*range(at), at + 5000, *range(at + 1, 1000)]
    places, events, _ = scanned(b"".join(packets(counts)))
    assert len(places[5][0]) == 1000
    assert (events[0].offset, events[0].before, events[0].value) == (16 * at, at - 1, at + 5000)


@pytest.mark.parametrize("seed", range(40))
def test_damage_is_met_as_it_is_one_packet_at_a_time(seed, monkeypatch):
    rng = random.Random(seed)
    parts = packets(range(900) if seed % 4 else [7] * 900)
    for _ in range(seed % 5):
        at = rng.randrange(len(parts))
        parts[at] = rng.choice([b"", parts[at][:9], rng.randbytes(16), packets([at], 0, 6)[0]])
    data = b"".join(parts)
    options = {"ending": rng.choice(list(scan.Ending)), "seams": rng.choice([(), (9000,)])}
    quick = scanned(data, **options)
    monkeypatch.setattr(scan, "_FIRST_ENTRIES", 1 << 20)
    assert quick == scanned(data, **options)
