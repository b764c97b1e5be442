"""Reads a release: finds its files, follows `extends`, and builds the `Definition`."""

from __future__ import annotations

import dataclasses
import os
import threading
from collections import ChainMap
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, cast

from mdrkit.bundled import RELEASES
from mdrkit.collector import collector_paused
from mdrkit.errors import DefinitionError, Diagnostic
from mdrkit.model.definition import Definition, Packet
from mdrkit.model.layout import Source
from mdrkit.read.constants import Constants
from mdrkit.read.files import Location, locate, read_document, siblings
from mdrkit.read.library import Document, Library
from mdrkit.read.problems import Problems, has_errors, suggestion
from mdrkit.read.xmlfile import line_of

_DANGLING = ("unknown-ref", "unknown-name", "unknown-apid", "unknown-setting", "bad-number")


def read_definition(
    source: str | os.PathLike[str], settings: Mapping[str, object] | None = None
) -> Definition:
    """A bundled release by name, a file or a folder. Raises `DefinitionError` with every problem.

    The packets of a bundled release are built when they are first asked for.
    """
    definition, diagnostics = _read(source, dict(settings or {}), thorough=False)
    if definition is None or has_errors(diagnostics):
        raise DefinitionError(diagnostics)
    return definition


def inspect_definition(
    source: str | os.PathLike[str], settings: Mapping[str, object] | None = None
) -> tuple[Definition | None, list[Diagnostic]]:
    """As much of a release as can be read, and its problems. A bundled one is read in full too.

    A definition that comes with errors is fit only for further checks.
    """
    return _read(source, dict(settings or {}), thorough=True)


@collector_paused()
def _read(
    source: str | os.PathLike[str], settings: dict[str, object], *, thorough: bool
) -> tuple[Definition | None, list[Diagnostic]]:
    reading = _Reading(settings)
    definition = reading.whole(source, thorough=thorough)
    if reading.alone and reading.dangling():
        again = _Reading(settings, borrow=True)
        fuller = again.whole(source, thorough=thorough)
        if again.dangling() < reading.dangling():
            reading, definition = again, fuller
    diagnostics = reading.problems.take()
    if any(found.code == "malformed-xml" for found in diagnostics):
        # What dangles may well be in the file that could not be parsed.
        diagnostics = [found for found in diagnostics if not found.code.startswith("unknown-")]
    if definition is not None:
        definition = dataclasses.replace(definition, diagnostics=tuple(diagnostics))
    return definition, diagnostics


