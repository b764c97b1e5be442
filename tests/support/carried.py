"""Made-up framings, and transfer units packed by hand."""

from tests.support import attributes, component, variant


def framing(name, *header, **named):
    body = variant(*header or [component("nothing", compute="0")], name="header")
    return (
        f'<TELEMETRY_ITEM name="{name}">{attributes(framing=name, **named)}{body}</TELEMETRY_ITEM>'
    )


def zones(packets, width, fill):
    """Each zone with the place of its first header, or None; the last is padded with `fill`."""
    stream, starts = b"", []
    for packet in packets:
        starts.append(len(stream))
        stream += packet
    starts.append(len(stream))
    stream += bytes([fill]) * (-len(stream) % width)
    return [
        (next((s - at for s in starts if at <= s < at + width), None), stream[at : at + width])
        for at in range(0, len(stream), width)
    ]


def kinds(result):
    """The kinds of fault, once it is shown that every byte is accounted for."""
    report = result.report
    parts = ("decoded", "fill", "undefined", "skipped", "overhead", "fault")
    assert report.total_bytes == sum(getattr(report, f"{part}_bytes") for part in parts)
    return [fault.kind for fault in sorted(report.faults, key=lambda fault: fault.offset)]


def contents(result):
    """All of a result, in plain values that compare."""
    tables = {a: {name: table[name].tolist() for name in table} for a, table in result.items()}
    return tables, sorted(map(str, result.report.faults)), result.report.decoded_bytes
