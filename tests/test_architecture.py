import ast
import re
import subprocess
import sys
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1] / "src" / "mdrkit"
LAYERS = [
    *("limits", "collector", "bundled", "report", "errors", "extras", "model", "kernels", "read"),
    *("plan", "link", "decode", "encode", "verify", "check", "release", "export", "archive", "cli"),
]
# The public classes offer conversions and displays, which they import when called.
FRONT_DOORS = {"decode/table.py", "decode/result.py", "release.py"}


def test_imports_run_one_way():
    upward = []
    for path in PACKAGE.rglob("*.py"):
        name = path.relative_to(PACKAGE).as_posix()
        own = re.split("[/.]", name)[0]
        tree = ast.parse(path.read_text())
        for node in ast.walk(tree) if own in LAYERS else ():
            if not isinstance(node, ast.ImportFrom) or not node.module.startswith("mdrkit"):
                continue
            layer = f"{node.module}.{node.names[0].name}".split(".")[1]
            excused = name in FRONT_DOORS and layer == "export" and node not in tree.body
            if LAYERS.index(layer) > LAYERS.index(own) and not excused:
                upward.append(f"{name} imports {node.module}")
    assert upward == []


def test_no_source_file_names_a_mission_or_instrument():
    names = re.compile(r"\b(viirs|atms|cris|omps|ceres|landsat\w*|galileo|oli|tirs)\b", re.I)
    sources = [path for path in PACKAGE.rglob("*") if path.suffix in (".py", ".c", ".h")]
    assert len(sources) > 100
    assert [path.name for path in sources if names.search(path.read_text())] == []


def test_a_plain_decode_imports_only_numpy_and_lxml():
    script = """
import sys
before = set(sys.modules)
import mdrkit
assert mdrkit.load("npp").decode(bytes.fromhex("080BC0000040") + bytes(65))[11].records == 1
print(*{name.split(".")[0] for name in set(sys.modules) - before} - set(sys.stdlib_module_names))
"""
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    found = {name for name in done.stdout.split() if "cython" not in name}
    assert found == {"mdrkit", "numpy", "lxml"}
