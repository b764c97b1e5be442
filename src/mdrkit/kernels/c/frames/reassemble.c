#include "reassemble.h"

#define HEADER_BYTES 6

typedef struct {
    reassembly *job;
    const zone *zone;
    const uint8_t *bytes;
    channel_state *state;
    uint8_t *held;
    int overflow;
} cursor;

static uint8_t *store_of(const reassembly *job, size_t channel) {
    return job->store + channel * (PACKET_MAX_BYTES + job->zone_bytes);
}

static void select_channel(cursor *c, size_t channel) {
    c->state = &c->job->channels[channel];
    c->held = store_of(c->job, channel);
}

static int64_t header_bits(const uint8_t *header) {
    int64_t bits = 0;
    for (int n = 0; n < HEADER_BYTES; n++) bits = bits << 8 | header[n];
    return bits;
}

/* The size of the packet, or 0 if its version is wrong or its header all zeros. */
MDR_INLINE size_t packet_size(const uint8_t *h) {
    if (h[0] >> 5 || !(h[0] | h[1] | h[2] | h[3] | h[4] | h[5])) return 0;
    return (size_t)(h[4] << 8 | h[5]) + HEADER_BYTES + 1;
}

static void report(cursor *c, loss lost) {
    if (c->job->loss_count == c->job->loss_room)
        c->overflow = 1;
    else
        c->job->losses[c->job->loss_count++] = lost;
}

static void close_loss(cursor *c) {
    loss *open = &c->state->open;
    if (open->cause && (open->size || open->cause != LOSS_HEADLESS)) report(c, *open);
    open->cause = LOSS_NONE;
}

/* Gives up the packet under way. */
static void open_loss(cursor *c, int cause, int64_t offset, int64_t expected, int64_t found) {
    int64_t held = c->state->held, apid = held >= 2 ? (c->held[0] & 7) << 8 | c->held[1] : -1;
    close_loss(c);
    c->state->open = (loss){cause, c->zone->channel, offset, held, expected, found, apid};
    c->state->held = 0;
}

static void add_to_loss(cursor *c, size_t size) {
    c->state->open.size = (int64_t)((uint64_t)c->state->open.size + size);
}

static void note_packet(cursor *c, size_t end, int64_t offset) {
    reassembly *job = c->job;
    if (job->packet_count == job->packet_room) {
        c->overflow = 1;
        return;
    }
    job->ends[job->packet_count] = (int64_t)end;
    job->offsets[job->packet_count++] = offset;
}

static void append(cursor *c, const uint8_t *bytes, size_t size) {
    reassembly *job = c->job;
    if (size > job->out_room - job->out_size) {
        c->overflow = 1;
        return;
    }
    if (size) memcpy(job->out + job->out_size, bytes, size);
    job->out_size += size;
}

/* Continues the packet under way, if that agrees with the first header pointer. Returns the
 * bytes of the zone that it took. */
static size_t continue_packet(cursor *c) {
    const size_t held = (size_t)c->state->held, room = c->job->zone_bytes;
    size_t needed = 0;
    if (held) {
        if (held < HEADER_BYTES) memcpy(c->held + held, c->bytes, HEADER_BYTES - held);
        size_t size = packet_size(c->held);
        if (size <= held) {
            open_loss(c, LOSS_HEADER, c->state->packet_offset, 0, header_bits(c->held));
            return 0;
        }
        needed = size - held;
    }
    int64_t expected = needed < room ? (int64_t)needed : POINTER_NONE;
    if (c->zone->pointer != expected) {
        open_loss(c, LOSS_POINTER, c->zone->offset, expected, c->zone->pointer);
        return 0;
    }
    if (needed > room) {
        memcpy(c->held + held, c->bytes, room);
        c->state->held += (int64_t)room;
        return room;
    }
    if (held) {
        append(c, c->held, held);
        append(c, c->bytes, needed);
        note_packet(c, c->job->out_size, c->state->packet_offset);
        c->state->held = 0;
    }
    return needed;
}

/* Takes the packets that start in the zone, from byte `first`. */
static void start_packets(cursor *c, size_t first) {
    const size_t room = c->job->zone_bytes;
    size_t at = first, size = 1;
    for (; room - at >= HEADER_BYTES; at += size) {
        size = packet_size(c->bytes + at);
        if (!size || size > room - at) break;
        note_packet(c, c->job->out_size + at + size - first, c->zone->zone_offset + (int64_t)at);
    }
    append(c, c->bytes + first, at - first);
    if (!size) {
        open_loss(c, LOSS_HEADER, c->zone->zone_offset + (int64_t)at, 0, header_bits(c->bytes + at));
        add_to_loss(c, room - at);
        return;
    }
    memcpy(c->held, c->bytes + at, room - at);
    c->state->held = (int64_t)(room - at);
    c->state->packet_offset = c->zone->zone_offset + (int64_t)at;
}

