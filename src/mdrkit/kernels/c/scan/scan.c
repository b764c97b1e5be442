/* The walk: quick over routine packets, and through the judge wherever anything is new. */
#include "judge.h"

enum { PREFETCH = 2048, EVENTS_A_STEP = 3, ENTRIES_A_STEP = 2 };

MDR_INLINE header quick_header(const uint8_t *p) { return mdr_load_be64(p) >> 16; }

MDR_INLINE void prefetch(const uint8_t *p) {
    __builtin_prefetch((const void *)((uintptr_t)p + PREFETCH));
    __builtin_prefetch((const void *)((uintptr_t)p + PREFETCH + 64));
}

/* Takes packets of a familiar size whose count is due, as long as the next one's is too. */
static void take_routine(scan_state *state, const scan_input *input, size_t limit,
                         scan_index *index) {
    size_t prefix = input->prefix, at = index->position, n = index->count;
    if (at + prefix + 8 > limit) return;
    const uint8_t *headers = input->data + prefix;
    const size_t last = limit - prefix - 8, capacity = index->capacity;
    int64_t *bounds = index->bounds + 1;
    uint16_t *ids = index->ids;
    header h = quick_header(headers + at);
    if (!is_due(state, 0, h)) return;
    while (n < capacity && is_familiar(state, h)) {
        size_t stride = prefix + size_of(h);
        if (at + stride > last) break;
        prefetch(headers + at);
        header next = quick_header(headers + at + stride);
        if (!is_due(state, h, next)) break;
        uint16_t apid = (uint16_t)apid_of(h);
        scan_track *track = &state->tracks[apid];
        at += stride;
        ids[n] = apid;
        bounds[n++] = (int64_t)at * 8;
        track->forms |= form_of(h);
        header step = (header)usual_step(track) << 16;
        if (next == h + step) { /* A run: each place is known before the header there is read. */
            while (n < capacity && at + stride <= last && count_of(next) != SCAN_COUNT_MASK &&
                   quick_header(headers + at + stride) == next + step) {
                prefetch(headers + at);
                h = next;
                next += step;
                at += stride;
                ids[n] = apid;
                bounds[n++] = (int64_t)at * 8;
            }
        }
        track->count = (uint16_t)count_of(h);
        track->size = size_of(h);
        h = next;
    }
    index->position = at;
    index->count = n;
}

static void add_entry(scan_index *index, unsigned id, size_t end) {
    index->ids[index->count++] = (uint16_t)id;
    index->bounds[index->count] = (int64_t)end * 8;
}

/* Moves on to `next` through a loss, counting the zeros that the loss starts with. */
static void pass_over(scan_state *state, const scan_input *input, scan_index *index, size_t next) {
    size_t at = index->position;
    if (state->zeros == state->loss.size)
        for (size_t i = at; i < next && !input->data[i]; i++) state->zeros++;
    state->loss.size += (int64_t)(next - at);
    if (index->count && index->ids[index->count - 1] == SCAN_SKIP) index->count--;
    add_entry(index, SCAN_SKIP, next);
    index->position = next;
}

static void close_loss(scan_state *state, scan_events *events) {
    if (!state->losing) return;
    scan_event loss = state->loss;
    if (state->zeros == loss.size || state->zeros >= SCAN_HEADER) {
        events->items[events->count++] =
            (scan_event){EVENT_PADDING, loss.offset, state->zeros, -1, 0, 0};
        loss = (scan_event){EVENT_NOISE, loss.offset, loss.size, -1, 0, 0};
        loss.offset += state->zeros;
        loss.size -= state->zeros;
    }
    if (loss.size) events->items[events->count++] = loss;
    state->losing = state->searching = 0;
}

static void open_loss(scan_state *state, int kind, int64_t offset, header h) {
    state->loss = (scan_event){kind, offset, 0, -1, 0, 0};
    if (h && kind != EVENT_NOISE) {
        state->loss.apid = apid_of(h);
        state->loss.value = size_of(h);
    }
    state->losing = 1;
    state->zeros = 0;
}

/* Passes over bytes up to a believable packet. Returns whether it reached one. */
static int search(scan_state *state, judge *j, size_t limit, scan_index *index) {
    const scan_input *input = j->input;
    size_t at = index->position, from = at;
    if (state->zeros == state->loss.size) {
        while (from < limit && !input->data[from]) from++;
        if (from > at + input->prefix + SCAN_HEADER) at = from - input->prefix - SCAN_HEADER;
    }
    size_t before = (size_t)(state->loss.size - state->zeros);
    int found = 0;
    for (; at < limit; at++) {
        if (!may_start(input, at)) continue;
        found = is_believable(j, at, at > from ? before + at - from : before, 0);
        if (found || is_void(j)) break;
    }
    if (!found && j->starved && input->ending == SCAN_QUIET) return 0;
    if (at > index->position) pass_over(state, input, index, at);
    return found && !is_void(j);
}

/* A header cut short, where a packet was due. */
static int is_stub(const scan_state *state, const scan_input *input, size_t at, size_t limit) {
    size_t first = at + input->prefix;
    return !state->losing && first < limit && first + SCAN_HEADER > limit &&
           may_start(input, at);
}

/* Settles the packet at the position. Returns 0 if that has to wait. */
static int settle(scan_state *state, judge *j, size_t limit, scan_index *index,
                  scan_events *events) {
    const scan_input *input = j->input;
    size_t at = index->position;
    verdict ruling = judge_packet(j, at);
    if (is_void(j)) return 0;
    if (j->starved && input->ending == SCAN_QUIET && !ruling.accepted && !ruling.found) return 0;
    header h = header_at(j, at);
    int64_t offset = input->base + (int64_t)at;
    if (ruling.accepted) {
        close_loss(state, events);
        track_packet(state, h, offset + (int64_t)input->prefix, events);
        add_entry(index, apid_of(h), ruling.next);
        index->position = ruling.next;
        return 1;
    }
    if (is_stub(state, input, at, limit)) {
        open_loss(state, EVENT_TRUNCATED, offset, 0);
    } else if (!state->losing || ruling.kind != EVENT_NOISE) {
        close_loss(state, events);
        open_loss(state, ruling.kind, offset, h);
    }
    pass_over(state, input, index, ruling.next);
    state->searching = !ruling.found;
    return 1;
}

void scan_packets(scan_state *state, const scan_input *input, scan_index *index,
                  scan_events *events) {
    size_t limit = input->seam_count ? (size_t)input->seams[0] : input->size;
    judge j = {state, input, 0, -1, 0};
    index->full = 0;
    for (;;) {
        if (!state->losing) take_routine(state, input, limit, index);
        index->full = index->capacity - index->count < ENTRIES_A_STEP ||
                      events->capacity - events->count < EVENTS_A_STEP;
        if (index->full || index->position >= limit) break;
        j.starved = 0;
        j.solid = 0;
        if (state->searching) {
            if (!search(state, &j, limit, index)) break;
            state->searching = 0;
            j.starved = 0;
            j.solid = 0;
        }
        if (!settle(state, &j, limit, index, events)) break;
    }
    int ended = input->seam_count || input->ending == SCAN_FINAL;
    if (ended && !index->full && index->position >= limit) close_loss(state, events);
    index->wanted = j.wanted;
}
