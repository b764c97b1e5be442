/* Runs of values whose width goes by row, in any byte and bit order. */
#include "fields.h"

typedef struct {
    int64_t origin, end;
    int width;
} row_shape;

int fields_unpack_valid(const unpack_job *job) {
    int is_float = job->kind == 'f' && job->size >= 4;
    return (job->kind == 'u' || job->kind == 'i' || is_float) && mdr_is_item_size(job->size) &&
           job->order >= ORDER_BIG && job->order <= ORDER_LSB_FIRST && job->wordsize > 0 &&
           (job->order != ORDER_LITTLE || job->wordsize % 8 == 0);
}

MDR_INLINE int64_t floor_mod(int64_t value, int64_t modulus) {
    if (!(modulus & (modulus - 1))) return value & (modulus - 1);
    return (value % modulus + modulus) % modulus;
}

/* Each reader returns whether all the bits that it needs are there. */
MDR_INLINE int read_big(const unpack_job *job, int64_t bit, int width, int64_t end,
                        uint64_t *value) {
    if (bit < 0 || bit + width > end) return 0;
    *value = mdr_peek(job->rows.data, job->rows.size, bit) >> (64 - width);
    return 1;
}

static int read_reversed_words(const unpack_job *job, row_shape row, int64_t bit, int wordsize,
                               uint64_t *value) {
    *value = 0;
    for (int left = row.width, take; left; left -= take, bit += take) {
        int64_t in_word = floor_mod(bit - row.origin, wordsize), in_byte = in_word % 8;
        int64_t from = bit - in_word + wordsize - 8 - (in_word - in_byte) + in_byte;
        uint64_t piece;
        take = (int)mdr_least(left, 8 - in_byte);
        if (!read_big(job, from, take, row.end, &piece)) return 0;
        *value = *value << take | piece;
    }
    return 1;
}

static int read_lsb_first(const unpack_job *job, row_shape row, int64_t bit, uint64_t *value) {
    *value = 0;
    for (int done = 0, take; done < row.width; done += take, bit += take) {
        int64_t in_word = floor_mod(bit - row.origin, job->wordsize);
        uint64_t piece;
        take = (int)mdr_least(row.width - done, job->wordsize - in_word);
        if (!read_big(job, bit + job->wordsize - 2 * in_word - take, take, row.end, &piece))
            return 0;
        *value |= piece << done;
    }
    return 1;
}

MDR_INLINE int is_whole_bytes(row_shape row, int64_t bit) {
    return ((bit - row.origin) | row.width) % 8 == 0;
}

MDR_INLINE int read_ordered(const unpack_job *job, row_shape row, int64_t bit, uint64_t *value) {
    if (job->order == ORDER_BIG) return read_big(job, bit, row.width, row.end, value);
    if (job->order == ORDER_LSB_FIRST) return read_lsb_first(job, row, bit, value);
    if (job->order == ORDER_SWAB) return read_reversed_words(job, row, bit, 16, value);
    if (!is_whole_bytes(row, bit)) return read_reversed_words(job, row, bit, job->wordsize, value);
    if (!read_big(job, bit, row.width, row.end, value)) return 0;
    *value = mdr_reverse_bytes(*value, row.width);
    return 1;
}

static uint64_t resize_float(uint64_t bits, int width, int size) {
    binary32 narrow = {(uint32_t)bits};
    binary64 wide = {bits};
    if (width == 16) narrow.bits = fields_widen_half(narrow.bits);
    if (width == 64 && size == 4) narrow.value = (float)wide.value;
    if (width < 64 && size == 8) wide.value = narrow.value;
    return size == 4 ? narrow.bits : wide.bits;
}

/* Turns the bits read into the output's. Returns whether the output can hold the value. */
MDR_INLINE int convert(const unpack_job *job, int width, uint64_t *value) {
    if (job->kind == 'f') {
        *value = resize_float(*value, width, job->size);
        return width == 16 || width == 32 || width == 64;
    }
    uint64_t sign = fields_sign_bit(job->kind, width);
    *value = (*value ^ sign) - sign;
    return *value + fields_sign_bit(job->kind, 8 * job->size) <= mdr_low_bits(8 * job->size);
}

/* Does as many of a row's first values as the vector code can. Returns how many. */
static size_t unpack_packed(const unpack_job *job, row_shape row, int64_t bit, size_t index,
                            size_t count) {
    int lsb_first = job->order == ORDER_LSB_FIRST, little = job->order == ORDER_LITTLE;
    int word = lsb_first ? job->wordsize : job->order == ORDER_SWAB ? 16 : 8;
    if (job->order == ORDER_BIG) row.origin = 0;
    if ((job->kind == 'f' && (row.width != 32 || job->size != 4)) || row.origin % 8 ||
        (word != 8 && word != 16 && word != 32) || (little && !is_whole_bytes(row, bit)))
        return 0;
    int64_t first_word = bit - floor_mod(bit - row.origin, word);
    int64_t end =
        job->order == ORDER_BIG ? row.end : row.end - floor_mod(row.end - row.origin, word);
    if (first_word < 0 || end <= bit) return 0;
    if ((int64_t)count * row.width > end - bit) count = (size_t)((end - bit) / row.width);
    packed_run run = {
        .data = job->rows.data + first_word / 8,
        .size = job->rows.size - (size_t)first_word / 8,
        .bit = bit - first_word,
        .stride = row.width,
        .width = row.width,
        .is_signed = job->kind == 'i',
        .little = little,
        .word_bytes = word / 8,
        .lsb_first = lsb_first,
    };
    return fields_packed(&run, (uint8_t *)job->out + index * job->size, job->size, count,
                         job->count - index);
}

static int unpack_row(const unpack_job *job, size_t number, size_t index, size_t count,
                      int vector) {
    int64_t bit = mdr_row_start(&job->rows, number), width = mdr_at(job->widths, number);
    uint64_t missing = mdr_missing(job->kind, job->size);
    row_shape row = {mdr_near(mdr_at(job->origins, number)), mdr_row_end(&job->rows, number),
                     (int)mdr_clamp(width, 0, 64)};
    if (width < 1 || width > 64 || !row.end) {
        mdr_fill(job->out, index, index + count, job->size, width ? missing : 0);
        if (width) memset(job->missing + index, 1, count);
        return !width;
    }
    int complete = 1;
    size_t done = vector && count >= 4 ? unpack_packed(job, row, bit, index, count) : 0;
    for (; done < count; done++) {
        uint64_t value;
        if (!read_ordered(job, row, bit + (int64_t)done * width, &value) ||
            !convert(job, row.width, &value)) {
            value = missing;
            job->missing[index + done] = 1;
            complete = 0;
        }
        mdr_put(job->out, index + done, job->size, value);
    }
    return complete;
}

int fields_unpack(const unpack_job *job, int vector) {
    int complete = 1;
    vector = vector && mdr_cpu_has_avx2();
    for (size_t row = job->rows.first, index = 0; row < job->rows.stop; row++) {
        size_t count = mdr_row_count(&job->rows, row, job->count - index);
        if (count) complete &= unpack_row(job, row, index, count, vector);
        index += count;
    }
    return complete;
}
