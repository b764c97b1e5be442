#define _DEFAULT_SOURCE
#define _DARWIN_C_SOURCE
#include "pool.h"

#include <stdlib.h>
#include <sys/mman.h>

enum { LINE_BYTES = 64, HUGE_PAGE = 1 << 21 };
#define MOST_BYTES (SIZE_MAX / 4)

/* Lies just before the data. */
typedef struct pool_block {
    _Alignas(16) size_t capacity;
    uint8_t *start; /* of the allocation, if the block is one to keep; else NULL */
} block;

static int enter(pool *p) { return !atomic_exchange(&p->busy, 1); }
static void leave(pool *p) { p->busy = 0; }

static block *withdraw(pool *p, size_t slot) {
    block *b = p->idle[slot];
    memmove(p->idle + slot, p->idle + slot + 1, (--p->count - slot) * sizeof b);
    p->idle_bytes -= b->capacity;
    return b;
}

static void trim(pool *p, size_t most_idle) {
    while (p->idle_bytes > most_idle) free(withdraw(p, 0)->start);
}

void pool_empty(pool *p) {
    if (!enter(p)) return;
    trim(p, 0);
    p->most_used = 0;
    leave(p);
}

static void *plain(block *b, size_t size) {
    if (!b) return NULL;
    *b = (block){size, NULL};
    return b + 1;
}

/* The smallest idle block that is large enough and not wasteful; of equals, the warmest. */
static block *reuse(pool *p, size_t size) {
    size_t best = POOL_SLOTS, capacity = size + size / 2 + (size < HUGE_PAGE ? 0 : HUGE_PAGE);
    for (size_t slot = 0; slot < p->count; slot++)
        if (p->idle[slot]->capacity >= size && p->idle[slot]->capacity <= capacity)
            best = slot, capacity = p->idle[slot]->capacity;
    if (best < POOL_SLOTS) return withdraw(p, best);
    /* Idle blocks add at most half to the most memory that has been in use at once. */
    size_t used = p->used_bytes + size;
    if (used > p->most_used) p->most_used = used;
    trim(p, p->most_used + p->most_used / 2 - used);
    return NULL;
}

static void ask_for_huge_pages(void *start, size_t bytes) {
#ifdef MADV_HUGEPAGE
    size_t skip = -(uintptr_t)start % HUGE_PAGE;
    if (bytes >= skip + HUGE_PAGE) madvise((uint8_t *)start + skip, bytes - skip, MADV_HUGEPAGE);
#endif
    (void)start, (void)bytes;
}

/* The block's header has a line to itself, so that the data are aligned to one. */
static block *fresh(size_t size) {
    size_t unit = size < HUGE_PAGE ? LINE_BYTES : HUGE_PAGE;
    size_t bytes = (size + LINE_BYTES + unit - 1) / unit * unit;
    void *start;
    if (posix_memalign(&start, unit, bytes)) return NULL;
    ask_for_huge_pages(start, bytes);
    block *b = (block *)((uint8_t *)start + LINE_BYTES) - 1;
    *b = (block){bytes - LINE_BYTES, start};
    return b;
}

void *pool_take(pool *from, size_t size) {
    if (size > MOST_BYTES) return NULL;
    if (size < POOL_LEAST_BYTES) return plain(malloc(sizeof(block) + size), size);
    block *b = NULL;
    if (enter(from)) {
        b = reuse(from, size);
        leave(from);
    }
    if (!b && !(b = fresh(size))) {
        pool_empty(from);
        if (!(b = fresh(size))) return NULL;
    }
    from->used_bytes += b->capacity;
    return b + 1;
}

/* The system's zeros cost nothing until they are touched, so these are not kept. */
void *pool_take_zeros(size_t count, size_t size) {
    if (size && count > MOST_BYTES / size) return NULL;
    void *data = plain(calloc(1, sizeof(block) + count * size), count * size);
    if (data) ask_for_huge_pages(data, count * size);
    return data;
}

void *pool_resize(pool *from, void *data, size_t size) {
    void *moved = pool_take(from, size);
    if (!moved || !data) return moved;
    size_t capacity = ((block *)data - 1)->capacity;
    memcpy(moved, data, size < capacity ? size : capacity);
    pool_give(from, data);
    return moved;
}

/* Lets the system take all pages but the header's, should it run short. */
static void offer(block *b) {
#ifdef MADV_FREE
    size_t bytes = b->capacity + LINE_BYTES;
    if (bytes > 2 * HUGE_PAGE) madvise(b->start + HUGE_PAGE, bytes - HUGE_PAGE, MADV_FREE);
#endif
    (void)b;
}

void pool_give(pool *to, void *data) {
    if (!data) return;
    block *b = (block *)data - 1;
    if (!b->start) {
        free(b);
        return;
    }
    size_t limit = to->limit;
    to->used_bytes -= b->capacity;
    if (b->capacity > limit || !enter(to)) {
        free(b->start);
        return;
    }
    offer(b);
    trim(to, limit - b->capacity);
    if (to->count == POOL_SLOTS) free(withdraw(to, 0)->start);
    to->idle[to->count++] = b;
    to->idle_bytes += b->capacity;
    leave(to);
}
