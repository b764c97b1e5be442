"""The Galileo release, on bytes packed by hand from the tables of GLL-3-280."""

import json
import random
import shutil

import pytest

import mdrkit
from mdrkit.bundled import RELEASES
from mdrkit.cli.main import main
from mdrkit.encode.simulation import simulate
from tests.support.carried import contents, kinds, zones

RIM = 0x34BF15
SYNC = bytes.fromhex("03915ED3")


@pytest.fixture(scope="module")
def galileo():
    return mdrkit.load("galileo")


def noise(size, seed=0):
    return random.Random(seed).randbytes(size)


def one(galileo, start, apid, size=0):
    """The only record of `apid` in these bytes, which are padded to `size`."""
    data = bytes.fromhex(start)
    result = galileo.decode(data + noise(max(size - len(data), 0)))
    assert (kinds(result), result[apid].records) == ([], 1)
    return {name: result[apid][name].tolist()[0] for name in result[apid]}


def pick(values, names):
    return [values[name] for name in names.split()]


def frame(record_id, body, mod91=0, mod10=0, mod8=0, rim=RIM):
    return SYNC + bytes([0, record_id]) + rim.to_bytes(3) + bytes([mod91, mod10, mod8]) + body


def packet(apid, count, optional, body, timed=False):
    head = timed << 23 | apid << 16 | len(body) << 7 | count % 128
    return head.to_bytes(3) + bytes.fromhex(optional) + body


def vcdus(packets, channel=1, first=0):
    return [
        (channel << 29 | first + n << 9 | (511 if at is None else at)).to_bytes(4) + zone
        for n, (at, zone) in enumerate(zones(packets, 442, 0x39))
    ]


def test_engineering_header(galileo):
    values = one(galileo, "03915ED3 EBB3 34BF15 150000", 0x100, 100)
    names = "real_time_id memory_readout commutation_map map_sequence record_id mod91 mod10 mod8"
    assert pick(values, names) == [29, 0, 3, 5, 19, 21, 0, 0]
    assert (values["clock"], bytes(values["engineering"])) == (209711880, noise(88))


def test_mpw_holds_a_segment_of_the_rim_before(galileo):
    start = "03915ED3 0014 34BF15 000300"
    assert pick(one(galileo, start, 0x114, 240), "real_time_id record_id") == [0, 20]
    inner = one(galileo, start, 0x200, 240)
    assert pick(inner, "due_rim due_mod91 rim") == [3456788, 90, None]
    assert inner["hic_euv"] == [None] * 8 + list(noise(4))  # It lies at bytes 184 to 195.
    assert inner["pls"] == [*noise(64)[16:], None, None, None]  # And this at 208 to 258.


def test_im8_line_and_nims_segment(galileo):
    start = "03915ED3 0016 34BF15 030000"
    values = one(galileo, start, 0x116, 840)
    assert pick(values, "image_number line_number pixels") == [1, 1, list(noise(828)[28:])]
    unit = one(galileo, start, 0x201, 840)
    assert pick(unit, "rim nims_frame nims") == [RIM, 29, [*noise(20)[8:], *[None] * 84]]


def test_end_of_track(galileo):
    assert one(galileo, "03915ED3 001C AAAA02AAAAAA" + "AA" * 628, 0x11C)["track_count"] == 2


def test_vcdu_headers(galileo):
    first = bytes.fromhex("A2468A11") + noise(17) + packet(9, 0, "", noise(422))
    result = galileo.decode(first)
    assert (result.report.link.frames, result[9].records) == ({5: 1}, 1)
    assert [(f.kind, f.size) for f in result.report.faults] == [("partial", 17)]
    later = vcdus([packet(9, 1, "", noise(2))], 5, 74567)[0]
    assert "74567 where 74566 was due" in str(galileo.decode(first + later).report.faults)

    sent = packet(46, 1, "", noise(511))
    before = packet(46, 0, "", noise(367))
    second = bytes.fromhex("400003FF") + sent[72:]
    result = galileo.decode(bytes.fromhex("40000000") + before + sent[:72] + second)
    assert (kinds(result), result.report.link.frames) == ([], {2: 2})
    assert result[46]["nims"].tolist() == [noise(367), noise(511)]


