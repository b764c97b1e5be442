"""Opens whatever a caller gives as input."""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from typing import IO, Any, TypeAlias

import numpy as np

from mdrkit.errors import InputError
from mdrkit.link.streams import Bytes, FileStream, MemoryStream, Stream, unreadable

_Single: TypeAlias = str | os.PathLike[str] | bytes | bytearray | memoryview | Bytes | IO[bytes]
InputSource: TypeAlias = _Single | Iterable[_Single]
"""A path, bytes, a binary file, "-", "tcp://host:port", or several of these."""

_GZIP_MAGIC = b"\x1f\x8b\x08"
_GZIP_LAYERS = 4


def listed(source: Any, checked: bool = True) -> Iterator[tuple[Any, str, bool]]:
    """Each input, its name if it has none of its own, and whether it is known to be the last.

    If `checked`, paths in a list are checked at once, so that a wrong one does not end a long run.
    """
    if _is_single(source) or not isinstance(source, Iterable):
        _check(source)
        return iter([(source, "", True)])
    count = None
    if isinstance(source, list | tuple):
        count = len(source)
        for item in source if checked else ():
            _check(item)
    return ((item, f"input {n}", n == count) for n, item in enumerate(source, 1))


@contextmanager
def opened(item: Any, name: str, prompt: bool) -> Iterator[Stream]:
    """The input's bytes, out of any gzip. With `prompt`, a pipe is read as a live input."""
    _check(item)
    with ExitStack() as stack:
        stream = _open(item, name, prompt, stack)
        for _ in range(_GZIP_LAYERS):
            if not starts_with(stream, _GZIP_MAGIC):
                break
            from mdrkit.link.gunzip import GzipStream

            stream = GzipStream(stream)
        yield stream


def starts_with(stream: Stream, magic: bytes) -> bool:
    while True:
        head = stream.peek(len(magic)).tobytes()
        if head == magic or not magic.startswith(head) or not stream.holds_more_than(len(head)):
            return head == magic


def _open(item: Any, name: str, prompt: bool, stack: ExitStack) -> Stream:
    if _is_address(item):
        from mdrkit.link.tcp import connect

        return stack.enter_context(connect(item))
    if isinstance(item, str) and item == "-":
        if sys.stdin is None:
            raise InputError("standard input is closed")
        item, name = sys.stdin.buffer, "standard input"
    elif isinstance(item, str | os.PathLike):
        name = os.fsdecode(item)
    elif isinstance(getattr(item, "name", None), str):
        name = item.name
    try:
        if isinstance(item, str | os.PathLike):
            item = stack.enter_context(open(item, "rb", buffering=0))  # noqa: SIM115
        elif type(item) is io.BytesIO:
            item = item.read()
        if (view := _buffer(item)) is None:
            return FileStream(name, item, prompt)
    except (OSError, ValueError) as error:
        raise unreadable(name, error) from None
    return MemoryStream(name, np.frombuffer(view if view.c_contiguous else bytes(view), np.uint8))


def _check(item: Any) -> None:
    if not _is_single(item):
        raise InputError(f"an input is a path, bytes or a binary file, not {type(item).__name__}")
    if isinstance(item, str | os.PathLike) and item != "-" and not _is_address(item):
        try:
            os.stat(item)
        except (OSError, ValueError) as error:
            raise unreadable(os.fsdecode(item), error) from None
        if os.path.isdir(item):
            raise InputError(f"{os.fsdecode(item)} is a folder; name the files in it")


def _is_single(item: Any) -> bool:
    return isinstance(item, str | os.PathLike) or hasattr(item, "read") or _buffer(item) is not None


def _is_address(item: Any) -> bool:
    return isinstance(item, str) and item.startswith("tcp://")


def _buffer(item: Any) -> memoryview | None:
    if isinstance(item, np.ndarray) and item.dtype.kind in "OU":
        return None
    try:
        return memoryview(item)
    except TypeError:
        return None
