"""What must hold for any input of each reader. Any exception but `MdrError` is a finding."""

from __future__ import annotations

import contextlib
import gzip
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

import mdrkit
from mdrkit.check.diff import compare
from mdrkit.check.validate import validate
from mdrkit.encode.frames import packets_to_cadus
from mdrkit.encode.simulation import simulate
from mdrkit.export.handbook import write_handbook
from mdrkit.link.frames import link_profiles
from mdrkit.model.sizes import size_range
from mdrkit.read.files import bundled_names
from tests import support
from tools.fuzz import mutations
from tools.invariants import check_decode

_SEED_BYTES = 12_000
_STREAM_BYTES = 24_000
_bundled = cache(mdrkit.load)


class Target(NamedTuple):
    try_input: Callable[[bytes], None]
    seeds: Callable[[Path], Iterator[bytes]]
    mutate: Callable[[bytes, random.Random], bytes | None]
    most_bytes: int


def _simulated(release: mdrkit.Release, apid: int) -> bytes:
    try:
        return b"".join(simulate(release._catalogue, [apid], 2))
    except mdrkit.EncodeError:
        return b""


def _exercise(release: mdrkit.Release, rng: random.Random) -> None:
    for apid in list(release)[:2]:
        bodies = [rng.randbytes(rng.choice([1, 9, 70])) for _ in range(3)]
        bodies += [bytes(rng.choices(range(4), k=40)), b"\xff" * 40]
        packets = support.packets(*bodies, apid=apid % 2048)
        for data in (packets, _simulated(release, apid)):
            check_decode(release, data, 1 + len(data) // 2)
        with contextlib.suppress(mdrkit.InputError):
            release.decode_packet(support.packet(bodies[3], apid % 2048))
        with contextlib.suppress(mdrkit.EncodeError):
            release.encode(apid)


def try_definition(data: bytes) -> None:
    """Validate it; and if it loads, decode, simulate, encode, compare and document it."""
    rng = random.Random(data)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "fuzzed.xml")
        path.write_bytes(data)
        found = validate(path)
        if found.definition is None or not found.loads:
            assert any(each.severity == "error" for each in found.diagnostics)
            return
        _exercise(mdrkit.Release(found.definition), rng)
        if rng.random() < 0.25:
            write_handbook(found.definition, Path(folder, "handbook"))
            path.write_bytes(mutations.change_xml(data, rng) or data)
            if (other := validate(path)).definition is not None and other.loads:
                compare(found.definition, other.definition)


def try_expression(data: bytes) -> None:
    """The text as a constant, a width, a count and a computed value."""
    text = "".join(c for c in data.decode(errors="replace") if c.isprintable())
    component = support.component
    fields = [component("n"), component("s", "SInt", 64), component("f", "Float", 32)]
    fields += [component("t", "Char", 16), component("row", count=3)]
    constants = ["[1, 2, 3]"]
    way = len(data) % 4
    if way == 0:
        constants.append(text)
        fields.append(component("use", missing="x == L"))
    elif way == 1:
        fields.append(component("use", "Bits", text))
    elif way == 2:
        fields.append(component("use", count=text))
    else:
        fields.append(component("use", inner=support.mathml("<ci>y</ci>", let=f"y = {text}")))
    common = "".join(
        f'<CONSTANT name="{name}" value={support.quoteattr(value)}/>'
        for name, value in zip("KL", constants, strict=False)
    )
    try_definition(support.document(support.item(*fields), common=common).encode())


def try_stream(data: bytes) -> None:
    """The first byte chooses the bundled release, and the second the size of a batch."""
    if len(data) > 2:
        names = bundled_names()
        batch_bytes = 1 + len(data) // (2 + data[1] % 5)
        check_decode(_bundled(names[data[0] % len(names)]), data[2:], batch_bytes)


def _test_files(work: Path, *tests: str) -> Iterator[bytes]:
    """The small definitions that these tests write, which between them use every feature."""
    folder = work / "seeds"
    if not folder.exists():
        command = [sys.executable, "-m", "pytest", f"--basetemp={folder}", *tests]
        subprocess.run(command, stdout=subprocess.DEVNULL)
    for path in sorted(folder.rglob("*")):
        if path.suffix in (".xml", ".csv") and path.stat().st_size < _SEED_BYTES:
            yield path.read_bytes()


def _definition_seeds(work: Path) -> Iterator[bytes]:
    tests = ("tests/decode", "tests/encode", "tests/link/declared", "tests/read/test_mathml.py")
    yield from (data for data in _test_files(work, *tests) if b"<MDR" in data)
    yield from map(Path.read_bytes, Path("tests/check/broken").glob("*.xml"))


def _foreign_seeds(work: Path) -> Iterator[bytes]:
    yield from (data for data in _test_files(work, "tests/read") if b"<MDR" not in data)
    for pattern in ("xtce/noaa20*.xml", "ccsdspy/*.csv"):
        yield from map(Path.read_bytes, support.SHARED_DATA.glob(pattern))


def _change_foreign(data: bytes, rng: random.Random) -> bytes | None:
    return (mutations.change_xml if data[:1] == b"<" else mutations.change_table)(data, rng)


def _expression_seeds(_: Path) -> Iterator[bytes]:
    rng = random.Random(0)
    return (mutations.expression(["n", "s", "row", "K"], rng).encode() for _ in range(100))


def _stream_seeds(_: Path) -> Iterator[bytes]:
    for number, name in enumerate(bundled_names()):
        release = _bundled(name)
        layouts = release.definition.distinct_packets()
        apids = [each.apids[0] for each in layouts if size_range(each)[0] < 4 * _SEED_BYTES]
        samples = [_simulated(release, apid) for apid in apids[:: len(apids) // 16 + 1]]
        samples += [support.packets(b"\1" * 200, apid=each.apids[0] % 2048) for each in layouts][
            ::4
        ]
        samples += [gzip.compress(sample) for sample in samples[:2]]
        if name == "npp":
            profiles = link_profiles(release.definition, None)
            samples += [packets_to_cadus(b"".join(samples[:1] * 30), each) for each in profiles]
            samples += [path.read_bytes() for path in support.SHARED_DATA.glob("jpss/*")]
        yield from (bytes([number, 0]) + sample[:_STREAM_BYTES] for sample in samples)


TARGETS = {
    "definition": Target(try_definition, _definition_seeds, mutations.change_xml, 16_000),
    "expression": Target(try_expression, _expression_seeds, mutations.change_expression, 300),
    "foreign": Target(try_definition, _foreign_seeds, _change_foreign, 24_000),
    "stream": Target(try_stream, _stream_seeds, lambda data, rng: None, _STREAM_BYTES + 2),
}
