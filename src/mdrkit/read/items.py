"""Lists a file's `TELEMETRY_ITEM`s with their APIDs and what they inherit."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence, Set
from typing import NamedTuple

from mdrkit.model.attributes import DECLARATIONS
from mdrkit.read.elements import Element, Text
from mdrkit.read.nodes import Inherited

LAST_CCSDS_APID = 2047

_MOST_IN_A_RANGE = 1 << 16
_DIGITS = re.compile(r"(0[xX])?([0-9a-fA-F]{1,16})")


class Item(NamedTuple):
    element: Element
    instrument: str
    inherited: Inherited
    radix: str

    @property
    def is_declaration(self) -> bool:
        return any(text.name in DECLARATIONS for text in self.element.written)


def items_of(levels: Sequence[Element]) -> Iterator[Item]:
    """The items under an MDR, an INSTRUMENT and a TELEMETRY."""
    root, instrument, telemetry = levels
    given = root.attributes | instrument.attributes | telemetry.attributes
    order = telemetry.xml("order")
    inherited = Inherited(order, telemetry.xml("wordsize"), given.get("start_bit_origin"))
    radix = given["apid_radix"].value if "apid_radix" in given else ""
    for node in telemetry.node.iterchildren("TELEMETRY_ITEM"):
        element = telemetry.child(node)
        yield Item(element, instrument.get("name"), inherited, element.value("apid_radix", radix))


def apids_of(item: Item, *, ccsds: bool, framed: Set[int] = frozenset()) -> list[int]:
    """If `ccsds`, those that are not `framed` must fit a primary header."""
    element = item.element
    text = element.attributes.get("apid")
    if text is None:
        name = element.get("name") or element.get("mnemonic")
        message = f'the item "{name}" needs an <ATTRIBUTE name="apid" value="0x..."/>'
        element.problems.error(element.source, "missing-apid", message)
        return []
    return apids_in(text, item.radix, ccsds=ccsds, framed=framed)


def apids_in(text: Text, radix: str, *, ccsds: bool, framed: Set[int] = frozenset()) -> list[int]:
    apids: dict[int, None] = {}
    for entry in text.value.split(","):
        ends = [_apid(end.strip(), text, radix) for end in re.split(r"-|\.\.", entry, maxsplit=1)]
        first, last = ends[0], ends[-1]
        if first is None or last is None:
            cause = "is not an APID such as 0x210, a comma list or a range such as 0x320-0x337"
        elif first > last or len(apids) + last - first > _MOST_IN_A_RANGE:
            cause = "has a range that runs backwards or is too long"
        elif ccsds and not framed >= set(range(max(first, LAST_CCSDS_APID + 1), last + 1)):
            cause = f"reaches {last:#x} ({last}), and APIDs end at {LAST_CCSDS_APID:#x}"
        else:
            if ccsds and first == LAST_CCSDS_APID and first not in framed:
                message = f"{text} names the APID of fill packets, which are never decoded"
                text.scope.problems.warn(text.source, "bad-apid", message)
            apids.update(dict.fromkeys(range(first, last + 1)))
            continue
        text.scope.problems.error(text.source, "bad-apid", f"{text} {cause}")
    return list(apids)


def _apid(word: str, text: Text, radix: str) -> int | None:
    match = _DIGITS.fullmatch(word)
    if match is None:
        return None
    hexadecimal = int(match[2], 16)
    if match[1] or radix == "16":
        return hexadecimal
    if radix == "10":
        return int(word) if word.isdigit() else None
    if word.isdigit() and int(word) != hexadecimal:
        message = (
            f'apid "{word}" is read as hexadecimal {hexadecimal:#x} ({hexadecimal}), not as '
            f"decimal {int(word)}; write {hexadecimal:#x} or {int(word):#x}, or set apid_radix"
        )
        text.scope.problems.warn(text.source, "ambiguous-apid", message)
    return hexadecimal
