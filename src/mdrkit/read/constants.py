"""The values of `CONSTANT`s, and the settings that override them."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from mdrkit import limits
from mdrkit.model.definition import SettingInfo
from mdrkit.model.expr import Call, Const, Expr, Literal, Setting, Var
from mdrkit.read.elements import Element, Text
from mdrkit.read.folding import fold, math_operator, plain
from mdrkit.read.mathml import UNKNOWN
from mdrkit.read.outline import Let
from mdrkit.read.problems import Refusal, shortened, suggestion
from mdrkit.read.syntax import parse_expression, parse_number
from mdrkit.read.xmlfile import decode_text


class Constant(NamedTuple):
    """`expr` keeps the settings that it draws on, and `value` is what it comes to with them.

    `value` is None once a problem has been reported. `nodes` and `depth` measure `expr`.
    """

    expr: Expr
    value: Literal | None
    nodes: int = 1
    depth: int = 0


_BROKEN = Constant(UNKNOWN, None)


class Constants:
    """Works each constant out once. `overrides` are the user's settings.

    `in_force` holds what they came to, in a form that can be given again without their files.
    """

    def __init__(self, overrides: Mapping[str, object]) -> None:
        self.overrides = overrides
        self.in_force: dict[str, object] = {}
        self._known: dict[Element, Constant] = {}
        self._settings: set[Element] = set()
        self._open: list[object] = []

    def declare(self, commons: Iterable[Element]) -> list[SettingInfo]:
        """Make settings of the constants that these COMMONs name in `setting` attributes."""
        found = []
        for text in (text for common in commons for text in common.every("setting")):
            name, _, description = (part.strip() for part in text.value.partition(":"))
            if (element := text.scope.own("constant", name)) is not None:
                self._settings.add(element)
                found.append((element, description))
            else:
                hint = suggestion(name, text.scope.names("constant"))
                message = f'no constant "{name}" in this COMMON to make a setting of{hint}'
                text.scope.problems.error(text.source, "unknown-name", message)
        return [
            SettingInfo(setting, description, source=element.source)
            for element, description in found
            if isinstance(setting := self.value(element).expr, Setting)
        ]

    def value(self, element: Element) -> Constant:
        if element not in self._known:
            name = element.get("name")
            text = Text(name, element.get("value"), element.source, element.scope)
            try:
                result = self._entered(element, text, None)
                _check_type(element.get("type"), result.value)
            except Refusal as refusal:
                message = f'in the constant "{name}": {refusal.message}'
                element.problems.error(element.source, refusal.code, message)
                result = _BROKEN
            if element in self._settings and result.value is not None:
                value = self._in_force(element, text, result.value)
                result = Constant(Setting(name, _plain(value)), value)
            self._known[element] = result
        return self._known[element]

    def settled(
        self, text: Text, lets: Let | None = None, *, loose: bool = False
    ) -> Literal | None:
        """What an expression of constants comes to; None, with a diagnostic, if it is none.

        If `loose`, an unknown name may be a `let` that is not in sight, and draws no diagnostic.
        """
        try:
            value = self._fold(parse_expression(text.value), text, lets, 64).value
        except Refusal as refusal:
            if loose and refusal.code == "unknown-name":
                return None
            hint = refusal.message.partition("; ")[1:]
            message = f"{text} is not a number or a constant{''.join(hint)}"
            text.scope.problems.error(text.source, "bad-number", message)
            return None
        return None if value is None else _plain(value)

    def _entered(self, key: Element | Let, text: Text, lets: Let | None) -> Constant:
        if any(key is each for each in self._open):
            trail = [each.get("name") for each in self._open if isinstance(each, Element)]
            trail = trail[trail.index(text.name) :] if text.name in trail else [text.name]
            raise Refusal(
                "circular-ref", f"it refers to itself: {' -> '.join(trail)} -> {text.name}"
            )
        if len(self._open) > limits.NESTING:
            raise Refusal("limit", f"constants nest more than {limits.NESTING} deep")
        self._open.append(key)
        try:
            bits = 32 if isinstance(key, Element) else 64
            return self._fold(parse_expression(text.value), text, lets, bits)
        finally:
            self._open.pop()

    def _fold(self, tree: Expr, text: Text, lets: Let | None, bits: int) -> Constant:
        if isinstance(tree, Const):
            return Constant(tree, tree.value)
        if isinstance(tree, Var):
            return self._named(tree.name, text, lets, bits)
        assert isinstance(tree, Call)
        op = math_operator(tree.op, len(tree.args), ()) if tree.op.endswith("()") else tree.op
        args = [self._fold(arg, text, lets, bits) for arg in tree.args]
        values = [Const(arg.value) for arg in args if arg.value is not None]
        if len(values) < len(args):
            return _BROKEN
        value = fold(op, values, bits)
        assert isinstance(value, Const)
        if all(isinstance(arg.expr, Const) for arg in args):
            return Constant(value, value.value)
        nodes, depth = 1 + sum(arg.nodes for arg in args), 1 + max(arg.depth for arg in args)
        if nodes > limits.EXPRESSION_NODES or depth > limits.EXPRESSION_DEPTH:
            raise Refusal("limit", "the expression grows too large")
        if not _same_on_columns(op, values, value):
            return Constant(Setting(text.name, _plain(value.value)), value.value)
        return Constant(fold(op, [arg.expr for arg in args], bits), value.value, nodes, depth)

    def _named(self, name: str, text: Text, lets: Let | None, bits: int) -> Constant:
        let = lets
        while let is not None and let.name != name:
            let = let.outer
        if let is not None:
            return self._entered(let, let.text, let.outer)
        if (element := text.scope.find("constant", name)) is not None:
            return self.value(element)
        if name.endswith(".length"):
            table = Var(name.removesuffix(".length"))
            return self._fold(Call("length", (table,)), text, lets, bits)
        hint = suggestion(name, text.scope.names("constant"))
        raise Refusal("unknown-name", f'no constant "{name}" in any COMMON above{hint}')

    def _in_force(self, element: Element, text: Text, default: Literal) -> Literal:
        if text.name not in self.overrides:
            return default
        given = self.overrides[text.name]
        try:
            value = self._given(given, text, default)
            any_table = default == () and isinstance(value, tuple)
            if _kind(value) != _kind(default) and not any_table:
                raise Refusal("", f"it must be {_kind(default)}")
            _check_type(element.get("type"), value)
        except (Refusal, OSError) as error:
            cause = error.message if isinstance(error, Refusal) else error.strerror
            message = f'the setting {text.name} cannot be "{shortened(str(given))}": {cause}'
            element.problems.error(element.source, "bad-setting", message)
            return default
        self.in_force[text.name] = repr(value) if isinstance(value, str) else value
        return value

    def _given(self, given: object, text: Text, default: Literal) -> Literal:
        if isinstance(given, os.PathLike):
            given = f"@{os.fspath(given)}"
        if not isinstance(given, str):
            return _literal(given)
        if given.startswith("@"):
            with open(given[1:], "rb") as file:
                given = decode_text(file.read(64 * limits.EXPRESSION_NODES))
        if isinstance(default, str) and not given.startswith(("'", '"')):
            return given
        value = parse_number(given.strip())
        if value is not None:
            return value
        result = self._fold(parse_expression(given), text, None, 32)
        return default if result.value is None else result.value


def _same_on_columns(op: str, values: list[Const], result: Const) -> bool:
    """Whether the decoder, with 64 bits and plain logic, would work out what JavaScript does.

    If not, the result stands as a setting of its own.
    """
    if op in ("array", "clz32", "imul"):
        return False
    if op in ("piecewise", "at", "length") and not isinstance(values[0].value, str):
        return True
    if not all(isinstance(each.value, int | float) for each in values):
        return op in ("eq", "ne") and all(isinstance(each.value, str) for each in values)
    lowered = {"&&": "and", "||": "or", "===": "eq", "!==": "ne"}.get(op, op)
    return fold(lowered, values, 64) == result


def _plain(value: Literal) -> Literal:
    result = plain(Const(value))
    assert isinstance(result, Const)
    return result.value


def _literal(given: object) -> Literal:
    given = given.tolist() if hasattr(given, "tolist") else given
    if isinstance(given, list | tuple | range):
        return tuple(map(_literal, given))
    if isinstance(given, int | float | str):
        return given
    raise Refusal("", "it must be a number, a text or a list of these")


def _kind(value: Literal) -> str:
    if isinstance(value, tuple):
        return "a table of tables" if value and isinstance(value[0], tuple) else "a table"
    return "a text" if isinstance(value, str) else "a number"


def _check_type(kind: str, value: Literal | None) -> None:
    if isinstance(value, tuple):
        for entry in value:
            _check_type(kind, entry)
    elif value is not None and kind not in ("", "Undef"):
        if isinstance(value, str):
            fits = kind == "Char"
        else:
            whole = math.isfinite(value) and value % 1 == 0 and (value >= 0 or kind == "SInt")
            fits = kind in ("Float", "FixedPt") or (whole and kind != "Char")
        if not fits:
            raise Refusal("bad-value", f"{shortened(repr(value))} is no {kind}")
