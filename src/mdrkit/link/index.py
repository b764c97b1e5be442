"""Makes a batch of packets whose places are known."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import numpy as np
from numpy.typing import NDArray

from mdrkit.kernels.scan import APIDS, FILL_APID, Cursors, split
from mdrkit.link.batch import PacketBatch, PacketIndex
from mdrkit.report import Report


def index_packets(
    data: NDArray[np.uint8],
    starts_bytes: NDArray[np.int64],
    ends_bytes: NDArray[np.int64],
    report: Report,
    locate: Callable[[Cursors], NDArray[np.int64]],
    source: str = "",
) -> PacketBatch:
    """Split CCSDS packets by APID. Fill packets are left out, and added to `report.fill_bytes`."""
    ids = (data[starts_bytes].astype(np.uint16) << 8 | data[starts_bytes + 1]) & (APIDS - 1)
    packets = split(ids.astype(np.uint16, copy=False), starts_bytes * 8, ends_bytes * 8)
    return PacketBatch(data, without_fill(packets, report), report, locate, source)


def without_fill(
    packets: Mapping[int, tuple[Cursors, Cursors]], report: Report
) -> dict[int, PacketIndex]:
    indexes = {apid: PacketIndex(*cursors) for apid, cursors in packets.items()}
    if (fill := indexes.pop(FILL_APID, None)) is not None:
        report.fill_bytes += index_bytes(fill)
    return indexes


def index_bytes(index: PacketIndex) -> int:
    return int(index.ends.sum() - index.starts.sum()) // 8


def report_only(report: Report, source: str, idle: bool = False) -> PacketBatch:
    """A batch without packets."""
    return PacketBatch(np.empty(0, np.uint8), {}, report, offset_from(0), source, idle)


def offset_from(base: int) -> Callable[[Cursors], NDArray[np.int64]]:
    """The `locate` of a batch whose data stand `base` bytes into their input."""
    return lambda cursors: (cursors >> 3) + base
