"""Parses XML as editors save it, without entities and without the network."""

from __future__ import annotations

import codecs
import itertools
import re
from typing import Any, TypeAlias, cast

from lxml import etree

from mdrkit.model.layout import Source
from mdrkit.read.problems import Problems

XmlNode: TypeAlias = etree._Element

_STARTS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (b"<\0", "utf-16-le"),
    (b"\0<", "utf-16-be"),
)
_STRAY_BYTES = {0xDC00 + n: bytes([n]).decode("cp1252", "replace") for n in range(128, 256)}
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
_DECLARATION = re.compile(rb"\s*<\?xml\s[^>]*\?>")
_PROLOG = re.compile(rb"(?:\s+|<!--.*?-->|<\?.*?\?>)*+", re.DOTALL)
_MARKUP = re.compile(
    rb"""<!--.*?-->|<!\[CDATA\[.*?]]>|<\?.*?\?>|(<[^/!?](?:[^>"']+|"[^"]*"|'[^']*')*+>)""",
    re.DOTALL,
)
_LAST_COUNTED_LINE = 65535


class _Parser(etree.XMLParser):
    """libxml2 only estimates an element's line past 65535, so `lines` keeps those."""

    lines: dict[XmlNode, int]

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.lines = {}


def decode_text(data: bytes) -> str:
    """The text, by what its bytes are rather than by what it declares; lines end in LF."""
    data = data.removeprefix(codecs.BOM_UTF8)
    declared = _DECLARED.match(data)
    encodings = [name for start, name in _STARTS if data.startswith(start)][:1] or ["utf-8"]
    if declared and not declared[1].lower().startswith((b"utf", b"ucs")):
        encodings.append(declared[1].decode())
    for encoding in encodings:
        try:
            text = data.decode(encoding)
            break
        except (UnicodeError, LookupError):
            continue
    else:
        # A stray byte must not turn the rest of a UTF-8 file into another encoding.
        text = data.decode(errors="surrogateescape").translate(_STRAY_BYTES)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def parse_xml(data: bytes, file: str, problems: Problems) -> XmlNode | None:
    """The root element, without comments; None, with one diagnostic, if there is none."""
    if not data.isascii() or b"\r" in data or b"\0" in data[:2]:
        data = decode_text(data).encode(errors="replace")
    if declaration := _DECLARATION.match(data):
        data = b"\n" * declaration[0].count(b"\n") + data[declaration.end() :]
    prolog = _PROLOG.match(data)
    first = prolog.end() if prolog else 0
    if not data.startswith(b"<", first):
        cause = "is empty" if first == len(data) else "is not XML"
        problems.error(Source(file, 1), "malformed-xml", f"the file {cause}")
        return None
    has_doctype = data.startswith(b"<!DOCTYPE", first)
    if has_doctype and (entity := data.find(b"<!ENTITY", first)) >= 0:
        _refuse_entity(Source(file, data.count(b"\n", 0, entity) + 1), problems)
        return None
    parser = _Parser(
        encoding="utf-8",
        resolve_entities=False,
        no_network=True,
        load_dtd=False,
        remove_comments=True,
        remove_pis=True,
        collect_ids=False,
    )
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        cause = re.sub(r",? (use XML_PARSE_HUGE.*|line \d+, column \d+$)", "", error.msg).strip()
        problems.error(Source(file, error.lineno or 1), "malformed-xml", cause)
        return None
    for undeclared in parser.error_log if has_doctype else ():
        if "ENTITY" in undeclared.type_name:
            _refuse_entity(Source(file, undeclared.line), problems)
            return None
    if data.count(b"\n") >= _LAST_COUNTED_LINE:
        parser.lines = _late_lines(root, data)
    return root


def _late_lines(root: XmlNode, data: bytes) -> dict[XmlNode, int]:
    ends = [match.end() for match in _MARKUP.finditer(data) if match[1]]
    counts = (data.count(b"\n", start, end) for start, end in itertools.pairwise([0, *ends]))
    lines = zip(root.iter(), itertools.accumulate(counts), strict=False)
    return {node: line + 1 for node, line in lines if line + 1 >= _LAST_COUNTED_LINE}


def _refuse_entity(source: Source, problems: Problems) -> None:
    problems.error(source, "entity", "XML entities are not expanded; use a CONSTANT or a COMMON")


def line_of(node: XmlNode) -> int:
    line = cast(int, node.sourceline) or 0
    if line < _LAST_COUNTED_LINE:
        return line
    parser = node.getroottree().parser
    return parser.lines.get(node, line) if isinstance(parser, _Parser) else line


def new_root(tag: str, namespaces: dict[str, str]) -> XmlNode:
    """The root of a tree that is built rather than parsed, whose lines `set_line` gives."""
    return _Parser().makeelement(tag, nsmap=namespaces)


def set_line(node: XmlNode, line: int) -> None:
    node.sourceline = min(line, _LAST_COUNTED_LINE)  # type: ignore[assignment]
    if line >= _LAST_COUNTED_LINE:
        cast(_Parser, node.getroottree().parser).lines[node] = line


def starts_as_xml(data: bytes) -> bool:
    return data.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")[:1] in (b"<", b"")


def local_name(node: XmlNode) -> str:
    return node.tag.rpartition("}")[2]


def describe_tag(tag: str) -> str:
    namespace, _, name = tag.removeprefix("{").rpartition("}")
    return f'<{name}> in the namespace "{namespace}"' if namespace else f"<{name}>"
