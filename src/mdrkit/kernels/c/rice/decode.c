/* The whole decoder, in portable code. */
#include "rice.h"

#define SEGMENT_BLOCKS 64
#define REST_OF_SEGMENT 4
#define NO_CODE UINT64_MAX

int rice_valid(const rice_format *format) {
    int block = format->block;
    return format->bits >= 1 && format->bits <= 32 && format->interval >= 1 &&
           (block == 8 || block == 16 || block == 32 || block == RICE_MOST_BLOCK);
}

static int id_bits(const rice_format *format) {
    if (format->restricted && format->bits <= 4) return format->bits <= 2 ? 1 : 2;
    return format->bits <= 8 ? 3 : format->bits <= 16 ? 4 : 5;
}

/* Reads through a register of upcoming bits. It may run past the end of the stream, which the
 * caller sees from `bit` afterwards. */
typedef struct {
    const uint8_t *data;
    size_t size;
    int64_t bit, end;
    uint64_t ahead; /* `known` bits at the top, then zeros */
    int known;
} reader;

MDR_INLINE void refill(reader *in) {
    in->ahead = mdr_peek(in->data, in->size, in->bit);
    in->known = 64;
}

MDR_INLINE void skip(reader *in, int bits) {
    in->ahead = in->ahead << 1 << (bits - 1);
    in->known -= bits;
    in->bit += bits;
}

MDR_INLINE uint32_t take(reader *in, int bits) {
    if (in->known < bits) refill(in);
    uint32_t value = (uint32_t)(in->ahead >> (64 - bits));
    skip(in, bits);
    return value;
}

/* A fundamental sequence codeword: the number of zeros before a one. */
MDR_INLINE uint64_t take_unary(reader *in) {
    int64_t from = in->bit;
    while (!in->ahead) {
        in->bit += in->known;
        if (in->bit >= in->end) {
            in->known = 0;
            return NO_CODE;
        }
        refill(in);
    }
    skip(in, __builtin_clzll(in->ahead) + 1);
    return (uint64_t)(in->bit - from - 1);
}

/* The next three fill coded[first:stop] and return whether the codes were possible. */

MDR_INLINE int take_split(reader *in, const rice_stream *s, int k, uint32_t *coded, int first,
                          int stop) {
    uint64_t all = 0;
    refill(in);
    for (int n = first; n < s->block; n++) {
        uint64_t high = take_unary(in);
        coded[n] = (uint32_t)high;
        if (n < stop || high == NO_CODE) all |= high;
    }
    refill(in);
    for (int n = first; k && n < stop; n++) coded[n] = coded[n] << k | take(in, k);
    return all <= s->most >> k;
}

MDR_INLINE int take_pairs(reader *in, uint32_t *coded, int stop) {
    for (int n = 0; n < stop; n += 2) {
        uint64_t code = take_unary(in), sum = 0;
        if (code == NO_CODE) return 0;
        while (code > sum) code -= ++sum;
        coded[n] = (uint32_t)(sum - code);
        coded[n + 1] = (uint32_t)code;
    }
    return 1;
}

MDR_INLINE int take_plain(reader *in, int bits, uint32_t *coded, int first, int stop) {
    for (int n = first; n < stop; n++) coded[n] = take(in, bits);
    return 1;
}

/* How many blocks a run of zeros has, `place` blocks into an interval; 0 if it is impossible. */
MDR_INLINE size_t take_zero_run(reader *in, size_t place, size_t interval) {
    uint64_t code = take_unary(in), blocks = code + (code < REST_OF_SEGMENT);
    if (code == REST_OF_SEGMENT)
        return mdr_least(interval - place, SEGMENT_BLOCKS - place % SEGMENT_BLOCKS);
    return blocks <= interval - place ? (size_t)blocks : 0;
}

/* Decodes one coded data set. Returns the number of blocks in it, or 0 if it is wrong. */
MDR_INLINE size_t decode_set(rice_stream *s, size_t place, size_t interval, int size) {
    reader in = {s->data, s->size, s->bit, s->end, 0, 0};
    uint32_t coded[RICE_MOST_BLOCK], id = take(&in, s->id_bits);
    int zeros = !id && !take(&in, 1), first = s->predicted && !place;
    size_t wanted = s->count - s->done, blocks = 1;
    if (first) {
        s->last = take(&in, s->bits) ^ s->sign;
        rice_put(s, s->done++, s->last, size);
    }
    if (zeros) {
        blocks = take_zero_run(&in, place, interval);
        if (!blocks) return 0;
        size_t stop = s->done - first + mdr_least(blocks * s->block, wanted);
        mdr_fill_sized(s->out, s->done, stop, s->predicted ? s->last - s->sign : 0, size);
        s->done = stop;
    } else {
        int stop = (int)mdr_least(s->block, wanted);
        int good = !id                            ? take_pairs(&in, coded, stop)
                   : id == (1u << s->id_bits) - 1 ? take_plain(&in, s->bits, coded, first, stop)
                                                  : take_split(&in, s, id - 1, coded, first, stop);
        if (!good || !rice_emit(s, coded + first, stop - first, size)) return 0;
    }
    s->bit = in.bit;
    return in.bit <= s->end ? blocks : 0;
}

MDR_INLINE int decode_stream(rice_stream *s, size_t interval, int vector, int size) {
    int block_shift = __builtin_ctz(s->block);
    for (size_t place = 0; s->done < s->count;) {
        size_t blocks = 0;
        if (vector && (place || !s->predicted))
            blocks = rice_usual_blocks(
                s, mdr_least(interval - place, (s->count - s->done) >> block_shift));
        if (!blocks && !(blocks = decode_set(s, place, interval, size))) return 0;
        place = place + blocks == interval ? 0 : place + blocks;
    }
    return 1;
}

void rice_decode(const mdr_rows *rows, const rice_format *format, void *out, size_t count,
                 uint8_t *failed, int vector) {
    int size = rice_sample_size(format->bits);
    vector = vector && mdr_cpu_has_avx2();
    for (size_t row = rows->first, index = 0; row < rows->stop; row++) {
        rice_stream s = {
            .data = rows->data,
            .size = rows->size,
            .bit = mdr_row_start(rows, row),
            .end = mdr_row_end(rows, row),
            .out = out,
            .done = index,
            .count = index + mdr_row_count(rows, row, count - index),
            .most = (uint32_t)mdr_low_bits(format->bits),
            .sign = (uint32_t)(format->is_signed != 0) << (format->bits - 1),
            .bits = format->bits,
            .block = format->block,
            .id_bits = id_bits(format),
            .predicted = format->predicted != 0,
        };
        failed[row] = s.bit < 0 || s.end <= s.bit ||
                      !MDR_BY_SIZE(size, decode_stream, &s, (size_t)format->interval, vector);
        if (failed[row])
            mdr_fill(out, index, s.count, size, mdr_missing(format->is_signed ? 'i' : 'u', size));
        index = s.count;
    }
}
