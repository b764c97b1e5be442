import dataclasses

import pytest

from mdrkit.check.diff import compare
from mdrkit.model.definition import Declaration
from mdrkit.model.fingerprint import fingerprint
from tests.support import component, document, item
from tests.support.comparing import definitions
from tests.support.release_pairs import CHANGED, EQUAL_FORMULAS, SAME_FINGERPRINT, A, B, releases

UNCHANGED = SAME_FINGERPRINT | EQUAL_FORMULAS


def written(change):
    return f"{change.kind} {change.field or '-'}{' !' * change.breaking}"


@pytest.mark.parametrize("name", UNCHANGED)
def test_another_spelling_is_no_change(name, tmp_path):
    old, new = definitions(tmp_path, *releases(UNCHANGED[name]))
    assert compare(old, new).changes == compare(new, old).changes == ()
    assert name in EQUAL_FORMULAS or fingerprint(old) == fingerprint(new)


@pytest.mark.parametrize("name", CHANGED)
def test_a_pair_draws_its_changes(name, tmp_path):
    old, new = definitions(tmp_path, *releases(CHANGED[name]))
    comparison = compare(old, new)
    found = {written(change): change.message for change in comparison.changes}
    expected = dict(line.partition(": ")[::2] for line in CHANGED[name][2])
    assert sorted(map(written, comparison.changes)) == sorted(expected)
    for key, words in expected.items():
        assert words in found[key]
    assert comparison.warnings == ()
    assert compare(new, old).changes
    assert fingerprint(old) != fingerprint(new)


def test_a_renamed_packet_breaks_nothing(tmp_path):
    pair = (item(A, name="health"),), (item(A, name="status"),)
    [change] = compare(*definitions(tmp_path, *releases(pair))).changes
    assert (written(change), change.message) == ("renamed -", "renamed packet health -> status")


def test_a_shared_layout_is_one_line_and_an_entry_for_each_apid(tmp_path):
    pair = [(item(component("a", type), apid="0x500-0x550"),) for type in ("UInt", "SInt")]
    comparison = compare(*definitions(tmp_path, *releases(pair)))
    assert list(comparison.lines()) == [
        "breaking    0x500-0x550 Probe sample  a  type UInt -> SInt",
        "1 change, 1 breaking",
    ]
    assert [entry["apid"] for entry in comparison.entries()] == list(range(1280, 1361))


def test_a_rename_is_followed_into_other_packets(tmp_path):
    def side(name):
        user = component("echo", compute=f"latest(0x64, {name})")
        return item(component(name)), item(A, user, apid="0x65", name="user")

    changes = compare(*definitions(tmp_path, *releases((side("old"), side("new"))))).changes
    assert [(written(change), change.apids) for change in changes] == [("renamed new !", (100,))]


@pytest.mark.parametrize(
    ("children", "revision", "release_type", "kinds"),
    [
        ((A,), "A", "Full", []),
        ((A,), "B", "Patch", []),
        ((A, B), "A", "Full", ["revision"]),
        ((A, B), "B", "Patch", []),
        ((B, A), "B", "Full", []),
        ((B, A), "B", "Patch", ["patch"]),
    ],
)
def test_the_revision_record_is_held_against_the_changes(
    children, revision, release_type, kinds, tmp_path
):
    new = document(item(*children), revision=revision, release_type=release_type)
    comparison = compare(*definitions(tmp_path, document(item(A)), new))
    assert [warning.kind for warning in comparison.warnings] == kinds


def test_declarations_are_compared(tmp_path):
    [plain] = definitions(tmp_path, document(item(A)))

    def declaring(*attributes):
        link = Declaration(
            kind="link",
            name="hrd",
            attributes=attributes,
            expressions=(),
            packet=plain.packets[100],
        )
        return dataclasses.replace(plain, declarations=(link,))

    old = declaring(("interleave", "4"), ("note", "As printed"))
    assert compare(old, declaring(("interleave", "4"))).changes == ()
    [change] = compare(old, declaring(("interleave", "5"))).changes
    assert change.message == "link hrd: interleave 4 -> 5"
    assert [written(change) for change in compare(old, plain).changes] == ["removed - !"]
    assert fingerprint(old) == fingerprint(declaring(("interleave", "4"))) != fingerprint(plain)
