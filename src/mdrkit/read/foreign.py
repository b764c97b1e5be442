"""Definitions in other formats, which are turned into MDR and then read like any other."""

from __future__ import annotations

from collections.abc import Collection

from mdrkit.model.layout import Source
from mdrkit.read.mdrwriter import to_xml
from mdrkit.read.problems import Problems, has_errors
from mdrkit.read.xmlfile import XmlNode, parse_xml


def from_xtce(
    root: XmlNode, file: str, problems: Problems, apids: Collection[int] | None
) -> XmlNode | None:
    from mdrkit.read.xtce.packets import xtce_document

    own = Problems()
    document = xtce_document(root, file, own, apids)
    problems.extend(own.listed())
    return None if has_errors(own.listed()) else to_xml(document)


def from_text(
    data: bytes, file: str, problems: Problems, apids: Collection[int] | None
) -> XmlNode | None:
    """A field table. Anything else is left to the XML parser, which says what is wrong."""
    from mdrkit.read.table import table_document
    from mdrkit.read.table_rows import BadTable, read_sheet

    try:
        sheet = read_sheet(data)
    except BadTable as bad:
        problems.error(Source(file, bad.line), "bad-table", str(bad))
        return None
    if sheet is None:
        return parse_xml(data, file, problems)
    own = Problems()
    document = table_document(sheet, file, own, apids)
    problems.extend(own.listed())
    return None if has_errors(own.listed()) else to_xml(document)
