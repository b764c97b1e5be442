"""A simulated pass: records of several APIDs, in step with one clock."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from mdrkit.decode.catalogue import Catalogue
from mdrkit.encode.packets import encode_record
from mdrkit.encode.plausible import Plausible
from mdrkit.errors import EncodeError
from mdrkit.model.definition import Definition

START = np.datetime64("2024-01-01T00:00:00", "us")
_FEW_APIDS = 32


def sample_apids(definition: Definition) -> list[int]:
    """Every APID of a small release; of a large one, each instrument's first plain, full layout."""
    apids = sorted(definition.packets)
    # One input has one framing.
    apids = [a for a in apids if definition.framing_of(a) is definition.framing_of(apids[0])]
    if len(apids) <= _FEW_APIDS:
        return apids
    chosen: dict[str, int] = {}
    for packet in map(definition.packets.__getitem__, apids):
        if packet.grouping is None and dict(packet.metadata).get("coverage", "full") == "full":
            chosen.setdefault(packet.instrument, packet.apids[0])
    return sorted(chosen.values()) or apids[:_FEW_APIDS]


def simulate(
    catalogue: Catalogue,
    apids: Sequence[int],
    count: int,
    seed: int = 0,
    start: np.datetime64 = START,
    period: float = 1.0,
) -> Iterator[bytes]:
    """`count` records of each APID and of those that it draws on, which come first."""
    for apid in apids:
        if apid not in catalogue.definition.packets:
            raise EncodeError(f"release {catalogue.definition.name} does not define APID {apid}")
    order = sorted(
        catalogue.with_lenders(apids), key=lambda a: (len(catalogue.with_lenders([a])), a)
    )
    lenders = {lender for apid in order for lender in catalogue.lenders(apid)}
    suppliers = {
        apid: Plausible(
            catalogue.plan(apid), apid, seed, catalogue.header_bits(apid), catalogue.leap_seconds
        )
        for apid in order
    }
    latest: dict[int, dict[str, Any]] = {}
    sent: Counter[int] = Counter()
    for record in range(count):
        for apid, supplier in suppliers.items():
            supplier.record = record
            supplier.moment = start + np.timedelta64(round(record * period * 1e6), "us")
            packets, draft = encode_record(catalogue, apid, supplier, latest, sent[apid])
            sent[apid] += len(packets)
            if apid in lenders:
                latest[apid] = {name: draft.column(name) for name in draft.plan.sites}
            yield from packets
