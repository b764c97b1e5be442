"""A plain CCSDS 121 coder: each block takes its best split-sample option, or none."""

from __future__ import annotations

import numpy as np

from mdrkit.encode.bits import Bits
from mdrkit.model.evaluate import Array
from mdrkit.model.layout import Rice


def mapped_errors(samples: Array, predicted: Array, width: int) -> Array:
    """The standard's mapping of prediction errors, for samples from 0 to 2**width - 1."""
    error = samples - predicted
    room = np.minimum(predicted, (1 << width) - 1 - predicted)
    near = np.where(error >= 0, 2 * error, -2 * error - 1)
    return np.asarray(np.where(np.abs(error) <= room, near, room + np.abs(error)))


def compress(samples: Array, width: int, signed: bool, coding: Rice) -> Bits:
    if not len(samples):
        return np.zeros(0, np.uint8)
    values = np.pad(samples.astype(np.int64), (0, -len(samples) % coding.block), "edge")
    stored = values & (1 << width) - 1
    references = np.zeros(len(values), np.bool_)
    coded = stored
    if coding.predictor == "unit_delay":
        references[:: coding.block * coding.interval] = True
        values = values + (signed << width - 1)
        coded = mapped_errors(values, np.roll(values, 1), width) * ~references
    id_bits = 3 if width <= 8 else 4 if width <= 16 else 5
    if coding.restricted and width <= 4:
        id_bits = 1 if width <= 2 else 2
    plain = (1 << id_bits) - 1

    blocks = coded.reshape(-1, coding.block)
    costs = [((blocks >> k) + 1 + k).sum(axis=1) for k in range(min(plain - 1, width))]
    best = np.argmin([*costs, np.full(len(blocks), coding.block * width)], axis=0)[:, None]
    split = best < len(costs)
    counted = ~references.reshape(blocks.shape)
    # Each block as (value, width) pairs: option, reference, high parts in unary, low parts.
    numbers = [np.where(split, best + 1, plain), stored[:: coding.block, None]]
    numbers += [np.ones_like(blocks), blocks]
    widths = [np.full(best.shape, id_bits), ~counted[:, :1] * width]
    widths += [((blocks >> best) + 1) * (split & counted), np.where(split, best, width) * counted]
    return _packed(np.hstack(numbers).reshape(-1), np.hstack(widths).reshape(-1))


def _packed(numbers: Array, widths: Array) -> Bits:
    ends = np.cumsum(widths)
    shifts = np.repeat(ends, widths) - np.arange(ends[-1]) - 1
    return np.asarray(np.repeat(numbers, widths) >> np.minimum(shifts, 63) & 1, np.uint8)
