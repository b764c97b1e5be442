"""Captures for the packet benchmarks, packed with NumPy, and their definitions for each decoder."""

from __future__ import annotations

import random
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from tests import support
from tools.bench.harness import SHARED_DATA

Bytes = NDArray[np.uint8]


class Field(NamedTuple):
    name: str
    kind: str  # "uint", "int" or "float"
    bits: int


def _time(name: str) -> list[Field]:
    parts = (("day", 16), ("millisecond", 32), ("microsecond", 16))
    return [Field(f"{name}_{part}", "uint", bits) for part, bits in parts]


HEADER = [
    Field("version", "uint", 3),
    Field("packet_type", "uint", 1),
    Field("secondary_header_flag", "uint", 1),
    Field("apid", "uint", 11),
    Field("sequence_flags", "uint", 2),
    Field("sequence_count", "uint", 14),
    Field("packet_length", "uint", 16),
]
DIARY_APID = 11
DIARY_BYTES = 71
DIARY_PACKETS = 7200
DIARY_FILE = SHARED_DATA / "jpss" / "noaa20_diary.pkt"
DIARY = [
    *_time("packet"),
    Field("spacecraft_id", "uint", 8),
    *_time("ephemeris"),
    *(Field(f"{name}_{axis}", "float", 32) for name in ("position", "velocity") for axis in "xyz"),
    *_time("attitude"),
    *(Field(f"attitude_q{n}", "float", 32) for n in range(1, 5)),
]

VARIED_APID = 100
VARIED_MODES = (
    [Field(f"volts_{n}", "uint", 12) for n in range(16)],
    [Field(f"angle_{n}", "int", 16) for n in range(12)],
)
VARIED_MOST_SAMPLES = 32
VARIED_FIXED = [
    Field("mode", "uint", 8),
    Field("samples", "uint", 8),
    *VARIED_MODES[0],
    *(Field(f"sample_{n}", "uint", 16) for n in range(VARIED_MOST_SAMPLES // 2)),
    Field("trailer", "uint", 16),
]
"""A fixed layout of the mean size of a varied packet."""


def _big_endian(values: NDArray[Any], dtype: str) -> Bytes:
    return values.astype(f">{dtype}").view(np.uint8).reshape(len(values), -1)


def _headed(bodies: Bytes, apid: int, lengths: NDArray[Any] | None = None) -> Bytes:
    words = np.empty((len(bodies), 3), np.uint16)
    words[:, 0] = apid
    words[:, 1] = 0xC000 | np.arange(len(bodies)) % 0x4000
    words[:, 2] = (bodies.shape[1] if lengths is None else lengths) - 1
    return np.hstack([_big_endian(words, "u2"), bodies])


def _simulated_diary() -> Bytes:
    rng, seconds = np.random.default_rng(0), np.arange(DIARY_PACKETS)
    known = {"day": np.full_like(seconds, 23109), "millisecond": 1000 * seconds, "id": seconds * 0}
    columns = [
        _big_endian(rng.uniform(-1, 1, len(seconds)), "f4")
        if field.kind == "float"
        else _big_endian(known.get(field.name.split("_")[1], seconds % 1000), f"u{field.bits // 8}")
        for field in DIARY
    ]
    return _headed(np.hstack(columns), 0x800 | DIARY_APID)


def diary(count: int, first: int = 0) -> Bytes:
    """A packet a row: the real diary if it is here, repeated, with counts that run on."""
    if DIARY_FILE.exists():
        once = np.fromfile(DIARY_FILE, np.uint8).reshape(-1, DIARY_BYTES)
    else:
        once = _simulated_diary()
    numbers = np.arange(first, first + count)
    packets = once[numbers % len(once)]
    packets[:, 2:4] = _big_endian(0xC000 | numbers % 0x4000, "u2")
    return packets


def bit_packed(count: int, seed: int) -> list[Field]:
    """Signed and unsigned fields of 1 to 20 bits, which fill whole bytes."""
    rng = random.Random(seed)
    widths = [rng.randint(1, 20) for _ in range(count - 1)]
    widths.append(8 - sum(widths) % 8)
    kinds = [rng.choice(["uint", "int"]) if width > 1 else "uint" for width in widths]
    return [Field(f"point_{n}", *field) for n, field in enumerate(zip(kinds, widths, strict=True))]


def packet_bytes(fields: Sequence[Field]) -> int:
    return sum(field.bits for field in (*HEADER, *fields)) // 8


def random_packets(fields: Sequence[Field], apid: int, count: int) -> Bytes:
    shape = (count, packet_bytes(fields) - 6)
    return _headed(np.random.default_rng(apid).integers(0, 256, shape, np.uint8), apid)


def _back_to_back(rows: Bytes, lengths: NDArray[Any]) -> bytes:
    return rows[np.arange(rows.shape[1]) < lengths[:, None]].tobytes()


def interleaved(layouts: Mapping[int, Sequence[Field]], size: int) -> bytes:
    """Packets of each APID in a random order."""
    lengths = np.array([packet_bytes(fields) for fields in layouts.values()])
    order = np.random.default_rng(0).integers(0, len(layouts), int(size / lengths.mean()))
    rows = np.zeros((len(order), lengths.max()), np.uint8)
    for number, (apid, fields) in enumerate(layouts.items()):
        chosen = order == number
        rows[chosen, : lengths[number]] = random_packets(fields, apid, int(chosen.sum()))
    return _back_to_back(rows, lengths[order])


def varied(count: int) -> tuple[bytes, dict[str, NDArray[Any]]]:
    """Packets of a random mode and number of samples, and the values present in some columns."""
    rng = np.random.default_rng(0)
    mode, samples = rng.integers(0, 2, count), rng.integers(0, VARIED_MOST_SAMPLES + 1, count)
    words = rng.integers(0, 0x10000, (count, 14 + VARIED_MOST_SAMPLES), np.uint16)
    words[:, 0] = mode << 8 | samples
    expected = {
        "volts_0": words[mode == 0, 1] >> 4,
        "angle_11": words[mode == 1, 12].view(np.int16),
        "sample": words[:, 13:][np.arange(VARIED_MOST_SAMPLES + 1) < samples[:, None]],
        "trailer": words[np.arange(count), 13 + samples],
    }
    lengths = 2 * (14 + samples)
    packets = _headed(_big_endian(words, "u2"), VARIED_APID, lengths)
    return _back_to_back(packets, 6 + lengths), expected


def _components(fields: Sequence[Field]) -> list[str]:
    types = {"uint": "UInt", "int": "SInt", "float": "Float"}
    return [support.component(field.name, types[field.kind], field.bits) for field in fields]


def fixed_definition(layouts: Mapping[int, Sequence[Field]]) -> str:
    items = (
        support.item(*_components(fields), apid=hex(apid), name=f"packet_{apid}")
        for apid, fields in layouts.items()
    )
    return str(support.document(*items))


def varied_definition() -> str:
    modes = (
        support.variant(support.dependency("mode", n), *_components(fields), name=f"mode_{n}")
        for n, fields in enumerate(VARIED_MODES)
    )
    repeat = support.component("sample", nbits=16, count="samples")
    counters, trailer = _components(VARIED_FIXED[:2]), _components(VARIED_FIXED[-1:])
    item = support.item(*counters, *modes, repeat, *trailer, apid=hex(VARIED_APID))
    return str(support.document(item))
