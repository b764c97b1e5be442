import json

import pytest

from mdrkit.check import watch
from mdrkit.cli.main import main
from tests.support import component, document, item, packets, real_data, save

CROSSED = component("a", xml='min="9" max="1"')


@pytest.fixture
def validate(tmp_path, capsys):
    def validate(text, *arguments):
        status = main(["validate", str(save(tmp_path, text)), *map(str, arguments)])
        return status, *capsys.readouterr()

    return validate


def test_text_shows_place_cause_and_source_line(validate, tmp_path):
    text = document(item(CROSSED))
    line = text[: text.index(CROSSED)].count("\n") + 1
    status, out, _ = validate(text)
    first, second, last = out.splitlines()
    assert status == 1
    assert first == f'{tmp_path}/probe.xml:{line}: error[crossed-limits]: "a" has min 9 above max 1'
    assert second.strip().startswith(f"{line} | {CROSSED}")
    assert last.endswith(": 1 error")


def test_json_is_a_list_of_five_keys(validate):
    (entry,) = json.loads(validate(document(item(CROSSED)), "--json")[1])
    assert list(entry) == ["severity", "code", "file", "line", "message"]
    assert validate(document(item()), "--json")[:2] == (0, "[]\n")


def test_warnings_fail_only_under_strict(validate):
    text = document(item(component("a", start_bit=80)))
    assert (validate(text)[0], validate(text, "--strict")[0]) == (0, 1)


def test_a_waiver_covers_what_is_below_it_and_clones_but_no_error_of_loading(validate):
    clone = '<REF_COMPONENT name="b" ref="a"/>'
    waived = item(clone, waive="gap, crossed-limits")
    assert validate(document(waived, common=CROSSED))[0] == 0
    assert validate(document(waived, item(clone, apid="0x65"), common=CROSSED))[0] == 1
    assert validate(document(item(component("a", nbits=0)), waive="bad-width"))[0] == 1


def test_a_release_that_is_not_there_is_status_2(capsys):
    assert main(["validate", "no/such.xml"]) == 2
    assert "no/such.xml" in capsys.readouterr().err


def test_data_are_held_against_the_release(validate, tmp_path):
    states = '<ENUMERATIONS><ENUM name="off" value="0"/></ENUMERATIONS>'
    parts = (
        component("mode", inner=states),
        component("t", xml='max="100"'),
        component("k", expect=7),
    )
    data = tmp_path / "pass.pkt"
    bodies = "000107", "42C807", "42C907", "00010700", "000108"
    data.write_bytes(packets(*bodies) + packets("00", "00", apid=0x99) + packets("000107", first=5))
    status, out, _ = validate(document(item(*parts)), "--data", data, "--json")
    found = {entry["code"]: entry["message"] for entry in json.loads(out)}
    assert status == 1
    assert "1 of 6 record(s) have a size of 10 bytes, and the layout 9" in found.pop("data-size")
    assert "66 (2x)" in found.pop("data-unlisted-code")
    assert "max 100: from 200 to 201" in found.pop("data-out-of-limits")
    assert "2 packet(s) of APID 0x99 (153)" in found.pop("data-undefined-apid")
    assert list(found) == ["data-check"]


def test_data_that_are_no_packets_are_status_2(validate, tmp_path):
    status, _, err = validate(document(item()), "--data", tmp_path / "probe.xml")
    assert status == 2
    assert "no packet" in err


def test_real_packets_agree_with_the_bundled_release(capsys):
    assert main(["validate", "npp", "--data", str(real_data("jpss/noaa20_diary.pkt"))]) == 0
    assert capsys.readouterr().out == "npp: no problems\n"


def test_watch_runs_again_after_a_save(validate, tmp_path, monkeypatch):
    steps = [lambda: None, lambda: save(tmp_path, document(item())), lambda: None, lambda: None]

    def sleep(seconds):
        if not steps:
            raise KeyboardInterrupt
        steps.pop(0)()

    monkeypatch.setattr(watch.time, "sleep", sleep)
    status, out, _ = validate(document(item(CROSSED)), "--watch", "--json")
    assert status == 0
    assert [len(json.loads(line)) for line in out.splitlines()] == [1, 0]
