import functools
import warnings
from pathlib import Path

import numpy as np
import pytest
import space_packet_parser
from lxml import etree

import mdrkit
from mdrkit.read.xtce.export import export_xtce
from tests.support import (
    aggregate,
    component,
    dependency,
    item,
    mathml,
    packet,
    packets,
    polynomial,
    real_data,
    variant,
)
from tests.support.xtce import assert_same_as_peer, parsed_by_peer

RECIPROCAL = mathml("<apply><divide/><cn>5008</cn><ci>x</ci></apply>")
STATES = '<ENUMERATIONS><ENUM name="off" value="0"/><ENUM name="on" value="1"/></ENUMERATIONS>'


@functools.cache
def schema():
    path = Path(space_packet_parser.__file__).parent / "xtce" / "schemas" / "SpaceSystem.xsd"
    if not path.exists():
        pytest.skip("this space_packet_parser has no XTCE schema")
    tree = etree.parse(path)
    for node in tree.xpath("//*[local-name()='import' or @ref='xml:base']"):
        node.getparent().remove(node)
    return etree.XMLSchema(tree)


@pytest.fixture
def export(tmp_path):
    """The path of the schema-valid export, what it loads as, and its warnings."""

    def export(release):
        content, losses = export_xtce(release.definition)
        schema().assertValid(etree.fromstring(content))
        path = tmp_path / "exported.xml"
        path.write_bytes(content)
        with warnings.catch_warnings(action="ignore"):
            return path, mdrkit.load(path), "\n".join(loss.message for loss in losses)

    return export


def assert_same(ours, back, names=None):
    for name in names or ours:
        assert back[name].tolist() == ours[name].tolist(), name


def test_all_of_a_bundled_release_exports_and_its_diary_decodes_the_same(export):
    release = mdrkit.load("npp")
    path, back, losses = export(release)
    assert set(back) == set(release)
    assert "cannot join the packets of a group" in losses
    data = real_data("jpss/noaa20_diary.pkt").read_bytes()[: 71 * 200]
    table, rows = release.decode(data)[11], parsed_by_peer(path, data)
    stored = [name for name in table if table[name].dtype.kind != "M"]
    assert list(rows[0]) == stored
    assert_same_as_peer(table, rows)
    assert_same(table, back.decode(data)[11], stored)


def test_what_the_peer_reads_too(layout, export):
    pieces = variant(dependency("mode", 1), eu_type="polynomial", coefficients="2, 0")
    release = layout(
        component("mode", inner=STATES),
        component("volts", inner=polynomial("0.5, 0, -1"), xml='units="V" min="0" max="9"'),
        component("gained", inner=f"<CONVERSION>{pieces}</CONVERSION>"),
        component("angle", "FixedPt", xml='resolution="0.25"'),
        component("swapped", "SInt", 16, order="little-endian"),
        component("text", "Char", 16, start_bit=104),
        variant(dependency("mode", 1), component("extra", "Float", 32), name="long"),
        component("tail", "Undef", "8 * mode + 72"),
    )
    data = packets(
        "01 02 03 FF FEFF 00 4142 3FC00000" + "05" * 10, "00 09 03 01 0100 00 4344" + "06" * 9
    )
    path, back, losses = export(release)
    table = release.decode(data)[100]
    rows = parsed_by_peer(path, data)
    for row in rows:
        del row["gap_of_8"]
    assert losses == ""
    assert_same_as_peer(table, rows)
    assert_same(table, back.decode(data)[100])
    assert back.decode(data)[100].alarms["volts"].tolist() == [False, True]
    assert back[100].fields["volts"].units == "V"


def test_repeats_overlays_and_formulas_come_back(layout, export):
    choice = variant(dependency("kind", 0), component("v")) + variant(
        component("v"), component("w")
    )
    release = layout(
        component("n"),
        aggregate("word", component("all"), component("top", nbits=3), xml='choice="true"'),
        aggregate("rows", component("kind"), choice, xml='pointer="n"'),
        component("rate", inner=RECIPROCAL),
        component("twice", compute="2 * n"),
    )
    data = packets("02 A5 0007 010809 08", "00 FF 04")
    _, back, losses = export(release)
    assert losses == 'in "sample", an algorithm works the value out from NAME_raw: rate'
    assert_same(release.decode(data)[100], back.decode(data)[100])
    assert back.decode(data)[100].raw["rate"].tolist() == [8, 4]


def test_a_repeat_to_the_end_is_counted_from_the_packet_length(layout, export):
    release = layout(component("samples", nbits=24, repeat_to_end=8), component("last"))
    data = packets(*(bytes(range(3 * count + 1)) for count in range(40)))
    assert_same(release.decode(data)[100], export(release)[1].decode(data)[100])


def test_namesakes_of_different_widths_stay_apart(load, export):
    release = load(
        item(component("enabled"), apid="0x64"),
        item(
            component("enabled", nbits=4),
            component("rest", nbits=4),
            apid="0x65-0x66, 0x70",
            name="b",
        ),
    )
    path, back, losses = export(release)
    data = packet("12") + packet("12", apid=0x70)
    assert "enabled as b_enabled" in losses
    assert parsed_by_peer(path, data)[1]["b_enabled"] == 1
    assert list(back) == list(release)
    assert [table["enabled"][0] for table in back.decode(data).values()] == [0x12, 1]


def test_counts_never_keep_the_name_of_a_value_that_is_not_carried(layout, export):
    implicit = mathml("<apply><eq/><ci>y</ci><ci>x</ci></apply>", eu_type="implicit")
    release = layout(
        component("kelvin", inner=implicit, xml='units="K"'),
        component("mixed", nbits=16, order="swab"),
        component("sum", checksum="xor"),
    )
    _, back, losses = export(release)
    fields = back[100].fields
    assert [field.name for field in fields[7:]] == ["kelvin_raw", "mixed_raw", "sum"]
    assert fields["kelvin_raw"].units == ""
    assert all(f": {name}" in losses for name in ("kelvin", "mixed", "sum"))


def test_a_counted_time_dates_the_record_again(layout, export):
    release = layout(component("t", nbits=16, time_epoch="2020-01-01", time_unit=0.5))
    back = export(release)[1]
    assert back.decode(packet("0003"))[100].time[0] == np.datetime64("2020-01-01T00:00:01.5")
