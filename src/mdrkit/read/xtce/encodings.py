"""Reads a data encoding into the components that hold its bits."""

from __future__ import annotations

from typing import NamedTuple

from mdrkit.model.expr import Call, Const, Expr, FieldRef, Var, as_int
from mdrkit.read import mdrwriter as mdr
from mdrkit.read.mdrwriter import Tag, tag, unique
from mdrkit.read.recoding import EXACT_BITS, Storage, number_parts
from mdrkit.read.xmlfile import XmlNode
from mdrkit.read.xtce.source import Broken, Unsupported, Xtce, integer, text_of
from mdrkit.read.xtce.terms import Terms, plus

ENCODINGS = tuple(f"{kind}DataEncoding" for kind in ("Integer", "Float", "String", "Binary"))
SIZE_TAG_UNIT = "size_tag_unit"
"""The setting that says how many bits one count of a string's size tag stands for."""

BIG, LITTLE = "mostSignificantByteFirst", "leastSignificantByteFirst"
CHARSETS = {
    "US-ASCII": "latin-1",
    "ISO-8859-1": "latin-1",
    "Windows-1252": "cp1252",
    "UTF-8": "utf-8",
    **{f"UTF-{n}{end}": f"utf-{n}-{end.lower()}" for n in (16, 32) for end in ("BE", "LE")},
}
_KINDS = {
    "unsigned": "UInt",
    **dict.fromkeys(("twosComplement", "twosCompliment", "signed"), "SInt"),
    **dict.fromkeys(("IEEE754_1985", "IEEE754"), "Float"),
    "onesCompliment": "onesComplement",
}


class Stored(NamedTuple):
    """`field` follows the parts `before` it, and all lie within `wrap` if that is given."""

    field: Tag
    size: int | None
    before: tuple[Tag, ...] = ()
    wrap: Tag | None = None

    @property
    def is_number(self) -> bool:
        return self.field.get("type") in ("UInt", "SInt", "Float")

    def parts(self) -> list[Tag]:
        parts = [*self.before, self.field]
        if self.wrap is None:
            return parts
        inner = mdr.aggregate(self.wrap.get("name"), *parts)
        return [self.wrap._replace(children=self.wrap.children + inner.children)]


def read_encoding(node: XmlNode, name: str, terms: Terms, taken: set[str]) -> Stored:
    """Raises `Unsupported` only if the size cannot be known."""
    if node.tag == "StringDataEncoding":
        return _string(node, name, terms, taken)
    if node.tag == "BinaryDataEncoding":
        nbits = terms.amount(terms.xtce.need(node, "SizeInBits"))
        return Stored(tag("COMPONENT", name=name, type="Bits", nbits=nbits), as_int(nbits))
    return _number(node, name, terms.xtce, taken)


def _number(node: XmlNode, name: str, xtce: Xtce, taken: set[str]) -> Stored:
    is_float = node.tag == "FloatDataEncoding"
    nbits = integer(node, "sizeInBits", 32 if is_float else 8)
    spelt = node.get("encoding", "IEEE754" if is_float else "unsigned").strip()
    ranks = _significances(node, nbits, xtce)
    lsb_first = node.get("bitOrder") == "leastSignificantBitFirst"
    kind = _KINDS.get(spelt, spelt)
    if ranks is not None and nbits <= 64:
        parts = number_parts(name, Storage(kind, nbits, ranks, lsb_first), taken)
        if parts is not None:
            if not is_float and nbits > EXACT_BITS + 1 and parts[-1].attribute("missing"):
                xtce.lose(node, f'values of "{name}" from 2**{EXACT_BITS} up are missing')
            return Stored(parts[-1], nbits, tuple(parts[:-1]))
    xtce.settle(node)
    order = " in this byte order" if ranks is None else ""
    xtce.lose(node, f'{spelt} of {nbits} bits{order} is not supported; "{name}" is left as bits')
    return Stored(tag("COMPONENT", name=name, type="Undef", nbits=nbits), nbits)


