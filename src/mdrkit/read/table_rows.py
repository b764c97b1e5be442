"""Finds the rows and columns of a field table, however a spreadsheet has saved it."""

from __future__ import annotations

import contextlib
import csv
import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from mdrkit.read.problems import Refusal
from mdrkit.read.syntax import parse_number
from mdrkit.read.xmlfile import decode_text

REQUIRED = ("name", "data_type", "bit_length")

_SPELLINGS = {
    "name": "name fieldname field parametername parameter mnemonic",
    "data_type": "datatype type fieldtype dtype",
    "bit_length": "bitlength bits nbits numbits numberofbits bitsize bitwidth bitlen lengthbits "
    "lengthinbits sizebits sizeinbits widthbits widthinbits datasize length size width",
    "bit_offset": "bitoffset startbit offsetbits offsetinbits bitposition",
    "byte_offset": "byteoffset startbyte offsetbytes offsetinbytes",
    "byte_order": "byteorder endianness endian",
    "array_shape": "arrayshape shape",
    "array_order": "arrayorder",
    "apid": "apid",
    "description": "description desc comment comments notes",
    "units": "units unit",
    "calibration": "calibration conversionformula formula equation conversion",
    "scale": "scale scalefactor gain slope",
    "intercept": "intercept bias",
    "states": "states enumeration enumerations enum",
    "min": "min minimum",
    "max": "max maximum",
}
_REAL = ("scale", "intercept", "min", "max")
_SEPARATORS = ",;\t| "
_TITLE_ROWS = 200
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\x1a"))
_GROUPED = re.compile(r"[1-9]\d{0,2}([,. '\u2019])\d{3}(?:\1\d{3})*")


class Vocabulary:
    """A kind of table: each column's spellings, and the columns that its headings are known by.

    `reals` are the columns of numbers that may have a decimal sign.
    """

    def __init__(
        self, spellings: dict[str, str], required: tuple[str, ...], reals: tuple[str, ...] = _REAL
    ) -> None:
        self.required = required
        self.reals = reals
        self.columns = {word: name for name, words in spellings.items() for word in words.split()}
        self.ranks = {word: rank for rank, word in enumerate(self.columns)}


_FIELD_TABLE = Vocabulary(_SPELLINGS, REQUIRED)


class BadTable(Exception):
    """The file cannot be cut into rows."""

    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.line = line


class Row(NamedTuple):
    """`cells` go by their column's usual name; `others` by the heading of an unknown one.

    `decimal_commas` says that some number in the table has a comma.
    """

    line: int
    cells: dict[str, str]
    others: dict[str, str]
    decimal_commas: bool = False


class Sheet(NamedTuple):
    """`lacking` names the required columns that the heading row does not have."""

    titles: list[str]
    line: int
    lacking: list[str]
    rows: list[Row]


def read_sheet(data: bytes, vocabulary: Vocabulary = _FIELD_TABLE) -> Sheet | None:
    """None if no row looks like the headings of that kind of table."""
    if data.startswith(_WORKBOOKS):
        raise BadTable(1, "this is a workbook or an archive; save the sheet as CSV")
    lines = _text(data).translate(_INVISIBLE).split("\n")
    best, found = 1, None
    for number, line in enumerate(lines[:_TITLE_ROWS]):
        for separator in _SEPARATORS:
            headings = next(_records([line[:10_000]], separator), (0, []))[1]
            score = len(set(vocabulary.required) & set(_columns(headings, vocabulary)))
            if score > best and (separator != " " or score >= len(REQUIRED)):
                best, found = score, (number, separator, headings)
    if found is None:
        return None
    number, separator, headings = found
    columns = _columns(headings, vocabulary)
    rows = [
        _row(line, cells, columns, headings)
        for line, cells in _body(lines, number + 1, separator)
        if any(cells) and cells != headings and not cells[0].startswith("# ")
    ]
    if any("," in row.cells.get(column, "") for row in rows for column in vocabulary.reals):
        rows = [row._replace(decimal_commas=True) for row in rows]
    lacking = [column for column in vocabulary.required if column not in columns]
    return Sheet(lines[:number], number + 1, lacking, rows)


