"""Tells frames and soft symbols from other inputs, by what the CCSDS standards fix."""

from __future__ import annotations

from itertools import islice, pairwise

import numpy as np
from numpy.typing import NDArray

from mdrkit.kernels import frames, viterbi
from mdrkit.kernels.frames import CCSDS_MARKER, Marker
from mdrkit.kernels.scan import SMALLEST_PACKET

_MARKERS = (Marker(CCSDS_MARKER), Marker(CCSDS_MARKER, differential=True))
_UNIT_BYTES = range(64, 8200)
_SHORT_BYTES = 8192  # So little that a marker does not come about by chance.
_PREFIXES = range(65)
_CHAIN = 8
_SYMBOL_PIECE = 1 << 15
_DEVIATIONS = 5


def sniff(head: bytes) -> str | None:
    """Whether some of an input holds "frames" or "symbols", or else None."""
    data = np.frombuffer(head, np.uint8)
    if _chained(head, 0):
        return None
    if head.startswith(CCSDS_MARKER):  # It may be the prefix of packets.
        return None if _chained(head, len(CCSDS_MARKER)) else "frames"
    kind = "frames" if _marked(data) or _counted(data) else "symbols" if _coded(data) else None
    return kind if kind and not any(_chained(head, prefix) for prefix in _PREFIXES) else None


def _chained(head: bytes, prefix: int) -> bool:
    """Whether packets follow one another, for some way or to the very end."""
    at = 0
    for _ in range(_CHAIN):
        header = head[at + prefix : at + prefix + SMALLEST_PACKET - 1]
        if not any(header) or header[0] >> 5:
            return False
        at += prefix + SMALLEST_PACKET + int.from_bytes(header[4:])
        if at >= len(head):
            return at == len(head)
    return True


def _marked(data: NDArray[np.uint8]) -> bool:
    for marker in _MARKERS:
        if len(data) < _SHORT_BYTES and frames.find(data, marker, errors=marker.differential) >= 0:
            return True
        # A marker at the very start is evidence in itself, so it and the next may be worse.
        errors = 4 if frames.find(data[:5], marker, errors=4) >= 0 else 1
        places = islice(frames.find_all(data, marker, errors=errors), 64)
        if any((b - a) % 8 == 0 and (b - a) // 8 in _UNIT_BYTES for a, b in pairwise(places)):
            return True
    return False


def _counted(data: NDArray[np.uint8]) -> bool:
    """Whether AOS frames lie back to back: one version and spacecraft, and a count that steps."""
    if len(data) < 3 * _UNIT_BYTES[0] or data[0] >> 6 != 1:
        return False
    sizes = np.flatnonzero(data[: _UNIT_BYTES.stop] == data[0])
    for size in sizes[sizes >= _UNIT_BYTES.start][:256].tolist():
        rows = data[: min(len(data) // size, 32) * size].reshape(-1, size)
        heads = np.ascontiguousarray(rows[:, :8]).view(">u8")[:, 0] >> 24
        if (
            len(heads) >= 3
            and np.all(heads >> 30 == heads[0] >> 30)
            and 1 in np.diff(np.sort(heads))
        ):
            return True
    return False


def _coded(data: NDArray[np.uint8]) -> bool:
    symbols, code = data.view(np.int8), viterbi.Code()
    pieces = (symbols[at : at + _SYMBOL_PIECE] for at in range(0, len(data), _SYMBOL_PIECE))
    if all(viterbi.agreement(piece, code) < _DEVIATIONS for piece in pieces):
        return False
    bits = viterbi.decode(symbols, code)
    opening = np.append(np.uint8(0), bits[:5])  # The first marker may lack a bit or two.
    return _marked(bits) or any(frames.find(opening, each, errors=2) >= 0 for each in _MARKERS)
