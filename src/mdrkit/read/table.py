"""Turns a field table, such as ccsdspy's CSV, into MDR."""

from __future__ import annotations

import math
import re
from collections.abc import Collection
from pathlib import Path
from typing import Any, NamedTuple

from mdrkit.model.ccsds import PRIMARY_HEADER_BITS
from mdrkit.model.expr import Const, Expr, FieldRef
from mdrkit.model.layout import Source
from mdrkit.read import mdrwriter as mdr
from mdrkit.read.mdrwriter import EVERY_APID, HEADER_PLACES, Tag, tag
from mdrkit.read.problems import Problems, Refusal, one_of, shortened, suggestion
from mdrkit.read.recoding import Storage, number_parts
from mdrkit.read.table_rows import REQUIRED, Row, Sheet, real_number, whole_number
from mdrkit.read.table_values import formula_in, line_in, states_in

_HEADER = (
    *("CCSDS_VERSION_NUMBER", "CCSDS_PACKET_TYPE", "CCSDS_SECONDARY_FLAG", "CCSDS_APID"),
    *("CCSDS_SEQUENCE_FLAG", "CCSDS_SEQUENCE_COUNT", "CCSDS_PACKET_LENGTH"),
)
_TYPES = {
    **dict.fromkeys(("uint", "unsigned", "unsigned int", "unsigned integer", "bool"), "UInt"),
    **dict.fromkeys(("int", "sint", "signed", "signed int", "signed integer", "integer"), "SInt"),
    **dict.fromkeys(("float", "double", "real"), "Float"),
    **dict.fromkeys(("str", "string", "char"), "Char"),
    **dict.fromkeys(("fill", "spare"), "Undef"),
}
_TYPE = re.compile(r"([^\d(\[]+?)\s*(\d{1,2})?(?:_t)?\s*(?:[(\[](.*)[)\]])?")
_APID = re.compile(r"\bAPID\b[^\w-]*(0[xX][0-9a-fA-F]{1,8}|[0-9]{1,8})\b", re.IGNORECASE)
_CALIBRATING = re.compile(r"calib|coef|poly|convers|formula|^c\d$", re.IGNORECASE)
_NOTHING = ("-", "n/a", "na", "none")


class _Entry(NamedTuple):
    """A row. Each of `shape` is a count, the name of the field that has it, or `expand`."""

    row: Row
    name: str
    kind: str
    nbits: int
    shape: tuple[int | str, ...]
    offset: int | None

    @property
    def size(self) -> int | None:
        counts = [count for count in self.shape if isinstance(count, int)]
        return self.nbits * math.prod(counts) if len(counts) == len(self.shape) else None


def table_document(
    sheet: Sheet, file: str, problems: Problems, apids: Collection[int] | None = None
) -> Tag:
    """`apids` are given to a table of one packet, and choose among those of a table of several."""
    table = _Table(file, problems)
    if sheet.lacking:
        message = f"the table has no column {one_of(sheet.lacking)}; it needs {', '.join(REQUIRED)}"
        problems.error(Source(file, sheet.line), "bad-table", message)
    elif not sheet.rows:
        problems.error(Source(file, sheet.line), "bad-table", "the table lists no field")
    name = Path(file).stem
    packets = {} if sheet.lacking else table.packets(sheet)
    items = []
    for apid, entries in packets.items():
        own = EVERY_APID if apid is None else {apid}
        if apids:
            own = set(apids) if len(packets) == 1 else set(apids) & own
        if own:
            label = name if len(packets) == 1 else f"{name}_{apid}"
            waive = table.waivers(entries)
            item = mdr.item(label, own, *table.layout(entries), line=sheet.line)
            items.append(item.annotated(waive=waive))
    titles = (" ".join(re.sub(r'[,;|"]+', " ", line).split()) for line in sheet.titles)
    description = " ".join(title for title in titles if title and not title.startswith("sep="))
    title = mdr.Title(name, "a field table", description=description, notes=table.losses)
    return mdr.document(title, items)


