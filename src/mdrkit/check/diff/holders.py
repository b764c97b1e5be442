"""The changes to repeats, variants and blocks, and to which fields they hold."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from mdrkit.check.diff.changes import Change
from mdrkit.check.diff.equivalence import Equivalence
from mdrkit.check.diff.matching import Matching, field_of
from mdrkit.model.describe import holder_text, listed, trait_change
from mdrkit.model.layout import Aggregate, Field, Repeat, Switch, Variant
from mdrkit.model.outline import Part, exclusive
from mdrkit.model.traits import traits

_KINDS = {
    Variant: ("dependency", "dependency", "always"),
    Switch: ("dependency", "alternatives", "none"),
    Repeat: ("resized", "repeat", "once"),
    Aggregate: ("resized", "block", "none"),
}
"""For each holder: the kind of change, its word in messages, and what a field without it has."""


def holder_changes(matching: Matching, equivalence: Equivalence) -> Iterator[Change]:
    for new in matching.new.walk():
        old = matching.was.get(new)
        if old is None or isinstance(new.node, Field):
            continue
        if differences := list(equivalence.differences(old.node, new.node)):
            before, after = holder_text(old.node), holder_text(new.node)
            others = "; ".join(trait_change(name, old.node, new.node) for name in differences)
            text = f"{before} -> {after}" if before != after else others
            yield _change(type(new.node), text, new.fields())
        if isinstance(new.node, Switch):
            yield from _precedence(old, new, matching)
    yield from _membership(matching)


def _change(holder: type, text: str, fields: Iterable[Part]) -> Change:
    kind, word, _ = _KINDS[holder]
    held = list({part.node.name: field_of(part) for part in fields}.values())
    names = [field.name for field in held]
    return Change(
        kind=kind,
        message=f"{word} {text}" + (f" for {listed(names)}" if len(names) > 1 else ""),
        field=names[0] if names else None,
        new=held[0] if held else None,
    )


def _precedence(old: Part, new: Part, matching: Matching) -> Iterator[Change]:
    """The first variant that holds is used, so each also depends on those before it."""
    if [matching.was.get(variant) for variant in new.parts] == old.parts:
        return
    affected = []
    kept = [each for each in new.parts if each in matching.was and matching.was[each].parent is old]
    old_rank, new_rank = ({part: n for n, part in enumerate(side.parts)} for side in (old, new))
    for variant in kept:
        mate = matching.was[variant]
        before, now = set(old.parts[: old_rank[mate]]), set(new.parts[: new_rank[variant]])
        lost = [(mate, each) for each in before if matching.became.get(each) not in now]
        won = [(variant, each) for each in now if matching.was.get(each) not in before]
        if not all(map(exclusive, lost + won)):
            affected.append(variant)
    if affected:
        before_text, after_text = (
            listed([holder_text(variant.node) for variant in side.parts], 8) for side in (old, new)
        )
        fields = [part for variant in affected for part in variant.fields()]
        yield _change(Switch, f"({before_text}) -> ({after_text})", fields)


def _membership(matching: Matching) -> Iterator[Change]:
    """Fields that went into or out of a holder, one change for all that went the same way."""
    went: dict[tuple[type, str], list[Part]] = {}
    for new in matching.new_fields:
        old = matching.was.get(new)
        if (
            old is None
            or (new.parent and matching.was.get(new.parent)) is old.parent is matching.old
        ):
            continue
        for kind in (Variant, Repeat, Aggregate):
            olds, news = _holders(old, kind), _holders(new, kind)
            if [matching.became.get(holder) for holder in olds] != news:
                before, after = (
                    ", ".join(holder_text(holder.node) for holder in side) or _KINDS[kind][2]
                    for side in (olds, news)
                )
                text = f"{before} -> {after}" + " in another place" * (before == after)
                went.setdefault((kind, text), []).append(new)
    for (holder, text), fields in went.items():
        yield _change(holder, text, fields)


def _holders(part: Part, kind: type) -> list[Part]:
    """Outermost first. An aggregate that only gathers its children's ends does not count."""
    return [
        each
        for each in reversed(list(part.around()))
        if isinstance(each.node, kind) and (kind is not Aggregate or traits(each.node))
    ]
