/* Any header shape over any bytes: all are covered, and the units do not depend on the cuts. */
#include "fuzz.h"
#include "units.h"

enum { KEYS = 8 };

/* A hash of the stretches found when `step` bytes come at a time. Runs may come in pieces. */
static uint64_t walk_all(unit_walk walk, size_t step, size_t room) {
    int64_t *ends = zeros(8 * room), *ids = zeros(8 * room);
    uint64_t hash = 0;
    size_t covered = 0;
    do {
        walk.size = mdr_least(walk.size + step, input_size);
        walk.ending = walk.size < input_size ? ENDING_MORE : ENDING_FINAL;
        uint8_t *data = memcpy(malloc(walk.size), input, walk.size);
        walk.data = data;
        for (size_t count; (count = units_walk(&walk, ends, ids, room));)
            for (size_t n = 0; n < count; covered = ends[n++]) {
                CHECK((size_t)ends[n] > covered && (size_t)ends[n] <= walk.size);
                if (ids[n] >= 0) hash = hash * 1000003 + 131 * covered + 7 * ends[n] + ids[n];
            }
        free(data);
    } while (walk.size < input_size);
    CHECK(covered == input_size);
    return hash;
}

static void try_input(void) {
    unit_shape shape = {.header_bytes = any_number(7), .largest = any_number(3000), .key_bytes = below(2)};
    shape.length_bit = any_number(40), shape.length_width = any_number(17), shape.length_little = below(2);
    shape.places[0] = any_number(6), shape.masks[0] = KEYS - 1, shape.fill = below(2) ? -1 : (int64_t)draw(1);
    unit_walk walk = {.sync_bytes = below(5), .shape = &shape, .rule_count = KEYS};
    if (!units_shape_valid(&shape, walk.sync_bytes)) return;
    unit_rule *rules = zeros(KEYS * sizeof *rules);
    for (size_t key = 0; key < KEYS; key++)
        rules[key] = (unit_rule){key, (int64_t)below(4) - 1, any_number(20), any_number(60),
                                 (double)any_number(20), (double)any_number(9) / 2};
    size_t room = 1 + below(9), step = 16 + below(256);
    walk.sync = copy_of("\x1A\xCF\xFC\x1D", walk.sync_bytes), walk.rules = rules;
    CHECK(walk_all(walk, input_size, 999) == walk_all(walk, step, room));
}
