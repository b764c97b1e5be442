"""Works out which profile a stretch of bits follows, and what a receiver has done to it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import islice, product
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
_MOST_PLACES = 64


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


_Reader = Callable[[Form], Reading]


class Undecided(Exception):
    """More input is needed."""


class Detector:
    """If `named`, a user chose the profiles, so a spacecraft that they do not list will do."""

    def __init__(self, profiles: Sequence[Profile], named: bool) -> None:
        self._profiles = profiles
        self.longest = max(profile.cadu_bytes for profile in profiles)
        self._named = named
        self._lengths = {
            len(p.marker) + size for p in profiles for size in (p.block_bytes, len(p.template))
        }
        self._spacing = 0

    def detect(
        self, data: NDArray[np.uint8], position: int, ending: Ending, first: bool, locked: bool
    ) -> Form | None:
        """The form of the first frames within `PATIENCE` of a bit, from a fixed stretch of data.

        `first` says that the input starts there. Unless the link is `locked` to a form already,
        markers at the right distance will do when no frame is good.
        """
        window, end, whole = self._window(data, position, ending, PATIENCE)
        trials, read = [], self._reader(window, position, end)
        for each in sorted(self._forms(window, position, first), key=_oddity):
            if plain := _at_once(each, read(each), position):
                return plain
            trials.append((each, read(each)))
        heard = [trial for trial in trials if _credible(*trial, end == Ending.FINAL and not locked)]
        form = _first_listed(heard)
        if form is None and (strangers := [f for f, _ in heard if f.marker.pattern]):
            longer, end, whole = self._window(data, position, ending, _TRIAL_FRAMES)
            form = self._best_fit(strangers, self._reader(longer, position, end))
        if form is None and not whole:
            raise Undecided
        if form or locked:
            return form
        marked = [trial for trial in trials if trial[0].marker.pattern]
        self._spacing = self._spacing or _spacing(marked)
        return _evenly_marked(marked, 8 * len(window))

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

    def _reader(self, window: NDArray[np.uint8], position: int, end: Ending) -> _Reader:
        """Profiles that differ only inside the frame share one reading."""
        patience = 8 * PATIENCE * self.longest
        read = cache(lambda table: frames.read(window, table, position, patience, end))
        return lambda form: read(form.format())

    def _forms(self, window: NDArray[np.uint8], position: int, first: bool) -> Iterator[Form]:
        markers = {Marker(p.marker, nrz_m) for p in self._profiles for nrz_m in (False, True)}
        seen = {marker for marker in markers if self._shows(window, position, marker)}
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

    def _shows(self, window: NDArray[np.uint8], position: int, marker: Marker) -> bool:
        """Whether there is more of the marker than noise has: a clear one, or two a frame apart."""
        size, places = len(marker.pattern), set[int]()
        for bit in islice(frames.find_all(window, marker, position - 8 * size, size), _MOST_PLACES):
            clear = frames.find(window[: bit // 8 + size + 1], marker, bit, size // 2) == bit
            if clear or any(bit - 8 * length in places for length in self._lengths):
                return True
            places.add(bit)
        return False

    def _best_fit(self, forms: list[Form], read: _Reader) -> Form | None:
        """For an unlisted spacecraft, the form in which packet lengths and pointers agree."""
        scored = []
        for form in forms:
            reading = read(form)
            form = form._replace(spacecraft=Counter(_ids(form, reading)).most_common(1)[0][0])
            scored.append((_agreement(form, reading.blocks), form))
        fitting = {form.profile.geometry for score, form in scored if score > 0}
        if not self._named and len(fitting) != 1:
            return None
        return max(scored, key=lambda pair: pair[0])[1]


def _oddity(form: Form) -> tuple[bool, bool, bool]:
    """Of forms that fit equally well, the least odd is right."""
    return not form.marker.pattern, not form.checked, not form.randomized


def _ids(form: Form, reading: Reading) -> list[int]:
    return list(map(form.profile.geometry.spacecraft_id.of_head, reading.good["head"].tolist()))


def _first_listed(heard: list[tuple[Form, Reading]]) -> Form | None:
    """The form that has the earliest frame of a spacecraft that its profile lists."""
    found = [
        (start, order, spacecraft)
        for order, (form, reading) in enumerate(heard)
        for start, spacecraft in zip(
            reading.good["start"].tolist(), _ids(form, reading), strict=True
        )
        if spacecraft in form.profile.spacecraft_ids
    ]
    if not found:
        return None
    _, order, spacecraft = min(found)
    return heard[order][0]._replace(spacecraft=spacecraft)


def _at_once(form: Form, reading: Reading, position: int) -> Form | None:
    """A marked, checked frame of a listed spacecraft, just where one is due, cannot be bettered."""
    if form.marker.pattern and form.checked and position in reading.good["start"][:1]:
        return _first_listed([(form, reading._replace(good=reading.good[:1]))])
    return None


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


def _spacing(trials: list[tuple[Form, Reading]]) -> int:
    """The bytes from marker to marker where the first three are evenly spaced, or else 0."""
    steps = (np.diff(_marked_starts(reading))[:2].tolist() for _, reading in trials)
    return next((int(two[0]) // 8 for two in steps if len(two) == 2 and two[0] == two[1]), 0)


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
