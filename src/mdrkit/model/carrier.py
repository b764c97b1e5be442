"""What the declaration of a framing that carries another says."""

from __future__ import annotations

from typing import NamedTuple

from mdrkit.model.definition import Declaration
from mdrkit.model.layout import Field
from mdrkit.model.sizes import size_range


class CarrierRules(NamedTuple):
    """`replays` maps each replay channel to the channel whose units it repeats."""

    carried: str
    unit_bytes: int
    zone_start: int
    zone_bytes: int
    count_bits: int
    pointer_bits: int
    replays: dict[int, int]


def carrier_rules(declared: Declaration) -> CarrierRules:
    """Raises `ValueError`, saying what the framing needs, if they cannot be followed."""
    given = dict(declared.attributes)
    least, most = size_range(declared.packet)
    if least != most or least % 8:
        raise ValueError("needs a layout of a fixed number of whole bytes")
    _, count, pointer = (
        _header_field(declared, name)
        for name in ("virtual_channel", "frame_count", "first_header_pointer")
    )
    zone = _field(declared, "packet_zone")
    if zone.position is None or not zone.width or zone.position % 8 or zone.width % 8:
        raise ValueError('needs whole bytes at a fixed place for its "packet_zone"')
    if not count.width or not pointer.width or zone.width // 8 >= 1 << pointer.width:
        raise ValueError("needs a stored count, and a stored pointer that reaches past its zone")
    return CarrierRules(
        given["framing_carries"],
        least // 8,
        zone.position // 8,
        zone.width // 8,
        count.width,
        pointer.width,
        _replays(given.get("framing_replays", "")),
    )


def _field(declared: Declaration, name: str) -> Field:
    for field in declared.packet.fields:
        if field.name == name:
            return field
    raise ValueError(f'needs a field "{name}"')


def _header_field(declared: Declaration, name: str) -> Field:
    field = _field(declared, name)
    if field.type != "UInt" or field.position is None or field.width is None or field.width > 48:
        raise ValueError(f'needs a UInt of up to 48 bits at a fixed place for its "{name}"')
    return field


def _replays(text: str) -> dict[int, int]:
    try:
        pairs = [entry.split(":") for entry in text.split(",") if entry.strip()]
        replays = {int(replay, 0): int(home, 0) for replay, home in pairs}
    except ValueError:
        raise ValueError('needs pairs such as "5: 1, 6: 2" for its framing_replays') from None
    if len(replays) < len(pairs) or replays.keys() & replays.values():
        raise ValueError("lists a replay channel twice in its framing_replays")
    return replays