def _text(data: bytes) -> str:
    """UTF-16 without a byte-order mark shows by its zero bytes."""
    head = data[:400]
    zeros = head[::2].count(0), head[1::2].count(0)
    if (
        max(zeros) > len(head) // 4
        and not min(zeros)
        and data[:2] not in (b"\xff\xfe", b"\xfe\xff")
    ):
        data = (b"\xfe\xff" if zeros[0] else b"\xff\xfe") + data
    return decode_text(data)


def _records(lines: list[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    """Each record's first line, from 1, and its cells."""
    ended = (f"{line.strip() if separator == ' ' else line}\n" for line in lines)
    reader = csv.reader(ended, delimiter=separator, skipinitialspace=True)
    last = 0
    for cells in reader:
        yield last + 1, [" ".join(cell.split()) for cell in cells]
        last = reader.line_num


def _body(lines: list[str], above: int, separator: str) -> list[tuple[int, list[str]]]:
    """The records after the first lines. An open quotation would swallow a line added last."""
    records: list[tuple[int, list[str]]] = []
    with contextlib.suppress(csv.Error):  # A cell beyond the size limit is an open quotation too.
        records.extend(_records([*lines[above:], ""], separator))
    if not records or above + records[-1][0] <= len(lines):
        line = above + (records[-1][0] if records else 1)
        raise BadTable(line, "a quotation mark here or in the next row is never closed")
    return [(above + line, cells) for line, cells in records]


def _columns(headings: list[str], vocabulary: Vocabulary) -> list[str]:
    """Of several headings for one column, the most usual counts. The others are unknown."""
    words = [re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", h)).lower() for h in headings]
    columns = [""] * len(words)
    for place in sorted(range(len(words)), key=lambda at: vocabulary.ranks.get(words[at], 0)):
        column = vocabulary.columns.get(words[place], "")
        if column not in columns:
            columns[place] = column
    if "offset" in words and vocabulary is _FIELD_TABLE:
        meaning = "intercept" if "scale" in columns else "bit_offset"
        columns[words.index("offset")] = "" if meaning in columns else meaning
    return columns


def _row(line: int, cells: list[str], columns: list[str], headings: list[str]) -> Row:
    at = columns.index("data_type") if "data_type" in columns else len(cells)
    while at + 1 < len(cells) and cells[at].count("(") > cells[at].count(")"):
        cells[at : at + 2] = [f"{cells[at]}, {cells[at + 1]}"]  # An array's shape, not quoted.
    row = Row(line, {}, {})
    for place, cell in enumerate(cells):
        if cell and place < len(columns) and columns[place]:
            row.cells[columns[place]] = cell
        elif cell:
            row.others["".join(headings[place : place + 1]) or f"number {place + 1}"] = cell
    return row


def _plain(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).replace("\u2212", "-")
    return text.removeprefix("=").strip("'\" ")


def whole_number(text: str, column: str) -> int:
    """Digits may be grouped in thousands, or followed by a fraction of zero."""
    plain = _plain(text)
    if (grouped := _GROUPED.fullmatch(plain)) and not re.fullmatch(r"\d+[.,]000", plain):
        plain = plain.replace(grouped[1], "")
    elif grouped:
        raise Refusal("bad-number", f'{column} "{text}" can be read in two ways; write digits only')
    number = parse_number(plain.replace(",", "."))
    if number is None or number < 0 or number % 1 != 0:
        raise Refusal("bad-number", f'{column} "{text}" is not a whole number from 0 up')
    return int(number)


def real_number(row: Row, column: str, default: float = 0) -> float:
    """A comma is a decimal sign. What might be grouping thousands instead is refused."""
    text = row.cells.get(column, str(default))
    plain = _plain(text)
    grouped = _GROUPED.fullmatch(plain.lstrip("+-"))
    if grouped and grouped[1] not in ".,":
        plain = plain.replace(grouped[1], "")
    elif grouped and (grouped[1] == "," or row.decimal_commas):
        mend = "write thousands without a sign, or add a decimal"
        raise Refusal("bad-number", f'{column} "{text}" can be read in two ways; {mend}')
    number = parse_number(plain.replace(",", "."))
    if number is None:
        raise Refusal("bad-number", f'{column} "{text}" is not a number')
    return number
