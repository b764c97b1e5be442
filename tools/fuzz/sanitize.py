"""Runs the kernel tests on a copy of the package whose kernels are built with sanitizers."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
C_SOURCES = ROOT / "src/mdrkit/kernels/c"
SANITIZERS = ["-std=c11", "-O1", "-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"]
TESTS = ["tests/kernels", "tests/link/test_packets.py", "tests/link/declared"]
COPY = ROOT / "build/sanitize"


def build(folder: Path) -> None:
    flags = [*SANITIZERS, "-shared", "-fPIC", "-DPy_LIMITED_API=0x030B0000", f"-I{C_SOURCES}"]
    flags += ["-isystem", sysconfig.get_path("include")]
    module = COPY / f"src/mdrkit/kernels/_{folder.name}.abi3.so"
    subprocess.run(["gcc", *flags, *folder.glob("*.c"), "-o", module], check=True)


def main() -> int:
    shutil.rmtree(COPY, ignore_errors=True)
    for folder in ("src/mdrkit", "mdr", "schemas"):
        shutil.copytree(ROOT / folder, COPY / folder, ignore=shutil.ignore_patterns("*.so"))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(build, (bind.parent for bind in C_SOURCES.glob("*/bind.c"))))
    runtime = subprocess.check_output(["gcc", "-print-file-name=libasan.so"], text=True).strip()
    environment = os.environ | {
        "PYTHONPATH": str(COPY / "src"),
        "PYTHONMALLOC": "malloc",  # so that small buffers have guard zones too
        "LD_PRELOAD": runtime,
        "ASAN_OPTIONS": "detect_leaks=0:allocator_may_return_null=1",
    }
    probe = [sys.executable, "-c", "import mdrkit; print(mdrkit.__file__)"]
    if not subprocess.check_output(probe, env=environment, text=True).startswith(str(COPY)):
        sys.exit("the tests would not import the sanitized copy")
    command = [sys.executable, "-m", "pytest", "--capture=sys", *(sys.argv[1:] or TESTS)]
    return subprocess.run(command, cwd=ROOT, env=environment).returncode


if __name__ == "__main__":
    sys.exit(main())
