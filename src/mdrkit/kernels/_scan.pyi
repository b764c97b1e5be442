import numpy as np
from numpy.typing import NDArray

def state_bytes() -> int: ...
def scan(
    state: NDArray[np.int64],
    shapes: NDArray[np.int32],
    data: NDArray[np.uint8],
    seams: NDArray[np.int64],
    base: int,
    prefix: int,
    ending: int,
    bounds: NDArray[np.int64],
    ids: NDArray[np.uint16],
    count: int,
    events: NDArray[np.int64],
    /,
) -> tuple[int, int, int, int]: ...
def sequence(
    state: NDArray[np.int64],
    data: NDArray[np.uint8],
    starts: NDArray[np.int64],
    first: int,
    events: NDArray[np.int64],
    /,
) -> tuple[int, int]: ...
def split(
    ids: NDArray[np.uint16],
    starts: NDArray[np.int64],
    ends: NDArray[np.int64],
    prefix_bits: int,
    tallies: NDArray[np.int64],
    out: NDArray[np.int64],
    /,
) -> None: ...
def run(
    state: NDArray[np.int64],
    data: NDArray[np.uint8],
    prefix: int,
    at: int,
    first: int,
    stop: int,
    bounds: NDArray[np.int64],
    ids: NDArray[np.uint16],
    /,
) -> int: ...
def run_taken(state: NDArray[np.int64], packet: NDArray[np.uint8], /) -> None: ...
