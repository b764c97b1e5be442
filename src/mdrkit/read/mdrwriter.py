"""Builds MDR XML for definitions that come in other formats, and writes it out."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from lxml import etree

from mdrkit.model.expr import Call, Const, Expr, FieldRef, Var, rewrite, walk
from mdrkit.model.text import expr_text, literal_text
from mdrkit.read.folding import MATH
from mdrkit.read.items import LAST_CCSDS_APID
from mdrkit.read.xmlfile import XmlNode, new_root, set_line

EVERY_APID = frozenset(range(LAST_CCSDS_APID))
"""All but that of fill packets."""

HEADER_PLACES = ((0, 3), (3, 1), (4, 1), (5, 11), (16, 2), (18, 14), (32, 16))
"""The start and width of each field of the primary header."""

_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_FUNCTIONS = {op: name.removesuffix("()") for name, op in MATH.items() if op != "pow"}
_SAME = "abs exp ln floor factorial rem min max sin cos tan sinh cosh tanh"
_MATHML = {
    **{op: op for op in _SAME.split()},
    **{f"a{op}": f"arc{op}" for op in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
    **{"add": "plus", "sub": "minus", "neg": "minus", "mul": "times", "div": "divide"},
    **{"pow": "power", "log10": "log"},
}


class Tag(NamedTuple):
    """An element to be written. `line` is that of its original; 0 stands for its parent's."""

    name: str
    xml: tuple[tuple[str, str], ...] = ()
    children: tuple[Tag, ...] = ()
    line: int = 0
    text: str = ""

    def get(self, key: str) -> str:
        return dict(self.xml).get(key, "")

    def attribute(self, name: str) -> str | None:
        named = (c for c in self.children if c.name == "ATTRIBUTE" and c.get("name") == name)
        return next((each.get("value") for each in named), None)

    def annotated(self, **named: object) -> Tag:
        return self._replace(children=(*attributes(**named), *self.children))

    def walk(self) -> Iterator[Tag]:
        yield self
        for child in self.children:
            yield from child.walk()


def tag(name: str, /, *children: Tag, line: int = 0, text: str = "", **xml: Any) -> Tag:
    """XML attributes that are None or empty are left out."""
    given = tuple((key, _spelled(value)) for key, value in xml.items() if value not in (None, ""))
    return Tag(name, given, children, line, text)


def _spelled(value: object) -> str:
    if isinstance(value, Expr):
        return script(value)
    return literal_text(value) if isinstance(value, float) else str(value)


def attributes(**named: object) -> list[Tag]:
    """An `ATTRIBUTE` for each value that is given, or for each of a list."""
    return [
        tag("ATTRIBUTE", name=name, value=value)
        for name, values in named.items()
        for value in (values if isinstance(values, list) else [values])
        if value not in (None, "")
    ]


def aggregate(name: str, *parts: Tag | list[Tag], line: int = 0, **xml: Any) -> Tag:
    """A part that is a list holds alternative variants."""
    places = (tag("P", *(part if isinstance(part, list) else [part])) for part in parts)
    return tag("AGGREGATE", tag("PARAMETERS", *places), line=line, name=name, **xml)


def repeated(parts: Sequence[Tag], name: str, **rule: object) -> Tag:
    """The parts under a `count` or other rule of repetition."""
    first = parts[0]
    rules = ("count", "repeat_to_end", "start_bit", "block_bits", "compute")
    if len(parts) > 1 or any(first.attribute(each) is not None for each in rules):
        first = aggregate(name, *parts, line=first.line)
    return first.annotated(**rule)


def enumerations(states: Iterable[tuple[str, int, int]]) -> Tag:
    entries = (
        tag("ENUM", name=name, value=low)
        if low == high
        else tag("ENUM", name=name, start=low, end=high)
        for name, low, high in states
    )
    return tag("ENUMERATIONS", *entries)


def script(expr: Expr) -> str:
    """The expression as an attribute spells it."""

    def respell(node: Expr) -> Expr:
        return Call(_FUNCTIONS.get(node.op, node.op), node.args) if isinstance(node, Call) else node

    return expr_text(rewrite(expr, respell))


