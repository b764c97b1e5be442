import functools
import sys

import pytest
import sympy

from mdrkit import limits
from mdrkit.check.symbolic import bounded, equal, to_sympy
from mdrkit.model.expr import Call, Const, FieldRef, Var
from mdrkit.model.normal import normal_form

X = Var("x")


def call(op, *args):
    return Call(op, tuple(Const(arg) if isinstance(arg, int | float) else arg for arg in args))


add, mul, div, power = (functools.partial(call, op) for op in ("add", "mul", "div", "pow"))


@pytest.mark.parametrize(
    ("left", "right"),
    [
        (mul(0.1, add(X, 3)), call("poly", X, 0.1, 0.3)),
        (div(X, 3), mul(1 / 3, X)),
        (div(add(X, 2), add(X, 1)), add(1, div(1, add(X, 1)))),
        (
            call("exp", add(mul(0.000123456789, X), 1)),
            mul(call("exp", 1), call("exp", mul(X, 0.000123456789))),
        ),
        (add(power(call("sin", X), 2), power(call("cos", X), 2)), Const(1)),
        (call("log10", X), div(call("ln", X), call("ln", 10))),
        (call("floor", div(add(X, 2), 2)), call("floor", add(1, mul(0.5, X)))),
        (
            call("and", call("gt", X, 1), call("lt", X, 5)),
            call("and", call("gt", 5, X), call("lt", 1, X)),
        ),
    ],
)
def test_equal_formulas(left, right):
    assert equal(left, right)


@pytest.mark.parametrize(
    ("left", "right"),
    [
        (mul(0.1, X), mul(0.10000000000000002, X)),
        (div(1, add(X, 0.1)), div(1, add(X, 0.10000000000000002))),
        (call("exp", mul(0.000123456789, X)), call("exp", mul(0.000123456788, X))),
        (power(mul(12, X), 0.123456789), power(mul(12, X), 0.123456788)),
        (call("eq", X, 2**63 + 1), call("eq", X, 2**63 + 2)),
        (call("sqrt", power(X, 2)), X),
        (FieldRef("a"), FieldRef("a", converted=True)),
        (FieldRef("x"), X),
    ],
)
def test_different_formulas(left, right):
    assert not equal(left, right)


def test_what_is_known_of_a_variable_counts():
    assert equal(call("sqrt", power(X, 2)), X, {X: (0, 255)})


def test_nothing_cancels_where_a_value_would_go_missing():
    assert normal_form(div(X, X)) != normal_form(Const(1))
    assert not equal(div(X, X), Const(1), {X: (0, 255)})


def test_a_name_is_never_parsed():
    symbol = to_sympy(FieldRef("2 + 2"))
    assert isinstance(symbol, sympy.Symbol)


FIELDS = [FieldRef(f"f{n}") for n in range(40)]


@pytest.mark.parametrize(
    "monster",
    [
        power(9, power(9, power(9, 9))),
        power(add(X, 1), 10**9),
        power(add(*FIELDS), 60),
        functools.reduce(lambda inner, _: power(add(inner, 3), 60), range(30), X),
        mul(*(add(field, 1) for field in FIELDS)),
        call("exp", mul(1e300, call("ln", 7))),
        call("factorial", 10**12),
        call("poly", X, *range(1, 3000)),
    ],
)
def test_a_formula_that_would_keep_sympy_busy_counts_as_changed(monster, monkeypatch):
    monkeypatch.setattr(limits, "SYMBOLIC_STEPS", 200_000)
    assert equal(monster, monster)
    assert not equal(add(monster, X), add(monster, mul(X, 1.0000000001)))


def test_the_bound_stops_a_loop_and_leaves_tracing_as_it_was(monkeypatch):
    def endless():
        while True:
            sum(())

    monkeypatch.setattr(limits, "SYMBOLIC_STEPS", 1000)
    tracer = sys.gettrace()
    assert bounded(endless) is None
    assert bounded(lambda: 4) == 4
    assert sys.gettrace() is tracer
