"""An XML element together with its `ATTRIBUTE`s, which are held against the registry."""

from __future__ import annotations

import copy
import functools
from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from mdrkit.model.attributes import REGISTRY, groups, layout, notes, values
from mdrkit.model.attributes import text as textual
from mdrkit.model.attributes.spec import Attribute
from mdrkit.model.layout import Metadata, Source
from mdrkit.read.problems import Problems, one_of, place, shortened, suggestion
from mdrkit.read.xmlfile import XmlNode, line_of

if TYPE_CHECKING:
    from mdrkit.read.scopes import Scope

_DIRECTIVES = {"extends", "apid", "apid_radix", "setting", "let", "waive"}
_REMARKS = {each.name for each in notes.ATTRIBUTES} - _DIRECTIVES
"""They never change decoding, so a wrong place is no error."""
_IN_THE_MODEL = _DIRECTIVES | {"description", "units"}
_IN_THE_MODEL |= {each.name for each in textual.ATTRIBUTES}
_IN_THE_MODEL |= {each.name for topic in (groups, layout, values) for each in topic.ATTRIBUTES}
_PLACES = {
    "REF_COMPONENT": ("REF", "AGGREGATE", "COMPONENT"),
    "REF_VARIANT": ("REF", "VARIANT"),
    "REF_CONVERSION": ("REF",),
}


class Text(NamedTuple):
    """A value as written, with its place and the scope in which it names constants."""

    name: str
    value: str
    source: Source
    scope: Scope

    def __str__(self) -> str:
        return f'{self.name}="{shortened(self.value)}"'


def waived_codes(texts: Iterable[str]) -> frozenset[str]:
    return frozenset(code for text in texts for code in text.replace(",", " ").split())


