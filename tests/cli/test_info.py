"""`mdr info`."""

import json

import pytest

from mdrkit.cli.main import main
from tests.support import component, dependency, document, item, packet, real_data, save, variant
from tests.support.link import PROBE, UNDEFINED, fixed, group


@pytest.fixture
def run(tmp_path, capsys):
    def info(data, *words, definition=PROBE):
        (tmp_path / "in.pkt").write_bytes(data)
        release = str(save(tmp_path, definition))
        status = main(["info", str(tmp_path / "in.pkt"), "--mdr", release, *words])
        return status, *capsys.readouterr()

    return info


DATA = b"".join([*map(fixed, [1, 2, 2, 5]), *group(0, 61), packet("07", UNDEFINED), bytes(9)])


def test_json_tells_of_apids_times_and_faults(run):
    status, out, _ = run(DATA, "--json")
    facts = json.loads(out)
    assert (status, facts["packets"], facts["link"]) == (0, 9, None)
    assert facts["first_time"] == "2021-01-01T00:00:01.000000Z"
    assert facts["last_time"] == "2021-01-01T00:01:01.000000Z"
    rows = [[e[key] for key in ("apid", "name", "packets", "gaps")] for e in facts["apids"]]
    assert rows == [[100, "fixed", 4, 1], [103, "grouped", 4, 0], [291, None, 1, 0]]
    assert facts["fault_counts"] == {"duplicate": 1, "gap": 1, "padding": 1}
    assert facts["bytes"].pop("total") == len(DATA) == sum(facts["bytes"].values())


def test_text_tells_the_same(run):
    lines = [" ".join(line.split()) for line in run(DATA)[1].splitlines()]
    assert "100 0x064 fixed 4 120 1 1 2021-01-01T00:00:01 2021-01-01T00:00:05" in lines
    assert "291 0x123 (undefined) 1 7 0 0 - -" in lines
    assert "faults 1 duplicate, 1 gap, 1 padding" in lines


def test_a_time_counts_only_where_its_variant_holds(run):
    clock = component("clock", nbits=16, time_epoch="2000-01-01T00:00:00", time_unit=0.5)
    definition = document(item(component("dated"), variant(dependency("dated", 1), clock)))
    data = packet("00 FF FF") + packet("01 00 03", count=1) + packet("01 FF", count=2)
    facts = json.loads(run(data, "--json", definition=definition)[1])
    assert facts["first_time"] == facts["last_time"] == "2000-01-01T00:00:01.500000Z"


@pytest.mark.parametrize(
    ("data", "words", "status", "message"),
    [(b"", [], 2, "empty"), (b"words", [], 2, "not telemetry"), (DATA, ["--strict"], 1, "repeats")],
    ids=["empty", "text", "strict"],
)
def test_exit_status(run, data, words, status, message):
    found, _, err = run(data, *words)
    assert found == status
    assert message in err


def test_real_frames_show_their_link(capsys):
    assert main(["info", str(real_data("jpss/snpp_65.cadu")), "--json"]) == 0
    facts = json.loads(capsys.readouterr().out)
    assert (facts["packets"], facts["link"]["frames"], facts["link"]["spacecraft"]) == (
        12,
        65,
        [157],
    )
    assert sum(channel["missing_frames"] for channel in facts["link"]["channels"]) == 1
    assert main(["info", str(real_data("jpss/noaa21_1.cadu"))]) == 0
    assert "spacecraft 177" in capsys.readouterr().out
