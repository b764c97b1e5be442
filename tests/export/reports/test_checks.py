import lxml.html
import numpy as np
import pytest

from tests.support import component, dependency, item, packets, variant
from tests.support.probe import CLOCK, power, stamped, table_rows, thermal

DAY = "2005-09-12"


def violations(text):
    title = "LIMIT VIOLATIONS" if "Limit Checking" in text else "STATE VIOLATIONS"
    return [row.replace(f"{DAY} 14:", "") for row in table_rows(text, title)]


def test_limits_of_the_definition(report):
    # Six-second samples; 30 s to 54 s are lost and one value is missing, so 8 of 14 are covered.
    times = [0, 6, 12, 18, 24, 60, 66, 72, 78]
    text = report("limits", power(times, [80, 81, 110, 50, 101, 50, None, 19.5, 20]))
    assert violations(text) == [
        "volts fCritUp 100 110 43:12 43:24 0.200 57.143",
        "volts fWarnUp 80 110 43:06 43:24 0.300 57.143",
        "volts fWarnLo 20 19.5 44:12 44:12 0.100 57.143",
    ]
    assert f"HISTORY STOP TIME:   {DAY} 14:44:24.000000" in text


def test_a_longer_gap_lets_a_value_hold_through_a_silence(report):
    data = power([0, 6, 12, 60], [50, 50, 90, 50])
    assert violations(report("limits", data, "--gap", "1min")) == [
        "volts fWarnUp 80 90 43:12 43:12 0.800 100.000"
    ]


def test_strict_makes_a_violation_a_finding(report):
    assert "None, in 1 point checked." in report("limits", power([0], [50]), "--strict")
    report("limits", power([0], [90]), "--strict", status=1)


def test_a_report_says_when_it_checked_nothing(report):
    assert "Nothing was checked" in report("limits", thermal([0], [1]))
    assert "No sample to check: volts" in report("limits", power([0], [None]))


def test_a_users_limits_replace_and_add_to_the_definitions(report):
    data = power([0, 6, 12, 18], [85, 105, 50, 40], [1, 1, 2, 1]) + thermal([0, 12], [-5, 300])
    rules = (
        "point,warning_max,set1_min,aSet2Up,condition\n"
        "volts,90,,,\n"
        "volts,,55,,LIT: mode == 'SUN'\n"
        "he*,,,299.5,\n"
    )
    text = report("limits", data, rules=rules)
    assert violations(text) == [
        "volts fCritUp 100 105 43:06 43:06 0.100 100.000",
        "volts fWarnUp 90 105 43:06 43:06 0.100 100.000",
        "volts LIT aSet1Lo 55 40 43:18 43:18 0.100 100.000",
        "heat aSet2Up 299.5 300 43:12 43:12 0.200 100.000",
    ]
    assert table_rows(text, "BOOLEAN EXPRESSIONS USED") == ["LIT mode == 'SUN'"]


def test_each_variant_is_held_to_its_own_limits(report):
    cases = "".join(
        variant(dependency("side", n), component("v", warning_max=most), name=f"side{n}")
        for n, most in enumerate((10, 100))
    )
    data = stamped([0, 6, 12], [[0, 50], [1, 60], [1, 101]])
    assert violations(report("limits", data, items=(item(CLOCK, component("side"), cases),))) == [
        "v fWarnUp 10 50 43:00 43:00 0.100 100.000",
        "v fWarnUp 100 101 43:12 43:12 0.100 100.000",
    ]


def test_arrays_and_records_without_a_time_are_checked_too(report):
    items = (item(component("cells", count=3, xml='max="9"')),)
    text = report("limits", packets("010203", "010c0b"), items=items)
    assert violations(text) == ["cells fCritUp 9 12 - - 0.000 0.000"]
    assert "without a time (2)" in text


def test_the_figures_of_the_books_example_a9(report):
    times = np.arange(1, 300)
    modes = np.where((abs(times - 64.5) < 5) | (abs(times - 243) < 3), 2, 1)
    span = "--start", f"{DAY}T14:43:00", "--stop", f"{DAY}T14:48:00"
    text = report(
        "states", power(times, [50] * 299, modes), *span, rules="LRV,valid states\nmode,SUN"
    )
    assert violations(text) == ["mode (1) 44:00 47:05 0.250 99.667 EARTH"]
    assert table_rows(text, "VALID STATE SETS") == ["1 SUN"]


@pytest.mark.parametrize("cell", ["safe|1", '"SAFE, 0x1"', "SAFE,1", "SAFE\nmode,1"])
def test_an_unlisted_code_breaks_both_the_users_set_and_the_definitions(report, cell):
    data = power([0, 6, 12, 18], [50] * 4, [0, 1, 2, 7])
    text = report("states", data, rules=f"point,valid_states\nmode,{cell}\n")
    assert violations(text) == [
        "mode (1) 43:12 43:18 0.200 100.000 EARTH, 7",
        "mode (2) 43:18 43:18 0.100 100.000 7",
    ]
    assert table_rows(text, "VALID STATE SETS") == ["1 SAFE, 1", "2 SAFE, SUN, EARTH"]


def test_html_has_the_same_violations(report, tmp_path):
    report("limits", power([0, 6], [50, 90]), "-o", tmp_path, "--format", "html")
    cells = lxml.html.parse(tmp_path / "Detailed.html").xpath("//td")
    assert [cell.text_content() for cell in cells] == [
        *("volts", "", "fWarnUp", "80", "90"),
        *(f"{DAY} 14:43:06", f"{DAY} 14:43:06", "0.100", "100.000"),
    ]


@pytest.mark.parametrize(
    "rules",
    [
        "\ufeffPoint;Warning Max\r\nvolts;60,5\r\n".encode(),
        "Limits, June\t\n\t\nLRV ID\tfWarnUp\n volts \t60.5\n\t\n".encode("utf-16"),
        'sep=;\nname;Yellow High;notes\n"volts";6.05E+01;5 \xb0C\nChecked in June;;'.encode(
            "cp1252"
        ),
    ],
)
def test_a_file_may_be_saved_in_many_ways(report, rules):
    assert violations(report("limits", power([0, 6], [50, 61]), rules=rules)) == [
        "volts fWarnUp 60.5 61 43:06 43:06 0.100 100.000"
    ]


@pytest.mark.parametrize(
    ("kind", "rules", "message"),
    [
        ("limits", "point,max\n\nvols,1", 'rules.csv:3: no field matches "vols"; did you mean "v'),
        ("limits", "point,max\nvolts,high", 'rules.csv:2: fCritUp "high" is not a number'),
        ("limits", 'point,max\nvolts,"1,500"', "can be read in two ways"),
        ("limits", "point,max\nvolts,1,5", '"5" has no heading'),
        ("limits", "point,min,max\nvolts,5,1", "is above the upper one"),
        ("limits", "point,max\n,1", "names no point"),
        ("limits", "point,max\n", "no row below the headings"),
        ("limits", "volts,1", "no row of headings"),
        ("limits", b"PK\x03\x04", "save its sheet as CSV"),
        ("states", "point,states\nmode,SUNN", 'rules.csv:2: mode has no state "SUNN"'),
    ],
)
def test_a_wrong_file_names_the_line_and_the_cause(report, kind, rules, message):
    assert message in report(kind, power([0], [50]), rules=rules, status=2)


def test_what_a_file_has_in_vain_is_noted(report):
    text = report("limits", power([0], [50]), rules="point,max,warnig_max\nheat,1,2")
    assert 'is ignored; did you mean "warning_max"?' in text
    assert "not found in the data: heat." in text
