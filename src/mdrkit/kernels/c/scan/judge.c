/* Packets have no sync word, so a header is weighed: by the definitions, by the packets before it,
 * and by the chain of headers that its length leads to. Weights are roughly the bits of luck that
 * other data would need to look as good, so each doubling of a search asks for one more. */
#include "judge.h"

enum {
    PLAUSIBLE = 11, /* Enough where a packet is expected. */
    SEARCHED = 14,  /* Enough one byte into a search. */
    LANDING = 16,   /* What it is worth to end where another packet, or the input, does. */
    FOLLOWED = 20,  /* What the next headers must add up to for that. */
    STRONG = 24,    /* Enough to call a longer packet around it into question. */
    NEAR_STEP = 64,
    SMALL_PACKET = 2048,
    CHAIN = 64,      /* Headers followed at most. */
    DULL_CHAIN = 8,  /* Headers followed in a row that have nothing to say for themselves. */
};

header header_at(judge *j, size_t at) {
    at += j->input->prefix;
    if (at + SCAN_HEADER <= j->input->size) return header_load(j->input->data + at);
    j->starved = 1;
    return 0;
}

static size_t seams_up_to(const scan_input *input, size_t at) {
    size_t low = 0, high = input->seam_count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if ((size_t)input->seams[middle] <= at) low = middle + 1;
        else high = middle;
    }
    return low;
}

size_t seam_after(const scan_input *input, size_t at) {
    size_t i = seams_up_to(input, at);
    return i < input->seam_count ? (size_t)input->seams[i] : input->size;
}

/* Whether an input ends exactly here. */
static int is_end(judge *j, size_t at) {
    size_t i = seams_up_to(j->input, at);
    if (i && (size_t)j->input->seams[i - 1] == at) return 1;
    if (at >= j->input->size) j->starved = 1;
    return at == j->input->size;
}

static size_t end_of(const judge *j, size_t at, header h) {
    return at + j->input->prefix + size_of(h);
}

static int is_padding(judge *j, size_t at) {
    size_t stop = at + j->input->prefix + SCAN_HEADER;
    for (; at < stop && !is_end(j, at); at++)
        if (at > j->input->size || j->input->data[at]) return 0;
    return 1;
}

static const scan_shape *resolved_shape(judge *j, header h) {
    const scan_shape *shape = &j->input->shapes[apid_of(h)];
    if (shape->kind == SHAPE_UNRESOLVED && j->wanted < 0) j->wanted = (int)apid_of(h);
    return shape;
}

static int has_defined_size(judge *j, header h) {
    const scan_shape *shape = resolved_shape(j, h);
    return shape->kind == SHAPE_SINGLE && shape->least == shape->most &&
           (int32_t)size_of(h) == shape->least;
}

static int defies_definition(judge *j, header h) {
    if (is_familiar(j->state, h)) return 0;
    const scan_shape *shape = resolved_shape(j, h);
    int32_t size = (int32_t)size_of(h);
    return shape->kind == SHAPE_SINGLE && (size < shape->least || size > shape->most);
}

/* The size that this packet was expected to have and has not; else 0. */
static uint32_t missed_size(judge *j, header h) {
    const scan_track *track = &j->state->tracks[apid_of(h)];
    if (is_familiar(j->state, h)) return 0;
    if (track->seen && !track->varied) return track->size;
    if (!defies_definition(j, h)) return 0;
    const scan_shape *shape = resolved_shape(j, h);
    return shape->least == shape->most && shape->least > 0 ? (uint32_t)shape->least : track->size;
}

/* What it is worth that `h` comes after a packet of its APID with this count and size. */
static int kinship(const judge *j, header h, unsigned count, uint32_t size) {
    unsigned step = step_from(count, h);
    if (flags_of(h) == FLAGS_MIDDLE && !j->state->tracks[apid_of(h)].seen)
        return step == 1 ? 4 : 0; /* Any array of small numbers looks like middle segments. */
    int weight = size == size_of(h) ? 24 : 12;
    if (step == 1) return weight + 14;
    return step <= NEAR_STEP && (step || flags_of(h) == FLAGS_STANDALONE) ? weight + 7 : weight - 2;
}

/* What a header has to say for itself, leaving the sizes in the definitions aside. `kin` is an
 * earlier header of its APID that is not on the tracks, or 0. */
