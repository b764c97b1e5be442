"""Imports of the libraries that only an extra installs."""

from __future__ import annotations

import importlib
from typing import Any

from mdrkit.errors import MdrError


def require(module: str, extra: str) -> Any:
    """The imported module, or an error that says how to install it."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise MdrError(
            f"this needs {module.partition('.')[0]}, which cannot be imported ({error}); "
            f'install it with `pip install ".[{extra}]"` in a clone of mdrkit'
        ) from None
