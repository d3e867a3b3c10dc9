/* Replays a script (see tests/scripts.py) with no importer between it and the FMU's library.
 * It compiles for Linux, to run under valgrind, and for Windows, to run under wine.
 *
 *   replay LIBRARY GUID RESOURCE_URI SCRIPT
 */
#include "bare.h"

#define ACCESS (void *, unsigned *, size_t, void *)

static void logger(void *environment, const char *instance, int status, const char *category,
                   const char *message) {
    (void)environment, (void)status;
    fprintf(stderr, "%s %s: %s\n", instance, category, message);
}

/* Takes the step twice, with a rollback through serialised state between. */
static void step(void *fmu, double time, double length) {
    void *state = NULL, *copy = NULL;
    size_t size = 0;
    CALL(fmi2GetFMUstate, (void *, void **), fmu, &state);
    CALL(fmi2SerializedFMUstateSize, (void *, void *, size_t *), fmu, state, &size);
    char *bytes = malloc(size);
    CALL(fmi2SerializeFMUstate, (void *, void *, char *, size_t), fmu, state, bytes, size);
    CALL(fmi2DoStep, (void *, double, double, int), fmu, time, length, 0);
    CALL(fmi2GetFMUstate, (void *, void **), fmu, &state);
    CALL(fmi2DeSerializeFMUstate, (void *, char *, size_t, void **), fmu, bytes, size, &copy);
    CALL(fmi2SetFMUstate, (void *, void *), fmu, copy);
    CALL(fmi2DoStep, (void *, double, double, int), fmu, time, length, 0);
    CALL(fmi2FreeFMUstate, (void *, void **), fmu, &state);
    CALL(fmi2FreeFMUstate, (void *, void **), fmu, &copy);
    free(bytes);
}

/* Points an OSMP variable at a new buffer, which the caller frees after the step. */
static unsigned char *give(void *fmu, unsigned reference, const char *hex) {
    size_t size = strlen(hex) / 2;
    unsigned char *bytes = from_hexadecimal(hex);
    uint64_t address = (uintptr_t)bytes;
    unsigned references[3] = {reference, reference + 1, reference + 2};
    unsigned parts[3] = {address, address >> 32, size};
    CALL(fmi2SetInteger, ACCESS, fmu, references, 3, parts);
    return bytes;
}

static void print_message(void *fmu, unsigned reference) {
    unsigned references[3] = {reference, reference + 1, reference + 2}, parts[3];
    CALL(fmi2GetInteger, ACCESS, fmu, references, 3, parts);
    print_bytes((void *)(uintptr_t)((uint64_t)parts[1] << 32 | parts[0]), parts[2]);
}

static void print(void *fmu, const char *type, unsigned reference) {
    double real = 0;
    int integer = 0;
    if (strcmp(type, "Real") == 0) {
        CALL(fmi2GetReal, ACCESS, fmu, &reference, 1, &real);
    } else if (strcmp(type, "Integer") == 0) {
        CALL(fmi2GetInteger, ACCESS, fmu, &reference, 1, &integer);
        real = integer;
    } else {
        CALL(fmi2GetBoolean, ACCESS, fmu, &reference, 1, &integer);
        real = integer;
    }
    print_bits(real);
}

int main(int count, char **arguments) {
    require(count == 5, "reading the arguments");
    library = OPEN(arguments[1]);
    FILE *script = fopen(arguments[4], "r");
    require(library != NULL && script != NULL, "opening the library and the script");

    void *callbacks[5] = {(void *)logger};
    void *(*instantiate)(char *, int, char *, char *, void *, int, int) = function("fmi2Instantiate");
    void *fmu = instantiate("sensor", 1, arguments[2], arguments[3], callbacks, 0, 0);
    require(fmu != NULL, "fmi2Instantiate");
    CALL(fmi2EnterInitializationMode, (void *), fmu);
    CALL(fmi2ExitInitializationMode, (void *), fmu);

    static char command[16], first[64], second[65536];
    unsigned char *message = NULL;
    while (fscanf(script, "%15s %63s %65535s", command, first, second) == 3) {
        unsigned reference = strtoul(first, NULL, 10);
        double real = strtod(second, NULL);
        int integer = atoi(second);
        if (strcmp(command, "Real") == 0) {
            CALL(fmi2SetReal, ACCESS, fmu, &reference, 1, &real);
        } else if (strcmp(command, "Integer") == 0) {
            CALL(fmi2SetInteger, ACCESS, fmu, &reference, 1, &integer);
        } else if (strcmp(command, "Message") == 0) {
            message = give(fmu, reference, second);
        } else if (strcmp(command, "step") == 0) {
            step(fmu, strtod(first, NULL), real);
            free(message);
            message = NULL;
        } else if (strcmp(first, "Message") == 0) {
            print_message(fmu, strtoul(second, NULL, 10));
        } else {
            print(fmu, first, strtoul(second, NULL, 10));
        }
    }
    CALL(fmi2Terminate, (void *), fmu);
    CALL(fmi2Reset, (void *), fmu);
    ((void (*)(void *))function("fmi2FreeInstance"))(fmu);
    CLOSE(library);
    return fclose(script);
}
