"""Holds the changes against what the revision record says of them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import PurePath

from mdrkit.check.diff.changes import Change
from mdrkit.model.definition import Definition, Revision
from mdrkit.model.describe import listed


def new_revisions(old: Definition, new: Definition) -> list[Revision]:
    """The entries of the new record that the old one lacks."""
    known = {_entry(revision) for revision in old.revisions}
    return [revision for revision in new.revisions if _entry(revision) not in known]


def revision_warnings(
    old: Definition, new: Definition, changes: Sequence[Change]
) -> Iterator[Change]:
    entries = new_revisions(old, new)
    if changes and new.revisions and not entries:
        message = "the content changed and the revision record did not"
        yield Change(kind="revision", message=message, breaking=False)
    entries = entries or list({each.source.file: each for each in new.revisions}.values())
    patches = [each for each in entries if each.release_type.strip().lower() == "patch"]
    full_files = {each.source.file for each in entries if each not in patches}
    breaking = [
        change
        for change in changes
        if change.breaking and (not full_files or _in_patch(change, patches, full_files))
    ]
    if patches and breaking:
        names = listed(list(dict.fromkeys(each.revision for each in patches)))
        count = f"{len(breaking)} change{'s are' if len(breaking) > 1 else ' is'} breaking"
        message = f'revision {names} is a "Patch" release, but {count}'
        yield Change(kind="patch", message=message, breaking=False)


def _in_patch(change: Change, patches: Sequence[Revision], full_files: set[str]) -> bool:
    """Where some files have a full revision, a change counts against its own file's record."""
    files = {
        PurePath(each.source.file).name for each in patches if each.source.file not in full_files
    }
    return change.source is not None and PurePath(change.source.file).name in files


def _entry(revision: Revision) -> tuple[str, ...]:
    texts = (revision.revision, revision.date, revision.description, revision.release_type)
    return tuple(" ".join(text.split()) for text in texts)
