import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest

import mdrkit
from mdrkit.bundled import RELEASES
from mdrkit.errors import DefinitionError
from mdrkit.read.loader import inspect_definition, read_definition
from tests.support import aggregate, component, document, item, packet, real_data, save, variant

CLONE = '<REF_COMPONENT name="a" ref="word"/>'
TEXT = document(item(component("t", xml='units="°C"')))


def codes(source):
    return [found.code for found in inspect_definition(source)[1]]


@pytest.mark.parametrize(
    "data",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.replace("UTF-8", "UTF-16").encode("utf-16-be"),
        TEXT.replace("UTF-8", "UTF-16").encode(),
        TEXT.encode("latin-1"),
        TEXT.replace("UTF-8", "ISO-8859-1").encode("latin-1"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        TEXT.replace("?>", '?><?xml-stylesheet href="Vol7.xsl"?><!-- <!ENTITY -->', 1).encode(),
        TEXT.replace("<P>", "<P><!-- note -->").encode(),
        b" " + TEXT.encode(),
        TEXT.encode().replace(b"Made-up", b"Made\x96up"),
    ],
    ids=range(12),
)
def test_a_file_loads_the_same_however_it_was_saved(tmp_path, data):
    plain = read_definition(save(tmp_path, TEXT)).packets[0x64]
    (tmp_path / "probe.xml").write_bytes(data)
    saved = read_definition(tmp_path / "probe.xml").packets[0x64]
    assert saved == plain
    assert (saved.fields["t"].units, saved.fields["t"].line) == ("°C", plain.fields["t"].line)


@pytest.mark.parametrize(
    ("text", "code", "line", "words"),
    [
        ("\n<html><body/></html>", "wrong-root", 2, "<html>"),
        ('<MDR xmlns="urn:other"/>', "wrong-root", 1, "urn:other"),
        ("<MDR>\n<COMMON>\n</MDR>", "malformed-xml", 3, "COMMON"),
        ("", "malformed-xml", 1, "empty"),
        ("\x08\x0b\0\0", "malformed-xml", 1, "not XML"),
        ('<!DOCTYPE MDR [\n<!ENTITY a "b">]><MDR release="&a;"/>', "entity", 2, "not expanded"),
        ('<!DOCTYPE MDR SYSTEM "absent.dtd"><MDR>&a;</MDR>', "entity", 1, "not expanded"),
    ],
)
def test_another_kind_of_file_gets_one_message(tmp_path, text, code, line, words):
    with pytest.raises(DefinitionError) as raised:
        read_definition(save(tmp_path, text))
    (found,) = raised.value.diagnostics
    assert (found.code, found.line) == (code, line)
    assert words in found.message


def test_lines_are_right_in_a_long_file(tmp_path):
    text = document(item("\n" * 70_000 + component("a") + "\n" + component("b", nbits=0) + "\n\n"))
    (found,) = inspect_definition(save(tmp_path, text))[1]
    assert found.line == text[: text.index('name="b"')].count("\n") + 1


def test_a_missing_release_gets_a_suggestion():
    with pytest.raises(DefinitionError, match='did you mean "npp"'):
        read_definition("nppp")


def test_a_local_folder_of_a_bundled_name_is_read_with_a_warning(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "npp").mkdir()
    assert 11 in read_definition("npp").packets
    save(tmp_path / "npp", TEXT)
    assert list(read_definition("npp").packets) == [0x64]
    assert (codes("npp"), codes("./npp")) == (["shadowed-release"], [])


def test_references_resolve_in_the_nearest_common_across_files(tmp_path):
    save(tmp_path, document(common=component("word", nbits=16)), "common.xml")
    save(tmp_path, document(item(CLONE)), "one.xml")
    nearer = f"<COMMON>{component('word', nbits=4)}</COMMON>"
    save(tmp_path, document(item(CLONE, apid="0x65")).replace("<COMMON/>", nearer), "two.xml")
    packets = read_definition(tmp_path).packets
    assert [packets[apid].fields["a"].width for apid in (0x64, 0x65)] == [16, 4]
    assert list(read_definition(tmp_path / "one.xml").packets) == [0x64]
    save(tmp_path, document(common=component("word")), "twin.xml")
    assert codes(tmp_path) == ["duplicate-name"]


def test_another_version_of_a_file_lends_it_nothing(tmp_path):
    save(tmp_path, document(item(CLONE), common=component("word")), "old.xml")
    assert codes(save(tmp_path, document(item(CLONE)), "new.xml")) == ["unknown-ref"]


def test_a_lone_file_decodes_without_the_packets_that_it_draws_on(tmp_path):
    save(tmp_path, document(item(component("r"), apid="0x65")), "other.xml")
    path = save(tmp_path, document(item(component("a"), component("b", compute="latest(0x65, r)"))))
    table = mdrkit.load(path).decode(packet("07", 0x65) + packet("01"))[0x64]
    assert (table["a"].tolist(), table["b"].tolist()) == ([1], [None])


