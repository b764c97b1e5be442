/* What every kernel shares. Only a module's bind.c includes Python, so the rest can be fuzzed. */
#ifndef MDRKIT_COMMON_H
#define MDRKIT_COMMON_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#if defined(__x86_64__) && defined(__GNUC__)
#define MDR_HAVE_AVX2 1
#define MDR_AVX2 __attribute__((target("avx2,bmi,bmi2")))
#include <immintrin.h>
static inline int mdr_cpu_has_avx2(void) {
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2");
}
#else
#define MDR_HAVE_AVX2 0
static inline int mdr_cpu_has_avx2(void) { return 0; }
#endif

#define MDR_INLINE static inline __attribute__((always_inline))

MDR_INLINE uint64_t mdr_load_be64(const uint8_t *p) {
    uint64_t word;
    memcpy(&word, p, sizeof word);
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    word = __builtin_bswap64(word);
#endif
    return word;
}

#endif
