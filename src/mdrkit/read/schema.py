"""Holds a file against `mdr.xsd`. lxml gives the verdict, and xmlschema the explanation."""

from __future__ import annotations

import functools
import threading
from collections.abc import Iterator
from typing import Any

from lxml import etree

from mdrkit.bundled import SCHEMA
from mdrkit.model.layout import Source
from mdrkit.read.elements import waived_codes
from mdrkit.read.problems import Problems, one_of, shortened, suggestion
from mdrkit.read.xmlfile import XmlNode, describe_tag, line_of

_XS = "{http://www.w3.org/2001/XMLSchema}"
_MATH = "{http://www.w3.org/1998/Math/MathML}math"
_ANNOTATED = ("REF_COMPONENT", "REF_VARIANT", "REF_CONVERSION", "DEPENDENCY")
_LOCK = threading.Lock()


def check_schema(root: XmlNode, file: str, problems: Problems) -> None:
    """Report schema errors, and warn of the departures that are tolerated."""
    for node, message in list(_departures(root)):
        problems.warn(_source(node, file), "schema-departure", message)
        if node.tag == _MATH:
            node.tag = "math"
    with _LOCK:
        if _judge().validate(root):
            return
        verdicts = [(error.line, error.message) for error in _judge().error_log]  # type: ignore[attr-defined]
        errors = _explainer().iter_errors(root, validation_hook=_is_sound, use_location_hints=False)
        explained = [found for error in errors for found in _explain(error)]
    for line, message in explained or verdicts:
        problems.error(Source(file, line), "schema", message)


def _source(node: XmlNode, file: str) -> Source:
    waivers = (
        child.get("value", "")
        for holder in (node, *node.iterancestors())
        for child in holder.iterchildren("ATTRIBUTE")
        if child.get("name") == "waive"
    )
    return Source(file, line_of(node), waived_codes(waivers))


def _departures(root: XmlNode) -> Iterator[tuple[XmlNode, str]]:
    for page in root.findall("RCR_PAGE")[1:2]:
        yield page, "the schema allows only one <RCR_PAGE>; all are read"
    for node in root.iter(_MATH, *_ANNOTATED):
        if node.tag == _MATH:
            yield node, "the schema wants <math> in no namespace; remove its xmlns"
        elif len(node) and (attribute := node.find("ATTRIBUTE")) is not None:
            mend = "; wrap the clone in an AGGREGATE" if node.tag == "REF_COMPONENT" else ""
            yield attribute, f"the schema allows no <ATTRIBUTE> in <{node.tag}>{mend}"


def _tolerant_schema() -> XmlNode:
    schema = etree.fromstring(SCHEMA.read_bytes(), etree.XMLParser(remove_comments=True))
    for element in list(schema.iter(f"{_XS}element")):
        content = element.find(f"{_XS}complexType")
        if element.get("ref") == "RCR_PAGE":
            element.set("maxOccurs", "unbounded")
        elif element.get("name") in _ANNOTATED and content is not None:
            content.insert(0, etree.Element(f"{_XS}sequence"))
            many = {"ref": "ATTRIBUTE", "minOccurs": "0", "maxOccurs": "unbounded"}
            etree.SubElement(content[0], f"{_XS}element", many)
    return schema


@functools.cache
def _judge() -> etree.XMLSchema:
    return etree.XMLSchema(_tolerant_schema())


@functools.cache
def _explainer() -> Any:
    import xmlschema

    return xmlschema.XMLSchema(
        etree.tostring(_tolerant_schema(), encoding="unicode"), allow="local"
    )


def _is_sound(node: XmlNode, declaration: Any) -> bool:
    """Spares xmlschema, which is slow, the subtrees that lxml accepts."""
    return bool(declaration.is_global() and _judge().validate(node))


def _explain(error: Any) -> Iterator[tuple[int, str]]:
    node = error.elem
    kind = type(error.validator).__name__
    if hasattr(error, "expected"):
        yield _misplaced_child(error)
    elif kind == "XsdAttributeGroup":
        for message in _wrong_attributes(node, error.validator):
            yield line_of(node), message
    elif kind == "XsdEnumerationFacets":
        allowed = error.validator.enumeration
        name = next((key for key, value in node.items() if value == error.obj), "a value")
        hint = suggestion(str(error.obj), allowed)
        yield line_of(node), f'{name}="{error.obj}" on <{node.tag}> is not {one_of(allowed)}{hint}'
    elif getattr(error.validator, "fixed", None) is not None:
        found = shortened(node.text or "")
        yield line_of(node), f'<{node.tag}> must be "{error.validator.fixed}", not "{found}"'
    elif "character data" in str(error.reason):
        texts = (node.text, *(child.tail for child in node))
        stray = shortened("".join(text or "" for text in texts))
        yield line_of(node), f'<{node.tag}> may hold no text, but has "{stray}"'
    else:
        yield line_of(node), f"in <{node.tag}>: {error.reason}"


def _misplaced_child(error: Any) -> tuple[int, str]:
    parent = error.elem
    expected = [f"<{each.name}>" for each in error.expected or ()]
    if error.invalid_tag is None:
        return line_of(parent), f"<{parent.tag}> lacks {one_of(expected or ['a child'])}"
    child = parent[error.index]
    allowed = list(dict.fromkeys(each.name for each in error.validator.iter_elements()))
    found = describe_tag(child.tag)
    if child.tag in allowed:
        cause = f"{one_of(expected)} must come first" if expected else "it is late or one too many"
        if parent.tag == "P":
            cause = "each part needs a <P> of its own"
        return line_of(child), f"{found} is out of place in <{parent.tag}>: {cause}"
    holds = one_of(f"<{name}>" for name in allowed) if allowed else "no elements"
    hint = suggestion(child.tag, allowed, 0.8)
    return line_of(child), f"{found} is not allowed in <{parent.tag}>, which holds {holds}{hint}"


def _wrong_attributes(node: XmlNode, group: Any) -> Iterator[str]:
    for name in group.iter_required():
        if node.get(name) is None:
            yield f'<{node.tag}> needs the attribute "{name}"'
    for name in map(str, node.attrib):
        if name not in group and "XMLSchema-instance" not in name:
            yield f'<{node.tag}> has no attribute "{name}"{_attribute_hint(name, group)}'


def _attribute_hint(name: str, group: Any) -> str:
    from mdrkit.model.attributes import REGISTRY

    if name in REGISTRY:
        return f'; write <ATTRIBUTE name="{name}" value="..."/> inside it'
    return suggestion(name, filter(None, group))
