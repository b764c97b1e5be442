"""Lays one record's values down according to its layout."""

from __future__ import annotations

import dataclasses
from collections import Counter
from collections.abc import Callable
from typing import Any

import numpy as np

from mdrkit import limits
from mdrkit.decode.chains import is_mapped
from mdrkit.encode import rice
from mdrkit.encode.bits import Bits, Canvas, Rank, bits_number, check_size, number_bits, places
from mdrkit.encode.contents import compress, field_text
from mdrkit.encode.draft import Cell, Draft, Frame, Indices, Span
from mdrkit.errors import EncodeError
from mdrkit.kernels import checksum
from mdrkit.model.evaluate import Array, for_apid
from mdrkit.model.layout import Aggregate, Checksum, Field, Node, Repeat, Switch, descend
from mdrkit.model.sizes import fixed_bits
from mdrkit.plan.bulk import fixed_values
from mdrkit.plan.traits import is_number, is_uniform

_STREAM_WORD_BITS = 32
_ELEMENT_VALUES = 16
_FEW_ELEMENTS = 32


class Writer:
    """`open_packet` gives the canvas of a group's next packet."""

    def __init__(self, draft: Draft, open_packet: Callable[[], Canvas]) -> None:
        self._draft = draft
        self._supplier = draft.supplier
        self._open_packet = open_packet
        self._placed: list[Cell] = []
        self._values = 0
        self._extents: dict[tuple[str, Frame], tuple[int, int]] = {}
        self._joined: Counter[tuple[int, Indices]] = Counter()
        self._dtypes = {id(s.field): s.dtype for sites in draft.plan.sites.values() for s in sites}

    def lay_out(self, node: Node, frame: Frame, at: int) -> int:
        """Returns the position after the node."""
        at = at if node.start is None else frame.anchor + node.start
        if isinstance(node, Field):
            end = self._field(node, frame, at)
        elif isinstance(node, Aggregate) and node.compression:
            end = self._compressed(node, frame, at)
        elif isinstance(node, Aggregate):
            end = self._aggregate(node, frame, at)
        elif isinstance(node, Switch):
            end = self._switch(node, frame, at)
        else:
            end = self._repeat(node, frame, at)
        self._extents[node.path, frame] = at, end
        frame.canvas.reach(end)
        return end

    def fill_in(self) -> None:
        """Write the fields that were still free when their turn came."""
        for cell in self._placed:
            if not _is_checksum(cell.field):
                unused = cell.raw is None and cell.field.default is None
                self._draft.raw(cell)
                if unused and cell.rank == Rank.FREE and cell.field.text and self._supplier.exact:
                    cell = dataclasses.replace(cell, raw=None)  # Blanks, which read as missing.
                self._put(cell)

    def add_checksums(self) -> None:
        for cell in self._placed:
            check, frame = cell.field.check, cell.frame
            if check is None or not isinstance(rule := check.expected, Checksum) or rule.assembly:
                continue
            start = frame.anchor if rule.first is None else self._extent(rule.first, frame)[0]
            last = rule.last or rule.first
            end = cell.start if last is None else self._extent(last, frame)[1]
            settings = dataclasses.asdict(rule)
            del settings["first"], settings["last"], settings["assembly"]
            span = np.array([start]), np.array([end])
            total = checksum.compute(frame.canvas.octets(), *span, **settings)
            if cell.field.text is not None:
                self._put(dataclasses.replace(cell, raw=int(total[0]), rank=Rank.FORCED))
                continue
            where = places(cell.field, cell.start or 0, cell.width)
            frame.canvas.put(where, number_bits(total, cell.width), Rank.FORCED)

    def _extent(self, path: str, frame: Frame) -> tuple[int, int]:
        found = (self._extents.get((path, outer)) for outer in frame.lineage())
        return next(filter(None, found), (0, 0))

    def _aggregate(self, node: Aggregate, frame: Frame, start: int) -> int:
        at = furthest = start
        for child in node.children:
            at = self.lay_out(child, frame, start if node.overlay else at)
            furthest = max(furthest, at)
        if node.block_bits is not None:
            size = self._draft.fit(node.block_bits, frame, start, furthest - start)
            if size is not None and size < furthest - start and self._supplier.exact and size:
                raise EncodeError(f'"{node.name}" holds {furthest - start} bits but is {size} long')
            furthest = furthest if size is None else start + size
        return furthest + (start - furthest) % node.pad_to

    def _compressed(self, node: Aggregate, frame: Frame, start: int) -> int:
        assert node.block_bits is not None
        inner = dataclasses.replace(frame, canvas=Canvas(), expanded=True)
        writer = Writer(self._draft, self._open_packet)
        writer.lay_out(node.contents, inner, 0)
        writer.fill_in()
        writer.add_checksums()
        packed = compress(inner.canvas.octets().tobytes(), node.compression, node.name)
        bits = np.unpackbits(np.frombuffer(packed, np.uint8))
        size = self._draft.fit(node.block_bits, frame, start, len(bits))
        if size is not None and size < len(bits):
            raise EncodeError(
                f'"{node.name}" compresses to {len(packed)} bytes and has room for {size // 8}; '
                "leave out any field that states its length"
            )
        frame.canvas.put(slice(start, start + len(bits)), bits, Rank.GIVEN)
        size = len(bits) if size is None else size
        return start + size + -size % node.pad_to

    def _switch(self, node: Switch, frame: Frame, at: int) -> int:
        draft, variants = self._draft, node.variants
        wanted = self._supplier.variants(node, frame)
        for number in range(wanted[0], -1, -1) if wanted else ():
            if (condition := variants[number].condition) is not None:
                draft.arrange(condition, frame, at, number == wanted[0])
        passed = draft.passed.setdefault(frame.indices, [])
        for number, variant in enumerate(variants):
            holds = 1 if variant.condition is None else draft.value(variant.condition, frame, at)
            # What depends on bits not yet written holds if its variant's values were given.
            if holds or (holds is None and self._supplier.exact and number in wanted):
                passed += (later.body for later in variants[number + 1 :])
                return self.lay_out(variant.body, frame, at)
            passed.append(variant.body)
        return at

    def _count(self, node: Repeat, frame: Frame, at: int) -> int:
        need = None if node.joined else self._supplier.length(node, frame.indices)
        count = None if node.count is None else self._draft.fit(node.count, frame, at, need)
        if node.trailer_bits is not None or node.condition is not None or count is None:
            count = min(need or 0, (need or 0) if count is None else count)
        count = count if node.limit is None else min(count, node.limit)
        if self._supplier.exact and need is not None and need > count:
            raise EncodeError(f'"{node.name}" is given {need} elements but has room for {count}')
        return count

    def _repeat(self, node: Repeat, frame: Frame, at: int) -> int:
        if _takes_no_bits(node):
            return at
        count = self._count(node, frame, at)
        prefix, offset = frame.indices, 0
        if node.joined:
            prefix = prefix[:-1]
            offset = self._joined[id(node), prefix]
            self._joined[id(node), prefix] += count
        field = self._packed_field(node)
        self._check_count(node, count, packed=field is not None)
        if field is not None:
            return self._packed(field, node, frame, at, (prefix, offset, count))
        for index in range(count):
            inner = Frame(frame.canvas, at, frame, node, index, (*prefix, offset + index))
            if node.per_packet:
                inner.canvas, inner.anchor = self._open_packet(), 0
                if node.slot is not None:
                    self._draft.fit(node.slot, inner, 0, index)
                self.lay_out(node.body, inner, 0)
                continue
            if node.condition is not None:
                self._draft.arrange(node.condition, inner, at, True)
            at = self.lay_out(node.body, inner, at)
        return at

    def _check_count(self, node: Repeat, count: int, packed: bool) -> None:
        self._values += count if packed else _ELEMENT_VALUES * count
        inner = descend(node.body) if count > _FEW_ELEMENTS else ()
        ahead = count * fixed_values([(n, around) for n, around in inner if isinstance(n, Field)])
        if max(self._values, ahead) > limits.ENCODED_VALUES:
            raise EncodeError(
                f'the {count:,} elements of "{node.name}" take the record past the limit of '
                f"{limits.ENCODED_VALUES:,} values for encoding"
            )

    def _packed_field(self, node: Repeat) -> Field | None:
        """The repeat's only field, if its values can be written as one array."""
        body = node.body
        field = body.children[0] if len(body.children) == 1 else None
        if not isinstance(field, Field) or node.per_packet or node.condition is not None:
            return None
        plain = field.compute is None and field.check is None and field.start is None
        bare = body.pad_to == 1 and body.block_bits is None and field.text is None
        even = field.rice is not None or is_uniform(node)
        return field if plain and bare and even and is_number(self._dtypes[id(field)]) else None

    def _packed(
        self, field: Field, node: Repeat, frame: Frame, at: int, run: tuple[Indices, int, int]
    ) -> int:
        draft = self._draft
        element = Frame(frame.canvas, at, frame, node, 0, (*run[0], run[1]))
        width = draft.fit(field.nbits, element, at, None) or 0
        span = Span(field, *run, width)
        values = self._supplier.many(span, draft.resolver(frame)) if span.size else np.zeros(0, int)
        draft.spans.setdefault(field.name, {}).setdefault(span.indices, []).append(values)
        sent = self._less_predictor(span, values, frame)
        bits = _value_bits(field, sent, width)
        if field.rice is None:
            where, end = places(field, at, width, span.size), at + len(bits)
        elif field.rice.condition is not None and not draft.value(field.rice.condition, frame, at):
            size = draft.fit(field.rice.stream_bits, frame, at, len(bits))
            where, end = places(field, at, width, span.size), at + max(size or 0, len(bits))
        else:
            bits = rice.compress(sent, width, field.type in ("SInt", "FixedPt"), field.rice)
            need = len(bits) + -len(bits) % _STREAM_WORD_BITS + _STREAM_WORD_BITS
            size = draft.fit(field.rice.stream_bits, frame, at, need)
            if size is not None and size < len(bits):
                raise EncodeError(
                    f'"{field.name}" compresses to {len(bits)} bits, not the {size} given; '
                    "leave out the field that states its length"
                )
            where, end = slice(at, at + len(bits)), at + (need if size is None else size)
        frame.canvas.put(where, bits, Rank.GIVEN if self._supplier.exact else Rank.FREE)
        return end

    def _less_predictor(self, span: Span, values: Array, frame: Frame) -> Array:
        rule, draft = span.field.prediction, self._draft
        if rule is None or not span.size:
            return values
        apid = for_apid(rule.apid, draft.apid)
        base = None if apid is None else draft.latest.get(apid, {}).get(span.field.name)
        if rule.condition is not None:
            draft.arrange(rule.condition, frame, None, base is not None)
            if not draft.value(rule.condition, frame):
                return values
        if base is None:
            raise EncodeError(
                f'"{span.field.name}" is sent as a difference from APID {apid}; '
                "give that record's raw values through latest="
            )
        base = np.asarray(np.ma.filled(base, 0))
        own: list[Any] = [*span.indices, np.arange(span.offset, span.offset + span.size)]
        try:
            steps = rule.steps or (1,) * base.ndim
            predicted = base[tuple(i // s for i, s in zip(own, steps, strict=True))]
        except (IndexError, ValueError):
            predicted = None
        if predicted is None or predicted.shape != values.shape:
            raise EncodeError(
                f'"{span.field.name}" does not fit its predictor in APID {apid}, '
                f"which has shape {base.shape}"
            )
        if is_mapped(span.field):
            _value_bits(span.field, values, span.width)
            return rice.mapped_errors(values.astype(int), predicted.astype(int), span.width)
        return np.asarray(values.astype(np.int64) + rule.bias - predicted.astype(np.int64))

    def _field(self, field: Field, frame: Frame, at: int) -> int:
        if field.compute is not None:
            return at
        draft = self._draft
        cell = draft.cell(field, frame)
        if cell.start is not None or cell.field is not field:
            cell = draft.cells[field.name, frame.indices] = dataclasses.replace(cell, field=field)
        width = field.width
        if width is None:
            value = draft.raw(cell)  # Only the cell keeps the zeros at the end of bytes.
            need = _natural_width(field, value.data.item() if cell.raw is None else cell.raw)
            width = draft.fit(field.nbits, frame, at, need)
            width = need if width is None else width
        check_size(at + width)
        cell.start, cell.width = at, width
        unsigned = field.type in ("UInt", "Bits", "Undef") and field.text is None
        if cell.raw is None and 0 < width <= 64 and unsigned:
            bits = frame.canvas.settled(places(field, at, width))
            if bits is not None:
                cell.raw = bits_number(bits)
        if cell.raw is None or _is_checksum(field):
            self._placed.append(cell)
        else:
            self._put(cell)
        return at + width

    def _put(self, cell: Cell) -> None:
        field, exact = cell.field, self._supplier.exact
        assert cell.start is not None
        if not cell.width:
            return
        if field.text is not None:
            bits = _string_bits(field, field_text(field, cell.raw, cell.width), cell.width, exact)
        elif field.type == "Char" or isinstance(cell.raw, bytes) or cell.width > 64:
            bits = _string_bits(field, cell.raw, cell.width, exact)
        else:
            raw = cell.raw if exact or field.width else int(cell.raw) % (1 << cell.width - 1)
            bits = _value_bits(field, np.asarray(raw), cell.width)
        rank = Rank.FREE if cell.rank == Rank.GIVEN and not exact else cell.rank
        agree = cell.frame.canvas.put(places(field, cell.start, cell.width), bits, rank)
        if not agree and rank == Rank.GIVEN:
            raise EncodeError(f'"{field.name}" shares bits with a field that was given other ones')


def _takes_no_bits(node: Repeat) -> bool:
    """Whether it is of a fixed count, and holds nothing but computed fields."""
    fields = (each for each, _ in descend(node) if isinstance(each, Field))
    return all(field.compute is not None for field in fields) and fixed_bits(node) == 0


def _is_checksum(field: Field) -> bool:
    """One over other records is written as it is given."""
    rule = field.check and field.check.expected
    return isinstance(rule, Checksum) and not rule.assembly


def _natural_width(field: Field, raw: Any) -> int:
    if isinstance(raw, str):
        return 8 * len(raw.encode(field.charset, "replace")) + 4 * len(field.terminator)
    if isinstance(raw, bytes):
        return 8 * len(raw)
    if field.type == "Float":
        return 64
    return int(raw).bit_length() + (field.type in ("SInt", "FixedPt"))


def _string_bits(field: Field, raw: Any, width: int, exact: bool) -> Bits:
    if isinstance(raw, str):
        try:
            raw = raw.encode(field.charset)
        except UnicodeEncodeError:
            raise EncodeError(f'"{field.name}" takes {field.charset} text, not {raw!r}') from None
        raw += bytes.fromhex(field.terminator)[: max(width // 8 - len(raw), 0)]
    if not isinstance(raw, bytes):
        if not isinstance(raw, int) or not 0 <= raw < 1 << width:
            raise EncodeError(f'"{field.name}" takes text or bytes, not {raw!r}')
        raw = (raw << -width % 8).to_bytes((width + 7) // 8)
    if exact and len(raw) > (width + 7) // 8:
        raise EncodeError(f'"{field.name}" has room for {width // 8} bytes, not {len(raw)}')
    return np.unpackbits(np.frombuffer(raw.ljust(width // 8 + 1, b"\0"), np.uint8), count=width)


def _value_bits(field: Field, values: Array, width: int) -> Bits:
    if not values.size or not width:
        return np.zeros(0, np.uint8)
    if field.type == "Float" and values.dtype.kind in "biuf":
        with np.errstate(over="ignore"):
            stored = np.atleast_1d(values).astype(f">f{width // 8}")
        if (np.isinf(stored) & np.isfinite(values)).any():
            raise EncodeError(f'"{field.name}" cannot hold {np.abs(values).max()} in {width} bits')
        return np.unpackbits(stored.view(np.uint8))
    low = -(1 << width - 1) if field.type in ("SInt", "FixedPt") else 0
    high = low + (1 << width) - 1
    numeric = values.dtype.kind in "biu" or (values.dtype.kind == "f" and not (values % 1).any())
    if not numeric or not low <= values.min().item() <= values.max().item() <= high:
        shown = repr(values.item()) if values.size == 1 else "these values"
        raise EncodeError(f'"{field.name}" takes whole numbers from {low} to {high}, not {shown}')
    return number_bits(values.astype(np.int64 if low else np.uint64), width)
