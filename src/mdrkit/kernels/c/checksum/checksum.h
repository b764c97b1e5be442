/* Sums and cyclic redundancy checks over ranges of bits. */
#ifndef MDRKIT_CHECKSUM_H
#define MDRKIT_CHECKSUM_H

#include "rows.h"

/* Whether a row's range lies in the buffer; the result for any other is UINT64_MAX. */
MDR_INLINE int checksum_range(const mdr_rows *rows, size_t row, int64_t *start, int64_t *end) {
    *start = rows->starts[row];
    *end = mdr_at(rows->ends, row);
    return *start >= 0 && *start <= *end && *end <= (int64_t)rows->size * 8;
}

/* How a register of `width` bits (1-64) starts, and becomes a result. */
typedef struct {
    int width, reflect_out;
    uint64_t init, xor_out;
} checksum_ends;

enum { SUM_XOR, SUM_ADD, SUM_DIGITS };

/* Sets out[row] for each row. `word` is 1-64. */
void checksum_sums(const mdr_rows *rows, int kind, int word, const checksum_ends *ends,
                   uint64_t *out, int vector);

/* Any content is safe. */
typedef struct {
    uint64_t slices[8][256];
    uint64_t folds[2][2]; /* multipliers that move 16 bytes on by 64, and by 16 */
    uint64_t poly;        /* at the top of the word, without its highest term */
    uint64_t reflected;
} crc_table;

void crc_prepare(crc_table *table, int width, uint64_t poly, int reflect_in);

void crc_ranges(const mdr_rows *rows, const crc_table *table, const checksum_ends *ends,
                uint64_t *out, int vector);

/* Continues a register of `width` bits over `count` values of `size` bytes. */
uint64_t crc_words(const crc_table *table, int width, uint64_t state, const void *values,
                   size_t count, int size, int word_bits, int vector);

uint64_t crc_finish(const checksum_ends *ends, uint64_t state);

#endif
