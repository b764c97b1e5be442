/* A state is the last six bits, the newest lowest, so states i and i + 32 lead to 2i and 2i + 1.
 * Metrics are 16-bit correlations, which take the symbols at their full resolution. Each bit must
 * wait for the one before, so two blocks are decoded side by side. */
#include "viterbi.h"

#define WORD_BITS (WORD_SYMBOLS / 2)
#define SPAN_WORDS (BLOCK_WORDS + 2 * MARGIN_WORDS)
#define LANES 2

typedef struct {
    _Alignas(32) int16_t metrics[LANES][64];
    _Alignas(32) int16_t sign1[32], sign2[32]; /* Of the symbols sent from state i to 2i. */
    int16_t first[LANES][WORD_BITS], second[LANES][WORD_BITS]; /* The symbols of one word. */
    /* For each bit and state, whether the better path came from the upper state. */
    uint64_t choices[SPAN_WORDS * WORD_BITS][LANES];
} trellis;

/* Loads each lane's word and rescales its metrics. A word before the stream wraps round to one
 * after it, and both are erased. */
MDR_INLINE void load_words(const symbol_stream *stream, size_t word, trellis *t) {
    for (int lane = 0; lane < LANES; lane++, word += BLOCK_WORDS) {
        int8_t padded[WORD_SYMBOLS] = {0};
        const int8_t *in = padded;
        int phase = 0;
        if (word < (stream->count + WORD_SYMBOLS - 1) / WORD_SYMBOLS) {
            phase = stream->phases[word];
            size_t start = word * WORD_SYMBOLS + (phase & PHASE_ODD), left = stream->count - start;
            in = stream->symbols + start;
            if (left < WORD_SYMBOLS) in = memcpy(padded, in, left);
        }
        int16_t sign = phase & PHASE_INVERTED ? -1 : 1, base = t->metrics[lane][0];
        for (int n = 0; n < WORD_BITS; n++) {
            int16_t a = in[2 * n], b = in[2 * n + 1];
            t->first[lane][n] = phase & PHASE_SWAPPED ? b : a;
            t->second[lane][n] = (int16_t)(sign * (phase & PHASE_SWAPPED ? a : b));
        }
        for (int i = 0; i < 64; i++) t->metrics[lane][i] = (int16_t)(t->metrics[lane][i] - base);
    }
}

MDR_INLINE uint64_t step_portable(trellis *t, int lane, int n) {
    int16_t next[64], *metrics = t->metrics[lane];
    uint8_t upper[64];
    for (int i = 0; i < 32; i++) {
        int16_t branch = (int16_t)(t->sign1[i] * t->first[lane][n] + t->sign2[i] * t->second[lane][n]);
        int16_t low0 = (int16_t)(metrics[i] + branch), high0 = (int16_t)(metrics[i + 32] - branch);
        int16_t low1 = (int16_t)(metrics[i] - branch), high1 = (int16_t)(metrics[i + 32] + branch);
        next[2 * i] = high0 > low0 ? high0 : low0;
        next[2 * i + 1] = high1 > low1 ? high1 : low1;
        upper[2 * i] = high0 > low0;
        upper[2 * i + 1] = high1 > low1;
    }
    memcpy(metrics, next, sizeof next);
    uint64_t chosen = 0;
    for (int i = 0; i < 64; i += 8) chosen |= mdr_load_be64(upper + i) * 0x8040201008040201 >> 56 << i;
    return chosen;
}

static void advance_portable(const symbol_stream *stream, size_t first, trellis *t) {
    for (size_t word = 0; word < SPAN_WORDS; word++) {
        load_words(stream, first + word, t);
        for (int n = 0; n < WORD_BITS; n++)
            for (int lane = 0; lane < LANES; lane++)
                t->choices[word * WORD_BITS + n][lane] = step_portable(t, lane, n);
    }
}

#if MDR_HAVE_AVX2
MDR_AVX2 MDR_INLINE uint32_t butterflies(__m256i low, __m256i high, __m256i branch, __m256i *out) {
    __m256i low0 = _mm256_add_epi16(low, branch), high0 = _mm256_sub_epi16(high, branch);
    __m256i low1 = _mm256_sub_epi16(low, branch), high1 = _mm256_add_epi16(high, branch);
    __m256i even = _mm256_max_epi16(low0, high0), odd = _mm256_max_epi16(low1, high1);
    __m256i front = _mm256_unpacklo_epi16(even, odd), back = _mm256_unpackhi_epi16(even, odd);
    out[0] = _mm256_inserti128_si256(front, _mm256_castsi256_si128(back), 1);
    out[1] = _mm256_permute2x128_si256(front, back, 0x31);
    __m256i upper = _mm256_blendv_epi8(_mm256_cmpgt_epi16(high1, low1), _mm256_cmpgt_epi16(high0, low0),
                                       _mm256_set1_epi16(0xFF));
    return (uint32_t)_mm256_movemask_epi8(upper);
}

