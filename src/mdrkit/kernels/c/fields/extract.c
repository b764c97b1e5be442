/* Checks a table of fixed fields, and chooses how to read it. */
#include "extract.h"

#define LEAST_FOR_VECTORS 8

int fields_valid(const field_spec *specs, size_t count, size_t slots) {
    for (size_t n = 0; n < count; n++) {
        const field_spec *spec = &specs[n];
        int64_t width = spec->width, size = width <= 8 ? 1 : width <= 16 ? 2 : width <= 32 ? 4 : 8;
        if (spec->kind == 'f') size = width == 64 ? 8 : width == 16 || width == 32 ? 4 : 0;
        else if (spec->kind != 'u' && spec->kind != 'i') return 0;
        if (width < 1 || width > 64 || !size || spec->size != size || (spec->little && width % 8) ||
            spec->offset != mdr_near(spec->offset) || (n && spec->offset < specs[n - 1].offset) ||
            spec->slot < 0 || (size_t)spec->slot + size > slots || (size_t)spec->index >= count)
            return 0;
    }
    return 1;
}

int extract_run(const extract_job *job, const field_spec *spec, int64_t element, int64_t end,
                size_t index, size_t count) {
    const uint64_t missing = mdr_missing((int)spec->kind, (int)spec->size);
    uint8_t *out = column_at(job, spec, index);
    int complete = 1;
    for (size_t n = 0; n < count; n++) {
        int64_t bit = element + spec->offset;
        int present = bit >= 0 && bit + spec->width <= end;
        mdr_put(out, n, (int)spec->size,
                present ? fields_read(job->rows.data, job->rows.size, bit, spec) : missing);
        complete &= present;
        element = mdr_clamp(element + job->stride, -3 * MDR_FAR, 3 * MDR_FAR);
    }
    return complete;
}

static int extract_rows(const extract_job *job) {
    int complete = 1;
    size_t index = job->begin;
    for (size_t row = job->rows.first; row < job->rows.stop; row++) {
        size_t count = mdr_row_count(&job->rows, row, job->end - index);
        int64_t element = mdr_row_start(&job->rows, row) + job->base;
        int64_t end = mdr_row_end(&job->rows, row);
        for (size_t n = 0; n < job->spec_count; n++)
            complete &= extract_run(job, &job->specs[n], element, end, index, count);
        index += count;
    }
    return complete;
}

int fields_extract(const extract_job *job, int vector) {
    vector = vector && mdr_cpu_has_avx2();
    if (!job->spec_count || job->end - job->begin < LEAST_FOR_VECTORS) return extract_rows(job);
    if (vector && extract_suits_packed(job)) return extract_packed(job);
    return extract_suits_tiles(job) ? extract_in_tiles(job, vector) : extract_rows(job);
}
