"""Keeps small records of a large layout from filling memory with masked values."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from mdrkit import limits
from mdrkit.decode.records import Loss, Members, Records
from mdrkit.model.bounds import bounds
from mdrkit.model.sizes import bit_range, size_range, widest_fields
from mdrkit.plan.steps import Plan


class Allowance:
    """Each record of an APID earns values by its size, and spends its layout's fixed ones.

    The balance runs on from batch to batch, so what is refused does not depend on the cuts.
    """

    def __init__(self) -> None:
        self._balances: dict[int, int] = {}

    def admit(self, plan: Plan, apid: int, records: Records) -> Records:
        """The records that can be afforded, with a loss for each of the others."""
        most, cost = limits.UNBACKED_VALUES, plan.fixed_values
        balance = self._balances.get(apid, most)
        if cost <= 7 * limits.VALUES_PER_SHORT_BYTE:
            return records
        sizes = (records.ends - records.starts) // 8 if records.sizes is None else records.sizes
        gains = sizes * limits.VALUES_PER_SHORT_BYTE - cost
        if balance == most and gains.min(initial=0) >= 0:
            return records
        whole = 8 * sizes >= _least_bits(plan)
        gains[whole] = sizes[whole] * limits.VALUES_PER_BYTE - cost
        kept = np.ones(len(gains), np.bool_)
        for row, gain in enumerate(gains.tolist()):
            if balance + gain < 0:
                kept[row] = False
            else:
                balance = min(balance + gain, most)
        self._balances[apid] = balance
        return records if kept.all() else _only(records._replace(sizes=sizes), kept, cost)


def _least_bits(plan: Plan) -> float:
    least, later = size_range(plan.packet)[0], plan.per_packet
    if later is None or later.count is None:
        return least
    fields = widest_fields(plan.packet)
    return least + max(bounds(later.count, fields)[0], 0) * bit_range(later.body, 0, fields)[0]


def _only(records: Records, kept: NDArray[np.bool_], cost: int) -> Records:
    assert records.sizes is not None
    rows = np.arange(len(kept)) if records.rows is None else records.rows
    message = (
        f"the record is too small for the {cost:,} values of its layout, and such records have "
        f"used up the limit of {limits.UNBACKED_VALUES:,} values; it is left out"
    )
    refused = zip(rows[~kept].tolist(), records.sizes[~kept].tolist(), strict=True)
    members = records.members
    if members is not None:
        members = Members(*(part[kept[members.records]] for part in members))
        members = members._replace(records=(np.cumsum(kept) - 1)[members.records])
    return records._replace(
        starts=records.starts[kept],
        ends=records.ends[kept],
        rows=rows[kept],
        sizes=records.sizes[kept],
        members=members,
        cut=None if records.cut is None else records.cut[kept],
        losses=(*records.losses, *(Loss(row, message, size, "limit") for row, size in refused)),
    )
