"""Damage done to a list of packets, with the packets that it leaves whole."""

import itertools


def split_packets(data, prefix=0):
    """The packets of an undamaged file, by their length fields alone."""
    packets, at = [], prefix
    while at < len(data):
        end = at + 7 + int.from_bytes(data[at + 4 : at + 6])
        packets.append(bytes(data[at:end]))
        at = end + prefix
    return packets


def with_length(packet, size):
    """The same bytes under a header that claims `size`."""
    return packet[:4] + (size - 7).to_bytes(2) + packet[6:]


def _replace(packets, n, wreck):
    return b"".join([*packets[:n], wreck, *packets[n + 1 :]]), packets[:n] + packets[n + 1 :]


def _insert(packets, n, filler):
    return b"".join([*packets[:n], filler, *packets[n:]]), packets


def cut_start(packets, n, rng):
    return _replace(packets[n:], 0, packets[n][rng.randrange(1, len(packets[n])) :])


def cut_end(packets, n, rng):
    return _replace(packets[: n + 1], n, packets[n][: rng.randrange(1, len(packets[n]))])


def cut_tail(packets, n, rng):
    return _replace(packets, n, packets[n][: rng.randrange(1, len(packets[n]))])


def cut_head(packets, n, rng):
    return _replace(packets, n, packets[n][rng.randrange(1, len(packets[n])) :])


def noise(packets, n, rng):
    return _insert(packets, n, rng.randbytes(rng.randint(1, rng.choice([8, 200, 5000]))))


def zeros(packets, n, rng):
    return _insert(packets, n, bytes(rng.randint(1, rng.choice([8, 200, 5000]))))


def random_length(packets, n, rng):
    sizes = (rng.randint(7, 65542) for _ in itertools.count())
    size = next(size for size in sizes if size != len(packets[n]))
    return _replace(packets, n, with_length(packets[n], size))


def length_bit(packets, n, rng):
    size = (len(packets[n]) - 7 ^ 1 << rng.randrange(16)) + 7
    return _replace(packets, n, with_length(packets[n], size))


def swallow(packets, n, rng):
    size = sum(map(len, packets[n : n + rng.randint(2, 4)]))
    return _replace(packets, n, with_length(packets[n], size))


DAMAGES = (
    cut_start,
    cut_end,
    cut_tail,
    cut_head,
    noise,
    zeros,
    random_length,
    length_bit,
    swallow,
)
