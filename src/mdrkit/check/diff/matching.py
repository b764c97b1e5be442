"""Finds which part of a new layout each part of an old one became."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable
from typing import cast

from mdrkit.model.definition import Packet
from mdrkit.model.layout import Field, Variant
from mdrkit.model.outline import Part, outline
from mdrkit.model.traits import spelled

_Key = Callable[[Part], object]


def field_of(part: Part) -> Field:
    return cast(Field, part.node)


class Matching:
    """`was` leads from a new part to its old one, and `became` the other way."""

    def __init__(self, old: Packet, new: Packet) -> None:
        self.old, self.new = outline(old.layout), outline(new.layout)
        self.old_fields, self.new_fields = self.old.fields(), self.new.fields()
        self.was: dict[Part, Part] = {self.new: self.old}
        self.became: dict[Part, Part] = {self.old: self.new}
        self._match_fields()
        self._match_holders()

    def renames(self) -> dict[str, str]:
        names = {field_of(part).name for part in self.new_fields}
        return {
            part.node.name: self.became[part].node.name
            for part in self.old_fields
            if part in self.became and part.node.name not in names
        }

    def _match_fields(self) -> None:
        """By name; then, among the names that only one side has, by likeness."""
        old, new = self.old_fields, self.new_fields
        self._pair(old, new, lambda part: part.node.name, alone=True)
        self._pair(old, new, lambda part: (part.node.name, _conditions(part)))
        self._pair(old, new, lambda part: part.node.name)
        shared = {part.node.name for part in old} & {part.node.name for part in new}
        old, new = ([p for p in side if p.node.name not in shared] for side in (old, new))
        self._pair(old, new, lambda part: field_of(part).path or None, alone=True)
        self._pair(old, new, lambda part: dict(field_of(part).metadata).get("mnemonic"), alone=True)
        self._pair(old, new, _description, alone=True)
        gaps = self._gaps()
        self._pair(old, new, lambda part: (gaps[part], _form(part)), even=True)
        self._pair(old, new, lambda part: (_position(part), _form(part)), even=True)

    def _gaps(self) -> dict[Part, Part | None]:
        """For each field, the matched field before it, as the new layout knows that."""
        gaps: dict[Part, Part | None] = {}
        for side in (self.old_fields, self.new_fields):
            last = None
            for part in side:
                gaps[part] = last
                last = part if part in self.was else self.became.get(part, last)
        return gaps

    def _match_holders(self) -> None:
        """Repeats, switches and variants go with most of their fields, or else with their like."""
        votes: Counter[tuple[Part, Part]] = Counter()
        for new in self.new_fields:
            if new in self.was:
                votes.update(_holder_pairs(self.was[new], new))
        for (old, new), _ in votes.most_common():
            if old not in self.became and new not in self.was:
                self._join(old, new)
        for new in reversed(list(self.new.walk())):
            if new in self.was and new.parts:
                olds, news = (
                    [part for part in side.parts if not isinstance(part.node, Field)]
                    for side in (self.was[new], new)
                )
                self._pair(olds, news, lambda part: (type(part.node), spelled(part.node)))

    def _pair(
        self, old: list[Part], new: list[Part], key: _Key, alone: bool = False, even: bool = False
    ) -> None:
        """Pair free parts of one key in order; only if `alone` with it, or `even` in number."""
        olds = _grouped((part for part in old if part not in self.became), key)
        for value, news in _grouped((part for part in new if part not in self.was), key).items():
            mates = olds.get(value, [])
            if ((alone or even) and len(mates) != len(news)) or (alone and len(news) > 1):
                continue
            for pair in zip(mates, news, strict=False):
                self._join(*pair)

    def _join(self, old: Part, new: Part) -> None:
        self.was[new], self.became[old] = old, new


def _grouped(parts: Iterable[Part], key: _Key) -> dict[object, list[Part]]:
    groups = defaultdict(list)
    for part in parts:
        if (value := key(part)) is not None:
            groups[value].append(part)
    return groups


def _holder_pairs(old: Part, new: Part) -> Iterable[tuple[Part, Part]]:
    """The holders of two fields, kind by kind; where their number differs, the alike."""
    olds, news = (_grouped(part.around(), lambda each: type(each.node)) for part in (old, new))
    for kind, holders in news.items():
        mates = olds.get(kind, [])
        pairs = list(zip(mates, holders, strict=False))
        if len(mates) != len(holders):
            alike = [(a, b) for a in mates for b in holders if _likeness(a) == _likeness(b)]
            pairs = alike or pairs
        yield from pairs


def _likeness(holder: Part) -> str:
    return spelled([holder.node, *(p.node for p in holder.parts if isinstance(p.node, Variant))])


def _conditions(part: Part) -> str:
    return spelled([each.node for each in part.around() if isinstance(each.node, Variant)])


def _form(part: Part) -> Hashable:
    field = field_of(part)
    return field.type, field.width, field.units


def _description(part: Part) -> Hashable | None:
    field = field_of(part)
    return (field.description, field.type) if field.description else None


def _position(part: Part) -> Hashable:
    return tuple(each.start.bits for each in (part, *part.around()))
