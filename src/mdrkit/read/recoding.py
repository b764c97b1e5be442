"""Numbers that are stored in ways for which MDR has no type, as computed fields."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from mdrkit.model.expr import FieldRef
from mdrkit.read.mdrwriter import Tag, attributes, script, tag, unique

EXACT_BITS = 53
"""Arithmetic is float64, which holds whole numbers of this many bits."""

_IEEE_FRACTIONS = {16: 10, 32: 23, 64: 52}


class Recoding(NamedTuple):
    """`compute` and `missing` draw on `$word`: the stored bits, most significant first."""

    type: str
    nbits: int
    compute: str
    missing: str = ""


class Storage(NamedTuple):
    """`significances` has each stored byte's rank, 0 for the least; empty for big-endian."""

    kind: str
    nbits: int
    significances: Sequence[int] = ()
    lsb_first: bool = False


def number_parts(name: str, storage: Storage, taken: set[str]) -> list[Tag] | None:
    """The component that has the number, after one for the stored bits if it is computed.

    None if the storage is not known.
    """
    kind, nbits, ranks, lsb_first = storage
    big = list(ranks) == sorted(ranks, reverse=True)
    little = not big and list(ranks) == sorted(ranks)
    order = attributes(order="little-endian") if little else []
    shuffled = lsb_first or not (big or little)
    if kind in ("UInt", "SInt", "Float") and not shuffled:
        return [tag("COMPONENT", *order, name=name, type=kind, nbits=nbits)]
    recoding = _recoding(kind, nbits) if 0 < nbits <= 64 else None
    if recoding is None:
        return None
    stored = unique(f"{name}_encoded", taken)
    word = script(FieldRef(stored))
    rules = attributes(
        let=f"$word = {_unshuffled(word, storage) if shuffled else word}",
        compute=recoding.compute,
        missing=recoding.missing,
    )
    return [
        tag("COMPONENT", *([] if shuffled else order), name=stored, type="Bits", nbits=nbits),
        tag("COMPONENT", *rules, name=name, type=recoding.type, nbits=recoding.nbits),
    ]


def _unshuffled(word: str, storage: Storage) -> str:
    count = max(storage.nbits // 8, 1) if storage.nbits % 8 == 0 else 1
    size = storage.nbits // count
    terms: list[str] = []
    for place, rank in enumerate(storage.significances or range(count - 1, -1, -1)):
        source, target = (count - 1 - place) * size, rank * size
        if storage.lsb_first:
            moves = [(source + bit, 1, target + size - 1 - bit) for bit in range(size)]
        else:
            moves = [(source, size, target)]
        terms += (f"{_cut(word, low, width)} << {to}" for low, width, to in moves)
    return " | ".join(terms)


def _cut(word: str, low: int, width: int) -> str:
    return f"(({word} >>> {low}) & {(1 << width) - 1:#x})"


def _bits(low: int, width: int) -> str:
    return _cut("$word", low, width)


def _signed(low: int, width: int) -> str:
    half = 1 << width - 1
    return f"(({_bits(low, width)} ^ {half:#x}) - {half:#x})"


def _recoding(kind: str, nbits: int) -> Recoding | None:
    negative, ones = _bits(nbits - 1, 1), (1 << nbits) - 1
    if kind == "UInt":
        return Recoding("UInt", nbits, "$word")
    if kind in ("SInt", "signMagnitude", "onesComplement"):
        below = f"$word & {ones >> 1:#x}" if kind == "signMagnitude" else f"$word ^ {ones:#x}"
        compute = f"{negative} ? -({below}){' - 1' * (kind == 'SInt')} : $word"
        inexact = f"({negative} ? {below} : $word) >>> {EXACT_BITS}"
        return Recoding("SInt", nbits, compute, inexact if nbits > EXACT_BITS + 1 else "")
    if kind in ("BCD", "packedBCD"):
        step = 8 if kind == "BCD" else 4
        digits = [_bits(low, min(step, nbits - low)) for low in range(0, nbits, step)]
        compute = " + ".join(f"{digit}*{10**power}" for power, digit in enumerate(digits))
        faults = [f"{digit} > 9" for digit in digits]
        faults += [f"{compute} >= 2**{EXACT_BITS}"] * (10 ** len(digits) > 1 << EXACT_BITS)
        return Recoding("UInt", nbits, compute, " || ".join(faults))
    compute = _float(kind, nbits)
    return Recoding("Float", 64, compute) if compute else None


def _float(kind: str, nbits: int) -> str:
    sign = f"({_bits(nbits - 1, 1)} ? -1 : 1)"
    if kind == "Float" and nbits in _IEEE_FRACTIONS:
        size = _IEEE_FRACTIONS[nbits]
        fraction, exponent = _bits(0, size), _bits(size, nbits - size - 1)
        bias = (1 << nbits - size - 2) - 1
        finite = f"(({exponent} > 0) + {fraction}/2**{size})*2**(Math.max({exponent}, 1) - {bias})"
        return f"{sign}*({exponent} > {2 * bias} ? ({fraction} ? NaN : Infinity) : {finite})"
    if kind == "MILSTD_1750A" and nbits == 32:
        return f"{_signed(8, 24)}*2**({_signed(0, 8)} - 23)"
    if kind == "MILSTD_1750A" and nbits == 48:
        return f"({_signed(24, 24)}*65536 + {_bits(0, 16)})*2**({_signed(16, 8)} - 39)"
    if kind == "IBM" and nbits in (32, 64):
        size = nbits - 8
        return f"{sign}*{_bits(0, size)}/2**{size}*16**({_bits(size, 7)} - 64)"
    return ""
