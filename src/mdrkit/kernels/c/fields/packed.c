/* Long arrays of narrow integers. Eight values span a whole number of bytes, so one byte shuffle
 * and one set of shifts serve a whole run. */
#include "fields.h"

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

MDR_AVX2 MDR_INLINE void store_groups(lanes from, uint8_t *column, size_t first, size_t stop,
                                      size_t step, int is_signed, int size) {
    for (size_t group = first, byte = 0; group < stop; group += step, byte += from.step) {
        uint8_t *out = column + 8 * size * group;
        __m256i values = eight_values(&from, byte);
        __m128i low = _mm256_castsi256_si128(values), high = _mm256_extracti128_si256(values, 1);
        if (size == 8) {
            _mm256_storeu_si256((__m256i_u *)out, is_signed ? _mm256_cvtepi32_epi64(low)
                                                            : _mm256_cvtepu32_epi64(low));
            _mm256_storeu_si256((__m256i_u *)out + 1, is_signed ? _mm256_cvtepi32_epi64(high)
                                                                : _mm256_cvtepu32_epi64(high));
        } else if (size == 4) {
            _mm256_storeu_si256((__m256i_u *)out, values);
        } else {
            __m128i words = is_signed ? _mm_packs_epi32(low, high) : _mm_packus_epi32(low, high);
            if (size == 2) _mm_storeu_si128((__m128i_u *)out, words);
            else if (is_signed) _mm_storel_epi64((__m128i_u *)out, _mm_packs_epi16(words, words));
            else _mm_storel_epi64((__m128i_u *)out, _mm_packus_epi16(words, words));
        }
    }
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

MDR_AVX2 size_t fields_packed(const packed_run *run, void *out, int size, size_t count,
                              size_t room) {
    int whole_bytes = (run->bit | run->stride) % 8 == 0;
    if (run->stride < 1 || run->stride > (run->word_bytes > 1 ? 24 : 32) ||
        run->width > (whole_bytes ? 32 : 25) || run->width > 8 * size ||
        (run->little && !whole_bytes))
        return 0;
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

#else

size_t fields_packed(const packed_run *run, void *out, int size, size_t count, size_t room) {
    (void)run, (void)out, (void)size, (void)count, (void)room;
    return 0;
}

#endif
