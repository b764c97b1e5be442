"""Reads a parameter, by its type, into components."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from typing import NamedTuple

from mdrkit import limits
from mdrkit.model.expr import Call, Expr, FieldRef, as_int
from mdrkit.read import mdrwriter as mdr
from mdrkit.read.mdrwriter import Tag, tag, unique
from mdrkit.read.xmlfile import XmlNode, line_of
from mdrkit.read.xtce import times
from mdrkit.read.xtce.calibrators import NO_VALUE, Piece, alarm_limits, calibration, operation
from mdrkit.read.xtce.encodings import ENCODINGS, Stored, read_encoding
from mdrkit.read.xtce.source import OWN_NAMES, Broken, Unsupported, Xtce, integer, name_of, text_of
from mdrkit.read.xtce.terms import TRUE, Key, Known, Terms, plus

RAW_SUFFIX = "_raw"
"""An algorithm that makes `NAME` from `NAME_raw` is that field's conversion."""


class Run(NamedTuple):
    """Parts in sequence, and their bits if those are fixed."""

    parts: list[Tag]
    size: int | None


class Algorithm(NamedTuple):
    operation: XmlNode
    output: XmlNode


@dataclasses.dataclass
class Chain:
    """What a packet holds so far. `header` has the fields at fixed places, by start and width."""

    scope: dict[Key, Known] = dataclasses.field(default_factory=dict)
    names: set[str] = dataclasses.field(default_factory=set)
    header: dict[tuple[int, int], str] = dataclasses.field(default_factory=dict)

    def fork(self) -> Chain:
        return Chain(dict(self.scope), set(self.names), dict(self.header))


