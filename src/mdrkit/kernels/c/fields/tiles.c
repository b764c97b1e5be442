/* Fixed fields at many cursors.
 *
 * Elements are taken a tile at a time. The bytes under a window of neighbouring fields are turned
 * into columns of 32-bit words, and each field is then cut from those with the same shifts in
 * every lane. Elements that are short or absent are read like the rest, and blanked afterwards.
 */
#include <stdlib.h>

#include "extract.h"

#define TILE 512
#define LINE_BYTES 64
#define CHUNK_BYTES 16
#define WINDOW_CHUNKS 4
#define WINDOW_BITS (8 * CHUNK_BYTES * WINDOW_CHUNKS - 8)
#define MOST_SPAN (1 << 30)
#define FEW 8

typedef uint32_t word_column[TILE + 16];

typedef union {
    _Alignas(LINE_BYTES) uint8_t of_1[TILE];
    uint16_t of_2[TILE];
    uint32_t of_4[TILE];
    uint64_t of_8[TILE];
} value_column;

/* All ones for each element that lacks a field, for fields that end in (above, up_to]. */
typedef struct {
    value_column absent;
    int32_t above, up_to;
} stencil;

typedef struct {
    stencil stencils[4]; /* by the size of the values */
    value_column unblanked; /* reading back from the output would wait for memory */
    value_column finished;  /* on its way to an output that goes past the cache */
    word_column words[4 * WINDOW_CHUNKS + 2]; /* a cut may read, and ignore, two more */
    word_column staged[3];
    uint32_t skip[TILE]; /* bits from the element's byte to its first field */
    int32_t room[TILE];  /* bits from there to the row's end, at most the span */
    int64_t byte[TILE], bit[TILE + FEW], end[TILE + FEW];
    size_t count;
    size_t next_row, rows_per_field; /* how the next tile's rows are fetched during this one */
    int32_t least_room;
    int any_skip, any_edge, streaming;
} tile;

typedef struct {
    int64_t first, span; /* the offset of the first field, and the bits from there to the last */
    int64_t last_bit;    /* the furthest first field whose windows lie wholly in the buffer */
} extent;

typedef struct {
    size_t row, left; /* the next row, and the elements left of the one before it */
    int64_t element, end;
} walk;

/* Lists the next `t->count` elements. */
MDR_INLINE void list_elements(const extract_job *job, walk *at, tile *restrict t) {
    const mdr_rows rows = job->rows;
    const int64_t base = job->base, stride = job->stride;
    size_t count = t->count, n = 0, first_row = at->row;
    if (!rows.counts.items && rows.counts.all == 1) {
        n = mdr_least(count, rows.stop - at->row);
        for (size_t i = 0; i < n; i++) t->bit[i] = mdr_row_start(&rows, at->row + i) + base;
        for (size_t i = 0; i < n; i++) t->end[i] = mdr_row_end(&rows, at->row + i);
        at->row += n;
    }
    int64_t steps[FEW];
    for (int i = 0; i < FEW; i++) steps[i] = i * stride;
    walk here = *at;
    while (n < count && (here.left || here.row < rows.stop)) {
        if (!here.left) {
            here.left = mdr_row_count(&rows, here.row, job->end);
            here.element = mdr_row_start(&rows, here.row) + base;
            here.end = mdr_row_end(&rows, here.row++);
        }
        /* Always writing a few costs less than a loop whose length cannot be foreseen. */
        size_t take = mdr_least(mdr_least(here.left, FEW), count - n);
        for (int i = 0; i < FEW; i++) t->bit[n + i] = here.element + steps[i];
        for (int i = 0; i < FEW; i++) t->end[n + i] = here.end;
        here.element = mdr_clamp(here.element + (int64_t)take * stride, -3 * MDR_FAR, 3 * MDR_FAR);
        here.left -= take;
        n += take;
    }
    t->rows_per_field = (here.row - first_row) / job->spec_count + 1;
    t->next_row = here.row;
    t->count = n;
    *at = here;
}

/* Whether an element may hold a value, but lies too near an end of the buffer for a window. */
MDR_INLINE int64_t is_edge(int64_t bit, int64_t end, extent reach) {
    return (bit < end) & (end > 0) & ((bit < 0) | (bit > reach.last_bit));
}

