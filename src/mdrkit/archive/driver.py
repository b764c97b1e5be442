"""Hands the parts of an archive to the workers, in order, and gathers them into a data set."""

from __future__ import annotations

import os
import pickle
import shutil
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Unpack

from mdrkit.archive.cluster import connected, submit
from mdrkit.archive.dataset import Dataset
from mdrkit.archive.parts import Job, Part, write_part
from mdrkit.archive.relay import Relay
from mdrkit.errors import FaultError, InputError, MdrError, OutputError
from mdrkit.export.folder import Form
from mdrkit.export.outcome import Outcome
from mdrkit.export.schema import release_facts
from mdrkit.export.selection import Moment, Selection
from mdrkit.extras import require
from mdrkit.link.inputs import InputOptions, check_options
from mdrkit.release import InputKeywords, Release, load

_Path = str | os.PathLike[str]
_PARTS_A_THREAD = 4


def decode_archive(
    release: Release | _Path,
    inputs: _Path | Iterable[_Path],
    output: _Path,
    apids: Iterable[int] | int | None = None,
    *,
    workers: int | None = None,
    scheduler: Any = None,
    fields: str | Iterable[str] | None = None,
    start: Moment | None = None,
    stop: Moment | None = None,
    raw: bool = False,
    strict: bool = False,
    progress: Callable[[int], object] = lambda size: None,
    **options: Unpack[InputKeywords],
) -> Outcome:
    """Decode files, in order, into a Parquet data set whose values equal `Release.decode`'s.

    `scheduler` is a Dask scheduler's address, or a client. Without it `workers` local processes
    are started, by default one a core. Parts that an earlier run finished are skipped. `progress`
    is told the input bytes of each part as it ends.
    """
    release = release if isinstance(release, Release) else load(release)
    _check_cluster(workers, scheduler)
    chosen, selection = release._chosen(apids), Selection.of(fields, start, stop)
    selection.check(release[apid] for apid in chosen or release if apid in release)
    job = Job(release._catalogue, chosen, _options(options), Form("parquet", selection, raw))
    check_options(job.options, release.definition, None)
    parts = list(job.parts(_paths(inputs)))
    dataset, total = Dataset(Path(output).absolute(), parts), Outcome()
    todo = [part for part in parts if dataset.finished(part) is None]
    with closing(_written(job, parts, todo, dataset, workers, scheduler)) as written:
        for part in parts:
            outcome = dataset.finished(part)
            total.parts_skipped += outcome is not None
            total.parts_written += outcome is None
            fresh, outcome = outcome is None, outcome or next(written)
            if strict and outcome.faults:
                raise FaultError(outcome.faults[0])
            if fresh:
                dataset.add(part, outcome)
            total.add(outcome)
            progress(outcome.total_bytes)
    if total.records:
        inputs = [part.path for part in parts]
        dataset.complete({**release_facts(release.definition), "inputs": inputs, **total.as_dict()})
    dataset.clear_staging()
    return total


def _check_cluster(workers: int | None, scheduler: Any) -> None:
    if workers is not None and scheduler is not None:
        raise MdrError("give either a number of workers or a scheduler, not both")
    if workers is not None and workers < 1:
        raise MdrError(f"there must be at least 1 worker, not {workers}")


def _options(keywords: InputKeywords) -> InputOptions:
    options = InputOptions(**keywords)
    if options.merge:
        raise InputError("a cluster cannot merge passes; merge them first with `mdr packets`")
    return replace(options, skip_unreadable=True)


def _paths(inputs: _Path | Iterable[_Path]) -> list[str]:
    names = list(map(os.fsdecode, [inputs] if isinstance(inputs, str | os.PathLike) else inputs))
    for name in names:
        special = os.path.exists(name) and not (os.path.isfile(name) or os.path.isdir(name))
        if special or name == "-" or name.startswith("tcp://"):
            raise InputError(f"a cluster reads files, and {name} is a stream")
    return list(map(os.path.abspath, names))


def _written(
    job: Job,
    parts: Sequence[Part],
    todo: Sequence[Part],
    dataset: Dataset,
    workers: int | None,
    scheduler: Any,
) -> Generator[Outcome, None, None]:
    """The outcome of each part of `todo`. No cluster is started unless one is asked for."""
    require("pyarrow", "dask")
    dataset.begin()
    with connected(workers, scheduler) as client:
        shared = submit(client, "job", pickle.loads, pickle.dumps(job))
        under_way: deque[tuple[Part, Any]] = deque()
        readable: dict[Part, bool] = {}
        try:
            for part, relay in _relays(job, parts, set(todo), readable):
                task = partial(write_part, part=part, relay=relay, folder=dataset.staging(part))
                under_way.append((part, submit(client, "part", task, shared)))
                room = _PARTS_A_THREAD * max(sum(client.nthreads().values()), 1)
                while len(under_way) > 1 and (len(under_way) > room or under_way[0][1].done()):
                    yield _collected(*under_way.popleft(), dataset, readable)
            while under_way:
                yield _collected(*under_way.popleft(), dataset, readable)
        finally:
            for _, future in under_way:
                future.release()


def _relays(
    job: Job, parts: Sequence[Part], todo: set[Part], readable: dict[Part, bool]
) -> Iterator[tuple[Part, bytes]]:
    """Skims the inputs ahead of the workers, and notes which of them are `readable`."""
    relay, final = Relay(job.catalogue, job.apids, job.options), max(todo)
    for part in parts[: final.number + 1]:
        if part in todo:
            yield part, relay.packed()
        if not part.last:
            readable[part] = relay.skim(part.path)


def _collected(part: Part, future: Any, dataset: Dataset, readable: dict[Part, bool]) -> Outcome:
    try:
        error = future.result()
    except require("distributed", "dask").KilledWorker:
        raise MdrError(f"every worker that took {part.path} died; is memory short?") from None
    except CancelledError:
        raise MdrError("the Dask scheduler is gone; run again to carry on from here") from None
    if error is not None:
        raise error
    outcome = dataset.staged(part)
    if outcome is None:
        raise OutputError(
            f"what a worker wrote to {dataset.staging(part)} is not there; "
            "the folder must be shared with the workers, under the same path"
        )
    if readable.pop(part, not outcome.unreadable) == bool(outcome.unreadable):
        shutil.rmtree(dataset.staging(part), ignore_errors=True)
        raise InputError(f"{part.path} could be read only once of two times; run again")
    return outcome
