"""Past a limit the refusal is clear, in a process with 2 GB and a bounded share of time."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import mdrkit
from mdrkit import limits
from tests.support import aggregate, component, document, item, mathml, packet, packets, save

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the cap is Linux's")

ROOT = Path(__file__).resolve().parents[1]
HUGE = 10**11
ONES = packets(*[b"\xff" * 12] * 3)
USES = ("load", "decode", "encode", "simulate", "diff", "doc")


@pytest.fixture
def attempt(tmp_path):
    """The outcome of each step of tests/support/capped.py. A crash or a hang fails the test."""

    def attempt(text, *steps, data=ONES, other=None):
        (tmp_path / "other").mkdir()
        (tmp_path / "capture").write_bytes(data)
        definition = text if text == "npp" else save(tmp_path, text)
        files = [definition, save(tmp_path / "other", other or text), tmp_path / "capture"]
        command = [sys.executable, "-m", "tests.support.capped", *files, *steps]
        environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
        done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr[-2000:]
        return json.loads(done.stdout)

    return attempt


def layout(*children, **named):
    return document(item(*children), **named)


def reference(target, name="clone"):
    return f'<REF_COMPONENT name="{name}" ref="{target}"/>'


def constant(name, value):
    return f'<CONSTANT name="{name}" value="{value}"/>'


def nested(depth, inner, **named):
    for level in range(depth):
        inner = aggregate(f"level{level}", inner, **named)
    return inner


def doubling_references():
    pairs = (
        aggregate(f"a{n + 1}", reference(f"a{n}", "left"), reference(f"a{n}", "right"))
        for n in range(40)
    )
    return layout(reference("a40"), common=component("a0") + "".join(pairs))


def doubling_constants():
    pairs = "".join(constant(f"c{n + 1}", f"[c{n}, c{n}]") for n in range(40))
    return layout(component("v", count="c40.length"), common=constant("c0", 1) + pairs)


def doubling_bindings():
    bindings = ["b0 = n", *(f"b{n + 1} = b{n} * b{n} + n" for n in range(40))]
    return layout(component("n"), component("v", count="b40", let=bindings))


def entities():
    steps = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    text = layout(component("v", xml='description="&e10;"'))
    return text.replace("<MDR ", f'<!DOCTYPE MDR [<!ENTITY e0 "ha">{steps}]><MDR ')


REFUSED = {
    "reference cycle": (
        layout(
            reference("a"), common=aggregate("a", reference("b")) + aggregate("b", reference("a"))
        ),
        "refers to itself",
    ),
    "constant cycle": (
        layout(component("v", count="A"), common=constant("A", "B") + constant("B", "A")),
        "refers to itself",
    ),
    "doubling references": (doubling_references(), f"{limits.FIELDS:,} fields"),
    "doubling constants": (doubling_constants(), "error[limit]"),
    "doubling bindings": (doubling_bindings(), "error[limit]"),
    "entities": (entities(), "entit"),
    "nesting": (layout(nested(70, component("v"))), f"more than {limits.NESTING} deep"),
    "expression depth": (
        layout(component("v", count="(" * 5000 + "1" + ")" * 5000)),
        f"more than {limits.EXPRESSION_DEPTH} deep",
    ),
    "upperbound": (
        layout(aggregate("a", component("v"), xml=f'upperbound="{HUGE}"')),
        f"{limits.REPEAT_COUNT:,}",
    ),
    "constant count": (
        layout(component("v", count="N"), common=constant("N", "1e11")),
        f"{limits.REPEAT_COUNT:,}",
    ),
    "nested counts": (layout(nested(3, component("v"), count=10_000)), f"{limits.REPEAT_COUNT:,}"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_definition_past_a_limit_is_refused_by_every_use(attempt, case):
    text, cause = REFUSED[case]
    outcomes = attempt(text, "validate", *USES)
    assert cause in outcomes["validate"].lower()
    for use in USES:
        assert outcomes[use].startswith("DefinitionError: ") and "probe.xml:" in outcomes[use]
        assert cause in outcomes[use].lower()


def sized_by_data(value, *children):
    return layout(component("n", nbits=64, xml=f'value="{value}"'), *children)


PAIR = (component("v"), component("w"))
SELF_SIZED = (component("k", nbits=1), component("v", "Bits", "k"))
MILLIONS = packets(*[(60_000_000).to_bytes(8) + b"\0\0\0"] * 50)
LOADED = {
    "count": (sized_by_data(HUGE, component("v", count="n")), ONES, "short_packet"),
    "elements": (sized_by_data(HUGE, aggregate("a", *PAIR, count="n")), ONES, "short_packet"),
    "width": (sized_by_data(HUGE, component("v", "Bits", "n")), ONES, "short_packet"),
    "block": (
        sized_by_data(HUGE, aggregate("a", *PAIR, block_bits="n"), component("z")),
        ONES,
        "short_packet",
    ),
    "compressed": (
        sized_by_data(HUGE, component("v", count="n", rice="block=8 interval=128", rice_bits=24)),
        MILLIONS,
        "bad_size",
    ),
    "empty samples": (
        sized_by_data(HUGE, component("w"), component("v", "Bits", "w", count="n")),
        MILLIONS,
        "bad_size",
    ),
    "computed elements": (
        sized_by_data(HUGE, aggregate("a", component("v", compute="$index"), count="n")),
        MILLIONS,
        "bad_size",
    ),
    "fixed computed elements": (
        layout(aggregate("a", component("v", compute="$index"), count=60_000_000)),
        ONES,
        "limit",
    ),
    "nested fixed repeats": (layout(nested(3, aggregate("a", *PAIR), count=400)), ONES, "limit"),
    "tiny packets": (
        layout(component("v", nbits=64, count=60_000)),
        packets(*[b"\xff"] * 5000),
        "limit",
    ),
    "self-sized elements": (
        layout(aggregate("a", *SELF_SIZED, count=600_000)),
        packet(b"\xaa" * 65_000),
        "limit",
    ),
}


@pytest.mark.parametrize("case", LOADED)
def test_data_past_a_limit_are_faults_and_the_definition_stays_usable(attempt, case):
    text, data, kind = LOADED[case]
    other = text.replace('name="v"', 'name="renamed"')
    outcomes = attempt(text, "validate", *USES, data=data, other=other)
    assert kind in outcomes["decode"]["faults"]
    assert (outcomes["diff"], outcomes["doc"]) == (["renamed"], "index.html")
    if "computed" not in case:
        assert outcomes["encode"].startswith("EncodeError: ")


def test_repeats_inside_one_another_do_not_double_the_work(attempt):
    text = layout(component("n"), nested(25, component("v"), count="n"))
    assert attempt(text, "decode", data=packet("01 07"))["decode"]["faults"] == {}


@pytest.mark.parametrize(
    ("size", "flags", "step"),
    [(1, 3, 1), (174, 1, 1), (1, 0, 40)],
    ids=["alone", "first", "middle"],
)
def test_thousands_of_tiny_packets_of_an_image_are_faults(attempt, size, flags, step):
    data = b"".join(packet(b"\1" * size, 818, n * step, flags, 1) for n in range(5000))
    outcome = attempt("npp", "decode", data=data)["decode"]
    assert outcome["faults"]["limit"] == 5000 - outcome["records"] > 4800


def test_what_the_limit_leaves_out_does_not_depend_on_batches(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "UNBACKED_VALUES", 2000)
    release = mdrkit.load(save(tmp_path, layout(component("v", count=1000))))
    data = packets(*[b"\7"] * 4, b"\x08" * 1000, *[b"\7"] * 3)
    for result in (release.decode(data), mdrkit.concat(release.stream(data, batch_bytes=7))):
        assert result[0x64]["sequence_count"].tolist() == [0, 1, 4, 5, 6]
        assert [f.offset for f in result.report.faults if f.kind == "limit"] == [14, 21, 1048]


def test_a_group_that_never_ends_is_cut_off(attempt):
    text = document(item(component("rest", "Undef", "$remaining"), group="join"))
    body = b"\xa5" * 65_000
    data = b"".join(packet(body, count=n, flags=int(n == 0)) for n in range(1300))
    outcomes = attempt(text, "decode", "stream", data=data)
    cause = f"longer than {limits.GROUP_BYTES:,} bytes"
    assert cause in outcomes["decode"]["messages"] and cause in outcomes["stream"]


def test_padding_past_the_limit_points_to_the_flat_column(attempt):
    text = layout(component("n", nbits=16), component("v", count="n"))
    data = packets(b"\xfd\xe8" + b"\1" * 65_000, *[b"\0\0"] * 20_000)
    assert "table.flat" in attempt(text, "decode", data=data)["decode"]


def power(base, exponent):
    return f"<apply><power/>{base}{exponent}</apply>"


SUM = "<apply><plus/><ci>x</ci><apply><sin/><ci>x</ci></apply><ci>n</ci><cn>1</cn></apply>"
TOWER = power("<cn>9</cn>", power("<cn>9</cn>", power("<cn>9</cn>", "<cn>9</cn>")))


@pytest.mark.parametrize(
    "formula",
    [power(SUM, "<cn>100000</cn>"), f"<apply><times/><ci>x</ci>{TOWER}</apply>"],
    ids=["expansion", "tower"],
)
def test_a_formula_does_not_keep_sympy_busy(attempt, formula):
    def text(content):
        return layout(component("n"), component("v", inner=mathml(content)))

    other = text(f"<apply><plus/>{formula}<ci>x</ci></apply>")
    outcomes = attempt(text(formula), "validate", *USES, other=other)
    assert (outcomes["diff"], outcomes["doc"]) == (["conversion"], "index.html")
