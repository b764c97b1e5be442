"""Reads one component into a `Field`."""

from __future__ import annotations

import dataclasses
import re
import typing
from collections.abc import Sequence
from typing import Any

from mdrkit import limits
from mdrkit.model.expr import Const, Expr, Setting, Var, as_int, rewrite
from mdrkit.model.layout import Field, FieldType
from mdrkit.read import times
from mdrkit.read.coding import read_check, read_prediction, read_rice
from mdrkit.read.conditions import read_states
from mdrkit.read.contents import read_file_name, read_terminator, read_text_form
from mdrkit.read.conversions import read_conversion
from mdrkit.read.elements import Element, Text
from mdrkit.read.mathml import UNKNOWN
from mdrkit.read.outline import Part
from mdrkit.read.pieces import read_put_together, read_segment
from mdrkit.read.resolve import Context, Site
from mdrkit.read.syntax import parse_number

MOST_BITS = 8 * limits.GROUP_BYTES

_TYPES = typing.get_args(FieldType)
_INTEGERS = ("UInt", "SInt", "Bits", "Undef", "FixedPt")
_FOR_TYPES = {
    "value_mask": ("UInt", "SInt", "Bits"),
    "checksum": _INTEGERS,
    "rice": _INTEGERS,
    "predictor": _INTEGERS,
    "parts": _INTEGERS,
    "calendar": ("UInt", "SInt", "Bits", "Float"),
    "file_name": ("Bits", "Undef"),
    **dict.fromkeys(("charset", "terminator"), ("Char",)),
    "time_epoch": (*_INTEGERS, "Float"),
}
_NEEDS = {
    "rice": ("count",),
    **dict.fromkeys(("rice_bits", "rice_when"), ("rice",)),
    "time_unit": ("time_epoch",),
    "carry_with": ("carry",),
    "segment_of": ("segment_index",),
    "segment_index": ("segment_of",),
    **dict.fromkeys(("checksum_over", "checksum_assembly"), ("checksum",)),
    "predictor_advance": ("predictor_key",),
    **dict.fromkeys(("check_when", "on_failure", "failure_message"), ("expect", "checksum")),
    **{f"predictor_{n}": ("predictor",) for n in ("when", "key", "tolerance", "bias", "step")},
}
_EXCLUDES = {
    "expect": ("checksum",),
    "parts": ("carry", "compute", "subcom", "rice", "checksum", "repeat_to_end", "text_form"),
    "carry": ("compute", "subcom", "rice", "checksum", "text_form"),
    "checksum_assembly": ("checksum_over", "check_when"),
    "compute": ("subcom", "rice", "checksum", "repeat_to_end"),
    "subcom": ("count", "repeat_to_end", "rice", "checksum"),
    "rice": ("repeat_to_end", "checksum"),
    "text_form": ("compute", "subcom", "rice", "predictor"),
    "file_name": ("compute", "subcom", "rice"),
}


def read_width(part: Part, context: Context) -> Expr:
    """A component's `nbits`, as seen from inside its own repeat."""
    element = part.element
    text = element.xml("nbits") or Text("nbits", "", element.source, element.scope)
    if element.node.get("nbits") is None:
        return UNKNOWN
    site = Site.before(context, part)
    nbits = site.expression(text)
    kind = "Char" if "text_form" in element.attributes else element.get("type")
    if cause := _impossible(kind, nbits):
        element.problems.error(text.source, "bad-width", f'"{part.name}" has {text}, but {cause}')
        return UNKNOWN
    twin = element.attributes.get("nbits")
    if twin is not None and site.expression(twin) != nbits:
        element.problems.error(
            twin.source, "conflict", f"{twin} contradicts the component's {text}"
        )
    if isinstance(nbits, Const):
        return Const(as_int(nbits) or 0)
    return rewrite(nbits, _one_repeat_in) if part.repeated else nbits


def _one_repeat_in(node: Expr) -> Expr:
    return Var("$index", node.up + 1) if isinstance(node, Var) and node.name == "$index" else node


def _impossible(kind: str, nbits: Expr) -> str:
    width = as_int(nbits)
    if kind == "Float" and width not in (16, 32, 64) and nbits != UNKNOWN:
        return "a Float has 32 or 64 bits, or 16"
    if not isinstance(nbits, Const | Setting):
        return ""
    if width is None or not 0 < width <= MOST_BITS:
        return f"a width is a whole number from 1 to {MOST_BITS:,}"
    if kind in ("UInt", "SInt", "FixedPt") and width > 64:
        return f"a {kind} has at most 64 bits; Bits holds more"
    if kind == "Char" and width % 8:
        return "a Char takes whole bytes, as does all text"
    return ""