MDR_AVX2 MDR_INLINE void step_avx2(trellis *t, int lane, int n, __m256i *metrics, uint64_t *chosen) {
    __m256i a = _mm256_set1_epi16(t->first[lane][n]), b = _mm256_set1_epi16(t->second[lane][n]), next[4];
    for (int i = 0; i < 2; i++) {
        __m256i branch = _mm256_add_epi16(_mm256_sign_epi16(a, ((const __m256i *)t->sign1)[i]),
                                          _mm256_sign_epi16(b, ((const __m256i *)t->sign2)[i]));
        uint32_t half = butterflies(metrics[i], metrics[i + 2], branch, next + 2 * i);
        memcpy((uint8_t *)chosen + 4 * i, &half, 4);
    }
    for (int i = 0; i < 4; i++) metrics[i] = next[i];
}

MDR_AVX2 static void advance_avx2(const symbol_stream *stream, size_t first, trellis *t) {
    for (size_t word = 0; word < SPAN_WORDS; word++) {
        __m256i metrics[LANES][4], *kept = (__m256i *)t->metrics;
        load_words(stream, first + word, t);
        for (int i = 0; i < 4 * LANES; i++) metrics[i / 4][i % 4] = kept[i];
        for (int n = 0; n < WORD_BITS; n++) {
            step_avx2(t, 0, n, metrics[0], &t->choices[word * WORD_BITS + n][0]);
            step_avx2(t, 1, n, metrics[1], &t->choices[word * WORD_BITS + n][1]);
        }
        for (int i = 0; i < 4 * LANES; i++) kept[i] = metrics[i / 4][i % 4];
    }
}
#endif

/* Follows the best paths back. A byte's bits are those of two states on the way. */
static void trace_back(const trellis *t, uint8_t out[LANES][4 * BLOCK_WORDS]) {
    uint64_t states[LANES] = {0};
    for (int lane = 0; lane < LANES; lane++)
        for (uint64_t i = 1; i < 64; i++)
            if (t->metrics[lane][i] > t->metrics[lane][states[lane]]) states[lane] = i;
    for (int byte = 4 * (BLOCK_WORDS + MARGIN_WORDS) - 1; byte >= 0; byte--)
        for (int lane = 0; lane < LANES; lane++) {
            uint64_t state = states[lane], bits = state;
            for (int n = 7; n >= 0; n--) {
                uint64_t upper = t->choices[MARGIN_WORDS * WORD_BITS + 8 * byte + n][lane] >> state & 1;
                state = state >> 1 | upper << 5;
                if (n == 6) bits |= state << 2;
            }
            states[lane] = state;
            if (byte < 4 * BLOCK_WORDS) out[lane][byte] = (uint8_t)bits;
        }
}

void viterbi_decode(const symbol_stream *stream, size_t first, size_t blocks, uint8_t *out) {
    void (*advance)(const symbol_stream *, size_t, trellis *) = advance_portable;
#if MDR_HAVE_AVX2
    if (stream->vector && mdr_cpu_has_avx2()) advance = advance_avx2;
#endif
    trellis t;
    for (int i = 0; i < 32; i++) {
        t.sign1[i] = __builtin_parity((unsigned)(2 * i & stream->g1)) ? 1 : -1;
        t.sign2[i] = __builtin_parity((unsigned)(2 * i & stream->g2)) ? 1 : -1;
    }
    for (size_t block = 0; block < blocks; block += LANES) {
        uint8_t bytes[LANES][4 * BLOCK_WORDS];
        size_t wanted = blocks - block < LANES ? blocks - block : LANES;
        memset(t.metrics, 0, sizeof t.metrics);
        advance(stream, first + block * BLOCK_WORDS - MARGIN_WORDS, &t);
        trace_back(&t, bytes);
        memcpy(out + block * sizeof bytes[0], bytes, wanted * sizeof bytes[0]);
    }
}
