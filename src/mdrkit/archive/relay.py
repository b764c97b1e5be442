"""What one input hands on to the next, so that each can be decoded in another process."""

from __future__ import annotations

import io
import pickle
from collections.abc import Collection, Iterator
from functools import cached_property
from typing import Any

from mdrkit.decode.catalogue import Catalogue
from mdrkit.decode.result import Result
from mdrkit.decode.session import Session
from mdrkit.extras import require
from mdrkit.link.inputs import STREAM_BYTES, InputOptions, Reader


class Relay:
    """A single process's whole state between two inputs.

    That is the start of a cut packet, sequence counts, unfinished groups, and the latest values
    that any record draws on, however old. Since a worker carries on from it with the same code,
    its records and faults are the single process's.
    """

    def __init__(
        self, catalogue: Catalogue, apids: Collection[int] | None, options: InputOptions
    ) -> None:
        self._catalogue = catalogue
        self._apids = apids
        self._reader = Reader(catalogue.definition, options, STREAM_BYTES)
        self._session = Session(catalogue, apids)

    def decode(self, path: str, last: bool) -> Iterator[Result]:
        yield from map(self._session.feed, self._reader.read_next(path, path, last, True))
        if last:
            yield from self._session.results((), look_ahead=False)

    def skim(self, path: str) -> bool:
        """Pass over an input, decoding only what others draw on. False if it is unreadable."""
        readable = True
        for batch in self._reader.read_next(path, path, False, True):
            readable &= all(fault.kind != "unreadable" for fault in batch.report.faults)
            self._session.feed(batch, only=self._drawn_on)
        return readable

    @cached_property
    def _drawn_on(self) -> set[int]:
        """The APIDs whose values a later record may need."""
        catalogue = self._catalogue
        apids = catalogue.definition.packets if self._apids is None else self._apids
        found = set[int]()
        for apid in catalogue.with_lenders(apids):
            found |= catalogue.lenders(apid) | (catalogue.with_lenders([apid]) - {apid})
        for closer, assembly in catalogue.assemblies.items():
            found |= {closer, *assembly.apids}
        return found

    def packed(self) -> bytes:
        """Without the release, which each worker has already, with the plans that it has made."""
        shared = {id(item): number for number, item in enumerate(_shared(self._catalogue))}

        class Packer(require("cloudpickle", "dask").Pickler):  # type: ignore[misc]
            def persistent_id(self, item: object) -> int | None:
                return shared.get(id(item))

        Packer(file := io.BytesIO()).dump(self)
        return file.getvalue()

    @staticmethod
    def unpacked(data: bytes, catalogue: Catalogue) -> Relay:
        class Unpacker(pickle.Unpickler):
            def persistent_load(self, number: Any) -> object:
                return _shared(catalogue)[number]

        relay: Relay = Unpacker(io.BytesIO(data)).load()
        return relay


def _shared(catalogue: Catalogue) -> tuple[object, ...]:
    return catalogue, catalogue.definition, catalogue.definition.packets
