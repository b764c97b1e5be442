"""A release's plans, each made when its APID is first met."""

from __future__ import annotations

from collections.abc import Iterable

from mdrkit.decode.prediction import predictor_apid
from mdrkit.model.definition import Definition
from mdrkit.model.sizes import size_range
from mdrkit.model.times import LeapSeconds
from mdrkit.plan.planner import plan_packet
from mdrkit.plan.steps import Plan

_PRIMARY_HEADER_BITS = 48


class Catalogue:
    """Safe to share between threads: at worst two of them make the same plan."""

    def __init__(self, definition: Definition, leap_seconds: LeapSeconds) -> None:
        self.definition = definition
        self.leap_seconds = leap_seconds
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
        framing = self.definition.framing_of(apid)
        return _PRIMARY_HEADER_BITS if framing is None else size_range(framing.packet)[0]

    def lenders(self, apid: int) -> frozenset[int]:
        """The APIDs whose values this one's draw on."""
        if apid not in self._lenders:
            plan = self.plan(apid)
            rules = (field.prediction for field in plan.predicted if field.prediction)
            found = plan.lenders | {predictor_apid(rule, apid) for rule in rules}
            defined = self.definition.packets
            self._lenders[apid] = frozenset(a for a in found if a is not None and a in defined)
        return self._lenders[apid]

    def with_lenders(self, apids: Iterable[int]) -> frozenset[int]:
        """The defined ones of these APIDs, and all that they draw on in turn."""
        pending = [apid for apid in apids if apid in self.definition.packets]
        found = set(pending)
        while pending:
            more = self.lenders(pending.pop()) - found
            found |= more
            pending += more
        return frozenset(found)
