/* Any CRC of the Rocksoft model, as a 64-bit one whose polynomial ends in zeros.
 *
 * While bytes are fed the register is held in "wire order": its low byte meets the next input
 * byte, bit for bit. One loop then serves reflected and plain CRCs alike.
 */
#include "checksum.h"

#define BUFFER_WORDS 1024
#define FOLD_FROM 128 /* bytes */

static uint64_t reflect(uint64_t bits) {
    bits = (bits & 0x5555555555555555) << 1 | (bits >> 1 & 0x5555555555555555);
    bits = (bits & 0x3333333333333333) << 2 | (bits >> 2 & 0x3333333333333333);
    return __builtin_bswap64((bits & 0x0F0F0F0F0F0F0F0F) << 4 | (bits >> 4 & 0x0F0F0F0F0F0F0F0F));
}

/* To wire order from a register at the top of a word, and back. */
MDR_INLINE uint64_t turn(const crc_table *table, uint64_t bits) {
    return table->reflected ? reflect(bits) : __builtin_bswap64(bits);
}

static uint64_t times_x(uint64_t top, uint64_t poly, int power) {
    while (power--) top = top << 1 ^ (poly & -(top >> 63));
    return top;
}

void crc_prepare(crc_table *table, int width, uint64_t poly, int reflect_in) {
    table->poly = poly <<= 64 - width;
    table->reflected = reflect_in != 0;
    for (int slice = 0; slice < 8; slice++)
        for (uint64_t byte = 0; byte < 256; byte++) {
            uint64_t before = slice ? table->slices[slice - 1][byte] : byte;
            table->slices[slice][byte] = turn(table, times_x(turn(table, before), poly, 8));
        }
    for (int n = 0; n < 2; n++) {
        int bits = n ? 128 : 512;
        /* A product of reflected numbers comes out one place too high. */
        table->folds[n][0] =
            reflect_in ? reflect(times_x(1, poly, bits + 63)) : times_x(1, poly, bits);
        table->folds[n][1] =
            reflect_in ? reflect(times_x(1, poly, bits - 1)) : times_x(1, poly, bits + 64);
    }
}

static uint64_t feed_sliced(const crc_table *table, uint64_t wire, const uint8_t *bytes,
                            size_t size) {
    for (; size >= 8; size -= 8, bytes += 8) {
        uint64_t mixed = wire ^ __builtin_bswap64(mdr_load_be64(bytes));
        wire = 0;
        for (int n = 0; n < 8; n++) wire ^= table->slices[7 - n][mixed >> 8 * n & 0xFF];
    }
    for (; size; size--, bytes++) wire = wire >> 8 ^ table->slices[0][(wire ^ *bytes) & 0xFF];
    return wire;
}

#if MDR_HAVE_AVX2
#define CARRYLESS __attribute__((target("avx2,pclmul")))

CARRYLESS MDR_INLINE __m128i fold(__m128i lane, __m128i by, __m128i next) {
    return _mm_clmulepi64_si128(lane, by, 0x00) ^ _mm_clmulepi64_si128(lane, by, 0x11) ^ next;
}

/* Shortens `count` (at least 4) blocks of 16 bytes to one with the same remainder. */
CARRYLESS static uint64_t feed_folded(const crc_table *table, uint64_t wire, const uint8_t *bytes,
                                      size_t count) {
    const __m128i_u *blocks = (const __m128i_u *)bytes;
    __m128i order = _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), lanes[4];
    __m128i far = _mm_loadu_si128((const __m128i_u *)table->folds[0]);
    __m128i near = _mm_loadu_si128((const __m128i_u *)table->folds[1]);
    if (!table->reflected) order ^= _mm_set1_epi8(15);
    for (int n = 0; n < 4; n++)
        lanes[n] = _mm_shuffle_epi8(blocks[n] ^ _mm_cvtsi64_si128(n ? 0 : (int64_t)wire), order);
    size_t done = 4;
    for (; done + 4 <= count; done += 4)
        for (int n = 0; n < 4; n++)
            lanes[n] = fold(lanes[n], far, _mm_shuffle_epi8(blocks[done + n], order));
    for (int n = 1; n < 4; n++) lanes[0] = fold(lanes[0], near, lanes[n]);
    for (; done < count; done++)
        lanes[0] = fold(lanes[0], near, _mm_shuffle_epi8(blocks[done], order));
    uint8_t rest[16];
    _mm_storeu_si128((__m128i_u *)rest, _mm_shuffle_epi8(lanes[0], order));
    return feed_sliced(table, 0, rest, sizeof rest);
}
#endif

static uint64_t feed(const crc_table *table, uint64_t wire, const uint8_t *bytes, size_t size,
                     int vector) {
#if MDR_HAVE_AVX2
    if (vector && size >= FOLD_FROM && mdr_cpu_has_avx2() && __builtin_cpu_supports("pclmul"))
        return feed_sliced(table, feed_folded(table, wire, bytes, size / 16),
                           bytes + size / 16 * 16, size % 16);
#endif
    (void)vector;
    return feed_sliced(table, wire, bytes, size);
}

/* Feeds the low `bits` (1-64) of a value: the least significant first if the CRC is reflected. */
static uint64_t feed_bits(const crc_table *table, uint64_t wire, uint64_t value, int bits) {
    uint64_t top = table->reflected ? reflect(value & mdr_low_bits(bits)) : value << (64 - bits);
    return turn(table, times_x(turn(table, wire) ^ top, table->poly, bits));
}

