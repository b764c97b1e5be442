/* The inverse mapping for samples that are predicted by the row above. */
#include "rice.h"

/* rice_unmap in the samples' own type, so that a vector holds as many as it can. */
#define UNMAP_ROW(NAME, TYPE)                                                     \
    MDR_INLINE void NAME(const TYPE *restrict mapped, const TYPE *restrict above, \
                         TYPE *restrict out, size_t width, TYPE most) {           \
        for (size_t n = 0; n < width; n++) {                                      \
            TYPE code = mapped[n], prediction = above[n];                         \
            TYPE upper = prediction > (TYPE)(most / 2) ? most : 0;                \
            TYPE twice_margin = (TYPE)(2 * (prediction ^ upper));                 \
            TYPE near = (TYPE)(prediction + ((code >> 1) ^ -(code & 1)));         \
            TYPE sample = code <= twice_margin ? near : (TYPE)(code ^ upper);     \
            out[n] = (TYPE)(code | prediction) > most ? (TYPE)-1 : sample;        \
        }                                                                         \
    }

UNMAP_ROW(unmap_8, uint8_t)
UNMAP_ROW(unmap_16, uint16_t)
UNMAP_ROW(unmap_32, uint32_t)

MDR_INLINE void unmap_rows(const void *residuals, const void *above, void *out, size_t rows,
                           size_t width, int bits) {
    size_t size = rice_sample_size(bits);
    uint32_t most = (uint32_t)mdr_low_bits(bits);
    for (size_t row = 0; width && row < rows; row++) {
        const void *from = (const uint8_t *)residuals + row * width * size;
        void *to = (uint8_t *)out + row * width * size;
        if (size == 1) unmap_8(from, above, to, width, (uint8_t)most);
        else if (size == 2) unmap_16(from, above, to, width, (uint16_t)most);
        else unmap_32(from, above, to, width, most);
        above = to;
    }
}

#if MDR_HAVE_AVX2
MDR_AVX2 static void unmap_rows_avx2(const void *residuals, const void *first, void *out,
                                     size_t rows, size_t width, int bits) {
    unmap_rows(residuals, first, out, rows, width, bits);
}
#else
#define unmap_rows_avx2 unmap_rows
#endif

void rice_unmap_rows(const void *residuals, const void *first, void *out, size_t rows, size_t width,
                     int bits, int vector) {
    if (vector && mdr_cpu_has_avx2()) unmap_rows_avx2(residuals, first, out, rows, width, bits);
    else unmap_rows(residuals, first, out, rows, width, bits);
}
