/* A block is checked by dividing it by the generator, four symbols a step and several codewords
 * at once. Only a codeword with a remainder goes on to Berlekamp-Massey. */
#include "reed_solomon.h"

#define LOG_ZERO 510
#define MAX_ERRORS (RS_MAX_CHECKS / 2)

typedef union {
    uint8_t bytes[RS_MAX_CHECKS];
    uint64_t words[RS_MAX_CHECKS / 8];
} rs_remainder;

static int mod255(int n) { return (n % 255 + 255) % 255; }

MDR_INLINE uint8_t multiply(const rs_code *code, uint8_t a, uint8_t b) {
    return code->exp[code->log[a] + code->log[b]];
}

static int init_field(rs_code *code, int field) {
    int value = 1;
    for (int n = 0; n < 256; n++) code->log[n] = LOG_ZERO;
    for (int power = 0; power < 255; power++) {
        if (!value || code->log[value] != LOG_ZERO) return 0;
        code->exp[power] = code->exp[power + 255] = (uint8_t)value;
        code->log[value] = (uint16_t)power;
        value = value & 0x80 ? (value << 1) ^ field : value << 1;
    }
    return value == 1;
}

static int trace(const rs_code *code, uint8_t value) {
    uint8_t sum = 0;
    for (int n = 0; n < 8; n++, value = multiply(code, value, value)) sum ^= value;
    return sum;
}

static int init_basis(rs_code *code, int dual) {
    for (int value = 1; value < 256; value++) {
        int wire = dual ? 0 : value;
        for (int n = 0; dual && n < 8; n++)
            wire = wire << 1 | trace(code, multiply(code, (uint8_t)value, code->exp[dual * n % 255]));
        if (!wire) return 0;
        code->to_wire[value] = (uint8_t)wire;
        code->from_wire[wire] = (uint8_t)value;
    }
    return 1;
}

static void init_division(rs_code *code) {
    uint8_t generator[RS_MAX_CHECKS + 1] = {1};
    for (int j = 0; j < code->checks; j++) {
        int root = mod255((code->first_root + j) * code->root_step);
        for (int i = j + 1; i > 0; i--) generator[i] ^= multiply(code, generator[i - 1], code->exp[root]);
        for (int i = 0; i < code->checks; i++) code->weight[i][j] = (uint8_t)mod255(-root * (i + 1));
    }
    for (int value = 0; value < 256; value++) {
        uint8_t rest[RS_MAX_CHECKS + 1] = {code->from_wire[value]};
        for (int n = 0; n < 4; n++) {
            uint8_t top = rest[0];
            for (int i = 0; i < code->checks; i++) {
                rest[i] = rest[i + 1] ^ multiply(code, top, generator[i + 1]);
                code->step[n][value][i] = code->to_wire[rest[i]];
            }
        }
    }
}

int rs_init(rs_code *code, int checks, int field, int first_root, int root_step, int dual) {
    if (checks < 2 || checks > RS_MAX_CHECKS || checks % 2 || field >> 8 != 1) return 0;
    if (first_root < 0 || first_root > 254 || dual < 0 || dual > 254) return 0;
    if (root_step < 1 || root_step > 254 || !(root_step % 3 && root_step % 5 && root_step % 17)) return 0;
    memset(code, 0, sizeof *code);
    code->checks = checks;
    code->first_root = first_root;
    code->root_step = root_step;
    if (!init_field(code, field) || !init_basis(code, dual)) return 0;
    init_division(code);
    return 1;
}

int rs_fits(const rs_code *code, size_t size, int interleave) {
    if (interleave < 1 || interleave > RS_MAX_INTERLEAVE || size % (size_t)interleave) return 0;
    size_t length = size / (size_t)interleave;
    return length > (size_t)code->checks && length <= 255;
}

/* Each divide_ function continues the division of neighbouring codewords, four symbols a step. */

