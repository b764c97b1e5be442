"""The table of a packet's fields, and the conversions that it refers to."""

from __future__ import annotations

import dataclasses
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import PurePath
from typing import Any, cast
from urllib.parse import quote

from mdrkit.export.curves import curve
from mdrkit.export.handbook.diagram import diagram
from mdrkit.export.html import Content, Html, joined, markup, table, tag
from mdrkit.export.mathml import equation, typeset
from mdrkit.model.definition import Packet
from mdrkit.model.describe import holder_text, place_text, state_codes, trait_word, value_text
from mdrkit.model.expr import Call, Const, Expr, Var
from mdrkit.model.layout import (
    Aggregate,
    Check,
    Checksum,
    Conversion,
    Field,
    Formula,
    Metadata,
    Node,
    Repeat,
    Switch,
    TimeCode,
    Variant,
)
from mdrkit.model.outline import Part, outline
from mdrkit.model.text import expr_text
from mdrkit.model.traits import pieces, traits

_HEADINGS = ("Octet", "Bit", "Bits", "Name", "Type", "Units", "Meaning")
_OWN_PLACE = ("name", "type", "nbits", "units", "conversion", "resolution", "states", "other_state")
_UNSHOWN = ("let", "waive", "plot", "description", "mnemonic", "axis")
_STATES_IN_VIEW = 12
_USERS_IN_VIEW = 8
_CONSEQUENCES = {
    "mask": "values are masked",
    "report": "it is reported",
    "drop": "the record is dropped",
}


def notes(metadata: Metadata, without: tuple[str, ...] = ()) -> Html:
    return markup(
        _detail(name, value, "note" if name == "note" else "detail")
        for name, value in metadata
        if name not in _UNSHOWN + without
    )


def _detail(name: str, value: Content, class_: str = "detail") -> Html:
    return tag("div", tag("span", f"{trait_word(name)}: ", class_="faint"), value, class_=class_)


