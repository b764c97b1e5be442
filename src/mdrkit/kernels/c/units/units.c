#include "units.h"

/* How much a header shows. A FOREIGN id has no layout, and an ODD size does not suit its own. */
enum { INVALID, FOREIGN, ODD, SOUND, CUT };
enum { NO, YES, WAIT };

#define PROOF 6 /* the evidence that regains step: three sound headers, or one with a long sync */
#define MOST_HOPS 64
#define MOST_FILL 256 /* bytes of fill that make one stretch */
#define REACH_BYTES ((size_t)4 << 20)

typedef struct {
    int grade;
    int64_t id;
    size_t end;
} header;

int units_shape_valid(const unit_shape *shape, size_t sync_bytes) {
    int64_t bytes = shape->header_bytes, width = shape->length_width;
    if (bytes < 0 || bytes > shape->largest || shape->largest > INT32_MAX || sync_bytes > (size_t)bytes) return 0;
    if (width < 0 || width > 32 || shape->length_bit < 0 || shape->length_bit > 8 * bytes - width) return 0;
    if (shape->key_bytes < 0 || shape->key_bytes > KEY_BYTES) return 0;
    for (int64_t i = 0; i < shape->key_bytes; i++)
        if (shape->places[i] < 0 || shape->places[i] >= bytes) return 0;
    return 1;
}

static const unit_rule *rule_for(const unit_walk *walk, const uint8_t *bytes) {
    uint64_t key = 0;
    for (int64_t i = 0; i < walk->shape->key_bytes; i++)
        key = key << 8 | (bytes[walk->shape->places[i]] & (uint8_t)walk->shape->masks[i]);
    if (key < walk->rule_count && walk->rules[key].key == key) return &walk->rules[key];
    size_t low = 0, high = walk->rule_count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (walk->rules[middle].key < key) low = middle + 1;
        else high = middle;
    }
    return low < walk->rule_count && walk->rules[low].key == key ? &walk->rules[low] : NULL;
}

static uint64_t length_of(const unit_shape *shape, const uint8_t *bytes) {
    if (!shape->length_width) return 0;
    int64_t first = shape->length_bit / 8, stop = (shape->length_bit + shape->length_width + 7) / 8;
    uint64_t word = 0;
    for (int64_t i = first; i < stop; i++) word = word << 8 | bytes[shape->length_little ? first + stop - 1 - i : i];
    return word >> (8 * stop - shape->length_bit - shape->length_width) & ((UINT64_C(1) << shape->length_width) - 1);
}

static int all_zero(const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (bytes[i]) return 0;
    return 1;
}

/* CUT where the data end inside the header, or its key has no rule yet. */
static header read_header(unit_walk *walk, size_t at) {
    const unit_shape *shape = walk->shape;
    header found = {CUT, -1, at};
    if (at >= walk->size) return found;
    const uint8_t *bytes = walk->data + at;
    size_t left = walk->size - at, header_bytes = (size_t)shape->header_bytes;
    size_t run = 0;
    while (run < left && run < MOST_FILL && bytes[run] == shape->fill) run++;
    if (run) return (header){SOUND, FILL_RUN, at + run};
    for (size_t i = 0; i < walk->sync_bytes && i < left; i++)
        if (bytes[i] != walk->sync[i]) return (header){INVALID, -1, at};
    if (left < header_bytes) return found;
    const unit_rule *rule = rule_for(walk, bytes);
    if (!rule) {
        walk->wanted = (int64_t)at;
        return found;
    }
    found.grade = INVALID;
    if (rule->id < 0) return found;
    double exact = rule->base + rule->scale * (double)length_of(shape, bytes);
    if (!(exact >= 1 && exact >= (double)header_bytes && exact <= (double)shape->largest)) return found;
    int64_t size = (int64_t)exact;
    if ((double)size != exact) return found;
    int grade = !rule->most ? FOREIGN : size < rule->least || size > rule->most ? ODD : SOUND;
    if (grade != SOUND && header_bytes && all_zero(bytes, header_bytes)) return found;
    return (header){grade, rule->id, at + (size_t)size};
}

static int must_wait(const unit_walk *walk) { return walk->wanted >= 0 || walk->ending == ENDING_MORE; }

static int evidence(const unit_walk *walk, int grade) {
    if (grade == INVALID) return 0;
    return grade - FOREIGN + (walk->sync_bytes < 4 ? (int)walk->sync_bytes : 4);
}

/* Whether the headers that follow one another from `at` give this much evidence. Where the input
 * ends first, it must do so after a whole unit, or inside one that comes after a whole one. */
