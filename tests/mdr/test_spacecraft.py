"""The spacecraft's own packets, MDFCB section 4.6."""

import numpy as np
import pytest

import mdrkit
from mdrkit.model.sizes import fixed_bits
from tests.support import packet, real_data
from tests.support.stamped import STAMP, TIME, only_table, stamped

OPAQUE = [*range(11), 12, 13, 14, *range(16, 51), 65, 70, *range(100, 132)]
PEER_NAMES = {
    "CCSDS_VERSION_NUMBER": "version",
    "CCSDS_PACKET_TYPE": "packet_type",
    "CCSDS_SECONDARY_FLAG": "secondary_header_flag",
    "CCSDS_APID": "apid",
    "CCSDS_SEQUENCE_FLAG": "sequence_flags",
    "CCSDS_SEQUENCE_COUNT": "sequence_count",
    "CCSDS_PACKET_LENGTH": "packet_length",
    "DOY": "packet_day",
    "MSEC": "packet_millisecond",
    "USEC": "packet_microsecond",
    "ADAESCID": "spacecraft_id",
    "ADAET1DAY": "ephemeris_day",
    "ADAET1MS": "ephemeris_millisecond",
    "ADAET1US": "ephemeris_microsecond",
    "ADAET2DAY": "attitude_day",
    "ADAET2MS": "attitude_millisecond",
    "ADAET2US": "attitude_microsecond",
    **{f"ADGPSPOS{axis}": f"position_{axis.lower()}" for axis in "XYZ"},
    **{f"ADGPSVEL{axis}": f"velocity_{axis.lower()}" for axis in "XYZ"},
    **{f"ADCFAQ{n}": f"attitude_q{n}" for n in (1, 2, 3, 4)},
}


@pytest.fixture(scope="module")
def npp():
    return mdrkit.load("npp")


def test_the_diary_adds_up_to_71_octets(npp):
    assert fixed_bits(npp[11].layout) == 8 * 71


def test_a_hand_packed_diary(npp):
    floats = {23: "4AD9A2C0", 35: "C5E8A400", 67: "3F3504F3"}
    at = {15: TIME} | {octet: bytes.fromhex(text) for octet, text in floats.items()}
    table = only_table(npp, stamped(11, 71, at))
    assert table["ephemeris_time"][0] == STAMP
    assert table["attitude_time"][0] == np.datetime64("1958-01-01")
    assert table["position_x"][0] == 7131488.0
    assert table["velocity_x"][0] == -7444.5
    assert table["attitude_q4"][0] == np.float32(0.70710677)


def test_the_real_diary_equals_ccsdspy(npp):
    ccsdspy = pytest.importorskip("ccsdspy")
    path = real_data("jpss/noaa20_diary.pkt")
    peer = ccsdspy.FixedLength.from_file(real_data("ccsdspy/noaa20_diary.csv"))
    expected = peer.load(str(path), include_primary_header=True)
    table = npp.decode(path)[11]
    assert set(expected) == set(PEER_NAMES)
    assert len(table.time) == 7200
    for theirs, ours in PEER_NAMES.items():
        assert table[ours].tolist() == expected[theirs].tolist(), ours
    assert table.time[0] == np.datetime64("2021-04-09T00:00:00.007137")


def test_every_other_apid_keeps_its_time_and_bytes(npp):
    result = npp.decode(b"".join(stamped(apid, 18, {14: b"ABC\0"}) for apid in OPAQUE))
    assert result.report.faults == []
    assert sorted(result) == OPAQUE
    for table in result.values():
        assert (table.time[0], table["payload"][0]) == (STAMP, b"ABC\0")


def test_a_bus_packet_without_a_secondary_header_has_no_time(npp):
    table = only_table(npp, packet(TIME, apid=1))
    assert np.isnat(table.time[0])
    assert table["payload"][0] == TIME
