"""Reads time types. The parameter keeps its number, and a second column has the UTC time."""

from __future__ import annotations

import datetime

from mdrkit.model.expr import Call, Const, Expr, FieldRef
from mdrkit.model.layout import TimeCode
from mdrkit.read.mdrwriter import Tag, attributes, polynomial, tag
from mdrkit.read.xmlfile import XmlNode
from mdrkit.read.xtce.calibrators import Piece
from mdrkit.read.xtce.source import Unsupported, number, text_of
from mdrkit.read.xtce.terms import TRUE, Known, Terms

EPOCHS = {
    "TAI": TimeCode("1958-01-01T00:00:00", scale="continuous"),
    "GPS": TimeCode("1980-01-06T00:00:00", scale="continuous"),
    "J2000": TimeCode("2000-01-01T11:58:55.816000", scale="continuous"),
    "UNIX": TimeCode("1970-01-01T00:00:00"),
}
_SECONDS = {
    **{"s": 1, "second": 1, "minute": 60, "hour": 3600, "day": 86_400, "ms": 1e-3, "us": 1e-6},
    **{"millisecond": 1e-3, "microsecond": 1e-6, "nanosecond": 1e-9, "picosecond": 1e-12},
}


def scaled(encoding: XmlNode, pieces: list[Piece]) -> list[Piece]:
    """The calibration, followed by the scale and offset of a time's `Encoding`."""
    scale, offset = number(encoding, "scale", 1), number(encoding, "offset", 0)
    if (scale, offset) == (1, 0):
        return pieces
    if pieces:
        raise Unsupported(encoding, "a time has both a scale and a calibrator")
    return [(TRUE, polynomial({1: scale, 0: offset}))]


def clock_of(reference: XmlNode, units: str, own: Known, terms: Terms) -> tuple[Expr, TimeCode]:
    """What the time counts, and from when."""
    unit = _SECONDS.get(units.lower()) or _SECONDS.get(units.lower().removesuffix("s"))
    if unit is None:
        raise Unsupported(reference, f'"{units}" is no fixed span of time')
    count: Expr = FieldRef(own.name, own.calibrated)
    node = terms.xtce.need(reference, "Epoch", "OffsetFrom")
    if node.tag == "Epoch":
        code = _epoch(node)
        return count, TimeCode(code.epoch, unit, code.scale)
    base = terms.field(node)
    if base.clock is None or base.apid is not None:
        raise Unsupported(node, f'"{base.name}" is no time of this packet with an epoch')
    earlier, code = base.clock
    if unit != code.unit:
        count = Call("mul", (count, Const(unit / code.unit)))
    return Call("add", (earlier, count)), code


def _epoch(node: XmlNode) -> TimeCode:
    text = text_of(node)
    if text.upper() in EPOCHS:
        return EPOCHS[text.upper()]
    try:
        moment = datetime.datetime.fromisoformat(text + "T00:00" * (len(text) == 10))
    except ValueError:
        if len(text) != 11 or not text.endswith("Z"):
            raise Unsupported(node, f'the epoch "{text}" is not known') from None
        return TimeCode(text[:10])
    return TimeCode(moment.isoformat())


def time_field(name: str, clock: tuple[Expr, TimeCode], *, whole: bool) -> Tag:
    """A `whole` count stays an integer, and so exact."""
    count, code = clock
    rules = attributes(
        compute=count,
        time_epoch=code.epoch,
        time_unit=None if code.unit == 1 else code.unit,
        time_scale=None if code.scale == "utc" else code.scale,
    )
    return tag("COMPONENT", *rules, name=name, type="SInt" if whole else "Float", nbits=64)
