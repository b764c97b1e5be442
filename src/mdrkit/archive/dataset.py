"""The folder of a partitioned Parquet data set."""

from __future__ import annotations

import json
import shutil
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from mdrkit.archive.parts import RECEIPT, Part, staged_name
from mdrkit.export.files import read_json, write_json, writing
from mdrkit.export.folder import apid_stem, check_folder
from mdrkit.export.outcome import Outcome

SUMMARY = "_dataset.json"


class Dataset:
    """Workers write only under `_staging`. A part joins the data set by renaming, done here.

    Parts of two runs never stand side by side: while any of an earlier run are in the way, new
    ones stay staged, and change places with them once all are finished.
    """

    def __init__(self, folder: Path, parts: Sequence[Part]) -> None:
        check_folder(folder)
        self._folder = folder
        self._waiting: dict[Part, Outcome] = {}
        self._published: dict[Part, Outcome] = {}
        for part in parts:
            if outcome := _finished(part, self._receipt(part), partial(self._file, part)):
                self._published[part] = outcome
            elif outcome := self.staged(part):
                self._waiting[part] = outcome
            if outcome and outcome.unreadable and part.size is not None:
                # The read failed halfway and may not again, which bears on every later part.
                self._published.pop(part, None)
                self._waiting.pop(part, None)
                break
        kept = {self._file(p, apid) for p, done in self._published.items() for apid in done.records}
        self._stale = set(folder.glob("apid_[0-9]*/part-[0-9]*.parquet")) - kept

    def finished(self, part: Part) -> Outcome | None:
        return self._published.get(part) or self._waiting.get(part)

    def staging(self, part: Part) -> Path:
        return self._folder / "_staging" / part.key

    def staged(self, part: Part) -> Outcome | None:
        folder = self.staging(part)
        return _finished(part, folder / RECEIPT, lambda apid: folder / staged_name(apid))

    def begin(self) -> None:
        """Find out now, and not on a worker, if the folder cannot be written."""
        with writing(self._folder):
            (self._folder / "_staging").mkdir(parents=True, exist_ok=True)

    def add(self, part: Part, outcome: Outcome) -> None:
        self._waiting[part] = outcome
        if not self._stale:
            self._publish()

    def complete(self, summary: dict[str, Any]) -> None:
        with writing(self._folder):
            if self._stale:
                (self._folder / SUMMARY).unlink(missing_ok=True)
            for path in self._stale:
                path.unlink(missing_ok=True)
                with suppress(OSError):
                    path.parent.rmdir()
            self._publish()
            current = {self._receipt(part) for part in self._published}
            for path in set(self._folder.glob("_parts/[0-9]*.json")) - current:
                path.unlink()
        if read_json(self._folder / SUMMARY) != json.loads(json.dumps(summary)):
            write_json(self._folder / SUMMARY, summary)

    def clear_staging(self) -> None:
        shutil.rmtree(self._folder / "_staging", ignore_errors=True)

    def _publish(self) -> None:
        for part in list(self._waiting):
            outcome, staging = self._waiting.pop(part), self.staging(part)
            moves = {staging / staged_name(a): self._file(part, a) for a in outcome.records}
            with writing(self._folder):
                (self._folder / SUMMARY).unlink(missing_ok=True)
                for source, target in (moves | {staging / RECEIPT: self._receipt(part)}).items():
                    target.parent.mkdir(exist_ok=True)
                    source.replace(target)
            self._published[part] = outcome

    def _file(self, part: Part, apid: int) -> Path:
        return self._folder / apid_stem(apid) / f"part-{part.number:07}.parquet"

    def _receipt(self, part: Part) -> Path:
        return self._folder / "_parts" / f"{part.number:07}.json"


def _finished(part: Part, receipt: Path, file: Callable[[int], Path]) -> Outcome | None:
    """What the receipt tells, if it is this part's and every file that it lists is whole."""
    facts = read_json(receipt)
    try:
        if facts["key"] != part.key:
            return None
        outcome = Outcome.from_dict(facts)
        whole = all(file(a).stat().st_size == facts["sizes"][str(a)] for a in outcome.records)
    except (OSError, LookupError, TypeError, ValueError, AttributeError):
        return None
    return outcome if whole else None