class _Table:
    def __init__(self, file: str, problems: Problems) -> None:
        self.file = file
        self.problems = problems
        self.losses: list[str] = []

    def _lose(self, row: Row, message: str) -> None:
        self.problems.warn(Source(self.file, row.line), "not-carried", message)
        self.losses.append(f"Not carried over: {message}")

    def _refuse(self, line: int, refusal: Refusal) -> None:
        self.problems.error(Source(self.file, line), refusal.code, refusal.message)

    def packets(self, sheet: Sheet) -> dict[int | None, list[_Entry]]:
        """A row without an APID belongs to the packet above it."""
        named = {
            whole_number(text, "APID") for line in sheet.titles for text in _APID.findall(line)
        }
        apid = named.pop() if len(named) == 1 else None
        packets: dict[int | None, list[_Entry]] = {}
        unknown: dict[str, Row] = {}
        for row in sheet.rows:
            try:
                if "apid" in row.cells:
                    apid = whole_number(row.cells["apid"], "apid")
                if _is_field(row):
                    entry = _entry(row)
                    packets.setdefault(apid, []).append(entry)
                    unknown = dict.fromkeys(row.others, row) | unknown
                elif heading := _APID.search(text := _joined(row)):
                    apid = whole_number(heading[1], "APID")
                elif row.cells.keys() != {"apid"} or row.others:
                    self._lose(row, f'the row "{shortened(text)}" is no field')
            except Refusal as refusal:
                self._refuse(row.line, refusal)
        if None in packets and len(packets) > 1:
            message = "this field has no APID, though later ones do"
            self._refuse(packets[None][0].row.line, Refusal("missing-apid", message))
        for heading_text, row in unknown.items():
            self._lose(row, f'the column "{heading_text}" is not understood')
        return packets

    def waivers(self, entries: list[_Entry]) -> str:
        """Offsets may skip bits, and may name the parts of a wider field."""
        spans = [(e.offset, e.offset + (e.size or 0)) for e in entries if e.offset is not None]
        spans += [(0, PRIMARY_HEADER_BITS)] * bool(spans)
        ends: list[int] = []
        nested, crossed = False, False
        for start, end in sorted(spans, key=lambda span: (span[0], -span[1])):
            ends = [each for each in ends if each > start]
            nested, crossed = nested or bool(ends), crossed or any(each < end for each in ends)
            ends = [*{*ends, end}]
        return "" if not spans else "gap, overlap" if nested and not crossed else "gap"

    def layout(self, entries: list[_Entry]) -> list[Tag]:
        parts = []
        at: int | None = 0
        if not _has_header(entries):
            pairs = zip(_HEADER, HEADER_PLACES, strict=True)
            fields = (tag("COMPONENT", name=name, type="UInt", nbits=n) for name, (_, n) in pairs)
            parts.append(mdr.aggregate("primary_header", *fields))
            at = PRIMARY_HEADER_BITS
            self._check_origin(entries)
        taken, furthest = {entry.name for entry in entries}, at
        for number, entry in enumerate(entries):
            start = furthest if entry.offset is None else entry.offset
            try:
                built = self._field(entry, taken)
                for count in reversed(entry.shape):
                    rule = _rule(count, entry, entries, number)
                    built = [mdr.repeated(built, entry.name, **rule)]
            except Refusal as refusal:
                self._refuse(entry.row.line, refusal)
                continue
            parts += [built[0].annotated(start_bit=None if start == at else start), *built[1:]]
            at = None if start is None or entry.size is None else start + entry.size
            furthest = None if at is None else max(at, furthest or 0)
        return parts

    def _check_origin(self, entries: list[_Entry]) -> None:
        for entry in entries:
            inside = entry.offset is not None and entry.offset < PRIMARY_HEADER_BITS
            if inside and (entry.offset, entry.nbits) not in HEADER_PLACES:
                message = (
                    f'"{entry.name}" starts at bit {entry.offset}, inside the primary header; '
                    f"if the offsets count from the user data, add {PRIMARY_HEADER_BITS} to them"
                )
                self.problems.warn(Source(self.file, entry.row.line), "offset-in-header", message)
                return

    def _field(self, entry: _Entry, taken: set[str]) -> list[Tag]:
        row, cells = entry.row, entry.row.cells
        if cells.get("array_order", "C").upper() == "F" and len(entry.shape) > 1:
            self._lose(row, f'"{entry.name}" is in Fortran order, so its axes are reversed')
        parts = [tag("COMPONENT", name=entry.name, type=entry.kind, nbits=entry.nbits)]
        if entry.kind not in ("Char", "Undef"):
            storage = Storage(entry.kind, entry.nbits, _significances(entry))
            parts = number_parts(entry.name, storage, taken) or []
        if not parts:
            raise Refusal("bad-width", f'"{entry.name}" cannot have {entry.nbits} bits')
        limits: dict[str, Any] = {
            key: real_number(row, key) for key in ("min", "max") if key in cells
        }
        notes = tag("", units=cells.get("units"), **limits, description=cells.get("description"))
        last = parts[-1]
        meaning = self._meaning(entry, shadowed="x" in taken)
        parts[-1] = last._replace(xml=last.xml + notes.xml, children=(*last.children, *meaning))
        return [part._replace(line=row.line) for part in parts]

    def _meaning(self, entry: _Entry, *, shadowed: bool) -> list[Tag]:
        """The conversion and the states."""
        row, cells = entry.row, entry.row.cells
        text = cells.get("calibration", "")
        states = states_in(cells.get("states", "")) or states_in(text)
        if "states" in cells and not states_in(cells["states"]):
            self._lose(row, f'the states "{shortened(cells["states"])}" are not understood')
        formulas: list[Expr | None] = [formula_in(text)] if text and not states_in(text) else []
        formulas += [line_in(row)] if cells.keys() & {"scale", "intercept"} else []
        formulas += [None for heading in row.others if _CALIBRATING.search(heading)][:1]
        found = [mdr.enumerations(states)] if states else []
        if formulas:
            formula = formulas[0] if len(formulas) == 1 else None
            if formula is None:
                cause = "so its value is missing and only its raw value is kept"
                self._lose(row, f'the calibration of "{entry.name}" is not understood, {cause}')
            pieces = [(None, formula or Const(math.nan))]
            found.append(mdr.conversion(pieces, entry.name if shadowed else ""))
        return found


