import math
import pickle
from xml.sax.saxutils import quoteattr

import numpy as np
import pytest

import mdrkit
from mdrkit.model.expr import Call, Const, FieldRef, Setting
from mdrkit.read.loader import read_definition
from tests.support import attributes, component, document, item, packet, save


def constant(name, value):
    return f'<CONSTANT name="{name}" value={quoteattr(value)}/>'


AS_NODE_GIVES = {
    "1 + 2 * 3 ** 2": 19,
    "2 ** 3 ** 2": 512,
    "7 / 2": 3.5,
    "-7 % 3": -1,
    "1 << 31": -2147483648,
    "1 << 32": 1,
    "-1 >>> 28": 15,
    "-16 >> 2": -4,
    "0xFFFFFFFF | 0": -1,
    "~5": -6,
    "5.9 & 7": 5,
    "1 | 2 == 2": 1,
    "0b101 + 0o17 + 010": 28,
    "0 || 5": 5,
    "3 && 4": 4,
    "'' || 'b'": "b",
    "'1' + 2": "12",
    "1 + 2 + '3'": "33",
    "'6' * '7'": 42,
    "'a' + true + 1e21 + 0.5": "atrue1e+210.5",
    "'10' < '9'": 1,
    "'1' == 1": 1,
    "'1' === 1": 0,
    "true === 1": 0,
    "NaN == NaN": 0,
    "1 / -0": -math.inf,
    "0 ? 1 : 0 ? 2 : 3": 3,
    "Math.round(-2.5)": -2,
    "Math.round(2.5)": 3,
    "Math.log(Math.E)": 1,
    "Math.max()": -math.inf,
    "Math.clz32(1) + Math.imul(0xFFFFFFFF, 5)": 26,
    "9007199254740992 + 1": 9007199254740992,
    "[[1, 2], [3, 4, 5],][1].length": 3,
    "'\\x41\\n'.length /* two */;": 2,
}


@pytest.mark.parametrize(("text", "value"), AS_NODE_GIVES.items())
def test_a_constant_has_javascripts_meaning(fields, text, value):
    (field,) = fields(component("a", compute="K"), common=constant("K", text))
    assert field.compute == Const(value)
    assert not isinstance(field.compute.value, bool)


@pytest.mark.parametrize(
    "text",
    ["", "1 +", "-2 ** 2", "a = 1", "Math.random()", "__import__('os')", "[1][1]", "'a", "1 2"],
)
def test_what_is_outside_the_subset_is_refused(problems, text):
    (found,) = problems(item(component("a")), common=constant("K", text))
    assert (found.severity, found.code) == ("error", "bad-expression")


def test_beside_a_field_bit_operators_have_64_bits(fields):
    _, field = fields(component("a", nbits=64), component("b", compute="a & (1 << 40)"))
    assert field.compute == Call("bitand", (FieldRef("a"), Const(2**40)))


def test_constants_may_come_in_any_order_and_stand_for_any_number(fields):
    common = constant("WORD", "2 * BYTE") + constant("BYTE", "8")
    (field,) = fields(component("a", nbits="WORD", xml='max="WORD + 1" min="-0x10"'), common=common)
    assert (field.width, field.minimum, field.maximum) == (16, -16, 17)


SETTINGS = (
    attributes(setting=["width: bits", "table: gains"])
    + constant("width", "8")
    + constant("table", "[1, 2]")
)


@pytest.mark.parametrize("given", [12, "12", "3 * 4", np.int16(12)])
def test_a_setting_is_overridden_and_never_folded(fields, given):
    a, b = fields(
        component("a", nbits="width"), component("b"), common=SETTINGS, settings={"width": given}
    )
    assert (a.nbits, a.width, b.position) == (Setting("width", 12), 12, 60)


def test_a_table_comes_from_a_list_an_array_or_a_file(tmp_path):
    path = save(
        tmp_path,
        document(item(component("i"), component("g", compute="table[i]")), common=SETTINGS),
    )
    (tmp_path / "gains.txt").write_text("[5,\r\n 7]  // gains\r\n", encoding="utf-16")
    for given in ([5, 7], np.array([5, 7]), f"@{tmp_path / 'gains.txt'}"):
        assert mdrkit.load(path, settings={"table": given}).decode_packet(packet("01"))["g"] == 7


@pytest.mark.parametrize(
    ("settings", "code", "words"),
    [
        ({"widht": 1}, "unknown-setting", 'did you mean "width"'),
        ({"width": "[1]"}, "bad-setting", "a number"),
        ({"width": "1 +"}, "bad-setting", "expected a value"),
        ({"width": 65}, "bad-width", "at most 64"),
        ({"table": "@absent"}, "bad-setting", "No such file"),
    ],
)
def test_a_bad_setting_says_why(problems, settings, code, words):
    (found,) = problems(item(component("a", nbits="width")), common=SETTINGS, settings=settings)
    assert found.code == code
    assert words in found.message


def test_a_constant_that_draws_on_a_setting_keeps_javascripts_meaning(tmp_path):
    common = SETTINGS + constant("K", "(1 << width) + (0 || width)")
    path = save(
        tmp_path,
        document(item(component("a"), component("k", "SInt", 64, compute="K")), common=common),
    )
    assert mdrkit.load(path, settings={"width": 33}).decode_packet(packet("00"))["k"] == 35


def test_settings_of_a_bundled_release_survive_pickling():
    setting = next(s.setting for s in read_definition("npp").settings if s.setting.value == 1)
    definition = read_definition("npp", {setting.name: "1 + 1"})
    copy = pickle.loads(pickle.dumps(definition))
    changed = repr(Setting(setting.name, 2))
    assert any(changed in repr(packet.layout) for packet in copy.distinct_packets())
