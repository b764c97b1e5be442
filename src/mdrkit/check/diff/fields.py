"""The changes between two versions of one field, other than its place."""

from __future__ import annotations

from collections.abc import Iterator

from mdrkit.check.diff.changes import Change
from mdrkit.check.diff.equivalence import Equivalence
from mdrkit.model.describe import bits_text, listed, state_codes, trait_change
from mdrkit.model.layout import Field, State
from mdrkit.model.traits import traits

_KINDS = {
    "renamed": "name",
    "retyped": "type order",
    "resized": "nbits",
    "conversion": "conversion resolution value_mask compute time missing",
    "units": "units",
    "states": "states other_state",
    "limits": "minimum maximum warning_minimum warning_maximum",
    "default": "default",
    "check": "check pattern",
    "coding": "rice prediction",
}
_KIND_OF = {trait: kind for kind, names in _KINDS.items() for trait in names.split()}
_HARMLESS = ("limits", "default")


def field_changes(old: Field, new: Field, equivalence: Equivalence) -> Iterator[Change]:
    """One change for each kind. A trait that no kind lists is of the kind `other`, and breaks."""
    found: dict[str, list[tuple[str, bool]]] = {}
    for trait in equivalence.differences(old, new):
        kind = _KIND_OF.get(trait, "other")
        text, breaking = _describe(trait, old, new)
        found.setdefault(kind, []).append((text, breaking and kind not in _HARMLESS))
    for kind, details in found.items():
        yield Change(
            kind=kind,
            message="; ".join(text for text, _ in details),
            breaking=any(breaking for _, breaking in details),
            field=new.name,
            old=old,
            new=new,
        )


def _describe(trait: str, old: Field, new: Field) -> tuple[str, bool]:
    if trait == "name":
        return f"renamed {old.name} -> {new.name}", True
    if trait == "nbits":
        return f"resized {bits_text(old.nbits)} -> {bits_text(new.nbits)}", True
    if trait == "states":
        return _states(old, new)
    newly_said = trait in ("units", "other_state") and not getattr(old, trait)
    return trait_change(trait, old, new), not newly_said


def _states(old: Field, new: Field) -> tuple[str, bool]:
    """Naming a code that had no label breaks nothing."""
    before, after = (dict.fromkeys(traits(side).get("states", ())) for side in (old, new))
    gone = {(state.start, state.end): state for state in before if state not in after}
    come = {(state.start, state.end): state for state in after if state not in before}
    parts = []
    for codes in sorted({**gone, **come}):
        was, now = gone.get(codes), come.get(codes)
        if was and now:
            parts.append(f"{state_codes(now)} {was.name} -> {now.name}")
        elif state := was or now:
            parts.append(f"{state_codes(state)} {state.name} {'removed' if was else 'added'}")
    kept = all(any(_covers(state, was) for state in come.values()) for was in gone.values())
    steals = any(_clashes(state, other) for state in come.values() for other in before)
    breaking = not parts or not kept or steals or bool(old.other_state)
    return f"states: {listed(parts, 12) or 'reordered where they overlap'}", breaking


def _covers(state: State, other: State) -> bool:
    return state.name == other.name and state.start <= other.start and other.end <= state.end


def _clashes(state: State, other: State) -> bool:
    return state.name != other.name and state.start <= other.end and other.start <= state.end
