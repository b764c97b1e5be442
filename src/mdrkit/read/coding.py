"""Reads the attributes that check, decompress and predict a component's values."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from typing import Any, cast

from mdrkit.model.expr import Const, Var, as_int
from mdrkit.model.layout import Check, Checksum, Prediction, Rice
from mdrkit.read.columns import closest, members, nearest
from mdrkit.read.elements import Text, choice
from mdrkit.read.outline import Part
from mdrkit.read.problems import one_of, suggestion
from mdrkit.read.resolve import Context, Site

_ONES = 0xFFFFFFFF
_NAMED_CRCS = {
    "crc32": Checksum("crc", 32, 8, 0x04C11DB7, _ONES, True, True, _ONES),
    "crc16_ccitt": Checksum("crc", 16, 8, 0x1021, 0xFFFF),
}
_CHECKSUM_KEYS = {
    "xor": ("word", "init", "xor_out"),
    "sum": ("word", "init", "xor_out"),
    "crc": ("poly", "init", "reflect_in", "reflect_out", "xor_out", "width"),
    "digits": (),
    **dict.fromkeys(_NAMED_CRCS, ()),
}


def keyed(text: Text, words: Sequence[str], known: Sequence[str]) -> dict[str, Text]:
    """The `key=value` words of an attribute."""
    found = {}
    for word in words:
        key, equals, value = word.partition("=")
        if equals and key in known and key not in found:
            found[key] = text._replace(name=key, value=value)
        else:
            takes = f"takes {one_of(known)}, each once as key=value" if known else "takes no keys"
            message = f'"{word}" is not understood; this {text.name} {takes}'
            text.scope.problems.error(text.source, "bad-value", message + suggestion(key, known))
    return found


def _refuse(text: Text, cause: str) -> None:
    text.scope.problems.error(text.source, "bad-value", f"{text} {cause}")


def _chosen(text: Text | None, choices: tuple[str, ...]) -> Any:
    """The first choice is the default."""
    checked = text and choice(text, choices)
    return checked.value if checked else choices[0]


def _is_true(text: Text | None) -> bool:
    return _chosen(text, ("false", "true", "0", "1")) in ("true", "1")


def covered_parts(part: Part) -> list[Part]:
    """The first and last part that a component's `checksum_over` names."""
    text = part.element.attributes["checksum_over"]
    ends = []
    for name in map(str.strip, text.value.split("..", 1)):
        found = nearest(
            name,
            part.parent,
            lambda each: (
                each.kind != "time" and each.number < part.number and not part.excludes(each)
            ),
        )
        end = closest(found, part)
        if end is None:
            hint = suggestion(name, members(part.parent or part))
            message = f'no element "{name}" before the checksum "{part.name}"{hint}'
            text.scope.problems.error(text.source, "unknown-name", message)
        elif part in end.walk() or end.around != part.repeats[: len(end.around)]:
            _refuse(text, f'names "{name}", which holds the checksum or lies in another repeat')
        else:
            ends.append(end)
    if len(ends) == 2 and ends[0].number > ends[1].number:
        _refuse(text, "ends before it starts")
    return ends


def read_check(
    part: Part, context: Context, width: int | None, covered: Sequence[str]
) -> Check | None:
    """`covered` holds the paths of `covered_parts`."""
    given = part.element.attributes
    site = Site.inside(context, part, "check")
    expected = site.optional(given.get("expect"))
    checksum = _checksum(given["checksum"], site, width) if "checksum" in given else None
    if checksum is not None and covered:
        checksum = dataclasses.replace(checksum, first=covered[0], last=covered[-1])
    if checksum is not None and (text := given.get("checksum_assembly")):
        checksum = dataclasses.replace(checksum, assembly=site.integer(text, 1, 64))
        if checksum.kind != "crc" or part.element.value("on_failure") == "drop":
            _refuse(text, "takes a CRC, which masks or reports")
    wanted = expected or checksum
    if wanted is None:
        return None
    return Check(
        wanted,
        cast(Any, part.element.value("on_failure", "mask")),
        Site.inside(context, part, "check", "x").optional(given.get("check_when")),
        part.element.value("failure_message"),
    )


