"""Finds the files of a release, and parses each."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import NamedTuple

from mdrkit.bundled import RELEASES
from mdrkit.model.layout import Source
from mdrkit.read.library import Document
from mdrkit.read.problems import Problems, suggestion
from mdrkit.read.xmlfile import XmlNode, describe_tag, line_of, local_name, parse_xml, starts_as_xml

_SIBLING_BYTES = 64 << 20


class Location(NamedTuple):
    path: Path
    bundled: bool = False

    @property
    def name(self) -> str:
        path = self.path.resolve()
        return path.name if path.is_dir() else path.stem

    def files(self) -> list[Path]:
        return xml_files(self.path) if self.path.is_dir() else [self.path]


def xml_files(folder: Path) -> list[Path]:
    try:
        paths = sorted(folder.iterdir())
    except OSError:
        return []
    return [
        p for p in paths if p.suffix.lower() == ".xml" and p.name[0] not in ".~" and p.is_file()
    ]


def bundled_names() -> list[str]:
    return sorted(path.name for path in RELEASES.iterdir() if path.is_dir())


def locate(
    source: str | os.PathLike[str], problems: Problems, asked_at: Source | None = None
) -> Location | None:
    """A folder of definitions goes before the bundled release of its name, with a warning.

    `asked_at` is the place of an `extends`, from whose file a path counts.
    """
    text = os.fspath(source)
    path = Path(asked_at.file).parent / text if asked_at else Path(text)
    where = asked_at or Source(text)
    holds_files = os.path.isdir(path) and bool(xml_files(path))
    if isinstance(source, str) and source in bundled_names():
        if not holds_files or path.samefile(RELEASES / source):
            return Location(RELEASES / source, bundled=True)
        message = f'"{text}" is read from the folder {path.resolve()}, not from the bundled release'
        problems.warn(where, "shadowed-release", f'{message}; write "./{text}" if that is meant')
    if text and (holds_files or (os.path.exists(path) and not path.is_dir())):
        return Location(path)
    if text and os.path.isdir(path):
        message = f'the folder "{text}" holds no .xml file'
    else:
        names = bundled_names()
        message = f'"{text}" is no file, folder or bundled release ({", ".join(names)})'
        message += suggestion(text, names)
    problems.error(where, "unknown-release" if asked_at else "unreadable", message)
    return None


def read_document(
    path: Path, problems: Problems, apids: Collection[int] | None = None
) -> Document | None:
    """XTCE and field tables are known by their content, and converted for `apids` or for all."""
    file = str(path)
    try:
        data = path.read_bytes()
    except OSError as error:
        problems.error(Source(file), "unreadable", error.strerror or str(error))
        return None
    if not starts_as_xml(data):
        from mdrkit.read.foreign import from_text

        root = from_text(data, file, problems, apids)
    elif (root := parse_xml(data, file, problems)) is None or root.tag == "MDR":
        return None if root is None else Document(file, root)
    elif local_name(root) == "SpaceSystem":
        from mdrkit.read.foreign import from_xtce

        root = from_xtce(root, file, problems, apids)
    else:
        wanted = "an MDR file has <MDR> and XTCE has <SpaceSystem>"
        message = f"the root element is {describe_tag(root.tag)}, where {wanted}"
        problems.error(Source(file, line_of(root)), "wrong-root", message)
        return None
    return None if root is None else Document(file, root, converted=True)


def siblings(document: Document) -> Iterator[Document]:
    """The other files of the release that a file belongs to.

    They stand beside it and name the same `release` or `database`. One that defines any of the
    same APIDs or common names is another version of the file, and is left out.
    """
    path, root = Path(document.file), document.root
    mine = _defined(root)
    for other in xml_files(path.parent):
        if other.name == path.name or other.stat().st_size > _SIBLING_BYTES:
            continue
        found = read_document(other, Problems())
        if found is None or found.converted or not mine.isdisjoint(_defined(found.root)):
            continue
        if any(found.root.get(key) == root.get(key) for key in ("release", "database")):
            yield found._replace(borrowed=True)


def _defined(root: XmlNode) -> set[tuple[str, str]]:
    apids = root.iterfind("INSTRUMENT/TELEMETRY/TELEMETRY_ITEM/ATTRIBUTE[@name='apid']")
    members = (node for node in root.iterfind("COMMON/*") if node.tag != "ATTRIBUTE")
    return {("apid", node.get("value", "")) for node in apids} | {
        (node.tag, node.get("name", "")) for node in members
    }
