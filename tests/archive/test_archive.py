"""Archives on a real cluster of worker processes, on loopback."""

import json
import os
import signal
import socket
import subprocess
import sys
from itertools import pairwise

import numpy as np
import psutil
import pyarrow.parquet as pq
import pytest

import mdrkit
from mdrkit.archive.cluster import connected
from mdrkit.cli.main import main
from tests.support import (
    component,
    dependency,
    document,
    item,
    mathml,
    packet,
    packets,
    real_data,
    save,
    variant,
)

SCALED = mathml("<apply><times/><ci>x</ci><ci>gain</ci></apply>")
FORMAT = document(
    item(component("v", inner=SCALED), let="gain = latest(0x65, g)"),
    item(
        component("page"),
        variant(dependency("page", 0), component("g")),
        variant(component("other")),
        apid="0x65",
        name="gains",
    ),
    item(component("parts", count=3), apid="0x66", name="joined", group="join"),
)


@pytest.fixture(scope="module")
def client():
    with connected(2, None) as client:
        yield client


@pytest.fixture
def release(tmp_path):
    return mdrkit.load(save(tmp_path, FORMAT))


@pytest.fixture
def archive(tmp_path, client, release):
    def archive(paths, release=release, **keywords):
        return mdrkit.decode_archive(release, paths, tmp_path / "out", scheduler=client, **keywords)

    archive.values = lambda apid, name: read(tmp_path / "out", apid)[name].to_pylist()
    archive.files = lambda: {
        path: path.stat().st_mtime_ns for path in (tmp_path / "out").rglob("*") if path.is_file()
    }
    return archive


def saved(folder, pieces):
    paths = [folder / f"{number:03}.pkt" for number in range(len(pieces))]
    for path, piece in zip(paths, pieces, strict=True):
        path.write_bytes(piece)
    return paths


def cut(data, places):
    return [data[start:stop] for start, stop in pairwise([0, *places, len(data)])]


def read(folder, apid):
    return pq.read_table(folder / f"apid_{apid:04}")


def doubled(files=4):
    """A gain of 2, then files of five values each, counting from 0."""
    values = [packets(*([5 * n + k] for k in range(5)), first=5 * n) for n in range(files)]
    return [packet("0002", 101) + values[0], *values[1:]]


def assert_as_single_process(folder, outcome, result):
    assert sorted(path.name for path in folder.glob("apid_*")) == [f"apid_{a:04}" for a in result]
    for apid, table in result.items():
        assert read(folder, apid).equals(table.to_arrow())
    assert sorted(outcome.faults, key=str) == sorted(result.report.faults, key=str)
    assert outcome.total_bytes == result.report.total_bytes


def test_a_calibration_is_drawn_on_however_many_files_back(tmp_path, archive):
    pieces = [piece + packet("0109", 101, n + 1) for n, piece in enumerate(doubled(12))]
    outcome = archive(saved(tmp_path, pieces))
    assert archive.values(100, "v") == [2.0 * n for n in range(60)]
    assert (outcome.records, outcome.faults) == ({100: 60, 101: 13}, [])


def test_files_may_be_cut_inside_packets_and_groups(tmp_path, archive, release):
    data = b"".join(
        packet([0, n + 2], 101, n)
        + packet([n], 102, 3 * n, flags=1)
        + packet([10], count=n)
        + packet([n + 1], 102, 3 * n + 1, flags=0)
        + packet([n + 2], 102, 3 * n + 2, flags=2)
        for n in range(6)
    )
    paths = saved(tmp_path, cut(data, [75, 79, 79, 87, 100, 111, 150, 201]))
    outcome = archive(paths)
    assert archive.values(100, "v") == [20, 30, 40, 50, 60, 70]
    assert archive.values(102, "parts") == [[n, n + 1, n + 2] for n in range(6)]
    assert_as_single_process(tmp_path / "out", outcome, release.decode(paths))


def test_a_gap_at_a_file_boundary_is_a_fault_and_strict_stops_there(tmp_path, archive):
    paths = saved(tmp_path, doubled())
    del paths[1]
    (fault,) = archive(paths).faults
    assert (fault.kind, fault.source, fault.offset) == ("gap", str(paths[1]), 0)
    with pytest.raises(mdrkit.FaultError, match="gap"):
        archive(paths, strict=True)


def test_real_predictors_and_groups_cross_files(tmp_path, archive):
    data, release = real_data("jpss/viirs_day.pkt").read_bytes(), mdrkit.load("npp")
    places = np.sort(np.random.default_rng(1).integers(0, len(data), 5)).tolist()
    paths = saved(tmp_path, cut(data, places))
    outcome = archive(paths, release, apids=[801])
    assert_as_single_process(tmp_path / "out", outcome, release.decode(paths, 801))
    assert archive.values(801, "counts") == release.decode(data)[801]["counts"].tolist()


def test_a_second_run_skips_what_is_finished(tmp_path, archive):
    paths = saved(tmp_path, doubled())
    first, before = archive(paths), archive.files()
    again = archive(paths)
    assert (again.parts_written, again.parts_skipped, again.records) == (0, 4, first.records)
    assert archive.files() == before
    (tmp_path / "out/apid_0100/part-0000002.parquet").write_bytes(b"PAR1")
    assert archive(paths).parts_written == 1
    assert archive.values(100, "v") == [2.0 * n for n in range(20)]


