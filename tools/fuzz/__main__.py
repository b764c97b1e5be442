"""Runs the fuzzers: `python -m tools.fuzz [--seconds N] [--jobs N] [NAME...]`."""

from __future__ import annotations

import argparse
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tools.fuzz.readers import TARGETS
from tools.fuzz.sanitize import C_SOURCES, SANITIZERS

HARNESSES = Path(__file__).with_name("kernels")
KERNELS = sorted(bind.parent.name for bind in C_SOURCES.glob("*/bind.c"))


def kernel_command(name: str, folder: Path) -> list[str]:
    sources = [path for path in (C_SOURCES / name).glob("*.c") if path.name != "bind.c"]
    flags = [*SANITIZERS, "-fsanitize=fuzzer", f"-I{C_SOURCES}", f"-I{C_SOURCES / name}"]
    program = folder / "fuzzer"
    subprocess.run(["clang", *flags, HARNESSES / f"{name}.c", *sources, "-o", program], check=True)
    return [str(program), "-max_len=4096", "-len_control=20"]


def fuzz(name: str, seconds: int, work: Path) -> bool:
    """Whether nothing was found. The corpus is kept, so a later run goes on from it."""
    folder = work / name
    for part in ("corpus", "findings"):
        (folder / part).mkdir(parents=True, exist_ok=True)
    for earlier in (folder / "findings").iterdir():
        earlier.rename(folder / "corpus" / earlier.name)
    reader = [sys.executable, "-m", "tools.fuzz.engine", name, str(folder)]
    command = kernel_command(name, folder) if name in KERNELS else reader
    command += [f"-max_total_time={seconds}", f"-artifact_prefix={folder}/findings/"]
    command += ["-print_final_stats=1", str(folder / "corpus")]
    with open(folder / "log", "w") as log:
        status = subprocess.run(["nice", "-n", "19", *command], stdout=log, stderr=log).returncode
    tried = re.findall(r"executed_units: (\d+)", (folder / "log").read_text(errors="replace"))
    found = len(list((folder / "findings").iterdir()))
    clean = not status and not found
    hint = "" if clean else f"; see {folder / 'log'}"
    print(f"{name}: {int(tried[-1]) if tried else 0:,} inputs, {found} findings{hint}", flush=True)
    return clean


def main() -> int:
    names = [*KERNELS, *TARGETS]
    parser = argparse.ArgumentParser(description="Fuzz the kernels and the readers.")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"of {', '.join(names)}")
    parser.add_argument("--seconds", type=int, default=600, help="for each fuzzer")
    parser.add_argument("--jobs", type=int, default=2, help="fuzzers at once")
    parser.add_argument("--work", type=Path, default=Path("build/fuzz"))
    given = parser.parse_args()
    if unknown := set(given.names) - set(names):
        parser.error(f"no fuzzer is called {', '.join(sorted(unknown))}")
    with ThreadPoolExecutor(given.jobs) as pool:
        clean = list(pool.map(lambda n: fuzz(n, given.seconds, given.work), given.names or names))
    return 0 if all(clean) else 1


if __name__ == "__main__":
    sys.exit(main())
