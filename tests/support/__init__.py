"""Builders that tests share: made-up definitions, hand-packed packets and real data."""

import struct
from pathlib import Path
from xml.sax.saxutils import quoteattr

import pytest

SHARED_DATA = Path(__file__).resolve().parents[3] / "shared" / "data"


def real_data(name):
    """The path of a real file; skips the test where the folder is absent."""
    path = SHARED_DATA / name
    if not path.exists():
        pytest.skip(f"real data is not here: ../shared/data/{name}")
    return path


def attributes(**named):
    return "".join(
        f'<ATTRIBUTE name="{name.rstrip("_")}" value={quoteattr(str(value))}/>'
        for name, values in named.items()
        for value in (values if isinstance(values, list) else [values])
    )


def component(name, type="UInt", nbits=8, inner="", xml="", **named):
    """`xml` holds XML attributes as text; keywords become ATTRIBUTE elements."""
    head = f'name={quoteattr(name)} type="{type}" nbits={quoteattr(str(nbits))} {xml}'
    return f"<COMPONENT {head}>{attributes(**named)}{inner}</COMPONENT>"


def aggregate(name, *children, xml="", **named):
    inner = "".join(f"\n<P>{child}</P>" for child in children)
    body = f"{attributes(**named)}<PARAMETERS>{inner}</PARAMETERS>"
    return f'<AGGREGATE name="{name}" {xml}>{body}</AGGREGATE>'


def dependency(name, value, op="eq", xml=""):
    return f'<DEPENDENCY name="{name}" op="{op}" value="{value}" {xml}/>'


def variant(*children, name="variant", **named):
    return f'<VARIANT name="{name}">{attributes(**named)}{"".join(children)}</VARIANT>'


def polynomial(coefficients):
    return f"<CONVERSION>{attributes(eu_type='polynomial', coefficients=coefficients)}</CONVERSION>"


def mathml(content, **named):
    formula = variant(f"<math>{content}</math>", **named)
    return f"<CONVERSION>{formula}</CONVERSION>"


HEADER = aggregate(
    "primary_header",
    component("version", nbits=3),
    component("packet_type", nbits=1),
    component("secondary_header_flag", nbits=1),
    component("apid", nbits=11),
    component("sequence_flags", nbits=2),
    component("sequence_count", nbits=14),
    component("packet_length", nbits=16),
)


def item(*children, apid="0x64", name="sample", header=HEADER, **named):
    body = variant(header, *(f"\n{child}" for child in children), name="layout")
    head = attributes(apid=apid, **named)
    return f'\n<TELEMETRY_ITEM name="{name}">{head}{body}</TELEMETRY_ITEM>'


def document(*items, common="", telemetry="", revision="A", release_type="Full", **named):
    """A whole MDR file; `telemetry` holds XML attributes of TELEMETRY as text."""
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<MDR release="{revision}" database="test">
<TITLE_PAGE><doc_title>Made-up format</doc_title><doc_num>1</doc_num><cage_no>11982</cage_no>
<cdrl_number>A014</cdrl_number><revision>{revision}</revision></TITLE_PAGE>
<RCR_PAGE><revision>{revision}</revision><document_date>2026-01-01</document_date>
<revision_description>Test</revision_description><release_type>{release_type}</release_type>
<part_1_release_version>A</part_1_release_version></RCR_PAGE>
{attributes(**named)}<COMMON>{common}</COMMON>
<INSTRUMENT name="Probe"><TELEMETRY {telemetry}><COMMON/>{"".join(items)}
</TELEMETRY></INSTRUMENT></MDR>
"""


def save(folder, text, name="probe.xml"):
    path = Path(folder) / name
    path.write_text(text, encoding="utf-8")
    return path


def packet(body, apid=0x64, count=0, flags=3, secondary=0):
    """A CCSDS packet around `body`, which is bytes or hexadecimal text."""
    body = bytes.fromhex(body) if isinstance(body, str) else bytes(body)
    words = (secondary << 11 | apid, flags << 14 | count % 16384, len(body) - 1)
    return struct.pack(">3H", *words) + body


def packets(*bodies, apid=0x64, first=0):
    return b"".join(packet(body, apid, first + n) for n, body in enumerate(bodies))
