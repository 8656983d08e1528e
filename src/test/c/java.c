/*
 * A stand-in for java.exe, since the test machines have no Windows Java. It appends a line to launches.txt in its
 * working folder: its process id and its arguments. The test runs a real JVM
 * with those arguments and writes the exit code to exit-<process id>.txt, with which this program then ends.
 */
#include <stdio.h>
#include <windows.h>

int wmain(int count, wchar_t **arguments) {
    char line[4096];
    int length = sprintf(line, "%lu", GetCurrentProcessId());
    for (int i = 0; i < count; i++) {
        line[length++] = '\t';
        length += WideCharToMultiByte(CP_UTF8, 0, arguments[i], -1, line + length, 1024, NULL, NULL) - 1;
    }
    FILE *file = fopen("launches.txt", "ab");
    fprintf(file, "%s\n", line);
    fclose(file);

    sprintf(line, "exit-%lu.txt", GetCurrentProcessId());
    while (!(file = fopen(line, "r"))) {
        Sleep(10);
    }
    int exit_code;
    int read = fscanf(file, "%d", &exit_code);
    fclose(file);
    remove(line);
    return read == 1 ? exit_code : -1;
}
