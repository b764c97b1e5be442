/* Arithmetic on whole columns, which leaves a placeholder under the mask in the same pass. */
#include "fields.h"

/* In the outputs' own width, so that the compiler fills its vectors. */
#define BY_TYPE(SIZE, LOOP)                \
    if ((SIZE) == 1) LOOP(uint8_t)         \
    else if ((SIZE) == 2) LOOP(uint16_t)   \
    else if ((SIZE) == 4) LOOP(uint32_t)   \
    else LOOP(uint64_t)

MDR_INLINE void slice_from(const slice_job *job, int size) {
    const void *restrict values = job->values;
    const uint8_t *restrict missing = job->missing;
    const size_t count = job->count;
    const int shift = job->shift & (8 * size - 1);
#define SLICE(TYPE)                                                                        \
    {                                                                                      \
        TYPE *restrict out = job->out;                                                     \
        const TYPE keep = (TYPE)job->keep, fill = (TYPE)job->fill;                         \
        for (size_t i = 0; i < count; i++) {                                               \
            uint64_t wide = mdr_get(values, i, size);                                      \
            TYPE value = (TYPE)(size == 8 ? wide >> shift : (uint32_t)wide >> shift);      \
            out[i] = missing[i] ? fill : value & keep;                                     \
        }                                                                                  \
    }
    BY_TYPE(job->out_size, SLICE)
}

MDR_INLINE void slice(const slice_job *job) {
    MDR_BY_SIZE(job->size, slice_from, job);
}

MDR_INLINE void add(const add_job *job) {
    const uint8_t *restrict first_missing = job->missing[0];
    const uint8_t *restrict second_missing = job->missing[1];
    uint8_t *restrict absent = job->absent;
    const size_t count = job->count;
#define ADD(TYPE)                                                             \
    {                                                                         \
        const TYPE *restrict first = job->values[0];                          \
        const TYPE *restrict second = job->values[1];                         \
        TYPE *restrict out = job->out;                                        \
        const TYPE bias = (TYPE)job->bias, most = (TYPE)job->most;            \
        for (size_t i = 0; i < count; i++) {                                  \
            TYPE sum = (TYPE)(first[i] + second[i] - bias);                   \
            uint8_t lacking = first_missing[i] | second_missing[i];           \
            uint8_t gone = (sum > most) | (lacking != 0);                     \
            out[i] = sum | (TYPE)-(TYPE)gone;                                 \
            absent[i] = gone;                                                 \
        }                                                                     \
    }
    BY_TYPE(job->size, ADD)
}

#if MDR_HAVE_AVX2
MDR_AVX2 static void slice_avx2(const slice_job *job) { slice(job); }
MDR_AVX2 static void add_avx2(const add_job *job) { add(job); }
#else
#define slice_avx2 slice
#define add_avx2 add
#endif

void fields_slice(const slice_job *job, int vector) {
    if (vector && mdr_cpu_has_avx2()) slice_avx2(job);
    else slice(job);
}

void fields_add(const add_job *job, int vector) {
    if (vector && mdr_cpu_has_avx2()) add_avx2(job);
    else add(job);
}
