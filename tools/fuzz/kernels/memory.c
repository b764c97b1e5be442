/* Any order of taking, resizing and giving back: no block overlaps another or loses its bytes. */
#include "fuzz.h"
#include "pool.h"

enum { BLOCKS = 8, MARKED = 64 };

static size_t any_size(void) { return below(4) ? POOL_LEAST_BYTES / 8 * below(40) + below(3) : below(256); }

/* The ends of a block hold its number. */
static void mark(uint8_t *data, size_t size, int number) {
    size_t length = mdr_least(size, MARKED);
    memset(data, number, length), memset(data + size - length, number, length);
}

static void try_input(void) {
    pool own = {.limit = ONE_OF(0, 1 << 18, 1 << 20, 1 << 30)};
    uint8_t *blocks[BLOCKS] = {0};
    size_t sizes[BLOCKS] = {0};
    for (int step = 0; step < 60 && input_size; step++) {
        size_t n = below(BLOCKS), way = below(8), size = any_size();
        if (blocks[n] && sizes[n]) CHECK(blocks[n][0] == n && blocks[n][sizes[n] - 1] == n);
        if (way == 0) pool_empty(&own);
        if (way == 1) CHECK(!pool_take(&own, SIZE_MAX - size) && !pool_take_zeros(SIZE_MAX / 2, 3));
        if (way == 2 && blocks[n]) {
            blocks[n] = pool_resize(&own, blocks[n], size);
            CHECK(!size || !sizes[n] || blocks[n][0] == n);
        } else {
            pool_give(&own, blocks[n]);
            blocks[n] = way == 3 ? pool_take_zeros(size, 1) : pool_take(&own, size);
            CHECK(way != 3 || !size || !blocks[n][size - 1]);
        }
        CHECK(blocks[n] && own.idle_bytes <= own.limit);
        mark(blocks[n], sizes[n] = size, (int)n);
    }
    for (size_t n = 0; n < BLOCKS; n++) pool_give(&own, blocks[n]);
    pool_empty(&own);
    CHECK(!own.used_bytes && !own.idle_bytes);
}
