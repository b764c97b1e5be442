"""Compares two releases: their packets, declarations, settings and revision records."""

from __future__ import annotations

import dataclasses
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from mdrkit.check.diff.changes import Change, Comparison
from mdrkit.check.diff.equivalence import Equivalence
from mdrkit.check.diff.matching import Matching
from mdrkit.check.diff.packet import layout_changes
from mdrkit.check.diff.revisions import revision_warnings
from mdrkit.model.definition import Declaration, Definition, Packet
from mdrkit.model.describe import apids_text, packet_title, trait_change, value_change
from mdrkit.model.expr import Setting
from mdrkit.model.fingerprint import packet_digest
from mdrkit.model.sizes import widest_fields
from mdrkit.model.traits import spelled, traits


def compare(old: Definition, new: Definition) -> Comparison:
    """Every difference in meaning. One that several APIDs share is listed once."""
    releases = _Releases(old, new)
    changes = merged(
        [
            *releases.setting_changes(),
            *sorted(
                [*_packets_come_and_gone(old, new), *releases.packet_changes()],
                key=lambda change: change.apids[0],
            ),
            *releases.declaration_changes(),
            *(
                Change(kind="other", message=trait_change(trait, old, new))
                for trait in Equivalence({}, {}, {}).differences(old, new)
            ),
        ]
    )
    warnings = tuple(revision_warnings(old, new, changes))
    return Comparison(
        old=old, new=new, changes=changes, warnings=warnings, renames=releases.renames
    )


def merged(changes: Iterable[Change]) -> tuple[Change, ...]:
    """With the changes that read alike made one, as when a common header changes."""
    groups: dict[object, list[Change]] = defaultdict(list)
    for each in changes:
        groups[each.kind, each.field, each.message, each.breaking].append(each)
    return tuple(map(_as_one, groups.values()))


def _as_one(changes: Sequence[Change]) -> Change:
    subjects = list(dict.fromkeys(change.subject for change in changes))
    return dataclasses.replace(
        changes[0],
        apids=tuple(sorted({apid for change in changes for apid in change.apids})),
        subject=", ".join(subjects) if len(subjects) <= 3 else f"{len(subjects)} packet types",
        effects={apid: effect for each in changes for apid, effect in each.effects.items()},
    )


class _Releases:
    def __init__(self, old: Definition, new: Definition) -> None:
        self.old, self.new = old, new
        self.settings = {
            before: after
            for before, after in _setting_pairs(old, new)
            if before is not None and after is not None
        }
        shared: dict[tuple[int, int], list[int]] = defaultdict(list)
        for apid in sorted(old.packets.keys() & new.packets.keys()):
            shared[id(old.packets[apid]), id(new.packets[apid])].append(apid)
        self.matchings = {
            tuple(apids): _matching(old.packets[apids[0]], new.packets[apids[0]])
            for apids in shared.values()
        }
        self.renames: dict[int, dict[str, str]] = {}
        for apids, matching in self.matchings.items():
            self.renames.update(dict.fromkeys(apids, matching.renames() if matching else {}))

    def _layout_changes(self, old: Packet, new: Packet, matching: Matching | None) -> list[Change]:
        if matching is None:
            return []
        renames: dict[int | None, Mapping[str, str]] = {None: matching.renames()}
        renames.update(self.renames.items())
        equivalence = Equivalence(renames, self.settings, widest_fields(new))
        return layout_changes(old, new, matching, equivalence)

    def packet_changes(self) -> Iterator[Change]:
        for apids, matching in self.matchings.items():
            old, new = self.old.packets[apids[0]], self.new.packets[apids[0]]
            changes = self._layout_changes(old, new, matching)
            # Where items combine, the packet only borrows the name of its first.
            if old.name != new.name and len(old.layout.children) == len(new.layout.children) == 1:
                message = f"renamed packet {old.name} -> {new.name}"
                changes.insert(0, Change(kind="renamed", message=message, breaking=False))
            for change in changes:
                yield dataclasses.replace(change, apids=apids, subject=packet_title(new))

    def declaration_changes(self) -> Iterator[Change]:
        olds, news = (
            {f"{each.kind} {each.name}": each for each in side.declarations}
            for side in (self.old, self.new)
        )
        for title in {**olds, **news}:
            old, new = olds.get(title), news.get(title)
            if old and new:
                changes = list(self._declaration(old, new))
            else:
                kind = "removed" if old else "added"
                changes = [Change(kind=kind, message=kind, breaking=old is not None)]
            for change in changes:
                yield dataclasses.replace(change, message=f"{title}: {change.message}")

    def _declaration(self, old: Declaration, new: Declaration) -> Iterator[Change]:
        matching = _matching(old.packet, new.packet)
        yield from self._layout_changes(old.packet, new.packet, matching)
        equivalence = Equivalence({None: matching.renames()} if matching else {}, self.settings, {})
        before, after = (
            {**found.pop("attributes"), **found.pop("expressions"), **found}
            for found in map(traits, (old, new))
        )
        for name in {**before, **after}:
            if not equivalence.same(before.get(name), after.get(name)):
                message = value_change(name, before.get(name), after.get(name))
                yield Change(kind="declaration", message=message)

    def setting_changes(self) -> Iterator[Change]:
        for old, new in _setting_pairs(self.old, self.new):
            if setting := old or new:
                message = value_change(
                    f"setting {setting.name}", old and old.value, new and new.value
                )
                yield Change(kind="setting", message=message, breaking=old is not None)


def _matching(old: Packet, new: Packet) -> Matching | None:
    """None if the two are plainly the same."""
    return None if old == new or packet_digest(old) == packet_digest(new) else Matching(old, new)


def _setting_pairs(
    old: Definition, new: Definition
) -> Iterator[tuple[Setting | None, Setting | None]]:
    """Each setting that came, went or took another value."""
    olds, news = (
        {(info.setting.name, spelled(info.setting.value)): info.setting for info in side.settings}
        for side in (old, new)
    )
    gone = {key[0]: setting for key, setting in olds.items() if key not in news}
    come = {key[0]: setting for key, setting in news.items() if key not in olds}
    return ((gone.get(name), come.get(name)) for name in {**gone, **come})


def _packets_come_and_gone(old: Definition, new: Definition) -> Iterator[Change]:
    gone, come = _only_in(old, new), _only_in(new, old)
    for apids, packet in gone.items():
        moved = _renumbered(packet, come)
        message = (
            f"moved packet {packet.name} to {moved}" if moved else f"removed packet {packet.name}"
        )
        kind = "moved" if moved else "removed"
        yield Change(kind=kind, message=message, apids=apids, subject=packet_title(packet))
    for apids, packet in come.items():
        moved = _renumbered(packet, gone)
        message = f"added packet {packet.name}" + (f", which was {moved}" if moved else "")
        title = packet_title(packet)
        yield Change(kind="added", message=message, breaking=False, apids=apids, subject=title)


def _only_in(one: Definition, other: Definition) -> dict[tuple[int, ...], Packet]:
    groups: dict[int, list[int]] = defaultdict(list)
    for apid in sorted(one.packets.keys() - other.packets.keys()):
        groups[id(one.packets[apid])].append(apid)
    return {tuple(apids): one.packets[apids[0]] for apids in groups.values()}


def _renumbered(packet: Packet, others: Mapping[tuple[int, ...], Packet]) -> str:
    """The APIDs under which the other release has this very packet type instead."""
    for apids, other in others.items():
        wholly = set(other.apids).isdisjoint(packet.apids)
        if other.name == packet.name and wholly and _matching(packet, other) is None:
            return apids_text(apids)
    return ""