def test_added_and_removed_inputs_lose_and_double_nothing(tmp_path, archive):
    paths = saved(tmp_path, doubled(5))
    archive(paths[:3])
    assert archive(paths).parts_skipped == 2
    assert archive.values(100, "v") == [2.0 * n for n in range(25)]
    archive(paths[:2])
    assert archive.values(100, "v") == [2.0 * n for n in range(10)]
    summary = json.loads((tmp_path / "out/_dataset.json").read_text())
    assert (summary["inputs"], summary["records"]["100"]) == (list(map(str, paths[:2])), 10)
    assert len(list((tmp_path / "out/_parts").iterdir())) == 2


def test_a_changed_input_release_or_option_is_not_skipped(tmp_path, archive):
    paths = saved(tmp_path, doubled())
    archive(paths)
    paths[0].write_bytes(packet("0003", 101) + doubled()[0][8:])
    archive(paths)
    assert archive.values(100, "v") == [3.0 * n for n in range(20)]
    archive(paths, raw=True)
    assert archive.values(100, "v_raw") == list(range(20))
    archive(paths, save(tmp_path, FORMAT.replace("<times/>", "<plus/>")), raw=True)
    assert archive.values(100, "v") == [3.0 + n for n in range(20)]


def test_an_interrupted_run_keeps_the_earlier_data_set_and_its_own_progress(tmp_path, archive):
    def interrupt(size):
        raise KeyboardInterrupt

    paths = saved(tmp_path, doubled())
    archive(paths)
    with pytest.raises(KeyboardInterrupt):
        archive(paths, fields="v", progress=interrupt)
    assert archive.values(100, "sequence_count") == list(range(20))
    assert archive(paths, fields="v").parts_skipped >= 1
    assert read(tmp_path / "out", 100).column_names == ["time", "v"]
    assert sorted(os.listdir(tmp_path / "out")) == ["_dataset.json", "_parts", "apid_0100"]


def test_an_unreadable_input_is_reported_and_taken_up_later(tmp_path, archive):
    paths = saved(tmp_path, doubled())
    paths[2].rename(tmp_path / "away")
    assert [fault.source for fault in archive(paths).unreadable] == [str(paths[2])]
    assert archive.values(100, "v") == [2.0 * n for n in (*range(10), *range(15, 20))]
    (tmp_path / "away").rename(paths[2])
    assert archive(paths).parts_skipped == 2
    assert archive.values(100, "v") == [2.0 * n for n in range(20)]


def test_an_unwritable_folder_is_named(tmp_path, release, client):
    paths = saved(tmp_path, doubled())
    with pytest.raises(mdrkit.OutputError, match=r"cannot write .*out: Not a directory"):
        mdrkit.decode_archive(release, paths, paths[0] / "out", scheduler=client)


def test_the_command_joins_a_scheduler_by_its_address(tmp_path, client, capsys):
    paths = list(map(str, saved(tmp_path, doubled())))
    rest = ["--mdr", str(save(tmp_path, FORMAT)), "-o", str(tmp_path / "out")]
    assert main(["decode", *paths, *rest, "--scheduler", client.scheduler.address]) == 0
    assert "holds 21 records of 2 APIDs; parts: 4 written, 0 skipped" in capsys.readouterr().err


def test_a_scheduler_that_does_not_answer_is_named(tmp_path, release, monkeypatch):
    monkeypatch.setattr("mdrkit.archive.cluster._CONNECT_SECONDS", 0.2)
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{unheard.getsockname()[1]}"
        with pytest.raises(mdrkit.MdrError, match=f"cannot reach the Dask scheduler at {address}"):
            mdrkit.decode_archive(release, saved(tmp_path, doubled()), tmp_path, scheduler=address)


def test_a_local_cluster_listens_on_loopback_alone(client):
    processes = [psutil.Process(pid) for pid in (os.getpid(), *client.run(os.getpid).values())]
    sockets = [each for process in processes for each in process.net_connections()]
    assert {each.laddr.ip for each in sockets if each.status == "LISTEN"} == {"127.0.0.1"}
    assert not client.cluster.scheduler.http_application.applications


def test_a_worker_killed_while_it_writes_loses_and_doubles_nothing(tmp_path, archive, client):
    mark = tmp_path / "killed"

    def die_once_before_a_receipt():
        from mdrkit.archive import parts

        def write_json(target, content, write=parts.write_json):
            if content["input"].endswith("005.pkt") and not mark.exists():
                mark.touch()
                os.kill(os.getpid(), signal.SIGKILL)
            write(target, content)

        parts.write_json = write_json

    client.run(die_once_before_a_receipt)
    outcome = archive(saved(tmp_path, doubled(12)))
    assert mark.exists()
    assert archive.values(100, "v") == [2.0 * n for n in range(60)]
    assert outcome.records == {100: 60, 101: 1}


def test_the_command_starts_its_own_workers_and_is_quiet(tmp_path):
    paths = saved(tmp_path, doubled())
    rest = ["--mdr", save(tmp_path, FORMAT), "-o", "out", "--workers", "1"]
    command = [sys.executable, "-m", "mdrkit", "decode", *paths, *rest]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    said = "out holds 21 records of 2 APIDs; parts: 4 written, 0 skipped as finished\n"
    assert (done.returncode, done.stderr) == (0, said)
    assert read(tmp_path / "out", 100)["v"].to_pylist() == [2.0 * n for n in range(20)]