def read_field(
    part: Part, context: Context, nbits: Expr, covered: Sequence[str], **placed: Any
) -> Field:
    """`placed` holds what the layout decides; `covered`, the paths under its checksum."""
    element = part.element
    site = Site.before(context, part)
    kind, width = element.get("type"), as_int(nbits)
    conversion = read_conversion(part, context)
    if element.attributes:
        _check_company(element)
        placed = _extras(part, context, width, covered) | placed
    if conversion is None and (conversion := times.packed(part, width)):
        placed["time"] = times.time_code(element, site, 1e-6)
    units = {formula.units for formula in conversion.formulas} - {""} if conversion else set()
    field = Field(
        name=part.column,
        type=typing.cast(FieldType, kind if kind in _TYPES else "Undef"),
        nbits=nbits,
        units=element.get("units")
        or element.value("units")
        or _item_units(part)
        or (units.pop() if len(units) == 1 else ""),
        description=element.description or _item_description(part),
        metadata=element.metadata,
        source=part.source,
        resolution=site.number(element.xml("resolution")),
        default=_default(element, site),
        minimum=site.number(element.xml("min")),
        maximum=site.number(element.xml("max")),
        pattern=_pattern(element),
        conversion=conversion,
        states=tuple(read_states(part, site)),
        other_state="".join(child.value("other_state") for child in element.children),
        **placed,
    )
    if cause := _misfit(field, element):
        element.problems.error(element.source, "conflict", f'"{part.name}" {cause}')
    return field


def _extras(
    part: Part, context: Context, width: int | None, covered: Sequence[str]
) -> dict[str, Any]:
    given = part.element.attributes
    before = Site.before(context, part)
    computing = dataclasses.replace(Site.inside(context, part, "value"), spreads=True)
    each_value = Site.inside(context, part, "value", "x")
    return {
        "compute": computing.optional(given.get("compute"))
        or read_put_together(part, computing, width),
        "segment": read_segment(part, context, width),
        "missing": (before if "rice" in given else each_value).optional(given.get("missing")),
        "value_mask": before.integer(given.get("value_mask"), 0, (1 << 64) - 1),
        "warning_minimum": before.number(given.get("warning_min")),
        "warning_maximum": before.number(given.get("warning_max")),
        "time": times.time_code(part.element, before) if "time_epoch" in given else None,
        "check": read_check(part, context, width, covered),
        "rice": read_rice(part, context, width),
        "prediction": read_prediction(part, context),
        "text": read_text_form(part, before, width),
        "calendar": times.calendar_part(part, context),
        "file_name": read_file_name(part, context),
        "charset": part.element.value("charset", "latin-1"),
        "terminator": read_terminator(part),
    }


def _check_company(element: Element) -> None:
    """Report attributes that lack a companion, or have one that contradicts them."""
    given, kind = element.attributes, element.get("type")
    for name, text in given.items():
        causes = [f"cannot go with {other}" for other in _EXCLUDES.get(name, ()) if other in given]
        if name in _NEEDS and given.keys().isdisjoint(_NEEDS[name]):
            causes.append(f"needs {' or '.join(_NEEDS[name])}")
        if kind not in _FOR_TYPES.get(name, (kind,)):
            causes.append(f"does not apply to a {kind}")
        for cause in causes:
            element.problems.error(text.source, "conflict", f"{name} {cause}")


def _misfit(field: Field, element: Element) -> str:
    is_bytes = field.type == "Char" or ((field.width or 0) > 64 and field.text is None)
    if field.resolution not in (None, 1) and field.type != "FixedPt":
        return f"is a {field.type}, and resolution scales only a FixedPt; use a conversion"
    if is_bytes and (field.conversion or field.states or field.value_mask is not None):
        return "is no number, so it cannot have a conversion or states"
    if field.value_mask is not None and field.conversion is not None:
        return "has both a value_mask and a conversion; mask inside the formula"
    for basis in element.children:
        node = basis.node
        if basis.tag == "parse-basis" and (len(node) or node.attrib or (node.text or "").strip()):
            return "has a <parse-basis>, whose meaning the schema does not give"
    return ""


def _default(element: Element, site: Site) -> int | float | str | None:
    text = element.xml("value")
    if text is None:
        return None
    if element.get("type") != "Char":
        return site.number(text)
    if parse_number(text.value) is None and text.scope.find("constant", text.value):
        return str(site.context.constants.settled(text))
    return text.value


def _pattern(element: Element) -> str:
    pattern = element.node.get("pattern", "")
    try:
        re.compile(pattern)
    except (re.error, OverflowError) as error:
        message = f'pattern="{pattern}" is no regular expression: {error}'
        element.problems.error(element.source, "bad-value", message)
        return ""
    return pattern


def _point(part: Part) -> Element | None:
    """The item, if this field is all that it holds."""
    holder = part.parent
    while holder is not None and sum(each.kind != "time" for each in holder.children[:3]) == 1:
        if holder.kind == "item":
            return holder.element
        holder = holder.parent
    return None


def _item_units(part: Part) -> str:
    item = _point(part)
    return item.value("units") if item else ""


def _item_description(part: Part) -> str:
    item = _point(part)
    return item.description if item else ""
