"""How many values a layout makes of a record, whatever the record holds."""

from __future__ import annotations

import math
from collections.abc import Sequence

from mdrkit.model.bounds import bounds
from mdrkit.model.layout import Field, Repeat
from mdrkit.plan.traits import reads_data


def is_counted_by_data(repeat: Repeat) -> bool:
    """If not, a row keeps its count when it is masked, so that the column keeps its shape."""
    open_ended = repeat.trailer_bits is not None or repeat.condition is not None
    return open_ended or repeat.count is None or reads_data(repeat.count)


def fixed_values(placed: Sequence[tuple[Field, tuple[Repeat, ...]]]) -> int:
    """At most, for these fields and the repeats around each."""
    repeats = {id(repeat): repeat for _, around in placed for repeat in around}
    counts = {key: _fixed_count(repeat) for key, repeat in repeats.items()}
    return int(min(sum(math.prod(counts[id(r)] for r in around) for _, around in placed), 1 << 40))


def _fixed_count(repeat: Repeat) -> float:
    if repeat.count is None or is_counted_by_data(repeat):
        return 1
    most = min(bounds(repeat.count, {})[1], repeat.limit or math.inf)
    return max(most, 0) if math.isfinite(most) else 1
