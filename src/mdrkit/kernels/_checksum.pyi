from typing import TypeAlias

from mdrkit.kernels.rows import Array, Part

_Ends: TypeAlias = tuple[int, int, bool, int]

def sums(rows: Part, kind: int, word: int, ends: _Ends, out: Array, vector: bool, /) -> None: ...
def crc_table(width: int, poly: int, reflect_in: bool, /) -> bytes: ...
def crc_ranges(rows: Part, table: bytes, ends: _Ends, out: Array, vector: bool, /) -> None: ...
def crc_words(
    values: Array,
    size: int,
    count: int,
    pitch: int,
    word_bits: int,
    table: bytes,
    width: int,
    states: Array,
    vector: bool,
    /,
) -> None: ...
def crc_finish(ends: _Ends, states: Array, /) -> None: ...
