"""Short seeded runs of the fuzzers and the damage campaign, and what longer ones have found."""

import random
import struct
from collections import Counter

import numpy as np
import pytest

import mdrkit
from tests.support import component, document, item, packet, real_data, save, variant
from tests.support.carried import framing
from tests.support.damage import split_packets
from tests.support.link import bundled, read
from tools import damage
from tools.fuzz import mutations, readers
from tools.fuzz.__main__ import HARNESSES, KERNELS


@pytest.fixture
def load(tmp_path):
    return lambda *items: mdrkit.load(save(tmp_path, document(*items)))


def test_every_kernel_has_a_harness():
    assert sorted(path.stem for path in HARNESSES.glob("*.c")) == KERNELS


def test_random_expressions_load_or_are_refused():
    rng = random.Random(1)
    for _ in range(40):
        readers.try_expression(mutations.expression(["n", "s", "row", "K"], rng).encode())


def test_changed_definitions_load_or_are_refused():
    rng = random.Random(1)
    fields = component("n", nbits=3), component("v", "SInt", "n", count="n", missing="x == 1")
    text = document(item(*fields, component("sum", checksum="xor"))).encode()
    for _ in range(40):
        readers.try_definition(mutations.change_xml(text, rng) or text)


@pytest.mark.parametrize("sample", damage.SAMPLES, ids=lambda sample: sample.file)
def test_damage_to_a_real_file_gives_no_wrong_value(sample):
    real_data(sample.file)
    total = Counter()
    for kind in damage.KINDS:
        total += sum((counts for _, counts in damage.campaign(sample, kind, range(4))), Counter())
    assert (total["trials"], total["failed"], total["wrong"], total["lost"]) == (16, 0, 0, 0)
    assert total["covered"] or total["whole packets"]


def test_a_detector_packet_flagged_as_first_does_not_switch_off_prediction():
    packets = split_packets(real_data("jpss/viirs_day.pkt").read_bytes())[:70]
    release = mdrkit.load("npp")
    sent = release.decode(b"".join(packets))[801].raw["counts"]
    at = [n for n, each in enumerate(packets) if each[:2] == b"\x03\x21"][7]
    packets[at] = packets[at][:2] + bytes([packets[at][2] | 0x40]) + packets[at][3:]
    assert release.decode(b"".join(packets))[801].raw["counts"].tolist() == sent.tolist()


@pytest.mark.parametrize("row", ["<QQ", "<IHH", ">IH"])
def test_sparse_tables_are_not_packets_of_apid_0(row):
    rng = random.Random(0)
    numbers = [0, 0, 0, 0, 1, 2, 0x40, 0xF4, 0x800]
    rows = (struct.pack(row, *rng.choices(numbers, k=len(row) - 1)) for _ in range(1500))
    found = read(b"\x7fELF" + b"".join(rows), bundled())
    assert [kind for kind, *_ in found.faults] == ["not_telemetry"]


def test_a_unit_that_holds_what_look_like_units_is_whole_in_a_stream(load):
    tag = component("tag") + component("size")
    release = load(
        framing("tagged", tag, framing_id="tag", framing_bytes="2 + size"),
        item(component("samples", repeat_to_end=0), apid="0x1", header=tag),
    )
    data = (b"\x01\xc8" + b"\x01\x02\x09\x09" * 50) * 3
    result = mdrkit.concat(release.stream(data, batch_bytes=50))
    assert (result[1]["size"].tolist(), result.report.faults) == ([200] * 3, [])


def test_samples_of_no_width_keep_their_count_at_the_end_of_a_packet(load):
    release = load(item(component("n"), component("w"), component("v", nbits="w", count="n")))
    assert release.decode(packet("05 00"))[0x64]["v"].tolist() == [[0] * 5]


def test_an_empty_little_endian_array_encodes(load):
    release = load(item(component("n"), component("v", nbits=16, count="n", order="little-endian")))
    assert release.encode(0x64, {"v": []}) == packet("00")


@pytest.mark.parametrize("base", [[1, 2], [[1, 2, 3]], 7])
def test_a_predictor_of_another_shape_is_refused(load, base):
    release = load(
        item(component("v", count=3), apid="0x65", name="base"),
        item(component("v", count=3, predictor="0x65")),
    )
    with pytest.raises(mdrkit.EncodeError, match="does not fit its predictor"):
        release.encode(0x64, {"v": [4, 5, 6]}, latest={0x65: {"v": np.array(base)}})


def test_a_refused_row_before_the_first_apid_is_named(tmp_path):
    table = save(tmp_path, "name,data_type,bit_length\n8,8,6\nAPID 9\nb,uint,8\n", "fields.csv")
    with pytest.raises(mdrkit.DefinitionError) as caught:
        mdrkit.load(table)
    assert [found.line for found in caught.value.diagnostics] == [2]


def test_a_condition_on_bytes_never_holds_when_encoding_either(load):
    optional = variant(component("v"), when="blob == 7")
    release = load(item(component("blob", "Bits", 72), optional))
    assert release.encode(0x64, {"blob": b"\7" * 9}) == packet("07" * 9)
