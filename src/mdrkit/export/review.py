"""A release diff as one HTML page for a review board."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import PurePath

from mdrkit.check.diff import Change, Comparison
from mdrkit.check.diff.revisions import new_revisions
from mdrkit.export.curves import curve
from mdrkit.export.handbook.fields import formulas
from mdrkit.export.handbook.pages import revision_table
from mdrkit.export.html import Content, Html, facts, page, table, tag
from mdrkit.model.definition import Definition
from mdrkit.model.describe import apids_text
from mdrkit.model.fingerprint import fingerprint
from mdrkit.model.layout import Conversion

_TO = "\N{RIGHTWARDS ARROW}"


def review_page(comparison: Comparison) -> Html:
    title = f"Changes from {_title(comparison.old)} to {_title(comparison.new)}"
    return page(title, tag("main", tag("h1", title), _sections(comparison)))


def _title(definition: Definition) -> str:
    return f"{definition.name} ({definition.release})" if definition.release else definition.name


def _sections(comparison: Comparison) -> Iterator[Content]:
    changes = comparison.changes
    data = f"{comparison.records:,} records of {comparison.data}" if comparison.data else None
    yield facts(
        [
            ("Changes", len(changes)),
            ("Breaking", sum(change.breaking for change in changes)),
            ("APIDs affected", len({apid for change in changes for apid in change.apids})),
            ("Old fingerprint", tag("code", fingerprint(comparison.old))),
            ("New fingerprint", tag("code", fingerprint(comparison.new))),
            ("Data", data),
        ]
    )
    for warning in comparison.warnings:
        yield tag("p", tag("b", "Warning: "), warning.message, ".", class_="notice")
    kinds = Counter(change.kind for change in changes).most_common()
    tally = ", ".join(f"{count} {kind}" for kind, count in kinds)
    yield tag("p", f"By kind: {tally}." if changes else "The two releases mean the same.")
    if entries := new_revisions(comparison.old, comparison.new):
        yield tag("h2", "New in the revision record"), revision_table(entries)
    groups: dict[tuple[tuple[int, ...], str], list[Change]] = {}
    for change in changes:
        groups.setdefault((change.apids, change.subject), []).append(change)
    for (apids, subject), group in sorted(groups.items()):
        yield tag("h2", [tag("code", apids_text(apids, 4)), " ", subject] if apids else "Release")
        yield (
            tag("p", apids_text(apids), class_="faint") if " more" in apids_text(apids, 4) else None
        )
        yield _table(group, comparison.data)


def _table(changes: Sequence[Change], data: str) -> Html:
    rows = [
        [
            tag("span", "breaking", class_="badge bad")
            if change.breaking
            else tag("span", "compatible", class_="badge good"),
            [tag("code", change.field), _source(change)],
            change.kind,
            [change.message.replace(" -> ", f" {_TO} "), _conversions(change)],
            *([str(change.effect or "")] if data else []),
        ]
        for change in changes
    ]
    headings = ["", "Field", "Kind", "Change", *([f"On {data}"] if data else [])]
    return table(headings, rows, class_="changes")


def _source(change: Change) -> Content:
    source = change.source
    if source is None or not source.file:
        return None
    return tag("div", f"{PurePath(source.file).name}:{source.line}", class_="faint")


def _conversions(change: Change) -> Iterator[Content]:
    """The formulas that differ, typeset, and both curves in one picture."""
    old, new = change.old, change.new
    if change.kind != "conversion" or old is None or new is None:
        return
    olds, news = (side.conversion.formulas if side.conversion else () for side in (old, new))
    for word, own, other in (("Old", olds, news), ("New", news, olds)):
        if shown := tuple(formula for formula in own if formula not in other):
            yield tag("div", word, class_="faint"), formulas(Conversion(shown), True)
    if drawn := curve(old, new):
        yield tag("div", drawn), tag("div", "The old curve is dashed.", class_="faint")
