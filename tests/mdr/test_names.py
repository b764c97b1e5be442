"""The NPP and NPOESS definitions call one thing by one name."""

import pytest

import mdrkit

UNITS = {"", "count", "bit", "byte", "d", "ms", "us", "m", "m/s", "degree", "degree/s", "K"}
UNITS |= {"degC", "1/degC", "degC/ohm", "ohm", "V", "A", "mA", "W"}
CRIS = [1289, *range(1291, 1297), 1315, 1397, 1398]


@pytest.fixture(scope="module")
def npp():
    return mdrkit.load("npp")


def test_a_packet_has_a_title_that_begins_with_its_instrument(npp):
    for definition in npp.values():
        assert "_" not in definition.name
        assert definition.name.startswith(f"{definition.instrument} ")


def test_each_unit_has_one_spelling(npp):
    assert {field.units for one in npp.values() for field in one.fields} == UNITS


@pytest.mark.parametrize(
    ("apids", "columns"),
    [
        ([524, 556, 780, 1397], ["memory_type", "memory_data"]),
        ([524, 780, 1397], ["memory_address"]),
        ([514, 546, 770, 1398], ["test_pattern"]),
        ([*CRIS, 768, 800, 825, 826], ["fsw_version"]),
        (CRIS, ["instrument_id"]),
    ],
)
def test_instruments_share_their_column_names(npp, apids, columns):
    for apid in apids:
        assert set(columns) <= {field.name for field in npp[apid].fields}, apid


@pytest.mark.parametrize("apid", [517, 528, 560, 800, 821, 825, 830, 1291, 1292, 1293, 1294])
def test_unconverted_samples_are_counts(npp, apid):
    assert npp[apid].fields["counts"].units == "count"
