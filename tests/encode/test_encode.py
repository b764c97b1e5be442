import zlib
from datetime import datetime

import imagecodecs
import numpy as np
import pytest

import mdrkit
from mdrkit.encode import rice
from mdrkit.model.expr import Const
from mdrkit.model.layout import Rice
from tests.support import (
    aggregate,
    component,
    dependency,
    item,
    packet,
    polynomial,
    real_data,
    variant,
)


def test_fields_at_odd_places(layout):
    fields = [("UInt", 2), ("SInt", 6), ("SInt", 11), ("SInt", 13), ("Float", 32), ("Char", 24)]
    release = layout(*(component(f"f{n}", *field) for n, field in enumerate(fields)))
    values = {"f0": 2, "f1": -9, "f2": -1023, "f3": -3, "f4": 1.5, "f5": "AB", "sequence_count": 7}
    assert release.encode(100, values) == packet("B7803FFD 3FC00000 414200", count=7)


@pytest.mark.parametrize(
    ("telemetry", "widths", "values", "body"),
    [
        ('order="little-endian"', [24], [197121], "010203"),
        ('order="little-endian" wordsize="16"', [3, 1, 1, 11], [0, 0, 1, 153], "9908"),
        ('order="swab"', [32], [0x02010403], "01020304"),
    ],
)
def test_byte_orders(load, telemetry, widths, values, body):
    release = load(
        item(*(component(f"f{w}{n}", nbits=w) for n, w in enumerate(widths))), telemetry=telemetry
    )
    named = {f"f{w}{n}": value for n, (w, value) in enumerate(zip(widths, values, strict=True))}
    assert release.encode(100, named) == packet(body)


def test_engineering_values_states_and_defaults(layout):
    release = layout(
        component("volts", nbits=32, inner=polynomial("0.5, -20")),
        component("step", "FixedPt", xml='resolution="0.25"'),
        component("mode", inner='<ENUMERATIONS><ENUM name="ON" value="9"/></ENUMERATIONS>'),
        component("fixed", xml='value="0x7E"'),
    )
    assert release.encode(100, {"volts": 30, "step": -1, "mode": "ON"}) == packet("00000064FC097E")
    assert release.encode(100, raw={"volts": 30}) == packet("0000001E00007E")


def test_counts_lengths_selectors_and_checksums_are_worked_out(layout):
    short = variant(dependency("kind", 3), component("a"), name="short")
    long = variant(dependency("kind", 7), component("b", nbits=16), name="long")
    release = layout(
        component("kind"),
        component("n"),
        component("size"),
        short + long,
        aggregate("list", component("v"), xml='pointer="n" divisor="2"'),
        component("text", "Char", "8 * (size - 1)"),
        component("crc", nbits=32, checksum="crc32"),
    )
    head = packet("070403 0102 0506 4849 00000000")[:-4]
    expected = head + zlib.crc32(head).to_bytes(4)
    assert release.encode(100, {"b": 258, "v": [5, 6], "text": "HI"}) == expected


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"smal": 1}, 'did you mean "small"'),
        ({"small": 256}, "from 0 to 255"),
        ({"small": 1.5}, "whole numbers"),
        ({"volts": 1000}, "the nearest is 510"),
        ({"pair": [1, 2, 3]}, "room for 2"),
        ({"small": 0, "optional": 1}, "variant"),
        ({"double": 4}, 'computed from "small"'),
    ],
)
def test_values_that_do_not_fit_are_refused(layout, values, cause):
    release = layout(
        component("small"),
        component("volts", inner=polynomial("2, 0")),
        component("pair", count=2),
        component("double", nbits=16, compute="2 * small"),
        variant(dependency("small", 1), component("optional")),
    )
    with pytest.raises(mdrkit.EncodeError, match=cause):
        release.encode(100, values)


def test_a_long_record_becomes_a_group(layout):
    data = bytes(n % 251 for n in range(70_000))
    sent = layout(component("v", repeat_to_end=0), group="join").encode(100, {"v": list(data)})
    assert sent == packet(data[:65536], flags=1) + packet(data[65536:], count=1, flags=2)


def test_a_time_fills_its_fields():
    sent = mdrkit.load("npp").encode(11, {"packet_time": datetime(2012, 10, 4, 12, 34, 56, 789123)})
    assert sent[:14] == bytes.fromhex("080BC0000040") + (
        20000 << 48 | 45296789 << 16 | 123
    ).to_bytes(8)


@pytest.mark.parametrize(
    ("name", "apid", "size"), [("noaa20_diary", 11, 71), ("snpp_cris", 1341, 1862)]
)
def test_real_packets_are_rebuilt_byte_for_byte(name, apid, size):
    release = mdrkit.load("npp")
    data = real_data(f"jpss/{name}.pkt").read_bytes()[:size]
    assert release.encode(apid, release.decode_packet(data)) == data


@pytest.mark.parametrize(
    ("width", "signed"), [(3, False), (8, True), (15, False), (16, True), (32, False)]
)
def test_libaec_decodes_our_rice_streams(width, signed):
    random = np.random.default_rng(width)
    low = -(1 << width - 1) if signed else 0
    walk = np.cumsum(random.integers(-3, 4, 300)) + low + (1 << width - 1)
    samples = np.clip(
        np.r_[walk, random.integers(low, low + (1 << width), 84)], low, low + (1 << width) - 1
    )
    stream = np.packbits(rice.compress(samples, width, signed, Rice(Const(0), 8, 16)))
    dtype = np.dtype(f"<{'i' if signed else 'u'}{1 if width <= 8 else 2 if width <= 16 else 4}")
    decoded = imagecodecs.aec_decode(
        stream.tobytes(), bitspersample=width, blocksize=8, rsi=16, flags=8 | signed, out=4096
    )
    assert np.frombuffer(decoded, dtype)[: len(samples)].tolist() == samples.tolist()
