import io
import random

import ccsdspy
import numpy as np
import pytest

import mdrkit
from mdrkit.check.validate import validate
from mdrkit.errors import DefinitionWarning
from tests.support import packet, packets, real_data, save

PLAIN = 'name,data_type,bit_length\nt\xe9mp,int,12\nspare,fill,4\ngrid,"uint(2, 2)",8\n'
HEAD = "name,data_type,bit_length"


@pytest.fixture
def load(tmp_path):
    return lambda text: mdrkit.load(save(tmp_path, text, "probe.csv"))


def test_the_diary_decodes_as_in_ccsdspy():
    path, data = real_data("ccsdspy/noaa20_diary.csv"), real_data("jpss/noaa20_diary.pkt")
    theirs = ccsdspy.FixedLength.from_file(path).load(str(data), include_primary_header=True)
    result = mdrkit.load(path).decode(data)
    assert (list(result), list(result[11])) == ([11], list(theirs))
    assert all(np.array_equal(result[11][name], theirs[name]) for name in theirs)


@pytest.mark.parametrize(
    ("text", "kind", "bodies"),
    [
        (
            f'{HEAD}\na,uint,3\nb,int,13\nc,"int(2, 3)",8\nd,float,32',
            "FixedLength",
            ["BFFD 0102030405FF 3FC00000"],
        ),
        (
            f"{HEAD},bit_offset\na,uint,16,56\nb,uint,4,60\nc,uint(2),8,80",
            "FixedLength",
            ["FF ABCD FF 0102"],
        ),
        (
            f"{HEAD}\nn,uint,8\na,uint(n),16\nb,uint,8",
            "VariableLength",
            ["02 00010002 09", "01 0003 08"],
        ),
        (
            f"{HEAD}\nn,uint,8\na,uint(expand),8\nb,uint,16",
            "VariableLength",
            ["02 0102 0009", "01 03 0008"],
        ),
    ],
)
def test_same_values_as_ccsdspy(tmp_path, text, kind, bodies):
    path, data = save(tmp_path, text, "probe.csv"), packets(*bodies)
    table = mdrkit.load(path).decode(data)[100]
    assert validate(path).diagnostics == []
    for name, theirs in getattr(ccsdspy, kind).from_file(path).load(io.BytesIO(data)).items():
        ours = [np.ma.compressed(row).tolist() for row in table[name]]
        assert ours == [np.ravel(row).tolist() for row in theirs], name


@pytest.mark.parametrize("order", ["big", "little", "4321", "2143", "2341", "3142"])
def test_byte_orders_are_those_of_ccsdspy(load, order):
    data = packet("01020304")
    field = ccsdspy.PacketField("v", "uint", 32, byte_order=order)
    theirs = ccsdspy.FixedLength([field]).load(io.BytesIO(data))["v"][0]
    assert load(f"{HEAD},byte_order\nv,uint,32,{order}").decode_packet(data)["v"] == theirs


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (PLAIN, "utf-8-sig"),
        (PLAIN, "cp1252"),
        (PLAIN.replace("\n", "\r"), "utf-16"),
        (PLAIN, "utf-16-le"),
        (PLAIN.replace('"', ""), "utf-8"),
        (
            'sep=;\n"Probe, 5" unit;;\n;;\nField Name;Data Type;Bit Length\r\n\n'
            "t\xe9mp;INT;12,0\n;;\nspare;fill; 4\ngrid;uint(2,2);8;\n",
            "utf-8",
        ),
        (
            "\tBits\tNAME\ttype\n\t12\tt\xe9mp\tint12\n\t4\tspare\tfill\n\t8\tgrid\tuint[2, 2]\n",
            "utf-16",
        ),
    ],
)
def test_however_a_spreadsheet_saves_it(tmp_path, text, encoding):
    (tmp_path / "probe.txt").write_bytes(text.encode(encoding))
    values = mdrkit.load(tmp_path / "probe.txt").decode_packet(packet("FFE0 01020304"))
    assert list(values.items())[7:] == [("t\xe9mp", -2), ("spare", 0), ("grid", [[1, 2], [3, 4]])]