MDR_INLINE void store_be64(uint8_t *bytes, uint64_t value) {
    value = mdr_load_be64((const uint8_t *)&value);
    memcpy(bytes, &value, sizeof value);
}

uint64_t crc_finish(const checksum_ends *ends, uint64_t state) {
    if (ends->reflect_out) state = reflect(state << (64 - ends->width));
    return (state ^ ends->xor_out) & mdr_low_bits(ends->width);
}

static uint64_t feed_range(const mdr_rows *rows, const crc_table *table, uint64_t wire, int64_t bit,
                           int64_t end, int vector) {
    size_t size = (size_t)(end - bit) / 8;
    int rest = (end - bit) % 8;
    if (size && bit % 8 == 0) wire = feed(table, wire, rows->data + bit / 8, size, vector);
    for (size_t done = 0; bit % 8 && done < size; done += BUFFER_WORDS) {
        uint8_t aligned[BUFFER_WORDS];
        size_t take = mdr_least(size - done, sizeof aligned);
        for (size_t n = 0; n < take; n += 8)
            store_be64(aligned + n,
                       mdr_peek(rows->data, rows->size, bit + 8 * (int64_t)(done + n)));
        wire = feed(table, wire, aligned, take, vector);
    }
    if (!rest) return wire;
    return feed_bits(table, wire, mdr_peek(rows->data, rows->size, end - rest) >> (64 - rest),
                     rest);
}

void crc_ranges(const mdr_rows *rows, const crc_table *table, const checksum_ends *ends,
                uint64_t *out, int vector) {
    int spare = 64 - ends->width;
    uint64_t first = turn(table, ends->init << spare);
    for (size_t row = rows->first; row < rows->stop; row++) {
        int64_t start, end;
        out[row] = UINT64_MAX;
        if (!checksum_range(rows, row, &start, &end)) continue;
        uint64_t wire = feed_range(rows, table, first, start, end, vector);
        out[row] = crc_finish(ends, turn(table, wire) >> spare);
    }
}

/* Packs `count` words into whole bytes, in the order that `feed` takes their bits. It may write
 * eight bytes too many. */
MDR_INLINE void pack(uint8_t *restrict bytes, const void *restrict values, size_t count, int bits,
                     int reflected, int size) {
    const uint64_t mask = mdr_low_bits(bits);
    if (bits == 8) {
        for (size_t n = 0; n < count; n++) bytes[n] = (uint8_t)mdr_get(values, n, size);
    } else if (bits == 16) {
        for (size_t n = 0; n < count; n++) {
            uint16_t word = (uint16_t)mdr_get(values, n, size);
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
            word = (uint16_t)(word << 8 | word >> 8);
#endif
            memcpy(bytes + 2 * n, &word, sizeof word);
        }
    } else if (bits % 8 == 0) {
        for (size_t n = 0; n < count; n++)
            store_be64(bytes + bits / 8 * n, mdr_get(values, n, size) << (64 - bits));
    } else if (bits % 2 == 0 && bits < 16 && !reflected) {
        for (size_t n = 0; n < count; n += 4, bytes += bits / 2) {
            uint64_t four = 0;
            for (int i = 0; i < 4; i++) four = four << bits | (mdr_get(values, n + i, size) & mask);
            store_be64(bytes, four << (64 - 4 * bits));
        }
    } else {
        uint64_t pending = 0; /* `held` bits at the top, in the order they are fed */
        for (size_t n = 0, held = 0; n < count; n++) {
            uint64_t value = mdr_get(values, n, size) & mask;
            uint64_t top = reflected ? reflect(value) : value << (64 - bits);
            pending |= top >> held;
            store_be64(bytes, reflected ? __builtin_bswap64(reflect(pending)) : pending);
            size_t whole = (held + bits) / 8;
            pending = whole == 8 ? top << (64 - held) : pending << 8 * whole;
            held = (held + bits) % 8;
            bytes += whole;
        }
    }
}

MDR_INLINE void pack_any(uint8_t *bytes, const void *values, size_t count, int bits, int reflected,
                         int size) {
    if (size == 2 && bits == 16) pack(bytes, values, count, 16, reflected, 2);
    else if (size == 2 && bits == 12) pack(bytes, values, count, 12, reflected, 2);
    else MDR_BY_SIZE(size, pack, bytes, values, count, bits, reflected);
}

uint64_t crc_words(const crc_table *table, int width, uint64_t state, const void *values,
                   size_t count, int size, int word_bits, int vector) {
    uint8_t bytes[8 * BUFFER_WORDS + 8];
    uint64_t wire = turn(table, state << (64 - width));
    size_t done = 0, packed = word_bits % 8 ? count / 8 * 8 : count;
    for (size_t take; done < packed; done += take) {
        take = mdr_least(packed - done, BUFFER_WORDS);
        pack_any(bytes, (const uint8_t *)values + done * size, take, word_bits,
                 table->reflected != 0, size);
        wire = feed(table, wire, bytes, take * word_bits / 8, vector);
    }
    for (; done < count; done++)
        wire = feed_bits(table, wire, mdr_get(values, done, size), word_bits);
    return turn(table, wire) >> (64 - width);
}
