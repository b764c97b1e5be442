"""The files that records hold: finds them, and writes them where their names can do no harm."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from mdrkit.errors import OutputError

if TYPE_CHECKING:
    from mdrkit.decode.table import Table

_NAME_BYTES = 240
_SUFFIX_CHARACTERS = 12
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", re.IGNORECASE)


class EmbeddedFile(NamedTuple):
    """`name` is as it was sent, and not to be trusted; `time` is that of the table's `record`."""

    name: str
    data: bytes
    apid: int
    record: int
    time: np.datetime64

    def save(self, folder: str | os.PathLike[str]) -> Path:
        """Write the file into a folder, under the last part of its name, and return its path.

        Nothing there is replaced: the same file is kept, and one that differs makes this `~2`.
        """
        return _save(_safe_name(self.name), self.data, Path(folder))


def files_in(table: Table) -> Iterator[EmbeddedFile]:
    """Those whose name and contents are both whole."""
    holders = {field.name: field.file_name for field in table.fields if field.file_name}
    for column, name_column in holders.items():
        contents, names = table[column], table[name_column]
        if names.ndim != contents.ndim:
            continue
        for place in map(tuple, np.argwhere(~np.ma.getmaskarray(contents)).tolist()):
            named = all(index < size for index, size in zip(place, names.shape, strict=True))
            if named and names[place] is not np.ma.masked:
                name, record = str(names[place]), place[0]
                yield EmbeddedFile(name, contents[place], table.apid, record, table.time[record])


def _safe_name(name: str) -> str:
    """The last part of a path, as a plain file name on any system."""
    last = re.split(r"[/\\]", name.partition("\0")[0])[-1].strip().rstrip(". ")
    plain = "".join(c if c.isprintable() and c not in '<>:"|?*' else "_" for c in last)
    plain = re.sub(r"^\.", "_", plain) or "unnamed"
    stem, suffix = _split(f"_{plain}" if _DEVICE.match(plain) else plain)
    return stem.encode()[: _NAME_BYTES - len(suffix.encode())].decode(errors="ignore") + suffix


def _split(name: str) -> tuple[str, str]:
    stem, suffix = os.path.splitext(name)
    return (stem, suffix) if len(suffix) <= _SUFFIX_CHARACTERS else (name, "")


def _save(name: str, data: bytes, folder: Path) -> Path:
    stem, suffix = _split(name)
    path, number = folder / name, 1
    try:
        folder.mkdir(parents=True, exist_ok=True)
        while not (_holds(path, data) or _create(path, data)):
            number += 1
            path = folder / f"{stem}~{number}{suffix}"
    except OSError as error:
        raise OutputError(f"cannot write {path}: {error.strerror}") from None
    return path


def _holds(path: Path, data: bytes) -> bool:
    plain = path.is_file() and not path.is_symlink()
    return plain and path.stat().st_size == len(data) and path.read_bytes() == data


def _create(path: Path, data: bytes) -> bool:
    """False if the name is taken, be it by a link that leads nowhere."""
    try:
        file = path.open("xb")
    except FileExistsError:
        return False
    try:
        with file:
            file.write(data)
    except BaseException:
        path.unlink()
        raise
    return True
