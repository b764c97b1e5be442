"""Reads states, and the dependencies that choose a variant or a formula."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from mdrkit.model.expr import Call, Const, Expr, Var
from mdrkit.model.layout import State
from mdrkit.read.columns import find_column
from mdrkit.read.elements import Element, Text, choice
from mdrkit.read.folding import fold, plain
from mdrkit.read.mathml import UNKNOWN
from mdrkit.read.outline import Part, with_waivers
from mdrkit.read.problems import Refusal, suggestion
from mdrkit.read.resolve import Site, report
from mdrkit.read.syntax import parse_expression, parse_number

_RELATIONS = ("eq", "ne", "lt", "le", "gt", "ge")
_DEPENDENCY = ("name", "op", "value", "ref", "type")


def read_states(part: Part, site: Site) -> Iterator[State]:
    for listing in part.element.children:
        for entry in listing.children if listing.tag == "ENUMERATIONS" else ():
            if entry.tag == "ENUM" and (codes := _codes(entry, site)):
                source = with_waivers(entry.source, part.source.waived)
                yield State(entry.get("name"), *codes, source=source)


def _codes(entry: Element, site: Site) -> tuple[int, int] | None:
    given = {name: text for name in ("value", "start", "end") if (text := entry.xml(name))}
    numbers = {name: site.integer(text) for name, text in given.items()}
    if None in numbers.values():
        return None
    value = numbers.get("value")
    start, end = numbers.get("start", value), numbers.get("end", value)
    if start is None or end is None or (value is not None and len(given) == 2):
        cause = "needs a value, or a start and an end"
    elif start > end:
        cause = f"starts at {start}, after its end at {end}"
    elif value is not None and not start <= value <= end:
        cause = f"has the value {value}, outside its range"
    else:
        return start, end
    entry.problems.error(entry.source, "bad-state", f'the state "{entry.get("name")}" {cause}')
    return None


def read_condition(variant: Element, site: Site) -> Expr | None:
    """A variant's dependencies and `when`, as one expression."""
    dependencies = [child for child in variant.children if child.tag == "DEPENDENCY"]
    tests = [_dependency(each, site) for each in dependencies]
    if tests and _joiner(dependencies) == "or":
        tests = [joined("or", tests)]
    if (when := site.optional(variant.attributes.get("when"))) is not None:
        tests.append(when)
    return joined("and", tests) if tests else None


def joined(op: str, tests: Sequence[Expr]) -> Expr:
    return tests[0] if len(tests) == 1 else plain(fold(op, tests, 64))


def _joiner(dependencies: list[Element]) -> str:
    texts = [text for each in dependencies if (text := each.xml("type"))]
    joiners = {checked.value for text in texts if (checked := choice(text, ("and", "or")))}
    if len(joiners) > 1:
        message = 'dependencies of one variant mix type="and" and type="or"; write a "when" instead'
        dependencies[0].problems.error(texts[-1].source, "conflict", message)
    return "or" if "or" in joiners else "and"


def _dependency(element: Element, site: Site) -> Expr:
    for name in map(str, element.node.attrib):
        if name not in _DEPENDENCY:
            message = f'<DEPENDENCY> has no attribute "{name}"{suggestion(name, _DEPENDENCY)}'
            element.problems.error(element.source, "schema", message)
    subject, op = element.xml("ref") or element.xml("name"), element.xml("op")
    value = element.node.get("value")
    if subject is None or op is None or value is None:
        lacking = "name" if subject is None else "op" if op is None else "value"
        message = f'<DEPENDENCY> needs the attribute "{lacking}"'
        element.problems.error(element.source, "schema", message)
        return UNKNOWN
    left, relation = site.resolve(Var(subject.value), subject), choice(op, _RELATIONS)
    if relation is None or left == UNKNOWN:
        return UNKNOWN
    text = subject._replace(name="value", value=value.strip())
    try:
        part = site.part if left == Var("x") else find_column(subject.value, site.scope, site.part)
        return _comparison(left, relation.value, text, part, site)
    except Refusal as refusal:
        return report(text, refusal)


def _comparison(left: Expr, op: str, text: Text, part: Part | None, site: Site) -> Expr:
    is_constant = text.scope.find("constant", text.value) is not None
    if part is not None and part.element.get("type") == "Char" and not is_constant:
        quoted = len(text.value) > 1 and text.value[0] == text.value[-1] in "'\""
        return Call(op, (left, Const(text.value[1:-1] if quoted else text.value)))
    if parse_number(text.value) is None and part is not None:
        states = list(read_states(part, site))
        if named := [state for state in states if state.name == text.value]:
            return _state_test(left, op, named)
        if not _is_expression(text, site):
            hint = suggestion(text.value, (state.name for state in states))
            hint = hint or suggestion(text.value, text.scope.names("constant"))
            message = f'{text} is no number, constant or state of "{part.name}"{hint}'
            raise Refusal("bad-number", message)
    return plain(fold(op, (left, site.expression(text)), 64))


def _is_expression(text: Text, site: Site) -> bool:
    """False for a bare word that names nothing."""
    try:
        tree = parse_expression(text.value)
    except Refusal:
        return False
    if not isinstance(tree, Var) or site.context.loose:
        return True
    let = site.lets
    while let is not None and let.name != tree.name:
        let = let.outer
    return bool(let or text.scope.find("constant", tree.name) or find_column(tree.name, site.scope))


def _state_test(left: Expr, op: str, states: list[State]) -> Expr:
    low, high = min(state.start for state in states), max(state.end for state in states)
    if low == high or op not in ("eq", "ne"):
        return Call(op, (left, Const(low if op in ("lt", "ge") else high)))
    ranges = [
        Call("and", (Call("ge", (left, Const(state.start))), Call("le", (left, Const(state.end)))))
        for state in states
    ]
    return joined("or", ranges) if op == "eq" else Call("not", (joined("or", ranges),))
