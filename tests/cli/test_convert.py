import subprocess
import sys

import pytest
from lxml import etree

import mdrkit
from mdrkit.bundled import SCHEMA
from mdrkit.cli.main import main
from tests.support import component, document, item, packet, save
from tests.support.xtce import parameter, parsed_by_peer, sample, system

TABLE = "name,data_type,bit_length,owner\na,uint,8,power\nb,int(2),4\n"


@pytest.fixture
def run(tmp_path, capsys):
    def run(text, *arguments, output="out.xml"):
        source = save(tmp_path, text, "source.txt")
        status = main(["convert", str(source), "-o", str(tmp_path / output), *arguments])
        return status, tmp_path / output, capsys.readouterr().err

    return run


@pytest.mark.parametrize("text", [TABLE, system([parameter("a"), parameter("b")], sample("a"))])
def test_the_file_is_valid_and_losses_are_listed(run, text):
    status, path, errors = run(text, "--apid", "0x64")
    assert status == 0
    assert "source.txt:" in errors and "warning[not-carried]" in errors
    etree.XMLSchema(file=str(SCHEMA)).assertValid(etree.parse(path))
    assert "Not carried over" in path.read_text()
    release = mdrkit.load(path)
    assert (list(release), release.decode_packet(packet("07F1"))["a"]) == ([100], 7)


@pytest.mark.parametrize(
    ("text", "arguments"),
    [(document(item(component("a"))), ()), ("name,type,bits\na,uint,8", ("--to", "xtce"))],
)
def test_to_xtce(run, text, arguments):
    status, path, errors = run(text, *arguments)
    assert (status, errors) == (0, "")
    assert parsed_by_peer(path, packet("07"))[0]["a"] == 7


@pytest.mark.parametrize(
    ("text", "arguments", "words"),
    [
        ("<html/>", (), "<html>"),
        (TABLE.replace("uint", "what"), (), "source.txt:2"),
        (TABLE, ("--apid", "2047"), "APIDs run from"),
        (system([parameter("a")], sample("a")), ("--apid", "5"), "none of these APIDs"),
        (document(item(component("a"))), ("--to", "mdr"), "MDR already"),
    ],
)
def test_nothing_is_written_on_an_error(run, text, arguments, words):
    status, path, errors = run(text, *arguments)
    assert (status, path.exists()) == (2, False)
    assert words in errors


def test_the_source_is_never_overwritten(run):
    status, path, _ = run(TABLE, output="source.txt")
    assert (status, path.read_text()) == (2, TABLE)


def test_loading_mdr_imports_no_converter(tmp_path):
    path = save(tmp_path, document(item(component("a"))))
    code = f"import sys, mdrkit; mdrkit.load({str(path)!r}); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout
    assert "mdrkit.read.files" in modules
    assert not any(f"mdrkit.read.{name}" in modules for name in ("xtce", "table", "mdrwriter"))
