"""A corpus of made-up release pairs, each with the changes that it should draw.

A change is written `kind field`, with `-` for no field and `!` after a breaking one. A text after
a colon must be part of its message.
"""

from tests.support import (
    HEADER,
    aggregate,
    attributes,
    component,
    dependency,
    document,
    item,
    mathml,
    polynomial,
    variant,
)

X = "<ci>x</ci>"
A, B, C, D = component("a"), component("b", nbits=16), component("c", "SInt"), component("d")


def apply(op, *args):
    inner = "".join(arg if isinstance(arg, str) else f"<cn>{arg!r}</cn>" for arg in args)
    return f"<apply><{op}/>{inner}</apply>"


def layout(*children, **named):
    return (item(*children, **named),)


def converted(conversion, type="UInt"):
    return layout(component("v", type, 16, conversion, 'units="V"'))


def formula(content, type="UInt"):
    return converted(mathml(content), type)


def states(**codes):
    listing = "".join(f'<ENUM name="{name}" value="{code}"/>' for name, code in codes.items())
    return layout(component("mode", inner=f"<ENUMERATIONS>{listing}</ENUMERATIONS>"))


def when(code, *children, op="eq", on="a"):
    return variant(dependency(on, code, op), *children, name=f"case{code}")


def cases(*variants):
    return aggregate("cases", "".join(variants))


def scans(*children, times=3):
    return aggregate("scan", *children, xml=f'upperbound="{times}"')


def counted(*children, by="a"):
    return aggregate("scan", *children, xml=f'pointer="{by}"')


def point(child, start):
    head = attributes(apid="0x64", start_bit=start)
    return f'<TELEMETRY_ITEM name="at{start}">{head}{variant(child)}</TELEMETRY_ITEM>'


def points(*placed):
    return (item(name="header"), *(point(child, start) for start, child in placed))


def summed(over, name="b"):
    return layout(
        A, component(name, nbits=16), component("sum", checksum="xor", checksum_over=over)
    )


def switched(*bounds):
    pieces = (
        variant(attributes(eu_type="polynomial", coefficients=coefficients), when=test)
        for test, coefficients in bounds
    )
    return converted(f"<CONVERSION>{''.join(pieces)}</CONVERSION>")


def piece(value, test):
    return f"<piece>{value}{test}</piece>"


def releases(pair):
    """The two documents. A side is a tuple of items, or a dict of `document` arguments."""
    for side, revision in zip(pair[:2], "AB", strict=True):
        named = dict(side) if isinstance(side, dict) else {"items": side}
        yield document(*named.pop("items"), revision=revision, **named)


def with_setting(value):
    common = attributes(setting="gain: the gain") + f'<CONSTANT name="gain" value="{value}"/>'
    scaled = mathml(apply("times", "<ci>gain</ci>", X))
    return {"items": layout(*(component(n, inner=scaled) for n in "uv")), "common": common}


SAME_FINGERPRINT = {
    "wording": (
        layout(component("a", xml='description="One"', note="x"), description="Old"),
        layout(component("a", xml='description="Two"', source="Table 2"), description="New"),
    ),
    "moved into COMMON": (
        layout(A, component("v", inner=polynomial("2, 1"))),
        {
            "items": layout(
                '<REF_COMPONENT name="a" ref="byte"/>',
                component("v", nbits="width", inner='<REF_CONVERSION name="line"/>'),
            ),
            "common": component("byte")
            + '<CONSTANT name="width" value="2 * 4"/>'
            + polynomial("2.0, 1e0").replace("<CONVERSION>", '<CONVERSION name="line">'),
        },
    ),
    "grouped": (layout(A, B, C), layout(A, aggregate("inner", B, C))),
    "places spelled out": (layout(A, B), layout(A, component("b", nbits=16, start_bit=56))),
    "an item for each point": (layout(A, B, C), points((72, C), (48, A), (56, B))),
    "one layout or two": (
        layout(A, apid="0x64-0x65"),
        (item(A, apid="0x65"), item(A, apid="0x64")),
    ),
    "count or aggregate": (layout(component("d", count=3)), layout(scans(D))),
    "states reordered": (states(off=0, on=1), states(on=1, off=0)),
    "exclusive variants reordered": (
        layout(A, cases(when(1, B), when(2, C))),
        layout(A, cases(when(2, C), when(1, B))),
    ),
    "order of a single byte": (layout(A), layout(component("a", order="little-endian"))),
    "polynomial as MathML": (
        converted(polynomial("0.5, 0, -20")),
        formula(apply("minus", apply("divide", apply("power", X, 2), 2), 20)),
    ),
    "factored decimals": (
        converted(polynomial("1, 0.3, 0.02")),
        formula(apply("times", apply("plus", X, 0.1), apply("plus", 0.2, X))),
    ),
    "leading zero coefficient": (converted(polynomial("0, 2, 1")), converted(polynomial("2, 1"))),
    "reciprocal": (
        formula(apply("divide", 5008, X)),
        formula(apply("times", apply("power", X, -1), 5008)),
    ),
    "variants as piecewise": (
        switched(("x < 10", "2, 0"), ("x >= 10", "3, 0")),
        formula(
            "<piecewise>"
            + piece(apply("plus", X, X), apply("gt", 10, X))
            + piece(apply("times", 3, X), apply("geq", X, 10))
            + "</piecewise>"
        ),
    ),
}

