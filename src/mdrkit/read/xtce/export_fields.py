"""Writes fields as XTCE parameters, with their types, calibrators and algorithms."""

from __future__ import annotations

import contextlib
import dataclasses
import re
from collections.abc import Callable

from mdrkit.model.expr import Call, Const, Expr, Var, field_refs
from mdrkit.model.layout import Field, Order, TimeCode
from mdrkit.model.traits import traits
from mdrkit.read.mdrwriter import Tag, tag, unique
from mdrkit.read.xtce.calibrators import NO_VALUE, X
from mdrkit.read.xtce.encodings import CHARSETS, LITTLE
from mdrkit.read.xtce.export_terms import Held, Speaker, Unsayable, double, linear, unsayable
from mdrkit.read.xtce.parameters import RAW_SUFFIX
from mdrkit.read.xtce.source import OWN_NAMES
from mdrkit.read.xtce.terms import FALSE, TRUE
from mdrkit.read.xtce.times import EPOCHS

Lose = Callable[[str, str], None]
"""Takes the name of what is concerned, and the cause."""

_STORAGE = {"name", "type", "nbits", "order", "charset", "terminator"}
_MEANING = {"units", "resolution", "conversion", "states", "value_mask", "compute", "time"}
_LIMITS = {"minimum", "maximum", "warning_minimum", "warning_maximum"}
_ANNOTATIONS = {
    "check": "an expected value or checksum is not checked",
    "missing": "the rule for missing values is left out",
    "other_state": "the label of unlisted codes is left out",
    "pattern": "the pattern of the text is left out",
    "file_name": "the file name is left out",
}
_CARRIED = _STORAGE | _MEANING | _LIMITS | {"default", *_ANNOTATIONS}
_ENCODINGS = {name: spelt for spelt, name in CHARSETS.items()}
_SELF = "\0"
"""Stands for a parameter's name within its own definition, until it has one."""


def legal(name: str) -> str:
    return re.sub(r"[./:\[\]\s'\"]", "_", name) or "unnamed"


