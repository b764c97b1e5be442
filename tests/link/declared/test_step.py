"""Regaining step with transfer units that have no sync word, on a made-up format."""

import random

import pytest

import mdrkit
from tests.link.declared.test_carrier import NOTES, UNIT, bodies, cells
from tests.support.carried import contents, framing, kinds

SIZE = 19


@pytest.fixture
def release(load):
    return load(*NOTES, framing("cells", UNIT, framing_carries="notes"))


def capture(count=120, seed=0):
    """Units of two channels in a random order, and each one's body: a note fills a zone."""
    chance = random.Random(seed)
    sent = [chance.randbytes(13) for _ in range(count)]
    channels = [chance.randrange(2) for _ in sent]
    queues = []
    for channel in (0, 1):
        own = [body for body, each in zip(sent, channels, strict=True) if each == channel]
        notes = [bytes([1 + channel, n % 16 << 4, 13]) + body for n, body in enumerate(own)]
        queues.append(iter(cells(notes, channel, first=230)))
    return b"".join(next(queues[channel]) for channel in channels), sent


def lost(result, sent):
    """The units whose note is absent, once it is shown that no note is made up."""
    got = {body for kind in result for body in bodies(result, kind)}
    assert got <= set(sent)
    return [n for n, body in enumerate(sent) if body not in got]


def skipped(result):
    faults = result.report.faults
    return [(f.kind, f.offset, f.size) for f in faults if f.kind in ("noise", "padding")]


@pytest.mark.parametrize("cut", range(1, SIZE))
def test_a_capture_that_starts_inside_a_unit(release, cut):
    data, sent = capture()
    result = release.decode(data[cut:])
    assert (lost(result, sent), kinds(result)) == ([0], ["noise"])
    assert skipped(result) == [("noise", 0, SIZE - cut)]


def test_the_first_whole_unit_may_be_the_only_one_of_its_channel(release):
    data, sent = capture()
    rare = cells([bytes([3, 0, 13]) + b"only this one"], channel=5)[0]
    result = release.decode(data[7:SIZE] + rare + data[SIZE:])
    assert lost(result, [*sent, b"only this one"]) == [0]


@pytest.mark.parametrize("unit", [0, 2, 50, 117, 118])
@pytest.mark.parametrize("change", [-11, -1, 1, 5, 60, 2000])
def test_bytes_dropped_or_put_in_cost_the_unit_that_had_them(release, unit, change):
    data, sent = capture()
    at, extra = unit * SIZE + 6, random.Random(1).randbytes(max(change, 0))
    result = release.decode(data[:at] + extra + data[at - min(change, 0) :], framing="cells")
    assert lost(result, sent) == [unit]
    assert skipped(result) == [("noise", unit * SIZE, SIZE + change)]
    assert set(kinds(result)) <= {"noise", "frame_gap", "gap"}


def test_a_hole_across_units(release):
    data, sent = capture()
    result = release.decode(data[: 40 * SIZE + 9] + data[42 * SIZE + 4 :])
    assert lost(result, sent) == [40, 41, 42]


def test_zeros_of_any_length_between_units_cost_nothing(release):
    data, sent = capture()
    result = release.decode(data[: 40 * SIZE] + bytes(1000) + data[40 * SIZE :])
    assert (lost(result, sent), kinds(result)) == ([], ["padding"])
    assert skipped(result) == [("padding", 40 * SIZE, 1000)]


def test_a_wrong_count_does_not_break_step(release):
    data, sent = capture()
    result = release.decode(data[: 40 * SIZE] + b"\x99" + data[40 * SIZE + 1 :])
    assert (lost(result, sent), set(kinds(result))) == ([], {"frame_gap"})


def test_units_whose_count_never_runs_are_read_where_they_stand(release):
    data, sent = capture()
    stuck = bytearray(data)
    stuck[::SIZE] = [7] * len(sent)
    assert lost(release.decode(bytes(stuck), framing="cells"), sent) == []


def test_noise_alone(release):
    result = release.decode(random.Random(2).randbytes(5000), framing="cells")
    assert (kinds(result), len(result)) == (["not_telemetry"], 0)


@pytest.mark.parametrize("seed", range(6))
def test_slips_give_one_result_at_any_batch_size(release, seed):
    chance, data = random.Random(seed), bytearray(capture(200, seed)[0])
    for _ in range(8):
        at = chance.randrange(len(data))
        data[at : at + chance.choice([0, 1, 30])] = chance.randbytes(chance.choice([0, 1, 700]))
    whole = release.decode(bytes(data[5:]), framing="cells")
    assert "noise" in kinds(whole)
    for size in (1, 333):
        parts = release.stream(bytes(data[5:]), batch_bytes=size, framing="cells")
        assert contents(mdrkit.concat(parts)) == contents(whole)
