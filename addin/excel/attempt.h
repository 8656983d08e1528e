/* One worksheet call's dealings with the outside: how long it may wait, and in words why it failed. */
#ifndef TFBS_ATTEMPT_H
#define TFBS_ATTEMPT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* No wait lasts longer than this without a look at the deadline and at Esc. */
enum { POLL_MS = 50 };

enum { TROUBLE_SIZE = 512 };

typedef struct {
    uint64_t deadline, next_poll;
    bool timed_out, cancelled;
    wchar_t trouble[TROUBLE_SIZE];
} Attempt;

/* Starts a step that may last this long. */
void allow_ms(Attempt *attempt, uint64_t milliseconds);

/* False once the step's time is up or Esc has been pressed. */
bool may_go_on(Attempt *attempt);

/* Records the trouble and returns false. */
bool fail(Attempt *attempt, const wchar_t *format, ...);

/* A swprintf that always terminates. False if the text was cut. */
bool print(wchar_t *text, size_t capacity, const wchar_t *format, ...);

#endif
