"""Inputs that go on until they are stopped."""

from __future__ import annotations

import os
import signal
import stat
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager


def is_live(name: str) -> bool:
    return name.startswith("tcp://") or (name == "-" and _piped_input() is not None)


@contextmanager
def ending_on_interrupt(inputs: Sequence[str]) -> Iterator[None]:
    """The first Ctrl-C ends a pipe on standard input as if it had closed. TCP sees to its own."""
    descriptor = _piped_input() if "-" in inputs else None
    usual = signal.getsignal(signal.SIGINT) is signal.default_int_handler
    if descriptor is None or not usual or threading.current_thread() is not threading.main_thread():
        yield
        return

    def end(*_: object) -> None:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        with open(os.devnull, "rb") as nothing:
            os.dup2(nothing.fileno(), descriptor)

    signal.signal(signal.SIGINT, end)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)


def _piped_input() -> int | None:
    try:
        descriptor = sys.stdin.fileno()
        return None if stat.S_ISREG(os.fstat(descriptor).st_mode) else descriptor
    except (AttributeError, OSError, ValueError):
        return None
