import numpy as np
from matplotlib.dates import date2num

from tests.support import component, item, packet, packets, real_data
from tests.support.probe import EPOCH, power, thermal


def seconds(days):
    return np.round((np.asarray(days) - date2num(np.datetime64(EPOCH))) * 86_400, 1).tolist()


def labels(axes):
    return [" ".join(label.get_text().split()) for label in axes.get_yticklabels()]


def test_several_apids_give_a_timeline_with_their_losses(plot):
    whole = power(range(10), [50] * 10)
    data = whole[: 3 * 12] + whole[5 * 12 :] + packet("0102", 999) + thermal([0, 5], [1, 2])
    (axes,) = plot(data, output="a.png").axes
    assert labels(axes) == ["Probe power 100", "Probe thermal 101", "undefined 999"]
    assert labels(axes.child_axes[0]) == ["8 packets, 1 gap", "2 packets", "1 packet"]
    bars = [path.get_extents().intervalx for path in axes.collections[0].get_paths()]
    assert seconds(bars) == [[0, 3], [5, 10]]
    assert seconds(axes.lines[0].get_xdata()) == [5]


def test_packets_with_nothing_to_draw_give_a_timeline_by_number(plot):
    (axes,) = plot(packets("0102", "0304"), items=(item(component("body", "Undef", 16)),)).axes
    assert (labels(axes), axes.get_xlabel()) == (["Probe sample 100"], "packet")


def test_a_lost_frame_shows_in_flight_data(plot):
    (axes,) = plot(real_data("jpss/snpp_65.cadu")).axes
    assert labels(axes)[:2] == ["VIIRS M3 802", "VIIRS M2 803"]
    assert "1 gap" in labels(axes.child_axes[0])[1]
