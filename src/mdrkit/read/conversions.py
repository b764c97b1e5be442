"""Reads a component's conversion."""

from __future__ import annotations

import dataclasses
import math
import re
from collections.abc import Iterator

from mdrkit import limits
from mdrkit.model.expr import Call, Const, Expr, Var, walk
from mdrkit.model.layout import Conversion, Formula
from mdrkit.read.conditions import joined, read_condition
from mdrkit.read.elements import Element, Text
from mdrkit.read.mathml import UNKNOWN, read_math
from mdrkit.read.outline import Part, bind_lets, with_waivers
from mdrkit.read.problems import OverLimit
from mdrkit.read.resolve import Context, Site
from mdrkit.read.scopes import report_cycle, target
from mdrkit.read.syntax import parse_number
from mdrkit.read.xmlfile import local_name

_COMMA = re.compile(r",(?![^()\[\]]*[)\]])")
_UNSEPARATED = re.compile(r"[-+]?[\d.]+([eE][-+]?\d+)?(\s+[-+][\d.]+([eE][-+]?\d+)?)+")
_MOST_FORMULAS = 10_000


def read_conversion(part: Part, context: Context) -> Conversion | None:
    given = [each for each in part.element.children if each.tag.endswith("CONVERSION")]
    if not given:
        return None
    for extra in given[1:]:
        message = f'"{part.name}" has a second conversion; make them variants of one'
        extra.problems.error(extra.source, "conflict", message)
    element: Element | None = given[0]
    if given[0].tag == "REF_CONVERSION":
        name = Text("name", given[0].get("name"), given[0].source, given[0].scope)
        element = target("conversion", name, part.name)
    if element is None:
        return Conversion((Formula(UNKNOWN),))
    return conversion_of(element, Site.inside(context, part, "conversion", "x"))


def conversion_of(element: Element, site: Site) -> Conversion:
    formulas = tuple(_Reader().formulas(element, site, ()))
    source = with_waivers(element.source, site.part.source.waived)
    return Conversion(formulas or (Formula(UNKNOWN),), element.get("name"), source=source)


def _under(element: Element, site: Site) -> Site:
    if "let" not in element.attributes:
        return site
    return dataclasses.replace(site, lets=bind_lets(element, site.lets))


class _Reader:
    def __init__(self) -> None:
        self._count = 0

    def formulas(
        self, conversion: Element, site: Site, trail: tuple[Element, ...]
    ) -> Iterator[Formula]:
        site, trail = _under(conversion, site), (*trail, conversion)
        variants = [child for child in conversion.children if child.tag == "FORMULA"]
        self._count += len(variants)
        if len(trail) > limits.NESTING or self._count > _MOST_FORMULAS:
            raise OverLimit(conversion.source, "the conversion expands to too many formulas")
        shared = conversion.attributes.get("coefficients")
        heirs = [each for each in variants if _inherits(each, alone=len(variants) == 1)]
        if shared and variants and not heirs:
            message = "no variant uses the conversion's own coefficients; put them in a variant"
            conversion.problems.error(shared.source, "conflict", message)
        for variant in variants or [conversion]:
            inner = _under(variant, site) if variants else site
            condition = read_condition(variant, inner)
            if "use_conversion" in variant.attributes:
                yield from self._borrowed(variant, inner, condition, trail)
            else:
                own = variant.attributes.get("coefficients", shared if variant in heirs else None)
                yield _formula(variant, conversion, own, condition, inner)

    def _borrowed(
        self, variant: Element, site: Site, condition: Expr | None, trail: tuple[Element, ...]
    ) -> Iterator[Formula]:
        if _math_of(variant) or "coefficients" in variant.attributes:
            message = "a variant with use_conversion cannot have a formula of its own"
            variant.problems.error(variant.source, "conflict", message)
        other = target("conversion", variant.attributes["use_conversion"], site.part.name)
        if other is not None and other in trail:
            report_cycle(variant, [each.get("name") for each in trail[trail.index(other) :]])
        formulas = [] if not other or other in trail else list(self.formulas(other, site, trail))
        if not formulas or formulas[-1].condition is not None:
            # Where none of the other conversion's variants holds, the value is missing.
            formulas.append(Formula(Const(math.nan) if formulas else UNKNOWN))
        for formula in formulas:
            tests = [test for test in (condition, formula.condition) if test is not None]
            yield dataclasses.replace(
                formula,
                condition=joined("and", tests) if tests else None,
                name=variant.get("name"),
                units=variant.value("units") or formula.units or trail[-1].value("units"),
                source=with_waivers(
                    variant.source, site.part.source.waived | formula.source.waived
                ),
            )


