"""Writing files: the memory that it takes, each format's speed, and what a second worker gains."""

from __future__ import annotations

import shutil
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import mdrkit
from mdrkit.archive.cluster import connected
from mdrkit.archive.relay import Relay
from mdrkit.export.folder import SUFFIXES, Form, write_folder
from mdrkit.link.inputs import InputOptions
from tools.bench import viirs, workloads
from tools.bench.harness import Row, best_seconds, peak_megabytes

ARCHIVE_BYTES = 1_000_000_000
FILES = 20
IMAGE_COPIES = 200
FORMAT_BYTES = 20_000_000


def run(scale: float) -> list[Row]:
    with tempfile.TemporaryDirectory() as name:
        folder, size = Path(name), int(ARCHIVE_BYTES * scale)
        out = folder / "out"
        diaries = _diaries(folder, size)
        images = _cut(folder, viirs.capture(max(round(IMAGE_COPIES * scale), 1))[1])
        return [
            *_memory(diaries, out),
            *_formats(int(FORMAT_BYTES * scale), out),
            *_workers("Diary", diaries, out),
            *_workers("VIIRS M4 and M5", images, out),
            _whole_command(diaries, out),
        ]


def _diaries(folder: Path, size: int) -> list[Path]:
    count = max(size // FILES // workloads.DIARY_BYTES, 1)
    paths = [folder / f"diary_{number:02}.pkt" for number in range(FILES)]
    for number, path in enumerate(paths):
        workloads.diary(count, number * count).tofile(path)
    return paths


def _cut(folder: Path, data: bytes) -> list[Path]:
    """Files that end inside packets and groups."""
    step = -(-len(data) // FILES)
    paths = [folder / f"viirs_{number:02}.pkt" for number in range(FILES)]
    for number, path in enumerate(paths):
        path.write_bytes(data[number * step : (number + 1) * step])
    return paths


def _megabytes(paths: list[Path]) -> float:
    return sum(path.stat().st_size for path in paths) / 1e6


def _memory(paths: list[Path], out: Path) -> list[Row]:
    rows = []
    for some in (paths[: FILES // 10], paths):
        arguments = ["decode", *map(str, some), "-o", str(out), "--format", "parquet"]
        peak = peak_megabytes(f"from mdrkit.cli.main import main\nassert not main({arguments})")
        work = f"Parquet from {_megabytes(some):,.0f} MB"
        rows.append(Row(work, "peak memory", peak, "MB", at_most=500))
    growth = rows[1].value / rows[0].value
    return [*rows, Row(rows[1].work, "peak memory of a tenth of it", growth, at_most=1.25)]


def _formats(size: int, out: Path) -> list[Row]:
    data = workloads.diary(max(size // workloads.DIARY_BYTES, 1)).tobytes()
    table = mdrkit.load("npp").decode(data)[workloads.DIARY_APID]
    frame = table.to_pandas()
    peer = best_seconds(lambda: frame.to_csv(out / "pandas.csv", index=False), 1)
    rows = []
    for name in SUFFIXES:
        ours = best_seconds(partial(write_folder, [table], out, Form(name)), 3)
        detail = f"{len(data) / 1e6 / ours:.0f} MB of packets a second"
        rows.append(Row(f"Diary table to {name}", "pandas to CSV", peer / ours, detail=detail))
    return rows


def _workers(name: str, paths: list[Path], out: Path) -> list[Row]:
    """On clusters that are up and warm, as they are for all but the first seconds of a run."""
    release, size, seconds = mdrkit.load("npp"), _megabytes(paths), {}

    def archive(client: object, inputs: list[Path]) -> None:
        shutil.rmtree(out, ignore_errors=True)
        if faults := mdrkit.decode_archive(release, inputs, out, scheduler=client).faults:
            raise RuntimeError(faults[0])

    def skim() -> None:
        relay = Relay(release._catalogue, None, InputOptions())
        for path in paths:
            relay.skim(str(path))

    mdrkit.set_threads(1)
    try:
        for workers in (1, 2):
            with connected(workers, None) as client:
                seconds[workers] = best_seconds(partial(archive, client, paths), 2)
        ceiling = best_seconds(skim, 2)
    finally:
        mdrkit.set_threads(None)
    work = f"{name}, {size:,.0f} MB to a Parquet data set"
    rates = f"{size / seconds[2]:.0f} against {size / seconds[1]:.0f} MB/s"
    limit = f"{size / ceiling:,.0f} MB/s, which no number of workers can pass"
    return [
        Row(f"{work}, two workers", "one", seconds[1] / seconds[2], at_least=1.6, detail=rates),
        Row(f"{work}, the pass ahead of them", "one worker", seconds[1] / ceiling, detail=limit),
    ]


def _whole_command(paths: list[Path], out: Path) -> Row:
    def command(workers: int) -> None:
        shutil.rmtree(out, ignore_errors=True)
        arguments = ["decode", *map(str, paths), "-o", str(out), "--workers", str(workers)]
        subprocess.run(
            [sys.executable, "-m", "mdrkit", *arguments], check=True, capture_output=True
        )

    one, two = best_seconds(lambda: command(1), 1), best_seconds(lambda: command(2), 1)
    work = f"mdr decode --workers 2 on {_megabytes(paths):,.0f} MB, with its start"
    return Row(work, "--workers 1", one / two, detail=f"{two:.1f} against {one:.1f} s")
