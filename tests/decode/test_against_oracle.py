import math
import random

import numpy as np
import pytest

import mdrkit
from mdrkit.kernels import runtime
from tests.support import aggregate, component, oracle, packet, packets


def present(table, name, record):
    row = table.raw[name][record : record + 1]
    places = np.argwhere(~np.ma.getmaskarray(row))
    return {tuple(place[1:].tolist()): row[tuple(place)].item() for place in places}


def comparable(values):
    return {k: "nan" if isinstance(v, float) and math.isnan(v) else v for k, v in values.items()}


@pytest.fixture(params=[True, False], ids=["avx2", "portable"])
def vector(request, monkeypatch):
    monkeypatch.setattr(runtime, "vector", request.param)


@pytest.mark.parametrize("seed", range(60))
def test_random_layouts(layout, vector, seed):
    rng = random.Random(seed)
    nodes = oracle.Generator(rng).nodes()
    release = layout(*map(oracle.to_xml, nodes))
    sent = [
        packet(rng.randbytes(rng.choice([400, 400, rng.randint(1, 60)])), count=n)
        for n in range(24)
    ]
    result = release.decode(b"".join(sent))
    table = result[100]
    assert table.records == len(sent)
    for record, data in enumerate(sent):
        expected = oracle.decode(nodes, data)
        for name in list(table)[7:]:
            assert comparable(present(table, name, record)) == comparable(expected.pop(name, {}))
        assert not expected
    streamed = mdrkit.concat(release.stream(b"".join(sent), batch_bytes=rng.randint(1, 2000)))
    assert streamed == result
    assert streamed.report == result.report


@pytest.mark.parametrize("kind", ["UInt", "SInt"])
@pytest.mark.parametrize("offset", range(8))
def test_every_width_at_every_offset(layout, vector, kind, offset):
    nodes = [oracle.Number("lead", "UInt", 8 + offset)]
    for width in range(1, 65):
        nodes += [
            oracle.Number(f"w{width}", kind, width),
            oracle.Number(f"pad{width}", "UInt", 8 - width % 8),
        ]
    rng = random.Random(offset)
    bodies = [b"\xff" * 330, b"\x55" * 330, *(rng.randbytes(330) for _ in range(17))]
    table = layout(*map(oracle.to_xml, nodes)).decode(packets(*bodies))[100]
    for record, body in enumerate(bodies):
        for name, values in oracle.decode(nodes, packet(body)).items():
            assert table[name][record] == values[()], name


def test_a_stream_cut_at_every_byte_equals_the_whole(layout):
    release = layout(
        component("n"), aggregate("values", component("v", nbits=12), xml='pointer="n"')
    )
    data = packets("02ABCDEF", "00", "011230", "02000FFF")
    whole = release.decode(data)
    assert whole[100]["v"].tolist() == [[2748, 3567], [None, None], [291, None], [0, 4095]]
    for size in range(1, len(data) + 1):
        assert mdrkit.concat(release.stream(data, batch_bytes=size)) == whole