MDR_INLINE void place_elements(tile *restrict t, extent reach) {
    int64_t any_edge = 0;
    uint32_t any_skip = 0;
    int32_t least_room = (int32_t)reach.span;
    size_t count = t->count;
    for (size_t i = 0; i < count; i++) {
        int64_t bit = t->bit[i] + reach.first, end = t->end[i];
        int64_t readable = -(int64_t)((bit >= 0) & (bit <= reach.last_bit) & (bit < end));
        any_edge |= is_edge(bit, end, reach);
        t->byte[i] = (int64_t)((uint64_t)(bit & readable) >> 3);
        t->skip[i] = (uint32_t)(bit & readable & 7);
        t->room[i] = (int32_t)(mdr_clamp(end - bit, 0, reach.span) & -(int64_t)(end > 0));
    }
    for (size_t i = 0; i < count; i++) {
        any_skip |= t->skip[i];
        least_room = t->room[i] < least_room ? t->room[i] : least_room;
    }
    for (size_t i = count; i % 8; i++) t->byte[i] = 0;
    t->any_edge = any_edge != 0;
    t->any_skip = any_skip != 0;
    t->least_room = least_room;
    for (int n = 0; n < 4; n++) t->stencils[n].above = t->stencils[n].up_to = 0;
}

typedef void gatherer(tile *t, const uint8_t *data, int chunks);

static void gather_portable(tile *t, const uint8_t *data, int chunks) {
    for (size_t i = 0; i < t->count; i++)
        for (int word = 0; word < 4 * chunks; word += 2) {
            uint64_t pair = mdr_load_be64(data + t->byte[i] + 4 * word);
            t->words[word][i] = (uint32_t)(pair >> 32);
            t->words[word + 1][i] = (uint32_t)pair;
        }
}

#if MDR_HAVE_AVX2
MDR_AVX2 static void gather_avx2(tile *t, const uint8_t *data, int chunks) {
    const __m256i swap = _mm256_broadcastsi128_si256(
        _mm_setr_epi8(3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12));
    for (size_t i = 0, count = t->count; i < count; i += 8) {
        const uint8_t *from[8];
        for (int n = 0; n < 8; n++) from[n] = data + t->byte[i + n];
        for (int chunk = 0; chunk < chunks; chunk++) {
            __m256i r[4];
            for (int n = 0; n < 4; n++)
                r[n] =
                    _mm256_shuffle_epi8(_mm256_loadu2_m128i((const __m128i_u *)from[n + 4] + chunk,
                                                            (const __m128i_u *)from[n] + chunk),
                                        swap);
            __m256i a = _mm256_unpacklo_epi32(r[0], r[1]), b = _mm256_unpacklo_epi32(r[2], r[3]);
            __m256i c = _mm256_unpackhi_epi32(r[0], r[1]), d = _mm256_unpackhi_epi32(r[2], r[3]);
            word_column *words = t->words + 4 * chunk;
            _mm256_storeu_si256((__m256i_u *)(words[0] + i), _mm256_unpacklo_epi64(a, b));
            _mm256_storeu_si256((__m256i_u *)(words[1] + i), _mm256_unpackhi_epi64(a, b));
            _mm256_storeu_si256((__m256i_u *)(words[2] + i), _mm256_unpacklo_epi64(c, d));
            _mm256_storeu_si256((__m256i_u *)(words[3] + i), _mm256_unpackhi_epi64(c, d));
        }
    }
}
#endif

/* The 32 bits that begin `skip` bits (0-31) into `high`. */
MDR_INLINE uint32_t funnel(uint32_t high, uint32_t low, uint32_t skip) {
    return high << skip | low >> 1 >> (31 - skip);
}

MDR_INLINE void align_words(tile *t, int words) {
    for (int word = 0; word < words; word++)
        for (size_t i = 0, count = t->count; i < count; i++)
            t->words[word][i] = funnel(t->words[word][i], t->words[word + 1][i], t->skip[i]);
}

