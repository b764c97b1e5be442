"""Packets from the granules of Raw Data Record (RDR) files, which are HDF5."""

from __future__ import annotations

import hashlib
import re
import struct
from collections.abc import Iterator
from typing import Any

import numpy as np

from mdrkit.extras import require
from mdrkit.kernels.scan import Scanner
from mdrkit.limits import GRANULE_BYTES
from mdrkit.link.batch import PacketBatch
from mdrkit.link.index import offset_from, report_only, without_fill
from mdrkit.link.packets import event_fault
from mdrkit.link.streams import Bytes, Stream
from mdrkit.report import Fault, Report

_GRANULE_NAME = re.compile(r"RawApplicationPackets_(\d+)")
_HEADER = struct.Struct(">48xII16s")  # The offset and used size of the storage; the time span.
_HDF5_ERRORS = (OSError, KeyError, ValueError, TypeError, RuntimeError, OverflowError)


class RdrReader:
    """Remembers the granules that it has read, since neighbouring files repeat some."""

    def __init__(self, scanner: Scanner) -> None:
        self._scanner = scanner
        self._digests: set[bytes] = set()

    def read(self, stream: Stream) -> Iterator[PacketBatch]:
        h5py = require("h5py", "rdr")
        file = stream.random_access()
        size = file.seek(0, 2)
        try:
            archive = h5py.File(file, "r")
        except _HDF5_ERRORS as error:
            message = f"this cannot be opened as HDF5: {error}"
            yield _lost(Fault("bad_rdr", 0, message, size, source=stream.name))
            return
        with archive:
            try:
                granules = list(_granules(archive, h5py))
            except _HDF5_ERRORS as error:
                message = f"the granules cannot be listed: {error}"
                yield _lost(Fault("bad_rdr", 0, message, size, source=stream.name))
                return
            if not granules:
                message = "this is not telemetry: an HDF5 file without RawApplicationPackets"
                yield _lost(Fault("not_telemetry", 0, message, size, source=stream.name))
                return
            for path in granules:
                for batch in self._read_granule(archive, path, stream.name):
                    size -= batch.report.total_bytes
                    yield batch
        if size > 0:
            yield report_only(Report(total_bytes=size, overhead_bytes=size), stream.name)

    def _read_granule(self, archive: Any, path: str, source: str) -> Iterator[PacketBatch]:
        """Offsets count from the start of the file, or of the granule if it is not in one piece."""
        base = size = 0
        try:
            dataset = archive[path]
            if (place := dataset.id.get_offset()) is None:
                source = f"{source}:{path}" if source else path
            base, size = place or 0, dataset.id.get_storage_size()
            granule = _bytes_of(dataset)
            size = len(granule)
            start, stop, span = _storage(granule)
        except (*_HDF5_ERRORS, AttributeError) as error:
            yield _lost(Fault("bad_granule", base, f"{path}: {error}", size, source=source))
            return
        report = Report(total_bytes=size, overhead_bytes=size)
        storage = granule[start:stop]
        if stop > size:
            message = f"{path} holds {len(storage)} of the {stop - start} bytes that it claims"
            report.faults.append(Fault("bad_granule", base, message, source=source))
        digest = span + hashlib.sha256(storage.data).digest()
        if digest in self._digests or not len(storage):
            yield report_only(report, source)
            return
        self._digests.add(digest)
        base += start
        while len(storage):
            found = self._scanner.scan(storage, base=base)
            report.overhead_bytes -= found.size
            report.faults += [event_fault(event, event.offset, source) for event in found.events]
            packets = without_fill(found.packets, report)
            yield PacketBatch(storage, packets, report, offset_from(base), source)
            storage, base, report = storage[found.size :], base + found.size, Report()


def _granules(archive: Any, h5py: Any) -> Iterator[str]:
    """The paths of each collection's granules in order. Links to other files are not followed."""

    def members(group: Any) -> list[str]:
        names = sorted(group) if isinstance(group, h5py.Group) else []
        return [n for n in names if not isinstance(group.get(n, getlink=True), h5py.ExternalLink)]

    if "All_Data" in members(archive):
        for collection in members(archive["All_Data"]):
            matches = map(_GRANULE_NAME.fullmatch, members(archive["All_Data"][collection]))
            for match in sorted(filter(None, matches), key=lambda match: int(match[1])):
                yield f"/All_Data/{collection}/{match[0]}"


def _bytes_of(dataset: Any) -> Bytes:
    if dataset.external or dataset.is_virtual:
        raise ValueError("its bytes are kept in another file")
    if dataset.dtype.itemsize != 1:
        raise ValueError(f"it holds {dataset.dtype}, not bytes")
    if dataset.size > GRANULE_BYTES:
        raise ValueError(f"it has {dataset.size} bytes, and the limit is {GRANULE_BYTES}")
    return np.ascontiguousarray(dataset[()]).reshape(-1).view(np.uint8)


def _storage(granule: Bytes) -> tuple[int, int, bytes]:
    if not len(granule):
        return 0, 0, b""
    if len(granule) < _HEADER.size:
        raise ValueError(f"its {len(granule)} bytes are too few for a header")
    start, used, span = _HEADER.unpack_from(granule.data)
    if used and not _HEADER.size <= start <= len(granule):
        raise ValueError(f"its packets cannot start at byte {start} of {len(granule)}")
    return (start, start + used, span) if used else (0, 0, span)


def _lost(fault: Fault) -> PacketBatch:
    return report_only(Report(faults=[fault], total_bytes=fault.size), fault.source)
