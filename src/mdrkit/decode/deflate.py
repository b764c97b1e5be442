"""Expands one block that is a ZIP archive, gzip, zlib or raw deflate."""

from __future__ import annotations

import io
import zipfile
import zlib

WINDOW_BITS = {"gzip": 31, "zlib": 15, "deflate": -15}

_GZIP = b"\x1f\x8b"
_ZIP_ERRORS = (zipfile.BadZipFile, RuntimeError, ValueError, OverflowError, EOFError, zlib.error)


class Undecompressable(Exception):
    """Its text says why."""


def expand(data: bytes, form: str, most: int) -> bytes:
    """What the block holds, up to `most` bytes and one more. Fill after it is passed over."""
    form = _detected(data) if form == "detect" else form
    return _unzip(data, most) if form == "zip" else _inflate(data, form, most)


def _detected(data: bytes) -> str:
    if data.startswith(b"PK\3\4"):
        return "zip"
    if data.startswith(_GZIP):
        return "gzip"
    header = int.from_bytes(data[:2])
    return "zlib" if header & 0x8F00 == 0x0800 and not header % 31 else "deflate"


def _inflate(data: bytes, form: str, most: int) -> bytes:
    expanded = bytearray()
    while True:
        stream = zlib.decompressobj(WINDOW_BITS[form])
        try:
            expanded += stream.decompress(data, most + 1 - len(expanded))
        except zlib.error as error:
            raise Undecompressable(f"as {form}, {str(error).rpartition(': ')[2]}") from None
        if not stream.eof and len(expanded) <= most:
            raise Undecompressable(f"as {form}, it is cut short")
        data = stream.unused_data
        if len(expanded) > most or form != "gzip" or not data.startswith(_GZIP):
            return bytes(expanded)


def _unzip(data: bytes, most: int) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = [member for member in archive.infolist() if member.filename[-1:] != "/"]
            if len(members) != 1:
                raise Undecompressable(f"as zip, it has {len(members)} members and not one")
            # Only these two does zipfile expand no further than it is asked to.
            if members[0].compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise Undecompressable("as zip, its member is neither stored nor deflated")
            with archive.open(members[0]) as member:
                return member.read(most + 1)
    except _ZIP_ERRORS as error:
        raise Undecompressable(f"as zip, {error or 'it is cut short'}") from None
