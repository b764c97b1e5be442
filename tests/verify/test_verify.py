import hashlib
import json
import os

import pytest

import mdrkit
from mdrkit.check.validate import validate
from mdrkit.cli.main import main
from mdrkit.verify import verify
from tests.support import attributes, document, real_data, save

# The usual check values of CRC-32 and MD5.
DIGITS, CRC, MD5 = b"123456789", 3421780262, "25f9e794323b453885f5181f1b624d0b"


def entry(name, total=CRC, size=9, status="success"):
    fields = f"<checksum>{total}</checksum><filename>{name}</filename><size>{size}</size>"
    return f"<file>{fields}<status>{status}</status></file>"


def report(*entries, root="DDR", count=None):
    stated = f"<num_files>{len(entries) if count is None else count}</num_files>"
    return f"<{root}>\n<files>{stated}{''.join(entries)}</files></{root}>"


IDF = f"""<?xml version="1.0"?><!-- <other> -->
<i:idf xmlns:i="http://ldcm.usgs.gov/schema/idf"><i:rootfile><i:file>
<i:file_name>a.h5</i:file_name><i:file_checksum>{MD5.upper()}</i:file_checksum>
<i:file_size> 9 </i:file_size></i:file></i:rootfile></i:idf>"""
MANIFESTS = [
    ("a.crc", f"a.h5 {CRC}"),
    ("a.crc", f"a.h5\r\n{CRC}\r\n"),
    ("A.CRC", f"a.h5, {CRC}\n"),
    ("x_MD5.txt", f"{MD5}  a.h5\n"),
    ("x_MD5.txt", f"# sums\n\n{MD5} *./a.h5\n"),
    ("x_IDF.xml", IDF),
    ("ddr.xml", report(entry("a.\n  h5"))),
    ("cddr.xml", report(entry("a.h5", 1, 4, "failure"), entry("a.h5"), root="CDDR")),
    ("rp.xml", report(entry("a.h5", MD5), root="ReleasePackage")),
    ("rp.xml", report(f'<file checksum="{MD5}" filename="a.h5" size="9"/>', root="ReleasePackage")),
]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "delivery").mkdir()
    (tmp_path / "delivery" / "a.h5").write_bytes(DIGITS)
    return tmp_path / "delivery"


def found(folder, release="npoess"):
    return [(finding.kind, finding.file) for finding in verify(folder, release).findings]


@pytest.mark.parametrize(("name", "text"), MANIFESTS, ids=range(len(MANIFESTS)))
def test_each_kind_of_manifest(folder, name, text):
    release = "landsat8" if name.startswith("x_") else "npoess"
    (folder / name).write_bytes(text.encode())
    assert found(folder, release) == []
    (folder / "a.h5").write_bytes(b"123456780")
    assert found(folder, release) == [("altered", "a.h5")]
    (folder / "a.h5").rename(folder / "b.h5")
    assert found(folder, release) == [("missing", "a.h5"), ("extra", "b.h5")]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-32", "cp1252"])
def test_encodings(folder, encoding):
    (folder / "\xe9 1.h5").write_bytes(DIGITS)
    (folder / "a.crc").write_text(f"a.h5 {CRC}", encoding)
    (folder / "ddr.xml").write_text(report(entry("\xe9 1.h5")), encoding)
    assert verify(folder, "npoess").intact == ["a.h5", "\xe9 1.h5"]


def test_the_command(folder, capsys):
    assert main(["verify", str(folder)]) == 2
    assert "found no manifest" in capsys.readouterr().err
    save(folder, report(entry("a.h5")), "ddr.xml")
    assert main(["verify", str(folder)]) == 0
    assert capsys.readouterr().out == "1 file intact, by 1 manifest\n"
    (folder / "sub").mkdir()
    save(folder / "sub", report(entry("short"), entry("long")), "ddr.xml")
    for name, text in {"short": "1234", "long": "1234567890", "other.xml": "<other/>"}.items():
        save(folder / "sub", text, name)
    assert main(["verify", str(folder), "--json"]) == 1
    listed = json.loads(capsys.readouterr().out)
    assert [(each["kind"], each["file"], each["manifest"]) for each in listed] == [
        ("altered", "sub/long", "sub/ddr.xml"),
        ("extra", "sub/other.xml", None),
        ("short", "sub/short", "sub/ddr.xml"),
    ]


