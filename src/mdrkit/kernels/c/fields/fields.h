/* Bit fields read as columns. */
#ifndef MDRKIT_FIELDS_H
#define MDRKIT_FIELDS_H

#include "rows.h"

typedef struct {
    int64_t offset; /* bits from the start of the element */
    int64_t width;
    int64_t kind;   /* 'u', 'i' or 'f' */
    int64_t little; /* whether the bytes are reversed */
    int64_t size;   /* bytes in an output value */
    int64_t slot;   /* the column begins at byte slot * pitch of the output */
    int64_t index;  /* its place in the caller's order */
} field_spec;

/* Whether the specs are well formed, sorted by offset, and fit in `slots` bytes a value. */
int fields_valid(const field_spec *specs, size_t count, size_t slots);

typedef struct {
    mdr_rows rows;
    const field_spec *specs;
    size_t spec_count;
    int64_t base, stride; /* within MDR_FAR */
    uint8_t *out;         /* aligned to 8 bytes */
    size_t pitch;         /* a multiple of 8 */
    size_t begin, end;    /* the values of each column to fill; end <= pitch */
    int streaming;        /* a hint that the output is too large for the cache */
} extract_job;

/* Returns 1 if every value was present, 0 if not, and -1 if memory ran out. */
int fields_extract(const extract_job *job, int vector);

enum { ORDER_BIG, ORDER_LITTLE, ORDER_SWAB, ORDER_LSB_FIRST };

typedef struct {
    mdr_rows rows;
    mdr_each widths, origins;
    int order, wordsize, kind, size;
    void *out;
    uint8_t *missing; /* zeros, of which those of missing values are set */
    size_t count;     /* of both */
} unpack_job;

int fields_unpack_valid(const unpack_job *job);

/* Returns whether every value was present. */
int fields_unpack(const unpack_job *job, int vector);

/* Evenly spaced integers, all of which lie in the buffer. */
typedef struct {
    const uint8_t *data;
    size_t size;
    int64_t bit, stride;
    int width, is_signed, little;
    int word_bytes; /* 1, 2 or 4: the bytes of each such word from `data` on are reversed first */
    int lsb_first;
} packed_run;

/* Vector code for the first `count` values, which may scribble on up to `room` of them.
 * Returns how many it did: maybe none, as it takes only the usual shapes. Needs AVX2. */
size_t fields_packed(const packed_run *run, void *out, int size, size_t count, size_t room);

/* Copies `nbits` bits from `bit` on, which lie in the buffer, into (nbits + 7) / 8 bytes. */
void fields_copy_bits(const uint8_t *data, size_t size, int64_t bit, int64_t nbits, uint8_t *out);

/* Rows are ranges of bytes here, each cut to the buffer. With `out` NULL it only counts. */
size_t fields_join(const mdr_rows *rows, uint8_t *out, size_t room);

/* Returns whether every time was valid. */
int fields_cds(const uint16_t *days, const uint32_t *milliseconds, const uint16_t *microseconds,
               int64_t epoch, int64_t *out, size_t count, int vector);

typedef struct {
    const uint8_t *values, *fill;
    const int64_t *counts;
    size_t value_count, rows, width, size;
    uint8_t *out, *mask; /* rows * width items each */
} pad_job;

/* Returns whether there were enough values. */
int fields_pad(const pad_job *job);

/* `out` is `values >> shift & keep`, or `fill` where `missing`. Sizes are 1, 2, 4 or 8 bytes. */
typedef struct {
    const void *values;
    const uint8_t *missing;
    void *out;
    size_t count;
    int size, out_size, shift; /* the shift is less than the bits of a value */
    uint64_t keep, fill;
} slice_job;

void fields_slice(const slice_job *job, int vector);

/* Unsigned sums less `bias`, which wrap. One that is over `most` or lacks a term is `absent`, and
 * all ones. */
typedef struct {
    const void *values[2];
    const uint8_t *missing[2];
    void *out;
    uint8_t *absent;
    size_t count;
    int size;
    uint64_t bias, most;
} add_job;

void fields_add(const add_job *job, int vector);

/* From each row of `width` values, those at the `count` places. Sizes are 1, 2, 4 or 8 bytes. */
typedef struct {
    const void *values;
    const int64_t *places;
    void *out;
    size_t rows, width, count;
    int size;
} gather_job;

/* Returns whether every place is in a row. If not, nothing is written. */
int fields_gather(const gather_job *job, int vector);

typedef union {
    uint32_t bits;
    float value;
} binary32;

typedef union {
    uint64_t bits;
    double value;
} binary64;

/* The binary32 bits of a binary16 number. */
MDR_INLINE uint32_t fields_widen_half(uint32_t half) {
    uint32_t rest = half & 0x7FFF;
    binary32 tiny = {.value = (float)(int32_t)rest * 0x1p-24f};
    uint32_t usual = (rest << 13) + (rest >= 0x7C00 ? 0x70000000 : 0x38000000);
    return (half & 0x8000) << 16 | (rest < 0x400 ? tiny.bits : usual);
}

MDR_INLINE uint64_t fields_sign_bit(int64_t kind, int64_t width) {
    return (uint64_t)(kind == 'i') << (width - 1);
}

/* The output bits of a field at `bit`, which lies in the buffer. */
MDR_INLINE uint64_t fields_read(const uint8_t *data, size_t size, int64_t bit,
                                const field_spec *spec) {
    uint64_t value = mdr_peek(data, size, bit) >> (64 - spec->width);
    uint64_t sign = fields_sign_bit(spec->kind, spec->width);
    if (spec->little) value = mdr_reverse_bytes(value, (int)spec->width);
    if (spec->kind == 'f' && spec->width == 16) return fields_widen_half((uint32_t)value);
    return (value ^ sign) - sign;
}

#endif
