"""Each format, read back by another library, holds the values that were packed."""

import csv
import json
import subprocess
import sys

import numpy as np
import pandas as pd
import pyarrow.parquet as pq
import pytest
import xarray as xr

import mdrkit
from mdrkit.export import folder, netcdf, text
from mdrkit.export.folder import Form, write_folder
from tests.support import (
    aggregate,
    awkward,
    component,
    dependency,
    packets,
    polynomial,
    real_data,
    variant,
)
from tests.support.awkward import TIMES, VALUES, same


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


@pytest.fixture(params=["at once", "a record at a time"])
def written(request, tmp_path, out, monkeypatch):
    """Writes the awkward packets in a format. Batches then differ in shapes, widths and masks."""
    release = mdrkit.load(awkward.definition(tmp_path))
    pieces = [awkward.DATA] if request.param == "at once" else awkward.PACKETS
    monkeypatch.setattr(folder, "_WRITE_BYTES", 0)

    def written(format):
        tables = (release.decode(piece, kind="packets", prefix=0)[100] for piece in pieces)
        assert write_folder(tables, out, Form(format, raw=True)) == {100: 5}
        return out / f"apid_0100.{folder.SUFFIXES[format]}"

    written.release = release
    return written


def write(release, data, out, format):
    write_folder(release.decode(data).values(), out, Form(format, raw=True))
    return out / f"apid_0100.{folder.SUFFIXES[format]}"


def csv_columns(path):
    with path.open(newline="", encoding="utf-8") as file:
        return {name: list(cells) for name, *cells in zip(*csv.reader(file), strict=True)}


def test_csv(written):
    found = csv_columns(written("csv"))
    assert next(iter(found)) == "time"
    assert found["time"] == [f"{time}Z" if time else "" for time in TIMES]
    for name in ("mode", "big", "low", "volts_raw", "last"):
        same([int(cell) if cell else None for cell in found[name]], VALUES[name])
    for name in ("single", "double", "volts"):
        same([float(cell) if cell else None for cell in found[name]], VALUES[name])
    assert [json.loads(cell) for cell in found["words"]] == VALUES["words"]
    assert found["grid[1][0]"] == ["3", "3", "3", "", ""]
    assert found["text"] == ['\'=a,"b"', "\xe9\u2400\nz", "plain", "", ""]
    assert found["mode_label"] == ["OFF", "'=ON, high", "", "OFF", ""]
    assert found["blob"] == ["0x004243440000000000", "0x" + "ff" * 9, "0x" + "00" * 9, "", ""]


def test_pandas_reads_csv(written):
    frame = pd.read_csv(written("csv"), dtype={"big": "UInt64"}, parse_dates=["time"])
    assert frame["big"][:3].tolist() == VALUES["big"][:3]
    assert frame["time"][1] == pd.Timestamp(TIMES[1], tz="UTC")
    assert frame["double"][2] == -np.inf
    assert frame["blob"][2] == "0x" + "00" * 9


def test_json_lines_are_strict_json(written):
    lines = written("jsonl").read_text().splitlines()
    records = [json.loads(line, parse_constant=pytest.fail) for line in lines]
    expected = VALUES | {
        "time": [time and f"{time}Z" for time in TIMES],
        "single": [VALUES["single"][0], "Infinity", -0.0, None, None],
        "double": [1 / 3, "NaN", "-Infinity", None, None],
        "blob": [blob and blob.hex() for blob in VALUES["blob"]],
    }
    for name, values in expected.items():
        same([record[name] for record in records], values)


def test_metadata_beside_text_files(written, out):
    written("csv")
    metadata = json.loads((out / "metadata.json").read_text())
    assert (metadata["format_version"], metadata["fingerprint"]) == (1, written.release.fingerprint)
    facts = metadata["files"]["apid_0100.csv"]
    assert (facts["apid"], facts["records"], facts["settings"]) == (100, 5, {})
    columns = {column["name"]: column for column in facts["columns"]}
    assert (columns["volts"]["units"], columns["volts"]["maximum"]) == ("V", 100)
    assert (columns["volts_raw"]["units"], columns["volts_raw"]["field"]) == ("", "volts")
    assert (columns["grid"]["shape"], columns["words"]["shape"]) == ([2, 2], [None])
    assert columns["mode"]["states"][1] == {"start": 1, "end": 1, "name": "=ON, high"}


