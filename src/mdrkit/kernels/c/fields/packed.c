/* Arrays of narrow integers. Eight values span a whole number of bytes, so one byte shuffle
 * and one set of shifts serve a whole run. */
#include "extract.h"

#if MDR_HAVE_AVX2

typedef struct {
    const uint8_t *low, *high; /* the 16 bytes that hold values 0-3, and values 4-7 */
    size_t step;
    __m256i shuffle, left, right, sign;
} lanes;

MDR_AVX2 MDR_INLINE __m256i eight_values(const lanes *from, size_t byte) {
    __m256i bytes = _mm256_loadu2_m128i((const __m128i_u *)(from->high + byte),
                                        (const __m128i_u *)(from->low + byte));
    __m256i top = _mm256_sllv_epi32(_mm256_shuffle_epi8(bytes, from->shuffle), from->left);
    __m256i values = _mm256_srlv_epi32(top, from->right);
    return _mm256_sub_epi32(_mm256_xor_si256(values, from->sign), from->sign);
}

MDR_AVX2 MDR_INLINE void store_eight(uint8_t *out, __m256i values, int is_signed, int size) {
    __m128i low = _mm256_castsi256_si128(values), high = _mm256_extracti128_si256(values, 1);
    if (size == 8) {
        _mm256_storeu_si256((__m256i_u *)out,
                            is_signed ? _mm256_cvtepi32_epi64(low) : _mm256_cvtepu32_epi64(low));
        _mm256_storeu_si256((__m256i_u *)out + 1,
                            is_signed ? _mm256_cvtepi32_epi64(high) : _mm256_cvtepu32_epi64(high));
    } else if (size == 4) {
        _mm256_storeu_si256((__m256i_u *)out, values);
    } else {
        __m128i words = is_signed ? _mm_packs_epi32(low, high) : _mm_packus_epi32(low, high);
        if (size == 2) _mm_storeu_si128((__m128i_u *)out, words);
        else if (is_signed) _mm_storel_epi64((__m128i_u *)out, _mm_packs_epi16(words, words));
        else _mm_storel_epi64((__m128i_u *)out, _mm_packus_epi16(words, words));
    }
}

MDR_AVX2 MDR_INLINE void store_groups(lanes from, uint8_t *out, size_t first, size_t stop,
                                      size_t step, int is_signed, int size) {
    for (size_t group = first, byte = 0; group < stop; group += step, byte += from.step)
        store_eight(out + 8 * size * group, eight_values(&from, byte), is_signed, size);
}

/* For the eight values from `bit` on, and those every `step` bytes after them. */
MDR_AVX2 MDR_INLINE lanes lanes_at(const packed_run *run, int64_t bit, size_t step) {
    int width = run->width, stride = (int)run->stride, in_word = 8 * run->word_bytes - 1;
    int low_bit = bit & in_word, high_bit = (low_bit + 4 * stride) & in_word;
    int from_low = run->lsb_first || run->little;
    __m256i bits = _mm256_add_epi32(
        _mm256_setr_m128i(_mm_set1_epi32(low_bit), _mm_set1_epi32(high_bit)),
        _mm256_mullo_epi16(_mm256_setr_epi32(0, 1, 2, 3, 0, 1, 2, 3), _mm256_set1_epi32(stride)));
    __m256i bytes = _mm256_mullo_epi32(_mm256_srli_epi32(bits, 3), _mm256_set1_epi32(0x01010101));
    __m256i skip = _mm256_and_si256(bits, _mm256_set1_epi32(7));
    bytes = _mm256_add_epi32(bytes, _mm256_set1_epi32(from_low ? 0x03020100 : 0x00010203));
    return (lanes){
        .low = run->data + (bit - low_bit) / 8,
        .high = run->data + (bit + 4 * stride - high_bit) / 8,
        .step = step,
        .shuffle = _mm256_xor_si256(bytes, _mm256_set1_epi8((char)(run->word_bytes - 1))),
        .left = from_low ? _mm256_sub_epi32(_mm256_set1_epi32(32 - width), skip) : skip,
        .right = _mm256_set1_epi32(32 - width),
        .sign = _mm256_set1_epi32((int)((uint32_t)run->is_signed << (width - 1))),
    };
}

/* Whether each value lies within a 32-bit lane, and four of them within 16 bytes. */
static int fits_lanes(const packed_run *run) {
    int whole_bytes = (run->bit | run->stride) % 8 == 0;
    return run->stride >= 1 && run->stride <= (run->word_bytes > 1 ? 24 : 32) &&
           run->width <= (whole_bytes ? 32 : 25) && (whole_bytes || !run->little);
}

MDR_AVX2 size_t fields_packed(const packed_run *run, void *out, int size, size_t count,
                              size_t room) {
    if (!fits_lanes(run) || run->width > 8 * size) return 0;
    size_t stride = (size_t)run->stride, reach = ((size_t)run->bit + 4 * stride) / 8 + 16;
    size_t groups = mdr_least((count + 7) / 8, room / 8);
    if (reach > run->size) return 0;
    if (reach + groups * stride > run->size) groups = (run->size - reach) / stride;
    /* Groups lie alike in their words every `word_bytes` groups, so take that many passes. */
    size_t passes = (size_t)run->word_bytes;
    for (size_t pass = 0; pass < passes && pass < groups; pass++) {
        lanes from = lanes_at(run, run->bit + (int64_t)(8 * stride * pass), stride * passes);
        MDR_BY_SIZE(size, store_groups, from, out, pass, groups, passes, run->is_signed);
    }
    return mdr_least(count, 8 * groups);
}

