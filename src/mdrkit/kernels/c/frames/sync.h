/* Finds, derandomises and corrects the frames in a stream of bits. Positions are in bits. */
#ifndef MDRKIT_SYNC_H
#define MDRKIT_SYNC_H

#include "reed_solomon.h"

#define SYNC_MAX_BYTES 65536
/* The most failures that the search for one good frame can note. */
#define SYNC_MAX_FAILURES 128

typedef struct {
    const uint8_t *data;
    size_t size;
    int differential; /* NRZ-M: a bit is 1 where the level differs from the one before. */
    uint64_t marker;
    int marker_bits; /* 0 for frames that lie back to back without markers */
    int vector;
} sync_stream;

typedef struct {
    const uint8_t *sequence; /* What randomised a block; zeros if nothing did. */
    size_t block_bytes;      /* A frame and its check symbols. */
    size_t frame_bytes;
    const rs_code *code; /* NULL without check symbols */
    int interleave;
    const uint16_t *crc_table; /* NULL unless a CRC ends the frame */
    uint16_t crc_init;
    uint64_t identity_mask, identity; /* What the first 64 bits of a frame must hold. */
} sync_format;

enum { SYNC_FLOWING, SYNC_QUIET, SYNC_ENDED };
enum { SYNC_PAUSED, SYNC_STARVED, SYNC_LOST };
enum { SYNC_DAMAGED = -1, SYNC_FOREIGN = -2, SYNC_UNCONFIRMED = -3, SYNC_CUT_SHORT = -4 };

typedef struct {
    int64_t start;
    int64_t result; /* The symbols corrected, or why the frame is no good. */
    uint64_t head;  /* The frame's first 64 bits. */
} sync_record;

typedef struct {
    int64_t position; /* Where the next frame is expected; moves to the end of each good one. */
    int64_t limit;    /* Pause once `position` reaches this. */
    int64_t patience; /* Give up if no good frame starts within this many bits. */
    int input;        /* SYNC_FLOWING, SYNC_QUIET or SYNC_ENDED */
    uint8_t *blocks;  /* A row of block_bytes for each of `good`. */
    sync_record *good, *failed;
    size_t good_room, failed_room, good_count, failed_count;
} sync_job;

int sync_stream_valid(const sync_stream *stream);
int sync_format_valid(const sync_format *format);

/* The first position in [from, to) where the marker or its inverse stands with at most `errors`
 * wrong bits, or -1. */
int64_t sync_find(const sync_stream *stream, int64_t from, int64_t to, int errors);

/* Reads frames until it pauses, needs more input, or loses patience. What follows a good frame
 * depends only on `position`, so a stream may be cut anywhere or read in parallel parts. */
int sync_read(const sync_stream *stream, const sync_format *format, sync_job *job);

#endif
