#include "client.h"
#include "launcher.h"
#include <stdlib.h>
#include <winsock2.h>

enum { MAX_PAUSE_MS = 2000, TIMEOUTS_BEFORE_PAUSE = 3, TURN_SECONDS = 120 };

typedef struct {
    Connection connection;
    Settings settings;
    int timeouts_in_a_row;
} Caller;

/* Unlike thread-local storage, a fiber-local slot cleans up after each thread that ends. */
static DWORD slot = FLS_OUT_OF_INDEXES;

/* Held while connecting, so that one thread starts the server and the rest find it running. */
static HANDLE turn;

/* After a failure that took time, calls fail at once for a moment. Otherwise each of 10,000 cells would wait anew. */
static struct {
    SRWLOCK lock;
    uint64_t until;
    wchar_t trouble[TROUBLE_SIZE];
} pause = {.lock = SRWLOCK_INIT};

static void begin_pause(uint64_t milliseconds, const Attempt *attempt) {
    AcquireSRWLockExclusive(&pause.lock);
    pause.until = GetTickCount64() + min(milliseconds, MAX_PAUSE_MS);
    wcscpy(pause.trouble, attempt->trouble);
    ReleaseSRWLockExclusive(&pause.lock);
}

static bool is_paused(Attempt *attempt) {
    AcquireSRWLockShared(&pause.lock);
    bool paused = GetTickCount64() < pause.until;
    if (paused) {
        wcscpy(attempt->trouble, pause.trouble);
    }
    ReleaseSRWLockShared(&pause.lock);
    return paused;
}

static void WINAPI discard_caller(void *data) {
    if (data) {
        hang_up(&((Caller *)data)->connection);
        free(data);
    }
}

bool create_client(void) {
    slot = FlsAlloc(discard_caller);
    turn = CreateMutexW(NULL, FALSE, NULL);
    return slot != FLS_OUT_OF_INDEXES && turn;
}

void destroy_client(void) {
    FlsFree(slot);
    CloseHandle(turn);
}

void close_connections(void) {
    FlsFree(slot);
    slot = FlsAlloc(discard_caller);
}

static bool dial_any(Caller *caller, Attempt *attempt) {
    static bool sockets_started;
    WSADATA sockets;
    const Settings *settings = &caller->settings;
    sockets_started = sockets_started || WSAStartup(MAKEWORD(2, 2), &sockets) == 0;
    if (!read_settings(&caller->settings, attempt)) {
        return false;
    }
    if (settings->server_count == 0) {
        return dial_local_server(&caller->connection, settings, attempt);
    }
    wchar_t troubles[TROUBLE_SIZE] = L"";
    for (int i = 0; i < settings->server_count && !attempt->cancelled; i++) {
        if (dial(&caller->connection, &settings->servers[i], attempt) == DIAL_CONNECTED) {
            return true;
        }
        size_t used = wcslen(troubles);
        print(troubles + used, TROUBLE_SIZE - used, L"%ls%ls", used ? L". " : L"", attempt->trouble);
    }
    return fail(attempt, L"%ls", troubles);
}

static bool connect_in_turn(Caller *caller, Attempt *attempt) {
    allow_ms(attempt, TURN_SECONDS * 1000);
    attempt->next_poll = 0; /* after Esc, the cells that follow must not each wait */
    do {
        if (!may_go_on(attempt)) {
            return fail(attempt, L"No connection to a server within %d s", TURN_SECONDS);
        }
    } while (WaitForSingleObject(turn, POLL_MS) == WAIT_TIMEOUT);
    uint64_t began = GetTickCount64();
    if (!is_paused(attempt) && !dial_any(caller, attempt) && !attempt->cancelled) {
        begin_pause(4 * (GetTickCount64() - began), attempt);
    }
    ReleaseMutex(turn);
    return caller->connection.open;
}

bool call_server(const char *name, const XLOPER12 *const *arguments, int count, XLOPER12 *result, Attempt *attempt) {
    Caller *caller = FlsGetValue(slot);
    if (!caller && !((caller = calloc(1, sizeof *caller)) && FlsSetValue(slot, caller))) {
        free(caller);
        return fail(attempt, L"Excel has too little memory left for a connection");
    }
    if (!still_open(&caller->connection) && !connect_in_turn(caller, attempt)) {
        return false;
    }
    bool answered =
        exchange(&caller->connection, name, arguments, count, caller->settings.timeout_seconds, result, attempt);
    caller->timeouts_in_a_row = !answered && attempt->timed_out ? caller->timeouts_in_a_row + 1 : 0;
    if (caller->timeouts_in_a_row >= TIMEOUTS_BEFORE_PAUSE) {
        begin_pause(MAX_PAUSE_MS, attempt);
    }
    return answered;
}
