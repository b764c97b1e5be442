/* Any stream in any format: both paths fail the same rows and give the same samples. */
#include "fuzz.h"
#include "rice.h"

static void try_unmapping(int bits) {
    size_t size = rice_sample_size(bits), width = 1 + below(70), rows = input_size / size / width;
    if (!rows) return;
    size_t bytes = rows * width * size;
    void *residuals = copy_of(input, bytes), *first = copy_of(input, width * size);
    void *out[] = {zeros(bytes), zeros(bytes)};
    for (int path = 0; path < 2; path++)
        rice_unmap_rows(residuals, first, out[path], rows, width, bits, path && vector);
    CHECK(!memcmp(out[0], out[1], bytes));
}

static void try_input(void) {
    rice_format format = {1 + below(32), 8 << below(4), any_number(130), below(2), below(2), below(2)};
    if (!rice_valid(&format)) return;
    if (!below(8)) try_unmapping(format.bits);
    size_t count = below(2000), bytes = count * rice_sample_size(format.bits);
    mdr_rows rows = any_rows(4, 700);
    uint8_t *out[] = {zeros(bytes), zeros(bytes)}, *failed[] = {zeros(rows.stop), zeros(rows.stop)};
    for (int path = 0; path < 2; path++)
        rice_decode(&rows, &format, out[path], count, failed[path], path && vector);
    CHECK(!memcmp(failed[0], failed[1], rows.stop));
    CHECK(!memcmp(out[0], out[1], bytes));
}
