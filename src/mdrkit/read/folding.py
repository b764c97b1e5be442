"""Works out the constant parts of an expression, with JavaScript's meaning.

Truth values stay `bool` while they are folded, as JavaScript tells them from numbers.
"""

from __future__ import annotations

import functools
import math
import operator
import re
from collections.abc import Callable, Sequence
from typing import Any

from mdrkit import limits
from mdrkit.model.expr import OPERATORS, Call, Const, Expr, Literal
from mdrkit.read.problems import Refusal, suggestion
from mdrkit.read.syntax import parse_number

_MATH_NAMES = (
    "abs sign floor ceil round trunc sqrt cbrt exp expm1 log1p log10 log2 sin cos tan asin acos "
    "atan sinh cosh tanh asinh acosh atanh fround pow atan2 min max hypot clz32 imul"
)
MATH = {f"Math.{name}()": name for name in _MATH_NAMES.split()} | {"Math.log()": "ln"}
_COUNTS = OPERATORS | {"clz32": 1, "imul": 2}
_LOWERED = {"&&": "and", "||": "or", "===": "eq", "!==": "ne", "plus": "add"}
_RELATIONS = {name: getattr(operator, name) for name in ("eq", "ne", "lt", "le", "gt", "ge")}
_BITS = {"bitand": operator.and_, "bitor": operator.or_, "bitxor": operator.xor}
_SHIFTS = {"shl": operator.lshift, "shr": operator.rshift, "ushr": operator.rshift}
_LATE = ("peek", "cds", "poly")


def math_operator(function: str, count: int, others: Sequence[str]) -> str:
    """The operator for a call such as `Math.floor()`; `others` are offered as suggestions."""
    name = function.removesuffix("()")
    if function not in MATH:
        known = [each.removesuffix("()") for each in (*MATH, *others)]
        hint = suggestion(name, [f"Math.{name}"] if f"Math.{function}" in MATH else known, 0.5)
        raise Refusal("bad-expression", f'there is no function "{name}"{hint}')
    wanted = _COUNTS[MATH[function]]
    if wanted not in (None, count):
        raise Refusal("bad-expression", f"{name} takes {wanted} argument(s), not {count}")
    return MATH[function]


def fold(op: str, args: Sequence[Expr], bits: int) -> Expr:
    """`op` applied to `args`, as a `Const` if they are. Bit operators work on `bits` bits."""
    if op == "piecewise":
        return _choose(args)
    values = [arg.value for arg in args if isinstance(arg, Const)]
    if len(values) == len(args) and op not in _LATE:
        return Const(_value(op, values, bits))
    if op in ("clz32", "imul"):
        raise Refusal("bad-expression", f"Math.{op} takes only constants")
    table = args[0]
    if op == "length" and isinstance(table, Call) and table.op == "array":
        return Const(len(table.args))
    if op == "at" and isinstance(table, Call) and table.op == "array":
        tests = [fold("eq", (args[1], Const(n)), bits) for n in range(len(table.args))]
        return _choose([each for pair in zip(tests, table.args, strict=True) for each in pair])
    return Call(_LOWERED.get(op, op), tuple(map(plain, args)))


def plain(expr: Expr) -> Expr:
    """A constant with 1 and 0 for its truth values."""
    return Const(_numbers(expr.value)) if isinstance(expr, Const) else expr


def _numbers(value: Literal) -> Literal:
    if isinstance(value, tuple):
        return tuple(map(_numbers, value))
    return int(value) if isinstance(value, bool) else value


def _choose(args: Sequence[Expr]) -> Expr:
    kept: list[Expr] = []
    otherwise = list(args[len(args) - len(args) % 2 :])
    for test, value in zip(args[::2], args[1::2], strict=False):
        if not isinstance(test, Const):
            kept += (test, value)
        elif _truth(test.value):
            otherwise = [value]
            break
    if not kept:
        return otherwise[0] if otherwise else Const(math.nan)
    return Call("piecewise", tuple(map(plain, kept + otherwise)))


def _value(op: str, values: list[Literal], bits: int) -> Literal:
    if op in _SPECIAL:
        special: Literal = _SPECIAL[op](*values)
        return special
    if op in _RELATIONS:
        return _compare(op, *values)
    if op in _BITS or op in _SHIFTS or op == "invert":
        return _bitwise(op, [_wrap(value, bits) for value in values], bits)
    return _tidy(_arithmetic(op, [_number(value) for value in values]))


def _arithmetic(op: str, numbers: list[float]) -> float:
    from mdrkit.model.evaluate import MISSING, evaluate

    if op == "pow" and abs(numbers[0]) == 1 and not math.isfinite(numbers[1]):
        return math.nan
    result = float(evaluate(Call(op, tuple(map(Const, numbers))), lambda _: MISSING).data)
    if result == 0 and op in ("min", "max"):
        signs = [math.copysign(1, number) for number in numbers if number == 0]
        return math.copysign(0, min(signs) if op == "min" else max(signs))
    return math.copysign(result, numbers[0]) if op in ("round", "sign") else result


