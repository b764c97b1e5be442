"""A made-up release for the link layer's tests, and plain views of its batches."""

import functools
import io
import random
import struct
import tempfile
from typing import NamedTuple

import mdrkit
from mdrkit.link.inputs import InputOptions, read_batches
from mdrkit.report import Report
from tests.support import aggregate, component, document, item, packet, save

FIXED, OTHER, FREE, GROUPED, UNDEFINED = 0x64, 0x65, 0x66, 0x67, 0x123

_TIME = aggregate(
    "stamp",
    component("day", nbits=16),
    component("millisecond", nbits=32),
    component("microsecond", nbits=16),
    time_code="cds",
)
_REST = component("rest", "Undef", "$remaining")
PROBE = document(
    item(_TIME, component("body", "Undef", 8 * 16), apid=hex(FIXED), name="fixed"),
    item(component("body", "Undef", 8 * 12), apid=hex(OTHER), name="other"),
    item(_REST, apid=hex(FREE), name="free"),
    item(_TIME, _REST, apid=hex(GROUPED), name="grouped", group="join"),
)


@functools.cache
def probe():
    with tempfile.TemporaryDirectory() as folder:
        definition = mdrkit.load(save(folder, PROBE)).definition
        list(definition.packets.values())
    return definition


@functools.cache
def bundled(name="npp"):
    return mdrkit.load(name).definition


def stamp(second):
    """That many seconds after 2021-01-01, which is day 23011 from 1958."""
    return struct.pack(">HIH", 23011 + second // 86400, second % 86400 * 1000, 0)


def fixed(count, second=None):
    """A 30-byte packet with a time."""
    body = stamp(count if second is None else second) + random.Random(count).randbytes(16)
    return packet(body, FIXED, count, secondary=1)


def other(count):
    """An 18-byte packet without a time."""
    return packet(random.Random(-count).randbytes(12), OTHER, count)


def group(count, second, size=4):
    """A first packet with a time, and later ones without."""
    flags = [*[0] * (size - 2), 2]
    later = [
        packet(bytes([n, second % 256, 9]), GROUPED, count + n, f) for n, f in enumerate(flags, 1)
    ]
    return [packet(stamp(second), GROUPED, count, 1, 1), *later]


class Read(NamedTuple):
    packets: list[bytes]
    places: list[tuple[str, int]]
    report: Report

    @property
    def faults(self):
        return [(fault.kind, fault.offset, fault.size) for fault in self.report.faults]

    @property
    def losses(self):
        return [fault for fault in self.faults if fault[2]]


def gather(batches):
    """The packets in arrival order, checking that every byte is accounted for."""
    packets, places, report = [], [], Report()
    for batch in batches:
        report.add(batch.report)
        rows = [
            row
            for index in batch.packets.values()
            for row in zip(index.starts, index.ends, batch.locate(index.starts), strict=True)
        ]
        for start, end, offset in sorted(rows):
            packets.append(batch.data[start // 8 : end // 8].tobytes())
            places.append((batch.source, int(offset)))
    aside = report.fill_bytes + report.overhead_bytes + report.skipped_bytes + report.fault_bytes
    assert sum(map(len, packets)) + aside == report.total_bytes
    return Read(packets, places, report)


def read(source, definition=None, batch_bytes=None, **options):
    return gather(read_batches(source, definition or probe(), InputOptions(**options), batch_bytes))


class Trickle(io.RawIOBase):
    """A file that cannot seek and gives at most `step` bytes a read."""

    def __init__(self, data, step=1):
        self._data, self._step = io.BytesIO(data), step

    def read(self, size=-1):
        return self._data.read(min(size, self._step))