class Dictionary:
    """The types, parameters and algorithms of a file. Fields that are alike share them."""

    def __init__(self, lose: Lose) -> None:
        self.types: list[Tag] = []
        self.parameters: list[Tag] = []
        self.algorithms: list[Tag] = []
        self.descriptions: dict[str, str] = {}
        self.prefix = ""
        self._lose = lose
        self._taken: set[str] = set()
        self._known: dict[tuple[object, ...], str] = {}

    def _name(self, field: Field, suffix: str, key: tuple[object, ...]) -> tuple[str, bool]:
        """The name for a field that is defined by `key`, and whether it is new."""
        key = (field.name, suffix, *key)
        if key in self._known:
            return self._known[key], False
        name = legal(field.name)
        if name in self._taken or name + suffix in self._taken:
            name = f"{self.prefix}_{name}"
        name = unique(name, self._taken)
        while suffix and name + suffix in self._taken:
            name = unique(name, self._taken)
        self._taken.add(name + suffix)
        if name != field.name:
            self._lose(f"{field.name} as {name}", "a name is taken or not allowed in XTCE")
        self._known[key] = name
        return name, True

    def _define(self, name: str, field: Field, kind: Tag, *, derived: bool = False) -> None:
        inner = []
        if name != field.name:
            inner.append(tag("AliasSet", tag("Alias", nameSpace=OWN_NAMES, alias=field.name)))
        if field.metadata:
            notes = (tag("AncillaryData", text=text, name=key) for key, text in field.metadata)
            inner.append(tag("AncillaryDataSet", *notes))
        inner += [tag("ParameterProperties", dataSource="derived")] * derived
        self.types.append(_owned(kind._replace(xml=(("name", f"{name}_type"), *kind.xml)), name))
        self.descriptions[name] = field.description
        self.parameters.append(
            tag(
                "Parameter",
                *inner,
                name=name,
                parameterTypeRef=f"{name}_type",
                shortDescription=field.description,
                initialValue=None if field.states or derived else field.default,
            )
        )

    def plain(self, field: Field, kind: Tag, suffix: str = "") -> str:
        name, new = self._name(field, suffix, (kind,))
        if new:
            self._define(name + suffix, dataclasses.replace(field, name=field.name + suffix), kind)
        return name + suffix

    def opaque(self, name: str, size: Tag) -> str:
        return self.plain(Field(name=name, type="Undef", nbits=Const(0)), _binary(size))

    def stored(self, field: Field, size: Tag, held: dict[str, Held]) -> Held:
        """A field that takes bits. What cannot be given its true value gets another name."""
        found = traits(field)
        for key in found.keys() & _ANNOTATIONS.keys():
            self._lose(field.name, _ANNOTATIONS[key])
        order, width = found.get("order", Order()), field.width or 0
        in_bytes = dataclasses.replace(order, origin=Order().origin, wordsize=Order().wordsize)
        little = in_bytes == Order("little-endian") and width % 8 == 0
        little = little and (field.offset is None or (field.offset - order.origin) % 8 == 0)
        is_bytes = field.type in ("Char", "Bits", "Undef") and not 0 < width <= 64
        is_bytes = is_bytes or field.type == "Char"
        odd = sorted(found.keys() - _CARRIED)
        odd += ["bit or word order"] * (order != Order() and not little)
        odd += ["varying width"] * (not is_bytes and not width)
        if odd:
            self._lose(field.name, f"XTCE cannot say the {odd[0]}, so NAME_raw has the bits")
            return Held("", "", self.plain(field, _binary(size), RAW_SUFFIX))
        if is_bytes:
            name = self.plain(
                field, _string(field, size) if field.type == "Char" else _binary(size)
            )
            return Held(name, name)
        return self._number(field, _encoding(field, little), held)

    def _number(self, field: Field, encoding: Tag, held: dict[str, Held]) -> Held:
        speaker = Speaker(held, _SELF)
        try:
            formulas = _formulas(field)
            with contextlib.suppress(Unsayable):
                calibrated = encoding._replace(children=_calibrators(formulas, speaker))
                name = self.plain(field, self._kind(field, calibrated, converted=bool(formulas)))
                return Held(name, name)
            if len(formulas) > 1 or formulas[0][0] != TRUE or field.time is not None:
                raise Unsayable("XTCE cannot say a conversion in pieces other than polynomials")
            steps = tuple(speaker.postfix(formulas[0][1]))
        except Unsayable:
            self._lose(field.name, "XTCE cannot say the conversion, so NAME_raw has counts")
            return Held(self.plain(field, _bare(encoding), RAW_SUFFIX), "")
        kind = self._kind(field, None, converted=field.value_mask is None)
        name, new = self._name(field, RAW_SUFFIX, (encoding, kind, steps))
        if new:
            self._lose(field.name, "an algorithm works the value out from NAME_raw")
            counts = dataclasses.replace(field, name=name + RAW_SUFFIX, metadata=())
            self._define(counts.name, counts, _bare(encoding))
            self._derive(name, field, kind, steps, counts.name)
        return Held(name + RAW_SUFFIX, name)

    def computed(self, field: Field, held: dict[str, Held]) -> Held:
        """A field that takes no bits. The last field that it draws on sets its algorithm off."""
        assert field.compute is not None
        try:
            names = {ref.name for ref in field_refs(field.compute)}
            if not names or traits(field).keys() - _STORAGE - _LIMITS - {
                "compute",
                "units",
                "states",
            }:
                raise unsayable(field.compute)
            steps = tuple(Speaker(held).postfix(field.compute))
        except Unsayable:
            what = "time column" if field.time else "computed field"
            self._lose(field.name, f"XTCE cannot say this {what}, so it is left out")
            return Held("", "")
        trigger = next(held[name].raw for name in reversed(held) if name in names)
        kind = self._kind(field, None, converted=field.type == "Float")
        name, new = self._name(field, "", (kind, steps))
        if new:
            self._derive(name, field, kind, steps, trigger)
        return Held(name, name)

    def _derive(self, name: str, field: Field, kind: Tag, steps: tuple[Tag, ...], on: str) -> None:
        self._define(name, field, kind, derived=True)
        trigger = tag("TriggerSet", tag("OnParameterUpdateTrigger", parameterRef=on))
        operation = tag("MathOperation", *steps, trigger, outputParameterRef=name)
        self.algorithms.append(tag("MathAlgorithm", _owned(operation, on), name=f"{name}_formula"))

    def _kind(self, field: Field, encoding: Tag | None, *, converted: bool) -> Tag:
        """A derived parameter is never stored, but some readers want an encoding all the same."""
        is_float = converted or field.type == "Float"
        if encoding is None:
            encoding = _encoding(
                Field(type="Float" if is_float else "SInt", nbits=Const(64)), False
            )
        if field.time is not None:
            return _time(field.time, encoding)
        units = [tag("UnitSet", tag("Unit", text=field.units))] if field.units else []
        if field.states and not is_float:
            if traits(field).keys() & _LIMITS:
                self._lose(field.name, "the limits of an enumerated field are left out")
            states = (
                tag(
                    "Enumeration",
                    value=s.start,
                    maxValue=s.end if s.end > s.start else None,
                    label=s.name,
                )
                for s in field.states
            )
            return tag("EnumeratedParameterType", *units, encoding, tag("EnumerationList", *states))
        if field.states:
            self._lose(field.name, "the states of a converted field are left out")
        kind = _bare(encoding) if not is_float else tag("FloatParameterType", sizeInBits=64)
        return kind._replace(children=(*units, encoding, *_alarm(field)))


