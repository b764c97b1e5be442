"""CADUs and soft symbols to packets, against libfec."""

from __future__ import annotations

import tempfile
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

import mdrkit
from mdrkit.encode.frames import cadus_to_symbols, inject_errors, packets_to_cadus
from mdrkit.kernels import viterbi
from mdrkit.link.frames import link_profiles
from mdrkit.link.frames.profile import Profile
from mdrkit.link.inputs import STREAM_BYTES, read_batches
from mdrkit.model.definition import Definition
from mdrkit.read.loader import read_definition
from tools.bench.harness import SHARED_DATA, Row, best_seconds, peak_megabytes, read_every_column
from tools.libfec import Libfec, find_libfec

PLAYBACK_RATE = 300e6
_PEER_FRAMES = 1000
_EBN0_DB = 2.5
_STEP_DB = 0.2


def run(scale: float) -> list[Row]:
    libfec, real = find_libfec(), SHARED_DATA / "jpss" / "viirs_day.pkt"
    if libfec is None or not real.exists():
        raise FileNotFoundError("the link benchmark needs libfec and jpss/viirs_day.pkt")
    definition = read_definition("npp")
    (profile,) = link_profiles(definition, "snpp")
    cadus = packets_to_cadus(real.read_bytes() * max(round(60 * scale), 2), profile)
    some = cadus[: len(cadus) // profile.cadu_bytes // 16 * profile.cadu_bytes]
    symbols = cadus_to_symbols(some, profile, ebn0_db=4)
    noisy = inject_errors(some, profile, 8)
    return [
        _frames("Clean CADUs to packets", cadus, profile, definition, libfec, 50),
        _frames("CADUs with 8 errors a codeword to packets", noisy, profile, definition, libfec, 3),
        _viterbi_speed(np.frombuffer(symbols, np.int8), libfec),
        _viterbi_loss(profile, libfec),
        _playback(
            "CADUs to packets", len(cadus), best_seconds(lambda: _packets(cadus, definition))
        ),
        _playback("CADUs to every column", len(cadus), _decoding_seconds(cadus)),
        _playback(
            "Symbols to packets", len(some), best_seconds(lambda: _packets(symbols, definition))
        ),
        _playback("Symbols to every column", len(some), _decoding_seconds(symbols)),
        _memory(cadus),
    ]


def _packets(data: bytes, definition: Definition) -> None:
    batches = read_batches(data, definition, batch_bytes=STREAM_BYTES)
    if not sum(len(batch.packets) for batch in batches):
        raise RuntimeError("no packet came out")


def _decoding_seconds(data: bytes) -> float:
    release = mdrkit.load("npp")
    return best_seconds(lambda: sum(len(read_every_column(r)) for r in release.stream(data)), 3)


def _playback(work: str, cadu_bytes: int, seconds: float) -> Row:
    rate = 8 * cadu_bytes / seconds
    return Row(work, "300 Mbit/s playback", rate / PLAYBACK_RATE, detail=f"{rate / 1e6:.0f} Mbit/s")


def _frames(
    work: str, cadus: bytes, profile: Profile, definition: Definition, libfec: Libfec, goal: int
) -> Row:
    """libfec gets some of the same codewords, derandomised and taken apart beforehand."""
    rows = np.frombuffer(cadus, np.uint8).reshape(-1, profile.cadu_bytes)[:_PEER_FRAMES]
    blocks = rows[:, len(profile.marker) :] ^ np.frombuffer(profile.sequence, np.uint8)
    codewords = blocks.reshape(len(rows), 255, -1).transpose(0, 2, 1).reshape(-1, 255)
    theirs = rows.size / best_seconds(lambda: libfec.correct(codewords.copy()))
    ours = len(cadus) / best_seconds(lambda: _packets(cadus, definition))
    detail = f"{ours / 1e6:.0f} MB/s against {theirs / 1e6:.1f}"
    return Row(work, "libfec, Reed-Solomon alone", ours / theirs, at_least=goal, detail=detail)


def _viterbi_speed(symbols: NDArray[np.int8], libfec: Libfec) -> Row:
    few, many = symbols[: 1 << 21], symbols[:STREAM_BYTES]
    theirs = len(few) / 2e6 / best_seconds(lambda: libfec.viterbi(few), 3)
    ours = len(many) / 2e6 / best_seconds(lambda: viterbi.decode(many, viterbi.Code()))
    detail = f"{ours:.0f} Mbit/s against {theirs:.1f}"
    return Row("Viterbi decoding", "libfec", ours / theirs, at_least=3, detail=detail)


def _viterbi_loss(profile: Profile, libfec: Libfec) -> Row:
    """The Eb/N0 that we give away, by the slope of libfec's own error rate."""
    data = np.random.default_rng(0).integers(0, 256, 1 << 19, np.uint8)
    sent = np.bitwise_xor.accumulate(np.unpackbits(data))[:-8]

    def error_rate(decoded: NDArray[np.uint8]) -> float:
        return float(np.mean(np.unpackbits(decoded)[: len(sent)] != sent))

    symbols, weaker = (
        np.frombuffer(cadus_to_symbols(data.tobytes(), profile, ebn0_db), np.int8)
        for ebn0_db in (_EBN0_DB, _EBN0_DB - _STEP_DB)
    )
    ours = error_rate(viterbi.decode(symbols, profile.convolutional_code))
    theirs, worse = error_rate(libfec.viterbi(symbols)), error_rate(libfec.viterbi(weaker))
    loss = _STEP_DB * np.log(ours / theirs) / np.log(worse / theirs)
    detail = f"bit error rate {ours:.2e} against {theirs:.2e} at {_EBN0_DB} dB"
    return Row("Viterbi coding loss", "libfec", float(loss), "dB", at_most=0.2, detail=detail)


def _memory(cadus: bytes) -> Row:
    peaks = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "simulated.cadu")
        for copies in (1, 9):
            with path.open("ab") as file:
                file.writelines([cadus] * copies)
            peaks.append(
                peak_megabytes(
                    "from mdrkit.link.inputs import STREAM_BYTES, read_batches\n"
                    "from mdrkit.read.loader import read_definition\n"
                    f"for _ in read_batches({str(path)!r}, read_definition('npp'), "
                    "batch_bytes=STREAM_BYTES): pass"
                )
            )
    detail = f"{peaks[1]:.0f} MB against {peaks[0]:.0f}"
    work = "Peak memory on ten times the CADUs"
    return Row(work, "the same on one", peaks[1] / peaks[0], at_most=1.25, detail=detail)
