"""The handbook of a release: static HTML that works offline."""

from mdrkit.export.handbook.site import write_handbook

__all__ = ["write_handbook"]
