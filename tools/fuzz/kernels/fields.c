/* Any table of fields at any cursors: both paths agree, with each other and bit by bit. */
#include "fields.h"
#include "fuzz.h"

static int64_t any_width(void) { return below(2) ? ONE_OF(8, 12, 16, 32, 64) : 1 + (int64_t)below(64); }

/* Returns the bytes that a value of each field takes together. */
static size_t fill_specs(field_spec *specs, size_t count) {
    size_t slots = 0;
    int64_t offset = mdr_near(any_number(16));
    for (size_t n = 0; n < count; n++) {
        int64_t width = any_width(), kind = ONE_OF('u', 'i', 'f');
        int64_t size = width <= 8 ? 1 : width <= 16 ? 2 : width <= 32 ? 4 : 8;
        if (kind == 'f' && width == 16) size = 4;
        else if (kind == 'f' && width != 32 && width != 64) kind = 'u';
        specs[n] = (field_spec){offset, width, kind, width % 8 ? 0 : below(2), size, slots, n};
        offset = mdr_near(offset + (below(2) ? width : mdr_near(any_number(200))));
        slots += size;
    }
    return slots;
}

static void try_extract(void) {
    extract_job job = {.spec_count = 1 + below(below(2) ? 2 : 24), .end = below(1500)};
    field_spec *specs = zeros(job.spec_count * sizeof *specs);
    size_t slots = fill_specs(specs, job.spec_count);
    if (!fields_valid(specs, job.spec_count, slots)) return;
    job.specs = specs, job.pitch = job.end ? (job.end + 7) / 8 * 8 : 8;
    job.streaming = (int)below(2);
    job.begin = below(4) ? 0 : below(job.end + 1);
    job.base = mdr_near(any_number(64));
    job.stride = below(2) ? specs[0].width : mdr_near(any_number(300));
    job.rows = any_rows(below(4) ? 12 : 700, below(2) ? 3 : 300);
    uint8_t *out[] = {zeros(slots * job.pitch), zeros(slots * job.pitch)};
    int complete[2];
    for (int path = 0; path < 2; path++)
        job.out = out[path], complete[path] = fields_extract(&job, path && vector);
    CHECK(complete[0] == complete[1]);
    size_t index = job.begin;
    for (size_t row = job.rows.first; row < job.rows.stop; row++) {
        size_t count = mdr_row_count(&job.rows, row, job.end - index);
        for (size_t n = 0; n < count; n++, index++)
            for (const field_spec *spec = specs; spec < specs + job.spec_count; spec++) {
                size_t column = spec->slot * job.pitch;
                uint64_t value = mdr_get(out[0] + column, index, spec->size);
                CHECK(value == mdr_get(out[1] + column, index, spec->size));
                __int128 bit = (__int128)job.stride * n + mdr_row_start(&job.rows, row) + job.base + spec->offset;
                if (bit < 0 || bit + spec->width > mdr_row_end(&job.rows, row)) CHECK(!complete[0]);
                else if (complete[0])
                    CHECK(value == (fields_read(job.rows.data, job.rows.size, (int64_t)bit, spec) &
                                    mdr_low_bits(8 * spec->size)));
            }
    }
}

static void try_unpack(void) {
    unpack_job job = {.order = below(4), .kind = ONE_OF('u', 'i', 'f'), .size = 1 << below(4)};
    job.wordsize = below(4) ? ONE_OF(8, 16, 32, 64) : (int)any_number(130);
    if (!fields_unpack_valid(&job)) return;
    job.count = below(1500), job.rows = any_rows(8, 300);
    job.widths = any_each(job.rows.stop, 70), job.origins = any_each(job.rows.stop, 200);
    size_t bytes = job.count * job.size;
    uint8_t *out[] = {zeros(bytes), zeros(bytes)}, *missing[] = {zeros(job.count), zeros(job.count)};
    int complete[2];
    for (int path = 0; path < 2; path++) {
        job.out = out[path], job.missing = missing[path];
        complete[path] = fields_unpack(&job, path && vector);
    }
    CHECK(complete[0] == complete[1]);
    CHECK(!memcmp(missing[0], missing[1], job.count));
    size_t filled = 0; /* The vector path may scribble on the room that no row takes. */
    for (size_t row = job.rows.first; row < job.rows.stop; row++)
        filled += mdr_row_count(&job.rows, row, job.count - filled);
    CHECK(!memcmp(out[0], out[1], filled * job.size));
}

