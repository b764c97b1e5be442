"""What can be wrong with a delivery."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeAlias

Kind: TypeAlias = Literal[
    "missing", "extra", "short", "altered", "unsafe", "unreadable", "bad_manifest"
]


@dataclass(frozen=True, slots=True)
class Finding:
    """`file` and `manifest`, the one that lists it, are paths from the delivery's folder."""

    kind: Kind
    file: str
    manifest: str | None
    message: str

    def __str__(self) -> str:
        return f"{self.kind}: {self.file}: {self.message}"
