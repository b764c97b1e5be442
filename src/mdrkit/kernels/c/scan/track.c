#include "track.h"

static void follow_count(scan_track *track, header h, int64_t offset, scan_events *events) {
    unsigned step = step_from(track->count, h);
    int back_in_line = track->resume && track->stray == track->count &&
                       step_from(track->resume - 1u, h) == 1;
    int kind = EVENT_STEP, news = step != 1 && !back_in_line;
    if (step == 0) {
        news = track->repeats < SCAN_STUCK;
        if (news && ++track->repeats == SCAN_STUCK) kind = EVENT_STUCK;
    } else {
        track->repeats = 0;
        track->resume = step > SCAN_COUNT_MASK / 2 && news ? track->count + 1 : 0;
        track->stray = (uint16_t)count_of(h);
    }
    if (news)
        events->items[events->count++] =
            (scan_event){kind, offset, 0, apid_of(h), count_of(h), track->count};
}

void track_packet(scan_state *state, header h, int64_t offset, scan_events *events) {
    scan_track *track = &state->tracks[apid_of(h)];
    if (track->forms && apid_of(h) != SCAN_FILL) follow_count(track, h, offset, events);
    track->varied |= track->forms && track->size != size_of(h);
    track->forms |= form_of(h);
    track->count = (uint16_t)count_of(h);
    track->size = size_of(h);
    uint32_t bit = size_hash(h);
    state->sizes_met[bit >> 3] |= (uint8_t)(1 << (bit & 7));
}

size_t scan_sequence(scan_state *state, const uint8_t *data, size_t size, const int64_t *starts,
                     size_t count, size_t first, scan_events *events) {
    size_t i = first;
    for (; i < count && events->count < events->capacity; i++) {
        uint64_t at = (uint64_t)starts[i] >> 3;
        if (at < size && size - at >= SCAN_HEADER)
            track_packet(state, header_load(data + at), (int64_t)i, events);
    }
    return i;
}
