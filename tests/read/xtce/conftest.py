import warnings

import pytest

import mdrkit
from mdrkit.check.validate import validate
from mdrkit.cli.main import main
from tests.support import save
from tests.support.xtce import assert_same_as_peer, parsed_by_peer


@pytest.fixture
def opened(tmp_path):
    """Loads XTCE, and checks that the file converted from it is valid and means the same."""

    def opened(text, losses=()):
        path, converted = save(tmp_path, text), tmp_path / "converted.xml"
        with warnings.catch_warnings(action="ignore"):
            release = mdrkit.load(path)
        messages = [found.message for found in release.diagnostics]
        assert len(messages) == len(losses), messages
        assert all(any(words in message for message in messages) for words in losses), messages
        assert main(["convert", str(path), "-o", str(converted)]) == 0
        assert validate(converted).diagnostics == []
        assert mdrkit.load(converted).fingerprint == release.fingerprint
        return release

    return opened


@pytest.fixture
def decoded(opened, tmp_path):
    """The table of APID 100; with `peer`, it must be what space_packet_parser gives."""

    def decoded(text, data, *, peer=False, losses=()):
        result = opened(text, losses).decode(data)
        assert result.report.faults == []
        if peer:
            assert_same_as_peer(result[100], parsed_by_peer(tmp_path / "probe.xml", data), 1e-14)
        return result[100]

    return decoded
