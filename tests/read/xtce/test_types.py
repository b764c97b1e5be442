import math
import struct

import numpy as np
import pytest

import mdrkit
from tests.support import packet, packets, save
from tests.support.xtce import (
    compare,
    container,
    dynamic,
    element,
    fixed,
    integer,
    parameter,
    polynomial,
    sample,
    system,
)

LITTLE = "leastSignificantByteFirst"


def real(nbits, **xml):
    return element("FloatDataEncoding", sizeInBits=nbits, **xml)


def one(*inner, **xml):
    return system([parameter("v", *inner, **xml)], sample("v"))


def calibrated(calibrator, nbits=8):
    return one(integer(nbits, element("DefaultCalibrator", calibrator)), kind="Float")


def byte_list(*ranks):
    return element("ByteOrderList", *(element("Byte", byteSignificance=n) for n in ranks))


@pytest.mark.parametrize(
    ("encoding", "values", "peer"),
    [
        (integer(24, encoding="twosComplement"), {"FFFFA8": -88}, True),
        (integer(16, encoding="twosCompliment", byteOrder=LITTLE), {"FEFF": -2}, True),
        (integer(64), {"FFFFFFFFFFFFFFFE": 2**64 - 2}, True),
        (integer(16, encoding="signMagnitude"), {"8005": -5, "0005": 5, "FFFF": -32767}, False),
        (integer(16, encoding="signMagnitude", byteOrder=LITTLE), {"0580": -5}, False),
        (integer(8, encoding="onesComplement"), {"FA": -5, "7F": 127, "FF": 0}, False),
        (integer(16, encoding="packedBCD"), {"1984": 1984, "19A4": None}, False),
        (integer(24, encoding="BCD"), {"010203": 123}, False),
        (integer(32, byteOrder="2,3,0,1"), {"02010403": 0x01020304}, False),
        (integer(24, byte_list(1, 0, 2), encoding="twosComplement"), {"FFA8FF": -88}, False),
        (integer(16, byte_list(0, 1)), {"0102": 0x0201}, False),
        (integer(8, bitOrder="leastSignificantBitFirst"), {"C1": 0x83}, False),
        (real(16), {"3E00": 1.5}, True),
        (real(32, byteOrder=LITTLE), {"0000C03F": 1.5}, True),
        (real(32, byteOrder="1,0,3,2"), {"0000BFC0": -1.5, "00010000": 2.0**-149}, False),
        (real(64), {struct.pack(">d", math.pi).hex(): math.pi}, True),
        (
            real(32, encoding="MILSTD_1750A"),
            {"50000004": 10, "9FFFFF04": -12.000001907348633},
            True,
        ),
        (real(48, encoding="MILSTD_1750A"), {"400000FF0000": 0.25, "800000000000": -1}, False),
        (real(32, encoding="IBM"), {"C276A000": -118.625}, False),
    ],
)
def test_numbers(decoded, encoding, values, peer):
    table = decoded(one(encoding), packets(*values), peer=peer)
    assert table["v"].tolist() == list(values.values())


def test_a_little_endian_number_may_start_within_a_byte(decoded):
    parameters = [parameter("a", integer(4)), parameter("v", integer(16, byteOrder=LITTLE))]
    text = system([*parameters, parameter("b", integer(4))], sample("a", "v", "b"))
    assert decoded(text, packets("F1234F"), peer=True)["v"].tolist() == [0x3412]


def test_an_unknown_encoding_keeps_its_bits_and_is_listed(decoded, opened):
    text = one(real(32, encoding="TI"), kind="Float")
    assert decoded(text, packets("01020304"), losses=["TI"])["v"].tolist() == [0x01020304]
    assert opened(text, ["TI"])[100].fields["v"].type == "Undef"


def string(*sizing, tag="SizeInBits", **xml):
    encoding = element("StringDataEncoding", element(tag, *sizing), **xml)
    parameters = [parameter("n"), parameter("v", encoding, kind="String"), parameter("after")]
    return system(parameters, sample("n", "v", "after"))


