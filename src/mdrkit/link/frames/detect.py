"""Works out which profile a stretch of bits follows, and what a receiver has done to it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdrkit.kernels import frames
from mdrkit.kernels.frames import Cause, Format, Marker, Reading
from mdrkit.kernels.scan import Ending
from mdrkit.link.frames.channels import Channels
from mdrkit.link.frames.profile import Profile
from mdrkit.report import Report

PATIENCE = 16
"""Frames without a good one, after which the link is detected anew."""

_TRIAL_FRAMES = 128  # Enough for the longest packet to end.
_LOOKAHEAD_FRAMES = 3


class Form(NamedTuple):
    """Frames as an input holds them. Without `spacecraft`, those of any spacecraft."""

    profile: Profile
    marker: Marker
    coded: bool
    randomized: bool
    spacecraft: int | None = None

    @property
    def checked(self) -> bool:
        return self.coded or self.profile.crc is not None

    def format(self) -> Format:
        profile, geometry = self.profile, self.profile.geometry
        size = profile.block_bytes if self.coded else len(profile.template)
        mask = geometry.version.in_head(geometry.version.ones)
        identity = int.from_bytes(profile.template[:8]) & mask
        if self.spacecraft is not None:
            mask |= geometry.spacecraft_id.in_head(geometry.spacecraft_id.ones)
            identity |= geometry.spacecraft_id.in_head(self.spacecraft)
        sequence = profile.sequence[:size] if self.randomized else bytes(size)
        code = profile.code if self.coded else None
        return Format(self.marker, sequence, code, profile.crc, mask, identity)


class Undecided(Exception):
    """More input is needed."""


class Detector:
    """If `named`, a user chose the profiles, so a spacecraft that they do not list will do."""

    def __init__(self, profiles: Sequence[Profile], named: bool) -> None:
        self._profiles = profiles
        self.longest = max(profile.cadu_bytes for profile in profiles)
        self._named = named
        self._spacing = 0

    def detect(
        self, data: NDArray[np.uint8], position: int, ending: Ending, first: bool, locked: bool
    ) -> Form | None:
        """The form of the first frames within `PATIENCE` of a bit, from a fixed stretch of data.

        `first` says that the input starts there. Unless the link is `locked` to a form already,
        markers at the right distance will do when no frame is good.
        """
        window, end, whole = self._window(data, position, ending, PATIENCE)
        trials = [
            (form, self._read(form, window, position, end))
            for form in self._forms(window, position, first)
        ]
        heard = [trial for trial in trials if _credible(*trial, end == Ending.FINAL and not locked)]
        marked, last_bit = [trial for trial in trials if trial[0].marker.pattern], 8 * len(window)
        form = _first_listed(heard)
        if form is None and (strangers := [f for f, _ in heard if f.marker.pattern]):
            window, end, whole = self._window(data, position, ending, _TRIAL_FRAMES)
            form = self._best_fit(strangers, window, position, end)
        if form is None and not whole:
            raise Undecided
        if form or locked:
            return form
        for _, reading in marked:
            steps = np.diff(_marked_starts(reading))
            if len(steps) > 1 and steps[0] == steps[1]:
                self._spacing = int(steps[0]) // 8
        return _evenly_marked(marked, last_bit)

    def sought(self) -> str:
        """What was looked for, for the fault of an input in which nothing was found."""
        names = ", ".join(f"{p.name} ({p.cadu_bytes} bytes)" for p in self._profiles)
        seen = f"; markers stand {self._spacing} bytes apart" if self._spacing else ""
        return f"no link profile fits{seen}; tried {names}"

    def _window(
        self, data: NDArray[np.uint8], position: int, ending: Ending, count: int
    ) -> tuple[NDArray[np.uint8], Ending, bool]:
        stop = position // 8 + (count + _LOOKAHEAD_FRAMES) * self.longest
        if len(data) > stop:
            return data[:stop], Ending.MORE, True
        if ending == Ending.MORE:
            raise Undecided
        return data, ending, ending == Ending.FINAL

    def _read(self, form: Form, window: NDArray[np.uint8], position: int, end: Ending) -> Reading:
        return frames.read(window, form.format(), position, 8 * PATIENCE * self.longest, end)

    def _forms(self, window: NDArray[np.uint8], position: int, first: bool) -> Iterator[Form]:
        markers = {Marker(p.marker, nrz_m) for p in self._profiles for nrz_m in (False, True)}
        seen = {
            marker
            for marker in markers
            if frames.find(window, marker, position - 8 * len(marker.pattern), len(marker.pattern))
            >= 0
        }
        for profile in self._profiles:
            found = sorted(marker for marker in seen if marker.pattern == profile.marker)
            codings = (True, False) if profile.code else (False,)
            randomizings = (True, False) if profile.randomizer else (False,)
            for choice in product(found + [Marker(b"")] * first, codings, randomizings):
                form = Form(profile, *choice)
                if form.marker.pattern:
                    yield form
                else:  # Only the spacecraft id shows that such frames are in step.
                    yield from (form._replace(spacecraft=n) for n in profile.spacecraft_ids)

    def _best_fit(
        self, forms: list[Form], window: NDArray[np.uint8], position: int, end: Ending
    ) -> Form | None:
        """For an unlisted spacecraft, the form in which packet lengths and pointers agree."""
        scored = []
        for form in forms:
            reading = self._read(form, window, position, end)
            form = form._replace(spacecraft=Counter(_ids(form, reading)).most_common(1)[0][0])
            scored.append((_agreement(form, reading.blocks), form))
        fitting = {form.profile.geometry for score, form in scored if score > 0}
        if not self._named and len(fitting) != 1:
            return None
        return max(scored, key=lambda pair: pair[0])[1]


def _ids(form: Form, reading: Reading) -> list[int]:
    return list(map(form.profile.geometry.spacecraft_id.of_head, reading.good["head"].tolist()))


def _first_listed(heard: list[tuple[Form, Reading]]) -> Form | None:
    """The form that has the earliest frame of a spacecraft that its profile lists."""
    found = [
        (start, not form.marker.pattern, not form.checked, order, spacecraft)
        for order, (form, reading) in enumerate(heard)
        for start, spacecraft in zip(
            reading.good["start"].tolist(), _ids(form, reading), strict=True
        )
        if spacecraft in form.profile.spacecraft_ids
    ]
    if not found:
        return None
    *_, order, spacecraft = min(found)
    return heard[order][0]._replace(spacecraft=spacecraft)


def _agreement(form: Form, blocks: NDArray[np.uint8]) -> int:
    """Bytes that make packets, less three times those that contradict a pointer or header."""
    channels = Channels(form.profile)
    rebuilt = channels.take(blocks, 0, 0, Report())
    losses = rebuilt.losses + channels.close()
    wrong = sum(loss.size for loss in losses if loss.cause in (Cause.POINTER, Cause.HEADER))
    return len(rebuilt.data) - 3 * wrong


def _credible(form: Form, reading: Reading, alone: bool) -> bool:
    """One frame will do if it is marked and checked, or else the first of a short input."""
    starts = reading.good["start"]
    if form.marker.pattern:
        return len(starts) >= (1 if form.checked or alone else 2)
    return form.format().unit_bits in np.diff(starts) or (
        alone and len(starts) == 1 and not reading.good["result"][0]
    )


def _marked_starts(reading: Reading) -> NDArray[np.int64]:
    return np.sort(np.concatenate([reading.good["start"], reading.failed["start"]]))


def _evenly_marked(trials: list[tuple[Form, Reading]], end: int) -> Form | None:
    """With no frame to use, the form whose length the markers keep, so that they can be counted."""

    def merit(trial: tuple[Form, Reading]) -> tuple[int, int]:
        form, reading = trial
        starts = _marked_starts(reading)
        ends = starts + form.format().unit_bits
        return int(np.count_nonzero(np.isin(ends, starts) | (abs(ends - end) < 8))), len(
            reading.good
        )

    best = max(trials, key=merit, default=None)
    if best is None or not merit(best)[0]:
        return None
    return best[0]._replace(spacecraft=(*best[0].profile.spacecraft_ids, 0)[0])
