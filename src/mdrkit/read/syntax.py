"""Parses numbers, and expressions in the JavaScript subset. Nothing is executed.

Names come out as `Var`s and calls as `Call("name()", ...)`. Besides `OPERATORS`, the tree may hold
`&&`, `||`, `===`, `!==`, `plus` and `array`, which `folding` removes.
"""

from __future__ import annotations

import functools
import math
import re

from mdrkit import limits
from mdrkit.model.expr import Call, Const, Expr, Var
from mdrkit.read.problems import Refusal

_DECIMAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
_NUMBER = re.compile(rf"[+-]?(?:(0[xX][0-9a-fA-F]{{1,200}})|([0-9]{{1,200}})|{_DECIMAL})")
_TOKEN = re.compile(
    rf"""(?:\s+|/\*.*?\*/|//[^\n]*)*+(?:
        (?P<number>0[xX][0-9a-fA-F]+|0[bB][01]+|0[oO][0-7]+|{_DECIMAL})
      | (?P<name>(?:[^\W\d]|\$)[\w$]*)
      | (?P<text>'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+")
      | (?P<symbol>>>>|===|!==|\*\*|<<|>>|[<>=!]=|&&|\|\||\+\+|--|.)
      | (?P<end>$))""",
    re.VERBOSE | re.DOTALL,
)
_ESCAPE = re.compile(r"\\(?:x([0-9a-fA-F]{2})|u([0-9a-fA-F]{4})|u\{([0-9a-fA-F]{1,5})\}|(.))")
_ESCAPES = {"n": "\n", "t": "\t", "r": "\r", "b": "\b", "f": "\f", "v": "\v", "0": "\0"}
_LEVELS = (
    {"||": "||"},
    {"&&": "&&"},
    {"|": "bitor"},
    {"^": "bitxor"},
    {"&": "bitand"},
    {"==": "eq", "!=": "ne", "===": "===", "!==": "!=="},
    {"<": "lt", "<=": "le", ">": "gt", ">=": "ge"},
    {"<<": "shl", ">>": "shr", ">>>": "ushr"},
    {"+": "add", "-": "sub"},
    {"*": "mul", "/": "div", "%": "rem"},
)
_BINARY = {symbol: (op, level) for level, ops in enumerate(_LEVELS) for symbol, op in ops.items()}
_ANY_COUNT = ("add", "mul", "&&", "||")
_UNARY = {"-": "neg", "+": "plus", "!": "not", "~": "invert"}
_WORDS: dict[str, float] = {
    "true": True,
    "false": False,
    "NaN": math.nan,
    "Infinity": math.inf,
    "Math.PI": math.pi,
    "Math.E": math.e,
    "Math.LN2": math.log(2),
    "Math.LN10": math.log(10),
    "Math.LOG2E": math.log2(math.e),
    "Math.LOG10E": math.log10(math.e),
    "Math.SQRT2": math.sqrt(2),
    "Math.SQRT1_2": math.sqrt(0.5),
}


def parse_number(text: str) -> int | float | None:
    """A decimal or `0x` number, with whole ones kept exact; None for anything else."""
    match = _NUMBER.fullmatch(text)
    if match is None:
        return None
    return int(text, 16) if match[1] else int(text) if match[2] else float(text)


@functools.lru_cache(maxsize=4096)
def parse_expression(text: str) -> Expr:
    """Raises `Refusal` for text outside the subset."""
    return _Parser(text).whole()


def _number(text: str) -> int | float:
    if text[:2].lower() in ("0x", "0b", "0o"):
        value = int(text, 0)
    elif not text.isdigit() or len(text) > 200:
        return float(text)
    else:
        octal = text.startswith("0") and not {"8", "9"} & set(text)
        value = int(text, 8 if octal else 10)
    return value if value.bit_length() < 1024 else math.inf


def _unescape(match: re.Match[str]) -> str:
    code = match[1] or match[2] or match[3]
    return chr(int(code, 16)) if code else _ESCAPES.get(match[4], match[4])


