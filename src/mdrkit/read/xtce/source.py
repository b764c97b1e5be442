"""An XTCE document: its named things, and a record of which elements have been read."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Literal

from mdrkit.model.layout import Source
from mdrkit.read.problems import Problems, suggestion
from mdrkit.read.syntax import parse_number
from mdrkit.read.xmlfile import XmlNode, line_of, local_name

Kind = Literal["parameter type", "parameter", "container"]

OWN_NAMES = "mdrkit"
"""The name space of the alias that holds a field's name where XTCE could not keep it."""

_SETS: dict[Kind, str] = {
    "parameter type": "ParameterTypeSet",
    "parameter": "ParameterSet",
    "container": "ContainerSet",
}
_SPECIAL = {"NaN": math.nan, "INF": math.inf, "+INF": math.inf, "-INF": -math.inf}
_RADIXES = {"0b": 2, "0o": 8}


class Broken(Exception):
    """The document is wrong at `node`."""

    def __init__(self, node: XmlNode, code: str, message: str) -> None:
        super().__init__(message)
        self.node = node
        self.code = code


class Unsupported(Exception):
    """What `node` says cannot be said in MDR."""

    def __init__(self, node: XmlNode, message: str = "") -> None:
        super().__init__(message or f"<{node.tag}> is not supported")
        self.node = node


class Xtce:
    """Namespaces are dropped. What `find` and `each` never return is told of as not carried."""

    def __init__(self, root: XmlNode, file: str) -> None:
        self.root = root
        self.file = file
        self.problems = Problems()
        self.losses: dict[str, None] = {}
        for node in root.iter():
            node.tag = local_name(node)
        self._read: set[XmlNode] = set()
        self._named: dict[tuple[Kind, str], dict[XmlNode, XmlNode]] = defaultdict(dict)
        self.containers: list[XmlNode] = []
        for system in root.iter("SpaceSystem"):
            self._index(system)
        self.has_x = ("parameter", "x") in self._named

    def _index(self, system: XmlNode) -> None:
        self._read.add(system)
        for kind, holder in _SETS.items():
            for group in self.each(system, f"TelemetryMetaData/{holder}"):
                for node in group.iterfind("*[@name]"):
                    first = self._named[kind, name_of(node)].setdefault(system, node)
                    if first is not node:
                        message = f'the {kind} "{name_of(node)}" is also at line {line_of(first)}'
                        self.report(Broken(node, "duplicate-name", message))
                    elif node.tag == "SequenceContainer":
                        self.containers.append(node)

    def each(self, node: XmlNode, path: str) -> list[XmlNode]:
        found = [node]
        for step in path.split("/"):
            found = [child for parent in found for child in parent.iterchildren(step)]
            self._read.update(found)
        return found

    def find(self, node: XmlNode, *paths: str) -> XmlNode | None:
        """The first element at any of the paths."""
        return next((found for path in paths for found in self.each(node, path)), None)

    def need(self, node: XmlNode, *paths: str) -> XmlNode:
        found = self.find(node, *paths)
        if found is None:
            raise Broken(node, "bad-xtce", f"<{node.tag}> lacks <{paths[0]}>")
        return found

    def settle(self, node: XmlNode) -> None:
        """Count an element and all within it as read."""
        self._read.update(node.iter())

    def unread(self, node: XmlNode) -> list[XmlNode]:
        return [child for child in node if child not in self._read and not _is_empty(child)]

    def lookup(self, kind: Kind, user: XmlNode, reference: str) -> XmlNode | None:
        """By its path from the user's system or one above; else by a name that is unique."""
        *steps, name = reference.strip().split("/")
        candidates = self._named.get((kind, name), {})
        found = next(iter(candidates.values())) if len(candidates) == 1 and not steps else None
        for system in user.iterancestors("SpaceSystem") if found is None else ():
            target = self._follow(system, steps)
            if target in candidates:
                found = candidates[target]
                break
        if found is not None:
            self._read.add(found)
        return found

    def _follow(self, start: XmlNode, steps: list[str]) -> XmlNode | None:
        system: XmlNode | None = start
        if steps[:1] == [""] or steps[:1] == [name_of(self.root)]:
            system, steps = self.root, steps[1:] if steps[0] == "" else steps
            steps = steps[steps[:1] == [name_of(self.root)] :]
        for step in steps:
            if system is not None and step == "..":
                system = system.getparent()
            elif system is not None and step != ".":
                inner = system.iterchildren("SpaceSystem")
                system = next((each for each in inner if name_of(each) == step), None)
        return system

    def target(self, kind: Kind, node: XmlNode, key: str) -> XmlNode:
        """What an attribute refers to."""
        reference = required(node, key)
        found = self.lookup(kind, node, reference)
        if found is None:
            hint = suggestion(reference, (name for each, name in self._named if each == kind))
            raise Broken(node, "unknown-ref", f'no {kind} "{reference}"{hint}')
        return found

    def description(self, node: XmlNode) -> str:
        inner = (*self.each(node, "ShortDescription"), *self.each(node, "LongDescription"))
        texts = (" ".join(node.get("shortDescription", "").split()), *map(text_of, inner))
        return "; ".join(dict.fromkeys(filter(None, texts)))

    def notes(self, node: XmlNode) -> list[str]:
        """Aliases, ancillary data and the initial value, none of which bears on decoding."""
        aliases = (a for a in self.each(node, "AliasSet/Alias") if a.get("nameSpace") != OWN_NAMES)
        data = self.each(node, "AncillaryDataSet/AncillaryData")
        return [
            *(f"Alias in {each.get('nameSpace')}: {each.get('alias')}" for each in aliases),
            *(f"{name_of(each)}: {text_of(each) or each.get('href', '')}" for each in data),
            *(f"Initial value: {value}" for value in filter(None, [node.get("initialValue")])),
        ]

    def source(self, node: XmlNode) -> Source:
        return Source(self.file, line_of(node))

    def report(self, broken: Broken) -> None:
        self.problems.error(self.source(broken.node), broken.code, str(broken))

    def lose(self, node: XmlNode, message: str) -> None:
        self.problems.warn(self.source(node), "not-carried", message)
        self.losses[f"Not carried over: {message}"] = None

    def lose_unread(self) -> None:
        """One warning for each kind of element. A type that nothing uses is no loss."""
        groups = defaultdict(list)
        for node, parent in self._skipped(self.root):
            if parent.tag != "ParameterTypeSet":
                groups[node.tag, parent.tag].append(node)
        for (tag, holder), nodes in groups.items():
            names = list(dict.fromkeys(_owner(node) for node in nodes))
            listed = ", ".join(f'"{name}"' for name in names[:5])
            listed += f" and {len(names) - 5} more" if len(names) > 5 else ""
            if tag == "Parameter":
                self.lose(nodes[0], f"no packet holds the parameter {listed}")
            else:
                self.lose(nodes[0], f"<{tag}> in <{holder}> has no counterpart in MDR ({listed})")

    def _skipped(self, parent: XmlNode) -> Iterator[tuple[XmlNode, XmlNode]]:
        for child in parent:
            if child in self._read:
                yield from self._skipped(child)
            elif not _is_empty(child):
                yield child, parent


