"""CERES packets, packed by hand at the offsets of MDFCB section 4.5."""

import struct

import numpy as np
import pytest

import mdrkit
from tests.support import packet

TIME = struct.pack(">HIH", 20000, 45296789, 123)
STAMP = np.datetime64("2012-10-04T12:34:56.789123")
OCTETS = 6994
SAMPLES = range(660)


@pytest.fixture(scope="module")
def npp():
    return mdrkit.load("npp")


def scan(apid, *fields, count=0):
    """Each field is (start bit in the user data, width, value), as the tables count."""
    octets = OCTETS - 14
    data = sum(value << (8 * octets - start - width) for start, width, value in fields)
    return packet(TIME + data.to_bytes(octets), apid, count, secondary=1)


def series(start, width, first):
    """A field of every sample, counting up from `first`."""
    return [(start + 80 * n, width, first + n) for n in SAMPLES]


def counting(first):
    return [first + n for n in SAMPLES]


def decode(npp, apid, data):
    result = npp.decode(data)
    assert result.report.faults == []
    return result[apid]


@pytest.mark.parametrize("apid", [147, 149])
def test_samples(npp, apid):
    columns = {
        "engineering": (80, 12, 1),
        "shortwave": (92, 12, 1000),
        "longwave": (104, 12, 2000),
        "total": (116, 12, 3000),
        "elevation": (128, 16, 40000),
        "azimuth": (144, 16, 50000),
    }
    fields = [field for column in columns.values() for field in series(*column)]
    table = decode(npp, apid, scan(apid, *fields))
    for name, (_, _, first) in columns.items():
        assert table[name].tolist() == [counting(first)]
    assert table.time[0] == STAMP


@pytest.mark.parametrize("apid", [147, 149, 150])
@pytest.mark.parametrize(
    ("name", "start", "width", "code", "label"),
    [
        ("QLOOKFLG", 6, 1, 1, "Quick Look Flag Set"),
        ("INSTR_ID", 25, 5, 6, "FM5"),
        ("ISEQPMODE", 52885, 5, 8, "Contamination Safe Mode"),
        ("LBRDGCS", 53744, 3, 2, "Bridge Balance Reset"),
        ("ELSCAN", 54000, 5, 1, "Normal Earth Scan"),
        ("DECKELEV", 54005, 5, 31, "Not Available"),
        ("MAMCOVM", 54260, 4, 15, "Cover Start Moving"),
        ("AZMODE", 54720, 5, 2, "Go to Position B"),
        ("SPS2DETS", 55744, 1, 1, "Sun Detected"),
    ],
)
def test_states(npp, apid, name, start, width, code, label):
    table = decode(npp, apid, scan(apid, (start, width, code)))
    assert (table[name][0], table.labels[name][0]) == (code, label)


@pytest.mark.parametrize("apid", [147, 149, 150])
def test_the_status_block_ends_the_packet(npp, apid):
    table = decode(npp, apid, scan(apid, (55824, 10, 1023)))
    assert table["SCNTCRNT"].tolist() == [1023]
    assert npp[apid].fields["SCNTCRNT"].position + 16 == 8 * OCTETS


def test_stacks(npp):
    fields = [(53152, 16, 0xABCD), (53386, 5, 14), (53520, 10, 659), (53418, 6, 63)]
    table = decode(npp, 149, scan(149, *fields))
    assert table["ICMAIN"].tolist() == [[0, 0, 0, 0xABCD, 0, 0, 0, 0]]
    assert table.labels["ICSTAT"][0, 7] == "Pos A Must Be < Pos B"
    assert table["ERSMPL"].tolist() == [[0] * 7 + [659]]
    assert table.labels["ERTYPE"][0, 0] == "Undefined Error"


def test_a_temperature_stays_in_counts(npp):
    data = bytearray(scan(149))
    data[74] = data[2274] = 0x80
    table = decode(npp, 149, bytes(data))
    assert table["TSTOT"].tolist() == [[2048, 0, 0, 2048, 0, 0, 0, 0, 0]]
    assert npp[149].fields["TSTOT"].units == "count"


@pytest.mark.parametrize("apid", [147, 149, 150])
@pytest.mark.parametrize(
    ("name", "slots"),
    [
        ("sps1_narrow", range(0, 165, 11)),
        ("sps2_wide", range(3, 165, 11)),
        ("TSTOT", [5, 60, 115]),
        ("daa_minus_130v", [97]),
        ("TPCA", [162]),
    ],
)
def test_subcommutation_goes_by_sample_number(npp, apid, name, slots):
    data = scan(apid, *series(80, 12, 0)) + scan(apid, *series(80, 12, 1000), count=1)
    samples = [cycle + slot for cycle in (0, 220, 440) for slot in slots]
    assert decode(npp, apid, data)[name].tolist() == [samples, [1000 + n for n in samples]]


def test_64_variables_share_the_samples_that_the_book_names(npp):
    table = decode(npp, 149, scan(149, *series(80, 12, 0)))
    names = [field.name for field in npp[149].fields if field.compute is not None]
    names.remove("packet_time")
    unused = {54, 84, 85, 98, *range(136, 143), 148, 150, 158, 160, 163, 164}
    taken = sorted(n for name in names for n in table[name][0].tolist())
    assert len(names) == 64
    assert taken == [n for n in SAMPLES if n % 220 < 165 and n % 220 not in unused]


def test_the_data_indicator_chooses_the_diagnostic_form(npp):
    fields = [*series(96, 16, 0x1000), *series(112, 16, 0x2000), *series(144, 16, 7)]
    data = b"".join(scan(150, (16, 4, kind), *fields, count=kind) for kind in (2, 3, 4, 5))
    table = decode(npp, 150, data)
    assert table["dap_memory"][0].tolist() == counting(0x1000)
    assert table["icp_memory"][:, 1].tolist() == [0x2001, None, None, None]
    assert table["diagnostic_data"][:, 1].tolist() == [None, 0x10012001, 0x10012001, None]
    assert table["shortwave"][:, 1].tolist() == [None, None, None, 0x010]
    assert table["longwave"][:, 1].tolist() == [None, None, None, 0x012]
    assert table["total"][:, 1].tolist() == [None, None, None, 0x001]
    assert table["azimuth"].tolist() == [counting(7)] * 4


@pytest.mark.parametrize(("apid", "octets"), [(146, 256), (148, OCTETS), (148, 6000), (155, 30)])
def test_packets_without_a_layout_keep_their_payload(npp, apid, octets):
    payload = bytes(n % 251 for n in range(octets - 14))
    data = packet(TIME + payload, apid, secondary=1)
    assert decode(npp, apid, data).time[0] == STAMP
    assert npp.decode_packet(data)["payload"] == payload


def test_housekeeping_without_a_secondary_header_has_no_time(npp):
    data = packet(TIME, 146)
    assert np.isnat(decode(npp, 146, data).time[0])
    assert npp.decode_packet(data)["payload"] == TIME


@pytest.mark.parametrize("apid", [146, 147, 148, 149, 150, 155])
def test_no_column_needs_a_path(npp, apid):
    assert [field.name for field in npp[apid].fields if "." in field.name] == []
