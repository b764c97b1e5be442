"""Runs every check over a release."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from mdrkit.check.choices import check_choices
from mdrkit.check.findings import Finding, unwaived
from mdrkit.check.placement import check_placement
from mdrkit.check.values import check_values
from mdrkit.errors import DefinitionError, Diagnostic
from mdrkit.model.definition import Definition
from mdrkit.read.loader import inspect_definition, own_packets
from mdrkit.read.problems import has_errors, in_order


class Validation(NamedTuple):
    """`definition` is as much as could be read; only if it `loads` can it decode."""

    diagnostics: list[Diagnostic]
    definition: Definition | None
    loads: bool


def validate(
    source: str | os.PathLike[str], settings: Mapping[str, object] | None = None
) -> Validation:
    """Every problem of a release's own files, in the order of their lines."""
    definition, diagnostics = inspect_definition(source, settings)
    if definition is None:
        return Validation(diagnostics, None, loads=False)
    loads = not has_errors(diagnostics)
    found = [*diagnostics, *unwaived(_findings(definition))]
    return Validation(
        in_order([*found, *(_declared(definition) if loads else ())]), definition, loads
    )


def _findings(definition: Definition) -> Iterator[Finding]:
    packets = list({id(each): each for each in own_packets(definition).values()}.values())
    packets += (declaration.packet for declaration in definition.declarations)
    for packet in packets:
        yield from check_placement(packet)
        yield from check_values(packet)
    yield from check_choices(packets)


def _declared(definition: Definition) -> Iterator[Diagnostic]:
    for declaration in definition.declarations:
        try:
            if declaration.kind == "link":
                from mdrkit.link.frames.profile import build_profile

                build_profile(declaration)
            elif declaration.kind == "manifest":
                from mdrkit.verify.forms import build_form

                build_form(declaration)
        except DefinitionError as error:
            yield from error.diagnostics
