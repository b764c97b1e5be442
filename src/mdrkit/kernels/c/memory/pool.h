/* An allocator that keeps large blocks for reuse, because the system's zeroing of fresh pages
 * costs more than decoding into them. */
#ifndef MDRKIT_POOL_H
#define MDRKIT_POOL_H

#include <stdatomic.h>

#include "common.h"

enum { POOL_LEAST_BYTES = 1 << 17, POOL_SLOTS = 256 };

/* All zeros at first, but for `limit`. Any thread may use it, and none ever waits for another. */
typedef struct {
    atomic_bool busy;
    atomic_size_t limit, idle_bytes, used_bytes;
    size_t most_used, count;
    struct pool_block *idle[POOL_SLOTS]; /* the longest idle first */
} pool;

/* As malloc, calloc, realloc and free. */
void *pool_take(pool *from, size_t size);
void *pool_take_zeros(size_t count, size_t size);
void *pool_resize(pool *from, void *data, size_t size);
void pool_give(pool *to, void *data);

/* Hands the idle blocks back to the system. */
void pool_empty(pool *p);

#endif