def test_metadata_keeps_what_it_says_of_other_files(layout, out):
    old, new = layout(component("a")), layout(component("b"))
    write(old, packets("01"), out, "csv")
    write(new, packets("01"), out, "jsonl")
    metadata = json.loads((out / "metadata.json").read_text())
    found = {name: facts["fingerprint"] for name, facts in metadata["files"].items()}
    assert found == {"apid_0100.csv": old.fingerprint, "apid_0100.jsonl": new.fingerprint}
    assert metadata["fingerprint"] is None


def test_parquet(written):
    path = written("parquet")
    table = pq.read_table(path)
    for name, values in VALUES.items():
        same(table[name].to_pylist(), values)
    np.testing.assert_array_equal(table["time"].to_numpy(), np.array(TIMES, "M8[us]"))
    assert table.schema.field("volts").metadata[b"units"] == b"V"
    assert (
        json.loads(table.schema.metadata[b"mdrkit"])["fingerprint"] == written.release.fingerprint
    )
    assert pd.read_parquet(path)["big"].tolist() == [*VALUES["big"][:3], pd.NA, pd.NA]


def test_netcdf_as_stored(written):
    with xr.open_dataset(written("netcdf"), mask_and_scale=False) as dataset:

        def values(name):
            return np.ma.masked_equal(dataset[name], dataset[name].attrs["_FillValue"]).tolist()

        for name in ("mode", "big", "low", "volts_raw", "grid", "last"):
            same(values(name), VALUES[name])
        assert values("words") == [[*row, None, None, None][:3] for row in VALUES["words"]]
        assert values("blob") == [list(blob or [None] * 9) for blob in VALUES["blob"]]
        assert dataset["text"].values.tolist() == ['=a,"b"', "\xe9\u2400\nz", "plain", "", ""]
        assert dataset["apid"].dtype == np.uint16
        assert "_FillValue" not in dataset["apid"].attrs


def test_netcdf_by_its_conventions(written):
    with xr.open_dataset(written("netcdf")) as dataset:
        np.testing.assert_array_equal(dataset.coords["time"], np.array(TIMES, "M8[us]"))
        np.testing.assert_array_equal(dataset["last"], [255, 0, 1, np.nan, np.nan])
        np.testing.assert_array_equal(dataset["volts"], [1, 1.5, 2, np.nan, np.nan])
        assert dataset["grid"].dims == ("record", "row", "grid_index")
        assert dataset["volts"].attrs["units"] == "V"
        assert dataset["mode"].attrs["flag_values"].tolist() == [0, 1]
        assert dataset["mode"].attrs["flag_meanings"] == "OFF _ON_high"
        assert dataset.attrs["fingerprint"] == written.release.fingerprint


def test_netcdf_opens_whatever_the_names_and_units(layout, out):
    release = layout(
        component("../up/x", xml='units="seconds since boot"'),
        component("record"),
        component("n"),
        component("none", count="n"),
    )
    with xr.open_dataset(write(release, packets("070800"), out, "netcdf")) as dataset:
        assert dataset["x.._up_x"].values.tolist() == [7]
        assert dataset["x.._up_x"].attrs["field"] == "../up/x"
        assert dataset["x.._up_x"].attrs["source_units"] == "seconds since boot"
        assert dataset["record"].dims == ("record_index",)
        assert dataset["none"].shape == (1, 0)


def test_one_long_record_does_not_pad_a_whole_batch_in_memory(layout, out, monkeypatch):
    monkeypatch.setattr(netcdf, "_PADDED_BYTES", 100)
    release = layout(component("n"), component("v", count="n"))
    data = packets(*["0107"] * 50, "c8" + "09" * 200, "00")
    with xr.open_dataset(write(release, data, out, "netcdf")) as dataset:
        assert dataset["v"].sum("v_index").values.tolist() == [7] * 50 + [1800, 0]
        assert dataset["v"].count() == 250


def test_fields_keep_their_names_and_added_columns_give_way(layout, out):
    release = layout(
        component("stamp", time_epoch="2020-01-01T00:00:00"),
        component("time"),
        component("v", inner=polynomial("2, 0")),
        component("v_raw"),
        component("=cmd|x"),
    )
    found = csv_columns(write(release, packets("0102030405"), out, "csv"))
    assert next(iter(found.items())) == ("record_time", ["2020-01-01T00:00:01.000000Z"])
    named = [found[name] for name in ("time", "v", "v_raw_2", "v_raw", "'=cmd|x")]
    assert named == [["2"], ["6.0"], ["3"], ["4"], ["5"]]