def _tidy(number: float) -> int | float:
    whole = number.is_integer() and abs(number) <= 1 << 53
    return int(number) if whole and (number or math.copysign(1, number) > 0) else number


def _truth(value: Literal) -> bool:
    return isinstance(value, tuple) or (bool(value) and value == value)


def _number(value: Literal) -> float:
    if isinstance(value, int | float):
        return float(value)
    text = _string(value).strip()
    if re.fullmatch(r"0[bB][01]{1,200}|0[oO][0-7]{1,200}", text):
        return float(int(text, 0))
    if re.fullmatch(r"[+-]?Infinity|-0+", text):
        return float(text)
    number = None if re.match("[+-]0[xX]", text) else parse_number(text or "0")
    return math.nan if number is None else float(number)


def _string(value: Literal) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, tuple):
        return ",".join(map(_string, value))
    if isinstance(value, bool):
        return str(value).lower()
    number = float(value)
    if not math.isfinite(number):
        return "NaN" if number != number else "Infinity" if number > 0 else "-Infinity"
    if number == 0 or 1e-6 <= abs(number) < 1e21:
        from decimal import Decimal

        return f"{Decimal(repr(number + 0.0)):f}".removesuffix(".0")
    return re.sub(r"e([+-])0", r"e\1", repr(number))


def _wrap(value: Literal, bits: int) -> int:
    number = value if isinstance(value, int) and bits == 64 else _number(value)
    return int(number) % (1 << bits) if math.isfinite(number) else 0


def _signed(word: int, bits: int) -> int:
    return (word + (1 << bits - 1)) % (1 << bits) - (1 << bits - 1)


def _bitwise(op: str, words: list[int], bits: int) -> int:
    if op == "invert":
        return ~_signed(words[0], bits)
    if op in _BITS:
        return _signed(_BITS[op](*words), bits)
    if op == "ushr":
        return words[0] >> words[1] % bits
    return _signed(_SHIFTS[op](_signed(words[0], bits), words[1] % bits), bits)


def _compare(op: str, left: Literal, right: Literal) -> bool:
    if isinstance(left, tuple) and isinstance(right, tuple) and op in ("eq", "ne"):
        return (left is right) == (op == "eq")
    if isinstance(left, str | tuple) and isinstance(right, str | tuple):
        return bool(_RELATIONS[op](_string(left), _string(right)))
    return bool(_RELATIONS[op](_number(left), _number(right)))


def _identical(left: Literal, right: Literal) -> bool:
    alike = all(isinstance(left, kind) == isinstance(right, kind) for kind in (str, bool, tuple))
    return alike and _compare("eq", left, right)


def _add(left: Literal, right: Literal) -> Literal:
    if isinstance(left, int | float) and isinstance(right, int | float):
        return _tidy(float(left) + float(right))
    return _bounded(_string(left) + _string(right))


def _sum(*values: Literal) -> Literal:
    return functools.reduce(_add, values)


def _first(truth: bool, *values: Literal) -> Literal:
    return next((value for value in values if _truth(value) == truth), values[-1])


def _table(*values: Literal) -> Literal:
    return _bounded(values)


def _negate(value: Literal) -> Literal:
    return -value if type(value) is int and value else _tidy(-_number(value))


def _bounded(value: Literal) -> Literal:
    """Refuses a text or table that has grown too large, as one does that doubles at each step."""
    level: list[Literal] = [value]
    size = 0
    for _ in range(limits.EXPRESSION_DEPTH):
        size += sum(len(each) for each in level if isinstance(each, str | tuple))
        if size > limits.EXPRESSION_NODES:
            break
        level = [entry for each in level if isinstance(each, tuple) for entry in each]
        if not level:
            return value
    raise Refusal("limit", f"the value has more than {limits.EXPRESSION_NODES:,} entries")


def _length(table: Literal) -> int:
    if not isinstance(table, str | tuple):
        raise Refusal("bad-expression", f"{_string(table)} is no table")
    return len(table)


def _entry(table: Any, index: Literal) -> Literal:
    size, number = _length(table), _number(index)
    if not (number.is_integer() and 0 <= number < size):
        raise Refusal("bad-expression", f"a table of {size} has no entry {_string(index)}")
    entry: Literal = table[int(number)]
    return entry


_SPECIAL: dict[str, Callable[..., Any]] = {
    "add": _sum,
    "neg": _negate,
    "plus": lambda value: _tidy(_number(value)),
    "not": lambda value: not _truth(value),
    "&&": functools.partial(_first, False),
    "||": functools.partial(_first, True),
    "===": _identical,
    "!==": lambda left, right: not _identical(left, right),
    "array": _table,
    "at": _entry,
    "length": _length,
    "clz32": lambda value: 32 - _wrap(value, 32).bit_length(),
    "imul": lambda left, right: _signed(_wrap(left, 32) * _wrap(right, 32), 32),
}
