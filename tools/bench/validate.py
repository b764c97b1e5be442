"""How long a format engineer waits: `mdr validate` as a whole process, and loading."""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path

from mdrkit.bundled import RELEASES
from mdrkit.check.validate import validate
from mdrkit.read.loader import read_definition
from tools.bench.harness import Row, best_seconds

_FIELD = """<COMPONENT name="f{n}" type="UInt" nbits="8"><ATTRIBUTE name="start_bit" value="{bit}"/>
<CONVERSION><ATTRIBUTE name="coefficients" value="0.5, {n}"/></CONVERSION></COMPONENT>
"""
_ITEM = """<TELEMETRY><COMMON/><TELEMETRY_ITEM name="wide"><ATTRIBUTE name="apid" value="0x64"/>
<VARIANT>{}</VARIANT></TELEMETRY_ITEM></TELEMETRY></INSTRUMENT>"""


def _command_seconds(release: str | Path) -> float:
    command = [sys.executable, "-m", "mdrkit", "validate", str(release)]
    return best_seconds(lambda: subprocess.run(command, check=True, capture_output=True), 3)


def _made_up_seconds(count: int, folder: str) -> float:
    """One packet of placed fields, each with a conversion."""
    item = _ITEM.format("".join(_FIELD.format(n=n, bit=8 * n) for n in range(count)))
    frame = (RELEASES / "npp" / "common.xml").read_text(encoding="utf-8")
    path = Path(folder, "wide.xml")
    path.write_text(frame.replace("</INSTRUMENT>", item), encoding="utf-8")
    if found := validate(path).diagnostics:
        raise RuntimeError(found[0])
    return best_seconds(lambda: validate(path), 2)


def run(scale: float) -> list[Row]:
    largest = max((RELEASES / "npp").glob("*.xml"), key=lambda path: path.stat().st_size)
    count = max(round(2000 * scale), 100)
    with tempfile.TemporaryDirectory() as folder:
        small, large = (_made_up_seconds(n, folder) for n in (count, 10 * count))
    loading = best_seconds(lambda: read_definition("npp").packets[11])
    return [
        Row("mdr validate npp", "whole process", _command_seconds("npp"), "s", at_most=2),
        Row(
            f"mdr validate {largest.name}",
            "whole process",
            _command_seconds(largest),
            "s",
            at_most=1,
        ),
        Row(
            f"validate {10 * count:,} fields, time for each",
            f"{count:,} fields",
            large / small / 10,
            "ratio",
            at_most=1.5,
            detail=f"{large:.2f} s and {small:.2f} s",
        ),
        Row("load npp and build one packet", "in process", 1000 * loading, "ms"),
    ]
