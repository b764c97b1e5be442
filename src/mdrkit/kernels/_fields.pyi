from typing import Any

from mdrkit.kernels.rows import Array, Part

def extract(
    rows: Part,
    table: Array,
    base: int,
    stride: int,
    out: Array,
    pitch: int,
    begin: int,
    end: int,
    vector: bool,
    /,
) -> bool: ...
def extract_one(
    data: bytes | bytearray | memoryview, table: Array, /
) -> tuple[Any, ...] | None: ...
def unpack(
    rows: Part,
    widths: int | Array,
    origins: int | Array,
    order: int,
    wordsize: int,
    kind: str,
    size: int,
    out: Array,
    missing: Array,
    vector: bool,
    /,
) -> bool: ...
def take_bytes(rows: Part, /) -> list[bytes]: ...
def join(rows: Part, out: Array | None, /) -> int: ...
def cds(days: Array, ms: Array, us: Array, epoch: int, out: Array, vector: bool, /) -> bool: ...
def pad(values: Array, counts: Array, fill: bytes, out: Array, mask: Array, /) -> None: ...
