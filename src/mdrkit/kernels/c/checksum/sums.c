/* Exclusive-or, sums of words and sums of digits. */
#include "checksum.h"

/* The word at `bit`, with zeros for what lies past `end`. */
MDR_INLINE uint64_t word_at(const mdr_rows *rows, int64_t bit, int64_t end, int word) {
    uint64_t top = mdr_peek(rows->data, rows->size, bit);
    if (end - bit < word) top &= ~(UINT64_MAX >> (end - bit));
    return top >> (64 - word);
}

MDR_INLINE uint64_t xor_words(const mdr_rows *rows, int64_t bit, int64_t end, int word) {
    uint64_t total = 0;
    int step = 64 % word ? word : 64;
    if (step == 64 && bit % 8 == 0) {
        size_t count = (size_t)(end - bit) / 64;
        for (size_t n = 0; n < count; n++) {
            uint64_t native;
            memcpy(&native, rows->data + bit / 8 + 8 * n, sizeof native);
            total ^= native;
        }
        total = mdr_load_be64((const uint8_t *)&total);
        bit += 64 * (int64_t)count;
    }
    for (; bit < end; bit += step) total ^= word_at(rows, bit, end, step);
    for (; step > word; step /= 2) total ^= total >> step / 2;
    return total & mdr_low_bits(word);
}

MDR_INLINE uint64_t add_whole_words(const uint8_t *bytes, size_t count, int size) {
    uint64_t total = 0;
    for (size_t n = 0; n < count; n++) {
        uint64_t word = 0;
        for (int byte = 0; byte < size; byte++) word = word << 8 | bytes[n * size + byte];
        total += word;
    }
    return total;
}

MDR_INLINE uint64_t add_words(const mdr_rows *rows, int64_t bit, int64_t end, int word) {
    uint64_t total = 0;
    if (bit < end && (bit | word) % 8 == 0 && mdr_is_item_size(word / 8)) {
        size_t count = (size_t)(end - bit) / word;
        total = MDR_BY_SIZE(word / 8, add_whole_words, rows->data + bit / 8, count);
        bit += (int64_t)count * word;
    }
    for (; bit < end; bit += word) total += word_at(rows, bit, end, word);
    return total;
}

MDR_INLINE uint64_t add_digits(const mdr_rows *rows, int64_t bit, int64_t end) {
    uint64_t total = 0;
    for (; bit + 8 <= end; bit += 8) {
        uint64_t character = word_at(rows, bit, end, 8);
        total += character - '0' <= 9 ? character - '0' : character == '-';
    }
    return total;
}

MDR_INLINE void sums(const mdr_rows *rows, int kind, int word, const checksum_ends *ends,
                     uint64_t *out) {
    for (size_t row = rows->first; row < rows->stop; row++) {
        int64_t start, end;
        out[row] = UINT64_MAX;
        if (!checksum_range(rows, row, &start, &end)) continue;
        uint64_t total = kind == SUM_XOR   ? ends->init ^ xor_words(rows, start, end, word)
                         : kind == SUM_ADD ? ends->init + add_words(rows, start, end, word)
                                           : (ends->init + add_digits(rows, start, end)) % 10;
        out[row] = (total ^ ends->xor_out) & mdr_low_bits(ends->width);
    }
}

#if MDR_HAVE_AVX2
MDR_AVX2 static void sums_avx2(const mdr_rows *rows, int kind, int word, const checksum_ends *ends,
                               uint64_t *out) {
    sums(rows, kind, word, ends, out);
}
#else
#define sums_avx2 sums
#endif

void checksum_sums(const mdr_rows *rows, int kind, int word, const checksum_ends *ends,
                   uint64_t *out, int vector) {
    if (vector && mdr_cpu_has_avx2()) sums_avx2(rows, kind, word, ends, out);
    else sums(rows, kind, word, ends, out);
}
