/* Blocks of every option but runs of zeros, eight samples at a time. */
#include "rice.h"

#if MDR_HAVE_AVX2

#define MOST_LOW_BITS 25 /* what a 32-bit lane holds at any bit offset */

/* At least the next 57 bits, then zeros. */
MDR_AVX2 MDR_INLINE uint64_t window(const uint8_t *data, uint64_t bit) {
    return mdr_load_be64(data + bit / 8) << (bit & 7);
}

/* Reads `count` unary codewords, at most eight, from the top of `ahead` into the bytes of `values`,
 * the first lowest. Returns their length in bits, or 0 if they are not all there. */
MDR_AVX2 MDR_INLINE uint64_t take_unary(uint64_t ahead, int count, uint64_t *values) {
    int ones = __builtin_popcountll(ahead);
    if (ones < count) return 0;
    uint64_t after = _tzcnt_u64(_pdep_u64((uint64_t)1 << (ones - count), ahead));
    uint64_t rest = ahead >> after, length = 64 - after, to_end = length;
    for (int n = count - 1; n > 0; n--) { /* the bits from the start of each to the end of all */
        rest = _blsr_u64(rest);
        to_end |= _tzcnt_u64(rest) << 8 * n;
    }
    *values = to_end - (to_end >> 8) - (0x0101010101010101 >> (64 - 8 * count));
    return length;
}

/* The same for the four codewords of the second extension that stand for eight values. */
MDR_AVX2 MDR_INLINE uint64_t take_pairs(uint64_t ahead, uint64_t *values) {
    const __m128i firsts = _mm_setr_epi8(0, 1, 0, 2, 1, 0, 3, 2, 1, 0, 4, 3, 2, 1, 0, 5);
    const __m128i seconds = _mm_setr_epi8(0, 0, 1, 0, 1, 2, 0, 1, 2, 3, 0, 1, 2, 3, 4, 0);
    uint64_t four = 0, length = take_unary(ahead, 4, &four);
    __m128i codes = _mm_cvtsi64_si128((int64_t)four);
    *values = (uint64_t)_mm_cvtsi128_si64(
        _mm_unpacklo_epi8(_mm_shuffle_epi8(firsts, codes), _mm_shuffle_epi8(seconds, codes)));
    return four & 0xF0F0F0F0 ? 0 : length;
}

/* Eight values of `k` bits (0 to MOST_LOW_BITS) from `bit` on. */
MDR_AVX2 MDR_INLINE __m256i eight_fields(const uint8_t *data, uint64_t bit, uint32_t k) {
    const __m256i spread = _mm256_broadcastsi128_si256(
        _mm_setr_epi8(0, 0, 0, 0, 4, 4, 4, 4, 8, 8, 8, 8, 12, 12, 12, 12));
    __m256i widths = _mm256_set1_epi32((int)k);
    __m256i bits =
        _mm256_add_epi32(_mm256_mullo_epi16(widths, _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7)),
                         _mm256_set1_epi32(bit & 7));
    __m256i places = _mm256_shuffle_epi8(_mm256_srli_epi32(bits, 3), spread);
    places = _mm256_sub_epi8(places, _mm256_shuffle_epi8(places, _mm256_setzero_si256()));
    __m256i bytes = _mm256_loadu2_m128i((const __m128i_u *)(data + (bit + 4 * k) / 8),
                                        (const __m128i_u *)(data + bit / 8));
    bytes = _mm256_shuffle_epi8(bytes, _mm256_add_epi8(places, _mm256_set1_epi32(0x00010203)));
    return _mm256_srlv_epi32(_mm256_sllv_epi32(bytes, _mm256_and_si256(bits, _mm256_set1_epi32(7))),
                             _mm256_sub_epi32(_mm256_set1_epi32(32), widths));
}

MDR_AVX2 MDR_INLINE int all_at_most(__m256i values, __m256i limits) {
    return _mm256_movemask_epi8(_mm256_cmpeq_epi32(_mm256_min_epu32(values, limits), values)) == -1;
}

/* Unmaps on the guess that no sample is near enough to an end of the range to be mapped
 * specially, which makes the samples a running sum. Returns whether the guess held. */
MDR_AVX2 MDR_INLINE int eight_sums(__m256i mapped, __m256i last, __m256i most, __m256i *samples) {
    __m256i odd = _mm256_srai_epi32(_mm256_slli_epi32(mapped, 31), 31);
    __m256i errors = _mm256_xor_si256(_mm256_srli_epi32(mapped, 1), odd);
    __m256i sums = _mm256_add_epi32(errors, _mm256_slli_si256(errors, 4));
    sums = _mm256_add_epi32(sums, _mm256_slli_si256(sums, 8));
    __m256i halves = _mm256_shuffle_epi32(sums, 0xFF);
    sums = _mm256_add_epi32(sums, _mm256_permute2x128_si256(halves, halves, 0x08));
    *samples = _mm256_add_epi32(sums, last);
    __m256i predictions = _mm256_sub_epi32(*samples, errors);
    __m256i margins = _mm256_min_epu32(predictions, _mm256_xor_si256(predictions, most));
    return all_at_most(mapped, _mm256_add_epi32(margins, margins));
}

