"""A loaded release: the library's front door."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypedDict, Unpack

from mdrkit.decode import single
from mdrkit.decode.catalogue import Catalogue
from mdrkit.decode.result import Result, concat
from mdrkit.decode.session import Session
from mdrkit.errors import DefinitionWarning, Diagnostic, FaultError, InputError, MdrError
from mdrkit.link.inputs import STREAM_BYTES, InputOptions, InputSource, read_batches
from mdrkit.model.definition import Definition, Packet
from mdrkit.model.times import LEAP_SECONDS, LeapSeconds, read_leap_seconds
from mdrkit.read.loader import read_definition

if TYPE_CHECKING:
    from mdrkit.export.display import Grid

_MEMBER_BYTES, _MOST_BATCH_BYTES = 1 << 20, 32 << 20


class InputKeywords(TypedDict, total=False):
    """How to read an input, where it is not to be detected."""

    kind: str | None
    link: str | None
    framing: str | None
    prefix: int | None
    merge: bool
    skip_unreadable: bool


def load(
    release: str | os.PathLike[str],
    *,
    settings: Mapping[str, object] | None = None,
    leap_seconds: str | os.PathLike[str] | None = None,
) -> Release:
    """Load a bundled release by name, a definition file, or a folder of them.

    `settings` overrides the release's settings, and `leap_seconds` names a file that replaces
    the built-in table. Raises `DefinitionError` with every problem found.
    """
    definition = read_definition(release, settings)
    for diagnostic in definition.diagnostics:
        warnings.warn(str(diagnostic), DefinitionWarning, stacklevel=2)
    table = LEAP_SECONDS if leap_seconds is None else read_leap_seconds(os.fspath(leap_seconds))
    return Release(definition, table)


class Release(Mapping[int, Packet]):
    """Packet types by APID, and the means to decode and encode them.

    One release may be shared between threads, and pickles.
    """

    def __init__(self, definition: Definition, leap_seconds: LeapSeconds = LEAP_SECONDS) -> None:
        self._catalogue = Catalogue(definition, leap_seconds)
        self._framed = bool(definition.framings)
        self._shortcuts: dict[int, single.Shortcut | None] = {}

    def __reduce__(self) -> tuple[type[Release], tuple[Definition, LeapSeconds]]:
        return Release, (self.definition, self._catalogue.leap_seconds)

    def __getitem__(self, apid: int) -> Packet:
        if apid not in self:
            raise KeyError(f"release {self.name} does not define APID {apid!r}")
        return self.definition.packets[apid]

    def __contains__(self, apid: object) -> bool:
        return apid in self.definition.packets

    def __iter__(self) -> Iterator[int]:
        return iter(sorted(self.definition.packets))

    def __len__(self) -> int:
        return len(self.definition.packets)

    def __hash__(self) -> int:
        return hash(self.fingerprint)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Release) and self.fingerprint == other.fingerprint

    def __repr__(self) -> str:
        return self._grid().text()

    def _repr_html_(self) -> str:
        return self._grid().html()

    def _grid(self) -> Grid:
        from mdrkit.export.display import release_grid

        title = f"<Release {self.name!r}, revision {self.definition.release}: {len(self)} APIDs>"
        return release_grid(title, self.definition.packets)

    @property
    def definition(self) -> Definition:
        """The checked model, for tools. Its classes are not part of the stable interface."""
        return self._catalogue.definition

    @property
    def name(self) -> str:
        return self.definition.name

    @property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        """The warnings that loading drew."""
        return self.definition.diagnostics

    @property
    def settings(self) -> dict[str, Any]:
        """Each setting's value in force."""
        return {info.setting.name: info.setting.value for info in self.definition.settings}

    @cached_property
    def fingerprint(self) -> str:
        """A hash of the release's meaning, which reformatting its files does not change."""
        from mdrkit.model.fingerprint import fingerprint

        return fingerprint(self.definition)

    def decode(
        self,
        source: InputSource,
        apids: Iterable[int] | int | None = None,
        *,
        strict: bool = False,
        **options: Unpack[InputKeywords],
    ) -> Result:
        """Decode a path, bytes, a binary file, or a list of these.

        Bad data becomes faults in the result's report; with `strict` the first one raises
        `FaultError`.
        """
        return concat(self._results(source, apids, strict, None, InputOptions(**options)))

    def stream(
        self,
        source: InputSource,
        apids: Iterable[int] | int | None = None,
        *,
        strict: bool = False,
        batch_bytes: int | None = None,
        **options: Unpack[InputKeywords],
    ) -> Iterator[Result]:
        """Decode about `batch_bytes` of input at a time; `concat` of the results is `decode`'s.

        The default is 8 MiB, or 1 MiB for each APID of the largest assembly, up to 32 MiB: a batch
        makes a table of every member, and each table has a cost however few its records.
        """
        if batch_bytes is None:
            members = max(
                (len(a.apids) + 1 for a in self._catalogue.assemblies.values()), default=0
            )
            batch_bytes = min(max(STREAM_BYTES, members * _MEMBER_BYTES), _MOST_BATCH_BYTES)
        if batch_bytes < 1:
            raise MdrError(f"batch_bytes must be at least 1, not {batch_bytes}")
        return self._results(source, apids, strict, batch_bytes, InputOptions(**options))

    def _results(
        self,
        source: InputSource,
        apids: Iterable[int] | int | None,
        strict: bool,
        batch_bytes: int | None,
        options: InputOptions,
    ) -> Iterator[Result]:
        session = Session(self._catalogue, self._chosen(apids))
        batches = read_batches(source, self.definition, options, batch_bytes)
        for result in session.results(batches, look_ahead=batch_bytes is None):
            if strict and result.report.faults:
                raise FaultError(result.report.faults[0])
            yield result

    def _chosen(self, apids: Iterable[int] | int | None) -> list[int] | None:
        if apids is None:
            return None
        chosen = list(apids) if isinstance(apids, Iterable) else [apids]
        for apid in chosen:
            if not hasattr(apid, "__index__"):
                raise MdrError(f"an APID is a whole number, not {apid!r}")
        return [int(apid) for apid in chosen]

    def decode_packet(
        self, data: bytes | bytearray | memoryview, *, framing: str | None = None
    ) -> dict[str, Any]:
        """One packet, or packet group, as Python values: lists for repeats, None where missing.

        Raises `InputError` if the bytes hold no record of a defined APID.
        """
        data = bytes(data)
        apid = (data[0] << 8 | data[1]) & 0x7FF if len(data) >= 6 else -1
        if framing is None and apid >= 0 and (not self._framed or self._is_packet(apid, data)):
            if apid not in self._shortcuts:
                if apid not in self:
                    raise InputError(f"release {self.name} does not define APID {apid}")
                self._shortcuts[apid] = single.shortcut(self._catalogue.plan(apid))
            size = (data[4] << 8 | data[5]) + 7
            if (shortcut := self._shortcuts[apid]) and (values := shortcut(data[:size])):
                return values
            if len(data) <= size or self[apid].grouping is None:
                result = Session(self._catalogue).feed(single.batch_of(data[:size], apid), True)
                return single.only_record(result)
        return single.only_record(self.decode(data, framing=framing))

    def _is_packet(self, apid: int, data: bytes) -> bool:
        """Whether a release with framings should take the bytes for one CCSDS packet."""
        whole = data[0] < 0x20 and len(data) == (data[4] << 8 | data[5]) + 7
        return whole and apid in self and self.definition.framing_of(apid) is None

    def encode(
        self,
        apid: int,
        values: Mapping[str, Any] | None = None,
        *,
        raw: Mapping[str, Any] | None = None,
        latest: Mapping[int, Mapping[str, Any]] | None = None,
    ) -> bytes:
        """The packet, or packet group, that decodes to these engineering values.

        `raw` gives fields by their stored numbers instead. Headers, counts, lengths, selectors
        and checksums that are left out are worked out; other fields take their default, or zero.
        `latest` has the raw values of the other APIDs that a predictor draws on.
        """
        from mdrkit.encode.packets import encode_values

        return encode_values(self._catalogue, apid, values or {}, raw or {}, latest or {})
