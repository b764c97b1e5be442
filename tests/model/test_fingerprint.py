import dataclasses

import pytest

from mdrkit.check.diff import compare
from mdrkit.model.definition import Declaration, Definition, Fields, Grouping, Packet
from mdrkit.model.expr import Call, Const, FieldRef, Var
from mdrkit.model.fingerprint import fingerprint
from mdrkit.model.layout import (
    Aggregate,
    Check,
    Checksum,
    Conversion,
    Field,
    Formula,
    Order,
    Prediction,
    Repeat,
    Rice,
    State,
    Switch,
    TimeCode,
    Variant,
)
from mdrkit.read.loader import read_definition
from tests.support import component, document, item, polynomial, save


def plain(name, **named):
    return Field(name=name, path=name, type="UInt", nbits=Const(8), **named)


def release(*children, **named):
    layout = Aggregate(children=(Aggregate(children=children),))
    packet = Packet(apids=(1,), name="p", instrument="i", layout=layout, fields=Fields(), **named)
    return Definition(name="made-up", release="A", packets={1: packet})


def everything():
    """A release with one of each class of the model."""
    rich = plain(
        "rich",
        order=Order("swab"),
        conversion=Conversion((Formula(Call("poly", (Var("x"), Const(2), Const(1)))),)),
        states=(State("off", 0, 0),),
        time=TimeCode(),
        check=Check(Checksum("crc", 8)),
        rice=Rice(Const(64), 8, 128),
        prediction=Prediction(Const(2)),
    )
    test = Call("eq", (FieldRef("rich"), Const(1)))
    return release(
        rich,
        Aggregate(children=(plain("a"), plain("b"))),
        Repeat(body=Aggregate(children=(plain("c"),)), count=FieldRef("a")),
        Switch(variants=(Variant(condition=test, body=Aggregate(children=(plain("d"),))),)),
        grouping=Grouping("join"),
    )


# Members that only word things, or that repeat what another member settles.
WITHOUT_MEANING = {
    *("source", "path", "description", "metadata", "offset", "position", "declared_bits"),
    *("Aggregate.name", "Repeat.name", "Switch.name", "Variant.name", "Conversion.name"),
    *("Formula.name", "Formula.coefficients", "Check.message"),
    *("Packet.name", "Packet.apids", "Packet.instrument", "Packet.fields"),
}


def other_value(value, annotation):
    if isinstance(value, bool):
        return not value
    if isinstance(value, int | float):
        return value + 7
    if isinstance(value, str):
        return value + "z"
    if isinstance(value, tuple):
        return value[:-1] if value else (State("on", 1, 1),) if "State" in annotation else (3,)
    if value is not None and "Expr" not in annotation:
        return None if "None" in annotation else value
    return Const(5) if "Expr" in annotation else "a" if annotation.startswith("str") else 200


def mutants(value):
    """Each copy of a model value that has one member changed, with that member's name."""
    if isinstance(value, tuple):
        for index, each in enumerate(value):
            for name, changed in mutants(each):
                yield name, (*value[:index], changed, *value[index + 1 :])
    elif dataclasses.is_dataclass(value) and not isinstance(value, Call | Const | FieldRef):
        for member in dataclasses.fields(value):
            name, held = f"{type(value).__name__}.{member.name}", getattr(value, member.name)
            if {name, member.name} & WITHOUT_MEANING:
                continue
            others = list(mutants(held))
            if not others or "None" in member.type:
                others.append((name, other_value(held, member.type)))
            for inner, changed in others:
                yield inner, dataclasses.replace(value, **{member.name: changed})


def test_every_member_of_the_model_reaches_the_fingerprint_and_the_diff():
    old = everything()
    tried, hashed, compared = set(), set(), set()
    for name, packet in mutants(old.packets[1]):
        new = dataclasses.replace(old, packets={1: packet})
        try:
            differs = fingerprint(new) != fingerprint(old)
        except (AttributeError, TypeError):
            continue  # A number where a whole object belongs; the rich field has the object.
        tried.add(name)
        if differs:
            hashed.add(name)
            assert compare(old, new).changes, name
            compared.add(name)
    assert tried - hashed == set()
    assert {"Rice.block", "Order.origin", "Repeat.joined", "Aggregate.overlay"} <= compared


def test_a_member_that_the_model_gains_counts_only_once_it_is_set():
    @dataclasses.dataclass(frozen=True, slots=True, kw_only=True)
    class Later(Field):
        encoding_table: str = "ascii"

    def later(**named):
        return release(Later(name="a", type="UInt", nbits=Const(8), **named))

    assert fingerprint(later()) == fingerprint(release(plain("a")))
    assert fingerprint(later(encoding_table="ebcdic")) != fingerprint(later())
    [change] = compare(later(), later(encoding_table="ebcdic")).changes
    assert (change.kind, change.breaking) == ("other", True)
    assert change.message == "encoding table ascii -> ebcdic"


def test_written_outputs_can_rely_on_the_value():
    """Stored fingerprints must still match after an upgrade of Python or of this package."""
    assert fingerprint(everything()) == "0f5043803ac3ccf9"


def test_a_declaration_counts():
    old = everything()
    link = Declaration(kind="link", name="x", attributes=(), expressions=(), packet=old.packets[1])
    assert fingerprint(dataclasses.replace(old, declarations=(link,))) != fingerprint(old)


@pytest.mark.parametrize(("gain", "same"), [("2", True), ("2.0", True), ("3", False)])
def test_a_setting_in_force_counts(gain, same, tmp_path):
    common = '<ATTRIBUTE name="setting" value="gain: gain"/><CONSTANT name="gain" value="2"/>'
    path = save(
        tmp_path, document(item(component("a", inner=polynomial("gain, 0"))), common=common)
    )
    plain, changed = read_definition(path, None), read_definition(path, {"gain": gain})
    assert (fingerprint(plain) == fingerprint(changed)) is same


def test_layout_of_the_file_and_its_name_do_not_count(tmp_path):
    text = document(item(component("a", inner=polynomial("2, 1"))))
    spread = text.replace("><", ">\n  <!-- remark -->\n  <").replace('nbits="8"', 'nbits="0x8"')
    paths = save(tmp_path, text, "one.xml"), save(tmp_path, spread, "two.xml")
    assert len({fingerprint(read_definition(path, None)) for path in paths}) == 1
