"""Reads the entries of one manifest."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from mdrkit import limits
from mdrkit.read.problems import Problems, shortened
from mdrkit.read.xmlfile import XmlNode, decode_text, line_of, local_name, parse_xml
from mdrkit.verify.forms import Form

_HEAD_BYTES = 1 << 16
_REMARKS = re.compile(r"<!--.*?(?:-->|\Z)", re.DOTALL)
_FIRST_TAG = re.compile(r"<(?:[\w.-]+:)?([\w.-]+)")
_SEPARATOR = re.compile(r"[\s,:;]+")


class Entry(NamedTuple):
    """What a manifest says of one file."""

    name: str
    size: int | None
    sum: int | None
    failed: bool = False


class Manifest:
    """`flaws` tell of what could not be read, and `entries` are the rest."""

    def __init__(self, path: Path, form: Form) -> None:
        self.form = form
        self.entries: list[Entry] = []
        self.flaws: list[str] = []
        if path.stat().st_size > limits.MANIFEST_BYTES:
            self.flaws.append(f"it is larger than the limit of {limits.MANIFEST_BYTES:,} bytes")
        elif form.line:
            self._read_text(path.read_bytes())
        else:
            self._read_xml(path.read_bytes())

    def _read_text(self, data: bytes) -> None:
        order = self.form.line
        stripped = enumerate(map(str.strip, decode_text(data).split("\n")), 1)
        lines = [(number, text) for number, text in stripped if text.strip("\x1a\0")[:1] not in "#"]
        lines.reverse()
        if not lines:
            self.flaws.append("it is empty")
        while lines:
            number, text = lines.pop()
            words = _words(text, order)
            if words is None and lines and _words(lines[-1][1], order) is None:
                words = _words(f"{text} {lines.pop()[1]}", order)
            if words is None:
                self.flaws.append(f'line {number}: "{shortened(text)}" is not "{" ".join(order)}"')
            else:
                # A star is how md5sum and its kin mark a file that they read as binary.
                self._add(number, words | {"name": words["name"].removeprefix("*")})

    def _read_xml(self, data: bytes) -> None:
        problems, tags = Problems(), self.form.tags
        root = parse_xml(data, "", problems)
        for found in problems.listed():
            cause = "XML entities are not expanded" if found.code == "entity" else found.message
            self.flaws.append(f"line {found.line}: {cause}")
        if root is None:
            return
        nodes = list(_elements(root, tags["entry"]))
        for node in nodes:
            texts = _members(node)
            words: dict[str, str] = {
                role: next((texts[tag] for tag in tags[role] if tag in texts), "")
                for role in ("name", "size", "sum")
                if role in tags
            }
            mark = self.form.failed
            self._add(
                line_of(node), words, bool(mark and texts.get(mark[0], "").lower() == mark[1])
            )
        for node in _elements(root, tags.get("count", ())):
            stated = (node.text or "").strip()
            if _number(stated, 10) != len(nodes):
                cause = f'it counts "{shortened(stated)}" files and lists {len(nodes)}'
                self.flaws.append(f"line {line_of(node)}: {cause}")

    def _add(self, line: int, words: dict[str, str], failed: bool = False) -> None:
        form, name = self.form, words["name"]
        if not name:
            self.flaws.append(f"line {line}: an entry has no name")
            return
        size, total = _number(words.get("size", ""), 10), _number(words.get("sum", ""), form.radix)
        if total is not None and not _is_whole(words["sum"], total, form):
            total = None
        for role, value, kind in (("size", size, "a number"), ("sum", total, form.algorithm)):
            if role in words and value is None and not failed:
                cause = f'the {role} of {shortened(name)} is "{shortened(words[role])}", not {kind}'
                self.flaws.append(f"line {line}: {cause}")
        self.entries.append(Entry(name, size, total, failed))


def form_of(path: Path, forms: Sequence[Form]) -> Form | None:
    """The kind of manifest that a file is. XML is known by its root, even if it is broken."""
    candidates = [form for form in forms if form.may_be(path.name)]
    root = None
    if any(form.tags for form in candidates):
        with path.open("rb") as file:
            head = file.read(_HEAD_BYTES)
        # Without their zeros, the wide encodings spell a tag as ASCII does.
        tag = _FIRST_TAG.search(_REMARKS.sub("", head.replace(b"\0", b"").decode("latin-1")))
        root = tag and tag[1].lower()
    return next((form for form in candidates if form.line or root in form.tags["root"]), None)


def sum_text(value: int, form: Form) -> str:
    """A sum as the manifest would write it."""
    return str(value) if form.radix == 10 else f"{value:0{2 * _sum_bytes(form)}x}"


def _sum_bytes(form: Form) -> int:
    if form.algorithm == "crc32":
        return 4
    return hashlib.new(form.algorithm, usedforsecurity=False).digest_size


def _is_whole(text: str, value: int, form: Form) -> bool:
    """A digest that has lost digits says nothing of its file. A CRC is written as a number."""
    size = _sum_bytes(form)
    padded = form.radix == 16 and form.algorithm != "crc32"
    return len(text) == 2 * size if padded else value < 1 << 8 * size


def _number(text: str, radix: int) -> int | None:
    digits = r"\+?[0-9]{1,200}" if radix == 10 else r"[0-9a-fA-F]{1,200}"
    return int(text, radix) if re.fullmatch(digits, text) else None


def _words(text: str, order: list[str]) -> dict[str, str] | None:
    """Numbers are cut from both ends, so that the name between them may hold separators."""
    before = order.index("name")
    after = len(order) - 1 - before
    *first, rest = _SEPARATOR.split(text, maxsplit=before) if before else [text]
    last = _SEPARATOR.split(rest[::-1], maxsplit=after) if after else [rest[::-1]]
    words = [*first, *(word[::-1] for word in reversed(last))]
    return dict(zip(order, words, strict=True)) if len(words) == len(order) else None


def _elements(root: XmlNode, names: Sequence[str]) -> Iterator[XmlNode]:
    return (node for node in root.iter("{*}*") if local_name(node).lower() in names)


def _members(node: XmlNode) -> dict[str, str]:
    """An entry's XML attributes and children, with values that were wrapped made whole."""
    texts = [(str(key).rpartition("}")[2], str(value)) for key, value in node.items()]
    texts += [(local_name(child), child.text or "") for child in node.iterchildren("{*}*")]
    return {key.lower(): "".join(map(str.strip, text.split("\n"))) for key, text in texts}
