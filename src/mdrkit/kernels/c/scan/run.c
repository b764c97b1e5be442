/* Long runs of packets that differ only by their counts. Each one's place is known beforehand, so
 * a run can be divided among threads. */
#include "track.h"

#define COUNT_BITS ((header)SCAN_COUNT_MASK << 16)

MDR_INLINE header later(header h, size_t steps) {
    return (h & ~COUNT_BITS) | ((h + ((header)steps << 16)) & COUNT_BITS);
}

size_t scan_run(const scan_state *state, const uint8_t *data, size_t limit, size_t prefix,
                size_t at, size_t first, size_t stop, int64_t *bounds, uint16_t *ids) {
    if (state->losing || at > limit || limit - at < prefix + 8) return first;
    const uint8_t *headers = data + at + prefix;
    const header h = header_load(headers);
    const scan_track *track = &state->tracks[apid_of(h)];
    if (!is_due(state, 0, h) || track->size != size_of(h) || !(track->forms & form_of(h)))
        return first;
    const size_t stride = prefix + size_of(h), step = usual_step(track);
    const size_t followed = (limit - at - prefix - 8) / stride;
    if (stop > followed) stop = followed;
    if (first >= stop || header_load(headers + first * stride) != later(h, first * step))
        return first;
    size_t n = first;
    for (; n < stop; n++) {
        const uint8_t *next = headers + (n + 1) * stride;
        __builtin_prefetch((const void *)((uintptr_t)next + 32 * stride));
        if (mdr_load_be64(next) >> 16 != later(h, (n + 1) * step)) break;
        bounds[n] = (int64_t)(at + (n + 1) * stride) * 8;
        ids[n] = (uint16_t)apid_of(h);
    }
    return n;
}

void scan_run_taken(scan_state *state, const uint8_t *last_header) {
    header h = header_load(last_header);
    state->tracks[apid_of(h)].count = (uint16_t)count_of(h);
}
