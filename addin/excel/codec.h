/* The xlloop wire format with the extensions of docs/server.md. Portable C: it knows no sockets and no Windows. */
#ifndef TFBS_CODEC_H
#define TFBS_CODEC_H

#include "xloper.h"
#include <stdbool.h>

/* A buffer between the codec and a transport. Both callbacks return the bytes they moved, and 0 to give up. */
typedef struct Stream {
    size_t (*send)(struct Stream *, const uint8_t *bytes, size_t count);
    size_t (*receive)(struct Stream *, uint8_t *bytes, size_t capacity);
    bool broken;
    size_t at, end;
    uint8_t buffer[32768];
} Stream;

typedef enum {
    REPLY_VALUE,
    REPLY_REFUSAL, /* the value is the server's reason, as text */
    REPLY_GARBLED,
    REPLY_NO_MEMORY,
    REPLY_BROKEN /* the transport gave up */
} Reply;

/* Sends one request. The name is ASCII. */
bool write_request(Stream *stream, const char *name, const XLOPER12 *const *arguments, int count);

/* Reads one reply. Only REPLY_VALUE and REPLY_REFUSAL leave something for release_value. */
Reply read_reply(Stream *stream, XLOPER12 *value);

/* Frees the text and cells inside a value. */
void release_value(XLOPER12 *value);

#endif