def _math_of(variant: Element) -> list[Element]:
    return [child for child in variant.children if local_name(child.node) == "math"]


def _inherits(variant: Element, *, alone: bool) -> bool:
    has_own = "coefficients" in variant.attributes or "use_conversion" in variant.attributes
    return not has_own and (alone or not _math_of(variant))


def _formula(
    variant: Element, conversion: Element, listed: Text | None, condition: Expr | None, site: Site
) -> Formula:
    inherited = conversion.attributes | variant.attributes
    implicit = "eu_type" in inherited and inherited["eu_type"].value == "implicit"
    terms, numbers = _coefficients(listed, site) if listed else ((), ())
    formulas = _math_of(variant)
    expr: Expr = Call("poly", (Var("x"), *terms))
    if len(formulas) == 1 and not (implicit and listed):
        expr = _equation(formulas[0], site) if implicit else _explicit(formulas[0], site)
    elif formulas or implicit or not listed:
        cause = "one <math> and no coefficients" if implicit else "one <math>, or coefficients"
        message = f"{'an implicit' if implicit else 'a'} conversion needs {cause}"
        variant.problems.error(variant.source, "bad-conversion", message)
        expr = UNKNOWN
    guess = inherited.get("initial_guess")
    if "initial_guess" in variant.attributes and not implicit:
        message = 'initial_guess needs eu_type="implicit"'
        variant.problems.error(variant.source, "conflict", message)
    return Formula(
        expr,
        condition,
        variant.get("name") if variant is not conversion else "",
        numbers,
        (site.optional(guess) or Const(0)) if implicit else None,
        inherited["units"].value if "units" in inherited else "",
        source=with_waivers(variant.source, site.part.source.waived),
    )


def _explicit(element: Element, site: Site) -> Expr:
    tree, lines = read_math(element.node, element.source, element.problems)
    return site.resolve(tree, Text("math", "", element.source, element.scope), lines)


def _equation(element: Element, site: Site) -> Expr:
    expr = _explicit(element, dataclasses.replace(site, variables=("x", "y")))
    nodes = list(walk(expr))
    if isinstance(expr, Call) and expr.op == "eq" and Var("y") in nodes:
        return Call("sub", expr.args)
    if UNKNOWN not in nodes:
        message = "an implicit conversion needs an <eq/> of two sides, with the unknown y in it"
        element.problems.error(element.source, "bad-conversion", message)
    return UNKNOWN


def _coefficients(listed: Text, site: Site) -> tuple[tuple[Expr, ...], tuple[float, ...]]:
    """The terms, which keep their settings, and their values."""
    terms: list[Expr] = []
    numbers = []
    for entry in map(str.strip, _COMMA.split(listed.value)):
        text = listed._replace(name="coefficient", value="0" if entry == "-" else entry)
        if _UNSEPARATED.fullmatch(entry):
            message = f"{text} is several numbers; separate them with commas"
            text.scope.problems.error(text.source, "bad-number", message)
            return (UNKNOWN,), ()
        number = site.number(text)
        if number is None:
            return (UNKNOWN,), ()
        terms.append(Const(number) if parse_number(entry) is not None else site.expression(text))
        numbers.append(float(number))
    return tuple(terms), tuple(numbers)