@dataclasses.dataclass
class Parameters:
    """`elsewhere` finds what a formula names that is not earlier in the packet.

    `algorithms` go by the parameter that sets them off.
    """

    xtce: Xtce
    chain: Chain
    elsewhere: Callable[[Key], Known | None]
    algorithms: dict[XmlNode, list[Algorithm]]

    @property
    def terms(self) -> Terms:
        return Terms(self.xtce, self.chain.scope.get)

    def _formula_terms(self, own: Key | None) -> Terms:
        return Terms(self.xtce, lambda key: self.chain.scope.get(key) or self.elsewhere(key), own)

    def read(self, entry: XmlNode, at: int | None) -> Run:
        """The parameter of an entry that stands `at` bits into the packet."""
        parameter = self.xtce.target("parameter", entry, "parameterRef")
        self.xtce.find(parameter, "ParameterProperties")
        algorithms = self.algorithms.get(parameter, [])
        folded = self._conversion_of(parameter)
        name = _field_name(folded.output if folded else parameter)
        kind = self.xtce.target("parameter type", parameter, "parameterTypeRef")
        run = self._typed(kind, (parameter, ()), name, [entry, parameter], at)
        derived = [
            part for each in algorithms if each is not folded for part in self._derived(each)
        ]
        return Run(run.parts + derived, run.size)

    def _conversion_of(self, parameter: XmlNode) -> Algorithm | None:
        own = self.algorithms.get(parameter, ())
        return next((a for a in own if name_of(a.output) + RAW_SUFFIX == name_of(parameter)), None)

    def _lineage(self, kind: XmlNode) -> list[XmlNode]:
        """A type, and those that it is based on."""
        kinds = [kind]
        while kinds[-1].get("baseType"):
            base = self.xtce.target("parameter type", kinds[-1], "baseType")
            if base in kinds:
                raise Broken(kind, "circular-ref", f'the type "{name_of(kind)}" is its own base')
            kinds.append(base)
        return kinds

    def _typed(
        self, kind: XmlNode, key: Key, name: str, owners: list[XmlNode], at: int | None
    ) -> Run:
        """`owners` are the entry, the parameter, and the types and members that led here."""
        if kind in owners:
            raise Broken(kind, "circular-ref", f'the type "{name_of(kind)}" holds itself')
        if len(owners) > limits.NESTING or len(self.chain.names) > limits.FIELDS:
            raise Broken(kind, "limit", "the packet has too many fields, or nests too deeply")
        owners = [*owners, kind]
        if kind.tag == "ArrayParameterType":
            return self._array(kind, key, name, owners)
        if kind.tag != "AggregateParameterType":
            return self._scalar(self._lineage(kind), key, name, owners, at)
        parts: list[Tag] = []
        size: int | None = 0
        for member in self.xtce.each(kind, "MemberList/Member"):
            inner = self.xtce.target("parameter type", member, "typeRef")
            path = (key[0], (*key[1], name_of(member)))
            label = f"{name}.{name_of(member)}"
            run = self._typed(inner, path, label, [*owners, member], added(at, size))
            parts, size = parts + run.parts, added(size, run.size)
        return Run(parts, size)

    def _array(self, kind: XmlNode, key: Key, name: str, owners: list[XmlNode]) -> Run:
        """The entry's dimensions go before the type's."""
        listings = [self.xtce.each(node, "DimensionList/Dimension") for node in (owners[0], kind)]
        outermost = not any(owner.tag == kind.tag for owner in owners[:-1])
        dimensions = listings[0] if listings[0] and outermost else listings[1]
        if not dimensions:
            raise Unsupported(kind, f'the array "{name}" has no dimensions')
        counts = [self._count(dimension) for dimension in dimensions]
        for unused in listings[1]:
            self.xtce.settle(unused)
        inner = self.xtce.target("parameter type", kind, "arrayTypeRef")
        run = self._typed(inner, key, name, owners, None)
        for count in reversed(counts):
            run = repeat(run, name, count)
        return run

    def _count(self, dimension: XmlNode) -> Expr:
        first = self.terms.amount(self.xtce.need(dimension, "StartingIndex"))
        last = self.terms.amount(self.xtce.need(dimension, "EndingIndex"))
        start = as_int(first)
        return plus(Call("sub", (last, first)), 1) if start is None else plus(last, 1 - start)

    def _first(self, kinds: list[XmlNode], *paths: str) -> XmlNode | None:
        found = (self.xtce.find(kind, *paths) for kind in kinds)
        return next((node for node in found if node is not None), None)

    def _scalar(
        self, kinds: list[XmlNode], key: Key, name: str, owners: list[XmlNode], at: int | None
    ) -> Run:
        name = unique(name, self.chain.names)
        timing = self._first(kinds, "Encoding")
        encoding = self._first(kinds if timing is None else [timing], *ENCODINGS)
        if encoding is None:
            raise Unsupported(kinds[0], f'the type "{name_of(kinds[0])}" has no data encoding')
        stored = read_encoding(encoding, name, self.terms, self.chain.names)
        folded = self._conversion_of(key[0]) if stored.is_number and not key[1] else None
        states = self._states(kinds, stored)
        pieces = (
            self._pieces(kinds, encoding, timing, key, name, folded) if stored.is_number else []
        )
        known = Known(name, stored.field.get("type") == "Char", bool(pieces), states)
        meaning = [mdr.enumerations(states)] if states else []
        meaning += [self._conversion(pieces, name)] if pieces else []
        units = "" if timing is None else timing.get("units", "seconds")
        if folded:
            owners, kinds = [owners[0], folded.output], self._output_kinds(folded)
        field = stored.field._replace(children=(*stored.field.children, *meaning))
        field = self._described(field, owners, kinds, units, calibrated=bool(pieces))
        parts = stored._replace(field=field).parts()
        if stored.is_number and (reference := self._first(kinds, "ReferenceTime")) is not None:
            known, columns = self._dated(reference, units, known, field)
            parts += columns
        self.chain.scope[key] = known
        if folded:
            self.chain.scope[folded.output, ()] = known
        if at is not None and stored.size is not None and not stored.before:
            self.chain.header.setdefault((at, stored.size), name)
        return Run([part._replace(line=line_of(owners[1])) for part in parts], stored.size)

    def _pieces(
        self,
        kinds: list[XmlNode],
        encoding: XmlNode,
        timing: XmlNode | None,
        key: Key,
        name: str,
        folded: Algorithm | None,
    ) -> list[Piece]:
        terms = self._formula_terms(key)
        try:
            for stray in (child for kind in kinds for child in kind if "Calibrat" in child.tag):
                raise Unsupported(stray, f"<{stray.tag}> stands outside the data encoding")
            pieces = calibration(encoding, terms)
            if folded and pieces:
                raise Unsupported(folded.operation, "there is an algorithm and a calibrator")
            pieces = [(TRUE, operation(folded.operation, terms))] if folded else pieces
            return pieces if timing is None else times.scaled(timing, pieces)
        except Unsupported as cause:
            self.xtce.settle(encoding)
            self.xtce.settle(cause.node)
            self.xtce.lose(cause.node, f'{cause}, so "{name}" has only a raw value')
            return [(TRUE, NO_VALUE)]

    def _conversion(self, pieces: list[Piece], name: str) -> Tag:
        formulas = [(None if test == TRUE else test, formula) for test, formula in pieces]
        return mdr.conversion(formulas, name if self.xtce.has_x else "")

    def _states(self, kinds: list[XmlNode], stored: Stored) -> list[tuple[str, int, int]]:
        if not stored.is_number:
            return []
        if kinds[0].tag == "BooleanParameterType":
            words = {key: str(value) for kind in reversed(kinds) for key, value in kind.items()}
            false, true = words.get("zeroStringValue", "False"), words.get("oneStringValue", "True")
            signed = stored.field.get("type") != "UInt"
            most = (1 << max((stored.size or 1) - signed, 0)) - 1
            states = [(true, -most - 1, -1)] * signed + [(false, 0, 0), (true, 1, most)]
            return [state for state in states if state[1] <= state[2]]
        listing = self._first(kinds, "EnumerationList")
        return [
            (each.get("label") or str(low), low, integer(each, "maxValue", low))
            for each in ([] if listing is None else self.xtce.each(listing, "Enumeration"))
            for low in [integer(each, "value")]
        ]

    def _described(
        self,
        field: Tag,
        owners: list[XmlNode],
        kinds: list[XmlNode],
        units: str,
        *,
        calibrated: bool,
    ) -> Tag:
        """With the description of its member, entry, parameter or type, its units and limits."""
        members = [owner for owner in reversed(owners) if owner.tag == "Member"]
        nodes = list(dict.fromkeys([*members, *owners, *kinds]))
        descriptions = [self.xtce.description(node) for node in nodes]
        notes = [note for node in nodes for note in self.xtce.notes(node)]
        if not descriptions[len(members)]:  # The entry's own replaces the parameter's.
            notes += [text for text in descriptions if text][1:]
        is_bits = field.get("type") in ("Undef", "Char", "Bits")
        ends = {} if is_bits else alarm_limits(self.xtce, kinds, calibrated=calibrated)
        units = self._units(kinds) or units
        more = tag(
            "",
            units=None if field.get("type") == "Undef" else units,
            min=ends.pop("min", None),
            max=ends.pop("max", None),
            description=next(filter(None, descriptions), ""),
        )
        return field._replace(xml=field.xml + more.xml).annotated(**ends, note=notes)

    def _units(self, kinds: list[XmlNode]) -> str:
        listed = next(filter(None, (self.xtce.each(kind, "UnitSet/Unit") for kind in kinds)), [])
        words = []
        for unit in (each for each in listed if each.get("form", "calibrated") == "calibrated"):
            power, factor = unit.get("power", "1").removesuffix(".0"), unit.get("factor", "1")
            words.append(
                f"{factor} " * (factor != "1") + text_of(unit) + f"^{power}" * (power != "1")
            )
        return " ".join(words)

    def _dated(
        self, reference: XmlNode, units: str, known: Known, field: Tag
    ) -> tuple[Known, list[Tag]]:
        try:
            clock = times.clock_of(reference, units, known, self.terms)
        except Unsupported as cause:
            self.xtce.settle(reference)
            self.xtce.lose(cause.node, f'{cause}, so "{known.name}" gives no UTC time')
            return known, []
        whole = clock[0] == FieldRef(known.name) and field.get("type") != "Float"
        name = unique(f"{known.name}_utc", self.chain.names)
        return known._replace(clock=clock), [times.time_field(name, clock, whole=whole)]

    def _output_kinds(self, algorithm: Algorithm) -> list[XmlNode]:
        self.xtce.find(algorithm.output, "ParameterProperties")
        kind = self.xtce.target("parameter type", algorithm.output, "parameterTypeRef")
        kinds = self._lineage(kind)
        self._first(kinds, *ENCODINGS)  # The output is never stored, so its encoding says nothing.
        return kinds

    def _derived(self, algorithm: Algorithm) -> list[Tag]:
        """A computed field, and those that it sets off in turn."""
        output, key = algorithm.output, (algorithm.output, ())
        if key in self.chain.scope:
            return []
        kinds = self._output_kinds(algorithm)
        try:
            formula = operation(algorithm.operation, self._formula_terms(None))
        except Unsupported as cause:
            self.xtce.settle(algorithm.operation)
            self.xtce.lose(cause.node, f'{cause}, so "{name_of(output)}" is left out')
            return []
        name = unique(_field_name(output), self.chain.names)
        kind = "Float" if kinds[0].tag == "FloatParameterType" else "SInt"
        field = tag("COMPONENT", name=name, type=kind, nbits=64, line=line_of(output))
        states = self._states(kinds, Stored(field, 64))
        field = field._replace(children=(mdr.enumerations(states),) if states else ())
        field = self._described(
            field.annotated(compute=formula), [output], kinds, "", calibrated=False
        )
        self.chain.scope[key] = Known(name, states=states)
        return [
            field,
            *(p for each in self.algorithms.get(output, ()) for p in self._derived(each)),
        ]


