"""The bytes of rebuilt records that never arrived."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from mdrkit.decode.column import Index, placeholder
from mdrkit.decode.level import Piece
from mdrkit.model.evaluate import Value, either
from mdrkit.plan.traits import order_name


class Holes:
    """`lost` flags the bytes of records that lie back to back; `rows` are the packets to blame."""

    def __init__(self, lost: NDArray[np.bool_], rows: Index) -> None:
        self.rows: list[int] = rows.tolist()
        self._before = np.append(np.int32(0), np.cumsum(lost, dtype=np.int32))

    def touch(self, starts: Index, ends: Index) -> NDArray[np.bool_]:
        """Which of these ranges of bits take in a lost byte."""
        first, stop = (self._before.take(at, mode="clip") for at in (starts >> 3, ends + 7 >> 3))
        return np.asarray((stop > first) & (ends > starts))

    def mask(self, piece: Piece) -> None:
        """Take out of a piece the values that were read from lost bytes."""
        field, level, value = piece.field, piece.level, piece.stored
        if value is None or field.rice is not None:
            return
        widths = np.asarray(field.width or 0) if piece.widths is None else piece.widths
        widths = widths if not widths.ndim or len(widths) == level.size else level.spread(widths)
        order, starts = order_name(field), piece.cursor.position(piece.at)
        together = order == "big-endian" or (order == "little-endian" and not np.any(widths % 8))
        margin = 0 if together else field.order.wordsize
        gone = self.touch(starts - margin, starts + widths + margin)
        if gone.any():
            data = value.data.copy()
            np.putmask(data, gone, placeholder(data.dtype))
            piece.stored = Value(data, either(value.missing, gone))
