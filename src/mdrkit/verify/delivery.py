"""Holds the files of a folder against its manifests."""

from __future__ import annotations

import functools
import hashlib
import os
import posixpath
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from mdrkit.bundled import RELEASES
from mdrkit.errors import InputError
from mdrkit.read.files import bundled_names
from mdrkit.read.loader import read_definition
from mdrkit.verify.findings import Finding, Kind
from mdrkit.verify.forms import Form, forms_of
from mdrkit.verify.manifests import Entry, Manifest, form_of, sum_text

_CHUNK_BYTES = 1 << 20


class Verification(NamedTuple):
    """`manifests` maps each one found to its kind, and `intact` lists the files that agree.

    `undelivered` files are absent, and listed only as attempts that failed.
    """

    findings: list[Finding]
    manifests: dict[str, str]
    intact: list[str]
    undelivered: list[str]


class _Claim(NamedTuple):
    entry: Entry
    manifest: str
    form: Form


def verify(
    folder: str | os.PathLike[str], release: str | os.PathLike[str] | None = None
) -> Verification:
    """Check a folder, and those below it, against every manifest there.

    The kinds of manifest are those that `release` declares, or else those of all bundled
    releases. Raises `InputError` if the folder holds none that can be read.
    """
    if not os.path.isdir(folder):
        raise InputError(f"{folder}: {'not a' if os.path.exists(folder) else 'no such'} folder")
    sources = [release] if release else [_bundled(name) for name in bundled_names()]
    forms = [form for source in sources for form in forms_of(read_definition(source))]
    if not forms:
        raise InputError(f"release {release} declares no kind of manifest")
    delivery = _Delivery(Path(folder))
    manifests = delivery.manifests(forms)
    if not manifests:
        kinds = ", ".join(dict.fromkeys(form.name for form in forms))
        raise InputError(f"{folder}: found no manifest; looked for {kinds}")
    if all(each.flaws and not each.entries for each in manifests.values()):
        causes = (f"{Path(folder, name)}: {each.flaws[0]}" for name, each in manifests.items())
        raise InputError("\n".join(("no manifest can be read", *causes)))
    return delivery.verified(manifests)


def _bundled(name: str) -> str | Path:
    """A folder of that name here, which may be the delivery, would shadow the release."""
    return RELEASES / name if os.path.isdir(name) else name


class _Delivery:
    """Files go by their paths from the folder. Nothing outside it is opened."""

    def __init__(self, folder: Path) -> None:
        self._top = Path(os.path.realpath(folder))
        self._findings: list[Finding] = []
        self._present = sorted(self._walk())

    def _walk(self) -> Iterator[str]:
        def failed(error: OSError) -> None:
            self._find("unreadable", self._name(error.filename), None, str(error.strerror))

        for here, folders, files in os.walk(self._top, onerror=failed):
            links = [name for name in folders if os.path.islink(Path(here, name))]
            yield from (self._name(Path(here, name)) for name in (*files, *links))

    def _name(self, path: str | Path) -> str:
        return Path(path).relative_to(self._top).as_posix()

    def _find(self, kind: Kind, file: str, manifest: str | None, message: str) -> None:
        self._findings.append(Finding(kind, file, manifest, message))

    def _inside(self, name: str) -> Path | None:
        path = Path(os.path.realpath(self._top / name))
        return path if path.is_relative_to(self._top) else None

    def manifests(self, forms: Sequence[Form]) -> dict[str, Manifest]:
        found = {}
        for name in self._present:
            path = self._top / name
            try:
                if self._inside(name) and path.is_file() and (form := form_of(path, forms)):
                    found[name] = Manifest(path, form)
            except OSError as error:
                self._find("unreadable", name, None, str(error.strerror))
        return found

    def verified(self, manifests: dict[str, Manifest]) -> Verification:
        claims = self._claims(manifests)
        intact, undelivered = [], []
        for name, listed in claims.items():
            delivered = [claim for claim in listed if not claim.entry.failed]
            if not delivered and not os.path.lexists(self._top / name):
                undelivered.append(name)
            elif finding := self._judge(name, delivered or listed[-1:]):
                self._findings.append(finding)
            else:
                intact.append(name)
        for name in self._present:
            if name not in claims and name not in manifests:
                self._find("extra", name, None, "no manifest lists it")
        findings = sorted(dict.fromkeys(self._findings), key=lambda finding: finding.file)
        kinds = {name: manifest.form.name for name, manifest in manifests.items()}
        return Verification(findings, kinds, sorted(intact), sorted(undelivered))

    def _claims(self, manifests: dict[str, Manifest]) -> dict[str, list[_Claim]]:
        claims: dict[str, list[_Claim]] = {}
        for source, manifest in manifests.items():
            for flaw in manifest.flaws:
                self._find("bad_manifest", source, source, flaw)
            for entry in manifest.entries:
                path = PureWindowsPath(entry.name)  # It knows both separators, and drives.
                if path.anchor or ".." in path.parts or "\0" in entry.name:
                    message = f"{source} names a place outside its folder, which is not read"
                    self._find("unsafe", entry.name, source, message)
                    continue
                name = posixpath.join(posixpath.dirname(source), *path.parts)
                claims.setdefault(name, []).append(_Claim(entry, source, manifest.form))
        return claims

    def _judge(self, name: str, claims: list[_Claim]) -> Finding | None:
        source, path = claims[0].manifest, self._inside(name)
        if path is None:
            return Finding("unsafe", name, source, "a link leads out of the folder; not followed")
        if not os.path.isfile(path):
            state = "is no regular file" if os.path.lexists(path) else "is not there"
            return Finding("missing", name, source, f"{source} lists it, and it {state}")
        try:
            return _wrong_size(name, path, claims) or _wrong_sum(name, path, claims)
        except OSError as error:
            return Finding("unreadable", name, source, str(error.strerror))


def _wrong_size(name: str, path: Path, claims: list[_Claim]) -> Finding | None:
    size = path.stat().st_size
    for entry, source, _ in claims:
        if entry.size not in (None, size):
            kind: Kind = "short" if size < (entry.size or 0) else "altered"
            return Finding(kind, name, source, f"it has {size} bytes; {source} says {entry.size}")
    return None


def _wrong_sum(name: str, path: Path, claims: list[_Claim]) -> Finding | None:
    sum_by = functools.cache(functools.partial(_sum, path))
    for entry, source, form in claims:
        if entry.sum is not None and entry.sum != sum_by(form.algorithm):
            found, stated = sum_text(sum_by(form.algorithm), form), sum_text(entry.sum, form)
            message = f"its {form.algorithm} is {found}; {source} says {stated}"
            return Finding("altered", name, source, message)
    return None


def _sum(path: Path, algorithm: str) -> int:
    with path.open("rb") as file:
        if algorithm == "crc32":
            chunks = iter(lambda: file.read(_CHUNK_BYTES), b"")
            return functools.reduce(lambda crc, chunk: zlib.crc32(chunk, crc), chunks, 0)
        digest = hashlib.file_digest(file, lambda: hashlib.new(algorithm, usedforsecurity=False))
    return int.from_bytes(digest.digest())
