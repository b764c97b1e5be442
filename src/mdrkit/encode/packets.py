"""Makes one record into CCSDS packets: headers, groups and lengths."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from mdrkit.decode.catalogue import Catalogue
from mdrkit.decode.level import Cursor, Level
from mdrkit.decode.scope import Context, Scope
from mdrkit.encode.bits import Canvas, Rank
from mdrkit.encode.draft import Draft, Frame, Latest, Supplier
from mdrkit.encode.framed import encode_bare, encode_unit
from mdrkit.encode.given import Given
from mdrkit.encode.writer import Writer
from mdrkit.errors import EncodeError
from mdrkit.kernels.scan import COUNTS, LARGEST_PACKET
from mdrkit.model.ccsds import PRIMARY_HEADER_BYTES
from mdrkit.model.evaluate import Value, evaluate
from mdrkit.model.expr import Call, Expr, as_int, walk
from mdrkit.model.framing import is_fill

_MIDDLE, _FIRST, _LAST, _ALONE = range(4)


class Encoded(NamedTuple):
    packets: list[bytes]
    draft: Draft


def encode_values(
    catalogue: Catalogue,
    apid: int,
    values: Mapping[str, Any],
    raw: Mapping[str, Any],
    latest: Latest,
) -> bytes:
    if apid not in catalogue.definition.packets:
        raise EncodeError(f"release {catalogue.definition.name} does not define APID {apid}")
    given = Given(catalogue.plan(apid), values, raw, catalogue.leap_seconds)
    encoded = encode_record(catalogue, apid, given, latest)
    given.check_all_used()
    return b"".join(encoded.packets)


def encode_record(
    catalogue: Catalogue, apid: int, supplier: Supplier, latest: Latest, count: int = 0
) -> Encoded:
    """`count` is the first packet's sequence count, unless the supplier gives one."""
    plan = catalogue.plan(apid)
    packet, draft = plan.packet, Draft(plan, catalogue.tables.get(apid, apid), supplier, latest)
    framing = catalogue.definition.framing_of(apid)
    if packet.inner_bits or is_fill(packet, framing):
        return Encoded([encode_bare(draft)], draft)
    if framing is not None:
        return Encoded([encode_unit(catalogue, framing, apid, draft)], draft)
    first = Canvas()
    canvases = [first]
    stamped = any(f.time and f.name == packet.time for f in packet.fields)
    for start, width, value in ((0, 4, 0), (4, 1, stamped), (18, 14, count % COUNTS)):
        first.put_number(start, width, value, Rank.IMPLIED)
    first.put_number(5, 11, apid, Rank.FORCED)
    first.put_number(16, 2, _FIRST if plan.per_packet else _ALONE, Rank.IMPLIED)

    def open_packet() -> Canvas:
        number = (first.number(18, 14) + len(canvases)) % COUNTS
        canvases.append(Canvas())
        canvases[-1].put_number(0, 32, apid << 16 | _MIDDLE << 14 | number, Rank.FORCED)
        return canvases[-1]

    writer, root = Writer(draft, open_packet), Frame(first)
    writer.lay_out(packet.layout, root, 0)
    first.reach(packet.stated_bits or 0)
    if grouping := packet.grouping:
        for flag in filter(None, (grouping.continues, grouping.more)):
            draft.arrange(flag, root, None, False)
        if grouping.total_bytes is not None:
            draft.fit(grouping.total_bytes, root, 0, len(first.octets()))
    writer.fill_in()
    for canvas in canvases:
        _finish_header(canvas, grouping is not None and grouping.mode == "join", apid)
    if len(canvases) > 1:
        first.put_number(16, 2, _FIRST, Rank.FORCED)
        canvases[-1].put_number(16, 2, _LAST, Rank.FORCED)
        if grouping is not None and grouping.key is not None:
            _align_keys(draft, grouping.key, canvases)
    elif grouping is not None:
        split = len(first.octets()) > LARGEST_PACKET and grouping.total_bytes is None
        first.put_number(16, 2, _FIRST if split else _ALONE, Rank.FORCED)
    writer.add_checksums()
    packets = [canvas.octets().tobytes() for canvas in canvases]
    return Encoded(_segments(draft, packets[0]) + packets[1:], draft)


def _finish_header(canvas: Canvas, joined: bool, apid: int) -> None:
    canvas.reach(8 * PRIMARY_HEADER_BYTES + 8)
    size = (canvas.size + 7) // 8
    if size > LARGEST_PACKET and not joined:
        raise EncodeError(
            f"the packet of APID {apid} would have {size} bytes, over {LARGEST_PACKET}"
        )
    canvas.put_number(32, 16, min(size, LARGEST_PACKET) - PRIMARY_HEADER_BYTES - 1, Rank.FORCED)


def _scope(draft: Draft, data: bytes) -> Scope:
    """The decoder's view of one finished packet, which the `group_` expressions take."""
    level = Level(1)
    level.entry = Cursor(level, np.zeros(1, np.int64), np.array([8 * len(data)]), None)
    return Scope(Context(draft.plan, draft.apid, np.frombuffer(data, np.uint8), level), level.entry)


def _align_keys(draft: Draft, key: Expr, canvases: list[Canvas]) -> None:
    """Set the bits that the group key peeks at, where they were left free, so that it is even."""
    wanted = _scope(draft, canvases[0].octets().tobytes()).evaluate(key).data.item()
    peeks = [node for node in walk(key) if isinstance(node, Call) and node.op == "peek"]
    for canvas in canvases[1:]:
        scope = _scope(draft, canvas.octets().tobytes())
        for peek in peeks if scope.evaluate(key).data.item() != wanted else ():
            width, start = as_int(peek.args[0]) or 0, as_int(peek.args[1]) or 0
            trials = Value(np.arange(1 << min(width, 16), dtype=np.uint64))

            def resolve(
                node: Expr, peek: Expr = peek, trials: Value = trials, scope: Scope = scope
            ) -> Value:
                return trials if node == peek else scope(node)

            fits = np.flatnonzero(evaluate(key, resolve).data == wanted)
            if len(fits):
                canvas.put_number(start, width, int(fits[0]), Rank.IMPLIED)
                break


def _segments(draft: Draft, record: bytes) -> list[bytes]:
    """A record too long for one packet, as a group whose later headers copy the first's."""
    packets, done = [record[:LARGEST_PACKET]], LARGEST_PACKET
    grouping = draft.plan.packet.grouping
    while grouping is not None and done < len(record):
        word = (int.from_bytes(record[2:4]) + len(packets)) % COUNTS
        head = bytes([record[0] & 0xF7, record[1]]) + word.to_bytes(2) + record[4:256]
        size = PRIMARY_HEADER_BYTES
        if grouping.header_bytes is not None:
            size = int(_scope(draft, head).evaluate(grouping.header_bytes).data.item())
        data = record[done : done + LARGEST_PACKET - size]
        done += len(data)
        flags = _LAST if done == len(record) else _MIDDLE
        flags = flags if grouping.total_bytes is None else _ALONE
        words = (flags << 30 | word << 16 | size + len(data) - PRIMARY_HEADER_BYTES - 1).to_bytes(4)
        packets.append(head[:2] + words + head[PRIMARY_HEADER_BYTES:size] + data)
    return packets
