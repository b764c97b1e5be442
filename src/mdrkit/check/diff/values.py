"""Measures what the changes do to real values, by decoding one input with both releases."""

from __future__ import annotations

import dataclasses
from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mdrkit.check.diff.changes import Change, Comparison, Effect
from mdrkit.check.diff.release import merged
from mdrkit.check.diff.revisions import revision_warnings
from mdrkit.decode.result import Result
from mdrkit.decode.table import Table
from mdrkit.model.describe import packet_title

_ROUNDING = 1e-10
"""How far apart two equal formulas may come out, as a share of the column's largest value."""

_BATCHES_APART = 32
_LEAST_TELLING = ("renamed", "default", "units")


def with_values(
    comparison: Comparison, old: Iterable[Result], new: Iterable[Result], data: str
) -> Comparison:
    """`comparison`, with its effects on two streams of the input called `data`."""
    tally = _Tally(comparison)
    for side, result in _abreast(iter(old), iter(new)):
        tally.take(side, result)
    changes = merged(tally.changes())
    return dataclasses.replace(
        comparison,
        changes=changes,
        warnings=tuple(revision_warnings(comparison.old, comparison.new, changes)),
        data=data,
        records=(tally.records[0] | tally.records[1]).total(),
    )


def _abreast(*streams: Iterator[Result]) -> Iterator[tuple[int, Result]]:
    """The next batch of whichever stream has read less, which keeps memory flat."""
    read = dict.fromkeys(range(len(streams)), 0)
    while read:
        side = min(read, key=read.__getitem__)
        result = next(streams[side], None)
        if result is None:
            del read[side]
        else:
            read[side] += result.report.total_bytes
            yield side, result


class _Tally:
    """Pairs each APID's records in order, and adds up how their columns differ."""

    def __init__(self, comparison: Comparison) -> None:
        self.comparison = comparison
        self.records: tuple[Counter[int], ...] = (Counter(), Counter())
        self.waiting: dict[int, tuple[deque[Table], ...]] = defaultdict(lambda: (deque(), deque()))
        self.unpaired: set[int] = set()
        self.effects: dict[int, dict[str, Effect]] = defaultdict(lambda: defaultdict(Effect))
        self.owners: dict[tuple[int, str], Change] = {}
        for change in sorted(comparison.changes, key=lambda each: each.kind in _LEAST_TELLING):
            for apid in change.apids:
                if change.field is not None:
                    self.owners.setdefault((apid, change.field), change)

    def take(self, side: int, result: Result) -> None:
        for apid, table in result.items():
            self.records[side][apid] += table.records
            if apid not in self.comparison.renames or apid in self.unpaired:
                continue
            queues = self.waiting[apid]
            queues[side].append(table)
            while all(queues):
                count = min(queue[0].records for queue in queues)
                self._compare(apid, *(_first_records(queue, count) for queue in queues))
            if len(queues[side]) > _BATCHES_APART:
                self.unpaired.add(apid)
                del self.waiting[apid]

    def _compare(self, apid: int, old: Table, new: Table) -> None:
        renames = self.comparison.renames[apid]
        units = {field.name: field.units for field in new.fields}
        for was in old:
            now = renames.get(was, was)
            if now in new:
                owner = self.owners.get((apid, now))
                exact = owner is not None and owner.kind not in _LEAST_TELLING
                effect = _effect(old[was], new[now], exact)
                effect.units = "s" if new[now].dtype.kind == "M" else units[now]
                effect.labels = _judged(old.labels, was, new.labels, now, "")
                effect.alarms = _judged(old.alarms, was, new.alarms, now, False)
                self.effects[apid][now].add(effect)

    def changes(self) -> Iterator[Change]:
        """The changes with their effects, then the columns that change with no change of theirs."""
        old, new = self.records
        self.unpaired |= {apid for apid in self.comparison.renames if old[apid] != new[apid]}
        effects = {apid: each for apid, each in self.effects.items() if apid not in self.unpaired}
        for change in self.comparison.changes:
            name = change.field or ""
            own = [apid for apid in change.apids if self.owners.get((apid, name)) is change]
            found = {apid: effects[apid].pop(name) for apid in own if name in effects.get(apid, ())}
            yield dataclasses.replace(change, effects=found)
        for apid in sorted({*effects, *self.unpaired}):
            packet = self.comparison.new.packets[apid]
            base = Change(kind="values", message="", apids=(apid,), subject=packet_title(packet))
            if apid in self.unpaired:
                counts = f"records {old[apid]} -> {new[apid]}"
                message = f"{counts}, which do not pair up, so their values are not compared"
                yield dataclasses.replace(base, message=message)
            for name, effect in effects.get(apid, {}).items():
                if effect.changed or effect.labels or effect.alarms:
                    yield dataclasses.replace(
                        base,
                        message="follows from another change",
                        breaking=bool(effect.changed or effect.labels),
                        field=name,
                        effects={apid: effect},
                    )


