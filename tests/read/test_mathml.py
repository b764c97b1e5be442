import math

import numpy as np
import pytest

from mdrkit.model.evaluate import Value, convert
from tests.support import attributes, component, item, mathml, variant

X = "<ci> x </ci>"


def apply(op, *args):
    parts = (arg if isinstance(arg, str) else f"<cn>{arg}</cn>" for arg in args)
    return f"<apply><{op}/>{''.join(parts)}</apply>"


def value_at(field, x):
    return convert(field, Value(np.array([x])), None).data[0]


CASES = [
    (apply("plus", X, 1, 2), 4, 7),
    (apply("minus", X), 4, -4),
    (apply("minus", X, 20), 5, -15),
    (apply("times", X, X, 0.5), 4, 8),
    (apply("divide", 5008, X), 1000, 5.008),
    (apply("power", X, 2), 60000, 3.6e9),
    (apply("quotient", X, 2), -7, -3),
    (apply("rem", X, 2), -7, -1),
    (apply("root", X), 9, 3),
    (apply("root", "<degree><cn>3</cn></degree>", X), -27, -3),
    (apply("root", "<degree><cn>5</cn></degree>", X), -32, -2),
    (apply("root", "<degree><cn>4</cn></degree>", X), 16, 2),
    (apply("log", X), 1000, 3),
    (apply("log", "<logbase><cn>3</cn></logbase>", X), 81, 4),
    (apply("ln", apply("times", X, "<exponentiale/>")), 1, 1),
    (apply("cos", apply("times", X, "<pi/>")), 1, -1),
    (apply("sec", X), 1, 1 / math.cos(1)),
    (apply("csch", X), 1, 1 / math.sinh(1)),
    (apply("cot", X), 1, 1 / math.tan(1)),
    (apply("arcsec", X), 2, math.pi / 3),
    (apply("arccsc", X), 2, math.pi / 6),
    (apply("arccoth", X), 3, math.log(2) / 2),
    (apply("arctan", X), 1, math.pi / 4),
    (apply("ceiling", apply("divide", X, 2)), -3, -1),
    (apply("floor", apply("divide", X, 2)), -3, -2),
    (apply("factorial", X), 5, 120),
    (apply("gcd", X, "<cn>18</cn>"), 12, 6),
    (apply("lcm", X, "<cn>18</cn>"), 12, 36),
    (apply("max", 1, X, 3), 2, 3),
    (apply("lt", 1, X, 3), 2, 1),
    (apply("lt", 1, X, 3), 3, 0),
    (apply("implies", apply("geq", X, 1), "<false/>"), 0, 1),
    (apply("xor", "<true/>", apply("neq", X, 1), "<true/>"), 2, 1),
    (apply("and", 2, 3), 0, 1),
    (
        f"<piecewise><otherwise>{X}</otherwise>"
        f"<piece><cn>9</cn>{apply('leq', X, 1)}</piece></piecewise>",
        1,
        9,
    ),
    (f"<semantics>{X}<annotation>x</annotation></semantics>", 3, 3),
    (f"<lambda><bvar><ci>t</ci></bvar>{apply('plus', '<ci>t</ci>', 1)}</lambda>", 3, 4),
    ('<cn type="e-notation"> 5.493 <sep/> -3 </cn>', 0, 5.493e-3),
    ('<cn type="rational">1<sep/>8</cn>', 0, 0.125),
    ('<cn type="integer" base="16">7FE0</cn>', 0, 32736),
    ('<cn type="real" base="2">-10.11</cn>', 0, -2.75),
    ('<cn type="constant">&#x3C0;</cn>', 0, math.pi),
    ('<cn type="complex-cartesian">3<sep/>0</cn>', 0, 3),
    ('<cn type="complex-polar">3<sep/>3.14159265358979</cn>', 0, -3),
]


@pytest.mark.parametrize(("content", "x", "expected"), CASES, ids=range(len(CASES)))
def test_a_formula_gives_its_value(fields, content, x, expected):
    (field,) = fields(component("a", "SInt", 32, mathml(content)))
    assert value_at(field, x) == pytest.approx(expected, rel=1e-14)


@pytest.mark.parametrize(
    "content",
    [
        "",
        X + X,
        "<apply/>",
        "<plus/>",
        apply("sin", X, X),
        apply("int", X),
        apply("plus", "<degree><cn>2</cn></degree>", X),
        '<cn type="complex-cartesian">3<sep/>4</cn>',
        '<cn type="rational">1<sep/>0</cn>',
        '<cn type="integer">1.5</cn>',
        "<cn>1<sep/>2</cn>",
        f"<piecewise><piece>{X}</piece></piecewise>",
        '<ci xmlns="urn:other">x</ci>',
    ],
)
def test_what_has_no_real_value_is_refused(problems, content):
    assert [found.code for found in problems(item(component("a", inner=mathml(content))))] == [
        "bad-mathml"
    ]


def test_the_mathml_namespace_loads_with_a_warning(fields, problems):
    formula = '<m:math xmlns:m="http://www.w3.org/1998/Math/MathML"><m:cn>2</m:cn></m:math>'
    part = component("a", inner=f"<CONVERSION>{variant(formula)}</CONVERSION>")
    assert value_at(fields(part)[0], 0) == 2
    assert [(found.severity, found.code) for found in problems(item(part))] == [
        ("warning", "schema-departure")
    ]
    assert problems(item(part), waive="schema-departure") == []


def test_x_is_ambiguous_beside_a_field_of_that_name(problems):
    (found,) = problems(item(component("x"), component("a", inner=mathml(X))))
    assert found.code == "ambiguous-name"
    assert problems(item(component("x", inner=mathml(X)))) == []


def test_an_implicit_equation_is_solved(fields):
    equation = apply("eq", apply("power", "<ci>y</ci>", 2), X)
    (field,) = fields(component("a", inner=mathml(equation, eu_type="implicit", initial_guess=-1)))
    assert value_at(field, 49) == pytest.approx(-7)


def test_a_let_passes_a_parameter_to_a_common_conversion(fields):
    scaled = variant(f"<math>{apply('times', '<ci>gain</ci>', X)}</math>")
    common = f'<CONVERSION name="scaled">{attributes(units="V")}{scaled}</CONVERSION>'
    use = '<REF_CONVERSION name="scaled"/>'
    a, b = fields(
        component("a", inner=use, let="gain = 3"),
        component("b", inner=use, let=["gain = 3", "gain = gain + x"]),
        common=common,
    )
    assert (value_at(a, 2), value_at(b, 2), a.units) == (6, 10, "V")


def test_an_absent_term_is_zero(fields):
    conversion = f"<CONVERSION>{attributes(coefficients='Math.pow(2, 1), -, -1')}</CONVERSION>"
    assert value_at(fields(component("a", inner=conversion))[0], 3) == 17
