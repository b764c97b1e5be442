/* Moving bytes and values about without reading them. */
#include "fields.h"

void fields_copy_bits(const uint8_t *data, size_t size, int64_t bit, int64_t nbits, uint8_t *out) {
    size_t whole = (size_t)nbits / 8;
    const uint8_t *from = data + bit / 8;
    int skip = bit % 8, rest = nbits % 8;
    if (!skip) memcpy(out, from, whole);
    else
        for (size_t n = 0; n < whole; n++)
            out[n] = (uint8_t)(from[n] << skip | from[n + 1] >> (8 - skip));
    if (rest)
        out[whole] =
            (uint8_t)(mdr_peek(data, size, bit + nbits - rest) >> (64 - rest) << (8 - rest));
}

size_t fields_join(const mdr_rows *rows, uint8_t *out, size_t room) {
    size_t done = 0;
    for (size_t row = rows->first; row < rows->stop; row++) {
        int64_t start = mdr_clamp(rows->starts[row], 0, (int64_t)rows->size);
        int64_t end = mdr_clamp(mdr_at(rows->ends, row), start, (int64_t)rows->size);
        size_t length = mdr_least((size_t)(end - start), room - done);
        if (out && length) memcpy(out + done, rows->data + start, length);
        done += length;
    }
    return done;
}

/* Short rows are copied in one fixed-size move, whose excess the next row overwrites. */
#define SHORT_BYTES 64

MDR_INLINE void copy_ahead(uint8_t *to, size_t to_room, const uint8_t *from, size_t from_room,
                           size_t length) {
    if (length <= SHORT_BYTES && to_room >= SHORT_BYTES && from_room >= SHORT_BYTES)
        memcpy(to, from, SHORT_BYTES);
    else if (length) memcpy(to, from, length);
}

/* Writes `length` bytes by repeating the `period` bytes of `pattern`. */
MDR_INLINE void repeat_ahead(uint8_t *to, size_t to_room, const uint8_t *pattern, size_t period,
                             size_t length) {
    size_t done = 0;
    if (period == SHORT_BYTES && length + SHORT_BYTES <= to_room) {
        do memcpy(to + done, pattern, SHORT_BYTES);
        while ((done += SHORT_BYTES) < length);
    }
    for (; done < length; done += period)
        memcpy(to + done, pattern, mdr_least(period, length - done));
}

int fields_pad(const pad_job *given) {
    const pad_job job = *given;
    const size_t size = job.size, width = job.width, cells = job.rows * width;
    uint8_t fills[SHORT_BYTES], zeros[SHORT_BYTES] = {0}, ones[SHORT_BYTES];
    for (size_t n = 0; n < SHORT_BYTES; n++) fills[n] = job.fill[n % size], ones[n] = 1;
    const uint8_t *fill = SHORT_BYTES % size ? job.fill : fills;
    size_t period = SHORT_BYTES % size ? size : SHORT_BYTES;
    for (size_t row = 0, taken = 0; row < job.rows; row++) {
        size_t count = (size_t)mdr_clamp(job.counts[row], 0, MDR_FAR);
        if (count > job.value_count - taken) return 0;
        if (!width) continue;
        size_t kept = mdr_least(count, width), cell = row * width, pad = cell + kept;
        copy_ahead(job.out + cell * size, (cells - cell) * size, job.values + taken * size,
                   (job.value_count - taken) * size, kept * size);
        repeat_ahead(job.out + pad * size, (cells - pad) * size, fill, period,
                     (width - kept) * size);
        repeat_ahead(job.mask + cell, cells - cell, zeros, SHORT_BYTES, kept);
        repeat_ahead(job.mask + pad, cells - pad, ones, SHORT_BYTES, width - kept);
        taken += count;
    }
    return 1;
}