EQUAL_FORMULAS = {
    "common denominator": (
        formula(apply("plus", 2, apply("divide", 1, apply("plus", X, 1)))),
        formula(apply("divide", apply("plus", apply("times", 2, X), 3), apply("plus", X, 1))),
    ),
    "logarithm of a quotient": (
        formula(apply("ln", apply("divide", 5008, X))),
        formula(apply("minus", apply("ln", 5008), apply("ln", X))),
    ),
    "constants multiplied": (
        converted(polynomial("0.3, 1")),
        formula(apply("plus", apply("times", apply("times", 0.1, 3), X), 1)),
    ),
    "double angle": (
        formula(apply("sin", apply("times", 2, X))),
        formula(apply("times", 2, apply("sin", X), apply("cos", X))),
    ),
}

_MANY = [component(f"f{n}") for n in range(40)]
_SQUARE = apply("ln", apply("power", X, 2)), apply("times", 2, apply("ln", X))

CHANGED = {
    "packet added": (layout(A), (*layout(A), item(B, apid="0x65", name="more")), ["added -"]),
    "packet removed": ((*layout(A), item(B, apid="0x65", name="more")), layout(A), ["removed - !"]),
    "packet renumbered": (
        layout(A),
        layout(A, apid="0x66"),
        ["moved - !: to 0x066", "added -: which was 0x064"],
    ),
    "appended": (layout(A, B), layout(A, B, C), ["added c: 8 bits at bit 72"]),
    "put in a gap": (points((48, A), (80, C)), points((48, A), (56, B), (80, C)), ["added b"]),
    "inserted": (
        layout(A, *_MANY),
        layout(A, B, *_MANY),
        ["added b", "shifted - !: 40 fields: f0 to f39 by +16 bits"],
    ),
    "inserted twice": (
        layout(A, C, D),
        layout(B, A, C, component("e"), D),
        ["added b", "added e", "shifted - !: a, c by +16 bits; d by +24 bits"],
    ),
    "inserted in a repeat": (
        layout(scans(A), C),
        layout(scans(A, B), C),
        ["added b: 3 times", "shifted - !: a by varying amounts; c by +48 bits"],
    ),
    "inserted before a counted repeat": (
        layout(A, counted(C), D),
        layout(A, B, counted(C), D),
        ["added b", "shifted - !: c, d by +16 bits"],
    ),
    "inserted in a variant": (
        layout(A, cases(when(1, C)), D),
        layout(A, cases(when(1, C, B)), D),
        ["added b: when a == 1", "shifted d !: varying amounts"],
    ),
    "inserted in one branch of an overlay": (
        layout(A, aggregate("both", counted(C), aggregate("g", B), xml='choice="true"'), D),
        layout(
            A, aggregate("both", counted(C), aggregate("g", B, _MANY[0]), xml='choice="true"'), D
        ),
        ["added f0", "shifted d !: varying amounts"],
    ),
    "removed": (layout(A, B, C, D), layout(A, C, D), ["removed b !", "shifted - !: by -16 bits"]),
    "replaced": (layout(A, D), layout(A, C), ["removed d !", "added c"]),
    "renamed": (layout(A, B, C), layout(A, component("z", nbits=16), C), ["renamed z !: b -> z"]),
    "renamed after an insertion": (
        layout(A, C, D),
        layout(B, A, C, component("z")),
        ["added b", "renamed z !: d -> z", "shifted - !"],
    ),
    "renamed and recalibrated": (
        converted(polynomial("2, 1")),
        layout(component("w", nbits=16, inner=polynomial("3, 1"), xml='units="V"')),
        ["renamed w !", "conversion w !"],
    ),
    "counter renamed": (
        layout(A, counted(B), cases(when(1, C))),
        layout(component("n"), counted(B, by="n"), cases(when(1, C, on="n"))),
        ["renamed n !"],
    ),
    "summed field renamed": (summed("b"), summed("z", "z"), ["renamed z !"]),
    "swapped": (layout(A, B, C), layout(B, A, C), ["moved a !", "moved b !"]),
    "moved to the end": (layout(A, B, C, D), layout(B, C, D, A), ["moved a !", "shifted - !"]),
    "point moved": (
        points((48, A), (56, C), (96, D)),
        points((48, A), (64, C), (96, D)),
        ["moved c !: bit 56 -> bit 64"],
    ),
    "resized": (
        layout(A, B, C, D),
        layout(A, component("b", nbits=12), C, D),
        ["resized b !: 16 bits -> 12 bits", "shifted - !: c, d by -4 bits"],
    ),
    "repeated more": (
        layout(scans(A), C),
        layout(scans(A, times=4), C),
        ["resized a !: 3 times -> 4 times", "shifted c !: +8 bits"],
    ),
    "made an array": (layout(A, D), layout(A, scans(D)), ["resized d !: once -> 3 times"]),
    "padded": (layout(aggregate("g", A)), layout(aggregate("g", A, pad_to=32)), ["resized - !"]),
    "retyped": (layout(A), layout(component("a", "SInt")), ["retyped a !: UInt -> SInt"]),
    "byte order": (
        layout(B),
        layout(component("b", nbits=16, order="little-endian")),
        ["retyped b !: big-endian -> little-endian"],
    ),
    "coefficient": (
        formula(apply("divide", 5008, X)),
        formula(apply("divide", 5010, X)),
        ["conversion v !: conversion 5008/x -> 5010/x"],
    ),
    "last digit": (
        converted(polynomial("0.12345678901234566, 1")),
        converted(polynomial("0.12345678901234568, 1")),
        ["conversion v !"],
    ),
    "last digit of a tiny term": (
        converted(polynomial("1.0000001e-30, 1, 100")),
        converted(polynomial("1.0000002e-30, 1, 100")),
        ["conversion v !"],
    ),
    "equal only for positive values": (
        *(formula(content, "SInt") for content in _SQUARE),
        ["conversion v !"],
    ),
    "boundary": (
        switched(("x < 10", "2, 0"), ("x >= 10", "3, 0")),
        switched(("x <= 10", "2, 0"), ("x >= 10", "3, 0")),
        ["conversion v !: 2*x when x < 10 -> 2*x when x <= 10"],
    ),
    "conversion added": (converted(""), converted(polynomial("2, 1")), ["conversion v !: none ->"]),
    "resolution": (
        layout(component("v", "FixedPt", xml='resolution="0.5"')),
        layout(component("v", "FixedPt", xml='resolution="0.25"')),
        ["conversion v !: 0.5 -> 0.25"],
    ),
    "units": (
        layout(component("v", xml='units="V"')),
        layout(component("v", xml='units="mV"')),
        ["units v !: V -> mV"],
    ),
    "units given": (layout(A), layout(component("a", xml='units="V"')), ["units a"]),
    "state added": (states(off=0), states(off=0, on=1), ["states mode: 1 on added"]),
    "state removed": (states(off=0, on=1), states(off=0), ["states mode !: 1 on removed"]),
    "states swapped": (states(off=0, on=1), states(off=1, on=0), ["states mode !: 0 off -> on"]),
    "limits": (
        layout(component("a", xml='min="1" max="5"')),
        layout(component("a", xml='min="0" max="6"')),
        ["limits a: minimum 1 -> 0; maximum 5 -> 6"],
    ),
    "default": (layout(A), layout(component("a", xml='value="3"')), ["default a"]),
    "dependency": (
        layout(A, cases(when(1, B, C)), D),
        layout(A, cases(when(2, B, C)), D),
        ["dependency b !: when a == 1 -> when a == 2 for b, c"],
    ),
    "made conditional": (
        layout(A, B),
        layout(A, cases(when(1, B))),
        ["dependency b !: always -> when a == 1"],
    ),
    "variant added": (
        layout(A, cases(when(1, B))),
        layout(A, cases(when(2, C), when(1, B))),
        ["added c"],
    ),
    "variant takes from the default": (
        layout(A, cases(when(1, C), variant(D))),
        layout(A, cases(when(1, C), when(2, component("e")), variant(D))),
        ["added e", "dependency d !"],
    ),
    "overlapping variants reordered": (
        layout(A, cases(when(5, C, op="lt"), when(9, D, op="lt"))),
        layout(A, cases(when(9, D, op="lt"), when(5, C, op="lt"))),
        ["dependency d !"],
    ),
    "checksum range": (summed("b"), summed("a .. b"), ["check sum !: first b -> a"]),
    "grouping": (layout(A), layout(A, group="join"), ["grouping - !"]),
    "setting": (with_setting(2), with_setting(3), ["setting - !: gain 2 -> 3"]),
    "one of two namesakes": (
        (item(A), item(component("a", nbits=4), apid="0x65")),
        (item(A), item(component("a", nbits=5), apid="0x65")),
        ["resized a !: 4 bits -> 5 bits"],
    ),
    "common header": (
        (item(A), item(B, apid="0x65", name="more")),
        tuple(
            item(child, apid=apid, name=name, header=HEADER.replace('"version"', '"edition"'))
            for child, apid, name in ((A, "0x64", "sample"), (B, "0x65", "more"))
        ),
        ["renamed edition !"],
    ),
}