def _field_name(parameter: XmlNode) -> str:
    alias = parameter.find(f"AliasSet/Alias[@nameSpace='{OWN_NAMES}']")
    return name_of(parameter) if alias is None else alias.get("alias") or name_of(parameter)


def added(first: int | None, second: int | None) -> int | None:
    return None if first is None or second is None else first + second


def repeat(run: Run, name: str, count: Expr) -> Run:
    if not run.parts:
        return run
    fixed = as_int(count)
    size = None if fixed is None or run.size is None else fixed * run.size
    return Run([mdr.repeated(run.parts, name, count=count)], size)


def gap(nbits: Expr) -> Tag:
    """Bits that are passed over."""
    return mdr.aggregate("gap").annotated(block_bits=nbits)


def read_algorithms(xtce: Xtce) -> dict[XmlNode, list[Algorithm]]:
    """The math algorithms that one parameter sets off."""
    found: dict[XmlNode, list[Algorithm]] = {}
    for system in xtce.root.iter("SpaceSystem"):
        for node in xtce.each(system, "TelemetryMetaData/AlgorithmSet/MathAlgorithm"):
            steps = xtce.need(node, "MathOperation")
            triggers = steps.findall("TriggerSet/*")
            if [each.tag for each in triggers] != ["OnParameterUpdateTrigger"]:
                xtce.settle(node)
                xtce.lose(node, f'the algorithm "{name_of(node)}" is not set off by one parameter')
                continue
            xtce.each(steps, "TriggerSet/*")
            output = xtce.target("parameter", steps, "outputParameterRef")
            trigger = xtce.target("parameter", triggers[0], "parameterRef")
            found.setdefault(trigger, []).append(Algorithm(steps, output))
    return found
