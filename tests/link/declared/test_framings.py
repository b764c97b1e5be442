"""Made-up framings, on bytes packed by hand."""

import gzip
import random
import struct

import numpy as np
import pytest

import mdrkit
from mdrkit import limits
from mdrkit.cli.main import main
from tests.support import component, document, item, packets, save
from tests.support.carried import framing

TAG = component("tag", nbits=16) + component("size", nbits=16)
TAGGED = (
    framing("tagged", TAG, framing_id="tag", framing_bytes="4 + size"),
    item(component("level", nbits=32), apid="0x2", header=TAG),
    item(component("samples", repeat_to_end=0), apid="0x1234", header=TAG),
)
SYNC = component("sync", nbits=32) + component("rate", nbits=3) + component("kind", nbits=5)
SYNCED = (
    framing(
        "synced",
        SYNC,
        apid="0x1000-0x10FF",
        framing_sync="0xFAF320AB",
        framing_id="0x1000 + (rate ? 0x80 + rate : kind)",
        framing_bytes="rate ? 7 : [6, 9, 40][kind]",
    ),
    item(component("a", nbits=16), apid="0x1081-0x1087", header=SYNC),
    item(component("b", nbits=32), apid="0x1001", header=SYNC),
    item(component("c", count=35), apid="0x1002", header=SYNC),
)
LINES = (
    framing(
        "lines",
        component("mark"),
        framing_id="0x900",
        framing_unit="line",
        framing_when="mark == 0x3E",
    ),
    item(component("mark"), component("text", "Char", "$remaining"), apid="0x900", header=""),
)
GRID = (
    framing("grid", apid="0x901", framing_unit="input", framing_when="$remaining == 96"),
    item(component("cells", nbits=16, count=6, order="little-endian"), apid="0x901", header=""),
)
RECORDS = (
    framing("records", apid="0x902", framing_bytes="3"),
    item(component("value", nbits=24), apid="0x902", header=""),
)


@pytest.fixture
def load(tmp_path):
    return lambda *items: mdrkit.load(save(tmp_path, document(*items)))


def tagged(tag, body):
    return struct.pack(">HH", tag, len(body)) + body


def levels(numbers):
    return b"".join(tagged(2, number.to_bytes(4)) for number in numbers)


def synced(code, body):
    return bytes.fromhex("FAF320AB") + bytes([code]) + body


def faults(result):
    return [(fault.kind, fault.offset, fault.size) for fault in result.report.faults]


def decode(release, data, cuts=(1, 7, 64), **options):
    """Also holds that every byte is accounted for, wherever the batches are cut."""
    whole = release.decode(data, **options)
    report = whole.report
    parts = report.decoded_bytes, report.undefined_bytes, report.overhead_bytes, report.fault_bytes
    assert sum(parts) == report.total_bytes == len(data)
    for size in cuts:
        streamed = mdrkit.concat(release.stream(data, batch_bytes=size, **options))
        assert dict(streamed) == dict(whole) and streamed.report == report
    return whole


def test_id_and_length_come_from_the_header(load):
    data = levels([7]) + tagged(0x1234, b"abc") + tagged(9, b"zz") + tagged(8, b"") + levels([8])
    result = decode(load(*TAGGED), data)
    assert result[2]["level"].tolist() == [7, 8]
    assert result[0x1234]["samples"].tolist() == [[97, 98, 99]]
    assert result.report.undefined == {9: 1, 8: 1} and not result.report.faults


@pytest.mark.parametrize(
    ("damage", "kind"),
    [
        (bytes(13), "padding"),
        (b"\x99" * 11, "noise"),
        (b"\x77\x77\x00\x0f\x01", "noise"),
        (levels([1])[:6], "bad_length"),
        (tagged(0x1234, b"\x55" * 500)[:40], "bad_length"),
    ],
)
def test_step_is_regained_after_damage(load, damage, kind):
    result = decode(load(*TAGGED), levels(range(900, 903)) + damage + levels(range(903, 908)))
    assert result[2]["level"].tolist() == list(range(900, 908))
    assert faults(result) == [(kind, 24, len(damage))]