def test_a_release_extends_another(tmp_path):
    items = item(component("old")), item(component("kept"), apid="0x65")
    save(tmp_path, document(*items, common=component("word", nbits=16)), "base.xml")
    packets = read_definition(save(tmp_path, document(item(CLONE), extends="base.xml"))).packets
    assert [packets[apid].fields[-1].name for apid in (0x64, 0x65)] == ["a", "kept"]
    assert codes(save(tmp_path, document(extends="probe.xml"))) == ["circular-ref"]
    assert codes(save(tmp_path, document(extends="gone"))) == ["unknown-release"]


def test_a_redefined_apid_keeps_what_its_base_takes_from_it(tmp_path):
    taker = item(component("b", compute="latest(0x64, r)"), apid="0x65")
    save(tmp_path, document(item(component("r")), taker), "base.xml")
    assert codes(save(tmp_path, document(item(component("r")), extends="base.xml"))) == []
    assert codes(save(tmp_path, document(item(component("q")), extends="base.xml"))) == [
        "unknown-name"
    ]


def test_a_bundled_release_is_the_same_lazily_across_threads_and_pickled(tmp_path):
    eager = dict(read_definition(RELEASES / "npp").packets)
    lazy = read_definition("npp").packets
    with ThreadPoolExecutor(4) as pool:
        assert dict(zip(lazy, pool.map(lazy.get, lazy), strict=True)) == eager
    extension = read_definition(save(tmp_path, document(item(apid="0x7F0"), extends="npp")))
    copy = pickle.loads(pickle.dumps(extension))
    assert (copy.packets[11], copy.packets[0x7F0]) == (eager[11], extension.packets[0x7F0])


def test_the_schema_agrees_with_the_books_on_what_it_declares():
    from lxml import etree

    from mdrkit.bundled import SCHEMA

    lines = real_data("../books/cdfcb-vol7.txt").read_text().split("\n")
    damaged = {*range(3584, 3587), 3590, *range(3631, 3635), *range(3813, 3820), 4049, 4050}
    damaged.update(range(4142, 4147))
    for number in (3723, 3882):
        lines[number - 1] = lines[number - 1].replace("</", "<")
    kept = (lines[n - 1] for n in range(3499, 4288) if n not in damaged)
    book = etree.fromstring("\n".join(line for line in kept if "```" not in line).encode())

    def shape(root):
        types = {node.get("name"): node for node in root.iterchildren("{*}simpleType")}

        def of(node):
            given = {k: v for k, v in node.items() if not (k.endswith("Occurs") and v == "1")}
            inner = [of(child) for child in node if not child.tag.endswith("annotation")]
            if given.get("type") in types:
                named = types[given.pop("type")]
                inner = [(named.tag, [], [of(child) for child in named])]
            return node.tag, sorted(given.items()), inner

        return sorted(of(node) for node in root if node not in types.values())

    assert shape(etree.parse(SCHEMA).getroot()) == shape(book)


def levels(count, first, step):
    return first + "".join(step.replace("@", str(n)).replace("#", str(n + 1)) for n in range(count))


TWICE = ['<REF_COMPONENT name="l" ref="a@"/>', '<REF_COMPONENT name="r" ref="a@"/>']
BORROWING = variant(when="apid", use_conversion="c@")
HOSTILE = {
    "doubling references": (
        '<REF_COMPONENT name="a" ref="a60"/>',
        levels(60, component("a0"), aggregate("a#", *TWICE)),
    ),
    "doubling references to nothing": (
        '<REF_COMPONENT name="a" ref="a40"/>',
        levels(40, aggregate("a0"), aggregate("a#", *TWICE)),
    ),
    "a chain of references": (
        '<REF_COMPONENT name="a" ref="a2000"/>',
        levels(2000, component("a0"), aggregate("a#", TWICE[0])),
    ),
    "doubling lets": (
        component(
            "a", compute="a40", let=["a0 = apid", *(f"a{n + 1} = a{n} + a{n}" for n in range(40))]
        ),
        "",
    ),
    "doubling text": (
        "",
        levels(60, '<CONSTANT name="k0" value="\'ab\'"/>', '<CONSTANT name="k#" value="k@ + k@"/>'),
    ),
    "doubling tables": (
        "",
        levels(60, '<CONSTANT name="k0" value="1"/>', '<CONSTANT name="k#" value="[k@, k@]"/>'),
    ),
    "doubling conversions": (
        component("a", inner='<REF_CONVERSION name="c40"/>'),
        levels(
            40,
            f'<CONVERSION name="c0">{variant(coefficients="1")}</CONVERSION>',
            f'<CONVERSION name="c#">{BORROWING * 2}</CONVERSION>',
        ),
    ),
    "parentheses": (component("a", compute="(" * 5000 + "1" + ")" * 5000), ""),
    "a long chain of terms": (component("a", compute="apid" + " - 1" * 5000), ""),
    "counts that multiply": (aggregate("g", component("a", count=10**5), count=10**6), ""),
    "a huge upperbound": (aggregate("g", component("a"), xml='upperbound="100000000000"'), ""),
}


@pytest.mark.parametrize(("part", "common"), HOSTILE.values(), ids=HOSTILE)
def test_a_definition_past_a_limit_is_refused(problems, part, common):
    found = problems(item(part), common=common)
    assert {each.code for each in found} == {"limit"}
    assert len(found) <= 3
