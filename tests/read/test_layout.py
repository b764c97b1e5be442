import numpy as np
import pytest

import mdrkit
from mdrkit.model.expr import Call, Const, FieldRef, Var
from mdrkit.model.layout import Order, Repeat, Switch, descend
from mdrkit.model.text import expr_text
from mdrkit.read.loader import read_definition
from tests.support import (
    aggregate,
    attributes,
    component,
    dependency,
    document,
    item,
    packet,
    save,
    variant,
)


def clone(name, ref, xml=""):
    return f'<REF_COMPONENT name="{name}" ref="{ref}" {xml}/>'


def names(fields):
    return [field.name for field in fields]


def nodes(found, kind):
    return [node for node, _ in descend(found.layout) if isinstance(node, kind)]


def test_a_column_goes_by_name_then_path_then_number(fields):
    found = fields(
        aggregate("a", component("t"), component("u")),
        aggregate("b", component("t"), component("t")),
        component("s"),
        component("s"),
        component("s_2"),
    )
    assert names(found) == ["a.t", "u", "b.t", "b.t_2", "s", "s_3", "s_2"]


def test_alternatives_of_one_name_and_type_share_a_column(fields):
    first = variant(dependency("apid", 1), aggregate("p", component("v")), component("w"))
    second = variant(aggregate("q", component("v", nbits=4)), component("w", "SInt"))
    assert names(fields(first + second)) == ["v", "w", "v", "w_2"]


def test_variants_in_separate_ps_are_independent(read):
    parts = [variant(dependency("apid", n), component("v")) for n in (1, 2)]
    found = read(item(aggregate("g", *parts)))
    assert [len(switch.variants) for switch in nodes(found, Switch)] == [1, 1]
    assert names(found.fields[7:]) == ["g.v", "g.v_2"]


def test_a_name_is_looked_up_from_the_nearest_scope_outward(fields, problems):
    sized = aggregate("a", component("n"), component("v", nbits="n"))
    found = fields(component("n"), sized, component("w", nbits="n + a.n"))
    assert [expr_text(field.nbits) for field in found[2:]] == ["a.n", "n + a.n"]
    twins = [aggregate(name, component("n")) for name in "ab"]
    assert problems(item(*twins, component("w", nbits="n")))[0].code == "ambiguous-name"


@pytest.mark.parametrize(
    ("dependencies", "text"),
    [
        (dependency("m", 1) + dependency("n", "0x10", "ge"), "m == 1 && n >= 16"),
        (dependency("m", 1) + dependency("n", 2, xml='type="or"'), "m == 1 || n == 2"),
        (dependency("a label", "on", xml='ref="m"'), "m == 1"),
        (dependency("m", "high", "ne"), "!(m >= 2 && m <= 9)"),
        (dependency("n", "LIMIT", "lt") + attributes(when="m"), "n < 5 && m"),
        (dependency("tag", "12"), "tag == '12'"),
    ],
)
def test_dependencies_make_one_condition(read, dependencies, text):
    listed = '<ENUM name="on" value="1"/><ENUM name="high" start="2" end="9"/>'
    states = f"<ENUMERATIONS>{listed}</ENUMERATIONS>"
    parts = component("m", inner=states), component("n"), component("tag", "Char", 16)
    found = read(item(*parts, variant(dependencies)), common='<CONSTANT name="LIMIT" value="5"/>')
    assert expr_text(nodes(found, Switch)[0].variants[0].condition) == text


def test_pointer_pointsto_divisor_and_upperbound(read):
    found = read(
        item(
            component("n", xml='pointsto="a"'),
            aggregate("a", component("u"), xml='upperbound="9"'),
            aggregate("b", component("v"), xml='pointer="n" divisor="2"'),
            aggregate("c", component("w"), xml='upperbound="3"', axis="side"),
        )
    )
    assert [(each.name, each.count, each.limit) for each in nodes(found, Repeat)] == [
        ("a", FieldRef("n"), 9),
        ("b", Call("div", (FieldRef("n"), Const(2))), None),
        ("side", Const(3), None),
    ]


def test_start_bit_counts_from_the_packet_a_repeat_or_a_placed_clone(fields):
    common = aggregate("pair", component("hi", start_bit=8), component("lo", start_bit=0))
    found = fields(
        variant(component("a", start_bit=8), start_bit_origin=112),
        aggregate("wrapper", clone("p", "pair"), start_bit=200),
        aggregate("row", component("r", start_bit=4), xml='upperbound="2"', start_bit=304),
        component("next"),
        common=common,
    )
    assert [(f.offset, f.position) for f in found] == [
        (120, 120),
        (208, 208),
        (200, 200),
        (4, 308),
        (328, 328),
    ]


