/* Reed-Solomon mends what it should, both paths find the same frames, and packets fit their room. */
#include "fuzz.h"
#include "reassemble.h"
#include "sync.h"

static const rs_code *usual_code(void) {
    static rs_code codes[2];
    size_t n = below(2);
    if (!codes[n].checks) CHECK(rs_init(&codes[n], 16 << n, 0x187, 120 - 8 * n, 11, 117));
    return &codes[n];
}

static void try_code(void) {
    static rs_code other;
    const rs_code *code = below(8) ? usual_code() : &other;
    if (code == &other && !rs_init(&other, any_number(34), below(2) ? 0x11D : any_number(512),
                                   any_number(256), any_number(256), any_number(256)))
        return;
    int interleave = 1 + below(below(2) ? 5 : 33), errors = below(40);
    size_t size = interleave * below(256);
    if (!rs_fits(code, size, interleave)) return;
    uint8_t *sent = memcpy(zeros(size), input, mdr_least(size, input_size)), *twin = copy_of(sent, size);
    rs_encode(code, sent, size, interleave, 0);
    rs_encode(code, twin, size, interleave, vector);
    CHECK(!memcmp(sent, twin, size));
    for (int n = 0; n < errors; n++) twin[below(size)] ^= draw(1);
    uint8_t *block = copy_of(twin, size);
    int corrected = rs_correct(code, block, size, interleave, 0);
    CHECK(corrected == rs_correct(code, twin, size, interleave, vector) && !memcmp(block, twin, size));
    if (2 * errors <= code->checks) CHECK(corrected >= 0 && !memcmp(block, sent, size));
    if (corrected >= 0) CHECK(rs_correct(code, block, size, interleave, 0) == 0);
}

static void try_sync(void) {
    static const uint16_t crc_table[256] = {0, 0x1021, 0x2042, 0x3063};
    sync_stream stream = {.differential = below(2), .marker_bits = ONE_OF(0, 24, 32, 32, 64)};
    stream.marker = 0x1ACFFC1D & mdr_low_bits(stream.marker_bits);
    sync_format format = {.code = below(2) ? usual_code() : NULL, .interleave = 1 + below(3)};
    format.frame_bytes = format.interleave * below(64);
    format.block_bytes = format.frame_bytes + (format.code ? format.interleave * format.code->checks : 0);
    format.sequence = zeros(format.block_bytes), format.crc_table = below(3) ? NULL : crc_table;
    format.identity_mask = draw(1) << 56, format.identity = draw(1) << 56 & format.identity_mask;
    if (!sync_format_valid(&format)) return;
    sync_job jobs[2] = {{below(2) * below(40000), any_number(60000), 1 + below(20000), below(3),
                         .good_room = below(20), .failed_room = SYNC_MAX_FAILURES + below(9)}};
    int64_t from = any_number(9000), to = any_number(40000), errors = any_number(40), found[2], stop[2];
    stream.data = copy_of(input, input_size), stream.size = input_size, jobs[1] = jobs[0];
    for (int path = 0; path < 2; path++) {
        sync_job *job = &jobs[path];
        job->blocks = zeros(job->good_room * format.block_bytes);
        job->good = zeros(job->good_room * sizeof *job->good);
        job->failed = zeros(job->failed_room * sizeof *job->failed);
        stream.vector = path && vector;
        found[path] = sync_find(&stream, from, to, (int)errors);
        stop[path] = sync_read(&stream, &format, job);
    }
    CHECK(found[0] == found[1] && stop[0] == stop[1] && jobs[0].position == jobs[1].position);
    CHECK(jobs[0].good_count == jobs[1].good_count && jobs[0].failed_count == jobs[1].failed_count);
    CHECK(!memcmp(jobs[0].blocks, jobs[1].blocks, jobs[0].good_count * format.block_bytes));
}

/* The outputs have the room that kernels/frames.py gives them. */
static void try_reassembly(void) {
    reassembly job = {.zone_start = below(4), .zone_bytes = 7 + below(54), .count_mask = 3, .channel_count = 3};
    job.row_bytes = job.zone_start + job.zone_bytes;
    job.channels = zeros(job.channel_count * sizeof *job.channels);
    job.store = zeros(job.channel_count * (PACKET_MAX_BYTES + job.zone_bytes));
    for (int call = 0; call < 3; call++) {
        size_t count = below(20);
        job.zone_count = count = mdr_least(count, input_size / job.row_bytes);
        job.rows = copy_of(input, count * job.row_bytes);
        input += count * job.row_bytes, input_size -= count * job.row_bytes;
        job.zones = zeros(count * sizeof *job.zones);
        for (size_t n = 0; n < count; n++) {
            int64_t kind = below(2) ? ZONE_DATA : below(4), channel = below(2);
            job.zones[n] = (zone){channel, below(4), (int64_t)below(70) - 2, kind, 99 * n, 99 * n + 8};
        }
        job.out_room = count * job.zone_bytes;
        for (size_t n = 0; n < job.channel_count; n++) job.out_room += job.channels[n].held;
        job.packet_room = job.out_room / 7 + 1, job.loss_room = 4 * count + 2 * job.channel_count;
        job.out = zeros(job.out_room), job.losses = zeros(job.loss_room * sizeof *job.losses);
        job.ends = zeros(8 * job.packet_room), job.offsets = zeros(8 * job.packet_room);
        CHECK(reassemble(&job, call == 2));
    }
}

static void try_input(void) {
    void (*const ways[])(void) = {try_code, try_sync, try_reassembly};
    ways[below(3)]();
}
