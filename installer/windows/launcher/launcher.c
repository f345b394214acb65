/* Runs a module of CalSched with the bundled Python, in this process, so that Windows shows
   our name and icon and a script gets the true exit code. The build writes product.h. */

#define _WIN32_WINNT 0x0A00
#include <windows.h>

#include <shellapi.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

#include "product.h"

#define LONGEST_PATH 32768

typedef int (*PythonMain)(int, wchar_t **);

static int fail(void)
{
    const char *message = "CalSched cannot load its files. Install it again or, if it came "
                          "as a zip file, extract all of that file first.";
    if (WINDOWED)
        MessageBoxA(NULL, message, "CalSched", MB_ICONERROR);
    else
        fprintf(stderr, "%s\n", message);
    return 1;
}

static PythonMain load_python(void)
{
    static wchar_t path[LONGEST_PATH + MAX_PATH];
    if (!GetModuleFileNameW(NULL, path, LONGEST_PATH))
        return NULL;
    wcscpy(wcsrchr(path, L'\\') + 1, RUNTIME);
    /* Extension modules find the C++ runtime here, before any older one of the system. */
    AddDllDirectory(path);
    wcscat(path, L"\\" PYTHON_LIBRARY);
    HMODULE python = LoadLibraryExW(path, NULL, LOAD_LIBRARY_SEARCH_DEFAULT_DIRS);
    return python ? (PythonMain)(void *)GetProcAddress(python, "Py_Main") : NULL;
}

int main(void)
{
    /* -I ignores the user's Python settings. -B keeps the folder exactly as it was installed. */
    wchar_t *options[] = {L"-I", L"-B", L"-m", MODULE};
    int option_count = ARRAYSIZE(options), given_count;
    wchar_t **given = CommandLineToArgvW(GetCommandLineW(), &given_count);
    PythonMain python_main = load_python();
    if (!given || !python_main)
        return fail();

    wchar_t **arguments = calloc(given_count + option_count + 1, sizeof *arguments);
    if (!arguments)
        return fail();
    arguments[0] = given[0];
    memcpy(arguments + 1, options, sizeof options);
    memcpy(arguments + 1 + option_count, given + 1, (given_count - 1) * sizeof *given);
    return python_main(given_count + option_count, arguments);
}
