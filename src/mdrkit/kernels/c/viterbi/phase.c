/* Finds the phase of a symbol stream from the code's parity checks, which hold on the signs of
 * the symbols more often than not in the right phase only. A cumulative sum for each rival phase
 * both detects a change and dates it. */
#include "viterbi.h"

#define SWITCH_LEAD 192
/* A phase that held for fewer words was never right. */
#define SHORTEST_WORDS 128
/* A change is dated early, since the end of a frame has check symbols and a marker has none. */
#define EARLY_WORDS 3

int viterbi_code_valid(int g1, int g2) {
    return g1 != g2 && (g1 & ~0x3E) == 0x41 && (g2 & ~0x3E) == 0x41 &&
           __builtin_parity((unsigned)g1) && __builtin_parity((unsigned)g2);
}

/* The signs of a word's symbols, the first highest. */
MDR_INLINE uint64_t signs_of(const int8_t *symbols) {
    uint64_t signs = 0;
    for (int n = 0; n < WORD_SYMBOLS; n += 8) {
        uint64_t tops = mdr_load_be64((const uint8_t *)symbols + n) & 0x8080808080808080;
        signs = signs << 8 | tops * 0x0002040810204081 >> 56;
    }
    return signs;
}

MDR_INLINE void count_checks(const symbol_stream *stream, uint64_t before, uint64_t signs, int *agreement) {
    uint64_t failed[2] = {0, 0}; /* By order; a bit for the check that ends at each symbol. */
    for (int lag = 0; lag < 14; lag++) {
        uint64_t earlier = lag ? signs >> lag | before << (64 - lag) : signs;
        failed[lag % 2] ^= earlier & -(uint64_t)(stream->g1 >> lag / 2 & 1);
        failed[1 - lag % 2] ^= earlier & -(uint64_t)(stream->g2 >> lag / 2 & 1);
    }
    for (int phase = 0; phase < PHASE_INVERTED; phase++) {
        uint64_t pair_ends = 0x5555555555555555ull << (phase & PHASE_ODD);
        agreement[phase] = 32 - 2 * __builtin_popcountll(failed[phase / PHASE_SWAPPED] & pair_ends);
        agreement[phase | PHASE_INVERTED] = -agreement[phase];
    }
}

static void change_phase(phase_tracker *tracker, uint8_t *phases, size_t word) {
    uint32_t best = 0;
    for (uint32_t phase = 1; phase < PHASES; phase++)
        if (tracker->lead[phase] > tracker->lead[best]) best = phase;
    uint32_t back = tracker->age[best] + EARLY_WORDS;
    if (tracker->held < back + SHORTEST_WORDS) back = tracker->held;
    *tracker = (phase_tracker){.phase = best, .held = back};
    size_t revised = back < REVISED_WORDS ? back : REVISED_WORDS;
    if (revised > word + 1) revised = word + 1;
    memset(phases + word + 1 - revised, (int)best, revised);
}

MDR_INLINE void track(const symbol_stream *stream, size_t first, size_t stop, phase_tracker *kept, int64_t *totals) {
    phase_tracker tracker = *kept;
    uint64_t before = first ? signs_of(stream->symbols + (first - 1) * WORD_SYMBOLS) : 0;
    tracker.phase %= PHASES;
    for (size_t word = first; word < stop; word++) {
        uint64_t signs = signs_of(stream->symbols + word * WORD_SYMBOLS);
        int agreement[PHASES], overtaken = 0;
        count_checks(stream, before, signs, agreement);
        before = signs;
        for (int phase = 0; phase < PHASES; phase++) {
            int lead = (int)(tracker.lead[phase] & 0xFFFF) + agreement[phase] - agreement[tracker.phase];
            totals[phase] += agreement[phase];
            tracker.lead[phase] = lead > 0 ? (uint32_t)lead : 0;
            tracker.age[phase] = lead > 0 ? tracker.age[phase] + 1 : 0;
            overtaken |= lead > SWITCH_LEAD;
        }
        tracker.held += tracker.held < INT32_MAX;
        stream->phases[word] = (uint8_t)tracker.phase;
        if (overtaken) {
            *kept = tracker;
            change_phase(kept, stream->phases, word);
            tracker = *kept;
        }
    }
    *kept = tracker;
}

#if MDR_HAVE_AVX2
MDR_AVX2 static void track_avx2(const symbol_stream *stream, size_t first, size_t stop, phase_tracker *tracker,
                                int64_t *totals) {
    track(stream, first, stop, tracker, totals);
}
#endif

void viterbi_track(const symbol_stream *stream, size_t first, size_t stop, phase_tracker *tracker,
                   int64_t agreement[PHASES]) {
#if MDR_HAVE_AVX2
    if (stream->vector && mdr_cpu_has_avx2()) return track_avx2(stream, first, stop, tracker, agreement);
#endif
    track(stream, first, stop, tracker, agreement);
}
