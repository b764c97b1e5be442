"""The kinds of manifest that releases declare."""

from __future__ import annotations

import fnmatch
from collections.abc import Iterator
from typing import NamedTuple

from mdrkit.errors import DefinitionError, Diagnostic
from mdrkit.model.definition import Declaration, Definition

_WORDS = ("name", "size", "sum")
_OF_XML = ("entry", *_WORDS, "count", "failed")


class Form(NamedTuple):
    """A text manifest has `line`. An XML one has `tags`: for each role, its spellings."""

    name: str
    patterns: list[str]
    line: list[str]
    tags: dict[str, list[str]]
    failed: tuple[str, str] | None
    algorithm: str
    radix: int

    def may_be(self, file_name: str) -> bool:
        return any(fnmatch.fnmatchcase(file_name.lower(), each) for each in self.patterns)


def forms_of(definition: Definition) -> list[Form]:
    return [build_form(each) for each in definition.declarations if each.kind == "manifest"]


def build_form(declaration: Declaration) -> Form:
    """Raises `DefinitionError` if the declaration is not complete."""
    given = {
        name.removeprefix("manifest_"): value.lower()
        for name, value in declaration.attributes
        if name.startswith("manifest_") and value
    }
    line = given.get("line", "").replace(",", " ").split()
    if causes := list(_flaws(given, line)):
        file, number = declaration.source.file, declaration.source.line
        raise DefinitionError(
            Diagnostic("error", "bad-manifest", file, number, f'manifest "{declaration.name}" {c}')
            for c in causes
        )
    child, _, text = map(str.strip, given.pop("failed", "").partition("="))
    return Form(
        declaration.name,
        _listed(given["files"]),
        line,
        {role: _listed(given[role]) for role in ("root", *_OF_XML) if role in given},
        (child, text) if child else None,
        given.get("algorithm", ""),
        int(given.get("radix", 16)),
    )


def _flaws(given: dict[str, str], line: list[str]) -> Iterator[str]:
    needed = ["files"]
    if ("root" in given) == bool(line):
        yield "needs either manifest_root or manifest_line"
    elif line:
        yield from (f"is text, so it has no manifest_{role}" for role in _OF_XML if role in given)
        if "name" not in line or not 1 < len(line) == len(set(line) & set(_WORDS)):
            yield "needs a manifest_line of name, and size or sum or both"
    else:
        needed += ("entry", "name")
    if "sum" in given or "sum" in line:
        needed.append("algorithm")
    yield from (f"needs manifest_{role}" for role in needed if role not in given)
    if "=" not in given.get("failed", "="):
        yield "needs a manifest_failed of the form child=text"


def _listed(text: str) -> list[str]:
    return [word.strip() for word in text.split(",")]
