from datetime import datetime

import numpy as np
import pytest

import mdrkit
from mdrkit.cli.main import main
from tests.support import aggregate, component, dependency, packet, packets, polynomial, variant


def text(name, type, size, form="decimal", inner="", **named):
    return component(name, type, 8 * size, inner, text_form=form, **named)


def faults(result):
    return [fault.kind for fault in result.report.faults]


@pytest.mark.parametrize(
    ("type", "form", "written", "value"),
    [
        ("UInt", "decimal", "  042", 42),
        ("UInt", "decimal", "7    ", 7),
        ("UInt", "decimal", "999999999999999999", 999_999_999_999_999_999),
        ("SInt", "decimal", "-999", -999),
        ("SInt", "decimal", "+999", 999),
        ("Float", "decimal", " -.00002182", -0.00002182),
        ("Float", "decimal places=3", "   12", 12.0),
        ("Float", "decimal", "1.5e+02", 150.0),
        ("Float", "decimal", "2.5D-1\0\0", 0.25),
        ("Float", "implied_point", "0006703", 0.0006703),
        ("Float", "implied_point places=2", " -1234", -12.34),
        ("Float", "implied_exponent", "-11606-4", -0.11606e-4),
        ("Float", "implied_exponent", " 12345+7", 1234500.0),
        ("Float", "implied_exponent", " 00000 0", 0.0),
        ("Char", "padded", " A B \0 ", " A B"),
        ("UInt", "decimal", "    ", None),
        ("Float", "implied_exponent", "        ", None),
    ],
)
def test_values(layout, type, form, written, value):
    release = layout(text("v", type, len(written), form), component("after"))
    table = release.decode(packet(written.encode() + b"\x09"), strict=True)[100]
    assert table["v"].tolist() == table.raw["v"].tolist() == [value]
    assert table["after"].tolist() == [9]


@pytest.mark.parametrize(
    ("type", "form", "written"),
    [
        *[
            ("UInt", "decimal", each)
            for each in ("1 2", "-12", "1.0", "1_0", "0x1", "\xb212", "+ ")
        ],
        *[("Float", "decimal", each) for each in ("nan", "inf", " . ", "1,5", "1E999", "1.2.3")],
        ("Float", "implied_point", "12  "),
        ("Float", "implied_point", ".123"),
        ("Float", "implied_exponent", " 1234567"),
    ],
)
def test_garbage_is_a_fault_and_spares_its_neighbours(layout, type, form, written):
    good = ("1-0" if form == "implied_exponent" else "1").rjust(len(written)).encode()
    release = layout(text("v", type, len(written), form))
    result = release.decode(packets(good, written.encode("latin-1"), good))
    assert np.ma.getmaskarray(result[100]["v"]).tolist() == [False, True, False]
    assert faults(result) == ["bad_number"]
    assert repr(written) in result.report.faults[0].message


def test_a_text_number_counts_selects_converts_and_repeats(layout):
    release = layout(
        text("n", "UInt", 2),
        text("v", "SInt", 3, inner=polynomial("0.5, 0"), count="n"),
        variant(dependency("n", 1), component("lone")),
    )
    result = release.decode(packets(b" 2 -4 10", b"01  6\x07", b" 2  8 1"))
    assert result[100]["v"].tolist() == [[-2, 5], [3, None], [4, None]]
    assert result[100]["lone"].tolist() == [None, 7, None]
    assert faults(result) == ["short_packet"]
    assert release.encode(100, {"v": [-2, 5]}) == packet(b" 2 -4 10")


@pytest.mark.parametrize(
    ("type", "form", "value", "written"),
    [
        ("UInt", "decimal digits=3", 7, "  007"),
        ("SInt", "decimal", 0, " 0"),
        ("Float", "decimal places=2", -1.5, " -1.50"),
        ("Float", "decimal digits=0 places=3", -0.25, "-.250"),
        ("Float", "decimal", 1 / 3, "0.3333"),
        ("Float", "implied_point", 0.0006703, "0006703"),
        ("Float", "implied_exponent", -0.11606e-4, "-11606-4"),
        ("Float", "implied_exponent", 0.999999, " 10000+1"),
        ("Float", "implied_exponent", 0, " 00000-0"),
        ("Char", "padded", "AB", "AB  "),
        ("UInt", "decimal", None, "   "),
    ],
)
def test_encoding(layout, type, form, value, written):
    release = layout(text("v", type, len(written), form))
    assert release.encode(100, {"v": value}) == packet(written.encode())