def conversion(formulas: Sequence[tuple[Expr | None, Expr]], shadowed: str = "") -> Tag:
    """Formulas, each after its condition.

    Where another field is called `x`, `shadowed` names this one, so that `x` stays its raw value.
    """
    own = f"x = field({shadowed!r})" if shadowed else None
    bodies = [[*attributes(when=test), *_formula(expr)] for test, expr in formulas]
    if len(bodies) == 1 and bodies[0][0].get("name") == "eu_type":
        return tag("CONVERSION", *bodies[0])
    variants = (tag("VARIANT", *body, name=f"formula_{n}") for n, body in enumerate(bodies, 1))
    waive = None if formulas[-1][0] is None else "piecewise-hole"
    return tag("CONVERSION", *attributes(let=own, waive=waive), *variants)


def _formula(expr: Expr) -> list[Tag]:
    if isinstance(expr, Call) and expr.op == "poly":
        terms = ", ".join(map(script, expr.args[1:]))
        return attributes(eu_type="polynomial", coefficients=terms)
    lets: dict[Expr, str] = {}
    math = tag("math", _mathml(expr, lets))
    return [*attributes(let=[f"{name} = {script(bound)}" for bound, name in lets.items()]), math]


def _mathml(expr: Expr, lets: dict[Expr, str]) -> Tag:
    """What MathML cannot say is bound to a name in `lets`."""
    if isinstance(expr, Const) and expr.value != expr.value:
        return tag("notanumber")
    if isinstance(expr, Const):
        return tag("cn", text=script(expr))
    if isinstance(expr, Var):
        return tag("ci", text=expr.name)
    if isinstance(expr, Call) and expr.op in _MATHML:
        return tag("apply", tag(_MATHML[expr.op]), *(_mathml(arg, lets) for arg in expr.args))
    return tag("ci", text=lets.setdefault(expr, f"$term_{len(lets) + 1}"))


def polynomial(terms: dict[int, float]) -> Expr:
    """From the coefficient of each power."""
    powers = range(max(terms), -1, -1)
    return Call("poly", (Var("x"), *(Const(terms.get(power, 0)) for power in powers)))


def variant(name: str, test: Expr | None, *parts: Tag, line: int = 0) -> Tag:
    """Plain comparisons become dependencies, and anything else a `when`."""
    tests = conjuncts(test)
    plain = [found for each in tests if (found := comparison(each))]
    if len(plain) < len(tests) or any(ref.converted or ref.apid is not None for _, ref, _ in plain):
        guards = attributes(when=test)
    else:
        guards = [tag("DEPENDENCY", name=ref.name, op=op, value=value) for op, ref, value in plain]
    return tag("VARIANT", *guards, *parts, line=line, name=name)


def conjuncts(test: Expr | None) -> list[Expr]:
    if isinstance(test, Call) and test.op == "and":
        return [each for arg in test.args for each in conjuncts(arg)]
    return [] if test is None else [test]


def comparison(test: Expr) -> tuple[str, FieldRef, int | float] | None:
    """The operator, field and number of a test that compares the one with the other."""
    match test:
        case Call("eq" | "ne" | "lt" | "le" | "gt" | "ge", (FieldRef() as ref, Const(value))):
            return (test.op, ref, value) if isinstance(value, int | float) else None
    return None


def only_uses(expr: Expr, *leaves: Expr) -> bool:
    return all(isinstance(node, Call | Const) or node in leaves for node in walk(expr))


def spans(numbers: Collection[int]) -> list[tuple[int, int]]:
    """The first and last of each run of consecutive numbers."""
    held = set(numbers)
    firsts = sorted(number for number in held if number - 1 not in held)
    lasts = sorted(number for number in held if number + 1 not in held)
    return list(zip(firsts, lasts, strict=True))


def item(name: str, apids: Collection[int], *parts: Tag, line: int = 0, **xml: Any) -> Tag:
    runs = (f"{low:#x}" if low == high else f"{low:#x}-{high:#x}" for low, high in spans(apids))
    body = tag("VARIANT", *parts, name="layout")
    head = attributes(apid=", ".join(runs))
    return tag("TELEMETRY_ITEM", *head, body, line=line, name=name, **xml)


