"""A simulated scene: smooth noise for any array, and clouds over a sea for an image."""

from __future__ import annotations

import functools

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

_SIDE = 256
_OCTAVES = np.arange(9)[:, None]
_COSINES, _SINES = np.cos(2.4 * _OCTAVES + 0.5), np.sin(2.4 * _OCTAVES + 0.5)


@functools.lru_cache(maxsize=4)
def _lattice(seed: int) -> Floats:
    """Random heights at the corners of a grid that wraps around."""
    heights = np.random.default_rng(seed).standard_normal((_SIDE, _SIDE))
    return np.pad(heights, (0, 1), "wrap").ravel()


def _noise(seed: int, x: Floats, y: Floats, octaves: int, roughness: float) -> Floats:
    """Layers of eased heights, each turned, twice as fine and fainter; its deviation is about 1."""
    level, cosines, sines = _OCTAVES[:octaves], _COSINES[:octaves], _SINES[:octaves]
    scale = 2.03**level
    places = np.stack((x * cosines - y * sines, x * sines + y * cosines)) * scale + 37.3 * level
    cells = np.floor(places)
    share = places - cells
    across, down = share * share * (3 - 2 * share)
    column, row = cells.astype(np.intp) & (_SIDE - 1)
    heights, corner = _lattice(seed), row * (_SIDE + 1) + column
    upper, lower = (
        heights[first] * (1 - across) + heights[first + 1] * across
        for first in (corner, corner + _SIDE + 1)
    )
    weights = roughness**level
    layers = (upper + (lower - upper) * down) * weights
    return np.asarray(layers.sum(axis=0) / (0.75 * np.linalg.norm(weights)))


def swell(seed: int, row: int, columns: NDArray[np.int64]) -> Floats:
    """Levels between 0 and 1 that vary smoothly along a row and from one row to the next."""
    rows = np.full(len(columns), row / 120)
    return 0.5 + 0.42 * np.tanh(0.7 * _noise(seed, columns / 120, rows, 5, 0.55))


def clouds(seed: int, row: int, columns: NDArray[np.int64]) -> Floats:
    """Levels between 0 and 1. A slow wind bends the clouds, and sets how much they cover."""
    x, y = columns / 330, np.full(len(columns), row / 330)
    east, north = _noise(seed, x + 90, y, 3, 0.4), _noise(seed, x, y + 90, 3, 0.4)
    depth = _noise(seed, 1.2 * x + 0.22 * east, 1.7 * y + 0.22 * north, 9, 0.72) + 0.3 * east
    thickness = np.logaddexp(0, 5 * (depth - 0.1)) / 5
    sea = 0.12 + 0.012 * north + 0.01 * depth
    return np.asarray(sea + 0.8 * (1 - np.exp(-0.85 * thickness)))
