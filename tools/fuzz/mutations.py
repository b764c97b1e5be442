"""Changes that keep an input well formed enough to get past the first checks.

Each gives None now and then, which leaves the change to libFuzzer.
"""

from __future__ import annotations

import copy
import random
import re

from lxml import etree

from mdrkit.model.attributes import REGISTRY

_NUMBERS = "0 1 2 3 7 8 9 12 16 24 31 32 33 48 63 64 65 255 4096 65536 0x64 -1 -8 0.5 1e308 1e-320"
_LARGE = "2147483648 100000000000 9223372036854775808 18446744073709551616 1e999 NaN Infinity"
_WORDS = "true false x $index $remaining $position $apid 'a' [1,2] [] [[1],[2,3]] null ²"
_TYPES = "UInt SInt Float FixedPt Char Bits Undef little-endian swab uint int float str fill"
VALUES = ["", *f"{_NUMBERS} {_NUMBERS} {_LARGE} {_WORDS} {_TYPES}".split()]
_OPERATORS = "+ - * / % ** & | ^ << >> >>> < >= == === && || , .."
_FUNCTIONS = "~ ! - peek value known field index latest Math.floor Math.pow Math.max Math.clz32"
_PARSER = etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True)


def expression(names: list[str], rng: random.Random, depth: int = 3) -> str:
    if not depth or rng.random() < 0.3:
        return rng.choice(rng.choice([names, VALUES]))
    a, b, c = (expression(names, rng, depth - 1) for _ in range(3))
    operator, function = rng.choice(_OPERATORS.split()), rng.choice(_FUNCTIONS.split())
    forms = [f"{function}({a})", f"{function}({a}, {b})", f"{a}[{b}]", f"{a}.length"]
    return rng.choice([*[f"({a} {operator} {b})"] * 5, *forms, f"({a} ? {b} : {c})", f"[{a}, {b}]"])


def change_expression(data: bytes, rng: random.Random) -> bytes | None:
    if rng.random() < 0.4:
        return None
    parts = re.split(rb"([\w$.]+)", data)
    at = rng.randrange(len(parts)) | 1
    parts[at : at + 1] = [expression(["n", "s", "f", "t", "row", "K"], rng).encode()]
    return b"".join(parts)


def change_table(data: bytes, rng: random.Random) -> bytes | None:
    if rng.random() < 0.3:
        return None
    parts = re.split(rb"([,;\t\n()])", data)
    other = rng.choice([rng.choice(VALUES).encode(), rng.choice(parts[::2])])
    parts[rng.randrange(len(parts)) & ~1] = other
    return b"".join(parts)


def change_xml(data: bytes, rng: random.Random) -> bytes | None:
    try:
        root = etree.fromstring(data, _PARSER)
    except etree.XMLSyntaxError:
        return None
    nodes = root.xpath("descendant::*[not(ancestor-or-self::*[contains(name(), '_PAGE')])]")
    if not isinstance(nodes, list) or not nodes or rng.random() < 0.05:
        return None
    elements = [node for node in nodes if isinstance(node, etree._Element)]
    own = [e for e in elements if not e.xpath("ancestor::*[@name='primary_header']")]
    _change(rng.choice(own or elements), elements, rng)
    return etree.tostring(root)


def _change(node: etree._Element, nodes: list[etree._Element], rng: random.Random) -> None:
    names = [str(other.get("name", "x")) for other in nodes]
    used = [str(value) for other in nodes for value in other.attrib.values()] or names
    value = rng.choice([*rng.sample(VALUES, 3), rng.choice(used), expression(names, rng, 2)])
    parent, way = node.getparent(), rng.random()
    assert parent is not None
    if way < 0.45 and (keys := list(node.attrib)):
        node.set(rng.choice([key for key in keys if key != "name"] * 4 + keys), value)
    elif way < 0.5:
        node.set(rng.choice(["upperbound", "pointer", "divisor", "min", "max", "value"]), value)
    elif way < 0.65 and node.tag in ("COMPONENT", "AGGREGATE", "TELEMETRY_ITEM", "CONVERSION"):
        node.insert(0, etree.Element("ATTRIBUTE", name=rng.choice(list(REGISTRY)), value=value))
    elif way < 0.75 and not len(node):
        node.text = value
    elif way < 0.85:
        parent.remove(node)
    else:
        other = rng.choice([other for other in nodes if other.tag == node.tag])
        node.addnext(copy.deepcopy(other))
