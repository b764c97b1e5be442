"""Packets in memory to every column, beside ccsdspy, space_packet_parser and a plain copy."""

from __future__ import annotations

import io
import logging
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import ccsdspy
import numpy as np
import space_packet_parser
from ccsdspy.utils import split_by_apid
from space_packet_parser.xtce import containers, encodings, parameter_types, parameters

import mdrkit
from tools.bench import workloads
from tools.bench.harness import Row, best_seconds, cold_seconds, peak_megabytes, read_every_column
from tools.bench.workloads import DIARY, DIARY_APID, DIARY_BYTES, DIARY_PACKETS, HEADER, Field

Layouts = Mapping[int, Sequence[Field]]

CAPTURE_BYTES = 70_000_000
STREAM_BYTES = 1_000_000_000
DIARY_NAME = "Diary" if workloads.DIARY_FILE.exists() else "Simulated diary"


def run(scale: float) -> list[Row]:
    logging.getLogger("ccsdspy").setLevel(logging.ERROR)  # It warns when a sequence count wraps.
    size = int(CAPTURE_BYTES * scale)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        return [
            *_diary(size),
            *_bit_packed(size, folder),
            *_interleaved(size, folder),
            _varied(size, folder),
            _whole_process(folder),
            _decode_memory(size, folder),
            _stream_memory(int(STREAM_BYTES * scale), folder),
        ]


def _load(definition: str, folder: Path) -> mdrkit.Release:
    path = folder / "definition.xml"
    path.write_text(definition, encoding="utf-8")
    return mdrkit.load(path)


def _decode_seconds(release: mdrkit.Release, data: bytes) -> float:
    return best_seconds(lambda: read_every_column(release.decode(data)), runs=9)


def _speed(size: int, seconds: float) -> str:
    rate = size / seconds / 1e6
    return f"{rate:,.0f} MB/s" if rate >= 10 else f"{rate:.2f} MB/s"


def _require_equal(name: str, ours: Any, theirs: Any) -> None:
    np.testing.assert_array_equal(ours, theirs, err_msg=f"the two sides differ on {name}")


def _ccsdspy(layouts: Layouts) -> Callable[[bytes], dict[int, Any]]:
    packets = {
        apid: ccsdspy.FixedLength([ccsdspy.PacketField(*field) for field in fields])
        for apid, fields in layouts.items()
    }

    def decode(data: bytes) -> dict[int, Any]:
        file = io.BytesIO(data)
        files = split_by_apid(file) if len(packets) > 1 else dict.fromkeys(packets, file)
        return {
            apid: packets[apid].load(part, include_primary_header=True)
            for apid, part in files.items()
        }

    return decode


def _beside_ccsdspy(work: str, release: mdrkit.Release, layouts: Layouts, data: bytes) -> list[Row]:
    peer = _ccsdspy(layouts)
    _require_same_tables(release.decode(data), peer(data), layouts)
    ours, theirs = _decode_seconds(release, data), best_seconds(lambda: peer(data), runs=2)
    cold = cold_seconds(lambda: read_every_column(release.decode(data)))
    copy = best_seconds(np.frombuffer(data, np.uint8).copy)
    speed = _speed(len(data), ours)
    return [
        Row(
            work,
            "ccsdspy",
            theirs / ours,
            at_least=20,
            detail=f"{speed} to {_speed(len(data), theirs)}; {theirs / cold:.1f}x in fresh memory",
        ),
        Row(work, "a plain copy", copy / ours, detail=f"{speed} to {_speed(len(data), copy)}"),
    ]


def _require_same_tables(ours: mdrkit.Result, theirs: Mapping[int, Any], layouts: Layouts) -> None:
    _require_equal("the faults", len(ours.report.faults), 0)
    for apid, fields in layouts.items():
        for field, name in zip((*HEADER, *fields), theirs[apid], strict=True):
            _require_equal(field.name, ours[apid][field.name], theirs[apid][name])


