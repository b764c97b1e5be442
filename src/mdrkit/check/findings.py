"""What a check finds."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, NamedTuple

from mdrkit.errors import Diagnostic
from mdrkit.model.layout import Source


class Finding(NamedTuple):
    """A mistake in a definition that loads. Unlike an error of loading, it can be waived."""

    severity: Literal["error", "warning"]
    code: str
    source: Source
    message: str


def unwaived(findings: Iterable[Finding]) -> list[Diagnostic]:
    return [
        Diagnostic(severity, code, source.file, source.line, message)
        for severity, code, source, message in findings
        if code not in source.waived
    ]
