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


def _flipped(packets, places):
    """`places` are pairs of a packet's number and a bit in it."""
    wrecks = [bytearray(packet) for packet in packets]
    for n, bit in places:
        wrecks[n][bit // 8] ^= 0x80 >> bit % 8
    whole = [packet for packet, wreck in zip(packets, wrecks, strict=True) if packet == wreck]
    return b"".join(wrecks), whole


def flip_bits(packets, n, rng):
    chosen = [n, *rng.choices(range(len(packets)), k=rng.choice([0, 3, 30]))]
    return _flipped(packets, [(m, rng.randrange(8 * len(packets[m]))) for m in chosen])


def flip_header_bit(packets, n, rng):
    return _flipped(packets, [(n, rng.randrange(8 * min(len(packets[n]), rng.choice([6, 32]))))])


def burst(packets, n, rng):
    first = rng.randrange(8 * len(packets[n]))
    bits = range(first, min(first + rng.choice([16, 400, 4000]), 8 * len(packets[n])))
    return _flipped(packets, [(n, bit) for bit in bits if rng.random() < 0.5])


def cut_out(packets, n, rng):
    """From within one packet to within a later one."""
    last = min(n + rng.choice([1, 2, 17, 34]), len(packets) - 1)
    head, tail = (packets[m][: rng.randrange(1, len(packets[m]))] for m in (n, last))
    return _replace([*packets[: n + 1], *packets[last + 1 :]], n, head + packets[last][len(tail) :])


def noise_inside(packets, n, rng):
    at, size = rng.randrange(1, len(packets[n])), rng.randint(1, rng.choice([8, 200, 50_000]))
    return _replace(packets, n, packets[n][:at] + rng.randbytes(size) + packets[n][at:])


def _rearranged(packets):
    return b"".join(packets), packets


def repeat(packets, n, rng):
    stop = n + rng.choice([1, rng.randint(1, 40)])
    return _rearranged(packets[:stop] + packets[n:])


def swap(packets, n, rng):
    other, swapped = rng.choice([n + 1, rng.randrange(len(packets))]), list(packets)
    swapped[n], swapped[other] = packets[other], packets[n]
    return _rearranged(swapped)


def move_run(packets, n, rng):
    stop = n + rng.randint(1, 40)
    rest = packets[:n] + packets[stop:]
    at = rng.randrange(len(rest) + 1)
    return _rearranged(rest[:at] + packets[n:stop] + rest[at:])


def drop_run(packets, n, rng):
    return _rearranged(packets[:n] + packets[n + rng.randint(1, 40) :])


FLIPS = (flip_bits, flip_header_bit, burst)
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
