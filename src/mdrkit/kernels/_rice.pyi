from mdrkit.kernels.rows import Array, Part

def decode(
    rows: Part,
    coding: tuple[int, int, int, bool, bool, bool],
    out: Array,
    failed: Array,
    vector: bool,
    /,
) -> None: ...
def unmap_rows(residuals: Array, first: Array, bits: int, out: Array, vector: bool, /) -> None: ...
