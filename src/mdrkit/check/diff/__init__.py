"""What changed between two releases, in meaning and in the values that they decode."""

from mdrkit.check.diff.changes import Change, Comparison, Effect
from mdrkit.check.diff.release import compare

__all__ = ["Change", "Comparison", "Effect", "compare"]
