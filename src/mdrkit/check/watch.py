"""Notices when the files of a release are saved."""

from __future__ import annotations

import time
from collections.abc import Iterable
from pathlib import Path

from mdrkit.read.files import xml_files

_POLL_SECONDS = 0.15


class Watch:
    """Polls, which also sees editors that save by renaming, and works on network drives."""

    def __init__(self) -> None:
        self._seen: dict[Path, object] = {}

    def add(self, paths: Iterable[str | Path]) -> None:
        """Watch these files or folders from now on, unless they are watched already."""
        for path in map(Path, paths):
            self._seen.setdefault(path, _state(path))

    def wait(self) -> None:
        """Return once something has changed, and has then stayed as it is for a moment."""
        before = self._seen
        while True:
            time.sleep(_POLL_SECONDS)
            now = {path: _state(path) for path in self._seen}
            if now == before != self._seen:
                self._seen = now
                return
            before = now


def _state(path: Path) -> object:
    if path.is_dir():
        return [(file, _state(file)) for file in xml_files(path)]
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
