"""Plain packet files."""

from __future__ import annotations

import os
import sys
from collections import Counter
from collections.abc import Collection, Iterable
from contextlib import ExitStack
from pathlib import Path
from typing import BinaryIO

import numpy as np

from mdrkit.errors import OutputError
from mdrkit.export.files import replacing, writing
from mdrkit.kernels.fields import join_ranges
from mdrkit.link.batch import PacketBatch, PacketIndex


def write_packets(
    batches: Iterable[PacketBatch],
    output: str,
    apids: Collection[int] | None = None,
    split: bool = False,
) -> Counter[int]:
    """Write the packets of `apids`, or all, in arrival order, and count them by APID.

    `output` is a file, "-" for standard output, or with `split` the folder for a file per APID.
    A file gets its name only when it is complete, and none is made without a packet.
    """
    if split and output == "-":
        raise OutputError("a file per APID needs a folder, not standard output")
    if os.path.exists(output) and os.path.isdir(output) != split:
        raise OutputError(f"{output} is {'not a' if split else 'a'} folder")
    written = Counter[int]()
    with _Files() as files:
        for batch in batches:
            chosen = {a: i for a, i in batch.packets.items() if apids is None or a in apids}
            written.update({apid: len(index.starts) for apid, index in chosen.items()})
            if split:
                for apid, index in chosen.items():
                    files.append(os.path.join(output, f"apid_{apid:04}.pkt"), _join(batch, [index]))
            elif chosen:
                files.append(output, _join(batch, list(chosen.values())))
    return written


def _join(batch: PacketBatch, indexes: list[PacketIndex]) -> memoryview:
    starts = np.concatenate([index.starts for index in indexes])
    ends = np.concatenate([index.ends for index in indexes])
    order = np.argsort(starts, kind="stable")
    starts, ends = starts[order] >> 3, (ends[order] + 7) >> 3
    joined = join_ranges(batch.data, starts, ends)
    for byte in batch.terminator:
        joined, ends = np.insert(joined, np.cumsum(ends - starts), byte), ends + 1
    return joined.data


class _Files(ExitStack):
    """Appends under temporary names, opening a file for each write so that there may be many."""

    def __init__(self) -> None:
        super().__init__()
        self._writers: dict[str, Path | BinaryIO] = {}

    def append(self, target: str, data: memoryview) -> None:
        with writing(target):
            if target not in self._writers:
                self._writers[target] = self._begin(target)
            if isinstance(writer := self._writers[target], Path):
                with writer.open("ab") as file:
                    file.write(data)
            else:
                writer.write(data)
                writer.flush()

    def _begin(self, target: str) -> Path | BinaryIO:
        if target == "-":
            return sys.stdout.buffer
        if os.path.exists(target) and not os.path.isfile(target):
            return self.enter_context(open(target, "wb"))
        return self.enter_context(replacing(target))
