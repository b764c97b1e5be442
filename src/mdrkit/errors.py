"""The errors that mdrkit raises, and the diagnostics that a bad definition draws."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from mdrkit.report import Fault


@dataclass(frozen=True, slots=True)
class Diagnostic:
    """One problem in a definition: its place, a stable code and the cause."""

    severity: Literal["error", "warning"]
    code: str
    file: str
    line: int
    message: str

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return f"{place}: {self.severity}[{self.code}]: {self.message}"


class MdrError(Exception):
    """The base of every error that mdrkit raises."""


class DefinitionError(MdrError):
    """A definition cannot be used; `diagnostics` lists every problem."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = list(diagnostics)
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))


class InputError(MdrError):
    """An input cannot be opened or read as asked."""


class EncodeError(MdrError):
    """Values do not fit the packet that they are meant for."""


class OutputError(MdrError):
    """An output cannot be written."""


class FaultError(InputError):
    """Under `strict`, the input holds a fault; `fault` is the first."""

    def __init__(self, fault: Fault) -> None:
        self.fault = fault
        super().__init__(fault)


class DefinitionWarning(UserWarning):
    """A definition loads, but something in it deserves a look."""