@pytest.mark.parametrize("kept", [1, 2, 4, 7])
def test_a_cut_off_unit_is_a_fault(load, kept):
    result = decode(load(*TAGGED), levels([1, 2]) + tagged(0x1234, b"abcd")[:kept])
    assert result[2].records == 2 and faults(result) == [("truncated", 16, kept)]


def test_other_data_is_not_telemetry(load):
    text = b"Nothing here but words. " * 20
    assert faults(decode(load(*TAGGED), text)) == [("not_telemetry", 0, len(text))]
    assert not decode(load(*TAGGED), b"")


def test_sync_word_and_looked_up_length(load):
    nested = synced(2, synced(1, b"nest").ljust(35, b"."))
    data = b"junk" + synced(0x41, b"\1\2") + nested + synced(9, b"??") + synced(1, b"\0\0\0\5")
    result = decode(load(*SYNCED), data + synced(0, b"u"))
    assert result[0x1082]["a"].tolist() == [0x102] and result[0x1001]["b"].tolist() == [5]
    assert result[0x1002].records == 1 and result.report.undefined == {0x1000: 1}
    assert faults(result) == [("noise", 0, 4), ("noise", 51, 7)]


def test_wide_ids_and_lengths_that_are_not_linear(load):
    header = component("tag", nbits=32, order="little-endian") + component("bits", nbits=16)
    release = load(
        framing("odd", header, framing_id="tag", framing_bytes="6 + Math.ceil(bits / 8)"),
        item(component("data", repeat_to_end=0), apid="0x12345678", header=header),
    )
    units = [struct.pack("<I", 0x12345678) + n.to_bytes(2) + b"x" * -(-n // 8) for n in range(900)]
    table = decode(release, b"".join(units), cuts=[999])[0x12345678]
    assert table["bits"].tolist() == list(range(900))
    assert release.encode(0x12345678, {"data": [120] * 2}) == units[9]


def test_a_little_endian_length_in_words(load):
    header = component("words", nbits=16, order="little-endian")
    release = load(
        framing("counted", header, framing_id="5", framing_bytes="2 * (words + 1)"),
        item(component("data", nbits=16, count="words"), apid="0x5", header=header),
    )
    data = bytes.fromhex("0200 0001 0002  0100 0003")
    assert decode(release, data)[5]["data"].tolist() == [[1, 2], [3, None]]
    assert release.encode(5, {"data": [1, 2]}) == data[:6]


def test_lines(load):
    data = b"\xef\xbb\xbf>one\r\n\n#bad\n#worse\n>two\n>last"
    result = decode(load(*LINES), data)
    assert result[0x900]["text"].tolist() == ["one", "two", "last"]
    assert faults(result) == [("noise", 10, 12)]


def test_an_endless_line_is_noise(load, monkeypatch):
    monkeypatch.setattr(limits, "UNIT_BYTES", 20)
    result = decode(load(*LINES), b">a\n" + b">" * 99 + b"\n>b\n")
    assert result[0x900]["text"].tolist() == ["a", "b"] and faults(result) == [("noise", 3, 100)]


def test_records_without_a_header(load):
    result = decode(load(*RECORDS), bytes.fromhex("000000 000001 ffff"))
    assert result[0x902]["value"].tolist() == [0, 1] and faults(result) == [("truncated", 6, 2)]


def test_framings_beside_ccsds_packets(load):
    little = item(component("word", nbits=16), order="little-endian")
    release = load(little, *LINES, *GRID, *RECORDS, *SYNCED)
    grid = struct.pack("<6H", *range(1, 7))
    inputs = [packets("0100", "0200"), b">hi\n", gzip.compress(grid), synced(1, bytes(4))]
    result = release.decode(inputs)
    assert not result.report.faults and list(result) == [0x64, 0x900, 0x901, 0x1001]
    assert result[0x64]["word"].tolist() == [1, 2] and result[0x64]["apid"].tolist() == [100] * 2
    assert result[0x901]["cells"].tolist() == [[1, 2, 3, 4, 5, 6]]
    assert decode(release, grid, framing="records")[0x902].records == 4
    assert release.decode_packet(packets("0100"))["word"] == 1
    assert release.decode_packet(b">hi")["text"] == "hi"
    assert release.decode_packet(b"\0\0\1", framing="records") == {"value": 1}
    with pytest.raises(mdrkit.MdrError, match="choose from lines, grid, records, synced"):
        release.decode(grid, framing="other")


def test_one_of_several_framings_is_detected(load):
    release = load(*TAGGED, *SYNCED)
    assert list(decode(release, b"\xff" * 300_000 + synced(1, bytes(4)), cuts=())) == [0x1001]
    assert list(decode(release, levels([1, 2]))) == [2]


def test_encoding_solves_the_header(load):
    release = load(*TAGGED, *SYNCED, *LINES, *RECORDS)
    assert release.encode(0x1234, {"samples": [97, 98]}) == tagged(0x1234, b"ab")
    assert release.encode(0x1082, {"a": 0x102, "kind": 3}) == synced(0x43, b"\1\2")
    assert release.encode(0x1001, {"b": 5}) == synced(1, b"\0\0\0\5")
    assert release.encode(0x900, {"text": "hi"}) == b">hi\n"
    assert release.encode(0x902, {"value": 1}) == b"\0\0\1"
    with pytest.raises(mdrkit.MdrError, match="no header for id 4097"):
        release.encode(0x1001, {"rate": 1})


def test_an_id_of_two_fields_is_encoded(load):
    header = component("family") + component("member")
    release = load(
        framing("pair", header, framing_id="256 * family + member", framing_bytes="3"),
        item(component("value"), apid="0x1F0", header=header),
    )
    assert release.encode(0x1F0, {"value": 9}) == b"\x01\xf0\x09"


def test_random_damage_never_depends_on_the_cuts(load):
    release, chance = load(*TAGGED), random.Random(1)
    for _ in range(25):
        data = bytearray(
            b"".join(levels([n]) + tagged(0x1234, chance.randbytes(n)) for n in range(20))
        )
        for _ in range(3):
            at = chance.randrange(len(data))
            data[at : at + chance.randrange(9)] = chance.choice([bytes, chance.randbytes])(
                chance.randrange(9)
            )
        assert decode(release, bytes(data), cuts=[chance.randrange(5, 90)])[2].records >= 10


@pytest.mark.parametrize(
    ("named", "cause"),
    [
        ({"framing_bytes": "4"}, "needs a framing_id"),
        ({"framing_id": "tag"}, "either framing_bytes or framing_unit"),
        ({"framing_id": "tag", "framing_bytes": "4", "framing_sync": "0xABC"}, "whole hexadecimal"),
        ({"framing_id": "peek(8)", "framing_bytes": "4"}, "only on constants"),
        ({"framing_id": "tag", "framing_bytes": "4"}, "both take every id"),
    ],
)
def test_a_framing_that_cannot_be_followed_is_refused(load, named, cause):
    with pytest.raises(mdrkit.DefinitionError, match=cause):
        load(*TAGGED, framing("bad", TAG, **named))


@pytest.mark.parametrize("items", [TAGGED, SYNCED, LINES, GRID, RECORDS])
def test_commands(tmp_path, capsys, items):
    mdr = ["--mdr", str(save(tmp_path, document(*items)))]
    made, copy = tmp_path / "made", tmp_path / "copy"

    def run(*words):
        assert main([*map(str, words), *mdr]) == 0
        return capsys.readouterr().out

    run("simulate", "-o", made, "--count", 1 if items is GRID else 3)
    assert "faults   none" in run("info", made)
    assert "sample" in run("explain", made)
    run("packets", made, "-o", copy)
    assert np.array_equal(np.fromfile(made, np.uint8), np.fromfile(copy, np.uint8))
