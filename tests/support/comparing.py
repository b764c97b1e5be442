"""Loads made-up releases for the tests of the diff, the fingerprint and the handbook."""

from mdrkit.read.loader import read_definition
from tests.support import save


def definitions(folder, *texts):
    return [read_definition(save(folder, text, f"r{n}.xml"), None) for n, text in enumerate(texts)]
