"""Definitions and packets written by hand, in styles that the bundled releases do not use."""

import random
import tracemalloc

import pytest

import mdrkit
from mdrkit.check.validate import validate
from mdrkit.cli.main import COMMANDS, main
from tests.support import (
    aggregate,
    component,
    dependency,
    document,
    item,
    packet,
    packets,
    polynomial,
    save,
    variant,
)

LITTLE = 'order="little-endian"'
BIT_FIELDS = [component(name, nbits=n) for name, n in zip("abcd", (4, 12, 12, 4), strict=True)]
BODIES = [bytes(range(n + 1, n + 11)) for n in range(3)]
FLAGLESS = [packet(body, count=0, flags=0) for body in BODIES]


@pytest.fixture
def findings(tmp_path):
    def findings(*items, **named):
        found = validate(save(tmp_path, document(*items, **named))).diagnostics
        return [(each.severity, each.code) for each in found]

    return findings


def point(name, start, *children):
    return item(*children, name=name, header="", start_bit=start)


@pytest.mark.parametrize(
    ("data", "kept"),
    [
        (b"".join(FLAGLESS) + bytes(14), BODIES),
        (b"".join(FLAGLESS)[:-2], BODIES[:2]),
        (b"".join(FLAGLESS)[3:], BODIES[1:]),
        (FLAGLESS[0] + b"\xde\xad\xbe\xef" + FLAGLESS[1] + FLAGLESS[2], BODIES),
        (FLAGLESS[0] + packet(BODIES[1][:5], flags=0) + FLAGLESS[2], [*BODIES[:1], ..., BODIES[2]]),
    ],
    ids=["padded", "cut-end", "cut-start", "noise", "short"],
)
def test_packets_of_the_defined_size_survive_damage_with_flags_and_counts_at_zero(
    layout, data, kept
):
    rows = layout(component("e", count=10)).decode(data)[100]["e"].tolist()
    assert [... if None in row else bytes(row) for row in rows] == kept


def test_a_length_that_reads_as_the_apid_starts_no_packet(load):
    release = load(item(component("a", nbits=16), apid="0x1"))
    result = release.decode(b"".join(packet("FFFF", 1, n, flags=0) for n in range(3)))
    assert result[1]["sequence_count"].tolist() == [0, 1, 2]
    assert result.report.faults == []


def test_small_numbers_in_a_padded_packet_are_not_taken_for_prefixed_packets(layout):
    release = layout(component("e", count=300))
    for seed in range(20):
        body = random.Random(seed).choices(range(4), k=300)
        assert release.decode(packet(body, secondary=1) + bytes(3))[100]["e"].tolist() == [body]


@pytest.mark.parametrize("lead", [[], [component("lead", nbits=16)]], ids=["bit-48", "bit-64"])
def test_a_little_endian_word_may_count_from_the_packet_or_from_its_header(load, findings, lead):
    layout = item(*lead, *BIT_FIELDS)
    release, data = load(layout, telemetry=LITTLE), packet("0000" * len(lead) + "78563412")
    values = release.decode_packet(data)
    assert [values[name] for name in "abcd"] == [0x1, 0x234, 0x567, 0x8]
    assert release.encode(100, values) == data
    assert findings(layout, telemetry=LITTLE) == []


def test_bit_fields_cut_from_a_neighbours_bytes_draw_a_warning(findings):
    layout = item(component("lead", nbits=16), *BIT_FIELDS[:2])
    assert findings(layout, telemetry=LITTLE) == [("warning", "overlap")]
    assert findings(layout, telemetry=f'{LITTLE} wordsize="16"') == []


@pytest.mark.parametrize(("op", "expected"), [("ne", []), ("ge", [("warning", "overlap")])])
def test_points_overlap_only_if_both_can_be_present(findings, op, expected):
    first = point("a", 56, dependency("mode", 1), component("a"))
    second = point("b", 56, dependency("mode", 1, op), component("b"))
    assert findings(item(component("mode")), first, second) == expected


def test_a_later_point_that_is_not_placed_is_refused_rather_than_read_from_the_header(load):
    with pytest.raises(mdrkit.DefinitionError, match="needs a start_bit"):
        load(point("a", 48, component("a")), item(component("b"), name="b", header=""))


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        (item(component("a", inner=polynomial("1 -2"))), [("error", "bad-number")]),
        (item(component("a", inner=polynomial("1 - 2, 0"))), []),
        (item(component("a"), apid="0x7FF"), [("warning", "bad-apid")]),
        (
            item(aggregate("g", component("a"), xml='upperbound="4" divisor="2"')),
            [("warning", "conflict")],
        ),
    ],
    ids=["no-commas", "difference", "fill", "idle-divisor"],
)
def test_what_would_not_decode_as_it_reads_is_named(findings, written, expected):
    assert findings(written) == expected


def test_a_field_of_a_variant_not_taken_is_missing_when_encoding_too(layout):
    release = layout(
        component("mode"),
        aggregate("first", variant(dependency("mode", 1), component("kind"))),
        aggregate("second", variant(dependency("kind", 1, "ne"), component("extra"))),
        component("last"),
    )
    assert release.encode(100, {"mode": 0, "last": 9}) == packet("0009")


def test_one_name_in_two_packets_is_two_fields(load):
    narrow = item(component("ENABLED", nbits=4), component("rest", nbits=4), apid="0x65", name="b")
    release = load(item(component("ENABLED")), narrow)
    result = release.decode(packet("A5") + packet("A5", 0x65))
    assert [result[apid]["ENABLED"].tolist() for apid in (100, 101)] == [[0xA5], [0xA]]
    assert [release[apid].fields["ENABLED"].width for apid in (100, 101)] == [8, 4]


def test_streaming_ten_times_the_file_takes_no_more_memory(layout, tmp_path):
    release, path = layout(component("e", count=58)), tmp_path / "long.pkt"
    megabyte = packets(*[b"\x55" * 58] * 16384)

    def peak(megabytes):
        path.write_bytes(megabyte * megabytes)
        tracemalloc.start()
        try:
            rows = sum(len(each[100]["e"]) for each in release.stream(path, batch_bytes=1 << 18))
            assert rows == 16384 * megabytes
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(3) * 1.5 > peak(30)


def test_wrong_inputs_and_options_are_named(layout, tmp_path):
    release = layout(component("a"))
    (path := tmp_path / "one.pkt").write_bytes(packet("01"))
    with path.open(encoding="utf-8") as file, pytest.raises(mdrkit.InputError, match='"rb"'):
        release.decode(file)
    with pytest.raises(mdrkit.InputError, match="link profile"):
        release.decode(packet("01"), link="no-such-link")
    with pytest.raises(mdrkit.DefinitionError, match=r"^absent\.xml: error"):
        mdrkit.load("absent.xml")


@pytest.mark.parametrize("command", COMMANDS)
def test_help_shows_no_python_types(command, capsys):
    assert main([command, "--help"]) == 0
    text = capsys.readouterr().out
    assert not any(noise in text for noise in ("<bool", "<str", "<list", "<int", "<float", "}..."))
