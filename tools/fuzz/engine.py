"""Runs one reader's fuzzer under atheris: `python -m tools.fuzz.engine NAME FOLDER FLAG...`.

A finding does not end the run. The first input to fail at each line is kept in FOLDER/findings.
"""

from __future__ import annotations

import hashlib
import random
import resource
import signal
import sys
import traceback
import warnings
from pathlib import Path

import atheris

SECONDS = 10
MEMORY_BYTES = 2 << 30


class TooSlow(BaseException):
    """One input has had more than its share of the processor."""


def _interrupt(*_: object) -> None:
    raise TooSlow


def _keep(data: bytes, error: BaseException, folder: Path) -> None:
    frames = traceback.extract_tb(error.__traceback__)
    last = [frame for frame in frames if "site-packages" not in frame.filename][-1]
    path = folder / f"{type(error).__name__}-{Path(last.filename).stem}-{last.lineno}"
    if not path.exists():
        path.write_bytes(data)
        print(f"FINDING {path}", *traceback.format_exception(error, limit=-8), file=sys.stderr)


def main(name: str, work: str, *flags: str) -> None:
    with atheris.instrument_imports(include=["mdrkit"]):
        from tools.fuzz.readers import TARGETS

        target, folder = TARGETS[name], Path(work)
        for seed in () if any((folder / "corpus").iterdir()) else target.seeds(folder):
            (folder / "corpus" / hashlib.sha1(seed).hexdigest()).write_bytes(seed)

        def try_input(data: bytes) -> None:
            try:
                signal.setitimer(signal.ITIMER_VIRTUAL, SECONDS)
                target.try_input(data)
            except (Exception, TooSlow) as error:
                signal.setitimer(signal.ITIMER_VIRTUAL, 0)
                _keep(data, error, folder / "findings")

        def mutate(data: bytes, most: int, seed: int) -> bytes:
            changed = target.mutate(data, random.Random(seed))
            return atheris.Mutate(data, most) if changed is None else changed[:most]

        warnings.simplefilter("error", RuntimeWarning)
        signal.signal(signal.SIGVTALRM, _interrupt)
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
        own = [f"-max_len={target.most_bytes}", "-len_control=0", "-report_slow_units=1200"]
        atheris.Setup([name, *own, *flags], try_input, custom_mutator=mutate)
        atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
