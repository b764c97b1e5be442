"""What every kernel wrapper shares: the choice of vector path, and the worker threads."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import ThreadPoolExecutor

T = TypeVar("T")

vector = not os.environ.get("MDRKIT_PORTABLE")
"""Whether kernels may use AVX2 where the processor has it. Both paths give the same bytes."""

_MIN_TASK_BYTES = 1 << 19
_threads = 0
_pools: dict[tuple[int, int], ThreadPoolExecutor] = {}


def set_threads(count: int | None) -> None:
    """Set how many threads the kernels use.

    None restores the default: `MDRKIT_THREADS`, or else one a core, at most 8.
    """
    global _threads
    if count is not None and count < 1:
        raise ValueError(f"the thread count must be at least 1, not {count}")
    _threads = count or 0


def threads() -> int:
    if _threads:
        return _threads
    wanted = os.environ.get("MDRKIT_THREADS", "")
    if wanted.isdecimal() and int(wanted):
        return int(wanted)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, 8)


def in_parallel(
    task: Callable[[int, int], T], items: int, work_bytes: int, slices: int = 8
) -> list[T]:
    """Run `task(first, stop)` over slices of `range(items)`, on threads if the work is worth it.

    Large work has up to `slices` for each thread, so that a slow one leaves its share to the rest.
    """
    parts = min(work_bytes // _MIN_TASK_BYTES, items)
    if parts < 2 or (count := threads()) < 2:
        return [task(0, items)]
    parts = min(parts, count * max(min(parts // (slices * count), slices), 1))
    waiting, results = iter(range(parts)), {}

    def work() -> None:
        for part in waiting:
            results[part] = task(items * part // parts, items * (part + 1) // parts)

    others = [_pool(count - 1).submit(work) for _ in range(min(parts, count) - 1)]
    work()
    for other in others:
        if not other.cancel():
            other.result()
    return [results[part] for part in range(parts)]


def _pool(workers: int) -> ThreadPoolExecutor:
    from concurrent.futures import ThreadPoolExecutor

    key = (os.getpid(), workers)  # A forked child has none of its parent's threads.
    if key not in _pools:
        _pools.setdefault(key, ThreadPoolExecutor(workers, thread_name_prefix="mdrkit"))
    return _pools[key]
