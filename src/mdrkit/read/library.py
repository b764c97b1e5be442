"""The parsed files of one release, from which its packets are built as they are asked for."""

from __future__ import annotations

import contextlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mdrkit.model.definition import Declaration, Packet, Revision, SettingInfo
from mdrkit.model.expr import FieldRef
from mdrkit.model.layout import Source
from mdrkit.read.assemblies import TIES
from mdrkit.read.columns import column_names
from mdrkit.read.constants import Constants
from mdrkit.read.elements import Element, Text
from mdrkit.read.framings import check_framings, listed_ids
from mdrkit.read.items import Item, apids_of, items_of
from mdrkit.read.outline import Part
from mdrkit.read.packets import check_unused, outline, read_declaration, read_packet
from mdrkit.read.problems import OverLimit, Problems, place
from mdrkit.read.resolve import Context
from mdrkit.read.scopes import Scope, weight
from mdrkit.read.xmlfile import XmlNode


class Document(NamedTuple):
    """A `borrowed` file stands beside the one that was asked for, and lends it what it needs.

    The root of a `converted` one was made from a file of another format.
    """

    file: str
    root: XmlNode
    borrowed: bool = False
    converted: bool = False


class Library:
    """`apids` are those of the release's own files. Not safe to share between threads."""

    def __init__(
        self,
        documents: Sequence[Document],
        base: Library | None,
        constants: Constants,
        problems: Problems,
    ) -> None:
        self.documents = documents
        self.base = base
        self.constants = constants
        self.problems = problems
        self.instruments: dict[str, str] = {}
        self._roots: list[Element] = []
        self._top = Scope(problems)
        self._by_instrument: dict[str, Scope] = {}
        self._scopes = [self._top]
        self._top.chain = self._chain(None)
        items = [item for document in documents for item in self._index(document)]
        self._own_files = {each.file for each in documents if not each.borrowed}
        self._declaring = [item for item in items if item.is_declaration]
        framings = (item for item in self._declaring if "framing" in item.element.attributes)
        framings = (item for item in framings if not item.element.value("framing_carries"))
        self._listed = {item.element: listed_ids(item) for item in framings}
        self._framed: set[int] = set(base._framed if base else ()).union(*self._listed.values())
        self.ccsds: bool = all(self._listed.values()) and (base is None or base.ccsds)
        """Whether an id that no framing lists is a CCSDS APID."""
        self._items: dict[int, list[Item]] = defaultdict(list)
        self._unnumbered: list[Item] = []
        for item in items:
            if not item.is_declaration:
                self._file(item)
        self._sharing: dict[tuple[Element, ...], list[int]] = defaultdict(list)
        for apid in sorted(self._items):
            self._sharing[self._key(apid)].append(apid)
        self.apids = [
            apid for apid in sorted(self._items) if any(map(self._is_own, self._key(apid)))
        ]
        commons = (common for scope in self._scopes for common in scope.commons)
        self.settings: list[SettingInfo] = constants.declare(commons)
        self._outlines: dict[tuple[Element, ...], Part | None] = {}
        self._packets: dict[tuple[Element, ...], Packet | None] = {}
        self._loans: dict[tuple[Element, ...], list[tuple[FieldRef, Text]]] = {}

    def _chain(self, instrument: str | None) -> tuple[Scope, ...]:
        """The scopes that an instrument sees, nearest first."""
        near = [self._by_instrument[instrument]] if instrument in self._by_instrument else []
        return (*near, self._top, *(self.base._chain(instrument) if self.base else ()))

    def _index(self, document: Document) -> Iterator[Item]:
        root = Element(document.root, Source(document.file), self._top)
        self._roots.append(root)
        self._top.take_commons(root)
        for node in root.node.iterchildren("INSTRUMENT"):
            name = node.get("name", "").strip()
            if name not in self._by_instrument:
                self._by_instrument[name] = self._new_scope(self._chain(name))
            instrument = root.child(node, self._by_instrument[name])
            instrument.scope.take_commons(instrument)
            if not document.borrowed:
                texts = [self.instruments.get(name, ""), instrument.description]
                texts += map(_text, node.iterchildren("DESCRIPTION"))
                self.instruments[name] = " ".join(dict.fromkeys(filter(None, texts)))
            for inner in node.iterchildren("TELEMETRY"):
                telemetry = instrument.child(inner, self._new_scope(instrument.scope.chain))
                telemetry.scope.take_commons(telemetry)
                yield from items_of((root, instrument, telemetry))

    def _new_scope(self, outer: tuple[Scope, ...]) -> Scope:
        self._scopes.append(Scope(self.problems, outer))
        return self._scopes[-1]

    def _file(self, item: Item) -> None:
        apids = apids_of(item, ccsds=self.ccsds, framed=self._framed)
        for apid in apids:
            self._items[apid].append(item)
        if not apids:
            self._unnumbered.append(item)

    def _is_own(self, element: Element) -> bool:
        return element.source.file in self._own_files

    def _key(self, apid: int) -> tuple[Element, ...]:
        return tuple(item.element for item in self._items[apid])

    def _context(self) -> Context:
        return Context(self.constants, self.outline_of)

    @contextlib.contextmanager
    def _limited(self, element: Element) -> Iterator[None]:
        try:
            yield
        except OverLimit as over:
            self.problems.error(over.source, "limit", over.message)
        except RecursionError:
            self.problems.error(element.source, "limit", "the definition nests too deeply")

    def outline_of(self, apid: int) -> Part | None:
        if apid not in self._items:
            return self.base.outline_of(apid) if self.base else None
        key = self._key(apid)
        if key not in self._outlines:
            self._outlines[key] = None
            with self._limited(key[0]):
                self._outlines[key] = outline(key, self.constants)
        return self._outlines[key]

    def packet(self, apid: int) -> Packet | None:
        """None, with a diagnostic, if it passes a limit."""
        key = self._key(apid)
        if key not in self._packets:
            packet, root = None, self.outline_of(apid)
            with self._limited(key[0]):
                if root is not None:
                    items, apids = self._items[apid], tuple(self._sharing[key])
                    context = self._context()
                    ccsds = self.ccsds and apid not in self._framed
                    packet = read_packet(root, items, apids, context, ccsds=ccsds)
                    self._loans[key] = context.loans
            self._packets[key] = packet
        return self._packets[key]

    def tied(self) -> Iterator[int]:
        for apid in self.apids:
            if any(name in element.attributes for element in self._key(apid) for name in TIES):
                yield apid

    def declarations(self) -> list[Declaration]:
        found: dict[tuple[str, str], Declaration] = {}
        for item in self._declaring:
            with self._limited(item.element):
                new = read_declaration(item, self._context(), self._listed.get(item.element, ()))
                first = found.setdefault((new.kind, new.name), new)
                if first is not new:
                    where = place(first.source, new.source)
                    message = f'the {new.kind} "{new.name}" is already declared at {where}'
                    self.problems.error(new.source, "duplicate-name", message)
        check_framings(list(found.values()), self.problems)
        if self.base is not None and self.base.ccsds:
            for element in (each for each, ids in self._listed.items() if not ids):
                message = "the framing needs an apid, as the base release holds CCSDS packets"
                self.problems.error(element.source, "bad-framing", message)
        return list(found.values())

    def check_the_rest(self) -> None:
        """Read what no packet has used, so that its problems are told too."""
        for item in self._unnumbered:
            with self._limited(item.element):
                root = outline([item.element], self.constants)
                read_packet(root, [item], (), self._context(), ccsds=self.ccsds)
        members = [each for scope in self._scopes for each in scope.members() if self._is_own(each)]
        for member in members:
            with self._limited(member):
                if member.tag == "CONSTANT":
                    self.constants.value(member)
                elif member.tag != "CONVERSION":
                    weight(member)
        for member in members:
            with self._limited(member):
                if member.tag != "CONSTANT" and member not in member.scope.used:
                    check_unused(member, self._context())

    def check_redefinitions(self) -> None:
        """An APID that is defined again must keep the fields that the base's packets take of it."""
        own = set(self.apids)
        base, hidden = self.base, set(own)
        while base is not None:
            for apid in base._borrowers() - hidden if own.intersection(base.apids) else ():
                base.packet(apid)
                for ref, text in base._loans.get(base._key(apid), ()):
                    root = self.outline_of(ref.apid) if ref.apid in own else None
                    if root is not None and ref.name not in column_names(root):
                        message = (
                            f'APID {ref.apid:#x} must keep the field "{ref.name}", which APID '
                            f"{apid:#x} takes from it at {text.source.file}:{text.source.line}"
                        )
                        self.problems.error(root.source, "unknown-name", message)
            hidden.update(base.apids)
            base = base.base

    def _borrowers(self) -> set[int]:
        """The APIDs that may use `latest`, found without building any."""
        instruments = {
            next((each.get("name") for each in node.iterancestors("INSTRUMENT")), None)
            for document in self.documents
            for node in document.root.iter("ATTRIBUTE")
            if "latest" in node.get("value", "") or node.get("name") == "carry"
        }
        return {
            apid
            for apid in self.apids
            if None in instruments or self._items[apid][0].instrument in instruments
        }

    def revisions(self) -> Iterator[Revision]:
        for mdr in filter(self._is_own, self._roots):
            root = mdr.node
            for page in root.iterchildren("RCR_PAGE"):
                yield Revision(
                    title=_text(root.find("TITLE_PAGE/doc_title")),
                    revision=_text(page.find("revision")),
                    date=_text(page.find("document_date")),
                    description=_text(page.find("revision_description")),
                    release_type=_text(page.find("release_type")),
                    part_1_version=_text(page.find("part_1_release_version")),
                    source=mdr.child(page).source,
                )


def _text(node: XmlNode | None) -> str:
    return "" if node is None else " ".join("".join(map(str, node.itertext())).split())