def test_a_placed_aggregate_means_the_same_from_a_common(fields):
    group = aggregate(
        "g", component("a", start_bit=112), component("b", start_bit=128), start_bit=112
    )
    assert fields(clone("g", "g"), common=group) == fields(group)


def test_positions_are_unknown_after_a_variable_part_until_one_is_declared(fields):
    found = fields(
        component("n"), component("v", count="n"), component("a"), component("b", start_bit=800)
    )
    assert [field.position for field in found] == [48, 56, None, 800]


def test_a_reference_renames_and_overrides(fields):
    common = component("volts", xml='min="0" max="5" value="1" units="V"')
    a, b = fields(clone("a", "volts", 'max="3" value="2"'), clone("b", "volts"), common=common)
    assert (a.name, a.minimum, a.maximum, a.default, a.units) == ("a", 0, 3, 2, "V")
    assert (b.maximum, b.default) == (5, 1)


def test_items_of_one_apid_combine_and_equal_sets_share_a_packet(tmp_path):
    point = item(component("t"), header="", name="T", start_bit=56, units="K", description="Heat")
    text = document(point, item(apid="0x64-0x66, 0x70", name="head"))
    packets = read_definition(save(tmp_path, text)).packets
    field = packets[0x64].fields["t"]
    assert (packets[0x64].name, field.position, field.units, field.description) == (
        "head",
        56,
        "K",
        "Heat",
    )
    assert packets[0x65] is packets[0x70]
    assert packets[0x65].apids == (0x65, 0x66, 0x70)


def test_the_primary_header_stays_big_endian(read):
    parts = component("a"), aggregate("g", component("b"), order="swab", wordsize=16)
    found = read(item(*parts), telemetry='order="little-endian"').fields
    assert found["packet_length"].order == Order()
    assert found["a"].order == Order("little-endian", False, 32, 48)
    assert found["b"].order == Order("swab", False, 16, 56)


def test_index_counts_repeats_outward(fields):
    inner = component("v", nbits="[3, 5][$index]", count=4, missing="$index > index(zone)")
    (field,) = fields(aggregate("zone", inner, count=2))
    assert field.nbits.args[1] == Var("$index", 1)
    assert field.missing.args == (Var("$index", 0), Var("$index", 1))


def test_a_checksum_names_nodes_by_paths_that_are_unique(read):
    parts = (
        component("d"),
        component("d", count=2),
        component("c", checksum="xor", checksum_over="d"),
    )
    found = read(item(*parts))
    path = found.fields["c"].check.expected.first
    assert [type(node) for node, _ in descend(found.layout) if node.path == path] == [Repeat]


@pytest.mark.parametrize("widths", [(16, 32, 16), (16, 32), (64,), (48,)])
def test_the_schemas_own_time_flag_dates_the_record(tmp_path, widths):
    parts = [component(f"t{n}", nbits=width, xml='time="true"') for n, width in enumerate(widths)]
    release = mdrkit.load(save(tmp_path, document(item(*parts))))
    # Day 21915 is 2018-01-01; 1000 ms; 7 microseconds.
    (time,) = release.decode(packet("559B 000003E8 0007"))[0x64].time
    assert time == np.datetime64("2018-01-01T00:00:01") + np.timedelta64(
        7 * (sum(widths) == 64), "us"
    )


def test_a_time_column_displaces_no_field(fields):
    parts = [component(f"t{width}", nbits=width, xml='time="true"') for width in (16, 32)]
    assert names(fields(*parts, component("time"))) == ["t16", "t32", "time_2", "time"]


def test_subcom_picks_elements_of_a_repeated_field(tmp_path):
    parts = (
        component("v", count=7),
        component("a", subcom="v, 4: 1, 2"),
        component("b", subcom="v, 4: 3"),
    )
    values = mdrkit.load(save(tmp_path, document(item(*parts)))).decode_packet(
        packet(range(10, 17))
    )
    assert (values["a"], values["b"]) == ([11, 12, 15, 16], 13)


def test_notes_and_unknown_attributes_are_kept(fields):
    (field,) = fields(component("a", note=["one", "two"], vendor_colour="red", start_bit=48))
    assert field.metadata == (("note", "one"), ("note", "two"), ("vendor_colour", "red"))


def test_two_whole_layouts_are_an_error_even_if_both_are_placed(problems):
    whole = item(component("a"), start_bit=0)
    assert [found.code for found in problems(whole, whole)] == ["duplicate-apid"]
    assert problems(whole, item(component("v", nbits=3), header="", start_bit=0)) == []
