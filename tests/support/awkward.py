"""A made-up packet with all that a file format may lose, and its values, worked out by hand."""

import struct

import numpy as np

from tests.support import aggregate, component, document, item, packet, polynomial, save

_STATES = (
    '<ENUMERATIONS><ENUM name="OFF" value="0"/><ENUM name="=ON, high" value="1"/></ENUMERATIONS>'
)
LAYOUT = (
    component("seconds", nbits=32, time_epoch="2020-01-01T00:00:00"),
    component("mode", inner=_STATES),
    component("n"),
    component("words", nbits=16, count="n"),
    component("big", nbits=64),
    component("low", "SInt", 64),
    component("single", "Float", 32),
    component("double", "Float", 64),
    component("volts", inner=polynomial("0.5, 1"), xml='units="V" max="100"'),
    aggregate("row", component("grid", count=2), xml='upperbound="2"'),
    component("text", "Char", 48),
    component("blob", "Bits", 72),
    component("last"),
)


def _packet(count, mode, words, big, low, single, double, text, blob, last):
    body = struct.pack(f">IBB{len(words)}H", 10 * count, mode, len(words), *words)
    body += struct.pack(
        ">QqfdB4B6s9sB", big, low, single, double, count, 1, 2, 3, 4, text, blob, last
    )
    return packet(body, count=count)


PACKETS = [
    _packet(0, 0, [7], 2**64 - 1, -(2**63), 0.1, 1 / 3, b'=a,"b"', b"\0BCD", 255),
    _packet(1, 1, [], 2**53 + 1, 2**63 - 1, np.inf, np.nan, b"\xe9\0\nz", b"\xff" * 9, 0),
    _packet(2, 9, [65535, 0, 3], 0, -1, -0.0, -np.inf, b"plain", b"", 1),
    packet(struct.pack(">IBBH", 30, 0, 2, 5) + b"\x01", count=3),
    packet(b"\x01", count=4),
]
DATA = b"".join(PACKETS)
TIMES = [f"2020-01-01T00:00:{second:02}.000000" for second in (0, 10, 20, 30)] + [None]
VALUES = {
    "mode": [0, 1, 9, 0, None],
    "mode_label": ["OFF", "=ON, high", None, "OFF", None],
    "words": [[7], [], [65535, 0, 3], [5, None], []],
    "big": [2**64 - 1, 2**53 + 1, 0, None, None],
    "low": [-(2**63), 2**63 - 1, -1, None, None],
    "single": [float(np.float32(0.1)), np.inf, -0.0, None, None],
    "double": [1 / 3, np.nan, -np.inf, None, None],
    "volts": [1.0, 1.5, 2.0, None, None],
    "volts_raw": [0, 1, 2, None, None],
    "grid": [[[1, 2], [3, 4]]] * 3 + [[[None, None], [None, None]]] * 2,
    "text": ['=a,"b"', "\xe9\0\nz", "plain", None, None],
    "blob": [b"\0BCD" + bytes(5), b"\xff" * 9, bytes(9), None, None],
    "last": [255, 0, 1, None, None],
}


def definition(folder):
    return save(folder, document(item(*LAYOUT)), "awkward.xml")


def same(found, expected):
    """Equal in type and value, where NaN is NaN and the two zeros differ."""
    assert repr(found) == repr(expected)
