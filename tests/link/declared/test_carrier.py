"""Transfer units, counters and fill, on a made-up format packed by hand."""

import random

import pytest

import mdrkit
from mdrkit import limits
from tests.support import component, item
from tests.support.carried import contents, framing, kinds, zones

HEAD = component("kind") + component("count", nbits=4) + component("size", nbits=12)
NOTES = (
    framing(
        "notes",
        HEAD,
        framing_id="kind",
        framing_bytes="[NaN, 3, 3, 3][kind] + size",
        framing_counter="count",
        framing_counter_key="kind == 3 ? 2 : kind",
        framing_fill="0xEE",
    ),
    item(component("body", "Undef", "$remaining"), apid="0x1-0x3", header=HEAD),
)
UNIT = (
    component("frame_count")
    + component("virtual_channel", nbits=3)
    + component("first_header_pointer", nbits=5)
    + component("packet_zone", "Undef", 128)
    + component("trailer")
)


@pytest.fixture
def release(load):
    return load(*NOTES, framing("cells", UNIT, framing_carries="notes", framing_replays="6: 2"))


def note(count, size, kind=1):
    return bytes([kind, count % 16 << 4, size]) + bytes([0x80 + count % 100]) * size


def cells(notes, channel=0, first=0):
    return [
        bytes([(first + n) % 256, channel << 5 | (31 if at is None else at), *zone, 0x77])
        for n, (at, zone) in enumerate(zones(notes, 16, 0xEE))
    ]


def bodies(result, kind=1):
    return result[kind]["body"].tolist()


def replayed(cell):
    return bytes([cell[0], cell[1] | 0x80]) + cell[2:]


SIZES = [5, 40, 1, 10, 12, 0, 29, 13, 2, 2, 60, 11, 9, 3, 14, 21, 8, 7]
SENT = [note(n, size) for n, size in enumerate(SIZES)]


def test_packets_run_on_across_units_and_the_count_wraps(release):
    units = cells(SENT, first=250)
    result = release.decode(b"".join(units))
    assert bodies(result) == [each[3:] for each in SENT]
    assert kinds(result) == []
    assert result.report.fill_bytes == 16 * len(units) - len(b"".join(SENT))
    assert result.report.link.frames == {0: len(units)}


def test_channels_are_kept_apart(release):
    other = [note(n, 20, kind=2) for n in range(13)]
    pairs = zip(cells(SENT), cells(other, channel=1), strict=True)
    result = release.decode(b"".join(a + b for a, b in pairs))
    assert bodies(result) == [each[3:] for each in SENT]
    assert bodies(result, 2) == [each[3:] for each in other]
    assert kinds(result) == []


def test_no_splice_across_a_lost_unit_even_where_the_pointer_agrees(release):
    sent = [note(0, 5), *(note(n, 13) for n in range(1, 8))]
    units = cells(sent)
    result = release.decode(b"".join(units[:3] + units[4:]))
    assert result[1]["count"].tolist() == [0, 1, 2, 5, 6, 7]
    assert bodies(result) == [sent[n][3:] for n in (0, 1, 2, 5, 6, 7)]
    assert kinds(result) == ["frame_gap", "gap"]
    assert (result.report.fault_bytes, result.report.link.missing_frames) == (16, {0: 1})


def test_an_unknown_type_costs_the_bytes_up_to_the_next_pointer(release):
    sent = [note(0, 1), note(0, 2, kind=9), note(1, 1), note(2, 4), note(3, 20)]
    result = release.decode(b"".join(cells(sent)), framing="cells")
    assert result[1]["count"].tolist() == [0, 3]
    noise = result.report.faults[0]
    assert (noise.kind, noise.offset, noise.size) == ("noise", 6, 16)
    assert "090002" in noise.message


def test_a_length_that_the_next_pointer_contradicts(release):
    sent = [note(0, 20), note(1, 20), note(2, 20)]
    data = bytearray(b"".join(cells(sent)))
    data[4] += 1
    result = release.decode(bytes(data))
    assert bodies(result) == [each[3:] for each in sent[1:]]
    assert kinds(result) == ["pointer"]


def test_the_ends_of_a_capture_zeros_and_duplicates(release):
    units = cells(SENT)
    data = b"".join([*units[1:5], units[4], bytes(38), *units[5:-1], units[-1][:7]])
    result = release.decode(data)
    assert kinds(result) == ["partial", "duplicate_frame", "padding", "truncated", "truncated"]
    assert bodies(result) == [each[3:] for each in SENT[2:-2]]


