"""Divides bytes into units whose id and length go by their headers."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from mdrkit.kernels import _units
from mdrkit.kernels.rows import Array
from mdrkit.kernels.scan import Ending
from mdrkit.model.framing import KEY_BYTES

RULE = np.dtype({"names": ["key", "id", "least", "most", "base", "scale"], "formats": [*"Qqqqdd"]})
"""What a header means: see `unit_rule` in units.h."""

ZEROS, NOISE, TRUNCATED, BAD_LENGTH, FILL = -1, -2, -3, -4, -5
"""The ids of stretches that are no unit. Zeros and noise may come in several pieces."""

_ENTRIES_A_CALL = 1 << 16
_LEARNING_BYTES = 1 << 15
_MOST_RULES = 1 << 17


class Shape(NamedTuple):
    """A header's key is its bytes at the places in `masks`, each and-ed with its mask.

    `length` is the first bit and width of a field on which the size depends linearly, and whether
    it is little-endian. All else that bears on the id or the size is in the key.
    """

    header_bytes: int
    largest: int
    sync: bytes
    masks: dict[int, int]
    length: tuple[int, int, bool] = (0, 0, False)
    fill: int = -1


class Walker:
    """Learns the rule of each key when it is first met. `rules_of` takes a matrix of headers."""

    def __init__(self, shape: Shape, rules_of: Callable[[Array], Array]) -> None:
        self._shape = shape
        self._rules_of = rules_of
        self._rules = np.zeros(0, RULE)
        spare = [0] * (KEY_BYTES - len(shape.masks))
        key = (len(shape.masks), *shape.masks, *spare, *shape.masks.values(), *spare)
        sizes = (shape.header_bytes, shape.largest)
        self._packed = np.array([*sizes, *shape.length, *key, shape.fill], np.int64)

    def walk(self, data: Array, ending: Ending, lost: int = 0) -> tuple[Array, Array, int]:
        """The end and id of each stretch, as far as the data allow, and the state of loss there.

        The next call must start with the bytes that this one left, and be given that state.
        """
        parts, at = [], 0
        while True:
            ends, ids = out = np.empty((2, min(len(data) - at + 1, _ENTRIES_A_CALL)), np.int64)
            count, at, lost, wanted = _units.walk(
                data, self._shape.sync, self._packed, self._rules, ending, at, lost, ends, ids
            )
            parts.append(out[:, :count].copy())
            if wanted >= 0:
                self._learn(data[wanted:], forget=count > 0)
            elif count < len(ends):
                ends, ids = np.concatenate(parts, axis=1)
                return ends, ids, lost

    def _learn(self, data: Array, forget: bool) -> None:
        """Take in the keys that stand at the start of `data` and soon after."""
        masks, size = self._shape.masks, self._shape.header_bytes
        count = min(len(data) - size + 1, _LEARNING_BYTES)
        if len(masks) <= 2 and count == _LEARNING_BYTES:
            self._learn_all()
            return
        keys: Array = np.zeros(count, np.uint64)
        for place, mask in masks.items():
            keys = keys << 8 | data[place : place + count] & mask
        old = self._rules[: 0 if forget and len(self._rules) > _MOST_RULES else None]
        keys, firsts = np.unique(keys, return_index=True)
        fresh = ~np.isin(keys, old["key"], assume_unique=True)
        new = self._rules_of(data[firsts[fresh, None] + np.arange(size)])
        new["key"] = keys[fresh]
        self._rules = np.insert(old, np.searchsorted(old["key"], new["key"]), new)

    def _learn_all(self) -> None:
        """A long input will show most of the keys of a byte or two, so they are listed at once."""
        places = list(self._shape.masks)
        keys = np.arange(1 << 8 * len(places))
        headers = np.zeros((len(keys), self._shape.header_bytes), np.uint8)
        for number, place in enumerate(reversed(places)):
            headers[:, place] = keys >> 8 * number & 0xFF
        self._rules = self._rules_of(headers)
        self._rules["key"] = keys
