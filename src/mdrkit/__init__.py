"""Decode spacecraft telemetry from Mission Data Repository (MDR) XML definitions."""

from mdrkit.decode.result import Result, concat
from mdrkit.decode.table import Table
from mdrkit.errors import (
    DefinitionError,
    DefinitionWarning,
    Diagnostic,
    EncodeError,
    FaultError,
    InputError,
    MdrError,
    OutputError,
)
from mdrkit.kernels.runtime import set_threads
from mdrkit.release import Release, load
from mdrkit.report import Fault, Report

__all__ = [
    "DefinitionError",
    "DefinitionWarning",
    "Diagnostic",
    "EncodeError",
    "Fault",
    "FaultError",
    "InputError",
    "MdrError",
    "OutputError",
    "Release",
    "Report",
    "Result",
    "Table",
    "concat",
    "load",
    "set_threads",
]
