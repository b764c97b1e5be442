/* Rows of bit cursors into one buffer. Any cursor value is safe. */
#ifndef MDRKIT_ROWS_H
#define MDRKIT_ROWS_H

#include "common.h"

/* Further than any buffer reaches, and small enough that a few such numbers add safely. */
#define MDR_FAR ((int64_t)1 << 60)

/* A number for each row, or `all` for every row if `items` is NULL. */
typedef struct {
    const int64_t *items;
    int64_t all;
} mdr_each;

/* A call works on rows [first, stop). */
typedef struct {
    const uint8_t *data;
    size_t size;
    const int64_t *starts;
    mdr_each ends, counts;
    size_t first, stop;
} mdr_rows;

MDR_INLINE int64_t mdr_clamp(int64_t value, int64_t low, int64_t high) {
    return value < low ? low : value > high ? high : value;
}

MDR_INLINE int64_t mdr_near(int64_t value) { return mdr_clamp(value, -MDR_FAR, MDR_FAR); }

MDR_INLINE size_t mdr_least(size_t a, size_t b) { return a < b ? a : b; }

MDR_INLINE int64_t mdr_at(mdr_each each, size_t row) {
    return each.items ? each.items[row] : each.all;
}

MDR_INLINE int64_t mdr_row_start(const mdr_rows *rows, size_t row) {
    return mdr_near(rows->starts[row]);
}

/* The bit at which the row or the buffer ends, whichever is first; 0 if it starts out of reach. */
MDR_INLINE int64_t mdr_row_end(const mdr_rows *rows, size_t row) {
    int64_t end = mdr_clamp(mdr_at(rows->ends, row), 0, (int64_t)rows->size * 8);
    return end & -(int64_t)((uint64_t)rows->starts[row] + MDR_FAR < 2 * MDR_FAR);
}

/* The row's count, kept within the `room` that is left in the output. */
MDR_INLINE size_t mdr_row_count(const mdr_rows *rows, size_t row, size_t room) {
    return (size_t)mdr_clamp(mdr_at(rows->counts, row), 0, (int64_t)room);
}

MDR_INLINE uint64_t mdr_low_bits(int width) { return width ? ~(uint64_t)0 >> (64 - width) : 0; }

/* The 64 bits from `bit` (not negative) on, with zeros for those past the buffer. */
MDR_INLINE uint64_t mdr_peek(const uint8_t *data, size_t size, int64_t bit) {
    size_t byte = (size_t)bit / 8;
    int skip = bit & 7;
    if (__builtin_expect(byte + 9 <= size, 1))
        return mdr_load_be64(data + byte) << skip | (uint64_t)data[byte + 8] >> (8 - skip);
    uint64_t word = 0;
    for (int n = 0; byte + n < size; n++) word |= (uint64_t)data[byte + n] << (56 - 8 * n);
    return word << skip;
}

MDR_INLINE uint64_t mdr_reverse_bytes(uint64_t value, int width) {
    return __builtin_bswap64(value) >> (64 - width);
}

/* Arrays of unsigned integers of `size` bytes: 1, 2, 4 or 8. */
MDR_INLINE int mdr_is_item_size(int64_t size) {
    return size == 1 || size == 2 || size == 4 || size == 8;
}

MDR_INLINE void mdr_put(void *items, size_t index, int size, uint64_t value) {
    if (size == 1) ((uint8_t *)items)[index] = (uint8_t)value;
    else if (size == 2) ((uint16_t *)items)[index] = (uint16_t)value;
    else if (size == 4) ((uint32_t *)items)[index] = (uint32_t)value;
    else ((uint64_t *)items)[index] = value;
}

MDR_INLINE uint64_t mdr_get(const void *items, size_t index, int size) {
    if (size == 1) return ((const uint8_t *)items)[index];
    if (size == 2) return ((const uint16_t *)items)[index];
    if (size == 4) return ((const uint32_t *)items)[index];
    return ((const uint64_t *)items)[index];
}

/* Calls an inline function with a constant item size as its last argument. */
#define MDR_BY_SIZE(SIZE, FUNCTION, ...)      \
    ((SIZE) == 1   ? FUNCTION(__VA_ARGS__, 1) \
     : (SIZE) == 2 ? FUNCTION(__VA_ARGS__, 2) \
     : (SIZE) == 4 ? FUNCTION(__VA_ARGS__, 4) \
                   : FUNCTION(__VA_ARGS__, 8))

MDR_INLINE void mdr_fill_sized(void *items, size_t first, size_t stop, uint64_t value, int size) {
    for (size_t index = first; index < stop; index++) mdr_put(items, index, size, value);
}

static inline void mdr_fill(void *items, size_t first, size_t stop, int size, uint64_t value) {
    MDR_BY_SIZE(size, mdr_fill_sized, items, first, stop, value);
}

/* The bits that stand for a missing value of kind 'u', 'i' or 'f'. */
MDR_INLINE uint64_t mdr_missing(int kind, int size) {
    if (kind == 'f') return size == 4 ? 0x7FC00000 : 0x7FF8000000000000;
    return kind == 'i' ? (uint64_t)1 << (8 * size - 1) : mdr_low_bits(8 * size);
}

#endif
