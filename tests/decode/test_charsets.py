import pytest

from tests.support import component, packet, packets


@pytest.mark.parametrize(
    ("named", "body", "text"),
    [
        ({"terminator": "0x3B"}, "413B4243", "A"),
        ({"terminator": "0x0D0A"}, "0D410D0A", "\rA"),
        ({"charset": "utf-8"}, "E282AC00", "\u20ac"),
        ({"charset": "utf-16-be", "terminator": "0000"}, "41000000", "\u4100"),
    ],
)
def test_text_decodes_and_encodes(layout, named, body, text):
    release = layout(component("text", "Char", 32, **named))
    assert release.decode(packets(body, body))[100]["text"].tolist() == [text, text]
    assert release.decode_packet(release.encode(100, {"text": text}))["text"] == text


def test_bytes_that_spell_nothing_show(layout):
    release = layout(component("text", "Char", 16, charset="utf-8"))
    assert release.decode_packet(packet("41FF"))["text"] == "A\ufffd"
