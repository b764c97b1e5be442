"""A live TCP stream."""

from __future__ import annotations

import signal
import socket
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from urllib.parse import urlsplit

from mdrkit.errors import InputError
from mdrkit.link.streams import GATHER_SECONDS, Stream, is_readable

QUIET_SECONDS = 0.5
"""The silence after which all that is held back is let go."""

_CONNECT_SECONDS = 10


class TcpStream(Stream):
    """Ends when the sender closes or drops the connection, or once `stop` is called."""

    live = True

    def __init__(self, name: str, connection: socket.socket) -> None:
        super().__init__(name)
        self._connection = connection
        self._stopped = False

    def stop(self) -> None:
        self._stopped = True

    def _fill(self, room: memoryview) -> int:
        filled = 0
        try:
            if not self._await_data():
                return 0
            deadline = time.monotonic() + GATHER_SECONDS
            while count := self._connection.recv_into(room[filled:]):
                filled += count
                patience = deadline - time.monotonic() if filled < len(room) else 0
                if not is_readable(self._connection, patience):
                    self._drained = self._stopped
                    return filled
        except (OSError, KeyboardInterrupt):
            pass
        self._drained = True
        return filled

    def _await_data(self) -> bool:
        """False at the end, and once each time the link falls quiet."""
        while not is_readable(self._connection, QUIET_SECONDS):
            self._drained = self._stopped
            if self._stopped or not self.quiet:
                self.quiet = True
                return False
        self.quiet = False
        return True


@contextmanager
def connect(address: str) -> Iterator[TcpStream]:
    """While it is open, the first Ctrl-C ends the stream and a second interrupts as usual."""
    try:
        parts = urlsplit(address)
        host, port = parts.hostname, parts.port
    except ValueError:
        host = port = None
    if not host or not port:
        raise InputError(f'"{address}" is not of the form tcp://host:port')
    try:
        connection = socket.create_connection((host, port), _CONNECT_SECONDS)
    except (OSError, UnicodeError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"cannot connect to {address}: {cause}") from None
    connection.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
    stream = TcpStream(address, connection)
    with connection, _stopping_on_interrupt(stream):
        yield stream


@contextmanager
def _stopping_on_interrupt(stream: TcpStream) -> Iterator[None]:
    def replace(old: object, new: signal._HANDLER) -> None:
        in_main = threading.current_thread() is threading.main_thread()
        if in_main and signal.getsignal(signal.SIGINT) is old:
            signal.signal(signal.SIGINT, new)

    def stop(*_: object) -> None:
        replace(stop, signal.default_int_handler)
        stream.stop()

    replace(signal.default_int_handler, stop)
    try:
        yield
    finally:
        replace(stop, signal.default_int_handler)
