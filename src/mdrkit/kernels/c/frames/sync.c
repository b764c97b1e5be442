#include "sync.h"

#define NEED_INPUT (-100)
#define MAX_SEARCH_HITS 64

typedef struct {
    const sync_stream *stream;
    const sync_format *format;
    sync_job *job;
    int64_t end, length, slack; /* Of the input; of a unit; how early a unit may start. */
    int tolerance;
} reader;

int sync_stream_valid(const sync_stream *stream) {
    int bits = stream->marker_bits;
    return bits == 0 || (bits % 8 == 0 && bits >= 24 && bits <= 64);
}

int sync_format_valid(const sync_format *format) {
    size_t frame = format->frame_bytes, block = format->block_bytes;
    if (frame < 8 || block > SYNC_MAX_BYTES) return 0;
    if (!format->code) return block == frame;
    return rs_fits(format->code, block, format->interleave) && block <= 2 * frame &&
           block == frame + (size_t)(format->interleave * format->code->checks);
}

/* The 64 levels from `bit` on; those outside the input are 0. */
MDR_INLINE uint64_t levels_at(const sync_stream *stream, int64_t bit) {
    int64_t byte = bit >> 3;
    int shift = (int)(bit & 7);
    uint8_t edge[9];
    const uint8_t *at = edge;
    if (byte >= 0 && (size_t)byte + 9 <= stream->size)
        at = stream->data + byte;
    else
        for (int n = 0; n < 9; n++)
            edge[n] = byte + n >= 0 && (size_t)(byte + n) < stream->size ? stream->data[byte + n] : 0;
    return mdr_load_be64(at) << shift | (uint64_t)(at[8] >> (8 - shift));
}

MDR_INLINE uint64_t bits_at(const sync_stream *stream, int64_t bit) {
    uint64_t word = levels_at(stream, bit);
    return stream->differential ? word ^ levels_at(stream, bit - 1) : word;
}

MDR_INLINE int64_t find(const sync_stream *stream, int64_t from, int64_t to, int errors) {
    const int bits = stream->marker_bits, per_word = 65 - bits;
    const uint64_t mask = ~0ull << (64 - bits), marker = stream->marker << (64 - bits);
    const unsigned neither = (unsigned)(bits - 2 * errors - 1);
    for (; from < to; from += per_word) {
        uint64_t word = bits_at(stream, from);
        for (int n = 0; n < per_word; n++, word <<= 1)
            if ((unsigned)(__builtin_popcountll((word & mask) ^ marker) - errors - 1) >= neither)
                return from + n < to ? from + n : -1;
    }
    return -1;
}

#if MDR_HAVE_AVX2
MDR_AVX2 static int64_t find_avx2(const sync_stream *stream, int64_t from, int64_t to, int errors) {
    return find(stream, from, to, errors);
}
#endif

int64_t sync_find(const sync_stream *stream, int64_t from, int64_t to, int errors) {
    int64_t stop = (int64_t)stream->size * 8 - stream->marker_bits + 1;
    if (errors < 0 || errors >= stream->marker_bits / 2) return -1;
    if (from < 0) from = 0;
    if (to > stop) to = stop;
#if MDR_HAVE_AVX2
    if (stream->vector && mdr_cpu_has_avx2()) return find_avx2(stream, from, to, errors);
#endif
    return find(stream, from, to, errors);
}

/* The wrong bits of the marker at `bit`, in the polarity that fits better. */
static int marker_errors(const sync_stream *stream, int64_t bit, int *inverted) {
    int bits = stream->marker_bits;
    int wrong = bits ? __builtin_popcountll((bits_at(stream, bit) >> (64 - bits)) ^ stream->marker) : 0;
    *inverted = 2 * wrong > bits;
    return *inverted ? bits - wrong : wrong;
}

static void copy_block(const reader *r, int64_t bit, int inverted, uint8_t *restrict out) {
    const uint8_t *restrict sequence = r->format->sequence, *restrict in = r->stream->data + bit / 8;
    const uint8_t flip = inverted ? 0xFF : 0;
    const size_t size = r->format->block_bytes;
    const int shift = (int)(bit % 8);
    if (!shift)
        for (size_t n = 0; n < size; n++) out[n] = in[n] ^ sequence[n] ^ flip;
    else
        for (size_t n = 0; n < size; n++)
            out[n] = (uint8_t)((uint16_t)(in[n] << 8 | in[n + 1]) >> (8 - shift)) ^ sequence[n] ^ flip;
    if (!r->stream->differential) return;
    out[0] ^= (uint8_t)(levels_at(r->stream, bit - 1) >> 56);
    in -= !shift;
    for (size_t n = 1; n < size; n++)
        out[n] ^= (uint8_t)((uint16_t)(in[n] << 8 | in[n + 1]) >> (shift ? 9 - shift : 1));
}

static int is_checked(const sync_format *format) { return format->code || format->crc_table; }

static int crc_holds(const sync_format *format, const uint8_t *frame) {
    uint16_t crc = format->crc_init;
    for (size_t n = 0; n < format->frame_bytes; n++)
        crc = (uint16_t)(crc << 8) ^ format->crc_table[crc >> 8 ^ frame[n]];
    return crc == 0;
}

static int starts_unit(const reader *r, int64_t bit) {
    int inverted;
    if (r->stream->marker_bits) return marker_errors(r->stream, bit, &inverted) <= r->tolerance;
    uint64_t head = bits_at(r->stream, bit) ^ mdr_load_be64(r->format->sequence);
    return (head & r->format->identity_mask) == r->format->identity;
}

/* A frame that nothing checks may hide a slip, so the input must end with it, or one of the next
 * two units start in step with it. */
