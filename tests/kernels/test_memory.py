from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from numpy._core.multiarray import get_handler_name

from mdrkit.kernels import memory

MB = 1_000_000
full = memory.recycling(np.full)


@pytest.fixture(autouse=True)
def empty_pool():
    memory.reset(64)
    yield
    memory.reset()


def test_a_block_is_reused_only_when_its_last_view_has_gone():
    first = full(6 * MB, 1, np.uint8)
    place, view = first.ctypes.data, first[10:]
    del first
    second = full(6 * MB, 2, np.uint8)
    assert (view == 1).all()
    del view
    assert memory.idle_bytes() >= 6 * MB
    third = full(6 * MB, 3, np.uint8)
    assert third.ctypes.data == place
    assert (second == 2).all()
    assert (third == 3).all()


def test_zeros_are_zeros_after_a_used_block():
    full(MB, 7, np.uint8)
    assert not memory.recycling(np.zeros)(MB, np.uint8).any()


@pytest.mark.parametrize("megabytes", [0, 3])
def test_no_more_than_the_limit_is_kept(megabytes):
    memory.reset(megabytes)
    arrays = [full(MB - 1000, 1, np.uint8) for _ in range(8)]
    arrays.clear()
    assert (megabytes - 1) * MB < memory.idle_bytes() <= megabytes * MB


def test_the_environment_sets_the_limit(monkeypatch):
    monkeypatch.setenv("MDRKIT_POOL_MB", "0")
    memory.reset()
    full(MB, 1, np.uint8)
    assert memory.idle_bytes() == 0


@pytest.mark.parametrize(("before", "after"), [(10, MB), (MB, 10), (MB, 3 * MB)])
def test_an_array_can_be_resized(before, after):
    array = full(before, 5, np.uint8)
    array.resize(after, refcheck=False)
    assert array.sum() == 5 * min(before, after)


def test_the_callers_arrays_are_left_alone_even_after_an_error():
    assert get_handler_name(full(1, 1)) == "mdrkit"
    with pytest.raises(MemoryError):
        full(1 << 62, 1, np.uint8)
    assert get_handler_name(np.ones(MB)) == "default_allocator"


def test_threads_never_share_a_block():
    def intact(number):
        return all((full(MB // 4, number, np.uint8) == number).all() for _ in range(200))

    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(intact, range(4)))