@pytest.mark.parametrize("value", [1000, -1, 1.5, float("nan")])
def test_what_does_not_fit_is_not_encoded(layout, value):
    with pytest.raises(mdrkit.EncodeError, match="UInt of 3 characters"):
        layout(text("v", "UInt", 3)).encode(100, {"v": value})


CLOCK = aggregate(
    "clock",
    text("d", "UInt", 2, calendar="day"),
    component("mo", calendar="month"),
    text("y", "UInt", 4, calendar="year"),
    text("h", "UInt", 2, calendar="hour"),
    text("mi", "UInt", 2, calendar="minute"),
    text("s", "Float", 5, "decimal digits=2 places=2", calendar="second"),
    time_code="calendar",
)


@pytest.mark.parametrize(
    ("written", "time", "kinds"),
    [
        (b"29\x022024130507.25", "2024-02-29T13:05:07.25", []),
        (b"31\x0c2016235960.50", "2016-12-31T23:59:59.999999", []),
        (b"31\x0c1959240000.00", "1960-01-01", []),
        (b"29\x02    130507.25", "NaT", []),
        (b"29\x022023130507.25", "NaT", ["bad_time"]),
        (b"01\x0d2023130507.25", "NaT", ["bad_time"]),
        (b"01\x012023130560.00", "NaT", ["bad_time"]),
        (b"0x\x012023130500.00", "NaT", ["bad_number"]),
    ],
)
def test_calendar_times(layout, written, time, kinds):
    result = layout(CLOCK).decode(packet(written))
    np.testing.assert_array_equal(result[100].time, np.array([time], "M8[us]"))
    assert faults(result) == kinds


def test_a_calendar_time_is_encoded_without_a_carry(layout):
    encoded = layout(CLOCK).encode(100, {"clock": "2024-02-29T13:05:59.999"})
    assert encoded[6:] == b"29\x02202413 559.99"


def test_short_years_and_days_of_the_year(layout):
    year = text("y", "UInt", 2, calendar="short_year")
    day = text("d", "Float", 5, "decimal places=1", calendar="day_of_year")
    release = layout(aggregate("t", year, day, time_code="calendar"))
    table = release.decode(packets(b"57  1.5", b"56366.0", b"55366.0"))[100]
    assert table["t"].tolist() == [datetime(1957, 1, 1, 12), datetime(2056, 12, 31), None]
    assert release.encode(100, {"t": "1957-01-01T12:00"})[6:] == b"57  1.5"
    with pytest.raises(mdrkit.EncodeError, match="cannot stand for 2057"):
        release.encode(100, {"t": "2057-01-01"})


def test_simulation(layout, tmp_path):
    forms = ["decimal", "decimal places=3", "implied_point", "implied_exponent"]
    release = layout(CLOCK, *(text(f"v{n}", "Float", 5, form) for n, form in enumerate(forms)))
    out = tmp_path / "out.pkt"
    assert main(["simulate", "--mdr", str(tmp_path / "probe.xml"), "-o", str(out)]) == 0
    table = release.decode(out, strict=True)[100]
    assert (np.diff(table.time) == np.timedelta64(1, "s")).all()
    assert all(len(set(table[f"v{n}"].tolist())) > 10 for n in range(4))


@pytest.mark.parametrize(
    ("element", "cause"),
    [
        (text("v", "UInt", 3, "implied_point"), "does not apply to a UInt"),
        (text("v", "UInt", 19), "1 to 18 characters"),
        (component("v", nbits=12, text_form="decimal"), "whole bytes"),
        (text("v", "UInt", 3, "decimal places=1"), "not understood"),
        (component("v", calendar="year"), "needs an aggregate"),
        (
            aggregate("t", component("v", calendar="year"), time_code="calendar"),
            "needs a year, then",
        ),
    ],
)
def test_bad_definitions(layout, element, cause):
    with pytest.raises(mdrkit.DefinitionError, match=cause):
        layout(element)
