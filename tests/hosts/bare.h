/* What the bare hosts of both FMI versions share: calling a library, and the forms of a script. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <windows.h>
#define OPEN(path) LoadLibraryA(path)
#define FIND(library, name) ((void *)GetProcAddress(library, name))
#define CLOSE(library) FreeLibrary(library)
#else
#include <dlfcn.h>
#define OPEN(path) dlopen(path, RTLD_NOW)
#define FIND(library, name) dlsym(library, name)
#define CLOSE(library) dlclose(library)
#endif

static void *library;

static void require(int holds, const char *what) {
    if (!holds) {
        fprintf(stderr, "%s failed\n", what);
        exit(1);
    }
}

static void *function(const char *name) {
    void *found = FIND(library, name);
    require(found != NULL, name);
    return found;
}

/* Calls a function whose parameters have the types in `types`. A warning is no failure. */
#define CALL(name, types, ...) require(((int(*) types)function(#name))(__VA_ARGS__) <= 1, #name)

/* A new buffer with these bytes, which the caller frees. */
static unsigned char *from_hexadecimal(const char *hex) {
    size_t size = strlen(hex) / 2;
    unsigned char *bytes = malloc(size);
    for (size_t k = 0; k < size; k++) {
        char digits[3] = {hex[2 * k], hex[2 * k + 1], 0};
        bytes[k] = strtoul(digits, NULL, 16);
    }
    return bytes;
}

static void print_bytes(const unsigned char *bytes, size_t size) {
    printf("#");
    for (size_t k = 0; k < size; k++) printf("%02x", bytes[k]);
    printf("\n");
}

static void print_bits(double real) {
    uint64_t bits;
    memcpy(&bits, &real, sizeof bits);
    printf("%08x%08x\n", (unsigned)(bits >> 32), (unsigned)bits);
}
