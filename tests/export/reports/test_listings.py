import io
import re
import shlex

import lxml.html
import numpy as np
import pandas as pd
import pytest

from mdrkit.cli.main import main
from tests.support import component, item, packets, polynomial, real_data
from tests.support.probe import CLOCK, THERMAL, power, stamped, states, thermal


def test_rows_of_the_books_example_a8(report):
    first = item(
        CLOCK,
        component("NBX1PW2", inner=states(Off=0, On=1)),
        component("NBX1P9V", inner=polynomial("0.08213, 0")),
        component("NBX1DATA", inner=states(RTPBK=0)),
    )
    second = item(
        CLOCK,
        component("HRDXDMA"),
        component("HRDX1P10V", inner=polynomial("0.0746, 0")),
        apid="0x65",
        name="second",
    )
    data = stamped([20], [[3, 127]], 0x65) + stamped([19], [[0, 127, 0]])
    name, *lines = report("sds", data, "--vehicle", "NPP", items=(first, second)).splitlines()
    assert re.fullmatch(r"# Filename: npp_sds_\d{8}_\d{6}_\d{6}\.txt", name)
    assert lines == [
        "# Entries: 5",
        "# Time LRV raw engr",
        '"2005-09-12 14:43:19.000000" NBX1PW2 0.000000e+00 Off',
        '"2005-09-12 14:43:19.000000" NBX1P9V 1.270000e+02 1.043051e+01',
        '"2005-09-12 14:43:19.000000" NBX1DATA 0.000000e+00 RTPBK',
        '"2005-09-12 14:43:20.000000" HRDXDMA 3.000000e+00 3.000000e+00',
        '"2005-09-12 14:43:20.000000" HRDX1P10V 1.270000e+02 9.474200e+00',
    ]


@pytest.mark.parametrize("report", ["whole", "in pieces"], indirect=True)
def test_shuffled_packets_are_listed_in_time_order_without_missing_values(report):
    times = np.random.default_rng(1).permutation(60)
    data = power(times, [None if t == 7 else t for t in times]) + thermal([30.5, 2.5], [-30, -2])
    lines = report("sds", data, "--fields", "volts,heat").splitlines()
    assert lines[1] == "# Entries: 61"
    expected = sorted([*range(7), *range(8, 60), -2, -30], key=lambda v: abs(v) + (v < 0) / 2)
    assert [float(line.split()[-1]) for line in lines[3:]] == expected


def test_elements_shared_names_and_awkward_text_stay_single_cells(report):
    mode = component("the mode", inner=states(**{"not ready": 0}))
    items = item(CLOCK, component("n", count=2), mode), item(CLOCK, component("n"), apid="0x65")
    data = stamped([0, 1], [[5, 6, 0], [7, 8, 9]]) + stamped([0], [[4]], 0x65)
    rows = [shlex.split(line) for line in report("sds", data, items=items).splitlines()[3:]]
    assert [(row[1], row[3]) for row in rows] == [
        ("100:n[0]", "5.000000e+00"),
        ("100:n[1]", "6.000000e+00"),
        ("the mode", "not ready"),
        ("101:n", "4.000000e+00"),
        ("100:n[0]", "7.000000e+00"),
        ("100:n[1]", "8.000000e+00"),
        ("the mode", "9.000000e+00"),
    ]


def test_a_folder_gets_the_books_file_name_which_the_header_repeats(report, tmp_path):
    report("sds", power([0], [50]), "-o", f"{tmp_path}/out/", "--vehicle", "../N01")
    (path,) = (tmp_path / "out").iterdir()
    assert path.name.startswith("n01_sds_")
    assert path.read_text().startswith(f"# Filename: {path.name}\n# Entries: 2\n")


def test_ad_hoc_listing_joins_apids_by_time_and_keeps_repeated_times(report):
    data = power([0, 1, 1, 2, 3], [50, 51, 52.5, None, 9], [0, 1, 1, 7, 0]) + thermal([1], [-4])
    text = report("adhoc", data, "--stop", "2005-09-12T14:43:03")
    assert "Data Start: 2005-09-12 14:43:00.000000\nData End:   2005-09-12 14:43:03.000000" in text
    assert [" ".join(line.split()) for line in text.splitlines()[5:]] == [
        "Time volts mode heat",
        "2005-09-12 14:43:00.000000 50 SAFE -",
        "2005-09-12 14:43:01.000000 51 SUN -4",
        "2005-09-12 14:43:01.000000 52.5 SUN -",
        "2005-09-12 14:43:02.000000 - 7 -",
    ]


def test_ad_hoc_listing_keeps_every_digit_of_a_64_bit_integer(report):
    items = (item(CLOCK, component("big", nbits=64)),)
    text = report("adhoc", stamped([0], [b"\xff" * 7 + b"\xfe"]), items=items)
    assert text.split()[-1] == "18446744073709551614"


def test_text_stays_text_in_html(report):
    name = component("<i>x", inner=states(**{"&lt;script&gt;": 0}), xml='units="&lt;b&gt;"')
    data, items = stamped([0], [[0]]), (item(CLOCK, name),)
    text = report("adhoc", data, "--format", "html", "--vehicle", "<u>", items=items)
    page = lxml.html.fromstring(text)
    assert not page.xpath("//i | //script | //b | //u")
    assert page.xpath("//th/text()") == ["Time", "<i>x (<b>)"]
    assert page.xpath("//td/text()") == ["2005-09-12 14:43:00.000000", "<script>"]


def test_requests_that_cannot_be_met_say_why(report):
    data = power([0], [50])
    assert 'did you mean "volts"' in report("sds", data, "--fields", "vols", status=2)
    assert '"heat" is no numeric field' in report("sds", data, "--fields", "heat", status=2)
    assert "time range" in report("sds", data, "--start", "2020-01-01", status=2)
    assert "no records" in report("sds", b"", status=2)
    assert "does not apply" in report("sds", data, "--window", "60", status=2)


def test_records_without_a_time_are_listed_only_if_there_are_no_others(report):
    items, data = (item(component("n")), THERMAL), packets("09", "04")
    assert report("adhoc", data, items=items).split()[-4:] == ["-", "9", "-", "4"]
    assert "min: 4    max: 9    avg: 6.5" in report("trend", data, items=items)
    assert "no windows" in report("trend", data, "--window", 5, items=items, status=2)
    assert "# Entries: 1\n" in report("sds", data + thermal([0], [1]), items=items)


def test_flight_diary_reads_back_as_numpy_unpacks_it(capsys):
    path = real_data("jpss/noaa20_diary.pkt")
    assert main(["report", "sds", str(path), "--fields", "position_x"]) == 0
    rows = pd.read_csv(io.StringIO(capsys.readouterr().out), sep=" ", comment="#", header=None)
    expected = np.fromfile(path, np.uint8).reshape(-1, 71)[:, 23:27].copy().view(">f4")[:, 0]
    assert rows[0][0] == "2021-04-09 00:00:00.007137"
    np.testing.assert_allclose(rows[3], expected, rtol=6e-7)
