"""Hand-packed standalone packets with a day-segmented time stamp, for the bundled definitions."""

import struct

import numpy as np

from tests.support import packet

TIME = struct.pack(">HIH", 20000, 45296789, 123)
STAMP = np.datetime64("2012-10-04T12:34:56.789123")


def stamped(apid, octets, at=None, count=0):
    """`at` maps octets of the packet to the bytes, or the 16-bit word, that stand there."""
    data = bytearray(packet(TIME + bytes(octets - 14), apid, count, secondary=1))
    for octet, value in (at or {}).items():
        raw = value if isinstance(value, bytes) else struct.pack(">H", value & 0xFFFF)
        data[octet : octet + len(raw)] = raw
    return bytes(data)


def only_table(release, *sent):
    """The table of the last packet's APID, from packets that must draw no fault."""
    result = release.decode(b"".join(sent))
    assert result.report.faults == []
    return result[int.from_bytes(sent[-1][:2]) & 0x7FF]
