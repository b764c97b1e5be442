/* CCSDS day-segmented time codes as microseconds. */
#include "fields.h"

#define DAY_MS 86400000u

MDR_INLINE int convert(const uint16_t *restrict days, const uint32_t *restrict milliseconds,
                       const uint16_t *restrict microseconds, int64_t epoch, int64_t *restrict out,
                       size_t count) {
    uint32_t any_bad = 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t ms = milliseconds[i], us = microseconds[i];
        uint32_t bad = (ms >= DAY_MS + 1000) | (us > 999), leap = ms >= DAY_MS;
        uint64_t whole = (uint64_t)days[i] * DAY_MS + (leap ? DAY_MS - 1 : ms);
        uint64_t time = (uint64_t)epoch + whole * 1000 + (leap ? 999 : us),
                 keep = (uint64_t)bad - 1;
        out[i] = (int64_t)((time & keep) | ((uint64_t)INT64_MIN & ~keep));
        any_bad |= bad;
    }
    return !any_bad;
}

#if MDR_HAVE_AVX2
MDR_AVX2 static int convert_avx2(const uint16_t *days, const uint32_t *milliseconds,
                                 const uint16_t *microseconds, int64_t epoch, int64_t *out,
                                 size_t count) {
    return convert(days, milliseconds, microseconds, epoch, out, count);
}
#endif

int fields_cds(const uint16_t *days, const uint32_t *milliseconds, const uint16_t *microseconds,
               int64_t epoch, int64_t *out, size_t count, int vector) {
#if MDR_HAVE_AVX2
    if (vector && mdr_cpu_has_avx2())
        return convert_avx2(days, milliseconds, microseconds, epoch, out, count);
#endif
    (void)vector;
    return convert(days, milliseconds, microseconds, epoch, out, count);
}
