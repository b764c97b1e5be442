"""Tells the fields that were moved from those that another change only shifted."""

from __future__ import annotations

import bisect
import itertools
from collections.abc import Iterator, Sequence

from mdrkit.check.diff.changes import Change
from mdrkit.check.diff.equivalence import Equivalence
from mdrkit.check.diff.matching import Matching, field_of
from mdrkit.model.describe import listed, place_text
from mdrkit.model.layout import Field, Repeat, Switch
from mdrkit.model.outline import Part, Place


class _Displacements:
    """How many bits each place moved; None where that differs from one value to the next."""

    def __init__(self, matching: Matching, equivalence: Equivalence) -> None:
        self.was = matching.was
        self.equivalence = equivalence
        self.steady: dict[Part | None, Part | None] = {None: None}
        for new in matching.new.walk():
            old = self.was.get(new)
            follows = old and new.bits is None and self.between(old.start, new.start) is not None
            if old and follows and self.same_size(old, new):
                self.steady[new] = old

    def between(self, old: Place, new: Place) -> int | None:
        same_way = new.after in self.steady and self.steady[new.after] is old.after
        return new.bits - old.bits if same_way else None

    def same_size(self, old: Part, new: Part) -> bool:
        """Whether what a part holds takes as many bits, however often it repeats."""
        if isinstance(old.node, Field) and isinstance(new.node, Field):
            return old.bits == new.bits and self.equivalence.same(old.node.nbits, new.node.nbits)
        if isinstance(new.node, Switch):
            return len(old.parts) == len(new.parts) and all(
                (mate := self.was.get(variant)) and self.same_size(mate, variant)
                for variant in new.parts
            )
        moved = 0 if isinstance(new.node, Repeat) else self.between(old.start, new.start)
        return len(old.ends) == len(new.ends) and all(
            any(self.between(before, end) == moved for before in old.ends) for end in new.ends
        )

    def of(self, new: Part) -> int | None:
        old = self.was[new]
        olds, news = (
            [part, *(each for each in part.around() if isinstance(each.node, Repeat))]
            for part in (old, new)
        )
        pairs = list(zip(olds, news, strict=False))
        if len(olds) != len(news):
            return _first_bit(news) - _first_bit(olds)
        moves = [self.between(a.start, b.start) for a, b in pairs]
        if None in moves or not all(self.same_size(a, b) for a, b in pairs[1:]):
            return None
        return sum(filter(None, moves))


def _first_bit(parts: Sequence[Part]) -> int:
    return sum(part.start.bits for part in parts)


def place_changes(matching: Matching, equivalence: Equivalence) -> Iterator[Change]:
    """A change for each moved field, and one for all that are shifted."""
    displacements = _Displacements(matching, equivalence)
    was = matching.was
    kept = [
        part for part in matching.new_fields if part in was and part.placed and was[part].placed
    ]
    rank = {part: number for number, part in enumerate(matching.old_fields)}
    in_order = {kept[index] for index in _longest_rise([rank[was[part]] for part in kept])}
    pushed = _pushed(matching, in_order)
    shifted: list[tuple[Part, int | None]] = []
    caused = False
    for part in kept:
        caused |= part in pushed
        bits = displacements.of(part)
        if bits == 0:
            caused &= part.parent is not matching.new
        elif part in in_order and (caused or bits is None):
            shifted.append((part, bits))
        else:
            caused = True
            yield _moved(was[part], part)
        caused |= part.bits != was[part].bits
    if len(shifted) == 1 and len(in_order) < len(kept):
        yield _moved(was[shifted[0][0]], shifted[0][0])
    elif shifted:
        yield _shifted(shifted)


def _pushed(matching: Matching, in_order: set[Part]) -> set[Part]:
    """The fields just after one that came, went or moved, or after a holder that changed size."""
    pushed = set()
    for root, mates in ((matching.old, matching.became), (matching.new, matching.was)):
        disturbed = False
        for part in root.walk():
            mate = mates.get(part)
            new = part if root is matching.new else mate
            if new is not None and new in in_order:
                if disturbed:
                    pushed.add(new)
                disturbed = False
            elif part.bits != 0:
                disturbed |= mate is None or isinstance(part.node, Field) or part.bits != mate.bits
    return pushed


def _longest_rise(numbers: Sequence[int]) -> list[int]:
    """The indices of a longest increasing subsequence."""
    tails: list[int] = []
    before: list[int] = []
    for index, number in enumerate(numbers):
        length = bisect.bisect_left(tails, number, key=numbers.__getitem__)
        before.append(tails[length - 1] if length else -1)
        tails[length : length + 1] = [index]
    rise = tails[-1:]
    while rise and before[rise[-1]] >= 0:
        rise.append(before[rise[-1]])
    return rise


def _moved(old: Part, new: Part) -> Change:
    message = f"moved {place_text(old)} -> {place_text(new)}"
    field = field_of(new)
    return Change(kind="moved", message=message, field=field.name, old=field_of(old), new=field)


def _shifted(shifted: Sequence[tuple[Part, int | None]]) -> Change:
    runs = []
    for bits, run in itertools.groupby(shifted, key=lambda each: each[1]):
        names = list(dict.fromkeys(part.node.name for part, _ in run))
        which = ", ".join(names) if len(names) <= 3 else f"{names[0]} to {names[-1]}"
        runs.append(f"{which} by {'varying amounts' if bits is None else f'{bits:+} bits'}")
    columns = list(dict.fromkeys(part.node.name for part, _ in shifted))
    return Change(
        kind="shifted",
        message=f"shifted {len(columns)} field{'s' * (len(columns) > 1)}: {listed(runs, 6, '; ')}",
        field=columns[0] if len(columns) == 1 else None,
        new=field_of(shifted[0][0]),
    )