static void divide_portable(const rs_code *code, const uint8_t *at, int steps, int stride, rs_remainder *rest) {
    for (; steps--; at += 4 * stride)
        for (int lane = 0; lane < stride; lane++) {
            uint8_t *bytes = rest[lane].bytes;
            uint64_t *words = rest[lane].words, next[4], row[4];
            for (int i = 0; i < 4; i++) {
                uint64_t later = i < 3 ? words[i + 1] : 0;
                next[i] = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? words[i] >> 32 | later << 32
                                                                    : words[i] << 32 | later >> 32;
            }
            for (int n = 0; n < 4; n++) {
                memcpy(row, code->step[3 - n][bytes[n] ^ at[n * stride + lane]], sizeof row);
                for (int i = 0; i < 4; i++) next[i] ^= row[i];
            }
            memcpy(words, next, sizeof next);
        }
}

#if MDR_HAVE_AVX2
MDR_AVX2 MDR_INLINE void divide_lanes(const rs_code *code, const uint8_t *at, int steps, int stride,
                                      const int lanes, rs_remainder *rest) {
    const __m256i down = _mm256_setr_epi32(1, 2, 3, 4, 5, 6, 7, 0), zero = _mm256_setzero_si256();
    __m256i sums[8];
    for (int lane = 0; lane < lanes; lane++) sums[lane] = _mm256_loadu_si256((void *)&rest[lane]);
    for (; steps--; at += 4 * stride) {
#pragma GCC unroll 8
        for (int lane = 0; lane < lanes; lane++) {
            uint32_t top = (uint32_t)_mm_cvtsi128_si32(_mm256_castsi256_si128(sums[lane]));
            __m256i sum = _mm256_blend_epi32(_mm256_permutevar8x32_epi32(sums[lane], down), zero, 0x80);
#define ROW(n) _mm256_load_si256((const void *)code->step[3 - n][(uint8_t)(top >> 8 * n) ^ at[n * stride + lane]])
            sums[lane] = (sum ^ ROW(0) ^ ROW(1)) ^ (ROW(2) ^ ROW(3));
#undef ROW
        }
    }
    for (int lane = 0; lane < lanes; lane++) _mm256_storeu_si256((void *)&rest[lane], sums[lane]);
}

MDR_AVX2 static void divide_avx2(const rs_code *code, const uint8_t *at, int steps, int stride,
                                 rs_remainder *rest) {
    /* Constant lane counts keep the sums in registers. */
    if (stride == 4) return divide_lanes(code, at, steps, 4, 4, rest);
    if (stride == 5) return divide_lanes(code, at, steps, 5, 5, rest);
    int lane = 0;
    for (; lane + 4 <= stride; lane += 4) divide_lanes(code, at + lane, steps, stride, 4, rest + lane);
    for (; lane + 2 <= stride; lane += 2) divide_lanes(code, at + lane, steps, stride, 2, rest + lane);
    if (lane < stride) divide_lanes(code, at + lane, steps, stride, 1, rest + lane);
}
#endif

/* The remainders of each codeword's first `length` symbols, times x^checks. */
static void divide(const rs_code *code, const uint8_t *block, int length, int interleave,
                   rs_remainder *rest, int vector) {
    int odd = length % 4;
    for (int lane = 0; lane < interleave; lane++) {
        uint64_t sum[4] = {0}, row[4];
        for (int n = 0; n < odd; n++) {
            memcpy(row, code->step[odd - 1 - n][block[n * interleave + lane]], sizeof row);
            for (int i = 0; i < 4; i++) sum[i] ^= row[i];
        }
        memcpy(&rest[lane], sum, sizeof sum);
    }
    block += odd * interleave;
#if MDR_HAVE_AVX2
    if (vector && mdr_cpu_has_avx2()) return divide_avx2(code, block, length / 4, interleave, rest);
#endif
    (void)vector;
    divide_portable(code, block, length / 4, interleave, rest);
}

void rs_encode(const rs_code *code, uint8_t *block, size_t size, int interleave, int vector) {
    rs_remainder rest[RS_MAX_INTERLEAVE];
    int length = (int)size / interleave - code->checks;
    divide(code, block, length, interleave, rest, vector);
    for (int i = 0; i < code->checks; i++)
        for (int lane = 0; lane < interleave; lane++)
            block[(length + i) * interleave + lane] = rest[lane].bytes[i];
}

static void find_syndromes(const rs_code *code, const rs_remainder *rest, uint8_t *syndromes) {
    for (int i = 0; i < code->checks; i++) {
        const uint8_t *times = code->exp + code->log[code->from_wire[rest->bytes[i]]];
        for (int j = 0; j < code->checks; j++) syndromes[j] ^= times[code->weight[i][j]];
    }
}