#define ROWS_AT_ONCE 1024 /* few enough to stay in the cache from one field to the next */
#define OVERREAD_BYTES 64

static packed_run run_of(const extract_job *job, const field_spec *spec, int64_t bit) {
    return (packed_run){job->rows.data,
                        job->rows.size,
                        bit,
                        job->stride,
                        (int)spec->width,
                        spec->kind == 'i',
                        spec->little != 0,
                        1,
                        0};
}

int extract_suits_packed(const extract_job *job) {
    size_t rows = job->rows.stop - job->rows.first;
    if (job->end - job->begin < 2 * rows || job->rows.size < OVERREAD_BYTES) return 0;
    for (const field_spec *spec = job->specs; spec < job->specs + job->spec_count; spec++) {
        packed_run run = run_of(job, spec, job->base + spec->offset);
        if (!fits_lanes(&run) || (spec->kind == 'f' && spec->width == 16)) return 0;
    }
    return 1;
}

/* A row that is cut short, lies near an end of the buffer or the output, or is out of step. */
MDR_AVX2 static int odd_row(const extract_job *job, const field_spec *spec, size_t row,
                            size_t index, size_t count) {
    int64_t element = mdr_row_start(&job->rows, row) + job->base, bit = element + spec->offset;
    int64_t end = mdr_row_end(&job->rows, row), spare = end - bit - spec->width;
    packed_run run = run_of(job, spec, bit);
    size_t done = 0;
    if (bit >= 0 && spare >= 0)
        done = fields_packed(&run, column_at(job, spec, index), (int)spec->size,
                             mdr_least(count, (size_t)(spare / job->stride + 1)), job->end - index);
    return extract_run(job, spec, element + (int64_t)done * job->stride, end, index + done,
                       count - done);
}

/* One field of the job's rows; `next` gets the place after their values. Every row writes at least
 * eight values, for the next to overwrite, and absent rows go the way of the rest, so that the
 * processor has little to guess. */
MDR_AVX2 MDR_INLINE int packed_rows(const extract_job *job, const field_spec *spec, size_t *next,
                                    int size) {
    const mdr_rows rows = job->rows;
    const int64_t offset = job->base + spec->offset, stride = job->stride, width = spec->width;
    const int64_t last_safe = 8 * (int64_t)(rows.size - OVERREAD_BYTES);
    const int is_signed = spec->kind == 'i';
    const uint64_t missing = mdr_missing((int)spec->kind, size);
    const __m256i blank = _mm256_set1_epi32((int)(is_signed ? -missing : missing));
    uint8_t *column = column_at(job, spec, 0);
    size_t index = job->begin, stop = job->end;
    lanes by_phase[8];
    int usable = 0, complete = 1;
    for (int phase = 0; phase < 8; phase++) {
        packed_run run = run_of(job, spec, phase);
        by_phase[phase] = lanes_at(&run, phase, (size_t)stride);
        usable |= fits_lanes(&run) << phase;
    }
    for (size_t row = rows.first, count; row < rows.stop; row++, index += count) {
        count = mdr_row_count(&rows, row, stop - index);
        int64_t bit = mdr_row_start(&rows, row) + offset, end = mdr_row_end(&rows, row);
        int64_t absent = -(int64_t)(end == 0), length = (int64_t)count * stride;
        bit &= ~absent;
        if ((bit < 0) | (bit + length > last_safe) | (index + count + 8 > stop) |
            !(usable >> (bit & 7) & 1) | (((bit + length - stride + width) & ~absent) > end)) {
            complete &= odd_row(job, spec, row, index, count);
            continue;
        }
        const lanes from = by_phase[bit & 7];
        const __m256i mask = _mm256_set1_epi32((int)absent);
        size_t byte = (size_t)bit / 8, done = 0;
        do {
            __m256i values = _mm256_blendv_epi8(eight_values(&from, byte), blank, mask);
            store_eight(column + (index + done) * size, values, is_signed, size);
            byte += from.step;
        } while ((done += 8) < count);
        complete &= !(absent & count);
    }
    *next = index;
    return complete;
}

MDR_AVX2 int extract_packed(const extract_job *job) {
    extract_job part = *job;
    int complete = 1;
    for (size_t next = job->begin; part.rows.first < job->rows.stop; part.begin = next) {
        part.rows.stop = mdr_least(part.rows.first + ROWS_AT_ONCE, job->rows.stop);
        for (const field_spec *spec = job->specs; spec < job->specs + job->spec_count; spec++)
            complete &= MDR_BY_SIZE(spec->size, packed_rows, &part, spec, &next);
        part.rows.first = part.rows.stop;
    }
    return complete;
}

#else

int extract_suits_packed(const extract_job *job) { return (void)job, 0; }

int extract_packed(const extract_job *job) { return (void)job, 0; }

size_t fields_packed(const packed_run *run, void *out, int size, size_t count, size_t room) {
    (void)run, (void)out, (void)size, (void)count, (void)room;
    return 0;
}

#endif
