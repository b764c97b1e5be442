"""Checks a delivery against the manifests in it."""

from mdrkit.verify.delivery import Verification, verify
from mdrkit.verify.findings import Finding

__all__ = ["Finding", "Verification", "verify"]
