/* Any symbols under any code: both paths find the same phases and the same bits. */
#include "fuzz.h"
#include "viterbi.h"

static void try_input(void) {
    symbol_stream stream = {.g1 = 0x41 | below(32) << 1, .g2 = 0x41 | below(32) << 1};
    if (!viterbi_code_valid(stream.g1, stream.g2)) return;
    size_t copies = ONE_OF(1, 1, 1, 3, 12), start = below(4), first = below(3) * below(200);
    size_t bytes = 4 * BLOCK_WORDS * (1 + below(3)), count = copies * input_size;
    size_t words = (count + WORD_SYMBOLS - 1) / WORD_SYMBOLS, stop = count / WORD_SYMBOLS;
    int8_t *symbols = zeros(count);
    for (size_t n = 0; n < count; n++) symbols[n] = (int8_t)input[n % input_size];
    stream.symbols = symbols, stream.count = count;
    uint8_t *phases[] = {copy_of(symbols, words), copy_of(symbols, words)};
    uint8_t *out[] = {zeros(bytes), zeros(bytes)};
    int64_t agreement[2][PHASES] = {{0}};
    for (int path = 0; path < 2; path++) {
        stream.phases = phases[path], stream.vector = path && vector;
        viterbi_track(&stream, mdr_least(start, stop), stop, &(phase_tracker){0}, agreement[path]);
        viterbi_decode(&stream, first, bytes / (4 * BLOCK_WORDS), out[path]);
    }
    CHECK(!memcmp(agreement[0], agreement[1], sizeof agreement[0]));
    CHECK(!memcmp(phases[0], phases[1], words));
    CHECK(!memcmp(out[0], out[1], bytes));
}
