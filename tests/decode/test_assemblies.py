"""Shared tables, chains of predicted records and checksums over several packets, made up."""

import binascii

import pytest

import mdrkit
from mdrkit.encode.simulation import simulate
from tests.support import aggregate, component, document, item, packet, save

LEAD = item(component("number"), apid="0x10")
ROW = item(
    component("number", compute="latest_raw(0x10, number)"),
    component(
        "row",
        "SInt",
        count=2,
        predictor="$apid",
        predictor_when="apid == 0x21",
        predictor_key="number",
        predictor_advance=1,
    ),
    apid="0x20, 0x21",
    table_apid="0x20",
)


def closer(**named):
    crc = component("crc", nbits=16, checksum="crc16_ccitt", checksum_assembly=8, **named)
    return item(crc, apid="0x30", assembly="0x10, 0x20 row", assembly_counter="number")


@pytest.fixture
def load(tmp_path):
    return lambda *items: mdrkit.load(save(tmp_path, document(*items)))


def capture(rows, whole, wrong=()):
    """Row `n` is sent whole, or as its difference from the one before."""
    data, counts = b"", {0x20: 0, 0x21: 0}
    for n, row in enumerate(rows):
        sent = row if n in whole else [a - b for a, b in zip(row, rows[n - 1], strict=True)]
        apid = 0x20 if n in whole else 0x21
        crc = binascii.crc_hqx(bytes(v % 256 for v in (n, *row)), 0xFFFF) ^ (n in wrong)
        data += packet([n], 0x10, n) + packet([v % 256 for v in sent], apid, counts[apid])
        data += packet(crc.to_bytes(2), 0x30, n)
        counts[apid] += 1
    return data


def decode(release, data):
    whole = release.decode(data)
    for size in (1, 10, 30):
        streamed = mdrkit.concat(release.stream(data, batch_bytes=size))
        assert dict(streamed) == dict(whole) and streamed.report == whole.report
    return whole


ROWS = [[1, -1], [3, -4], [2, 0], [9, 9], [8, 10], [7, 7]]
GONE = [None, None]


def test_two_apids_make_one_chain(load):
    result = decode(load(LEAD, ROW, closer()), capture(ROWS, {0, 3}))
    assert result[0x20]["row"].tolist() == ROWS and 0x21 not in result
    assert not result.report.faults


def test_a_failure_masks_its_chain_and_is_told_once(load):
    result = decode(load(LEAD, ROW, closer()), capture(ROWS, {0, 3}, wrong={1, 2, 5}))
    assert result[0x20]["row"].tolist() == [ROWS[0], GONE, GONE, *ROWS[3:5], GONE]
    assert [(f.kind, f.offset) for f in result.report.faults] == [
        ("checksum", 38),
        ("checksum", 130),
    ]


def test_a_failure_may_only_be_reported(load):
    result = decode(load(LEAD, ROW, closer(on_failure="report")), capture(ROWS, {0}, wrong={1, 2}))
    assert result[0x20]["row"].tolist() == ROWS and len(result.report.faults) == 2


def test_a_sum_that_the_field_cannot_hold_breaks_the_chain(load):
    result = decode(load(LEAD, ROW, closer()), capture([[100, 0], [200, 0], [100, 0]], {0}))
    assert result[0x20]["row"].tolist() == [[100, 0], GONE, GONE]


def test_simulated_assemblies_have_their_checksums(load):
    whole = item(component("row", count=2), apid="0x20")
    release = load(LEAD, whole, closer())
    data = b"".join(simulate(release._catalogue, [0x20], 2))
    assert data[21:23] == binascii.crc_hqx(data[6:7] + data[13:15], 0xFFFF).to_bytes(2)
    assert not release.decode(data).report.faults


def test_elements_in_a_fixed_new_order(load):
    turned = aggregate(
        "across", component("turned", count=3, compute="cells[2 * $index + index(across)]"), count=2
    )
    beyond = component("beyond", count=2, compute="cells[5 + $index]")
    table = load(item(component("cells", count=6), turned, beyond)).decode(
        packet(range(6)) + packet(range(4), count=1)
    )[0x64]
    assert table["turned"].tolist() == [[[0, 2, 4], [1, 3, 5]], [[0, 2, None], [1, 3, None]]]
    assert table["beyond"].tolist() == [[5, None], GONE]


@pytest.mark.parametrize(
    ("named", "cause"),
    [
        ({"assembly": "0x10, 0x22"}, "defines no APID 0x22"),
        ({"assembly": "0x10, 0x20 rows"}, 'no field "rows"'),
        ({"assembly": ["0x10, 0x20", "0x20"]}, "a first that all share"),
        ({"assembly_counter": "number"}, "needs assembly"),
        ({"table_apid": "0x20"}, "one of the item's"),
    ],
)
def test_a_tie_that_cannot_hold_is_refused(load, named, cause):
    with pytest.raises(mdrkit.DefinitionError, match=cause):
        load(LEAD, ROW, item(component("end"), apid="0x30", **named))
