#include "evidence.h"

enum {
    LANDING = 16,    /* What it is worth to end where another packet, or the input, does. */
    FOLLOWED = 20,   /* What the next headers must add up to for that. */
    EXACT_SIZE = 14, /* What it is worth to have the one size that the definition allows. */
    SOLID = 31,
    NEAR_STEP = 64,
    SMALL_PACKET = 2048,
    MOST_DOUBTS = 8, /* Dull headers in a chain that may wait for a later one to bear them out. */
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

int is_end(judge *j, size_t at) {
    size_t i = seams_up_to(j->input, at);
    if (i && (size_t)j->input->seams[i - 1] == at) return 1;
    if (at >= j->input->size) j->starved = 1;
    return at == j->input->size;
}

int is_padding(judge *j, size_t at) {
    size_t stop = at + j->input->prefix + SCAN_HEADER;
    for (; at < stop && !is_end(j, at); at++)
        if (at > j->input->size || j->input->data[at]) return 0;
    return 1;
}

const scan_shape *shape_of(judge *j, header h) {
    const scan_shape *shape = &j->input->shapes[apid_of(h)];
    if (shape->kind == SHAPE_UNRESOLVED && j->wanted < 0) j->wanted = (int)apid_of(h);
    return shape;
}

int has_defined_size(judge *j, header h) {
    const scan_shape *shape = shape_of(j, h);
    return shape->kind == SHAPE_SINGLE && shape->least == shape->most &&
           (int32_t)size_of(h) == shape->least;
}

static int fits(judge *j, header h) {
    return is_valid(h) && !j->input->prefix && !is_uniform(h) && has_defined_size(j, h);
}

int fits_twice(judge *j, size_t at, header h) {
    size_t end = end_of(j, at, h);
    return fits(j, h) && (is_end(j, end) || fits(j, header_at(j, end)));
}

/* Arrays of small numbers look like middle segments, so those count for least. */
static int stranger_weight(const judge *j, header h) {
    static const int for_flags[] = {-4, 1, -4, 3};
    unsigned apid = apid_of(h), flags = flags_of(h);
    int named = apid == SCAN_FILL || j->input->shapes[apid].kind != SHAPE_UNDEFINED;
    int weight = for_flags[flags] + 2 * (size_of(h) <= SMALL_PACKET) - 4 * is_command(h);
    if (opens_group(h) && has_secondary_header(h)) weight += 2;
    if (named && flags == FLAGS_STANDALONE) weight += 5;
    return named || apid ? weight : weight - 4;
}

/* The weight of `h` after `kin`, when no packet of their APID has been accepted. */
static int weight_among_strangers(const judge *j, header h, header kin) {
    unsigned step = step_from(count_of(kin), h);
    int weight = stranger_weight(j, h), same_size = size_of(h) == size_of(kin);
    int marked = has_secondary_header(h | kin);
    if (is_command(h | kin) && size_of(h) > SMALL_PACKET) return weight;
    if (!apid_of(h) && j->input->shapes[0].kind == SHAPE_UNDEFINED && !marked) return weight;
    if (flags_of(h) == FLAGS_STANDALONE && form_of(h) == form_of(kin)) {
        if (step == 1) return weight + 10 + 10 * marked + 12 * same_size;
        if (step == 0) return weight + 4 * same_size;
        return step <= NEAR_STEP && marked ? weight + 8 + 8 * same_size : weight;
    }
    if (step != 1 || opens_group(h) != closes_group(kin)) return weight;
    if (opens_group(h) || opens_group(kin)) return 16 + 10 * marked;
    return closes_group(h) ? 12 : 5;
}

/* One segment of a group vouches for the other kinds. */
static int has_known_form(const scan_track *track, header h) {
    int segment = flags_of(h) != FLAGS_STANDALONE && !is_command(h);
    return (track->forms & (form_of(h) | (segment ? SEGMENT_FORMS : 0))) != 0;
}

int plain_weight(const judge *j, header h, header previous) {
    const scan_track *track = &j->state->tracks[apid_of(h)];
    header kin = if_kin(previous, h);
    if (!track->forms) return kin ? weight_among_strangers(j, h, kin) : stranger_weight(j, h);
    unsigned step = step_from(kin ? count_of(kin) : track->count, h);
    int known_form = has_known_form(track, h);
    if (!known_form && flags_of(h) != FLAGS_STANDALONE)
        return step == 1 ? 12 : stranger_weight(j, h);
    int weight = (known_form ? 12 : 6) + 3 * opens_group(h) + 2 * (size_of(h) <= SMALL_PACKET);
    if (size_of(h) == track->size) weight += 12;
    if (step == 0 && flags_of(h) != FLAGS_STANDALONE) return weight;
    return weight + (step == 1 ? 16 : step <= NEAR_STEP ? 9 : 0);
}

int full_weight(judge *j, header h, header previous) {
    const scan_track *track = &j->state->tracks[apid_of(h)];
    int weight = plain_weight(j, h, previous), standalone = flags_of(h) == FLAGS_STANDALONE;
    if (track->size == size_of(h) || is_command(h)) return weight;
    if (has_defined_size(j, h)) return weight + (standalone ? EXACT_SIZE : 8);
    if (track->forms || standalone || shape_of(j, h)->kind != SHAPE_GROUPED) return weight;
    return weight + (opens_group(h) ? 5 : 9);
}

/* Whether `next` carries on the count of `kin`, in a way that adds to its weight. */
static int bears_out(const judge *j, header kin, header next, int weight) {
    return if_kin(kin, next) && weight >= DULL && weight > stranger_weight(j, next) &&
           step_from(count_of(kin), next) <= NEAR_STEP;
}

support follow_chain(judge *j, size_t at, header h, int wanted_kin) {
    const scan_track *track = &j->state->tracks[apid_of(h)];
    int in_form = !track->forms || has_known_form(track, h), total = 0, kin_total = 0;
    int n, strong = 0;
    header chain[CHAIN];
    uint64_t doubts = 0; /* A bit for each dull header that no later one has borne out. */
    support found = {0, 0, 0, 0};
    chain[0] = h;
    for (n = 1; n < CHAIN && __builtin_popcountll(doubts) < MOST_DOUBTS; n++) {
        at = end_of(j, at, chain[n - 1]);
        if (is_end(j, at)) {
            found.lands |= !doubts && (n < 3 || found.total);
            found.ends = !strong;
            return found;
        }
        header next = chain[n] = header_at(j, at);
        if (!is_valid(next)) return found;
        int kin = n - 1;
        while (kin && !if_kin(chain[kin], next)) kin--;
        int weight = plain_weight(j, next, chain[kin]);
        if (weight < DULL) doubts |= (uint64_t)1 << n;
        else total += weight + 2;
        if (bears_out(j, chain[kin], next, weight)) {
            doubts &= ~((uint64_t)1 << kin);
            if (in_form && if_kin(h, next) && count_of(h) != count_of(next)) kin_total += weight;
        }
        /* Any table with a counter in it is a chain of middle segments, until one of them ends. */
        if (flags_of(next) == FLAGS_MIDDLE && weight < PLAUSIBLE && size_of(next) < TABLE_ROW)
            continue;
        strong |= weight >= STRONG;
        found.kin = kin_total;
        if (!doubts) found.total = total;
        found.lands = found.total >= FOLLOWED;
        if (found.lands && found.kin >= wanted_kin) return found;
    }
    found.ends = n == CHAIN && !doubts;
    return found;
}

static int holds_solid_header(judge *j, size_t at, header h) {
    size_t end = end_of(j, at, h);
    if (at < j->solid && j->solid < end) return 1;
    for (size_t inner = at + 1; inner < end; inner++) {
        if (!may_start(j->input, inner)) continue;
        header other = header_at(j, inner);
        if (!is_valid(other)) continue;
        int weight = plain_weight(j, other, 0);
        if (weight >= DULL && weight < SOLID) weight += follow_chain(j, inner, other, SOLID).kin;
        if (weight >= SOLID) {
            j->solid = inner;
            return 1;
        }
    }
    return 0;
}

/* Where a packet is expected, it need not be followed by anything in particular. */
static int is_expected(judge *j, size_t at, header h, header previous) {
    int weight = full_weight(j, h, previous);
    int usual = !is_command(h) && size_of(h) <= SMALL_PACKET &&
                (flags_of(h) == FLAGS_STANDALONE || has_secondary_header(h));
    if (weight >= SEARCHED || (weight >= PLAUSIBLE && usual) || fits(j, h)) return 1;
    if (weight >= 5 && is_padding(j, end_of(j, at, h))) return 1;
    support found = follow_chain(j, at, h, PLAUSIBLE - weight);
    if (found.kin && weight + found.kin > PLAUSIBLE) return 1;
    return weight >= DULL && weight + found.total >= SEARCHED;
}

/* Data rich in zeros are full of segments and least packets of APID 0, which vouch for each other. */
static int is_mostly_zeros(judge *j, header h) {
    if (apid_of(h) || (flags_of(h) == FLAGS_STANDALONE && size_of(h) > SCAN_HEADER + 1)) return 0;
    if (j->state->tracks[0].forms & form_of(h)) return 0;
    return shape_of(j, h)->kind != SHAPE_GROUPED && !has_defined_size(j, h);
}

int is_believable(judge *j, size_t at, size_t distance, header previous) {
    header h = header_at(j, at);
    if (!is_valid(h) || is_mostly_zeros(j, h)) return 0;
    if (!distance && is_expected(j, at, h, previous)) return 1;
    int needed = SEARCHED, weight = plain_weight(j, h, previous);
    for (; distance > 1 && needed < STRONG + LANDING; distance >>= 1) needed++;
    if (weight >= needed) return 1;
    if (weight + EXACT_SIZE >= needed && full_weight(j, h, previous) >= needed) return 1;
    if (fits_twice(j, at, h) && !holds_solid_header(j, at, h)) return 1;
    support found = follow_chain(j, at, h, needed - weight);
    if (!found.lands && !found.kin) return 0;
    weight = full_weight(j, h, previous);
    int landing = found.lands && (weight >= 5 || found.kin) ? LANDING : 0;
    if (weight + found.kin + landing < needed) return 0;
    /* A stray length often meets a later packet, but then it has passed over others. */
    return found.kin >= SOLID || !holds_solid_header(j, at, h);
}