static int plain_weight(const judge *j, header h, header kin) {
    static const int for_flags[] = {-3, 2, 0, 3};
    unsigned apid = apid_of(h);
    const scan_track *track = &j->state->tracks[apid];
    int named = apid == SCAN_FILL || j->input->shapes[apid].kind != SHAPE_UNDEFINED;
    int weight = for_flags[flags_of(h)] + 2 * (size_of(h) <= SMALL_PACKET);
    if (kin) return kinship(j, h, count_of(kin), size_of(kin)) + (weight > 0 ? weight : 0);
    if (track->seen) return kinship(j, h, track->count, track->size) + weight;
    return weight + (named ? 7 : apid ? 0 : -4) - 3 * is_command(h);
}

static header if_kin(header earlier, header h) {
    return apid_of(earlier) == apid_of(h) ? earlier : 0;
}

static int own_weight(judge *j, header h, header previous) {
    header kin = if_kin(previous, h);
    uint32_t last_size = kin ? size_of(kin) : j->state->tracks[apid_of(h)].size;
    int weight = plain_weight(j, h, kin);
    return last_size != size_of(h) && has_defined_size(j, h) ? weight + 12 : weight;
}

typedef struct {
    int lands; /* Whether good headers, or the end of the input, follow. */
    int kin;   /* What later packets of the same APID say for it. */
} support;

/* Follows the chain of lengths from the packet `h` at `at`, until it has `wanted_kin`. */
static support follow_chain(judge *j, size_t at, header h, int wanted_kin) {
    header chain[CHAIN] = {h};
    support found = {0, 0};
    for (int n = 1, total = 0, dull = 0; n < CHAIN && dull < DULL_CHAIN; n++) {
        at = end_of(j, at, chain[n - 1]);
        if (is_end(j, at)) return (support){1, found.kin};
        header next = chain[n] = header_at(j, at), kin = 0;
        if (!is_valid(next)) break;
        for (int i = 0; i < n; i++)
            if (if_kin(chain[i], next)) kin = chain[i];
        int weight = plain_weight(j, next, kin);
        dull = weight < 3 ? dull + 1 : 0;
        total += weight < 3 ? -1 : weight + 3;
        if (if_kin(h, next) && step_from(count_of(kin), next) <= NEAR_STEP) found.kin += weight;
        found.lands |= total >= FOLLOWED;
        if (found.lands && found.kin >= wanted_kin) break;
    }
    return found;
}

static int lands(judge *j, size_t at, header h) { return follow_chain(j, at, h, 0).lands; }

static int holds_strong_header(judge *j, size_t at, header h) {
    for (size_t inner = at + 1, end = end_of(j, at, h); inner < end; inner++) {
        header other = header_at(j, inner);
        if (is_valid(other) && plain_weight(j, other, 0) >= STRONG + 7) return 1;
    }
    return 0;
}

int is_believable(judge *j, size_t at, size_t distance, header previous) {
    header h = header_at(j, at);
    if (!is_valid(h)) return 0;
    int needed = distance ? SEARCHED : PLAUSIBLE;
    for (; distance > 1 && needed < STRONG + LANDING; distance >>= 1) needed++;
    int weight = plain_weight(j, h, if_kin(previous, h));
    if (weight >= needed) return 1;
    if (weight + 12 >= needed && own_weight(j, h, previous) >= needed) return 1;
    if (needed == PLAUSIBLE && weight >= 5 && is_padding(j, end_of(j, at, h))) return 1;
    support found = follow_chain(j, at, h, needed - weight - LANDING);
    if (!found.lands) return 0;
    if (weight + LANDING + found.kin < needed &&
        own_weight(j, h, previous) + LANDING + found.kin < needed)
        return 0;
    return !holds_strong_header(j, at, h); /* Else its length met a later packet by chance. */
}

/* Whether lengths lead from `at` exactly to `end`. `last` follows the headers of its own APID. */
static int leads_to(judge *j, size_t at, size_t end, header *last) {
    while (at < end) {
        header h = header_at(j, at);
        if (!is_valid(h)) return 0;
        if (if_kin(h, *last)) *last = h;
        at = end_of(j, at, h);
    }
    return at == end;
}

static header next_kin(judge *j, size_t at, header h) {
    for (int n = 0; n < CHAIN && !is_end(j, at); n++) {
        header next = header_at(j, at);
        if (!is_valid(next)) break;
        if (if_kin(next, h)) return next;
        at = end_of(j, at, next);
    }
    return 0;
}

/* Whether `h` has the count after that of `previous`, or failing that of its APID's last packet. */
static int comes_next(const judge *j, header previous, header h) {
    const scan_track *track = &j->state->tracks[apid_of(h)];
    if (if_kin(previous, h)) return step_from(count_of(previous), h) == 1;
    return track->seen && step_from(track->count, h) == 1;
}