def _owned(node: Tag, name: str) -> Tag:
    xml = tuple((key, name if value == _SELF else value) for key, value in node.xml)
    return node._replace(xml=xml, children=tuple(_owned(child, name) for child in node.children))


def _encoding(field: Field, little: bool) -> Tag:
    order = LITTLE if little else None
    if field.type == "Float":
        return tag("FloatDataEncoding", sizeInBits=field.width, encoding="IEEE754", byteOrder=order)
    spelt = "twosComplement" if field.type in ("SInt", "FixedPt") else "unsigned"
    return tag("IntegerDataEncoding", sizeInBits=field.width, encoding=spelt, byteOrder=order)


def _bare(encoding: Tag) -> Tag:
    """The type of a number that means nothing more."""
    if encoding.name == "FloatDataEncoding":
        return tag("FloatParameterType", encoding, sizeInBits=64)
    signed = "false" if encoding.get("encoding") == "unsigned" else "true"
    size = 64 if int(encoding.get("sizeInBits")) > 32 else None
    return tag("IntegerParameterType", encoding, signed=signed, sizeInBits=size)


def _binary(size: Tag) -> Tag:
    return tag("BinaryParameterType", tag("BinaryDataEncoding", tag("SizeInBits", size)))


def _string(field: Field, size: Tag) -> Tag:
    end = [tag("TerminationChar", text=field.terminator)] if field.terminator else []
    if size.name == "FixedValue":
        sizing = tag("SizeInBits", tag("Fixed", size), *end)
    else:
        sizing = tag("Variable", size, *end, maxSizeInBits=8 << 16)
    return tag(
        "StringParameterType", tag("StringDataEncoding", sizing, encoding=_ENCODINGS[field.charset])
    )


def _time(code: TimeCode, encoding: Tag) -> Tag:
    named = {dataclasses.replace(each, unit=code.unit): name for name, each in EPOCHS.items()}
    if encoding.children or (code not in named and code.scale != "utc"):
        raise Unsayable("XTCE cannot say this time")
    scale = None if code.unit == 1 else code.unit
    return tag(
        "AbsoluteTimeParameterType",
        tag("Encoding", encoding, units="seconds", scale=scale),
        tag("ReferenceTime", tag("Epoch", text=named.get(code, code.epoch))),
    )


def _alarm(field: Field) -> list[Tag]:
    pairs = {
        "WarningRange": (field.warning_minimum, field.warning_maximum),
        "CriticalRange": (field.minimum, field.maximum),
    }
    ranges = [
        tag(name, minInclusive=low and double(low), maxInclusive=high and double(high))
        for name, (low, high) in pairs.items()
        if (low, high) != (None, None)
    ]
    return [tag("DefaultAlarm", tag("StaticAlarmRanges", *ranges))] if ranges else []


def _formulas(field: Field) -> list[tuple[Expr, Expr]]:
    """Each with its condition, up to the first that always holds."""
    if field.conversion is None:
        if field.value_mask is not None:
            return [(TRUE, Call("bitand", (X, Const(field.value_mask))))]
        scale = Const(1 if field.resolution is None else field.resolution)
        return [(TRUE, Call("poly", (X, scale, Const(0))))] if field.type == "FixedPt" else []
    found: list[tuple[Expr, Expr]] = []
    for formula in field.conversion.formulas:
        if formula.guess is not None:
            raise unsayable(formula.expr)
        test = formula.condition or TRUE
        if isinstance(test, Const) and test.value:
            return [*found, (TRUE, formula.expr)]
        found += [(test, formula.expr)] * (test != FALSE)
    return [*found, (TRUE, NO_VALUE)]


def _calibrators(formulas: list[tuple[Expr, Expr]], speaker: Speaker) -> tuple[Tag, ...]:
    if not formulas:
        return ()
    *contexts, (_, default) = formulas
    listed = [
        tag(
            "ContextCalibrator",
            tag("ContextMatch", speaker.criteria(test)),
            tag("Calibrator", _polynomial(expr)),
        )
        for test, expr in contexts
    ]
    first = tag("DefaultCalibrator", _polynomial(default))
    return (first, tag("ContextCalibratorList", *listed)) if listed else (first,)


def _polynomial(expr: Expr) -> Tag:
    factors: list[float] = []
    if isinstance(expr, Call) and expr.op == "poly" and expr.args[0] == X:
        factors = [c for term, _, c in map(linear, reversed(expr.args[1:])) if term is None]
        factors = factors if len(factors) == len(expr.args) - 1 else []
    elif (line := linear(expr))[0] in (None, Var("x")):
        factors = [line[2], line[1]]
    if not factors:
        raise unsayable(expr)
    powers = [n for n, factor in enumerate(factors) if factor] or [0]
    terms = (tag("Term", coefficient=double(factors[n]), exponent=n) for n in powers)
    return tag("PolynomialCalibrator", *terms)
