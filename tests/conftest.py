import pytest

import mdrkit
from tests.support import document, item, save


@pytest.fixture(autouse=True)
def wide_terminal(monkeypatch):
    """What commands print must not depend on the window that the tests run in."""
    monkeypatch.setenv("COLUMNS", "160")


@pytest.fixture
def load(tmp_path):
    """Loads a release of the given items."""

    def load(*items, settings=None, **named):
        return mdrkit.load(save(tmp_path, document(*items, **named)), settings=settings)

    return load


@pytest.fixture
def layout(load):
    """Loads a release whose APID 100 has these elements after its header."""
    return lambda *children, **named: load(item(*children, **named))
