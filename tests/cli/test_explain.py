import json

import pytest

from mdrkit.cli.main import main
from tests.support import component, dependency, document, item, packets, polynomial, save, variant


@pytest.fixture
def explain(tmp_path, capsys):
    states = '<ENUMERATIONS><ENUM name="science" value="1"/></ENUMERATIONS>'
    volts = component("volts", nbits=16, inner=polynomial("0.5, 0"), xml='units="V"')
    idle = variant(dependency("mode", 0), component("spare"), name="idle")
    busy = variant(dependency("mode", 1), volts, component("v", count=5), name="busy")
    mdr = save(tmp_path, document(item(component("mode", inner=states), idle + busy)))
    (tmp_path / "in.pkt").write_bytes(packets("0007AAAA", "01000A0102030405", "0100"))

    def explain(*arguments):
        status = main(["explain", str(tmp_path / "in.pkt"), "--mdr", str(mdr), *arguments])
        return status, "".join(capsys.readouterr())

    return explain


def test_fields_stand_beside_their_bytes_and_variants_say_why(explain):
    status, text = explain("--index", "1")
    rows = [" ".join(line.split()) for line in text.splitlines()]
    assert status == 0
    assert "6.0 8 01 mode 1 1 science" in rows
    assert "7.0 16 00 0a volts 10 5 V" in rows
    assert "-- variant idle: not taken: mode == 0 does not hold (mode is 1)" in rows
    assert "-- more v: 2 more not shown" in rows
    assert "not decoded" not in text


def test_it_says_where_decoding_stopped(explain):
    assert 'the data end before "volts"' in explain("--offset", "24")[1]
    assert "2 more bytes are not decoded" in explain()[1]


def test_json_with_every_element(explain):
    lines = json.loads(explain("--index", "1", "--all", "--json")[1])["lines"]
    assert [(line["name"], line["position"], line["value"]) for line in lines[-2:]] == [
        ("v[3]", 96, 4),
        ("v[4]", 104, 5),
    ]


def test_a_record_that_is_not_there(explain):
    status, text = explain("--index", "3")
    assert status == 2
    assert "it has 3" in text
