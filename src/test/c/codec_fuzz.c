/* Runs the add-in's codec on seeded good, cut and damaged replies. Built with the sanitizers, which watch memory. */
#include "codec.h"
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 2000, HEADER_BYTES = 15 /* of a request to the function "F" */ };

static uint8_t wire[1 << 20];
static size_t wire_length, wire_read;
static uint64_t state = 20240229;

static uint64_t random_bits(void) {
    state ^= state << 13;
    state ^= state >> 7;
    return state ^= state << 17;
}

static size_t below(size_t limit) {
    return random_bits() % limit;
}

/* Both directions move odd amounts, so that values straddle the pieces. */
static size_t send_some(Stream *stream, const uint8_t *bytes, size_t count) {
    (void)stream;
    count = 1 + below(count);
    assert(wire_length + count <= sizeof wire);
    memcpy(wire + wire_length, bytes, count);
    wire_length += count;
    return count;
}

static size_t receive_some(Stream *stream, uint8_t *bytes, size_t capacity) {
    (void)stream;
    size_t left = wire_length - wire_read;
    size_t count = left ? 1 + below(left < capacity ? left : capacity) : 0;
    memcpy(bytes, wire + wire_read, count);
    wire_read += count;
    return count;
}

static XLOPER12 random_value(bool may_be_array) {
    static const int32_t errors[] = {xlerrNull, xlerrDiv0, xlerrValue, xlerrRef, xlerrName, xlerrNum, xlerrNA};
    XLOPER12 value = {0};
    switch (below(may_be_array ? 7 : 4)) {
    case 0:
        return (XLOPER12){.val.num = (double)(int64_t)random_bits() / 1e9, .xltype = xltypeNum};
    case 1:
        return (XLOPER12){.val.xbool = (int32_t)below(2), .xltype = xltypeBool};
    case 2:
        return (XLOPER12){.val.err = errors[below(7)], .xltype = xltypeErr};
    case 3: {
        size_t length = below(500) ? below(12) : MAX_TEXT;
        value = (XLOPER12){.val.str = malloc(2 * (length + 1)), .xltype = xltypeStr};
        for (size_t i = 0; i <= length; i++) {
            value.val.str[i] = (uint16_t)(i ? random_bits() : length);
        }
        return value;
    }
    default:
        value = (XLOPER12){.val.array = {NULL, 1 + (int32_t)below(5), 1 + (int32_t)below(3)}, .xltype = xltypeMulti};
        value.val.array.cells = calloc((size_t)(value.val.array.rows * value.val.array.columns), sizeof value);
        for (int i = 0; i < value.val.array.rows * value.val.array.columns; i++) {
            value.val.array.cells[i] = random_value(false);
        }
        return value;
    }
}

/* Also asserts that the second is a value that Excel can take, reading all of it. */
static bool equal(const XLOPER12 *a, const XLOPER12 *b, bool nested) {
    if (a->xltype != b->xltype) {
        return false;
    }
    switch (b->xltype) {
    case xltypeNum:
        assert(b->val.num - b->val.num == 0);
        return a->val.num == b->val.num;
    case xltypeStr:
        assert(b->val.str[0] <= MAX_TEXT);
        return a->val.str[0] == b->val.str[0] && !memcmp(a->val.str, b->val.str, 2 * (b->val.str[0] + 1u));
    case xltypeMulti: {
        assert(!nested && b->val.array.rows > 0 && b->val.array.columns > 0);
        bool same = a->val.array.rows == b->val.array.rows && a->val.array.columns == b->val.array.columns;
        for (int i = 0; same && i < b->val.array.rows * b->val.array.columns; i++) {
            same = equal(&a->val.array.cells[i], &b->val.array.cells[i], true);
        }
        return same;
    }
    default:
        assert(b->xltype == xltypeBool || (b->xltype == xltypeErr && b->val.err >= 0 && b->val.err <= xlerrNA));
        return a->val.w == b->val.w;
    }
}

static Reply read_from_start(Stream *stream, XLOPER12 *value) {
    *stream = (Stream){.send = send_some, .receive = receive_some};
    wire_read = HEADER_BYTES;
    return read_reply(stream, value);
}

int main(void) {
    static Stream stream = {.send = send_some};
    int outcomes[REPLY_BROKEN + 1] = {0};
    for (int round = 0; round < ROUNDS; round++) {
        XLOPER12 sent = random_value(true), received;
        wire_length = 0;
        assert(write_request(&stream, "F", (const XLOPER12 *[]){&sent}, 1));
        assert(read_from_start(&stream, &received) == REPLY_VALUE && equal(&sent, &received, false));
        release_value(&sent);
        release_value(&received);

        size_t whole = wire_length;
        wire_length = HEADER_BYTES + below(whole - HEADER_BYTES);
        assert(read_from_start(&stream, &received) == REPLY_BROKEN);
        wire_length = whole;

        for (int damage = 0; damage < 5; damage++) {
            wire[HEADER_BYTES + below(whole - HEADER_BYTES)] = (uint8_t)(below(2) ? below(13) : random_bits());
            Reply reply = read_from_start(&stream, &received);
            outcomes[reply]++;
            if (reply == REPLY_VALUE || reply == REPLY_REFUSAL) {
                assert(equal(&received, &received, false));
                release_value(&received);
            }
        }
    }
    printf("damaged replies: %d values, %d refusals, %d garbled, %d cut short\n", outcomes[REPLY_VALUE],
           outcomes[REPLY_REFUSAL], outcomes[REPLY_GARBLED], outcomes[REPLY_BROKEN]);
    assert(outcomes[REPLY_VALUE] && outcomes[REPLY_REFUSAL] && outcomes[REPLY_GARBLED] && outcomes[REPLY_BROKEN]);
    return 0;
}
