import io
import json
import sys

import lxml.html
import pytest

from mdrkit.cli.main import main
from tests.support import component, document, item, packets, polynomial, save
from tests.support.release_pairs import CHANGED, SAME_FINGERPRINT, releases


@pytest.fixture
def run(tmp_path, capsys):
    def run(old, new, *arguments, data=None):
        paths = [str(save(tmp_path, old, "old.xml")), str(save(tmp_path, new, "new.xml"))]
        if data is not None:
            (tmp_path / "pass.pkt").write_bytes(data)
            paths += ["--data", str(tmp_path / "pass.pkt")]
        status = main(["diff", *paths, *arguments])
        return status, *capsys.readouterr()

    return run


def test_no_change_exits_with_0(run):
    pair = list(releases(SAME_FINGERPRINT["grouped"]))
    assert run(*pair) == (0, "no changes\n", "")
    assert run(*pair, "--json") == (0, "[]\n", "")


def test_json_keeps_to_five_keys_and_carries_warnings(run):
    status, out, _ = run(*(document(item(component("a", nbits=n))) for n in (8, 16)), "--json")
    assert status == 1
    change, warning = json.loads(out)
    assert change == {
        "kind": "resized",
        "apid": 100,
        "field": "a",
        "breaking": True,
        "message": "resized 8 bits -> 16 bits",
    }
    assert (warning["kind"], warning["apid"], warning["field"]) == ("revision", None, None)


def test_data_says_how_many_values_change_and_by_how_much(run):
    status, out, _ = run(*releases(CHANGED["coefficient"]), data=packets("03e8", "07d0", "0000"))
    assert status == 1
    assert out.splitlines() == [
        "breaking    0x064 Probe sample  v  conversion 5008/x -> 5010/x  "
        "on pass.pkt: 2 of 2 values change, by at most 0.002 V",
        "1 change, 1 breaking; 3 records of pass.pkt decoded",
    ]


def test_data_may_come_from_standard_input(run, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(packets("03e8"))))
    _, out, _ = run(*releases(CHANGED["coefficient"]), "--data", "-", "--json")
    assert json.loads(out)[0]["values"]["largest"] == pytest.approx(0.002)


def test_data_without_a_record_and_a_bad_definition_exit_with_2(run):
    old, new = releases(CHANGED["coefficient"])
    status, _, err = run(old, new, data=packets("00", apid=7))
    assert status == 2
    assert "holds no record" in err
    status, _, err = run(old, "<MDR>")
    assert status == 2
    assert "new.xml" in err


def test_the_report_stands_alone_and_keeps_text_as_text(run, tmp_path):
    name = "<img src=x onerror=alert(1)>"
    pair = [(item(component(name, inner=polynomial(f"{n}, 0"))),) for n in (2, 3)]
    report = tmp_path / "board" / "review.html"
    assert run(*releases(pair), "--html", str(report), data=packets("05"))[0] == 1
    page = lxml.html.parse(report).getroot()
    assert not page.xpath("//img | //script | //link | //*[@src or @href]")
    [row] = page.xpath("//table[@class='changes']/tbody/tr")
    for words in ("breaking", name, "2*x → 3*x", "1 of 1 values change, by at most 5"):
        assert words in row.text_content()
    assert len(row.xpath(".//path[contains(@class, 'line')]")) == 2
