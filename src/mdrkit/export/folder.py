"""A file for each APID, written as the batches come."""

from __future__ import annotations

import os
import sys
from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Protocol

from mdrkit.decode.table import Table, concat_tables
from mdrkit.errors import OutputError
from mdrkit.export.files import json_bytes, read_json, replacing, writing
from mdrkit.export.schema import FORMAT_VERSION, Schema
from mdrkit.export.selection import EVERYTHING, Selection
from mdrkit.export.text import LINES, TextFile

SUFFIXES = {"csv": "csv", "jsonl": "jsonl", "parquet": "parquet", "netcdf": "nc"}
METADATA = "metadata.json"

_WRITE_BYTES = 8 << 20
_HELD_BYTES = 64 << 20
_COLUMN_BYTES = 400  # What a column costs to hold, besides its values.


class Writer(Protocol):
    def write(self, table: Table) -> None: ...
    def finish(self) -> None: ...


@dataclass(frozen=True)
class Form:
    """What goes into the files, and in which format."""

    format: str = "csv"
    selection: Selection = EVERYTHING
    raw: bool = False

    def schema(self, table: Table) -> Schema:
        return Schema(table, self.selection, self.raw, labels=self.format != "netcdf")

    def opener(self, cleanup: ExitStack) -> Callable[[Path, Schema], Writer]:
        """Says at once if the format's library is missing."""
        if self.format in LINES:
            return lambda path, schema: TextFile(path, LINES[self.format](schema))
        if self.format == "parquet":
            from mdrkit.export.arrow import ParquetFile

            return ParquetFile
        from mdrkit.export.netcdf import NetcdfFile

        return partial(NetcdfFile, cleanup=cleanup)


def apid_stem(apid: int) -> str:
    return f"apid_{apid:04}"


def write_folder(tables: Iterable[Table], folder: Path, form: Form) -> Counter[int]:
    """Write `apid_0011.csv` and its like, and count their records by APID.

    No file gets its name before all are complete, and none is made without a record.
    """
    check_folder(folder)
    with ExitStack() as staged:
        files = TableFiles(
            staged, form, lambda a: folder / f"{apid_stem(a)}.{SUFFIXES[form.format]}"
        )
        records = files.write(tables)
        if records and form.format in LINES:
            metadata = _metadata(folder, files)
            with writing(folder / METADATA):
                staged.enter_context(replacing(folder / METADATA)).write_bytes(json_bytes(metadata))
        with writing(folder):
            staged.close()
    return records


def check_folder(folder: Path) -> None:
    if folder.exists() and not folder.is_dir():
        raise OutputError(f"{folder} is not a folder")


def _metadata(folder: Path, files: TableFiles) -> dict[str, Any]:
    """What is said of the files that earlier runs left in the folder is kept."""
    earlier = read_json(folder / METADATA)
    listed = earlier.get("files") if earlier.get("format_version") == FORMAT_VERSION else None
    described = {
        name: facts
        for name, facts in (listed.items() if isinstance(listed, dict) else ())
        if isinstance(facts, dict) and os.path.isfile(folder / name)
    }
    for apid, schema in files.schemas.items():
        described[files.target(apid).name] = {"records": files.records[apid], **schema.facts()}
    fingerprint, *others = {str(facts.get("fingerprint")) for facts in described.values()}
    return {
        "format_version": FORMAT_VERSION,
        "fingerprint": None if others else fingerprint,
        "files": dict(sorted(described.items())),
    }


class TableFiles:
    """Writes under temporary names, which become the targets' when `staged` ends without error.

    Small tables wait to be written together, since each write makes a row group or a chunk.
    """

    def __init__(self, staged: ExitStack, form: Form, target: Callable[[int], Path]) -> None:
        self.target = target
        self.schemas: dict[int, Schema] = {}
        self.records = Counter[int]()
        self._staged = staged
        self._form = form
        self._open = form.opener(staged)
        self._writers: dict[int, Writer] = {}
        self._held: dict[int, list[Table]] = {}
        self._sizes = Counter[int]()

    def write(self, tables: Iterable[Table]) -> Counter[int]:
        for table in tables:
            self._hold(table)
            del table
            while self._sizes and (
                self._sizes.total() > _HELD_BYTES or max(self._sizes.values()) > _WRITE_BYTES
            ):
                self._flush(self._sizes.most_common(1)[0][0])
        for apid in list(self._held):
            self._flush(apid)
        for apid in list(self._writers):
            with writing(self.target(apid)):
                self._writers.pop(apid).finish()
        return self.records

    def _hold(self, table: Table) -> None:
        apid = table.apid
        if apid not in self._writers:
            target = self.target(apid)
            if target.is_dir():
                raise OutputError(f"cannot write {target}: it is a folder")
            self.schemas[apid] = self._form.schema(table)
            with writing(target):
                temporary = self._staged.enter_context(replacing(target))
                self._writers[apid] = self._open(temporary, self.schemas[apid])
        self._held.setdefault(apid, []).append(table)
        self._sizes[apid] += _weight(table)
        self.records[apid] += table.records

    def _flush(self, apid: int) -> None:
        del self._sizes[apid]
        with writing(self.target(apid)):
            self._writers[apid].write(concat_tables(self._held.pop(apid)))


def _weight(table: Table) -> int:
    size = 0
    for raw, value, _ in table._store.columns.values():
        size += _COLUMN_BYTES + raw.values.nbytes + (value is not raw) * value.values.nbytes
        if raw.values.dtype.kind == "O":
            size += sum(map(sys.getsizeof, raw.values.tolist()))
    return size
