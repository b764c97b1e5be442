"""One way to read bytes, whether they lie in memory, in a file or are still arriving."""

from __future__ import annotations

import io
import os
import stat
import time
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from mdrkit.errors import InputError
from mdrkit.report import Fault

Bytes: TypeAlias = NDArray[np.uint8]

NOTHING: Bytes = np.empty(0, np.uint8)
GATHER_SECONDS = 0.1
"""How long a read of a live input goes on gathering once it has something."""

_PIECE_BYTES = 1 << 20


class Stream:
    """A named input. Unless it is `live`, a read falls short only at the end.

    `quiet` says that the link has fallen silent, and `idle` that all before that has been read.
    `faults` are those of the container, for the reader to take.
    """

    live = False

    def __init__(self, name: str) -> None:
        self.name = name
        self.quiet = False
        self.faults: list[Fault] = []
        self._drained = False
        self._ahead = NOTHING

    @property
    def ended(self) -> bool:
        return self._drained and not len(self._ahead)

    @property
    def idle(self) -> bool:
        return self.quiet and not len(self._ahead)

    def peek(self, size: int) -> Bytes:
        """The next `size` bytes, which stay to be read. A live input may give fewer each time."""
        if len(self._ahead) < size and not self._drained:
            self._ahead = self._extend(self._ahead, size - len(self._ahead))
        return self._ahead[:size]

    def holds_more_than(self, size: int) -> bool:
        """Whether a longer peek might give more than `size` bytes."""
        return not self._drained or len(self._ahead) > size

    def read(self, size: int, keep: Bytes = NOTHING) -> Bytes:
        """`keep`, which is empty or the end of the last read, followed by up to `size` bytes."""
        taken, self._ahead = self._ahead[:size], self._ahead[size:]
        data = joined(keep, taken)
        if len(taken) == size or self._drained or (self.live and len(taken)):
            return data
        return self._extend(data, size - len(taken))

    def random_access(self) -> Any:
        """All that is left, as a file that can seek."""
        whole = io.BytesIO()
        while not self.ended:
            whole.write(self.read(16 * _PIECE_BYTES).data)
        return whole

    def _extend(self, start: Bytes, size: int) -> Bytes:
        buffer = np.empty(len(start) + self._worth_asking(size), np.uint8)
        buffer[: len(start)] = start
        filled = len(start) + self._fill(buffer[len(start) :].data)
        return buffer[:filled] if 2 * filled > len(buffer) else buffer[:filled].copy()

    def _worth_asking(self, size: int) -> int:
        return min(size, 4 * _PIECE_BYTES) if self.live else size

    def _fill(self, room: memoryview) -> int:
        """Put the next bytes in `room` and count them; set `_drained` at the end."""
        raise NotImplementedError


def joined(first: Bytes, second: Bytes) -> Bytes:
    if len(first) and len(second):
        return np.concatenate((first, second))
    return first if len(first) else second


class MemoryStream(Stream):
    """Gives views of the caller's bytes."""

    def __init__(self, name: str, data: Bytes) -> None:
        super().__init__(name)
        self._data = self._ahead = data
        self._drained = True

    def read(self, size: int, keep: Bytes = NOTHING) -> Bytes:
        start = len(self._data) - len(self._ahead) - len(keep)
        if start < 0:
            return super().read(size, keep)
        self._ahead = self._ahead[size:]
        return self._data[start : start + len(keep) + size]


class FileStream(Stream):
    """Reads from where the file stands. With `prompt`, a pipe's bytes are given as they come."""

    def __init__(self, name: str, file: Any, prompt: bool = False) -> None:
        super().__init__(name)
        self._file = file
        self._offset = 0
        raw = file.raw if type(file) in (io.BufferedReader, io.BufferedRandom) else file
        self._native = type(raw) is io.FileIO or type(raw).__name__ == "SocketIO"
        self._regular = self._native and stat.S_ISREG(os.fstat(file.fileno()).st_mode)
        self._start = file.tell() if self._regular else None
        self.live = prompt and self._native and not self._regular and os.name == "posix"

    def random_access(self) -> Any:
        return self._file if self._start == 0 else super().random_access()

    def _worth_asking(self, size: int) -> int:
        if not self._regular:
            return super()._worth_asking(size)
        left = os.fstat(self._file.fileno()).st_size - self._file.tell()
        return min(size, max(left + 1, io.DEFAULT_BUFFER_SIZE))

    def _fill(self, room: memoryview) -> int:
        filled, deadline = 0, time.monotonic() + GATHER_SECONDS
        while filled < len(room) and not self._drained:
            if self.live and filled and not is_readable(self._file, deadline - time.monotonic()):
                break
            count = self._read_into(room[filled:])
            if count is None:
                time.sleep(GATHER_SECONDS / 10)
                continue
            self._drained = not count
            self._offset += count
            filled += count
        return filled

    def _read_into(self, room: memoryview) -> int | None:
        """None where a file that does not block has nothing yet."""
        try:
            if self._regular:
                return int(self._file.readinto(room))
            read = getattr(self._file, "read1", None) if self._native else None
            piece = (read or self._file.read)(min(len(room), _PIECE_BYTES))
        except (EOFError, ConnectionError) as error:
            message = f"the input breaks off: {error}"
            self.faults.append(Fault("truncated", self._offset, message, source=self.name))
            return 0
        except UnicodeDecodeError:
            piece = ""
        except (OSError, ValueError) as error:
            raise unreadable(self.name, error) from None
        if isinstance(piece, str):
            raise InputError(f'{self.name or "the input"} is open as text; open it with "rb"')
        if piece is None:
            return None
        room[: len(piece)] = piece
        return len(piece)


def is_readable(file: Any, seconds: float) -> bool:
    """Whether bytes, or the end, come within that time. Never, once the time has run out."""
    import selectors

    with selectors.DefaultSelector() as selector:
        try:
            selector.register(file, selectors.EVENT_READ)
        except PermissionError:  # A device that is always ready cannot be watched.
            return seconds > 0
        return seconds > 0 and bool(selector.select(seconds))


def unreadable(name: str, error: Exception) -> InputError:
    cause = getattr(error, "strerror", None) or error
    return InputError(f"cannot read {name or 'the input'}: {cause}")
