/* The optional tfbs.ini beside the add-in. */
#ifndef TFBS_SETTINGS_H
#define TFBS_SETTINGS_H

#include "attempt.h"

enum { PATH_SIZE = 1024, MAX_SERVERS = 20 };

typedef struct {
    wchar_t host[256];
    unsigned port;
} Address;

typedef struct {
    wchar_t folder[PATH_SIZE];    /* the add-in's own, with a final backslash */
    Address servers[MAX_SERVERS]; /* if there are none, the add-in uses and starts a local one */
    int server_count;
    unsigned port;
    unsigned timeout_seconds;
    unsigned idle_seconds;
    wchar_t java_options[512];
} Settings;

bool read_settings(Settings *settings, Attempt *attempt);

/* Cuts the next piece off a list, without its outer spaces and quotes. NULL at the end of the list. */
wchar_t *next_piece(wchar_t **list, const wchar_t *separators);

#endif
