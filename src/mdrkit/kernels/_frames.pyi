from typing import Any

from numpy.typing import NDArray

def make_code(checks: int, field: int, first_root: int, root_step: int, dual: int, /) -> object: ...
def apply_code(
    code: object,
    blocks: NDArray[Any],
    size: int,
    interleave: int,
    results: NDArray[Any] | None,
    vector: bool,
    /,
) -> None: ...
def find(stream: tuple[object, ...], first: int, stop: int, errors: int, /) -> int: ...
def read(
    stream: tuple[object, ...],
    form: tuple[object, ...],
    position: int,
    limit: int,
    patience: int,
    ending: int,
    blocks: NDArray[Any],
    good: NDArray[Any],
    failed: NDArray[Any],
    /,
) -> tuple[int, int, int, int]: ...
def reassemble(
    rows: NDArray[Any],
    row_bytes: int,
    zone_start: int,
    zone_bytes: int,
    zones: NDArray[Any],
    count_mask: int,
    channels: NDArray[Any],
    store: NDArray[Any],
    out: NDArray[Any],
    ends: NDArray[Any],
    offsets: NDArray[Any],
    losses: NDArray[Any],
    close: bool,
    /,
) -> tuple[int, int, int]: ...
