"""Collects what goes wrong in the records of a batch, at most once a packet for each cause."""

from __future__ import annotations

import itertools
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from mdrkit.decode.level import Level


class Problems:
    """`found` maps a packet's row, a fault kind and a cause to the fault's message."""

    def __init__(self) -> None:
        self.found: dict[tuple[int, str, str], str] = {}
        self.explained: set[int] = set()
        """Packets whose missing values another fault already accounts for."""

    def add(
        self,
        level: Level,
        rows: NDArray[np.bool_],
        kind: str,
        describe: Callable[[int], str],
        cause: str = "",
    ) -> None:
        """`describe` is given the first bad row of each packet."""
        if level.trial or not rows.any():
            return
        bad = owners = np.flatnonzero(level.filled(rows))
        top = level.packet_level()
        for outer in itertools.takewhile(lambda outer: outer is not top, level.lineage()):
            owners = outer.owners(owners)
        if top.packet_rows is not None:
            owners = top.packet_rows[owners]
        packets, first = np.unique(owners, return_index=True)
        for packet, row in zip(packets.tolist(), bad[first].tolist(), strict=True):
            if not cause and packet in self.explained:
                continue
            if not cause:
                self.explained.add(packet)
            if (packet, kind, cause) not in self.found:
                self.found[packet, kind, cause] = describe(row)

    def short(self, level: Level, rows: NDArray[np.bool_], name: str) -> None:
        message = f'the data end before "{name}" does; it and what follows are masked'
        self.add(level, rows, "short_packet", lambda _: message)


def element_name(level: Level, row: int) -> str:
    """Where a row lies in its record, such as " in detector 3, zone 2"."""
    parts = []
    for outer in level.lineage():
        if outer.repeat is not None:
            owner = int(outer.owners(np.array([row]))[0])
            parts.append(f"{outer.repeat.name} {row - outer.offsets[owner]}")
            row = owner
    return f" in {', '.join(reversed(parts))}" if parts else ""