MDR_AVX2 static __attribute__((noinline)) __m256i eight_unmapped(__m256i mapped, uint32_t last,
                                                                 uint32_t most) {
    uint32_t values[8];
    _mm256_storeu_si256((__m256i_u *)values, mapped);
    for (int n = 0; n < 8; n++) values[n] = last = rice_unmap(values[n], last, most);
    return _mm256_setr_epi32(values[0], values[1], values[2], values[3], values[4], values[5],
                             values[6], values[7]);
}

MDR_AVX2 MDR_INLINE void store_eight(uint8_t *out, __m256i samples, __m256i sign, int size) {
    if (size == 4) {
        _mm256_storeu_si256((__m256i_u *)out, _mm256_sub_epi32(samples, sign));
        return;
    }
    __m128i signs = _mm_packus_epi32(_mm256_castsi256_si128(sign), _mm256_castsi256_si128(sign));
    __m128i words = _mm_sub_epi16(
        _mm_packus_epi32(_mm256_castsi256_si128(samples), _mm256_extracti128_si256(samples, 1)),
        signs);
    if (size == 2) _mm_storeu_si128((__m128i_u *)out, words);
    else
        _mm_storel_epi64((__m128i_u *)out,
                         _mm_shuffle_epi8(words, _mm_set1_epi64x(0x0E0C0A0806040200)));
}

/* Reads a block's option and its unary part, the values' high bits, leaving `bit` at their low
 * bits. Returns how many of those each has: more than MOST_LOW_BITS if the block is unusual. */
MDR_AVX2 MDR_INLINE uint32_t take_highs(const rice_stream *s, uint64_t *bit, int groups,
                                        uint64_t *highs) {
    uint64_t ahead = window(s->data, *bit);
    uint32_t id = (uint32_t)(ahead >> (64 - s->id_bits));
    *bit += s->id_bits;
    ahead <<= s->id_bits;
    if (id == (1u << s->id_bits) - 1) return (uint32_t)s->bits;
    if (!id) {
        if (!(ahead >> 63)) return UINT32_MAX;
        ++*bit;
        ahead <<= 1;
    }
    for (int group = 0; group < groups; group++, ahead = window(s->data, *bit)) {
        uint64_t length =
            id ? take_unary(ahead, 8, &highs[group]) : take_pairs(ahead, &highs[group]);
        if (!length) return UINT32_MAX;
        *bit += length;
    }
    return id ? id - 1 : 0;
}

MDR_AVX2 MDR_INLINE size_t usual_blocks(rice_stream *s, size_t blocks, int groups, int size) {
    const rice_stream at = *s;
    const __m256i most = _mm256_set1_epi32((int)s->most), sign = _mm256_set1_epi32((int)s->sign);
    const int64_t last_safe = 8 * ((int64_t)s->size - groups * (8 + MOST_LOW_BITS) - 24);
    uint8_t *out = (uint8_t *)s->out + s->done * size;
    __m256i last = _mm256_set1_epi32((int)s->last);
    int64_t start = s->bit;
    size_t done = 0;
    for (; done < blocks && start <= last_safe; done++, out += 8 * groups * size) {
        uint64_t bit = (uint64_t)start, highs[RICE_MOST_BLOCK / 8] = {0};
        uint32_t k = take_highs(&at, &bit, groups, highs);
        if (k > MOST_LOW_BITS || (int64_t)(bit + 8 * groups * k) > at.end) break;
        __m256i before = last;
        for (int group = 0; group < groups; group++, bit += 8 * k) {
            __m256i high = _mm256_cvtepu8_epi32(_mm_cvtsi64_si128((int64_t)highs[group]));
            __m256i coded = _mm256_or_si256(_mm256_sllv_epi32(high, _mm256_set1_epi32((int)k)),
                                            eight_fields(at.data, bit, k));
            __m256i samples;
            if (!at.predicted || __builtin_expect(!eight_sums(coded, before, most, &samples), 0)) {
                if (!all_at_most(coded, most)) goto stop;
                samples = at.predicted
                              ? eight_unmapped(coded, _mm256_cvtsi256_si32(before), at.most)
                              : _mm256_xor_si256(coded, sign);
            }
            before = _mm256_permutevar8x32_epi32(samples, _mm256_set1_epi32(7));
            store_eight(out + 8 * group * size, samples, sign, size);
        }
        last = before;
        start = (int64_t)bit;
    }
stop:
    s->bit = start;
    s->last = (uint32_t)_mm256_cvtsi256_si32(last);
    s->done += done * 8 * groups;
    return done;
}

MDR_AVX2 MDR_INLINE size_t usual_blocks_sized(rice_stream *s, size_t blocks, int size) {
    if (s->block == 8) return usual_blocks(s, blocks, 1, size);
    if (s->block == 16) return usual_blocks(s, blocks, 2, size);
    return usual_blocks(s, blocks, s->block == 32 ? 4 : 8, size);
}

MDR_AVX2 size_t rice_usual_blocks(rice_stream *s, size_t blocks) {
    if (s->bits <= 8) return usual_blocks_sized(s, blocks, 1);
    return s->bits <= 16 ? usual_blocks_sized(s, blocks, 2) : usual_blocks_sized(s, blocks, 4);
}

#else

size_t rice_usual_blocks(rice_stream *s, size_t blocks) {
    (void)s, (void)blocks;
    return 0;
}

#endif