def _diary(size: int) -> list[Row]:
    release, data = mdrkit.load("npp"), workloads.diary(size // DIARY_BYTES).tobytes()
    return [
        *_beside_ccsdspy(DIARY_NAME, release, {DIARY_APID: DIARY}, data),
        *_beside_space_packet_parser(release, data),
    ]


def _xtce(fields: Sequence[Field]) -> Any:
    def parameter(field: Field) -> Any:
        kind: Any
        if field.kind == "float":
            kind = parameter_types.FloatParameterType(
                field.name, encodings.FloatDataEncoding(field.bits)
            )
        else:
            encoding = encodings.IntegerDataEncoding(field.bits, "unsigned")
            kind = parameter_types.IntegerParameterType(field.name, encoding)
        return parameters.Parameter(field.name, kind)

    packet = containers.SequenceContainer("CCSDSPacket", [parameter(field) for field in fields])
    return space_packet_parser.XtcePacketDefinition([packet])


def _beside_space_packet_parser(release: mdrkit.Release, data: bytes) -> list[Row]:
    """The peer's time goes by the packet, so it is given only the first few thousand."""
    peer, sample = _xtce([*HEADER, *DIARY]), data[: DIARY_PACKETS * DIARY_BYTES]
    packets = [sample[at : at + DIARY_BYTES] for at in range(0, len(sample), DIARY_BYTES)]
    for packet in packets:
        ours = release.decode_packet(packet)
        for name, value in peer.parse_bytes(packet).items():
            if ours[name] != value:
                _require_equal(name, ours[name], value)

    def parse_stream() -> list[Any]:
        return [peer.parse_bytes(packet) for packet in space_packet_parser.ccsds_generator(sample)]

    our_file = _decode_seconds(release, data)
    their_file = best_seconds(parse_stream, runs=2) * len(data) / len(sample)
    our_one, their_one = (
        best_seconds(lambda parse=parse: list(map(parse, packets)), runs=3) / len(packets)
        for parse in (release.decode_packet, peer.parse_bytes)
    )
    speeds = f"{_speed(len(data), our_file)} to {_speed(len(data), their_file)}"
    times = f"{our_one * 1e6:.1f} to {their_one * 1e6:.1f} microseconds a packet"
    return [
        Row(DIARY_NAME, "space_packet_parser", their_file / our_file, at_least=500, detail=speeds),
        Row("decode_packet", "space_packet_parser", their_one / our_one, at_least=1, detail=times),
    ]


def _bit_packed(size: int, folder: Path) -> list[Row]:
    fields = workloads.bit_packed(200, seed=0)
    data = workloads.random_packets(fields, 100, size // workloads.packet_bytes(fields)).tobytes()
    release = _load(workloads.fixed_definition({100: fields}), folder)
    return _beside_ccsdspy("200 bit-packed fields", release, {100: fields}, data)


def _interleaved(size: int, folder: Path) -> list[Row]:
    layouts = {100 + n: workloads.bit_packed(count, n) for n, count in enumerate((20, 45, 80, 140))}
    release = _load(workloads.fixed_definition(layouts), folder)
    data = workloads.interleaved(layouts, size)
    return _beside_ccsdspy("Four APIDs interleaved", release, layouts, data)


def _varied(size: int, folder: Path) -> Row:
    apid, fields = workloads.VARIED_APID, workloads.VARIED_FIXED
    count = size // workloads.packet_bytes(fields)
    data, expected = workloads.varied(count)
    release = _load(workloads.varied_definition(), folder)
    table = release.decode(data)[apid]
    for name, values in expected.items():
        _require_equal(name, np.ma.compressed(table[name]), values)
    varied = _decode_seconds(release, data)
    fixed = _decode_seconds(
        _load(workloads.fixed_definition({apid: fields}), folder),
        workloads.random_packets(fields, apid, count).tobytes(),
    )
    return Row(
        "Variants and counted repeats",
        "a fixed layout of the same size",
        varied / fixed,
        "x its time",
        at_most=3,
        detail=f"{_speed(size, varied)} to {_speed(size, fixed)}",
    )


def _whole_process(folder: Path) -> Row:
    path = folder / "diary.pkt"
    workloads.diary(DIARY_PACKETS).tofile(path)
    report = "columns = [table[name] for name in table]\nprint(table['position_x'][-1])"
    scripts = (
        f"import mdrkit\ntable = mdrkit.load('npp').decode({str(path)!r})[{DIARY_APID}]\n{report}",
        f"import ccsdspy\nfields = [ccsdspy.PacketField(*f) for f in {list(map(tuple, DIARY))}]\n"
        f"table = ccsdspy.FixedLength(fields).load({str(path)!r}, include_primary_header=True)\n"
        f"{report}",
    )

    # An installed package has its bytecode, and a checkout may not: the first run compiles both.
    environment = {**os.environ, "PYTHONPYCACHEPREFIX": str(folder), "PYTHONDONTWRITEBYTECODE": ""}

    def output(script: str) -> bytes:
        command = [sys.executable, "-c", script]
        return subprocess.run(command, check=True, capture_output=True, env=environment).stdout

    _require_equal("the last position", *(output(script).split()[-1] for script in scripts))
    turns = [[best_seconds(lambda s=s: output(s), runs=1) for s in scripts] for _ in range(9)]
    ours, theirs = np.min(turns, axis=0)
    return Row(
        "A whole process that decodes 511 KB",
        "the same script with ccsdspy",
        ours / theirs,
        "x its time",
        at_most=1.25,
        detail=f"{ours:.3f} s to {theirs:.3f} s",
    )


def _decode_memory(size: int, folder: Path) -> Row:
    path = folder / "whole.pkt"
    workloads.diary(size // DIARY_BYTES).tofile(path)
    peak = peak_megabytes(
        f"import mdrkit\ntable = mdrkit.load('npp').decode({str(path)!r})[{DIARY_APID}]\n"
        "columns = [table[name] for name in table]"
    )
    return Row(f"decode, on a file of {size / 1e6:,.0f} MB", "peak memory", peak, "MB")


def _stream_memory(size: int, folder: Path) -> Row:
    path, count, step = folder / "long.pkt", size // DIARY_BYTES, 1 << 20
    with path.open("wb") as file:
        for first in range(0, count, step):
            workloads.diary(min(step, count - first), first).tofile(file)
    peak = peak_megabytes(
        "import mdrkit\nrecords = 0\n"
        f"for result in mdrkit.load('npp').stream({str(path)!r}):\n"
        "    for table in result.values():\n"
        "        records += len([table[name] for name in table][0])\n"
        f"assert records == {count}, records"
    )
    return Row(f"stream, on a file of {size / 1e6:,.0f} MB", "peak memory", peak, "MB", at_most=300)
