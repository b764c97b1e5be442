import binascii
import zlib
from datetime import datetime

import numpy as np
import pytest

import mdrkit
from tests.support import (
    aggregate,
    attributes,
    component,
    dependency,
    item,
    mathml,
    packet,
    packets,
    polynomial,
    variant,
)

TIMES = "<apply><times/><ci>x</ci><ci>gain</ci></apply>"
CDS = aggregate(
    "stamp",
    component("day", nbits=16),
    component("ms", nbits=32),
    component("us", nbits=16),
    time_code="cds",
)


def cds(day, ms, us=0):
    return day.to_bytes(2) + ms.to_bytes(4) + us.to_bytes(2)


@pytest.mark.parametrize(
    ("coefficients", "body", "expected"), [("1, -20", "0005", -15), ("1, 0, 0", "EA60", 3.6e9)]
)
def test_polynomials_do_not_overflow(layout, coefficients, body, expected):
    release = layout(component("v", nbits=16, inner=polynomial(coefficients)))
    assert release.decode(packet(body))[100]["v"].tolist() == [expected]


def test_arrays_are_converted(layout):
    release = layout(component("v", count=3, inner=polynomial("2, 1")))
    assert release.decode(packet("010203"))[100]["v"].tolist() == [[3, 5, 7]]


def test_fixed_point_limits_are_on_the_engineering_value(layout):
    release = layout(component("v", "FixedPt", xml='resolution="0.5" min="-1" max="2"'))
    result = release.decode(packets("FD", "04", "05"))
    assert result[100].raw["v"].tolist() == [-3, 4, 5]
    assert result[100]["v"].tolist() == [-1.5, 2, 2.5]
    assert result[100].alarms["v"].tolist() == [True, False, True]
    assert result.report.faults == []


def test_labels(layout):
    states = '<ENUM name="OFF" value="0"/><ENUM name="ON" start="1" end="3"/>'
    release = layout(component("v", inner=f"<ENUMERATIONS>{states}</ENUMERATIONS>"))
    table = release.decode(packets("00", "03", "42"))[100]
    assert table["v"].tolist() == [0, 3, 66]
    assert table.labels["v"].tolist() == ["OFF", "ON", None]


def test_each_variant_labels_its_own_values(layout):
    def case(mode, label):
        states = f'<ENUMERATIONS><ENUM name="{label}" value="1"/></ENUMERATIONS>'
        return variant(dependency("mode", mode), component("v", inner=states), name=label)

    table = layout(component("mode"), case(0, "A") + case(1, "B")).decode(packets("0101", "0001"))
    assert table[100].labels["v"].tolist() == ["B", "A"]


def test_a_switched_conversion_is_missing_where_no_variant_holds(layout):
    pieces = "".join(
        variant(
            dependency("v", bound, "lt"), name=f"p{bound}", eu_type="polynomial", coefficients=c
        )
        for bound, c in ((10, "1, 0"), (20, "2, 0"))
    )
    release = layout(component("v", inner=f"<CONVERSION>{pieces}</CONVERSION>"))
    table = release.decode(packets("09", "0A", "13", "14"))[100]
    assert table["v"].tolist() == [9, 20, 38, None]


def test_division_by_zero_is_missing(layout):
    ratio = mathml("<apply><divide/><ci>x</ci><ci>later</ci></apply>")
    release = layout(component("v", inner=ratio), component("later"))
    assert release.decode(packets("0603", "0600"))[100]["v"].tolist() == [2, None]


def test_an_implicit_equation(layout):
    cube = "<apply><eq/><ci>x</ci><apply><power/><ci>y</ci><cn>3</cn></apply></apply>"
    release = layout(component("v", inner=mathml(cube, eu_type="implicit", initial_guess=2)))
    assert release.decode(packets("1B", "7D"))[100]["v"].tolist() == pytest.approx([3, 5], 1e-12)


def test_an_equation_without_a_root_is_missing(layout):
    none = "<apply><eq/><apply><exp/><ci>y</ci></apply><apply><minus/><ci>x</ci></apply></apply>"
    release = layout(component("v", inner=mathml(none, eu_type="implicit")))
    assert release.decode(packet("01"))[100]["v"].tolist() == [None]


def test_a_missing_code_is_no_fault(layout):
    result = layout(component("v", missing="x == 0")).decode(packets("00", "01"))
    assert result[100]["v"].tolist() == [None, 1]
    assert np.asarray(result[100]["v"])[0] != 0
    assert result.report.faults == []


@pytest.mark.parametrize("apids", [None, [100]])
def test_the_latest_value_of_another_packet_is_carried_across_batches(load, apids):
    release = load(
        item(component("v", inner=mathml(TIMES), let="gain = latest(0x65, g)")),
        item(component("g", nbits=16, inner=polynomial("0.5, 0")), apid="0x65", name="gains"),
    )
    data = b"".join(
        [
            packet("01"),
            packet("0004", 101),
            packet("02", count=1),
            packet("09", 101, 1),
            packet("03", count=2),
            packet("0014", 101, 2),
            packet("04", count=3),
        ]
    )
    assert release.decode(data, apids)[100]["v"].tolist() == [None, 4, 6, 40]
    assert list(release.decode(data, apids)) == (apids or [100, 101])
    for size in range(1, len(data)):
        streamed = mdrkit.concat(release.stream(data, apids, batch_bytes=size))
        assert streamed[100]["v"].tolist() == [None, 4, 6, 40]