def test_eng1(galileo):
    values = one(galileo, "B8B220 34BF1515 9D", 56, 363)
    assert pick(values, "time_included packet_size sequence_count mod91") == [1, 356, 32, 21]
    names = "rate memory_readout commutation_map map_sequence"
    assert [each[0] for each in pick(values, names)] == [2, 0, 3, 5]
    assert len(values["engineering"]) == 4
    values = one(galileo, "38B221 9D", 56, 359)
    assert pick(values, "sequence_count rim") == [33, None]
    assert bytes(values["engineering"][0]) == noise(88)


def test_aacs1(galileo):
    values = one(galileo, "B50700 34BF15 1000 2000 3000 4000 5000 6000 0123", 53)
    names = "rotor_ra rotor_dec rotor_twist platform_ra platform_dec platform_twist spin_rate"
    assert pick(values, names) == [[4096], [8192], [12288], [16384], [20480], [24576], [291]]


def test_dds1_and_its_time_carried_forward(galileo):
    timed, untimed = "B00108 24BF150E ABCD", "300109 20 ABCD"
    names = "sequence_count format_id rim_low mod91 dds"
    assert pick(one(galileo, timed, 48), names) == [8, 2, 311061, 14, [[0xAB, 0xCD]]]
    assert pick(one(galileo, untimed, 48), names) == [9, 2, None, None, [[0xAB, 0xCD]]]
    table = galileo.decode(bytes.fromhex(timed + untimed))[48]
    assert table["last_rim_low"].tolist() == [311061, 311061]
    assert (table["last_mod91"].tolist(), table["rim"].tolist()) == ([14, 14], [None, None])


def test_mag1(galileo):
    values = one(galileo, "320305 10 0064 FF9C 0000", 50)
    assert pick(values, "format_id field_x field_y field_z") == [1, [100], [65436], [0]]


def test_ssi3(galileo):
    values = one(galileo, "A00681 74BF150D 1000 2000 3000 4000 2A 4D 53 C6 97", 32)
    names = "image_number mod91 platform_ra platform_dec platform_twist clock_angle"
    assert pick(values, names) == [7, 13, 4096, 8192, 12288, 16384]
    words = list(values)[list(values).index("picture_count") :]
    found = [values[name] for name in words if not name.startswith("spare")]
    assert found == [42, 2, 13, 1, 0, 1, 0, 3, 6, 0, 1, 2, 1, 0, 0, 1, 3, 1]
    assert values["ccd_fine_temperature"] is None
    longer = one(galileo, "A00781 74BF150D 1000 2000 3000 4000 0B0C 2A 4D 53 C6 97", 32)
    assert pick(longer, "ccd_fine_temperature ccd_coarse_temperature odd_parity") == [11, 12, 1]


def test_nims_subpackets(galileo):
    body = bytes.fromhex("05 40D30001AABB 8080CCDD DF35")
    values = one(galileo, packet(5, 0, "00 07", body).hex(), 5)
    assert pick(values, "half_frame subpacket_type") == [7, [0, 1, 2, 3]]
    assert values["skipped_half_frames"][0] == 5
    assert values["subpacket_length"] == [None, 6, 4, None]
    names = "mask_present error_flag mirror_direction detector_mask"
    assert [each[1] for each in pick(values, names)] == [1, 0, 1, 0x10001]
    assert values["sensor_data"] == [None, b"\xaa\xbb", b"\xcc\xdd", None]
    names = "blocking_mask commanded_direction commanded_mask"
    assert [each[3] for each in pick(values, names)] == [31, 1, 21]
    inside = mdrkit.load("galileo", settings={"nims_count_in_size": 1})
    assert one(inside, packet(5, 0, "00", b"\x07" + body).hex(), 5)["subpacket_type"][3] == 3