def room(nbits):
    return element("Fixed", fixed(nbits))


END, TAG = element("TerminationChar", "00"), element("LeadingSize", sizeInBitsOfSizeTag=8)


@pytest.mark.parametrize(
    ("text", "values", "peer"),
    [
        (string(room(24)), {"414243": "ABC", "C3A941": "\xe9A"}, True),
        (string(room(32), END), {"41004344": "A", "00414243": ""}, True),
        (string(room(32), encoding="UTF-16LE"), {"4100AC20": "A\u20ac"}, True),
        (string(dynamic("n", slope=8), tag="Variable"), {"4142": "AB"}, True),
        (string(TAG), {"024142": "AB", "00": ""}, False),
        (string(END), {"41424300": "ABC", "00": "", "4100": "A"}, False),
    ],
)
def test_strings(decoded, text, values, peer):
    table = decoded(text, packets(*(f"02{body}07" for body in values)), peer=peer)
    assert table["v"].tolist() == list(values.values())
    assert set(table["after"].tolist()) == {7}


def test_a_size_tag_in_a_buffer_counts_bits_unless_set(decoded, tmp_path):
    text = string(room(32), TAG)
    table = decoded(text, packets("00 104142FF 07"), peer=True, losses=["size_tag_unit"])
    assert table["v"].tolist() == ["AB"]
    with pytest.warns(mdrkit.errors.DefinitionWarning):
        release = mdrkit.load(save(tmp_path, text), settings={"size_tag_unit": 8})
    assert release.decode_packet(packet("00 024142FF 07"))["v"] == "AB"


def test_binary_by_discrete_lookup(decoded):
    lookups = (element("DiscreteLookup", compare("n", n), value=72 + 8 * n) for n in (0, 1))
    size = element("SizeInBits", element("DiscreteLookupList", *lookups))
    blob = parameter("v", element("BinaryDataEncoding", size), kind="Binary")
    text = system([parameter("n"), blob], sample("n", "v"))
    table = decoded(text, packets(b"\0" + b"a" * 9, b"\1" + b"b" * 10), peer=True)
    assert table["v"].tolist() == [b"a" * 9, b"b" * 10]


def test_enumerations_and_booleans(decoded):
    states = element("Enumeration", value=0, label="OFF") + element(
        "Enumeration", value=1, maxValue=3, label="ON"
    )
    mode = parameter("mode", integer(), element("EnumerationList", states), kind="Enumerated")
    flag = parameter("flag", integer(), kind="Boolean", oneStringValue="yes")
    table = decoded(system([mode, flag], sample("mode", "flag")), packets("0000", "0305", "4201"))
    assert table["mode"].tolist() == [0, 3, 66]
    assert table.labels["mode"].tolist() == ["OFF", "ON", None]
    assert table.labels["flag"].tolist() == ["False", "yes", "yes"]


def test_polynomial(decoded):
    table = decoded(calibrated(polynomial(-20, 0, 1), 16), packets("0005", "EA60"), peer=True)
    assert table["v"].tolist() == [5, 3.6e9 - 20]


def spline(**xml):
    pairs = ((10, 100), (20, 50), (40, 60))
    points = (element("SplinePoint", raw=x, calibrated=y) for x, y in pairs)
    return calibrated(element("SplineCalibrator", *points, **xml))


@pytest.mark.parametrize(
    ("xml", "expected"),
    [
        ({}, [None, 100, 75, 50, 55, 60, None]),
        ({"order": 1, "extrapolate": "true"}, [150, 100, 75, 50, 55, 60, 65]),
        ({"order": 0, "extrapolate": "true"}, [100, 100, 100, 50, 50, 60, 60]),
    ],
)
def test_each_piece_and_boundary_of_a_spline(decoded, xml, expected):
    data = packets(*([raw] for raw in (0, 10, 15, 20, 30, 40, 50)))
    assert decoded(spline(**xml), data)["v"].tolist() == expected
    if xml:
        decoded(spline(**xml), packets([0], [15], [20], [39], [50]), peer=True)


