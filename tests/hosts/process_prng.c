/* Rust's standard library imports ProcessPrng from bcryptprimitives.dll, which Windows has had since
 * version 10 and wine 8 lacks. The tests compile this in its place. */
#include <windows.h>

BOOLEAN NTAPI SystemFunction036(PVOID buffer, ULONG length);

__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE buffer, SIZE_T length) {
    return SystemFunction036(buffer, (ULONG)length);
}