def _checksum(text: Text, site: Site, width: int | None) -> Checksum | None:
    first, *words = text.value.replace(",", " ").split() or [""]
    checked = choice(text._replace(value=first), tuple(_CHECKSUM_KEYS))
    if checked is None:
        return None
    kind = checked.value
    keys = keyed(text, words, _CHECKSUM_KEYS[kind])
    if width is None or not 0 < width <= 64:
        _refuse(text, "needs a component of a fixed width, up to 64 bits")
        return None
    if kind in _NAMED_CRCS:
        if width < _NAMED_CRCS[kind].width:
            _refuse(text, f"does not fit a component of {width} bits")
        return _NAMED_CRCS[kind]
    if kind == "crc" and "poly" not in keys:
        _refuse(text, "needs a poly")
    width = site.integer(keys.get("width"), 1, width) or width
    most = (1 << width) - 1
    return Checksum(
        cast(Any, kind),
        width,
        site.integer(keys.get("word"), 1, 64) or (width if kind == "xor" else 8),
        (site.integer(keys.get("poly"), 1, 2 * most + 1) or 0) & most,
        site.integer(keys.get("init"), 0, most) or 0,
        _is_true(keys.get("reflect_in")),
        _is_true(keys.get("reflect_out")),
        site.integer(keys.get("xor_out"), 0, most) or 0,
    )


def read_rice(part: Part, context: Context, width: int | None) -> Rice | None:
    text = part.element.attributes.get("rice")
    if text is None:
        return None
    site = Site.before(context, part)
    keys = keyed(
        text, text.value.replace(",", " ").split(), ("block", "interval", "predictor", "restricted")
    )
    block, interval = site.integer(keys.get("block")), site.integer(keys.get("interval"), 1, 4096)
    if "interval" not in keys or block is None or block % 2 or not 2 <= block <= 64:
        _refuse(text, "needs an even block of up to 64 samples, and an interval")
    if width is not None and width > 32:
        _refuse(text, "takes samples of at most 32 bits")
    external = "predictor" in keys and keys["predictor"].value == "external"
    if external and part.element.get("type") in ("SInt", "FixedPt"):
        _refuse(text, "takes unsigned samples with an external predictor")
    return Rice(
        site.optional(part.element.attributes.get("rice_bits")) or Var("$remaining"),
        block or 8,
        interval or 1,
        _chosen(keys.get("predictor"), ("unit_delay", "none", "external")),
        _is_true(keys.get("restricted")),
        site.optional(part.element.attributes.get("rice_when")),
    )


def read_prediction(part: Part, context: Context) -> Prediction | None:
    given = part.element.attributes
    if "predictor" not in given:
        return None
    site = dataclasses.replace(Site.inside(context, part, "check"), repeats=part.around)
    text = given["predictor"]
    apid = site.expression(text)
    number = as_int(apid)
    always = isinstance(apid, Const) and "predictor_when" not in given and not context.loose
    if always and (number is None or context.outline_of(number) is None):
        message = f"{text} is no APID that the release defines"
        text.scope.problems.error(text.source, "unknown-apid", message)
    step = given.get("predictor_step")
    steps = [step._replace(value=each.strip()) for each in step.value.split(",")] if step else []
    return Prediction(
        apid,
        site.optional(given.get("predictor_when")),
        dataclasses.replace(site, spreads=True).optional(given.get("predictor_key")),
        site.number(given.get("predictor_tolerance")) or 0,
        site.integer(given.get("predictor_bias")) or 0,
        tuple(site.integer(each, 1) or 1 for each in steps),
        site.number(given.get("predictor_advance")) or 0,
    )
