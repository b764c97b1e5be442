"""Puts the handbook's pages in a common frame, and writes them with the search index."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from importlib.resources import files
from pathlib import Path

from mdrkit.errors import OutputError
from mdrkit.export.handbook import pages
from mdrkit.export.handbook.fields import Layout
from mdrkit.export.html import Content, base_style, page, tag
from mdrkit.model.definition import Definition, Packet
from mdrkit.model.describe import apids_text, packet_title

_HEAD = (
    tag("link", rel="stylesheet", href="handbook.css"),
    tag("link", rel="icon", href="data:,"),
    tag("script", src="search.js", defer=True),
)


def write_handbook(definition: Definition, folder: str | os.PathLike[str]) -> Path:
    """Write the handbook into `folder`, and return the path of its first page."""
    folder = Path(folder)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in _Site(definition).files():
            (folder / name).write_text(text, encoding="utf-8")
    except OSError as error:
        raise OutputError(f"cannot write the handbook to {folder}: {error.strerror}") from error
    return folder / "index.html"


class _Site:
    def __init__(self, definition: Definition) -> None:
        self.definition = definition
        self.index: list[object] = []
        self.shelves: dict[str, dict[tuple[int, ...], Packet]] = {}
        for apids, packet in _layouts(definition):
            self.shelves.setdefault(packet.instrument, {})[apids] = packet
        self.declarations = {
            f"declaration_{number}.html": each
            for number, each in enumerate(definition.declarations, 1)
        }

    def files(self) -> Iterator[tuple[str, str]]:
        definition = self.definition
        yield self._page("index.html", "Contents", pages.overview(definition, self.shelves))
        for shelf in self.shelves.values():
            for apids, packet in shelf.items():
                name, layout = pages.packet_file(apids), Layout(packet)
                title = f"{apids_text(apids, 2)} {packet_title(packet)}"
                self._list(name, title, layout, " ".join(f"{n} {n:#x} 0x{n:03x}" for n in apids))
                yield self._page(name, title, pages.packet_page(apids, layout))
        for name, declaration in self.declarations.items():
            title = f"{pages.declaration_kind(declaration)} {declaration.name}"
            layout = Layout(declaration.packet)
            self._list(name, title, layout, "")
            yield self._page(name, title, pages.declaration_page(declaration, layout))
        if definition.settings:
            entries = [
                [each.setting.name, "", each.description, ""] for each in definition.settings
            ]
            self.index.append(["settings.html", "Settings", "", "", entries])
            yield self._page("settings.html", "Settings", pages.settings_page(definition))
        yield self._page("revisions.html", "Revision record", pages.revisions_page(definition))
        assets = files(__package__)
        yield "handbook.css", base_style() + assets.joinpath("handbook.css").read_text("utf-8")
        yield "search.js", assets.joinpath("search.js").read_text("utf-8")
        index = json.dumps(self.index, separators=(",", ":")).replace("<", "\\u003c")
        yield "search-index.js", f"window.handbookIndex = {index};\n"

    def _list(self, file: str, title: str, layout: Layout, keywords: str) -> None:
        """Enter a page and its fields in the search index; search.js says what each column is."""
        entries: dict[str, list[str]] = {}
        for field in layout.packet.fields:
            words = [field.units, *(state.name for state in field.states)]
            words += [
                value for name, value in field.metadata if name in ("mnemonic", "display_name")
            ]
            entry = [field.name, layout.link(field), field.description, " ".join(words).strip()]
            entries.setdefault(field.name, entry)
        self.index.append([file, title, layout.packet.description, keywords, [*entries.values()]])

    def _page(self, name: str, title: str, content: Content) -> tuple[str, str]:
        search = tag("input", type="search", id="search", placeholder="Search", aria_label="Search")
        navigation = tag(
            "nav",
            tag("a", self.definition.name, href="index.html", class_="home"),
            search,
            tag("ul", self._menu(name)),
        )
        results = tag("section", id="results", hidden=True, aria_live="polite")
        body = tag("main", results, tag("article", content, id="content"))
        return name, page(f"{title} - {self.definition.name}", navigation, body, head=_HEAD)

    def _menu(self, current: str) -> Iterator[Content]:
        """Every instrument, with the packets of the current page's own."""

        def item(file: str, *text: Content) -> Content:
            return tag("li", tag("a", text, href=file, aria_current=file == current and "page"))

        for number, (instrument, shelf) in enumerate(self.shelves.items()):
            yield item(f"index.html#instrument-{number}", instrument)
            named = {pages.packet_file(apids): (apids, packet) for apids, packet in shelf.items()}
            if current in named:
                links = (
                    item(file, tag("code", apids_text(apids[:1])), " ", packet.name)
                    for file, (apids, packet) in named.items()
                )
                yield tag("li", tag("ul", links))
        yield tag("li", tag("hr"))
        for file, declaration in self.declarations.items():
            yield item(file, f"{pages.declaration_kind(declaration)} {declaration.name}")
        if self.definition.settings:
            yield item("settings.html", "Settings")
        yield item("revisions.html", "Revision record")


def _layouts(definition: Definition) -> Iterator[tuple[tuple[int, ...], Packet]]:
    """Each layout with the APIDs that have it in this release, which may override some."""
    for packet in definition.distinct_packets():
        yield tuple(sorted(n for n in packet.apids if definition.packets.get(n) is packet)), packet
