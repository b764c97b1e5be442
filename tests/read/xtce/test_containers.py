import re

import pytest

import mdrkit
from mdrkit.check.validate import validate
from tests.support import packet, packets, save
from tests.support.xtce import (
    NAMESPACE,
    compare,
    container,
    dynamic,
    element,
    entry,
    fixed,
    integer,
    metadata,
    parameter,
    polynomial,
    sample,
    system,
)

ABC = [parameter(name) for name in "abc"]
PLAIN = system(ABC, sample(*"abc"))


def condition(name, op, value):
    subject = element("ParameterInstanceRef", parameterRef=name)
    return element("Condition", subject, element("ComparisonOperator", op), element("Value", value))


def include(name, *inner):
    return element("ContainerRefEntry", *inner, containerRef=name)


def at(amount, basis):
    return element("LocationInContainerInBits", amount, referenceLocation=basis)


def line_with(text, words):
    return text[: text.index(words)].count("\n") + 1


@pytest.mark.parametrize(
    "text",
    [
        PLAIN.replace(f' xmlns="{NAMESPACE}"', ""),
        PLAIN.replace(NAMESPACE, "http://www.omg.org/space/xtce"),
        re.sub("<(/?)", r"<\1b:", PLAIN).replace("xmlns=", "xmlns:b="),
        f"<?xml-stylesheet href='a.xsl'?><!-- note -->\r\n{PLAIN}",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_namespaces_and_encodings_do_not_matter(tmp_path, text, encoding):
    (tmp_path / "any.name").write_bytes(text.encode(encoding))
    assert mdrkit.load(tmp_path / "any.name") == mdrkit.load(save(tmp_path, PLAIN))


def test_apid_restrictions_give_the_apids(opened):
    band = element("ComparisonList", compare("APID", "0x10", ">="), compare("APID", 19, "<"))
    either = element("ORedConditions", condition("APID", "==", 5), condition("APID", "==", 7))
    text = system(
        ABC,
        container("band", "a", when=band),
        container("special", "b", base="band", when=compare("APID", 17)),
        container("pair", "c", when=element("BooleanExpression", either)),
    )
    names = {apid: found.name for apid, found in opened(text).items()}
    assert names == {5: "pair", 7: "pair", 16: "band", 17: "special", 18: "band"}


def test_other_restrictions_become_variants(decoded):
    states = element("EnumerationList", element("Enumeration", value=2, label="SAFE"))
    mode = parameter("mode", integer(), states, kind="Enumerated")
    level = parameter("level", integer(8, element("DefaultCalibrator", polynomial(0, 10))))
    raw = compare("level", 4, useCalibratedValue="false")
    text = system(
        [mode, level, *ABC],
        sample("mode", "level"),
        container("high", "a", base="sample", when=compare("level", 50, ">")),
        container("safe", "b", base="high", when=compare("mode", "SAFE")),
        container("four", "c", "a", base="sample", when=raw),
    )
    table = decoded(text, packets("0206 0A0B", "0204 0C0A", "0205"), peer=True)
    assert [table[name].tolist() for name in "abc"] == [
        [10, 10, None],
        [11, None, None],
        [None, 12, None],
    ]


def test_a_packet_that_fails_a_header_restriction_is_a_fault(opened):
    both = element("ComparisonList", compare("APID", 100), compare("SHF", 1))
    release = opened(system(ABC[:1], container("sample", "a", when=both)))
    result = release.decode(packet("07", secondary=1) + packet("08", count=1))
    assert result[100]["a"].tolist() == [7, None]
    assert len(result.report.faults) == 1


def test_a_container_without_an_apid_takes_the_other_apids(opened):
    release = opened(system(ABC, container("any", "a", "b"), sample("c")))
    assert (len(release), release[100].name, release[5].name) == (2047, "sample", "any")


def test_nested_systems_and_paths(decoded):
    inner = metadata(
        [parameter("a", integer(16))],
        [
            container(
                "sample",
                "a",
                "../Other/b",
                "/Probe/c",
                base="../CCSDSPacket",
                when=compare("APID", 100),
            )
        ],
    )
    other = metadata([parameter("a"), parameter("b")], [])
    systems = element("SpaceSystem", inner, name="Bus") + element(
        "SpaceSystem", other, name="Other"
    )
    text = system([parameter("c")], inner=systems)
    table = decoded(text, packets("01020304"), losses=['no packet holds the parameter "a"'])
    assert [table[name][0] for name in "abc"] == [258, 3, 4]


def test_locations(decoded):
    parameters = [parameter(name) for name in ("a", "b", "c", "d", "e", "f", "g")]
    part = container("part", entry("e", at(fixed(8), "containerStart")), base=None)
    entries = (
        entry("a", at(fixed(56), "containerStart")),
        entry("b", at(fixed(-4), "previousEntry")),
        entry("c", at(fixed(48), "containerStart")),
        entry("d", at(dynamic("c", slope=8), "previousEntry")),
        include("part"),
        entry("f", at(fixed(8), "containerEnd")),
        "g",
    )
    table = decoded(
        system(parameters, sample(*entries), part), packets("02ABCD 0D FF0E FFFF 0F 10")
    )
    assert [table[name][0] for name in "abcdefg"] == [0xAB, 0xBC, 2, 13, 14, 15, 16]


def test_include_conditions(decoded):
    def only(name, test):
        return entry(name, element("IncludeCondition", test))

    entries = (
        "a",
        only("b", compare("a", 1)),
        only("b", compare("a", 2)),
        only("c", compare("a", 0, ">")),
    )
    table = decoded(system(ABC, sample(*entries)), packets("00", "010B0C", "021B1C", "032C"))
    assert table["b"].tolist() == [None, 0x0B, 0x1B, None]
    assert table["c"].tolist() == [None, 0x0C, 0x1C, 0x2C]


def test_repeats(decoded):
    pairs = include("pair", element("RepeatEntry", element("Count", dynamic("a"))))
    spaced = element("RepeatEntry", element("Count", fixed(2)), element("Offset", fixed(8)))
    text = system(
        [*ABC, parameter("d")],
        sample("a", pairs, entry("d", spaced)),
        container("pair", "b", "c", base=None),
    )
    table = decoded(text, packets("02 01020304 05FF06", "00 07FF08"))
    assert table["c"].tolist() == [[2, 4], [None, None]]
    assert table["d"].tolist() == [[5, 6], [7, 8]]


def test_an_included_container_may_name_what_precedes_it(decoded):
    part = container("part", entry("b", element("IncludeCondition", compare("a", 1))), base=None)
    table = decoded(system(ABC[:2], sample("a", include("part")), part), packets("00", "010B"))
    assert table["b"].tolist() == [None, 11]


def test_an_included_container_brings_its_heirs(decoded):
    record = container("record", "a", base=None)
    longer = container("longer", "b", base="record", when=compare("a", 1))
    text = system(ABC, sample(include("record"), "c"), record, longer)
    table = decoded(text, packets("000C", "010B0C"))
    assert (table["b"].tolist(), table["c"].tolist()) == ([None, 11], [12, 12])


def test_a_parameter_that_comes_twice_gets_a_number(decoded):
    table = decoded(system(ABC[:1], sample("a", "a")), packets("0102"))
    assert (table["a"][0], table["a_2"][0]) == (1, 2)


def test_what_cannot_be_placed_is_kept_as_bytes(decoded):
    indirect = element("IndirectParameterRefEntry", element("ParameterInstance", parameterRef="a"))
    text = system(ABC, sample("a", indirect, "b", "c"))
    losses = ["<IndirectParameterRefEntry>", 'no packet holds the parameter "b", "c"']
    table = decoded(text, packets("01020304"), losses=losses)
    assert (table["a"][0], table["undecoded"][0]) == (1, b"\2\3\4")


def test_everything_that_is_left_out_is_listed(opened):
    crc = element("ErrorDetectCorrect", element("Parity", type="Even", bitsFromReference=0))
    custom = container("custom", "a", when=element("CustomAlgorithm", name="pick"))
    twin = container("twin", "a", when=compare("APID", 100))
    commands = element(
        "CommandMetaData", element("MetaCommandSet", element("MetaCommand", name="go"))
    )
    text = system([parameter("a", integer(8, crc))], sample("a"), custom, twin, inner=commands)
    assert list(
        opened(text, ["<ErrorDetectCorrect>", '"custom"', '"twin"', "<CommandMetaData>"])
    ) == [100]


@pytest.mark.parametrize("padding", [0, 70_000])
def test_all_errors_are_told_at_their_own_lines(tmp_path, padding):
    parameters = [parameter("volts"), parameter("wide", integer("many"))]
    text = "\n" * padding + system(parameters, sample("volt", "wide", entry("volts", "<Repeat/>")))
    with pytest.raises(mdrkit.DefinitionError) as raised:
        mdrkit.load(save(tmp_path, text))
    found = [(each.code, each.line) for each in raised.value.diagnostics]
    places = {"bad-number": '"many"', "unknown-ref": '"volt"', "bad-xtce": "<Repeat/>"}
    assert found == [(code, line_with(text, words)) for code, words in places.items()]
    assert 'did you mean "volts"' in str(raised.value)


@pytest.mark.parametrize("padding", [0, 70_000])
def test_the_validator_points_into_the_original(tmp_path, padding):
    states = element("EnumerationList", element("Enumeration", value=256, label="BIG"))
    text = "\n" * padding + system(
        [parameter("a", integer(), states, kind="Enumerated")], sample("a")
    )
    path = save(tmp_path, text)
    [found] = validate(path).diagnostics
    assert (found.code, found.file) == ("state-range", str(path))
    assert found.line == line_with(text, '<Parameter name="a"')


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (system([], sample(include("sample"))), "circular-ref"),
        (system([], sample(), container("p", base="q"), container("q", base="p")), "circular-ref"),
        (system([parameter("a", "", baseType="a_type")], sample("a")), "circular-ref"),
        (system([*ABC, *ABC], sample("a")), "duplicate-name"),
        (element("SpaceSystem", name="empty"), "bad-xtce"),
    ],
)
def test_broken_documents(tmp_path, text, code):
    with pytest.raises(mdrkit.DefinitionError) as raised:
        mdrkit.load(save(tmp_path, text))
    assert {each.code for each in raised.value.diagnostics} == {code}