def _is_empty(node: XmlNode) -> bool:
    return not any(each.attrib or (each.text or "").strip() for each in node.iter())


def _owner(node: XmlNode) -> str:
    return next(filter(None, map(name_of, (node, *node.iterancestors()))), "")


def name_of(node: XmlNode) -> str:
    return node.get("name", "").strip()


def text_of(node: XmlNode) -> str:
    return " ".join("".join(map(str, node.itertext())).split())


def required(node: XmlNode, key: str) -> str:
    value = node.get(key)
    if value is None:
        raise Broken(node, "bad-xtce", f'<{node.tag}> needs the attribute "{key}"')
    return value.strip()


def flag(node: XmlNode, key: str, default: bool = False) -> bool:
    value = node.get(key, str(default)).strip().lower()
    if value not in ("true", "false", "1", "0"):
        raise Broken(node, "bad-value", f'{key}="{value}" is not true or false')
    return value in ("true", "1")


def as_number(text: str) -> int | float | None:
    text = text.strip()
    if (
        (radix := _RADIXES.get(text[:2].lower()))
        and text[2:]
        and not text[2:].strip("01234567"[:radix])
    ):
        return int(text[2:], radix)
    return _SPECIAL.get(text, parse_number(text))


def number(node: XmlNode, key: str = "", default: float | None = None) -> int | float:
    """An attribute's number, or without a `key` that in the element's text."""
    if default is not None and node.get(key) is None:
        return default
    text = required(node, key) if key else text_of(node)
    found = as_number(text)
    if found is None:
        raise Broken(node, "bad-number", f'{key or f"<{node.tag}>"} "{text}" is not a number')
    return found


def integer(node: XmlNode, key: str = "", default: int | None = None) -> int:
    found = number(node, key, default)
    if found % 1 != 0:
        raise Broken(node, "bad-number", f"{key or f'<{node.tag}>'} {found} is not a whole number")
    return int(found)
