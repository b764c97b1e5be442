/* Primary headers, and what is remembered of each APID. */
#ifndef MDRKIT_SCAN_TRACK_H
#define MDRKIT_SCAN_TRACK_H

#include "scan.h"

enum { FLAGS_MIDDLE, FLAGS_FIRST, FLAGS_LAST, FLAGS_STANDALONE };
enum { SEGMENT_FORMS = 0x0FFF };

/* The 48 bits of a primary header. */
typedef uint64_t header;

MDR_INLINE header header_load(const uint8_t *p) {
    return (header)p[0] << 40 | (header)p[1] << 32 | (header)p[2] << 24 | (header)p[3] << 16 |
           (header)p[4] << 8 | p[5];
}

MDR_INLINE int is_valid(header h) { return h != 0 && h >> 45 == 0; }
MDR_INLINE int is_uniform(header h) { return h == (h & 0xFF) * 0x010101010101u; }
MDR_INLINE int is_command(header h) { return h >> 44 & 1; }
MDR_INLINE unsigned apid_of(header h) { return h >> 32 & (SCAN_APIDS - 1); }
MDR_INLINE unsigned flags_of(header h) { return h >> 30 & 3; }
MDR_INLINE int has_secondary_header(header h) { return h >> 43 & 1; }
MDR_INLINE int opens_group(header h) { return h >> 30 & 1; }
MDR_INLINE int closes_group(header h) { return h >> 31 & 1; }
MDR_INLINE uint16_t form_of(header h) { return 1 << (flags_of(h) << 2 | (h >> 43 & 3)); }
MDR_INLINE unsigned count_of(header h) { return h >> 16 & SCAN_COUNT_MASK; }
MDR_INLINE uint32_t size_of(header h) { return (uint32_t)(h & 0xFFFF) + SCAN_HEADER + 1; }
MDR_INLINE unsigned step_from(unsigned count, header h) {
    return (count_of(h) - count) & SCAN_COUNT_MASK;
}

MDR_INLINE uint32_t size_hash(header h) {
    return (uint32_t)(apid_of(h) << 16 | (h & 0xFFFF)) * 0x9E3779B1u >> (32 - SCAN_SIZE_HASH_BITS);
}

/* Whether a packet of this APID has had this size before. */
MDR_INLINE int is_familiar(const scan_state *state, header h) {
    const scan_track *track = &state->tracks[apid_of(h)];
    if (track->size == size_of(h)) return 1;
    uint32_t bit = size_hash(h);
    return track->varied && (state->sizes_met[bit >> 3] >> (bit & 7) & 1);
}

/* The step of the sequence count that is no news for this APID. */
MDR_INLINE unsigned usual_step(const scan_track *track) { return track->repeats < SCAN_STUCK; }

/* Whether `h` carries the count that is due, with `previous` (or 0) not yet on the tracks. */
MDR_INLINE int is_due(const scan_state *state, header previous, header h) {
    const scan_track *track = &state->tracks[apid_of(h)];
    int kin = previous && apid_of(previous) == apid_of(h);
    unsigned count = kin ? count_of(previous) : track->count;
    return is_valid(h) && track->forms &&
           (step_from(count, h) == usual_step(track) || apid_of(h) == SCAN_FILL);
}

/* Puts a packet on its track. There must be room for one event. */
void track_packet(scan_state *state, header h, int64_t offset, scan_events *events);

#endif
