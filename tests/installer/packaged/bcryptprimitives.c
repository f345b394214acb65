/* Windows has this library and Wine 8 lacks it. python-calamine takes random bytes from it.
   It goes into the test prefix only. */

#include <windows.h>

#include <ntsecapi.h>

__declspec(dllexport) BOOL WINAPI ProcessPrng(BYTE *buffer, SIZE_T size)
{
    return RtlGenRandom(buffer, (ULONG)size);
}
