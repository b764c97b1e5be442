/* Walks units whose id and length go by their headers, and regains step after damage. */
#ifndef MDRKIT_UNITS_H
#define MDRKIT_UNITS_H

#include "common.h"

#define KEY_BYTES 8

/* What a header with this key means. Its unit has `base + scale * length` bytes. */
typedef struct {
    uint64_t key;
    int64_t id;          /* negative where no unit has such a header */
    int64_t least, most; /* the sizes that the id's layout allows; both 0 if it has none */
    double base, scale;
} unit_rule;

/* The key is the masked header bytes at `places`, the first one highest. */
typedef struct {
    int64_t header_bytes, largest;
    int64_t length_bit, length_width, length_little;
    int64_t key_bytes, places[KEY_BYTES], masks[KEY_BYTES];
    int64_t fill; /* the byte that is fill where a header is due, or -1 */
} unit_shape;

enum { ENDING_MORE, ENDING_QUIET, ENDING_FINAL };

/* Stretches that are no unit have these for an id. */
enum { LOSS_ZEROS = -1, LOSS_NOISE = -2, LOSS_TRUNCATED = -3, LOSS_BAD_LENGTH = -4, FILL_RUN = -5 };

typedef struct {
    const uint8_t *data, *sync;
    size_t size, sync_bytes;
    const unit_shape *shape;
    const unit_rule *rules; /* in rising order of key */
    size_t rule_count;
    int ending;
    int lost;       /* 0 in step, else the loss that the bytes before `at` are part of */
    size_t at;      /* the first byte not yet accounted for */
    int64_t wanted; /* where a header stands whose key has no rule, or -1 */
} unit_walk;

int units_shape_valid(const unit_shape *shape, size_t sync_bytes);

/* Writes the end and id of up to `room` stretches, and counts them. It stops early at a key
 * without a rule, and where the verdict depends on bytes that have not come. */
size_t units_walk(unit_walk *walk, int64_t *ends, int64_t *ids, size_t room);

#endif
