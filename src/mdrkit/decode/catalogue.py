"""A release's plans, each made when its APID is first met."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from mdrkit.model.ccsds import PRIMARY_HEADER_BITS
from mdrkit.model.definition import Definition
from mdrkit.model.evaluate import for_apid
from mdrkit.model.sizes import size_range
from mdrkit.model.times import LeapSeconds
from mdrkit.plan.planner import plan_packet
from mdrkit.plan.steps import Plan


class Catalogue:
    """Safe to share between threads: at worst two of them make the same plan."""

    def __init__(self, definition: Definition, leap_seconds: LeapSeconds) -> None:
        self.definition = definition
        self.leap_seconds = leap_seconds
        tied = {apid: definition.packets[apid] for apid in definition.tied}
        self.assemblies = {apid: each.assembly for apid, each in tied.items() if each.assembly}
        """By the APID that closes them."""
        self.tables = {a: t for apid, each in tied.items() for a, t in each.tables if a == apid}
        """For an APID whose packets go to another's table, that other."""
        self._headers = {each.name: size_range(each.packet)[0] for each in definition.framings}
        self._header_bits: dict[int, int] = {}
        self._plans: dict[int, Plan] = {}
        self._lenders: dict[int, frozenset[int]] = {}

    def __reduce__(self) -> tuple[type[Catalogue], tuple[Definition, LeapSeconds]]:
        return Catalogue, (self.definition, self.leap_seconds)

    def plan(self, apid: int) -> Plan:
        packet = self.definition.packets[apid]
        key = packet.apids[0]
        return self._plans.get(key) or self._plans.setdefault(key, plan_packet(packet))

    def header_bits(self, apid: int) -> int:
        """The size of the primary header, or of the header of the APID's framing."""
        if self.definition.packets[apid].inner_bits:
            return 0
        if apid not in self._header_bits:
            framing = self.definition.framing_of(apid)
            bits = PRIMARY_HEADER_BITS if framing is None else self._headers[framing.name]
            self._header_bits[apid] = bits
        return self._header_bits[apid]

    def lenders(self, apid: int) -> frozenset[int]:
        """The APIDs whose values this one's draw on."""
        if apid not in self._lenders:
            plan = self.plan(apid)
            rules = (field.prediction for field in plan.predicted if field.prediction)
            found = plan.lenders | {for_apid(rule.apid, apid) for rule in rules}
            defined = self.definition.packets
            self._lenders[apid] = frozenset(a for a in found if a is not None and a in defined)
        return self._lenders[apid]

    def with_lenders(self, apids: Iterable[int]) -> frozenset[int]:
        """The defined ones of these APIDs, and all that they draw on in turn."""
        pending = [self.tables.get(a, a) for a in apids if a in self.definition.packets]
        found = set(pending)
        while pending:
            apid = pending.pop()
            more = self.lenders(apid).union(self._carriers(apid), *self._checked_with(apid)) - found
            found |= more
            pending += more
        return frozenset(found)

    def is_received(self, apid: int) -> bool:
        """Whether packets of this APID have a layout; those of an inner record have none."""
        return apid in self.definition.packets and not self.definition.packets[apid].inner_bits

    def _carriers(self, apid: int) -> set[int]:
        """The APIDs that hold segments of this one's records."""
        packets = self.definition.packets
        return {
            other
            for other in (packets if packets[apid].inner_bits else ())
            if any(field.segment and field.segment.apid == apid for field in packets[other].fields)
        }

    def _checked_with(self, apid: int) -> Iterator[set[int]]:
        """The assemblies on whose other records this APID's values or faults depend."""
        for closer, assembly in self.assemblies.items():
            if apid != assembly.lead and apid in (together := {closer, *assembly.apids}):
                yield together
