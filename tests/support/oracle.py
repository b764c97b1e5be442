"""Random layouts, and a bit-by-bit decoder of them that shares nothing with the engine.

A layout is a list of the nodes below. It is written out as XML for mdrkit, and read directly by
`decode`, which gives each field's value in one packet as nested lists with None where missing.
"""

import itertools
import math
import struct
from dataclasses import dataclass, field

from tests.support import aggregate, component, dependency, variant

_TESTS = {"eq": int.__eq__, "ne": int.__ne__, "lt": int.__lt__, "ge": int.__ge__}


@dataclass
class Number:
    name: str
    type: str
    width: int
    width_from: str | None = None


@dataclass
class Group:
    name: str
    children: list
    overlay: bool = False
    pad_to: int = 1
    block_bits: int | None = None


@dataclass
class Repeated:
    name: str
    children: list
    count: int | str


@dataclass
class Choice:
    name: str
    selector: str
    cases: list = field(default_factory=list)


class Generator:
    def __init__(self, random):
        self.random = random
        self.numbers = itertools.count()

    def name(self, stem):
        return f"{stem}{next(self.numbers)}"

    def number(self):
        kind = self.random.choice(["UInt", "UInt", "SInt", "SInt", "Bits", "Float"])
        width = self.random.choice([32, 64]) if kind == "Float" else self.random.randint(1, 64)
        return Number(self.name("f"), kind, width)

    def nodes(self, small=(), depth=0):
        """`small` names the 2-bit fields in scope, which sizes and choices may draw on."""
        small, nodes = list(small), []
        for _ in range(self.random.randint(1, 6 - depth)):
            roll = self.random.random()
            if roll < 0.2:
                nodes.append(Number(self.name("s"), "UInt", 2))
                small.append(nodes[-1].name)
            elif roll < 0.5 or depth == 3:
                nodes.append(self.number())
            else:
                nodes.append(self.structure(small, depth + 1))
        return nodes

    def structure(self, small, depth):
        pick = self.random.choice
        kind = pick(["group", "fixed", *(["counted", "choice", "width"] * 2 if small else [])])
        if kind == "width":
            kind = pick(["UInt", "SInt"])
            return Number(self.name("w"), kind, self.random.randint(1, 55), pick(small))
        if kind == "choice":
            cases = [
                ((pick(list(_TESTS)), self.random.randint(0, 3)), self.nodes(small, depth))
                for _ in range(self.random.randint(1, 3))
            ]
            cases += [(None, self.nodes(small, depth))] * self.random.randint(0, 1)
            return Choice(self.name("c"), pick(small), cases)
        if kind == "group":
            extra = pick([{"overlay": True}, {"pad_to": 16}, {"block_bits": 2000}, {}])
            if "block_bits" in extra:
                return Group(self.name("g"), [self.number(), self.number()], block_bits=150)
            children = self.nodes(small, depth)
            if "overlay" in extra:
                children = [Group(self.name("g"), self.nodes(small, depth)) for _ in range(2)]
            return Group(self.name("g"), children, **extra)
        count = pick(small) if kind == "counted" else self.random.randint(2, 3)
        return Repeated(self.name("r"), self.nodes(small, depth), count)


def to_xml(node):
    if isinstance(node, Number):
        nbits = f"{node.width} + 3 * {node.width_from}" if node.width_from else node.width
        return component(node.name, node.type, nbits)
    if isinstance(node, Choice):
        cases = (
            variant(
                dependency(node.selector, test[1], test[0]) if test else "",
                *map(to_xml, children),
                name=f"{node.name}_{number}",
            )
            for number, (test, children) in enumerate(node.cases)
        )
        return aggregate(node.name, "".join(cases))
    children = map(to_xml, node.children)
    if isinstance(node, Repeated):
        kind = "pointer" if isinstance(node.count, str) else "upperbound"
        return aggregate(node.name, *children, xml=f'{kind}="{node.count}"')
    sizes = {"pad_to": node.pad_to} if node.pad_to > 1 else {}
    sizes |= {"block_bits": node.block_bits} if node.block_bits else {}
    return aggregate(node.name, *children, xml='choice="true"' * node.overlay, **sizes)


def decode(nodes, packet):
    """{field name: {indices of its repeats: value}}, with only the values that are present."""
    bits = "".join(f"{byte:08b}" for byte in packet)
    found = {}
    _sequence(nodes, bits, 48, {}, (), found)
    return found


def _sequence(nodes, bits, at, scope, indices, found):
    """Returns the position after the nodes, infinite once it is unknown."""
    for node in nodes:
        at = _node(node, bits, at, scope, indices, found)
    return at


def _node(node, bits, at, scope, indices, found):
    if isinstance(node, Number):
        extra = scope[node.width_from] if node.width_from else 0
        end = math.inf if extra is None else at + node.width + 3 * extra
        scope[node.name] = _value(node.type, bits[at:end]) if end <= len(bits) else None
        if scope[node.name] is not None:
            found.setdefault(node.name, {})[indices] = scope[node.name]
        return end
    if isinstance(node, Choice):
        code = scope[node.selector]
        for test, children in node.cases:
            if test is None or (code is not None and _TESTS[test[0]](code, test[1])):
                return _sequence(children, bits, at, scope, indices, found)
        return at
    if isinstance(node, Repeated):
        count = scope[node.count] if isinstance(node.count, str) else node.count
        for index in range(count or 0):
            at = _sequence(node.children, bits, at, scope, (*indices, index), found)
        return math.inf if count is None else at
    if node.overlay:
        return max(_node(child, bits, at, scope, indices, found) for child in node.children)
    end = _sequence(node.children, bits, at, scope, indices, found)
    if node.block_bits:
        return at + node.block_bits
    return end if end == math.inf else end + (at - end) % node.pad_to


def _value(kind, bits):
    number = int(bits, 2)
    if kind == "Float":
        return struct.unpack({32: ">f", 64: ">d"}[len(bits)], number.to_bytes(len(bits) // 8))[0]
    return number - (1 << len(bits)) if kind == "SInt" and bits[0] == "1" else number
