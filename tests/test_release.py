import io
import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest

import mdrkit
from tests.support import component, document, item, packet, packets, polynomial, save

DATA = packets("01", "02") + packet("03", 101) + packet("04", 102) + packet("00", 2047)


@pytest.fixture
def release(tmp_path):
    volts = component("volts", inner=polynomial("2, 0"), xml='units="V"')
    text = document(item(volts), item(component("other"), apid="0x65", name="other"))
    return mdrkit.load(save(tmp_path, text))


def test_every_kind_of_source(release, tmp_path):
    path = tmp_path / "pass.pkt"
    path.write_bytes(DATA)
    for source in (DATA, bytearray(DATA), path, str(path), io.BytesIO(DATA), [DATA[:7], DATA[7:]]):
        assert release.decode(source)[100]["volts"].tolist() == [2, 4]


def test_every_byte_is_accounted_for(release):
    result = release.decode(DATA + bytes(14), apids=[100])
    report = result.report
    assert list(result) == [100]
    assert (report.decoded_bytes, report.skipped_bytes, report.undefined_bytes) == (14, 7, 7)
    assert (report.fill_bytes, report.fault_bytes, report.total_bytes) == (7, 14, 49)
    assert report.undefined == {102: 1}


def test_an_empty_input_gives_an_empty_result(release):
    result = release.decode(b"")
    assert (len(result), result.report.faults) == (0, [])


def test_strict_raises_at_the_first_fault(release):
    with pytest.raises(mdrkit.MdrError, match="byte 7: gap"):
        release.decode(packet("01") + packet("02", count=5), strict=True)


def test_fields_describe_the_layout(release):
    field = release[100].fields["volts"]
    assert (field.position, field.width, field.type, field.units) == (48, 8, "UInt", "V")
    assert field.file.endswith("probe.xml")
    assert field.line > 1


def test_a_misspelt_column_gets_a_suggestion(release):
    with pytest.raises(KeyError, match="did you mean 'volts'"):
        release.decode(DATA)[100]["vlots"]


def test_take_chooses_records(release):
    table = release.decode(DATA)[100]
    assert table.take(table["volts"] > 2).raw["volts"].tolist() == [2]
    assert table.take([]).records == 0


def test_decode_packet(release):
    assert release.decode_packet(packet("03"))["volts"] == 6
    with pytest.raises(mdrkit.MdrError, match="APID 102"):
        release.decode_packet(packet("03", 102))
    with pytest.raises(mdrkit.MdrError, match="no packet"):
        release.decode_packet(b"\0")


def test_releases_and_results_pickle(release):
    result = release.decode(DATA)
    assert pickle.loads(pickle.dumps(release)).decode(DATA) == result
    assert pickle.loads(pickle.dumps(result))[100]["volts"].tolist() == [2, 4]


def test_one_release_serves_many_threads():
    release = mdrkit.load("npp")
    inputs = [packets(*[bytes([n]) * 65] * 500, apid=11) for n in range(1, 17)]
    with ThreadPoolExecutor(8) as pool:
        results = list(pool.map(release.decode, inputs))
    for n, result in enumerate(results, 1):
        assert result[11]["packet_day"].tolist() == [n * 257] * 500