@pytest.mark.parametrize(
    ("text", "apids"),
    [
        (f"{HEAD}\na,uint,8", range(2047)),
        (f"Housekeeping (APID 0x21),,\n{HEAD}\na,uint,8", [33]),
        (f"apid,{HEAD}\n5,a,uint,8\n,b,uint,8\n6,a,uint,16", [5, 6]),
        (f"{HEAD}\nAPID 5\na,uint,8\nAPID 9\nb,uint,8", [5, 9]),
    ],
)
def test_where_the_apid_comes_from(load, text, apids):
    assert list(load(text)) == list(apids)


def test_damage_is_noticed_though_every_apid_is_defined(load):
    data = packets(*[bytes(range(1, 21))] * 20)
    damaged = data[:260] + random.Random(1).randbytes(999) + data[260:-3]
    result = load(f"{HEAD}\na,uint(20),8").decode(damaged)
    assert (list(result), len(result[100]["a"])) == ([100], 19)
    assert [fault.kind for fault in result.report.faults] == ["noise", "truncated"]


def test_a_table_may_list_the_header_itself(load):
    rows = "".join(f"h{n},uint,{width}\n" for n, width in enumerate((3, 1, 1, 11, 2, 14, 16)))
    values = load(f"{HEAD}\n{rows}text,str,16").decode_packet(packet(b"ok"))
    assert (len(values), values["h3"], values["text"]) == (8, 100, "ok")


def test_calibrations_states_and_limits(load):
    release = load(
        "name;type;bits;calibration;scale;offset;units;max\n"
        'a;uint;8;{"0": 20, "2": -0.5};;;V;3\n'
        'b;uint;8;{"0": "OFF", "[1,3]": "ON"}\n'
        "x;uint;8;;0,25;-1\n"
        "d;uint;8;2*x^2 + 1\n"
    )
    table = release.decode(packet("04020803"))[100]
    assert [table[name][0] for name in "abxd"] == [12, 2, 1, 19]
    assert (table.labels["b"][0], table.alarms["a"][0]) == ("ON", True)
    assert release[100].fields["a"].units == "V"


def test_what_is_not_understood_is_listed_and_gives_no_value(load):
    with pytest.warns(DefinitionWarning):
        release = load(f"{HEAD},calibration,owner\na,uint,8,see table 4,power\nTotal,,8")
    assert [found.line for found in release.diagnostics] == [2, 2, 3]
    table = release.decode(packet("07"))[100]
    assert (table["a"].tolist(), table.raw["a"].tolist()) == ([None], [7])


def test_offsets_that_seem_to_count_from_the_user_data(load):
    with pytest.warns(DefinitionWarning, match="add 48"):
        load(f"{HEAD},bit_offset\na,uint,32,0")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("title\nname,data_type\na,uint", [("bad-table", 2)]),
        (f"{HEAD}\n", [("bad-table", 1)]),
        (
            f"{HEAD}\na,unit,8\n\nb,uint,eight\nc,,8\nd,uint16,8",
            [("bad-value", 2), ("bad-number", 4), ("bad-table", 5), ("conflict", 6)],
        ),
        (f"{HEAD}\na,float,24\nb,uint(m),8", [("bad-width", 2), ("unknown-name", 3)]),
        (f'{HEAD},description\na,uint,8,"open\nb,uint,8\n', [("bad-table", 2)]),
        (f'{HEAD},max\na,uint,8,"0,5"\nb,uint,16,4.000', [("bad-number", 3)]),
        ("PK\3\4", [("bad-table", 1)]),
    ],
)
def test_errors_name_their_rows(load, text, expected):
    with pytest.raises(mdrkit.DefinitionError) as raised:
        load(text)
    assert [(found.code, found.line) for found in raised.value.diagnostics] == expected
