"""Collects the diagnostics of one reading, so that all of them are told at once."""

from __future__ import annotations

import itertools
from collections.abc import Iterable
from typing import Literal

from mdrkit.errors import Diagnostic
from mdrkit.model.layout import Source

_CANDIDATES = 5000


class Refusal(Exception):
    """Text that cannot be read. Whoever knows its place catches this and reports it."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code
        self.message = message


class OverLimit(Exception):
    """One of `limits` is passed, which ends the reading of the packet in hand."""

    def __init__(self, source: Source, message: str) -> None:
        super().__init__(message)
        self.source = source
        self.message = message


class Problems:
    """Diagnostics, each once however many clones draw it."""

    def __init__(self) -> None:
        self._found: dict[Diagnostic, None] = {}

    def error(self, source: Source, code: str, message: str) -> None:
        self._add("error", source, code, message)

    def warn(self, source: Source, code: str, message: str) -> None:
        if code not in source.waived:
            self._add("warning", source, code, message)

    def _add(
        self, severity: Literal["error", "warning"], source: Source, code: str, message: str
    ) -> None:
        self._found[Diagnostic(severity, code, source.file, source.line, message)] = None

    def extend(self, diagnostics: Iterable[Diagnostic]) -> None:
        self._found.update(dict.fromkeys(diagnostics))

    def listed(self) -> list[Diagnostic]:
        return in_order(self._found)

    def take(self) -> list[Diagnostic]:
        found, self._found = self._found, {}
        return in_order(found)


def in_order(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    return sorted(dict.fromkeys(diagnostics), key=lambda found: (found.file, found.line))


def has_errors(diagnostics: Iterable[Diagnostic]) -> bool:
    return any(found.severity == "error" for found in diagnostics)


def suggestion(name: str, known: Iterable[str], cutoff: float = 0.6) -> str:
    """`; did you mean "..."?` if one of `known` is close to `name`, else nothing."""
    import difflib

    folded = {each.lower(): each for each in itertools.islice(known, _CANDIDATES) if each != name}
    close = difflib.get_close_matches(name.lower()[:200], folded, 1, cutoff)
    return f'; did you mean "{folded[close[0]]}"?' if close else ""


def one_of(names: Iterable[str]) -> str:
    *first, last = names
    return f"{', '.join(first)} or {last}" if first else last


def shortened(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= 70 else f"{text[:67]}..."


def place(source: Source, seen_from: Source) -> str:
    """Another element's place, for a message about the one at `seen_from`."""
    same = source.file == seen_from.file
    return f"line {source.line}" if same else f"{source.file}:{source.line}"


def variant_label(name: str) -> str:
    return f'the variant "{name}"' if name else "the variant"
