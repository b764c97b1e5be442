"""Tells which framing an input follows from its first bytes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from mdrkit import limits
from mdrkit.kernels.scan import Ending
from mdrkit.kernels.units import FILL, ZEROS
from mdrkit.link.declared.carrier import Carrier
from mdrkit.link.declared.cutters import cutter_for
from mdrkit.link.declared.framing import Framing
from mdrkit.link.declared.reader import by_id
from mdrkit.link.streams import Stream
from mdrkit.model.expr import Var, walk

_WINDOW_BYTES = 1 << 18
_DOUBT = 0.9
"""What counted units without a sync word are worth amid damage, since noise makes some too."""


def detect_framing(
    stream: Stream, framings: Sequence[Framing | Carrier], clearly: bool
) -> Framing | Carrier | None:
    """The framing whose defined units take up the greatest share of the input's start.

    If it must show `clearly`, that is over half of it; if not, a framing is found wherever
    there is a unit, however far in. Of equals, the first is chosen.
    """
    marked = [framing for framing in framings if framing.has_marks]
    reach = _WINDOW_BYTES
    while marked:
        size = len(stream.peek(reach))
        more = stream.holds_more_than(size)
        shares = [_share(stream, framing, size) for framing in marked]
        if max(shares) > (0.5 if clearly else 0):
            return marked[shares.index(max(shares))]
        if not more or size >= limits.UNIT_BYTES or (clearly and (size == reach or stream.quiet)):
            break
        reach *= 4 if size == reach else 1
    return None


def _share(stream: Stream, framing: Framing | Carrier, size: int) -> float:
    if isinstance(framing, Carrier):
        return framing.share(stream.peek(size), not stream.holds_more_than(size))
    if framing.rules.unit == "input" and Var("$remaining") in walk(framing.rules.condition):
        size = size if stream.live else framing.largest + 1
    head = stream.peek(size)
    ended = not stream.holds_more_than(len(head))
    ending = Ending.FINAL if ended or framing.rules.unit == "input" else Ending.QUIET
    cut = cutter_for(framing).cut(head, ending)
    if framing.rules.unit == "input":
        return float(any(cut.ids >= 0))
    sizes = cut.ends - cut.starts
    good = int(sizes[cut.ids == FILL].sum())
    doubtful = framing.counters.modulus and not framing.rules.sync
    doubtful = doubtful and sizes[(cut.ids < 0) & (cut.ids != ZEROS)].sum() > good
    if doubtful and not framing.is_counted_in(head, by_id(cut)):
        return 0
    for apid in np.unique(cut.ids[cut.ids >= 0]).tolist():
        least, most = framing.sizes_of(apid)
        own = sizes[cut.ids == apid]
        good += int(own[(own >= least) & (own <= most)].sum())
    return (_DOUBT if doubtful else 1) * good / max(int(sizes[cut.ids != ZEROS].sum()), 1)
