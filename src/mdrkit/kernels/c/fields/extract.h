/* The ways to do an extract_job. Each returns whether every value was present. */
#ifndef MDRKIT_EXTRACT_H
#define MDRKIT_EXTRACT_H

#include "fields.h"

MDR_INLINE uint8_t *column_at(const extract_job *job, const field_spec *spec, size_t index) {
    return job->out + (size_t)spec->slot * job->pitch + index * (size_t)spec->size;
}

/* One field of `count` elements from bit `element` on, a value at a time with every check. */
int extract_run(const extract_job *job, const field_spec *spec, int64_t element, int64_t end,
                size_t index, size_t count);

/* For arrays of narrow elements. Needs AVX2. */
int extract_suits_packed(const extract_job *job);
int extract_packed(const extract_job *job);

/* For most else. Returns -1 if memory ran out. */
int extract_suits_tiles(const extract_job *job);
int extract_in_tiles(const extract_job *job, int vector);

#endif
