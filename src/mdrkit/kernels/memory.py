"""Reuses the memory of large arrays, as fresh pages cost more than decoding into them.

The arrays are ordinary ones that own their data. NumPy gives a block back when its array dies.
"""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import wraps
from importlib import import_module
from typing import ParamSpec, TypeVar

from mdrkit.kernels import _memory

P = ParamSpec("P")
T = TypeVar("T")

_DEFAULT_MEGABYTES = 512
_API = import_module("numpy._core._multiarray_umath")._ARRAY_API
_USUAL, _POOLED = _memory.handlers(_API)

idle_bytes = _memory.idle_bytes


def reset(megabytes: int | None = None) -> None:
    """Hand the idle memory back to the system, and keep at most this much from now on.

    None restores the default: `MDRKIT_POOL_MB`, or else 512.
    """
    if megabytes is None:
        wanted = os.environ.get("MDRKIT_POOL_MB", "")
        megabytes = int(wanted) if wanted.isdecimal() else _DEFAULT_MEGABYTES
    _memory.reset(min(megabytes, 1 << 30) * 1_000_000)


def recycling(function: Callable[P, T]) -> Callable[P, T]:
    """The arrays that `function` makes draw on the pool, unless the caller has an allocator."""

    @wraps(function)
    def call(*args: P.args, **kwargs: P.kwargs) -> T:
        before = _memory.set_handler(_API, _POOLED)
        try:
            if before is not _USUAL:
                _memory.set_handler(_API, before)
            return function(*args, **kwargs)
        finally:
            _memory.set_handler(_API, before)

    return call


reset()