static void take_packets(cursor *c) {
    const size_t room = c->job->zone_bytes;
    const int64_t pointer = c->zone->pointer;
    if (c->state->open.cause == LOSS_ENCRYPTED) open_loss(c, LOSS_HEADLESS, c->zone->zone_offset, 0, 0);
    size_t at = c->state->open.cause ? 0 : continue_packet(c);
    if (c->state->open.cause) {
        at = pointer >= 0 && (size_t)pointer < room ? (size_t)pointer : room;
        add_to_loss(c, at);
        if (at < room) close_loss(c);
    }
    if (at < room) start_packets(c, at);
}

static void close_channel(cursor *c) {
    if (c->state->held) open_loss(c, LOSS_TAILLESS, c->state->packet_offset, 0, 0);
    close_loss(c);
    c->state->heard = 0;
}

/* Follows the channel's frame count. Returns 0 for a repeat of its last frame. */
static int follow_count(cursor *c, const uint8_t *last_zone) {
    const zone *z = c->zone;
    int64_t expected = (int64_t)(((uint64_t)c->state->count + 1) & c->job->count_mask);
    if (!c->state->heard) {
        open_loss(c, LOSS_HEADLESS, z->zone_offset, 0, 0);
    } else if (z->count == c->state->count && !memcmp(last_zone, c->bytes, c->job->zone_bytes)) {
        report(c, (loss){LOSS_DUPLICATE, z->channel, z->offset, (int64_t)c->job->zone_bytes, 0, z->count, -1});
        return 0;
    } else if (z->count != expected) {
        open_loss(c, LOSS_GAP, z->offset, expected, z->count);
    }
    c->state->heard = 1;
    c->state->count = z->count;
    return 1;
}

/* Such a frame may or may not take a count of the channel that it is sent on. */
static void take_alone(cursor *c) {
    if (c->zone->count == (int64_t)(((uint64_t)c->state->count + 1) & c->job->count_mask))
        c->state->count = c->zone->count;
    select_channel(c, c->job->channel_count - 1);
    take_packets(c);
    close_channel(c);
}

static void take_counted(cursor *c) {
    if (c->zone->kind == ZONE_ENCRYPTED) {
        if (c->state->open.cause != LOSS_ENCRYPTED) open_loss(c, LOSS_ENCRYPTED, c->zone->offset, 0, 0);
        add_to_loss(c, c->job->zone_bytes);
    } else if (c->zone->pointer != POINTER_IDLE) {
        take_packets(c);
    }
}

static int valid(const reassembly *job) {
    if (job->channel_count < 1 || job->channel_count > REASSEMBLY_MAX_CHANNELS) return 0;
    if (job->zone_bytes <= HEADER_BYTES || job->zone_bytes > PACKET_MAX_BYTES) return 0;
    if (job->zone_bytes > job->row_bytes || job->zone_start > job->row_bytes - job->zone_bytes) return 0;
    for (size_t n = 0; n < job->channel_count; n++)
        if ((uint64_t)job->channels[n].held >= PACKET_MAX_BYTES) return 0;
    for (size_t n = 0; n < job->zone_count; n++)
        if ((uint64_t)job->zones[n].channel >= job->channel_count - 1 || job->zones[n].zone_offset > INT64_MAX / 2)
            return 0;
    return 1;
}

int reassemble(reassembly *job, int close) {
    const uint8_t *last_zones[REASSEMBLY_MAX_CHANNELS] = {0};
    cursor c = {.job = job};
    if (!valid(job)) return 0;
    job->out_size = job->packet_count = job->loss_count = 0;
    for (size_t n = 0; n < job->zone_count; n++) {
        zone *z = &job->zones[n];
        const uint8_t **last = &last_zones[z->channel];
        if (z->kind == ZONE_FILL) continue;
        c.zone = z;
        c.bytes = job->rows + n * job->row_bytes + job->zone_start;
        select_channel(&c, (size_t)z->channel);
        if (z->kind == ZONE_ALONE) {
            take_alone(&c);
        } else if (follow_count(&c, *last ? *last : c.held + PACKET_MAX_BYTES)) {
            *last = c.bytes;
            take_counted(&c);
        } else {
            z->kind = ZONE_DUPLICATE;
        }
    }
    for (size_t n = 0; n < job->channel_count; n++) {
        const zone end = {.channel = (int64_t)n};
        select_channel(&c, n);
        c.zone = &end;
        if (last_zones[n]) memcpy(c.held + PACKET_MAX_BYTES, last_zones[n], job->zone_bytes);
        if (close) close_channel(&c);
    }
    return !c.overflow;
}
