"""RDR files, built here with h5py."""

import gzip
import io
import struct

import h5py
import numpy as np
import pytest

from tests.support.link import Trickle, fixed, other, read

PACKETS = [fixed(n) for n in range(36)]


def granule(packets, start=0, claim=0):
    storage = b"".join(packets)
    tables = struct.pack(">16s4I", b"ONE", 0x64, 0, len(packets), len(packets))
    tables += b"".join(struct.pack(">q4i", 0, 0, len(p), 0, 0) for p in packets)
    sizes = (1, 72, 104, 72 + len(tables), len(storage) + claim, start, start + 20)
    header = struct.pack(">4s16s16s5I2q", b"SAT", b"PROBE", b"SCIENCE", *sizes)
    return header + tables + storage + (b"" if claim else b"\xee" * 40)


def rdr(compression=None, **collections):
    buffer = io.BytesIO()
    with h5py.File(buffer, "w") as file:
        file.create_group("Data_Products")
        for name, granules in collections.items():
            for n, data in enumerate(granules):
                path = f"All_Data/{name}_All/RawApplicationPackets_{n}"
                values = np.frombuffer(data, np.uint8)
                file.create_dataset(path, data=values, compression=compression)
    return buffer.getvalue()


GRANULES = [granule(PACKETS[n : n + 3], n) for n in range(0, 36, 3)]


@pytest.mark.parametrize("form", [bytes, io.BytesIO, gzip.compress, lambda d: Trickle(d, 999)])
def test_granules_are_read_in_numeric_order(form):
    found = read(form(rdr(A=GRANULES)))
    assert (found.packets, found.faults) == (PACKETS, [])


def test_offsets_are_those_in_the_file(tmp_path):
    data, path = rdr(A=GRANULES, B=[granule([other(0)])]), tmp_path / "pass.h5"
    path.write_bytes(data)
    found = read(path)
    assert [data[at : at + 6] for _, at in found.places] == [p[:6] for p in [*PACKETS, other(0)]]
    assert found.report.total_bytes == len(data)


def test_a_compressed_granule_is_its_own_source():
    found = read(rdr("gzip", A=GRANULES))
    assert found.packets == PACKETS
    assert found.places[3] == ("/All_Data/A_All/RawApplicationPackets_1", 72 + 32 + 3 * 24)


def test_granules_that_repeat_between_files_are_read_once():
    found = read([rdr(A=GRANULES[:7]), rdr(A=GRANULES[5:])])
    assert (found.packets, found.faults) == (PACKETS, [])


@pytest.mark.parametrize(
    "wreck", [GRANULES[1][:50], GRANULES[1][:48] + b"\xff" * 4 + GRANULES[1][52:]]
)
def test_a_damaged_granule_costs_only_itself(wreck):
    found = read(rdr(A=[GRANULES[0], wreck, granule([]), GRANULES[2]]))
    assert found.packets == PACKETS[:3] + PACKETS[6:9]
    assert [kind for kind, *_ in found.faults] == ["bad_granule", "gap"]


def test_a_granule_cut_short_keeps_its_whole_packets():
    found = read(rdr(A=[granule(PACKETS[:3], claim=60)[:-5]]))
    assert found.packets == PACKETS[:2]
    assert [kind for kind, *_ in found.faults] == ["bad_granule", "truncated"]


def test_other_hdf5_is_not_telemetry_and_a_cut_file_is_a_fault():
    assert [kind for kind, *_ in read(rdr()).faults] == ["not_telemetry"]
    assert read(rdr(A=GRANULES)[:3000]).faults[0][0] == "bad_rdr"
