/* The same choice of elements from every row of a matrix. */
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

MDR_INLINE void gather(const gather_job *job, int size) {
    size_t row = 0;
    for (; row + TOGETHER <= job->rows; row += TOGETHER) gather_rows(job, row, TOGETHER, size);
    for (; row < job->rows; row++) gather_rows(job, row, 1, size);
}

int fields_gather(const gather_job *job) {
    for (size_t i = 0; i < job->count; i++)
        if ((uint64_t)job->places[i] >= job->width) return 0;
    MDR_BY_SIZE(job->size, gather, job);
    return 1;
}