def _joined(row: Row) -> str:
    return " ".join([*row.cells.values(), *row.others.values()])


def _is_field(row: Row) -> bool:
    """False for headings, units, remarks and totals. A lone word or width is a faulty field."""
    name = row.cells.get("name", "")
    if not re.search(r"\w", re.sub(r"\(.*?\)|\[.*?]", "", name + row.cells.get("data_type", ""))):
        return row.cells.get("bit_length", "").isdigit()
    if "data_type" in row.cells:
        return not (name.startswith("#") and name[1:2].isalpha())
    if name.lower().rstrip(":") in ("total", "sum") or name.startswith("#"):
        return False
    return "bit_length" in row.cells or name.isidentifier()


def _entry(row: Row) -> _Entry:
    kept = (*REQUIRED, "units", "description")
    cells = {k: text for k, text in row.cells.items() if k in kept or text.lower() not in _NOTHING}
    name, text = cells.get("name", ""), cells.get("data_type", "")
    match = _TYPE.fullmatch(text)
    if match and match[2]:
        cells.setdefault("bit_length", match[2])
    if lacking := [column for column in REQUIRED if column not in cells]:
        raise Refusal("bad-table", f'the row "{shortened(_joined(row))}" has no {one_of(lacking)}')
    if match is None or match[1].lower() not in _TYPES:
        message = f'"{name}" has the data_type "{text}", which is not uint, int, float, str or fill'
        raise Refusal("bad-value", message + suggestion(text, _TYPES))
    nbits = whole_number(cells["bit_length"], "bit_length")
    if match[2] and int(match[2]) != nbits:
        raise Refusal("conflict", f'"{name}" is a {text}, but its bit_length is {nbits}')
    listed = cells.get("array_shape", "").strip("()[]") if match[3] is None else match[3]
    words = [word.strip() for word in listed.split(",") if word.strip()]
    shape = [
        whole_number(word, "the count") if word[0] in "-0123456789" else word for word in words
    ]
    if cells.get("array_order", "C").upper() == "F":
        shape.reverse()
    units = {"bit_offset": 1, "byte_offset": 8}
    offsets = [n * whole_number(cells[key], key) for key, n in units.items() if key in cells]
    kind, offset = _TYPES[match[1].lower()], sum(offsets) if offsets else None
    return _Entry(row._replace(cells=cells), name, kind, nbits, tuple(shape), offset)


def _has_header(entries: list[_Entry]) -> bool:
    """Whether the table lists the primary header itself."""
    return len(entries) >= len(HEADER_PLACES) and all(
        entry.size == width and entry.offset in (None, start)
        for entry, (start, width) in zip(entries, HEADER_PLACES, strict=False)
    )


def _rule(count: int | str, entry: _Entry, entries: list[_Entry], at: int) -> dict[str, object]:
    if isinstance(count, int):
        return {"count": count}
    if count.lower() != "expand":
        return {"count": FieldRef(count)}
    sizes = [later.size for later in entries[at + 1 :] if later.offset is None]
    if None in sizes or len(entry.shape) > 1:
        message = f'"{entry.name}" expands, so it has one axis and what follows it a fixed size'
        raise Refusal("bad-value", message)
    return {"repeat_to_end": sum(filter(None, sizes))}


def _significances(entry: _Entry) -> list[int]:
    """ccsdspy's digits give, from the least significant byte up, each one's place from the end."""
    text = entry.row.cells.get("byte_order", "big")
    word, count = re.sub(r"[\W_]|endian", "", text.lower()), entry.nbits // 8
    if word in ("big", "be", "msb") or (entry.nbits <= 8 and word in ("little", "le", "lsb")):
        return []
    if entry.nbits % 8 == 0 and count <= 8:
        if word in ("little", "le", "lsb"):
            return list(range(count))
        places = [str(place + 1) for place in range(count)]
        if sorted(word) == places:
            return [word.index(place) for place in reversed(places)]
    cause = "big, little or an order of its bytes such as 2143; little needs whole bytes"
    raise Refusal("bad-value", f'"{entry.name}" has the byte_order "{text}", which is not {cause}')