class Title(NamedTuple):
    name: str
    origin: str
    revision: str = "1"
    date: str = ""
    description: str = ""
    notes: Sequence[str] = ()


def document(title: Title, items: Sequence[Tag], common: Sequence[Tag] = ()) -> Tag:
    """A whole file. Aggregates that several items hold are moved into its COMMON."""
    shared, items = _share(items)
    front = {
        "doc_title": title.name,
        "doc_num": "",
        "cage_no": "11982",
        "cdrl_number": "A014",
        "revision": title.revision,
    }
    record = {
        "revision": title.revision,
        "document_date": title.date,
        "revision_description": f"Converted from {title.origin}",
        "release_type": "Full",
        "part_1_release_version": "",
    }
    telemetry = tag("TELEMETRY", tag("COMMON", *common, *shared), *items)
    return tag(
        "MDR",
        tag("TITLE_PAGE", *(tag(key, text=text) for key, text in front.items())),
        tag("RCR_PAGE", *(tag(key, text=text) for key, text in record.items())),
        *attributes(note=list(title.notes)),
        tag("COMMON"),
        tag("INSTRUMENT", *attributes(description=title.description), telemetry, name=title.name),
        line=1,
        release=title.revision,
        database=title.name,
    )


def _share(items: Sequence[Tag]) -> tuple[list[Tag], list[Tag]]:
    uses: Counter[Tag] = Counter()
    pending = list(items)
    while pending:
        node = pending.pop()
        if node.name == "AGGREGATE":
            uses[node] += 1
        if node.name != "COMPONENT" and (node.name != "AGGREGATE" or uses[node] == 1):
            pending += node.children
    names: dict[Tag, str] = {}
    taken: set[str] = set()
    shared = []

    def visit(node: Tag) -> Tag:
        if node.name == "COMPONENT":
            return node
        if node.name != "AGGREGATE" or uses[node] < 2 or _is_placed(node):
            return node._replace(children=tuple(map(visit, node.children)))
        if node not in names:
            names[node] = unique(node.get("name"), taken)
            xml = tuple((dict(node.xml) | {"name": names[node]}).items())
            shared.append(node._replace(xml=xml, children=tuple(map(visit, node.children))))
        return tag("REF_COMPONENT", line=node.line, name=node.get("name"), ref=names[node])

    return shared, [visit(each) for each in items]


def _is_placed(node: Tag) -> bool:
    """A clone would count its places from its own start."""
    return any(each.attribute("start_bit") is not None for each in node.walk())


def unique(name: str, taken: set[str]) -> str:
    """The name, with a number if it is taken. It is then taken too."""
    wish, number = name, 1
    while name in taken:
        number += 1
        name = f"{wish}_{number}"
    taken.add(name)
    return name


def to_xml(top: Tag, namespace: str = "") -> XmlNode:
    """Each element has the line of its original."""
    prefix = f"{{{namespace}}}" if namespace else ""

    def fill(node: XmlNode, source: Tag, line: int) -> None:
        set_line(node, line)
        for key, value in source.xml:
            node.set(key, _NOT_XML.sub(" ", value))
        node.text = _NOT_XML.sub(" ", source.text) or None
        for child in source.children:
            fill(etree.SubElement(node, prefix + child.name), child, child.line or line)

    root = new_root(prefix + top.name, {"xtce": namespace} if namespace else {})
    fill(root, top, top.line)
    return root


def serialized(root: XmlNode) -> bytes:
    """Indented, with each plain field and each formula on one line."""
    etree.indent(root)
    for node in root.iter("P", "math"):
        if node.tag == "math" or (len(node) == 1 and not len(node[0])):
            node.text = None
            for inner in node.iterdescendants():
                inner.tail, inner.text = None, None if len(inner) else inner.text
    return b'<?xml version="1.0" encoding="UTF-8"?>\n%s\n' % etree.tostring(root, encoding="utf-8")
