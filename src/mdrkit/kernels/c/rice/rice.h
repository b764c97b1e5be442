/* CCSDS 121.0-B-2 lossless decompression. */
#ifndef MDRKIT_RICE_H
#define MDRKIT_RICE_H

#include "rows.h"

#define RICE_MOST_BLOCK 64

typedef struct {
    int bits, block, interval; /* samples in a block, blocks from one reference to the next */
    int predicted, is_signed, restricted;
} rice_format;

int rice_valid(const rice_format *format);

MDR_INLINE int rice_sample_size(int bits) { return bits <= 8 ? 1 : bits <= 16 ? 2 : 4; }

/* Decodes a stream a row into the `count` samples of `out`, and sets `failed[row]` to 0 or 1. */
void rice_decode(const mdr_rows *rows, const rice_format *format, void *out, size_t count,
                 uint8_t *failed, int vector);

/* Undoes the mapping of a matrix whose rows are each predicted by the one before. */
void rice_unmap_rows(const void *residuals, const void *first, void *out, size_t rows, size_t width,
                     int bits, int vector);

/* The sample whose mapped error from `prediction` is `mapped`. Both are at most `most`. */
MDR_INLINE uint32_t rice_unmap(uint32_t mapped, uint32_t prediction, uint32_t most) {
    uint32_t upper = most & -(uint32_t)(prediction > most / 2);
    uint32_t near = prediction + ((mapped >> 1) ^ -(mapped & 1)), far = mapped ^ upper;
    uint32_t reach = (mapped >> 1) + (mapped & 1);
    return near ^ ((near ^ far) & -(uint32_t)(reach > (prediction ^ upper)));
}

/* A stream being decoded. Signed samples are worked on with their sign bit flipped. */
typedef struct {
    const uint8_t *data;
    size_t size;
    int64_t bit, end;
    void *out;
    size_t done, count;
    uint32_t last, most, sign;
    int bits, block, id_bits, predicted;
} rice_stream;

MDR_INLINE void rice_put(const rice_stream *s, size_t index, uint32_t sample, int size) {
    mdr_put(s->out, index, size, sample - s->sign);
}

/* Writes `count` samples from their coded values. Returns whether all were in range. */
MDR_INLINE int rice_emit(rice_stream *s, const uint32_t *coded, size_t count, int size) {
    const rice_stream at = *s;
    uint32_t sample = at.last, all = 0;
    for (size_t n = 0; n < count; n++) {
        all |= coded[n];
        sample = at.predicted ? rice_unmap(coded[n], sample, at.most) : coded[n] ^ at.sign;
        rice_put(&at, at.done + n, sample, size);
    }
    s->last = sample;
    s->done += count;
    return all <= at.most;
}

/* Vector code for up to `blocks` whole blocks without a reference sample. It stops before one
 * that is unusual or wrong, and returns how many it did. Needs AVX2. */
size_t rice_usual_blocks(rice_stream *s, size_t blocks);

#endif
