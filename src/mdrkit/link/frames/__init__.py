"""Soft symbols and CADUs to packets."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from mdrkit.kernels.scan import Ending
from mdrkit.kernels.viterbi import SYMBOLS_A_BYTE
from mdrkit.link.batch import PacketBatch
from mdrkit.link.frames.catalogue import link_profiles
from mdrkit.link.frames.detect import Detector
from mdrkit.link.frames.receiver import Receiver
from mdrkit.link.frames.sniffing import sniff
from mdrkit.link.frames.symbols import SymbolDecoder
from mdrkit.model.definition import Definition

__all__ = ["frame_batches", "link_profiles", "sniff"]

_SLICE_BYTES = 8 << 20

Chunks = Iterable[memoryview | bytes | None]


def frame_batches(
    chunks: Chunks, definition: Definition, kind: str, link: str | None, source: str
) -> Iterator[PacketBatch]:
    """The packets in an input of "frames" or "symbols". None among `chunks` is a quiet link.

    Of the 16 symbols that carry a byte, one counts as that byte does and 15 as overhead.
    """
    profiles = link_profiles(definition, link)
    symbols = SymbolDecoder(profiles) if kind == "symbols" else None
    detector = Detector(profiles, named=link is not None)
    receiver = Receiver(detector, source, SYMBOLS_A_BYTE if symbols else 1)
    for data, ending in _slices(chunks):
        stream = symbols.take(data, ending) if symbols else data
        receiver.report.total_bytes += len(data)
        receiver.report.overhead_bytes += len(data) - len(stream)
        yield from receiver.take(stream, ending)


def _slices(chunks: Chunks) -> Iterator[tuple[NDArray[np.uint8], Ending]]:
    nothing = np.empty(0, np.uint8)
    for chunk in chunks:
        if chunk is None:
            yield nothing, Ending.QUIET
            continue
        data = np.frombuffer(chunk, np.uint8)
        for start in range(0, len(data), _SLICE_BYTES):
            yield data[start : start + _SLICE_BYTES], Ending.MORE
    yield nothing, Ending.FINAL
