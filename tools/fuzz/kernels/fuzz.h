/* What the harnesses share. Parameters are drawn from the end of an input, and the rest is data.
 * Each buffer is allocated at its exact size, so that AddressSanitizer sees a step past it. */
#ifndef MDRKIT_FUZZ_H
#define MDRKIT_FUZZ_H

#include <stdio.h>
#include <stdlib.h>

#include "rows.h"

#define CHECK(HOLDS) \
    ((HOLDS) ? (void)0 : (fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #HOLDS), abort()))
#define ONE_OF(...) \
    ((const int64_t[]){__VA_ARGS__})[below(sizeof((int64_t[]){__VA_ARGS__}) / sizeof(int64_t))]

static const uint8_t *input;
static size_t input_size, held_count;
static void *held[64];
static int vector; /* Whether this processor has a second path to compare. */

static inline uint64_t draw(int bytes) {
    uint64_t value = 0;
    while (bytes-- && input_size) value = value << 8 | input[--input_size];
    return value;
}

static inline size_t below(size_t limit) { return draw(limit <= 256 ? 1 : 2) % limit; }

/* Mostly below `limit`, and now and then anything. */
static inline int64_t any_number(size_t limit) {
    size_t way = below(32);
    if (way < 29) return (int64_t)below(limit);
    if (way == 29) return (int64_t)draw(8);
    return ONE_OF(-1, -64, INT64_MIN, INT64_MAX, MDR_FAR, -MDR_FAR, MDR_FAR - 1, INT32_MAX);
}

/* Zeros that last until the input has been tried. */
static inline void *zeros(size_t size) {
    CHECK(held_count < sizeof held / sizeof *held);
    return held[held_count++] = calloc(size, 1);
}

static inline void *copy_of(const void *data, size_t size) { return memcpy(zeros(size), data, size); }

static inline int64_t *numbers(size_t count, size_t limit) {
    int64_t *items = zeros(count * sizeof *items), step = (int64_t)below(limit);
    int even = below(2);
    for (size_t n = 0; n < count; n++) items[n] = even ? step * (int64_t)n : any_number(limit);
    return items;
}

static inline mdr_each any_each(size_t count, size_t limit) {
    return below(2) ? (mdr_each){numbers(count, limit), 0} : (mdr_each){NULL, any_number(limit)};
}

static inline mdr_rows any_rows(size_t most_rows, size_t most_count) {
    mdr_rows rows = {.data = copy_of(input, input_size), .size = input_size};
    rows.stop = below(most_rows + 1);
    rows.first = below(4) ? 0 : below(rows.stop + 1);
    rows.starts = numbers(rows.stop, 8 * rows.size + 9);
    rows.ends = below(2) ? any_each(rows.stop, 8 * rows.size + 9) : (mdr_each){NULL, 8 * rows.size};
    rows.counts = any_each(rows.stop, most_count);
    return rows;
}

static void try_input(void);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    input = data, input_size = size, vector = mdr_cpu_has_avx2();
    try_input();
    while (held_count) free(held[--held_count]);
    return 0;
}

#endif