def test_a_setting_is_overridden_at_load(load):
    common = attributes(setting="gain: amplifier gain") + '<CONSTANT name="gain" value="2"/>'
    sample = item(component("v", inner=mathml(TIMES)))
    assert load(sample, common=common).decode_packet(packet("03"))["v"] == 6
    assert load(sample, common=common, settings={"gain": 5}).decode_packet(packet("03"))["v"] == 15


def test_day_segmented_time(layout):
    release = layout(CDS)
    data = packets(cds(20000, 45296789, 123), cds(1, 90_000_000), cds(1, 1)[:5])
    table = release.decode(data)[100]
    assert table.time.tolist() == [datetime(2012, 10, 4, 12, 34, 56, 789123), None, None]
    assert release.decode_packet(data[:14])["stamp"] == datetime(2012, 10, 4, 12, 34, 56, 789123)


def test_a_leap_second_is_held_and_flagged(layout):
    table = layout(CDS).decode(packets(cds(21549, 86_400_500), cds(21550, 0)))[100]
    assert table.time.tolist() == [datetime(2016, 12, 31, 23, 59, 59, 999999), datetime(2017, 1, 1)]
    assert table.alarms["stamp"].tolist() == [True, False]
    assert table["ms"].tolist() == [86_400_500, 0]


def test_a_continuous_count_loses_its_leap_seconds(layout):
    gps = component("t", nbits=32, time_epoch="1980-01-06T00:00:00", time_scale="continuous")
    counts = (1167264016, 1167264017, 1167264018)
    assert layout(gps).decode(packets(*(n.to_bytes(4) for n in counts)))[100].time.tolist() == [
        datetime(2016, 12, 31, 23, 59, 59),
        datetime(2016, 12, 31, 23, 59, 59, 999999),
        datetime(2017, 1, 1),
    ]


def test_a_packet_without_a_time(layout):
    assert np.isnat(layout(component("v")).decode(packet("01"))[100].time).all()


@pytest.mark.parametrize(
    ("checksum", "width", "reference"),
    [
        ("crc32", 32, zlib.crc32),
        ("crc poly=0x1021 init=0xFFFF", 16, lambda data: binascii.crc_hqx(data, 0xFFFF)),
        ("sum", 16, sum),
        ("xor", 16, lambda data: int.from_bytes(data[:2]) ^ int.from_bytes(data[2:])),
    ],
)
def test_a_failed_checksum_masks_the_record(layout, checksum, width, reference):
    release = layout(
        component("v", nbits=32, inner=polynomial("1, 1")),
        component("check", nbits=width, checksum=checksum, checksum_over="v"),
    )
    check = reference(b"\1\2\3\4").to_bytes(width // 8)
    result = release.decode(packets(b"\1\2\3\4" + check, b"\1\2\3\5" + check))
    assert result[100]["v"].tolist() == [0x01020305, None]
    assert result[100]["sequence_count"].tolist() == [0, 1]
    assert [(f.kind, f.offset) for f in result.report.faults] == [("checksum", 10 + width // 8)]


def test_a_failed_check_in_a_repeat_masks_its_element(layout):
    zone = aggregate("zone", component("v"), component("sync", expect="0xAA"), xml='upperbound="3"')
    result = layout(zone).decode(packet("01AA02AB03AA"))
    assert result[100]["v"].tolist() == [[1, None, 3]]
    assert "zone 1" in result.report.faults[0].message


@pytest.mark.parametrize(("consequence", "kept"), [("report", [1, 2]), ("drop", [1])])
def test_other_consequences(layout, consequence, kept):
    release = layout(component("v"), component("sync", expect=7, on_failure=consequence))
    result = release.decode(packets("0107", "0208"))
    assert result[100]["v"].tolist() == kept
    assert "unexpected_value" in {fault.kind for fault in result.report.faults}
    assert result.report.decoded_bytes + result.report.fault_bytes == 16


def test_prediction_with_resampling(load):
    fine = component(
        "v", count=4, predictor="0x65", predictor_key="scan", predictor_bias=10, predictor_step=2
    )
    release = load(
        item(component("scan"), fine),
        item(component("scan"), component("v", count=2), apid="0x65", name="coarse"),
    )
    data = packet("011428", 101) + packet("010A0B090C") + packet("020A0A0A0A", count=1)
    result = release.decode(data, [100])
    assert result[100]["v"].tolist() == [[20, 21, 39, 42], [None] * 4]
    assert [fault.kind for fault in result.report.faults] == ["missing_predictor"]
    assert mdrkit.concat(release.stream(data, [100], batch_bytes=1)) == result
