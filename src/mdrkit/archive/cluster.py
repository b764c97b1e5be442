"""Starts or joins a Dask cluster."""

from __future__ import annotations

import logging
import signal
import warnings
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any
from uuid import uuid4

from mdrkit.errors import MdrError
from mdrkit.extras import require

_CONNECT_SECONDS = 10
_LOCAL_SETTINGS = {
    "distributed.scheduler.http.routes": [],
    "distributed.worker.http.routes": [],
    "distributed.worker.profile.enabled": False,
    # By default Dask has glibc give back every freed buffer, and each batch faults it in again.
    "distributed.nanny.pre-spawn-environ.MALLOC_TRIM_THRESHOLD_": 256 << 20,
    "distributed.nanny.pre-spawn-environ.MALLOC_MMAP_THRESHOLD_": 32 << 20,
}


@contextmanager
def connected(workers: int | None, scheduler: Any) -> Iterator[Any]:
    """A client. `scheduler` is an address or a client; without one a local cluster is started."""
    distributed = require("distributed", "dask")
    if isinstance(scheduler, distributed.Client):
        yield scheduler
        return
    with ExitStack() as stack:
        cluster = scheduler or stack.enter_context(_local_cluster(distributed, workers))
        try:
            client = distributed.Client(cluster, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise MdrError(f"cannot reach the Dask scheduler at {cluster}: {error}") from None
        stack.enter_context(client)
        if not client.nthreads():
            logging.getLogger("mdrkit").warning("waiting for a worker to join %s", scheduler)
        yield client


def submit(client: Any, kind: str, task: Callable[[Any], object], argument: object) -> Any:
    """Data go in the task, however large: unlike scattered data, they outlive a worker."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Sending large graph")
        return client.submit(task, argument, key=f"mdrkit-{kind}-{uuid4().hex}")


@contextmanager
def _local_cluster(distributed: Any, workers: int | None) -> Iterator[Any]:
    """Worker processes of one thread each, which listen on loopback alone."""
    with require("dask", "dask").config.set(_LOCAL_SETTINGS):
        cluster = distributed.LocalCluster(
            n_workers=workers,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            memory_limit=0,
            silence_logs=logging.CRITICAL,
            preload=[__name__],
            env={"MDRKIT_THREADS": "1"},
        )
        with cluster:
            yield cluster


def dask_setup(worker: object) -> None:
    """Dask calls this in each local worker. Ctrl-C is for the command, which then stops them."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
