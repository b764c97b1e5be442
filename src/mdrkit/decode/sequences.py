"""Where each packet stands in its group, by its own header."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdrkit.decode.column import Index
from mdrkit.decode.records import Packets
from mdrkit.kernels.fields import FieldTable, Spec, extract
from mdrkit.kernels.scan import COUNTS
from mdrkit.link.batch import PacketIndex
from mdrkit.model.ccsds import PRIMARY_HEADER_BYTES
from mdrkit.model.definition import Declaration
from mdrkit.model.framing import rules_of

_SEQUENCE = FieldTable([Spec(16, 2, "u"), Spec(18, 14, "u")])


class Sequence(NamedTuple):
    """Without `flagged`, every packet is first and last, and the definition marks off groups."""

    first: NDArray[np.bool_]
    last: NDArray[np.bool_]
    counts: Index
    modulus: int
    header_bytes: int = PRIMARY_HEADER_BYTES
    flagged: bool = True


def sequence_of(packets: Packets, framing: Declaration | None, previous: int | None) -> Sequence:
    """Units without a counter are numbered on from `previous`."""
    if framing is None:
        (flags, counts), _ = extract(packets.data, packets.starts, packets.ends, _SEQUENCE)
        return Sequence((flags & 1) != 0, (flags & 2) != 0, counts.astype(np.int64), COUNTS)
    from mdrkit.link.declared.counters import Counters

    counters, every = Counters(framing), np.ones(len(packets.starts), np.bool_)
    counts = np.arange(len(every)) + (previous or 0) + 1
    if counters.modulus:
        counts = counters.read(packets.data, PacketIndex(packets.starts, packets.ends))
    modulus = counters.modulus or 1 << 62
    return Sequence(every, every, counts, modulus, rules_of(framing).header_bytes, False)
