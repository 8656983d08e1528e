/* Gives each calculation thread its own connection, and decides when and where to connect. */
#ifndef TFBS_CLIENT_H
#define TFBS_CLIENT_H

#include "attempt.h"
#include "xloper.h"

/* These two are safe in DllMain. */
bool create_client(void);
void destroy_client(void);

/* Closes every thread's connection. No calculation may be running. */
void close_connections(void);

bool call_server(const char *name, const XLOPER12 *const *arguments, int count, XLOPER12 *result, Attempt *attempt);

#endif
