"""Files, pipes, gzip, prefixes and the choice among them."""

import gzip
import hashlib
import io
import os
import random
import sys
import zlib

import numpy as np
import pytest

from mdrkit.errors import InputError, MdrError
from mdrkit.extras import require
from mdrkit.link.inputs import read_batches
from tests.support import real_data
from tests.support.link import Trickle, bundled, fixed, probe, read

PACKETS = [fixed(n) for n in range(400)]
DATA = b"".join(PACKETS)


@pytest.mark.parametrize("batch_bytes", [None, 1000])
@pytest.mark.parametrize(
    "form",
    [
        bytearray,
        memoryview,
        io.BytesIO,
        Trickle,
        lambda data: np.frombuffer(data, np.uint8),
        lambda data: np.frombuffer(data, np.uint8).repeat(2)[::2],
        lambda data: iter([data]),
        gzip.compress,
        lambda data: gzip.compress(gzip.compress(data)),
        lambda data: gzip.open(io.BytesIO(gzip.compress(data))),  # noqa: SIM115
        lambda data: Trickle(gzip.compress(data[:999]) + gzip.compress(data[999:]) + bytes(9)),
    ],
)
def test_every_form_of_input_gives_the_same_packets(form, batch_bytes):
    found = read(form(DATA), batch_bytes=batch_bytes)
    assert (found.packets, found.faults) == (PACKETS, [])


def test_a_file_is_named_and_read_from_where_it_stands(tmp_path):
    path = tmp_path / "pass.pkt"
    path.write_bytes(DATA)
    assert read(path).places[1] == read(str(path), batch_bytes=64).places[1] == (str(path), 30)
    with path.open("rb") as file:
        file.read(60)
        assert read(file).packets == PACKETS[2:]
        assert not file.closed


def test_batches_are_about_the_size_asked_for():
    sizes = [len(batch.data) for batch in read_batches(Trickle(DATA, 99), probe(), batch_bytes=999)]
    assert len(sizes) == 13
    assert max(sizes) < 1100


def test_a_dash_is_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(DATA)))
    assert read("-").places[-1] == ("standard input", len(DATA) - 30)


def test_a_pipe_gives_packets_before_it_closes():
    out, into = os.pipe()
    with open(out, "rb") as pipe, open(into, "wb", buffering=0) as sender:
        sender.write(DATA[:300])
        batch = next(read_batches(pipe, probe(), batch_bytes=1 << 20))
    assert (batch.data.tobytes(), batch.idle) == (DATA[:270], False)


@pytest.mark.parametrize(
    ("source", "options", "message"),
    [
        ("no/such.pkt", {}, "cannot read no/such.pkt: No such file"),
        ([DATA, "no/such.pkt"], {}, "no/such.pkt"),
        (".", {}, "is a folder"),
        (17, {}, "not int"),
        ([None], {}, "not NoneType"),
        (io.StringIO("text"), {}, "open as text"),
        ("tcp://127.0.0.1", {}, "tcp://host:port"),
        (DATA, {"kind": "tape"}, "choose from packets, frames"),
        (DATA, {"prefix": -1}, "prefix cannot be"),
        (DATA, {"framing": "tdm"}, 'no framing "tdm"'),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_input_that_cannot_be_read_is_an_error(source, options, message):
    with pytest.raises(InputError, match=message):
        read(source, **options)


def test_a_gzip_file_cut_short_keeps_what_came():
    cut = gzip.compress(DATA)[:5000]
    came = zlib.decompressobj(31).decompress(cut)
    found = read(cut)
    assert found.packets == PACKETS[: len(came) // 30]
    assert found.faults[-1] == ("truncated", len(came), 0)


def test_a_wrong_gzip_checksum_is_reported_and_loses_nothing():
    packed = bytearray(gzip.compress(DATA))
    packed[-6] ^= 1
    found = read(packed)
    assert (found.packets, found.faults) == (PACKETS, [("bad_gzip", len(DATA), 0)])
    assert "may be wrong" in found.report.faults[0].message


def test_rubbish_after_a_gzip_member_is_reported():
    found = read(gzip.compress(DATA) + b"rubbish")
    assert (found.packets, found.faults) == (PACKETS, [("bad_gzip", len(DATA), 0)])


def test_gzip_that_expands_greatly_is_read_to_its_end():
    found = read(gzip.compress(DATA + bytes(5 << 20)), batch_bytes=1 << 16)
    assert (found.packets, found.faults) == (PACKETS, [("padding", len(DATA), 5 << 20)])


def prefixed(size):
    return b"".join(random.Random(n).randbytes(size) + p for n, p in enumerate(PACKETS))


@pytest.mark.parametrize("size", [1, 4, 12, 30, 64])
def test_a_prefix_is_detected(size):
    found = read(prefixed(size), batch_bytes=500)
    assert (found.packets, found.faults) == (PACKETS, [])
    assert (found.places[1][1], found.report.overhead_bytes) == (30 + 2 * size, 400 * size)


def test_a_prefix_is_detected_in_a_damaged_file():
    data = prefixed(8)
    found = read(data[20:3800] + bytes(99) + data[3800:-5])
    assert (found.packets, len(found.faults)) == (PACKETS[1:-1], 3)


def test_a_given_prefix_overrides_the_guess():
    assert read(prefixed(200), prefix=200).faults == []
    assert len(read(prefixed(4), prefix=0).losses) == 400


@pytest.mark.parametrize(
    "wrap",
    [bytes, gzip.compress, lambda data: random.Random(1).randbytes(600_000) + data * 8],
    ids=["plain", "gzip", "after noise"],
)
def test_frames_are_detected(wrap):
    found = read(wrap(real_data("jpss/snpp_65.cadu").read_bytes()), bundled())
    digest = hashlib.md5(b"".join(found.packets[:12])).hexdigest()
    assert digest == "5e11051d86c46ddc3500904c99bbe978"


def test_packets_from_frames_have_their_counts_checked():
    found = read([real_data("jpss/snpp_cris.pkt"), real_data("jpss/snpp_7.cadu")], bundled())
    assert [fault.apid for fault in found.report.faults if fault.kind == "duplicate"] == [1341]


def test_a_missing_extra_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "h5py", None)
    with pytest.raises(MdrError, match=r'pip install "\.\[rdr\]"'):
        require("h5py", "rdr")
