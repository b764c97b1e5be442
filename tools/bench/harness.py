"""Timing, memory measurement and the rows that every benchmark reports."""

from __future__ import annotations

import gc
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from mdrkit.kernels import memory

SHARED_DATA = Path(__file__).resolve().parents[3] / "shared" / "data"


class Row(NamedTuple):
    """`value` is in `unit`: "x" for a speed as a multiple of the peer's, or "MB", "s", "dB"..."""

    work: str
    against: str
    value: float
    unit: str = "x"
    at_least: float | None = None
    at_most: float | None = None
    detail: str = ""

    @property
    def reached(self) -> bool:
        return (self.at_least is None or self.value >= self.at_least) and (
            self.at_most is None or self.value <= self.at_most
        )


def best_seconds(work: Callable[[], object], runs: int = 5) -> float:
    times = []
    for _ in range(runs):
        gc.collect()
        began = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - began)
        del result
    return min(times)


def cold_seconds(work: Callable[[], object], runs: int = 3) -> float:
    """The best of runs that find no freed memory to reuse, like the first decode of a process."""
    times = []
    for _ in range(runs):
        gc.collect()
        memory.reset()
        times.append(best_seconds(work, runs=1))
    return min(times)


def read_every_column(result: Mapping[int, Mapping[str, Any]]) -> list[Any]:
    return [table[name] for table in result.values() for name in table]


def peak_megabytes(script: str) -> float:
    """The peak resident memory of a new Python process that runs `script`."""
    report = "\nprint(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"
    done = subprocess.run(
        [sys.executable, "-c", script + report], check=True, capture_output=True, text=True
    )
    return int(done.stdout.split()[-1]) * 1024 / 1e6
