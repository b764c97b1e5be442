/* Any bytes: all are accounted for, and what is found does not depend on how they arrive. */
#include "fuzz.h"
#include "scan.h"

static const scan_shape shapes[SCAN_APIDS] = {
    [1] = {SHAPE_SINGLE, 8, 8},
    [2] = {SHAPE_GROUPED, 0, 0},
    [3] = {SHAPE_SINGLE, 7, 20},
    [11] = {SHAPE_SINGLE, 71, 71},
};

/* A hash of the packets and events found when `step` bytes come at a time. */
static uint64_t scan_all(size_t step, size_t prefix, size_t capacity) {
    scan_state *state = zeros(sizeof *state);
    int64_t *bounds = zeros(8 * (capacity + 1));
    uint16_t *ids = zeros(2 * capacity);
    scan_event *items = zeros(4 * sizeof *items);
    uint64_t packets = 0, happenings = 0;
    size_t base = 0, arrived = 0;
    for (int full = 0; full || arrived < input_size;) {
        if (!full) arrived = mdr_least(arrived + step, input_size);
        int64_t size = arrived - base, final = arrived == input_size;
        uint8_t *data = memcpy(malloc(size), input + base, size);
        scan_input part = {data, size, base, prefix, final ? SCAN_FINAL : SCAN_MORE, &size, final, shapes};
        scan_index index = {bounds, ids, capacity, 0, 0, -1, 0};
        scan_events events = {items, 4, 0};
        bounds[0] = 0;
        scan_packets(state, &part, &index, &events);
        for (size_t n = 0; n < index.count; n++)
            if (ids[n] != SCAN_SKIP) packets = packets * 1000003 + bounds[n] / 8 + base + ids[n];
        for (scan_event *event = items; event < items + events.count; event++)
            happenings = happenings * 1000003 + event->kind + 7 * event->offset + 131 * event->size;
        base += index.position, full = index.full;
        free(data);
    }
    CHECK(base == input_size);
    return packets ^ happenings;
}

static void try_found_packets(void) {
    size_t count = 1 + below(8);
    int64_t *starts = numbers(count, 8 * input_size + 9);
    scan_events events = {zeros(4 * sizeof(scan_event)), 4, 0};
    CHECK(scan_sequence(zeros(sizeof(scan_state)), copy_of(input, input_size), input_size, starts,
                        count, 0, &events) <= count);
    uint16_t *ids = zeros(2 * count);
    for (size_t n = 0; n < count; n++) ids[n] = draw(2), starts[n] = mdr_near(starts[n]);
    scan_split(ids, starts, starts, count, 8, zeros(8 * SCAN_APIDS), zeros(8 * count), zeros(8 * count));
}

/* Wherever a scan stops, a run from there holds just what the scan would go on to find. */
static void try_run(size_t prefix) {
    enum { ROOM = 40 };
    scan_state *state = zeros(sizeof *state);
    int64_t *bounds = zeros(8 * (ROOM + 1)), *ends = zeros(8 * ROOM);
    uint16_t *ids = zeros(2 * ROOM), *run_ids = zeros(2 * ROOM);
    scan_index index = {bounds, ids, 2 + below(4), 0, 0, -1, 0};
    size_t anywhere = (size_t)any_number(99), first = (size_t)any_number(ROOM);
    scan_input all = {copy_of(input, input_size), input_size, 0, prefix, SCAN_FINAL, NULL, 0, shapes};
    scan_events events = {zeros(99 * sizeof(scan_event)), 99, 0};
    scan_packets(state, &all, &index, &events);
    scan_run(state, all.data, all.size, prefix, anywhere, first, ROOM, ends, run_ids);
    size_t taken = scan_run(state, all.data, all.size, prefix, index.position, 0, ROOM, ends, run_ids);
    index.count = 0, index.capacity = ROOM;
    scan_packets(state, &all, &index, &events);
    CHECK(taken <= index.count && !memcmp(ends, bounds + 1, 8 * taken) && !memcmp(run_ids, ids, 2 * taken));
}

static void try_input(void) {
    size_t step = 1 + below(256), prefix = ONE_OF(0, 0, 0, 0, 0, 1, 2, 4);
    if (!below(16)) try_found_packets();
    if (!below(4)) try_run(prefix);
    CHECK(scan_all(input_size, prefix, 999) == scan_all(step, prefix, 3));
}