def _significances(node: XmlNode, nbits: int, xtce: Xtce) -> list[int] | None:
    """Each stored byte's rank. Empty for big-endian; None for an order that fits no bytes."""
    order = node.get("byteOrder", BIG).strip()
    listed = xtce.each(node, "ByteOrderList/Byte")
    if listed:
        ranks = [integer(each, "byteSignificance") for each in listed]
    elif order in (BIG, LITTLE):
        ranks = list(range(-(-min(nbits, 128) // 8)))[:: -1 if order == BIG else 1]
    else:
        ranks = [int(word) if word.strip().isdecimal() else -1 for word in order.split(",")]
    if ranks == list(range(len(ranks)))[::-1]:
        return []
    return ranks if 8 * len(ranks) == nbits and sorted(ranks) == list(range(len(ranks))) else None


def _string(node: XmlNode, name: str, terms: Terms, taken: set[str]) -> Stored:
    """A string lies in a buffer of a given size; without one it takes only what it needs."""
    xtce = terms.xtce
    sizing = xtce.need(node, "SizeInBits", "Variable")
    fixed = xtce.find(sizing, "Fixed")
    buffer = None
    if fixed is not None or any(child.tag.endswith(("Value", "LookupList")) for child in sizing):
        buffer = terms.amount(sizing if fixed is None else fixed)
    leading, end = xtce.find(sizing, "LeadingSize"), xtce.find(sizing, "TerminationChar")
    charset = _charset(node, name, xtce)
    terminator = _terminator(end) if end is not None and leading is None else None
    form = mdr.attributes(
        charset=None if charset == "latin-1" else charset,
        terminator=terminator and f"0x{terminator.hex()}",
    )

    def text(nbits: Expr) -> Tag:
        kind = "Char" if charset else "Undef"
        return tag("COMPONENT", *(form if charset else ()), name=name, type=kind, nbits=nbits)

    if leading is not None:
        width = integer(leading, "sizeInBitsOfSizeTag", 16)
        size = tag("COMPONENT", name=unique(f"{name}_size", taken), type="UInt", nbits=width)
        unit = Const(8) if buffer is None else _size_tag_unit(leading, xtce)
        block = tag("AGGREGATE", *mdr.attributes(block_bits=buffer), name=f"{name}_buffer")
        nbits: Expr = Call("mul", (unit, FieldRef(size.get("name"))))
        return Stored(text(nbits), as_int(buffer), (size,), None if buffer is None else block)
    if buffer is not None:
        return Stored(text(buffer), as_int(buffer))
    if terminator is None:
        raise Unsupported(sizing, "the string has no size")
    width, codes = 8 * len(terminator), unique(f"{name}_codes", taken)
    scan = mdr.aggregate(
        f"{name}_character", tag("COMPONENT", name=codes, type="UInt", nbits=width)
    )
    scan = scan.annotated(repeat_while=f"peek({width}) != 0x{terminator.hex()}")
    nbits = plus(Call("mul", (Const(width), Call("length", (FieldRef(codes),)))), width)
    return Stored(text(nbits), None, (scan,), tag("AGGREGATE", name=f"{name}_text", choice="true"))


def _charset(node: XmlNode, name: str, xtce: Xtce) -> str:
    spelt = node.get("encoding", "UTF-8").strip()
    if spelt in ("UTF-16", "UTF-32"):
        spelt += "LE" if node.get("byteOrder") == LITTLE else "BE"
    if spelt not in CHARSETS:
        xtce.lose(node, f'the character set {spelt} is not supported; "{name}" is left as bits')
    return CHARSETS.get(spelt, "")


def _terminator(node: XmlNode) -> bytes:
    try:
        return bytes.fromhex(text_of(node).removeprefix("0x") or "00")
    except ValueError:
        message = f'<{node.tag}> "{text_of(node)}" is not hexadecimal bytes'
        raise Broken(node, "bad-value", message) from None


def _size_tag_unit(node: XmlNode, xtce: Xtce) -> Expr:
    message = f"the size tag is taken to count bits; if it counts bytes, set {SIZE_TAG_UNIT}=8"
    xtce.problems.warn(xtce.source(node), "ambiguous-size", message)
    return Var(SIZE_TAG_UNIT)