MDR_INLINE void cut(word_column *restrict from, size_t count, uint32_t skip, uint32_t width,
                    uint64_t sign, void *restrict out, int size) {
    uint32_t sign32 = (uint32_t)sign;
    if (size == 8) {
        for (size_t i = 0; i < count; i++) {
            uint64_t top = (uint64_t)funnel(from[0][i], from[1][i], skip) << 32 |
                           funnel(from[1][i], from[2][i], skip);
            mdr_put(out, i, size, (top >> (64 - width) ^ sign) - sign);
        }
    } else if (skip + width <= 32) {
        for (size_t i = 0; i < count; i++)
            mdr_put(out, i, size, (from[0][i] << skip >> (32 - width) ^ sign32) - sign32);
    } else {
        for (size_t i = 0; i < count; i++) {
            uint32_t top = funnel(from[0][i], from[1][i], skip);
            mdr_put(out, i, size, (top >> (32 - width) ^ sign32) - sign32);
        }
    }
}

MDR_INLINE void make_stencil(stencil *restrict made, const int32_t *restrict room, size_t count,
                             int32_t needed, int size) {
    int32_t above = -1, up_to = INT32_MAX;
    for (size_t i = 0; i < count; i++) {
        int32_t absent = (room[i] - needed) >> 31;
        int32_t if_absent = room[i] & absent, if_present = (room[i] | absent) & INT32_MAX;
        above = if_absent > above ? if_absent : above;
        up_to = if_present < up_to ? if_present : up_to;
        mdr_put(&made->absent, i, size, (uint64_t)(int64_t)absent);
    }
    made->above = above;
    made->up_to = up_to;
}

/* Copies the values out, with `missing` for elements that have fewer than `needed` bits. */
MDR_INLINE void blank(tile *t, int32_t needed, uint64_t missing, void *restrict out, int size) {
    stencil *mask = &t->stencils[__builtin_ctz(size)];
    if (needed <= mask->above || needed > mask->up_to)
        make_stencil(mask, t->room, t->count, needed, size);
    for (size_t i = 0, count = t->count; i < count; i++) {
        uint64_t value = mdr_get(&t->unblanked, i, size);
        mdr_put(out, i, size, value ^ ((value ^ missing) & mdr_get(&mask->absent, i, size)));
    }
}

/* Cuts the field that begins `bit` bits into the window. */
MDR_INLINE void cut_field(tile *t, const field_spec *spec, uint32_t bit, void *out) {
    word_column *from = t->words + bit / 32;
    uint32_t skip = bit % 32, width = (uint32_t)spec->width;
    size_t count = t->count;
    if (spec->little) { /* Reversing 64 bits leaves the value at their low end. */
        for (size_t i = 0; i < count; i++) {
            t->staged[0][i] = __builtin_bswap32(funnel(from[1][i], from[2][i], skip));
            t->staged[1][i] = __builtin_bswap32(funnel(from[0][i], from[1][i], skip));
        }
        from = t->staged + (64 - width) / 32;
        skip = (64 - width) % 32;
    }
    MDR_BY_SIZE(spec->size, cut, from, count, skip, width, fields_sign_bit(spec->kind, width), out);
    if (spec->kind == 'f' && width == 16)
        for (uint32_t *value = out; count--; value++) *value = fields_widen_half(*value);
}

/* Asks for a share of the next tile's input, to arrive while fields are being cut. */
MDR_INLINE void fetch_ahead(const extract_job *job, tile *t, extent reach) {
    size_t stop = mdr_least(t->next_row + t->rows_per_field, job->rows.stop);
    size_t bytes = mdr_least((size_t)reach.span / 8, 8 * LINE_BYTES);
    uint64_t first = (uint64_t)(job->base + reach.first);
    for (size_t row = t->next_row; row < stop; row++) {
        uintptr_t at = (uintptr_t)job->rows.data + ((uint64_t)job->rows.starts[row] + first) / 8;
        for (size_t n = 0; n <= bytes; n += LINE_BYTES) __builtin_prefetch((void *)(at + n), 0, 2);
    }
    t->next_row = stop;
}

/* Writes whole lines without first reading them from memory. */
MDR_INLINE void stream_out(uint8_t *out, const value_column *values, size_t bytes) {
    size_t done = 0;
#if MDR_HAVE_AVX2
    for (; (uintptr_t)out % LINE_BYTES == 0 && done + LINE_BYTES <= bytes; done += LINE_BYTES)
        for (size_t n = done / 16; n < done / 16 + 4; n++)
            _mm_stream_si128((__m128i *)out + n, _mm_load_si128((const __m128i *)values + n));
#endif
    if (done < bytes) memcpy(out + done, (const uint8_t *)values + done, bytes - done);
}

