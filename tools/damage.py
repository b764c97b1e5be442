"""Seeded damage to the real files: `python -m tools.damage [--trials N] [--seed N]`.

Prints a Markdown table of counts, and exits with 1 if a decode crashed, left a byte unaccounted
for, streamed differently, or gave a wrong value that a checksum covers.
"""

from __future__ import annotations

import argparse
import random
import sys
import time
import traceback
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

import mdrkit
from tests.support import SHARED_DATA, damage, link
from tools.invariants import check_decode

Units = list[bytes]
Damage = Callable[[Units, int, random.Random], tuple[bytes, Units]]
"""Damages the units at or about one of them. Gives the bytes, and the units left whole."""


class Sample(NamedTuple):
    """`frame_bytes` is 0 for a packet file, of which a trial takes `window` packets."""

    file: str
    frame_bytes: int = 0
    window: int = 200


SAMPLES = (
    Sample("jpss/noaa20_diary.pkt"),
    Sample("jpss/viirs_day.pkt", window=110),
    Sample("xtce/codice.pkt"),
    Sample("jpss/snpp_65.cadu", 1024),
    Sample("jpss/snpp_7.cadu", 1024),
)
KINDS: dict[str, tuple[Damage, ...]] = {
    "flipped bits": (*damage.FLIPS, damage.length_bit),
    "cuts": (damage.cut_start, damage.cut_end, damage.cut_head, damage.cut_tail, damage.cut_out),
    "insertions": (damage.noise, damage.zeros, damage.noise_inside, damage.repeat),
    "reordering": (damage.swap, damage.move_run, damage.drop_run),
}
COLUMNS = ("trials", "failed", "whole packets", "lost", "phantoms", "covered", "wrong")

_release = cache(mdrkit.load)


@cache
def _units(sample: Sample) -> Units:
    data, size = (SHARED_DATA / sample.file).read_bytes(), sample.frame_bytes
    if not size:
        return damage.split_packets(data)
    return [data[at : at + size] for at in range(0, len(data), size)]


@cache
def _undamaged(sample: Sample) -> tuple[set[bytes], mdrkit.Result]:
    data = b"".join(_units(sample))
    return set(_packets(data)), _release("npp").decode(data)


def _packets(data: bytes) -> Units:
    return link.read(data, _release("npp").definition).packets


def _image_counts(found: mdrkit.Table, truth: mdrkit.Table) -> Counter[str]:
    """Samples given, and those that differ from what their scan and detector hold.

    A scan goes by its time, or where that is lost or damaged, by whichever fits it best.
    """
    counts: Counter[str] = Counter()
    sent = truth.raw["counts"]
    for moment, scan in zip(found.time, found.raw["counts"], strict=True):
        given = ~np.ma.getmaskarray(scan)
        rivals = sent[truth.time == moment] if moment in truth.time else sent
        wrong = (np.ma.getdata(rivals) != np.ma.getdata(scan)) & given
        counts.update(covered=int(given.sum()), wrong=int(wrong.sum(axis=(1, 2)).min()))
    return counts


def trial(sample: Sample, harm: Damage, seed: int) -> Counter[str]:
    rng, units = random.Random(seed), _units(sample)
    first = rng.randrange(max(len(units) - sample.window, 0) + 1)
    units = units[first : first + sample.window]
    data, whole = harm(units, rng.randrange(1, len(units) - 2), rng)
    result = check_decode(_release("npp"), data, rng.randint(len(data) // 8, len(data)) + 1)
    assert result is not None
    (sent, truth), kept = _undamaged(sample), _packets(data)
    if sample.frame_bytes:
        return Counter(covered=len(kept), wrong=sum(packet not in sent for packet in kept))
    # What is left of a damaged packet is no phantom: nothing need show that it is damaged.
    starts = {packet[:4] for packet in units}
    strange = sum(packet[:4] not in starts for packet in kept)
    counts = Counter({"whole packets": len(whole), "lost": len(set(whole) - set(kept))})
    counts["phantoms"] = max(strange - (len(units) - len(whole)) * (harm in damage.FLIPS), 0)
    for apid in result.keys() & truth.keys():
        if "counts" in truth[apid]:
            counts += _image_counts(result[apid], truth[apid])
    return counts


def campaign(sample: Sample, kind: str, seeds: range) -> Iterator[tuple[str, Counter[str]]]:
    """The name and counts of each trial."""
    for seed in seeds:
        harm = KINDS[kind][seed % len(KINDS[kind])]
        try:
            counts = trial(sample, harm, seed)
        except Exception:
            traceback.print_exc()
            counts = Counter(failed=1)
        yield f"{sample.file}, {harm.__name__}, seed {seed}", counts + Counter(trials=1)


def main() -> int:
    parser = argparse.ArgumentParser(description="Damage the real files, and count the harm.")
    parser.add_argument("--trials", type=int, default=500, help="for each file and kind of damage")
    parser.add_argument("--seed", type=int, default=0, help="of the first trial")
    given = parser.parse_args()
    print("| File | Damage |", " | ".join(map(str.capitalize, COLUMNS)), "|")
    print("|---|---|" + "--:|" * len(COLUMNS))
    bad, slowest = 0, 0.0
    for sample in SAMPLES:
        for kind in KINDS:
            total, last = Counter[str](), time.process_time()
            for name, counts in campaign(
                sample, kind, range(given.seed, given.seed + given.trials)
            ):
                slowest, last = max(slowest, time.process_time() - last), time.process_time()
                total += counts
                if counts["failed"] or counts["wrong"] or counts["phantoms"] or counts["lost"]:
                    print(f"{name}: {dict(counts)}", file=sys.stderr)
            bad += total["failed"] + total["wrong"]
            cells = " | ".join(f"{total[column]:,}" for column in COLUMNS)
            print(f"| `{sample.file.split('/')[-1]}` | {kind} | {cells} |", flush=True)
    print(f"\nThe slowest trial took {slowest:.2f} s of processor time.")
    return 1 if bad else 0


if __name__ == "__main__":
    sys.exit(main())
