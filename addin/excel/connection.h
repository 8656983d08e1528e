/* A socket to a server that has identified itself as ours. Every wait ends at the deadline or with Esc. */
#ifndef TFBS_CONNECTION_H
#define TFBS_CONNECTION_H

#include "codec.h"
#include "settings.h"

typedef struct {
    Stream stream; /* first, so that its callbacks can find the connection */
    bool open;
    uintptr_t socket;
    Address address;
    uint64_t last_used;
    Attempt *attempt;
} Connection;

typedef enum { DIAL_CONNECTED, DIAL_NO_LISTENER, DIAL_FAILED } Dial;

Dial dial(Connection *connection, const Address *address, Attempt *attempt);

/* Hangs up, and says no, if the server has left since the last call. */
bool still_open(Connection *connection);

/* One request and its reply. Any failure hangs up, so that a late reply can never reach another cell. */
bool exchange(Connection *connection, const char *name, const XLOPER12 *const *arguments, int count,
              unsigned timeout_seconds, XLOPER12 *result, Attempt *attempt);

void hang_up(Connection *connection);

#endif
