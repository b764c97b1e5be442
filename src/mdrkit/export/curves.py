"""Calibration curves as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from mdrkit.export.html import Html, tag
from mdrkit.model.bounds import raw_range
from mdrkit.model.evaluate import MISSING, Array, Value, convert
from mdrkit.model.layout import Field

_POINTS = 129
_WIDTH, _HEIGHT = 340, 190
_LEFT, _RIGHT, _TOP, _BOTTOM = 56, 322, 20, 160
_FLOAT_RANGE = (-1000.0, 1000.0)


def curve(*fields: Field) -> Html:
    """The engineering value over the raw range, a line for each field.

    Empty if there is nothing to draw, as when a formula needs other fields.
    """
    ends = [raw_range(field) for field in fields]
    low, high = min(end[0] for end in ends), max(end[1] for end in ends)
    if math.isfinite(high - low):
        raw = np.unique(np.round(np.linspace(float(low), float(high), _POINTS)))
    else:
        raw = np.linspace(*_FLOAT_RANGE, _POINTS)
    lines = [_values(field, raw) for field in fields]
    span = _span(np.concatenate(lines))
    if span is None or len(raw) < 2:
        return Html()
    raw_span = (float(raw[0]), float(raw[-1]))
    paths = [
        tag("path", d=_path(raw, raw_span, line, span), class_=f"line line{len(lines) - number}")
        for number, line in enumerate(lines)
    ]
    return tag(
        "svg",
        _axes(raw_span, span, fields[-1].units),
        paths,
        class_="curve",
        viewBox=f"0 0 {_WIDTH} {_HEIGHT}",
        role="img",
        aria_label=f"Calibration curve of {fields[-1].name}",
    )


def _values(field: Field, raw: Array) -> Array:
    if field.conversion is None and field.type != "FixedPt":
        return raw
    value = convert(field, Value(raw), lambda _: MISSING)
    return np.where(np.asarray(value.missing, bool), np.nan, value.data)


def _span(values: Array) -> tuple[float, float] | None:
    """The range worth showing, which leaves out the far values beside a pole."""
    values = values[np.abs(values) < 1e300]
    if len(values) < 2:
        return None
    low, high = float(values.min()), float(values.max())
    inner_low, inner_high = map(float, np.percentile(values, [5, 95]))
    if reach := inner_high - inner_low:
        low, high = max(low, inner_low - 2 * reach), min(high, inner_high + 2 * reach)
    margin = 0 if high - low > 1e-9 * abs(high) + 1e-290 else abs(high) / 10 + 1
    return low - margin, high + margin


def _scaled(values: Array, span: tuple[float, float], start: int, end: int) -> Array:
    return start + (values - span[0]) / (span[1] - span[0]) * (end - start)


def _path(raw: Array, raw_span: tuple[float, float], line: Array, span: tuple[float, float]) -> str:
    shown = (line >= span[0]) & (line <= span[1])
    xs = _scaled(raw, raw_span, _LEFT, _RIGHT)
    ys = _scaled(np.where(shown, line, span[0]), span, _BOTTOM, _TOP)
    if shown.all() and np.abs(ys - np.interp(xs, xs[[0, -1]], ys[[0, -1]])).max() < 0.05:
        xs, ys, shown = xs[[0, -1]], ys[[0, -1]], shown[:2]
    moves = ~np.concatenate([[False], shown[:-1]])
    return "".join(
        f"{'M' if move else 'L'}{x:.1f} {y:.1f}"
        for x, y, move in zip(xs[shown], ys[shown], moves[shown], strict=True)
    )


def _ticks(span: tuple[float, float]) -> Array:
    rough = (span[1] - span[0]) / 5
    unit = 10.0 ** math.floor(math.log10(rough))
    step = unit * next(size for size in (1, 2, 5, 10, 20) if size * unit >= rough)
    return np.arange(math.ceil(span[0] / step), math.floor(span[1] / step) + 1) * step


def _axes(raw_span: tuple[float, float], span: tuple[float, float], units: str) -> Sequence[Html]:
    across, up = _ticks(raw_span), _ticks(span)
    xs, ys = _scaled(across, raw_span, _LEFT, _RIGHT), _scaled(up, span, _BOTTOM, _TOP)
    grid = [f"M{x:.0f} {_TOP}V{_BOTTOM}" for x in xs] + [f"M{_LEFT} {y:.0f}H{_RIGHT}" for y in ys]
    return [
        tag("path", d="".join(grid), class_="grid"),
        tag("path", d=f"M{_LEFT} {_TOP}V{_BOTTOM}H{_RIGHT}", class_="axis"),
        *(_label(f"{t:g}", x, _BOTTOM + 13, "middle") for t, x in zip(across, xs, strict=True)),
        *(_label(f"{t:g}", _LEFT - 5, y + 3, "end") for t, y in zip(up, ys, strict=True)),
        _label("raw value x", (_LEFT + _RIGHT) / 2, _HEIGHT - 3, "middle"),
        _label(f"y in {units}" if units else "y", _LEFT, _TOP - 8, "start"),
    ]


def _label(text: str, x: float, y: float, anchor: str) -> Html:
    return tag("text", text, x=round(x), y=round(y), text_anchor=anchor)