def test_csv_shapes_come_from_the_definition(layout, out):
    release = layout(
        component("mode"),
        variant(dependency("mode", 0), component("v", count=1)),
        variant(component("v", count=2)),
        component("long", count=300),
        component("twice", nbits=16, compute="2 * long"),
        aggregate("rest", component("t", "Char", 16), repeat_to_end=0),
    )
    found = csv_columns(write(release, packets("0007" + "01" * 300 + "2261"), out, "csv"))
    assert (found["v[0]"], found["v[1]"]) == (["7"], [""])
    assert json.loads(found["twice"][0]) == [2] * 300
    assert json.loads(found["t"][0]) == ['"a']


@pytest.mark.parametrize("bits", [8, 16, 32, 64])
def test_numbers_of_every_length_are_spelled_as_python_does(layout, out, bits, monkeypatch):
    monkeypatch.setattr(text, "_VALUES_A_SLICE", 500)
    width = max(bits, 32)
    release = layout(
        aggregate(
            "same",
            *(component("u", nbits=bits), component("i", "SInt", bits)),
            component("f", "Float", width),
            xml='choice="true"',
        )
    )
    powers = [10**power + step for power in range(20) for step in (-1, 0)]
    drawn = np.random.default_rng(bits).integers(0, 2**64, 200, np.uint64).tolist()
    numbers = [sign * number % 2**bits for number in powers + drawn for sign in (1, -1)]
    bodies = [number.to_bytes(bits // 8).ljust(width // 8, b"\1") for number in numbers]
    found = csv_columns(write(release, packets(*bodies), out, "csv"))
    assert found["u"] == list(map(str, numbers))
    assert found["i"] == [str(int.from_bytes(body[: bits // 8], signed=True)) for body in bodies]
    same(list(map(float, found["f"])), np.frombuffer(b"".join(bodies), f">f{width // 8}").tolist())


def test_times_before_1970_are_spelled_right(layout, out):
    release = layout(component("t", nbits=32, time_epoch="1958-01-01T00:00:00", time_unit=1e-3))
    found = csv_columns(write(release, packets("05265bff"), out, "csv"))
    assert found["time"] == ["1958-01-01T23:59:59.999000Z"]


def test_real_images_come_back_from_parquet_and_netcdf(out):
    result = mdrkit.load("npp").decode(real_data("jpss/viirs_day.pkt"), 801)
    counts = result[801]["counts"]
    for format in ("parquet", "netcdf"):
        write_folder(result.values(), out, Form(format))
    assert pq.read_table(out / "apid_0801.parquet")["counts"].to_pylist() == counts.tolist()
    with xr.open_dataset(out / "apid_0801.nc") as dataset:
        np.testing.assert_array_equal(dataset["counts"], counts.astype(float).filled(np.nan))


@pytest.mark.parametrize("format", folder.SUFFIXES)
def test_an_interrupted_run_leaves_only_the_earlier_output(layout, out, format, monkeypatch):
    monkeypatch.setattr(folder, "_WRITE_BYTES", 0)
    release = layout(component("v"))
    write(release, packets("01"), out, format)
    before = {path: path.read_bytes() for path in out.iterdir()}

    def interrupted():
        yield release.decode(packets("02"))[100]
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_folder(interrupted(), out, Form(format))
    assert {path: path.read_bytes() for path in out.iterdir()} == before


FULL_DISK = """
import resource, sys
from mdrkit.cli.main import main
resource.setrlimit(resource.RLIMIT_FSIZE, (8000, 8000))
sys.exit(main(sys.argv[1:]))
"""


@pytest.mark.parametrize("format", folder.SUFFIXES)
def test_a_full_disk_is_named_and_spoils_nothing(tmp_path, out, format):
    definition = awkward.definition(tmp_path)
    earlier = write(mdrkit.load(definition), awkward.DATA, out, format)
    before = {path: path.read_bytes() for path in out.iterdir()}
    bodies = [awkward.PACKETS[0][6:]] * 300
    (tmp_path / "in.pkt").write_bytes(packets(*bodies))
    arguments = ["decode", tmp_path / "in.pkt", "--mdr", definition, "-o", out, "--format", format]
    done = subprocess.run(
        [sys.executable, "-B", "-c", FULL_DISK, *arguments], capture_output=True, text=True
    )
    assert (done.returncode, done.stderr) == (2, f"mdr: cannot write {earlier}: File too large\n")
    assert {path: path.read_bytes() for path in out.iterdir()} == before
