"""Compressed OLI frames to every column, beside libaec alone; and memory on a 1 GB file."""

from __future__ import annotations

import tempfile
from pathlib import Path

import imagecodecs
import numpy as np

import mdrkit
from tools.bench import landsat_packets as landsat
from tools.bench.harness import Row, best_seconds, peak_megabytes, read_every_column

FRAMES = 256
COPIES = 4
FILE_BYTES = 1e9

STREAM = """
import mdrkit
for result in mdrkit.load("landsat8").stream({path!r}):
    assert not result.report.faults
    columns = [table[name] for table in result.values() for name in table]
"""


def _peak(interval: bytes, size: float) -> float:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "simulated"
        with path.open("wb") as file:
            file.writelines([interval] * max(round(size / len(interval)), 1))
        return peak_megabytes(STREAM.format(path=str(path)))


def run(scale: float) -> list[Row]:
    images, copies = landsat.scene(FRAMES), max(round(COPIES * scale), 1)
    interval = b"".join(packet for frame in landsat.oli_frames(images) for packet in frame)
    data, release = interval * copies, mdrkit.load("landsat8")

    # libaec gets one long stream for each copy and a buffer to reuse, and undoes no prediction.
    errors = landsat.mapped(images[1:], images[:-1]).reshape(-1)
    stream = imagecodecs.aec_encode(errors, **landsat.AEC)
    buffer = np.empty(len(errors) + 8192, np.uint16)

    def decompress() -> None:
        for _ in range(copies):
            imagecodecs.aec_decode(stream, out=buffer, **landsat.AEC)

    result = release.decode(data)
    if result.report.faults or not np.array_equal(result[780]["counts"][-1], images[-1, -1]):
        raise RuntimeError(f"the frames decode wrongly, with {len(result.report.faults)} faults")
    del result

    theirs, samples = best_seconds(decompress), copies * images.size
    rows = []
    for way, work in {
        "decode": lambda: read_every_column(release.decode(data)),
        "stream": lambda: sum(len(read_every_column(each)) for each in release.stream(data)),
    }.items():
        ours = best_seconds(work)
        detail = (
            f"{len(data) / 1e6:.0f} MB of simulated frames, CRCs checked; "
            f"{samples / ours / 1e6:.0f} against {samples / theirs / 1e6:.0f} million samples/s"
        )
        name = f"Compressed OLI to every column, {way}"
        rows.append(Row(name, "libaec, decompression alone", theirs / ours, "x", 1, None, detail))
    size = FILE_BYTES * scale
    small, large = _peak(interval, size / 10), _peak(interval, size)
    work_done = f"Peak memory, streaming {size / 1e6:.0f} MB of OLI"
    detail = f"{large:.0f} against {small:.0f} MB"
    return [*rows, Row(work_done, "a tenth of that", large / small, at_most=1.25, detail=detail)]
