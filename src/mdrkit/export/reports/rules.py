"""Reads a user's limits, valid states or trends from a table saved by a spreadsheet."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from mdrkit.errors import InputError, MdrError
from mdrkit.export.reports.conditions import Conditions
from mdrkit.export.reports.durations import parse_duration
from mdrkit.export.reports.job import Rule, located
from mdrkit.read.problems import Refusal, one_of, suggestion
from mdrkit.read.table_rows import Row, Sheet, Vocabulary, read_sheet, real_number, whole_number

_MOST_BYTES = 16 << 20
_COMMON = {
    "point": "point lrv lrvid lrvname name field fieldname mnemonic parameter",
    "apid": "apid",
    "condition": "condition when boolean expression booleanexpression",
    "remarks": "description comment comments note notes remark remarks",
}
_SIDES = {
    "Lo": ("min", "lo", "low", "lower", "minimum"),
    "Up": ("max", "up", "hi", "high", "upper", "maximum"),
}
_LEVELS = {
    "fCrit": ("critical", "fcrit", "crit", "red", ""),
    "fWarn": ("warning", "fwarn", "warn", "yellow"),
    "aSet1": ("set1", "aset1"),
    "aSet2": ("set2", "aset2"),
}
_LIMITS = {
    level + side: " ".join(
        spelling + tail
        for name in names
        for end in ends
        for spelling in (name + end, end + name)
        for tail in ("", "limit")
    )
    for level, names in _LEVELS.items()
    for side, ends in _SIDES.items()
}
_COLUMNS = {
    "limits": _LIMITS,
    "states": {"states": "validstates states validstate state valid allowed allowedstates"},
    "trend": {"window": "window", "step": "step", "wild": "wild"},
}
_EXAMPLES = {
    "limits": "point, min, max, warning_min, warning_max",
    "states": "point, valid_states",
    "trend": "point, window, step, wild",
}
_NOTHING = ("-", "\u2013", "\u2014", "n/a", "#n/a", "na", "none", "null")


def read_rules(path: str, report: str, conditions: Conditions) -> tuple[list[Rule], list[str]]:
    """The rules of a file for the `limits`, `states` or `trend` report, and remarks on it."""
    sheet, rules, ignored = _sheet(path, report), [], dict[str, None]()
    for row in sheet.rows:
        place = f"{path}:{row.line}"
        with located(place):
            try:
                rule = _rule(row, place, report, conditions)
            except Refusal as refusal:
                raise MdrError(refusal.message) from None
        if rule is not None:
            rules.append(rule)
            ignored.update(dict.fromkeys(key for key in row.others if not _is_stray(key)))
    if not rules:
        raise MdrError(f"{path}: no row below the headings sets anything for a point")
    usual = _EXAMPLES[report].split(", ")
    return rules, [
        f'The column "{key}" of {path} is ignored{suggestion(key, usual) or "."}' for key in ignored
    ]


def _sheet(path: str, report: str) -> Sheet:
    try:
        with Path(path).open("rb") as file:
            data = file.read(_MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    if len(data) > _MOST_BYTES:
        raise InputError(f"{path} is too large to be a table of points")
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{path} is a workbook; save its sheet as CSV")
    spellings = _COMMON | _COLUMNS[report]
    try:
        sheet = read_sheet(data, Vocabulary(spellings, tuple(spellings), (*_LIMITS, "wild")))
    except Refusal as refusal:
        raise InputError(f"{path}: {refusal.message}") from None
    if sheet is None or "point" in sheet.lacking:
        raise InputError(f"{path} has no row of headings such as {_EXAMPLES[report]}")
    if report != "trend" and set(_COLUMNS[report]) <= set(sheet.lacking):
        wanted = one_of(_EXAMPLES[report].split(", ")[1:])
        raise InputError(f"{path}:{sheet.line}: there is no column such as {wanted}")
    return sheet


def _rule(row: Row, place: str, report: str, conditions: Conditions) -> Rule | None:
    """None for a row that sets nothing, such as a heading of a group or a footnote."""
    cells = {key: text for key, text in row.cells.items() if text.lower() not in _NOTHING}
    strays = [text for key, text in row.others.items() if _is_stray(key)]
    terms: dict[str, Any] = {}
    if report == "states":
        if "states" in row.cells:
            terms["states"] = [row.cells["states"], *strays]
    else:
        terms = {
            key: parse_duration(text) if key in ("window", "step") else _number(row, key)
            for key, text in cells.items()
            if key in _COLUMNS[report]
        }
        if terms and strays:
            raise MdrError(f'"{strays[0]}" has no heading; does a cell hold the separator?')
    if not terms and (report != "trend" or "point" not in cells):
        return None
    if "point" not in row.cells:
        raise MdrError("the row names no point")
    for level in _LEVELS:
        if (low := terms.get(f"{level}Lo", -math.inf)) > (
            high := terms.get(f"{level}Up", math.inf)
        ):
            raise MdrError(f"the lower limit, {low}, is above the upper one, {high}")
    apid = f"{whole_number(cells['apid'], 'the APID')}:" if "apid" in cells else ""
    condition = conditions.parse(cells["condition"]) if "condition" in cells else None
    return Rule(place, apid + row.cells["point"], condition, terms)


def _is_stray(heading: str) -> bool:
    """Whether this is what the reader calls a cell that has no heading."""
    return heading.startswith("number ") and heading[7:].isdigit()


def _number(row: Row, column: str) -> float:
    number, text = real_number(row, column), row.cells[column]
    if not abs(number) < 1e308:
        raise MdrError(f'{column} "{text}" is too large; leave the cell empty for no limit')
    return number
