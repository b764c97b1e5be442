"""What the link layer hands to the decoder."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from mdrkit.model.frozen import frozen
from mdrkit.report import Report


@frozen
class PacketIndex:
    """The packets of one APID in arrival order, as bit cursors into a batch's `data`."""

    starts: NDArray[np.int64]
    ends: NDArray[np.int64]


@frozen
class PacketBatch:
    """Whole packets, which lie in `data` in arrival order, and the report on that much input.

    `packets` holds every APID met, defined or not, except fill. The report has the link layer's
    faults, sequence gaps and duplicates among them, and its `total_bytes`, `fill_bytes` and
    `overhead_bytes`; the decoder accounts for the bytes of `packets`. `locate` turns the bit
    cursors of packet starts into byte offsets in the input named `source`. If `idle`, a live
    input has gone quiet or ended, so what is held back for later packets should be let go.
    """

    data: NDArray[np.uint8]
    packets: dict[int, PacketIndex]
    report: Report
    locate: Callable[[NDArray[np.int64]], NDArray[np.int64]]
    source: str = ""
    idle: bool = False
    terminator: bytes = b""
    """What ends each packet in a file, where they are lines of text."""
