"""Inputs that a release's own framings divide into units, which stand for packets."""

from mdrkit.link.declared.carrier import Carrier, with_carriers
from mdrkit.link.declared.detect import detect_framing
from mdrkit.link.declared.framing import Framing, framings_of
from mdrkit.link.declared.reader import framed_batches

__all__ = ["Carrier", "Framing", "detect_framing", "framed_batches", "framings_of", "with_carriers"]
