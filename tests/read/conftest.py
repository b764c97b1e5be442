import pytest

from mdrkit.read.loader import inspect_definition, read_definition
from tests.support import document, item, save


@pytest.fixture
def read(tmp_path):
    """The packet of APID 0x64 in a document of these items."""

    def read(*items, settings=None, **named):
        return read_definition(save(tmp_path, document(*items, **named)), settings).packets[0x64]

    return read


@pytest.fixture
def fields(read):
    """The fields after the primary header, of one item of these parts."""
    return lambda *parts, **named: read(item(*parts), **named).fields[7:]


@pytest.fixture
def problems(tmp_path):
    def problems(*items, settings=None, **named):
        return inspect_definition(save(tmp_path, document(*items, **named)), settings)[1]

    return problems
