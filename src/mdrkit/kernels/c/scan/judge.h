/* Decides whether the packet that should start at a place does. */
#ifndef MDRKIT_SCAN_JUDGE_H
#define MDRKIT_SCAN_JUDGE_H

#include "evidence.h"

typedef struct {
    int accepted;
    int kind;    /* If not accepted, the event that describes the loss. */
    size_t next; /* Where to look next. */
    int found;   /* Whether a packet is believed to start there. */
} verdict;

/* Whether what was just found must be found again, with more data or more sizes. */
MDR_INLINE int is_void(const judge *j) {
    return j->wanted >= 0 || (j->starved && j->input->ending == SCAN_MORE);
}

verdict judge_packet(judge *j, size_t at);

#endif
