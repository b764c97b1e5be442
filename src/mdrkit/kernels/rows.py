"""Rows of cursors as the kernels take them, and their division among threads."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from mdrkit.kernels import runtime

T = TypeVar("T")

Array: TypeAlias = NDArray[Any]
Each: TypeAlias = int | np.integer[Any] | Array
"""One number for all the rows, or an array of one for each."""
Part: TypeAlias = tuple[Array, Array, int | Array, int | Array, int, int]
"""data, starts, ends, counts, and the first and stop row to work on."""

_MOST_VALUES = 1 << 48


def each(values: Each) -> int | Array:
    if isinstance(values, np.ndarray) and values.ndim:
        return np.ascontiguousarray(values, np.int64)
    return int(values)


class Rows:
    """Row r lies from `starts[r]` to `ends[r]` and gives `counts[r]` values of a flat output."""

    __slots__ = ("counts", "data", "ends", "starts", "total")

    def __init__(self, data: Array, starts: Array, ends: Each, counts: Each = 1) -> None:
        self.data = np.ascontiguousarray(data)
        self.starts = np.ascontiguousarray(starts, np.int64)
        self.ends = each(ends)
        self.counts, self.total = counted(counts, len(self.starts))

    def part(self, first: int, stop: int) -> Part:
        return self.data, self.starts, self.ends, self.counts, first, stop

    def run(self, task: Callable[[Part, int, int], T], work_bytes: int) -> list[T]:
        """Call `task(part, begin, end)` to fill `[begin:end]` of the output, maybe on threads."""
        return runtime.in_parallel(
            lambda first, stop: task(self.part(first, stop), self._place(first), self._place(stop)),
            len(self.starts),
            work_bytes,
        )

    def _place(self, row: int) -> int:
        if isinstance(self.counts, int):
            return row * self.counts
        if row == len(self.starts):
            return self.total
        return int(self.counts[:row].sum()) if row else 0


def counted(counts: Each, rows: int) -> tuple[int | Array, int]:
    """The counts, with 0 for any that is negative, and their sum."""
    given = each(counts)
    if isinstance(given, int):
        given = max(given, 0)
        total = given * rows
    elif given.view(np.uint64).max(initial=0) <= _MOST_VALUES // max(rows, 1):
        total = int(given.sum())
    else:
        given = np.maximum(given, 0)
        total = int(given.sum(dtype=np.float64))
    if total > _MOST_VALUES:
        raise MemoryError(f"the counts add up to {total:.3g} values")
    return given, total
