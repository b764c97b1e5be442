#include "scan.h"

MDR_INLINE unsigned bounded(unsigned id) { return id < SCAN_SKIP ? id : SCAN_SKIP; }

void scan_split(const uint16_t *ids, const int64_t *starts, const int64_t *ends, size_t count,
                int64_t prefix_bits, int64_t *tallies, int64_t *out_starts, int64_t *out_ends) {
    size_t places[SCAN_SKIP + 1] = {0}, total = 0;
    for (size_t i = 0; i < count; i++) places[bounded(ids[i])]++;
    for (unsigned id = 0; id < SCAN_APIDS; id++) {
        size_t tally = places[id];
        tallies[id] = (int64_t)tally;
        places[id] = total;
        total += tally;
    }
    for (size_t i = 0; i < count; i++) {
        unsigned id = ids[i];
        if (id >= SCAN_APIDS || places[id] >= count) continue;
        size_t place = places[id]++;
        out_starts[place] = (int64_t)((uint64_t)starts[i] + (uint64_t)prefix_bits);
        out_ends[place] = ends[i];
    }
}