class Layout:
    """The sections that lay out one packet."""

    def __init__(self, packet: Packet) -> None:
        self.packet = packet
        self.root = outline(packet.layout)
        self.parts = {id(part.written or part.node): part for part in self.root.fields()}
        self.anchors: dict[Part, str] = {}
        self.conversions: dict[Conversion, list[Field]] = {}
        seen: Counter[str] = Counter()
        for field in packet.fields:
            word = re.sub(r"[^\w.]", "_", field.name)
            seen[word] += 1
            suffix = f"-{seen[word]}" if seen[word] > 1 else ""
            self.anchors[self.parts[id(field)]] = f"field-{word}{suffix}"
            if conversion := _conversion(field):
                self.conversions.setdefault(conversion, []).append(field)
        self.numbers = {each: number for number, each in enumerate(self.conversions, 1)}

    def link(self, target: Field | Part) -> str:
        part = target if isinstance(target, Part) else self.parts[id(target)]
        return "#" + quote(self.anchors[part])

    def diagram(self) -> Html:
        return diagram(self.root, self.link)

    def table(self) -> Html:
        items = self.packet.layout.children
        nodes = items[0].children if len(items) == 1 and isinstance(items[0], Aggregate) else items
        rows = (row for node in nodes for row in self._rows(node, 0))
        return table(_HEADINGS, rows, class_="fields")

    def cards(self) -> Html:
        return markup(self._card(*each) for each in self.conversions.items())

    def _rows(self, node: Node, depth: int) -> Iterator[Html]:
        if isinstance(node, Field):
            yield self._field_row(node, depth)
        elif isinstance(node, Switch):
            for variant in node.variants:
                yield from self._group_rows("variant", [variant, variant.body], depth)
        elif isinstance(node, Repeat):
            yield from self._group_rows("repeat", [node, node.body], depth)
        else:
            yield from self._group_rows("overlay" if node.overlay else "", [node], depth)

    def _group_rows(self, word: str, nodes: list[Any], depth: int) -> Iterator[Html]:
        """A heading, unless it would say nothing, then the rows of the innermost node."""
        head, body = nodes[0], nodes[-1]
        placed = [node for node in nodes if not isinstance(node, Variant)]
        names = {child.name for child in body.children}
        rule = ", ".join(filter(None, map(holder_text, nodes)))
        said = {child.description for child in body.children}
        description = next((n.description for n in placed if n.description not in said), "")
        inherited = {pair for child in body.children for pair in child.metadata}
        metadata = dict.fromkeys(p for node in placed for p in node.metadata if p not in inherited)
        extra = markup([description, notes(tuple(metadata))])
        if word or rule or extra or (head.name and len(names) > 1):
            badge = tag("span", word, class_="badge") if word else None
            title = joined(" ", filter(None, (tag("code", head.name), badge, rule)))
            cells = [
                tag("td", colspan=3),
                tag(
                    "td", title, tag("div", extra, class_="faint"), colspan=4, style=_indent(depth)
                ),
            ]
            yield tag("tr", cells, class_="group")
            depth += 1
        for child in body.children:
            yield from self._rows(child, depth)

    def _field_row(self, field: Field, depth: int) -> Html:
        part = self.parts[id(field)]
        place: list[Html]
        if field.compute is not None:
            place = [tag("td", "computed", colspan=3, class_="faint")]
        elif field.position is None:
            place = [tag("td", place_text(part), colspan=2, class_="faint")]
        else:
            place = [tag("td", field.position // 8), tag("td", field.position)]
        if field.compute is None:
            place.append(tag("td", expr_text(field.nbits), class_="width"))
        mnemonic = dict(field.metadata).get("mnemonic")
        source = f"{PurePath(field.file).name}:{field.line}"
        name = [
            tag("a", tag("code", field.name), href=self.link(field), title=source),
            tag("div", tag("code", mnemonic), class_="faint") if mnemonic else None,
        ]
        cells = [
            tag("td", name, class_="name", style=_indent(depth)),
            tag("td", tag("span", field.type, class_=f"type {field.type}")),
            tag("td", field.units),
            tag("td", self._meaning(cast(Field, part.node)), class_="meaning"),
        ]
        return tag("tr", place, cells, id=self.anchors[part])

    def _meaning(self, field: Field) -> Iterator[Content]:
        yield field.description
        if conversion := _conversion(field):
            number = self.numbers[conversion]
            short = len(conversion.formulas) == 1 and len(value_text(conversion)) <= 120
            link = tag("a", f"conversion {number}", href=f"#conversion-{number}")
            yield tag(
                "div", formulas(conversion, False) if short else None, " ", link, class_="uses"
            )
        yield _states(field)
        for name, value in traits(field).items():
            if name not in _OWN_PLACE:
                yield _detail(name, _trait(name, value))
        yield notes(field.metadata)

    def _card(self, conversion: Conversion, fields: list[Field]) -> Html:
        number = self.numbers[conversion]
        names = dict.fromkeys(f.conversion.name for f in fields if f.conversion)
        links = [tag("a", tag("code", field.name), href=self.link(field)) for field in fields]
        users: Content = joined(", ", links)
        if len(links) > _USERS_IN_VIEW:
            users = tag("details", tag("summary", f"{len(links)} fields"), users)
        widest = max(fields, key=lambda field: field.width or 0)
        body = [
            tag("h3", f"Conversion {number} ", tag("span", " ".join(names), class_="faint")),
            formulas(conversion, True),
            tag("div", users, class_="users"),
        ]
        identity = f"conversion-{number}"
        return tag("section", tag("div", body), _curves(widest), class_="card", id=identity)


def _indent(depth: int) -> str | None:
    return f"--depth:{depth}" if depth else None


def _conversion(field: Field) -> Conversion | None:
    """A fixed-point field's resolution is shown as the conversion that it is."""
    if field.conversion is not None:
        return Conversion(tuple(pieces(field.conversion)))
    if field.type == "FixedPt" and field.resolution is not None:
        return Conversion((Formula(Call("mul", (Const(field.resolution), Var("x")))),))
    return None


def formulas(conversion: Conversion, in_full: bool) -> Html:
    lines = []
    for number, formula in enumerate(conversion.formulas):
        when: Content = "otherwise" if number else None
        if formula.condition is not None:
            when = ["when ", typeset(formula.condition)]
        remarks = [
            formula.units if in_full else None,
            when,
            "solved for y" if formula.guess is not None else None,
            tag("code", formula.name) if in_full and len(conversion.formulas) > 1 else None,
        ]
        said = (tag("span", remark, class_="remark") for remark in remarks if remark)
        lines.append(tag("div" if in_full else "span", equation(formula), said, class_="equation"))
    return markup(lines)


def _curves(field: Field) -> Html:
    """Where other fields choose the formula, there is a curve for each of the first few."""
    drawn = curve(field)
    if drawn or field.conversion is None or not 1 < len(field.conversion.formulas) <= 4:
        return drawn
    figures = []
    for formula in field.conversion.formulas:
        alone = Conversion((dataclasses.replace(formula, condition=None),))
        if drawn := curve(dataclasses.replace(field, conversion=alone)):
            when = holder_text(Variant(condition=formula.condition, body=Aggregate(children=())))
            figures.append(tag("figure", drawn, tag("figcaption", when, class_="faint")))
    return tag("div", figures)


def _states(field: Field) -> Html:
    pairs = [(state_codes(state), state.name) for state in field.states]
    pairs += [("other", field.other_state)] if field.other_state else []
    listing = tag(
        "ul", (tag("li", tag("b", code), " ", name) for code, name in pairs), class_="states"
    )
    if len(pairs) > _STATES_IN_VIEW:
        return tag("details", tag("summary", f"{len(pairs)} states"), listing)
    return listing if pairs else Html()


def _trait(name: str, value: Any) -> Content:
    if isinstance(value, TimeCode):
        leaps = ", leap seconds included" if value.scale == "continuous" else ""
        return f"UTC, counting {value.unit:g} s from {value.epoch}{leaps}"
    if isinstance(value, Check):
        word = "is the checksum " if isinstance(value.expected, Checksum) else "must equal "
        when = "" if value.condition is None else f" when {expr_text(value.condition)}"
        outcome = _CONSEQUENCES.get(value.consequence, value.consequence)
        return f"{word}{value_text(value.expected)}{when}; if not, {outcome}"
    text = value_text(value, name)
    return tag("code", text) if isinstance(value, Expr) else text
