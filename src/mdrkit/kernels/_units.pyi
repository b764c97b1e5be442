from typing import Any

from numpy.typing import NDArray

def walk(
    data: NDArray[Any],
    sync: bytes,
    shape: NDArray[Any],
    rules: NDArray[Any],
    ending: int,
    at: int,
    lost: int,
    ends: NDArray[Any],
    ids: NDArray[Any],
    /,
) -> tuple[int, int, int, int]: ...
