/* Soft-decision decoding of rate-1/2 convolutional codes of constraint length 7.
 *
 * Symbols are signed bytes, positive for 1. They are taken in words of 64, each of which gives
 * 32 bits and has its own phase: how its symbols are to be paired, ordered and inverted.
 * Connection vectors have the newest bit lowest.
 */
#ifndef MDRKIT_VITERBI_H
#define MDRKIT_VITERBI_H

#include "common.h"

#define WORD_SYMBOLS 64
#define BLOCK_WORDS 128  /* Blocks are decoded independently, ... */
#define MARGIN_WORDS 4   /* ... with this much on either side to settle in. */
#define REVISED_WORDS 512 /* How far back a change of phase may be dated. */

enum { PHASE_ODD = 1, PHASE_SWAPPED = 2, PHASE_INVERTED = 4, PHASES = 8 };

typedef struct {
    const int8_t *symbols;
    size_t count;
    uint8_t *phases; /* One for each word, a last partial one included. */
    int g1, g2;
    int vector;
} symbol_stream;

/* All zeros at the start of a stream. */
typedef struct {
    uint32_t phase, held; /* The phase in force, and for how many words it has been. */
    uint32_t lead[PHASES], age[PHASES]; /* How far each rival is ahead, and for how many words. */
} phase_tracker;

/* Both vectors must have their end bits set, and odd weight. */
int viterbi_code_valid(int g1, int g2);

/* Sets the phases of whole words `first` to `stop`, and may revise those before. `agreement`
 * gains, for each phase, the parity checks that held less those that failed. */
void viterbi_track(const symbol_stream *stream, size_t first, size_t stop, phase_tracker *tracker,
                   int64_t agreement[PHASES]);

/* Decodes blocks from word `first` on, each into 4 * BLOCK_WORDS bytes. Symbols outside the
 * stream count as erased. */
void viterbi_decode(const symbol_stream *stream, size_t first, size_t blocks, uint8_t *out);

#endif
