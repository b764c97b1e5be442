"""Supplies records with made-up values that vary smoothly and keep within their limits."""

from __future__ import annotations

import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np

from mdrkit.decode.rearrange import fixed_places
from mdrkit.encode import inverse, scene
from mdrkit.encode.draft import Frame, Indices, Span
from mdrkit.encode.given import part_value, time_parts, time_value
from mdrkit.model.evaluate import MISSING, Array, Resolver
from mdrkit.model.expr import as_int, field_refs
from mdrkit.model.layout import Field, Repeat, Switch, descend
from mdrkit.model.numerals import written_range
from mdrkit.model.times import LeapSeconds
from mdrkit.plan.steps import Plan
from mdrkit.plan.traits import is_number, size_expressions

_TEXT = "SIMULATED "
_PAYLOAD_BYTES = 32


def _steering(plan: Plan) -> set[str]:
    """The fields that sizes, choices and groups depend on, which the writer must solve for."""
    exprs = [expr for node, _ in descend(plan.packet.layout) for expr in size_expressions(node)]
    if grouping := plan.packet.grouping:
        exprs += filter(None, (grouping.continues, grouping.more, grouping.total_bytes))
    exprs += [
        f.prediction.condition for f in plan.predicted if f.prediction and f.prediction.condition
    ]
    names: set[str] = set()
    while exprs:
        for ref in field_refs(exprs.pop()):
            if ref.apid is None and ref.name not in names:
                names.add(ref.name)
                exprs += [site.field.compute for site in plan.sites[ref.name] if site.field.compute]
    return names


def _plotted(plan: Plan) -> Iterator[tuple[str, Array]]:
    """The fields that are drawn in another order, each with the element in every column."""
    for node, repeats in descend(plan.packet.layout):
        drawn = isinstance(node, Field) and "plot" in dict(node.metadata) and node.compute
        shape = tuple(as_int(repeat.count) or 0 for repeat in repeats)
        if drawn and shape and all(shape) and (found := fixed_places(drawn, shape)):
            yield found[0].name, found[1]