def test_fill_ends_a_zone_with_or_without_a_pointer_to_it(release):
    first, second = cells([note(0, 17)])
    unmarked = bytes([second[0], 31]) + second[2:-2] + b"\x01\x77"
    result = release.decode(first + unmarked + cells([note(1, 13)], first=2)[0])
    assert (kinds(result), result[1].records, result.report.fill_bytes) == ([], 2, 12)


@pytest.mark.parametrize("late", [range(5, 9), range(4), range(19)])
def test_replays_go_back_in_their_places(release, late):
    units = cells(SENT, channel=2, first=250)
    live = [unit for n, unit in enumerate(units) if n not in late]
    result = release.decode(b"".join(live + [replayed(units[n]) for n in late]))
    assert bodies(result) == [each[3:] for each in SENT]
    assert kinds(result) == []
    assert result.report.link.frames[6] == len(late)


def test_a_replay_of_what_has_come_is_a_duplicate(release):
    units = cells(SENT, channel=2)
    result = release.decode(b"".join([*units, replayed(units[3])]))
    assert (kinds(result), result[1].records) == (["duplicate_frame"], len(SENT))


def test_a_counter_that_starts_again_is_not_sorted_in(release):
    result = release.decode(b"".join(cells(SENT[:16], channel=2) * 2))
    assert bodies(result) == [each[3:] for each in SENT[:16]] * 2
    assert kinds(result) == ["frame_gap"]


@pytest.mark.parametrize("seed", range(6))
def test_damage_gives_one_result_at_any_batch_size(release, seed, monkeypatch):
    monkeypatch.setattr(limits, "REPLAY_BYTES", 8 * 19)
    chance = random.Random(seed)
    units = cells([note(n, chance.randrange(40)) for n in range(60)], channel=2)
    for _ in range(4):
        units.insert(chance.randrange(len(units)), replayed(units.pop(chance.randrange(50))))
    data = bytearray(b"".join(units))
    for _ in range(25):
        data[chance.randrange(len(data))] = chance.randrange(256)
    whole = release.decode(bytes(data), framing="cells")
    assert kinds(whole)
    assert whole.report.total_bytes == len(data)
    for size in (1, 100):
        parts = release.stream(bytes(data), batch_bytes=size, framing="cells")
        assert contents(mdrkit.concat(parts)) == contents(whole)


def test_bare_packets_with_fill_between(release):
    data = SENT[0] + b"\xee" + SENT[1] + b"\xee" * 700 + SENT[2] + b"\xee"
    for result in (release.decode(data), mdrkit.concat(release.stream(data, batch_bytes=50))):
        assert bodies(result) == [each[3:] for each in SENT[:3]]
        assert (kinds(result), result.report.fill_bytes) == ([], 702)


def test_counters_wrap_at_their_width_and_may_be_shared(release):
    sent = [(14, 2), (15, 3), (7, 1), (0, 2), (3, 3), (8, 1), (8, 1)]
    data = b"".join(note(count, 2, kind) for count, kind in sent)
    for result in (release.decode(data), mdrkit.concat(release.stream(data, batch_bytes=5))):
        gap, duplicate = result.report.faults
        assert (gap.kind, gap.offset, gap.apid) == ("gap", 20, 3)
        assert "from 0 to 3: 2 packets are missing" in gap.message
        assert (duplicate.kind, duplicate.offset) == ("duplicate", 30)


@pytest.mark.parametrize(
    ("layout", "named", "cause"),
    [
        (UNIT, {"framing_carries": "nope"}, 'carries "nope", which is no framing'),
        (HEAD, {"framing_carries": "notes"}, 'needs a field "virtual_channel"'),
        (UNIT, {"framing_carries": "notes", "framing_replays": "6"}, "needs pairs"),
        (UNIT, {"framing_carries": "notes", "framing_sync": "0x11"}, "cannot have framing_sync"),
        (HEAD, {"apid": "0x9", "framing_bytes": 3, "framing_counter": "count + 1"}, "the name"),
        (HEAD, {"apid": "0x9", "framing_bytes": 3, "framing_fill": "0x100"}, "one byte"),
    ],
)
def test_a_declaration_that_cannot_be_followed(load, layout, named, cause):
    with pytest.raises(mdrkit.DefinitionError, match=cause):
        load(*NOTES, framing("cells", layout, **named))
