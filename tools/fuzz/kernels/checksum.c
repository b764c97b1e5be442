/* Any sum or CRC over any ranges: both paths agree. */
#include "checksum.h"
#include "fuzz.h"

static void try_input(void) {
    checksum_ends ends = {1 + below(64), below(2), draw(8), draw(8)};
    int kind = below(5), word = 1 + below(64), size = 1 << below(4);
    static crc_table table;
    if (kind > SUM_DIGITS) crc_prepare(&table, ends.width, draw(8), below(2));
    mdr_rows rows = any_rows(6, 1);
    uint64_t *out[] = {zeros(8 * rows.stop), zeros(8 * rows.stop)}, state[2] = {0};
    for (int path = 0; path < 2; path++) {
        int fast = path && vector;
        if (kind <= SUM_DIGITS) checksum_sums(&rows, kind, word, &ends, out[path], fast);
        else if (kind == SUM_DIGITS + 1) crc_ranges(&rows, &table, &ends, out[path], fast);
        else
            state[path] = crc_words(&table, ends.width, ends.init, rows.data, rows.size / size, size,
                                    word, fast);
    }
    CHECK(!memcmp(out[0], out[1], 8 * rows.stop));
    CHECK(crc_finish(&ends, state[0]) == crc_finish(&ends, state[1]));
}
