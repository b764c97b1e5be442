/* Rebuilds CCSDS space packets from the packet zones of frames, a virtual channel at a time. */
#ifndef MDRKIT_REASSEMBLE_H
#define MDRKIT_REASSEMBLE_H

#include "common.h"

#define PACKET_MAX_BYTES 65542

enum { ZONE_DATA, ZONE_FILL, ZONE_ENCRYPTED, ZONE_ALONE, ZONE_DUPLICATE };
enum { POINTER_NONE = -1, POINTER_IDLE = -2 };
enum {
    LOSS_NONE,
    LOSS_HEADLESS,  /* The channel begins inside a packet. */
    LOSS_GAP,       /* expected, found: frame counts */
    LOSS_POINTER,   /* expected, found: first header pointers */
    LOSS_HEADER,    /* found: the first 48 bits of what is no packet header */
    LOSS_ENCRYPTED,
    LOSS_DUPLICATE, /* found: the frame count */
    LOSS_TAILLESS,  /* The channel ends inside a packet. */
};

typedef struct {
    int64_t channel, count, pointer, kind;
    int64_t offset, zone_offset; /* In the input. */
} zone;

/* A loss stays open, and takes in the channel's bytes, until a packet header is found. */
typedef struct {
    int64_t cause, channel, offset, size, expected, found;
    int64_t apid; /* Of the packet that was under way, or -1. */
} loss;

/* All zeros is a channel that has not been heard. */
typedef struct {
    int64_t heard, count, held, packet_offset;
    loss open;
} channel_state;

typedef struct {
    const uint8_t *rows; /* One for each of `zones`; the zone lies `zone_start` bytes in. */
    size_t row_bytes, zone_start, zone_bytes;
    zone *zones; /* A duplicate has its `kind` changed. */
    size_t zone_count;
    uint64_t count_mask;
    /* The last channel is kept for ZONE_ALONE. Each has PACKET_MAX_BYTES + zone_bytes of `store`,
     * for the packet under way and the last zone. */
    channel_state *channels;
    size_t channel_count;
    uint8_t *store;
    uint8_t *out; /* Packets, back to back. */
    int64_t *ends, *offsets;
    loss *losses;
    size_t out_room, packet_room, loss_room, out_size, packet_count, loss_count;
} reassembly;

#define REASSEMBLY_MAX_CHANNELS 257

/* If `close`, every channel ends after the zones. Returns 0 if a table is malformed or an output
 * has too little room. */
int reassemble(reassembly *job, int close);

#endif
