"""Finding packets, and regaining step after damage."""

import random
import zlib

import numpy as np
import pytest

from mdrkit.link.inputs import read_batches
from tests.support import packet
from tests.support.damage import DAMAGES, with_length
from tests.support.link import (
    FIXED,
    FREE,
    GROUPED,
    UNDEFINED,
    Trickle,
    bundled,
    fixed,
    group,
    other,
    probe,
    read,
)

TEN = [fixed(n) for n in range(10)]
MIXED = [p for n in range(8) for p in (fixed(n), other(n), *group(4 * n, n))]
NOISE = random.Random(5).randbytes(300)
join = b"".join


def test_packets_come_out_whole_with_their_offsets():
    found = read(join(TEN))
    assert found.packets == TEN
    assert [offset for _, offset in found.places] == list(range(0, 300, 30))
    assert found.faults == []


@pytest.mark.parametrize(
    "packets",
    [
        MIXED,
        [fixed(7)],
        [packet("01", FIXED)],
        [packet("AA BB", UNDEFINED)],
        [packet("AA BB", UNDEFINED, flags=0)],
        [packet(bytes(n % 7 + 1), 0x200 + n % 90, n // 90) for n in range(300)],
        [packet("00 01", UNDEFINED, n, flags=0) for n in range(200)],
        [packet(bytes(size), FREE, n) for n, size in enumerate([512, 1, 65536, 1])],
        [packet("00", 0, n) for n in range(5)],
        [packet("07", UNDEFINED, n, secondary=2) for n in range(100)],
        [packet(b"\xff" * 5000, 0x300 + n) for n in range(3)],
        [*TEN[:4], packet("01 02 03", FIXED, 4, secondary=1), *TEN[5:]],
        [*TEN[:4], packet(NOISE, FIXED, 4, secondary=1), *TEN[5:]],
        [*TEN[:9], packet("01 02 03", FIXED, 9, secondary=1)],
        [*TEN[:4], packet(NOISE, UNDEFINED), *TEN[4:]],
        [*TEN[:4], packet(TEN[3] + TEN[4], FREE), *TEN[4:]],
        [*TEN[:4], packet(TEN[4] + b"tail", UNDEFINED), *TEN[4:]],
        [packet(join(TEN), FREE, n) for n in range(3)],
    ],
    ids=[
        "interleaved",
        "single",
        "single short",
        "single undefined",
        "single segment",
        "only undefined",
        "only segments",
        "extreme lengths",
        "APID 0",
        "commands",
        "large strangers",
        "short among others",
        "long among others",
        "short at the end",
        "undefined among others",
        "carrying copies",
        "carrying a copy and more",
        "only dumps",
    ],
)
def test_an_undamaged_input_loses_nothing(packets):
    found = read(join(packets))
    assert (found.packets, found.faults) == (packets, [])


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("apid", [FIXED, FREE])
def test_defined_packets_are_kept_whatever_their_flags_and_counts(apid, seed):
    rng = random.Random(seed)
    bodies = [rng.randbytes(24 if apid == FIXED else rng.randint(1, 40)) for _ in range(30)]
    wild = [
        packet(b, apid, rng.randrange(16384), rng.randrange(4), rng.randrange(4)) for b in bodies
    ]
    blank = [packet(body, apid, 0, 0) for body in bodies]
    assert (read(join(wild)).packets, read(join(blank)).packets) == (wild, blank)


def test_an_empty_input_gives_nothing():
    assert list(read_batches(b"", probe())) == []


def test_fill_packets_are_counted_and_left_out():
    found = read(join([TEN[0], packet(bytes(20), 2047), TEN[1], packet("55", 2047), TEN[2]]))
    assert (found.packets, found.faults, found.report.fill_bytes) == (TEN[:3], [], 33)


@pytest.mark.parametrize("kept", range(1, 30))
def test_a_cut_costs_only_the_packet_that_it_falls_in(kept):
    at_end = read(join(TEN[:5]) + TEN[5][:kept])
    assert (at_end.packets, at_end.faults) == (TEN[:5], [("truncated", 150, kept)])
    at_start = read(TEN[0][-kept:] + join(TEN[1:]))
    assert at_start.packets == TEN[1:]
    assert at_start.report.fault_bytes == kept
    within = read(join(TEN[:5]) + TEN[5][:kept] + join(TEN[6:]))
    assert within.packets == TEN[:5] + TEN[6:]
    assert [loss[1:] for loss in within.losses] == [(150, kept)]


def test_a_lone_cut_packet_is_called_so():
    assert read(TEN[0][:20]).faults == [("truncated", 0, 20)]


@pytest.mark.parametrize("count", [1, 3, 6, 7, 14, 100_000])
@pytest.mark.parametrize("place", [0, 1, 3, 10])
def test_zeros_are_one_padding_fault(count, place):
    found = read(join([*TEN[:place], bytes(count), *TEN[place:]]), batch_bytes=1000)
    assert (found.packets, found.faults) == (TEN, [("padding", 30 * place, count)])


def test_zeros_alone_are_padding():
    assert read(bytes(700)).faults == [("padding", 0, 700)]


@pytest.mark.parametrize("noise", [b"\xff", b"\x01\x02\x03", b"some words\n", NOISE, NOISE * 999])
@pytest.mark.parametrize("place", [0, 1, 5, 10])
def test_noise_is_one_fault_and_costs_no_packet(noise, place):
    found = read(join([*TEN[:place], noise, *TEN[place:]]), batch_bytes=5000)
    assert found.packets == TEN
    assert [fault[1:] for fault in found.faults] == [(30 * place, len(noise))]


def test_packets_are_found_with_noise_between_all_of_them():
    packets = [p for n in range(9) for p in (fixed(n), other(n))]
    found = read(join(p + NOISE[n : 2 * n + 9] for n, p in enumerate(packets)))
    assert found.packets == packets


@pytest.mark.parametrize("size", [7, 29, 31, 45, 60, 90, 150, 151, 4000, 65542])
@pytest.mark.parametrize("place", [0, 5])
def test_a_corrupt_length_costs_only_its_packet(size, place):
    found = read(join([*TEN[:place], with_length(TEN[place], size), *TEN[place + 1 :]]))
    assert found.packets == TEN[:place] + TEN[place + 1 :]
    assert found.losses == [("bad_length", 30 * place, 30)]
    assert found.report.faults[0].apid == FIXED


def test_a_length_that_swallows_another_apid_is_seen_through():
    packets = [p for n in range(8) for p in (packet(NOISE[: 20 + n], FREE, n), other(n))]
    wrong = with_length(packets[8], len(packets[8]) + len(packets[9]))
    found = read(join([*packets[:8], wrong, *packets[9:]]))
    assert found.packets == packets[:8] + packets[9:]


@pytest.mark.parametrize(
    "data",
    [
        b"The quick brown fox.\n" * 500,
        b"\n\tindented\r\n" * 500,
        "Wide text, as some editors save it.\n".encode("utf-16be") * 300,
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + zlib.compress(NOISE * 9 + bytes(999)),
        bytes(64) + b"zeros first",
        random.Random(1).randbytes(1 << 20),
        np.arange(9999, dtype=">u2").tobytes(),
        np.linspace(0, 1, 9999).tobytes(),
    ],
    ids=["text", "tabs", "UTF-16", "PNG", "zeros first", "random", "integers", "floats"],
)
def test_what_is_not_telemetry_is_called_so(data):
    found = read(data, bundled(), batch_bytes=4096)
    assert (found.packets, found.faults) == ([], [("not_telemetry", 0, len(data))])
    assert "not telemetry" in found.report.faults[0].message


def counts(*numbers):
    return read(join(map(fixed, numbers)))


def test_the_wrap_of_the_counter_is_no_gap():
    assert counts(*range(16380, 16390)).faults == []


def test_a_gap_says_how_many_are_missing():
    (fault,) = counts(16381, 16382, 2, 3).report.faults
    assert (fault.kind, fault.offset, fault.apid) == ("gap", 60, FIXED)
    assert "3 packets are missing" in fault.message


def test_a_duplicate_is_reported_and_kept():
    found = counts(0, 1, 1, 2)
    assert (len(found.packets), found.faults) == (4, [("duplicate", 60, 0)])


def test_one_stray_packet_is_one_step_back_and_no_loss():
    (fault,) = counts(5, 6, 7, 6, 8, 9).report.faults
    assert (fault.kind, fault.offset) == ("gap", 90)
    assert "steps back from 7 to 6" in fault.message


def test_a_counter_that_stands_still_is_reported_only_for_a_while():
    found = counts(*[3] * 500, 4, 4)
    assert len(found.packets) == 502
    assert [kind for kind, *_ in found.faults] == ["duplicate"] * 17
    assert "stands still" in found.report.faults[15].message


def test_thousands_of_faults_all_arrive():
    assert len(counts(*range(0, 6000, 2)).faults) == 2999


def test_the_result_is_the_same_wherever_the_stream_is_cut():
    wrong = with_length(fixed(9), 48)
    data = join([TEN[3][9:], *MIXED, bytes(40), NOISE, fixed(8), wrong, other(9), TEN[0][:20]])
    whole = read(data)
    assert whole.packets == [*MIXED, fixed(8), other(9)]
    for size in range(1, 200):
        assert read(data, batch_bytes=size) == whole
    assert read(Trickle(data), batch_bytes=7) == whole


@pytest.mark.parametrize("seed", range(30))
def test_random_damage_reads_the_same_in_any_batches(seed):
    rng, data = random.Random(seed), b""
    for _ in range(4):
        data += rng.choice(DAMAGES)(MIXED, rng.randrange(len(MIXED) - 4), rng)[0]
    whole = read(data, prefix=0)
    for size in (1, rng.randint(2, 99), rng.randint(100, 2000)):
        assert read(data, batch_bytes=size, prefix=0) == whole


def test_counts_carry_on_across_inputs_and_offsets_start_again():
    found = read([join(TEN[:3]), join(TEN[3:5]), b"", join(TEN[6:8])])
    assert found.places[2:4] == [("input 1", 60), ("input 2", 0)]
    assert [(f.kind, f.source, f.offset) for f in found.report.faults] == [("gap", "input 4", 0)]


def test_a_packet_cut_across_inputs_is_joined():
    data = join(MIXED[:18])
    for cut in range(len(data)):
        found = read([data[:cut], data[cut:]])
        assert (found.packets, found.faults) == (MIXED[:18], []), cut
    for size in (1, 2, 11):
        found = read(data[at : at + size] for at in range(0, len(data), size))
        assert (found.packets, found.faults) == (MIXED[:18], []), size


@pytest.mark.parametrize("second", [TEN[6][12:], TEN[6][20:], b""], ids=["fits", "short", "clean"])
def test_unrelated_ends_are_not_spliced(second):
    found = read([join(TEN[:3]) + TEN[3][:12], second + join(TEN[7:])])
    assert found.packets == TEN[:3] + TEN[7:]
    assert found.losses[0] == ("truncated", 90, 12)


def test_each_input_is_judged_for_itself():
    found = read([join(TEN[:5]), b"a note, not packets", join(TEN[5:])])
    assert found.packets == TEN
    assert [(f.kind, f.source) for f in found.report.faults] == [("not_telemetry", "input 2")]


def test_bytes_are_used_in_place():
    data = join(MIXED)
    (batch,) = read_batches(data, probe())
    assert np.shares_memory(batch.data, np.frombuffer(data, np.uint8))
    assert len(batch.packets[GROUPED].starts) == 32
