import fcntl
import json
import os
import pty
import signal
import socket
import subprocess
import sys
import termios
import time

import numpy as np
import pandas as pd
import pytest

from mdrkit.cli.main import main
from tests.support import awkward, component, document, item, packet, packets, real_data, save

GOOD = b"".join(awkward.PACKETS[:3])


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MDRKIT_DEBUG", "")
    awkward.definition(tmp_path)

    def run(*arguments, data=GOOD, mdr="awkward.xml"):
        (tmp_path / "in.pkt").write_bytes(data)
        return main(["decode", "in.pkt", "--mdr", mdr, *arguments]), *capsys.readouterr()

    return run


def words(text):
    return [line.split() for line in text.splitlines()]


def test_real_packets_give_a_csv_file_and_its_metadata(tmp_path, capsys):
    path = real_data("jpss/noaa20_diary.pkt")
    assert main(["decode", str(path), "-o", str(tmp_path)]) == 0
    assert capsys.readouterr() == ("", f"wrote 7200 records of 1 APID to {tmp_path}\n")
    assert sorted(os.listdir(tmp_path)) == ["apid_0011.csv", "metadata.json"]
    frame = pd.read_csv(tmp_path / "apid_0011.csv", dtype={"position_x": "float32"})
    packed = np.frombuffer(path.read_bytes(), np.uint8).reshape(7200, 71)
    assert (frame["position_x"] == packed[:, 23:27].copy().view(">f4")[:, 0]).all()


def test_without_a_folder_it_shows_each_field(run):
    status, out, err = run()
    assert (status, err) == (0, "")
    assert out.startswith("APID 100 (0x064) sample: 3 records\n")
    assert ["volts", "V", "1", "1.5", "2"] in words(out)


def test_chosen_fields_and_times_show_as_rows(run):
    times = ["--start", "2020-01-01T01:00:10+01:00", "--stop", "2020-01-01 00:00:20"]
    status, out, _ = run("--fields", "vo*,n", "--raw", *times, data=awkward.DATA)
    assert status == 0
    assert words(out)[1:] == [
        ["time", "volts", "[V]", "volts_raw", "n"],
        ["2020-01-01T00:00:10.000000", "1.5", "1", "0"],
    ]


def test_text_formats_go_to_standard_output(run):
    assert run("--fields", "last", "--stop", "2020-01-01T00:00:01", "-o", "-") == (
        0,
        "time,last\n2020-01-01T00:00:00.000000Z,255\n",
        "",
    )
    lines = run("--format", "jsonl")[1].splitlines()
    assert [json.loads(line)["big"] for line in lines] == awkward.VALUES["big"][:3]


def test_one_csv_table_takes_one_apid(run, tmp_path):
    save(tmp_path, document(item(component("v"), apid="0x64,0x65")))
    status, _, err = run("-o", "-", mdr="probe.xml", data=packet("01") + packet("02", 101))
    assert status == 2
    assert "cannot hold APIDs 100-101" in err


def test_faults_are_summed_up_and_strict_writes_nothing(run, tmp_path):
    status, _, err = run("-o", "out", "--strict", data=awkward.DATA)
    assert status == 1
    assert "short_packet" in err
    assert not list(tmp_path.glob("out/*"))
    status, _, err = run("-o", "out", data=GOOD + packets(*["01"] * 150, first=3))
    assert status == 0
    assert "faults: 150 short_packet" in err


@pytest.mark.parametrize(
    ("arguments", "data", "reason"),
    [
        ([], b"", "the input is empty"),
        ([], b"Dear reader, this is a letter. " * 50, "not telemetry"),
        ([], packets("01", "02", apid=7), "defines no APID of the input"),
        ([], packets("01", "02", apid=2047), "only fill"),
        (["--apid", "7"], GOOD, "does not define APID 7"),
        (["--start", "2030-01-01"], GOOD, "no record of APID 100 has a time in the range"),
        (["--start", "noon"], GOOD, '"noon" is not a time'),
        (["--start", "2021-01-01", "--stop", "2020-01-01"], GOOD, "is not before the stop"),
        (["--fields", "volt"], GOOD, 'did you mean "volts"?'),
        (["--workers", "1", "--format", "csv"], GOOD, "write Parquet"),
        (["--workers", "1", "--merge"], GOOD, "cannot merge"),
        (["--workers", "1", "-"], GOOD, "is a stream"),
        (["-o", "in.pkt"], GOOD, "in.pkt is not a folder"),
        (["-o", "in.pkt/out"], GOOD, "cannot write in.pkt/out/apid_0100.csv"),
        (["-o", "-", "--format", "parquet"], GOOD, "need a folder"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_status_2_comes_with_the_reason(run, tmp_path, arguments, data, reason):
    status, out, err = run("-o", "out", *arguments, data=data)
    assert (status, out) == (2, "")
    assert reason in err
    assert not (tmp_path / "out").exists()


def test_an_unreadable_input_is_reported_and_the_rest_finish(run, tmp_path):
    (tmp_path / "later.pkt").write_bytes(awkward.PACKETS[2])
    status, _, err = run("absent.pkt", "later.pkt", "-o", "out", data=b"".join(awkward.PACKETS[:2]))
    assert status == 1
    assert "mdr: cannot read absent.pkt: No such file or directory" in err
    assert pd.read_csv(tmp_path / "out/apid_0100.csv")["last"].tolist() == [255, 0, 1]


def start(tmp_path, *arguments, **pipes):
    command = ["-m", "mdrkit", "decode", "--mdr", awkward.definition(tmp_path), *arguments]
    # A shell starts background jobs with Ctrl-C ignored, and the command would inherit that.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        return subprocess.Popen([sys.executable, *command], cwd=tmp_path, **pipes)
    finally:
        signal.signal(signal.SIGINT, before)


def test_a_live_stream_shows_rows_as_they_arrive(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.settimeout(60)
        address = f"tcp://127.0.0.1:{server.getsockname()[1]}"
        with start(tmp_path, address, "--fields", "last", stdout=subprocess.PIPE) as process:
            with server.accept()[0] as connection:
                connection.sendall(GOOD)
                assert [process.stdout.readline().split()[-1] for _ in range(5)][2:] == [
                    *(b"255", b"0", b"1")
                ]
            assert process.wait(60) == 0


def test_ctrl_c_finishes_the_files_of_a_pipe(tmp_path):
    count = 20_000
    with start(tmp_path, "-", "-o", "out", "--fields", "last", stdin=subprocess.PIPE) as process:
        process.stdin.write(packets(*[awkward.PACKETS[0][6:]] * count))
        process.stdin.flush()
        while fcntl.ioctl(process.stdin, termios.FIONREAD, bytes(4)) != bytes(4):
            time.sleep(0.01)
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 0
    assert pd.read_csv(tmp_path / "out/apid_0100.csv")["last"].tolist() == [255] * count


def test_progress_shows_on_a_terminal(tmp_path, monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    (tmp_path / "in.pkt").write_bytes(GOOD)
    screen, terminal = pty.openpty()
    with start(tmp_path, "in.pkt", "-o", "out", stderr=terminal) as process:
        assert process.wait(60) == 0
    assert f"{len(GOOD)}/{len(GOOD)} bytes".encode() in os.read(screen, 1 << 16)
    os.close(screen)
    os.close(terminal)