def test_opn2(galileo):
    values = one(galileo, "B70482 34BF1500 0190 012C 02 0A14 1E28", 55)
    assert pick(values, "first_sample first_line pixels") == [400, 300, [[10, 20], [30, 40]]]


def test_pwh2(galileo):
    values = one(galileo, "0F2003 72", 15, 68)
    assert pick(values, "sequence_count rti frame_step pws") == [3, 7, 2, [list(noise(64))]]


def test_ssi1_slice_and_the_packets_of_an_image(galileo):
    first = packet(30, 0, "74BF150D", bytes.fromhex("12555585") + noise(507), timed=True)
    assert one(galileo, first.hex(), 30)["first_slice"] == 5
    data = first + packet(30, 1, "70", b"rest") + packet(30, 2, "84BF150E", b"next", timed=True)
    table = galileo.decode(data)[30]
    assert table["ict_data"].tolist() == [first[7:] + b"rest", b"next"]
    assert (table["image_number"].tolist(), table["first_slice"].tolist()) == ([7, 8], [5, None])


FRAME_BITS = {0x13: 5120, 0x03: 5120, 0x04: 5120, 0x08: 2560, 0x09: 5120, 0x1C: 5120, 0x1D: 5120}
FRAME_BITS |= {0x14: 1920, 0x0E: 1920, 0x16: 6720, 0x17: 6720, 0x19: 3360}
FRAME_BITS |= dict.fromkeys((0x11, 0x10, 0x06, 0x07, 0x05), 7680)


