"""`mdr packets`."""

import hashlib

import pytest

from mdrkit.cli.main import main
from tests.support import packet, real_data, save
from tests.support.link import PROBE, UNDEFINED, fixed, other

SENT = [p for n in range(5) for p in (fixed(n), other(n), packet("07", UNDEFINED, n))]


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save(tmp_path, PROBE)
    (tmp_path / "in.pkt").write_bytes(b"".join([*SENT[:4], packet("00", 2047), *SENT[4:], b"\xff"]))
    return lambda *words: main(["packets", "--mdr", "probe.xml", *words])


def test_fill_and_noise_are_left_out_and_undefined_apids_kept(run, tmp_path, capsys):
    assert run("in.pkt", "-o", "in.pkt") == 0
    assert (tmp_path / "in.pkt").read_bytes() == b"".join(SENT)
    assert "faults: 1 noise\nwrote 15 packets of 3 APIDs" in capsys.readouterr().err


def test_chosen_apids_go_to_standard_output(run, capfdbinary):
    assert run("in.pkt", "-o", "-", "--apid", "0x64") == 0
    assert capfdbinary.readouterr().out == b"".join(SENT[::3])


def test_split_writes_a_file_per_apid(run, tmp_path):
    assert run("in.pkt", "in.pkt", "-o", "out", "--split", "--merge") == 0
    files = {path.name: path.read_bytes() for path in (tmp_path / "out").iterdir()}
    names = ["apid_0100.pkt", "apid_0101.pkt", "apid_0291.pkt"]
    assert files == {name: b"".join(SENT[n::3]) for n, name in enumerate(names)}


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        (["in.pkt", "--strict"], 1, "noise"),
        (["in.pkt", "--apid", "9"], 2, "no packets of those APIDs"),
        (["probe.xml"], 2, "not telemetry"),
        (["in.pkt", "absent.pkt"], 2, "cannot read absent.pkt"),
        (["in.pkt", "--split"], 2, "not a folder"),
    ],
)
def test_a_failed_run_leaves_the_old_output(run, tmp_path, capsys, words, status, message):
    (tmp_path / "out").write_text("old")
    assert run(*words, "-o", "out") == status
    assert message in capsys.readouterr().err
    assert (tmp_path / "out").read_text() == "old"
    assert len(list(tmp_path.iterdir())) == 3


def test_real_frames_give_the_packets_that_other_decoders_do(tmp_path):
    assert main(["packets", str(real_data("jpss/snpp_65.cadu")), "-o", str(tmp_path / "out")]) == 0
    digest = hashlib.md5((tmp_path / "out").read_bytes()).hexdigest()
    assert digest == "5e11051d86c46ddc3500904c99bbe978"
