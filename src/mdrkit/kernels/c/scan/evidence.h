/* Packets have no sync word, so a header is weighed: by the definitions, by the packets before it,
 * and by the chain of headers that its length leads to. Weights are roughly the bits of luck that
 * other data would need to look as good, so each doubling of a search asks for one more.
 *
 * A place is that of the packet's prefix, if it has one. */
#ifndef MDRKIT_SCAN_EVIDENCE_H
#define MDRKIT_SCAN_EVIDENCE_H

#include "track.h"

enum {
    DULL = 3,      /* Below this, a header has nothing to say for itself. */
    PLAUSIBLE = 7, /* Enough where a packet is expected. */
    SEARCHED = 14, /* Enough one byte into a search. */
    STRONG = 24,   /* Enough to call a longer packet around it into question. */
    TABLE_ROW = 256, /* The sizes below this are what small numbers in a table pass for. */
    CHAIN = 64,    /* Headers followed at most. */
};

/* A finding is void if `wanted` was set on the way to it, and may be if `starved` was. */
typedef struct {
    const scan_state *state;
    const scan_input *input;
    int starved;  /* It looked past the end of the data. */
    int wanted;   /* It needed the sizes of this unresolved APID; else -1. */
    size_t solid; /* The place of a header found to be beyond doubt; else 0. */
} judge;

/* What the headers after a packet say for it. */
typedef struct {
    int lands; /* Good headers follow, or the end of the input. */
    int ends;  /* Dull headers lead to the end of the input, or on and on. */
    int total; /* The weight of those that follow, up to the first doubtful one. */
    int kin;   /* The weight of those that carry on its own APID's count. */
} support;

/* The header of the packet at `at`; 0 if the data end first. */
header header_at(judge *j, size_t at);

MDR_INLINE size_t end_of(const judge *j, size_t at, header h) {
    return at + j->input->prefix + size_of(h);
}

/* Rules out most places at a glance, by the version number. */
MDR_INLINE int may_start(const scan_input *input, size_t at) {
    return at + input->prefix >= input->size || input->data[at + input->prefix] >> 5 == 0;
}

/* `earlier` if it has the APID of `h`, else 0. */
MDR_INLINE header if_kin(header earlier, header h) {
    return apid_of(earlier) == apid_of(h) ? earlier : 0;
}

/* The first seam after `at`, or else the end of the data. */
size_t seam_after(const scan_input *input, size_t at);

/* Whether an input ends exactly here. */
int is_end(judge *j, size_t at);

int is_padding(judge *j, size_t at);

const scan_shape *shape_of(judge *j, header h);
int has_defined_size(judge *j, header h);

/* Whether the packet at `at` has its defined size, and so has the next unless the input ends.
 * That vouches for it whatever its flags and count: made-up data often leave those at zero. */
int fits_twice(judge *j, size_t at, header h);

/* What a header has to say for itself. `previous` is one met since the last accepted packet, or 0.
 * The plain weight does without the sizes in the definitions, which cost time to work out. */
int plain_weight(const judge *j, header h, header previous);
int full_weight(judge *j, header h, header previous);

/* Follows the lengths from the packet `h` at `at`, until it lands and has `wanted_kin`. */
support follow_chain(judge *j, size_t at, header h, int wanted_kin);

/* Whether to believe in a packet at `at`, having passed over `distance` bytes to get there. */
int is_believable(judge *j, size_t at, size_t distance, header previous);

#endif
