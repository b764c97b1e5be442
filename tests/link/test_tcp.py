"""Live streams, over loopback."""

import gzip
import signal
import socket
import struct
import threading
from contextlib import contextmanager

import pytest

from mdrkit.errors import InputError
from mdrkit.link import tcp
from mdrkit.link.inputs import read_batches
from tests.support.link import fixed, gather, probe, read

PACKETS = [fixed(n) for n in range(20)]
DATA = b"".join(PACKETS)


@pytest.fixture(autouse=True)
def soon_quiet(monkeypatch):
    monkeypatch.setattr(tcp, "QUIET_SECONDS", 0.05)


@contextmanager
def station(*steps, reset=False):
    """Sends each step that is bytes, and waits for each that is an event."""

    def serve():
        with server.accept()[0] as connection:
            for step in steps:
                connection.sendall(step) if isinstance(step, bytes) else step.wait(20)
            if reset:
                connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))

    with socket.create_server(("127.0.0.1", 0)) as server:
        threading.Thread(target=serve, daemon=True).start()
        yield f"tcp://127.0.0.1:{server.getsockname()[1]}"


def until_idle(batches):
    taken = []
    for batch in batches:
        taken.append(batch)
        if batch.idle and any(each.packets for each in taken):
            break
    return taken


@pytest.mark.parametrize("data", [DATA, gzip.compress(DATA)], ids=["plain", "gzip"])
def test_a_closed_connection_ends_with_all_that_arrived(data):
    with station(data[:2], data[2:100], data[100:]) as address:
        found = read(address)
    assert (found.packets, found.faults) == (PACKETS, [])


@pytest.mark.parametrize("sent", [150, 153, 170])
def test_a_quiet_link_gives_up_its_whole_packets_and_keeps_the_rest(sent):
    go_on = threading.Event()
    with station(DATA[:sent], go_on, DATA[sent:]) as address:
        batches = read_batches(address, probe(), batch_bytes=1 << 20)
        early = gather(until_idle(batches))
        go_on.set()
        late = gather(batches)
    assert (early.packets, late.packets) == (PACKETS[:5], PACKETS[5:])
    assert early.faults == late.faults == []


def test_a_dropped_connection_ends_cleanly():
    drop = threading.Event()
    with station(DATA[:100], drop, reset=True) as address:
        batches = read_batches(address, probe())
        early = until_idle(batches)
        drop.set()
        found = gather([*early, *batches])
    assert (found.packets, found.faults) == (PACKETS[:3], [("truncated", 90, 10)])


def test_ctrl_c_ends_the_stream_even_while_a_batch_is_being_used():
    before, done = signal.signal(signal.SIGINT, signal.default_int_handler), threading.Event()
    try:
        with station(DATA[:100], done) as address:
            batches = read_batches(address, probe())
            early = until_idle(batches)
            signal.raise_signal(signal.SIGINT)
            found = gather([*early, *batches])
        assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
    finally:
        done.set()
        signal.signal(signal.SIGINT, before)
    assert (found.packets, found.faults) == (PACKETS[:3], [("truncated", 90, 10)])


def test_a_refused_connection_is_an_error():
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        with pytest.raises(InputError, match="cannot connect"):
            read(f"tcp://127.0.0.1:{unheard.getsockname()[1]}")
