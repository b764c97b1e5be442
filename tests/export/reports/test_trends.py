import re

import lxml.html
import numpy as np
import pandas as pd
import pytest

from tests.support import component, item
from tests.support.probe import CLOCK, EPOCH, THERMAL, power, stamped, table_rows, thermal

RECORD = re.compile(
    r"(\S+ \S+) +(\S+)% coverage\n +min: (\S+) +max: (\S+) +avg: (\S+) +std dev: (\S+)"
)


def records(text):
    """Seconds from the epoch, coverage, least, greatest, mean and deviation."""
    return [
        [(pd.Timestamp(time) - pd.Timestamp(EPOCH)).total_seconds(), *map(float, figures)]
        for time, *figures in RECORD.findall(text)
    ]


def details(text):
    return table_rows(text, "TREND/STATISTICS DETAILS")


@pytest.mark.parametrize(("step", "kind"), [(30, "NON-OVERLAPPING"), (12, "OVERLAPPING")])
@pytest.mark.parametrize("report", ["whole", "in pieces"], indirect=True)
def test_windows_agree_with_pandas(report, step, kind):
    times = np.r_[0:50, 120:170]
    heat = pd.Series(np.random.default_rng(0).integers(-999, 999, 100), times)
    text = report("trend", thermal(times, heat), "--window", "30s", "--step", step)
    parts = {first: heat.loc[first : first + 29] for first in range(0, 170, step)}
    expected = [
        [first + 15, len(part) / 0.3, part.min(), part.max(), part.mean(), part.std()]
        for first, part in parts.items()
        if len(part)
    ]
    assert f"heat ( {kind} ):" in text
    found, expected = np.array(records(text)), np.array(expected)
    np.testing.assert_allclose(found[:, 1], expected[:, 1], atol=5e-4)
    np.testing.assert_allclose(np.delete(found, 1, 1), np.delete(expected, 1, 1), rtol=1e-11)


def test_a_value_covers_time_on_both_sides_of_a_windows_edge(report):
    text = report("trend", thermal(range(0, 240, 8), [1] * 30), "--window", "1min")
    assert [record[1] for record in records(text)] == [100] * 4


@pytest.mark.parametrize("report", ["whole", "in pieces"], indirect=True)
def test_the_figures_of_the_books_example_with_a_condition_in_another_apid(report):
    volts = [76 if 100 <= second < 172 else 75 for second in range(300)]
    data = thermal(range(300), [30] * 300) + power(range(300), volts)
    text = report("trend", data, "--apid", 101, "--when", "TEST: volts.engr>75")
    assert details(text) == ["heat_TEST 300 228 0 1"]
    assert table_rows(text, "BOOLEAN EXPRESSIONS USED") == ["TEST volts.engr>75"]
    assert text.endswith(
        'heat_TEST ( "ENTIRE TIMESPAN" ):\n'
        "  2005-09-12 14:45:30.000000    24.000% coverage\n"
        "    min: 30    max: 30    avg: 30    std dev: 0\n"
    )


@pytest.mark.parametrize(
    ("conditions", "kept"),
    [
        (["volts > 40"], range(10, 30)),
        (["volts.raw == 60"], range(30, 40)),
        (["mode == 'SUN'"], range(10, 20)),
        (["mode.engr != 'SUN'", "heat < 35"], range(20, 35)),
        (["!known(volts)"], range(10)),
        (["Math.abs(value(heat) - latest(0x64, volts)) <= 2"], range(30, 33)),
    ],
)
def test_a_condition_sees_the_last_reported_value(report, conditions, kept):
    data = thermal(range(40), range(40)) + power([10, 20, 30], [50, None, 30], [1, 2, 7])
    arguments = [word for condition in conditions for word in ("--when", condition)]
    text = report("trend", data, "--fields", "heat", *arguments)
    assert details(text)[0].split()[1:] == ["40", str(40 - len(kept)), "0", "1"]
    assert records(text)[0][2:4] == [kept[0], kept[-1]]


@pytest.mark.parametrize(
    ("condition", "message"),
    [
        ("volts = 5", '"==" compares'),
        ("vols > 5", 'did you mean "volts"'),
        ("mode == SUN", "a state goes in quotes"),
        ("mode == 'MOON'", 'mode has no state "MOON"'),
        ("mode > 'SUN'", "by == or !="),
        ("1 < 2", "names no point"),
        ("open('x')", 'no function "open"'),
        ("volts[0] > 1", "not repeated"),
        ("latest(volts)", "takes an APID and a name"),
    ],
)
def test_a_wrong_condition_says_why(report, condition, message):
    assert message in report("trend", power([0], [50]), "--when", condition, status=2)


def test_a_name_in_two_other_apids_must_be_qualified(report):
    items = THERMAL, item(CLOCK, component("n", count=2), apid="0x64, 0x66")
    data = thermal([1], [1]) + stamped([0], [[1, 2]]) + stamped([0], [[3, 4]], 0x66)
    chosen = "trend", data, "--fields", "heat", "--when"
    assert "APID 100 or 102" in report(*chosen, "n[1] == 4", items=items, status=2)
    assert details(report(*chosen, "latest(102, n)[1] == 4", items=items)) == ["heat_C1 1 0 0 1"]


def test_wild_points_are_counted_and_left_out(report):
    heat = [10, 12] * 15 + [900]
    text = report("trend", thermal(range(31), heat), "--wild", 3)
    assert details(text) == ["heat 31 0 1 1"]
    assert records(text) == [pytest.approx([15.5, 96.774, 10, 12, 11, (30 / 29) ** 0.5])]


def test_a_small_spread_on_a_large_value_is_not_lost(report):
    bodies = [(10**12 + n % 3).to_bytes(8) for n in range(30)]
    items = (item(CLOCK, component("n", nbits=64)),)
    assert records(report("trend", stamped(range(30), bodies), items=items))[0][5] == pytest.approx(
        (20 / 29) ** 0.5, rel=1e-4
    )


def test_a_file_gives_each_point_its_own_windows_and_condition(report):
    data = power(range(20), range(20, 40)) + thermal(range(20), range(20))
    rules = "point,window,condition\nheat,0:00:10,\nheat,,HIGH: volts >= 35\n"
    assert details(report("trend", data, rules=rules)) == ["heat 20 0 0 2", "heat_HIGH 20 15 0 1"]
    page = lxml.html.fromstring(report("trend", data, "--format", "html", rules=rules))
    assert page.xpath("(//tr)[last()]/td/text()")[:-1] == [
        *("heat_HIGH", "Entire timespan", "K", "2005-09-12 14:43:10.000000"),
        *("25.000", "15", "19", "17"),
    ]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--window", "soon"], "not a length of time"),
        (["--window", "0"], "not a length of time"),
        (["--step", "5"], "needs a window"),
        (["--window", "1d", "--step", "1"], "at most 1000 steps"),
        (["--wild", "0"], "above 0"),
    ],
)
def test_wrong_windows_are_refused(report, arguments, message):
    assert message in report("trend", power([0], [50]), *arguments, status=2)
