/* The same choice of elements from every row of a matrix. */
#include <stdlib.h>

#include "fields.h"

enum { TOGETHER = 4 }; /* rows that share each load of a place */

MDR_INLINE void gather_rows(const gather_job *job, size_t first, size_t rows, size_t size) {
    const size_t count = job->count, from_pitch = job->width * size, to_pitch = count * size;
    const uint8_t *restrict from = (const uint8_t *)job->values + first * from_pitch;
    uint8_t *restrict to = (uint8_t *)job->out + first * to_pitch;
    const int64_t *restrict places = job->places;
    for (size_t i = 0; i < count; i++) {
        const uint8_t *element = from + (size_t)places[i] * size;
        for (size_t row = 0; row < rows; row++)
            memcpy(to + row * to_pitch + i * size, element + row * from_pitch, size);
    }
}

MDR_INLINE void gather(const gather_job *job, size_t row, int size) {
    for (; row + TOGETHER <= job->rows; row += TOGETHER) gather_rows(job, row, TOGETHER, size);
    for (; row < job->rows; row++) gather_rows(job, row, 1, size);
}

#if MDR_HAVE_AVX2
enum { SIDE = 8, WIDEST = 1 << 16 };

MDR_AVX2 MDR_INLINE void transpose(__m128i *square) {
    for (int round = 0; round < 3; round++) {
        __m128i mixed[SIDE];
        for (int n = 0; n < SIDE / 2; n++) {
            mixed[2 * n] = _mm_unpacklo_epi16(square[n], square[n + SIDE / 2]);
            mixed[2 * n + 1] = _mm_unpackhi_epi16(square[n], square[n + SIDE / 2]);
        }
        for (int n = 0; n < SIDE; n++) square[n] = mixed[n];
    }
}

/* Eight rows of 16-bit values are turned into columns, so that one load serves a place in all.
 * The last square of each side overlaps the one before. */
MDR_AVX2 static void gather_turned(const gather_job *job, size_t first, __m128i_u *columns) {
    const size_t width = job->width, count = job->count;
    const uint16_t *from = (const uint16_t *)job->values + first * width;
    uint16_t *to = (uint16_t *)job->out + first * count;
    const int64_t *places = job->places;
    __m128i square[SIDE];
    for (size_t next = 0; next < width; next += SIDE) {
        size_t at = mdr_least(next, width - SIDE);
        for (int n = 0; n < SIDE; n++) square[n] = *(const __m128i_u *)(from + n * width + at);
        transpose(square);
        for (int n = 0; n < SIDE; n++) columns[at + n] = square[n];
    }
    for (size_t next = 0; next < count; next += SIDE) {
        size_t at = mdr_least(next, count - SIDE);
        for (int n = 0; n < SIDE; n++) square[n] = columns[places[at + n]];
        transpose(square);
        for (int n = 0; n < SIDE; n++) *(__m128i_u *)(to + n * count + at) = square[n];
    }
}

/* Returns the rows that it did: none unless most of a row is taken. */
static size_t gather_squares(const gather_job *job) {
    int suits = job->size == 2 && job->rows >= SIDE && job->width >= SIDE && job->width <= WIDEST &&
                job->count >= SIDE && 2 * job->count >= job->width;
    __m128i_u *columns = suits ? malloc(job->width * sizeof *columns) : NULL;
    size_t row = 0;
    for (; columns && row + SIDE <= job->rows; row += SIDE) gather_turned(job, row, columns);
    free(columns);
    return row;
}
#else
#define gather_squares(job) 0
#endif

int fields_gather(const gather_job *job, int vector) {
    for (size_t i = 0; i < job->count; i++)
        if ((uint64_t)job->places[i] >= job->width) return 0;
    size_t done = vector && mdr_cpu_has_avx2() ? gather_squares(job) : 0;
    MDR_BY_SIZE(job->size, gather, job, done);
    return 1;
}