/* Term `n` of the product of the syndromes and a polynomial of the given degree. */
MDR_INLINE uint8_t product_term(const rs_code *code, const uint8_t *syndromes, const uint8_t *poly,
                                int degree, int n) {
    uint8_t sum = 0;
    for (int i = 0; i <= degree && i <= n; i++) sum ^= multiply(code, poly[i], syndromes[n - i]);
    return sum;
}

/* Berlekamp-Massey. Returns the number of errors that the locator stands for. */
static int find_locator(const rs_code *code, const uint8_t *syndromes, uint8_t *locator) {
    uint8_t earlier[RS_MAX_CHECKS + 1] = {1}, kept[RS_MAX_CHECKS + 1];
    int degree = 0, earlier_degree = 0, earlier_log = 0, shift = 1;
    locator[0] = 1;
    for (int n = 0; n < code->checks; n++, shift++) {
        uint8_t discrepancy = product_term(code, syndromes, locator, degree, n);
        if (!discrepancy) continue;
        const uint8_t *times = code->exp + mod255(code->log[discrepancy] - earlier_log);
        memcpy(kept, locator, sizeof kept);
        for (int i = 0; i <= earlier_degree && i + shift <= code->checks; i++)
            locator[i + shift] ^= times[code->log[earlier[i]]];
        if (2 * degree > n) continue;
        memcpy(earlier, kept, sizeof kept);
        earlier_degree = degree;
        earlier_log = code->log[discrepancy];
        degree = n + 1 - degree;
        shift = 0;
    }
    return degree;
}

/* Chien's search for the powers of x, below `length`, at which the errors stand. */
static int find_places(const rs_code *code, const uint8_t *locator, int degree, int length, int *places) {
    uint8_t sums[255];
    int found = 0;
    memset(sums, locator[0], sizeof sums);
    for (int i = 1; i <= degree; i++) {
        if (!locator[i]) continue;
        const uint8_t *times = code->exp + code->log[locator[i]];
        unsigned step = (unsigned)mod255(-i * code->root_step);
        for (unsigned place = 0, power = 0; place < (unsigned)length; place++, power += step)
            sums[place] ^= times[power % 255];
    }
    for (int place = 0; place < length && found < degree; place++)
        if (!sums[place]) places[found++] = place;
    return found;
}

static int repair(const rs_code *code, const rs_remainder *rest, uint8_t *word, int length, int stride) {
    uint8_t syndromes[RS_MAX_CHECKS] = {0}, locator[RS_MAX_CHECKS + 1] = {0}, evaluator[MAX_ERRORS];
    int places[MAX_ERRORS];
    find_syndromes(code, rest, syndromes);
    int errors = find_locator(code, syndromes, locator);
    if (2 * errors > code->checks || find_places(code, locator, errors, length, places) != errors)
        return -1;
    for (int n = 0; n < errors; n++) evaluator[n] = product_term(code, syndromes, locator, errors, n);
    for (int n = 0; n < errors; n++) { /* Forney's formula */
        int inverse = mod255(-places[n] * code->root_step);
        uint8_t above = 0, below = 0;
        for (int i = 0; i < errors; i++) {
            const uint8_t *times = code->exp + i * inverse % 255;
            above ^= times[code->log[evaluator[i]]];
            if (i % 2 == 0) below ^= times[code->log[locator[i + 1]]];
        }
        if (!above || !below) return -1;
        int power = code->log[above] - code->log[below] + inverse * (code->first_root - 1);
        word[(length - 1 - places[n]) * stride] ^= code->to_wire[code->exp[mod255(power)]];
    }
    return errors;
}

int rs_correct(const rs_code *code, uint8_t *block, size_t size, int interleave, int vector) {
    rs_remainder rest[RS_MAX_INTERLEAVE];
    int length = (int)size / interleave, corrected = 0;
    divide(code, block, length, interleave, rest, vector);
    for (int lane = 0; lane < interleave; lane++) {
        const uint64_t *words = rest[lane].words;
        if (!(words[0] | words[1] | words[2] | words[3])) continue;
        int errors = repair(code, &rest[lane], block + lane, length, interleave);
        if (errors < 0) return -1;
        corrected += errors;
    }
    return corrected;
}
