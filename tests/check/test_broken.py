"""Each file in broken/ says in comments which diagnostics its lines draw; it draws no others."""

import re
from pathlib import Path

import pytest

from mdrkit.bundled import RELEASES, SCHEMA
from mdrkit.check.validate import validate

CORPUS = sorted(Path(__file__).with_name("broken").glob("*.xml"))
BUNDLED = sorted(folder.name for folder in RELEASES.iterdir() if folder.is_dir())


@pytest.mark.parametrize("path", CORPUS, ids=lambda path: path.stem)
def test_a_broken_definition_draws_what_it_says(path):
    expected = {
        (number, *match.groups()[:2]): match[3]
        for number, line in enumerate(path.read_text().splitlines(), 1)
        for match in re.finditer(r"<!-- (error|warning)\[([\w-]+)\] (.*?) -->", line)
    }
    found = validate(path).diagnostics
    assert expected
    assert sorted((d.line, d.severity, d.code) for d in found) == sorted(expected)
    for each in found:
        assert each.file == str(path)
        assert expected[each.line, each.severity, each.code] in each.message


@pytest.mark.parametrize("name", BUNDLED)
def test_a_bundled_release_draws_no_diagnostic(name):
    assert [str(each) for each in validate(name).diagnostics] == []


@pytest.mark.parametrize("name", BUNDLED)
def test_bundled_files_are_valid_under_the_schema_as_it_stands(name):
    from lxml import etree

    schema = etree.XMLSchema(file=str(SCHEMA))
    files = list((RELEASES / name).glob("*.xml"))
    assert files
    for path in files:
        schema.assertValid(etree.parse(path))


def test_one_file_of_a_release_validates_alone():
    found = validate(RELEASES / "npp" / "atms.xml")
    assert found.diagnostics == []
    assert 528 in found.definition.packets
    assert 11 not in found.definition.packets
