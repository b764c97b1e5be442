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
    streaming: bool = False,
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
def slice(
    values: Array,
    missing: Array,
    out: Array,
    size: int,
    out_size: int,
    shift: int,
    keep: int,
    fill: int,
    vector: bool,
    /,
) -> None: ...
def add(
    first: Array,
    first_missing: Array,
    second: Array,
    second_missing: Array,
    out: Array,
    absent: Array,
    size: int,
    bias: int,
    most: int,
    vector: bool,
    /,
) -> None: ...
def gather(
    values: Array, places: Array, out: Array, width: int, size: int, vector: bool, /
) -> None: ...
