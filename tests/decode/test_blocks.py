import gzip
import random
import struct
import zipfile
import zlib

import pytest

import mdrkit
from mdrkit import limits
from mdrkit.cli.main import main
from tests.support import aggregate, component, dependency, packet, packets, variant
from tests.support.compressors import COMPRESSORS, zipped

SAMPLES = component("n"), component("v", nbits=16, count="n", order="little-endian")
PLAIN = b"\2\1\0\0\1"


def sized(*children, compression="detect", **named):
    block = aggregate("block", *children, compression=compression, block_bits="8 * size", **named)
    return component("size", nbits=16), block, component("after")


def body(packed):
    return struct.pack(">H", len(packed)) + packed + b"\x09"


def faults(result):
    return [fault.kind for fault in result.report.faults]


@pytest.mark.parametrize("form", COMPRESSORS)
@pytest.mark.parametrize("declared", [True, False])
def test_each_form_with_and_without_fill(layout, form, declared):
    release = layout(*sized(*SAMPLES, compression=form if declared else "detect"))
    data = packets(body(COMPRESSORS[form](PLAIN)), body(COMPRESSORS[form](b"\1\7\0") + bytes(9)))
    result = release.decode(data, strict=True)
    assert result[100]["v"].tolist() == [[1, 256], [7, None]]
    assert result[100]["after"].tolist() == [9, 9]
    assert mdrkit.concat(release.stream(data, batch_bytes=1)) == result


def test_gzip_members_are_joined(layout):
    data = packet(body(gzip.compress(PLAIN[:2]) + gzip.compress(PLAIN[2:])))
    assert layout(*sized(*SAMPLES)).decode_packet(data)["v"] == [1, 256]


@pytest.mark.parametrize(
    ("packed", "cause"),
    [
        (b"", "cut short"),
        (zlib.compress(PLAIN)[:-1], "cut short"),
        (zlib.compress(PLAIN)[:-1] + b"!", "incorrect data check"),
        (b"\xff" * 9, "invalid block type"),
        (zipped(PLAIN, PLAIN), "2 members"),
        (zipped(PLAIN, method=zipfile.ZIP_BZIP2), "neither stored nor deflated"),
        (zipped(PLAIN, method=zipfile.ZIP_STORED).replace(PLAIN, b"\2\1\0\0\2"), "Bad CRC"),
    ],
    ids=range(7),
)
def test_a_bad_block_is_one_fault_and_masks_only_itself(layout, packed, cause):
    good = body(zlib.compress(PLAIN))
    result = layout(*sized(*SAMPLES)).decode(packets(good, body(packed), good))
    assert result[100]["n"].tolist() == [2, None, 2]
    assert result[100]["after"].tolist() == [9, 9, 9]
    assert faults(result) == ["decompression"]
    assert cause in result.report.faults[0].message


def test_no_damage_to_an_archive_raises_or_gives_wrong_values(layout):
    whole, damaged = zipped(PLAIN), []
    for place in range(len(whole)):
        for flip in (1, 0x20, 0x80, 0xFF):
            damaged.append(whole[:place] + bytes([whole[place] ^ flip]) + whole[place + 1 :])
    table = layout(*sized(*SAMPLES, compression="zip")).decode(packets(*map(body, damaged)))[100]
    assert set(map(tuple, table["v"].tolist())) == {(1, 256), (None, None)}


def test_contents_of_the_wrong_size(layout):
    blocks = (body(zlib.compress(each)) for each in (PLAIN[:-1], PLAIN + b"x", b""))
    result = layout(*sized(*SAMPLES)).decode(packets(*blocks))
    assert result[100]["v"].tolist() == [[1, None], [1, 256], [None, None]]
    assert faults(result) == ["short_packet", "long_packet", "short_packet"]


@pytest.mark.parametrize("form", COMPRESSORS)
def test_the_cap_holds_for_a_block_and_for_a_batch(layout, monkeypatch, form):
    monkeypatch.setattr(limits, "DECOMPRESSED_BYTES", 100_000)
    release = layout(*sized(component("data", "Bits", "$remaining")))
    contents = [bytes(100_001), bytes(90_000), bytes(90_000), random.Random(0).randbytes(30_000)]
    result = release.decode(packets(*(body(COMPRESSORS[form](each)) for each in contents)))
    assert result[100]["data"].tolist() == [None, contents[1], None, contents[3]]
    assert [fault.message.split("bytes for ")[1][:9] for fault in result.report.faults] == [
        "one block",
        "one batch",
    ]


def test_blocks_in_repeats_variants_and_other_blocks(layout):
    inner = aggregate("inner", component("deep", nbits=16), compression="gzip")
    chosen = variant(dependency("kind", 1), *sized(component("first"), inner))
    release = layout(aggregate("part", component("kind"), chosen, repeat_to_end=0))
    parts = [b"\1" + body(zipped(bytes([n]) + gzip.compress(bytes([1, n])))) for n in (3, 4)]
    values = release.decode_packet(packet(parts[0] + b"\0" + parts[1]))
    assert (values["first"], values["deep"]) == ([3, None, 4], [259, None, 260])
    given = {name: values[name] for name in ("kind", "first", "deep")}
    assert release.decode_packet(release.encode(100, given))["deep"] == [259, None, 260]


@pytest.mark.parametrize(("form", "window"), [("gzip", 31), ("deflate", -15), ("detect", 15)])
def test_encoding_fills_in_counts_sums_and_the_size(layout, form, window):
    total = component("total", checksum="sum", checksum_over="n .. v")
    release = layout(*sized(*SAMPLES, total, compression=form))
    data = release.encode(100, {"v": [1, 256], "after": 9})
    assert data[6:] == body(data[8:-1])
    assert zlib.decompress(data[8:-1], window) == PLAIN + b"\4"
    wrong = packet(body(COMPRESSORS[form.replace("detect", "zip")](PLAIN + b"\5")))
    assert faults(release.decode(wrong)) == ["checksum"]
    with pytest.raises(mdrkit.EncodeError, match="has room for 2"):
        release.encode(100, {"v": [1], "size": 2})


def test_simulate_and_explain(layout, tmp_path, capsys):
    release = layout(*sized(*SAMPLES, compression="zip"))
    mdr, out = ["--mdr", str(tmp_path / "probe.xml")], tmp_path / "out.pkt"
    assert main(["simulate", *mdr, "-o", str(out)]) == 0
    assert release.decode(out, strict=True)[100].records == 100
    out.write_bytes(packet(body(zipped(PLAIN))))
    assert main(["explain", *mdr, str(out)]) == 0
    lines = [line.split() for line in capsys.readouterr().out.splitlines()]
    assert ["16", "00", "01", "v[1]", "256", "256"] in lines
    assert lines[-1][-3:] == ["after", "9", "9"]


@pytest.mark.parametrize(
    ("child", "cause"),
    [
        (component("v", start_bit=8), "cannot have a start_bit"),
        (component("v", compute="$position"), "cannot use .position"),
        (component("v", checksum="sum"), "needs a checksum_over"),
        (component("v", checksum="sum", checksum_over="size"), "across the edge"),
        (component("v", nbits=16, order="swab"), "must be big-endian"),
    ],
)
def test_what_counts_bits_across_the_edge_is_refused(layout, child, cause):
    with pytest.raises(mdrkit.DefinitionError, match=cause):
        layout(*sized(child))
