"""Installs the project from a wheel, an sdist and a git URL, and decodes with each."""

from __future__ import annotations

import subprocess
import sys
import tempfile
import venv
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]

PROBE = """
import importlib.resources, struct, sys, mdrkit
assert mdrkit.__file__.startswith(sys.prefix), mdrkit.__file__
for name in ("py.typed", "schemas/mdr.xsd", "mdr/npp/common.xml"):
    assert importlib.resources.files("mdrkit").joinpath(name).is_file(), name
body = struct.pack(">HIH9x", 20000, 45296789, 123) + struct.pack(">f", 7131488.0) + bytes(44)
table = mdrkit.load("npp").decode(struct.pack(">3H", 0x080B, 0xC000, 64) + body, strict=True)[11]
assert table["position_x"].tolist() == [7131488.0]
assert str(table.time[0]) == "2012-10-04T12:34:56.789123"
"""


def _run(*command: str | Path, folder: Path) -> None:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"failed: {' '.join(map(str, command))}\n{done.stdout}{done.stderr}")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        _run(sys.executable, "-m", "build", "--outdir", folder, PROJECT, folder=folder)
        venv.create(folder / "env", with_pip=True)
        tools = folder / "env" / "bin"
        sources = [*folder.glob("*.whl"), *folder.glob("*.tar.gz"), f"git+{PROJECT.as_uri()}"]
        for source in sources:
            _run(tools / "pip", "install", source, folder=folder)
            _run(tools / "python", "-c", PROBE, folder=folder)
            _run(tools / "mdr", "simulate", "--apid", "528", "-o", "pass.pkt", folder=folder)
            _run(tools / "mdr", "decode", "pass.pkt", "-o", "tables", folder=folder)
            _run(tools / "mdr", "doc", "landsat8", "-o", "handbook", folder=folder)
            _run(tools / "mdr", "--help", folder=folder)
            _run(tools / "pip", "uninstall", "--yes", "mdrkit", folder=folder)
            print(f"installed and decoded: {getattr(source, 'name', 'git URL')}")


if __name__ == "__main__":
    main()
