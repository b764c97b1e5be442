"""A simulated pass: records of several APIDs, in step with one clock."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from typing import Any

import numpy as np

from mdrkit.decode.catalogue import Catalogue
from mdrkit.encode.assemblies import checksums, forms_due, sending_apid
from mdrkit.encode.pacing import Pacer, is_sent
from mdrkit.encode.packets import Encoded, encode_record
from mdrkit.encode.plausible import Plausible
from mdrkit.errors import EncodeError
from mdrkit.model.definition import Definition

START = np.datetime64("2024-01-01T00:00:00", "us")
_FEW_APIDS = 32


def sample_apids(definition: Definition) -> list[int]:
    """Every APID of a small release; of a large one, each instrument's first plain, full layout."""
    apids = [apid for apid in sorted(definition.packets) if is_sent(definition, apid)]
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
    """`count` records of each APID and of those that it draws on, which come first.

    An APID brings its whole assembly, and the others that share its table.
    """
    for apid in apids:
        if apid not in catalogue.definition.packets:
            raise EncodeError(f"release {catalogue.definition.name} does not define APID {apid}")
    chosen = catalogue.with_lenders(apids)
    closers = (c for c, assembly in catalogue.assemblies.items() if assembly.lead in chosen)
    chosen |= catalogue.with_lenders(closers)
    _check_one_framing(catalogue.definition, apids)
    sender = _Sender(catalogue, chosen, seed)
    members = {apid for assembly in catalogue.assemblies.values() for apid in assembly.apids}
    order = sorted(chosen - members, key=lambda a: (len(catalogue.with_lenders([a])), a))
    for part, record in itertools.product(sender.pacer.rounds(order), range(count)):
        sender.record = record
        sender.moment = start + np.timedelta64(round(record * period * 1e6), "us")
        for apid in part:
            if apid in catalogue.assemblies:
                yield from sender.assemblies(apid)
            else:
                yield from sender.send(apid).packets


def _check_one_framing(definition: Definition, apids: Sequence[int]) -> None:
    for first, other in itertools.pairwise(apids):
        if definition.framing_of(first) is not definition.framing_of(other):
            raise EncodeError(
                f"APIDs {first} and {other} differ in framing, so one input cannot hold both"
            )


class _Sender:
    """Carries sequence counts and latest values on. Set `record` and `moment` before sending."""

    def __init__(self, catalogue: Catalogue, apids: Collection[int], seed: int) -> None:
        self.record = 0
        self.moment: np.datetime64 = START
        self.pacer = Pacer(catalogue, self._inner)
        self._catalogue = catalogue
        self._seed = seed
        self._lenders = {lender for apid in apids for lender in catalogue.lenders(apid)}
        self._suppliers = {
            apid: Plausible(
                catalogue.plan(apid),
                apid,
                seed,
                catalogue.header_bits(apid),
                catalogue.leap_seconds,
            )
            for apid in apids
        }
        self._latest: dict[int, dict[str, Any]] = {}
        self._counts: Counter[int] = Counter()

    def send(self, table: int, fixed: dict[str, Any] | None = None) -> Encoded:
        supplier, apid = self._suppliers[table], sending_apid(self._catalogue, table, self.record)
        supplier.record, supplier.moment = self.record, self.moment
        supplier.fixed = self.pacer.presets(apid, self.record, self._counts[apid]) | (fixed or {})
        sent = encode_record(self._catalogue, apid, supplier, self._latest, self._counts[apid])
        self._counts[apid] += len(sent.packets)
        if table in self._lenders:
            self._latest[table] = {name: sent.draft.column(name) for name in sent.draft.plan.sites}
        return sent

    def _inner(self, apid: int, number: int) -> bytes:
        catalogue = self._catalogue
        if apid not in self._suppliers:
            plan = catalogue.plan(apid)
            self._suppliers[apid] = Plausible(plan, apid, self._seed, 0, catalogue.leap_seconds)
        supplier = self._suppliers[apid]
        supplier.record, supplier.moment = number, self.moment
        return encode_record(catalogue, apid, supplier, {}).packets[0]

    def assemblies(self, closer: int) -> Iterator[bytes]:
        assembly = self._catalogue.assemblies[closer]
        for number, form in forms_due(assembly, self.record):
            counter = {assembly.counter: number} if assembly.counter else None
            sent = {m.apid: self.send(m.apid, counter if m is form[0] else None) for m in form}
            sent[closer] = self.send(closer, checksums(self._catalogue, closer, form, sent))
            yield from (packet for each in sent.values() for packet in each.packets)
