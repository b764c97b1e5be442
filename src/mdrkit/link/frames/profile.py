"""A link profile: how one downlink wraps packets, as its definition declares."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from mdrkit.errors import DefinitionError, Diagnostic
from mdrkit.kernels import reed_solomon, viterbi
from mdrkit.kernels.frames import CCSDS_MARKER, Crc
from mdrkit.model.definition import Declaration
from mdrkit.model.layout import Checksum, Field, Source
from mdrkit.model.sizes import fixed_bits

T = TypeVar("T")

HEAD_BITS = 64
"""The version and the spacecraft id lie in a frame's first bits, this many."""

_REQUIRED = ("spacecraft_id", "virtual_channel", "frame_count", "first_header_pointer")
_WIDEST = {
    "version": 16,
    "spacecraft_id": 16,
    "virtual_channel": 8,
    "frame_count": 32,
    "frame_count_extension": 24,
    "encryption_key": 56,
    "first_header_pointer": 16,
}
_FRAME_BYTES = range(16, 32768)


class Span(NamedTuple):
    """Some bits of a frame. A field that the frame lacks has no width, and reads as 0."""

    start: int = 0
    width: int = 0

    @property
    def ones(self) -> int:
        return (1 << self.width) - 1

    def read(self, rows: NDArray[np.uint8]) -> NDArray[np.int64]:
        if not self.width or not len(rows):
            return np.zeros(len(rows), np.int64)
        byte = min(self.start // 8, rows.shape[1] - 8)
        words: NDArray[np.int64] = rows[:, byte : byte + 8].view(">i8")[:, 0]
        return words >> (8 * byte + 64 - self.start - self.width) & self.ones

    def write(self, rows: NDArray[np.uint8], values: NDArray[np.int64] | int) -> None:
        changes = (self.read(rows) ^ values) & self.ones
        byte = min(self.start // 8, rows.shape[1] - 8)
        rows[:, byte : byte + 8].view(">i8")[:, 0] ^= (
            changes << (8 * byte + 64 - self.start - self.width) % 64
        )

    def in_head(self, value: int) -> int:
        return value << (HEAD_BITS - self.start - self.width)

    def of_head(self, head: int) -> int:
        return head >> (HEAD_BITS - self.start - self.width) & self.ones


class Geometry(NamedTuple):
    """Where the fields that the link layer uses lie in a frame."""

    packet_zone: Span
    spacecraft_id: Span
    virtual_channel: Span
    frame_count: Span
    first_header_pointer: Span
    version: Span = Span()
    frame_count_extension: Span = Span()
    encryption_key: Span = Span()

    @property
    def zone_start(self) -> int:
        return self.packet_zone.start // 8

    @property
    def zone_bytes(self) -> int:
        return self.packet_zone.width // 8

    @property
    def count_bits(self) -> int:
        return self.frame_count.width + self.frame_count_extension.width


@dataclass(frozen=True, slots=True, kw_only=True)
class Profile:
    """`template` is a frame whose fields have their default values."""

    name: str
    template: bytes
    geometry: Geometry
    spacecraft_ids: tuple[int, ...]
    marker: bytes
    randomizer: int | None
    code: reed_solomon.Code | None
    crc: Crc | None
    convolutional_code: viterbi.Code
    nrz_m: bool
    fill_channel: int | None
    marker_apid: int | None

    @property
    def block_bytes(self) -> int:
        """A frame and its check symbols."""
        return len(self.template) + (self.code.check_bytes if self.code else 0)

    @property
    def cadu_bytes(self) -> int:
        return len(self.marker) + self.block_bytes

    @property
    def sequence(self) -> bytes:
        """What the randomiser adds to a block."""
        return _sequence(self.randomizer, self.block_bytes)


@lru_cache(maxsize=16)
def _sequence(polynomial: int | None, size: int) -> bytes:
    if polynomial is None:
        return bytes(size)
    degree = polynomial.bit_length() - 1
    register = start = (1 << degree) - 1  # The next bit out is the lowest.
    bits: list[int] = []
    while len(bits) < 8 * size and not (bits and register == start):
        bits.append(register & 1)
        register = register >> 1 | ((register & polynomial).bit_count() & 1) << (degree - 1)
    return np.packbits(np.resize(bits, 8 * size)).tobytes()


def build_profile(declaration: Declaration) -> Profile:
    """Raises DefinitionError, with every problem, unless the declaration makes a profile."""
    return _Builder(declaration).build()


class _Builder:
    def __init__(self, declaration: Declaration) -> None:
        self._declaration = declaration
        self._fields = declaration.packet.fields
        self._problems: list[Diagnostic] = []

    def build(self) -> Profile:
        size = self._frame_bytes()
        spans = {name: self._span(name) for name in Geometry._fields}
        geometry = Geometry(**spans)
        profile = Profile(
            name=self._declaration.name,
            template=self._template(size),
            geometry=geometry,
            spacecraft_ids=self._attribute("spacecraft_ids", _integers) or (),
            marker=self._attribute("sync_marker", _marker) or CCSDS_MARKER,
            randomizer=self._attribute("randomizer", _randomizer),
            code=self._attribute("reed_solomon", lambda text: _block_code(text, size)),
            crc=self._crc(size),
            convolutional_code=self._attribute("convolutional_code", _vectors) or viterbi.Code(),
            nrz_m=bool(self._attribute("nrz_m", lambda text: text.lower() in ("true", "1"))),
            fill_channel=self._attribute("fill_channel", _integer),
            marker_apid=self._attribute("marker_apid", _integer),
        )
        self._must_fit("spacecraft_ids", profile.spacecraft_ids, geometry.spacecraft_id)
        self._must_fit("fill_channel", (profile.fill_channel or 0,), geometry.virtual_channel)
        if self._problems:
            raise DefinitionError(self._problems)
        return profile

    def _refuse(self, message: str, source: Source | None = None) -> None:
        source = source or self._declaration.source
        message = f'link profile "{self._declaration.name}": {message}'
        self._problems.append(Diagnostic("error", "bad-link", source.file, source.line, message))

    def _attribute(self, name: str, parse: Callable[[str], T]) -> T | None:
        text = dict(self._declaration.attributes).get(name)
        try:
            return None if text is None else parse(text.strip())
        except (ValueError, OverflowError) as error:
            self._refuse(f'{name}="{text}": {error}')
            return None

    def _must_fit(self, name: str, values: tuple[int, ...], span: Span) -> None:
        if span.width and not all(0 <= value <= span.ones for value in values):
            self._refuse(f"{name} does not fit the {span.width} bits of its field")

    def _frame_bytes(self) -> int:
        bits = fixed_bits(self._declaration.packet.layout, 0)
        if bits is None or bits % 8 or bits // 8 not in _FRAME_BYTES:
            self._refuse(f"a frame is a fixed {_FRAME_BYTES[0]} to {_FRAME_BYTES[-1]} whole bytes")
            raise DefinitionError(self._problems)
        return bits // 8

    def _span(self, name: str) -> Span:
        if all(field.name != name for field in self._fields):
            if name in (*_REQUIRED, "packet_zone"):
                self._refuse(f'the frame has no field named "{name}"')
            return Span()
        field = self._fields[name]
        if problem := _misfit(field):
            self._refuse(f'"{name}" must {problem}', field.source)
            return Span()
        return Span(field.position, field.width)

    def _template(self, size: int) -> bytes:
        frame = 0
        for field in self._fields:
            if isinstance(field.default, int) and field.position is not None and field.width:
                value = field.default & ((1 << field.width) - 1)
                frame |= value << (8 * size - field.position - field.width)
        return frame.to_bytes(size)

    def _crc(self, size: int) -> Crc | None:
        crc = None
        for field in self._fields:
            if field.check is None:
                continue
            wanted = field.check.expected
            if isinstance(wanted, Checksum) and field.position == 8 * size - 16:
                crc = Crc(wanted.poly, wanted.init)
                plain = Checksum("crc", 16, wanted.word, *crc)
                if wanted == plain and field.check.condition is None:
                    continue
            self._refuse(
                f'"{field.name}" has a check, but a frame can have only a 16-bit CRC, neither '
                "reflected nor inverted, that ends it and covers all of it",
                field.source,
            )
        return crc


def _misfit(field: Field) -> str:
    if field.position is None or not field.width or field.order.bytes != "big-endian":
        return "be big-endian, and of a fixed place and width"
    if field.name == "packet_zone":
        fits = not field.position % 8 and not field.width % 8 and field.width >= 64
        return "" if fits else "be 8 or more whole bytes"
    if field.width > _WIDEST[field.name]:
        return f"have at most {_WIDEST[field.name]} bits"
    if field.name == "version" and field.default is None:
        return "have a value"
    if field.name in ("version", "spacecraft_id") and field.position + field.width > HEAD_BITS:
        return f"lie in the first {HEAD_BITS} bits"
    return ""


def _integer(text: str) -> int:
    try:
        return int(text, 10 if text.strip().isdecimal() else 0)
    except ValueError:
        raise ValueError(f'"{text.strip()}" is not a whole number') from None


def _integers(text: str) -> tuple[int, ...]:
    return tuple(map(_integer, text.split(",")))


def _marker(text: str) -> bytes:
    marker = bytes.fromhex(text.lower().removeprefix("0x"))
    if not 3 <= len(marker) <= 8:
        raise ValueError("a marker has 3 to 8 bytes")
    return marker


def _randomizer(text: str) -> int:
    polynomial = _integer(text)
    if not 4 < polynomial < 1 << 33 or not polynomial & 1:
        raise ValueError("the polynomial needs a degree of 2 to 32, and the term 1")
    return polynomial


def _vectors(text: str) -> viterbi.Code:
    vectors = _integers(text)
    if len(vectors) != 2 or not viterbi.Code(*vectors).supported:
        raise ValueError(
            "it takes two different 7-bit vectors of odd weight with both end bits set"
        )
    return viterbi.Code(*vectors)


def _block_code(text: str, frame_bytes: int) -> reed_solomon.Code:
    keys = dict(pair.partition("=")[::2] for pair in text.split())
    basis = keys.pop("basis", "dual")
    if basis not in ("dual", "conventional"):
        raise ValueError('the basis is "dual" or "conventional"')
    numbers = {key: _integer(value) for key, value in keys.items()}
    if unknown := numbers.keys() - reed_solomon.Code._fields[:-1]:
        raise ValueError(f'there is no key "{min(unknown)}"')
    numbers.setdefault("first_root", 128 - numbers.get("check_symbols", 32) // 2)
    code = reed_solomon.Code(**numbers, dual=reed_solomon.CCSDS_DUAL if basis == "dual" else 0)
    reed_solomon.tables(code)
    if not 1 <= code.interleave <= reed_solomon.MAX_INTERLEAVE:
        raise ValueError(f"the interleave is 1 to {reed_solomon.MAX_INTERLEAVE}")
    most = code.interleave * reed_solomon.CODEWORD_SYMBOLS - code.check_bytes
    if frame_bytes % code.interleave or not code.check_bytes <= frame_bytes <= most:
        raise ValueError(
            f"it takes frames of {code.check_bytes} to {most} bytes in steps of "
            f"{code.interleave}, but the layout has {frame_bytes}"
        )
    return code