/* Whether a packet at `inner` overrules `h`, which holds it and is well followed. Packets may carry
 * copies of packets, but the sequence counts around have no place for those. */
static int overrules(judge *j, size_t at, header h, size_t inner) {
    size_t end = end_of(j, at, h);
    header rival = header_at(j, inner), last = rival;
    if (!is_valid(rival)) return 0;
    if (!leads_to(j, inner, end, &last)) {
        int weight = plain_weight(j, rival, if_kin(h, rival));
        if (weight < STRONG || is_end(j, end)) return 0;
        header next = header_at(j, end);
        return weight > plain_weight(j, next, if_kin(h, next)) && lands(j, inner, rival);
    }
    header later = next_kin(j, end, rival);
    if (later && comes_next(j, h, later)) return 0;
    if (later && flags_of(rival) != FLAGS_MIDDLE && comes_next(j, last, later)) return 1;
    if (comes_next(j, h, rival)) return 1;
    if (inner == at + j->input->prefix + missed_size(j, h)) return 1;
    return own_weight(j, rival, h) >= STRONG &&
           (defies_definition(j, h) || own_weight(j, h, 0) < 5);
}

/* Whether the packet would be well followed if it had the size that was expected of it. */
static int ends_as_expected(judge *j, size_t at, header h) {
    uint32_t size = missed_size(j, h);
    if (!size) return 0;
    size_t end = at + j->input->prefix + size;
    if (is_end(j, end)) return 1;
    header next = header_at(j, end);
    return is_valid(next) && own_weight(j, next, h) >= STRONG;
}

/* Whether the next input, from `seam`, clearly holds the rest of this packet. */
static int is_continued(judge *j, size_t at, header h, size_t seam) {
    size_t end = end_of(j, at, h);
    if (!lands(j, at, h)) return 0;
    header first = header_at(j, seam);
    if (is_valid(first) && own_weight(j, first, h) >= STRONG) return 0;
    if (is_end(j, end)) return 1;
    header next = header_at(j, end);
    const scan_track *track = &j->state->tracks[apid_of(next)];
    if (if_kin(h, next)) return step_from(count_of(h), next) <= 1;
    return !track->seen || apid_of(next) == SCAN_FILL || step_from(track->count, next) <= 1;
}

static verdict refuse(judge *j, size_t at, header h, int cut, size_t next, int found) {
    int kind = EVENT_BAD_LENGTH;
    if (own_weight(j, h, 0) < PLAUSIBLE - 1) kind = EVENT_NOISE;
    else if (is_familiar(j->state, h) || has_defined_size(j, h)) kind = EVENT_TRUNCATED;
    else if (cut && !ends_as_expected(j, at, h)) kind = EVENT_TRUNCATED;
    return (verdict){0, kind, next, found};
}

verdict judge_packet(judge *j, size_t at) {
    size_t seam = seam_after(j->input, at);
    header h = header_at(j, at);
    if (!is_valid(h)) return (verdict){0, EVENT_NOISE, at + 1, 0};
    size_t end = end_of(j, at, h);
    const verdict accept = {1, 0, end, 1};
    if (end > j->input->size) j->starved = 1;
    int cut = end > seam && (end > j->input->size || !is_continued(j, at, h, seam));
    if (!cut && is_due(j->state, 0, h) && is_familiar(j->state, h) &&
        (is_end(j, end) || is_due(j->state, h, header_at(j, end))))
        return accept;

    int followed = !cut && lands(j, at, h);
    if (j->starved && j->input->ending == SCAN_MORE) return accept;
    for (size_t inner = at + 1, stop = cut ? seam : end; inner < stop && j->wanted < 0; inner++) {
        size_t first = inner + j->input->prefix;
        if (first < j->input->size && j->input->data[first] >> 5) continue;
        if (followed ? overrules(j, at, h, inner) : is_believable(j, inner, inner - at, h))
            return refuse(j, at, h, 0, inner, 1);
    }
    if (cut) return refuse(j, at, h, 1, seam, 0);

    if (followed && is_end(j, end)) return accept;
    header next = header_at(j, end);
    if (followed && plain_weight(j, next, if_kin(h, next)) >= PLAUSIBLE) return accept;
    if (ends_as_expected(j, at, h)) return refuse(j, at, h, 0, at + 1, 0);
    if (followed) return accept;
    int padded = is_padding(j, end);
    if (own_weight(j, h, 0) + 6 * padded >= PLAUSIBLE && (padded || !defies_definition(j, h)))
        return accept;
    return refuse(j, at, h, 0, at + 1, 0);
}