def postfix(text, tag="MathOperationCalibrator", *more, **xml):
    def step(word):
        if word == "this":
            return element("ThisParameterOperand")
        if word[0] == "@":
            return element("ParameterInstanceRefOperand", parameterRef=word[1:])
        return element("ValueOperand" if word.isdigit() else "Operator", word)

    return element(tag, *map(step, text.split()), *more, **xml)


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ("5008 this /", 626),
        ("this dup * 2 swap -", -62),
        ("this 2 y^x", 256),
        ("this ln e^x 1/x", 0.125),
        ("this 2 >> 1 | 2 ^", 9),
        ("this 3 div this 3 % max", 2),
    ],
)
def test_math_operations(decoded, steps, expected):
    assert decoded(calibrated(postfix(steps)), packets("08"))["v"][0] == pytest.approx(expected)


def in_context(test, calibrator):
    parts = element("ContextMatch", test), element("Calibrator", calibrator)
    return element("ContextCalibrator", *parts)


def test_context_calibrators_on_another_field_and_on_its_own_raw_value(decoded):
    contexts = element(
        "ContextCalibratorList",
        in_context(compare("x", 1), polynomial(0, 10)),
        in_context(compare("v", 100, ">=", useCalibratedValue="false"), polynomial(-100, 1)),
    )
    encoding = integer(8, element("DefaultCalibrator", polynomial(0.5, 1)), contexts)
    text = system([parameter("x"), parameter("v", encoding, kind="Float")], sample("x", "v"))
    table = decoded(text, packets("0102", "0063", "0064"), peer=True)
    assert table["v"].tolist() == [20, 99.5, 0]


def test_a_calibrator_may_draw_on_a_later_field_and_on_another_packet(decoded):
    encoding = integer(8, element("DefaultCalibrator", postfix("this @gain * @bias +")))
    parameters = [parameter("v", encoding), parameter("gain"), parameter("bias")]
    other = container("other", "bias", when=compare("APID", 101))
    data = packet("0203") + packet("07", apid=101) + packet("0203", count=1)
    assert decoded(system(parameters, sample("v", "gain"), other), data)["v"].tolist() == [None, 13]


def test_a_math_algorithm_gives_a_computed_field(decoded):
    trigger = element("TriggerSet", element("OnParameterUpdateTrigger", parameterRef="amps"))
    steps = postfix("@volts @amps *", "MathOperation", trigger, outputParameterRef="watts")
    more = element("AlgorithmSet", element("MathAlgorithm", steps, name="power"))
    parameters = [parameter("volts"), parameter("amps"), parameter("watts", "", kind="Float")]
    text = system(parameters, sample("volts", "amps"), more=more)
    assert decoded(text, packets("1C03"))["watts"].tolist() == [84]


@pytest.mark.parametrize(
    "text",
    [
        calibrated(element("PolynomalCalibrator", element("Term", coefficient=2, exponent=1))),
        one(integer(8, element("DefaultCalibrater", polynomial(0, 2)))),
        one(integer(), element("DefaultCalibrator", polynomial(0, 2))),
        spline(order=2),
    ],
)
def test_a_calibrator_that_is_not_carried_leaves_only_the_raw_value(decoded, text):
    table = decoded(text, packets("0F"), losses=['"v" has only a raw value'])
    assert (table["v"].tolist(), table.raw["v"].tolist()) == ([None], [15])


