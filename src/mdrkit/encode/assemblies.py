"""The order in which simulated assemblies are sent, and their checksums."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from mdrkit.decode.assemblies import crc_over
from mdrkit.decode.catalogue import Catalogue
from mdrkit.decode.column import Column
from mdrkit.encode.packets import Encoded
from mdrkit.model.definition import Assembly, Member

_PERIOD = 16
"""Records from one that is sent under its table's own APID to the next."""


def sending_apid(catalogue: Catalogue, table: int, record: int) -> int:
    """Most records go under one of the other APIDs that the table takes, if there are any."""
    others = [apid for apid, own in catalogue.tables.items() if own == table]
    return others[record % len(others)] if others and record % _PERIOD else table


def forms_due(assembly: Assembly, record: int) -> Iterator[tuple[int, tuple[Member, ...]]]:
    """With its counter, the longest form; before the first of those, each other form once."""
    *others, usual = sorted(assembly.forms, key=len)
    yield from enumerate([] if record else others)
    yield record + len(others), usual


def checksums(
    catalogue: Catalogue, closer: int, form: tuple[Member, ...], sent: Mapping[int, Encoded]
) -> dict[str, Any]:
    """The closing record's checksums over the members just sent."""
    parts = []
    for member in form:
        packets, draft = sent[member.apid]
        if member.field is None:
            values = np.frombuffer(packets[0][-(-catalogue.header_bits(member.apid) // 8) :], "u1")
        else:
            values = np.ravel(draft.column(member.field))
        parts.append((Column(values, None, 1, (len(values),)), np.zeros(1, np.int64)))
    rules = catalogue.definition.packets[closer].assembly_checksums
    return {field.name: int(crc_over(rule, parts)[0]) for field, rule in rules}
