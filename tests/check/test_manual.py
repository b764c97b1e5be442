import re
from pathlib import Path

import pytest

import mdrkit
from mdrkit.check.validate import validate
from tests.support import save
from tools import language_tables


def test_the_attribute_tables_are_current():
    page = language_tables.PAGE.read_text(encoding="utf-8")
    assert page == language_tables.current_page(), "run: python -m tools.language_tables"


def test_the_example_definition_gives_the_stated_value(tmp_path):
    page = language_tables.PAGE.read_text(encoding="utf-8")
    path = save(tmp_path, re.search(r"```xml\n(.*?)```", page, re.DOTALL)[1])
    data, volts = re.search(r"The packet `(.*)` then has a `bus` of (\d+) V", page).groups()
    assert validate(path).diagnostics == []
    assert mdrkit.load(path).decode_packet(bytes.fromhex(data))["bus"] == pytest.approx(int(volts))


def test_every_code_is_in_the_manual():
    package = Path(mdrkit.__file__).parent
    files = [*package.glob("read/*.py"), *package.glob("check/*.py")]
    call = r'(?:problems\.(?:error|warn)\([^"]*?|Refusal\(\s*|Finding\(\s*"\w+",\s*)"([a-z-]+)",'
    codes = {code for file in files for code in re.findall(call, file.read_text(encoding="utf-8"))}
    page = language_tables.PAGE.with_name("validate.md").read_text(encoding="utf-8")
    assert len(codes) > 40
    assert codes - set(re.findall(r"^\| `([a-z-]+)` \|", page, re.MULTILINE)) == set()
