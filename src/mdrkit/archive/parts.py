"""The work of one run, cut into a part for each input."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import asdict, dataclass, field
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

from mdrkit.archive.relay import Relay
from mdrkit.decode.catalogue import Catalogue
from mdrkit.errors import InputError, MdrError
from mdrkit.export.files import write_json
from mdrkit.export.folder import Form, TableFiles
from mdrkit.export.outcome import Outcome
from mdrkit.export.schema import FORMAT_VERSION, release_facts
from mdrkit.link.inputs import InputOptions

RECEIPT = "receipt.json"


class Part(NamedTuple):
    """`key` changes with all that the part depends on. `size` is None for an unreadable input."""

    number: int
    path: str
    size: int | None
    last: bool
    key: str


@dataclass(frozen=True)
class Job:
    """What all the parts of a run share."""

    catalogue: Catalogue
    apids: list[int] | None
    options: InputOptions
    form: Form
    version: str = field(default_factory=lambda: version("mdrkit"))

    def parts(self, paths: Sequence[str]) -> Iterator[Part]:
        """A record may draw on any earlier input, so each key takes in the one before."""
        key = _digest(
            release_facts(self.catalogue.definition),
            self.catalogue.leap_seconds,
            self.apids and sorted(set(self.apids)),
            asdict(self.options),
            asdict(self.form),
            self.version,
        )
        for number, path in enumerate(paths):
            stamp, last = _stamp(path), number == len(paths) - 1
            key = _digest(key, path, stamp, last)
            yield Part(number, path, stamp[0] if stamp else None, last, key)


def write_part(job: Job, part: Part, relay: bytes, folder: Path) -> MdrError | None:
    """A worker's task, which may run more than once: a file for each APID, then the receipt.

    An error is returned, since Dask would log the traceback of one that is raised.
    """
    try:
        _write_part(job, part, relay, folder)
    except MdrError as error:
        return error
    return None


def staged_name(apid: int) -> str:
    return f"{apid}.staged"


def _write_part(job: Job, part: Part, relay: bytes, folder: Path) -> None:
    if (own := version("mdrkit")) != job.version:
        raise MdrError(f"a worker has mdrkit {own}, and this is {job.version}")
    results = Relay.unpacked(relay, job.catalogue).decode(part.path, part.last)
    outcome = Outcome()
    with ExitStack() as staged:
        files = TableFiles(staged, job.form, lambda apid: folder / staged_name(apid))
        files.write(outcome.tables(results, job.form.selection, strict=False))
        if (_stamp(part.path) or [None])[0] != part.size:
            raise InputError(
                f"{part.path} is not the same file to a worker: it has changed during the run, "
                "or is not at that path on the worker's machine"
            )
    receipt = {
        "format_version": FORMAT_VERSION,
        "key": part.key,
        "input": part.path,
        "sizes": {apid: files.target(apid).stat().st_size for apid in sorted(outcome.records)},
        **outcome.as_dict(),
    }
    write_json(folder / RECEIPT, receipt)


def _stamp(path: str) -> tuple[int, ...] | None:
    try:
        with open(path, "rb") as file:
            status = os.fstat(file.fileno())
    except (OSError, ValueError):
        return None
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns


def _digest(*facts: object) -> str:
    return hashlib.sha256(json.dumps(facts, default=str).encode()).hexdigest()[:32]