def test_all_frames_in_one_stream_with_noise_between(galileo):
    frames = [frame(rec, noise(bits // 8 - 12), 0, 3) for rec, bits in FRAME_BITS.items()]
    frames += [SYNC + b"\x08\x13" + bytes(94), frame(0x1B, noise(628))]
    result = galileo.decode(b"".join(frames[:5]) + noise(333) + b"".join(frames[5:]))
    assert result.report.packets == {0x100: 1, **{0x100 + rec: 1 for rec in FRAME_BITS}, 0x113: 2}
    assert (kinds(result), result.report.fault_bytes) == (["noise"], 333)


LOW_RATE = {"engineering": [(96, 704)], "uvs": [(800, 672)], "hic_euv": [(1472, 96)]}
LOW_RATE |= {"ssi_status": [(1568, 96)], "pls": [(1664, 408)], "nims_status": [(2072, 24)]}
LOW_RATE |= {"dds": [(2528, 16)], "epd": [(2560, 400), (3392, 208)], "ppr": [(3600, 144)]}
LOW_RATE |= {"mag": [(3744, 80), (4256, 80)], "pws_low": [(4336, 160)], "aacs": [(4496, 192)]}
SLOTS = [(2096, 432), (2960, 432), (3824, 432), (4688, 432)]


@pytest.mark.parametrize(
    ("rec", "blocks"),
    [
        (0x13, LOW_RATE | {"pws_high": SLOTS}),
        (0x03, LOW_RATE | {"nims": SLOTS}),
        (0x04, {"nims": [(96, 4112)], "ppr": [(4880, 144)], "aacs": [(5024, 96)]}),
        (0x14, {"nims": [(608, 768)], "pws": [(1376, 512)]}),
        (0x0E, {"pws": [(608, 1280)]}),
        (0x10, {"pws": [(1376, 6304)]}),
        (0x11, {"pixels": [(1376, 6304)]}),
        (0x05, {"pixels": [(1376, 3152), (4528, 3152)]}),
        (0x07, {"compressed_pixels": [(1376, 2592), (4480, 2592)]}),
        (0x17, {"pixels": [(320, 3200), (3520, 3200)]}),
        (0x19, {"compressed_pixels": [(256, 2592)], "line_parity": [(2848, 512)]}),
    ],
)
def test_blocks_lie_at_the_offsets_of_the_tables(galileo, rec, blocks):
    data = frame(rec, noise(FRAME_BITS[rec] // 8 - 12), 0, 3)
    table = galileo.decode(data)[0x100 + rec]
    for name, spans in blocks.items():
        assert table[name].tobytes() == b"".join(data[a // 8 : (a + n) // 8] for a, n in spans)


@pytest.mark.parametrize(
    ("rec", "clock", "images", "lines"),
    [
        (0x11, (0, 0), 1, -109),
        (0x11, (90, 9), 1, 800),
        (0x06, (45, 5), 2, -54),
        (0x06, (51, 0), 2, 1),
        (0x07, (0, 0), [0, 1], [200, -59]),
        (0x07, (90, 9), [7, 7], [198, 199]),
        (0x05, (22, 7), [1, 2], [400, -54]),
        (0x05, (71, 0), [4, 4], [1, 2]),
        (0x16, (77, 9, 7), 6, 800),
        (0x17, (88, 5, 0), [26, 26], [1, 2]),
        (0x19, (13, 0, 0), 1, 800),
        (0x19, (90, 9, 7), 7, 799),
    ],
)
def test_image_lines_match_the_tables(galileo, rec, clock, images, lines):
    table = galileo.decode(frame(rec, bytes(FRAME_BITS[rec] // 8 - 12), *clock))[0x100 + rec]
    assert (table["image_number"].tolist(), table["line_number"].tolist()) == ([images], [lines])


LPW = [frame(0x13, noise(628, n), n) for n in range(3)]


def test_lpw_from_tenths(galileo):
    stream = b"".join(LPW)
    frames = [
        frame(0x14, stream[64 * n :][:64] + bytes(164), 1 + n // 10, n % 10) for n in range(30)
    ]
    result = galileo.decode(b"".join(frames))
    direct = contents(galileo.decode(stream))[0][0x113]
    assert (kinds(result), result[0x200]["due_mod91"].tolist()) == ([], [0, 1, 2])
    assert {name: result[0x200][name].tolist() for name in direct} == direct

    damaged = b"".join(frames[:11] + frames[12:])
    result = galileo.decode(damaged)
    assert kinds(result) == ["incomplete_group"]
    assert result[0x200]["engineering"][1].tolist() == [*LPW[1][12:64], *[None] * 36]
    assert result[0x200]["pws_high"].tolist() == direct["pws_high"]
    assert contents(mdrkit.concat(galileo.stream(damaged, batch_bytes=2000))) == contents(result)


@pytest.mark.parametrize("first", [86, 88])
def test_lpw_from_eightieths_by_either_constant(galileo, first):
    data = b"".join(
        frame(0x19, LPW[0][8 * n :][:8] + bytes(400), u // 80, u // 8 % 10, u % 8)
        for n, u in enumerate(range(first, first + 80))
    )
    release = mdrkit.load("galileo", settings={"lpw_segment_offset": 7280 - first})
    result = release.decode(data)
    assert (kinds(result), result[0x200]["engineering"].tobytes()) == ([], LPW[0][12:100])
    if first == 88:
        misplaced = galileo.decode(data)
        assert "lpw_segment_offset=7192" in misplaced.report.faults[0].message
        assert misplaced[0x200]["engineering"][1].count() == 0


# For each APID: the size of its data, and the book's total lengths with and without a time.
TOTALS = {
    **{56: (356, 363, 359), 20: (356, 363), 53: (252, 258, 255), 14: (480, 487), 37: (480, 487)},
    **{29: (216, 223), 48: (182, 189, 186), 9: (256, 263, 259), 25: (62, 69), 49: (508, 515)},
    **{10: (228, 235, 231), 26: (228, 235), 43: (94, 100, 98), 2: (240, 247, 243)},
    **{22: (216, 223), 44: (273, 279, 276), 3: (252, 259, 255), 50: (180, 187, 184)},
    **{12: (480, 487, 483), 35: (480, 487), 27: (360, 367), 46: (511, 518, 514)},
    **dict.fromkeys((5, 6, 7, 38, 39, 40), (511, 518)),
    **{45: (225, 232, 229), 4: (459, 466, 462), 34: (459, 466, 462), 24: (255, 262)},
    **{11: (360, 367, 363), 36: (360, 367, 363), 21: (308, 314, 311), 41: (308, 314, 311)},
    **{47: (435, 442), 15: (256, 264, 260), 16: (320, 328, 324), 17: (394, 402, 398)},
    **{8: (432, 440, 436), 13: (240, 247, 243), 28: (360, 367), 31: (326, 333, 330)},
    **dict.fromkeys((51, 52, 30), (511, 518, 515)),
    **dict.fromkeys((54, 18, 55, 19), (511, 518)),
    **{32: (15, 22), 42: (273, 279, 276), 1: (420, 427, 423), 33: (420, 427, 423)},
}


def test_every_packet_type_has_the_length_that_the_book_gives(galileo):
    assert {*TOTALS, 57} == {apid for apid in galileo if apid < 0x100}
    sent = [
        packet(apid, n, "01" * (total - size - 3), b"\x01" * size, timed=n == 0)
        for apid, (size, *totals) in TOTALS.items()
        for n, total in enumerate(totals)
    ]
    for data in (b"".join(sent), b"".join(vcdus(sent))):
        result = galileo.decode(data)
        assert result.report.packets == {apid: len(each) - 1 for apid, each in TOTALS.items()}
        assert result.keys() >= TOTALS.keys()
        assert set(kinds(result)) <= {"gap", "duplicate", "incomplete_group"}
        assert result.report.decoded_bytes == sum(map(len, sent))


def test_twins_share_their_count_and_their_time(galileo):
    data = packet(35, 127, "34BF1502", bytes(3), timed=True) + packet(12, 0, "", bytes(20))
    result = galileo.decode(data)
    assert (kinds(result), result[12]["last_rim"].tolist()) == ([], [RIM])
    assert kinds(galileo.decode(data + packet(12, 2, "", bytes(20)))) == ["gap"]


def test_a_short_rim_is_completed_across_its_rollover(galileo):
    dds = packet(48, 0, "2FFFFE00", b"ab", timed=True)
    after = galileo.decode(packet(56, 0, "40000500", bytes(356), timed=True) + dds)
    told = mdrkit.load("galileo", settings={"reference_rim": RIM}).decode(dds)
    assert (after[48]["rim"].tolist(), told[48]["rim"].tolist()) == ([0x3FFFFE], [0x2FFFFE])


def test_packets_are_joined(galileo):
    sums = b"".join((7 * n).to_bytes(2) for n in range(1092))
    sent = [packet(42, 8 + n, "", sums[273 * n :][:273]) for n in range(8)]
    sent += [packet(44, 120 + n, "", sums[273 * n :][:273]) for n in range(8)]
    sent += [packet(17, 127, "31", sums[:394]), packet(17, 0, "30", sums[394:788])]
    sent += [packet(51, 0, "10", b"one "), packet(51, 1, "90", b"strip"), packet(51, 2, "10", b"2")]
    result = galileo.decode(b"".join(vcdus(sent)))
    assert kinds(result) == []
    assert result[0x203]["sums"].tolist() == [list(range(0, 7 * 1092, 7))]
    assert (result[0x202]["buffer"].tobytes(), result[0x204]["pws"].tobytes()) == (sums, sums[:788])
    assert result[51]["ict_data"].tolist() == [b"one strip", b"2"]
    assert galileo.decode(b"".join(sent[:1] + sent[2:8]))[0x203]["sums"].count() == 1092 - 137


def test_an_unknown_type_and_a_replay(galileo):
    sent = [packet(9, n, "", noise(200, n)) for n in range(12)]
    sent[1] = packet(23, 1, "", noise(200))
    units = vcdus(sent)
    late = bytes([units[3][0] | 0x80]) + units[3][1:]
    result = galileo.decode(b"".join([*units[:3], *units[4:], late]))
    assert result[9]["sequence_count"].tolist() == [0, *range(3, 12)]
    assert (kinds(result), result.report.fault_bytes) == (["noise", "gap"], 2 * 203)


@pytest.mark.parametrize(
    ("at", "dropped", "added", "touched"),
    [(0, 1, 0, 0), (0, 445, 0, 0), (9000, 1, 0, 20), (9000, 0, 1, 20), (9000, 0, 50000, 20)],
)
def test_vcdus_regain_step(galileo, at, dropped, added, touched):
    sent = [noise(147, n) for n in range(150)]
    data = b"".join(vcdus([packet(46, n, "", body) for n, body in enumerate(sent)], first=4090))
    data = data[:at] + noise(added) + data[at + dropped :]
    result = galileo.decode(data)
    inside = range(442 * touched // 150, -(-442 * (touched + 1) // 150))
    assert result[46]["nims"].tolist() == [each for n, each in enumerate(sent) if n not in inside]
    assert kinds(result).count("noise") == 1
    assert contents(mdrkit.concat(galileo.stream(data, batch_bytes=1000))) == contents(result)


def test_vcdus_read_a_byte_late_may_seem_to_count_on(galileo):
    """Pointers of 511 and then 0 make the shifted count rise by one."""
    sent = [noise(size, n) for n, size in enumerate([439] * 19 + [400, 478] + [439] * 20)]
    data = b"".join(vcdus([packet(46, n, "", body) for n, body in enumerate(sent)]))
    assert [int.from_bytes(data[446 * n : 446 * n + 4]) % 512 for n in (20, 21)] == [511, 0]
    result = galileo.decode(data[: 446 * 19 + 99] + data[446 * 19 + 100 :])
    assert result[46]["nims"].tolist() == sent[:19] + sent[21:]


def test_packets_that_look_like_vcdus_and_noise_that_looks_like_packets(galileo):
    data = b"".join(packet(29, n, "34BF1500", bytes(216), timed=True) for n in range(40))
    assert galileo.decode(data)[29].records == 40
    assert kinds(galileo.decode(noise(20000))) == ["not_telemetry"]


@pytest.mark.parametrize("apids", [range(1, 58), range(0x100, 0x202)])
def test_simulated_data_decode_without_faults(galileo, apids):
    apids = [apid for apid in apids if apid in galileo]
    result = galileo.decode(b"".join(simulate(galileo._catalogue, apids, 3)))
    assert kinds(result) == []
    assert result.keys() >= set(apids) - {57}


def test_the_commands(galileo, tmp_path, capsys):
    def run(*arguments, status=0):
        assert main([str(each) for each in arguments]) == status
        return capsys.readouterr().out

    assert json.loads(run("validate", "galileo", "--json")) == []
    capture, chosen = tmp_path / "pass.bin", ("--mdr", "galileo")
    run("simulate", *chosen, "-n", 2, "-o", capture)
    run("decode", capture, *chosen, "--strict", "-o", tmp_path / "out")
    capture.write_bytes(b"".join(vcdus([packet(9, n, "", bytes(200)) for n in range(4)])))
    facts = json.loads(run("info", capture, *chosen, "--json"))
    assert (facts["packets"], facts["link"]["channels"][0]["frames"]) == (4, 2)
    assert "dds[0][1]" in run("explain", capture, *chosen)
    run("doc", "galileo", "-o", tmp_path / "book")
    assert "LPW rebuilt frame" in (tmp_path / "book" / "index.html").read_text()

    edited = tmp_path / "edited"
    shutil.copytree(RELEASES / "galileo", edited)
    frames = edited / "frames.xml"
    frames.write_text(frames.read_text().replace("+ mod10 - 10", "+ mod10 - 20"))
    changes = json.loads(run("diff", "galileo", edited, "--json", status=1))
    assert {change["field"] for change in changes if change["apid"]} == {"lpw_tenth"}
