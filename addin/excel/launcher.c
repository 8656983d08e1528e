#include "launcher.h"
#include <stdlib.h>
#include <windows.h>

enum { START_SECONDS = 30, MAX_VARIABLE = 32768 };

/* What "tfbs serve" exits with when it cannot listen. Java that is too old for the jar exits with 1. */
enum { EXIT_PORT_IN_USE = 3 };

/* The last server started. It outlasts a call that Esc cut short, so that the next call starts no second one. */
static HANDLE process;

typedef struct {
    Connection *connection;
    const Settings *settings;
    Attempt *attempt;
    Address address;
    wchar_t unfit_java[PATH_SIZE]; /* the first that ended without serving */
    DWORD unfit_exit_code;
} Launch;

static bool is_file(const wchar_t *path) {
    return !(GetFileAttributesW(path) & FILE_ATTRIBUTE_DIRECTORY);
}

/* The functions below return true when the search for Java is over, with or without a connection. */

static bool await_server(Launch *launch, DWORD *exit_code) {
    uint64_t deadline = GetTickCount64() + START_SECONDS * 1000;
    for (;;) {
        bool ended = WaitForSingleObject(process, POLL_MS) != WAIT_TIMEOUT;
        if (dial(launch->connection, &launch->address, launch->attempt) != DIAL_NO_LISTENER) {
            return true;
        }
        if (ended) {
            GetExitCodeProcess(process, exit_code);
            if (*exit_code == EXIT_PORT_IN_USE) {
                fail(launch->attempt, L"The server cannot listen on port %u; choose another port in tfbs.ini",
                     launch->address.port);
            }
            return *exit_code == EXIT_PORT_IN_USE;
        }
        launch->attempt->next_poll = 0;
        launch->attempt->deadline = deadline;
        if (!may_go_on(launch->attempt)) {
            fail(launch->attempt, L"The server did not start within %d s; run tfbs doctor", START_SECONDS);
            return true;
        }
    }
}

static bool try_java(Launch *launch, const wchar_t *folder, const wchar_t *below) {
    const Settings *settings = launch->settings;
    wchar_t java[PATH_SIZE];
    wchar_t command[2 * PATH_SIZE];
    /* A relative folder would be read from wherever the user last opened a workbook. */
    bool absolute = *folder && (folder[1] == L':' || !wcsncmp(folder, L"\\\\", 2));
    if (!absolute || !print(java, ARRAYSIZE(java), L"%ls%ls\\java.exe", folder, below) || !is_file(java)) {
        return false;
    }
    print(command, ARRAYSIZE(command), L"\"%ls\" %ls -jar tfbs.jar serve --port %u --exit-when-idle %u", java,
          settings->java_options, settings->port, settings->idle_seconds);
    STARTUPINFOW startup = {.cb = sizeof startup};
    PROCESS_INFORMATION started;
    DWORD exit_code = 0;
    /* Not javaw.exe, which reports its failures in a message box and waits for a click. */
    if (CreateProcessW(java, command, NULL, NULL, FALSE, CREATE_NO_WINDOW, NULL, settings->folder, &startup,
                       &started)) {
        CloseHandle(started.hThread);
        if (process) {
            CloseHandle(process);
        }
        process = started.hProcess;
        if (await_server(launch, &exit_code)) {
            return true;
        }
    } else {
        exit_code = GetLastError();
    }
    if (!*launch->unfit_java) {
        wcscpy(launch->unfit_java, java);
        launch->unfit_exit_code = exit_code;
    }
    return false;
}

/* Any folder beside the add-in that holds bin\java.exe, such as jre or an unpacked jdk-17.0.9. */
static bool try_bundled_java(Launch *launch) {
    wchar_t path[PATH_SIZE + MAX_PATH];
    WIN32_FIND_DATAW entry;
    print(path, ARRAYSIZE(path), L"%ls*", launch->settings->folder);
    HANDLE listing = FindFirstFileW(path, &entry);
    if (listing == INVALID_HANDLE_VALUE) {
        return false;
    }
    bool over;
    do {
        print(path, ARRAYSIZE(path), L"%ls%ls", launch->settings->folder, entry.cFileName);
        over = *entry.cFileName != L'.' && try_java(launch, path, L"\\bin");
    } while (!over && FindNextFileW(listing, &entry));
    FindClose(listing);
    return over;
}

static bool try_variable(Launch *launch, const wchar_t *name, const wchar_t *below) {
    wchar_t *value = calloc(MAX_VARIABLE, sizeof *value);
    bool over = false;
    if (value && GetEnvironmentVariableW(name, value, MAX_VARIABLE)) {
        for (wchar_t *folders = value; folders && !over;) {
            over = try_java(launch, next_piece(&folders, L";"), below);
        }
    }
    free(value);
    return over;
}

static void start_server(Launch *launch) {
    wchar_t jar[PATH_SIZE + 16];
    DWORD exit_code = 0;
    if (process && WaitForSingleObject(process, 0) == WAIT_TIMEOUT && await_server(launch, &exit_code)) {
        return;
    }
    print(jar, ARRAYSIZE(jar), L"%lstfbs.jar", launch->settings->folder);
    if (!is_file(jar)) {
        fail(launch->attempt, L"%ls not found; keep it beside the add-in", jar);
    } else if (try_bundled_java(launch) || try_variable(launch, L"JAVA_HOME", L"\\bin") ||
               try_variable(launch, L"PATH", L"")) {
        return;
    } else if (*launch->unfit_java && *launch->settings->java_options) {
        fail(launch->attempt, L"Java 17 not found, or java_options in tfbs.ini is wrong: %ls ended with code %lu",
             launch->unfit_java, launch->unfit_exit_code);
    } else if (*launch->unfit_java) {
        fail(launch->attempt, L"Java 17 not found: %ls could not run tfbs.jar (code %lu); run tfbs doctor",
             launch->unfit_java, launch->unfit_exit_code);
    } else {
        fail(launch->attempt, L"Java 17 not found beside the add-in, in JAVA_HOME or on the PATH");
    }
}

bool dial_local_server(Connection *connection, const Settings *settings, Attempt *attempt) {
    Launch launch = {connection, settings, attempt, {L"127.0.0.1", settings->port}, L"", 0};
    if (dial(connection, &launch.address, attempt) == DIAL_NO_LISTENER) {
        start_server(&launch);
    }
    return connection->open;
}
