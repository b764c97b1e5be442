"""docs/missions.md lists every APID of every bundled release, with its true coverage."""

import re
from pathlib import Path

import pytest

import mdrkit
from mdrkit.bundled import RELEASES

PAGE = (Path(__file__).parents[2] / "docs" / "missions.md").read_text(encoding="utf-8")
ROW = re.compile(r"^\| (\d[^|]*) \|[^|]*\| (full|partial|opaque) \|", re.MULTILINE)
BASE = {"npoess": "npp"}


def listed(name):
    """Each APID in the tables of a release's section, with its coverage."""
    section = PAGE.split(f"\n## {name}\n")[1].split("\n## ")[0]
    found = {}
    for apids, coverage in ROW.findall(section):
        for span in apids.split(", "):
            ends = [int(end, 0) for end in span.split("-")]
            found |= dict.fromkeys(range(ends[0], ends[-1] + 1), coverage)
    return (listed(BASE[name]) if name in BASE else {}) | found


@pytest.mark.parametrize("name", sorted(path.name for path in RELEASES.iterdir() if path.is_dir()))
def test_the_page_agrees_with_the_release(name):
    release = mdrkit.load(name)
    assert listed(name) == {apid: dict(release[apid].metadata)["coverage"] for apid in release}
