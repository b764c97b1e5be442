/* Decides whether a packet starts at a place. A place is that of the packet's prefix, if any. */
#ifndef MDRKIT_SCAN_JUDGE_H
#define MDRKIT_SCAN_JUDGE_H

#include "track.h"

/* A verdict is void if `wanted` was set on the way to it, and may be if `starved` was. */
typedef struct {
    const scan_state *state;
    const scan_input *input;
    int starved; /* It looked past the end of the data. */
    int wanted;  /* It needed the sizes of this unresolved APID; else -1. */
} judge;

typedef struct {
    int accepted;
    int kind;    /* If not accepted, the event that describes the loss. */
    size_t next; /* Where to look next. */
    int found;   /* Whether a packet is believed to start there. */
} verdict;

/* The header of the packet at `at`; 0 if the data end first. */
header header_at(judge *j, size_t at);

/* The first seam after `at`, or else the end of the data. */
size_t seam_after(const scan_input *input, size_t at);

/* Whether to believe in a packet at `at`, having passed over `distance` bytes to get there.
 * `previous` is a header met since the last accepted packet, or 0. */
int is_believable(judge *j, size_t at, size_t distance, header previous);

/* Rules on the packet that should start at `at`. */
verdict judge_packet(judge *j, size_t at);

#endif
