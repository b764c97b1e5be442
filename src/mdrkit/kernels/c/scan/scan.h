/* Finds CCSDS space packets in a byte stream, and follows their sequence counts. */
#ifndef MDRKIT_SCAN_H
#define MDRKIT_SCAN_H

#include "common.h"

enum {
    SCAN_APIDS = 2048,
    SCAN_FILL = 2047,
    SCAN_SKIP = 2048, /* The id of an index entry that covers bytes which are no packet. */
    SCAN_HEADER = 6,
    SCAN_COUNT_MASK = 0x3FFF,
    SCAN_STUCK = 16, /* Repeats in a row after which a counter is taken to stand still. */
    SCAN_SIZE_HASH_BITS = 18,
};

/* What the definitions say of an APID. The sizes of an unresolved one are asked for when needed. */
enum { SHAPE_UNDEFINED, SHAPE_UNRESOLVED, SHAPE_SINGLE, SHAPE_GROUPED };
typedef struct {
    int32_t kind, least, most;
} scan_shape;

enum {
    EVENT_PADDING,
    EVENT_NOISE,
    EVENT_TRUNCATED,  /* `value` is the size that the header declares, or 0 without a header. */
    EVENT_BAD_LENGTH, /* Likewise. */
    EVENT_STEP,       /* The sequence count went from `before` to `value`. */
    EVENT_STUCK,
};
typedef struct {
    int64_t kind, offset, size, apid, value, before;
} scan_event;

typedef struct {
    scan_event *items;
    size_t capacity, count;
} scan_events;

/* What the packets of one APID have been like so far. */
typedef struct {
    uint32_t size;
    uint16_t count;
    uint16_t resume; /* One more than the count before a step back that was just taken, else 0. */
    uint16_t stray;  /* The count that it stepped back to. */
    uint16_t forms;  /* A bit for each mix of type and flags met; 0 before the first packet. */
    uint8_t varied, repeats;
} scan_track;

/* Carried from one call to the next; all zeros at first. */
typedef struct {
    scan_event loss; /* The stretch that is being passed over, if `losing`. */
    int64_t zeros;   /* How many zeros it starts with. */
    int32_t losing;
    int32_t searching; /* Whether its end is still to be found. */
    scan_track tracks[SCAN_APIDS];
    uint8_t sizes_met[1 << (SCAN_SIZE_HASH_BITS - 3)];
} scan_state;

/* What lies past the end of the data: more, more that may be long in coming, or nothing. */
enum { SCAN_MORE, SCAN_QUIET, SCAN_FINAL };

typedef struct {
    const uint8_t *data;
    size_t size;
    int64_t base;  /* The offset of `data` in the stream, which events count from. */
    size_t prefix; /* Bytes before each packet. */
    int ending;
    const int64_t *seams; /* Rising places in `data` at which one input ends and the next starts. */
    size_t seam_count;
    const scan_shape *shapes; /* SCAN_APIDS of them. */
} scan_input;

/* Entry i covers bits `bounds[i]` to `bounds[i + 1]`, prefix included. */
typedef struct {
    int64_t *bounds; /* Room for `capacity` + 1. */
    uint16_t *ids;
    size_t capacity, count;
    size_t position; /* All before this byte is settled. */
    int wanted;      /* An APID to resolve before calling again, or -1. */
    int full;        /* Whether it stopped for want of room in the index or the events. */
} scan_index;

/* Goes on from `index->position`, as far as the first seam or as the data allow. Unless the ending
 * is SCAN_QUIET, what it finds does not depend on how the stream is divided among calls. */
void scan_packets(scan_state *state, const scan_input *input, scan_index *index,
                  scan_events *events);

/* Of a run of like packets from byte `at`, enters numbers `first` to `stop` as `scan_packets` would:
 * number n ends at `bounds[n]`. Returns the number at which it stopped. It changes no state, so
 * parts may be done at once; they hold only as far as the first that stopped early. */
size_t scan_run(const scan_state *state, const uint8_t *data, size_t limit, size_t prefix,
                size_t at, size_t first, size_t stop, int64_t *bounds, uint16_t *ids);

/* Puts a run on its track. */
void scan_run_taken(scan_state *state, const uint8_t *last_header);

/* Follows the counts of packets found elsewhere, which start at the given bits. Events have the
 * packet's number for an offset. Returns how many packets it took before the events were full. */
size_t scan_sequence(scan_state *state, const uint8_t *data, size_t size, const int64_t *starts,
                     size_t count, size_t first, scan_events *events);

/* Sorts `count` entries by id, keeping their order and leaving out skips. `tallies` gets the
 * number of each APID, and the outputs need room for `count`. */
void scan_split(const uint16_t *ids, const int64_t *starts, const int64_t *ends, size_t count,
                int64_t prefix_bits, int64_t *tallies, int64_t *out_starts, int64_t *out_ends);

#endif
