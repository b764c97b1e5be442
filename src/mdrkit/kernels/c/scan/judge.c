#include "judge.h"

enum { DEFINED_RUN = 5 };

static int lands(judge *j, size_t at, header h) { return follow_chain(j, at, h, 0).lands; }

static int defies_definition(judge *j, header h) {
    if (is_familiar(j->state, h)) return 0;
    const scan_shape *shape = shape_of(j, h);
    int32_t size = (int32_t)size_of(h);
    return shape->kind == SHAPE_SINGLE && (size < shape->least || size > shape->most);
}

/* The size that this packet was expected to have and has not; else 0. */
static uint32_t missed_size(judge *j, header h) {
    const scan_track *track = &j->state->tracks[apid_of(h)];
    if (is_familiar(j->state, h)) return 0;
    if (track->forms && !track->varied) return track->size;
    if (!defies_definition(j, h)) return 0;
    const scan_shape *shape = shape_of(j, h);
    return shape->least == shape->most && shape->least > 0 ? (uint32_t)shape->least : track->size;
}

/* Whether lengths lead from `at` exactly to `end`. `last` follows the headers of its own APID. */
static int leads_to(judge *j, size_t at, size_t end, header *last) {
    for (int n = 0; at < end; n++) {
        if (n == CHAIN) return 1;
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
    return track->forms && step_from(track->count, h) == 1;
}

static int is_repeat(const judge *j, header h) {
    const scan_track *track = &j->state->tracks[apid_of(h)];
    return track->forms && track->count == count_of(h) && !track->repeats;
}

/* Whether a packet at `inner` overrules `h`, which holds it and is well followed. Packets may carry
 * copies of packets, but the sequence counts around have no place for those. */
static int overrules(judge *j, size_t at, header h, size_t inner) {
    size_t end = end_of(j, at, h);
    header rival = header_at(j, inner), last = rival;
    int weight = plain_weight(j, rival, h);
    if (!is_valid(rival) || weight < DULL) return 0;
    if (!leads_to(j, inner, end, &last)) {
        if (weight < STRONG || is_end(j, end) || is_repeat(j, rival)) return 0;
        if (fits_twice(j, at, h)) return 0;
        header next = header_at(j, end);
        return weight > plain_weight(j, next, h) && lands(j, inner, rival);
    }
    header later = next_kin(j, end, rival);
    if (later && comes_next(j, h, later)) return 0;
    if (later && comes_next(j, last, later)) return 1;
    if (comes_next(j, h, rival)) return 1;
    uint32_t missed = missed_size(j, h);
    if (missed && inner == at + j->input->prefix + missed) return 1;
    return full_weight(j, rival, h) >= STRONG &&
           (defies_definition(j, h) || full_weight(j, h, 0) < 5);
}

/* Whether the packet would be well followed if it had the size that was expected of it. */
static int ends_as_expected(judge *j, size_t at, header h) {
    uint32_t size = missed_size(j, h);
    if (!size) return 0;
    size_t end = at + j->input->prefix + size;
    if (is_end(j, end)) return 1;
    header next = header_at(j, end);
    return is_valid(next) && full_weight(j, next, h) >= STRONG;
}

/* Whether the next input, from `seam`, clearly holds the rest of this packet. */
static int is_continued(judge *j, size_t at, header h, size_t seam) {
    size_t end = end_of(j, at, h);
    if (!lands(j, at, h)) return 0;
    header first = header_at(j, seam);
    if (is_valid(first) && full_weight(j, first, h) >= STRONG) return 0;
    if (is_end(j, end)) return 1;
    header next = header_at(j, end);
    const scan_track *track = &j->state->tracks[apid_of(next)];
    if (if_kin(h, next)) return step_from(count_of(h), next) <= 1;
    return !track->forms || apid_of(next) == SCAN_FILL || step_from(track->count, next) <= 1;
}

static verdict refuse(judge *j, size_t at, header h, int cut, size_t next, int found) {
    int kind = EVENT_BAD_LENGTH;
    if (full_weight(j, h, 0) < PLAUSIBLE + 1) kind = EVENT_NOISE;
    else if (is_familiar(j->state, h) || has_defined_size(j, h)) kind = EVENT_TRUNCATED;
    else if (cut && !ends_as_expected(j, at, h)) kind = EVENT_TRUNCATED;
    return (verdict){0, kind, next, found};
}

/* Whether a packet at `inner` cuts short `h`, which has that weight and is not well followed. */
static int interrupts(judge *j, size_t at, header h, int weight, size_t inner) {
    if (!is_believable(j, inner, inner - at, h)) return 0;
    if (weight < SEARCHED && !has_defined_size(j, h)) return 1;
    if (end_of(j, at, h) > j->input->size || missed_size(j, h)) return 1;
    header rival = header_at(j, inner);
    if (full_weight(j, rival, h) >= STRONG) return 1;
    support after = follow_chain(j, inner, rival, STRONG);
    int marked = opens_group(rival) && has_secondary_header(rival) && !is_command(rival);
    return after.lands && (marked || after.kin >= STRONG);
}

/* The first place from `at` whose header would have an APID that has been met; else `stop`. */
static size_t next_known_apid(const judge *j, size_t at, size_t stop) {
    const scan_input *input = j->input;
    size_t first = at + input->prefix, last = stop + input->prefix;
    if (last >= input->size) last = input->size - 1;
    for (; first < last; first++) {
        unsigned word = (unsigned)input->data[first] << 8 | input->data[first + 1];
        if (j->state->tracks[word & (SCAN_APIDS - 1)].forms && word >> 13 == 0) break;
    }
    return first - input->prefix < stop ? first - input->prefix : stop;
}

/* Looks for a packet that starts inside `h`, before `stop`, and is to be believed instead. */
static size_t find_rival(judge *j, size_t at, header h, size_t stop, int followed) {
    int weight = full_weight(j, h, 0);
    /* Where sizes vary, a new one is common and is searched the quick way. */
    int routine = followed && j->state->tracks[apid_of(h)].varied && !missed_size(j, h) &&
                  (is_end(j, stop) || is_due(j->state, h, header_at(j, stop)));
    for (size_t inner = at + 1; inner < stop && j->wanted < 0; inner++) {
        if (routine && (inner = next_known_apid(j, inner, stop)) == stop) break;
        if (!may_start(j->input, inner)) continue;
        if (followed ? overrules(j, at, h, inner) : interrupts(j, at, h, weight, inner))
            return inner;
    }
    return 0;
}

/* Whether the definitions alone vouch for a packet and the next few, whatever their flags and
 * counts: made-up data often have those at zero, or at random. */
static int runs_as_defined(judge *j, size_t at, header h) {
    if (j->input->prefix || is_uniform(h)) return 0;
    for (int n = 0; n < DEFINED_RUN && !is_end(j, at); n++) {
        header next = header_at(j, at);
        if (n > 1 && !next) break; /* Padding, or a last packet that is cut short. */
        if (!is_valid(next) || j->input->shapes[apid_of(next)].kind == SHAPE_UNDEFINED) return 0;
        if (n == 1 && !if_kin(h, next) && opens_group(next) && !has_defined_size(j, h)) return 0;
        at = end_of(j, at, next);
    }
    return !defies_definition(j, h);
}

/* Whether to accept a whole packet that holds no rival. */
static int stands(judge *j, size_t at, header h, support after) {
    size_t end = end_of(j, at, h);
    if (is_end(j, end) || fits_twice(j, at, h)) return 1;
    if (!j->state->losing && runs_as_defined(j, at, h)) return 1;
    if (after.lands && plain_weight(j, header_at(j, end), h) >= PLAUSIBLE) {
        /* The tail of a cut packet often holds a few small numbers that count down to its end. */
        int unproven = size_of(h) < TABLE_ROW && !j->state->tracks[apid_of(h)].forms &&
                       full_weight(j, h, 0) < DULL;
        return !unproven || follow_chain(j, at, h, 1).kin;
    }
    if (ends_as_expected(j, at, h)) return 0;
    int named = j->input->shapes[apid_of(h)].kind != SHAPE_UNDEFINED;
    if (named && !j->state->losing && fits_twice(j, end, header_at(j, end))) return 1;
    if (after.lands || (after.ends && !j->state->losing)) return 1;
    if (defies_definition(j, h) && !after.kin && !is_padding(j, end)) return 0;
    return is_believable(j, at, 0, 0);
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
    support after = cut ? (support){0, 0, 0, 0} : follow_chain(j, at, h, 0);
    after.lands = after.lands || (!cut && fits_twice(j, at, h));
    if (is_void(j)) return accept;
    size_t rival = find_rival(j, at, h, cut ? seam : end, after.lands);
    if (rival) return refuse(j, at, h, 0, rival, 1);
    if (cut) return refuse(j, at, h, 1, seam, 0);
    return stands(j, at, h, after) ? accept : refuse(j, at, h, 0, at + 1, 0);
}
