"""Finds the definitions and the schema that ship with the package."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries both folders inside the package; a checkout has them at its top.
_ROOT = _PACKAGE if (_PACKAGE / "schemas").is_dir() else _PACKAGE.parents[1]

RELEASES = _ROOT / "mdr"
SCHEMA = _ROOT / "schemas" / "mdr.xsd"