def _first_records(queue: deque[Table], count: int) -> Table:
    table = queue.popleft()
    if table.records == count:
        return table
    queue.appendleft(table.take(slice(count, None)))
    return table.take(slice(count))


def _same_shape(old: NDArray[Any], new: NDArray[Any]) -> list[Any]:
    """Both as masked arrays of one shape; what only one side has is missing on the other."""
    axes = max(old.ndim, new.ndim)
    sides = [
        np.ma.asarray(side).reshape(side.shape + (1,) * (axes - side.ndim)) for side in (old, new)
    ]
    shape = tuple(np.maximum(sides[0].shape, sides[1].shape).tolist())
    for number, side in enumerate(sides):
        if side.shape != shape:
            sides[number] = np.ma.masked_array(np.zeros(shape, side.dtype), True)
            sides[number][tuple(map(slice, side.shape))] = side
    return sides


def _effect(old: NDArray[Any], new: NDArray[Any], exact: bool) -> Effect:
    old, new = _same_shape(old, new)
    had, has = ~np.ma.getmaskarray(old), ~np.ma.getmaskarray(new)
    lost, gained = int((had & ~has).sum()), int((has & ~had).sum())
    both = had & has
    differing, largest = _differences(np.asarray(old)[both], np.asarray(new)[both], exact)
    return Effect(
        total=int((had | has).sum()),
        changed=differing + lost + gained,
        lost=lost,
        gained=gained,
        largest=largest,
    )


def _differences(old: NDArray[Any], new: NDArray[Any], exact: bool) -> tuple[int, float | None]:
    """How many values differ, and by how much at most if they are numbers or times."""
    kinds = {old.dtype.kind, new.dtype.kind}
    numbers = kinds <= set("biuf")
    if not numbers and len(kinds) > 1:
        return len(old), None
    differ = (old != new) & ((old == old) | (new == new))
    if not differ.any() or not (numbers or kinds == {"M"}):
        return int(differ.sum()), None
    with np.errstate(all="ignore"):
        gaps = _gaps(old[differ], new[differ])
        if not exact and "f" in kinds:
            scale = np.abs(new[np.isfinite(new)].astype(np.float64)).max(initial=0)
            gaps = gaps[~(gaps <= _ROUNDING * scale)]
    finite = gaps[np.isfinite(gaps)]
    return len(gaps), float(finite.max()) if len(finite) else None


def _gaps(old: NDArray[Any], new: NDArray[Any]) -> NDArray[np.float64]:
    if old.dtype.kind == "M":
        return np.asarray(np.abs((new - old) / np.timedelta64(1, "s")))
    if old.dtype.kind == new.dtype.kind in "iu":  # Exact past 2**53, and where a difference wraps.
        high, low = np.maximum(old, new), np.minimum(old, new)
        return np.asarray(high.astype(np.uint64) - low.astype(np.uint64), np.float64)
    return np.abs(new.astype(np.float64) - old.astype(np.float64))


def _judged(
    old: Mapping[str, NDArray[Any]], was: str, new: Mapping[str, NDArray[Any]], now: str, none: Any
) -> int:
    """How many labels or alarms differ; a column without any has `none` throughout."""
    found = [view[name] for view, name in ((old, was), (new, now)) if name in view]
    if len(found) < 2:
        return sum(int((np.ma.filled(side, none) != none).sum()) for side in found)
    before, after = (side.filled(none) for side in _same_shape(*found))
    return int((before != after).sum())
