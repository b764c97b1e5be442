import csv

import pytest

from tests.support import real_data
from tests.support.xtce import assert_same_as_peer, parsed_by_peer


@pytest.mark.parametrize(
    ("name", "packets", "size", "prefix", "apid", "losses"),
    [
        ("noaa20_diary", "jpss/noaa20_diary.pkt", 71 * 300, 0, 11, []),
        ("noaa20_diary_inheritance", "jpss/noaa20_diary.pkt", 71 * 300, 0, 11, ['"UNUSED"']),
        ("suda", "xtce/suda.spl", None, 4, 1425, []),
    ],
)
def test_same_values_as_space_packet_parser(opened, name, packets, size, prefix, apid, losses):
    path, data = real_data(f"xtce/{name}.xml"), real_data(packets).read_bytes()[:size]
    result = opened(path.read_text(encoding="utf-8"), losses).decode(data)
    assert (list(result), result.report.faults) == ([apid], [])
    assert_same_as_peer(result[apid], parsed_by_peer(path, data, prefix))


def test_same_values_as_the_ground_system_export(opened):
    release = opened(real_data("xtce/codice.xml").read_text(encoding="utf-8"))
    table = release.decode(real_data("xtce/codice.pkt"))[1136]
    with real_data("xtce/codice_expected.csv").open() as file:
        rows = list(csv.DictReader(file))
    records = {time: n for n, time in enumerate(table["SHCOARSE"].tolist())}
    joined = [
        (row, records[int(row["SHCOARSE"])]) for row in rows if int(row["SHCOARSE"]) in records
    ]
    assert len(joined) == 99
    for name in rows[0].keys() - {"timestamp"}:
        assert [table[name][n] for _, n in joined] == [int(row[name]) for row, _ in joined], name