class Plausible:
    """The supplier of one APID. Set `record` and `moment` before each record."""

    exact = False

    def __init__(self, plan: Plan, apid: int, seed: int, header_bits: int, leaps: LeapSeconds):
        self.record = 0
        self.moment: np.datetime64 = np.datetime64(0, "us")
        self.fixed: dict[str, Any] = {}
        """Raw values that the record must have."""
        self._plan = plan
        self._seed = seed
        self._header_bits = header_bits
        self._leaps = leaps
        self._random = np.random.default_rng([seed, apid])
        self._steering = _steering(plan)
        self._parts = time_parts(plan)
        self._plotted = dict(_plotted(plan))
        self._bands: dict[int, tuple[float, float]] = {}

    def one(self, field: Field, frame: Frame, resolve: Resolver) -> Any:
        if field.name in self.fixed:
            return self.fixed[field.name]
        clock, part = self._parts.get(field.name, (field, 0))
        if clock.time is not None:
            since = inverse.microseconds_since(clock.time, self.moment, self._leaps)
            return (
                time_value(field, since, resolve)
                if clock is field
                else part_value(clock, field, part, since)
            )
        top = frame.parent is None or (frame.repeat is not None and frame.repeat.per_packet)
        in_header = top and field.offset is not None and field.offset < self._header_bits
        if (
            (in_header and field.text is None)
            or field.check is not None
            or field.name in self._steering
        ):
            return None
        return self.fallback(field, frame, steering=False)

    def fallback(self, field: Field, frame: Frame, steering: bool = True) -> Any:
        if field.default is not None:
            return field.default
        if field.type == "Char" and field.text is not None:
            return _TEXT[: (field.width or 72) // 8]
        if field.type == "Char":
            return (_TEXT * (1 + (field.width or 0) // 8))[: (field.width or 72) // 8]
        if not is_number(next(s.dtype for s in self._plan.sites[field.name] if s.field is field)):
            return self._random.bytes(-(-field.width // 8) if field.width else _PAYLOAD_BYTES)
        low, high = self._band(field)
        if field.states:
            state = field.states[(self.record // 16 + _phase(field)) % len(field.states)]
            return (
                state.start if low <= state.start <= high or field.conversion is None else int(low)
            )
        if field.type == "Undef" or steering:
            return 0
        angle = 0.05 * self.record + 0.4 * sum(frame.indices) + _phase(field)
        level = 0.5 + 0.4 * np.sin(angle) + self._random.normal(0, 0.01)
        return self._raw(field, np.asarray(level), field.width).item()

    def many(self, span: Span, resolve: Resolver) -> Array:
        field = span.field
        if field.default is not None or field.type == "Undef":
            return np.full(span.size, field.default or 0)
        if field.states and field.value_mask is None:
            return self._random.choice([state.start for state in field.states], span.size)
        # The scene is the same in every APID.
        is_image = dict(field.metadata).get("plot", "").startswith("image")
        columns = np.arange(span.offset, span.offset + span.size)
        if (places := self._plotted.get(field.name)) is not None:
            is_image, shown = True, np.argsort(places)
            columns = shown[np.searchsorted(places[shown], columns).clip(max=len(shown) - 1)]
        level = (scene.clouds if is_image else scene.swell)(self._seed, self._row(span), columns)
        level += self._random.normal(0, 0.002, span.size)
        return self._raw(field, level, span.width)

    def _row(self, span: Span) -> int:
        """The row of the scene: records follow one another, and so do the rows of each."""
        site = next(s for s in self._plan.sites[span.field.name] if s.field is span.field)
        outermost = next(rs for n, rs in descend(self._plan.packet.layout) if n is site.field)[0]
        rows = (as_int(outermost.count) or 1) if span.indices else 1
        row = span.indices[0] if span.indices else 0
        flipped = ("plot", "image_flipped") in span.field.metadata
        return self.record * rows + (rows - 1 - row if flipped else row)

    def _raw(self, field: Field, level: Array, width: int | None) -> Array:
        """Levels from 0 to 1 as raw values."""
        low, high = self._band(field)
        if field.type != "Float" and width and field.width is None:
            low = -(1 << width - 1) if field.type in ("SInt", "FixedPt") else 0
            high = low + (1 << width) - 1
        raw = low + (high - low) * np.clip(level, 0, 1)
        return np.asarray(raw if field.type == "Float" else np.rint(raw).astype(np.int64))

    def _band(self, field: Field) -> tuple[float, float]:
        """The longest stretch of raw values that convert, and fall within the field's limits."""
        if id(field) not in self._bands:
            limited = field.minimum is not None or field.maximum is not None
            grid = inverse.trial_values(field)
            if field.type == "Float" and not limited:
                grid = (
                    np.array([-100.0, 100.0]) if field.conversion is None else np.arange(1.0, 100)
                )
            elif field.value_mask is not None:
                grid = grid[(grid & field.value_mask) == grid]
            values = inverse.converted(field, grid, lambda _: MISSING)
            good = np.isfinite(values)
            for least, most in (
                (field.minimum, field.maximum),
                (field.warning_minimum, field.warning_maximum),
            ):
                good &= ~(values < (-np.inf if least is None else least))
                good &= ~(values > (np.inf if most is None else most))
            edges = np.flatnonzero(
                np.diff(good if good.any() else ~good, prepend=False, append=False)
            )
            longest = 2 * int(np.argmax(edges[1::2] - edges[::2]))
            low, high = float(grid[edges[longest]]), float(grid[edges[longest + 1] - 1])
            if field.type == "Float":
                low, high = max(low, min(high, 0) - 100), min(high, max(low, 0) + 100)
            if field.is_numeral:
                fewest, greatest = written_range(field)
                low, high = (min(max(end, fewest), greatest) for end in (low, high))
            self._bands[id(field)] = low, high
        return self._bands[id(field)]

    def length(self, repeat: Repeat, indices: Indices) -> int | None:
        return int(self._random.integers(1, min(repeat.limit or 12, 12) + 1))

    def variants(self, switch: Switch, frame: Frame) -> list[int]:
        """Any variant that has something to interpret, since the others stand for mishaps."""
        useful = [
            number
            for number, variant in enumerate(switch.variants)
            if any(isinstance(n, Field) and n.type != "Undef" for n, _ in descend(variant.body))
        ]
        return [int(self._random.choice(useful or len(switch.variants)))]


def _phase(field: Field) -> int:
    return zlib.crc32(field.name.encode()) % 1000