/* Does the fields from `first` on that share a window. Returns the one after them. */
MDR_INLINE size_t cut_window(const extract_job *job, tile *t, extent reach, size_t first,
                             size_t index, gatherer *gather) {
    const field_spec *specs = job->specs;
    int64_t byte = (specs[first].offset - specs[0].offset) / 8;
    int64_t origin = specs[0].offset + 8 * byte, bits = 0;
    size_t stop = first;
    for (; stop < job->spec_count; stop++) {
        int64_t from = specs[stop].offset - origin, to = from + specs[stop].width;
        if (to > WINDOW_BITS || from > bits + 8 * CHUNK_BYTES) break;
        if (to > bits) bits = to;
    }
    gather(t, job->rows.data + byte, (int)(bits + 7 * t->any_skip - 1) / (8 * CHUNK_BYTES) + 1);
    if (t->any_skip) align_words(t, (int)(bits + 31) / 32);
    for (const field_spec *spec = specs + first; spec < specs + stop; spec++) {
        void *column = column_at(job, spec, index), *out = t->streaming ? &t->finished : column;
        int32_t needed = (int32_t)(spec->offset + spec->width - specs[0].offset);
        if (job->spec_count >= 4) fetch_ahead(job, t, reach);
        int partial = t->least_room < needed;
        cut_field(t, spec, (uint32_t)(spec->offset - origin), partial ? &t->unblanked : out);
        if (partial)
            MDR_BY_SIZE(spec->size, blank, t, needed,
                        mdr_missing((int)spec->kind, (int)spec->size), out);
        if (t->streaming) stream_out(column, &t->finished, t->count * (size_t)spec->size);
    }
    return stop;
}

static int redo_edges(const extract_job *job, const tile *t, extent reach, size_t index) {
    int complete = 1;
    for (size_t i = 0; i < t->count; i++)
        if (is_edge(t->bit[i] + reach.first, t->end[i], reach))
            for (size_t n = 0; n < job->spec_count; n++)
                complete &= extract_run(job, &job->specs[n], t->bit[i], t->end[i], index + i, 1);
    return complete;
}

MDR_INLINE int extract_tiles(const extract_job *job, extent reach, tile *t, gatherer *gather) {
    int complete = 1;
    walk at = {.row = job->rows.first};
    for (size_t index = job->begin; index < job->end; index += t->count) {
        t->count = mdr_least(TILE - index % TILE, job->end - index);
        list_elements(job, &at, t);
        if (!t->count) break;
        place_elements(t, reach);
        for (size_t n = 0; n < job->spec_count;) n = cut_window(job, t, reach, n, index, gather);
        complete &= t->least_room == reach.span;
        if (t->any_edge) complete &= redo_edges(job, t, reach, index);
    }
    return complete;
}

#if MDR_HAVE_AVX2
MDR_AVX2 static int extract_tiles_avx2(const extract_job *job, extent reach, tile *t) {
    t->streaming = job->streaming;
    int complete = extract_tiles(job, reach, t, gather_avx2);
    _mm_sfence();
    return complete;
}
#else
#define extract_tiles_avx2(job, reach, t) extract_tiles(job, reach, t, gather_portable)
#endif

static extent extent_of(const extract_job *job) {
    extent reach = {.first = job->specs[0].offset};
    for (size_t n = 0; n < job->spec_count; n++) {
        int64_t to = job->specs[n].offset + job->specs[n].width - reach.first;
        if (to > reach.span) reach.span = to;
    }
    reach.last_bit = 8 * ((int64_t)job->rows.size - CHUNK_BYTES - 2) - reach.span;
    return reach;
}

int extract_suits_tiles(const extract_job *job) {
    extent reach = extent_of(job);
    return reach.last_bit >= 0 && reach.span <= MOST_SPAN && job->stride <= MOST_SPAN &&
           job->stride >= -MOST_SPAN;
}

int extract_in_tiles(const extract_job *job, int vector) {
    extent reach = extent_of(job);
    tile *t = aligned_alloc(LINE_BYTES, sizeof *t);
    if (!t) return -1;
    t->streaming = 0;
    int complete =
        vector ? extract_tiles_avx2(job, reach, t) : extract_tiles(job, reach, t, gather_portable);
    free(t);
    return complete;
}
