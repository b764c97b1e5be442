"""What the tests of the kernels share."""

import ctypes
import mmap

import numpy as np
import pytest

from mdrkit.kernels import runtime

WILD = [-(2**63), -(2**40), -1, 0, 3, 2**31, 2**40, 2**63 - 1]
"""Cursor values that must be safe."""


@pytest.fixture(params=[True, False], ids=["vector", "portable"])
def both_paths(request, monkeypatch):
    monkeypatch.setattr(runtime, "vector", request.param)


@pytest.fixture
def many_threads(monkeypatch):
    """Divides even small work among three threads."""
    monkeypatch.setattr(runtime, "_MIN_TASK_BYTES", 1)
    monkeypatch.setattr(runtime, "_threads", 3)


def bit_string(data):
    return "".join(f"{byte:08b}" for byte in data)


def fenced(data):
    """A read-only array of `data` that ends at a page which it is fatal to touch."""
    end = (len(data) // mmap.PAGESIZE + 1) * mmap.PAGESIZE
    pages = mmap.mmap(-1, end + mmap.PAGESIZE)
    pages[end - len(data) : end] = data
    whole = np.frombuffer(pages, np.uint8)
    fence = ctypes.c_void_p(whole.ctypes.data + end)
    assert ctypes.CDLL(None).mprotect(fence, ctypes.c_size_t(mmap.PAGESIZE), 0) == 0
    whole.flags.writeable = False
    return whole[end - len(data) : end]