class _Parser:
    def __init__(self, text: str) -> None:
        self._matches = _TOKEN.finditer(text)
        self._count = self._depth = self._column = 0
        self._kind = self._token = ""
        self._advance()

    def whole(self) -> Expr:
        expr = self._conditional()
        self._accept(";")
        if self._kind != "end":
            raise self._unexpected("an operator")
        return expr

    def _advance(self) -> str:
        passed, match = self._token, next(self._matches)
        self._kind = match.lastgroup or "end"
        self._token, self._column = match[self._kind], match.start(self._kind) + 1
        self._count += 1
        if self._count > 2 * limits.EXPRESSION_NODES:
            raise Refusal("limit", f"it has more than {limits.EXPRESSION_NODES:,} terms")
        return passed

    def _accept(self, symbol: str) -> bool:
        found = self._token == symbol
        if found:
            self._advance()
        return found

    def _expect(self, symbol: str) -> None:
        if not self._accept(symbol):
            raise self._unexpected(f'"{symbol}"')

    def _unexpected(self, wanted: str) -> Refusal:
        found = f'"{self._token}" at character {self._column}' if self._token else "the end"
        hint = '; "==" compares' if self._token == "=" else ""
        return Refusal("bad-expression", f"expected {wanted}, but found {found}{hint}")

    def _deeper(self) -> None:
        self._depth += 1
        if self._depth > limits.EXPRESSION_DEPTH:
            raise Refusal("limit", f"it nests more than {limits.EXPRESSION_DEPTH} deep")

    def _conditional(self) -> Expr:
        self._deeper()
        pieces = [self._binary(0)]
        while self._accept("?"):
            pieces.append(self._conditional())
            self._expect(":")
            pieces.append(self._binary(0))
        self._depth -= 1
        return Call("piecewise", tuple(pieces)) if len(pieces) > 1 else pieces[0]

    def _binary(self, least: int) -> Expr:
        left, depth = self._unary(), self._depth
        while self._token in _BINARY and _BINARY[self._token][1] >= least:
            self._deeper()
            symbol = self._advance()
            op, level = _BINARY[symbol]
            args = [left, self._binary(level + 1)]
            while op in _ANY_COUNT and self._accept(symbol):
                args.append(self._binary(level + 1))
            left = Call(op, tuple(args))
        self._depth = depth
        return left

    def _unary(self, signed: bool = False) -> Expr:
        if self._token in _UNARY:
            self._deeper()
            expr: Expr = Call(_UNARY[self._advance()], (self._unary(signed=True),))
        else:
            expr = self._postfix()
            if not self._accept("**"):
                return expr
            if signed:
                raise Refusal("bad-expression", 'a sign before "**" needs parentheses')
            self._deeper()
            expr = Call("pow", (expr, self._unary()))
        self._depth -= 1
        return expr

    def _postfix(self) -> Expr:
        expr, depth = self._primary(), self._depth
        while self._token in ("[", "."):
            self._deeper()
            if self._advance() == "[":
                expr = Call("at", (expr, self._conditional()))
                self._expect("]")
            else:
                self._expect("length")
                expr = Call("length", (expr,))
        self._depth = depth
        return expr

    def _primary(self) -> Expr:
        if self._kind == "number":
            return Const(_number(self._advance()))
        if self._kind == "text":
            return Const(_ESCAPE.sub(_unescape, self._advance()[1:-1]))
        if self._kind == "name":
            return self._named()
        if self._accept("["):
            return Call("array", self._listed("]"))
        if not self._accept("("):
            raise self._unexpected("a value")
        inner = self._conditional()
        self._expect(")")
        return inner

    def _named(self) -> Expr:
        name = self._advance()
        while self._accept("."):
            if self._kind != "name":
                raise self._unexpected("a name")
            name += f".{self._advance()}"
        if self._accept("("):
            return Call(f"{name}()", self._listed(")"))
        return Const(_WORDS[name]) if name in _WORDS else Var(name)

    def _listed(self, closer: str) -> tuple[Expr, ...]:
        entries = []
        while not self._accept(closer):
            entries.append(self._conditional())
            if self._token != closer and not self._accept(","):
                raise self._unexpected(f'"," or "{closer}"')
        return tuple(entries)
