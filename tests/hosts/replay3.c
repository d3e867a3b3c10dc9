/* As replay.c, for FMI 3.0.
 *
 *   replay3 LIBRARY TOKEN RESOURCE_PATH SCRIPT
 */
#include <stdbool.h>

#include "bare.h"

#define ACCESS (void *, unsigned *, size_t, void *, size_t)
#define BINARY (void *, unsigned *, size_t, size_t *, unsigned char **, size_t)
#define STEP (void *, double, double, bool, bool *, bool *, bool *, double *)
enum { LONGEST_ARRAY = 1024 };

static void logger(void *environment, int status, const char *category, const char *message) {
    (void)environment, (void)status;
    fprintf(stderr, "%s: %s\n", category, message);
}

/* Takes the step twice, with a rollback through serialised state between. */
static void step(void *fmu, double time, double length) {
    void *state = NULL, *copy = NULL;
    size_t size = 0;
    bool event, ends, early;
    double reached;
    CALL(fmi3GetFMUState, (void *, void **), fmu, &state);
    CALL(fmi3SerializedFMUStateSize, (void *, void *, size_t *), fmu, state, &size);
    char *bytes = malloc(size);
    CALL(fmi3SerializeFMUState, (void *, void *, char *, size_t), fmu, state, bytes, size);
    CALL(fmi3DoStep, STEP, fmu, time, length, false, &event, &ends, &early, &reached);
    CALL(fmi3GetFMUState, (void *, void **), fmu, &state);
    CALL(fmi3DeserializeFMUState, (void *, char *, size_t, void **), fmu, bytes, size, &copy);
    CALL(fmi3SetFMUState, (void *, void *), fmu, copy);
    CALL(fmi3DoStep, STEP, fmu, time, length, false, &event, &ends, &early, &reached);
    require(!event && !ends && !early && reached == time + length, "a whole step");
    CALL(fmi3FreeFMUState, (void *, void **), fmu, &state);
    CALL(fmi3FreeFMUState, (void *, void **), fmu, &copy);
    free(bytes);
}

static void set(void *fmu, const char *type, unsigned reference, char *text) {
    if (strcmp(type, "Message") == 0) {
        size_t size = strlen(text) / 2;
        unsigned char *bytes = from_hexadecimal(text);
        CALL(fmi3SetBinary, BINARY, fmu, &reference, 1, &size, &bytes, 1);
        /* The FMU must have made a copy. */
        free(memset(bytes, 0xff, size));
        return;
    }
    double reals[LONGEST_ARRAY];
    int integers[LONGEST_ARRAY];
    size_t count = 0;
    for (char *element = strtok(text, ","); element; element = strtok(NULL, ","), count++) {
        reals[count] = strtod(element, NULL);
        integers[count] = atoi(element);
    }
    if (strcmp(type, "Real") == 0) {
        CALL(fmi3SetFloat64, ACCESS, fmu, &reference, 1, reals, count);
    } else {
        CALL(fmi3SetInt32, ACCESS, fmu, &reference, 1, integers, count);
    }
}

static void print(void *fmu, const char *type, const char *asked) {
    unsigned reference = strtoul(asked, NULL, 10);
    size_t count = atoi(strchr(asked, ',') + 1);
    if (strcmp(type, "Message") == 0) {
        size_t size;
        unsigned char *bytes;
        CALL(fmi3GetBinary, BINARY, fmu, &reference, 1, &size, &bytes, 1);
        print_bytes(bytes, size);
    } else if (strcmp(type, "Real") == 0) {
        double reals[LONGEST_ARRAY];
        CALL(fmi3GetFloat64, ACCESS, fmu, &reference, 1, reals, count);
        for (size_t k = 0; k < count; k++) print_bits(reals[k]);
    } else if (strcmp(type, "Integer") == 0) {
        int integers[LONGEST_ARRAY];
        CALL(fmi3GetInt32, ACCESS, fmu, &reference, 1, integers, count);
        for (size_t k = 0; k < count; k++) print_bits(integers[k]);
    } else {
        bool flags[LONGEST_ARRAY];
        CALL(fmi3GetBoolean, ACCESS, fmu, &reference, 1, flags, count);
        for (size_t k = 0; k < count; k++) print_bits(flags[k]);
    }
}

int main(int count, char **arguments) {
    require(count == 5, "reading the arguments");
    library = OPEN(arguments[1]);
    FILE *script = fopen(arguments[4], "r");
    require(library != NULL && script != NULL, "opening the library and the script");

    void *(*instantiate)(char *, char *, char *, bool, bool, bool, bool, void *, size_t, void *,
                         void *, void *) = function("fmi3InstantiateCoSimulation");
    void *fmu = instantiate("sensor", arguments[2], arguments[3], false, false, false, false, NULL,
                            0, NULL, (void *)logger, NULL);
    require(fmu != NULL, "fmi3InstantiateCoSimulation");
    CALL(fmi3EnterInitializationMode, (void *, bool, double, double, bool, double), fmu, 0, 0, 0, 0, 0);
    CALL(fmi3ExitInitializationMode, (void *), fmu);

    static char command[16], first[64], second[65536];
    while (fscanf(script, "%15s %63s %65535s", command, first, second) == 3) {
        if (strcmp(command, "step") == 0) {
            step(fmu, strtod(first, NULL), strtod(second, NULL));
        } else if (strcmp(command, "get") == 0) {
            print(fmu, first, second);
        } else {
            set(fmu, command, strtoul(first, NULL, 10), second);
        }
    }
    CALL(fmi3Terminate, (void *), fmu);
    CALL(fmi3Reset, (void *), fmu);
    ((void (*)(void *))function("fmi3FreeInstance"))(fmu);
    CLOSE(library);
    return fclose(script);
}