class _Reading:
    """One attempt at a release and its bases. If it may `borrow`, a lone file has its siblings."""

    def __init__(self, settings: dict[str, object], *, borrow: bool = False) -> None:
        self.settings = settings
        self.borrow = borrow
        self.alone = False
        self.problems = Problems()
        self.constants = Constants(settings)
        self.lock = threading.Lock()

    def dangling(self) -> int:
        return sum(found.code in _DANGLING for found in self.problems.listed())

    def whole(self, source: str | os.PathLike[str], *, thorough: bool) -> Definition | None:
        location = locate(source, self.problems)
        found = location and self._release(location, (), lazy=location.bundled and not thorough)
        if found is None:
            return None
        definition = found[1]
        known = sorted({info.setting.name for info in definition.settings})
        for name in sorted(self.settings.keys() - known):
            hint = suggestion(name, known) or f"; it has {', '.join(known) or 'none'}"
            message = f'the release has no setting "{name}"{hint}'
            self.problems.error(Source(os.fspath(source)), "unknown-setting", message)
        return definition

    def _documents(self, location: Location, *, lazy: bool) -> list[Document]:
        found = [read_document(path, self.problems) for path in location.files()]
        documents = [document for document in found if document is not None]
        if not lazy:
            from mdrkit.read.schema import check_schema

            for document in documents:
                check_schema(document.root, document.file, self.problems)
        if documents and not location.path.is_dir():
            self.alone = True
            documents += siblings(documents[0]) if self.borrow else ()
        return documents

    def _release(
        self, location: Location, trail: tuple[Path, ...], *, lazy: bool
    ) -> tuple[Library, Definition] | None:
        documents = self._documents(location, lazy=lazy)
        if not documents:
            return None
        base = self._base(documents, (*trail, location.path.resolve()))
        library = Library(documents, base and base[0], self.constants, self.problems)
        packets: Mapping[int, Packet]
        if lazy:
            packets = _LazyPackets(library, location.name, self)
        else:
            built = {apid: library.packet(apid) for apid in library.apids}
            packets = {apid: packet for apid, packet in built.items() if packet is not None}
        definition = Definition(
            name=location.name,
            release=documents[0].root.get("release", ""),
            packets=packets,
            declarations=tuple(library.declarations()),
            tied=tuple(library.tied()),
            revisions=tuple(library.revisions()),
            settings=tuple(library.settings),
            instruments=tuple(library.instruments.items()),
            files=tuple(document.file for document in documents),
        )
        if not lazy:
            library.check_the_rest()
            library.check_redefinitions()
        return library, definition if base is None else _extended(definition, base[1])

    def _base(
        self, documents: list[Document], trail: tuple[Path, ...]
    ) -> tuple[Library, Definition] | None:
        chosen: Location | None = None
        for file, root, *_ in documents:
            for node in root.iterfind("ATTRIBUTE[@name='extends']"):
                source = Source(file, line_of(node))
                found = locate(node.get("value", "").strip(), self.problems, source)
                if found is None:
                    continue
                if found.path.resolve() in trail:
                    self.problems.error(source, "circular-ref", "the release extends itself")
                elif chosen is not None and not found.path.samefile(chosen.path):
                    message = f'the release already extends "{chosen.name}", and can have one base'
                    self.problems.error(source, "conflict", message)
                else:
                    chosen = found
        return chosen and self._release(chosen, trail, lazy=chosen.bundled)


def _extended(own: Definition, base: Definition) -> Definition:
    declared = {(each.kind, each.name): each for each in (*base.declarations, *own.declarations)}
    return dataclasses.replace(
        own,
        packets=ChainMap(cast(Any, own.packets), cast(Any, base.packets)),
        declarations=tuple(declared.values()),
        settings=(*own.settings, *base.settings),
        instruments=tuple(
            (name, dict(own.instruments).get(name) or text)
            for name, text in dict((*own.instruments, *base.instruments)).items()
        ),
        tied=(*own.tied, *base.tied),
        files=(*own.files, *base.files),
    )


def own_packets(definition: Definition) -> Mapping[int, Packet]:
    """The packets that a release defines itself, without those that it keeps from its base."""
    packets = definition.packets
    return packets.maps[0] if isinstance(packets, ChainMap) else packets


class _LazyPackets(Mapping[int, Packet]):
    """The packets of a bundled release. It pickles as the release's name and settings."""

    def __init__(self, library: Library, name: str, reading: _Reading) -> None:
        self._library = library
        self._name = name
        self._reading = reading
        self._packets: dict[int, Packet | None] = dict.fromkeys(library.apids)

    def __getitem__(self, apid: int) -> Packet:
        packet = self._packets[apid]
        if packet is None:
            with self._reading.lock:
                packet = self._library.packet(apid)
                diagnostics = self._reading.problems.listed()
            if packet is None or has_errors(diagnostics):
                raise DefinitionError(diagnostics)
            self._packets[apid] = packet
        return packet

    def __contains__(self, apid: object) -> bool:
        return apid in self._packets

    def __iter__(self) -> Iterator[int]:
        return iter(self._packets)

    def __len__(self) -> int:
        return len(self._packets)

    def __reduce__(self) -> tuple[Any, ...]:
        return _reopen, (self._name, self._reading.constants.in_force)


def _reopen(name: str, settings: dict[str, object]) -> Mapping[int, Packet]:
    reading = _Reading(settings)
    found = reading._release(Location(RELEASES / name, bundled=True), (), lazy=True)
    if found is None:
        raise DefinitionError(reading.problems.listed())
    return own_packets(found[1])
