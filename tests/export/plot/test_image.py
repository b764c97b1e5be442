import numpy as np
import pytest
from matplotlib.colors import to_rgb

from mdrkit.export.plot.image import MISSING
from tests.support import aggregate, component, item, real_data
from tests.support.probe import CLOCK, stamped, states


def band(form, *others, **named):
    pixels = component("counts", count=2, plot=form, **named)
    return (item(CLOCK, aggregate("row", pixels, xml='upperbound="2"'), *others),)


def brightness(figure):
    """Of each pixel, and NaN where it has the colour of a missing value."""
    colours = np.asarray(figure.axes[0].images[0].get_array())
    missing = (colours == np.rint(255 * np.array(to_rgb(MISSING)))).all(axis=-1)
    return np.where(missing, np.nan, colours.sum(axis=-1))


@pytest.mark.parametrize(
    ("form", "order"), [("image", [0, 1, 2, 3]), ("image_flipped", [1, 0, 3, 2])]
)
def test_records_are_stacked(plot, form, order):
    data = stamped([0, 1], [[10, 20, 30, 40], [50, 60, 70, 80]])
    assert (np.diff(brightness(plot(data, items=band(form)))[order].ravel()) > 0).all()


def test_missing_values_and_lost_records_stand_apart(plot):
    data = stamped([0, 1, 2, 4], [[1, 2, 3, 4], [1, 255, 3, 4], [1, 2, 3, 4], [1, 2, 3, 4]])
    missing = np.isnan(brightness(plot(data, items=band("image", missing="x == 255"))))
    assert np.argwhere(missing).tolist() == [[2, 1], [6, 0], [6, 1], [7, 0], [7, 1]]


def test_a_hot_pixel_does_not_take_the_contrast(plot):
    bodies = [[10, 11, 12, 13]] * 99 + [[10, 11, 12, 255]]
    shades = brightness(plot(stamped(range(100), bodies), items=band("image")))
    assert shades[1, 1] - shades[0, 0] > 650


def test_each_state_of_the_scale_has_its_own_colours(plot):
    gain = component("gain", inner=states(high=0, low=1), compute="counts >> 7", plot="image_scale")
    data = stamped([0], [[5, 120, 128 + 1, 128 + 9]])
    shades = brightness(plot(data, items=band("image", gain, value_mask=127))).ravel()
    assert shades[0] < shades[1] <= shades[2] < shades[3]


def test_an_image_without_values_is_still_drawn(plot):
    figure = plot(stamped([0], [[9] * 4]), items=band("image", missing="x == 9"), output="a.png")
    assert np.isnan(brightness(figure)).all()


def test_flight_scans_join_without_seams(plot):
    shades = brightness(plot(real_data("jpss/viirs_day.pkt"), "--apid", 801))
    assert shades.shape == (6 * 16, 6304)
    steps = np.abs(np.diff(shades[:80, 1376:4928], axis=0)).mean(axis=1)
    assert steps[15::16].mean() < 1.5 * steps.mean()
