/* Reed-Solomon codes over GF(256), on interleaved and possibly shortened codewords. */
#ifndef MDRKIT_REED_SOLOMON_H
#define MDRKIT_REED_SOLOMON_H

#include "common.h"

#define RS_MAX_CHECKS 32
#define RS_MAX_INTERLEAVE 32

typedef struct {
    /* step[n][v] is the remainder of v x^(checks + n) by the generator, highest power first. It
     * is in the basis of the wire, so that checking and encoding convert no symbol. */
    _Alignas(64) uint8_t step[4][256][RS_MAX_CHECKS];
    uint8_t exp[1024]; /* Zero from 510 on, where log[0] points. */
    uint16_t log[256];
    uint8_t to_wire[256], from_wire[256];
    /* The log of what byte i of a remainder is multiplied by in syndrome j. */
    uint8_t weight[RS_MAX_CHECKS][RS_MAX_CHECKS];
    int checks, first_root, root_step;
} rs_code;

/* The generator's roots are alpha^(root_step * j) for `checks` values of j from `first_root`.
 * Unless `dual` is 0, symbols are sent in the basis dual to the powers of alpha^dual.
 * Returns 0 if the numbers make no code. */
int rs_init(rs_code *code, int checks, int field, int first_root, int root_step, int dual);

/* Whether `size` bytes are `interleave` codewords, as the functions below require. */
int rs_fits(const rs_code *code, size_t size, int interleave);

/* Fills in the check symbols that end the block. */
void rs_encode(const rs_code *code, uint8_t *block, size_t size, int interleave, int vector);

/* Returns the symbols corrected in place, or -1 if a codeword is beyond repair. */
int rs_correct(const rs_code *code, uint8_t *block, size_t size, int interleave, int vector);

#endif
