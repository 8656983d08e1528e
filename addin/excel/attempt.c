#include "attempt.h"
#include "excel.h"
#include <stdio.h>
#include <windows.h>

void allow_ms(Attempt *attempt, uint64_t milliseconds) {
    uint64_t now = GetTickCount64();
    attempt->deadline = now + milliseconds;
    attempt->next_poll = now + POLL_MS / 2;
    attempt->timed_out = false;
}

bool may_go_on(Attempt *attempt) {
    uint64_t now = GetTickCount64();
    if (now >= attempt->next_poll) {
        attempt->next_poll = now + POLL_MS / 2;
        attempt->cancelled |= escape_pressed();
    }
    attempt->timed_out = now >= attempt->deadline;
    return !attempt->cancelled && !attempt->timed_out;
}

static bool print_list(wchar_t *text, size_t capacity, const wchar_t *format, va_list values) {
    int length = _vsnwprintf(text, capacity - 1, format, values);
    text[capacity - 1] = 0;
    return length >= 0;
}

bool fail(Attempt *attempt, const wchar_t *format, ...) {
    va_list values;
    va_start(values, format);
    print_list(attempt->trouble, TROUBLE_SIZE, attempt->cancelled ? L"Cancelled with Esc" : format, values);
    va_end(values);
    return false;
}

bool print(wchar_t *text, size_t capacity, const wchar_t *format, ...) {
    va_list values;
    va_start(values, format);
    bool whole = print_list(text, capacity, format, values);
    va_end(values);
    return whole;
}
