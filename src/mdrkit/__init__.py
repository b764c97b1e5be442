"""Decode spacecraft telemetry from Mission Data Repository (MDR) XML definitions."""

from typing import TYPE_CHECKING

from mdrkit.collector import collector_paused as _collector_paused

with _collector_paused():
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

if TYPE_CHECKING:
    from mdrkit.archive.driver import decode_archive
else:

    def __getattr__(name: str) -> object:
        """Imports the archive mode on first use, which keeps the package quick to start."""
        if name != "decode_archive":
            raise AttributeError(f"module 'mdrkit' has no attribute {name!r}")
        from mdrkit.archive.driver import decode_archive

        return decode_archive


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
    "decode_archive",
    "load",
    "set_threads",
]
