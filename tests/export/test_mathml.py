import lxml.html
import pytest

from mdrkit.export.mathml import equation, typeset
from mdrkit.model.expr import Call, Const, FieldRef, Var
from mdrkit.model.layout import Formula

X, A = Var("x"), FieldRef("a")
_PLAIN = str.maketrans("\N{MINUS SIGN}\N{MULTIPLICATION SIGN}\N{DOT OPERATOR}", "-*.", "\u200b")


def call(op, *args):
    return Call(op, tuple(Const(arg) if isinstance(arg, int | float) else arg for arg in args))


def read_aloud(element):
    inner = [read_aloud(child) for child in element]
    if element.tag in ("mfrac", "msup"):
        return f"{{{inner[0]}{'/' if element.tag == 'mfrac' else '^'}{inner[1]}}}"
    return (element.text or "").translate(_PLAIN) + "".join(inner)


@pytest.mark.parametrize(
    ("expr", "text"),
    [
        (call("poly", X, -2.5, 0, 1, -4), "-2.5{x^3}+x-4"),
        (call("poly", call("sub", X, 1), 3, 0), "3.(x-1)"),
        (call("mul", 1.5e-7, X), "1.5*{10^-7}x"),
        (call("sub", A, call("sub", X, 1)), "a-(x-1)"),
        (call("sub", A, call("mul", -2, X)), "a+2x"),
        (call("sub", A, call("neg", X)), "a-(-x)"),
        (call("neg", call("add", A, X)), "-(a+x)"),
        (call("mul", -1, call("add", A, X)), "-(a+x)"),
        (call("mul", 1, call("add", A, X)), "a+x"),
        (call("mul", A, -3), "a.(-3)"),
        (call("pow", -2, X), "{(-2)^x}"),
        (call("pow", call("div", 1, X), 2), "{({1/x})^2}"),
        (call("div", call("add", X, 1), call("ln", A)), "{x+1/ln(a)}"),
        (call("and", call("or", A, X), call("lt", call("bitand", X, 3), 2)), "(aorx)and(x&3)<2"),
    ],
)
def test_signs_and_brackets(expr, text):
    assert read_aloud(lxml.html.fromstring(typeset(expr))) == text


def test_cases_inside_a_formula_are_set_below_it():
    formula = Formula(call("mul", X, call("piecewise", A, 2, 3)))
    top, below = lxml.html.fragments_fromstring(equation(formula))
    assert read_aloud(top) == "y=x.\N{GREEK SMALL LETTER KAPPA}1"
    assert read_aloud(below) == "with \N{GREEK SMALL LETTER KAPPA}1=2if\xa0a3otherwise"