def test_units_alarms_and_description(opened):
    ranges = element(
        "StaticAlarmRanges",
        element("WatchRange", minInclusive=4),
        element("WarningRange", minInclusive=3, maxInclusive=7),
        element("CriticalRange", minInclusive=2, maxExclusive=9),
    )
    units = element("UnitSet", element("Unit", "m"), element("Unit", "s", power=-2))
    text = one(units, integer(), element("DefaultAlarm", ranges), shortDescription="Jolt")
    release = opened(text, ["<WatchRange>"])
    field = release[100].fields["v"]
    assert (field.units, field.description) == ("m s^-2", "Jolt")
    assert (field.warning_minimum, field.warning_maximum) == (3, 7)
    alarms = release.decode(packets([1], [2], [8], [9]))[100].alarms["v"]
    assert alarms.tolist() == [True, False, False, True]


def clock(name, nbits, reference, **xml):
    parts = element("Encoding", integer(nbits), **xml), element("ReferenceTime", reference)
    return parameter(name, *parts, kind="AbsoluteTime")


@pytest.mark.parametrize(
    ("epoch", "xml", "count", "expected"),
    [
        ("UNIX", {}, 1_000_000_000, "2001-09-09T01:46:40"),
        ("GPS", {}, 1_000_000_000, "2011-09-14T01:46:25"),
        ("TAI", {}, 21550 * 86400 + 37, "2017-01-01T00:00:00"),
        ("2020-01-01", {"scale": 0.5, "offset": 10}, 3, "2020-01-01T00:00:11.5"),
        ("2020-01-01T01:00:00+01:00", {"units": "days"}, 31, "2020-02-01"),
    ],
)
def test_an_absolute_time_keeps_its_number_and_dates_the_record(
    decoded, epoch, xml, count, expected
):
    text = system([clock("t", 32, element("Epoch", epoch), **xml)], sample("t"))
    table = decoded(text, packets(count.to_bytes(4)), peer=True)
    assert table.time[0] == table["t_utc"][0] == np.datetime64(expected)


def test_a_time_offset_from_another(decoded):
    fine = clock("fine", 8, element("OffsetFrom", parameterRef="coarse"), scale=1 / 256)
    text = system([clock("coarse", 8, element("Epoch", "UNIX")), fine], sample("coarse", "fine"))
    assert decoded(text, packets("0540"))["fine_utc"][0] == np.datetime64("1970-01-01T00:00:05.25")


def dimensions(*ends):
    pairs = ((element("StartingIndex", fixed(0)), element("EndingIndex", end)) for end in ends)
    return element("DimensionList", *(element("Dimension", *pair) for pair in pairs))


def test_arrays_and_aggregates(decoded):
    scaled = parameter("half", integer(8, element("DefaultCalibrator", postfix("this 2 /"))))
    members = (
        element("Member", name="n", typeRef="n_type"),
        element("Member", name="x", typeRef="half_type"),
    )
    point = parameter("point", element("MemberList", *members), kind="Aggregate")
    size = dimensions(dynamic("point.n", intercept=-1), fixed(1))
    grid = parameter("grid", size, kind="Array", arrayTypeRef="half_type")
    row = parameter("row", "", kind="Array", arrayTypeRef="point_type", numberOfDimensions=1)
    sized = element("ArrayParameterRefEntry", dimensions(dynamic("n")), parameterRef="row")
    parameters = [parameter("n"), (scaled[0], ""), point, grid, row]
    text = system(parameters, sample("n", "point", "grid", sized))
    table = decoded(text, packets("01 0203 02040608 0A0B0C0D"))
    assert (table["point.n"].tolist(), table["point.x"].tolist()) == ([2], [1.5])
    assert table["grid"].tolist() == [[[1, 2], [3, 4]]]
    assert table["row.n"].tolist() == [[10, 12]]


def test_a_type_inherits_from_its_base(decoded):
    base = parameter("base", integer(16, element("DefaultCalibrator", polynomial(1, 2))))
    text = system([(base[0], ""), parameter("v", "", baseType="base_type")], sample("v"))
    assert decoded(text, packets("0100"))["v"].tolist() == [513]