class Element:
    """`attributes` holds the first `ATTRIBUTE` of each known name, and `written` every one."""

    __slots__ = (
        "_children",
        "_nodes",
        "_overrides",
        "attributes",
        "node",
        "problems",
        "scope",
        "source",
        "tag",
        "written",
    )

    def __init__(self, node: XmlNode, above: Source, scope: Scope, tag: str = "") -> None:
        self.node = node
        self.tag = tag or node.tag
        self.scope = scope
        self.problems: Problems = scope.problems
        self.attributes: dict[str, Text] = {}
        self.written: list[Text] = []
        self._overrides: dict[str, Text] = {}
        self._children: list[Element] | None = None
        self._nodes: list[XmlNode] = []
        self.source = Source(above.file, line_of(node), above.waived)
        if len(node):
            self._sort_content()

    def _sort_content(self) -> None:
        found = []
        for child in self.node:
            if child.tag != "ATTRIBUTE":
                self._nodes.append(child)
            elif (value := child.get("value")) is not None:
                found.append((child.get("name", "").strip(), value.strip(), line_of(child)))
        file, waived = self.source.file, self.source.waived
        if waivers := [value for name, value, _ in found if name == "waive"]:
            waived |= waived_codes(waivers)
            self.source = Source(file, self.source.line, waived)
        for name, value, line in found:
            self._admit(Text(name, value, Source(file, line, waived), self.scope))

    def _admit(self, text: Text) -> None:
        known = REGISTRY.get(text.name)
        if known is None:
            if hint := _near_attribute(text.name):
                message = f'"{text.name}" is no known attribute, and is kept only as a note{hint}'
                self.problems.warn(text.source, "unknown-attribute", message)
        elif not self._fits(text, known) and text.name not in _REMARKS:
            return
        elif checked := self._checked(text, known):
            first = self.attributes.setdefault(text.name, checked)
            if first.value != checked.value and not (known.repeatable or text.name in _REMARKS):
                message = f"{text} contradicts {first} at {place(first.source, text.source)}"
                self.problems.error(text.source, "duplicate-attribute", message)
        self.written.append(text)

    def _fits(self, text: Text, known: Attribute) -> bool:
        places = known.places.split()
        if any(tag in places for tag in _PLACES.get(self.tag, (self.tag,))):
            return True
        if text.name == "nbits" and self.tag == "COMPONENT":
            return True  # The data dictionary lists it; it must agree with the component's own.
        here, *there = (
            "a CONVERSION's VARIANT" if tag == "FORMULA" else tag for tag in (self.tag, *places)
        )
        message = f'"{text.name}" means nothing on {here}; it belongs on {one_of(there)}'
        if text.name not in _REMARKS:
            self.problems.error(text.source, "misplaced-attribute", message)
        elif text.name in ("units", "plot"):
            self.problems.warn(text.source, "misplaced-attribute", message)
        return False

    def _checked(self, text: Text, known: Attribute) -> Text | None:
        choices = ("true", "false") if known.form == "flag" else known.choices
        return choice(text, choices) if choices else text

    @property
    def children(self) -> list[Element]:
        """The child elements other than `ATTRIBUTE`s, read on first use."""
        if self._children is None:
            formulas = self.tag == "CONVERSION"
            self._children = [
                self.child(node, tag="FORMULA" if formulas and node.tag == "VARIANT" else "")
                for node in self._nodes
            ]
        return self._children

    def child(self, node: XmlNode, scope: Scope | None = None, tag: str = "") -> Element:
        return Element(node, self.source, scope or self.scope, tag)

    def get(self, name: str) -> str:
        """An XML attribute, or empty text."""
        return self.node.get(name, "").strip()

    def xml(self, name: str) -> Text | None:
        """An XML attribute with its place; None if it is absent or empty."""
        if name in self._overrides:
            return self._overrides[name]
        value = self.node.get(name)
        return Text(name, value.strip(), self.source, self.scope) if value else None

    def value(self, name: str, default: str = "") -> str:
        text = self.attributes.get(name)
        return default if text is None else text.value

    def flag(self, name: str) -> bool:
        return self.value(name) == "true"

    def every(self, name: str) -> list[Text]:
        if name not in self.attributes:
            return []
        return [text for text in self.written if text.name == name]

    @property
    def description(self) -> str:
        texts = (self.get("description"), *(text.value for text in self.every("description")))
        return " ".join(dict.fromkeys(filter(None, texts)))

    @property
    def metadata(self) -> Metadata:
        """The attributes for which the model has no field."""
        return tuple((t.name, t.value) for t in self.written if t.name not in _IN_THE_MODEL)

    def cloned_by(self, reference: Element) -> Element:
        """This element with what a reference to it overrides."""
        overrides = {key: text for key in ("min", "max", "value") if (text := reference.xml(key))}
        if not overrides and not reference.written:
            return self
        if overrides and self.tag != "COMPONENT":
            message = f'{one_of(overrides)} cannot override the aggregate "{self.get("name")}"'
            self.problems.error(reference.source, "misplaced-attribute", message)
        clone = copy.copy(self)
        clone._overrides, clone._children = overrides, self.children
        replaced = {name for name in reference.attributes if not REGISTRY[name].repeatable}
        clone.attributes = {k: text for k, text in self.attributes.items() if k not in replaced}
        clone.written = [text for text in self.written if text.name not in replaced]
        for text in reference.written:
            clone._admit(text)
        return clone


def choice(text: Text, choices: tuple[str, ...]) -> Text | None:
    """The text in lower case if it is one of `choices`, else None with a diagnostic."""
    if text.value in choices:
        return text
    if text.value.lower() in choices:
        return text._replace(value=text.value.lower())
    message = f"{text} is not {one_of(choices)}{suggestion(text.value, choices)}"
    text.scope.problems.error(text.source, "bad-value", message)
    return None


@functools.lru_cache(maxsize=1024)
def _near_attribute(name: str) -> str:
    return suggestion(name, REGISTRY, 0.75 if len(name) <= 5 else 0.8)
