"""A progress bar, on a terminal only."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager


@contextmanager
def progress(inputs: Sequence[str], wanted: bool = True) -> Iterator[Callable[[int], None]]:
    """Gives a function that takes the count of further bytes done."""
    if not (wanted and sys.stderr.isatty()):
        yield lambda size: None
        return
    from rich import progress as bars
    from rich.console import Console

    columns = (bars.BarColumn(), bars.DownloadColumn(), bars.TransferSpeedColumn())
    with bars.Progress(
        *columns,
        bars.TimeRemainingColumn(),
        console=Console(stderr=True),
        transient=True,
        redirect_stdout=False,
    ) as bar:
        task = bar.add_task("", total=_total(inputs))
        yield lambda size: bar.advance(task, size)


def _total(inputs: Sequence[str]) -> int | None:
    """None where it cannot be known, as of a stream or of what gzip expands to."""
    if all(os.path.isfile(name) and not name.endswith(".gz") for name in inputs):
        return sum(map(os.path.getsize, inputs))
    return None
