"""Tables as data frames, Arrow tables and data sets, and as text and HTML."""

import subprocess
import sys

import lxml.html
import numpy as np
import pandas as pd
import pytest
import xarray as xr

import mdrkit
from tests.support import awkward, component, item, packet, packets, real_data
from tests.support.awkward import TIMES, VALUES, same


@pytest.fixture
def table(tmp_path):
    return mdrkit.load(awkward.definition(tmp_path)).decode(awkward.DATA)[100]


def test_to_arrow(table):
    found = table.to_arrow(raw=True)
    found.validate(full=True)
    assert found.column_names[0] == "time"
    for name, values in VALUES.items():
        same(found[name].to_pylist(), values)
    assert {"volts_raw", "mode_label"}.isdisjoint(table.to_arrow(labels=False).column_names)


def test_to_pandas(table):
    frame = table.to_pandas(raw=True)
    for name in ("mode", "mode_label", "big", "low", "volts", "volts_raw", "text", "blob", "last"):
        same([None if pd.isna(value) else value for value in frame[name].tolist()], VALUES[name])
    for name in ("words", "grid"):
        assert [array.tolist() for array in frame[name]] == VALUES[name]
    assert frame["time"].tolist() == [pd.Timestamp(time, tz="UTC") for time in TIMES]
    assert (frame.attrs["apid"], frame.attrs["units"]) == (100, {"volts": "V"})


def test_to_xarray_rounds_no_integer(table, tmp_path):
    dataset = table.to_xarray()
    np.testing.assert_array_equal(dataset.coords["time"], np.array(TIMES, "M8[us]"))
    np.testing.assert_array_equal(dataset["last"], [255, 0, 1, np.nan, np.nan])
    big = dataset["big"]
    assert np.ma.masked_equal(big, big.attrs["_FillValue"]).tolist() == VALUES["big"]
    assert dataset["blob"][0].values.tolist() == list(VALUES["blob"][0])
    dataset.drop_vars("text").to_netcdf(tmp_path / "again.nc", engine="h5netcdf")
    with xr.open_dataset(tmp_path / "again.nc") as again:
        xr.testing.assert_equal(again["words"], dataset["words"])


def test_a_table_of_no_records_converts_and_prints(table):
    empty = table.take([])
    assert empty.to_pandas().shape == (0, len(table.to_pandas().columns))
    assert empty.to_arrow().schema == table.to_arrow().schema
    assert empty.to_xarray()["grid"].shape == (0, 2, 2)
    assert "0 records" in repr(empty)


def test_the_xarray_engine_reads_real_packets():
    path = real_data("jpss/noaa20_diary.pkt")
    dataset = xr.open_dataset(path, engine="mdrkit", apid=11, drop_variables="version")
    assert dataset.sizes == {"record": 7200}
    assert dataset["position_x"].values[0] == np.frombuffer(path.read_bytes()[23:27], ">f4")[0]
    assert dataset["position_x"].attrs["units"] == "m"
    assert "version" not in dataset


def test_the_xarray_engine_takes_a_release_and_a_selection(tmp_path):
    (tmp_path / "in.pkt").write_bytes(awkward.DATA)
    chosen = {"mdr": awkward.definition(tmp_path), "fields": "volts", "raw": True}
    dataset = xr.open_dataset(tmp_path / "in.pkt", engine="mdrkit", stop=TIMES[2], **chosen)
    assert {n: v.values.tolist() for n, v in dataset.items()} == {
        "volts": [1, 1.5],
        "volts_raw": [0, 1],
    }


def test_the_xarray_engine_says_which_apids_there_are(load):
    release = load(item(component("v"), apid="0x64,0x65"))
    data = packet("01") + packet("02", 101)
    with pytest.raises(mdrkit.InputError, match=r"several APIDs \(100, 101\)"):
        xr.open_dataset(data, engine="mdrkit", mdr=release)
    with pytest.raises(mdrkit.InputError, match=r"no record of APID 7; .* 100, 101"):
        xr.open_dataset(data, engine="mdrkit", mdr=release, apid=7)


WITHOUT_EXTRAS = """
import sys, mdrkit
sys.modules.update(pandas=None, pyarrow=None, xarray=None, distributed=None)
release = mdrkit.load(sys.argv[1])
table = release.decode(sys.argv[2])[100]
archive = lambda: mdrkit.decode_archive(release, sys.argv[2], sys.argv[2] + ".out")
for convert in (table.to_pandas, table.to_arrow, table.to_xarray, archive):
    try:
        convert()
    except mdrkit.MdrError as error:
        print(error)
"""


def test_a_missing_extra_gets_its_install_command(tmp_path):
    (tmp_path / "in.pkt").write_bytes(awkward.DATA)
    command = [sys.executable, "-c", WITHOUT_EXTRAS, awkward.definition(tmp_path)]
    lines = subprocess.check_output([*command, tmp_path / "in.pkt"], text=True).splitlines()
    for line, extra in zip(lines, ("pandas", "parquet", "netcdf", "dask"), strict=True):
        assert "pip install" in line
        assert f"[{extra}]" in line


def test_a_table_prints_its_first_records_and_its_last(table, monkeypatch):
    monkeypatch.setenv("COLUMNS", "200")
    rows = {line.split()[0]: " ".join(line.split()[1:]) for line in repr(table).splitlines()}
    assert rows["field"] == "units record 0 record 1 record 2 record 4"
    assert rows["volts"] == "V 1 1.5 2 -"
    assert rows["mode"] == "0 (OFF) 1 (=ON, high) 9 -"
    assert rows["words"] == "[7] [] [65535 0 3] []"
    assert rows["text"] == '=a,"b" \xe9\\x00\\nz plain -'
    monkeypatch.setenv("COLUMNS", "80")
    assert "record 1" not in repr(table)


def test_text_stays_text_in_a_notebook(load):
    release = load(item(component("<b>", "Char", 64), name="&lt;i&gt;"))
    result = release.decode(packets(b"<script>"))
    for shown, text in ((release, "<i>"), (result, "<i>"), (result[100], "<script>")):
        page = lxml.html.fromstring(shown._repr_html_())
        assert text in [cell.text for cell in page.iter("td")]
        assert not page.xpath("//b | //i | //script")
        assert text in repr(shown)