def test_attempts_that_all_failed(folder):
    failures = (entry(name, size=20, status="failure") for name in ("a.h5", "never.h5"))
    save(folder, report(*failures), "ddr.xml")
    assert found(folder) == [("short", "a.h5")]
    assert verify(folder, "npoess").undelivered == ["never.h5"]


def test_names_cannot_reach_outside(folder, tmp_path):
    outside = save(tmp_path, DIGITS.decode(), "outside.h5")
    save(tmp_path, f"a.h5 {CRC + 1}", "outside.crc")
    (folder / "file").symlink_to(outside)
    (folder / "up").symlink_to(tmp_path)
    (folder / "b.crc").symlink_to(tmp_path / "outside.crc")
    (folder / "inside").symlink_to(folder / "a.h5")
    os.mkfifo(folder / "pipe.crc")
    unsafe = ["../outside.h5", "..\\outside.h5", str(outside), "C:\\a.h5", "file", "up/outside.h5"]
    save(folder, report(*map(entry, [*unsafe, "a.h5", "inside", "pipe.crc"])), "ddr.xml")
    others = [("extra", "up"), ("extra", "b.crc"), ("missing", "pipe.crc")]
    assert sorted(found(folder)) == sorted([("unsafe", name) for name in unsafe] + others)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("b.xml", '<!DOCTYPE DDR [<!ENTITY e "a.h5">]>' + report(entry("&e;")), "not expanded"),
        ("b.xml", report(entry("a.h5"))[:-20], "line 2"),
        ("b.xml", report(entry("a.h5"), count=2), 'counts "2" files and lists 1'),
        ("b.xml", report(entry("a.h5", size="9 B")), "not a number"),
        ("b.xml", report(entry("a.h5", MD5[1:]), root="ReleasePackage"), "not md5"),
        ("b.xml", report(entry("")), "no name"),
        ("b.crc", f"a.h5 {1 << 32}", "not crc32"),
        ("b.crc", "a.h5", 'is not "name sum"'),
        ("b.crc", "", "empty"),
    ],
    ids=range(9),
)
def test_a_bad_manifest_is_a_finding_and_the_rest_is_checked(folder, name, text, cause):
    save(folder, f"a.h5 {CRC}", "a.crc")
    save(folder, text, name)
    (finding,), _, intact, _ = verify(folder, "npoess")
    assert (finding.kind, finding.file, intact) == ("bad_manifest", name, ["a.h5"])
    assert cause in finding.message


def test_no_manifest_that_can_be_read(folder):
    save(folder, "<DDR><files>", "ddr.xml")
    with pytest.raises(mdrkit.InputError, match=r"ddr\.xml: line 1"):
        verify(folder, "npoess")


def declaring(tmp_path, **named):
    head = attributes(manifest="packing_list", manifest_files="*.lst", **named)
    item = f'<TELEMETRY_ITEM name="list">{head}<VARIANT name="layout"/></TELEMETRY_ITEM>'
    return save(tmp_path, document(item))


def test_a_made_up_manifest(folder, tmp_path):
    mdr = declaring(tmp_path, manifest_line="size name sum", manifest_algorithm="sha256")
    total = hashlib.sha256(DIGITS).hexdigest()
    save(folder, f"9 a.h5 {total}\n9;b, c.h5;{total}\n", "box.lst")
    assert found(folder, mdr) == [("missing", "b, c.h5")]


@pytest.mark.parametrize(
    ("named", "cause"),
    [
        ({}, "either manifest_root or manifest_line"),
        ({"manifest_line": "sum name"}, "needs manifest_algorithm"),
        ({"manifest_line": "name date"}, "size or sum or both"),
        ({"manifest_root": "r", "manifest_name": "n"}, "needs manifest_entry"),
    ],
)
def test_validation_of_a_declaration(tmp_path, named, cause):
    (diagnostic,) = validate(declaring(tmp_path, **named)).diagnostics
    assert diagnostic.code == "bad-manifest"
    assert cause in diagnostic.message


def test_a_real_interval_without_its_data_files():
    findings, manifests, intact, _ = verify(real_data("landsat8"))
    assert sorted(manifests.values()) == ["interval_definition", "md5_list"]
    assert intact == ["LC80840720742017365LGN00_IDF.xml"]
    assert [(finding.kind, finding.file) for finding in findings] == [
        ("missing", "406.000.2018001004744204.ASN"),
        ("missing", "407.000.2018001004819738.ASN"),
        ("missing", "407.001.2018001004824874.ASN"),
    ]
