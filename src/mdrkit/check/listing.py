"""Diagnostics as text, each with its source line."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Sequence
from pathlib import Path

from mdrkit.errors import Diagnostic
from mdrkit.read.xmlfile import decode_text

_WIDEST = 200


def listing(name: str, diagnostics: Sequence[Diagnostic]) -> Iterator[str]:
    lines_of = functools.cache(_lines)
    for found in diagnostics:
        yield str(found)
        for line in lines_of(found.file)[found.line - 1 : found.line]:
            shown = "".join(filter(str.isprintable, line.strip().expandtabs(1)[: _WIDEST + 1]))
            yield f"{found.line:>7} | {shown[:_WIDEST]}{'...' * (len(shown) > _WIDEST)}"
    errors = sum(found.severity == "error" for found in diagnostics)
    counts = {"error": errors, "warning": len(diagnostics) - errors}
    tally = ", ".join(f"{n} {kind}{'s' * (n > 1)}" for kind, n in counts.items() if n)
    yield f"{name}: {tally or 'no problems'}"


def _lines(file: str) -> list[str]:
    try:
        return decode_text(Path(file).read_bytes()).split("\n") if Path(file).is_file() else []
    except OSError:
        return []
