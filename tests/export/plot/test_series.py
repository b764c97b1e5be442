import struct
import sys

import matplotlib
import numpy as np
import pytest
from lxml import etree

from mdrkit.export.plot.lines import traced
from tests.support import component, item, packets, real_data
from tests.support.probe import CLOCK, power, stamped, states, thermal

NAN = np.nan


def titles(figure):
    return [axes.get_title("left") for axes in figure.axes]


def texts(artists):
    return [artist.get_text().strip() for artist in artists]


def test_a_line_breaks_at_gaps_and_missing_values_and_shows_its_limits(plot):
    data = power([0, 1, 2, 3, 9, 10], [30, 40, None, 50, 60, 70])
    (axes,) = plot(data, "--fields", "volts").axes
    np.testing.assert_array_equal(axes.lines[0].get_ydata(), [30, 40, NAN, 50, NAN, 60, 70])
    assert axes.get_ylabel() == "V"
    assert [line.get_ydata()[0] for line in axes.lines[-4:]] == [100, 80, 20, 10]
    assert texts(axes.get_legend().texts)[:2] == ["critical > 100", "warning > 80"]


def test_raw_values_have_no_limits(plot):
    (axes,) = plot(power([0, 1], [30, 40]), "--fields", "volts", "--raw").axes
    assert axes.lines[0].get_ydata().tolist() == [60, 80]
    assert axes.get_legend() is None


def test_states_are_named(plot):
    (axes,) = plot(power(range(4), [50] * 4, [2, 0, 77, 2]), "--fields", "mode").axes
    assert texts(axes.get_yticklabels()) == ["SAFE (0)", "EARTH (2)", "unlisted (77)"]
    assert axes.lines[0].get_ydata().tolist() == [1, 0, 2, 1]


def test_a_million_points_keep_their_spikes_and_gaps():
    x = np.r_[0:400_000, 500_000:1_100_000].astype(float)
    y = np.sin(x / 1e4)
    y[[1234, 876_543]] = 9, -7
    y[600_000:610_000] = NAN
    at, thinned = traced(x, y, 1.5)
    assert len(at) < 10_000
    assert (np.nanmax(thinned), np.nanmin(thinned)) == (9, -7)
    breaks = at[np.flatnonzero(np.diff(np.isnan(thinned).astype(int)) == 1)]
    np.testing.assert_allclose(breaks, [400_000, 700_000], atol=400)


def test_records_are_put_in_time_order_and_a_stray_time_is_told_of(plot):
    times = [*range(19, -1, -1), 4_000_000]
    figure = plot(thermal(times, [*range(19, -1, -1), 99]))
    assert figure.axes[0].lines[0].get_ydata().tolist() == list(range(20))
    assert "1 not drawn" in figure.subfigs[0].texts[1].get_text()


def test_without_times_records_are_numbered(plot):
    (axes,) = plot(packets("05", "07"), items=(item(component("n")),)).axes
    assert axes.get_xlabel() == "record"
    assert axes.lines[0].get_xydata().tolist() == [[0, 5], [1, 7]]


def test_unasked_it_draws_the_marked_field_or_else_those_that_change(plot):
    data = stamped(range(3), [[1, 5, 5], [1, 6, 9], [1, 7, 2]])
    plain = item(CLOCK, component("still"), component("one"), component("other"))
    assert titles(plot(data, items=(plain,))) == ["one", "other"]
    marked = item(CLOCK, component("still", plot="series"), component("one"), component("other"))
    assert titles(plot(data, items=(marked,))) == ["still"]


def test_fields_of_several_apids_share_a_time_axis(plot):
    data = power(range(9), range(30, 39)) + thermal([0, 4, 8], [1, 2, 3])
    figure = plot(data, "--fields", "heat,100:volts", "--start", "2005-09-12T14:43:04")
    assert titles(figure) == ["APID 100: volts", "APID 101: heat"]
    assert figure.axes[1].lines[0].get_ydata().tolist() == [2, 3]
    assert figure.axes[0].get_xlim() == figure.axes[1].get_xlim()


def test_a_short_array_is_a_line_for_each_element_and_a_long_one_a_curve(plot):
    items = (item(CLOCK, component("few", count=2), component("many", count=40)),)
    data = stamped([0, 1], [range(42), range(100, 142)])
    (axes,) = plot(data, "--fields", "few", items=items).axes
    assert texts(axes.get_legend().texts) == ["[0]", "[1]"]
    (axes,) = plot(data, items=items).axes
    assert axes.lines[0].get_ydata().tolist() == list(range(2, 42))
    (axes,) = plot(data, "--fields", "many[3]", items=items).axes
    assert axes.lines[0].get_ydata().tolist() == [5, 105]


def test_the_flight_interferogram_is_a_curve(plot):
    (axes,) = plot(real_data("jpss/snpp_cris.pkt")).axes
    assert [(y[403], y.sum()) for y in (line.get_ydata() for line in axes.lines)] == [
        (674, 199),
        (82, 151),
    ]


def test_text_stays_text_whatever_the_users_settings(plot, tmp_path, monkeypatch):
    monkeypatch.setitem(matplotlib.rcParams, "text.usetex", True)
    odd = r"_a$\frac{$<b>"
    field = component(odd, inner=states(**{"$x^$": 1}), xml='units="$^$"')
    plot(stamped([0], [[1]]), "--title", "$\\bad$\x01", items=(item(CLOCK, field),), output="a.svg")
    words = set(etree.parse(tmp_path / "a.svg").getroot().itertext())
    assert {odd, "$^$", "$x^$ (1)", r"$\bad$\x01"} <= words


@pytest.mark.parametrize(("name", "magic"), [("a.png", b"\x89PNG"), ("new/a.PDF", b"%PDF")])
def test_infinite_and_huge_values_do_not_stop_a_picture(plot, tmp_path, name, magic):
    bodies = [struct.pack(">d", value) for value in (1, np.inf, -1.7e308, 1.7e308, NAN)]
    plot(stamped(range(5), bodies), items=(item(CLOCK, component("f", "Float", 64)),), output=name)
    assert (tmp_path / name).read_bytes().startswith(magic)


def test_requests_that_cannot_be_met_say_why(plot, monkeypatch):
    data = power([0], [50])
    assert "must end in" in plot(data, output="a.txt", status=2)
    assert 'did you mean "volts"' in plot(data, "--fields", "vols", status=2)
    assert "no records of the chosen APIDs" in plot(data, "--apid", 101, status=2)
    assert "time range" in plot(data, "--start", "2020-01-01", status=2)
    assert "can only be a series" in plot(data, "--form", "image", status=2)
    assert "no records" in plot(b"", status=2)
    assert "truncated" in plot(power([0, 1], [50, 50])[:-1], "--strict", status=1)
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    assert "[plot]" in plot(data, status=2)