static int confirm(const reader *r, int64_t next) {
    int64_t needed = r->stream->marker_bits ? r->stream->marker_bits : 64;
    for (int n = 0; n < 2; n++, next += r->length) {
        if (next + needed > r->end) {
            if (r->job->input != SYNC_FLOWING && next <= r->end) return 0;
            return r->job->input == SYNC_ENDED ? SYNC_UNCONFIRMED : NEED_INPUT;
        }
        if (starts_unit(r, next)) return 0;
    }
    return SYNC_UNCONFIRMED;
}

/* Decodes the unit at `start` into the next row and record, and returns the record's result. */
static int decode(const reader *r, int64_t start, int inverted) {
    const sync_format *format = r->format;
    if (start + r->length > r->end) return r->job->input == SYNC_ENDED ? SYNC_CUT_SHORT : NEED_INPUT;
    uint8_t *block = r->job->blocks + r->job->good_count * format->block_bytes;
    int result = 0;
    copy_block(r, start + r->stream->marker_bits, inverted, block);
    if (format->code)
        result = rs_correct(format->code, block, format->block_bytes, format->interleave, r->stream->vector);
    if (result < 0 || (format->crc_table && !crc_holds(format, block))) return SYNC_DAMAGED;
    /* The inverse of a codeword is a codeword, and so is a shift of it by whole bytes. Only the
     * header tells these from the frame that was sent. */
    uint64_t head = mdr_load_be64(block);
    r->job->good[r->job->good_count] = (sync_record){start, result, head};
    if (!is_checked(format)) result = confirm(r, start + r->length);
    return result >= 0 && (head & format->identity_mask) != format->identity ? SYNC_FOREIGN : result;
}

/* Decodes a unit whose marker is unreadable, unless a clear marker nearby shows a slip. One that
 * nothing checks must come straight after a good one. */
static int flywheel(const reader *r, int64_t start) {
    if (!is_checked(r->format) && start != r->job->position) return SYNC_UNCONFIRMED;
    if (start + r->length > r->end) return decode(r, start, 0);
    if (sync_find(r->stream, start - r->slack, start + r->slack, r->tolerance / 4) >= 0) return SYNC_DAMAGED;
    int result = decode(r, start, 0);
    return result >= 0 || result == NEED_INPUT ? result : decode(r, start, 1);
}

/* Tries the unit at `start`. A failure is noted if at most `noted` bits of the marker are wrong. */
static int attempt(const reader *r, int64_t start, int noted) {
    sync_job *job = r->job;
    int inverted, wrong = marker_errors(r->stream, start, &inverted);
    int result = wrong <= r->tolerance ? decode(r, start, inverted) : flywheel(r, start);
    if (result < 0 && result != NEED_INPUT && wrong <= noted && job->failed_count < job->failed_room) {
        uint64_t head = result == SYNC_FOREIGN ? job->good[job->good_count].head : 0;
        job->failed[job->failed_count++] = (sync_record){start, result, head};
    }
    return result;
}

/* Having found a good unit by its marker, goes back over earlier ones whose markers were not found. */
static int64_t back_up(const reader *r, int64_t start, int64_t floor) {
    while (start - r->length >= floor && attempt(r, start - r->length, -1) >= 0) start -= r->length;
    attempt(r, start, -1);
    return start;
}

/* The start of the next good unit, -1 if there is none within patience, or NEED_INPUT. Candidates
 * are the places in step with the last good unit, and whatever looks like a marker. */
static int64_t next_good(const reader *r) {
    const int64_t horizon = r->job->position + r->job->patience;
    const int64_t floor = r->job->position > r->slack ? r->job->position - r->slack : 0;
    int64_t from = floor;
    int hits = 0;
    for (int64_t expected = r->job->position; expected < horizon; expected += r->length) {
        int result = attempt(r, expected, r->tolerance);
        if (result >= 0) return expected;
        if (result == NEED_INPUT) return NEED_INPUT;
        int64_t to = expected + r->length, hit;
        while (hits < MAX_SEARCH_HITS && (hit = sync_find(r->stream, from, to, r->tolerance)) >= 0) {
            from = hit + 1;
            if (hit == expected) continue;
            hits++;
            result = attempt(r, hit, r->tolerance / 4);
            if (result >= 0) return back_up(r, hit, floor);
            if (result == NEED_INPUT) return NEED_INPUT;
        }
        if (to + r->stream->marker_bits > r->end && r->job->input != SYNC_ENDED) return NEED_INPUT;
        if (to >= r->end) break;
        from = to;
    }
    return -1;
}

int sync_read(const sync_stream *stream, const sync_format *format, sync_job *job) {
    const reader r = {
        .stream = stream,
        .format = format,
        .job = job,
        .end = (int64_t)stream->size * 8,
        .length = stream->marker_bits + (int64_t)format->block_bytes * 8,
        .slack = (int64_t)(format->block_bytes - format->frame_bytes) * 8,
        .tolerance = stream->marker_bits / 8,
    };
    job->good_count = job->failed_count = 0;
    while (job->position < job->limit && job->good_count < job->good_room &&
           job->failed_count + SYNC_MAX_FAILURES <= job->failed_room) {
        size_t first = job->failed_count, kept = first;
        int64_t start = next_good(&r);
        if (start == -1) return SYNC_LOST;
        for (size_t n = first; n < job->failed_count; n++)
            if (job->failed[n].start < start) job->failed[kept++] = job->failed[n];
        job->failed_count = kept;
        if (start == NEED_INPUT) return SYNC_STARVED;
        job->good_count++;
        job->position = start + r.length;
    }
    return SYNC_PAUSED;
}