static void try_copies(void) {
    mdr_rows rows = any_rows(8, 300);
    size_t size = fields_join(&rows, NULL, MDR_FAR), room = below(2) ? size : below(size + 1);
    CHECK(fields_join(&rows, zeros(room), room) <= size);
    int64_t bit = below(8 * rows.size + 1), nbits = below(8 * rows.size - bit + 1);
    if (nbits) fields_copy_bits(rows.data, rows.size, bit, nbits, zeros((nbits + 7) / 8));
    pad_job job = {.values = rows.data, .rows = below(8), .width = below(40), .size = 1 + below(20)};
    job.fill = zeros(job.size), job.counts = numbers(job.rows, 50);
    job.value_count = rows.size / job.size;
    job.out = zeros(job.rows * job.width * job.size), job.mask = zeros(job.rows * job.width);
    fields_pad(&job);
}

static void try_times(void) {
    int64_t epoch = any_number(60000);
    size_t count = input_size / 8;
    uint16_t *days = copy_of(input, 2 * count), *microseconds = copy_of(input + 2 * count, 2 * count);
    uint32_t *milliseconds = copy_of(input + 4 * count, 4 * count);
    int64_t *out[] = {zeros(8 * count), zeros(8 * count)};
    CHECK(fields_cds(days, milliseconds, microseconds, epoch, out[0], count, 0) ==
          fields_cds(days, milliseconds, microseconds, epoch, out[1], count, vector));
    CHECK(!memcmp(out[0], out[1], 8 * count));
}

static void try_values(void) {
    int size = 1 << below(4), out_size = 1 << below(4), shift = (int)below(8 * size);
    uint64_t keep = draw(8), fill = draw(8), bias = draw(8), most = mdr_low_bits(below(8 * size));
    size_t count = input_size / (2 * size + 2);
    const void *terms[] = {copy_of(input, count * size), copy_of(input + count * size, count * size)};
    const uint8_t *flags = input + 2 * count * size;
    const uint8_t *missing[] = {copy_of(flags, count), copy_of(flags + count, count)};
    for (int path = 0; path < 2; path++) {
        slice_job cut = {terms[0], missing[0], zeros(count * out_size), count, size, out_size, shift, keep, fill};
        add_job sum = {{terms[0], terms[1]}, {missing[0], missing[1]}, zeros(count * size), zeros(count), count, size, bias, most};
        fields_slice(&cut, path && vector);
        fields_add(&sum, path && vector);
        for (size_t i = 0; i < count; i++) {
            uint64_t first = mdr_get(terms[0], i, size), ones = mdr_low_bits(8 * size);
            uint64_t bits = missing[0][i] ? fill : first >> shift & keep;
            CHECK(mdr_get(cut.out, i, out_size) == (bits & mdr_low_bits(8 * out_size)));
            uint64_t total = (first + mdr_get(terms[1], i, size) - bias) & ones;
            CHECK(sum.absent[i] == (total > most || missing[0][i] || missing[1][i]));
            CHECK(mdr_get(sum.out, i, size) == (sum.absent[i] ? ones : total));
        }
    }
}

static void try_gather(void) {
    gather_job job = {.width = 1 + below(20), .count = below(30), .size = 1 << below(4)};
    job.rows = input_size / job.size / job.width, job.places = numbers(job.count, job.width);
    job.values = copy_of(input, job.rows * job.width * job.size);
    job.out = zeros(job.rows * job.count * job.size);
    if (!fields_gather(&job, vector)) return;
    for (size_t i = 0; i < job.rows * job.count; i++)
        CHECK(mdr_get(job.out, i, job.size) ==
              mdr_get(job.values, i / job.count * job.width + job.places[i % job.count], job.size));
}

static void try_input(void) {
    void (*const ways[])(void) = {try_extract, try_extract, try_unpack, try_copies, try_times, try_values, try_gather};
    ways[below(7)]();
}
