"""The changes between two layouts of one packet."""

from __future__ import annotations

from collections.abc import Iterator

from mdrkit.check.diff.changes import Change
from mdrkit.check.diff.equivalence import Equivalence
from mdrkit.check.diff.fields import field_changes
from mdrkit.check.diff.holders import holder_changes
from mdrkit.check.diff.matching import Matching, field_of
from mdrkit.check.diff.places import place_changes
from mdrkit.model.definition import Packet
from mdrkit.model.describe import bits_text, holder_text, place_text, trait_change
from mdrkit.model.layout import Repeat, Variant
from mdrkit.model.outline import Part

_RESHAPING = ("added", "removed", "moved", "shifted", "resized", "dependency")
_KINDS = {"grouping": "grouping", "time": "time"}


def layout_changes(
    old: Packet, new: Packet, matching: Matching, equivalence: Equivalence
) -> list[Change]:
    changes = [
        *_fields(matching, equivalence),
        *holder_changes(matching, equivalence),
        *place_changes(matching, equivalence),
    ]
    if not any(change.kind in _RESHAPING for change in changes):
        changes += _size(matching.old, matching.new)
    for trait in equivalence.differences(old, new):
        if trait != "time" or equivalence.name(old.time) != new.time:
            message = trait_change(trait, old, new)
            changes.append(Change(kind=_KINDS.get(trait, "other"), message=message))
    return changes


def _fields(matching: Matching, equivalence: Equivalence) -> Iterator[Change]:
    for part in matching.old_fields:
        if part not in matching.became:
            field, message = field_of(part), f"removed {_text(part)}"
            yield Change(kind="removed", message=message, field=field.name, old=field)
    for part in matching.new_fields:
        field = field_of(part)
        if part in matching.was:
            yield from field_changes(field_of(matching.was[part]), field, equivalence)
        else:
            message = f"added {_text(part)}"
            yield Change(kind="added", message=message, breaking=False, field=field.name, new=field)


def _text(part: Part) -> str:
    field = field_of(part)
    size = "computed" if field.width == 0 else f"{bits_text(field.nbits)} at {place_text(part)}"
    around = [each.node for each in part.around() if isinstance(each.node, Repeat | Variant)]
    return ", ".join([f"field {field.name}: {field.type}", size, *map(holder_text, around)])


def _size(old: Part, new: Part) -> Iterator[Change]:
    """Padding at the end moves no field, but changes which packets are too short or too long."""
    [before], [after] = old.ends, new.ends
    if before.bits != after.bits:
        sizes = [f"{end.bits}{' fixed' * bool(end.after)} bits" for end in (before, after)]
        yield Change(kind="resized", message=f"packet {sizes[0]} -> {sizes[1]}")