static int confirmed(unit_walk *walk, size_t at, int needed) {
    for (int hops = 0; needed > 0; hops++) {
        header next = read_header(walk, at);
        if (next.grade == CUT) return must_wait(walk) ? WAIT : hops > 1 || (hops && at == walk->size);
        int more = evidence(walk, next.grade);
        if (!more) return NO;
        needed -= more;
        at = next.end;
    }
    return YES;
}

/* Whether a doubtful unit leads on to a defined one, or to the very end of the input. */
static int leads_on(unit_walk *walk, size_t at) {
    size_t first = at;
    for (int hops = 0; hops < MOST_HOPS && at - first <= REACH_BYTES; hops++) {
        header next = read_header(walk, at);
        if (next.grade == CUT) return must_wait(walk) ? WAIT : at == walk->size;
        if (next.grade != FOREIGN) return next.grade != INVALID;
        at = next.end;
    }
    return NO;
}

/* Looks inside a unit for the start of others. One sync word is not enough: units may nest. */
static int overrun(unit_walk *walk, size_t end, size_t *start) {
    for (*start = walk->at + 1; *start < end && *start < walk->size; ++*start) {
        int verdict = confirmed(walk, *start, walk->sync_bytes >= 4 ? PROOF + 1 : PROOF);
        if (verdict != NO) return verdict;
    }
    return NO;
}

/* The unit at `at`, or the loss that stands for it. LOSS_ZEROS says that step is lost. */
static int judge(unit_walk *walk, header *unit) {
    *unit = read_header(walk, walk->at);
    if (unit->grade == CUT) {
        if (walk->wanted >= 0 || walk->ending != ENDING_FINAL) return WAIT;
        int zeros = all_zero(walk->data + walk->at, walk->size - walk->at);
        *unit = (header){CUT, zeros ? LOSS_ZEROS : LOSS_TRUNCATED, walk->size};
        return YES;
    }
    int believed = unit->grade == SOUND || (unit->grade != INVALID && walk->sync_bytes);
    int beyond = unit->end > walk->size;
    if (believed && beyond && walk->ending == ENDING_MORE) return WAIT;
    if (believed && !beyond) {
        header next = read_header(walk, unit->end);
        if (next.grade == CUT && must_wait(walk)) return WAIT;
        if (unit->end == walk->size || (next.grade != CUT && evidence(walk, next.grade) >= 2)) return YES;
    }
    size_t start;
    int inside = unit->grade == INVALID ? NO : overrun(walk, unit->end, &start);
    if (inside == WAIT || (!inside && beyond && walk->ending != ENDING_FINAL)) return WAIT;
    if (inside && (believed || unit->grade == ODD)) {
        *unit = (header){CUT, LOSS_BAD_LENGTH, start};
        return YES;
    }
    if (believed && beyond) *unit = (header){CUT, LOSS_TRUNCATED, walk->size};
    if (believed) return YES;
    int verdict = unit->grade == INVALID || inside || beyond ? NO : leads_on(walk, unit->end);
    if (verdict == NO) unit->id = LOSS_ZEROS;
    return verdict == WAIT ? WAIT : YES;
}

static void skip_byte(unit_walk *walk) {
    if (walk->data[walk->at++]) walk->lost = LOSS_NOISE;
}

/* Moves on to the next start. After nothing but zeros, one sound header will do. */
static int search(unit_walk *walk) {
    for (; walk->at < walk->size; skip_byte(walk)) {
        int verdict = confirmed(walk, walk->at, walk->lost == LOSS_ZEROS ? 2 : PROOF);
        if (verdict != NO) return verdict;
    }
    return NO;
}

size_t units_walk(unit_walk *walk, int64_t *ends, int64_t *ids, size_t room) {
    size_t count = 0;
    walk->wanted = -1;
    while (count < room && walk->at < walk->size) {
        size_t start = walk->at;
        if (!walk->lost) {
            header unit;
            if (judge(walk, &unit) == WAIT) break;
            if (unit.id != LOSS_ZEROS) {
                walk->at = unit.end;
                ends[count] = (int64_t)unit.end;
                ids[count++] = unit.id;
                continue;
            }
            walk->lost = LOSS_ZEROS;
            skip_byte(walk);
        }
        int verdict = search(walk);
        if (walk->at > start) {
            ends[count] = (int64_t)walk->at;
            ids[count++] = walk->lost;
        }
        if (verdict != YES) break;
        walk->lost = 0;
    }
    return count;
}
